"""A hob's gashes, and the two cams that relieve its teeth."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

from GearToolsWB.core.geometry.degrees import acos, atan, cos, sin, tan
from GearToolsWB.core.geometry.rounding import round_down, round_to, round_up
from GearToolsWB.core.model.design import automatic, figure
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.model.units import DEGREE, MILLIMETER
from GearToolsWB.core.tools.gashes.gash import RELIEF_MARGIN, Gash, stock_cam
from GearToolsWB.core.tools.gashes.relieved import RelievedTeeth
from GearToolsWB.core.tools.hob.size import LARGEST_STANDARD_MODULE, Length
from GearToolsWB.core.tools.hob.spec import HELICAL, HobSpec
from GearToolsWB.core.tools.hob.thread import Thread
from GearToolsWB.core.tools.terms import BODY, CUTTING, ROUGHING

LEAST_SIDE_RELIEF = 2.0
_MOST_AUTOMATIC_GASHES = 20
# Gash pitches in twice the cutting arc: at least one tooth is then always in the cut.
_GASHES_IN_ARC = 2.4
# The second cam's drop over the first's, and the same between close gashes.
_SECOND_CAM, _SHALLOW_SECOND_CAM = 1.5, 1.2


@dataclass(frozen=True)
class Gashing:
    spec: HobSpec
    thread: Thread
    length: Length

    @figure("Cutting arc", "φ", DEGREE, group=CUTTING, step=15)
    @formula("acos(1 - 2 * wheel.tooth_depth / tip_diameter)")
    def cutting_arc(self) -> float:
        """The angle through which a tooth stays in a cut of the wheel's full depth."""
        return acos(1 - 2 * self.thread.work.tooth_depth / self.thread.tip_diameter)

    @property
    def _wears_out_of_class(self) -> bool:
        """Each regrind changes the lead angle, which tells more on a flat rack's long flanks.

        More gashes make the cam smaller; over module 12 there is no room for that.
        """
        return self.thread.rack.pressure_angle < 17.5 and 6 < self.thread.rack.module <= 12

    @automatic
    @formula(
        "TABLE if length.standard else min(max(round_to(2.4 * angle(180) / cutting_arc, 1), 6), 20)"
    )
    def gashes(self) -> int:
        if self.length.standard:
            return max(int(self.length.standard["gashes"]), 11 * self._wears_out_of_class)
        return min(max(round(_GASHES_IN_ARC * 180 / self.cutting_arc), 6), _MOST_AUTOMATIC_GASHES)

    @automatic
    @formula("max(angle(10), round_up(atan(1.25 * tan(angle(2)) / sin(pressure_angle)), 0.5))")
    def relief_angle(self) -> float:
        needed = atan(RELIEF_MARGIN * tan(LEAST_SIDE_RELIEF) / sin(self.thread.rack.pressure_angle))
        return max(10.0, round_up(needed, 0.5))

    @automatic
    @formula(
        "max(round_to(K, 0.1) if K < 1 else round_to(K, 0.5) if K < 5 else round_to(K, 1), 0.1)",
        K="pi * tip_diameter * tan(relief_angle) / gashes",
    )
    def cam_drop(self) -> float:
        return stock_cam(math.pi * self.thread.tip_diameter * tan(self.relief_angle) / self.gashes)

    @automatic
    @formula(
        "cam_drop if wheel.module > 20 else max(round_to(K, 0.1) if K < 1 else round_to(K, "
        "0.5) if K < 5 else round_to(K, 1), cam_drop)",
        K="(1.2 if gashing._wears_out_of_class else 1.5) * cam_drop",
    )
    def second_cam_drop(self) -> float:
        if self.thread.rack.module > LARGEST_STANDARD_MODULE:
            # Such hobs are not ground, and have no room for a second cam.
            return self.cam_drop
        share = _SHALLOW_SECOND_CAM if self._wears_out_of_class else _SECOND_CAM
        return max(stock_cam(share * self.cam_drop), self.cam_drop)

    @figure("Tip relief angle with this cam", "αe'", DEGREE, group=CUTTING, step=17, decimals=2)
    @formula("atan(cam_drop * gashes / (pi * tip_diameter))")
    def actual_relief_angle(self) -> float:
        """What the cam drop in force gives."""
        return atan(self.cam_drop * self.gashes / (math.pi * self.thread.tip_diameter))

    @figure("Side relief angle", "αs", DEGREE, group=CUTTING, step=17, decimals=2, headline=True)
    @formula("atan(tan(actual_relief_angle) * sin(pressure_angle))")
    def side_relief_angle(self) -> float:
        """Square to the flank's edge near the tip, where it is least."""
        return atan(tan(self.actual_relief_angle) * sin(self.thread.rack.pressure_angle))

    @figure("Design diameter", "dd", MILLIMETER, group=CUTTING, step=18)
    @formula("reference_diameter - (0.5 if purpose == 'roughing' else 0.25) * cam_drop")
    def design_diameter(self) -> float:
        """The reference diameter of the partly reground hob, for which the gashes are laid out."""
        wear = 0.25 if self.spec.purpose == ROUGHING else 0.125
        return self.thread.reference_diameter - 2 * wear * self.cam_drop

    @figure("Gash helix angle", "ω", DEGREE, group=CUTTING, step=19)
    @formula(
        "atan(wheel.module * starts / (design_diameter * cos(lead_angle))) if gash_lead else 0"
    )
    def gash_helix_angle(self) -> float:
        """On the design diameter. Its hand is opposite to the thread's."""
        if self.spec.gash_form != HELICAL:
            return 0.0
        return atan(
            self.thread.rack.module
            * self.spec.starts
            / (self.design_diameter * cos(self.thread.lead_angle))
        )

    @figure("Gash lead", "T", MILLIMETER, group=CUTTING, step=20, decimals=0, headline=True)
    @formula("round_to(lead / tan(gash_helix_angle)**2, 1)")
    def gash_lead(self) -> float | None:
        """Axial advance of a helical gash in one turn."""
        if self.spec.gash_form != HELICAL:
            return None
        return round_to(self.thread.lead / tan(self.gash_helix_angle) ** 2, 1.0)

    @cached_property
    def gash_twist(self) -> float:
        return -self.thread.hand_sign * 2 * math.pi / self.gash_lead if self.gash_lead else 0.0

    def _relieved_flank_angle(self, side: int) -> float:
        """cot a = cot ax +- K i / T, with the cam's fall along a raked face added."""
        fall = self.cam_drop * self.gashes / (2 * math.pi)
        radius, beside = (
            self.thread.reference_diameter / 2,
            self.thread.tip_diameter / 2 * sin(self.rake_angle),
        )
        along_face = 1 - fall * beside / (radius * math.sqrt(radius**2 - beside**2))
        return atan(
            1 / (along_face / tan(self.thread.axial_pressure_angle) - side * fall * self.gash_twist)
        )

    @figure("Relieved flank angle, upper", "αx0u", DEGREE, group=CUTTING, step=21)
    @formula(
        "atan(1 / (c / tan(axial_pressure_angle) + thread.hand_sign * cam_drop * gashes / "
        "gash_lead)) if gash_lead else atan(tan(axial_pressure_angle) / c)",
        c="1 - 2 * cam_drop * gashes * rake_offset / (pi * reference_diameter * "
        "sqrt(reference_diameter**2 - 4 * rake_offset**2))",
    )
    def upper_flank_angle(self) -> float:
        """Of the flank that faces +Z, in the axial section through its edge's reference point."""
        return self._relieved_flank_angle(1)

    @figure("Relieved flank angle, lower", "αx0l", DEGREE, group=CUTTING, step=21)
    @formula(
        "atan(1 / (c / tan(axial_pressure_angle) - thread.hand_sign * cam_drop * gashes / "
        "gash_lead)) if gash_lead else atan(tan(axial_pressure_angle) / c)",
        c="1 - 2 * cam_drop * gashes * rake_offset / (pi * reference_diameter * "
        "sqrt(reference_diameter**2 - 4 * rake_offset**2))",
    )
    def lower_flank_angle(self) -> float:
        """Of the flank that faces -Z, in the axial section through its edge's reference point."""
        return self._relieved_flank_angle(-1)

    @automatic
    @formula("RULE")
    def rake_angle(self) -> float:
        return 8.0 if self.spec.purpose == ROUGHING else 0.0

    @figure("Rake face offset", "e", MILLIMETER, group=CUTTING, step=28)
    @formula("tip_diameter * sin(rake_angle) / 2")
    def rake_offset(self) -> float:
        """By which the rake face passes the axis; set it when sharpening."""
        return self.thread.tip_diameter / 2 * sin(self.rake_angle)

    @figure("Relieved tooth depth", "h0'", MILLIMETER, group=CUTTING, step=28)
    @formula(
        "tooth_depth - cam_drop * gashes * (asin(2 * rake_offset / (tip_diameter - 2 * "
        "tooth_depth)) - rake_angle) / angle(360)"
    )
    def relieved_depth(self) -> float:
        """The depth of the relieving tool's profile, corrected for the rake angle."""
        lag = float(self.teeth.gash.face_lag(self.thread.surface.inner_radius))
        return self.thread.rack.tooth_depth - self.cam_drop * lag / self.teeth.gash_pitch

    @automatic
    @formula("RULE")
    def gash_angle(self) -> float:
        return 25.0 if self.spec.purpose == ROUGHING else 18.0

    @cached_property
    def _depth_to_gash_radius(self) -> float:
        return self.thread.rack.tooth_depth + (self.cam_drop + self.second_cam_drop) / 2

    @automatic
    @formula("RULE")
    def gash_root_radius(self) -> float:
        """A thirtieth of the diameter; the gash takes at most half its pitch at the bottom."""
        center_diameter = self.thread.tip_diameter - 2 * self._depth_to_gash_radius
        widest = math.pi * center_diameter / self.gashes / 4.4
        usual = min(
            round_to(self.thread.tip_diameter / 30, 0.5), max(5.0, self.thread.rack.module / 4)
        )
        if self.length.standard:
            usual = min(
                usual, max((center_diameter - self.length.standard["hub_diameter"] - 1) / 2, 2.0)
            )
        radius = min(usual, widest)
        return max(round_down(radius, 0.5 if radius >= 1 else 0.05), 0.05)

    @automatic
    @formula("tooth_depth + (cam_drop + second_cam_drop) / 2 + gash_root_radius")
    def gash_depth(self) -> float:
        return self._depth_to_gash_radius + self.gash_root_radius

    @figure("Diameter under the gashes", "dg", MILLIMETER, group=BODY, step=25)
    @formula("tip_diameter - 2 * gash_depth")
    def body_diameter(self) -> float:
        """The solid core of the hob."""
        return self.thread.tip_diameter - 2 * self.gash_depth

    @cached_property
    def teeth(self) -> RelievedTeeth:
        """The cutting edges and the surfaces behind them, from which the solid is built."""
        gash = Gash(
            self.thread.tip_diameter / 2,
            self.gash_depth,
            self.gash_root_radius,
            self.gash_angle,
            self.rake_angle,
        )
        return RelievedTeeth(
            self.thread.surface.tooth(
                self.thread.tip_radius, self.thread.root_radius, self.thread.work.tolerance
            ),
            self.thread.axial_pitch,
            self.thread.hand_sign * self.thread.surface.screw_parameter,
            gash,
            self.gashes,
            self.gash_twist,
            self.cam_drop,
            self.second_cam_drop,
            self.length.cutting_length,
        )
