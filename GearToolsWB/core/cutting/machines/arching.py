"""The machine for arched teeth. A stroke's position is how far the blank has rolled."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from GearToolsWB.core.cutting.machines.edges import Edge
from GearToolsWB.core.cutting.machines.machine import Machine, Pose, flat, motion
from GearToolsWB.core.cutting.machines.setup import Setup
from GearToolsWB.core.geometry.arrays import Array, Numbers
from GearToolsWB.core.geometry.degrees import tan
from GearToolsWB.core.geometry.rounding import round_down
from GearToolsWB.core.model.findings import Check, DesignError, Finding, warning
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.parts.arched.spec import CORRECTED
from GearToolsWB.core.tools.cutter_head.design import CutterHead

_SECTIONS = 7
# In minutes: running back and indexing, for each space.
_INDEXING_TIME = 0.1


@dataclass(eq=False)
class Arching(Machine):
    tool: CutterHead
    arched = True

    def __post_init__(self) -> None:
        self.generates = not self.tool.wheel.form_cut
        self.pitch_radius = self.work.rolling_radius
        self.sense = 1 if self.work.arch_radius > 0 else -1

    @cached_property
    def base_pitch(self) -> float:
        return self.tool.wheel.normal_base_pitch

    @cached_property
    def edge(self) -> Edge:
        """As reground, and set forward by what that took off its height."""
        tool, behind = self.tool, self.spec.regrind / 2

        def placed(profile: Array) -> Array:
            return tool.blading.relieved(profile, behind) - [
                0,
                0,
                tool.blading.relief_drop * behind,
            ]

        profile, blade = tool.setting.profile, tool.setting.blade
        first = range(blade.has_ramp, blade.has_ramp + blade.has_relief + 1)
        flanks = [*first, *(len(profile) - 1 - number for number in reversed(first))]
        return Edge.along(profile, flanks, placed, tool.setting.module)

    @cached_property
    def _radii(self) -> Array:
        """Of the edge's points on the head. With runout, another blade stands out on each side."""
        points = self.edge.points
        radii = points[:, 0] if self.tool.setting.planetary else abs(flat(points))
        aside = (radii - self.tool.setting.head_radius) / (self.tool.setting.module / 20)
        return radii + self.spec.runout / 2 * np.clip(aside, -1, 1)

    @cached_property
    def heights(self) -> Array:
        return self.work.face_width * (1 - np.cos(np.linspace(0, math.pi, _SECTIONS))) / 2

    @cached_property
    def center_distance(self) -> float:
        """From the plane of the blades' tips to the wheel's axis."""
        deeper = (self.tool.wheel.root_diameter - self.work.root_diameter) / 2
        return self.tool.setting.axis_distance - deeper - self.spec.infeed

    @cached_property
    def usual_feed(self) -> float:
        if self.generates:
            return round_down(0.12 * min(math.sqrt(self.work.module), self.work.module), 0.01)
        return self.tool.program.infeed or min(max(0.02 * self.work.module, 0.01), 0.15)

    def _arch(self, offset: float, radius: Numbers) -> Array:
        """The cosine of the head's angle when a point at `radius` is that far off the mid-plane."""
        return np.sqrt(1 - (offset / radius) ** 2)

    @cached_property
    def positions(self) -> Array:
        if not self.generates:
            return np.zeros(1)
        tip, radius = self.work.blank_diameter / 2, self.tool.setting.head_radius
        chord = math.sqrt(max(tip**2 - self.center_distance**2, 0))
        arch = radius * (
            1 - self._arch(self.work.face_width / 2, radius - self.tool.setting.blade_width / 2)
        )
        count = math.ceil((chord + self.tool.setting.blade_width + arch) / self.feed)
        return self.feed * np.arange(-count, count + 1)

    def _blank(self, cosine: Numbers, roll: Numbers) -> tuple[Numbers, Numbers]:
        """Its travel toward +Y and its turn, at that cosine of the head's angle."""
        if self.tool.setting.method != CORRECTED:
            return roll, -roll / self.pitch_radius
        travel = self.sense * np.minimum(
            self.tool.setting.head_radius * (1 - cosine), self.pitch_radius
        )
        return travel + roll, -np.arcsin(travel / self.pitch_radius)

    def strokes(self, positions: Array, height: float) -> Array:
        radius, offset = self.tool.setting.head_radius, height - self.work.face_width / 2
        carrier = radius if self.tool.setting.planetary else self._radii
        cosine = self._arch(offset, carrier)
        sideways = self.sense * (radius - self._radii + carrier * (1 - cosine))
        travel, turn = self._blank(cosine, positions[:, None])
        placed = self.center_distance + self.edge.points[:, 2] + 1j * (sideways - travel)
        return placed * np.exp(-1j * (turn + self.turn_at(np.asarray(height))))

    def pose(self, share: float) -> Pose:
        """The blank's travel is shown as the head's, the other way."""
        tool, sense = self.tool, self.sense
        pitch = math.radians(tool.blading.blade_pitch)
        angle = pitch * (6 if self.generates else 2) * (share - 0.5)
        in_cut = (angle + pitch / 2) % pitch - pitch / 2
        reach = self.work.dedendum / tan(self.work.pressure_angle) if self.generates else 0.0
        roll = 2 * (share - 0.5) * reach
        travel, turn = self._blank(
            math.cos(min(abs(in_cut), math.radians(tool.setting.entry_angle))), roll
        )
        head = motion(
            shift=(
                self.center_distance,
                sense * tool.setting.head_radius - float(travel),
                self.work.face_width / 2,
            )
        )
        head[:3, :3] = [[0, 0, 1], [-sense, 0, 0], [0, -sense, 0]]
        if tool.setting.planetary:
            carried = tool.setting.head_radius * (np.exp(-1j * in_cut) - 1)
            return Pose(float(turn), head @ motion(shift=(carried.real, carried.imag, 0)))
        return Pose(float(turn), head @ motion(-angle))

    def setup(self) -> Setup:
        spindle = self.speed / (2 * math.pi * self.tool.setting.head_radius)
        travel = np.ptp(self.positions) if self.generates else self.work.tooth_depth
        rate = self.feed * self.tool.blading.blades * spindle
        return Setup(
            center_distance=self.center_distance,
            index_angle=360 / self.work.teeth,
            spindle_speed=spindle,
            feed_rate=rate,
            cutting_time=self.work.teeth * float(travel / rate + _INDEXING_TIME),
        )

    def verify(self) -> None:
        super().verify()
        if self.work.face_width > 1.98 * self._radii.min():
            raise DesignError(
                "small-head", "tool", Text("The head is too small for this face width.")
            )
        if self.generates and not self.work.tip_diameter / 1e6 <= self.feed <= self.work.module:
            text = Text("Make the roll per blade from {least:.3g} to {most:g} mm.")
            raise DesignError(
                "feed",
                "feed",
                text.using(least=self.work.tip_diameter / 1e6, most=self.work.module),
            )

    def review(self) -> Iterator[Check | Finding]:
        yield from super().review()
        if not math.isclose(self.tool.setting.head_radius, abs(self.work.arch_radius)):
            text = Text("The head's radius is {own:g} mm, and the wheel's arch has {wanted:g} mm.")
            yield warning(
                "other-arch",
                "tool",
                text.using(own=self.tool.setting.head_radius, wanted=abs(self.work.arch_radius)),
            )
