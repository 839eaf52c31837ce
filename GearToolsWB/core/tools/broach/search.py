"""The search for the shortest sound broach, and for its three variants.

Every rise, gullet and group size of a section is first rated by formula. The best of them under
each of several force ceilings are then laid out tooth by tooth, and judged by their real teeth.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import accumulate

import numpy as np

from GearToolsWB.core.geometry.rounding import round_down
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.tools.broach import teeth
from GearToolsWB.core.tools.broach.job import Job, Section
from GearToolsWB.core.tools.broach.options import Options
from GearToolsWB.core.tools.broach.passes import Pass, shank_for, shank_limit
from GearToolsWB.core.tools.broach.spec import (
    CHAMFER_BETWEEN,
    MOST_PASSES,
    ROUND,
    ROUND_FIRST,
    SHORTEST,
    SPLINE,
)
from GearToolsWB.core.tools.broach.teeth import FINISHING, ROUGHING, SIZING, Setting, Step

MOST_TEETH = 1200
_MOST_TRIALS = 12
# A stage of the search starts no new trial once it has laid out this many teeth.
_PATIENCE = 8000
_CEILINGS = 0.93 ** np.arange(45)
# Teeth at the end of a pass that leave an even hole for the next one's pilot.
_CLOSING_TEETH = 2


class Plan:
    """A set of broaches."""

    def __init__(self, job: Job, order: str, passes: Sequence[Pass]) -> None:
        self.job, self.order, self.passes = job, order, tuple(passes)

    @cached_property
    def settings(self) -> dict[str, Setting]:
        """By section, in the order in which the sections start."""
        return {step.section.name: step.setting for each in self.passes for step in each.steps}

    @cached_property
    def excess(self) -> float:
        """By what shares the force, the length and the chips are over their limits; 0 if sound."""
        job = self.job
        shares = (
            max(each.load for each in self.passes),
            max(each.length for each in self.passes) / job.longest,
            job.least_fill_factor / min(each.fullest[0] for each in self.passes),
        )
        return sum(share - 1 for share in shares if share > 1 + 1e-9)

    @property
    def rank(self) -> tuple[float, int, float]:
        return round(self.excess, 6), len(self.passes), sum(each.length for each in self.passes)


class Search:
    def __init__(self, job: Job) -> None:
        self.job = job
        allowance = sum(teeth.finishing_rises(job, ROUND))
        self._options: dict[str, list[Options]] = {}
        for order in job.orders:
            sections = job.sections(order, allowance)
            # Only the round teeth can rule an order out.
            bore = {each: Options(job, each, order) for each in sections if each.name == ROUND}
            if all(bore.values()):
                self._options[order] = [
                    bore.get(each) or Options(job, each, order) for each in sections
                ]
        self._plans: dict[str, Plan] = {}
        self._laid_out = 0

    def plan(self, variant: str) -> Plan:
        if variant not in self._plans:
            self._plans[variant] = self._best(variant)
        return self._plans[variant]

    def _best(self, variant: str) -> Plan:
        job = self.job
        orders = list(self._options)
        if variant != SHORTEST:
            orders = [self.plan(SHORTEST).order]
        stages = [(order, self._options[order]) for order in orders]
        best = self._stage(stages, variant, job.pilot_hole, job.spec.passes)
        if job.is_splined and ROUND_FIRST in orders and (best.excess or len(best.passes) > 1):
            # A round broach of its own lets the ribs follow on a stouter tool.
            bore, *ribs = self._options[ROUND_FIRST]
            first = self._stage([(ROUND_FIRST, [bore])], variant, job.pilot_hole, None)
            left = job.spec.passes and job.spec.passes - len(first.passes)
            if left is None or left > 0:
                rest = self._stage([(ROUND_FIRST, ribs)], variant, first.passes[-1].exit, left)
                apart = Plan(job, ROUND_FIRST, first.passes + rest.passes)
                if len(apart.passes) <= MOST_PASSES:
                    best = min(best, apart, key=lambda plan: plan.rank)
        return best

    def _stage(
        self,
        stages: Sequence[tuple[str, Sequence[Options]]],
        variant: str,
        entry: float,
        passes: int | None,
    ) -> Plan:
        job = self.job
        most = min(job.machine_limit, shank_limit(job, shank_for(job, entry)))
        offers: dict[tuple[str, tuple[Setting, ...]], tuple[float, float, list[Section]]] = {}
        for order, options in stages:
            limits = np.concatenate([each.strengths for each in options])
            top = min(most, limits.max())
            ceilings = np.concatenate([top * _CEILINGS, limits[limits < top]])
            picks = [each.pick(ceilings, variant) for each in options]
            for chosen in zip(*picks):
                key = order, tuple(pick.setting for pick in chosen)
                if key not in offers:
                    bears = min(most, *(pick.strength for pick in chosen))
                    over = max(max(pick.force for pick in chosen) / max(bears, 1e-9), 1.0)
                    length = sum(pick.length for pick in chosen)
                    offers[key] = round(over, 6), length, [each.section for each in options]
        ranked = sorted(offers.items(), key=lambda offer: offer[1][:2])
        if job.is_pushed:
            # Buckling favors light cuts, which lie far down the list.
            ranked = ranked[:: len(ranked) // _MOST_TRIALS + 1]
        plans: list[Plan] = []
        self._laid_out = 0
        for (order, settings), (_, _, sections) in ranked[:_MOST_TRIALS]:
            plan = self._in_passes(order, sections, settings, entry, passes)
            plans += [plan] if plan else []
            sound = sum(not each.excess for each in plans)
            if sound >= (4 if job.is_pushed else 2) or self._laid_out > _PATIENCE:
                break
        if not plans:
            text = Text(
                "The broach would have over {limit} teeth. Use a larger rise, a larger pilot hole "
                "or a stronger machine."
            )
            name = job.input_for(stages[0][1][-1].section.name, "rise")
            weak = getattr(job.spec, name) is None and most == job.machine_limit
            raise DesignError(
                "too-long", "machine_force" if weak else name, text.using(limit=MOST_TEETH)
            )
        return min(plans, key=lambda plan: plan.rank)

    def _in_passes(
        self,
        order: str,
        sections: Sequence[Section],
        settings: Sequence[Setting],
        entry: float,
        wanted: int | None,
    ) -> Plan | None:
        """With the fewest passes that are short enough; None if that takes too many teeth."""
        job = self.job
        steps = _in_order(job, order, sections, settings)
        if sum(step.teeth for step in steps) > MOST_TEETH:
            return None
        fewest = min(math.ceil(teeth.cutting_length(steps) / job.longest), MOST_PASSES)
        plans: list[Plan] = []
        for count in [wanted] if wanted else range(fewest, MOST_PASSES + 1):
            if job.is_flat:
                passes = _over_shims(job, sections[0], settings[0], count)
            else:
                passes = list(_split(job, steps, entry, count))
            plans.append(Plan(job, order, passes))
            self._laid_out += sum(len(each.teeth) for each in passes)
            if len(plans) > 2 and plans[-1].excess > 0.99 * plans[-3].excess:
                break
            if len(passes) < count or all(
                each.length <= job.longest and each.max_force <= each.buckling_limit
                for each in passes
            ):
                break
            if min(each.length - each.cutting_length for each in passes) > job.longest:
                break
        return min(plans, key=lambda plan: plan.rank)


def _in_order(
    job: Job, order: str, sections: Sequence[Section], settings: Sequence[Setting]
) -> list[Step]:
    runs = [teeth.section_steps(job, *pair) for pair in zip(sections, settings)]
    if order == CHAMFER_BETWEEN:
        early = [step for step in runs[0] if step.role not in (FINISHING, SIZING)]
        runs = [early, runs[1], runs[0][len(early) :], runs[2]]
    return [step for run in runs for step in run]


def _breaks(steps: Sequence[Step]) -> list[int]:
    """The steps with which a new broach can start: its pilot must find a round or slotted hole."""
    found, slotted = [], False
    for number, (ahead, step) in enumerate(zip(steps, steps[1:]), 1):
        slotted = slotted or ahead.section.flutes is not None
        if ahead.section is step.section:
            guided = step.section.name == SPLINE or not slotted
            if guided and ahead.role == ROUGHING and ahead.rise:
                found.append(number)
        elif ahead.role == SIZING and not slotted:
            found.append(number)
    return found


def _split(job: Job, steps: Sequence[Step], entry: float, count: int) -> Iterator[Pass]:
    """Into `count` broaches of about one length, or as many as there are places to break."""
    reach = [0.0, *accumulate(step.teeth * step.gullet.pitch for step in steps)]
    breaks, start = _breaks(steps), 0
    for left in range(min(count, len(breaks) + 1), 1, -1):
        later = [number for number in breaks if number > start]
        aim = reach[start] + (reach[-1] - reach[start]) / left
        end = min((abs(reach[each] - aim), each) for each in later[: len(later) - left + 2])[1]
        own, last = list(steps[start:end]), steps[end - 1]
        if last.role != SIZING:
            own += [last._replace(role=SIZING, rise=0.0, teeth=1)] * _CLOSING_TEETH
        made = Pass(job, own, entry)
        yield made
        start, entry = end, made.exit
    yield Pass(job, steps[start:], entry)


def _over_shims(job: Job, section: Section, setting: Setting, count: int) -> list[Pass]:
    """One keyway broach, lifted by one more shim in each pass."""
    shim = round_down((section.end - section.start) / count, 0.05)
    own = replace(section, end=section.end - (count - 1) * shim)
    steps = teeth.section_steps(job, own, setting)
    return [
        Pass(job, steps, job.pilot_hole, number * shim) for number in range(count if shim else 1)
    ]
