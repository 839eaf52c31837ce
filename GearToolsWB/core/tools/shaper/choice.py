"""Choosing a shaper cutter's body and size for a wheel."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from GearToolsWB.core.geometry.degrees import tan
from GearToolsWB.core.geometry.rounding import round_down, round_to, round_up
from GearToolsWB.core.model.design import automatic
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.parts.involute.teeth import Teeth
from GearToolsWB.core.standards.tables import table
from GearToolsWB.core.tools.shaper.body import nearest_size, usual_body, usual_regrind
from GearToolsWB.core.tools.shaper.grinding import sharpening_for
from GearToolsWB.core.tools.shaper.mesh import Job, usual_reserve, usual_tip_land
from GearToolsWB.core.tools.shaper.pinion import length_per_shift
from GearToolsWB.core.tools.shaper.shift_range import shift_range
from GearToolsWB.core.tools.shaper.spec import (
    CUP,
    DISC,
    FEWEST_TEETH,
    HUB,
    MOST_TEETH,
    NORMAL,
    SHANK,
    ShaperSpec,
)
from GearToolsWB.core.tools.terms import ROUGHING

# As shares of the longest regrind length: a life that ends the search, and one that is short.
_GOOD_LIFE, SHORT_LIFE = 0.6, 0.2
_MOST_SPECIAL_TEETH = 160


@dataclass(frozen=True)
class Size:
    body: str
    nominal_diameter: float
    teeth: int
    # False where no cutter is sound with the usual reserve against tip trimming.
    reserve: bool = True


@dataclass(frozen=True)
class Choice:
    spec: ShaperSpec
    wheel: Teeth

    @cached_property
    def helix_angle(self) -> float:
        return -self.wheel.outward * self.wheel.spec.helix_angle + 0.0

    @automatic
    def rake_angle(self) -> float:
        return 10.0 if self.spec.purpose == ROUGHING else 5.0

    @automatic
    def addendum_factor(self) -> float:
        return self.wheel.dedendum_factor

    @automatic
    def thickness_allowance(self) -> float:
        if self.spec.purpose == ROUGHING:
            # The usual 1.2 ∛m tan α would bring fine or steep teeth to a point.
            slope = tan(self.wheel.pressure_angle)
            tip = max(math.pi / 2 - 2 * self.addendum_factor * slope, 0.1) * self.wheel.module
            spare = max(tip - 1.1 * usual_tip_land(self.wheel.module, 100), tip / 4)
            return -min(1.2 * self.wheel.module ** (1 / 3) * slope, spare)
        return self.wheel.thinning

    def job_for(self, size: Size) -> Job:
        spec, diameter = self.spec, round(size.teeth * self.wheel.transverse_module, 9)
        reserve = usual_reserve(self.wheel.module, diameter) * size.reserve
        return Job(
            self.wheel,
            size.teeth,
            self.addendum_factor,
            self.thickness_allowance,
            tan(spec.relief_angle) if sharpening_for(spec, self.helix_angle) == NORMAL else 0.0,
            spec.least_tip_thickness or usual_tip_land(self.wheel.module, diameter),
            reserve if spec.least_curvature is None else spec.least_curvature,
            spec.least_root_thickness or self.wheel.module,
            spec.tooth_depth,
        )

    @cached_property
    def most_teeth(self) -> int:
        return (
            min(self.wheel.spec.teeth - 1, MOST_TEETH) if self.wheel.spec.internal else MOST_TEETH
        )

    def _teeth_for(self, nominal_diameter: float) -> int:
        return int(round_to(nominal_diameter / self.wheel.transverse_module, 1))

    def _size_with(self, teeth: int) -> Size:
        diameter = teeth * self.wheel.transverse_module
        body = self.spec.body or usual_body(diameter, self.wheel.spec.internal)
        nominal = nearest_size(body, diameter)["nominal_diameter"]
        if self._teeth_for(nominal) != teeth:
            nominal = float(f"{diameter:.3g}")
        return Size(body, nominal, teeth)

    def _standard_sizes(self) -> Iterator[Size]:
        """In the order of preference; first any cutter that a ring's root is drawn with."""
        ring = self.wheel.spec.internal
        if ring and self.wheel.spec.cutter_teeth:
            yield self._size_with(self.wheel.spec.cutter_teeth)
        for row in table("shaper_sizes"):
            body, nominal = row.words["body"], row["nominal_diameter"]
            if self.spec.body not in (None, body):
                continue
            if not self.spec.body and body == (DISC if ring else CUP):
                continue
            if row["least_module"] <= self.wheel.module <= row["most_module"]:
                yield Size(body, nominal, self._teeth_for(nominal))

    def _special_sizes(self) -> list[list[Size]]:
        """Every other tooth count, the usual ones first; apart, those too large for their body."""
        largest = max(360 / self.wheel.transverse_module, 60)
        every = range(FEWEST_TEETH, int(min(largest, self.most_teeth, _MOST_SPECIAL_TEETH)) + 1)
        # Past 60, neighboring counts hardly differ.
        counts = [teeth for teeth in every if teeth < 60 or teeth % 10 == 0]
        diameter = nearest_size(self.spec.body or DISC, 100)["nominal_diameter"]
        usual = min(max(diameter / self.wheel.transverse_module, 14), 60)
        counts_by_use = sorted(counts, key=lambda teeth: abs(math.log(teeth / usual)))
        sizes = [self._size_with(teeth) for teeth in counts_by_use]
        most = 1.3 * usual if self.spec.body in (HUB, SHANK) else math.inf
        return [[one for one in sizes if (one.teeth > most) == large] for large in (False, True)]

    def _rounds(self) -> Iterator[tuple[Iterable[Size], float]]:
        """Sizes to try together, each lot with the merit at which its best will do."""
        # A mate that reaches below the base circle needs undercut, whatever the cutter.
        job = self.job_for(Size(DISC, 0, 0))
        hopeless = not self.wheel.spec.internal and job.active_curvature < 0
        yield self._standard_sizes(), -2 if hopeless else SHORT_LIFE
        for sizes in self._special_sizes():
            yield sizes, -2 if hopeless else 0

    def span(self, size: Size) -> float:
        """The change of shift over the longest regrind length."""
        diameter = size.teeth * self.wheel.transverse_module
        length = self.spec.longest_regrind or usual_regrind(size.body, diameter)
        return length / length_per_shift(self.spec, self.wheel.module)

    def _merit(self, size: Size) -> float:
        """The share of a full life that is sound; where none is, the harm as a negative number."""
        usable = shift_range(self.job_for(size))
        return -usable.harm or usable.width / min(self.span(size), 1.0)

    def _needs_no_reserve(self, size: Size) -> bool:
        usable = shift_range(self.job_for(size))
        return self.spec.least_curvature is None and usable.sound_only_without_reserve

    def _search(self) -> Size:
        merits: dict[Size, float] = {}
        bare = []
        for sizes, will_do in self._rounds():
            for size in (one for one in sizes if FEWEST_TEETH <= one.teeth <= self.most_teeth):
                merits[size] = self._merit(size)
                if merits[size] >= _GOOD_LIFE:
                    return size
                if self._needs_no_reserve(size):
                    bare.append(replace(size, reserve=False))
            if max(merits.values(), default=-math.inf) >= will_do:
                break
        if bare and max(merits.values()) < 0:
            merits = {size: self._merit(size) for size in bare}
        best = max(merits.values(), default=-math.inf)
        if best == -math.inf:
            raise self.no_cutter()
        # An earlier size is the more usual, and keeps its place unless another is clearly better.
        enough = best * (0.8 if best > 0 else 1.2)
        return next(size for size, merit in merits.items() if merit >= enough)

    def no_cutter(self) -> DesignError:
        if self.most_teeth < FEWEST_TEETH:
            text = Text(
                "The smallest cutter has {fewest} teeth and does not go into this ring. Give the "
                "ring more teeth, or broach it.", fewest=FEWEST_TEETH,
            )  # fmt: skip
            return DesignError("cutter-too-large", "wheel", text)
        text = Text(
            "At every shift that meshes with this wheel the cutter's teeth come to a point or lose "
            "their involute. Use more teeth, less addendum, or a smaller pressure angle."
        )
        names = "addendum_factor", "thickness_allowance", "tooth_depth", "teeth", "nominal_diameter"
        pinned = (name for name in names if getattr(self.spec, name) is not None)
        return DesignError("pointed", next(pinned, "wheel"), text)

    @cached_property
    def size(self) -> Size:
        """A shift means something only for a given size, so pinning one leaves the size alone."""
        spec = replace(self.spec, regrind=0, new_shift=None, worn_shift=None)
        return _chosen_size(Choice(spec, self.wheel))

    def choose_size(self) -> Size:
        spec = self.spec
        if spec.teeth is None and spec.nominal_diameter is None:
            return self._search()
        teeth = spec.teeth or self._teeth_for(spec.nominal_diameter or 0)
        name = self.spec.first_set("teeth", "nominal_diameter")
        if self.wheel.spec.internal and teeth >= self.wheel.spec.teeth:
            text = Text(
                "A cutter of {teeth} teeth does not go into a ring of {ring}. Use a smaller one, "
                "or make its size automatic.", teeth=teeth, ring=self.wheel.spec.teeth,
            )  # fmt: skip
            raise DesignError("cutter-too-large", name, text)
        if not FEWEST_TEETH <= teeth <= MOST_TEETH:
            pitch = self.wheel.transverse_module
            text = Text(
                "That diameter gives {teeth} teeth. Make it from {least:g} to {most:g} mm.",
                teeth=teeth, least=round_up(FEWEST_TEETH * pitch, 0.1),
                most=round_down(self.most_teeth * pitch, 0.1),
            )  # fmt: skip
            raise DesignError("bad-input", name, text)
        size = self._size_with(teeth)
        return replace(size, reserve=not self._needs_no_reserve(size))

    @automatic
    def body(self) -> str:
        return self.size.body

    @automatic
    def nominal_diameter(self) -> float:
        return self.size.nominal_diameter

    @cached_property
    def teeth(self) -> int:
        return self.size.teeth


@lru_cache(maxsize=8)
def _chosen_size(choice: Choice) -> Size:
    """Remembered, so that moving through the regrinds does not search again."""
    return choice.choose_size()
