"""The sizes in which measuring balls and gear wires are sold."""

from __future__ import annotations

from GearToolsWB.core.geometry.rounding import round_to

# From 1 to 50 mm the series of DIN 3977, as recalled; round sizes outside it.
_METRIC_BALLS = (
    *(size / 100 for size in (*range(5, 30), *range(30, 100, 5))),
    1, 1.1, 1.25, 1.4, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.25, 3.5, 3.75, 4, 4.25, 4.5, 5, 5.25,
    5.5, 6, 6.5, 7, 7.5, 8, 9, 10, 10.5, 11, 12, 14, 15, 16, 18, 20, 22, 25, 28, 30, 35, 40, 45,
    *range(50, 500, 5),
)  # fmt: skip
# Gear wires for diametral pitches, in modules.
_INCH_WIRES = (1.44, 1.68, 1.728, 1.92)


def ball_choices(module: float, inch: bool) -> list[list[float]]:
    """Sets of ball diameters, those that a shop is likelier to have first."""
    stock = [float(size) for size in _METRIC_BALLS if 0.8 * module <= size <= 4 * module]
    special = [round_to(module * tenths / 10, 0.01) for tenths in range(5, 50)]
    return [[round(factor * module, 6) for factor in _INCH_WIRES]] * inch + [stock, special]
