"""Two helical wheels on crossed axes, which touch in a point.

The pinion's axis is Z. The common normal of the axes runs along X, through the middle of both
faces. Along the line of action, distances count from the pitch point toward the pinion's tips.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Union

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.degrees import cos, sin
from GearToolsWB.core.geometry.rounding import round_up
from GearToolsWB.core.geometry.solvers import last_true, solve
from GearToolsWB.core.model.design import automatic, component, figure
from GearToolsWB.core.model.findings import Check, DesignError, Finding
from GearToolsWB.core.model.parameters import AUTOMATIC, fixed, like, number
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import DEGREE, MILLIMETER
from GearToolsWB.core.parts.cylindrical import pair_limits
from GearToolsWB.core.parts.cylindrical.backlash import BacklashLimits
from GearToolsWB.core.parts.cylindrical.crossing import STEEPEST, Crossing
from GearToolsWB.core.parts.cylindrical.members import CONTACT, MESH, Members, Seat
from GearToolsWB.core.parts.cylindrical.pair import Pair
from GearToolsWB.core.parts.cylindrical.pair_spec import PINION, WHEEL, PairSpec
from GearToolsWB.core.parts.involute.system import RackSystem
from GearToolsWB.core.parts.involute.teeth import Teeth

_ROLES = (PINION, WHEEL)


@dataclass(frozen=True)
class CrossedPairSpec(PairSpec):
    helix_angle: float = fixed(0.0)
    transverse_module: float | None = fixed(None)
    transverse_pressure_angle: float | None = fixed(None)
    internal: bool = fixed(False)
    herringbone: bool = fixed(False)
    groove_width: float = fixed(0.0)
    wheel_cutter_teeth: int | None = fixed(None)

    shaft_angle: float = number(
        "Shaft angle", "Σ", DEGREE, 90, (0.1, 2 * STEEPEST),
        "Between the axes: the sum of the helix angles.", step=5,
    )  # fmt: skip
    pinion_helix_angle: float | None = number(
        "Pinion's helix angle", "β1", DEGREE, AUTOMATIC, (-STEEPEST, STEEPEST),
        "Positive is right-hand. The wheel takes the rest of the shaft angle, in the same hand. "
        "Automatic: half, or what a pinned center distance and wheel shift need.",
    )  # fmt: skip
    pinion_teeth: int = like(PairSpec, "pinion_teeth", default=15)
    wheel_teeth: int = like(PairSpec, "wheel_teeth", default=30)


class CrossedPair(RackSystem):
    spec_type = CrossedPairSpec
    spec: CrossedPairSpec
    member_marks = Pair.member_marks
    # Each wheel has its own.
    transverse_pitch = base_pitch = axial_pitch = base_helix_angle = None  # type: ignore[assignment]

    @figure("Gear ratio", "u", group=MESH, decimals=4)
    def ratio(self) -> float:
        """Turns of the pinion for one of the wheel."""
        return self.spec.wheel_teeth / self.spec.pinion_teeth

    def _crossing(self, helix_angle: float) -> Crossing:
        spec = self.spec
        teeth = spec.pinion_teeth, spec.wheel_teeth
        return Crossing(self.module, self.pressure_angle, teeth, spec.shaft_angle, helix_angle)

    @cached_property
    def _helix_range(self) -> tuple[float, float]:
        return max(self.spec.shaft_angle - STEEPEST, 0.0), STEEPEST

    @automatic
    def pinion_helix_angle(self) -> float:
        spec, half = self.spec, self.spec.shaft_angle / 2
        if spec.center_distance is None or spec.wheel_shift is None:
            return half
        shift_sum, wanted = spec.pinion_shift + spec.wheel_shift, spec.center_distance

        def surplus(angle: float) -> float:
            crossing = self._crossing(angle)
            working = crossing.meshing_angle(shift_sum)
            return crossing.center_distance(working) - wanted if working else math.nan

        angles = np.linspace(*self._helix_range, 81)
        found = np.array([surplus(angle) for angle in angles])
        places = np.flatnonzero(found[:-1] * found[1:] <= 0)
        if not len(places):
            reached = wanted + found[np.isfinite(found)]
            raise (
                pair_limits.out_of_reach(reached.min(), reached.max())
                if len(reached)
                else _no_mesh()
            )
        return min(
            (solve(surplus, *angles[at : at + 2]) for at in places), key=lambda one: abs(one - half)
        )

    @cached_property
    def hand(self) -> int:
        return -1 if self.pinion_helix_angle < 0 else 1

    @cached_property
    def crossing(self) -> Crossing:
        return self._crossing(abs(self.pinion_helix_angle))

    @figure("Working pressure angle", "αwn", DEGREE, group=MESH, decimals=4, headline=True)
    def working_pressure_angle(self) -> float:
        """The slope of the line of action, in the normal section."""
        if (distance := self.spec.center_distance) is not None:
            angle = self.crossing.angle_at(distance)
            if not angle:
                self._refuse_pinned_distance()
        else:
            angle = self.crossing.meshing_angle(
                self.spec.pinion_shift + (self.spec.wheel_shift or 0)
            )
        if not angle:
            raise _no_mesh()
        return angle

    @figure("Wheel's helix angle", "β2", DEGREE, group=MESH, decimals=4, headline=True)
    def wheel_helix_angle(self) -> float:
        """Positive is right-hand. Unless the shifts cancel, it is not quite the rest of the shaft
        angle."""
        return (
            round(self.hand * self.crossing.helix_angles(self.working_pressure_angle)[1], 10) + 0.0
        )

    @automatic
    def center_distance(self) -> float:
        return self.crossing.center_distance(self.working_pressure_angle)

    @cached_property
    def _tight_shift_sum(self) -> float:
        return self.crossing.shift_sum(self.working_pressure_angle)

    @automatic
    def wheel_shift(self) -> float:
        if self.spec.center_distance is None:
            return 0.0
        return round(self._tight_shift_sum - self.spec.pinion_shift, 10) + 0.0

    @figure("Shift sum", "Σx", group=MESH, decimals=4)
    def shift_sum(self) -> float:
        """x1 + x2."""
        return self.spec.pinion_shift + self.wheel_shift

    @figure("Tip shortening factor", "Δy", group=MESH, decimals=5)
    def tip_shortening_factor(self) -> float:
        """Taken off both addenda, in modules, to keep the clearance."""
        wheels = zip(self.crossing.teeth, (self.pinion_helix_angle, self.wheel_helix_angle))
        gained = self.center_distance / self.module - sum(
            teeth / cos(helix) / 2 for teeth, helix in wheels
        )
        return max(round(self.shift_sum - gained, 9), 0.0) * self.spec.tip_shortening

    @figure("Pinion's working diameter", "dw1", MILLIMETER, group=MESH)
    def pinion_working_diameter(self) -> float:
        """The cylinder through the pitch point."""
        return 2 * self.crossing.working_radii(self.working_pressure_angle)[0]

    @figure("Wheel's working diameter", "dw2", MILLIMETER, group=MESH)
    def wheel_working_diameter(self) -> float:
        """The cylinder through the pitch point."""
        return 2 * self.center_distance - self.pinion_working_diameter

    @figure("Normal backlash", "jn", MILLIMETER, group=MESH, decimals=4, headline=True)
    def backlash(self) -> float:
        """The gap behind the teeth, square to the flanks, as a feeler gauge finds it."""
        from_shift = (
            2 * (self._tight_shift_sum - self.shift_sum) * self.module * sin(self.pressure_angle)
        )
        return round(from_shift + self.members.thinning * cos(self.pressure_angle), 8) + 0.0

    @figure("Sliding along the teeth", "vg/v1", group=CONTACT)
    def lengthwise_sliding(self) -> float:
        """At the pitch point, over the pinion's speed there."""
        other = self.crossing.working_helix_angles(self.working_pressure_angle)[1]
        return sin(self.spec.shaft_angle) / cos(other)

    @component
    def members(self) -> Members:
        helices, shortening = (
            (self.pinion_helix_angle, self.wheel_helix_angle),
            self.tip_shortening_factor * self.module,
        )
        return Members(
            self.spec,
            self,
            helices,
            self.wheel_shift,
            shortening,
            self.center_distance,
            sin(self.working_pressure_angle),
        )

    @property
    def pinion(self) -> Teeth:
        return self.members.pinion

    @property
    def wheel(self) -> Teeth:
        return self.members.wheel

    def member(self, role: str) -> Teeth:
        return self.members.member(role)

    def mate_of(self, role: str) -> None:
        """The two share no transverse section."""

    def _along_action(self, role: str, diameter: float) -> float:
        """From the pitch point to where a wheel's circle touches; positive toward its tips."""
        teeth, working = self.member(role), getattr(self, f"{role}_working_diameter")
        rolled = teeth.curvature_at(diameter) - teeth.curvature_at(working)
        return rolled / cos(teeth.base_helix_angle)

    @cached_property
    def _profile_range(self) -> tuple[float, float]:
        """Where both flanks are involutes."""
        (low, high), (start, end) = (
            [
                self._along_action(role, one)
                for one in (teeth.form_diameter, teeth.tip_form_diameter)
            ]
            for role, teeth in zip(_ROLES, (self.pinion, self.wheel))
        )
        return max(low, -end), min(high, -start)

    def _needed_width(self, role: str) -> float:
        reach = max(map(abs, self._profile_range))
        return 2 * (reach * sin(abs(self.member(role).base_helix_angle)) + self.spec.end_chamfer)

    @cached_property
    def contact_range(self) -> tuple[float, float]:
        """The active line of action, which the end of a face may cut short."""
        reach = min(
            teeth.flank_width / 2 / max(sin(abs(teeth.base_helix_angle)), 1e-9)
            for teeth in (self.pinion, self.wheel)
        )
        return max(self._profile_range[0], -reach), min(self._profile_range[1], reach)

    @figure("Active line of action", "gαn", MILLIMETER, group=CONTACT)
    def contact_length(self) -> float:
        """The path of the point in which one pair of teeth touches."""
        return max(self.contact_range[1] - self.contact_range[0], 0.0)

    @figure("Contact ratio", "εn", group=CONTACT, headline=True)
    def contact_ratio(self) -> float:
        """The mean number of tooth pairs in contact."""
        return self.contact_length / (math.pi * self.module * cos(self.pressure_angle))

    def action_points(self, distances: Array) -> Array:
        """In space, on the line on which the pinion drives counterclockwise."""
        angle = self.working_pressure_angle
        helix = self.hand * self.crossing.working_helix_angles(angle)[0]
        way = np.array([sin(angle), cos(angle) * cos(helix), -cos(angle) * sin(helix)])
        pitch_point = np.array([self.pinion_working_diameter / 2, 0.0, self.pinion.face_width / 2])
        return pitch_point + np.multiply.outer(distances, way)

    def seat_of(self, role: str) -> Seat:
        teeth, spec = self.member(role), self.spec
        half = teeth.face_width / 2
        to_middle = math.degrees(teeth.twist * half)
        if role == PINION:
            return Seat((0.0, 0.0, 0.0), spec.rotation - to_middle)
        tilt, height = -self.hand * spec.shaft_angle, self.pinion.face_width / 2
        origin = self.center_distance, half * sin(tilt), height - half * cos(tilt)
        return Seat(
            origin, 180 - 180 / spec.wheel_teeth - spec.rotation / self.ratio - to_middle, tilt
        )

    @component
    def backlash_limits(self) -> BacklashLimits:
        return BacklashLimits(self.spec, self.members, self.backlash)

    def _refuse_pinned_distance(self) -> None:
        if self.spec.center_distance is None:
            return
        free = {**self.spec.values(), "pinion_helix_angle": self.pinion_helix_angle}
        free["wheel_shift"] = None

        def reachable(distance: float) -> bool:
            if not self.crossing.angle_at(distance):
                return False
            try:
                other = CrossedPair(CrossedPairSpec(**{**free, "center_distance": distance}))
                for role in _ROLES:
                    other.member(role).verify(explain=False)
            except DesignError:
                return False
            return True

        good, module = self.crossing.center_distance(self.pressure_angle), self.module
        if reachable(good):
            raise pair_limits.out_of_reach(
                *(last_true(reachable, good, good + way * module, 14) for way in (-6, 6))
            )

    def verify(self) -> None:
        least = self._helix_range[0]
        if abs(self.pinion_helix_angle) < least or abs(self.wheel_helix_angle) > STEEPEST:
            text = Text(
                "The wheel's helix angle would be over {most:g} degrees. Make the pinion's more "
                "than {least:g}, or the shaft angle smaller.", most=STEEPEST, least=least,
            )  # fmt: skip
            raise DesignError(
                "helix", self.spec.first_set("pinion_helix_angle", "shaft_angle"), text
            )
        self.members.verify(self.member, self._refuse_pinned_distance)
        self.backlash_limits.verify()

    def review(self) -> Iterator[Check | Finding]:
        yield pair_limits.jam_check(self.backlash, self.tolerance)
        yield pair_limits.contact_check(Text("Contact ratio"), self.contact_ratio, 1.2)
        for role, other in (_ROLES, _ROLES[::-1]):
            teeth, mate = self.member(role), self.member(other)
            margin = -self._along_action(other, mate.tip_form_diameter)
            margin -= self._along_action(role, teeth.form_diameter)
            clearance = self.center_distance - (teeth.root_diameter + mate.tip_diameter) / 2
            # An undercut makes room for the mate's tips, and is warned of itself.
            margin = max(margin, 0.0) if teeth.root.undercut else margin
            yield from pair_limits.root_checks(role, margin, clearance, self.module)
            yield Check(
                Text("Face width of the {name}", name=pair_limits.NAMES[role]), teeth.face_width,
                MILLIMETER, "narrow-face", self.spec.own_name(role, "face_width"),
                Text("The contact runs off the tooth ends. Make the face {limit:.2f} mm wide."),
                at_least=round_up(self._needed_width(role), 0.01),
            )  # fmt: skip
        yield from self.backlash_limits.review()
        yield from self.members.review(self.member)


# Any whose members are plain wheels.
AnyPair = Union[Pair, CrossedPair]


def _no_mesh() -> DesignError:
    text = Text("These shifts mesh at no center distance. Bring their sum nearer to 0.")
    return DesignError("shift-sum", "wheel_shift", text)
