"""A shaper cutter's return stroke, and where it rubs on metal that is still to be cut.

The cutter is drawn back and returns while the roll goes on, by one feed at most.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import NamedTuple

import numpy as np

from GearToolsWB.core.cutting.machines.shaping import Shaping
from GearToolsWB.core.cutting.machines.spec import TrialCutSpec
from GearToolsWB.core.cutting.trial.results import SIZES
from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.rounding import round_up
from GearToolsWB.core.model.design import automatic, figure
from GearToolsWB.core.model.findings import Check, Finding, note
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MICROMETER, MILLIMETER

# In modules: the machine springs by more.
_HARMLESS = 0.002
_MOST_CUTS, _ANGLES = 6, range(0, 41, 2)
_RETURNS, _MOST_STROKES, _FLANK_POINTS = 48, 400, 16


class Rub(NamedTuple):
    """The worst moment of one cut."""

    depth: float
    # In the wheel's frame.
    point: complex = 0j
    position: float = 0.0
    # Of that cut, from full depth.
    withdrawn: float = 0.0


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

    def retreat(self, angle: float) -> complex:
        return cmath.rect(self.back_off, math.radians(angle))

    def _rub(self, withdrawn: float, step: float, angle: float) -> Rub:
        """Of the cut that stops short of full depth by `withdrawn`, a `step` past the last."""
        machine, work = self.machine, self.machine.work
        turns = self.positions[:: math.ceil(len(self.positions) / _RETURNS), None]
        points = machine.carried(
            self._probes, turns + machine.step, withdrawn + self.retreat(angle)
        )
        depths = np.minimum(
            work.outward * (work.blank_diameter / 2 - abs(points)),
            self._outside(machine.seen_from_cutter(points, turns, withdrawn)),
        )
        stroke, probe = np.nonzero(depths > 0)
        if not len(stroke):
            return Rub(0.0)
        points, depths, turns = points[stroke, probe, None], depths[stroke, probe], turns[stroke]
        earlier, last_cut = (
            self._outside(machine.seen_from_cutter(points, self.positions, back))
            for back in (withdrawn, withdrawn + step)
        )
        earlier[self.positions > turns] = math.inf
        depths = np.minimum(depths, np.minimum(earlier, last_cut).min(axis=1))
        worst = int(depths.argmax())
        return Rub(max(depths[worst], 0.0), points[worst, 0], turns[worst, 0], withdrawn)

    def _worst_rub(self, cuts: int, angle: float, enough: float = math.inf) -> Rub:
        """The search stops at a rub that is deeper than `enough`."""
        step, worst = self.depth_of_cut / cuts, Rub(0.0)
        for left in range(cuts):
            worst = max(worst, self._rub(left * step, step, angle), key=lambda rub: rub.depth)
            if worst.depth > enough:
                break
        return worst

    @cached_property
    def _setting(self) -> tuple[int, float]:
        """The first that is clear, else the one that rubs least."""
        spec, best, least = self.spec, (1, 0.0), math.inf
        angles = _ANGLES if spec.back_off_angle is None else [spec.back_off_angle]
        for cuts, angle in product([spec.cuts] if spec.cuts else range(1, _MOST_CUTS + 1), angles):
            depth = self._worst_rub(cuts, angle, least).depth
            if depth < least:
                best, least = (cuts, float(angle)), depth
            if least <= self._harmless:
                break
        return best

    @property
    def _harmless(self) -> float:
        return _HARMLESS * self.machine.work.module

    @automatic
    def back_off(self) -> float:
        return round_up(max(min(0.5, self.machine.work.module / 2), 3 * self.machine.feed), 0.05)

    @automatic
    def cuts(self) -> int:
        return self._setting[0]

    @automatic
    def back_off_angle(self) -> float:
        return self._setting[1]

    @cached_property
    def rub(self) -> Rub:
        return self._worst_rub(self.cuts, self.back_off_angle)

    @figure("Rubbing on the return stroke", "", MICROMETER, group=SIZES, decimals=1)
    def rubbing_depth(self) -> float:
        """How far the returning cutter's teeth reach into metal that is still to be cut."""
        return float(self.rub.depth)

    def review(self) -> Iterator[Check | Finding]:
        pins = ("cuts", "back_off_angle", "back_off")
        if any(getattr(self.spec, name) is not None for name in pins):
            name, remedy = self.spec.first_set(*pins), Text("Make this setting automatic.")
        else:
            name, remedy = "cuts", Text("Take more cuts, or use a cutter with fewer teeth.")
        yield Check(
            Text("Rubbing on the return stroke"), self.rubbing_depth, MILLIMETER, "rubbing", name,
            Text(
                "The returning cutter rubs {value:.3f} mm into uncut metal, which blunts it. "
                "{remedy}", remedy=remedy,
            ),
            at_most=self._harmless,
        )  # fmt: skip
        if self.rubbing_depth <= self._harmless and (self.cuts > 1 or self.back_off_angle):
            text = Text(
                "The cutter returns without rubbing if it backs off {length:g} mm, at {angle:g}° "
                "to the line of centers. Cuts to full depth: {cuts}.",
                length=self.back_off, angle=self.back_off_angle, cuts=self.cuts,
            )  # fmt: skip
            yield note("back-off", "back_off_angle", text)
