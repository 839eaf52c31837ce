"""The solid, or the outline, of a rack: ruled between its sections."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.plane import Arc, Line, Piece, ends, shifted
from GearToolsWB.core.geometry.splines import SurfaceFunction, in_space
from GearToolsWB.core.parts.cylindrical.rack import SHORTEST_LAND, Rack
from GearToolsWB.shapes.building import brep
from GearToolsWB.shapes.building.geometry import (
    STAY,
    Circular,
    Cone,
    Patch,
    Plane,
    Segment,
    fit_patches,
    lifted,
)
from GearToolsWB.shapes.building.network import Face, Network
from GearToolsWB.shapes.building.walls import add_ends
from GearToolsWB.shapes.naming import NamedShape, numbered


class _Section(NamedTuple):
    """The first tooth at one height, and the corners of the bar."""

    height: float
    tooth: list[Piece]
    # At the near end: on the root line, and on the back.
    start: complex
    back: complex

    @classmethod
    def of(cls, rack: Rack, height: float, inset: float = 0.0) -> _Section:
        offset = rack.offset_at(height)
        tooth = [
            shifted(piece, rack.transverse_pitch / 2 + offset) for piece in rack.inset_tooth(inset)
        ]
        return cls(
            height, tooth, complex(offset, ends(tooth[0])[0].imag), complex(offset, -rack.height)
        )

    def lands(self, rack: Rack) -> dict[str, Line]:
        """At the two ends, and after the first tooth. There are none if the root is fully round."""
        first, last = ends(self.tooth[0])[0], ends(self.tooth[-1])[1]
        half, end = (first - self.start).real, self.start + rack.length
        if half <= SHORTEST_LAND:
            return {}
        return {
            "last-root": Line(end - half, end), "first-root": Line(self.start, first),
            "root": Line(last, first + rack.transverse_pitch),
        }  # fmt: skip


def rack_shape(rack: Rack) -> NamedShape:
    tolerance, offsets = rack.tolerance / 2, rack.transverse_pitch * np.arange(rack.spec.teeth)
    if rack.spec.output == "outline":
        return brep.wires([([lifted(piece, 0.0, tolerance) for piece in rack.outline], STAY)])
    width, size = rack.face_width, rack.spec.end_chamfer
    heights = [size, *[width / 2] * rack.spec.herringbone, width - size]
    sections = [_Section.of(rack, height) for height in heights]
    suffixes = list(numbered("", sections[1:]))
    if size:
        sections = [_Section.of(rack, 0.0, size), *sections, _Section.of(rack, width, size)]
        suffixes = ["-bottom-chamfer", *suffixes, "-top-chamfer"]

    def strip(name: str, pieces: Sequence[Piece]) -> dict[str, Face | Patch]:
        faces = _ruled(pieces, [section.height for section in sections], tolerance)
        return {name + suffix: face for suffix, face in zip(suffixes, faces)}

    def land(name: str) -> dict[str, Face | Patch]:
        lines = [section.lands(rack).get(name) for section in sections]
        return strip(name, [line for line in lines if line]) if all(lines) else {}

    network = Network()
    add_ends(network, 0.0, width)
    back, far, near = _frame(rack, sections)
    network.add({**back, **land("last-root"), **far, **near, **land("first-root")})
    names = ["low-fillet", "low-flank", "tip", "high-flank", "high-fillet"]
    names = names if len(rack.tooth) == len(names) else names[1:-1]
    teeth = map(strip, names, zip(*(section.tooth for section in sections)))
    network.add({name: face for one in teeth for name, face in one.items()}, _along_x(offsets))
    if len(offsets) > 1:
        network.add(land("root"), _along_x(offsets[:-1]))
    return brep.solid(network)


def _frame(rack: Rack, sections: list[_Section]) -> list[dict[str, Face]]:
    """The back, the far end and the near end. A herringbone's ends have two faces each."""
    middle = len(sections) // 2
    halves = [sections[: middle + 1], sections[middle:]] if rack.spec.herringbone else [sections]
    turns = [halves[0][0], *(half[-1] for half in halves)]

    def end(half: list[_Section], offset: float) -> Face:
        corners = [(one.start, one.height) for one in half]
        corners += [(one.back, one.height) for one in (half[-1], half[0])]
        return _polygon([(point + offset, height) for point, height in corners])

    back = [(one.back, one.height) for one in turns]
    back += [(one.back + rack.length, one.height) for one in reversed(turns)]
    return [
        {"back": _polygon(back)},
        numbered("far-end", [end(half, rack.length) for half in halves]),
        numbered("near-end", [end(half, 0.0) for half in halves]),
    ]


def _polygon(corners: Sequence[tuple[complex, float]]) -> Face:
    points = in_space(*(np.array(column) for column in zip(*corners)))
    following = np.roll(points, -1, axis=0)
    normal = np.cross(points - points[0], following - points[0]).sum(axis=0)
    return Face(Plane(points[0], normal), list(map(Segment, points, following)))


def _ruled(pieces: Sequence[Piece], heights: list[float], tolerance: float) -> list[Face | Patch]:
    """The faces between each two of these like pieces."""

    def swept(below: Piece, above: Piece, bottom: float, top: float) -> SurfaceFunction:
        return lambda u, v: in_space(
            below.at(u) * (1 - v) + above.at(u) * v, bottom + (top - bottom) * v
        )

    steps = list(zip(pieces, pieces[1:], heights, heights[1:]))
    faces: list[Face | Patch] = []
    for below, above, bottom, top in steps:
        corners = [(at, bottom) for at in ends(below)] + [(at, top) for at in ends(above)[::-1]]
        if isinstance(below, Line):
            faces.append(_polygon(corners))
        elif isinstance(below, Arc) and isinstance(above, Arc):
            points = [in_space(np.asarray(point), height) for point, height in corners]
            slope = math.atan((above.radius - below.radius) / (top - bottom))
            seam = (below.start_angle + below.end_angle) / 2 - math.pi
            cone = Cone(below.radius, slope * (abs(slope) > 0.1), bottom, below.center, seam)
            edges = Circular(below, bottom), Segment(*points[1:3]), Circular(above, top)
            faces.append(Face(cone, [*edges, Segment(points[3], points[0])]))
    return faces or [row[0] for row in fit_patches([[swept(*one)] for one in steps], tolerance)]


def _along_x(offsets: Array) -> Array:
    motions = np.tile(np.eye(4), (len(offsets), 1, 1))
    motions[:, 0, 3] = offsets
    return motions
