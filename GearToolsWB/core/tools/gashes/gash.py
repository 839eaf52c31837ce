"""One gash, and the cam that relieves the teeth between two."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from GearToolsWB.core.geometry.arrays import Array, Numbers
from GearToolsWB.core.geometry.plane import Arc, Line, ends
from GearToolsWB.core.geometry.rounding import round_to

# A quarter more than the least side relief leaves room for rounding the cam.
RELIEF_MARGIN = 1.25


def stock_cam(drop: float) -> float:
    """Cams come in half millimeters under 5 mm, and in whole ones above."""
    return max(round_to(drop, 0.1 if drop < 1 else 0.5 if drop < 5 else 1.0), 0.1)


@dataclass(frozen=True)
class Gash:
    """The cross-section of one gash, with the tip of its rake face on +X. Angles in degrees."""

    outer_radius: float
    depth: float
    root_radius: float
    angle: float
    rake_angle: float

    @cached_property
    def _inward(self) -> complex:
        return -cmath.exp(-1j * math.radians(self.rake_angle))

    @cached_property
    def _face_length(self) -> float:
        """From the tip to the root radius; 0 where the face passes the bottom by."""
        beside_tip = (self.outer_radius + 1j * self._inward * self.root_radius) / self._inward
        square = (self.outer_radius - self.depth + self.root_radius) ** 2 - beside_tip.imag**2
        return max(-beside_tip.real - math.sqrt(square), 0.0) if square > 0 else 0.0

    @cached_property
    def face(self) -> Line:
        return Line(
            complex(self.outer_radius), self.outer_radius + self._face_length * self._inward
        )

    @cached_property
    def bottom(self) -> Arc:
        start = cmath.phase(-1j * self._inward)
        center = self.face.end + 1j * self._inward * self.root_radius
        return Arc(center, self.root_radius, start, start + math.radians(180 - self.angle))

    @cached_property
    def back(self) -> Line:
        """The back of the tooth ahead, from the root radius to past the outer circle."""
        start = ends(self.bottom)[1]
        outward = -self._inward * cmath.exp(-1j * math.radians(self.angle))
        return Line(start, start + outward * self.depth * 1.2)

    @staticmethod
    def _lag_on(line: Line, radius: Numbers) -> Array:
        """`line` runs outward."""
        outward = (line.end - line.start) / abs(line.end - line.start)
        beside = (line.start / outward).imag
        return cmath.phase(outward) + np.arcsin(np.clip(beside / radius, -1, 1))

    def face_lag(self, radius: Numbers) -> Array:
        return self._lag_on(Line(self.face.start + self._inward, self.face.start), radius)

    def back_lag(self, radius: Numbers) -> Array:
        return self._lag_on(self.back, radius)

    def last_radius_on_back(self, fall: float) -> float:
        """Under this, a spiral that loses `fall` in a radian draws away from the back's line."""
        along = self.back.end - self.back.start
        beside = (self.back.start / along).imag * abs(along)
        return math.sqrt(beside**2 / 2 + math.hypot(beside**2 / 2, max(beside, 0.0) * fall)) + 1e-9
