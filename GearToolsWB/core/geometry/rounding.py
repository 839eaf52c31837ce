"""Rounding as the handbooks do it, and how exact a solid is."""

from __future__ import annotations

import math

# In millimeters.
LEAST_CHAMFER = 0.01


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


def round_size(size: float) -> float:
    """Down to a size that a designer would pick."""
    return round_down(size, next(step for step in (5, 1, 0.1, 0.01, 0.001) if size >= 3 * step))
