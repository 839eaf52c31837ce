"""Units. Plain numbers are always millimeters, degrees and newtons."""

MILLIMETER = "mm"
# A length that is shown in micrometers. Its value is in millimeters like any other.
MICROMETER = "µm"
DEGREE = "°"
NEWTON = "N"
INCH = 25.4
POINTS_PER_MILLIMETER = 72 / INCH


def as_shown(value: float, unit: str) -> float:
    return value * 1000 if unit == MICROMETER else value
