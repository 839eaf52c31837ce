"""An axial section, cut up at the heights where grooves begin or bend. A point is z + i r."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from itertools import product
from typing import NamedTuple, Union

import numpy as np

from GearToolsWB.core.geometry.arrays import Alike
from GearToolsWB.core.geometry.plane import Arc, Line

# An arc runs counterclockwise, at angles between -3 pi / 2 and pi / 2, as those of a gullet do.
LineOrArc = Union[Line, Arc]
# A corner this near a level is moved onto it, or a sliver of a face would lie between the two.
_SNAP = 5e-4


class Span(NamedTuple):
    """A part of a piece, between two of its fractions, that lies above `band` + 1 of its levels."""

    piece: LineOrArc
    first: float
    last: float
    band: int


def point_on(piece: LineOrArc, fraction: float) -> complex:
    if isinstance(piece, Line):
        return piece.start + (piece.end - piece.start) * fraction
    angle = piece.start_angle + (piece.end_angle - piece.start_angle) * fraction
    return piece.center + cmath.rect(piece.radius, angle)


def fraction_at_height(piece: LineOrArc, height: Alike, rising: bool) -> Alike:
    """For numbers or arrays. `rising` tells which of an arc's two points is meant."""
    if isinstance(piece, Line):
        return (height - piece.start.imag) / (piece.end - piece.start).imag
    angle = np.arcsin((height - piece.center.imag) / piece.radius)
    angle = angle if rising else -math.pi - angle
    return (angle - piece.start_angle) / (piece.end_angle - piece.start_angle)


def spans(pieces: Sequence[LineOrArc], levels: Sequence[Sequence[float]]) -> list[list[Span]]:
    """For each of the joined pieces, its parts between its own ascending levels."""
    corners = [point_on(pieces[0], 0), *(point_on(piece, 1) for piece in pieces)]
    moved = list(corners)
    for number, own in enumerate(levels):
        for place, level in product((number, number + 1), own):
            if abs(corners[place].imag - level) < _SNAP:
                moved[place] = complex(corners[place].real, level)
    found = []
    for number, (piece, own) in enumerate(zip(pieces, levels)):
        start, end = moved[number : number + 2]
        snapped = [start, end] != corners[number : number + 2]
        found.append(_cut(_through(piece, start, end) if snapped else piece, own))
    return found


def _through(piece: LineOrArc, start: complex, end: complex) -> LineOrArc:
    if isinstance(piece, Line):
        return Line(start, end)
    half = (end - start) / 2
    center = start + half + 1j * half * math.sqrt((piece.radius / abs(half)) ** 2 - 1)
    angles = (cmath.phase(1j * (point - center)) - math.pi / 2 for point in (start, end))
    return Arc(center, piece.radius, *angles)


def _cut(piece: LineOrArc, levels: Sequence[float]) -> list[Span]:
    if not levels:
        return [Span(piece, 0.0, 1.0, -1)]
    if isinstance(piece, Line):
        low, high = sorted((piece.start.imag, piece.end.imag))
    else:
        low, high = piece.center.imag - piece.radius, piece.center.imag + piece.radius
    crossings = (
        float(fraction_at_height(piece, level, rising))
        for level in levels
        if low < level < high
        for rising in ((True,) if isinstance(piece, Line) else (False, True))
    )
    cuts = [0.0, *sorted(each for each in crossings if 1e-7 < each < 1 - 1e-7), 1.0]
    middles = (point_on(piece, (first + last) / 2).imag for first, last in zip(cuts, cuts[1:]))
    bands = (sum(level < middle - 1e-9 for level in levels) - 1 for middle in middles)
    return [Span(piece, *parts) for parts in zip(cuts, cuts[1:], bands)]
