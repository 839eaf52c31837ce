"""The edges and the sides of ribs that grooves leave on a turned body.

A rib has a low side and, counterclockwise from it, a high side, which is the mirror image.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable
from functools import cached_property, lru_cache

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.plane import Arc, Line, Piece, ends
from GearToolsWB.core.geometry.splines import LINEAR, Basis, choose_basis, in_space, short_basis
from GearToolsWB.core.tools.broach.edges import Grooves, fraction_at, reflected
from GearToolsWB.shapes.building.cyclic import TOLERANCE, Corner, Edge, Trace, Use, Vertex
from GearToolsWB.shapes.building.geometry import (
    AnySurface,
    Circular,
    Cone,
    Extrusion,
    Plane,
    Segment,
    Spline,
)
from GearToolsWB.shapes.tools.broach.axial import LineOrArc, Span, fraction_at_height, point_on

LOW, HIGH = SIDES = 0, 1
_FIT = TOLERANCE / 4
# An arc of the section that is this near level, in radians, has no smooth z for each radius.
_LEVEL = 0.1


def along(piece: LineOrArc, fraction: Array | float) -> Array | float:
    """The v of the cone or the torus that a piece of the section sweeps."""
    if isinstance(piece, Line):
        step = piece.end - piece.start
        return math.copysign(abs(step), step.real) * fraction
    return math.pi / 2 - piece.start_angle - (piece.end_angle - piece.start_angle) * fraction


def rib_angle(grooves: Grooves) -> float:
    return grooves.axis + math.pi / grooves.count


class Station:
    """Where the ribs cross the circle of the section's `point`, which lies in the band given."""

    def __init__(self, point: complex, grooves: Grooves, band: int, on_floor: bool) -> None:
        self.point, self.grooves, self.count = point, grooves, grooves.count
        self.middle = rib_angle(grooves)
        side = grooves.side[band]
        self.fraction = 0.0 if on_floor else float(fraction_at(side, point.imag))
        low = complex(side.at(np.array(self.fraction)))
        self.half = -cmath.phase(low * cmath.exp(-1j * self.middle))
        self.corners: list[Corner] = [(Vertex(low, point.real, self.count), 0)]
        if on_floor and not grooves.floor_angle:
            self.corners.append((self.corners[LOW][0], 1))
        else:
            high = cmath.rect(point.imag, self.middle + self.half)
            self.corners.append((Vertex(high, point.real, self.count), 0))

    def _arc(self, start: float, end: float) -> Circular:
        arc = Arc(0j, self.point.imag, self.middle + start, self.middle + end)
        return Circular(arc, self.point.real)

    @cached_property
    def _top(self) -> Edge:
        return Edge(
            self._arc(-self.half, self.half), self.corners[LOW], self.corners[HIGH], self.count
        )

    @cached_property
    def _floor(self) -> Edge:
        arc = self._arc(self.half, 2 * math.pi / self.count - self.half)
        return Edge(arc, self.corners[HIGH], (self.corners[LOW][0], 1), self.count)

    def top(self, middle: float, v: float) -> Use:
        """The arc over a rib, counterclockwise, on a face where the rib lies at u = `middle`."""
        return Use(self._top, True, (LINEAR, [(middle - self.half, v), (middle + self.half, v)]))

    def floor(self, middle: float, v: float) -> Use:
        """The arc from there to the next rib."""
        end = middle + 2 * math.pi / self.count - self.half
        return Use(self._floor, True, (LINEAR, [(middle + self.half, v), (end, v)]))


class Wall:
    """Both sides of a rib along one piece of the groove."""

    def __init__(self, piece: Piece, middle: float) -> None:
        self.piece = piece
        self.surfaces = [self._surface(piece, 1), self._surface(reflected(piece, middle), -1)]

    def _surface(self, piece: Piece, sign: int) -> AnySurface:
        if isinstance(piece, Line):
            normal = -1j * sign * (piece.end - piece.start)
            points = [piece.start.real, piece.start.imag, 0], [normal.real, normal.imag, 0]
            return Plane(*map(np.array, points))
        if isinstance(piece, Arc):
            return Cone(piece.radius, center=piece.center, seam=piece.start_angle - math.pi)
        basis = choose_basis([lambda fraction: in_space(piece.at(fraction), 0.0)], _FIT)
        return Extrusion(Spline(basis, basis.interpolation @ in_space(piece.at(basis.nodes), 0.0)))

    def is_inward(self, side: int) -> bool:
        if isinstance(self.piece, Arc):
            return self.piece.end_angle < self.piece.start_angle
        return side == HIGH and not isinstance(self.piece, Line)

    def trace(self, side: int, basis: Basis, places: list[list[float]]) -> Trace | None:
        """From poles that hold a fraction of the piece, and z."""
        if isinstance(self.piece, Line):
            return None
        if isinstance(self.piece, Arc):
            sweep = (self.piece.end_angle - self.piece.start_angle) * (1 if side == LOW else -1)
            return basis, [(math.pi + sweep * fraction, z) for fraction, z in places]
        return basis, places

    def use(self, side: int, line: Edge, radius: float | None = None) -> Use:
        """A line along Z at `radius`, or at the piece's start."""
        fraction = 0.0 if radius is None else float(fraction_at(self.piece, radius))
        places = [[fraction, end[0].point[2]] for end in (line.start, line.end)]
        return Use(line, True, self.trace(side, LINEAR, places))


