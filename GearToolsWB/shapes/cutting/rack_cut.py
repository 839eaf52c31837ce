"""The profile that the rack's traces leave, and the traces, as wires at z = 0."""

from __future__ import annotations

import numpy as np

from GearToolsWB.core.cutting.rack_cut.design import SPACES, RackCut
from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.plane import ends
from GearToolsWB.core.geometry.splines import in_space
from GearToolsWB.shapes.building import brep
from GearToolsWB.shapes.building.geometry import STAY, Curve, Segment, lifted, screws
from GearToolsWB.shapes.naming import NamedShape


def traces_shape(cut: RackCut) -> NamedShape:
    """The first wire is the profile; then comes one trace of the rack for each step."""
    tracing, tolerance = cut.tracing, cut.wheel.tolerance
    pieces = [piece for piece in tracing.rack_tooth if abs(np.diff(ends(piece))[0]) > 1e-7]
    tooth = [lifted(piece, 0.0, tolerance) for piece in pieces]
    wires = [(_polyline(tracing.left_outline(cut.rolls, SPACES), tolerance), STAY)]
    for roll in cut.rolls:
        motions = np.repeat(screws(roll), len(SPACES), axis=0)
        origins = [tracing.datum(roll, space) for space in SPACES]
        motions[:, :3, 3] = in_space(np.array(origins), 0.0)
        wires.append((tooth, motions))
    return brep.wires(wires)


def _polyline(points: Array, shortest: float) -> list[Curve]:
    kept = [points[0]]
    for point in points[1:]:
        if abs(point - kept[-1]) > shortest:
            kept.append(point)
    corners = in_space(np.array(kept), 0.0)
    return [Segment(start, end) for start, end in zip(corners, corners[1:])]
