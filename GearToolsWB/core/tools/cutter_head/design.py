"""The face cutter head of an arched wheel.

Its axis is Z. The blades' tips cut at z = 0, with the body toward +Z; the first rake face lies in
the half-plane through +X, and the head cuts clockwise seen from +Z.
"""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterator
from functools import cached_property
from typing import Any

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.degrees import atan, tan
from GearToolsWB.core.geometry.plane import Line, Piece, ends
from GearToolsWB.core.geometry.rounding import round_down, round_up
from GearToolsWB.core.geometry.splines import in_space
from GearToolsWB.core.model.design import automatic, figure
from GearToolsWB.core.model.findings import Check, Finding
from GearToolsWB.core.model.units import DEGREE, MILLIMETER
from GearToolsWB.core.parts.arched import spec as specs
from GearToolsWB.core.parts.arched.spec import CORRECTED
from GearToolsWB.core.parts.bores.holes import KeyedHole
from GearToolsWB.core.standards import arbors
from GearToolsWB.core.tools.cutter_head import limits
from GearToolsWB.core.tools.cutter_head.setting import HeadSetting
from GearToolsWB.core.tools.cutter_head.spec import BLADES, BODY, PROGRAM, CutterHeadSpec

# In millimeters: a control resolves a ten-thousandth at best, so finer steps gain nothing.
FINEST_CHORD_ERROR = 0.0002
# Blocks a minute. Common controls refuse a larger F in inverse time.
LARGEST_FEED = 9999.999


class CutterHead(HeadSetting):
    spec_type = CutterHeadSpec
    spec: CutterHeadSpec

    @cached_property
    def _size_step(self) -> float:
        return 1.0 if self.module >= 1 else 0.1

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
        sound = limits.LEAST_SIDE_RELIEF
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
            diagonal = math.hypot(self.blade_length, self.blade_width)
            pitch = 1.1 * 2 * atan(1.25 * diagonal / 2 / self.head_radius)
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

    @cached_property
    def infeed(self) -> float | None:
        if self.method != specs.CORRECTED:
            return None
        return self.spec.infeed or round(min(max(0.05 * self.module, 0.02), 0.25), 3)

    @automatic
    def program_spaces(self) -> int:
        return self.wheel.spec.teeth

    @figure("Passes per space", "", group=PROGRAM)
    def passes(self) -> int | None:
        """Blades that cross the face until the space has its full depth."""
        if self.method != specs.CORRECTED:
            return None
        return math.ceil(self.cutting_depth / (self.infeed or 1) - 1e-9)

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

    @cached_property
    def program_angles(self) -> Array:
        """The head's angles across the face, with straight moves of the blank between them.

        The steps are equal, and as long as the tolerance allows, which keeps the feeds low.
        """
        sag = max(self.wheel.tolerance, FINEST_CHORD_ERROR)
        longest = math.degrees(math.sqrt(8 * sag / self.head_radius))
        entry = math.floor(self.entry_angle * 1e4) / 1e4
        return np.linspace(-entry, entry, 2 * math.ceil(entry / longest) + 1).round(4)

    @figure("Cutting speed in the program, m/min", "vp", decimals=2)
    def program_speed(self) -> float | None:
        """The cutting speed, or the highest that an inverse time feed of 9999.999 gives."""
        if self.method != CORRECTED:
            return None
        shortest = math.radians(np.diff(self.program_angles).min()) * self.head_radius
        return min(self.spec.cutting_speed, LARGEST_FEED * shortest / 1000)

    def linked_geometry(self) -> Hashable:
        wheel = self.wheel
        return (
            self.method, self.head_radius, wheel.flank, wheel.rack, wheel.spec.teeth,
            wheel.profile_shift, wheel.tip_diameter,
        )  # fmt: skip

    def verify(self) -> None:
        limits.verify(self)

    def review(self) -> Iterator[Check | Finding]:
        return limits.review(self)
