"""The faces of form-relieved teeth between gashes."""

from __future__ import annotations

import cmath
from dataclasses import replace
from functools import partial
from itertools import chain

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.plane import Line, Piece
from GearToolsWB.core.geometry.splines import Basis, SurfaceFunction, basis_along_u, in_space
from GearToolsWB.core.tools.gashes.relieved import RelievedTeeth
from GearToolsWB.shapes.building.geometry import (
    U_END,
    U_START,
    V_END,
    V_START,
    Curve,
    Patch,
    Segment,
    around,
    fit_patches,
    screws,
)
from GearToolsWB.shapes.building.network import Copies, Face, Network
from GearToolsWB.shapes.naming import copy_name, swept_from


def add_relieved_teeth(network: Network, teeth: RelievedTeeth, tolerance: float) -> None:
    """Add all but the end faces, whose edges are left open at z = 0 and at the teeth's length."""
    root = Line(teeth.foot, teeth.foot.conjugate() + 1j * teeth.axial_pitch)
    has_root = abs(root.end - root.start) > tolerance / 10
    reliefs = [
        [partial(_relief, teeth, piece, second) for piece in [*teeth.profile, root]]
        for second in (False, True)
    ]
    rows = fit_patches(reliefs, tolerance)
    tooth, between = [row[:-1] for row in rows], [row[-1:] * has_root for row in rows]
    face, bottom, back = _gash_patches(teeth, tolerance)
    longest = Line(teeth.foot, teeth.foot + 3j * teeth.axial_pitch)
    along_stub = basis_along_u([partial(_relief, teeth, longest, True)], tolerance / 2)
    stub = [
        partial(_stub, teeth, along_stub, row[0].along_v, *_root_relief(teeth, row[0], second))
        for second, row in zip((False, True), rows)
    ]

    for gash, turn in enumerate(around(teeth.gashes)[:, None]):
        offsets = teeth.offsets(gash)
        rises = teeth.height(0.0, offsets)
        along_gash = screws(teeth.gash_twist * rises, rises)
        first, last = offsets[0] - teeth.foot.imag, offsets[-1] + teeth.foot.imag
        stubs = [
            [between_ends(0.0, first), between_ends(teeth.length, last)] for between_ends in stub
        ]
        walls = []
        for wall, row, side, foot in (
            (face, 0, V_START, face.sides[U_END]),
            (back, 1, V_END, back.sides[U_START]),
        ):
            own = [stub.sides[side] for stub in stubs[row]]
            edges: list[Curve | Copies] = [foot, *own, *_end_edges(foot, own)]
            edges.append(Copies([patch.sides[side] for patch in tooth[row]], along_gash))
            if has_root and len(offsets) > 1:
                edges.append(Copies([between[row][0].sides[side]], along_gash[:-1]))
            walls.append(Face(wall, edges))
        names = ("rake", "heel", "bottom-ground", "top-ground", "bottom-turned", "top-turned")
        faces: list[Face | Patch] = [*walls, *stubs[0], *stubs[1]]
        network.add({copy_name(name, gash): one for name, one in zip(names, faces)}, turn)
    network.add({"gash": bottom}, around(teeth.gashes))
    motions = [screws(*teeth.motions(gash)) for gash in range(teeth.gashes)]
    places = [[f"{gash}_{one}" for one in range(len(row))] for gash, row in enumerate(motions)]
    ground, turned = (
        swept_from(name, teeth.profile, row) for name, row in zip(("ground", "turned"), tooth)
    )
    network.add({**ground, **turned}, np.concatenate(motions), list(chain(*places)))
    inner = np.concatenate([row[:-1] for row in motions])
    if len(inner) and has_root:
        roots = {"ground-root": between[0][0], "turned-root": between[1][0]}
        network.add(roots, inner, [place for row in places for place in row[:-1]])


def _relief(teeth: RelievedTeeth, piece: Piece, second: bool, u: Array, v: Array) -> Array:
    return teeth.surface(piece.at(u), v, second)


def _root_relief(teeth: RelievedTeeth, patch: Patch, second: bool) -> tuple[Array, Array]:
    """Radius and lag of the root, at the nodes of a patch of that relief."""
    return teeth.relieved(teeth.foot.real, patch.along_v.nodes, second)


def _stub(
    teeth: RelievedTeeth, along_u: Basis, along_v: Basis, radius: Array, lag: Array, end: float,
    foot: float,
) -> Patch:  # fmt: skip
    """The relieved root from an end face to the nearest tooth."""
    at_end = teeth.offset_at(lag, end)

    def surface(u: Array, v: Array) -> Array:
        return teeth.place(radius, lag, at_end + (foot - at_end) * u)

    return Patch.through(surface, along_u, along_v)


def _end_edges(foot: Curve, stubs: list[Curve]) -> list[Curve]:
    """Where a wall of the gash meets the end faces: from its foot up to the two stubs."""
    starts = foot.at(np.array([0.0, 1.0]))
    return [Segment(start, stub.at(np.zeros(1))[0]) for start, stub in zip(starts, stubs)]


def _gash_patches(teeth: RelievedTeeth, tolerance: float) -> tuple[Patch, Patch, Patch]:
    """The first gash's rake face and bottom, and the back of the teeth behind that face."""
    gash, turn = teeth.gash, cmath.exp(1j * teeth.gash_pitch)
    back = Line(gash.back.start * turn, gash.back.end * turn)

    def swept(piece: Piece) -> SurfaceFunction:
        def surface(u: Array, v: Array) -> Array:
            height = teeth.length * v
            return in_space(piece.at(u) * np.exp(1j * teeth.gash_twist * height), height)

        return surface

    def inverse(line: Line, points: Array) -> Array:
        height = points[..., 2]
        flat = (points[..., 0] + 1j * points[..., 1]) * np.exp(-1j * teeth.gash_twist * height)
        along = ((flat - line.start) / (line.end - line.start)).real
        return np.stack([along, height / teeth.length], axis=-1)

    # A little past the tips, so that their edges lie within the surface.
    face = Line(gash.face.start + (gash.face.start - gash.face.end) / 100, gash.face.end)
    patches = fit_patches([[swept(piece) for piece in (face, gash.bottom, back)]], tolerance / 5)[0]
    return (
        replace(patches[0], inverse=partial(inverse, face)),
        patches[1],
        replace(patches[2], inverse=partial(inverse, back)),
    )
