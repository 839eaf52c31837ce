"""Faces that run along Z: straight walls, and bands of teeth."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable, Sequence

import numpy as np

from GearToolsWB.core import plane
from GearToolsWB.core.numeric import Array
from GearToolsWB.core.splines import SurfaceFunction, in_space
from GearToolsWB.shapes.geometry import (
    STAY,
    U_END,
    U_START,
    Circular,
    Cone,
    Curve,
    Patch,
    Plane,
    Segment,
    around,
    fit_patches,
)
from GearToolsWB.shapes.network import Copies, Face, Network


def wall(
    piece: plane.Piece, bottom: float, top: float, tolerance: float, slant: complex = 0j
) -> Face:
    """The face that a piece of an outline sweeps from z = `bottom` to `top`, moving by `slant`."""
    if isinstance(piece, plane.Trace) or (slant and isinstance(piece, plane.Arc)):

        def swept(u: Array, v: Array) -> Array:
            return in_space(piece.at(u) + slant * v, bottom + (top - bottom) * v)

        return Face(fit_patches([[swept]], tolerance)[0][0])
    start, end = plane.ends(piece)
    corners = in_space(
        np.array([start, end, end + slant, start + slant]), np.array([bottom, bottom, top, top])
    )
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
    network: Network, outline: plane.Outline, bottom: float, top: float, tolerance: float
) -> None:
    faces = [wall(piece, bottom, top, tolerance) for piece in outline.pieces]
    network.add(faces, around(outline.repeats))


def add_tooth_band(
    network: Network,
    lower: Sequence[Sequence[SurfaceFunction]],
    upper: Sequence[Sequence[SurfaceFunction]],
    has_lands: tuple[bool, bool],
    teeth: int,
    tolerance: float,
    fit: Callable[[list[list[SurfaceFunction]], float], list[list[Patch]]] = fit_patches,
) -> None:
    """Add `teeth` equal lobes, with cylindrical lands between them and on top of them.

    `lower` and `upper` are the lobe's -Y and +Y sides, as rows along Z of surfaces whose u runs
    away from the axis. The edges at v = 0 and 1 must be level.
    """
    faces: list[Face | Patch] = []
    next_lobe = around(teeth)[1:2]
    rows = [[*below, *above] for below, above in zip(lower, upper)]
    for row in fit(rows, tolerance):
        below, above = row[: len(lower[0])], row[len(lower[0]) :]
        faces += below
        if has_lands[1]:
            faces.append(_land(below[-1].sides[U_END], above[-1].sides[U_END], STAY))
        faces += reversed(above)
        if has_lands[0]:
            faces.append(_land(above[0].sides[U_START], below[0].sides[U_START], next_lobe))
    network.add(faces, around(teeth))


def _land(first: Curve, second: Curve, motion: Array) -> Face:
    """The cylinder from one edge, counterclockwise, to another that `motion` puts in place."""
    turn = complex(motion[0, 0, 0], motion[0, 1, 0])
    arcs = []
    for start, end in zip(first.at(np.array([0.0, 1.0])), second.at(np.array([0.0, 1.0]))):
        near, far = complex(*start[:2]), complex(*end[:2]) * turn
        arcs.append(Circular(plane.arc_between(0j, near, far), float(start[2])))
    middle = complex(*first.at(np.array([0.5]))[0, :2])
    cylinder = Cone(arcs[0].arc.radius, seam=cmath.phase(-middle))
    return Face(cylinder, [arcs[0], Copies([second], motion), arcs[1], first])
