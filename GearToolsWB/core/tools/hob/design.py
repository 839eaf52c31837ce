"""A hob: gashes, relief and body on its worm (steps 15 to 29 of the method)."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterator
from dataclasses import replace
from functools import cached_property
from typing import Any, ClassVar

from GearToolsWB.core.geometry.degrees import acos, atan, cos, sin, tan
from GearToolsWB.core.geometry.rounding import round_down, round_to, round_up
from GearToolsWB.core.model.design import automatic, figure, settle
from GearToolsWB.core.model.findings import Check, DesignError, Finding
from GearToolsWB.core.model.units import DEGREE, MILLIMETER
from GearToolsWB.core.parts.bores.holes import KeyedHole
from GearToolsWB.core.parts.involute.teeth import Teeth
from GearToolsWB.core.standards import arbors
from GearToolsWB.core.tools.gashes.relieved import Gash, RelievedTeeth
from GearToolsWB.core.tools.hob import limits
from GearToolsWB.core.tools.hob.spec import BODY, CUTTING, HELICAL, ROUGHING, HobSpec
from GearToolsWB.core.tools.hob.thread import HobWorm

_MOST_AUTOMATIC_GASHES = 20


def stock_cam(drop: float) -> float:
    """Cams come in half millimeters under 5 mm, and in whole ones above."""
    return max(round_to(drop, 0.1 if drop < 1 else 0.5 if drop < 5 else 1.0), 0.1)


class Hob(HobWorm):
    spec_type: ClassVar[type[HobSpec]] = HobSpec
    input_steps: ClassVar[dict[str, int]] = {
        "starts": 2, "tip_diameter": 7, "gashes": 15, "relief_angle": 16, "cam_drop": 17,
        "second_cam_drop": 17, "tip_radius": 22, "root_radius": 23, "gash_root_radius": 24,
        "gash_depth": 24, "bore_diameter": 25, "hub_diameter": 26, "shifts": 27,
        "cutting_length": 27, "rake_angle": 28, "gash_angle": 29,
    }  # fmt: skip

    def suffices(self, tip_diameter: float) -> bool:
        try:
            trial = type(self)(replace(self.spec, tip_diameter=tip_diameter), **self.links)
            limits.verify_body(trial)
        except DesignError:
            return False
        stiff = self.spec.bore_diameter is not None or trial.bore_diameter >= tip_diameter / 5
        return stiff and trial.wall_thickness >= limits.least_wall(trial)

    @cached_property
    def standard(self) -> dict[str, Any] | None:
        """The standard hob of this module and diameter: the shortest that is long enough."""
        rows = [row for row in self.standard_rows if row["tip_diameter"] == self.tip_diameter]
        fewest = self.usual_shifts - 2 if self.spec.shifts is None else self.spec.shifts
        wanted = self.length_for(fewest)
        long_enough = (row for row in rows if row["length"] - 2 * row["hub_length"] >= wanted)
        return next(long_enough, rows[-1]) if rows else None

    @figure("Standard size", group=BODY)
    def standard_size(self) -> bool:
        """Diameter and bore are those of the general-purpose hob of GOST 9324."""
        return self.standard is not None and self.standard["bore"] == self.bore_diameter

    @figure("Cutting arc", "φ", DEGREE, group=CUTTING, step=15)
    def cutting_arc(self) -> float:
        """The angle through which a tooth stays in a cut of the wheel's full depth."""
        return acos(1 - 2 * self.wheel.tooth_depth / self.tip_diameter)

    @automatic
    def gashes(self) -> int:
        if self.standard:
            return int(self.standard["gashes"])
        return min(max(round(2.4 * 180 / self.cutting_arc), 6), _MOST_AUTOMATIC_GASHES)

    @automatic
    def relief_angle(self) -> float:
        # A quarter more than the least side relief leaves room for rounding the cam.
        needed = atan(1.25 * tan(limits.LEAST_SIDE_RELIEF) / sin(self.pressure_angle))
        return max(10.0, round_up(needed, 0.5))

    @automatic
    def cam_drop(self) -> float:
        return stock_cam(math.pi * self.tip_diameter * tan(self.relief_angle) / self.gashes)

    @automatic
    def second_cam_drop(self) -> float:
        return max(stock_cam(1.5 * self.cam_drop), self.cam_drop)

    @figure("Tip relief angle with this cam", "αe'", DEGREE, group=CUTTING, step=17, decimals=2)
    def actual_relief_angle(self) -> float:
        """What the cam drop in force gives."""
        return atan(self.cam_drop * self.gashes / (math.pi * self.tip_diameter))

    @figure("Side relief angle", "αs", DEGREE, group=CUTTING, step=17, decimals=2, headline=True)
    def side_relief_angle(self) -> float:
        """Square to the flank's edge near the tip, where it is least."""
        return atan(tan(self.actual_relief_angle) * sin(self.pressure_angle))

    @figure("Design diameter", "dd", MILLIMETER, group=CUTTING, step=18)
    def design_diameter(self) -> float:
        """The reference diameter of the partly reground hob, for which the gashes are laid out."""
        wear = 0.25 if self.spec.purpose == ROUGHING else 0.125
        return self.reference_diameter - 2 * wear * self.cam_drop

    @figure("Gash helix angle", "ω", DEGREE, group=CUTTING, step=19)
    def gash_helix_angle(self) -> float:
        """On the design diameter. Its hand is opposite to the thread's."""
        if self.spec.gash_form != HELICAL:
            return 0.0
        return atan(self.module * self.spec.starts / (self.design_diameter * cos(self.lead_angle)))

    @figure("Gash lead", "T", MILLIMETER, group=CUTTING, step=20, decimals=0, headline=True)
    def gash_lead(self) -> float | None:
        """Axial advance of a helical gash in one turn."""
        if self.spec.gash_form != HELICAL:
            return None
        return round_to(self.lead / tan(self.gash_helix_angle) ** 2, 1.0)

    @cached_property
    def gash_twist(self) -> float:
        return -self.hand_sign * 2 * math.pi / self.gash_lead if self.gash_lead else 0.0

    def _relieved_flank_angle(self, side: int) -> float:
        """cot a = cot ax +- K i / T, with the cam's fall along a raked face added."""
        fall = self.cam_drop * self.gashes / (2 * math.pi)
        radius, beside = self.reference_diameter / 2, self.tip_diameter / 2 * sin(self.rake_angle)
        along_face = 1 - fall * beside / (radius * math.sqrt(radius**2 - beside**2))
        return atan(
            1 / (along_face / tan(self.axial_pressure_angle) - side * fall * self.gash_twist)
        )

    @figure("Relieved flank angle, upper", "αx0u", DEGREE, group=CUTTING, step=21)
    def upper_flank_angle(self) -> float:
        """Of the flank that faces +Z, in the axial section through its edge's reference point."""
        return self._relieved_flank_angle(1)

    @figure("Relieved flank angle, lower", "αx0l", DEGREE, group=CUTTING, step=21)
    def lower_flank_angle(self) -> float:
        """Of the flank that faces -Z, in the axial section through its edge's reference point."""
        return self._relieved_flank_angle(-1)

    @automatic
    def rake_angle(self) -> float:
        return 8.0 if self.spec.purpose == ROUGHING else 0.0

    @figure("Rake face offset", "e", MILLIMETER, group=CUTTING, step=28)
    def rake_offset(self) -> float:
        """By which the rake face passes the axis; set it when sharpening."""
        return self.tip_diameter / 2 * sin(self.rake_angle)

    @figure("Relieved tooth depth", "h0'", MILLIMETER, group=CUTTING, step=28)
    def relieved_depth(self) -> float:
        """The depth of the relieving tool's profile, corrected for the rake angle."""
        lag = float(self.teeth.gash.face_lag(self.thread.inner_radius))
        return self.tooth_depth - self.cam_drop * lag / self.teeth.gash_pitch

    @automatic
    def gash_angle(self) -> float:
        return 25.0 if self.spec.purpose == ROUGHING else 18.0

    @cached_property
    def _depth_to_gash_radius(self) -> float:
        return self.tooth_depth + (self.cam_drop + self.second_cam_drop) / 2

    @automatic
    def gash_root_radius(self) -> float:
        """A thirtieth of the diameter; the gash takes at most half its pitch at the bottom."""
        center_diameter = self.tip_diameter - 2 * self._depth_to_gash_radius
        widest = math.pi * center_diameter / self.gashes / 4.4
        usual = min(round_to(self.tip_diameter / 30, 0.5), max(5.0, self.module / 4))
        if self.standard:
            usual = min(usual, max((center_diameter - self.standard["hub_diameter"] - 1) / 2, 2.0))
        radius = min(usual, widest)
        return max(round_down(radius, 0.5 if radius >= 1 else 0.05), 0.05)

    @automatic
    def gash_depth(self) -> float:
        return self._depth_to_gash_radius + self.gash_root_radius

    @figure("Diameter under the gashes", "dg", MILLIMETER, group=BODY, step=25)
    def body_diameter(self) -> float:
        """The solid core of the hob."""
        return self.tip_diameter - 2 * self.gash_depth

    @automatic
    def bore_diameter(self) -> float:
        if self.standard:
            return self.standard["bore"]
        sound = self.body_diameter - 2 * max(
            limits.SOUND_WALL * self.module, self.body_diameter / 8
        )
        if sound > 150:
            return round_down(sound * 0.7, 10)
        return arbors.largest_bore(sound) or 8.0

    @figure("Wall thickness", "t", MILLIMETER, group=BODY, step=25)
    def wall_thickness(self) -> float:
        """From the bore to the bottom of the gashes."""
        return (self.body_diameter - self.bore_diameter) / 2

    @automatic
    def keyway_width(self) -> float:
        return arbors.keyway(self.bore_diameter)[0]

    @automatic
    def keyway_depth(self) -> float:
        return arbors.keyway(self.bore_diameter)[1]

    @cached_property
    def hole(self) -> KeyedHole:
        return KeyedHole(self.bore_diameter, self.keyway_width, self.keyway_depth)

    @automatic
    def hub_diameter(self) -> float:
        if self.standard and self.hole.major_diameter + 2 < self.standard["hub_diameter"] <= (
            self.body_diameter - 0.5
        ):
            return self.standard["hub_diameter"]
        step = min(5.0, (self.body_diameter - self.hole.major_diameter) / 3)
        return round_down(self.body_diameter - step, 0.5 if step >= 1 else 0.05)

    @automatic
    def hub_length(self) -> float:
        if self.standard_rows:
            return self.standard_rows[0]["hub_length"]
        return max(round_to(0.3 * self.module, 1), 3.0)

    @cached_property
    def usual_shifts(self) -> int:
        return 8 if self.module < 3 else 6 if self.module <= 6 else 4

    @figure("Length in the cut", "l0", MILLIMETER, group=BODY, step=27)
    def engaged_length(self) -> float:
        """What enters the blank at full depth and what generates the flanks, along the axis."""
        return self.length_in(self.wheel, self.swivel_angle)

    def length_in(self, wheel: Teeth, swivel_angle: float) -> float:
        depth = wheel.tooth_depth
        entering = math.sqrt((wheel.tip_diameter - depth) * depth)
        return (depth / 2 / tan(self.pressure_angle) + entering) / cos(swivel_angle)

    def length_for(self, shifts: int) -> float:
        return self.engaged_length + (shifts + 2) * self.axial_pitch

    @automatic
    def cutting_length(self) -> float:
        if self.standard:
            length = self.standard["length"] - 2 * self.standard["hub_length"]
            return max(length, round_up(self.length_for(self.spec.shifts or 0), 1.0))
        shifts = self.usual_shifts if self.spec.shifts is None else self.spec.shifts
        step = 1.0 if self.axial_pitch > 1 else 0.1
        return max(round_to(self.length_for(shifts), step), round_up(self.length_for(0), step))

    @automatic
    def shifts(self) -> int:
        # The length is rounded, by half a millimeter at most.
        spare = self.cutting_length + min(0.5, self.axial_pitch / 2) - self.length_for(0)
        return max(math.floor(spare / self.axial_pitch), 0)

    @figure("Overall length", "L", MILLIMETER, group=BODY, step=27, headline=True)
    def overall_length(self) -> float:
        """With both hubs."""
        return self.cutting_length + 2 * self.hub_length

    @cached_property
    def teeth(self) -> RelievedTeeth:
        """The cutting edges and the surfaces behind them, from which the solid is built."""
        gash = Gash(
            self.tip_diameter / 2,
            self.gash_depth,
            self.gash_root_radius,
            self.gash_angle,
            self.rake_angle,
        )
        return RelievedTeeth(
            self.thread.tooth(self.tip_radius, self.root_radius, self.wheel.tolerance),
            self.axial_pitch,
            self.hand_sign * self.thread.screw_parameter,
            gash,
            self.gashes,
            self.gash_twist,
            self.cam_drop,
            self.second_cam_drop,
            self.cutting_length,
        )

    def linked_geometry(self) -> Hashable:
        return self.thread

    def verify(self) -> None:
        limits.verify(self)

    def review(self) -> Iterator[Check | Finding]:
        yield from limits.review(self)
        yield from limits.review_on_wheel(self)


def design_hob(spec: HobSpec, wheel: Teeth) -> Hob:
    return settle(Hob, spec, wheel=wheel)
