"""A reducer: its stages, its total ratio and its type designation."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from itertools import groupby

from GearToolsWB.core.measuring.reducer import spec as said
from GearToolsWB.core.measuring.reducer.spec import LINKED, PLACES, ReducerSpec
from GearToolsWB.core.measuring.reducer.stages import TYPES, Stage, stage_of
from GearToolsWB.core.model.design import Design, figure
from GearToolsWB.core.model.findings import DesignError, Finding, note, warning
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.core.standards.reducer_series import nearest_ratio

# How far a ratio and a size may be from the standard one and still go by its name.
_RATIO_SLACK, _SIZE_SLACK = 0.04, 0.005
_LAYOUTS = {
    said.HORIZONTAL: ("", Text("The shafts lie in a horizontal plane.")),
    said.VERTICAL: ("в", Text("All shafts lie in one vertical plane.")),
    said.OUTPUT_UP: ("т", Text("The output shaft is vertical.")),
    said.INPUT_UP: ("ш", Text("The input shaft is vertical.")),
}
_COUNTS = (Text("One stage"), Text("Two stages"), Text("Three stages"), Text("Four stages"))


def _named(value: float, standard: float | None, slack: float) -> float:
    if standard and abs(value / standard - 1) <= slack:
        return standard
    return round(value, 0 if value >= 1000 else 1 if value >= 10 else 2)


class Reducer(Design):
    spec_type = ReducerSpec
    spec: ReducerSpec

    def _stage(self, place: str) -> Stage | None:
        linked = self.links.get(f"{place}_stage")
        kind, ratio, size, accuracy = (
            getattr(self.spec, f"{place}_{name}")
            for name in ("type", "ratio", "size", "accuracy_class")
        )
        if isinstance(linked, Design):
            if kind != LINKED:
                text = Text("This stage is both linked and given by its type. Clear one of them.")
                raise DesignError("stage-twice", f"{place}_type", text)
            stage = stage_of(linked)
            return replace(stage, accuracy_class=accuracy or stage.accuracy_class)
        if kind == LINKED:
            return None
        if ratio < 0.01:
            raise DesignError("bad-input", f"{place}_ratio", Text("Give this stage's ratio."))
        if size < 0.01:
            text = Text("Give this stage's main size: the {size}.", size=TYPES[kind].main_size)
            raise DesignError("bad-input", f"{place}_size", text)
        return Stage(kind, ratio, size, accuracy_class=accuracy or None)

    @cached_property
    def stages(self) -> list[Stage]:
        """From the input shaft to the output shaft."""
        return [stage for stage in map(self._stage, PLACES) if stage]

    @cached_property
    def ratios(self) -> tuple[float, ...]:
        return tuple(stage.ratio for stage in self.stages)

    @figure("Designation", headline=True)
    def designation(self) -> str | None:
        """The stages' letters, the layout, the last stage's main size and the ratio."""
        if not self.stages:
            return None
        runs = ((kind, len(list(run))) for kind, run in groupby(one.type for one in self.stages))
        letters = "".join(TYPES[kind].letter + str(count) * (count > 1) for kind, count in runs)
        letters = "М" * self.spec.geared_motor + letters + _LAYOUTS[self.spec.layout][0]
        size, ratio = self._in_name
        return f"{letters}-{size:.12g}-{ratio:.12g}".replace(".", ",")

    @cached_property
    def _in_name(self) -> tuple[float, float]:
        last = self.stages[-1]
        return (
            _named(last.main_size, last.standard_size, _SIZE_SLACK),
            _named(self.total_ratio or 0, self.standard_ratio, _RATIO_SLACK),
        )

    @cached_property
    def wording(self) -> Text:
        """What the designation says; there must be a stage."""
        names = [TYPES[stage.type].name for stage in self.stages]
        listed = names[0]
        for name in names[1:]:
            listed = Text("{before}, {last}", before=listed, last=name)
        return Text(
            "{machine}. {count}, from the input: {stages}. {layout} The last stage's {size} is "
            "{value:.12g} mm, and the total ratio is {ratio:.12g}.",
            machine=Text("Geared motor") if self.spec.geared_motor else Text("Reducer"),
            count=_COUNTS[len(names) - 1], stages=listed, layout=_LAYOUTS[self.spec.layout][1],
            size=TYPES[self.stages[-1].type].main_size,
            value=self._in_name[0], ratio=self._in_name[1],
        )  # fmt: skip

    @figure("In words")
    def meaning(self) -> str | None:
        """What the designation says."""
        return str(self.wording) if self.stages else None

    @figure("Total ratio", "u", headline=True)
    @formula("product(ui)", ui=("ratios", Text("ratios of the stages")))
    def total_ratio(self) -> float | None:
        """The product of the stages' ratios."""
        return math.prod(self.ratios) if self.stages else None

    @figure("Nearest standard ratio", "un", decimals=2, headline=True)
    @formula("TABLE")
    def standard_ratio(self) -> float | None:
        """In the series R20."""
        return nearest_ratio(self.total_ratio) if self.total_ratio else None

    @figure("Deviation from it", "Δu", "%", decimals=1, headline=True)
    @formula("100 * (total_ratio / standard_ratio - 1)")
    def ratio_deviation(self) -> float | None:
        """Of the total ratio from the nearest standard one."""
        if not (self.total_ratio and self.standard_ratio):
            return None
        return 100 * (self.total_ratio / self.standard_ratio - 1)

    @figure("Standard ratios of the stages", decimals=2)
    @formula("TABLE")
    def standard_ratios(self) -> tuple[float, ...]:
        """The nearest for each stage, from the input."""
        return tuple(stage.standard_ratio for stage in self.stages)

    @figure("Standard sizes of the stages", "", MILLIMETER, decimals=0)
    @formula("TABLE")
    def standard_sizes(self) -> tuple[float, ...]:
        """The nearest center distance or bevel wheel diameter of each; 0 where there is none."""
        return tuple(stage.standard_size or 0.0 for stage in self.stages)

    def review(self) -> Iterator[Finding]:
        for place in PLACES:
            if getattr(self.spec, f"{place}_ratio") and not self._stage(place):
                text = Text("This stage has a ratio but no type, so it is left out.")
                yield warning("no-type", f"{place}_type", text)
        if not self.stages:
            text = Text("Link the pairs from the input on, or give a stage's type in its group.")
            yield note("no-stages", "first_stage", text)
            return
        if abs(self.ratio_deviation or 0) > 100 * _RATIO_SLACK:
            text = Text("The ratio is over 4% from a standard one, so the designation gives it.")
            yield note("special-ratio", "first_stage", text)
        places = [place for place in PLACES if self._stage(place)]
        for place, stage in zip(places, self.stages):
            name = f"{place}_stage" if self.links.get(f"{place}_stage") else f"{place}_ratio"
            if stage.ratio < 1:
                text = Text("This stage raises the speed. Its pinion should be the driving wheel.")
                yield warning("speeds-up", name, text)
