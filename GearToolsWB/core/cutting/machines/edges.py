"""A tool's cutting edge as a chain of points."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.envelope import with_fans
from GearToolsWB.core.geometry.plane import Piece

_FLANK_POINTS = 201
# In modules: the longest chord, and how far one may stray from a rounding.
_LONGEST, _SAG = 0.05, 5e-5


@dataclass(frozen=True)
class Edge:
    """Smooth parts in order, each as rows of x, y, z in the tool's frame."""

    parts: Sequence[Array]
    # The numbers of the parts that are meant to cut the involute.
    flank_parts: Sequence[int]

    @classmethod
    def along(
        cls,
        pieces: Sequence[Piece],
        flank_parts: Sequence[int],
        in_space: Callable[[Array], Array],
        module: float,
    ) -> Edge:
        """The edge that `in_space` makes of the points of a profile."""
        curves = [partial(_placed, piece, in_space) for piece in pieces]
        return cls.from_curves(curves, flank_parts, module)

    @classmethod
    def from_curves(
        cls, curves: Sequence[Callable[[Array], Array]], flank_parts: Sequence[int], module: float
    ) -> Edge:
        """Each curve gives rows of x, y, z for fractions from 0 to 1."""
        parts = []
        for number, curve in enumerate(curves):
            rough = curve(np.linspace(0, 1, 9))
            chords = np.diff(rough, axis=0)
            length = np.linalg.norm(chords, axis=1).sum()
            sag = np.linalg.norm(np.cross(chords[1:], chords[:-1]), axis=1).max() / max(
                length, 1e-30
            )
            count = max(length / (_LONGEST * module), 8 * math.sqrt(sag / (_SAG * module)), 2)
            count = (
                _FLANK_POINTS if number in flank_parts else min(math.ceil(count) + 1, _FLANK_POINTS)
            )
            parts.append(curve(np.linspace(0, 1, count)))
        return cls(parts, flank_parts)

    @cached_property
    def _fanned(self) -> list[tuple[Array, Array]]:
        steps = [np.gradient(part, axis=0) for part in self.parts]
        sizes = [np.linalg.norm(step, axis=1, keepdims=True) + 1e-30 for step in steps]
        return with_fans(
            [(part, step / size) for part, step, size in zip(self.parts, steps, sizes)]
        )

    @cached_property
    def points(self) -> Array:
        """A corner is there once for each of its tangents."""
        return np.concatenate([points for points, _ in self._fanned])

    @cached_property
    def tangents(self) -> Array:
        return np.concatenate([tangents for _, tangents in self._fanned])

    @cached_property
    def flanks(self) -> list[slice]:
        starts = np.cumsum([0, *(len(points) for points, _ in self._fanned)])
        return [slice(starts[2 * number], starts[2 * number + 1]) for number in self.flank_parts]

    @cached_property
    def off_flanks(self) -> Array:
        """True for the points of the tip and the root, and for the flanks' ends."""
        outside = np.ones(len(self.points), bool)
        for flank in self.flanks:
            outside[flank.start + 1 : flank.stop - 1] = False
        return outside


def _placed(piece: Piece, in_space: Callable[[Array], Array], fractions: Array) -> Array:
    return in_space(piece.at(fractions))
