"""The basic rack, in the normal and the transverse section."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import cached_property

from GearToolsWB.core.geometry.degrees import atan, cos, sin, tan
from GearToolsWB.core.geometry.rounding import model_tolerance, round_down, round_up
from GearToolsWB.core.model.design import Design, automatic, figure
from GearToolsWB.core.model.findings import Check, DesignError, Finding
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.model.parameters import CUSTOM, parameters_of
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import DEGREE, INCH, MILLIMETER
from GearToolsWB.core.parts.involute.spec import DEPTH_FACTORS, ToothSystem
from GearToolsWB.core.standards.basic_racks import BASIC_RACKS, RACK_VALUES

USUAL_ROOT_RADIUS = 0.38
# The standard's own 0.38 is its limit of 0.37995, rounded up.
_ROUNDING_OF_STANDARD = 1e-4
_FULL_DEPTH = (1.0, 1.25)
PITCHES = "Pitches and angles"


def normal_module(system: ToothSystem) -> float:
    if system.diametral_pitch is not None:
        return INCH / system.diametral_pitch
    if system.circular_pitch is not None:
        return system.circular_pitch / math.pi
    if system.transverse_module is not None:
        return system.transverse_module * cos(system.helix_angle)
    return system.module


def largest_tip_radius(tip_width: float, pressure_angle: float) -> float:
    """The radius that rounds a rack's tip of this width fully."""
    return tip_width / 2 / tan(45 - pressure_angle / 2)


