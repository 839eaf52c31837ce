"""How far curves in the wheel's plane reach, either way, on circles about its axis.

Curves are rows of complex points. They cut a space that lies about +X.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from GearToolsWB.core.geometry.arrays import Array

# Turns an angle into a half width: of the +Y side in the first row, of the -Y side in the second.
SIDES = np.array([[1.0], [-1.0]])


class Crossings(NamedTuple):
    """One entry for each place where a curve crosses a circle."""

    circle: Array
    curve: Array
    # Counted in points along the curve.
    along: Array
    angle: Array


def crossings(curves: Array, radii: Array) -> Crossings:
    order = np.argsort(radii)
    ring = np.searchsorted(radii[order], abs(curves))
    gained = np.diff(ring, axis=1)
    curve, point = np.nonzero(gained)
    gained = gained[curve, point]
    start = curves[curve, point]
    step = curves[curve, point + 1] - start
    counts: Array = abs(gained)
    chord = np.repeat(np.arange(len(counts)), counts)
    first = ring[curve, point] + np.minimum(gained, 0) - np.cumsum(counts) + counts
    circle = order[first[chord] + np.arange(len(chord))]
    local = start / step
    square = radii[circle] ** 2 / (abs(step) ** 2)[chord] - (local.imag**2)[chord]
    fraction = np.sign(gained)[chord] * np.sqrt(np.maximum(square, 0.0)) - local.real[chord]
    angle = np.angle(start[chord] + step[chord] * fraction)
    return Crossings(circle, curve[chord], point[chord] + fraction, angle)


def widest(found: Crossings, circles: int) -> Array:
    """The half widths, in radians, of what is cut on each circle; NaN where nothing is."""
    widths = np.full((2, circles), np.nan)
    if len(found.circle):
        # Numpy sorts short integers in linear time.
        order = np.argsort(found.circle.astype(np.int16), kind="stable")
        circle, angle = found.circle[order], found.angle[order]
        starts = np.flatnonzero(np.diff(circle, prepend=-1))
        widths[0, circle[starts]] = np.maximum.reduceat(angle, starts)
        widths[1, circle[starts]] = -np.minimum.reduceat(angle, starts)
    return widths


def reach(curves: Array, radii: Array) -> Array:
    return widest(crossings(curves, radii), len(radii))
