"""Every rise, gullet and group size that a section could have, rated by formula."""

from __future__ import annotations

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.rounding import round_up
from GearToolsWB.core.parts.bores.spec import INVOLUTE_SPLINE
from GearToolsWB.core.standards.tables import Row, row_for
from GearToolsWB.core.tools.broach import teeth
from GearToolsWB.core.tools.broach.gullets import finishing_gullet, finishing_gullets, gullets_with
from GearToolsWB.core.tools.broach.job import Job, Section
from GearToolsWB.core.tools.broach.passes import teeth_in_cut
from GearToolsWB.core.tools.broach.spec import (
    CHAMFER,
    CHAMFER_BETWEEN,
    LARGER_GROUPS,
    LONGER_PITCH,
    ROUND,
    ROUND_FIRST,
    SHORTEST,
    SMALLER_RISE,
    SPLINE,
)
from GearToolsWB.core.tools.broach.teeth import CLEANING_DROP, FINISHING_RISE, Setting

_RISES = (0.01, 0.015, 0.025, *(hundredths / 100 for hundredths in range(2, 21)))
# Of the deepest gullet allowed: the variants start from the stiffer end of that range.
_VARIANT_DEPTH = 2 / 3


class Pick(NamedTuple):
    setting: Setting
    force: float
    strength: float
    length: float


def deepest_gullet(job: Job, section: Section) -> float:
    """A deeper one leaves a slender broach too limp."""
    return 0.4 * (job.bar_height or 0) if job.is_flat else 0.6 * section.start


def largest_single_rise(job: Job, section: Section) -> float:
    """For teeth that cut a whole layer each. Wide edges have only nicks to divide the chip."""
    if section.name == ROUND and section.land_angle is None:
        return (row_for("broach_layers", 2 * section.end) or Row({}))["rise"]
    chip = section.end * section.land_angle if section.land_angle else job.form.width
    undivided = job.is_flat or job.spec.bore == INVOLUTE_SPLINE or section.name == CHAMFER
    return math.inf if undivided or chip <= job.widest_chip else 0.0


