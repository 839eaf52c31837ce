"""A pair of straight bevel wheels with spherical involute flanks."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from GearToolsWB.core.geometry.degrees import cos, sin, tan
from GearToolsWB.core.geometry.rounding import round_down
from GearToolsWB.core.model.design import Design, automatic, figure, settle
from GearToolsWB.core.model.findings import Check, Finding
from GearToolsWB.core.model.units import DEGREE, INCH, MILLIMETER
from GearToolsWB.core.parts.bevel import limits
from GearToolsWB.core.parts.bevel.spec import (
    CLEARANCES,
    GLEASON,
    STANDARD,
    TO_APEX,
    UNIFORM_CLEARANCE,
    BevelPairSpec,
)
from GearToolsWB.core.parts.bevel.teeth import BevelTeeth
from GearToolsWB.core.parts.cylindrical.pair_spec import PINION, WHEEL

MATES = {PINION: WHEEL, WHEEL: PINION}


def cone_angle(teeth: int, mate_teeth: int, shaft_angle: float) -> float:
    """The pitch cone angle of the wheel with `teeth`, in degrees."""
    angle = math.degrees(math.atan2(sin(shaft_angle), mate_teeth / teeth + cos(shaft_angle)))
    return 90.0 if abs(angle - 90) < 1e-9 else angle


class BevelPair(Design):
    """The apex is the origin. The pinion lies down -Z, and the wheel is swung from it toward +X."""

    spec_type = BevelPairSpec
    spec: BevelPairSpec

    @cached_property
    def module(self) -> float:
        pitch = self.spec.diametral_pitch
        return INCH / pitch if pitch else self.spec.module

    @automatic
    def diametral_pitch(self) -> float:
        return INCH / self.module

    @figure("Ratio", "u", decimals=4, headline=True)
    def ratio(self) -> float:
        """Turns of the pinion for one of the wheel."""
        return self.spec.wheel_teeth / self.spec.pinion_teeth

    @figure("Cone distance", "Re", MILLIMETER, headline=True)
    def cone_distance(self) -> float:
        """From the apex to the outer end of the teeth, along the pitch cones."""
        return self.module * self.spec.pinion_teeth / 2 / sin(self.pinion_cone_angle)

    @figure("Pinion cone angle", "δ1", DEGREE, decimals=4, headline=True)
    def pinion_cone_angle(self) -> float:
        """Between the pinion's axis and its pitch cone."""
        return cone_angle(self.spec.pinion_teeth, self.spec.wheel_teeth, self.spec.shaft_angle)

    @figure("Wheel cone angle", "δ2", DEGREE, decimals=4, headline=True)
    def wheel_cone_angle(self) -> float:
        """Between the wheel's axis and its pitch cone. Over 90 degrees the wheel is internal."""
        return cone_angle(self.spec.wheel_teeth, self.spec.pinion_teeth, self.spec.shaft_angle)

    @figure("Mean cone distance", "Rm", MILLIMETER)
    def mean_cone_distance(self) -> float:
        """From the apex to the middle of the face."""
        return self.cone_distance - self.face_width / 2

    @figure("Mean module", "mm", MILLIMETER, decimals=4)
    def mean_module(self) -> float:
        """In the middle of the face."""
        return self.module * self.mean_cone_distance / self.cone_distance

    @figure("Face width ratio", "ψR")
    def face_width_ratio(self) -> float:
        """The face width over the cone distance."""
        return self.face_width / self.cone_distance

    @figure("Contact ratio", "εα", headline=True)
    def contact_ratio(self) -> float:
        """In the middle of the face, on the sphere, without what an undercut takes."""
        path = sum(
            min(
                float(self.teeth[MATES[role]].tip_roll(self.face_width / 2))
                - self.teeth[MATES[role]].flank.pitch_roll,
                teeth.flank.pitch_roll - teeth.root.form_roll,
            )
            for role, teeth in self.teeth.items()
        )
        base_pitch = math.pi * self.module * cos(self.spec.pressure_angle)
        return max(path, 0.0) * self.cone_distance / base_pitch

    @figure("Backlash", "jt", MILLIMETER, headline=True)
    def backlash(self) -> float:
        """Along the outer pitch circles."""
        return 2 * self.spec.thickness_allowance

    @figure("Tip clearance", "c", MILLIMETER)
    def clearance(self) -> float:
        """At the outer end."""
        return self.module * (self.dedendum_factor - self.spec.addendum_factor)

    @automatic
    def face_width(self) -> float:
        usual = min(0.3 * self.cone_distance, 10 * self.module)
        return round_down(usual, 1 if usual >= 5 else 0.1 if usual >= 0.5 else 0.01)

    @automatic
    def pinion_shift(self) -> float:
        if self.spec.system != GLEASON:
            return 0.0
        # The ratio of the virtual spur wheels, which a crown gear makes endless.
        small, large = sorted([self.pinion_cone_angle, self.wheel_cone_angle])
        shift = 0.46 * (1 - tan(small) * max(cos(large), 0.0) / sin(large))
        return shift if self.ratio >= 1 else -shift

    @automatic
    def dedendum_factor(self) -> float:
        return self.spec.addendum_factor + CLEARANCES[self.spec.system]

    @automatic
    def tip_taper(self) -> str:
        return TO_APEX if self.spec.system == STANDARD else UNIFORM_CLEARANCE

    def root_radius_room(self, wanted: float) -> float:
        """As much of this root radius factor as the tips of both tools can take."""
        radius = wanted * self.module
        return min(one.largest_root_radius(radius) for one in self.sharp.values()) / self.module

    @automatic
    def root_radius_factor(self) -> float:
        in_clearance = self.clearance / self.module / (1 - sin(self.spec.pressure_angle))
        return round_down(self.root_radius_room(min(0.3, in_clearance)), 0.001)

    @cached_property
    def sharp(self) -> dict[str, BevelTeeth]:
        """Each wheel's teeth at full height, as a tool without a tip radius would cut them."""
        spec, module, made = self.spec, self.module, {}
        for role, sign, count, angle in (
            (PINION, 1, spec.pinion_teeth, self.pinion_cone_angle),
            (WHEEL, -1, spec.wheel_teeth, self.wheel_cone_angle),
        ):
            shift = sign * self.pinion_shift
            gained = 2 * shift * tan(spec.pressure_angle) + sign * spec.thickness_shift
            made[role] = BevelTeeth(
                module, count, math.radians(angle), math.radians(spec.pressure_angle),
                self.face_width,
                addendum=module * (spec.addendum_factor + shift),
                dedendum=module * (self.dedendum_factor - shift),
                addendum_angle=0.0,
                thickness=module * (math.pi / 2 + gained) - spec.thickness_allowance,
                root_radius=0.0,
            )  # fmt: skip
        return made

    @cached_property
    def teeth(self) -> dict[str, BevelTeeth]:
        radius = self.root_radius_factor * self.module
        rounded = {role: replace(one, root_radius=radius) for role, one in self.sharp.items()}
        return {role: self._with_tips(one, rounded[MATES[role]]) for role, one in rounded.items()}

    def _with_tips(self, teeth: BevelTeeth, mate: BevelTeeth) -> BevelTeeth:
        addendum = teeth.addendum
        if teeth.pitch_angle > math.pi / 2:
            # An internal wheel reaches deeper than the crown gear that cut its mate.
            roll = teeth.flank.pitch_roll + mate.flank.pitch_roll - mate.root.form_roll
            room = float(teeth.flank.polar(roll)) - teeth.pitch_angle
            addendum = min(addendum, self.cone_distance * math.tan(room))
        to_apex = math.atan(addendum / self.cone_distance)
        angle = to_apex if self.tip_taper == TO_APEX else mate.dedendum_angle
        return replace(teeth, addendum=addendum, addendum_angle=angle)

    def turn_of(self, role: str) -> float:
        """Degrees about the wheel's own axis that put it in mesh."""
        if role == PINION:
            return self.spec.rotation
        return 180 + 180 / self.spec.wheel_teeth - self.spec.rotation / self.ratio

    def verify(self) -> None:
        limits.verify(self)

    def review(self) -> Iterator[Check | Finding]:
        return limits.review(self)


def design_bevel_pair(spec: BevelPairSpec) -> BevelPair:
    return settle(BevelPair, spec)
