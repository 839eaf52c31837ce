"""Pitch deviations from readings taken pitch by pitch around a wheel."""

from __future__ import annotations

import math
import numbers
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import accumulate

from GearToolsWB.core.measuring.readings import LARGEST_READING
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text

FEWEST_PITCHES = 3


@dataclass(frozen=True)
class PitchErrors:
    """In the readings' unit."""

    # The largest deviation of one pitch from the mean pitch, without its sign.
    single: float
    # The range of the running sum of those deviations.
    cumulative: float
    # The largest difference between neighboring pitches.
    adjacent: float
    single_deviations: tuple[float, ...]
    cumulative_deviations: tuple[float, ...]


def pitch_errors(readings: Iterable[float]) -> PitchErrors:
    """From one reading for each pitch, in order around the wheel.

    They may be whole pitches, or an indicator's readings against any zero: the circle closes, so
    their mean is the true pitch.
    """
    if isinstance(readings, (str, bytes)) or not isinstance(readings, Iterable):
        raise DesignError("bad-input", "readings", Text("Give the readings as a list of numbers."))
    values = [_checked(row, reading) for row, reading in enumerate(readings, 1)]
    if len(values) < FEWEST_PITCHES:
        text = Text("There are {count} readings. Give one for each pitch around the wheel.")
        raise DesignError("bad-count", "readings", text.using(count=len(values)))
    mean = math.fsum(values) / len(values)
    single = [value - mean for value in values]
    running = list(accumulate(single))
    steps = (abs(value - before) for value, before in zip(values, values[-1:] + values))
    return PitchErrors(
        _tidy(max(map(abs, single))),
        _tidy(max(running) - min(running)),
        _tidy(max(steps)),
        tuple(map(_tidy, single)),
        tuple(map(_tidy, running)),
    )


def _checked(row: int, reading: float) -> float:
    is_number = isinstance(reading, numbers.Real) and not isinstance(reading, bool)
    if not is_number or not abs(reading) <= LARGEST_READING:
        text = Text("Row {row}: {cell} is not a reading.", row=row, cell=repr(reading)[:40])
        raise DesignError("bad-row", "readings", text)
    return float(reading)


def _tidy(value: float) -> float:
    return round(value, 10) + 0.0
