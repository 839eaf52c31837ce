"""Straight walls that run along Z, and the level faces at their ends."""

from __future__ import annotations

import math

import numpy as np

from GearToolsWB.core.geometry import plane
from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.splines import in_space
from GearToolsWB.shapes.building.geometry import Circular, Cone, Plane, Segment, around, fit_patches
from GearToolsWB.shapes.building.network import Face, Network
from GearToolsWB.shapes.naming import swept_from


def wall(piece: plane.Piece, bottom: float, top: float, tolerance: float) -> Face:
    """The face that a piece of an outline sweeps from z = `bottom` to `top`."""
    if isinstance(piece, plane.Trace):

        def swept(u: Array, v: Array) -> Array:
            return in_space(piece.at(u), bottom + (top - bottom) * v)

        return Face(fit_patches([[swept]], tolerance)[0][0])
    start, end = plane.ends(piece)
    corners = in_space(np.array([start, end, end, start]), np.array([bottom, bottom, top, top]))
    sides = [Segment(corners[number], corners[(number + 1) % 4]) for number in range(4)]
    if isinstance(piece, plane.Line):
        return Face(
            Plane(corners[0], np.cross(corners[3] - corners[0], corners[1] - corners[0])), sides
        )
    back = plane.Arc(piece.center, piece.radius, piece.end_angle, piece.start_angle)
    seam = (piece.start_angle + piece.end_angle) / 2 - math.pi
    return Face(
        Cone(piece.radius, center=piece.center, seam=seam),
        [Circular(piece, bottom), sides[1], Circular(back, top), sides[3]],
    )


def add_walls(
    network: Network, name: str, outline: plane.Outline, bottom: float, top: float, tolerance: float
) -> None:
    faces = [wall(one, bottom, top, tolerance) for one in outline.pieces]
    network.add(dict(zip(wall_names(name, outline), faces)), around(outline.repeats))


def wall_names(name: str, outline: plane.Outline) -> list[str]:
    pieces = outline.pieces
    if outline.repeats == 1 and isinstance(pieces[0], plane.Arc):
        # A bore is the same face with and without its keyway.
        return [name, *swept_from(name, pieces[1:], pieces[1:])]
    return list(swept_from(name, pieces, pieces))


def add_ends(network: Network, bottom: float, top: float) -> None:
    """A part's first two faces."""
    network.add({"bottom": Face(Plane.level(bottom, facing=-1)), "top": Face(Plane.level(top))})


def add_groove(
    network: Network, diameter: float, bottom: float, top: float, tolerance: float
) -> None:
    network.add({"groove-bottom": Face(Plane.level(bottom)), "groove-top": Face(Plane.level(top))})
    add_walls(network, "groove", plane.circle(diameter), bottom, top, tolerance)
