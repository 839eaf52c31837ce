"""The one interface between a tool and its work.

Angles about the axis are in radians. A lobe is a tooth of an external part, or a space of a ring.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

import numpy as np

from GearToolsWB.core.geometry.arrays import Array, Numbers
from GearToolsWB.core.geometry.degrees import cos, tan
from GearToolsWB.core.geometry.plane import Outline, points_along
from GearToolsWB.core.geometry.rounding import model_tolerance
from GearToolsWB.core.parts.bores.blank import CylindricalBlank

_FLANK_STEPS = np.linspace(0, 1, 801)
# A tangent that climbs less than this belongs to a land.
_LEAST_CLIMB = 1e-4


@dataclass(frozen=True, eq=False)
class Work:
    """Teeth of any profile. A provider that has closed forms for the methods overrides them."""

    # One pitch of the section at z = 0, with a lobe on +X. Corners lie where its pieces join.
    outline: Outline
    # The sense, along the radius, from root to tip: 1, or -1 for a ring.
    outward: int
    # On the rolling cylinder: the normal pitch over pi, and two angles in degrees.
    module: float
    pressure_angle: float
    helix_angle: float
    root_diameter: float
    # Between these two lies the flank that counts.
    form_diameter: float
    tip_form_diameter: float
    tip_diameter: float
    # Before cutting. It is not the tip diameter where the teeth come to a point.
    blank_diameter: float
    pointed: bool
    # The ranges of z that are cut in one setting each: the face, or a herringbone's halves.
    spans: Sequence[tuple[float, float]]
    # Heights -> the angles by which the sections there are turned.
    turn_at: Callable[[Array], Array]
    # Equal for two parts with the same solid.
    geometry_key: Hashable
    # Taken off each flank at both ends of a span.
    crowning: float = 0.0
    # Of arched teeth; negative where their ends lie clockwise from their middles.
    arch_radius: float = 0.0
    # How far toward the root a mate touches the flank, if there is one.
    active_root_diameter: float | None = None

    @property
    def teeth(self) -> int:
        return self.outline.repeats

    @property
    def face_width(self) -> float:
        return self.spans[-1][1]

    @property
    def herringbone(self) -> bool:
        return len(self.spans) > 1

    @cached_property
    def tolerance(self) -> float:
        return model_tolerance(self.module)

    @cached_property
    def rolling_radius(self) -> float:
        return self.module / cos(self.helix_angle) * self.teeth / 2

    @cached_property
    def tooth_depth(self) -> float:
        return abs(self.tip_diameter - self.root_diameter) / 2

    @property
    def normal_base_pitch(self) -> float:
        """A tool rolls on these teeth if it has the same."""
        return math.pi * self.module * cos(self.pressure_angle)

    @property
    def dedendum(self) -> float:
        return self.outward * (self.rolling_radius - self.root_diameter / 2)

    @cached_property
    def twist(self) -> float:
        """By which the helix turns the section per millimeter along the axis."""
        return tan(self.helix_angle) / self.rolling_radius

    @property
    def lead(self) -> float | None:
        return 2 * math.pi / abs(self.twist) if abs(self.helix_angle) > 1e-9 else None

    @property
    def space_angle(self) -> float:
        """Of the middle of the first space."""
        return math.pi / self.teeth if self.outward > 0 else 0.0

    @cached_property
    def _side(self) -> tuple[Array, Array]:
        """Points and unit tangents of the lobe's +Y side, outward."""
        points, along = points_along(self.outline.pieces, _FLANK_STEPS)
        kept = (points.imag > 0) & (abs((along / points).real * abs(points)) > _LEAST_CLIMB)
        order = np.argsort(abs(points[kept]))
        return points[kept][order], along[kept][order]

    def lobe_half_angle(self, radii: Numbers) -> Array:
        return np.asarray(np.interp(radii, abs(self._side[0]), np.angle(self._side[0])))

    def space_half_angle(self, radii: Numbers) -> Array:
        lobe = self.lobe_half_angle(radii)
        return lobe if self.outward < 0 else math.pi / self.teeth - lobe

    def lever(self, radii: Numbers) -> Array:
        """From the axis to the flank's normal. It turns an angle into a length along that."""
        points, along = self._side
        return np.asarray(np.interp(radii, abs(points), abs((points / along).real)))

    def to_normal(self, radii: Numbers) -> Array:
        """Turns a length along the transverse normal into one square to the flank."""
        return 1 / np.hypot(1.0, self.twist * self.lever(radii))

    def excess(self, radii: Array, half_angles: Array) -> Array:
        """The metal that a space of these half angles leaves, along the transverse normal."""
        return self.lever(radii) * (self.space_half_angle(radii) - half_angles)

    def gauge_points(self, first: float, last: float, count: int) -> tuple[Array, Array]:
        """Radii in equal steps of a profile chart, and their places on its axis."""
        radii = np.linspace(first, last, count)
        return radii, radii

    @property
    def lowest_flank_radius(self) -> float:
        """A finishing tool's flank goes no nearer to the axis."""
        return 0.0

    @property
    def mate_tip_path(self) -> Array | None:
        """Where the corner of a mate's tip goes, in a space on +X whose +Y flank it touches."""
        return None


class Workpiece(Protocol):
    """A design whose teeth a tool can be tried on."""

    @property
    def work(self) -> Work: ...

    @property
    def blank(self) -> CylindricalBlank: ...
