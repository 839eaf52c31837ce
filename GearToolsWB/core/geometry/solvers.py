"""All iteration. A solver meets its tolerance, or raises NoConvergence with what is left.

scipy is left out: a broken one stops add-ons from loading.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from GearToolsWB.core.geometry.arrays import Alike, Array, Numbers
from GearToolsWB.core.model.findings import NoConvergence

_MOST_STEPS = 200
_RELATIVE_PRECISION = 1e-14


def converge(improve: Callable[[Alike], Alike], start: Alike, within: float) -> Alike:
    """Repeat `improve` until it moves no value by more than `within`."""
    for _ in range(_MOST_STEPS):
        before, start = start, improve(start)
        moved = abs(start - before)
        residual = moved.max(initial=0.0) if isinstance(moved, np.ndarray) else moved
        if residual <= within:
            return start
    raise NoConvergence(float(residual))


def solve(function: Callable[[float], float], low: float, high: float) -> float:
    """A zero of `function`, whose signs at `low` and `high` differ (Illinois method)."""
    at_low, at_high = function(low), function(high)
    if at_low == 0:
        return low
    if at_low * at_high > 0:
        raise NoConvergence(min(abs(at_low), abs(at_high)))
    precision = _RELATIVE_PRECISION * max(abs(low), abs(high))
    for _ in range(_MOST_STEPS):
        if at_high == 0 or abs(high - low) <= precision:
            return float(high)
        middle = high - at_high * (high - low) / (at_high - at_low)
        at_middle = function(middle)
        if at_middle * at_high < 0:
            low, at_low = high, at_high
        else:
            at_low /= 2
        high, at_high = middle, at_middle
    raise NoConvergence(abs(at_high))


def solve_each(
    function: Callable[[Array], Array], low: Numbers, high: Numbers, within: float
) -> Array:
    """`solve` for arrays, until the values are `within` that of zero.

    Where the sign does not change, the answer is the end whose value is nearer zero.
    """
    low, high = np.asarray(low), np.asarray(high)
    at_low, at_high = function(low), function(high)
    stuck, precision = at_low * at_high >= 0, _RELATIVE_PRECISION * abs(high - low)
    high = np.where(stuck & (abs(at_low) < abs(at_high)), low, high)
    at_high = np.where(stuck, 0.0, at_high)
    for _ in range(_MOST_STEPS):
        moving = (abs(at_high) > within) & (abs(high - low) > precision)
        if not moving.any():
            return np.asarray(high)
        middle = high - at_high * moving * (high - low) / np.where(moving, at_high - at_low, 1.0)
        at_middle = np.where(moving, function(middle), 0.0)
        crossed = at_middle * at_high < 0
        # Anderson and Bjorck's weight: near a straight function it makes this the secant method.
        weight = 1 - at_middle / np.where(moving, at_high, 1.0)
        at_low = np.where(crossed, at_high, at_low * np.where(weight > 0.05, weight, 0.5))
        low, high, at_high = np.where(crossed, high, low), middle, at_middle
    raise NoConvergence(float(abs(at_high).max()))


def narrowed(
    holds: Callable[[Array], Array], good: Array, bad: Array, halvings: int
) -> tuple[Array, Array]:
    """The ranges in which `holds` stops being true, each halved that many times."""
    for _ in range(halvings):
        middle = (good + bad) / 2
        held = holds(middle)
        good, bad = np.where(held, middle, good), np.where(held, bad, middle)
    return good, bad


def last_true(holds: Callable[[float], bool], good: float, bad: float, halvings: int = 40) -> float:
    """The good end of one such range."""
    ends = np.asarray(float(good)), np.asarray(float(bad))
    return float(narrowed(lambda middle: np.asarray(holds(float(middle))), *ends, halvings)[0])
