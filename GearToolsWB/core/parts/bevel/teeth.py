"""The teeth of one straight bevel wheel. Angles here are in radians.

A place in the axial section is its distance from the apex along the axis + i * its radius.
"""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from GearToolsWB.core.geometry.arrays import Array, Numbers
from GearToolsWB.core.geometry.rounding import model_tolerance
from GearToolsWB.core.geometry.solvers import last_true
from GearToolsWB.core.parts.bevel.spherical import (
    Rounding,
    SphericalInvolute,
    SphericalRoot,
    generated_root,
    generating_flank,
)

# In modules: the narrowest land, on a tip or in a root, that is modeled.
LEAST_LAND = 0.01


@dataclass(frozen=True)
class BevelTeeth:
    """Lengths are those at the outer end. `inset` runs from there along the pitch cone."""

    module: float
    count: int
    pitch_angle: float
    pressure_angle: float
    face_width: float
    addendum: float
    dedendum: float
    # Between the tip cone and the pitch cone.
    addendum_angle: float
    thickness: float
    root_radius: float

    @cached_property
    def tolerance(self) -> float:
        return model_tolerance(self.module)

    @cached_property
    def cone_distance(self) -> float:
        return self.module * self.count / 2 / math.sin(self.pitch_angle)

    @cached_property
    def dedendum_angle(self) -> float:
        return math.atan(self.dedendum / self.cone_distance)

    @cached_property
    def root_angle(self) -> float:
        return self.pitch_angle - self.dedendum_angle

    @cached_property
    def flank(self) -> SphericalInvolute:
        half_angle = self.thickness / (self.module * self.count)
        return SphericalInvolute(self.pitch_angle, self.pressure_angle, half_angle)

    def tool_tip(self, radius: float) -> Rounding:
        flank = generating_flank(self.flank)
        return Rounding(flank, self.dedendum_angle, radius / self.cone_distance)

    def tool_land(self, radius: float) -> float:
        """The width of the tool's tip between two roundings of this radius."""
        tip = self.tool_tip(radius)
        pitch_radius = self.cone_distance * math.sin(tip.flank.pitch_angle)
        return math.pi * self.module - 2 * tip.azimuth * pitch_radius

    def largest_root_radius(self, wanted: float) -> float:
        def fits(radius: float) -> bool:
            return self.tool_land(radius) >= LEAST_LAND * self.module

        return wanted if fits(wanted) else last_true(fits, 0.0, wanted, 16)

    @cached_property
    def root(self) -> SphericalRoot:
        root = generated_root(self.flank, self.tool_tip(self.root_radius))
        polar, azimuth = root.fillet(np.array([0.0, 1.0]))
        length = math.hypot(np.ptp(polar), np.ptp(azimuth) * math.sin(self.root_angle))
        if length * self.cone_distance > 5 * self.tolerance:
            return root
        roll = float(self.flank.roll(self.root_angle))
        corner = self.root_angle, self.flank.azimuth(roll)
        return SphericalRoot(lambda at: (corner[0] + 0 * at, corner[1] + 0 * at), roll, sharp=True)

    def place(self, polar: Numbers, inset: Numbers = 0.0) -> Array:
        """Where a direction meets the back cone, or a cone parallel to it."""
        return (self.cone_distance - inset) / np.cos(polar - self.pitch_angle) * np.exp(1j * polar)

    def tip_polar(self, inset: Numbers = 0.0) -> Array:
        height = self.addendum - inset * math.tan(self.addendum_angle)
        return self.pitch_angle + np.arctan(height / (self.cone_distance - inset))

    def tip_roll(self, inset: Numbers = 0.0) -> Array:
        return self.flank.roll(self.tip_polar(inset))

    def tip_corner(self, inset: float = 0.0) -> complex:
        return complex(self.place(self.tip_polar(inset), inset))

    def root_corner(self, inset: float = 0.0) -> complex:
        return complex(self.place(self.root_angle, inset))

    @cached_property
    def under_root(self) -> complex:
        """The unit step down the back cone."""
        return -1j * cmath.exp(1j * self.pitch_angle)

    @cached_property
    def tip_thickness(self) -> float:
        return 2 * float(self.flank.azimuth(self.tip_roll())) * self.tip_corner().imag

    def involute(self, fraction: Array, inset: Numbers = 0.0) -> tuple[Array, Array]:
        """Directions from the form cone to the tip."""
        roll = self.root.form_roll + (self.tip_roll(inset) - self.root.form_roll) * fraction
        return self.flank.polar(roll), self.flank.azimuth(roll)

    def side(self, count: int = 24) -> tuple[Array, Array]:
        """Directions along the whole +Y side at the outer end, from root to tip."""
        steps = np.linspace(0, 1, count)
        polar, azimuth = np.hstack([self.root.fillet(steps), self.involute(steps[1:])])
        return polar, azimuth
