"""Outlines that every ray from the axis crosses once, as a radius at each angle."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.plane import Outline


@dataclass(frozen=True)
class Star:
    """One period of a counterclockwise polygon. It may end short, with nothing beyond."""

    points: Array
    repeats: int

    @classmethod
    def of(cls, outline: Outline, tolerance: float) -> Star:
        return cls(outline.points(tolerance, [0]), outline.repeats)

    @cached_property
    def angles(self) -> Array:
        return np.maximum.accumulate(np.unwrap(np.angle(self.points)))

    def thinned(self, least: float) -> Star:
        """Without the points that are nearer than `least` to the next."""
        points = self.points[np.append(abs(np.diff(self.points)) > least, True)]
        return Star(np.append(self.points[0], points[1:]), self.repeats)

    def corner_angles(self) -> Array:
        return np.add.outer(
            2 * math.pi * np.arange(self.repeats) / self.repeats, self.angles
        ).ravel()

    def radii(self, angles: Array) -> Array:
        own = self.angles[0] + (angles - self.angles[0]) % (2 * math.pi / self.repeats)
        after = np.clip(np.searchsorted(self.angles, own), 1, len(self.points) - 1)
        ray = np.exp(-1j * own)
        start, end = self.points[after - 1] * ray, self.points[after] * ray
        rise = (end - start).imag
        share = np.clip(-start.imag / np.where(rise > 1e-14, rise, np.inf), 0, 1)
        return np.where(own <= self.angles[-1] + 1e-9, (start + share * (end - start)).real, 0.0)
