"""A turned body with straight grooves along parts of its length.

A piece of the axial section that lies above the floor of its grooves gives a face on each rib.
Any other gives one face all around, notched where the grooves run into it.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import Any

import numpy as np

from GearToolsWB.core.geometry.plane import Arc, Line, Piece
from GearToolsWB.core.geometry.splines import LINEAR
from GearToolsWB.core.tools.broach.profile import Stretch
from GearToolsWB.shapes.building import cyclic
from GearToolsWB.shapes.building.cyclic import Corner, Edge, Face, Run, Use, Vertex
from GearToolsWB.shapes.building.geometry import Circular, Cone, Meridional, Plane, Segment, Torus
from GearToolsWB.shapes.naming import NamedShape
from GearToolsWB.shapes.tools.broach import axial
from GearToolsWB.shapes.tools.broach.axial import LineOrArc, Span, point_on
from GearToolsWB.shapes.tools.broach.ribs import (
    HIGH,
    LOW,
    SIDES,
    Rim,
    Station,
    Wall,
    along,
    lines_between,
)

_TURN = 2 * math.pi


def grooved_solid(stretches: Sequence[Stretch]) -> NamedShape:
    """The section runs toward +Z. Where its grooves change, both must have one cross-section."""
    return cyclic.solid(list(_Body(stretches).faces()))


class _Circle:
    """Between two faces that go all around, with a vertex on the seam of each."""

    def __init__(self, point: complex, before: float, after: float) -> None:
        apart = (after - before) % _TURN
        self._ends = [0.0, apart, _TURN] if 1e-9 < apart < _TURN - 1e-9 else [0.0, _TURN]
        corners = [
            (Vertex(cmath.rect(point.imag, before + end), point.real), 0) for end in self._ends[:-1]
        ]
        self.corners: list[Corner] = [corners[0], corners[-1]]
        self._edges = [
            Edge(Circular(Arc(0j, point.imag, before + first, before + last), point.real), *pair)
            for first, last, pair in zip(self._ends, self._ends[1:], zip(corners, corners[::-1]))
        ]

    def around(self, after: bool, v: float) -> Run:
        """Counterclockwise from the seam of the face before it, or of the one after it."""
        edges, ends = self._edges, self._ends
        if after and len(edges) > 1:
            edges, ends = edges[::-1], [0.0, _TURN - ends[1], _TURN]
        traces = ((LINEAR, [(first, v), (last, v)]) for first, last in zip(ends, ends[1:]))
        return Run([Use(edge, True, trace) for edge, trace in zip(edges, traces)])


def _turned(piece: LineOrArc, seam: float) -> tuple[Cone | Torus, bool]:
    """The surface that a piece sweeps, and whether it faces the material."""
    if isinstance(piece, Arc):
        return Torus(piece.center, piece.radius, seam), True
    step = piece.end - piece.start
    slope = math.atan(step.imag / step.real) if abs(step.imag) > 1e-10 else 0.0
    return Cone(piece.start.imag, slope, piece.start.real, seam=seam), step.real < 0


class _Body:
    """Spans are numbered along the section; span n lies between the places n and n + 1."""

    def __init__(self, stretches: Sequence[Stretch]) -> None:
        pieces: list[Any] = [each.piece for each in stretches]
        cut = axial.spans(
            pieces, [each.grooves.levels if each.grooves else () for each in stretches]
        )
        self.spans: list[Span] = [span for own in cut for span in own]
        self.names = [each.name for each, own in zip(stretches, cut) for _ in own]
        self.grooves: list[Any] = [each.grooves for each, own in zip(stretches, cut) for _ in own]
        starts = [0, *accumulate(map(len, cut))]
        self.pieces = [range(*pair) for pair in zip(starts, starts[1:])]
        self.points = [point_on(span.piece, span.first) for span in self.spans]
        self.points.append(point_on(self.spans[-1].piece, 1))
        self.stations = dict(self._stations())
        self.rims = {
            number: Rim(
                span, self.grooves[number], self.stations[number], self.stations[number + 1]
            )
            for number, span in enumerate(self.spans)
            if span.band >= 0
        }
        self.seams = self._seams()
        self.circles = {
            place: _Circle(
                point, self.seams[max(place - 1, 0)], self.seams[min(place, starts[-1] - 1)]
            )
            for place, point in enumerate(self.points)
            if place not in self.stations
        }
        self._walls: dict[tuple[Piece, float], Wall] = {}

    def _stations(self) -> Iterator[tuple[int, Station]]:
        for place, (before, after) in enumerate(zip(self.spans, self.spans[1:]), 1):
            if max(before.band, after.band) >= 0:
                number = place - (before.band > after.band)
                on_floor = min(before.band, after.band) < 0
                grooves, band = self.grooves[number], self.spans[number].band
                yield place, Station(self.points[place], grooves, band, on_floor)

    def _seams(self) -> list[float]:
        """For each span, the angle of its seam: at the foot of a rib, or in line with the last."""
        seams, seam = [], math.pi
        for number in range(len(self.spans)):
            station = self.stations.get(number) or self.stations.get(number + 1)
            seam = seam if station is None else station.middle - station.half
            seams.append(seam)
        return seams

    def faces(self) -> Iterator[tuple[str, Face]]:
        for name, place, facing in (("front-end", 0, -1), ("rear-end", len(self.spans), 1)):
            rim = Run([Use(use.edge, True) for use in self.circles[place].around(False, 0).uses])
            plane = Plane.level(self.points[place].real, facing)
            yield name, Face(plane, [rim if facing > 0 else rim.reversed()])
        for numbers in self.pieces:
            under = [number for number in numbers if self.spans[number].band < 0]
            face = self._ring(numbers, under[0]) if under else self._top(numbers)
            yield self.names[numbers[0]], face
        yield from self._groove_faces()

    def _v(self, number: int, at_end: bool) -> float:
        span = self.spans[number]
        return float(along(span.piece, span.last if at_end else span.first))

    def _side(self, numbers: range, side: int, middle: float) -> Run:
        return Run([self.rims[number].on_top(side, middle) for number in numbers])

    def _top(self, numbers: range) -> Face:
        first, last = self.stations[numbers.start], self.stations[numbers.stop]
        surface, inward = _turned(self.spans[numbers[0]].piece, first.middle - math.pi)
        loop = [
            Run([first.top(math.pi, self._v(numbers[0], False))]),
            self._side(numbers, HIGH, math.pi),
            Run([last.top(math.pi, self._v(numbers[-1], True))]).reversed(),
            self._side(numbers, LOW, math.pi).reversed(),
        ]
        return Face(surface, loop, first.count, inward)

    def _ring(self, numbers: range, under: int) -> Face:
        span, angle = self.spans[under], self.seams[under]
        first, last = self._v(under, False), self._v(under, True)
        start, ahead = self._boundary(range(numbers.start, under), False)
        end, behind = self._boundary(range(under + 1, numbers.stop), True)
        curve: Segment | Meridional
        if isinstance(span.piece, Line):
            curve = Segment(np.array(start[0].point), np.array(end[0].point))
        else:
            arc = Arc(span.piece.center, span.piece.radius, math.pi / 2 - first, math.pi / 2 - last)
            curve = Meridional(arc, angle)
        seam = Edge(curve, start, end)
        traces = [(LINEAR, [(u, first), (u, last)]) for u in (_TURN, 0.0)]
        surface, inward = _turned(span.piece, angle)
        loop = [ahead, Run([Use(seam, True, *traces)]), behind.reversed(), Run([Use(seam, False)])]
        return Face(surface, loop, inward=inward)

    def _boundary(self, notched: range, at_end: bool) -> tuple[Corner, Run]:
        """Of a ring, counterclockwise from its seam, over the spans `notched` at that end."""
        foot, joint = (notched.start, notched.stop) if at_end else (notched.stop, notched.start)
        at_foot, at_joint = self._v(foot - at_end, at_end), self._v(joint - at_end, at_end)
        if foot in self.circles:
            circle = self.circles[foot]
            return circle.corners[not at_end], circle.around(not at_end, at_foot)
        station = self.stations[foot]
        low, high = (self._side(notched, side, station.half) for side in SIDES)
        low, high = (low, high.reversed()) if at_end else (low.reversed(), high)
        uses = [*low.uses, self.stations[joint].top(station.half, at_joint), *high.uses]
        if station.grooves.floor_angle:
            uses.append(station.floor(station.half, at_foot))
        return station.corners[LOW], Run(uses, range(station.count))

    def _wall(self, number: int) -> Wall:
        piece = self.grooves[number].side[self.spans[number].band]
        key = piece, self.stations[number].middle
        if key not in self._walls:
            self._walls[key] = Wall(*key)
        return self._walls[key]

    def _groove_faces(self) -> Iterator[tuple[str, Face]]:
        """A side opens where the section rises into its band, and closes where it falls out."""
        opened: list[tuple[Station, Wall, tuple[list[Use], list[Use]]]] = []
        for number, span in enumerate(self.spans):
            if span.band < len(opened) - 1:
                (first, wall, rims), last = opened.pop(), self.stations[number]
                name = f"groove{len(opened)}-to-{self.names[number]}"
                if not (opened or first.grooves.floor_angle):
                    high, low = Run(rims[HIGH]).reversed(), Run(rims[LOW], (1,))
                    yield (
                        name,
                        Face(wall.surfaces[HIGH], [high, low], first.count, wall.is_inward(HIGH)),
                    )
                    continue
                lines = lines_between(first, last)
                for side, line in zip(SIDES, lines):
                    loop = Run([*rims[side], wall.use(side, line).reversed()])
                    loop = loop if side == LOW else loop.reversed()
                    face = Face(wall.surfaces[side], [loop], first.count, wall.is_inward(side))
                    yield f"{'low' if side == LOW else 'high'}-{name}", face
                    if opened:
                        _, below, uses = opened[-1]
                        uses[side].append(below.use(side, line, first.point.imag))
                if not opened:
                    yield f"floor-{name}", _floor(first, last, lines)
            elif span.band >= len(opened):
                opened.append((self.stations[number], self._wall(number), ([], [])))
            for side in SIDES if opened else ():
                _, wall, rims = opened[-1]
                rims[side].append(self.rims[number].on_wall(side, wall))


def _floor(first: Station, last: Station, lines: Sequence[Edge]) -> Face:
    middle, start, end = math.pi - math.pi / first.count, first.point.real, last.point.real
    high, low = (
        (LINEAR, [(u, start), (u, end)]) for u in (middle + first.half, _TURN - middle - first.half)
    )
    loop = [
        Run([first.floor(middle, start)]),
        Run([Use(lines[LOW], True, low)], (1,)),
        Run([last.floor(middle, end).reversed(), Use(lines[HIGH], False, high)]),
    ]
    return Face(Cone(first.point.imag, seam=first.middle - middle), loop, first.count)
