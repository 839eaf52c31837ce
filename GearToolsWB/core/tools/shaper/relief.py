"""The relieved flank whose raked edge, seen along the stroke, is the involute that is wanted."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.involute import Involute
from GearToolsWB.core.tools.shaper.teeth import Flank, RakeFace

# Of the correction's polynomial. A first power would bend the flank sharply on its base cylinder.
_POWERS = np.array([7, 6, 5, 4, 3, 2, 0])


@dataclass(frozen=True)
class Relief:
    """Angles are in radians, and `side` is 1 for the flank toward +Y, or -1."""

    # Of the new cutter.
    wanted: Involute
    face: RakeFace
    # Of the guide.
    twist: float
    # Per millimeter that is ground off: how far `wanted` turns back, and the tips' radius falls.
    thinning: float
    tip_relief: float
    life: float
    # Where the edge stays on `wanted` from new to worn.
    touching_radius: float

    def _heights(self, side: int, radii: Array, ground: float) -> Array:
        """Where the wanted edge lies, once that much is ground off."""
        angles = side * (self.wanted.half_angle(radii) - self.thinning * ground)
        worn = replace(self.face, tip_radius=self.face.tip_radius - self.tip_relief * ground)
        return ground + worn.meet(lambda z: radii * np.exp(1j * (angles + self.twist * z)))[:, 2]

    def _side_twist(self, side: int) -> float:
        radius = np.array([self.touching_radius])
        climbed = self._heights(side, radius, self.life) - self._heights(side, radius, 0.0)
        return self.thinning * self.life / float(climbed[0])

    def involute_flank(self, side: int, extra_tangent: float) -> Flank:
        """`extra_tangent` is added to the tangent of the pressure angle that makes it touch."""
        radius, side_twist = self.touching_radius, self._side_twist(side)
        radii = radius * np.array([1.0, 1 - 1e-5, 1 + 1e-5])
        new, middle = (self._heights(side, radii, ground) for ground in (0.0, self.life / 2))
        climb = (middle[2] - middle[1]) / (radii[2] - radii[1])
        tangent = float(self.wanted.roll(radius)) - radius * side_twist * climb + extra_tangent
        half_angle = float(self.wanted.half_angle(radius)) + side_twist * new[0]
        section = Involute(
            radius / math.hypot(1, tangent), float(half_angle + tangent - math.atan(tangent))
        )
        return Flank(side, section, self.twist - side * side_twist)

    def corrected_flank(self, side: int) -> Flank:
        """The helicoid through the whole wanted edge of mid-life."""
        side_twist, ground = self._side_twist(side), self.life / 2
        rolls = np.linspace(0, 1.05 * self.wanted.roll(self.face.tip_radius), 25)
        heights = self._heights(side, self.wanted.radius(rolls), ground)
        added = side_twist * heights - self.thinning * ground
        correction = np.zeros(_POWERS[0] + 1)
        correction[-1 - _POWERS] = np.linalg.lstsq(rolls[:, None] ** _POWERS, added, rcond=None)[0]
        return Flank(side, self.wanted, self.twist - side * side_twist, tuple(correction.tolist()))
