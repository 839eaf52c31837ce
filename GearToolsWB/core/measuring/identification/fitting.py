"""Fit every standard system to the measurements, and weigh each by how well it explains them.

Each trial is a system under one habit. Its unknowns come from least squares, in which the habit's
usual values count as further readings. Its weight is the Laplace estimate of the evidence, so a
trial that fits only because it has freedom to spare gains nothing by that.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.measuring.identification import habits
from GearToolsWB.core.measuring.identification.habits import FIXED, Habit, System
from GearToolsWB.core.measuring.identification.measurements import Measurements
from GearToolsWB.core.measuring.identification.model import (
    SECANT,
    SHIFT,
    SHIFT_SUM,
    THINNING,
    UNKNOWNS,
    Gears,
    Observation,
)

_STEP = 1e-6
_NUDGES = np.vstack([np.zeros(len(UNKNOWNS)), _STEP * np.eye(len(UNKNOWNS))])
_USUAL_SECANT = 1.07, 0.15
# Each round fits fewer systems or trials, more closely.
_SYSTEMS_FITTED, _SYSTEMS_KEPT, _TRIALS_KEPT = 160, 20, 160


@dataclass(frozen=True)
class Fit:
    """A system under its likeliest habit."""

    system: System
    habit: Habit
    gear: Gears
    covariance: Array
    # The sum of the squared deviations, each in its standard errors.
    misfit: float
    # Of the system, under all habits.
    probability: float
    # The mean square by which the other habits' shifts differ from this one's.
    shift_scatter: float

    def expect(self, seen: Observation) -> tuple[float, float]:
        """What this gear would read, and the variance that its unknowns leave in that."""
        gear = self.gear
        nudged = Gears(
            gear.measured, gear.module, gear.pressure_angle, gear.shortened, gear.unknowns + _NUDGES
        )
        values = seen.predict(nudged)
        slopes = (values[1:] - values[0]) / _STEP
        return float(values[0]), float(slopes @ self.covariance @ slopes)


class _Trials:
    """Row i is `systems[system[i]]` under `ways[way[i]]`."""

    def __init__(
        self, measured: Measurements, systems: Sequence[System], ways: Sequence[Habit]
    ) -> None:
        self.measured = measured
        self.system, self.way = np.divmod(np.arange(len(systems) * len(ways)), len(ways))
        own = [(one.module, one.pressure_angle, one.helical, one.weight) for one in systems]
        self.module, angle, self.helical, weight = np.array(own)[self.system].T
        self.angle = np.radians(angle)
        own_way = np.array([(one.weight, one.wear, one.shortened) for one in ways])[self.way].T
        self.weight, self.shortened = weight * own_way[0], own_way[2]
        usual = [[way.usual.get(unknown, (1.0, FIXED)) for unknown in UNKNOWNS] for way in ways]
        self.usual, self.spread = np.moveaxis(np.array(usual, float)[self.way], -1, 0)
        self.usual[self.helical > 0, SECANT], self.spread[self.helical > 0, SECANT] = _USUAL_SECANT
        backlash, stated = habits.usual_thinning(self.module), measured.wear or 0.0
        wear = own_way[1] * self.module
        self.usual[:, THINNING] = backlash + wear + stated
        self.spread[:, THINNING] = np.sqrt(
            (0.015 + 0.7 * backlash) ** 2 + wear**2 + (stated / 2) ** 2
        )
        self.unknowns = self.usual.copy()

    def keep(self, rows: Array) -> None:
        for name, value in list(vars(self).items()):
            if isinstance(value, np.ndarray):
                setattr(self, name, value[rows])

    def _deviations(self, seen: Sequence[Observation], nudges: Array) -> Array:
        """By trial, nudge and observation, in standard errors."""
        columns = (column[:, None] for column in (self.module, self.angle, self.shortened))
        module, angle, shortened = columns
        gears = Gears(self.measured, module, angle, shortened, self.unknowns[:, None] + nudges)
        return np.stack([(one.value - one.predict(gears)) / one.error for one in seen], axis=-1)

    def improve(self, seen: Sequence[Observation], steps: int) -> None:
        """Gauss-Newton, with each unknown counted in its own spread.

        A trial is judged by its misfit where it ends, so one that has not settled only ranks lower.
        """
        for _ in range(steps):
            deviations = self._deviations(seen, _NUDGES)
            slopes = (deviations[:, :1] - deviations[:, 1:]) * (self.spread / _STEP)[..., None]
            self.curvature = slopes @ slopes.transpose(0, 2, 1) + np.eye(len(UNKNOWNS))
            pull = slopes @ deviations[:, 0, :, None] - self._unusual()[..., None]
            self.unknowns += self.spread * np.linalg.solve(self.curvature, pull)[..., 0]
            least = np.where(self.helical > 0, habits.LEAST_SECANT, 1.0)
            most = np.where(self.helical > 0, habits.MOST_SECANT, 1.0)
            self.unknowns[:, SECANT] = np.clip(self.unknowns[:, SECANT], least, most)
            for unknown in (SHIFT, SHIFT_SUM):
                self.unknowns[:, unknown] = np.clip(self.unknowns[:, unknown], -5, 5)
        self.misfit = (self._deviations(seen, _NUDGES[:1])[:, 0] ** 2).sum(-1)
        self.misfit += (self._unusual() ** 2).sum(-1)

    def _unusual(self) -> Array:
        return (self.unknowns - self.usual) / self.spread

    def log_evidence(self) -> Array:
        freedom = np.linalg.slogdet(self.curvature)[1]
        evidence = np.log(self.weight) - (self.misfit + freedom) / 2
        evidence += np.log(habits.shift_plausibility(self.unknowns[:, SHIFT]))
        # The fit took the helix as normally distributed; exchange that for its real density.
        normal = -(self._unusual()[:, SECANT] ** 2) / 2 - np.log(
            np.sqrt(2 * np.pi) * _USUAL_SECANT[1]
        )
        real = np.log(habits.helix_density(self.unknowns[:, SECANT]))
        return evidence + self.helical * (real - normal)


def _best(scores: Array, count: int) -> Array:
    return np.argsort(-scores, kind="stable")[:count]


def fit_systems(measured: Measurements, seen: Sequence[Observation]) -> list[Fit]:
    """The likeliest systems, best first."""
    systems = habits.systems(measured)
    rough = _Trials(measured, systems, [habits.ANY])
    rough.improve(seen, 1)
    rough.keep(_best(-rough.misfit, _SYSTEMS_FITTED))
    rough.improve(seen, 3)
    rough.keep(_best(rough.log_evidence(), _SYSTEMS_KEPT))
    systems, ways = [systems[index] for index in rough.system], habits.habits(measured)
    trials = _Trials(measured, systems, ways)
    trials.unknowns = rough.unknowns[trials.system]
    trials.improve(seen, 1)
    # A fair share for each system, so that the poor ones can be shown with their residuals.
    evidence = trials.log_evidence()
    firsts = evidence.reshape(len(systems), -1).argmax(1) + len(ways) * np.arange(len(systems))
    trials.keep(np.union1d(_best(evidence, _TRIALS_KEPT), firsts))
    trials.improve(seen, 2)
    evidence = trials.log_evidence()
    weights = np.exp(evidence - evidence.max())
    shares = np.bincount(trials.system, weights) / weights.sum()
    fits: dict[int, Fit] = {}
    for row in _best(evidence, len(evidence)):
        index = trials.system[row]
        if index in fits:
            continue
        own = (column[row] for column in (trials.module, trials.angle, trials.shortened))
        module, angle, shortened = own
        spread, kin = trials.spread[row], trials.system == index
        apart = trials.unknowns[kin, SHIFT] - trials.unknowns[row, SHIFT]
        fits[index] = Fit(
            systems[index],
            ways[trials.way[row]],
            Gears(measured, module, angle, shortened, trials.unknowns[row]),
            np.linalg.inv(trials.curvature[row]) * np.outer(spread, spread),
            float(trials.misfit[row]),
            float(shares[index]),
            float(np.average(apart**2, weights=np.exp(evidence[kin] - evidence[row]))),
        )
    return sorted(fits.values(), key=lambda fit: -fit.probability)
