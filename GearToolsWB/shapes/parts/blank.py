"""Every face of a cylindrical wheel but its teeth."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.plane import Arc, Line, Outline, circle
from GearToolsWB.core.geometry.splines import in_space
from GearToolsWB.core.parts.bores.blank import CylindricalBlank
from GearToolsWB.core.parts.bores.set_screw import SetScrew
from GearToolsWB.shapes.building.geometry import (
    Circular,
    Cone,
    Curve,
    Plane,
    Segment,
    around,
    fit_curve,
    screws,
)
from GearToolsWB.shapes.building.mouths import MouthedBore
from GearToolsWB.shapes.building.network import Copies, Face, Network
from GearToolsWB.shapes.building.walls import add_ends, add_walls, wall, wall_names

# It lays Z along X; X then points down.
_RADIAL = np.array([[0, 0, 1, 0], [0, 1, 0, 0], [-1, 0, 0, 0], [0, 0, 0, 1.0]])
_ENDS = np.array([0.0, 1.0])


def blank_network(blank: CylindricalBlank, tolerance: float, whole_rim: bool = True) -> Network:
    """The end faces and the bore come first, so that they keep their numbers through any edit."""
    network, width = Network(), blank.face_width
    below, above = blank.hub_lengths
    add_ends(network, 0.0, width)
    hole = _ScrewHole(blank, blank.screw, tolerance) if blank.screw else None
    if blank.hole:
        _add_bore(network, blank, blank.hole.outline, hole, tolerance)
    elif blank.rim_diameter and whole_rim:
        add_walls(network, "rim", circle(blank.rim_diameter), 0.0, width, tolerance)
    for hub, bottom, top, end in (
        ("bottom-hub", -below, 0.0, -below),
        ("top-hub", width, width + above, width + above),
    ):
        if top <= bottom:
            continue
        network.add({f"{hub}-end": Face(Plane.level(end))})
        if hole and bottom < hole.screw.height < top:
            network.add({hub: hole.through_hub(bottom, top)})
            hole.add_to(network)
        else:
            add_walls(network, hub, circle(blank.hub_diameter or 0), bottom, top, tolerance)
    return network


def _add_bore(
    network: Network,
    blank: CylindricalBlank,
    outline: Outline,
    hole: _ScrewHole | None,
    tolerance: float,
) -> None:
    span = -blank.hub_lengths[0], blank.face_width + blank.hub_lengths[1]
    names, mouths = wall_names("bore", outline), None
    if blank.bore_chamfer:
        mouths = MouthedBore(outline, *span, blank.mouth_diameter, tolerance)
        faces = mouths.walls(names)
    else:
        faces = {name: wall(one, *span, tolerance) for name, one in zip(names, outline.pieces)}
    motions, drilled = around(outline.repeats), int(hole is not None)
    if hole:
        name = names[hole.screw.seat.piece]
        network.add({**faces, name: hole.pierced(faces[name], hole.inner)})
    if copies := [str(copy or "") for copy in range(drilled, outline.repeats)]:
        network.add(faces, motions[drilled:], copies)
    if mouths:
        mouths.add_cones(network)


class _ScrewHole:
    """Stated about Z, and then laid along the screw."""

    def __init__(self, blank: CylindricalBlank, screw: SetScrew, tolerance: float) -> None:
        self.screw, self._tolerance = screw, tolerance
        self._hub_radius = (blank.hub_diameter or 0) / 2
        self._motion = screws(np.array([screw.seat.angle]), screw.height) @ _RADIAL
        self._halves = [Arc(0j, screw.drill / 2, start, start + math.pi) for start in (0, math.pi)]
        seat = screw.hole.outline.pieces[screw.seat.piece]
        reach = float(abs(seat.at(np.asarray(0.5))))
        self.inner = [
            Circular(half, reach) if isinstance(seat, Line) else self._on_cylinder(half, reach)
            for half in self._halves
        ]
        self.outer = [self._on_cylinder(half, self._hub_radius) for half in self._halves]

    def _on_cylinder(self, half: Arc, radius: float) -> Curve:
        def points(fraction: Array) -> Array:
            flat = half.at(fraction)
            return in_space(flat, np.sqrt(radius**2 - flat.imag**2))

        return fit_curve(points, self._tolerance / 10)

    def pierced(self, face: Face, edges: list[Curve]) -> Face:
        return replace(face, edges=[*(face.edges or ()), Copies(edges, self._motion)])

    def through_hub(self, bottom: float, top: float) -> Face:
        angle = self.screw.seat.angle
        hub = Arc(0j, self._hub_radius, angle - math.pi, angle + math.pi)
        return self.pierced(wall(hub, bottom, top, self._tolerance), self.outer)

    def add_to(self, network: Network) -> None:
        faces = {}
        for number, (half, inner, outer) in enumerate(zip(self._halves, self.inner, self.outer), 1):
            first, last = map(Segment, inner.at(_ENDS), outer.at(_ENDS))
            surface = Cone(half.radius, seam=half.start_angle - math.pi / 2)
            faces[f"set-screw-{number}"] = Face(surface, [inner, last, outer, first])
        network.add(faces, self._motion)
