"""What an arched wheel sets of its cutter head: the cutting edge, and the machine's motion."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from GearToolsWB.core.geometry.arrays import Array, Numbers
from GearToolsWB.core.geometry.degrees import asin, tan
from GearToolsWB.core.geometry.plane import Line, Piece, Trace, ends, sample, with_mirror_image
from GearToolsWB.core.model.design import figure
from GearToolsWB.core.model.units import DEGREE, MILLIMETER
from GearToolsWB.core.parts.arched import spec as specs
from GearToolsWB.core.parts.arched.blades import Blade, StraightBlade
from GearToolsWB.core.parts.arched.generated import GeneratedCut
from GearToolsWB.core.parts.arched.wheel import ArchedWheel
from GearToolsWB.core.tools.cutter_head.spec import BLADES


@dataclass(frozen=True)
class Setting:
    wheel: ArchedWheel

    @cached_property
    def module(self) -> float:
        return self.wheel.module

    @cached_property
    def size_step(self) -> float:
        """To which automatic sizes are rounded."""
        return 1.0 if self.module >= 1 else 0.1

    @cached_property
    def method(self) -> str:
        return self.wheel.spec.method

    @cached_property
    def planetary(self) -> bool:
        """A true involute needs blades that go round without turning."""
        return self.method == specs.TRUE_INVOLUTE

    @cached_property
    def blade(self) -> Blade:
        return StraightBlade(self.wheel) if self.planetary else self.wheel.arch.cut.blade

    @cached_property
    def profile(self) -> list[Piece]:
        """The cutting edge as radius + i z, from its inner end round the tip to its outer end."""
        origin = self.head_radius - 1j * self.axis_distance

        def on_head(piece: Piece) -> Piece:
            if isinstance(piece, Line):
                return Line(*(origin + 1j * end.conjugate() for end in ends(piece)))
            return Trace(lambda fraction: origin + 1j * piece.at(fraction).conjugate())

        pieces = with_mirror_image(self.blade.pieces)
        if self.blade.has_tip:
            middle = len(pieces) // 2
            pieces[middle - 1 : middle + 1] = [self.blade.whole_tip]
        return [on_head(piece) for piece in pieces]

    @figure("Head radius", "R", MILLIMETER, group=BLADES, headline=True)
    def head_radius(self) -> float:
        """From the axis to the middle of the blades, as the wheel sets it."""
        return self.wheel.arch.head_radius

    @figure("Blade width", "W", MILLIMETER, group=BLADES, headline=True)
    def blade_width(self) -> float:
        """Across the shank, where the profile ends."""
        return 2 * self.blade.half_width

    @figure("Profile height", "h0", MILLIMETER, group=BLADES)
    def profile_height(self) -> float:
        """From the tips to where the profile ends, clear of the wheel."""
        return float(sample(self.profile, self.module / 100).imag.max())

    @figure("Width on the reference line", "s0", MILLIMETER, group=BLADES, decimals=4)
    def reference_width(self) -> float | None:
        """Of the blade, where it meets the wheel's reference circle at full depth."""
        wheel, radius = self.wheel, self.wheel.reference_diameter / 2
        if not wheel.form_diameter <= 2 * radius <= wheel.tip_diameter:
            return None
        return 2 * float(self._reference_point.imag)

    @figure("Height of the reference line", "ha0", MILLIMETER, group=BLADES, decimals=4)
    def reference_height(self) -> float | None:
        """From the tips to where that width is measured."""
        if self.reference_width is None:
            return None
        return float(self._reference_point.real) - self.axis_distance

    @property
    def _reference_point(self) -> complex:
        return complex(self.blade.flank(tan(self.wheel.pressure_angle) * self.wheel.form_cut))

    @figure("Flank angle", "α0", DEGREE, group=BLADES)
    def flank_angle(self) -> float | None:
        """Of straight blades, from the head's axis."""
        return None if self.wheel.form_cut else self.wheel.pressure_angle

    @figure("Tip radius", "ρa0", MILLIMETER, group=BLADES)
    def tip_radius(self) -> float | None:
        """At the corners of straight blades."""
        return None if self.wheel.form_cut else self.wheel.rack.tip_radius

    @figure("Tips to the wheel's axis", "A", MILLIMETER, group=BLADES, decimals=4)
    def axis_distance(self) -> float:
        """The setting at full depth, along the head's axis."""
        return self.blade.deepest

    @figure("Depth of cut", "t", MILLIMETER, group=BLADES, decimals=4, headline=True)
    def cutting_depth(self) -> float:
        """From touching the blank's tip circle to full depth."""
        return self.wheel.tip_diameter / 2 - self.axis_distance

    @figure("Arc of the cut", "2ψ", DEGREE, group=BLADES)
    def cutting_arc(self) -> float:
        """The angle that the head turns while one edge crosses the face."""
        inner = self.head_radius - self.blade.half_width * (not self.planetary)
        return 2 * asin(self.wheel.face_width / 2 / inner)

    @cached_property
    def entry_angle(self) -> float:
        """Degrees before the mid-plane at which an edge is still half a module off the face."""
        inner = self.head_radius - self.blade.half_width
        return asin(min((self.wheel.face_width + self.module) / 2 / inner, 1.0))

    @cached_property
    def roll_range(self) -> tuple[float, float]:
        """The blank's travel over which a space is generated; no travel for the form methods."""
        if self.wheel.form_cut:
            return 0.0, 0.0
        travels = GeneratedCut(self.wheel, self.head_radius).roll_range()
        low, high = sorted(self.wheel.arch.sense * travel for travel in travels)
        return low, high

    def blank_motion(self, head_angle: Array, roll: Numbers = 0.0) -> tuple[Array, Array]:
        """The blank's travel, and its counterclockwise turn in degrees.

        `head_angle` is how far the blade in the cut is past the mid-plane, in degrees. Only the
        form corrected method depends on it, and only the generating ones on `roll`, the travel.
        """
        pitch_radius = self.wheel.reference_diameter / 2
        if self.method == specs.CORRECTED:
            arch = 2 * self.head_radius * np.sin(np.radians(head_angle) / 2) ** 2
            travel = self.wheel.arch.sense * np.minimum(arch, pitch_radius)
            return travel, -np.degrees(np.arcsin(travel / pitch_radius))
        travel = (0.0 if self.wheel.form_cut else roll) + 0.0 * head_angle
        return travel, -np.degrees(travel / pitch_radius)
