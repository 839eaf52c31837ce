"""Split a chain of points into the fewest smooth runs, so that each can be a face."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from GearToolsWB.core.geometry.arrays import Array

# A fraction from 0 to 1 -> a point of each chain, on a last axis.
Run = Callable[[Array], Array]
_DEGREE = 5


def _bulges(fractions: Array, count: int) -> Array:
    """Polynomials that are zero at both ends."""
    fractions = np.asarray(fractions)[..., None]
    return fractions * (1 - fractions) * (2 * fractions - 1) ** np.arange(count)


def _fitted(chains: Array, lengths: Array) -> tuple[Run, float]:
    """The polynomial from end to end, and how far it strays from the points and their chords."""
    fractions = (lengths - lengths[0]) / (lengths[-1] - lengths[0])
    start, chord = chains[0], chains[-1] - chains[0]
    count = min(_DEGREE - 1, (len(chains) - 1) // 2)
    factors = np.zeros((0, chains.shape[1]))
    if count:
        rest = chains - start - fractions[:, None] * chord
        factors = np.linalg.lstsq(_bulges(fractions, count), rest, rcond=None)[0]

    def run(fraction: Array) -> Array:
        return start + np.asarray(fraction)[..., None] * chord + _bulges(fraction, count) @ factors

    between = run((fractions[1:] + fractions[:-1]) / 2) - (chains[1:] + chains[:-1]) / 2
    return run, float(max(abs(run(fractions) - chains).max(), abs(between).max() / 2))


def smooth_runs(chains: Array, tolerance: float) -> list[Run]:
    """`chains` has a column of complex points for each chain; all are split at the same rows."""
    lengths = np.append(0, np.cumsum(abs(np.diff(chains, axis=0)).mean(axis=1)))
    runs, first, last = [], 0, len(chains) - 1
    while first < last:
        good, bad = first + 1, last + 1
        while bad - good > 1:
            # Doubling at first, since most runs are short beside the whole chain.
            end = min((good + bad) // 2, 2 * good - first + 16)
            fits = _fitted(chains[first : end + 1], lengths[first : end + 1])[1] <= tolerance
            good, bad = (end, bad) if fits else (good, end)
        runs.append(_fitted(chains[first : good + 1], lengths[first : good + 1])[0])
        first = good
    return runs
