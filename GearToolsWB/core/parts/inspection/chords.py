"""Chords across one tooth, square to it, as a tooth caliper takes them."""

from __future__ import annotations

import math
from dataclasses import dataclass

from GearToolsWB.core.geometry.degrees import atan, cos, sin
from GearToolsWB.core.geometry.solvers import solve
from GearToolsWB.core.parts.inspection.gauging import Gauge


@dataclass(frozen=True)
class Chord:
    length: float
    # From the middle of the tip land.
    height: float
    # How the length at this height changes with the normal tooth thickness.
    slope: float


def _chord(gauge: Gauge, roll: float) -> Chord:
    teeth, diameter = gauge.teeth, gauge.flanks.diameter_at(roll)
    cosine = cos(teeth.helix_angle_at(diameter))
    # The normal section is an ellipse; across one tooth its circle of curvature stands for it.
    curved = diameter / cosine**2
    half_angle = math.degrees(gauge.flanks.tooth_half_angle(roll)) * cosine**3
    return Chord(
        curved * sin(half_angle),
        teeth.outward * (teeth.tip_diameter - diameter + curved * (1 - cos(half_angle))) / 2,
        cos(teeth.pressure_angle) / cos(atan(roll * cosine) - teeth.outward * half_angle),
    )


def chord_on(gauge: Gauge, diameter: float) -> Chord | None:
    """None where that circle misses the involute."""
    roll = gauge.flanks.roll_at(diameter)
    on_flank = diameter >= gauge.teeth.base_diameter and gauge.on_involute(roll)
    return _chord(gauge, roll) if on_flank else None


def chord_at_height(gauge: Gauge, height: float) -> Chord | None:
    """None where the caliper's jaws miss the involute."""
    try:
        roll = solve(lambda roll: _chord(gauge, roll).height - height, *gauge.involute_rolls)
    except ArithmeticError:
        return None
    return _chord(gauge, roll)
