"""The profiles and tolerances of involute splines after ISO 4156 and ANSI B92.1."""

from __future__ import annotations

import math
from typing import NamedTuple

from GearToolsWB.core.model.units import INCH
from GearToolsWB.core.standards.tables import Row, row_for

DIN_5480 = "din 5480"
ISO_FLAT, ISO_FILLET = "iso 4156 30 flat root", "iso 4156 30 fillet root"
ANSI_FLAT, ANSI_FILLET = "ansi b92.1 flat root", "ansi b92.1 fillet root"
ANSI_MAJOR_FIT = "ansi b92.1 major diameter fit"
ANSI_PITCHES = (2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 32, 40, 48, 64, 80, 128)
ISO_MODULES = (0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)
CLASSES = range(4, 8)


class HubProfile(NamedTuple):
    """Lengths are in modules."""

    pressure_angle: float
    # Past the pitch diameter.
    major: float
    root_radius: float
    # ISO 4156: the depth of the shaft's form circle, from which the minor diameter follows.
    form_depth: float = 0.0
    # ANSI B92.1: the minor diameter past the pitch one, the added space width, and the pin.
    minor: float = 0.0
    wider: float = 0.0
    pin: float = 0.0


ISO_4156 = {
    ISO_FLAT: HubProfile(30, 1.5, 0.2, 0.6),
    ISO_FILLET: HubProfile(30, 1.8, 0.4, 0.6),
    "iso 4156 37.5": HubProfile(37.5, 1.4, 0.3, 0.55),
    "iso 4156 45": HubProfile(45, 1.2, 0.25, 0.5),
}
# The root radii are those of ISO 4156, or less: ANSI B92.1 states only the form diameter.
ANSI_B92 = {
    ANSI_FLAT: HubProfile(30, 1.35, 0.2, minor=-1, pin=1.728),
    ANSI_FILLET: HubProfile(30, 1.8, 0.4, minor=-1, pin=1.728),
    ANSI_MAJOR_FIT: HubProfile(30, 1, 0.1, minor=-1, pin=1.728),
    "ansi b92.1 37.5": HubProfile(37.5, 1.6, 0.3, minor=-0.8, wider=0.1, pin=1.728),
    "ansi b92.1 45": HubProfile(45, 1.4, 0.25, minor=-0.6, wider=0.2, pin=1.92),
}
# DIN 5480 has its own diameters.
PROFILES = {**ISO_4156, DIN_5480: HubProfile(30, 0, 0.16), **ANSI_B92}
# By class: the total tolerance's units, then factor and constant of pitch, profile and helix.
_ISO_CLASSES = {
    4: (10, (2.5, 6.3), (1.6, 10), (0.8, 4)),
    5: (16, (3.55, 9), (2.5, 16), (1, 5)),
    6: (25, (5, 12.5), (4, 25), (1.25, 6.3)),
    7: (40, (7.1, 18), (6.3, 40), (2, 10)),
}
_ANSI_CLASSES = {4: 0.71, 5: 1.0, 6: 1.4, 7: 2.0}


class SpaceLimits(NamedTuple):
    """Over the nominal space width. A gauge finds the effective one, and pins the actual."""

    least_effective: float
    least_actual: float
    most_actual: float


def iso_space_limits(module: float, teeth: int, tolerance_class: int) -> SpaceLimits:
    """For the standard's own length of half a pitch diameter."""
    diameter, (units, *errors) = module * teeth, _ISO_CLASSES[tolerance_class]
    of_diameter, of_width = (
        0.45 * size ** (1 / 3) + 0.001 * size for size in (diameter, math.pi * module / 2)
    )
    sizes = math.sqrt(math.pi * diameter / 2), module + 0.0125 * diameter, math.sqrt(diameter / 2)
    allowance = 0.6 * math.hypot(
        *(share * size + base for (share, base), size in zip(errors, sizes))
    )
    total = units * (of_diameter + 4 * of_width)
    return SpaceLimits(0.0, round(allowance / 1000, 3), round(total / 1000, 3))


def ansi_space_limits(module: float, teeth: int, tolerance_class: int) -> SpaceLimits:
    row = row_for("ansi_b92_tolerances", round(INCH / module, 6)) or Row({})
    machining, variation = (
        round(
            _ANSI_CLASSES[tolerance_class]
            * (row[f"{name}_per_tooth"] * teeth + row[f"{name}_base"])
        )
        * INCH
        / 10_000
        for name in ("machining", "variation")
    )
    return SpaceLimits(0.0, variation, variation + machining)


def ansi_form_diameter(standard: str, module: float, teeth: int) -> float:
    """Of a hub: its involute must reach so far."""
    clearance = min(max(0.001 * module * teeth, 0.002 * INCH), 0.010 * INCH)
    if standard == ANSI_MAJOR_FIT:
        return module * (teeth + 0.8) - 0.004 * INCH + 2 * clearance
    return module * (teeth + 1) + 2 * clearance
