"""The profile of a spinning tool that leaves a given helical groove.

Each point of the groove's side is carried along its helix until its normal meets the tool's axis.
There the tool touches it. The wheel's axis is Z, and the space lies about +X at z = 0.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.polynomial import chebyshev

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.degrees import cos, sin
from GearToolsWB.core.geometry.plane import Piece, Trace, ends, tangents
from GearToolsWB.core.geometry.solvers import solve_each

# Fractions -> points of the transverse section, and its unit tangents there.
_Stretch = Callable[[Array], tuple[Array, Array]]
_STEPS = np.linspace(0, 1, 65)
_NODES = chebyshev.chebpts1(33)
# Of the tool's size: how far along the wheel's axis a touch is looked for, closest near 0.
_HEIGHTS = np.sinh(np.linspace(-4, 4, 41)) / math.sinh(4)
# In radians.
_LEAST_CORNER = 0.01


@dataclass(frozen=True)
class Groove:
    # Radians per millimeter along the wheel's axis.
    twist: float
    root_radius: float
    tip_radius: float
    # In degrees, as the helix angle.
    swivel_angle: float
    # None for an end mill.
    disc_radius: float | None

    def _seen(self, points: Array, along: Array, height: Array) -> tuple[Array, Array, Array]:
        """Carried to `height`: how far the normal misses the tool's axis, and the point of the
        tool's profile with the angle of its tangent.
        """
        turn = np.exp(1j * self.twist * height)
        place, normal = points * turn, 1j * along * turn
        lift = -self.twist * (place.conjugate() * normal).imag
        cosine, sine = cos(self.swivel_angle), sin(self.swivel_angle)
        # Across the groove + i * along it.
        level = (place.imag + 1j * height) * complex(cosine, sine)
        leaning = (normal.imag + 1j * lift) * complex(cosine, sine)
        if self.disc_radius is None:
            profile = place.real - self.root_radius + 1j * abs(level)
            outward = leaning * np.exp(-1j * np.angle(level))
            miss = (level.conjugate() * leaning).imag
            return miss, profile, np.arctan2(-normal.real, outward.real)
        arm = self.root_radius + self.disc_radius - place.real + 1j * level.imag
        outward = (-normal.real + 1j * leaning.imag) * arm.conjugate() / abs(arm)
        profile = self.disc_radius - abs(arm) + 1j * level.real
        return outward.imag, profile, np.arctan2(outward.real, leaning.real)

    def _touching(self, points: Array, along: Array) -> tuple[Array, Array]:
        """The tool's points and the angles of its tangents; NaN where it cannot touch."""
        size = self.disc_radius or 2 * (self.tip_radius - self.root_radius)
        heights = min(size, 1 / abs(self.twist)) * _HEIGHTS
        miss = self._seen(points, along, heights[:, None])[0]
        # The other sense of crossing belongs to a tool that would lean over the flank.
        falls = (miss[:-1] > 0) & (miss[1:] <= 0)
        nearest = np.where(falls, abs(heights[:-1] + heights[1:])[:, None], np.inf).argmin(axis=0)
        height = solve_each(
            lambda at: self._seen(points, along, at)[0],
            heights[nearest],
            heights[nearest + 1],
            1e-11,
        )
        _, profile, slope = self._seen(points, along, height)
        return profile, np.where(falls.any(axis=0), slope, np.nan)

    def _fitted(self, stretch: _Stretch, first: float = 0.0, last: float = 1.0) -> Trace:
        """A polynomial through exact points, which is far quicker to evaluate."""
        profile, _ = self._touching(*stretch(first + (last - first) * (_NODES + 1) / 2))
        series = chebyshev.chebtrim(chebyshev.chebfit(_NODES, profile, len(_NODES) - 1), 1e-9)
        return Trace(lambda fraction: np.asarray(chebyshev.chebval(2 * fraction - 1, series)))

    def _reached(self, stretch: _Stretch) -> list[Trace]:
        """For the longest run of the stretch that a tool can finish; none if there is none."""
        profile, slope = self._touching(*stretch(_STEPS))
        # Where the profile runs back on itself, one part of the tool cuts what another should.
        onward = (np.diff(profile) * np.exp(-1j * np.nan_to_num(slope[1:]))).real > 0
        sound = onward & np.isfinite(slope[:-1] + slope[1:])
        runs = np.flatnonzero(np.diff(np.concatenate([[False], sound, [False]]))).reshape(-1, 2)
        return [self._fitted(stretch, *_STEPS[max(runs, key=np.ptp)])] if len(runs) else []

    def tool_for(self, piece: Piece) -> list[Trace]:
        return self._reached(lambda fraction: (piece.at(fraction), tangents(piece, fraction)))

    def tool_between(self, before: Piece, after: Piece) -> list[Trace]:
        """A corner of the tooth is touched at each of its tangents by another point of the tool."""
        first, last = tangents(before, np.ones(1)), tangents(after, np.zeros(1))
        turn, corner = float(np.angle(last / first)[0]), ends(after)[0]
        if turn < _LEAST_CORNER:
            return []
        return self._reached(
            lambda fraction: (np.full(len(fraction), corner), first * np.exp(1j * turn * fraction))
        )
