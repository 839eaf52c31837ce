"""Fit every listed system, and one of any size, and weigh how well each explains the readings.

Each trial is a system under one habit. Its unknowns come from least squares, in which the habit's
usual values count as further readings. Its weight is the Laplace estimate of the evidence, so a
trial that fits only because it has freedom to spare gains nothing by that.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.measuring.identification import habits
from GearToolsWB.core.measuring.identification.habits import FIXED, Habit
from GearToolsWB.core.measuring.identification.measurements import Measurements
from GearToolsWB.core.measuring.identification.model import (
    ADDENDUM,
    DEDENDUM,
    SCALE,
    SECANT,
    SHIFT,
    SHIFT_SUM,
    THINNING,
    TILT,
    UNKNOWNS,
    Gears,
    Observation,
)
from GearToolsWB.core.measuring.identification.systems import (
    System,
    listed_systems,
    size_density,
    special_systems,
)

_STEP = 1e-6
_NUDGES = np.vstack([np.zeros(len(UNKNOWNS)), _STEP * np.eye(len(UNKNOWNS))])
_USUAL_SECANT = 1.07, 0.15
# Of a special gear: the spread of its size's logarithm about the start, and of its angle.
_ANY_SCALE, _ANY_TILT = 0.5, np.radians(4.0)
# Chance gives a misfit of about one for each measurement. With this much more, it is as likely
# that a reading is wrong.
_EVEN_MISFIT = 12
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
    # Was a span or a size over pins among the readings?
    thickness_read: bool

    def expect(self, seen: Observation) -> tuple[float, float]:
        """What this gear would read, and the variance that its unknowns leave in that."""
        values = seen.predict(replace(self.gear, unknowns=self.gear.unknowns + _NUDGES))
        slopes = (values[1:] - values[0]) / _STEP
        return float(values[0]), float(slopes @ self.covariance @ slopes)


class _Trials:
    """Row i is `systems[system[i]]` under `ways[way[i]]`."""

    def __init__(
        self, measured: Measurements, systems: Sequence[System], ways: Sequence[Habit]
    ) -> None:
        self.measured = measured
        self.system, self.way = np.divmod(np.arange(len(systems) * len(ways)), len(ways))
        own = np.array(list(map(_traits, systems)))[self.system].T
        self.module, self.angle, self.transverse, self.helical, self.special, weight = own[:6]
        any_angle, spline, stub_share = own[6:]
        own_way = np.array([(one.weight, one.wear, one.shortened, one.two_pitch) for one in ways])[
            self.way
        ].T
        self.weight, self.shortened = weight * own_way[0], own_way[2]
        usual = [
            [way.usual.get(unknown, (unknown == SECANT, FIXED)) for unknown in UNKNOWNS]
            for way in ways
        ]
        self.usual, self.spread = np.moveaxis(np.array(usual, float)[self.way], -1, 0)
        self.usual[self.helical > 0, SECANT], self.spread[self.helical > 0, SECANT] = _USUAL_SECANT
        self.spread[self.special > 0, SCALE], self.spread[any_angle > 0, TILT] = (
            _ANY_SCALE,
            _ANY_TILT,
        )
        two_pitch = own_way[3] > 0
        self.weight[two_pitch & (stub_share == 1)] *= 1e-9
        self.usual[two_pitch, ADDENDUM : DEDENDUM + 1] *= stub_share[two_pitch, None]
        shifted = (spline > 0) & (self.spread[:, SHIFT] > FIXED)
        self.usual[shifted, SHIFT], self.spread[shifted, SHIFT] = habits.SPLINE_SHIFT
        for unknown, height in habits.SPLINE_HEIGHTS.items():
            self.usual[spline > 0, unknown], self.spread[spline > 0, unknown] = height
        backlash, stated = habits.usual_thinning(self.module), measured.wear or 0.0
        wear = own_way[1] * self.module
        self.usual[:, THINNING] = backlash + wear + stated
        self.spread[:, THINNING] = np.sqrt(
            (0.015 + 0.7 * backlash) ** 2 + wear**2 + (stated / 2) ** 2
        )
        self.unknowns = self.usual.copy()
        if measured.lead:
            # Far from it, the lead is too curved a function of the secant for the fit.
            slope = np.minimum(np.pi * measured.teeth * self.module / measured.lead, 0.85)
            self.unknowns[:, SECANT] = np.where(
                self.transverse, np.hypot(1, slope), (1 - slope**2) ** -0.5
            )

    def keep(self, rows: Array) -> None:
        for name, value in list(vars(self).items()):
            if isinstance(value, np.ndarray):
                setattr(self, name, value[rows])

    def gears(self, rows: int | tuple[slice, None], nudges: Array | float = 0.0) -> Gears:
        own = self.module[rows], self.angle[rows], self.transverse[rows], self.shortened[rows]
        return Gears(self.measured, *own, self.unknowns[rows] + nudges)

    def _deviations(self, seen: Sequence[Observation], nudges: Array) -> Array:
        """By trial, nudge and observation, in standard errors."""
        gears = self.gears((slice(None), None), nudges)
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
            for unknown, limit in ((SHIFT, 5), (SHIFT_SUM, 5), (SCALE, 2), (TILT, 0.17)):
                self.unknowns[:, unknown] = np.clip(self.unknowns[:, unknown], -limit, limit)
        self.misfit = (self._deviations(seen, _NUDGES[:1])[:, 0] ** 2).sum(-1)
        self.misfit += (self._unusual() ** 2).sum(-1)

    def _unusual(self) -> Array:
        return (self.unknowns - self.usual) / self.spread

    def log_evidence(self) -> Array:
        freedom = np.linalg.slogdet(self.curvature)[1]
        evidence = np.log(self.weight) - (self.misfit + freedom) / 2
        evidence += np.log(habits.shift_plausibility(self.unknowns[:, SHIFT]))
        # The fit took helix and size as normally distributed; exchange that for their densities.
        normal = -(self._unusual() ** 2) / 2 - np.log(np.sqrt(2 * np.pi) * self.spread)
        real = np.log(habits.helix_density(self.unknowns[:, SECANT]))
        evidence += self.helical * (real - normal[:, SECANT])
        special = self.special > 0
        sizes = self.module[special] * np.exp(self.unknowns[special, SCALE])
        evidence[special] += np.log(size_density(sizes)) - normal[special, SCALE]
        return evidence


def _traits(system: System) -> tuple[float, ...]:
    stub_share = system.size.value / system.depth_pitch if system.depth_pitch else 1.0
    return (
        system.size.module, math.radians(system.pressure_angle), system.transverse, system.helical,
        system.any_size, system.weight, system.any_angle, system.spline, stub_share,
    )  # fmt: skip


def _best(scores: Array, count: int) -> Array:
    return np.argsort(-scores, kind="stable")[:count]


def _roughly(measured: Measurements, seen: Sequence[Observation]) -> tuple[list[System], Array]:
    """The systems that are worth a closer fit, and their unknowns."""
    systems = listed_systems(measured.helical, measured.suspicion)
    rough, suspected = (
        _Trials(measured, systems, [habits.ANY]),
        np.array([one.suspected for one in systems]),
    )

    def keep(scores: Array, count: int) -> None:
        # A suspicion stays, so that it can be shown with its residuals.
        named = np.flatnonzero(suspected[rough.system])
        rough.keep(np.union1d(_best(scores, count), named[_best(scores[named], 4)]))

    rough.improve(seen, 1)
    keep(-rough.misfit, _SYSTEMS_FITTED)
    rough.improve(seen, 3)
    start = float(rough.module[rough.misfit.argmin()])
    keep(rough.log_evidence(), _SYSTEMS_KEPT)
    others = special_systems(measured.helical, start)
    special = _Trials(measured, others, [habits.ANY])
    special.improve(seen, 4)
    kept = [systems[index] for index in rough.system]
    return [*kept, *others], np.vstack([rough.unknowns, special.unknowns])


def fit_systems(measured: Measurements, seen: Sequence[Observation]) -> tuple[list[Fit], Fit]:
    """The likeliest listed systems, best first; and a special gear, with all the odds left."""
    (systems, starts), ways = _roughly(measured, seen), habits.habits(measured)
    trials = _Trials(measured, systems, ways)
    trials.unknowns = starts[trials.system]
    trials.improve(seen, 2)
    # A fair share for each system, so that the poor ones can be shown with their residuals.
    evidence = trials.log_evidence()
    firsts = evidence.reshape(len(systems), -1).argmax(1) + len(ways) * np.arange(len(systems))
    trials.keep(np.union1d(_best(evidence, _TRIALS_KEPT), firsts))
    trials.improve(seen, 2)
    evidence = trials.log_evidence()
    weights = np.exp(np.maximum(evidence - evidence.max(), -200))
    shares = np.bincount(trials.system, weights) / weights.sum()
    fits: dict[int, Fit] = {}
    for row in _best(evidence, len(evidence)):
        index = trials.system[row]
        if index in fits:
            continue
        spread, kin = trials.spread[row], trials.system == index
        apart = trials.unknowns[kin, SHIFT] - trials.unknowns[row, SHIFT]
        sound = 1 / (1 + math.exp(min(trials.misfit[row] - len(seen) - _EVEN_MISFIT, 100) / 2))
        fits[index] = Fit(
            systems[index],
            ways[trials.way[row]],
            trials.gears(row),
            np.linalg.inv(trials.curvature[row]) * np.outer(spread, spread),
            float(trials.misfit[row]),
            float(shares[index]) * sound,
            float(np.average(apart**2, weights=np.exp(evidence[kin] - evidence[row]))),
            any(one.parameter in ("spans", "over_pins") for one in seen),
        )
    # Where all odds round to nothing, the order of the evidence stands.
    ranked = sorted(fits.values(), key=lambda fit: -round(fit.probability, 12))
    listed = [fit for fit in ranked if not fit.system.any_size]
    special = next(fit for fit in ranked if fit.system.any_size)
    return listed, replace(
        special, probability=max(1 - sum(fit.probability for fit in listed), 0.0)
    )
