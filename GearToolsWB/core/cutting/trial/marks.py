"""What a finite number of strokes leaves above the envelope: flats and feed marks."""

from __future__ import annotations

import math

import numpy as np

from GearToolsWB.core.cutting.machines.machine import RotaryMachine
from GearToolsWB.core.cutting.trial.space import STROKES, Space
from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.reach import SIDES, crossings, reach
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text

MARK_POINTS = 192
_NEIGHBORS = 60


def _too_coarse() -> DesignError:
    text = Text("At this feed the strokes leave parts of the flank uncut. Reduce it.")
    return DesignError("feed", "feed", text)


def real_positions(space: Space) -> Array:
    """Of the real strokes that finish the space."""
    real = space.machine.positions
    first, last = np.searchsorted(real, space.positions[[0, -1]])
    return real[max(first - 1, 0) : last + 1]


def real_widths(space: Space, radii: Array) -> Array:
    """The half widths that the real strokes cut, along the bottom of the feed marks."""
    real = real_positions(space)
    if len(real) > 2 * STROKES:  # their flats are under a quarter of the envelope's own
        return space.widths(radii)
    widths = reach(space.machine.strokes(real, space.height), radii)
    if np.isnan(widths).any():
        raise _too_coarse()
    return widths


def _finishing_position(space: Space, radius: float, side: int) -> float:
    found = crossings(space.strokes, np.array([radius]))
    return float(space.positions[found.curve[np.argmax(SIDES[side] * found.angle)]])


def _nearest(positions: Array, position: float, count: int) -> Array:
    return np.sort(positions[np.argsort(abs(positions - position))[:count]])


def flat_angle(space: Space, radius: float, side: int) -> float:
    """By which the corner between two real strokes, next to `radius`, narrows the space."""
    machine = space.machine
    middle = _finishing_position(space, radius, side)
    pair = _nearest(machine.positions, middle, 2)
    strokes = machine.strokes(np.linspace(pair[0], pair[-1], 9), space.height)
    radii = radius + machine.work.module * np.linspace(-0.5, 0.5, 401)
    first, last = (reach(stroke[None], radii)[side] for stroke in strokes[[0, -1]])
    lead = first - last
    corners = np.flatnonzero(lead[:-1] * lead[1:] <= 0)
    if not len(corners):
        return 0.0
    at = corners[np.argmin(abs(radii[corners] - radius))]
    corner = radii[at] + (radii[1] - radii[0]) * lead[at] / (lead[at] - lead[at + 1] or 1.0)
    envelope, left = (reach(rows, np.array([corner]))[side, 0] for rows in (strokes, strokes[::8]))
    return float(envelope - left)


def feed_marks(
    space: Space, machine: RotaryMachine, radius: float, side: int
) -> tuple[Array, float]:
    """By which angles the marks narrow the space on the cylinder of `radius`.

    First over one feed period as the real strokes leave them, then their depth without the flats.
    """
    real = close = machine.positions
    if machine.generates:
        middle = _finishing_position(space, radius, side)
        step = float(np.diff(_nearest(real, middle, 2)).sum())
        # On a helix the two ends of a mark are finished by different teeth.
        aside = min(machine.mark_positions, 4 * step)
        real = _nearest(real, middle, 3 + 2 * math.ceil(aside / (step or 1)))
        close = middle + (aside + step / 4) * np.linspace(
            -1, 1, 3 + 2 * math.ceil(5 * aside / (step or 1))
        )
    widths = _helix_widths(machine, real, radius, side)
    smooth = widths if close is real else _helix_widths(machine, close, radius, side)
    return widths.max() - widths, float(np.ptp(smooth))


def _helix_widths(machine: RotaryMachine, positions: Array, radius: float, side: int) -> Array:
    """The half width that these strokes, and all their repeats, leave over one feed period."""
    period, circle = machine.feed_period, np.array([radius])
    heights = period * np.arange(MARK_POINTS) / MARK_POINTS
    widths = np.full(MARK_POINTS, -np.inf)
    for position, deepest in zip(positions, machine.deepest_travel(positions)):
        found = crossings(machine.place(machine.edge.points, position, deepest)[0][None], circle)
        if not len(found.angle):
            continue
        point = round(float(found.along[np.argmax(SIDES[side] * found.angle)]))
        level, width = _sweep(machine, position, point, deepest[point], radius, side)
        for turn in range(int(level[0] // period), int(level[-1] // period) + 1):
            cut = np.interp(heights + turn * period, level, width, -np.inf, -np.inf)
            widths = np.maximum(widths, cut)
    if np.isinf(widths).any():
        raise _too_coarse()
    return widths


def _sweep(
    machine: RotaryMachine, position: float, point: int, deepest: float, radius: float, side: int
) -> tuple[Array, Array]:
    """Heights and half widths on the cylinder, as one edge passes with `point` at its deepest."""
    points = machine.edge.points
    rise = np.ptp(machine.place(points[point], position, deepest + np.array([0, 0.01]))[1])
    spread = min(0.012 * machine.feed_period / max(rise, 1e-9), 1.3)
    points = points[max(point - _NEIGHBORS, 0) : point + _NEIGHBORS]
    curves, levels = machine.place(
        points, position, deepest + spread * np.linspace(-1, 1, 61)[:, None]
    )
    found = crossings(curves, np.array([radius]))
    # Of each moment's crossings, the outermost on this side.
    order = np.lexsort((-SIDES[side] * found.angle, found.curve))
    best = order[np.unique(found.curve[order], return_index=True)[1]]
    if not len(best):
        raise _too_coarse()
    curve, before = found.curve[best], np.minimum(found.along[best].astype(int), len(points) - 2)
    level = levels[curve, before] + (found.along[best] - before) * np.diff(levels)[curve, before]
    rising = np.argsort(level)
    return level[rising], SIDES[side] * found.angle[best][rising]
