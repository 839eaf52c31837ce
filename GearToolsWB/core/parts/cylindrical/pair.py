"""Two cylindrical wheels in mesh.

The pinion's axis is the origin and the wheel's lies on +X. Along the line of action, distances
count from the pinion's base circle, so each is also the pinion's radius of curvature there.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from typing import ClassVar

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.degrees import acos, cos, involute, sin, tan
from GearToolsWB.core.model.design import automatic, component, figure, settle
from GearToolsWB.core.model.findings import Check, Finding
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.model.units import DEGREE, MILLIMETER
from GearToolsWB.core.parts.cylindrical import pair_limits
from GearToolsWB.core.parts.cylindrical.backlash import BacklashLimits
from GearToolsWB.core.parts.cylindrical.members import CONTACT, MESH, Members, Seat
from GearToolsWB.core.parts.cylindrical.pair_spec import PINION, WHEEL, PairSpec
from GearToolsWB.core.parts.involute import ring
from GearToolsWB.core.parts.involute.roots import meshing_angle
from GearToolsWB.core.parts.involute.system import RackSystem
from GearToolsWB.core.parts.involute.teeth import Mate, Teeth


class Pair(RackSystem):
    spec_type = PairSpec
    spec: PairSpec
    member_marks: ClassVar[Mapping[str, str]] = {PINION: "1", WHEEL: "2"}

    @cached_property
    def sense(self) -> int:
        """1 where the pinion's sizes add to the wheel's, -1 inside a ring."""
        return -1 if self.spec.internal else 1

    @cached_property
    def teeth_sum(self) -> int:
        return self.spec.wheel_teeth + self.sense * self.spec.pinion_teeth

    @figure("Gear ratio", "u", group=MESH, decimals=4)
    @formula("wheel_teeth / pinion_teeth")
    def ratio(self) -> float:
        """Turns of the pinion for one of the wheel."""
        return self.spec.wheel_teeth / self.spec.pinion_teeth

    @figure("Reference center distance", "ad", MILLIMETER, group=MESH, decimals=4)
    @formula("transverse_module * (wheel_teeth + sense * pinion_teeth) / 2")
    def reference_center_distance(self) -> float:
        """Where the reference circles touch."""
        return self.transverse_module * self.teeth_sum / 2

    @cached_property
    def base_center_distance(self) -> float:
        """Where the base circles touch, and the line of action vanishes."""
        return self.reference_center_distance * cos(self.transverse_pressure_angle)

    @cached_property
    def involute_per_shift(self) -> float:
        """What the involute function of the working pressure angle gains with the shift sum."""
        return 2 * tan(self.pressure_angle) / self.teeth_sum

    def tight_center_distance(self, shift_sum: float) -> float | None:
        """Where wheels of this shift sum mesh without backlash, if anywhere."""
        angle = meshing_angle(self.transverse_pressure_angle, shift_sum * self.involute_per_shift)
        return None if angle is None else self.base_center_distance / cos(angle)

    @cached_property
    def tight_shift_sum(self) -> float:
        """The shift sum that meshes without backlash at the center distance in force."""
        gain = involute(self.working_pressure_angle) - involute(self.transverse_pressure_angle)
        return gain / self.involute_per_shift

    @automatic
    @formula(
        "(inv(working_pressure_angle) - inv(transverse_pressure_angle)) * (wheel_teeth + "
        "sense * pinion_teeth) / (2 * tan(pressure_angle)) - sense * pinion_shift if "
        "spec.center_distance else 0"
    )
    def wheel_shift(self) -> float:
        if self.spec.center_distance is None:
            return 0.0
        return round(self.tight_shift_sum - self.sense * self.spec.pinion_shift, 12) + 0.0

    @figure("Shift sum", "Σx", group=MESH, decimals=4, headline=True)
    @formula("wheel_shift + sense * pinion_shift")
    def shift_sum(self) -> float:
        """x2 + x1; for an internal pair, x2 - x1."""
        return self.wheel_shift + self.sense * self.spec.pinion_shift

    @automatic
    @formula(
        "reference_center_distance * cos(transverse_pressure_angle) / cos(αwt) if shift_sum "
        "else reference_center_distance",
        αwt="arcinv(inv(transverse_pressure_angle) + 2 * shift_sum * tan(pressure_angle) / "
        "(wheel_teeth + sense * pinion_teeth))",
    )
    def center_distance(self) -> float:
        if self.shift_sum == 0:
            return self.reference_center_distance
        return self.tight_center_distance(self.shift_sum) or 0.0

    @figure("Working pressure angle", "αwt", DEGREE, group=MESH, decimals=4, headline=True)
    @formula("acos(reference_center_distance * cos(transverse_pressure_angle) / center_distance)")
    def working_pressure_angle(self) -> float:
        """The slope of the line of action, in the transverse section."""
        return acos(self.base_center_distance / self.center_distance)

    @figure("Pinion's working diameter", "dw1", MILLIMETER, group=MESH)
    @formula("2 * center_distance * pinion_teeth / (wheel_teeth + sense * pinion_teeth)")
    def pinion_working_diameter(self) -> float:
        """The circle of the pinion that rolls on the wheel's without slip."""
        return 2 * self.center_distance * self.spec.pinion_teeth / self.teeth_sum

    @figure("Wheel's working diameter", "dw2", MILLIMETER, group=MESH)
    @formula("pinion_working_diameter * ratio")
    def wheel_working_diameter(self) -> float:
        """The circle of the wheel that rolls on the pinion's without slip."""
        return self.pinion_working_diameter * self.ratio

    @figure("Center distance factor", "y", group=MESH, decimals=5)
    @formula("(center_distance - reference_center_distance) / module")
    def center_distance_factor(self) -> float:
        """How far the center distance exceeds the reference one, in modules."""
        return (self.center_distance - self.reference_center_distance) / self.module

    @figure("Tip shortening factor", "Δy", group=MESH, decimals=5)
    @formula("max(shift_sum - center_distance_factor, 0) if tip_shortening and not internal else 0")
    def tip_shortening_factor(self) -> float:
        """Taken off both addenda, in modules, to keep the clearance."""
        if self.spec.internal or not self.spec.tip_shortening:
            return 0.0
        return max(round(self.shift_sum - self.center_distance_factor, 12), 0.0)

    @figure("Normal backlash", "jn", MILLIMETER, group=MESH, decimals=4, headline=True)
    @formula(
        "(pinion_thickness_allowance + wheel_thickness_allowance) * cos(pressure_angle) + "
        "sense * 2 * module * (Σx0 - shift_sum) * sin(pressure_angle)",
        Σx0="(inv(working_pressure_angle) - inv(transverse_pressure_angle)) * (wheel_teeth + "
        "sense * pinion_teeth) / (2 * tan(pressure_angle))",
    )
    def backlash(self) -> float:
        """The gap behind the teeth, square to the flanks, as a feeler gauge finds it."""
        missing_shift = self.sense * (self.tight_shift_sum - self.shift_sum)
        from_shift = 2 * missing_shift * self.module * sin(self.pressure_angle)
        return round(from_shift + self.members.thinning * cos(self.pressure_angle), 9) + 0.0

    @figure("Circumferential backlash", "jwt", MILLIMETER, group=MESH, decimals=4)
    @formula("backlash / (cos(working_pressure_angle) * cos(base_helix_angle))")
    def circumferential_backlash(self) -> float:
        """The free travel along the working circles."""
        return self.backlash / cos(self.working_pressure_angle) / cos(self.base_helix_angle)

    @component
    def members(self) -> Members:
        helix, internal = self.spec.helix_angle, self.spec.internal
        return Members(
            self.spec, self, (helix, helix if internal else 0.0 - helix),
            self.wheel_shift,
            self.tip_shortening_factor * self.module, self.center_distance,
            sin(self.working_pressure_angle) * cos(self.base_helix_angle),
            self._fitted_ring if internal else None,
        )  # fmt: skip

    def _fitted_ring(self, teeth: Teeth) -> Teeth:
        if teeth.spec.cutter_teeth is None:
            # A cutter smaller than the pinion would leave a fillet in the way of its tips.
            cutter = ring.choose_cutter_teeth(teeth, at_least=self.spec.pinion_teeth)
            teeth = Teeth(replace(teeth.spec, cutter_teeth=cutter))
        ring.verify(teeth)
        if teeth.spec.tip_diameter is not None:
            return teeth
        form = self.pinion.flank.curvature_radius(self.pinion.form_diameter / 2)
        clear = math.hypot(teeth.base_diameter, 2 * (self.action_length + form))
        return Teeth(replace(teeth.spec, tip_diameter=max(clear, teeth.blank_tip_diameter)))

    @property
    def pinion(self) -> Teeth:
        return self.members.pinion

    @property
    def wheel(self) -> Teeth:
        return self.members.wheel

    def member(self, role: str) -> Teeth:
        return self.pinion if role == PINION else self.wheel

    @cached_property
    @formula("RULE if stated_root_radius_factor is None else TABLE")
    def root_radius_factor(self) -> float:
        if self.spec.own_rack(PINION):
            return super().root_radius_factor
        return self.pinion.root_radius_factor

    @automatic
    @formula(
        "min(pinion_face_width, wheel_face_width) if spec.pinion_face_width and "
        "spec.wheel_face_width else 10 * module"
    )
    def face_width(self) -> float:
        own = self.spec.pinion_face_width, self.spec.wheel_face_width
        return min(own[0], own[1]) if own[0] and own[1] else super().face_width

    def mate_of(self, role: str) -> Mate:
        other, curvature = (
            (self.wheel, self.pinion_active_curvature)
            if role == PINION
            else (self.pinion, self.wheel_active_curvature)
        )
        return Mate(other, self.center_distance, self.working_pressure_angle, curvature)

    def seat_of(self, role: str) -> Seat:
        return Seat((self.center_distance * (role == WHEEL), 0.0, 0.0), self.turn_of(role))

    def turn_of(self, role: str) -> float:
        """Degrees by which a wheel is turned about its axis; any backlash lies on both sides."""
        if self.spec.internal:
            return 180 + self.spec.rotation / (self.ratio if role == WHEEL else 1)
        if role == PINION:
            return self.spec.rotation
        return 180 - 180 / self.spec.wheel_teeth - self.spec.rotation / self.ratio

    @figure("Clearance at the pinion's root", "c1", MILLIMETER, group=MESH)
    @formula(
        "wheel.tip_diameter / 2 - center_distance - pinion.root_diameter / 2 if internal "
        "else center_distance - (wheel.tip_diameter + pinion.root_diameter) / 2"
    )
    def pinion_clearance(self) -> float:
        """Between the wheel's tips and the pinion's root circle."""
        reach = self.sense * (self.center_distance - self.wheel.tip_diameter / 2)
        return reach - self.pinion.root_diameter / 2

    @figure("Clearance at the wheel's root", "c2", MILLIMETER, group=MESH)
    @formula(
        "wheel.root_diameter / 2 - center_distance - pinion.tip_diameter / 2 if internal "
        "else center_distance - (wheel.root_diameter + pinion.tip_diameter) / 2"
    )
    def wheel_clearance(self) -> float:
        """Between the pinion's tips and the wheel's root circle."""
        reach = self.sense * (self.center_distance - self.wheel.root_diameter / 2)
        return reach - self.pinion.tip_diameter / 2

    @figure("Theoretical line of action", "g", MILLIMETER, group=CONTACT)
    @formula("center_distance * sin(working_pressure_angle)")
    def action_length(self) -> float:
        """Between the points where the line of action touches the two base circles."""
        return self.center_distance * sin(self.working_pressure_angle)

    def action_point(self, pinion_curvature: Array) -> Array:
        """Points of the line of action on which the pinion drives counterclockwise."""
        slope = cmath.exp(-1j * math.radians(self.working_pressure_angle))
        return self.sense * slope * (self.pinion.base_diameter / 2 + 1j * pinion_curvature)

    def wheel_curvature(self, pinion_curvature: float) -> float:
        """The wheel's radius of curvature where it touches that one of the pinion."""
        return self.action_length - self.sense * pinion_curvature

    def pinion_curvature(self, wheel_curvature: float) -> float:
        return self.sense * (self.action_length - wheel_curvature)

    @figure("Pinion's curvature at the mate's tip", "ρp1", MILLIMETER, group=CONTACT)
    @formula(
        "sense * (action_length - sqrt(wheel.tip_form_diameter**2 - wheel.base_diameter**2) / 2)"
    )
    def pinion_active_curvature(self) -> float:
        """Radius of curvature of the pinion's flank at its lowest active point."""
        return self.pinion_curvature(self.wheel.curvature_at(self.wheel.tip_form_diameter))

    @figure("Wheel's curvature at the mate's tip", "ρp2", MILLIMETER, group=CONTACT)
    @formula(
        "action_length - sense * sqrt(pinion.tip_form_diameter**2 - pinion.base_diameter**2) / 2"
    )
    def wheel_active_curvature(self) -> float:
        """Radius of curvature of the wheel's flank at its lowest active point."""
        return self.wheel_curvature(self.pinion.curvature_at(self.pinion.tip_form_diameter))

    @cached_property
    def contact_range(self) -> tuple[float, float]:
        """The active line of action. An undercut or a fillet may end it before a tip does."""
        pinion, wheel = self.pinion, self.wheel
        return (
            max(self.pinion_active_curvature, pinion.curvature_at(pinion.form_diameter)),
            min(
                pinion.curvature_at(pinion.tip_form_diameter),
                self.pinion_curvature(wheel.curvature_at(wheel.form_diameter)),
            ),
        )

    @figure("Pinion's start of active profile", "dNf1", MILLIMETER, group=CONTACT)
    @formula(
        "sqrt(pinion.base_diameter**2 + (2 * ρA)**2)",
        ρA="max(pinion_active_curvature, sqrt(pinion.form_diameter**2 - "
        "pinion.base_diameter**2) / 2)",
    )
    def pinion_active_diameter(self) -> float:
        """The diameter nearest the pinion's root at which the involutes touch."""
        return math.hypot(self.pinion.base_diameter, 2 * self.contact_range[0])

    @figure("Wheel's start of active profile", "dNf2", MILLIMETER, group=CONTACT)
    @formula(
        "sqrt(wheel.base_diameter**2 + (2 * (action_length - sense * ρE))**2)",
        ρE="min(sqrt(pinion.tip_form_diameter**2 - pinion.base_diameter**2) / 2, sense * "
        "(action_length - sqrt(wheel.form_diameter**2 - wheel.base_diameter**2) / 2))",
    )
    def wheel_active_diameter(self) -> float:
        """The diameter nearest the wheel's root at which the involutes touch."""
        return math.hypot(self.wheel.base_diameter, 2 * self.wheel_curvature(self.contact_range[1]))

    @figure("Active line of action", "gα", MILLIMETER, group=CONTACT)
    @formula(
        "max(ρE - ρA, 0)",
        ρA="max(pinion_active_curvature, sqrt(pinion.form_diameter**2 - "
        "pinion.base_diameter**2) / 2)",
        ρE="min(sqrt(pinion.tip_form_diameter**2 - pinion.base_diameter**2) / 2, sense * "
        "(action_length - sqrt(wheel.form_diameter**2 - wheel.base_diameter**2) / 2))",
    )
    def contact_length(self) -> float:
        """The path along which the involutes of one pair of teeth touch."""
        return max(self.contact_range[1] - self.contact_range[0], 0.0)

    @figure("Transverse contact ratio", "εα", group=CONTACT, headline=True)
    @formula(
        "max(wheel_active_curvature - action_length - pinion_active_curvature if internal "
        "else action_length - pinion_active_curvature - wheel_active_curvature, 0) / "
        "base_pitch"
    )
    def contact_ratio(self) -> float:
        """The mean number of tooth pairs in contact in one section, from tip to tip."""
        path = self.pinion_curvature(self.wheel_active_curvature) - self.pinion_active_curvature
        return max(path, 0.0) / self.base_pitch

    @figure("Contact ratio that the roots leave", group=CONTACT, headline=True)
    @formula("contact_length / base_pitch")
    def reduced_contact_ratio(self) -> float | None:
        """The true one, where an undercut or a fillet ends the contact before a tip does."""
        ratio = self.true_contact_ratio
        return ratio if ratio < self.contact_ratio - 1e-6 else None

    @cached_property
    def true_contact_ratio(self) -> float:
        return self.contact_length / self.base_pitch

    @figure("Overlap ratio", "εβ", group=CONTACT, headline=True)
    @formula(
        "bw * sin(abs(helix_angle)) / normal_pitch",
        bw="(min(pinion.face_width, wheel.face_width) - groove_width) / 2 - end_chamfer if "
        "herringbone else min(pinion.face_width, wheel.face_width) - 2 * end_chamfer",
    )
    def overlap_ratio(self) -> float:
        """Axial pitches within the face width; for a herringbone, within one half."""
        width = min(self.pinion.flank_width, self.wheel.flank_width)
        return width * sin(abs(self.spec.helix_angle)) / self.normal_pitch

    @figure("Specific sliding at the pinion's root", "ζ1", group=CONTACT)
    @formula(
        "1 - (action_length - sense * ρA) / (ratio * ρA)",
        ρA="max(pinion_active_curvature, sqrt(pinion.form_diameter**2 - "
        "pinion.base_diameter**2) / 2)",
    )
    def pinion_sliding(self) -> float | None:
        """Sliding speed over rolling speed at the pinion's lowest active point."""
        own = self.contact_range[0]
        return 1 - self.wheel_curvature(own) / (self.ratio * own) if own > 1e-9 else None

    @figure("Specific sliding at the wheel's root", "ζ2", group=CONTACT)
    @formula(
        "1 - ratio * ρE / (action_length - sense * ρE)",
        ρE="min(sqrt(pinion.tip_form_diameter**2 - pinion.base_diameter**2) / 2, sense * "
        "(action_length - sqrt(wheel.form_diameter**2 - wheel.base_diameter**2) / 2))",
    )
    def wheel_sliding(self) -> float | None:
        """Sliding speed over rolling speed at the wheel's lowest active point."""
        other = self.contact_range[1]
        own = self.wheel_curvature(other)
        return 1 - self.ratio * other / own if own > 1e-9 else None

    @component
    def backlash_limits(self) -> BacklashLimits:
        return BacklashLimits(self.spec, self.members, self.backlash)

    def verify(self) -> None:
        pair_limits.verify_distance(self)
        self.members.verify(self.member, lambda: pair_limits.refuse_pinned_distance(self))
        pair_limits.verify_faces(self)
        self.backlash_limits.verify()

    def review(self) -> Iterator[Check | Finding]:
        yield from pair_limits.review(self)
        yield from self.backlash_limits.review()
        yield from self.members.review(self.member)


def design_pair(spec: PairSpec) -> Pair:
    return settle(Pair, spec)
