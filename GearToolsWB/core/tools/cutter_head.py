"""The face cutter head of an arched wheel.

Its axis is Z. The blades' tips cut at z = 0, with the body toward +Z; the first rake face lies in
the half-plane through +X, and the head cuts clockwise seen from +Z.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Hashable, Iterator
from functools import cached_property
from typing import Any

import numpy as np

from GearToolsWB.core.degrees import asin, atan, tan
from GearToolsWB.core.design import Design, automatic, figure
from GearToolsWB.core.findings import Check, Finding
from GearToolsWB.core.gears.arched import specs
from GearToolsWB.core.gears.arched.blades import Blade, StraightBlade
from GearToolsWB.core.gears.arched.generated import GeneratedCut
from GearToolsWB.core.gears.arched.wheel import ArchedWheel
from GearToolsWB.core.gears.bore_shapes import KeyedHole
from GearToolsWB.core.numeric import Array, round_down, round_up
from GearToolsWB.core.plane import Line, Piece, Trace, ends, sample, with_mirror_image
from GearToolsWB.core.splines import in_space
from GearToolsWB.core.tools import arbors, cutter_head_limits
from GearToolsWB.core.tools.cutter_head_spec import BLADES, BODY, PROGRAM, CutterHeadSpec
from GearToolsWB.core.units import DEGREE, MILLIMETER


class CutterHead(Design):
    spec_type = CutterHeadSpec
    spec: CutterHeadSpec
    wheel: ArchedWheel

    @cached_property
    def module(self) -> float:
        return self.wheel.module

    @cached_property
    def method(self) -> str:
        return self.wheel.spec.method

    @cached_property
    def planetary(self) -> bool:
        """A true involute needs blades that go round without turning."""
        return self.method == specs.TRUE_INVOLUTE

    @cached_property
    def blade(self) -> Blade:
        return StraightBlade(self.wheel) if self.planetary else self.wheel.cut.blade

    @cached_property
    def _size_step(self) -> float:
        return 1.0 if self.module >= 1 else 0.1

    @figure("Head radius", "R", MILLIMETER, group=BLADES, headline=True)
    def head_radius(self) -> float:
        """From the axis to the middle of the blades, as the wheel sets it."""
        return self.wheel.head_radius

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
        return self.blade.flank(tan(self.wheel.pressure_angle) if self.wheel.form_cut else 0.0)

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
        """From the tips' plane at the top of the blank to full depth."""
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

    def _side_reliefs(self, relief_angle: float) -> Array:
        """Square to the edge along the flank, less what the blank's motion takes of it."""
        steps = np.linspace(0, 1, 17)
        flank = self.blade.pieces[-1]
        points = flank.at(steps[:-1])
        along = flank.at(steps[:-1] + 1e-4) - points
        along /= abs(along)
        slant = tan(self.cutting_arc / 2)
        lost: Any = slant * along.real if self.planetary else 0.0
        if self.method == specs.CORRECTED:
            pitch_radius = self.wheel.reference_diameter / 2
            lost = slant * abs(((points - pitch_radius) / along).real) / pitch_radius
        outermost = 1.0 if self.planetary else self.head_radius / (self.head_radius + points.imag)
        return np.degrees(np.arctan(tan(relief_angle) * along.imag * outermost - lost))

    @automatic
    def relief_angle(self) -> float:
        sound = cutter_head_limits.LEAST_SIDE_RELIEF
        enough = (angle for angle in range(12, 25) if self._side_reliefs(angle).min() >= sound)
        return float(next(enough, 25))

    @figure("Least side relief", "αs", DEGREE, group=BLADES, decimals=2, headline=True)
    def side_relief_angle(self) -> float:
        """On the flanks, square to the edge, in the cut. It is least where they are steepest."""
        return float(self._side_reliefs(self.relief_angle).min())

    @automatic
    def blade_length(self) -> float:
        room = math.pi * self.head_radius / (self.spec.blades or 6)
        length = min(5 * self.module, room, self.head_radius / 4)
        return max(round_down(length, self._size_step / 10), 0.05)

    @cached_property
    def blade_arc(self) -> float:
        """Degrees from a rake face to the heel."""
        return math.degrees(self.blade_length / self.head_radius)

    @figure("Relief drop", "K", MILLIMETER, group=BLADES)
    def relief_drop(self) -> float:
        """Along the axis, from the rake face to the heel."""
        return self.blade_length * tan(self.relief_angle)

    @cached_property
    def most_blades(self) -> int:
        """With room for the chips, and for the blank to follow each blade alone where it must."""
        pitch = 1.25 * self.blade_arc
        if self.planetary:
            pitch = (
                2
                * atan(
                    1.25 * math.hypot(self.blade_length, self.blade_width) / 2 / self.head_radius
                )
                * 1.1
            )
        if self.method == specs.CORRECTED:
            pitch = 2 * self.entry_angle + 1.5 * self.blade_arc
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
        return round_up(self.profile_height + self.relief_drop + self.module, self._size_step)

    @cached_property
    def blade_ring(self) -> tuple[float, float]:
        """The radii between which all blades stand."""
        reach = self.blade.half_width
        if self.planetary:
            reach = math.hypot(reach, self.blade_length)
        return self.head_radius - reach, self.head_radius + reach

    @automatic
    def body_diameter(self) -> float:
        return round_up(2 * self.blade_ring[1] + 4 * self.module, self._size_step)

    @automatic
    def body_thickness(self) -> float:
        return round_up(max(self.body_diameter / 10, 5 * self.module), self._size_step)

    @automatic
    def bore_diameter(self) -> float:
        room = 2 * self.blade_ring[0] / 3
        if room > 300:
            return round_down(room / 2, 10)
        return arbors.largest_bore(room) or max(round_down(room, 0.05), 0.05)

    @figure("Keyway width", "bk", MILLIMETER, group=BODY)
    def keyway_width(self) -> float:
        """For the arbor's key."""
        return arbors.keyway(self.bore_diameter)[0]

    @figure("Keyway depth", "tk", MILLIMETER, group=BODY)
    def keyway_depth(self) -> float:
        """Past the bore."""
        return arbors.keyway(self.bore_diameter)[1]

    @cached_property
    def hole(self) -> KeyedHole:
        return KeyedHole(self.bore_diameter, self.keyway_width, self.keyway_depth)

    @figure("Overall height", "B0", MILLIMETER, group=BODY)
    def overall_height(self) -> float:
        """From the tips to the back of the body."""
        return self.blade_height + self.body_thickness

    @automatic
    def infeed(self) -> float | None:
        if self.method != specs.CORRECTED:
            return None
        return round(min(max(0.05 * self.module, 0.02), 0.25), 3)

    @automatic
    def program_spaces(self) -> int:
        return self.wheel.spec.teeth

    @figure("Passes per space", "", group=PROGRAM)
    def passes(self) -> int | None:
        """Blades that cross the face until the space has its full depth."""
        if self.method != specs.CORRECTED:
            return None
        return math.ceil(self.cutting_depth / (self.infeed or 1) - 1e-9)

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

    def axial_section(self) -> list[Piece]:
        """Half the section through the first rake face, closed, as radius + i z."""
        inner, outer = ends(self.profile[0])[0], ends(self.profile[-1])[1]
        face, back = 1j * self.blade_height, 1j * self.overall_height
        rim, bore = self.body_diameter / 2, self.bore_diameter / 2
        corners = [
            outer, outer.real + face, rim + face, rim + back, bore + back, bore + face,
            inner.real + face, inner,
        ]  # fmt: skip
        return [*self.profile, *(Line(*pair) for pair in zip(corners, corners[1:]))]

    def relieved(self, edge: Any, behind: Any) -> Array:
        """The first blade's surface, that fraction of its length behind points of `profile`."""
        if self.planetary:
            place = np.real(edge) + 1j * self.blade_length * behind
        else:
            place = np.real(edge) * np.exp(1j * math.radians(self.blade_arc) * behind)
        return in_space(place, np.imag(edge) + self.relief_drop * behind)

    def blade_motions(self, head_angle: float = 0.0) -> Array:
        """4 x 4 matrices that take the first blade to each, once the head has turned so far."""
        turns = np.exp(1j * np.radians(self.blade_pitch * np.arange(self.blades) - head_angle))
        motions = np.tile(np.eye(4), (self.blades, 1, 1))
        if self.planetary:
            motions[:, :3, 3] = in_space(self.head_radius * (turns - 1), 0.0)
        else:
            motions[:, :3, 0], motions[:, :3, 1] = in_space(turns, 0.0), in_space(1j * turns, 0.0)
        return motions

    def cutting_edges(self, tolerance: float, head_angle: float = 0.0) -> Array:
        """Points of every blade's edge: by blade, point and coordinate."""
        edge, motions = (
            self.relieved(sample(self.profile, tolerance), 0.0),
            self.blade_motions(head_angle),
        )
        return edge @ motions[:, :3, :3].swapaxes(1, 2) + motions[:, None, :3, 3]

    @cached_property
    def roll_range(self) -> tuple[float, float]:
        """The blank's travel over which a space is generated; no travel for the form methods."""
        if self.wheel.form_cut:
            return 0.0, 0.0
        travels = GeneratedCut(self.wheel, self.head_radius).roll_range()
        low, high = sorted(self.wheel.arch_sense * travel for travel in travels)
        return low, high

    def blank_motion(self, head_angle: Any, roll: Any = 0.0) -> tuple[Any, Any]:
        """The blank's travel, and its counterclockwise turn in degrees.

        `head_angle` is how far the blade in the cut is past the mid-plane, in degrees. Only the
        form corrected method depends on it, and only the generating ones on `roll`, the travel.
        """
        pitch_radius = self.wheel.reference_diameter / 2
        if self.method == specs.CORRECTED:
            arch = 2 * self.head_radius * np.sin(np.radians(head_angle) / 2) ** 2
            travel = self.wheel.arch_sense * np.minimum(arch, pitch_radius)
            return travel, -np.degrees(np.arcsin(travel / pitch_radius))
        travel = (0.0 if self.wheel.form_cut else roll) + 0.0 * head_angle
        return travel, -np.degrees(travel / pitch_radius)

    def in_wheel_frame(self, edge: Any, head_angle: Any, roll: Any = 0.0) -> Array:
        """Where points of `profile` are in the wheel at full depth, as rows of x, y, z.

        This is the machine's whole motion, for the space that follows the tooth on +X. The
        arguments broadcast against each other.
        """
        wheel, turned = self.wheel, np.exp(1j * np.radians(head_angle))
        on_head = np.real(edge) * turned
        if self.planetary:
            on_head = np.real(edge) + self.head_radius * (turned - 1)
        travel, turn = self.blank_motion(head_angle, roll)
        sideways = wheel.arch_sense * (self.head_radius - on_head.real) - travel
        flat = (self.axis_distance + np.imag(edge) + 1j * sideways) * np.exp(-1j * np.radians(turn))
        height = wheel.face_width / 2 + wheel.arch_sense * on_head.imag
        return in_space(flat * cmath.exp(1j * math.pi / wheel.spec.teeth), height)

    def linked_geometry(self) -> Hashable:
        wheel = self.wheel
        return (
            self.method, self.head_radius, wheel.flank, wheel.rack, wheel.spec.teeth,
            wheel.profile_shift, wheel.tip_diameter,
        )  # fmt: skip

    def verify(self) -> None:
        cutter_head_limits.verify(self)

    def review(self) -> Iterator[Check | Finding]:
        return cutter_head_limits.review(self)
