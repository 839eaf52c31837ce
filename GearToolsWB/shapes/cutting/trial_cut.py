"""The solid that a trial cut leaves: the envelope, without flats and feed marks."""

from __future__ import annotations

import cmath
import math
from functools import partial

import numpy as np

from GearToolsWB.core.cutting.machines.broaching import Broaching
from GearToolsWB.core.cutting.trial.design import TrialCut
from GearToolsWB.core.cutting.trial.results import CutHole
from GearToolsWB.core.cutting.trial.surface import SIDE_POINTS, CutSurface
from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.plane import Outline, Piece, Trace, circle
from GearToolsWB.core.geometry.runs import Run, smooth_runs
from GearToolsWB.core.geometry.splines import SurfaceFunction, in_space
from GearToolsWB.shapes.building import brep
from GearToolsWB.shapes.building.network import Network
from GearToolsWB.shapes.building.tooth_band import add_tooth_band, tooth_rows
from GearToolsWB.shapes.building.walls import add_ends, add_groove, add_walls
from GearToolsWB.shapes.naming import NamedShape, numbered
from GearToolsWB.shapes.parts.blank import blank_network

_HOLE_TOLERANCE = 1e-3


def trial_cut_shape(trial: TrialCut) -> NamedShape:
    cut = trial.result
    if isinstance(cut, CutHole):
        return _broached_shape(cut.broaching, cut.tooth)
    work, blank, surface = cut.work, cut.blank, CutSurface(cut.machine, cut.measured)
    tolerance, internal = work.tolerance, work.outward < 0
    network = blank_network(blank, tolerance)
    if blank.groove_diameter:
        (_, bottom), (top, _) = work.spans
        root = cut.root_diameter
        groove = work.outward * min(
            work.outward * blank.groove_diameter, work.outward * root - work.module / 500
        )
        add_groove(network, groove, bottom, top, tolerance)
    rows = [
        pair
        for heights in surface.height_rows(math.pi / 2, 1)
        for pair in zip(heights, heights[1:])
    ]

    def side(sense: int, turn: float) -> list[dict[str, SurfaceFunction]]:
        """One side of the space, away from the wheel's axis."""
        chains = np.exp(surface.outlines[:, SIDE_POINTS - 1 :: sense]).T[:: work.outward]
        runs = smooth_runs(chains, tolerance)
        return [
            numbered("cut", [partial(_flank, surface, run, row, turn) for run in runs])
            for row in rows
        ]

    # The lobe on +X is a ring's space, or the tooth between two spaces.
    pitch = 2 * math.pi / work.teeth
    lower, upper = (side(-1, 0), side(1, 0)) if internal else (side(1, -pitch), side(-1, 0))
    lands = ("tip", None) if internal else (None, "tip")
    sides = numbered("", list(zip(lower, upper)))
    add_tooth_band(network, tooth_rows(sides, lands, work.teeth, tolerance), work.teeth)
    return brep.solid(network)


def _flank(
    surface: CutSurface, run: Run, row: tuple[float, float], turn: float, u: Array, v: Array
) -> Array:
    heights = row[0] + (row[1] - row[0]) * v.ravel()
    points = surface.carried(np.log(run(u.ravel())).T, heights).T
    return in_space(points * cmath.exp(1j * turn), heights)


def _broached_shape(broaching: Broaching, tooth: int) -> NamedShape:
    hole, length = broaching.hole(tooth), broaching.length
    runs = smooth_runs(hole.thinned(5 * _HOLE_TOLERANCE).points[:, None], _HOLE_TOLERANCE)
    pieces: list[Piece] = [Trace(partial(_only_chain, run)) for run in runs]
    network = Network()
    add_ends(network, 0.0, length)
    outlines = {"rim": circle(broaching.outer_diameter), "bore": Outline(pieces, hole.repeats)}
    for name, outline in outlines.items():
        add_walls(network, name, outline, 0.0, length, _HOLE_TOLERANCE / 10)
    return brep.solid(network)


def _only_chain(run: Run, fraction: Array) -> Array:
    return run(fraction)[..., 0]
