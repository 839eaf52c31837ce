"""The cut part as grids of points, with the deviation at each for its color."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from GearToolsWB.core.cutting.machines.broaching import Broaching
from GearToolsWB.core.cutting.trial.results import CutTeeth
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


def teeth_display(cut: CutTeeth) -> Display:
    surface = CutSurface(cut.machine, cut.measured)
    work, teeth = cut.work, cut.work.teeth
    varies = len(cut.measured.sections) > 1 or work.crowning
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
            under = tooth[end, 0] / abs(tooth[end, 0]) * _body_radius(cut)
            grids.append(Grid(in_space(np.array([tooth[end, 0], under]), heights[end]), teeth))
    grids += _body(cut)
    values = np.concatenate([grid.values.ravel() for grid in grids if grid.values is not None])
    allowed = cut.size.tolerances(cut.accuracy_class).total_profile
    scale = _round_up(max(np.nanmax(abs(values), initial=0.0), allowed / 4))
    return Display(grids, Text("Flank deviation"), scale)


def _body_radius(cut: CutTeeth) -> float:
    """Just inside the metal under the teeth."""
    work = cut.work
    roots = [work.outward * section.root_radius for section in cut.measured.sections]
    if cut.blank.groove_diameter:
        roots.append(work.outward * cut.blank.groove_diameter / 2)
    return work.outward * min(roots) * (0.998 if work.outward > 0 else 1.002)


def _body(cut: CutTeeth) -> list[Grid]:
    """Once round its axial section, at each corner of the bore."""
    work, blank, radius = cut.work, cut.blank, _body_radius(cut)
    across = blank.rim_diameter or radius / 1000
    through = blank.hole.outline if blank.hole else circle(across)
    star = Star.of(through, radius / 2000)
    corners = star.corner_angles() % (2 * math.pi)
    angles = np.unique(np.round(np.append(corners, np.linspace(0, 2 * math.pi, 181)), 4))
    inner, hub, width = star.radii(angles), (blank.hub_diameter or 0) / 2, work.face_width
    below, above = blank.hub_lengths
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


def hole_display(broaching: Broaching, tooth: int) -> Display:
    """After that tooth."""
    hole = broaching.hole(tooth).thinned(1e-2)
    rays = hole.points / abs(hole.points)
    left = broaching.hole(len(broaching.teeth)).radii(hole.angles) - abs(hole.points)
    heights, outer = np.array([[0.0], [broaching.length]]), rays * broaching.outer_diameter / 2
    rest = in_space(np.array([hole.points, outer, outer, hole.points]), heights[[0, 0, 1, 1]])
    grids = [Grid(in_space(hole.points, heights), hole.repeats, np.array([left, left]))]
    grids += [Grid(rest[first : first + 2], hole.repeats) for first in range(3)]
    deepest = (broaching.tool.job.form.major_diameter - broaching.tool.job.pilot_hole) / 2
    return Display(grids, Text("Still to be cut"), _round_up(max(deepest, 0.01)))
