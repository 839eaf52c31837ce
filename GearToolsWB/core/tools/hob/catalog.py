"""A hob from its catalog figures, made for no wheel in particular."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

from GearToolsWB.core.geometry.rounding import round_down, round_up
from GearToolsWB.core.model.design import figure
from GearToolsWB.core.model.findings import Check, DesignError, Finding
from GearToolsWB.core.model.formulas import Formula, formula
from GearToolsWB.core.model.parameters import AUTOMATIC, MAIN, like, number
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import DEGREE, MILLIMETER
from GearToolsWB.core.parts.involute.spec import TeethSpec, ToothSystem
from GearToolsWB.core.parts.involute.teeth import Teeth
from GearToolsWB.core.tools.hob import limits
from GearToolsWB.core.tools.hob.design import Hob
from GearToolsWB.core.tools.hob.rack import ROOT_CLEARANCE
from GearToolsWB.core.tools.hob.spec import NO_STOCK, WORM, HobSpec
from GearToolsWB.core.tools.terms import BODY, RIGHT

_TYPICAL_TEETH = 40


@dataclass(frozen=True)
class CatalogHobSpec(HobSpec):
    module: float = like(ToothSystem, "module")
    diametral_pitch: float | None = like(ToothSystem, "diametral_pitch", group=MAIN)
    pressure_angle: float = like(ToothSystem, "pressure_angle", group=MAIN)
    hand: str = like(HobSpec, "hand", default=RIGHT, help="Of the thread.", group=MAIN)
    addendum_factor: float = number(
        "Addendum factor", "ha0*", "", 1.25, (0.5, 2.5),
        "The hob's addendum in modules, without stock: 1.167 for DIN 3972 profile I, 1.25 for II "
        "to IV and ISO 53, 1.157 for older inch hobs.", group=WORM, step=0.05,
    )  # fmt: skip
    whole_depth: float | None = number(
        "Whole depth", "h0", MILLIMETER, AUTOMATIC, (0.1, 1000),
        "From the thread's tip to its root. Automatic: what clears a full addendum. A topping hob "
        "has the wheel's tooth depth.", group=WORM, step=0.1,
    )  # fmt: skip
    thickness_allowance: float = like(
        TeethSpec, "thickness_allowance", group=WORM,
        help="By which the hob's teeth are thicker than half the pitch, for backlash.",
    )  # fmt: skip
    tip_radius: float | None = like(
        HobSpec, "tip_radius",
        help="Automatic: as much of 0.38 modules as the clearance allows; with stock or a "
        "protuberance, 0.2 modules.",
    )  # fmt: skip
    pre_finishing: str = like(
        HobSpec, "pre_finishing", default=NO_STOCK,
        help="Profile III leaves stock for grinding or shaving, profile IV for a finishing cut.",
    )  # fmt: skip
    semi_topping: float = like(
        HobSpec, "semi_topping", default=0.0,
        help="Radial height of the chamfer that a ramp cuts on an unshifted wheel of 40 teeth.",
    )  # fmt: skip


class CatalogHob(Hob):
    spec_type = CatalogHobSpec
    spec: CatalogHobSpec
    input_formulas: ClassVar[Mapping[str, Formula]] = {"module": formula("25.4 / diametral_pitch")}

    @cached_property
    def wheel(self) -> Teeth:  # type: ignore[override]
        """An ordinary wheel, for the sizes that the catalog does not give."""
        spec = self.spec
        return Teeth(
            TeethSpec(
                module=spec.module,
                diametral_pitch=spec.diametral_pitch,
                pressure_angle=spec.pressure_angle,
                addendum_factor=min(1.0, spec.addendum_factor - 0.1),
                dedendum_factor=spec.addendum_factor,
                thickness_allowance=spec.thickness_allowance,
                teeth=_TYPICAL_TEETH,
            )
        )

    @cached_property
    @formula("25.4 / module")
    def diametral_pitch(self) -> float:
        return self.wheel.diametral_pitch

    @cached_property
    def usual_depth(self) -> float:
        clear = self.spec.addendum_factor + self.wheel.addendum_factor + ROOT_CLEARANCE
        return self.spec.whole_depth or self.module * max(2 * self.spec.addendum_factor, clear)

    @cached_property
    @formula("RULE")
    def whole_depth(self) -> float:
        return self.rack.tooth_depth

    @figure("Swivel angle for spur wheels", "η", DEGREE, group=WORM)
    @formula("-thread.hand_sign * lead_angle")
    def swivel_angle(self) -> float:
        """Of the hob's axis from the wheel's plane."""
        return self.thread.swivel_angle

    @figure("Length in the cut", "l0", MILLIMETER, group=BODY, step=27)
    @formula(
        "(wheel.tooth_depth / (2 * tan(pressure_angle)) + sqrt((wheel.tip_diameter - "
        "wheel.tooth_depth) * wheel.tooth_depth)) / cos(swivel_angle)"
    )
    def engaged_length(self) -> float:
        """On a spur wheel of 40 teeth. The trial cut gives it for any other."""
        return self.length.engaged_length

    def verify(self) -> None:
        if self.wheel.rack_tip_width <= 0:
            text = Text("The thread comes to a point. Reduce the addendum or the pressure angle.")
            raise DesignError("pointed", "addendum_factor", text)
        if self.spec.thickness_allowance > self.module / 2:
            text = Text("Make it half a module at most.")
            raise DesignError("bad-input", "thickness_allowance", text)
        least, most = self.rack.addendum + self.module / 4, self.rack.closing_depth
        if self.spec.whole_depth and not least <= self.spec.whole_depth <= most:
            text = Text("Make the whole depth from {least:.2f} to {most:.2f} mm.")
            text = text.using(least=round_up(least, 0.01), most=round_down(most, 0.01))
            raise DesignError("depth", "whole_depth", text)
        super().verify()

    def review(self) -> Iterator[Check | Finding]:
        return limits.review(self)
