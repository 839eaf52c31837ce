"""The range of shift over which a shaper cutter is sound, or else least at fault."""

from __future__ import annotations

from functools import cached_property, lru_cache

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.parts.involute import shaping as limits
from GearToolsWB.core.parts.involute.shaping import Job, Mesh
from GearToolsWB.core.tools.shaper.spec import MOST_SHIFT

SHIFTS = np.linspace(-MOST_SHIFT, MOST_SHIFT, 1201)
# Where some limit must be broken, the one that does least harm is given up.
_HARM = {
    limits.UNDERCUT: 1, limits.WEAK_TOOTH: 2, limits.TRIMMING: 3, limits.THIN_TIP: 3,
    limits.MATE_CLEARANCE: 4, limits.TOPPING: 4, limits.FILLET: 5, limits.INFEED: 6,
    limits.TROCHOID: 12,
}  # fmt: skip


def _width(sound: Array) -> float:
    return max(float(sound.sum() - 0.8) * float(SHIFTS[1] - SHIFTS[0]), 0.0)


class ShiftRange:
    def __init__(self, job: Job) -> None:
        self.job, mesh = job, Mesh(job, SHIFTS)
        self.exists, self.margins = mesh.exists, mesh.margins
        self._fillet_margin = mesh.fillet_margin
        harm = sum(
            _HARM[name] * (margin < 0) * (1 - margin / job.wheel.module)
            for name, margin in self.margins.items()
        )
        self._harms = np.where(self.exists, harm, np.inf)
        # 0 for a sound cutter; infinite where none of this tooth count can exist.
        self.harm = float(self._harms.min())

    @property
    def width_without_reserve(self) -> float:
        reserve = {limits.TRIMMING: self.job.least_curvature}
        kept = [margin + reserve.get(name, 0) >= 0 for name, margin in self.margins.items()]
        return _width(np.all([self.exists, *kept], axis=0))

    def share_of_mates(self, span: float) -> float:
        """Over the lowest `span` of sound shifts: 1 where the flank is cut as deep as
        `active_curvature`, down to 0 where only the least mate clears its fillet.
        """
        job, first = self.job, self._run[0]
        if job.wheel.mate or job.least_reach is None:
            return 1.0
        between = max(job.wheel.outward * (job.least_reach - job.active_curvature), 1e-9)
        last = min(first + round(span / (SHIFTS[1] - SHIFTS[0])), self._run[1])
        return float(np.clip(1 + self._fillet_margin[first : last + 1] / between, 0, 1).mean())

    @cached_property
    def best_shift(self) -> float:
        return float(SHIFTS[self._harms.argmin()])

    @cached_property
    def broken(self) -> list[str]:
        """The limits that no shift satisfies together with the others."""
        best = self._harms.argmin()
        return [name for name, margin in self.margins.items() if margin[best] < 0]

    def _holds(self, exists: Array, margins: dict[str, Array]) -> Array:
        kept = [margin >= 0 for name, margin in margins.items() if name not in self.broken]
        return np.all([exists, *kept], axis=0)

    @cached_property
    def _run(self) -> tuple[int, int]:
        """The first and last sample of the longest sound run, or of the one least at fault."""
        good = np.concatenate([[False], self._holds(self.exists, self.margins), [False]])
        starts, stops = np.flatnonzero(np.diff(good)).reshape(-1, 2).T
        holding = np.searchsorted(starts, self._harms.argmin(), side="right") - 1
        run = holding if self.harm else np.argmax(stops - starts)
        return int(starts[run]), int(stops[run] - 1)

    @property
    def width(self) -> float:
        """Roughly; 0 unless sound."""
        return 0.0 if self.harm else float(np.ptp(SHIFTS[list(self._run)])) + 1e-3

    def _end(self, inside: int, outside: int) -> tuple[float, str | None]:
        if not 0 <= outside < len(SHIFTS):
            return float(SHIFTS[inside]), None
        mesh = Mesh(self.job, np.linspace(SHIFTS[inside], SHIFTS[outside], 101))
        first = max(int(self._holds(mesh.exists, mesh.margins).argmin()), 1)
        failed = (name for name, margin in mesh.margins.items() if margin[first] < 0)
        name = next((name for name in failed if name not in self.broken), None)
        return float(mesh.shift[first - 1]), name

    @cached_property
    def lowest(self) -> tuple[float, str | None]:
        """The shift, and the limit that sets it; None where the tooth or the mesh itself ends."""
        return self._end(self._run[0], self._run[0] - 1)

    @cached_property
    def highest(self) -> tuple[float, str | None]:
        return self._end(self._run[1], self._run[1] + 1)

    def bound(self, name: str, upper: bool) -> float | None:
        """The shift past which, going up or down, this one limit is broken."""
        margin = self._fillet_margin if name == limits.FILLET else self.margins.get(name)
        if margin is None:
            return None
        good = margin >= 0
        changes = (good[:-1] != good[1:]) & (good[:-1] == upper)
        places = np.flatnonzero(changes & self.exists[:-1] & self.exists[1:])
        if not len(places):
            return None
        at = places[-1 if upper else 0]
        share = margin[at] / (margin[at] - margin[at + 1])
        return float(SHIFTS[at] + share * (SHIFTS[at + 1] - SHIFTS[at]))


@lru_cache(maxsize=16)
def shift_range(job: Job) -> ShiftRange:
    return ShiftRange(job)
