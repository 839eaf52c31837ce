"""What gear makers usually do. The weights are estimates, not counts of real gears.

They decide only between gears that the measurements fit about equally.
"""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass, field

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.measuring.identification import measurements as said
from GearToolsWB.core.measuring.identification import model
from GearToolsWB.core.measuring.identification.measurements import Measurements

# The spread of an unknown that a habit fixes.
FIXED = 1e-6
STUB_ADDENDUM = 0.8
# Of all involute splines, whatever the habit.
SPLINE_HEIGHTS = {model.ADDENDUM: (0.47, 0.03), model.DEDENDUM: (0.7, 0.13)}
SPLINE_SHIFT = 0.2, 0.2
LEAST_SECANT, MOST_SECANT = 1 / math.cos(math.radians(1)), 2.0


def usual_thinning(module: Array | float) -> Array | float:
    """For backlash, in millimeters. It varies by about as much again."""
    return 0.03 + 0.015 * module


def shift_plausibility(shift: Array) -> Array:
    """Shifts beyond -0.5 and 0.8 are rarer than a normal distribution has them."""
    return 0.1 + 0.9 / (1 + ((shift - 0.15) / 0.65) ** 8)


def helix_density(secant: Array) -> Array:
    """Per unit of 1 / cos β, for helix angles that mostly lie between 7 and 35 degrees."""
    angle = np.arccos(1 / np.maximum(secant, LEAST_SECANT))
    per_degree = np.interp(
        np.degrees(angle), (1, 6, 8, 30, 45, 60), (5e-4, 2e-3, 0.032, 0.03, 5e-3, 5e-4)
    )
    return np.degrees(per_degree) * np.cos(angle) / np.tan(angle)


@dataclass(frozen=True)
class Habit:
    """One way to make a gear: for some unknowns, their usual value and its spread."""

    weight: float
    usual: dict[int, tuple[float, float]] = field(default_factory=dict)
    # In modules.
    wear: float = 0.0
    shortened: bool = False
    # The system's depth pitch then gives the heights.
    two_pitch: bool = False

    def __add__(self, other: Habit) -> Habit:
        return Habit(
            self.weight * other.weight,
            {**self.usual, **other.usual},
            self.wear + other.wear,
            self.shortened or other.shortened,
            self.two_pitch or other.two_pitch,
        )


# Wide enough to hold every habit below.
ANY = Habit(
    1.0,
    {
        model.SHIFT: (0.1, 0.45),
        model.SHIFT_SUM: (0.3, 0.6),
        model.ADDENDUM: (0.95, 0.1),
        model.DEDENDUM: (1.25, 0.12),
        model.SHORTFALL: (0.6, 0.6),
    },
    wear=0.03,
)


def habits(measured: Measurements) -> list[Habit]:
    """Every combination that these measurements could tell apart."""
    choices = [
        [Habit(0.4, {model.SHIFT: (0.0, FIXED)}), Habit(0.6)],
        [Habit(0.9), Habit(0.1, wear=0.08)] if measured.wear is None else [Habit(1.0)],
        _tooth_heights(measured),
        _tip_readings(measured),
    ]
    if measured.center_distance or measured.mate_tip_diameter:
        choices.append([Habit(0.6, {model.SHIFT_SUM: (0.0, FIXED)}), Habit(0.4)])
    return [sum(chosen, Habit(1.0, ANY.usual)) for chosen in itertools.product(*choices)]


def _tooth_heights(measured: Measurements) -> list[Habit]:
    full = {model.ADDENDUM: (1.0, 0.004), model.DEDENDUM: (1.25, 0.07)}
    stub = {model.ADDENDUM: (STUB_ADDENDUM, 0.004), model.DEDENDUM: (1.0, 0.07)}
    sizes = ("tip_diameter", "root_diameter", "tooth_depth", "mate_tip_diameter")
    if not any(getattr(measured, name) for name in sizes):
        return [Habit(1.0, full)]
    stubs = [Habit(0.02, stub), Habit(0.06, full, two_pitch=True)]
    if measured.internal:
        # A ring's tips are often cut back, to clear the pinion's fillet.
        return [Habit(0.5, full), Habit(0.48), *stubs]
    other = [Habit(0.1), *stubs]
    if measured.center_distance:
        return [Habit(0.55, full, shortened=True), Habit(0.33, full), *other]
    return [Habit(0.88, full), *other]


def _tip_readings(measured: Measurements) -> list[Habit]:
    """A caliper's shortfall varies with the width of the tips, and with how it is rocked."""
    short, true = (
        Habit(0.6, {model.SHORTFALL: (1.0, 0.3)}),
        Habit(0.4, {model.SHORTFALL: (0, FIXED)}),
    )
    odd = measured.teeth % 2 or (measured.mate_tip_diameter and (measured.mate_teeth or 0) % 2)
    if not odd or measured.tip_reading == said.TRUE_DIAMETER:
        return [true]
    return [short] if measured.tip_reading == said.CALIPER else [short, true]
