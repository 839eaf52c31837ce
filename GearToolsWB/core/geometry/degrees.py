"""Trigonometry in degrees, so that a calculation reads like its handbook page."""

from __future__ import annotations

import math

import numpy as np

from GearToolsWB.core.geometry.arrays import Alike
from GearToolsWB.core.geometry.solvers import converge

# Under this, tan a - a is lost in rounding errors.
_LEAST_INVOLUTE = 1e-9


def sin(angle: float) -> float:
    return math.sin(math.radians(angle))


def cos(angle: float) -> float:
    return math.cos(math.radians(angle))


def tan(angle: float) -> float:
    return math.tan(math.radians(angle))


def asin(ratio: float) -> float:
    return math.degrees(math.asin(ratio))


def acos(ratio: float) -> float:
    return math.degrees(math.acos(ratio))


def atan(ratio: float) -> float:
    return math.degrees(math.atan(ratio))


def involute(angle: float) -> float:
    """inv a = tan a - a, in radians as the tables give it."""
    return tan(angle) - math.radians(angle)


def inverse_involute(value: float) -> float:
    """The angle whose involute function is `value`, which must not be negative."""
    return math.degrees(involute_angles(value)) if value else 0.0


def involute_angles(values: Alike) -> Alike:
    """`inverse_involute` in radians, also for arrays. A value must be positive, and is made so."""
    wanted = np.maximum(values, _LEAST_INVOLUTE)
    tangent_of = np.tan if isinstance(values, np.ndarray) else math.tan

    def newton_step(angle: Alike) -> Alike:
        tangent = tangent_of(angle)
        return angle - (tangent - angle - wanted) / tangent**2

    # Both starts lie above the root of a convex function, so the steps fall straight to it.
    start = np.minimum(np.cbrt(3 * wanted), np.arctan(wanted + math.pi / 2))
    return converge(newton_step, start, 1e-9)
