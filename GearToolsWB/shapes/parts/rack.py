"""The solid, or the outline, of a rack."""

from __future__ import annotations

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.plane import Line, Piece, ends, shifted
from GearToolsWB.core.parts.cylindrical.rack import Rack
from GearToolsWB.shapes.building import brep
from GearToolsWB.shapes.building.geometry import STAY, lifted
from GearToolsWB.shapes.building.network import Face, Network
from GearToolsWB.shapes.building.walls import add_ends, wall
from GearToolsWB.shapes.naming import NamedShape, numbered


def rack_shape(rack: Rack) -> NamedShape:
    tolerance, pitch = rack.tolerance / 2, rack.transverse_pitch
    tooth = [shifted(piece, pitch / 2) for piece in rack.tooth]
    first, last = ends(tooth[0])[0], ends(tooth[-1])[1]
    # A root land shorter than this is a fully rounded root, up to rounding errors.
    land = [Line(last, first + pitch)] if first.real > 2e-7 else []
    start, end, back = 1j * first.imag, rack.length + 1j * first.imag, -1j * rack.height
    frame = [Line(end, rack.length + back), Line(rack.length + back, back), Line(back, start)]
    if land:
        frame = [Line(end - first.real, end), *frame, Line(start, first)]
    offsets = pitch * np.arange(rack.spec.teeth)
    if rack.spec.output == "outline":
        pieces = [shifted(piece, offset) for offset in offsets for piece in [*tooth, *land]]
        pieces = [*pieces[: len(pieces) - len(land)], *frame]
        return brep.wires([([lifted(piece, 0.0, tolerance) for piece in pieces], STAY)])

    def walls(pieces: list[Piece] | list[Line]) -> list[Face]:
        slant = rack.slant * rack.face_width
        return [wall(piece, 0.0, rack.face_width, tolerance, slant) for piece in pieces]

    network = Network()
    add_ends(network, 0.0, rack.face_width)
    middle = len(frame) // 2
    names = ["last-root", "far-end", "back", "near-end", "first-root"][2 - middle : 3 + middle]
    sides = dict(zip(names, walls(frame)))
    network.add({"back": sides.pop("back"), **sides})
    names = ["low-fillet", "low-flank", "tip", "high-flank", "high-fillet"]
    names = names if len(tooth) == len(names) else names[1:-1]
    network.add(dict(zip(names, walls(tooth))), _along_x(offsets))
    if len(offsets) > 1:
        network.add(numbered("root", walls(land)), _along_x(offsets[:-1]))
    return brep.solid(network)


def _along_x(offsets: Array) -> Array:
    motions = np.tile(np.eye(4), (len(offsets), 1, 1))
    motions[:, 0, 3] = offsets
    return motions
