"""Outlines in a plane. A point is a complex number, and angles here are in radians."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Union, overload

import numpy as np

from GearToolsWB.core.geometry.arrays import Array


@dataclass(frozen=True)
class Line:
    start: complex
    end: complex

    def at(self, fraction: Array) -> Array:
        return self.start + (self.end - self.start) * np.asarray(fraction, complex)

    def mirrored(self) -> Line:
        """The image in the X axis, run backwards so that an outline keeps its sense."""
        return Line(self.end.conjugate(), self.start.conjugate())


@dataclass(frozen=True)
class Arc:
    center: complex
    radius: float
    start_angle: float
    end_angle: float

    def at(self, fraction: Array) -> Array:
        angle = self.start_angle + (self.end_angle - self.start_angle) * fraction
        return self.center + self.radius * np.exp(1j * angle)

    def mirrored(self) -> Arc:
        return Arc(self.center.conjugate(), self.radius, -self.end_angle, -self.start_angle)


@dataclass(frozen=True)
class Trace:
    """Any smooth curve, as a function of a fraction from 0 to 1."""

    at: Callable[[Array], Array]

    def mirrored(self) -> Trace:
        return Trace(lambda fraction: self.at(1 - fraction).conjugate())


Piece = Union[Line, Arc, Trace]


def ends(piece: Piece) -> tuple[complex, complex]:
    start, end = piece.at(np.array([0.0, 1.0]))
    return complex(start), complex(end)


def arc_between(center: complex, start: complex, end: complex) -> Arc:
    """The shorter arc about `center` from `start` to `end`."""
    angle = cmath.phase(start - center)
    sweep = cmath.phase((end - center) / (start - center))
    return Arc(center, abs(start - center), angle, angle + sweep)


def shifted(piece: Piece, by: complex) -> Piece:
    if isinstance(piece, Line):
        return Line(piece.start + by, piece.end + by)
    if isinstance(piece, Arc):
        return Arc(piece.center + by, piece.radius, piece.start_angle, piece.end_angle)
    return Trace(lambda fraction: piece.at(fraction) + by)


@overload
def turned(piece: Line | Arc, angle: float) -> Line | Arc: ...
@overload
def turned(piece: Piece, angle: float) -> Piece: ...
def turned(piece: Piece, angle: float) -> Piece:
    """About the origin."""
    turn = cmath.exp(1j * angle)
    if isinstance(piece, Line):
        return Line(piece.start * turn, piece.end * turn)
    if isinstance(piece, Arc):
        start, end = piece.start_angle + angle, piece.end_angle + angle
        return Arc(piece.center * turn, piece.radius, start, end)
    return Trace(lambda fraction: piece.at(fraction) * turn)


@overload
def portion(piece: Line | Arc, first: float, last: float) -> Line | Arc: ...
@overload
def portion(piece: Piece, first: float, last: float) -> Piece: ...
def portion(piece: Piece, first: float, last: float) -> Piece:
    """The piece between two fractions, which may run backward."""
    if isinstance(piece, Line):
        return Line(*piece.at(np.array([first, last])).tolist())
    if isinstance(piece, Arc):
        start, sweep = piece.start_angle, piece.end_angle - piece.start_angle
        return replace(piece, start_angle=start + sweep * first, end_angle=start + sweep * last)
    return Trace(lambda fraction: piece.at(first + (last - first) * fraction))


def with_mirror_image(upper_half: Sequence[Piece]) -> list[Piece]:
    """Pieces that run away from the X axis, after their images that run toward it."""
    return [*(piece.mirrored() for piece in reversed(upper_half)), *upper_half]


def sample(pieces: Sequence[Piece], tolerance: float) -> Array:
    """Points along joined pieces, so close that no chord strays over `tolerance` from them."""
    parts: list[Array] = []
    for piece in pieces:
        chords = 1 if isinstance(piece, Line) else 2
        while True:
            points = piece.at(np.linspace(0, 1, 2 * chords + 1))
            chord, middle = points[2::2] - points[:-2:2], points[1::2] - points[:-2:2]
            sag = abs((middle * chord.conjugate()).imag) / np.maximum(abs(chord), 1e-30)
            if sag.max() <= tolerance or chords > 4096:
                break
            chords = max(chords + 1, math.ceil(chords * math.sqrt(sag.max() / tolerance)))
        parts.append(points[::2][1 if parts else 0 :])
    return np.concatenate(parts)


@dataclass(frozen=True)
class Outline:
    """A closed, counterclockwise outline: `pieces`, repeated about the origin."""

    pieces: Sequence[Piece]
    repeats: int = 1

    def points(self, tolerance: float = 1e-3, turns: Sequence[int] | None = None) -> Array:
        """A polygon along the whole outline, or along the repeats numbered in `turns`."""
        period = sample(self.pieces, tolerance)
        numbers = np.arange(self.repeats) if turns is None else np.asarray(turns)
        rotations = np.exp(2j * np.pi * numbers / self.repeats)
        return np.append(np.outer(rotations, period[:-1]), rotations[-1] * period[-1])


class Opening(Outline):
    """An outline with the metal outside it."""


def circle(diameter: float) -> Outline:
    return Outline([Arc(0j, diameter / 2, 0.0, 2 * math.pi)])


def tangents(piece: Piece, fraction: Array) -> Array:
    """Unit vectors along the piece."""
    step = piece.at(np.minimum(fraction + 1e-5, 1)) - piece.at(np.maximum(fraction - 1e-5, 0))
    return step / abs(step)


def points_along(pieces: Sequence[Piece], steps: Array) -> tuple[Array, Array]:
    """Points and unit tangents; a corner comes twice, with each of its tangents."""
    return (
        np.concatenate([piece.at(steps) for piece in pieces]),
        np.concatenate([tangents(piece, steps) for piece in pieces]),
    )


def started_at(piece: Piece, start: complex) -> Piece:
    gap = start - ends(piece)[0]
    if isinstance(piece, Line):
        return Line(start, piece.end)
    return Trace(lambda fraction: piece.at(fraction) + gap * (1 - fraction) ** 2)
