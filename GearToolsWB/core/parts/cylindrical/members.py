"""The two wheels of a cylindrical pair, made from the inputs of the pair."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from GearToolsWB.core.geometry.degrees import cos
from GearToolsWB.core.model.design import automatic
from GearToolsWB.core.model.findings import DesignError, Finding
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.model.parameters import parameters_of
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.parts.cylindrical.pair_spec import PINION, WHEEL, PairSpec
from GearToolsWB.core.parts.involute.spec import TeethSpec, ToothForm, ToothSystem
from GearToolsWB.core.parts.involute.system import RackSystem
from GearToolsWB.core.parts.involute.teeth import Teeth
from GearToolsWB.core.standards.thickness_fits import Thinning, thinning

MESH = "Mesh"
CONTACT = "Contact"


class Seat(NamedTuple):
    """Where a wheel stands: turned about its axis, then tilted about X, in degrees, and moved."""

    origin: tuple[float, float, float]
    turn: float
    tilt: float = 0.0


def _of_member(role: str, name: str, shown: str = "") -> cached_property[float]:
    """An input whose value in force is that of one of the wheels. `shown` is its formula."""
    declare = formula(shown.format(role=role) or name)
    return cached_property(declare(lambda members: getattr(members.member(role), name)))


_TIP = (
    "TRACE if {role}.profile.pointed else MATE if {role}.spec.internal else "
    "{role}.reference_diameter + 2 * module * ({role}_addendum_factor + {role}_shift"
    " - tip_shortening_factor)"
)


@dataclass(frozen=True)
class Members:
    spec: PairSpec
    # The pair, for its basic rack alone.
    system: RackSystem
    helix_angles: tuple[float, float]
    wheel_shift: float
    # Taken off each addendum, in millimeters.
    shortening: float
    distance: float
    # The share of a change in the center distance that lies along the flanks' normal.
    normal_share: float
    # From a ring with full tips to one that its pinion clears.
    fit_ring: Callable[[Teeth], Teeth] | None = None

    @cached_property
    def wheel(self) -> Teeth:
        return (self.fit_ring or self._shortened)(self._full_teeth(WHEEL))

    @cached_property
    @formula("TABLE")
    def center_distance_tolerance(self) -> float:
        return self.spec.housing_tolerance(self.distance)

    @property
    def housing_play(self) -> float:
        """The backlash that the center distance's tolerance gives or takes."""
        return 2 * self.normal_share * self.center_distance_tolerance

    def fitted_thinning(self, role: str) -> Thinning:
        spec, system = self.spec, self.system
        if not spec.thickness_fit:
            return Thinning(spec.thickness_allowance, None)
        teeth, helix = getattr(spec, f"{role}_teeth"), self.helix_angles[role == WHEEL]
        return thinning(
            spec.thickness_fit, system.module, system.pressure_angle,
            system.module * teeth / cos(helix), self.distance, self.housing_play,
        )  # fmt: skip

    @cached_property
    @formula("TABLE")
    def thickness_allowance(self) -> float:
        """Of a fit, the mean of the two."""
        return sum(self.fitted_thinning(role).allowance for role in (PINION, WHEEL)) / 2

    @automatic
    @formula("TABLE if thickness_fit else thickness_allowance")
    def pinion_thickness_allowance(self) -> float:
        return self.fitted_thinning(PINION).allowance

    @automatic
    @formula("TABLE if thickness_fit else thickness_allowance")
    def wheel_thickness_allowance(self) -> float:
        return self.fitted_thinning(WHEEL).allowance

    def _full_teeth(self, role: str) -> Teeth:
        """One wheel before its tip is fitted to the other."""
        values = {**self.spec.values(of=ToothSystem), **self.spec.values(of=ToothForm)}
        for name in parameters_of(TeethSpec):
            stated = getattr(self.spec, f"{role}_{name}", None)
            values[name] = values.get(name) if stated is None else stated
        if own := self.spec.own_rack(role):
            # A preset would overrule them.
            values["basic_rack"] = values["depth_pitch"] = None
            values.update(self.system.stated_rack, **own)
        values["profile_shift"] = self.wheel_shift if role == WHEEL else self.spec.pinion_shift
        values["thickness_allowance"] = getattr(self, f"{role}_thickness_allowance")
        values["thickness_fit"] = None
        values["internal"] = self.spec.internal and role == WHEEL
        values["helix_angle"] = self.helix_angles[role == WHEEL]
        return Teeth(TeethSpec(**values))

    def _shortened(self, teeth: Teeth) -> Teeth:
        if teeth.spec.tip_diameter is not None or not self.shortening:
            return teeth
        tip = teeth.nominal_tip_diameter - 2 * self.shortening
        return Teeth(replace(teeth.spec, tip_diameter=tip))

    @cached_property
    def pinion(self) -> Teeth:
        return self._shortened(self._full_teeth(PINION))

    def member(self, role: str) -> Teeth:
        return self.pinion if role == PINION else self.wheel

    pinion_face_width = _of_member(PINION, "face_width")
    wheel_face_width = _of_member(WHEEL, "face_width")
    pinion_addendum_factor = _of_member(PINION, "addendum_factor")
    wheel_addendum_factor = _of_member(WHEEL, "addendum_factor")
    pinion_dedendum_factor = _of_member(PINION, "dedendum_factor")
    wheel_dedendum_factor = _of_member(WHEEL, "dedendum_factor")
    pinion_root_radius_factor = _of_member(PINION, "root_radius_factor", "RULE")
    wheel_root_radius_factor = _of_member(WHEEL, "root_radius_factor", "RULE")
    pinion_tip_diameter = _of_member(PINION, "tip_diameter", _TIP)
    wheel_tip_diameter = _of_member(WHEEL, "tip_diameter", _TIP)
    pinion_tip_relief_length = _of_member(PINION, "tip_relief_length", "RULE")
    wheel_tip_relief_length = _of_member(WHEEL, "tip_relief_length", "RULE")

    wheel_cutter_teeth = _of_member(WHEEL, "cutter_teeth", "SEARCH")

    @property
    def thinning(self) -> float:
        """Of both wheels together."""
        return self.pinion_thickness_allowance + self.wheel_thickness_allowance

    def own_finding(self, role: str, finding: Finding) -> Finding:
        template = Text("Pinion: {text}") if role == PINION else Text("Wheel: {text}")
        name = self.spec.own_name(role, finding.parameter)
        return replace(finding, parameter=name, text=template.using(text=finding.text))

    def verify(
        self, made: Callable[[str], Teeth], refuse_pinned_distance: Callable[[], None]
    ) -> None:
        """A wheel's fault gets the pair's name for that input, or is blamed on the distance.

        `made` gives each wheel as the pair has it in the end.
        """
        for role in (PINION, WHEEL):
            try:
                made(role).verify()
            except DesignError as error:
                finding = self.own_finding(role, error.finding)
                derived = ("wheel_shift", "pinion_tip_diameter", "wheel_tip_diameter")
                if finding.parameter in derived and getattr(self.spec, finding.parameter) is None:
                    refuse_pinned_distance()
                raise DesignError(finding.code, finding.parameter, finding.text) from None

    def review(self, made: Callable[[str], Teeth]) -> Iterator[Finding]:
        for role in (PINION, WHEEL):
            yield from (self.own_finding(role, finding) for finding in made(role).findings)
