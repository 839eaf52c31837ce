"""Smooth curves as chords, or as tangent arcs, within a tolerance."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable, Sequence
from typing import Union

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.plane import Arc, Line, Piece, ends

Segment = Union[Line, Arc]
_PROBES = np.linspace(0, 1, 25)
# The probes may miss the very peak of the error.
_MARGIN = 0.95
# Machine controls refuse larger radii.
_LARGEST_RADIUS = 50_000.0
_DEEPEST = 24
_Fit = Callable[[Piece, float, float], list[Segment]]


def chords(pieces: Sequence[Piece], tolerance: float) -> list[Segment]:
    """Lines only, with their ends on the pieces."""
    return [part for piece in pieces for part in _follow(piece, _chord, 2, tolerance)]


def segments(pieces: Sequence[Piece], tolerance: float, arcs: bool) -> list[Segment]:
    """Lines and arcs stay exact. Other curves become tangent `arcs`, or else chords."""
    found: list[Segment] = []
    for piece in pieces:
        if isinstance(piece, Arc):
            # Under a full turn, the ends of an arc say which arc it is.
            count = 1 + (abs(piece.end_angle - piece.start_angle) > math.pi)
            angles = np.linspace(piece.start_angle, piece.end_angle, count + 1).tolist()
            found += [Arc(piece.center, piece.radius, *span) for span in zip(angles, angles[1:])]
        else:
            found += _follow(piece, *((_biarc, 3) if arcs else (_chord, 2)), tolerance)
    return found


def _follow(piece: Piece, fit: _Fit, order: int, tolerance: float) -> list[Segment]:
    """The error of `fit` falls with the length of a span to the power `order`."""

    def span(low: float, high: float, depth: int) -> list[Segment]:
        fitted = fit(piece, low, high)
        points = piece.at(low + (high - low) * _PROBES)
        error = np.min([distances(points, part) for part in fitted], axis=0).max()
        if error <= _MARGIN * tolerance:
            return fitted
        if depth == _DEEPEST:
            return _chord(piece, low, high)
        count = max(2, int((error / tolerance) ** (1 / order)))
        cuts = np.linspace(low, high, count + 1).tolist()
        return [part for pair in zip(cuts, cuts[1:]) for part in span(*pair, depth + 1)]

    return [piece] if isinstance(piece, Line) else span(0.0, 1.0, 0)


def _chord(piece: Piece, low: float, high: float) -> list[Segment]:
    return [Line(*map(complex, piece.at(np.array([low, high]))))]


def _biarc(piece: Piece, low: float, high: float) -> list[Segment]:
    """Two arcs that touch each other, and the piece at both ends of the span."""
    step = (high - low) * 1e-4
    start, after, before, end = map(
        complex, piece.at(np.array([low, low + step, high - step, high]))
    )
    chord = end - start
    if not (chord and after - start and end - before):
        return [Line(start, end)]
    leaving, arriving = cmath.phase((after - start) / chord), cmath.phase((end - before) / chord)
    if max(abs(leaving), abs(arriving)) > math.pi / 2:
        return [Line(start, end)]
    # The joint lies on the chord's perpendicular bisector.
    rise = (leaving - arriving) / 4
    joint = start + chord / 2 * complex(1, math.tan(rise))
    return [bulged(start, joint, 2 * (rise - leaving)), bulged(joint, end, 2 * (arriving + rise))]


def bulged(start: complex, end: complex, sweep: float) -> Segment:
    chord = end - start
    if abs(chord) >= 2 * _LARGEST_RADIUS * abs(math.sin(sweep / 2)):
        return Line(start, end)
    center = start + chord / 2 * complex(1, 1 / math.tan(sweep / 2))
    angle = cmath.phase(start - center)
    return Arc(center, abs(start - center), angle, angle + sweep)


def distances(points: Array, segment: Segment) -> Array:
    start, end = ends(segment)
    if isinstance(segment, Line):
        along = ((points - start) / (end - start)).real if end != start else 0.0
        return abs(points - segment.at(np.clip(along, 0, 1)))
    middle = cmath.exp(0.5j * (segment.start_angle + segment.end_angle))
    aside = abs(np.angle((points - segment.center) / middle))
    return np.where(
        aside <= abs(segment.end_angle - segment.start_angle) / 2,
        abs(abs(points - segment.center) - segment.radius),
        np.minimum(abs(points - start), abs(points - end)),
    )
