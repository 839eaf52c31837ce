"""The solid of a form cutter: a disc from z = 0 to its width, or an end mill from its tip."""

from __future__ import annotations

import cmath
import math
from functools import partial

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.plane import Arc, Line, Piece, arc_between, circle
from GearToolsWB.core.geometry.splines import in_space
from GearToolsWB.core.tools.form_cutter.design import FormCutter
from GearToolsWB.core.tools.form_cutter.end_mill import EndMill
from GearToolsWB.core.tools.gashes.fluted import FlutedTeeth
from GearToolsWB.core.tools.gashes.relieved import RelievedTeeth
from GearToolsWB.shapes.building import brep
from GearToolsWB.shapes.building.geometry import (
    U_END,
    U_START,
    V_END,
    V_START,
    Circular,
    Cone,
    Curve,
    Plane,
    Segment,
    around,
    fit_curve,
    fit_patches,
)
from GearToolsWB.shapes.building.network import Face, Network
from GearToolsWB.shapes.building.walls import add_ends, add_walls, wall
from GearToolsWB.shapes.naming import NamedShape, swept_from

_ENDS = np.array([0.0, 1.0])


def form_cutter_shape(cutter: FormCutter) -> NamedShape:
    network, mill, tolerance = Network(), cutter.mill, cutter.wheel.tolerance / 2
    if isinstance(mill, EndMill):
        teeth, end = mill.teeth, mill.overall_length
        network.add(
            {"shank-end": Face(Plane.level(end)), "shoulder": Face(Plane.level(teeth.length))}
        )
        add_walls(network, "shank", circle(mill.shank_diameter), teeth.length, end, tolerance)
        network.add({"recess": Face(Plane.level(teeth.core_start.imag))})
        _add_fluted_teeth(network, teeth, tolerance)
    else:
        add_ends(network, 0.0, mill.width)
        add_walls(network, "bore", mill.arbor.hole.outline, 0.0, mill.width, tolerance)
        _add_disc_teeth(network, mill.teeth, tolerance)
    return brep.solid(network)


def _flat_face(base: Segment, rim: list[Curve]) -> Face:
    """The plane through `base` and `rim`, whose ends it joins by straight edges."""
    first, last = rim[0].at(_ENDS)[0], rim[-1].at(_ENDS)[1]
    plane = Plane(base.start, np.cross(base.end - base.start, first - base.start))
    return Face(plane, [base, Segment(base.start, first), *rim, Segment(last, base.end)])


def _add_disc_teeth(network: Network, teeth: RelievedTeeth, tolerance: float) -> None:
    def relief(piece: Piece, u: Array, v: Array) -> Array:
        edge = piece.at(u)
        return teeth.place(*teeth.relieved_once(edge.real, v), edge.imag)

    row = fit_patches([[partial(relief, piece) for piece in teeth.profile]], tolerance)[0]
    gash, faces = teeth.gash, {"gash": wall(teeth.gash.bottom, 0.0, teeth.length, tolerance)}
    behind = gash.back.start * cmath.exp(1j * teeth.gash_pitch)
    for name, foot, side in (("rake", gash.face.end, V_START), ("heel", behind, V_END)):
        base = Segment(*in_space(np.asarray(foot), teeth.length * _ENDS))
        faces[name] = _flat_face(base, [patch.sides[side] for patch in row])
    network.add({**faces, **swept_from("relief", teeth.profile, row)}, around(teeth.gashes))


def _add_fluted_teeth(network: Network, teeth: FlutedTeeth, tolerance: float) -> None:
    def relief(piece: Piece, u: Array, v: Array) -> Array:
        return teeth.surface(piece.at(u), v)

    def on_rake_face(line: Line) -> Curve:
        return fit_curve(lambda part: teeth.cutting_edge(line.at(part)), tolerance / 20)

    row = fit_patches([[partial(relief, piece) for piece in teeth.profile]], tolerance)[0]
    back, low = cmath.exp(1j * teeth.back_lag), teeth.core_start
    radii = np.array([low.real, teeth.core_radius(teeth.length)])
    heights = np.array([low.imag, teeth.length])
    at_face, at_back, at_next = (
        Segment(*in_space(radii * turn, heights))
        for turn in (1, back, cmath.exp(1j * teeth.gash_pitch))
    )
    arcs = [
        Circular(Arc(0j, radius, teeth.back_lag, teeth.gash_pitch), height)
        for radius, height in zip(radii.tolist(), heights.tolist())
    ]
    core = Cone(low.real, math.atan(teeth.core_taper), low.imag, seam=-0.1)
    faces = {"core": Face(core, [arcs[0], at_next, arcs[1], at_back])}
    # The recess's wall and the outside are cylinders, from the relief up to a level arc.
    fronts, rears, tops = [], [], []
    for name, start, height, helix in (
        ("recess-wall", teeth.tip, low.imag, row[0].sides[U_START]),
        ("outside", teeth.top, teeth.length, row[-1].sides[U_END]),
    ):
        fronts.append(on_rake_face(Line(start, complex(start.real, height))))
        tops.append(fronts[-1].at(_ENDS)[1])
        rears.append(Segment(helix.at(_ENDS)[1], in_space(np.asarray(start.real * back), height)))
        arc = Circular(arc_between(0j, complex(*tops[-1][:2]), start.real * back), height)
        faces[name] = Face(Cone(start.real, seam=-2.0), [helix, rears[-1], arc, fronts[-1]])
    for name, base, rising, side, top in (
        ("rake", at_face, fronts, V_START, tops[1]),
        ("heel", at_back, rears, V_END, rears[1].end),
    ):
        plane = Plane(base.start, np.cross(base.end - base.start, top - base.start))
        rim = [patch.sides[side] for patch in row]
        faces[name] = Face(plane, [base, *rising, *rim, Segment(base.end, top)])
    network.add({**faces, **swept_from("relief", teeth.profile, row)}, around(teeth.gashes))
