"""The mates with which a shaped wheel will run."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.model.design import figure
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.parts.involute.shaping import TROCHOID, Job, Mesh
from GearToolsWB.core.parts.involute.teeth import Teeth
from GearToolsWB.core.tools.shaper.spec import LIMITS

_COUNTS = np.arange(5, 1001)


@lru_cache(maxsize=8)
def possible_mates(wheel: Teeth) -> tuple[Array, Array]:
    """The tooth counts that would run were the wheel's involute whole, and for each the radius of
    curvature of the wheel's flank where its tips leave that.

    Such mates are unshifted, of the wheel's own rack, and mesh without backlash. In a ring of
    negative shift they have that shift, as they must to mesh at all.
    """
    job, ring = Job(wheel, 0, wheel.addendum_factor, 0.0, 0.0, 0.0, 0.0, 0.0), wheel.spec.internal
    counts = _COUNTS[wheel.spec.teeth > _COUNTS] if ring else _COUNTS
    mesh = Mesh(job, min(wheel.profile_shift, 0.0) * ring, counts)
    reached = mesh.form_curvature(mesh.tip_radius)
    passing = mesh.margins[TROCHOID] if ring else reached
    possible = mesh.meshes & (mesh.trimming_curvature >= 0) & (passing >= 0)
    return counts[possible], reached[possible]


def least_reach(wheel: Teeth) -> float | None:
    """A fillet that is in the way of this leaves the wheel no mate at all."""
    reached = wheel.outward * possible_mates(wheel)[1]
    return wheel.outward * float(reached.max()) if len(reached) else None


@dataclass(frozen=True)
class Mates:
    # From new to worn.
    cut: Mesh

    @cached_property
    def _counts(self) -> list[int]:
        cut, outward = self.cut, self.cut.wheel.outward
        counts, reached = possible_mates(cut.wheel)
        highest = (outward * cut.form_curvature(cut.short_corner)).max()
        return [int(one) for one in counts[outward * reached >= highest - 1e-9]]

    @cached_property
    def takes_rack(self) -> bool:
        external = not self.cut.wheel.spec.internal
        return external and self.cut.job.active_curvature >= 0 and self.cut.fillet_margin.min() >= 0

    @figure("Fewest teeth of a mate", "z2min", group=LIMITS)
    @formula("SEARCH")
    def fewest_mate_teeth(self) -> int | None:
        """On a smaller one the wheel's tips would pass the base circle."""
        return min(self._counts, default=None)

    @figure("Most teeth of a mate", "z2max", group=LIMITS)
    @formula("SEARCH")
    def most_mate_teeth(self) -> int | None:
        """A larger one would not clear the fillet that is cut. None where a rack does."""
        return None if self.takes_rack else max(self._counts, default=None)

    @figure("Runs with mates of", "z2", group=LIMITS, headline=True)
    def mate_range(self) -> str | None:
        """The tooth counts of unshifted mates that run with the wheel, cut new or worn."""
        if not self._counts:
            return None
        return f"{self.fewest_mate_teeth} … {self.most_mate_teeth or '∞'}"

    @property
    def limited_by_the_cut(self) -> bool:
        return 0 < len(self._counts) < len(possible_mates(self.cut.wheel)[0])
