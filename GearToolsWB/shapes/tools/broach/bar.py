"""The flat bar of a keyway broach.

It is stated with its length along X, its teeth toward +Y and its width along Z, where a gullet is
a cylinder like any other, and is then turned into place.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import Any, NamedTuple

import numpy as np

from GearToolsWB.core.geometry.arrays import Alike
from GearToolsWB.core.geometry.plane import Arc, Line, ends
from GearToolsWB.core.geometry.splines import LINEAR, Basis, in_space
from GearToolsWB.core.tools.broach.profile import Profile
from GearToolsWB.shapes.building import cyclic
from GearToolsWB.shapes.building.cyclic import Corner, Edge, Face, Run, Use, Vertex
from GearToolsWB.shapes.building.geometry import Circular, Cone, Curve, Plane, Segment, Spline
from GearToolsWB.shapes.naming import NamedShape, numbered
from GearToolsWB.shapes.tools.broach import axial

_SEAM = -1.5 * math.pi
# It holds any part of a gullet's arc well within the tolerance.
_ELLIPSE = Basis(7)


def bar_solid(profile: Profile) -> NamedShape:
    """With its teeth toward +X, where it stands in the bore."""
    import FreeCAD

    bar = cyclic.solid(list(_Bar(profile).faces()))
    into_place = FreeCAD.Matrix(0, 1, 0, profile.broach.shim, 0, 0, 1, 0, 1, 0, 0, 0)
    bar.shape.transformShape(into_place, True)
    return bar


class _Wall(NamedTuple):
    """A side of the bar or of a notch. It lies at z = `foot` at the height `level`."""

    foot: float
    slope: float = 0.0
    level: float = 0.0

    def at(self, height: Alike) -> Alike:
        return self.foot + self.slope * (height - self.level)


def _plane(origin: Sequence[float], normal: Sequence[float]) -> Plane:
    return Plane(np.array(origin), np.array(normal))


class _Bar:
    """Span n lies between the places n and n + 1. Its walls come in pairs, one for each land."""

    def __init__(self, profile: Profile) -> None:
        half = (profile.job.tooth_width or 0) / 2
        self.sides = _Wall(-half), _Wall(half)
        pieces: list[Any] = list(profile.outline.pieces)
        self.back, self.half_bar = profile.broach.back, profile.job.bar_width / 2
        self.shoulder_height = profile.broach.shoulder_height
        if self.shoulder_height:
            # The outline then ends on the shoulders, and `_wider_back` closes it.
            rear, base, front = pieces[-3:]
            base = Line(*(end + 1j * self.shoulder_height for end in ends(base)))
            pieces[-3:] = Line(rear.start, base.start), base, Line(base.end, front.end)
        notched = [self._notch_walls(profile, each.tooth) for each in profile.stretches]
        notched += [[]] * (len(pieces) - len(notched))
        cut = axial.spans(pieces, [[own[1].level] if own else [] for own in notched])
        self.spans = [span for own in cut for span in own]
        names = [*(each.name for each in profile.stretches), "rear-end", "base", "front-end"]
        self.names = [name for name, own in zip(names, cut) for _ in own]
        self.walls = [
            self.sides if span.band < 0 else walls
            for walls, own in zip(notched, cut)
            for span in own
        ]
        starts = [0, *accumulate(map(len, cut))]
        self.pieces = [range(*pair) for pair in zip(starts, starts[1:])]
        self.points = [axial.point_on(span.piece, span.first) for span in self.spans]
        self._corners: dict[tuple[int, float], Corner] = {}
        self._lines: dict[tuple[Corner, Corner], Edge] = {}
        self._rims: dict[tuple[int, _Wall], Use] = {}

    def _notch_walls(self, profile: Profile, tooth: int | None) -> list[_Wall]:
        walls = []
        for notch in [] if tooth is None else profile.notches(tooth):
            for pair in zip(notch, notch[1:]):
                foot, top = sorted(pair, key=lambda point: point.real)
                slope = (top - foot).imag / (top - foot).real
                walls.append(_Wall(foot.imag, slope, foot.real - profile.broach.shim))
        nicked = walls and walls[0].slope < 0
        return [self.sides[0], *walls, self.sides[1]] if nicked else walls

    def _corner(self, place: int, wall: _Wall) -> Corner:
        place %= len(self.points)
        width = wall.at(self.points[place].imag)
        key = place, round(wall.foot if abs(width - wall.foot) < 1e-7 else width, 9)
        if key not in self._corners:
            self._corners[key] = Vertex(self.points[place], key[1]), 0
        return self._corners[key]

    def _line(self, start: Corner, end: Corner) -> Edge:
        if (start, end) not in self._lines:
            segment = Segment(np.array(start[0].point), np.array(end[0].point))
            self._lines[start, end] = Edge(segment, start, end)
        return self._lines[start, end]

    def _u(self, number: int, fraction: Alike) -> Alike:
        """On a span's cylinder, at a fraction of the span."""
        arc, first, last, _ = self.spans[number]
        assert isinstance(arc, Arc)
        share = first + (last - first) * fraction
        return arc.start_angle + (arc.end_angle - arc.start_angle) * share - _SEAM

    def _rim(self, number: int, wall: _Wall) -> Use:
        """Where a span meets a wall, with its trace on the span's surface."""
        if (number, wall) not in self._rims:
            ends = self._corner(number, wall), self._corner(number + 1, wall)
            piece = self.spans[number].piece
            if isinstance(piece, Line):
                use = Use(self._line(*ends), True)
            else:
                basis = _ELLIPSE if wall.slope else LINEAR
                angles = self._u(number, basis.nodes)
                arc = Arc(piece.center, piece.radius, angles[0] + _SEAM, angles[-1] + _SEAM)
                points = arc.at(basis.nodes)
                widths = wall.at(points.imag)
                curve: Curve = Circular(arc, wall.foot)
                if wall.slope:
                    curve = Spline(basis, basis.interpolation @ in_space(points, widths))
                trace = basis.interpolation @ np.column_stack([angles, widths])
                use = Use(Edge(curve, *ends), True, (basis, trace.tolist()))
            self._rims[number, wall] = use
        return self._rims[number, wall]

    def _across(self, number: int, at_end: bool, low: _Wall, high: _Wall) -> Use:
        ends = self._corner(number + at_end, low), self._corner(number + at_end, high)
        if isinstance(self.spans[number].piece, Line):
            return Use(self._line(*ends), True)
        trace = [(self._u(number, at_end), vertex.point[2]) for vertex, _ in ends]
        return Use(self._line(*ends), True, (LINEAR, trace))

    def _boundary(self, number: int, at_end: bool) -> Run:
        """From side to side at one end of a piece, over the notches of its span there."""
        walls, uses = self.walls[number], []
        for low, high in zip(walls[::2], walls[1::2]):
            across = self._across(number, at_end, low, high)
            if self.spans[number].band < 0:
                return Run([across])
            up, down = self._rim(number, low), self._rim(number, high)
            uses += [up, across, down.reversed()] if at_end else [up.reversed(), across, down]
        return Run(uses)

    def _tops(self, numbers: range) -> Iterator[Face]:
        """A piece crosses the level of its notches once at most."""
        first, piece = numbers[0], self.spans[numbers[0]].piece
        surface: Cone | Plane
        if isinstance(piece, Arc):
            surface = Cone(piece.radius, center=piece.center, seam=_SEAM)
        else:
            step = piece.end - piece.start
            surface = _plane((piece.start.real, piece.start.imag, 0), (-step.imag, step.real, 0))
        under = min(numbers, key=lambda number: self.spans[number].band)
        walls = self.walls[under]
        for low, high in zip(walls[::2], walls[1::2]):
            if self.spans[under].band < 0:
                start, end = self._boundary(first, False), self._boundary(numbers[-1], True)
            else:
                start, end = (Run([self._across(under, end, low, high)]) for end in (False, True))

            sides = Run([self._rim(under, high)]), Run([self._rim(under, low)])
            loop = [start, sides[0], end.reversed(), sides[1].reversed()]
            yield Face(surface, loop, inward=isinstance(piece, Arc))

    def faces(self) -> Iterator[tuple[str, Face]]:
        runs: list[list[int]] = []
        for number, walls in enumerate(self.walls):
            if runs and walls is not self.sides and self.walls[number - 1] is not self.sides:
                runs[-1].append(number)
            else:
                runs.append([number])
        notches, outlines = [], (list[Use](), list[Use]())
        for run in runs:
            walls = self.walls[run[0]]
            for index, wall in enumerate(walls):
                uses = [Use(self._rim(number, wall).edge, True) for number in run]
                if wall.slope:
                    ends = self._corner(run[0], wall), self._corner(run[-1] + 1, wall)
                    foot = Use(self._line(*ends), True)
                    name = f"notch-{index + 1}of{len(walls)}-{self.names[run[0]]}"
                    notches.append((name, _wall_face(wall, [*uses, foot.reversed()], index % 2)))
                    uses = [foot]
                if index in (0, len(walls) - 1):
                    outlines[index % 2].extend(uses)
        for high, (wall, uses) in enumerate(zip(self.sides, outlines)):
            yield "high-side" if high else "low-side", _wall_face(wall, uses, high)
        for numbers in self.pieces:
            if self.shoulder_height and self.names[numbers[0]] == "base":
                yield from self._wider_back(numbers[0])
            else:
                yield from numbered(self.names[numbers[0]], list(self._tops(numbers))).items()
        yield from notches

    def _wider_back(self, number: int) -> Iterator[tuple[str, Face]]:
        """A plain block under the span of the base, which runs from the rear to the front."""

        def section(place: int) -> list[Corner]:
            """From the low side of the teeth around the back to the high one."""
            top = self.points[place % len(self.points)]
            bottom, half = complex(top.real, self.back), self.half_bar
            outer = [(top, -half), (bottom, -half), (bottom, half), (top, half)]
            low, high = (self._corner(place, wall) for wall in self.sides)
            self._line(low, high)  # the end faces above run this way
            return [low, *((Vertex(*one), 0) for one in outer), high]

        rear, front = section(number), section(number + 1)
        names = "low-shoulder", "low-back-side", "base", "high-back-side", "high-shoulder"
        for at, name in enumerate(names):
            yield name, self._polygon([rear[at], rear[at + 1], front[at + 1], front[at]])
        yield "rear-back-end", self._polygon(rear[::-1])
        yield "front-back-end", self._polygon(front)

    def _polygon(self, corners: Sequence[Corner]) -> Face:
        """Convex, and counterclockwise from outside. It shares the edges that exist."""
        uses = [
            Use(self._lines[end, start], False)
            if (end, start) in self._lines
            else Use(self._line(start, end), True)
            for start, end in zip(corners, [*corners[1:], corners[0]])
        ]
        first, second, third = (np.array(vertex.point) for vertex, _ in corners[:3])
        normal = np.cross(second - first, third - second)
        return Face(Plane(first, normal / np.linalg.norm(normal)), [Run(uses)])


def _wall_face(wall: _Wall, uses: Sequence[Use], high: int) -> Face:
    sign = 1 if high else -1
    plane = _plane((0, wall.level, wall.foot), (0, -sign * wall.slope, sign))
    return Face(plane, [Run(uses).reversed() if high else Run(uses)])
