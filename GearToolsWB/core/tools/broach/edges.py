"""Cutting edges seen along the axis: flutes between ribs, scallops and nicks.

Angles are in radians. A rib, like the slot that it cuts, is centered on +X.
"""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from GearToolsWB.core.geometry.arrays import Array, Numbers
from GearToolsWB.core.geometry.involute import Involute
from GearToolsWB.core.geometry.plane import (
    Arc,
    Line,
    Outline,
    Piece,
    Trace,
    arc_between,
    ends,
    portion,
)

_SAME = 1e-6


def fraction_at(piece: Piece, radius: Numbers) -> Array:
    """Where a piece that runs outward has `radius`. A Trace must gain radius evenly."""
    if isinstance(piece, Line):
        step = piece.end - piece.start
        ahead = (piece.start / step).real
        square = ahead**2 + (radius**2 - abs(piece.start) ** 2) / abs(step) ** 2
        return np.sqrt(np.maximum(square, 0.0)) - ahead
    if isinstance(piece, Arc):
        apart, sweep = abs(piece.center), piece.end_angle - piece.start_angle
        cosine = (radius**2 - apart**2 - piece.radius**2) / (2 * apart * piece.radius)
        first = abs(cmath.phase(cmath.rect(1, piece.start_angle) / piece.center))
        return (first - np.arccos(np.clip(cosine, -1, 1))) / abs(sweep)
    low, high = map(abs, ends(piece))
    return np.asarray((radius - low) / (high - low))


def point_at(piece: Piece, radius: float) -> complex:
    return complex(piece.at(fraction_at(piece, radius)))


def reflected(piece: Piece, axis: float) -> Piece:
    """The image in the line through the origin at the angle `axis`, in the same sense."""
    turn = cmath.exp(2j * axis)
    if isinstance(piece, Line):
        return Line(piece.start.conjugate() * turn, piece.end.conjugate() * turn)
    if isinstance(piece, Arc):
        angles = 2 * axis - piece.start_angle, 2 * axis - piece.end_angle
        return Arc(piece.center.conjugate() * turn, piece.radius, *angles)
    return Trace(lambda fraction: np.conjugate(piece.at(fraction)) * turn)


@dataclass(frozen=True)
class Grooves:
    """`count` equal grooves along a tooth, the first with its center line at the angle `axis`.

    `side` runs outward from the floor, on the counterclockwise side. A scallop has no floor: its
    side starts on the center line.
    """

    count: int
    axis: float
    side: tuple[Piece, ...]

    @cached_property
    def levels(self) -> list[float]:
        """The radius at which each piece of the side starts. The next piece cuts it short."""
        return [abs(ends(piece)[0]) for piece in self.side]

    @cached_property
    def floor_angle(self) -> float:
        """Half the angle of the floor; exactly 0 for a scallop."""
        angle = cmath.phase(ends(self.side[0])[0] * cmath.exp(-1j * self.axis))
        return angle if angle > _SAME else 0.0

    def piece_at(self, radius: float) -> int:
        """The number of the piece that holds `radius`; -1 under the floor."""
        return sum(level < radius for level in self.levels) - 1

    def corner(self, radius: float) -> complex:
        return point_at(self.side[max(self.piece_at(radius), 0)], radius)

    def land_angle(self, radius: float) -> float:
        """Of what stands between two grooves."""
        half = cmath.phase(self.corner(radius) * cmath.exp(-1j * self.axis))
        return 2 * (math.pi / self.count - half * (radius > self.levels[0]))

    def outline(self, radius: float) -> Outline:
        """The cross-section of a grooved cylinder."""
        tops = [*self.levels[1 : self.piece_at(radius - _SAME) + 1], radius]
        side = [
            portion(piece, 0, float(fraction_at(piece, top))) for piece, top in zip(self.side, tops)
        ]
        pieces = [portion(reflected(piece, self.axis), 1, 0) for piece in reversed(side)]
        if self.floor_angle:
            floor = self.axis - self.floor_angle, self.axis + self.floor_angle
            pieces.append(Arc(0j, self.levels[0], *floor))
        start = cmath.phase(self.corner(radius))
        land = Arc(0j, radius, start, start + self.land_angle(radius))
        return Outline([*pieces, *side, land], self.count)

    def area(self, radius: float) -> float:
        """Of that cross-section."""
        floor = min(self.levels[0], radius)
        step = (radius - floor) / 64
        middles = [floor + step * (number + 0.5) for number in range(64 * (step > 0))]
        return math.pi * floor**2 + self.count * step * sum(r * self.land_angle(r) for r in middles)

    def narrowed(self, radius: float, share: float, depth: float) -> Grooves:
        """With the ribs' corners taken off `depth` deep, so that `share` of their top is left."""
        kept = self.side[: self.piece_at(radius - depth) + 1]
        top = cmath.rect(radius, -share * self.land_angle(radius) / 2)
        foot = self.corner(radius - depth)
        chord = top - foot
        corner: Piece = Line(foot, top)
        if (chord / foot).real < 0.5 * depth / radius:
            # So flat a chord would dip under its own foot; this arc climbs all the way.
            inward = 1j * chord / abs(chord) * math.sqrt(radius**2 - abs(chord) ** 2 / 4)
            corner = arc_between((foot + top) / 2 + inward, foot, top)
        return replace(self, side=(*kept, corner))


def flutes(count: int, rib_side: list[Piece]) -> Grooves:
    """Between ribs whose +Y side, running outward, is `rib_side`."""
    return Grooves(count, -math.pi / count, tuple(reflected(piece, 0.0) for piece in rib_side))


def down_to(floor: float, side: Line, count: int) -> list[Piece]:
    """A straight rib side, carried on to the floor unless the flute would close there."""
    foot = point_at(side, floor)
    room = math.pi / count
    if abs(abs(foot) - floor) < _SAME and (
        room - cmath.phase(foot) > 0.5 * (room - cmath.phase(side.start))
    ):
        return [Line(foot, side.end)]
    return [Line(side.start * floor / abs(side.start), side.start), side]


def involute_side(flank: Involute, floor: float, top: float, rounding: float) -> list[Piece]:
    rounding = min(rounding, flank.largest_rounding(top))
    center, roll = flank.rounding(top, rounding)
    low, high = max(floor, flank.base_radius), float(flank.radius(roll))

    def point(fraction: Array) -> Array:
        return flank.point(flank.roll(low + (high - low) * fraction))

    tip = arc_between(center, complex(point(np.asarray(1.0))), center * top / abs(center))
    side: list[Piece] = [Trace(point), tip]
    if low - floor > 1e-3:
        return [
            Line(cmath.rect(floor, flank.base_half_angle), complex(point(np.asarray(0.0)))),
            *side,
        ]
    return side


def scallops(count: int, axis: float, half_angle: float, radius: float, room: float) -> Grooves:
    """Arcs ground out of a round edge, hollow where `room`, the depth they may have, allows."""
    sag, half_chord = radius * (1 - math.cos(half_angle)), radius * math.sin(half_angle)
    hollow = min(max(0.18 * half_chord, 0.45), 0.8 * half_chord, room - sag)
    if abs(hollow) < 0.03 * half_chord:
        # A nearly straight arc has no usable center.
        hollow = -min(0.03 * half_chord, sag / 2)
    bend = (half_chord**2 + hollow**2) / (2 * hollow)
    turn, deepest = cmath.exp(1j * axis), radius - sag - hollow
    corner = cmath.rect(radius, axis + half_angle)
    return Grooves(count, axis, (arc_between((deepest + bend) * turn, deepest * turn, corner),))
