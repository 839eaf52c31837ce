"""The solid of a face cutter head: its body, with the blades standing on it."""

from __future__ import annotations

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.plane import Piece, circle, ends
from GearToolsWB.core.geometry.splines import SurfaceFunction
from GearToolsWB.core.tools.cutter_head.design import CutterHead
from GearToolsWB.shapes.building import brep
from GearToolsWB.shapes.building.geometry import V_END, V_START, Patch, Plane, Segment, fit_patches
from GearToolsWB.shapes.building.network import Face, Network
from GearToolsWB.shapes.building.walls import add_walls
from GearToolsWB.shapes.naming import NamedShape, swept_from


def cutter_head_shape(head: CutterHead) -> NamedShape:
    tolerance, face, back = (
        head.wheel.tolerance / 2,
        head.blading.blade_height,
        head.body.overall_height,
    )
    network = Network()
    network.add({"back": Face(Plane.level(back)), "front": Face(Plane.level(face, facing=-1))})
    add_walls(network, "bore", head.body.hole.outline, face, back, tolerance)
    add_walls(network, "body", circle(head.body.body_diameter), face, back, tolerance)
    network.add(_blade_faces(head, tolerance), head.blading.blade_motions())
    return brep.solid(network)


def _blade_faces(head: CutterHead, tolerance: float) -> dict[str, Face | Patch]:
    def relief(piece: Piece) -> SurfaceFunction:
        return lambda u, v: head.blading.relieved(piece.at(u), v)

    def shank(corner: complex, rising: bool) -> SurfaceFunction:
        def surface(u: Array, v: Array) -> Array:
            raised = u if rising else 1 - u
            points = head.blading.relieved(corner + 0 * u, v)
            points[..., 2] += (head.blading.blade_height - points[..., 2]) * raised
            return points

        return surface

    inner, outer = ends(head.setting.profile[0])[0], ends(head.setting.profile[-1])[1]
    surfaces = [
        shank(inner, rising=False),
        *map(relief, head.setting.profile),
        shank(outer, rising=True),
    ]
    patches = fit_patches([surfaces], tolerance)[0]
    faces: dict[str, Face | Patch] = {}
    for name, side in (("rake", V_START), ("heel", V_END)):
        edges = [patch.sides[side] for patch in patches]
        start, end = edges[0].at(np.zeros(1))[0], edges[-1].at(np.ones(1))[0]
        plane = Plane(start, np.cross(end - start, [0.0, 0.0, 1.0]))
        faces[name] = Face(plane, [*edges, Segment(end, start)])
    return {**faces, **swept_from("relief", head.setting.profile, patches)}
