"""A cylindrical wheel: its teeth on its blank."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain

from GearToolsWB.core.geometry.plane import Outline, circle
from GearToolsWB.core.geometry.rounding import round_down, round_up
from GearToolsWB.core.model.design import automatic, component, settle
from GearToolsWB.core.model.findings import Check, DesignError, Finding
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.model.parameters import AUTOMATIC, Keywords, choice, count, number
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.core.parts.bores.blank import CylindricalBlank
from GearToolsWB.core.parts.bores.spec import BlankSpec
from GearToolsWB.core.parts.cylindrical.crossed import AnyPair
from GearToolsWB.core.parts.cylindrical.mating import MateSpec, Mating
from GearToolsWB.core.parts.cylindrical.sector import Sector
from GearToolsWB.core.parts.inspection.gauging import Gauge
from GearToolsWB.core.parts.inspection.sizes import Inspection
from GearToolsWB.core.parts.inspection.spec import InspectionSpec
from GearToolsWB.core.parts.inspection.tolerances import Accuracy
from GearToolsWB.core.parts.involute.spec import FORM, TeethSpec, is_internal
from GearToolsWB.core.parts.involute.teeth import Mate, Teeth

SOLID, OUTLINE = "solid", "outline"


@dataclass(frozen=True)
class WheelSpec(MateSpec, InspectionSpec, BlankSpec, TeethSpec):
    rim_diameter: float | None = number(
        "Rim diameter", "dr", MILLIMETER, AUTOMATIC, (0.1, 500_000),
        "Outside diameter of a ring. Automatic: 3 modules past the root.",
        group=FORM, when=is_internal,
    )  # fmt: skip
    sector_teeth: int = count(
        "Teeth of a sector", "zk", 0, (0, 1999),
        "Keep only so many of the teeth, about +X. 0: the whole wheel.", group=FORM,
    )  # fmt: skip
    boss_diameter: float | None = number(
        "Boss diameter", "dk", MILLIMETER, AUTOMATIC, (0, 200_000),
        "What a sector keeps all round its axis. Automatic: enough for the bore and the hub.",
        group=FORM, when=lambda values: values["sector_teeth"] and not values["internal"],
    )  # fmt: skip
    output: str = choice(
        "Output", (SOLID, OUTLINE), SOLID,
        "A solid, or only the wires of the section at z = 0, for sketches, laser and wire cutting.",
        group=FORM,
    )  # fmt: skip


class Wheel(Teeth):
    spec_type = WheelSpec
    spec: WheelSpec

    @cached_property
    def mating(self) -> Mating | None:
        """With the mate that its own inputs state. A wheel of a pair is given its mate instead."""
        spec = self.spec
        return Mating(spec, self.profile_shift, spec) if spec.mate_teeth else None

    @cached_property
    def mate(self) -> Mate | None:  # type: ignore[override]
        return self.mating.pair.mate_of(self.mating.role) if self.mating else None

    @cached_property
    def _fitted(self) -> Teeth | None:
        return self.mating.pair.member(self.mating.role) if self.mating else None

    @cached_property
    def blank_tip_diameter(self) -> float:
        return self._fitted.blank_tip_diameter if self._fitted else super().blank_tip_diameter

    @cached_property
    @formula("SEARCH")
    def cutter_teeth(self) -> int | None:
        return self._fitted.cutter_teeth if self._fitted else super().cutter_teeth

    @component
    def accuracy(self) -> Accuracy:
        return Accuracy(self.spec, self)

    @component
    def inspection(self) -> Inspection:
        return Inspection(
            self.spec, Gauge(self, self.accuracy.thickness_tolerance, self.spec.sector_teeth)
        )

    @automatic
    @formula(
        "round_up(root_diameter + 6 * module, 1) if module >= 1 else round_up(root_diameter "
        "+ 6 * module, 0.1)"
    )
    def rim_diameter(self) -> float | None:
        if not self.spec.internal:
            return None
        return round_up(self.root_diameter + 6 * self.module, 1 if self.module >= 1 else 0.1)

    @cached_property
    def _whole_blank(self) -> CylindricalBlank:
        """A herringbone's center groove goes a quarter module past the root."""
        groove = self.root_diameter - self.outward * min(self.module, self.root_diameter) / 2
        return CylindricalBlank(
            self.spec, self.module, self.root_diameter, self.face_width, self.rim_diameter,
            groove if self.spec.herringbone and self.spec.groove_width else None,
            self.spec.end_chamfer,
        )  # fmt: skip

    @automatic
    @formula("RULE")
    def boss_diameter(self) -> float | None:
        if self.spec.internal or not self.spec.sector_teeth:
            return None
        blank = self._whole_blank
        inner = blank.hub_diameter or blank.bore.bore_major_diameter or 0.0
        usual = (
            inner + 2 * self.module
            if blank.hub_diameter
            else max(1.6 * inner, inner + 3 * self.module)
        )
        usual = min(usual, (inner + 3 * blank.widest_hub) / 4)
        return round_down(usual, 1 if usual - inner > 2 else 0.01) if inner else 0.0

    @component
    def blank(self) -> CylindricalBlank:
        if self.boss_diameter is None:
            return self._whole_blank
        spec = self.spec
        if spec.boss_diameter is None:
            spec = replace(spec, hub_diameter=self._whole_blank.hub_diameter)
        return replace(self._whole_blank, spec=spec, boss_diameter=self.boss_diameter)

    @cached_property
    def sector(self) -> Sector | None:
        spec, back = self.spec, (self.rim_diameter or self.boss_diameter or 0.0) / 2
        return (
            Sector(spec.sector_teeth, spec.teeth, spec.internal, back)
            if spec.sector_teeth
            else None
        )

    def contours(self, crowning: float = 0.0) -> dict[str, Outline]:
        """All that bounds a transverse section, by name, with the outermost first."""
        teeth = self.profile.outline(crowning)
        if self.sector:
            found = {"teeth": self.sector.outline(teeth, self.profile.lands)}
        elif self.rim_diameter:
            found = {
                "rim": circle(self.rim_diameter),
                "teeth": teeth,
            }
        else:
            found = {"teeth": teeth}
        return {**found, **self.blank.contours}

    def _verify_sector(self) -> None:
        if self.spec.sector_teeth >= self.spec.teeth:
            text = Text("A sector of this wheel has from 1 to {most} teeth; 0 gives them all.")
            raise DesignError("sector", "sector_teeth", text.using(most=self.spec.teeth - 1))
        if self.sector and self._whole_blank.groove_diameter:
            raise DesignError(
                "sector", "groove_width", Text("A sector has no center groove. Make it 0.")
            )

    def verify(self, explain: bool = True) -> None:
        super().verify(explain)
        self.accuracy.verify()
        self._verify_sector()
        self.blank.verify()

    def review(self) -> Iterator[Check | Finding]:
        yield from super().review()
        yield from self.mating.review() if self.mating else ()
        yield from chain(self.accuracy.review(), self.inspection.review(), self.blank.review())


def design_wheel(spec: WheelSpec, mate: Mate | None = None) -> Wheel:
    return settle(Wheel, spec, mate=mate) if mate else settle(Wheel, spec)


def paired_wheel(pair: AnyPair, role: str, **own: object) -> Wheel:
    """One wheel of `pair`, which overrules what `own` says of its teeth and tolerances."""
    values: Keywords = {
        **own,
        **MateSpec().values(),
        **pair.member(role).spec.values(),
        **pair.backlash_limits.tolerances_of(role),
    }
    return design_wheel(WheelSpec(**values), pair.mate_of(role))