class RackSystem(Design):
    """Base of every design whose teeth follow from a basic rack."""

    spec: ToothSystem

    def _rack_value(self, name: str) -> float | None:
        if self.spec.depth_pitch and name in DEPTH_FACTORS:
            share = self.diametral_pitch / self.spec.depth_pitch
            return round(share * _FULL_DEPTH[DEPTH_FACTORS.index(name)], 12)
        if self.spec.basic_rack is None:
            return getattr(self.spec, name)
        value = BASIC_RACKS[self.spec.basic_rack][RACK_VALUES.index(name)]
        return None if value is None else float(value)

    @property
    def stated_rack(self) -> dict[str, float | None]:
        return {name: self._rack_value(name) for name in RACK_VALUES}

    @cached_property
    @formula(
        "25.4 / diametral_pitch if spec.diametral_pitch else circular_pitch / pi if "
        "spec.circular_pitch else transverse_module * cos(helix_angle)"
    )
    def module(self) -> float:
        return normal_module(self.spec)

    @cached_property
    @formula(
        "atan(tan(transverse_pressure_angle) * cos(helix_angle)) if "
        "spec.transverse_pressure_angle else TABLE"
    )
    def pressure_angle(self) -> float:
        if self.spec.transverse_pressure_angle is not None:
            return atan(tan(self.spec.transverse_pressure_angle) * cos(self.spec.helix_angle))
        return self._rack_value("pressure_angle") or self.spec.pressure_angle

    @cached_property
    @formula("diametral_pitch / depth_pitch if spec.depth_pitch else TABLE")
    def addendum_factor(self) -> float:
        return self._rack_value("addendum_factor") or self.spec.addendum_factor

    @cached_property
    @formula("1.25 * diametral_pitch / depth_pitch if spec.depth_pitch else TABLE")
    def dedendum_factor(self) -> float:
        return self._rack_value("dedendum_factor") or self.spec.dedendum_factor

    @cached_property
    def stated_root_radius_factor(self) -> float | None:
        """The pinned factor, or the preset's."""
        return self._rack_value("root_radius_factor")

    @cached_property
    @formula("RULE if stated_root_radius_factor is None else TABLE")
    def root_radius_factor(self) -> float:
        if self.stated_root_radius_factor is not None:
            return self.stated_root_radius_factor
        within_clearance = max(self.dedendum_factor - self.addendum_factor, 0.0) / (
            1 - sin(self.pressure_angle)
        )
        if within_clearance > USUAL_ROOT_RADIUS - _ROUNDING_OF_STANDARD:
            within_clearance = USUAL_ROOT_RADIUS
        return min(within_clearance, self.root_radius_room)

    @cached_property
    def root_radius_room(self) -> float:
        """The largest root radius factor that fits on the generating tool's tip."""
        return largest_tip_radius(self.rack_tip_width / self.module, self.pressure_angle)

    @cached_property
    def rack_tip_width(self) -> float:
        """Normal width of the generating rack's tip, before it is rounded."""
        nominal = math.pi / 2 - 2 * self.dedendum_factor * tan(self.pressure_angle)
        return nominal * self.module + self.thinning

    @cached_property
    def thinning(self) -> float:
        """How much thinner than nominal the teeth are, in the normal section."""
        return 0.0

    @cached_property
    def tolerance(self) -> float:
        return model_tolerance(self.module)

    @automatic
    @formula("10 * module")
    def face_width(self) -> float:
        return 10 * self.module

    @automatic
    def basic_rack(self) -> str:
        own = [getattr(self, name) for name in RACK_VALUES]
        for name, preset in BASIC_RACKS.items():
            if all(value is None or math.isclose(value, mine) for value, mine in zip(preset, own)):
                return name
        return CUSTOM

    @cached_property
    @formula("25.4 / module")
    def diametral_pitch(self) -> float:
        return self.spec.diametral_pitch or INCH / self.module

    @automatic
    @formula("pi * module")
    def circular_pitch(self) -> float:
        return math.pi * self.module

    @automatic
    @formula("diametral_pitch / addendum_factor")
    def depth_pitch(self) -> float:
        return self.diametral_pitch / self.addendum_factor

    @cached_property
    @formula("module / cos(helix_angle)")
    def transverse_module(self) -> float:
        return self.module / cos(self.spec.helix_angle)

    @automatic
    @formula("atan(tan(pressure_angle) / cos(helix_angle))")
    def transverse_pressure_angle(self) -> float:
        return atan(tan(self.pressure_angle) / cos(self.spec.helix_angle))

    @figure("Normal pitch", "pn", MILLIMETER, group=PITCHES, decimals=4)
    @formula("pi * module")
    def normal_pitch(self) -> float:
        """From tooth to tooth on the reference cylinder, square to the teeth."""
        return math.pi * self.module

    @figure("Transverse pitch", "pt", MILLIMETER, group=PITCHES, decimals=4)
    @formula("pi * transverse_module")
    def transverse_pitch(self) -> float:
        """From tooth to tooth on the reference cylinder, in the plane of rotation."""
        return math.pi * self.transverse_module

    @figure("Transverse base pitch", "pbt", MILLIMETER, group=PITCHES, decimals=4)
    @formula("transverse_pitch * cos(transverse_pressure_angle)")
    def base_pitch(self) -> float:
        """From flank to flank along the line of action."""
        return self.transverse_pitch * cos(self.transverse_pressure_angle)

    @figure("Normal base pitch", "pbn", MILLIMETER, group=PITCHES, decimals=4)
    @formula("normal_pitch * cos(pressure_angle)")
    def normal_base_pitch(self) -> float:
        """From flank to flank along their common normal. Meshing teeth must agree in it."""
        return self.normal_pitch * cos(self.pressure_angle)

    @figure("Axial pitch", "px", MILLIMETER, group=PITCHES)
    @formula("normal_pitch / sin(abs(helix_angle))")
    def axial_pitch(self) -> float | None:
        """From tooth to tooth along the axis of a helical wheel."""
        helix_angle = abs(self.spec.helix_angle)
        return self.normal_pitch / sin(helix_angle) if helix_angle > 1e-9 else None

    @figure("Base helix angle", "βb", DEGREE, group=PITCHES, decimals=4)
    @formula("atan(tan(helix_angle) * cos(transverse_pressure_angle))")
    def base_helix_angle(self) -> float:
        """The helix angle on the base cylinder."""
        return atan(tan(self.spec.helix_angle) * cos(self.transverse_pressure_angle))

    def verify(self) -> None:
        for name, source in (
            ("module", "transverse_module"),
            ("pressure_angle", "transverse_pressure_angle"),
        ):
            try:
                parameters_of(ToothSystem)[name].accept(round(getattr(self, name), 9))
            except DesignError as error:
                raise DesignError("bad-input", source, error.finding.text) from None
        tallest = min(math.pi / 4 / tan(self.pressure_angle) / _FULL_DEPTH[1], 2)
        if self.spec.depth_pitch and not 0.1 <= self.addendum_factor <= tallest:
            text = Text("For this tooth size, make the depth pitch from {least:g} to {most:g}.")
            pitch = self.diametral_pitch
            text = text.using(
                least=round_up(pitch / tallest, 0.01), most=round_down(10 * pitch, 0.01)
            )
            raise DesignError("bad-input", "depth_pitch", text)
        if self.rack_tip_width < 0:
            deepest = self.dedendum_factor + self.rack_tip_width / self.module / (
                2 * tan(self.pressure_angle)
            )
            raise spaces_close(deepest)
        if self.root_radius_factor > self.root_radius_room + 1e-9:
            raise DesignError(
                "root-radius",
                "root_radius_factor",
                Text(
                    "The generating tool's tip has no room for this radius. Make the root radius "
                    "factor at most {limit:.3f}, or automatic.",
                    limit=round_down(self.root_radius_room, 0.001),
                ),
            )

    def review(self) -> Iterator[Check | Finding]:
        yield Check(
            Text("Clearance of the basic rack"),
            self.dedendum_factor - self.addendum_factor,
            "",
            "no-clearance",
            "dedendum_factor",
            Text(
                "The dedendum is smaller than the addendum, so a mate's tips hit the root. "
                "Raise the dedendum factor."
            ),
            at_least=0,
        )


def spaces_close(deepest_factor: float) -> DesignError:
    return DesignError(
        "spaces-close",
        "dedendum_factor",
        Text(
            "The tooth spaces close before the root circle. Make the dedendum factor at most "
            "{limit:.2f}, or use a smaller pressure angle.",
            limit=round_down(deepest_factor, 0.01),
        ),
    )