class Options:
    """Arrays with an entry for each combination. False if the order of sections leaves none."""

    def __init__(self, job: Job, section: Section, order: str) -> None:
        self.job, self.section = job, section
        name, fine_group = section.name, teeth.least_fine_group(job, section.name)
        rises = [each for each in _RISES if each <= job.work.largest_rise]
        divided = job.spec.bore != INVOLUTE_SPLINE and name != ROUND
        widest = int(job.form.width / teeth.NARROWEST_DIVIDED * 2) if divided else 1
        groups = range(1, 5 if name == ROUND else min(max(widest, 1), 4) + 1)
        fine_pitch = job.pinned(name, "finishing_pitch")
        offered = gullets_with(job.pinned(name, "pitch"), job.pinned(name, "gullet_depth"))
        # The thickest layer that a gullet has room for, over the square of its depth.
        room = math.pi / (4 * job.hole_length * job.least_fill_factor)
        roomy = round_up(math.sqrt((FINISHING_RISE + CLEANING_DROP) / room), 0.1)
        self._gullets = list(
            dict.fromkeys(
                (each, fine)
                for each in offered
                for fine in (
                    [finishing_gullet(each, fine_pitch)]
                    if fine_pitch
                    else finishing_gullets(each, roomy)
                )
            )
        )
        self._kind, self._group, self._rise = (
            grid.ravel()
            for grid in np.meshgrid(
                np.arange(len(self._gullets)),
                self._or_pinned("group_size", groups),
                self._or_pinned("rise", rises),
            )
        )
        sizes = np.array([(*rough[:2], *fine[:2]) for rough, fine in self._gullets])
        self._depth, self._pitch, fine_depth, self._fine_pitch = sizes[self._kind].T
        fine_teeth = np.maximum(self._group, fine_group)
        fine_rise = np.minimum(self._rise, FINISHING_RISE) * (name != CHAMFER)
        self._force = np.maximum(
            self._pull(self._pitch, self._group, self._rise),
            self._pull(self._fine_pitch, fine_teeth, fine_rise),
        )
        self._length, fine_length = self._lengths(fine_teeth)
        # The first finishing step also takes what the last cleaning tooth has left.
        cleaned = (fine_teeth > 1) & (self._rise >= 4 * CLEANING_DROP) & (name != CHAMFER)
        fine_layer = fine_rise + CLEANING_DROP * cleaned
        overfilled = np.maximum(self._rise / self._depth**2, fine_layer / fine_depth**2) / room
        # What is over a limit is kept only where the pinned values leave nothing better.
        faults = (
            1e4 * np.maximum(2 * self._pitch / job.hole_length - 1, 0)
            + 1e2 * np.maximum(self._depth / deepest_gullet(job, section) - 1, 0)
            + np.maximum(overfilled - 1, 0)
            + 0.01 * ((self._group == 1) & (self._rise > largest_single_rise(job, section)))
        )
        self._open = faults <= faults.min() + 1e-9
        if name == ROUND and order != ROUND_FIRST and job.spec.section_order is None:
            between = fine_length if order == CHAMFER_BETWEEN else self._length
            self._open &= between + self._pitch <= job.hole_length

    def __bool__(self) -> bool:
        return bool(self._open.any())

    def _or_pinned(self, name: str, offered: list[float] | range) -> Array:
        pinned = self.job.pinned(self.section.name, name)
        return np.array(offered if pinned is None else [pinned])

    def _pull(self, pitch: Array, group: Array, rise: Array) -> Array:
        job, section = self.job, self.section
        width = job.edge_width(section, section.end if section.flutes is None else section.start)
        # A short section never has the hole to itself, but its neighbors pull as much.
        return job.force(width / group, rise) * teeth_in_cut(job.hole_length, pitch)

    def _lengths(self, fine_teeth: Array) -> tuple[Array, Array]:
        """Of the whole section, and of its finishing and sizing teeth."""
        job, name, rise = self.job, self.section.name, self._rise
        left = np.full(rise.shape, self.section.end - self.section.start)
        count, fine = np.zeros(rise.shape), np.zeros(rise.shape)
        if name != CHAMFER:
            rises = teeth.finishing_rises(job, name)
            steps = np.where(rise < FINISHING_RISE, np.ceil(sum(rises) / rise), len(rises))
            fine = (steps * fine_teeth + teeth.sizing_teeth(job, name)) * self._fine_pitch
            left -= sum(rises)
            first = teeth.transition_rise(job, name)
            for each in (first / 2, first):
                used = (each > FINISHING_RISE) & (each < rise) & (each < left)
                left, count = left - each * used, count + fine_teeth * used
        count = count + np.ceil(np.maximum(left, 0) / rise - 1e-9) * self._group + (name == SPLINE)
        # Among equals, the lighter cut.
        return count * self._pitch + fine + 1e-9 * self._force, fine

    @cached_property
    def _strength(self) -> Array:
        """Under the first gullet."""
        job, section = self.job, self.section
        if job.is_flat:
            area = (job.tooth_width or 0) * np.maximum((job.bar_height or 0) - self._depth, 0)
        else:
            bottom = np.maximum(section.start - self._depth, 0)
            area = (
                math.pi
                * np.minimum(bottom, section.flutes.levels[0] if section.flutes else 1e9) ** 2
            )
        return np.maximum(area * job.allowed_stress, 1e-6)

    @cached_property
    def strengths(self) -> Array:
        return np.unique(self._strength[self._open])

    @cached_property
    def _worthwhile(self) -> Array:
        """Those than which none of the same depth is both shorter and lighter."""
        order = np.flatnonzero(self._open)
        order = order[np.lexsort((self._length[order], self._force[order], self._depth[order]))]
        # Each depth starts a new running minimum, far under the last.
        length = self._length[order] - 1e9 * self._depth[order]
        return order[np.append(True, length[1:] < np.minimum.accumulate(length)[:-1] - 1e-4)]

    def _as_variant(self, variant: str, ceiling: float) -> Array:
        """The largest rise in the least gullet that holds it, then one way to shed force."""
        left = self._open.copy()

        def keep(wanted: Array) -> None:
            if (left & wanted).any():
                left[:] &= wanted

        keep(self._depth <= _VARIANT_DEPTH * deepest_gullet(self.job, self.section))
        keep(self._group > 1 if self.section.name == ROUND else left)
        rise = self._rise[left].max()
        base = left & (self._rise == rise)
        for values in (self._depth, self._pitch, self._fine_pitch, self._group):
            base &= values == values[base].min()
        first = int(np.argmax(base))
        bears = min(ceiling, self._strength[first])
        needed = math.floor(self._force[first] * self._group[first] / bears)
        keep(self._depth == self._depth[first])
        if variant != LARGER_GROUPS:
            keep(self._group == min(max(needed, self._group[first]), self._group[left].max()))
        if variant != LONGER_PITCH:
            keep(self._pitch == self._pitch[first])
        if variant != SMALLER_RISE:
            keep(self._rise == rise)
        return np.flatnonzero(left)

    def pick(self, ceilings: Array, variant: str) -> list[Pick]:
        """For each ceiling, the shortest that pulls less and bears more; else the nearest."""
        among = self._worthwhile if variant == SHORTEST else self._as_variant(variant, ceilings[0])
        over = np.maximum(self._force[among] / ceilings[:, None], 1)
        over *= np.maximum(ceilings[:, None] / self._strength[among], 1)
        chosen = among[np.argmin(1e9 * (over - 1) + self._length[among], axis=1)].tolist()
        picks = {
            each: Pick(
                Setting(
                    float(self._rise[each]),
                    int(self._group[each]),
                    *self._gullets[self._kind[each]],
                ),
                float(self._force[each]),
                float(self._strength[each]),
                float(self._length[each]),
            )
            for each in set(chosen)
        }
        return [picks[each] for each in chosen]
