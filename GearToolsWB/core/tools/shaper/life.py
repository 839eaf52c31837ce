"""Choosing a shaper cutter's shifts when new and when worn."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from GearToolsWB.core.geometry.rounding import round_down, round_up
from GearToolsWB.core.model.design import automatic
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.parts.involute.shaping import Job, Mesh
from GearToolsWB.core.tools.shaper.body import usual_regrind
from GearToolsWB.core.tools.shaper.choice import SHORT_LIFE, Choice
from GearToolsWB.core.tools.shaper.shift_range import ShiftRange, shift_range
from GearToolsWB.core.tools.shaper.spec import MOST_SHIFT, ShaperSpec

# In modules, on the diameter.
_MOST_ROOT_CHANGE = 0.5


@dataclass(frozen=True)
class Life:
    spec: ShaperSpec
    choice: Choice

    @cached_property
    def job(self) -> Job:
        return self.choice.job_for(self.choice.size)

    @cached_property
    def usable(self) -> ShiftRange:
        usable = shift_range(self.job)
        if usable.harm == math.inf:
            raise self.choice.no_cutter()
        return usable

    @automatic
    @formula("RULE")
    def least_tip_thickness(self) -> float:
        return self.job.least_tip_thickness

    @automatic
    @formula("RULE")
    def least_curvature(self) -> float:
        return self.job.least_curvature

    @automatic
    @formula("wheel.module")
    def least_root_thickness(self) -> float:
        return self.job.least_root_thickness

    @automatic
    @formula("TABLE")
    def longest_regrind(self) -> float:
        return usual_regrind(self.choice.body, 2 * self.job.radius)

    def _near_drawn_root(self, low: float, high: float, least: float) -> tuple[float, float]:
        """Leave out the shifts that cut far from the drawn root, if enough of them remain."""
        shifts = np.linspace(low, high, 201)
        change = abs(Mesh(self.job, shifts).root_diameter - self.job.wheel.root_diameter)
        near = shifts[change <= _MOST_ROOT_CHANGE * self.job.wheel.module]
        if len(near) in (0, len(shifts)) or np.ptp(near) < least:
            return low, high
        return round_up(near[0], 0.001), round_down(near[-1], 0.001)

    def _highest_for_any_mate(self, low: float, high: float) -> float:
        """Above it, the fillet that is cut narrows the range of mates."""
        shifts = np.linspace(low, high, 201)
        kept = shifts[Mesh(self.job, shifts).fillet_margin >= 0]
        return high if len(kept) == len(shifts) else round_down(kept.max(initial=low), 0.001)

    @cached_property
    def _shifts(self) -> tuple[float, float]:
        """The worn and the new shift that lie in the usable range, as far as the pins allow."""
        usable, new, worn = self.usable, self.spec.new_shift, self.spec.worn_shift
        low, high, span = usable.lowest[0], usable.highest[0], self.choice.span(self.choice.size)
        if high - low > 0.01:
            low, high = round_up(low, 0.001), round_down(high, 0.001)
        short = round_up(max(min(2 * SHORT_LIFE * span, 0.3), self.choice.least_span), 0.001)
        span = max(round_down(span, 0.001), 0.001)
        if usable.harm:
            # A broken limit gets worse away from the best shift, so the life is kept short.
            span, high = short, min(high, max(round(usable.best_shift + short / 2, 3), low + short))
        else:
            low, high = self._near_drawn_root(low, high, short)
            if self.job.wheel.mate is None:
                high = min(high, max(self._highest_for_any_mate(low, high), low + short))
        if new is None and worn is None:
            new = high
        elif new is None:
            start = worn or 0.0
            new = min(high, start + span) if high >= start else start
        if worn is None:
            worn = max(low, new - span) if low <= new else new
        if self.spec.new_shift is None and new != worn:
            new = round(new, 9)
        return min(round(max(worn, -MOST_SHIFT), 9), new), new

    @automatic
    @formula("SEARCH")
    def new_shift(self) -> float:
        return self._shifts[1]

    @automatic
    @formula("SEARCH")
    def worn_shift(self) -> float:
        return self._shifts[0]

    @cached_property
    def mesh(self) -> Mesh:
        """From new to worn."""
        return Mesh(self.job, np.linspace(self.new_shift, self.worn_shift, 41))
