"""Trains of change gears for a ratio, out of a set."""

from __future__ import annotations

import heapq
import math
import numbers
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations, islice, permutations, product

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.parameters import Parameter
from GearToolsWB.core.model.text import Text

MOST_GEARS = 100
# That of the Soviet hobbing machine 5E32.
USUAL_GEARS = (
    24, 25, 25, 30, 33, 34, 35, 37, 40, 41, 43, 45, 47, 48, 50, 53, 55, 57, 58, 59, 60, 61, 62, 65,
    67, 70, 71, 73, 75, 79, 80, 83, 85, 89, 90, 92, 95, 97, 98, 100,
)  # fmt: skip
RATIO = Parameter(
    "Ratio",
    "Of the drivers' teeth to those of the driven gears.",
    float,
    1.0,
    limits=(1e-9, 1e9),
    name="ratio",
)
PAIRS = Parameter("Pairs of gears", "In the train.", int, 2, limits=(1, 3), name="pairs")
CLEARANCE = Parameter(
    "Clearance", "In teeth: by how much a pair must outreach the next gear on its stud.",
    int, 15, limits=(0, 100), name="clearance",
)  # fmt: skip
_COUNT = Parameter("Trains", "", int, 10, limits=(1, 100), name="count")
# Equally good trains are many; so many times the wanted number are looked through.
_LOOKED_THROUGH = 20
_EXACT = 1e-13


@dataclass(frozen=True)
class Train:
    """Each driver meshes with the driven gear in its place."""

    drivers: tuple[int, ...]
    driven: tuple[int, ...]
    # Relative; positive where the train is too fast.
    error: float
    # Does each compound gear clear the studs beside it?
    fits: bool

    @property
    def ratio(self) -> float:
        return math.prod(self.drivers) / math.prod(self.driven)

    def __str__(self) -> str:
        return " × ".join(f"{first}/{second}" for first, second in zip(self.drivers, self.driven))


def counts_of(given: str | Iterable[object], name: str) -> tuple[int, ...]:
    """Tooth or hole counts, listed or typed."""
    if not isinstance(given, Iterable):
        given = [given]
    words = list(
        islice(
            filter(None, re.split(r"[\s,;]+", given[:2000])) if isinstance(given, str) else given,
            MOST_GEARS + 1,
        )
    )
    counts = [
        int(word) if isinstance(word, str) and re.fullmatch("[0-9]{1,4}", word) else word
        for word in words
    ]
    sound = [
        int(float(one)) for one in counts if isinstance(one, numbers.Real) and one in range(6, 1001)
    ]
    if not 0 < len(sound) == len(counts) <= MOST_GEARS:
        text = Text(
            "List up to {most} whole numbers from 6 to 1000, parted by spaces.", most=MOST_GEARS
        )
        raise DesignError("bad-input", name, text)
    return tuple(sorted(sound))


@lru_cache(maxsize=8)
def _groups(gears: tuple[int, ...], pairs: int) -> tuple[list[tuple[int, ...]], Array]:
    """Each choice of so many gears, by the product of their teeth; and its logarithm."""
    groups = sorted(set(combinations(gears, pairs)), key=lambda group: (math.prod(group), group))
    return groups, np.log(np.prod(groups, axis=1, dtype=float))


def _nearest_first(
    ratio: float, gears: tuple[int, ...], pairs: int
) -> Iterator[tuple[tuple[int, ...], ...]]:
    """From each choice of drivers, two walks lead away from its best driven gears."""
    (groups, sizes), stock = _groups(gears, pairs), Counter(gears)
    wanted = sizes - math.log(ratio)
    walks: list[tuple[float, int, int, int]] = []
    for step, places in (
        (1, np.searchsorted(sizes, wanted)),
        (-1, np.searchsorted(sizes, wanted) - 1),
    ):
        own = np.flatnonzero((places >= 0) & (places < len(sizes)))
        errors = abs(np.expm1(wanted[own] - sizes[places[own]]))
        walks += zip(errors.tolist(), own.tolist(), places[own].tolist(), [step] * len(own))
    heapq.heapify(walks)
    while walks:
        _, first, second, step = heapq.heappop(walks)
        used = groups[first] + groups[second]
        if all(used.count(teeth) <= stock[teeth] for teeth in used):
            yield groups[first], groups[second]
        if 0 <= second + step < len(sizes):
            error = abs(math.expm1(wanted[first] - sizes[second + step]))
            heapq.heappush(walks, (error, first, second + step, step))


def _spare(drivers: tuple[int, ...], driven: tuple[int, ...]) -> float:
    """The least number of teeth by which a pair outreaches a gear on one of its studs."""
    stages = list(zip(drivers, driven))
    spares = (
        min(sum(before) - after[0], sum(after) - before[1])
        for before, after in zip(stages, stages[1:])
    )
    return min(spares, default=math.inf)


def change_gears(
    ratio: float,
    gears: str | Iterable[int] = USUAL_GEARS,
    pairs: int = PAIRS.default,
    count: int = _COUNT.default,
    clearance: int = CLEARANCE.default,
) -> list[Train]:
    """The `count` trains nearest to `ratio`, which is drivers over driven; each gear serves once.

    Of equally near ones, those that fit on the banjo come first.
    """
    ratio, pairs, count = RATIO.accept(ratio), PAIRS.accept(pairs), _COUNT.accept(count)
    stock, clearance = counts_of(gears, "gears"), CLEARANCE.accept(clearance)
    if len(stock) < 2 * pairs:
        text = Text("This train needs {count} gears at least.", count=2 * pairs)
        raise DesignError("bad-input", "gears", text)
    trains: list[Train] = []
    for drivers, driven in islice(_nearest_first(ratio, stock, pairs), _LOOKED_THROUGH * count):
        error = math.prod(drivers) / math.prod(driven) / ratio - 1
        if len(trains) >= count and abs(error) > abs(trains[-1].error) + _EXACT:
            break
        order = max(
            product(permutations(drivers), permutations(driven)), key=lambda one: _spare(*one)
        )
        trains.append(Train(*order, error * (abs(error) > _EXACT), _spare(*order) >= clearance))
    return sorted(trains, key=lambda train: (round(abs(train.error), 13), not train.fits))[:count]


def mountable(ratio: float, gears: tuple[int, ...]) -> list[Train]:
    """Of one pair and of two, best first: those that fit on the banjo."""
    found = (
        one
        for pairs in (1, 2)
        if len(gears) >= 2 * pairs
        for one in change_gears(ratio, gears, pairs)
    )
    return sorted((one for one in found if one.fits), key=lambda train: round(abs(train.error), 13))


def exact(ratio: float, gears: tuple[int, ...]) -> Train | None:
    return next((one for one in mountable(ratio, gears) if not one.error), None)
