"""A cylindrical wheel: its teeth on its blank."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from GearToolsWB.core.geometry.rounding import round_up
from GearToolsWB.core.model.design import automatic, settle
from GearToolsWB.core.model.findings import Check, DesignError, Finding, note
from GearToolsWB.core.model.parameters import AUTOMATIC, choice, number
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.core.parts.bores import bore
from GearToolsWB.core.parts.bores.blank import SOUND_WALL, THINNEST_WALL, Blank, BlankSpec
from GearToolsWB.core.parts.cylindrical.pair import Pair
from GearToolsWB.core.parts.inspection.sizes import InspectedTeeth
from GearToolsWB.core.parts.inspection.spec import InspectionSpec
from GearToolsWB.core.parts.involute.spec import FORM, TeethSpec, is_internal
from GearToolsWB.core.parts.involute.teeth import Mate

SOLID, OUTLINE = "solid", "outline"


@dataclass(frozen=True)
class WheelSpec(InspectionSpec, BlankSpec, TeethSpec):
    rim_diameter: float | None = number(
        "Rim diameter", "dr", MILLIMETER, AUTOMATIC, (0.1, 500_000),
        "Outside diameter of a ring. Automatic: 3 modules past the root.",
        group=FORM, when=is_internal,
    )  # fmt: skip
    output: str = choice(
        "Output", (SOLID, OUTLINE), SOLID,
        "A solid, or only the wires of the section at z = 0, for sketches, laser and wire cutting.",
        group=FORM,
    )  # fmt: skip


class Wheel(InspectedTeeth, Blank):
    spec_type = WheelSpec
    spec: WheelSpec

    @property
    def bore_kind(self) -> str:
        return bore.NONE if self.spec.internal else self.spec.bore

    @automatic
    def rim_diameter(self) -> float | None:
        if not self.spec.internal:
            return None
        return round_up(self.root_diameter + 6 * self.module, 1 if self.module >= 1 else 0.1)

    @property
    def groove_diameter(self) -> float | None:
        """The bottom of a herringbone's center groove: a quarter module past the root."""
        if not (self.spec.herringbone and self.spec.groove_width):
            return None
        depth = min(self.module / 4, self.root_diameter / 4)
        return self.root_diameter - 2 * self.outward * depth

    @property
    def body_diameter(self) -> float:
        return self.groove_diameter or self.root_diameter

    def verify(self, explain: bool = True) -> None:
        super().verify(explain)
        self.verify_blank()
        least = self.body_diameter + 2 * THINNEST_WALL * self.module
        if self.spec.internal and (self.rim_diameter or 0) < least:
            text = Text("The teeth break through the rim. Make it at least {limit:.2f} mm across.")
            raise DesignError("rim", "rim_diameter", text.using(limit=round_up(least, 0.01)))

    def review(self) -> Iterator[Check | Finding]:
        yield from super().review()
        yield from self.review_blank()
        if not self.spec.internal:
            return
        if self.spec.bore != bore.NONE or self.spec.bottom_hub_length or self.spec.top_hub_length:
            yield note(
                "no-bore", "internal", Text("A ring has a rim; its bore and hubs are unused.")
            )
        yield Check(
            Text("Rim past the root"),
            ((self.rim_diameter or 0) - self.root_diameter) / 2,
            MILLIMETER,
            "thin-rim",
            "rim_diameter",
            Text("The rim is {value:.2f} mm thick; {limit:.2f} mm is the usual least. Enlarge it."),
            at_least=SOUND_WALL * self.module,
        )


def design_wheel(spec: WheelSpec, mate: Mate | None = None) -> Wheel:
    return settle(Wheel, spec, mate=mate)


def paired_wheel(pair: Pair, role: str, **own: Any) -> Wheel:
    """One wheel of `pair`, which overrules what `own` says of its teeth and tolerances."""
    values = {**own, **pair.member(role).spec.values(), **pair.tolerances_of(role)}
    return design_wheel(WheelSpec(**values), pair.mate_of(role))
