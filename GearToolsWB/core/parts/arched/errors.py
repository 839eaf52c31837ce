"""How far the flanks of an arched wheel are from the involute."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from GearToolsWB.core.geometry.arrays import Array, Numbers
from GearToolsWB.core.geometry.solvers import solve_each
from GearToolsWB.core.parts.arched.blades import in_space_frame
from GearToolsWB.core.parts.arched.cuts import SIDES, Cut, FormCut

TABLE_POINTS = 11
_BOTH = np.array(SIDES)


def deviation_of(cut: Cut, points: Array, offset: Numbers, side: Numbers) -> Array:
    """Along the normal, from the relieved involute about the wheel's axis that follows the arch.

    Positive where the tooth has too much material.
    """
    teeth = cut.teeth
    ideal = math.pi / teeth.spec.teeth - teeth.flank.half_angle(abs(points))
    actual = side * np.angle(points * np.exp(-1j * cut.turn(offset)))
    return teeth.flank.base_radius * (ideal - actual) + teeth.profile.relief_at(abs(points))


def checked_points(cut: Cut, offset: Numbers, side: Numbers, count: int = 41) -> Array:
    """Points of the flank from the form circle to the tip, on a first axis.

    They start higher where the section's own fillet ends above the form circle.
    """
    trim = cut.trim(offset, side)
    start = cut.parameter_at(cut.teeth.root.form_radius, offset, side, trim.start)
    steps = np.linspace(0, 1, count).reshape(-1, *[1] * trim.top.ndim)
    return cut.left_by_flank(start + (trim.top - start) * steps, offset, side)


def profile_deviations(cut: Cut, offset: float) -> Array:
    """Peak to valley, as a gear tester finds it: of the convex flank and of the concave."""
    return np.ptp(deviation_of(cut, checked_points(cut, offset, _BOTH), offset, _BOTH), axis=0)


@dataclass(frozen=True)
class SectionPoints:
    """Mid-plane points of a space, and those at the same heights in another section.

    Arrays of two columns hold the convex side and the concave, and NaN where the section's flank
    does not reach that height. All sideways distances count toward the head's axis.
    """

    # Along the center line of the space, from the wheel's axis: y.
    heights: Array
    # From the center line in the mid-plane: x.
    widths: Array
    # In the section, with the arch taken out: x1.
    straightened: Array
    # In the section, as they really lie.
    points: Array
    deviations: Array

    @property
    def errors(self) -> Array:
        """By how much the space is wider than in the mid-plane."""
        return _BOTH * self.straightened - self.widths[:, None]


def section_points(cut: Cut, offset: float) -> SectionPoints:
    """At equal steps of the radius up to the tip.

    The plain form method is tabulated from the base circle, as published, unless that lies below
    the root; the others from the form circle.
    """
    teeth, involute = cut.teeth, cut.teeth.flank
    plain = type(cut) is FormCut
    from_base = plain and teeth.base_diameter > teeth.root_diameter
    first = involute.base_radius if from_base else teeth.root.form_radius
    rolls = involute.roll(np.linspace(first, teeth.profile.flank_top_radius, TABLE_POINTS))[:, None]
    middle = in_space_frame(teeth.profile.relieved(rolls)[0], teeth.spec.teeth)

    def above(parameter: Array) -> Array:
        points = cut.left_by_flank(parameter, offset, _BOTH)
        return cut.straightened(points, offset).real - middle.real

    low, within = cut.lowest_parameter(offset, _BOTH), 10 * cut.precision
    trim = cut.trim(offset, _BOTH)
    # Not far past the tip: with few teeth the involute soon turns back toward the axis.
    high = np.minimum(trim.top + (trim.top - trim.start) / 5, cut.blade.flank_end)
    parameters = rolls if plain else solve_each(above, low, high, within)
    points = cut.left_by_flank(parameters, offset, _BOTH)
    found = abs(above(parameters)) < teeth.tolerance
    if not plain:
        foot = abs(cut.left_by_flank(trim.start, offset, _BOTH))
        found &= abs(points) > foot - 10 * teeth.tolerance
    missing = np.where(found, 0.0, np.nan)
    return SectionPoints(
        middle.real[:, 0],
        middle.imag[:, 0],
        cut.straightened(points, offset).imag + missing,
        points + missing,
        deviation_of(cut, points, offset, _BOTH) + missing,
    )


def profile_error(cut: Cut, offset: float) -> float:
    return float(np.nan_to_num(abs(section_points(cut, offset).errors)).max())
