"""What all pairs of cylindrical wheels share: the two wheels, made from the inputs of the pair."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from GearToolsWB.core.model.design import automatic, figure
from GearToolsWB.core.model.findings import DesignError, Finding
from GearToolsWB.core.model.parameters import parameters_of
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.parts.cylindrical.backlash import BacklashLimits
from GearToolsWB.core.parts.cylindrical.pair_spec import PINION, WHEEL, PairSpec
from GearToolsWB.core.parts.involute.spec import TeethSpec, ToothForm, ToothSystem
from GearToolsWB.core.parts.involute.system import NormalRack
from GearToolsWB.core.parts.involute.teeth import Mate, Teeth
from GearToolsWB.core.standards.basic_racks import RACK_VALUES

MESH = "Mesh"
CONTACT = "Contact"


class Seat(NamedTuple):
    """Where a wheel stands: turned about its axis, then tilted about X, in degrees, and moved."""

    origin: tuple[float, float, float]
    turn: float
    tilt: float = 0.0


def of_member(role: str, name: str) -> cached_property[float]:
    """An input whose value in force is that of one of the wheels."""
    return cached_property(lambda pair: getattr(pair.member(role), name))


class TwoWheels(NormalRack, ABC):
    spec: PairSpec
    wheel_shift: float
    tip_shortening_factor: float
    backlash_limits: BacklashLimits

    @abstractmethod
    def helix_angle_of(self, role: str) -> float: ...

    @abstractmethod
    def seat_of(self, role: str) -> Seat: ...

    @abstractmethod
    def mate_of(self, role: str) -> Mate | None:
        """None unless the two mesh in one transverse section."""

    @abstractmethod
    def refuse_pinned_distance(self) -> None:
        """Say which center distances can be reached, if that is what fails."""

    @cached_property
    def wheel(self) -> Teeth:
        return self._shortened(self._full_teeth(WHEEL))

    @figure("Gear ratio", "u", group=MESH, decimals=4)
    def ratio(self) -> float:
        """Turns of the pinion for one of the wheel."""
        return self.spec.wheel_teeth / self.spec.pinion_teeth

    @automatic
    def pinion_thickness_allowance(self) -> float:
        return self.spec.thickness_allowance

    @automatic
    def wheel_thickness_allowance(self) -> float:
        return self.spec.thickness_allowance

    def _full_teeth(self, role: str) -> Teeth:
        """One wheel before its tip is fitted to the other."""
        values = {**self.spec.values(of=ToothSystem), **self.spec.values(of=ToothForm)}
        for name in parameters_of(TeethSpec):
            stated = getattr(self.spec, f"{role}_{name}", None)
            values[name] = values.get(name) if stated is None else stated
        if own := self.spec.own_rack(role):
            # A preset would overrule them.
            values["basic_rack"] = values["depth_pitch"] = None
            values.update({name: self._rack_value(name) for name in RACK_VALUES}, **own)
        values["profile_shift"] = self.wheel_shift if role == WHEEL else self.spec.pinion_shift
        values["thickness_allowance"] = getattr(self, f"{role}_thickness_allowance")
        values["internal"] = self.spec.internal and role == WHEEL
        values["helix_angle"] = self.helix_angle_of(role)
        return Teeth(TeethSpec(**values))

    def _shortened(self, teeth: Teeth) -> Teeth:
        if teeth.spec.tip_diameter is not None or not self.tip_shortening_factor:
            return teeth
        tip = teeth.nominal_tip_diameter - 2 * self.tip_shortening_factor * self.module
        return Teeth(replace(teeth.spec, tip_diameter=tip))

    @cached_property
    def pinion(self) -> Teeth:
        return self._shortened(self._full_teeth(PINION))

    def member(self, role: str) -> Teeth:
        return self.pinion if role == PINION else self.wheel

    @cached_property
    def root_radius_factor(self) -> float:
        if self.spec.own_rack(PINION):
            return super().root_radius_factor
        return self.pinion.root_radius_factor

    @automatic
    def face_width(self) -> float:
        own = self.spec.pinion_face_width, self.spec.wheel_face_width
        return min(own[0], own[1]) if own[0] and own[1] else super().face_width

    pinion_face_width = of_member(PINION, "face_width")
    wheel_face_width = of_member(WHEEL, "face_width")
    pinion_addendum_factor = of_member(PINION, "addendum_factor")
    wheel_addendum_factor = of_member(WHEEL, "addendum_factor")
    pinion_dedendum_factor = of_member(PINION, "dedendum_factor")
    wheel_dedendum_factor = of_member(WHEEL, "dedendum_factor")
    pinion_root_radius_factor = of_member(PINION, "root_radius_factor")
    wheel_root_radius_factor = of_member(WHEEL, "root_radius_factor")
    pinion_tip_diameter = of_member(PINION, "tip_diameter")
    wheel_tip_diameter = of_member(WHEEL, "tip_diameter")
    pinion_tip_relief_length = of_member(PINION, "tip_relief_length")
    wheel_tip_relief_length = of_member(WHEEL, "tip_relief_length")

    @contextmanager
    def _blaming(self, role: str) -> Iterator[None]:
        """Give one wheel's fault the name that the pair has for that input."""
        try:
            yield
        except DesignError as error:
            finding = self.own_finding(role, error.finding)
            derived = ("wheel_shift", "pinion_tip_diameter", "wheel_tip_diameter")
            if finding.parameter in derived and getattr(self.spec, finding.parameter) is None:
                self.refuse_pinned_distance()
            raise DesignError(finding.code, finding.parameter, finding.text) from None

    def own_finding(self, role: str, finding: Finding) -> Finding:
        template = Text("Pinion: {text}") if role == PINION else Text("Wheel: {text}")
        name = self.spec.own_name(role, finding.parameter)
        return replace(finding, parameter=name, text=template.using(text=finding.text))

    def verify_members(self) -> None:
        for role in (PINION, WHEEL):
            with self._blaming(role):
                self.member(role).verify()

    def review_members(self) -> Iterator[Finding]:
        yield from self.backlash_limits.review()
        for role in (PINION, WHEEL):
            yield from (self.own_finding(role, finding) for finding in self.member(role).findings)
