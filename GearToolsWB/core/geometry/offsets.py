"""The path of a round cutter, a wire or a beam along a closed chain of lines and arcs.

Each segment is moved aside, and an outside corner gets an arc. At an inside corner the moved
segments cross; the path takes the other branch at each crossing, and so leaves out every loop.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from GearToolsWB.core.geometry.arcs import Segment, bulged, distances
from GearToolsWB.core.geometry.plane import Arc, Line, ends, portion, turned

# A cutter may leave this much in an inside corner: in millimeters, or in its own radii if more.
_LEFT_IN_CORNER, _RADII_LEFT = 0.05, 0.5
# In radians: a cutter that passes over this much convex outline bridges a recess, not a corner.
_BRIDGED = 0.2
_SAMPLES = np.linspace(0, 1, 5)
_TOUCH = 1e-9


class _Moved(NamedTuple):
    path: Segment
    # What it is to cut; for a corner, that point alone.
    source: Segment


def _sweep(segment: Segment) -> float:
    return segment.end_angle - segment.start_angle if isinstance(segment, Arc) else 0.0


def _rightward(segment: Segment) -> tuple[complex, complex]:
    """The unit normals at its start and its end."""
    start, end = ends(segment)
    across, half = -1j * (end - start) / abs(end - start), cmath.exp(0.5j * _sweep(segment))
    return across / half, across * half


def _moved(chain: Sequence[Segment], pitch: complex, distance: float, snap: float) -> list[_Moved]:
    """A joint that opens by less than `snap` counts as smooth."""
    normals, moved = list(map(_rightward, chain)), []
    for place, segment in enumerate(chain):
        (start, corner), (first, last) = ends(segment), normals[place]
        onward = normals[place + 1][0] if place + 1 < len(chain) else normals[0][0] * pitch
        smooth = abs((onward - last) * distance) < snap
        begin, end = start + first * distance, corner + (onward if smooth else last) * distance
        sweep, point = _sweep(segment), Line(corner, corner)
        if isinstance(segment, Arc) and segment.radius + math.copysign(1, sweep) * distance <= snap:
            sweep = 0.0
        if abs(end - begin) > _TOUCH:
            moved.append(_Moved(bulged(begin, end, sweep), segment))
        if smooth:
            continue
        turn, resumed = cmath.phase(onward / last), corner + onward * distance
        if turn * distance > 0:
            moved.append(_Moved(bulged(end, resumed, turn), point))
        else:
            moved += [_Moved(Line(end, corner), point), _Moved(Line(corner, resumed), point)]
    return moved


def _meetings(first: Segment, second: Segment) -> list[complex]:
    """Of their whole lines or circles."""
    if isinstance(first, Arc) and isinstance(second, Arc):
        apart = second.center - first.center
        if abs(apart) < _TOUCH:
            return []
        along = (first.radius**2 - second.radius**2 + abs(apart) ** 2) / (2 * abs(apart) ** 2)
        foot = first.center + along * apart
        return _meetings(
            Line(foot, foot + 1j * apart), min(first, second, key=lambda arc: arc.radius)
        )
    if isinstance(first, Arc):
        return _meetings(second, first)
    way = (first.end - first.start) / abs(first.end - first.start)
    if isinstance(second, Line):
        start, end = ((point - first.start) / way for point in ends(second))
        rise = (end - start).imag
        return [complex(second.at(np.asarray(-start.imag / rise)))] if abs(rise) > 1e-14 else []
    center = (second.center - first.start) / way
    if (square := second.radius**2 - center.imag**2) < 0:
        return []
    return [first.start + way * (center.real + side * math.sqrt(square)) for side in (-1, 1)]


def _fraction(segment: Segment, point: complex) -> float:
    if isinstance(segment, Line):
        return ((point - segment.start) / (segment.end - segment.start)).real
    middle = cmath.exp(0.5j * (segment.start_angle + segment.end_angle))
    return 0.5 + cmath.phase((point - segment.center) / middle) / _sweep(segment)


class _Walk:
    def __init__(self, moved: list[_Moved], distance: float, snap: float) -> None:
        self._moved, self._radius, self._snap = moved, abs(distance), snap
        self._convex = math.copysign(1, distance)
        points = np.array([one.path.at(_SAMPLES[::2]) for one in moved])
        self._middles, self._reaches = points[:, 1], abs(points[:, 0] - points[:, 1]) + _TOUCH

    def clear_place(self, places: range) -> int | None:
        """The longest of these that surely lies on the path."""
        longest = sorted(places, key=lambda place: -self._reaches[place])
        return next(filter(self._is_clear, longest), None)

    def _is_clear(self, place: int) -> bool:
        """Does the middle of this one keep its distance from all that is to be cut?"""
        middle = self._middles[[place]]
        near = abs(self._middles - middle) < 2 * self._reaches + 4 * self._radius
        sources = (self._moved[other].source for other in np.flatnonzero(near))
        return all(distances(middle, one)[0] > self._radius - self._snap for one in sources)

    def _crossings(self, place: int, after: float) -> Iterator[tuple[float, int, float]]:
        """Its fraction, the later segment, and that one's fraction."""
        own, later = self._moved[place].path, slice(place + 1, None)
        gaps = abs(self._middles[later] - self._middles[place]) - self._reaches[later]
        for other in (place + 1 + np.flatnonzero(gaps <= self._reaches[place])).tolist():
            path = self._moved[other].path
            for point in _meetings(own, path):
                here, there = _fraction(own, point), _fraction(path, point)
                joint = other == place + 1 and abs(point - ends(own)[1]) < self._snap / 4
                if after <= here <= 1 + _TOUCH and -_TOUCH <= there <= 1 + _TOUCH and not joint:
                    yield here, other, there

    def _leaves_too_much(self, place: int, end: float, onward: int, resumed: float) -> bool:
        """Where the path leaps from a fraction of one segment to a fraction of a later one."""
        spans = [(end, 1.0), *[(0.0, 1.0)] * (onward - place - 1), (0.0, resumed)]
        passed = list(zip(self._moved[place : onward + 1], spans))
        stop = self._moved[place].path.at(np.asarray(end))
        left = max(
            abs(portion(one.source, *span).at(_SAMPLES) - stop).max() for one, span in passed
        )
        bridged = sum(
            max(self._convex * _sweep(portion(one.path, *span)), 0) for one, span in passed
        )
        allowed = max(_RADII_LEFT * self._radius, _LEFT_IN_CORNER)
        return bool(left - self._radius > allowed or bridged > _BRIDGED)

    def path(self) -> list[Segment] | None:
        """From the middle of the first to that of the last; None if it leaves too much uncut."""
        place, start, last = 0, 0.5, len(self._moved) - 1
        path: list[Segment] = []
        while place < last:
            crossings = (one for one in self._crossings(place, start) if one[1:] < (last, 0.5))
            end, onward, resumed = min(crossings, default=(1.0, place + 1, 0.0))
            path.append(portion(self._moved[place].path, start, end))
            if self._leaves_too_much(place, end, onward, resumed):
                return None
            place, start = onward, resumed
        return [*path, portion(self._moved[last].path, start, 0.5)]


def offset(
    period: Sequence[Segment], repeats: int, distance: float, snap: float
) -> list[Segment] | None:
    """One period of the path that far to the right of a chain that repeats about the origin.

    None where the cutter does not fit into a hole or a recess.
    """
    pitch = 2 * math.pi / repeats
    own = _moved(period, cmath.exp(1j * pitch), distance, snap)
    # A loop may reach from one period into the next.
    moved = [
        _Moved(turned(one.path, copy * pitch), turned(one.source, copy * pitch))
        for copy in (-1, 0, 1)
        for one in own
    ]
    first = _Walk(moved, distance, snap).clear_place(range(len(own), 2 * len(own)))
    if first is None:
        return None
    return _Walk(moved[first : first + len(own) + 1], distance, snap).path()