def lines_between(first: Station, last: Station) -> list[Edge]:
    """Along Z, on both sides of a rib."""
    pairs = zip(first.corners, last.corners)
    return [
        Edge(Segment(np.array(start[0].point), np.array(end[0].point)), start, end, first.count)
        for start, end in pairs
    ]


class Rim:
    """The two edges in which the sides of a rib meet the surface of a span of the section."""

    def __init__(self, span: Span, grooves: Grooves, first: Station, last: Station) -> None:
        self._basis, poles = _fitted(span, grooves.side[span.band], first, last)
        turn = cmath.exp(1j * first.middle)
        low = poles[:, 0] + 1j * poles[:, 1]
        self.edges = [
            Edge(
                Spline(self._basis, in_space(points * turn, poles[:, 2])),
                first.corners[side], last.corners[side], grooves.count,
            )
            for side, points in zip(SIDES, (low, low.conjugate()))
        ]  # fmt: skip
        self._on_wall, self._on_top = poles[:, [3, 2]].tolist(), poles[:, 4:].tolist()

    def on_wall(self, side: int, wall: Wall) -> Use:
        return Use(self.edges[side], True, wall.trace(side, self._basis, self._on_wall))

    def on_top(self, side: int, middle: float) -> Use:
        sign = 1 if side == LOW else -1
        poles = [(middle + sign * angle, v) for angle, v in self._on_top]
        return Use(self.edges[side], True, (self._basis, poles))


def _fitted(span: Span, side: Piece, first: Station, last: Station) -> tuple[Basis, Array]:
    """Poles of x, y and z of the low edge of a rib on +X; its fraction of `side`; its u and v."""
    piece, back = span.piece, cmath.exp(-1j * first.middle)
    rising = last.point.imag > first.point.imag
    side_length = _chord(side)
    scales = np.array([1, 1, 1, side_length, first.point.imag, getattr(piece, "radius", 1)])

    def columns(on_side: Array, points: Array, on_piece: Array, heights: Array) -> Array:
        rows = points.real, points.imag, heights, on_side, np.angle(points), along(piece, on_piece)
        return np.array(rows).T * scales

    def by_section(fraction: Array) -> Array:
        on_piece = span.first + (span.last - span.first) * fraction
        places = piece.at(on_piece)
        on_side = fraction_at(side, places.imag)
        return columns(on_side, side.at(on_side) * back, on_piece, places.real)

    def by_side(fraction: Array) -> Array:
        start, end = fraction_at(side, np.array([first.point.imag, last.point.imag]))
        on_side = start + (end - start) * fraction
        points = side.at(on_side) * back
        on_piece = fraction_at_height(piece, abs(points), rising)
        return columns(on_side, points, on_piece, piece.at(on_piece).real)

    # Each of the two is steep, and so hard to fit, where the other's curve runs level.
    ways: list[Callable[[Array], Array]] = [by_section]
    if _is_sloped(span):
        ways.insert(not (isinstance(piece, Line) or isinstance(side, Arc)), by_side)
    for way in ways:
        found = short_basis(way, _FIT)
        if found:
            return found[0], found[1] / scales
    basis = choose_basis(ways[:1], _FIT)
    return basis, basis.interpolation @ ways[0](basis.nodes) / scales


@lru_cache(maxsize=16)
def _chord(piece: Piece) -> float:
    start, end = ends(piece)
    return abs(end - start)


def _is_sloped(span: Span) -> bool:
    piece = span.piece
    if isinstance(piece, Line):
        return piece.start.imag != piece.end.imag
    first, last = ((point_on(piece, end) - piece.center).real for end in (span.first, span.last))
    return first * last > 0 and min(abs(first), abs(last)) > _LEVEL * piece.radius
