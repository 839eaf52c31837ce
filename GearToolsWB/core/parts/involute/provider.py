"""Involute teeth as the work of a tool, in closed forms."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from GearToolsWB.core.geometry.arrays import Array, Numbers
from GearToolsWB.core.geometry.degrees import cos
from GearToolsWB.core.parts.work import Work

if TYPE_CHECKING:
    from GearToolsWB.core.parts.involute.teeth import Teeth


class InvoluteWork(Work):
    """Its flank is the plain involute, also where a fillet or a chamfer takes its place."""

    def __init__(
        self, wheel: Teeth, turn_at: Callable[[Array], Array], arch_radius: float = 0.0
    ) -> None:
        self._wheel, self._flank = wheel, wheel.flank
        super().__init__(
            wheel.outline, wheel.outward, wheel.module, wheel.pressure_angle,
            wheel.spec.helix_angle, wheel.root_diameter, wheel.form_diameter,
            wheel.tip_form_diameter, wheel.tip_diameter, wheel.blank_tip_diameter,
            wheel.profile.pointed, wheel.toothed_spans, turn_at, wheel.geometry_key,
            wheel.spec.crowning, arch_radius, wheel.active_root_diameter,
        )  # fmt: skip

    def lobe_half_angle(self, radii: Numbers) -> Array:
        return self._flank.half_angle(np.asarray(radii))

    def lever(self, radii: Numbers) -> Array:
        return np.asarray(self._flank.base_radius)

    def excess(self, radii: Array, half_angles: Array) -> Array:
        return super().excess(radii, half_angles) + self._wheel.profile.relief_at(radii)

    def gauge_points(self, first: float, last: float, count: int) -> tuple[Array, Array]:
        """By the length of roll, as ISO 1328-1 has it."""
        rolls = np.linspace(self._flank.roll(first), self._flank.roll(last), count)
        return self._flank.radius(rolls), rolls * self._flank.base_radius

    @property
    def lowest_flank_radius(self) -> float:
        return self._flank.base_radius

    @cached_property
    def mate_tip_path(self) -> Array | None:
        mesh = self._wheel.mate
        if mesh is None:
            return None
        mate, rolling = mesh.teeth, self._flank.base_radius / cos(mesh.working_pressure_angle)
        ratio, sense = self.teeth / mate.spec.teeth, -self.outward * mate.outward
        half_tooth = math.pi / mate.spec.teeth - mate.work.space_half_angle(rolling / ratio)
        backlash = self.space_half_angle(rolling) - half_tooth / ratio
        turns = np.linspace(-1, 1, 2001) * min(math.pi / 2, 8 / math.sqrt(self.teeth))
        corner = mate.profile.tip_half_angle + turns * ratio
        tip = sense * mate.tip_diameter / 2 * np.exp(1j * sense * corner)
        place = mate.outward * mesh.center_distance + tip
        return (place * np.exp(1j * (backlash - turns)))[abs(corner) < math.pi / 2]
