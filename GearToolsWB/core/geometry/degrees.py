"""Trigonometry in degrees, so that a calculation reads like its handbook page."""

from __future__ import annotations

import math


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
    if value == 0:
        return 0.0
    # Both starts lie above the root of a convex function, so Newton's steps fall straight to it.
    angle = min((3 * value) ** (1 / 3), math.atan(value + math.pi / 2))
    for _ in range(50):
        step = (math.tan(angle) - angle - value) / math.tan(angle) ** 2
        angle -= step
        if step < 1e-15:
            break
    return math.degrees(angle)
