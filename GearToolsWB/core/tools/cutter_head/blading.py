"""The blades of a cutter head: their relief, their size and their number."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from GearToolsWB.core.geometry.arrays import Array, Numbers
from GearToolsWB.core.geometry.degrees import atan, tan
from GearToolsWB.core.geometry.rounding import round_down, round_up
from GearToolsWB.core.geometry.splines import in_space
from GearToolsWB.core.model.design import automatic, figure
from GearToolsWB.core.model.units import DEGREE, MILLIMETER
from GearToolsWB.core.parts.arched import spec as specs
from GearToolsWB.core.tools.cutter_head import limits
from GearToolsWB.core.tools.cutter_head.setting import Setting
from GearToolsWB.core.tools.cutter_head.spec import BLADES, CutterHeadSpec

# In degrees; a rule of thumb for form-relieved cutters.
LEAST_SIDE_RELIEF = 1.5


@dataclass(frozen=True)
class Blading:
    spec: CutterHeadSpec
    setting: Setting

    def _side_reliefs(self, relief_angle: float) -> Array:
        """Square to the edge along the flank, less what the blank's motion takes of it."""
        steps = np.linspace(0, 1, 17)
        flank = self.setting.blade.flank_piece
        points = flank.at(steps[:-1])
        along = flank.at(steps[:-1] + 1e-4) - points
        along /= abs(along)
        slant = tan(self.setting.cutting_arc / 2)
        lost: Numbers = slant * along.real if self.setting.planetary else 0.0
        if self.setting.method == specs.CORRECTED:
            pitch_radius = self.setting.wheel.reference_diameter / 2
            lost = slant * abs(((points - pitch_radius) / along).real) / pitch_radius
        outermost = (
            1.0
            if self.setting.planetary
            else self.setting.head_radius / (self.setting.head_radius + points.imag)
        )
        return np.degrees(np.arctan(tan(relief_angle) * along.imag * outermost - lost))

    @automatic
    def relief_angle(self) -> float:
        sound = limits.LEAST_SIDE_RELIEF
        enough = (angle for angle in range(12, 25) if self._side_reliefs(angle).min() >= sound)
        return float(next(enough, 25))

    @figure("Least side relief", "αs", DEGREE, group=BLADES, decimals=2, headline=True)
    def side_relief_angle(self) -> float:
        """On the flanks, square to the edge, in the cut. It is least where they are steepest."""
        return float(self._side_reliefs(self.relief_angle).min())

    @automatic
    def blade_length(self) -> float:
        room = math.pi * self.setting.head_radius / (self.spec.blades or 6)
        length = min(5 * self.setting.module, room, self.setting.head_radius / 4)
        return max(round_down(length, self.setting.size_step / 10), 0.05)

    @cached_property
    def blade_arc(self) -> float:
        """Degrees from a rake face to the heel."""
        return math.degrees(self.blade_length / self.setting.head_radius)

    @figure("Relief drop", "K", MILLIMETER, group=BLADES)
    def relief_drop(self) -> float:
        """Along the axis, from the rake face to the heel."""
        return self.blade_length * tan(self.relief_angle)

    @cached_property
    def most_blades(self) -> int:
        """With room for the chips, and for the blank to follow each blade alone where it must."""
        pitch = 1.25 * self.blade_arc
        if self.setting.planetary:
            diagonal = math.hypot(self.blade_length, self.setting.blade_width)
            pitch = 1.1 * 2 * atan(1.25 * diagonal / 2 / self.setting.head_radius)
        if self.setting.method == specs.CORRECTED:
            pitch = 2 * self.setting.entry_angle + 1.5 * self.blade_arc
        return math.floor(360 / pitch)

    @automatic
    def blades(self) -> int:
        count = min(math.floor(120 / self.blade_arc), self.most_blades, 32)
        return max(count - count % 2, 1)

    @figure("Blade pitch", "τ", DEGREE, group=BLADES)
    def blade_pitch(self) -> float:
        """From one rake face to the next."""
        return 360 / self.blades

    @automatic
    def blade_height(self) -> float:
        return round_up(
            self.setting.profile_height + self.relief_drop + self.setting.module,
            self.setting.size_step,
        )

    @cached_property
    def blade_ring(self) -> tuple[float, float]:
        """The radii between which all blades stand."""
        reach = self.setting.blade.half_width
        if self.setting.planetary:
            reach = math.hypot(reach, self.blade_length)
        return self.setting.head_radius - reach, self.setting.head_radius + reach

    def relieved(self, edge: Array, behind: Numbers) -> Array:
        """The first blade's surface, that fraction of its length behind points of `profile`."""
        if self.setting.planetary:
            place = np.real(edge) + 1j * self.blade_length * behind
        else:
            place = np.real(edge) * np.exp(1j * math.radians(self.blade_arc) * behind)
        return in_space(place, np.imag(edge) + self.relief_drop * behind)

    def blade_motions(self, head_angle: float = 0.0) -> Array:
        """4 x 4 matrices that take the first blade to each, once the head has turned so far."""
        turns = np.exp(1j * np.radians(self.blade_pitch * np.arange(self.blades) - head_angle))
        motions = np.tile(np.eye(4), (self.blades, 1, 1))
        if self.setting.planetary:
            motions[:, :3, 3] = in_space(self.setting.head_radius * (turns - 1), 0.0)
        else:
            motions[:, :3, 0], motions[:, :3, 1] = in_space(turns, 0.0), in_space(1j * turns, 0.0)
        return motions
