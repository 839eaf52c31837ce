"""Choosing a shaper cutter's body and size for a wheel."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from GearToolsWB.core.geometry.degrees import tan
from GearToolsWB.core.geometry.rounding import round_down, round_up
from GearToolsWB.core.model.design import automatic, figure
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.parts.involute.ring import choose_cutter_teeth
from GearToolsWB.core.parts.involute.shaping import (
    Job,
    special_counts,
    usual_reserve,
    usual_tip_land,
)
from GearToolsWB.core.parts.involute.teeth import Teeth
from GearToolsWB.core.standards.shaper_cutters import (
    CUP,
    DISC,
    HUB,
    SHANK,
    StandardCutter,
    cutter_of_size,
    nearest_size,
    standard_cutters,
)
from GearToolsWB.core.tools.shaper.body import usual_body, usual_regrind
from GearToolsWB.core.tools.shaper.grinding import sharpening_for
from GearToolsWB.core.tools.shaper.mates import least_reach
from GearToolsWB.core.tools.shaper.pinion import length_per_shift
from GearToolsWB.core.tools.shaper.shift_range import shift_range
from GearToolsWB.core.tools.shaper.spec import FEWEST_TEETH, MOST_TEETH, NORMAL, TOOTH, ShaperSpec
from GearToolsWB.core.tools.terms import ROUGHING

# As shares of the longest regrind length: a life that ends the search, and one that is short.
_GOOD_LIFE, SHORT_LIFE = 0.6, 0.2
# In modules: a cutter with less to regrind is not worth making.
LEAST_LIFE = 0.5
# What a life counts for where the reserve against tip trimming is given up for it.
_WITHOUT_RESERVE = 0.4
# The merit that ends the search.
_GOOD_ENOUGH = 0.85
# In millimeters: few machines take a larger cutter.
_LARGEST_SPECIAL = 300


@dataclass(frozen=True)
class Size:
    body: str
    nominal_diameter: float
    teeth: int
    # False where the usual reserve against tip trimming leaves too little life.
    reserve: bool = True


@dataclass(frozen=True)
class Choice:
    spec: ShaperSpec
    wheel: Teeth

    @cached_property
    def helix_angle(self) -> float:
        return -self.wheel.outward * self.wheel.spec.helix_angle + 0.0

    @automatic
    @formula("RULE")
    def rake_angle(self) -> float:
        return 10.0 if self.spec.purpose == ROUGHING else 5.0

    @automatic
    @formula("wheel.dedendum_factor")
    def addendum_factor(self) -> float:
        return self.wheel.dedendum_factor

    @automatic
    @formula("RULE if purpose == 'roughing' else wheel.thickness_allowance")
    def thickness_allowance(self) -> float:
        if self.spec.purpose == ROUGHING:
            # The usual 1.2 ∛m tan α would bring fine or steep teeth to a point.
            slope = tan(self.wheel.pressure_angle)
            tip = max(math.pi / 2 - 2 * self.addendum_factor * slope, 0.1) * self.wheel.module
            spare = max(tip - 1.1 * usual_tip_land(self.wheel.module, 100, 20), tip / 4)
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
            spec.least_tip_thickness
            or usual_tip_land(self.wheel.module, diameter, self.wheel.pressure_angle),
            reserve if spec.least_curvature is None else spec.least_curvature,
            spec.least_root_thickness or self.wheel.module,
            spec.tooth_depth,
            None if self.wheel.mate else least_reach(self.wheel),
        )

    @cached_property
    def most_teeth(self) -> int:
        return (
            min(self.wheel.spec.teeth - 1, MOST_TEETH) if self.wheel.spec.internal else MOST_TEETH
        )

    def _teeth_for(self, nominal_diameter: float) -> int:
        return cutter_of_size(DISC, nominal_diameter, self.wheel.module, self.helix_angle).teeth

    @cached_property
    def standard_cutters(self) -> list[StandardCutter]:
        """In the order of preference: discs for an external wheel, and cups for a ring."""
        made = standard_cutters(self.wheel.module, self.helix_angle)
        if self.spec.body:
            return [one for one in made if one.body == self.spec.body]
        usual, other = (CUP, DISC) if self.wheel.spec.internal else (DISC, CUP)
        twins = {one.nominal_diameter for one in made if one.body == usual}
        return [
            one
            for one in made
            if one.body != HUB and not (one.body == other and one.nominal_diameter in twins)
        ]

    def _standard_with(self, teeth: int) -> StandardCutter | None:
        return next((one for one in self.standard_cutters if one.teeth == teeth), None)

    def _size_with(self, teeth: int) -> Size:
        if standard := self._standard_with(teeth):
            return Size(standard.body, standard.nominal_diameter, teeth)
        diameter = teeth * self.wheel.transverse_module
        body = self.spec.body or usual_body(diameter, self.wheel.spec.internal)
        nominal = nearest_size(body, diameter)["nominal_diameter"]
        if self._teeth_for(nominal) != teeth:
            nominal = float(f"{diameter:.3g}")
        return Size(body, nominal, teeth)

    @cached_property
    def standard_sizes(self) -> list[Size]:
        """Those that go into the wheel."""
        counts = dict.fromkeys(one.teeth for one in self.standard_cutters)
        return [self._size_with(one) for one in counts if FEWEST_TEETH <= one <= self.most_teeth]

    @cached_property
    def named_teeth(self) -> int | None:
        """Of the cutter that a ring's root is drawn with, where the user has chosen that."""
        ring, mate = self.wheel, self.wheel.mate
        if not (ring.spec.internal and ring.spec.cutter_teeth):
            return None
        # A pair states its own choice to its ring.
        if mate and ring.spec.cutter_teeth == choose_cutter_teeth(ring, mate.teeth.spec.teeth):
            return None
        return ring.spec.cutter_teeth

    def _rounds(self) -> Iterator[list[Size]]:
        """Sizes to try together, the usual ones first. Last come those that are unwieldy."""
        if self.named_teeth and FEWEST_TEETH <= self.named_teeth <= self.most_teeth:
            yield [self._size_with(self.named_teeth)]
        yield self.standard_sizes
        largest = max(360 / self.wheel.transverse_module, 60)
        counts = special_counts(FEWEST_TEETH, int(min(largest, self.most_teeth)))
        diameter = nearest_size(self.spec.body or DISC, 100)["nominal_diameter"]
        usual = min(max(diameter / self.wheel.transverse_module, 14), 60)
        counts.sort(key=lambda teeth: abs(math.log(teeth / usual)))
        most = max(_LARGEST_SPECIAL / self.wheel.transverse_module, 24)
        if self.spec.body in (HUB, SHANK):
            most = 1.3 * usual
        for large in (False, True):
            yield [self._size_with(teeth) for teeth in counts if (teeth > most) == large]

    def span(self, size: Size) -> float:
        """The change of shift over the longest regrind length."""
        diameter = size.teeth * self.wheel.transverse_module
        length = self.spec.longest_regrind or usual_regrind(size.body, diameter)
        return length / length_per_shift(self.spec, self.wheel.module)

    @cached_property
    def least_span(self) -> float:
        """The change of shift over the least life, with room for rounding the two shifts."""
        return LEAST_LIFE * tan(self.spec.relief_angle) + 0.003

    def _width(self, size: Size) -> float:
        return shift_range(self.job_for(size)).width

    def serves(self, size: Size) -> bool:
        return self._width(size) >= min(self.least_span, self.span(size))

    def with_reserve_that_fits(self, size: Size) -> Size:
        if self.spec.least_curvature is not None:
            return size
        life, bare = self._width(size), replace(size, reserve=False)
        if life >= max(self.least_span, SHORT_LIFE * min(self.span(size), 1.0)):
            return size
        return bare if shift_range(self.job_for(size)).width_without_reserve > life else size

    def _merit(self, size: Size) -> float:
        """1 for a good life; where no shift is sound, the harm as a negative number.

        Much of it is for the range of mates that a wheel with none can run with.
        """
        usable, good = shift_range(self.job_for(size)), _GOOD_LIFE * min(self.span(size), 1.0)
        if usable.harm:
            return -usable.harm
        merit = min(usable.width / good, 1) * (0.3 + 0.7 * usable.share_of_mates(good) ** 2)
        return merit * (1 if size.reserve else _WITHOUT_RESERVE)

    def _search(self) -> Size:
        # A mate that reaches below the base circle needs undercut, whatever the cutter.
        mate = self.wheel.mate
        hopeless = mate is not None and mate.active_curvature < 0
        merits: dict[Size, float] = {}
        serving: dict[Size, float] = {}
        for sizes in self._rounds():
            for size in map(self.with_reserve_that_fits, sizes):
                merits[size] = self._merit(size)
                if self.serves(size):
                    serving[size] = merits[size]
                    if merits[size] >= _GOOD_ENOUGH:
                        return size
            if serving or (hopeless and max(merits.values(), default=-math.inf) >= -2):
                break
        merits = serving or merits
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
        return self.with_reserve_that_fits(self._size_with(teeth))

    @automatic
    def body(self) -> str:
        return self.size.body

    @automatic
    @formula("SEARCH")
    def nominal_diameter(self) -> float:
        return self.size.nominal_diameter

    @cached_property
    @formula("SEARCH")
    def teeth(self) -> int:
        return self.size.teeth

    @figure("Standard cutter", group=TOOTH, headline=True)
    def standard_cutter(self) -> str | None:
        """Its nominal diameter and teeth, with the standard's name if that lists this very one."""
        one = self._standard_with(self.teeth)
        return one and f"{'GB/T 6081, ' * one.listed}⌀{one.nominal_diameter:g}, z {one.teeth}"


@lru_cache(maxsize=8)
def _chosen_size(choice: Choice) -> Size:
    """Remembered, so that moving through the regrinds does not search again."""
    return choice.choose_size()
