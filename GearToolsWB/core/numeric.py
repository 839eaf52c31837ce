"""Small numerical helpers. scipy is left out: a broken one stops add-ons from loading."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]


def solve(function: Callable[[float], float], low: float, high: float) -> float:
    """A zero of `function`, whose signs at `low` and `high` differ (Illinois method)."""
    at_low, at_high = function(low), function(high)
    if at_low == 0:
        return low
    if at_low * at_high > 0:
        raise ArithmeticError(f"no sign change from {low} to {high}")
    precision = 1e-14 * max(abs(low), abs(high))
    for _ in range(200):
        if at_high == 0 or abs(high - low) <= precision:
            break
        middle = high - at_high * (high - low) / (at_high - at_low)
        at_middle = function(middle)
        if at_middle * at_high < 0:
            low, at_low = high, at_high
        else:
            at_low /= 2
        high, at_high = middle, at_middle
    return float(high)


def solve_each(function: Callable[[Array], Array], low: Any, high: Any, within: float) -> Array:
    """`solve` for arrays, until the values are `within` that of zero.

    Where the sign does not change, the answer is the end whose value is nearer zero.
    """
    at_low, at_high = function(np.asarray(low)), function(np.asarray(high))
    stuck = at_low * at_high >= 0
    high = np.where(stuck & (abs(at_low) < abs(at_high)), low, high)
    at_high = np.where(stuck, 0.0, at_high)
    for _ in range(60):
        moving = abs(at_high) > within
        if not moving.any():
            break
        middle = high - at_high * moving * (high - low) / np.where(moving, at_high - at_low, 1.0)
        at_middle = np.where(moving, function(middle), 0.0)
        crossed = at_middle * at_high < 0
        # Anderson and Bjorck's weight: near a straight function it makes this the secant method.
        weight = 1 - at_middle / np.where(moving, at_high, 1.0)
        at_low = np.where(crossed, at_high, at_low * np.where(weight > 0.05, weight, 0.5))
        low, high, at_high = np.where(crossed, high, low), middle, at_middle
    return high


def last_true(holds: Callable[[float], bool], good: float, bad: float, steps: int = 40) -> float:
    """The value nearest `bad` for which `holds` is still true, by bisection from `good`."""
    for _ in range(steps):
        middle = (good + bad) / 2
        good, bad = (middle, bad) if holds(middle) else (good, middle)
    return good


def round_to(value: float, step: float) -> float:
    """To the nearest multiple of `step`; halves go up, as in the handbooks."""
    return round(math.floor(value / step + 0.5 + 1e-9) * step, 10)


def round_down(value: float, step: float) -> float:
    return round(math.floor(value / step + 1e-9) * step, 10)


def round_up(value: float, step: float) -> float:
    return round(math.ceil(value / step - 1e-9) * step, 10)


def model_tolerance(module: float) -> float:
    """How far a solid may be from the exact shape: 1 um, scaled outside modules 1 to 10."""
    return 1e-3 * min(module, 1.0) * max(module / 10, 1.0)
