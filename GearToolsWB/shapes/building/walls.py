"""Faces that run along Z: straight walls, and bands of teeth."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable, Mapping, Sequence

import numpy as np

from GearToolsWB.core.geometry import plane
from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.splines import SurfaceFunction, in_space
from GearToolsWB.shapes.building.geometry import (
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
from GearToolsWB.shapes.building.network import Copies, Face, Network
from GearToolsWB.shapes.naming import numbered, swept_from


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
    network: Network, name: str, outline: plane.Outline, bottom: float, top: float, tolerance: float
) -> None:
    pieces, faces = outline.pieces, [wall(one, bottom, top, tolerance) for one in outline.pieces]
    named = swept_from(name, pieces, faces)
    if outline.repeats == 1 and isinstance(pieces[0], plane.Arc):
        # A bore is the same face with and without its keyway.
        named = {name: faces[0], **swept_from(name, pieces[1:], faces[1:])}
    network.add(named, around(outline.repeats))


def add_ends(network: Network, bottom: float, top: float) -> None:
    """A part's first two faces."""
    network.add({"bottom": Face(Plane.level(bottom, facing=-1)), "top": Face(Plane.level(top))})


def add_groove(
    network: Network, diameter: float, bottom: float, top: float, tolerance: float
) -> None:
    network.add({"groove-bottom": Face(Plane.level(bottom)), "groove-top": Face(Plane.level(top))})
    add_walls(network, "groove", plane.circle(diameter), bottom, top, tolerance)


def add_tooth_band(
    network: Network,
    lower: Sequence[Mapping[str, SurfaceFunction]],
    upper: Sequence[Mapping[str, SurfaceFunction]],
    lands: tuple[str | None, str | None],
    teeth: int,
    tolerance: float,
    fit: Callable[[list[list[SurfaceFunction]], float], list[list[Patch]]] = fit_patches,
) -> None:
    """Add `teeth` equal lobes, with the cylindrical `lands` between them and on top of them.

    `lower` and `upper` are the lobe's -Y and +Y sides, as rows along Z of named surfaces whose u
    runs away from the axis. The edges at v = 0 and 1 must be level.
    """
    faces: dict[str, Face | Patch] = {}
    next_lobe, (between, on_top) = around(teeth)[1:2], lands
    rows = [[*below.values(), *above.values()] for below, above in zip(lower, upper)]
    for suffix, row in numbered("", fit(rows, tolerance)).items():
        below, above = row[: len(lower[0])], row[len(lower[0]) :]
        own: dict[str, Face | Patch] = {f"low-{name}": one for name, one in zip(lower[0], below)}
        if on_top:
            own[on_top] = _land(below[-1].sides[U_END], above[-1].sides[U_END], STAY)
        own.update(reversed([(f"high-{name}", one) for name, one in zip(upper[0], above)]))
        if between:
            own[between] = _land(above[0].sides[U_START], below[0].sides[U_START], next_lobe)
        faces.update((name + suffix, face) for name, face in own.items())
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
