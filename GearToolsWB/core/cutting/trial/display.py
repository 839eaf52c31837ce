"""The cut part as grids of points, with the deviation at each for its color."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from GearToolsWB.core.cutting.trial.surface import SIDE_POINTS, CutSurface
from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.plane import circle
from GearToolsWB.core.geometry.rays import Star
from GearToolsWB.core.geometry.splines import in_space
from GearToolsWB.core.model.text import Text

_MOST_POINTS = 150_000


class Grid(NamedTuple):
    """Rows and columns of x, y, z, repeated about Z. Without `values`, or at a NaN, it is plain."""

    points: Array
    repeats: int = 1
    values: Array | None = None


@dataclass(frozen=True)
class Display:
    grids: list[Grid]
    # What the colors show, and the value at each end of their scale.
    title: Text
    scale: float


def _round_up(value: float) -> float:
    power = 10.0 ** math.floor(math.log10(value))
    return power * next(
        step for step in (1, 1.5, 2, 3, 4, 5, 6, 8, 10) if step * power >= value * (1 - 1e-9)
    )


def display_of(trial: Any, tooth: int | None) -> Display:
    """A broached hole is shown after `tooth`."""
    return _teeth_display(trial) if tooth is None else _hole_display(trial, tooth)


def _teeth_display(trial: Any) -> Display:
    surface = CutSurface(trial.machine, trial.cut)
    wheel, teeth = trial.wheel, trial.wheel.spec.teeth
    varies = len(trial.cut.sections) > 1 or wheel.spec.crowning
    rows = list(surface.height_rows(math.radians(2), 12 if varies else 1))
    count = min(max(_MOST_POINTS // (2 * teeth * (sum(map(len, rows)) + 4)), 8), 61)
    steps = np.linspace(0, SIDE_POINTS - 1, count).round().astype(int)
    sides = [surface.outlines[:, SIDE_POINTS - 1 + sense * steps] for sense in (1, -1)]
    onward, grids = np.exp(2j * math.pi / teeth), []
    for heights in rows:
        upper, lower = (surface.carried(side, heights) for side in sides)
        for number, points in enumerate((upper, lower)):
            values = surface.deviations(sides[number], heights, number)
            grids.append(Grid(in_space(points, heights[:, None]), teeth, values))
        # Across the tooth on the +Y side of the space: its tip, and its two ends.
        across = np.log(lower * onward / upper)
        tooth = upper[..., None] * np.exp(across[..., None] * np.linspace(0, 1, 3))
        grids.append(Grid(in_space(tooth[:, -1], heights[:, None]), teeth))
        for end in (0, -1):
            grids.append(Grid(in_space(tooth[end], heights[end]), teeth))
            under = tooth[end, 0] / abs(tooth[end, 0]) * _body_radius(trial)
            grids.append(Grid(in_space(np.array([tooth[end, 0], under]), heights[end]), teeth))
    grids += _body(trial)
    values = np.concatenate([grid.values.ravel() for grid in grids if grid.values is not None])
    allowed = trial.size.tolerances(trial.accuracy_class).total_profile
    scale = _round_up(max(np.nanmax(abs(values), initial=0.0), allowed / 4))
    return Display(grids, Text("Flank deviation"), scale)


def _body_radius(trial: Any) -> float:
    """Just inside the metal under the teeth."""
    wheel = trial.wheel
    roots = [wheel.outward * section.root_radius for section in trial.cut.sections]
    if getattr(wheel, "groove_diameter", None):
        roots.append(wheel.outward * wheel.groove_diameter / 2)
    return wheel.outward * min(roots) * (0.998 if wheel.outward > 0 else 1.002)


def _body(trial: Any) -> list[Grid]:
    """Once round its axial section, at each corner of the bore."""
    wheel, radius = trial.wheel, _body_radius(trial)
    across = wheel.rim_diameter if wheel.outward < 0 else radius / 1000
    through = wheel.hole.outline if wheel.hole else circle(across)
    star = Star.of(through, radius / 2000)
    corners = star.corner_angles() % (2 * math.pi)
    angles = np.unique(np.round(np.append(corners, np.linspace(0, 2 * math.pi, 181)), 4))
    inner, hub, width = star.radii(angles), (wheel.hub_diameter or 0) / 2, wheel.face_width
    below, above = wheel.hub_lengths
    section = [
        (inner, -below),
        *[(hub, -below), (hub, 0)] * bool(below),
        (radius, 0),
        (radius, width),
    ]
    section += [
        *[(hub, width), (hub, width + above)] * bool(above),
        (inner, width + above),
        (inner, -below),
    ]
    rings = np.array([in_space(size * np.exp(1j * angles), height) for size, height in section])
    return [Grid(rings[first : first + 2]) for first in range(len(rings) - 1)]


def blank_diameter(trial: Any) -> float:
    """Of a part that is broached: the wheel's turned blank, or a plain bush."""
    least = 1.1 * trial.tool.form.major_diameter
    return max(trial.wheel.blank_tip_diameter, least) if trial.wheel else 1.5 * least


def _hole_display(trial: Any, tooth: int) -> Display:
    broaching = trial.hole
    hole = broaching.hole(tooth).thinned(1e-2)
    rays = hole.points / abs(hole.points)
    left = broaching.hole(len(broaching.teeth)).radii(hole.angles) - abs(hole.points)
    heights, outer = np.array([[0.0], [broaching.length]]), rays * blank_diameter(trial) / 2
    rest = in_space(np.array([hole.points, outer, outer, hole.points]), heights[[0, 0, 1, 1]])
    grids = [Grid(in_space(hole.points, heights), hole.repeats, np.array([left, left]))]
    grids += [Grid(rest[first : first + 2], hole.repeats) for first in range(3)]
    deepest = (trial.tool.form.major_diameter - trial.tool.pilot_hole) / 2
    return Display(grids, Text("Still to be cut"), _round_up(max(deepest, 0.01)))
