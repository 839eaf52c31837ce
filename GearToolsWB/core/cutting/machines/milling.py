"""The milling machine with a dividing head. A stroke's position is its tooth's own angle."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from GearToolsWB.core.cutting.machines.edges import Edge
from GearToolsWB.core.cutting.machines.machine import Pose, RotaryMachine, flat, motion
from GearToolsWB.core.cutting.machines.setup import Setup, swivel_direction
from GearToolsWB.core.geometry.arrays import Array, Numbers
from GearToolsWB.core.geometry.degrees import cos, sin
from GearToolsWB.core.geometry.rounding import round_down
from GearToolsWB.core.geometry.splines import in_space
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.tools.form_cutter.design import FormCutter
from GearToolsWB.core.tools.form_cutter.disc import Disc
from GearToolsWB.core.tools.gashes.fluted import FlutedTeeth

_TURNS_SHOWN = 3
# In minutes: running back and indexing, for each space.
_INDEXING_TIME = 0.2


@dataclass(eq=False)
class Milling(RotaryMachine):
    tool: FormCutter
    generates = False
    usual_speed = 25.0

    def __post_init__(self) -> None:
        self.is_disc = self.has_swivel = isinstance(self.tool.mill, Disc)

    @cached_property
    def base_pitch(self) -> float:
        return self.tool.wheel.normal_base_pitch

    @cached_property
    def _flank_numbers(self) -> list[int]:
        """Of the involute and its relief in the side."""
        tool = self.tool
        last = len(tool.mill.side) - 1 - tool.space.past_flank
        relieved = tool.choice.member is None and tool.wheel.profile.relief
        return [max(last - 1, 0), last] if relieved else [last]

    @cached_property
    def _on_own_wheel(self) -> bool:
        return self.tool.wheel.geometry_key == self.work.geometry_key

    @cached_property
    def edge(self) -> Edge:
        """As reground, with its tip at z = 0 or on +X. An end mill's is there on both sides."""
        tool, teeth, regrind = self.tool, self.tool.mill.teeth, self.spec.regrind
        numbers, last = self._flank_numbers, len(tool.mill.side) - 1
        if isinstance(teeth, FlutedTeeth):
            side = Edge.along(
                tool.mill.profile,
                numbers,
                lambda at: teeth.reground_edge(at, regrind),
                tool.wheel.module,
            )
            turn = np.exp(-1j * np.angle(flat(side.parts[numbers[0]]).mean()))
            lowest = side.points[:, 2].min()
            parts = [in_space(flat(part) * turn, part[:, 2] - lowest) for part in side.parts]
            other = [part[::-1] * [-1, -1, 1] for part in reversed(parts)]
            return Edge(
                [*other, *parts],
                [*(last - one for one in numbers), *(last + 1 + one for one in numbers)],
            )
        tip = flat(teeth.reground_edge(np.array(tool.mill.tip_radius + 0j), regrind))

        def placed(profile: Array) -> Array:
            points = teeth.reground_edge(profile, regrind)
            return in_space(flat(points) * abs(tip) / tip, points[:, 2] - tool.mill.width / 2)

        flanks = [
            end for one in numbers for end in (last - one, len(tool.mill.profile) - 1 - last + one)
        ]
        return Edge.along(tool.mill.profile, flanks, placed, tool.wheel.module)

    @cached_property
    def tip_radius(self) -> float:
        return float(abs(flat(self.edge.points)).max())

    @cached_property
    def positions(self) -> Array:
        return 2 * math.pi * np.arange(self.tool.mill.gashes) / self.tool.mill.gashes

    @cached_property
    def depth(self) -> float:
        """On its own wheel as designed; on another, to that wheel's root."""
        nominal = self.tool.depth_of_cut if self._on_own_wheel else self.work.tooth_depth
        return nominal + self.spec.infeed

    @cached_property
    def swivel_angle(self) -> float:
        nominal = self.tool.choice.setting_angle if self._on_own_wheel else self.work.helix_angle
        return nominal + (self.spec.swivel_error or 0.0) * self.has_swivel

    @cached_property
    def head(self) -> Array:
        """Takes `edge` into the machine."""
        outward, angle = np.array([1.0, 0, 0]), self.swivel_angle
        across = np.array([0, cos(angle), -sin(angle)])
        first, axis = (-outward, across) if self.is_disc else (across, outward)
        distance = self.work.tip_diameter / 2 - self.depth + self.tip_radius * self.is_disc
        head = motion(shift=distance * outward)
        head[:3, :3] = np.column_stack([first, np.cross(axis, first), axis])
        return head

    @cached_property
    def usual_feed(self) -> float:
        share = 300 if self.is_disc else 100
        return round_down(min(0.1, self.tip_radius / share), 0.001) or 0.001

    @property
    def feed_period(self) -> float:
        return self.feed * self.tool.mill.gashes

    def place(self, points: Array, position: Numbers, travel: Numbers) -> tuple[Array, Array]:
        around = (flat(points) + self.eccentricity * np.exp(-1j * position)) * np.exp(1j * travel)
        placed = in_space(around, points[..., 2]) @ self.head[:3, :3].T + self.head[:3, 3]
        fed = self.feed_period * (travel - position) / (2 * math.pi)
        return flat(placed) * np.exp(-1j * self.twist * placed[..., 2]), placed[..., 2] + fed

    def strokes(self, positions: Array, height: float) -> Array:
        """Each twice: in a steep helical groove a disc's side touches at both of its angles."""
        near = super().strokes(positions, height)
        if not (self.is_disc and self.twist):
            return near
        far = self.place(self.edge.points, positions[:, None], self.deepest_travel(positions, -1))
        return np.concatenate([near, far[0]])

    def pose(self, share: float) -> Pose:
        height = self.span[1] - share * (self.span[1] - self.span[0])
        spin = -2 * math.pi * _TURNS_SHOWN * (share - 0.5)
        own = motion(spin, (0, 0, -self.tool.mill.width / 2 * self.is_disc))
        return Pose(-self.twist * height, motion(shift=(0, 0, height)) @ self.head @ own)

    def setup(self) -> Setup:
        helix, half_width = abs(self.swivel_angle), self.tool.mill.width / 2
        approach = overrun = half_width
        if self.is_disc:
            entering = math.sqrt(self.depth * max(2 * self.tip_radius - self.depth, 0))
            approach = entering * cos(helix) + half_width * sin(helix)
            # On a helix the flanks are finished ahead of the disc's middle, and behind it.
            overrun = approach if self.twist else self.feed_period
        spindle = self.speed / (2 * math.pi * self.tip_radius)
        rate = spindle * self.feed_period
        one = (self.span[1] - self.span[0] + approach + overrun) / rate + _INDEXING_TIME
        swivels = self.has_swivel and self.swivel_angle
        return Setup(
            swivel_angle=self.swivel_angle if self.has_swivel else None,
            swivel_direction=swivel_direction(self.swivel_angle) if swivels else None,
            center_distance=float(self.head[0, 3]) if self.is_disc else None,
            index_angle=360 / self.work.teeth,
            lead=self.work.lead,
            approach=approach,
            overrun=overrun,
            spindle_speed=spindle,
            feed_rate=rate,
            cutting_time=one * self.work.teeth * len(self.work.spans),
        )

    def verify(self) -> None:
        if self.work.outward < 0:
            text = Text(
                "This form cutter copies the space of an external wheel. Use a shaper cutter."
            )
            raise DesignError("internal-wheel", "wheel", text)
        super().verify()
        if self.feed_period > self.tip_radius / 2:
            text = Text("With this cutter the feed may be {most:.3g} mm a tooth at most.")
            raise DesignError(
                "feed", "feed", text.using(most=self.tip_radius / 2 / self.tool.mill.gashes)
            )
