"""A cylindrical wheel: its teeth on its blank."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

from GearToolsWB.core.geometry.rounding import round_up
from GearToolsWB.core.model.design import automatic, component, settle
from GearToolsWB.core.model.findings import Check, Finding
from GearToolsWB.core.model.parameters import AUTOMATIC, Keywords, choice, number
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.core.parts.bores.blank import CylindricalBlank
from GearToolsWB.core.parts.bores.spec import BlankSpec
from GearToolsWB.core.parts.cylindrical.mating import MateSpec, Mating
from GearToolsWB.core.parts.cylindrical.pair import Pair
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
    def cutter_teeth(self) -> int | None:
        return self._fitted.cutter_teeth if self._fitted else super().cutter_teeth

    @component
    def accuracy(self) -> Accuracy:
        return Accuracy(self.spec, self)

    @component
    def inspection(self) -> Inspection:
        return Inspection(self.spec, Gauge(self, self.accuracy.thickness_tolerance))

    @automatic
    def rim_diameter(self) -> float | None:
        if not self.spec.internal:
            return None
        return round_up(self.root_diameter + 6 * self.module, 1 if self.module >= 1 else 0.1)

    @component
    def blank(self) -> CylindricalBlank:
        """A herringbone's center groove goes a quarter module past the root."""
        groove = self.root_diameter - self.outward * min(self.module, self.root_diameter) / 2
        return CylindricalBlank(
            self.spec, self.module, self.root_diameter, self.face_width, self.rim_diameter,
            groove if self.spec.herringbone and self.spec.groove_width else None,
        )  # fmt: skip

    def verify(self, explain: bool = True) -> None:
        super().verify(explain)
        self.accuracy.verify()
        self.blank.verify()

    def review(self) -> Iterator[Check | Finding]:
        yield from super().review()
        yield from self.mating.review() if self.mating else ()
        yield from chain(self.accuracy.review(), self.inspection.review(), self.blank.review())


def design_wheel(spec: WheelSpec, mate: Mate | None = None) -> Wheel:
    return settle(Wheel, spec, mate=mate) if mate else settle(Wheel, spec)


def paired_wheel(pair: Pair, role: str, **own: object) -> Wheel:
    """One wheel of `pair`, which overrules what `own` says of its teeth and tolerances."""
    values: Keywords = {
        **own,
        **MateSpec().values(),
        **pair.member(role).spec.values(),
        **pair.backlash_limits.tolerances_of(role),
    }
    return design_wheel(WheelSpec(**values), pair.mate_of(role))
