"""A shaper cutter entered from its catalog figures, with no wheel behind it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from GearToolsWB.core.geometry.degrees import cos
from GearToolsWB.core.geometry.rounding import round_down
from GearToolsWB.core.model.design import automatic, component, figure
from GearToolsWB.core.model.findings import Check, DesignError, Finding
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.model.parameters import AUTOMATIC, MAIN, like, number
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import INCH, MILLIMETER
from GearToolsWB.core.parts.involute.shaping import THIN_TIP, usual_tip_land
from GearToolsWB.core.parts.involute.spec import ToothSystem
from GearToolsWB.core.tools.shaper.body import Mounting, usual_body, usual_regrind
from GearToolsWB.core.tools.shaper.cutter import ShaperCutter
from GearToolsWB.core.tools.shaper.grinding import Grinding
from GearToolsWB.core.tools.shaper.pinion import Pinion, length_per_shift
from GearToolsWB.core.tools.shaper.spec import MOST_SHIFT, SHARPENING, TOOTH, CutterSpec, ShaperSpec

USUAL_ADDENDUM = 1.25


@dataclass(frozen=True)
class CatalogShaperSpec(CutterSpec):
    module: float = like(ToothSystem, "module")
    teeth: int = like(ShaperSpec, "teeth", default=50, help="Number of teeth.")
    pressure_angle: float = like(
        ToothSystem, "pressure_angle", group=MAIN, help="That the cutter is marked with and cuts."
    )
    helix_angle: float = like(
        ToothSystem, "helix_angle",
        help="The cutter's own; positive is right-hand, which cuts a left-hand external wheel.",
    )  # fmt: skip
    tip_diameter: float | None = number(
        "Tip diameter", "da0", MILLIMETER, AUTOMATIC, (0.5, 100_000),
        "When new, or as measured now. Automatic: from the shift and the addendum factor.",
        step=0.1,
    )  # fmt: skip
    new_shift: float | None = like(
        ShaperSpec, "new_shift", help="Automatic: what the tip diameter implies, else 0."
    )
    regrind_length: float | None = number(
        "Regrind length", "H", MILLIMETER, AUTOMATIC, (0, 5000),
        "What may be ground off. Automatic: as usual for the size, up to 0.6 of shift.",
        group=SHARPENING,
    )  # fmt: skip
    rake_angle: float = like(CutterSpec, "rake_angle", default=5.0, help="At the tips.")
    addendum_factor: float | None = like(
        ShaperSpec, "addendum_factor",
        help="Automatic: 1.25, or what a given tip diameter and shift imply.",
    )  # fmt: skip
    thickness_allowance: float = like(
        ShaperSpec, "thickness_allowance", default=0.0,
        help="By which the teeth are thicker than their shift makes them, in the normal section.",
    )  # fmt: skip
    diametral_pitch: float | None = like(ToothSystem, "diametral_pitch", group=TOOTH)


class CatalogShaper(ShaperCutter):
    spec_type = CatalogShaperSpec
    spec: CatalogShaperSpec

    @cached_property
    @formula("25.4 / diametral_pitch")
    def module(self) -> float:
        return INCH / self.spec.diametral_pitch if self.spec.diametral_pitch else self.spec.module

    @automatic
    @formula("25.4 / module")
    def diametral_pitch(self) -> float:
        return INCH / self.module

    @cached_property
    def _reference_diameter(self) -> float:
        return self.module * self.spec.teeth / cos(self.spec.helix_angle)

    @cached_property
    def _length_per_shift(self) -> float:
        return length_per_shift(self.spec, self.module)

    @automatic
    def body(self) -> str:
        return usual_body(self._reference_diameter)

    @cached_property
    def _stated_addendum(self) -> float | None:
        """Addendum factor plus shift, as a pinned tip diameter gives them."""
        if self.spec.tip_diameter is None:
            return None
        return (self.spec.tip_diameter - self._reference_diameter) / 2 / self.module

    @automatic
    @formula(
        "RULE if spec.tip_diameter is None or spec.new_shift is None else (tip_diameter - "
        "reference_diameter) / (2 * module) - new_shift"
    )
    def addendum_factor(self) -> float:
        if self._stated_addendum is None or self.spec.new_shift is None:
            return USUAL_ADDENDUM
        return self._stated_addendum - self.spec.new_shift

    @automatic
    @formula(
        "0 if spec.tip_diameter is None else (tip_diameter - reference_diameter) / (2 * "
        "module) - addendum_factor"
    )
    def new_shift(self) -> float:
        return (
            0.0 if self._stated_addendum is None else self._stated_addendum - self.addendum_factor
        )

    @automatic
    @formula("2 * addendum_factor * module if tooth_depth < pinion.deepest_tooth else SEARCH")
    def tooth_depth(self) -> float:
        return min(2 * self.addendum_factor * self.module, self.pinion.deepest_tooth)

    @automatic
    @formula("RULE")
    def regrind_length(self) -> float:
        usual = usual_regrind(self.body, self._reference_diameter)
        return round_down(min(usual, self._length_per_shift * min(0.6, self.spec.teeth / 50)), 0.1)

    @figure("Shift when worn", "x0w", group=TOOTH, decimals=4, headline=True)
    @formula("new_shift - regrind_length * tan(relief_angle) / module")
    def worn_shift(self) -> float:
        """After the last regrind."""
        return self.new_shift - self.regrind_length / self._length_per_shift

    @component
    def pinion(self) -> Pinion:
        spec = self.spec
        return Pinion(
            spec, self.module, spec.teeth, spec.pressure_angle, spec.helix_angle,
            self.addendum_factor, spec.thickness_allowance, self.new_shift, self.worn_shift,
        )  # fmt: skip

    @component
    def grinding(self) -> Grinding:
        spec, pinion = self.spec, self.pinion
        return Grinding(spec, pinion, spec.rake_angle, self.tooth_depth, pinion.rack_curvature)

    @component
    def mounting(self) -> Mounting:
        return Mounting(self.spec, self.body, self.grinding, reach=10 * self.module)

    def verify(self) -> None:
        stated = self.spec.tip_diameter
        if abs(self.new_shift) > MOST_SHIFT or not 0.1 <= self.addendum_factor <= 2.5:
            text = Text(
                "This module, tooth count and shift belong to a tip diameter near {usual:.1f} mm. "
                "Check them."
            ).using(
                usual=self._reference_diameter
                + 2 * self.module * (USUAL_ADDENDUM + (self.spec.new_shift or 0))
            )
            raise DesignError("bad-input", "tip_diameter", text)
        if stated is not None and abs(stated - self.pinion.tip_diameter) > 0.005 * self.module:
            text = Text(
                "The shift and the addendum factor give a tip diameter of {diameter:.3f} mm. Make "
                "one of the three automatic."
            )
            raise DesignError(
                "bad-input", "tip_diameter", text.using(diameter=self.pinion.tip_diameter)
            )
        super().verify()

    def review(self) -> Iterator[Check | Finding]:
        usual = usual_tip_land(self.module, self._reference_diameter, self.spec.pressure_angle)
        yield Check(
            Text("Tip land"), self.pinion.tip_thickness, MILLIMETER, THIN_TIP,
            self.spec.first_set("tip_diameter", "new_shift"),
            Text("The tip land is {value:.2f} mm, under the usual {limit:.2f} mm."),
            at_least=usual,
        )  # fmt: skip
        yield from super().review()
