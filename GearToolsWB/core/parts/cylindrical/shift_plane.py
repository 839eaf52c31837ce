"""The plane of a pair's two shifts: where its limits lie, and where the sliding is equal."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.solvers import solve
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.parameters import Keywords
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.parts.cylindrical import pair_limits
from GearToolsWB.core.parts.cylindrical.pair import Pair
from GearToolsWB.core.parts.cylindrical.pair_spec import PINION, WHEEL, PairSpec
from GearToolsWB.core.parts.involute.limits import LEAST_TIP_THICKNESS

UNDERCUT, THIN_TIP = "undercut", "thin-tip"
CONTACT_RATIO, INTERFERENCE = "low-contact-ratio", "interference"
_LIMITS = (UNDERCUT, UNDERCUT, THIN_TIP, THIN_TIP, CONTACT_RATIO, *[INTERFERENCE] * 3)
_STEP = 0.125
_RELEASED: Keywords = dict.fromkeys(
    ("center_distance", "pinion_tip_diameter", "wheel_tip_diameter")
)


@dataclass(frozen=True)
class ShiftPlane:
    """Margins have a row per wheel shift; they are positive where a limit holds."""

    pinion_shifts: Array
    wheel_shifts: Array
    margins: dict[str, list[Array]]
    least_margin: Array


def margins(pair: Pair) -> ShiftPlane:
    """With automatic tips and center distance. NaN marks wheels that cannot exist."""
    spans = [
        (min(-1.0, np.floor(2 * shift) / 2), max(1.5, np.ceil(2 * shift) / 2))
        for shift in (pair.spec.pinion_shift, pair.wheel_shift)
    ]
    neutral = replace(pair.spec, pinion_shift=0, wheel_shift=0, rotation=0, **_RELEASED)
    return _plane(neutral, *spans)


@lru_cache(maxsize=4)
def _plane(spec: PairSpec, *spans: tuple[float, float]) -> ShiftPlane:
    first, second = (np.arange(low, high + _STEP / 2, _STEP) for low, high in spans)
    grid = np.array(
        [[_margins_at(spec, float(own), float(other)) for own in first] for other in second]
    )
    by_limit: dict[str, list[Array]] = {}
    for number, limit in enumerate(_LIMITS):
        by_limit.setdefault(limit, []).append(grid[..., number])
    return ShiftPlane(first, second, by_limit, grid.min(axis=-1))


def _margins_at(spec: PairSpec, pinion_shift: float, wheel_shift: float) -> list[float]:
    pair = pair_limits.variant(Pair(spec), pinion_shift=pinion_shift, wheel_shift=wheel_shift)
    if pair is None:
        return [np.nan] * len(_LIMITS)
    members = pair.pinion, pair.wheel
    # A ring's automatic tips lie exactly on the pinion's limit.
    fillets = [
        pair_limits.fillet_margin(pair, role) / pair.module + 1e-6 for role in (PINION, WHEEL)
    ]
    return [
        *(
            1.0 if own.minimum_shift is None else own.profile_shift - own.minimum_shift
            for own in members
        ),
        *(own.tip_thickness / pair.module - LEAST_TIP_THICKNESS for own in members),
        pair.true_contact_ratio - pair_limits.least_contact_ratio(pair),
        1.0 if spec.internal else fillets[0],
        fillets[1],
        pair_limits.trochoid_margin(pair) / pair.module if spec.internal else 1.0,
    ]


def equal_sliding(pair: Pair) -> Keywords:
    """The inputs that split the present shift sum so that both roots slide alike."""

    def split(pinion_shift: float) -> Keywords:
        follows = pair.spec.center_distance is not None and pair.spec.wheel_shift is None
        rest = round(pair.shift_sum - pair.sense * pinion_shift, 12)
        return {"pinion_shift": pinion_shift, "wheel_shift": None if follows else rest}

    def imbalance(pinion_shift: float) -> float:
        other = pair_limits.variant(pair, **split(pinion_shift))
        if other is None or other.pinion_sliding is None or other.wheel_sliding is None:
            return np.nan
        return other.pinion_sliding - other.wheel_sliding

    shifts = np.linspace(-2, 3, 51)
    values = np.array([imbalance(float(shift)) for shift in shifts])
    # In undercut the contact ends early, which makes the sliding cross the other way.
    crossings = np.flatnonzero((values[:-1] <= 0) & (values[1:] > 0))
    if not len(crossings):
        text = Text("No split of this shift sum gives equal sliding. Change the center distance.")
        raise DesignError("equal-sliding", "pinion_shift", text)
    low = float(
        shifts[crossings[np.argmax([_quality(pair, split(float(shifts[n]))) for n in crossings])]]
    )
    return split(round(solve(imbalance, low, low + 0.1), 4))


def _quality(pair: Pair, shifts: Keywords) -> float:
    other = pair_limits.variant(pair, **shifts)
    return 0.0 if other is None else other.true_contact_ratio
