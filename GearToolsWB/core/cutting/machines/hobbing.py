"""The hobbing machine. A stroke's position is how far along the thread its tooth stands."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from GearToolsWB.core.cutting.machines.edges import Edge
from GearToolsWB.core.cutting.machines.machine import Pose, RotaryMachine, flat, motion
from GearToolsWB.core.cutting.machines.setup import Setup, swivel_direction
from GearToolsWB.core.geometry.arrays import Array, Numbers
from GearToolsWB.core.geometry.degrees import asin, atan, cos, sin, tan
from GearToolsWB.core.geometry.plane import Line, Trace
from GearToolsWB.core.geometry.rounding import round_down
from GearToolsWB.core.geometry.splines import in_space
from GearToolsWB.core.model.findings import Check, DesignError, Finding
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.tools.hob.design import Hob

_TURNS_SHOWN = 4


@dataclass(eq=False)
class Hobbing(RotaryMachine):
    tool: Hob
    has_swivel = True
    usual_speed = 40.0

    def __post_init__(self) -> None:
        self.teeth = self.tool.gashing.teeth
        self.phase_step = 2 * math.pi / self.tool.spec.starts
        self.stock, self.chamfers = self.tool.rack.stock, self.tool.rack.ramp_depth is not None
        # Turns of the wheel for one of the hob.
        self.ratio = self.tool.thread.hand_sign * self.tool.spec.starts / self.work.teeth

    @cached_property
    def base_pitch(self) -> float:
        return self.tool.rack.normal_pitch * cos(self.tool.rack.pressure_angle)

    @cached_property
    def _tip(self) -> Array:
        """The middle of the first tooth's tip, as reground."""
        return self.teeth.reground_edge(
            np.array(self.tool.tip_diameter / 2 + 0j), self.spec.regrind
        )

    @cached_property
    def tip_radius(self) -> float:
        return float(abs(flat(self._tip)))

    @cached_property
    def edge(self) -> Edge:
        """The first tooth's, with half the root on each side, screwed until its tip is on +X."""
        teeth = self.teeth
        middle = complex(teeth.foot.real, teeth.axial_pitch / 2)
        root = Line(teeth.foot, middle)
        pieces = list(teeth.profile)
        if abs(middle - teeth.foot) > self.work.tolerance:
            pieces = [root.mirrored(), *pieces, root]

        def placed(profile: Array) -> Array:
            points = teeth.reground_edge(profile, self.spec.regrind)
            turn = self.tip_radius / flat(self._tip)
            return in_space(flat(points) * turn, points[:, 2] - self._tip[2])

        flanks = [number for number, piece in enumerate(pieces) if isinstance(piece, Trace)]
        return Edge.along(pieces, flanks, placed, self.tool.module)

    @cached_property
    def _all_teeth(self) -> tuple[Array, Array]:
        """The turn and the rise of every tooth of every gash, from the first."""
        turns, rises = zip(*map(self.teeth.motions, range(self.teeth.gashes)))
        return np.concatenate(turns), np.concatenate(rises)

    @cached_property
    def _central(self) -> tuple[float, float]:
        """Those of the tooth in the middle, which is set on the line of centers."""
        turns, rises = self._all_teeth
        number = np.argmin(abs(rises - self.teeth.length / 2))
        return float(turns[number]), float(rises[number])

    @cached_property
    def positions(self) -> Array:
        """One thread cuts one space."""
        turns, rises = (each - own for each, own in zip(self._all_teeth, self._central))
        along = rises / self.teeth.screw_parameter
        tip, depth = self.work.blank_diameter / 2, self.work.tooth_depth + self.spec.infeed
        chord = math.sqrt(max(depth * (2 * tip - depth), 0)) / cos(self.swivel_angle)
        near = abs(rises) < chord + self.teeth.axial_pitch
        return np.sort(along[near & (np.cos(along - turns) > 1 - 1e-6)])

    @cached_property
    def helix_angle(self) -> float:
        """The wheel's, on the cylinder where its pitch is the hob's."""
        return asin(sin(self.work.helix_angle) * self.tool.module / self.work.module)

    @cached_property
    def swivel_angle(self) -> float:
        reference = self.tip_radius - self.tool.rack.addendum
        lead_angle = atan(self.teeth.screw_parameter / reference)
        return self.helix_angle - lead_angle + (self.spec.swivel_error or 0.0)

    @cached_property
    def center_distance(self) -> float:
        """The hob's tips reach the wheel's root circle."""
        return self.work.root_diameter / 2 + self.tip_radius - self.spec.infeed

    @cached_property
    def usual_feed(self) -> float:
        """For marks of about 2 µm, and deeper ones where stock is left."""
        depth = 1e-3 * (1.5 + self.work.module / 8) * min(self.work.module, 1) + self.stock / 20
        feed = math.sqrt(4 * self.tool.tip_diameter * depth / sin(self.tool.rack.pressure_angle))
        return round_down(feed * cos(self.helix_angle), 0.1 if feed > 1 else 0.01)

    @property
    def feed_period(self) -> float:
        return self.feed

    @property
    def mark_positions(self) -> float:
        return abs(self.twist * self.feed / self.ratio) + self.feed / 2 / self.tip_radius

    def place(self, points: Array, position: Numbers, travel: Numbers) -> tuple[Array, Array]:
        spin = np.exp(1j * travel)
        around = flat(points) * spin + self.eccentricity * np.exp(-1j * position) * spin
        along = points[..., 2] + self.teeth.screw_parameter * position
        cosine, sine = cos(self.swivel_angle), sin(self.swivel_angle)
        height = around.imag * cosine - along * sine
        level = self.center_distance - around.real + 1j * (around.imag * sine + along * cosine)
        indexed = self.ratio * (position - travel)
        # The differential makes the feed a screw along the helix, so it changes the height alone.
        fed = -self.feed * self.tool.thread.hand_sign * indexed / (2 * math.pi)
        return level * np.exp(-1j * (indexed + self.twist * height)), height + fed

    def tool_motion(self, spin: float, height: float) -> Array:
        """Takes the hob's solid into the machine, turned by `spin` from the central position."""
        cosine, sine = cos(self.swivel_angle), sin(self.swivel_angle)
        head = motion(shift=(self.center_distance, 0, height))
        head[:3, :3] = [[-1, 0, 0], [0, sine, cosine], [0, cosine, -sine]]
        turn, rise = self._central
        return head @ motion(spin - turn, (0, 0, -rise))

    def pose(self, share: float) -> Pose:
        spin = -2 * math.pi * _TURNS_SHOWN * (share - 0.5)
        height = self.span[1] - share * (self.span[1] - self.span[0])
        return Pose(-self.ratio * spin - self.twist * height, self.tool_motion(spin, height))

    @cached_property
    def approach(self) -> float:
        """How far from the face the hob's center is when its tips first touch the blank."""
        tip, swivel = self.work.blank_diameter / 2, self.swivel_angle
        length = min(self.teeth.length / 2, tip / cos(swivel) + self.tip_radius)
        along = np.linspace(-length, length, 201)[:, None]
        deepest = math.acos(max(min((self.center_distance - tip) / self.tip_radius, 1), -1))
        around = self.tip_radius * np.exp(1j * deepest * np.linspace(-1, 1, 801))
        across = around.imag * sin(swivel) + along * cos(swivel)
        heights = around.imag * cos(swivel) - along * sin(swivel)
        return float(
            heights[np.hypot(self.center_distance - around.real, across) <= tip].max(initial=0)
        )

    @cached_property
    def needed_length(self) -> float:
        return (
            self.tool.length.length_in(self.work, self.swivel_angle)
            + 2 * self.tool.thread.axial_pitch
        )

    def setup(self) -> Setup:
        work, hob, starts = self.work, self.tool, self.tool.spec.starts
        reach = max(work.tooth_depth - work.dedendum, work.dedendum) / tan(hob.rack.pressure_angle)
        overrun = reach * abs(sin(self.swivel_angle)) + self.feed
        spindle = self.speed / (2 * math.pi * self.tip_radius)
        table = spindle * starts / work.teeth
        travel = self.span[1] - self.span[0] + self.approach + overrun
        spare = (
            hob.length.cutting_length + min(0.5, hob.thread.axial_pitch / 2) - self.needed_length
        )
        return Setup(
            swivel_angle=self.swivel_angle,
            swivel_direction=swivel_direction(self.swivel_angle),
            center_distance=self.center_distance,
            index_ratio=work.teeth / starts,
            lead=work.lead,
            differential=self.twist * self.feed * 180 / math.pi if self.twist else None,
            approach=self.approach,
            overrun=overrun,
            shift_step=hob.thread.axial_pitch,
            shift_steps=max(math.floor(spare / hob.thread.axial_pitch), 0),
            spindle_speed=spindle,
            feed_rate=self.feed * table,
            cutting_time=len(work.spans) * travel / (self.feed * table),
        )

    def verify(self) -> None:
        if self.work.outward < 0:
            text = Text("A hob cannot reach the teeth of a ring. Use a shaper cutter.")
            raise DesignError("internal-wheel", "wheel", text)
        super().verify()
        if abs(sin(self.work.helix_angle)) * self.tool.module > 0.95 * self.work.module:
            text = Text("No swivel lets this hob roll on so steep a helix.")
            raise DesignError("helix", "tool", text)
        if self.feed > self.tip_radius / 2:
            text = Text("With this hob the feed may be {most:.3g} mm at most.")
            raise DesignError("feed", "feed", text.using(most=self.tip_radius / 2))

    def review(self) -> Iterator[Check | Finding]:
        yield from super().review()
        yield self.tool.length.check_for(self.work, self.swivel_angle, "tool")
