"""The solid of an arched wheel."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.splines import (
    Basis,
    SurfaceFunction,
    choose_basis,
    in_space,
    surface_poles,
    without_cusps,
)
from GearToolsWB.core.parts.arched.cuts import CONVEX, SpacePiece
from GearToolsWB.core.parts.arched.wheel import ArchedWheel
from GearToolsWB.shapes.building import brep
from GearToolsWB.shapes.building.geometry import Patch
from GearToolsWB.shapes.building.tooth_band import add_tooth_band, tooth_rows
from GearToolsWB.shapes.naming import NamedShape
from GearToolsWB.shapes.parts.blank import blank_network

_ACROSS = np.array([0.0, 0.3, 0.7, 1.0])
_HALF_FACE = np.linspace(0, 0.5, 5)


def arched_wheel_shape(wheel: ArchedWheel) -> NamedShape:
    cut, tolerance = wheel.arch.cut, wheel.tolerance / 2

    def flank(piece: SpacePiece, space: int) -> SurfaceFunction:
        """The tooth on +X has space -1 below it and space 0 above."""
        side = wheel.arch.sense * (1 if space else -1)

        def surface(u: Array, v: Array) -> Array:
            offset = cut.offsets(2 * v - 1)
            points = wheel.arch.in_wheel_frame(piece(u, offset, side), space)
            return in_space(points, cut.half_face + offset)

        return surface

    # Solved in one go, these serve every basis that is likely to be tried.
    bases = [Basis(degree) for degree in range(1, 9)]
    likely = np.concatenate(
        [_HALF_FACE, *(one.nodes for one in bases), *(one.probes for one in bases)]
    )
    cut.trim(cut.offsets(2 * likely - 1), CONVEX)
    network = blank_network(wheel.blank, tolerance)
    lower, upper = (
        {name: flank(one, space) for name, one in cut.named_pieces.items()} for space in (-1, 0)
    )
    root = "root" if cut.cylindrical_root and cut.blade.has_tip else None
    lands = root, None if wheel.profile.pointed else "tip"
    rows = tooth_rows({"": (lower, upper)}, lands, wheel.spec.teeth, tolerance, _fitted)
    add_tooth_band(network, rows, wheel.spec.teeth)
    return brep.solid(network)


def _fitted(rows: list[list[SurfaceFunction]], tolerance: float) -> list[list[Patch]]:
    """As `fit_patches`, but along the face only the edges on cylinders are held ten times closer.

    Where undercut ends within the face, the edge of the fillet has a jump in its curvature.
    """
    (row,) = rows
    lower, upper = row[: len(row) // 2], row[len(row) // 2 :]

    def along_face(surface: SurfaceFunction, weights: Array) -> Callable[[Array], Array]:
        return lambda v: surface(_ACROSS, v[:, None]) * weights[:, None]

    weights = np.ones((len(lower), len(_ACROSS)))
    weights[0, 0] = weights[-1, -1] = 10
    curves = [along_face(*pair) for side in (lower, upper) for pair in zip(side, weights)]
    along_v = choose_basis(curves, tolerance / 2)

    def patch(surface: SurfaceFunction) -> Patch:
        along_u = choose_basis([lambda u: surface(u[:, None], _HALF_FACE)], tolerance / 2)
        poles = surface_poles(surface, along_u, along_v)
        return Patch(along_u, along_v, without_cusps(poles, tolerance / 2))

    return [list(map(patch, row))]
