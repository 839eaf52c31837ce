"""The involute flank of one lobe: an external wheel's tooth, or a ring's tooth space."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass

import numpy as np

from GearToolsWB.core.geometry.arrays import Alike, Array, Numbers
from GearToolsWB.core.geometry.degrees import inverse_involute, involute, tan
from GearToolsWB.core.geometry.solvers import solve


@dataclass(frozen=True)
class Involute:
    """The flank on the +Y side of a lobe centered on +X. Angles about the axis are in radians.

    A point's roll is the tangent of its pressure angle. Methods take numbers or arrays.
    """

    base_radius: float
    base_half_angle: float

    @classmethod
    def through(cls, diameter: float, thickness: float, pressure_angle: float) -> Involute:
        """The flank of a lobe that has this arc thickness and pressure angle on `diameter`."""
        base_radius = diameter / 2 * math.cos(math.radians(pressure_angle))
        return cls(base_radius, thickness / diameter + involute(pressure_angle))

    def roll(self, radius: Alike) -> Alike:
        return np.sqrt(np.maximum((radius / self.base_radius) ** 2 - 1, 0.0))

    def radius(self, roll: Alike) -> Alike:
        return self.base_radius * np.hypot(1.0, roll)

    def curvature_radius(self, radius: float) -> float:
        """Also the distance along the line of action from the base circle."""
        return float(self.base_radius * self.roll(radius))

    def half_angle(self, radius: Alike) -> Alike:
        roll = self.roll(radius)
        return self.base_half_angle - roll + np.arctan(roll)

    def point(self, roll: Numbers, thinning: Numbers = 0.0) -> Array:
        """`thinning` is taken off the lobe along the flank's normal."""
        angle = self.base_half_angle - roll - thinning / self.base_radius
        return self.base_radius * (1 + 1j * roll) * np.exp(1j * angle)

    def normal(self, roll: Numbers) -> Array:
        """The unit normal, out of the lobe."""
        return 1j * np.exp(1j * (self.base_half_angle - roll))

    def radius_at_half_angle(self, half_angle: float) -> float:
        """Where the lobe has narrowed to `half_angle`; the base radius if it is never as wide."""
        narrowing = max(self.base_half_angle - half_angle, 0.0)
        return float(self.radius(tan(inverse_involute(narrowing))))

    def rounding(self, outer_radius: float, radius: float) -> tuple[complex, float]:
        """Center of a `radius` between flank and outer circle, and the roll where it touches."""
        center_roll = float(self.roll(outer_radius - radius))
        return complex(self.point(center_roll, radius)), center_roll + radius / self.base_radius

    def largest_rounding(self, outer_radius: float) -> float:
        """The radius that rounds the lobe's outer end fully; 0 where it is pointed."""

        def land_angle(radius: float) -> float:
            return cmath.phase(self.rounding(outer_radius, radius)[0])

        deepest = outer_radius - self.base_radius
        if deepest <= 0 or self.half_angle(outer_radius) <= 0:
            return 0.0
        return deepest if land_angle(deepest) >= 0 else solve(land_angle, 0, deepest)
