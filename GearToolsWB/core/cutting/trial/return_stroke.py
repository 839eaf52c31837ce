"""A shaper cutter's return stroke, and where it rubs on metal that is still to be cut.

The cutter is drawn back and returns while the roll goes on, by one feed at most.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import product
from typing import NamedTuple

import numpy as np

from GearToolsWB.core.cutting.machines.shaping import Shaping
from GearToolsWB.core.cutting.machines.spec import TrialCutSpec
from GearToolsWB.core.cutting.trial.infeed import HARMLESS
from GearToolsWB.core.cutting.trial.results import SIZES
from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.rounding import round_up
from GearToolsWB.core.model.design import automatic, figure
from GearToolsWB.core.model.findings import Check, Finding, note
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MICROMETER, MILLIMETER

_MOST_CUTS = 4
# In degrees.
_FIRST_TURN = 16.0
_RETURNS, _MOST_STROKES, _FLANK_POINTS = 48, 400, 24


class Rub(NamedTuple):
    """The worst moment of one cut, which stops short of full depth by `withdrawn`."""

    withdrawn: float
    back_off: float
    angle: float
    depth: float = 0.0
    # In the wheel's frame.
    point: complex = 0j
    position: float = 0.0
    # 1 for the flank that faces where the teeth leave, or -1.
    side: int = 0

    @property
    def retreat(self) -> complex:
        return cmath.rect(self.back_off, math.radians(self.angle))


def _depth(rub: Rub) -> float:
    return rub.depth


@dataclass(frozen=True)
class ReturnStroke:
    spec: TrialCutSpec
    machine: Shaping
    depth_of_cut: float

    @cached_property
    def _tooth(self) -> tuple[Array, Array, Array]:
        """The projected edge: each side from its foot up, and the tip between them."""
        edge, (low, high) = self.machine.projected_edge, self.machine.edge.flanks
        feet = [int(np.argmin(abs(edge - foot))) for foot in self.machine.teeth.feet]
        sides = edge[feet[0] : low.stop], edge[high.start : feet[1] + 1][::-1]
        return (*sides, edge[low.stop - 1 : high.start + 1])

    def _outside(self, points: Array) -> Array:
        """For points in the cutter's frame, how far they lie outside its tooth."""
        (low, high, tip), radii, angles = self._tooth, abs(points), np.angle(points)
        aside = np.maximum(
            np.interp(radii, abs(low), np.angle(low)) - angles,
            angles - np.interp(radii, abs(high), np.angle(high)),
        )
        lever = np.minimum(radii, self.machine.tool.pinion.base_diameter / 2)
        beyond = radii - np.interp(angles, np.angle(tip), abs(tip))
        return np.asarray(np.maximum(aside * lever, beyond))

    @cached_property
    def _probes(self) -> Array:
        steps = np.linspace(0, 1, _FLANK_POINTS)
        sides = self._tooth[:2]
        return np.concatenate([side[(steps * (len(side) - 1)).astype(int)] for side in sides])

    @cached_property
    def positions(self) -> Array:
        real = self.machine.positions
        return real[:: math.ceil(len(real) / _MOST_STROKES)]

    def _rub(self, withdrawn: float, step: float, back_off: float, angle: float) -> Rub:
        """Of the cut that stops short of full depth by `withdrawn`, a `step` past the last."""
        machine, work = self.machine, self.machine.work
        turns = self.positions[:: math.ceil(len(self.positions) / _RETURNS), None]
        points = machine.carried(
            self._probes,
            turns + machine.step,
            withdrawn + cmath.rect(back_off, math.radians(angle)),
        )
        depths = np.minimum(
            work.outward * (work.blank_diameter / 2 - abs(points)),
            self._outside(machine.seen_from_cutter(points, turns, withdrawn)),
        )
        stroke, probe = np.nonzero(depths > 0)
        if not len(stroke):
            return Rub(withdrawn, back_off, angle)
        points, depths, turns = points[stroke, probe, None], depths[stroke, probe], turns[stroke]
        earlier, last_cut = (
            self._outside(machine.seen_from_cutter(points, self.positions, back))
            for back in (withdrawn, withdrawn + step)
        )
        earlier[self.positions > turns] = math.inf
        depths = np.minimum(depths, np.minimum(earlier, last_cut).min(axis=1))
        worst = int(depths.argmax())
        side = 1 if probe[worst] >= _FLANK_POINTS else -1
        depth, point = max(depths[worst], 0.0), points[worst, 0]
        return Rub(withdrawn, back_off, angle, depth, point, turns[worst, 0], side)

    def _least_rub(self, withdrawn: float, step: float, back_off: float) -> Rub:
        """Straight back if that is clear; else turned away from the flank that rubs."""
        rub_at = partial(self._rub, withdrawn, step, back_off)
        if self.spec.back_off_angle is not None:
            return rub_at(self.spec.back_off_angle)
        tried, change = [rub_at(0.0)], _FIRST_TURN
        while tried[-1].depth > self.harmless / 4 and change >= 0.5:
            tried.append(rub_at(tried[-1].angle - tried[-1].side * change))
            change /= 2 if len({rub.side for rub in tried}) > 1 or len(tried) > 3 else 1
        return min(tried, key=_depth)

    @property
    def _back_offs(self) -> list[float]:
        """A small ring may have room only for the shorter one."""
        if self.spec.back_off is not None:
            return [self.spec.back_off]
        usual = max(min(0.5, self.machine.work.module / 2), 3 * self.machine.feed)
        return [round_up(share * usual, 0.05) for share in (1, 0.35)]

    @cached_property
    def rubs(self) -> list[Rub]:
        """For each cut, of the fewest that are clear; else of those that rub least."""
        best, least = [], math.inf
        counts = [self.spec.cuts] if self.spec.cuts else range(1, _MOST_CUTS + 1)
        for cuts, back_off in product(counts, self._back_offs):
            step, rubs = self.depth_of_cut / cuts, list[Rub]()
            while len(rubs) < cuts and all(rub.depth < least for rub in rubs):
                rubs.insert(0, self._least_rub(len(rubs) * step, step, back_off))
            if (worst := max(map(_depth, rubs))) < least:
                best, least = rubs, worst
            if least <= self.harmless:
                break
        return best

    @property
    def harmless(self) -> float:
        return HARMLESS * self.machine.work.module

    @automatic
    def back_off(self) -> float:
        return self.rubs[0].back_off

    @automatic
    def cuts(self) -> int:
        return len(self.rubs)

    @automatic
    def back_off_angle(self) -> float:
        return self.rubs[-1].angle

    @cached_property
    def rub(self) -> Rub:
        return max(self.rubs, key=_depth)

    @figure("Rubbing on the return stroke", "", MICROMETER, group=SIZES, decimals=1)
    def rubbing_depth(self) -> float:
        """How far the returning cutter's teeth reach into metal that is still to be cut."""
        return float(self.rub.depth)

    def review(self) -> Iterator[Check | Finding]:
        pins = ("cuts", "back_off_angle", "back_off")
        if any(getattr(self.spec, name) is not None for name in pins):
            name, remedy = self.spec.first_set(*pins), Text("Make this setting automatic.")
        else:
            name, remedy = (
                "tool",
                Text("Use a cutter with fewer teeth, or give the ring more teeth."),
            )
        yield Check(
            Text("Rubbing on the return stroke"), self.rubbing_depth, MILLIMETER, "rubbing", name,
            Text(
                "The returning cutter rubs {value:.3f} mm into uncut metal, which blunts it. "
                "{remedy}", remedy=remedy,
            ),
            at_most=self.harmless,
        )  # fmt: skip
        if self.rubbing_depth <= self.harmless and (self.cuts > 1 or self.back_off_angle):
            text = Text(
                "The cutter returns without rubbing if it backs off {length:g} mm, at these angles "
                "to the line of centers, one for each cut: {angles}.",
                length=self.back_off, angles=", ".join(f"{rub.angle:g}°" for rub in self.rubs),
            )  # fmt: skip
            yield note("back-off", "back_off_angle", text)
