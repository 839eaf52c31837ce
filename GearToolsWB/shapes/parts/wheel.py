"""The solid, or the outline, of a cylindrical wheel."""

from __future__ import annotations

import math

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.plane import Outline, circle
from GearToolsWB.core.geometry.splines import SurfaceFunction, in_space
from GearToolsWB.core.parts.bores.blank import CylindricalBlank
from GearToolsWB.core.parts.cylindrical.wheel import OUTLINE, Wheel
from GearToolsWB.core.parts.involute.profile import FlankPiece
from GearToolsWB.shapes.building import brep
from GearToolsWB.shapes.building.geometry import Plane, around, lifted
from GearToolsWB.shapes.building.network import Face, Network
from GearToolsWB.shapes.building.walls import add_ends, add_groove, add_tooth_band, add_walls
from GearToolsWB.shapes.naming import NamedShape

# One face twists no further than this, in radians.
_MOST_TWIST = math.pi / 2


def wheel_shape(wheel: Wheel) -> NamedShape:
    tolerance = wheel.tolerance / 2
    if wheel.spec.output == OUTLINE:
        outlines = [wheel.profile.outline(wheel.spec.crowning)]
        if wheel.spec.internal:
            outlines.insert(0, circle(wheel.rim_diameter or 0))
        elif wheel.blank.hole:
            outlines.append(wheel.blank.hole.outline)
        return outline_shape(outlines, tolerance)
    network = blank_network(wheel.blank, tolerance)
    if wheel.blank.groove_diameter:
        (_, bottom), (top, _) = wheel.toothed_spans
        add_groove(network, wheel.blank.groove_diameter, bottom, top, tolerance)
    _add_teeth(network, wheel, tolerance)
    return brep.solid(network)


def outline_shape(outlines: list[Outline], tolerance: float) -> NamedShape:
    return brep.wires(
        [
            ([lifted(piece, 0.0, tolerance) for piece in outline.pieces], around(outline.repeats))
            for outline in outlines
        ]
    )


def blank_network(blank: CylindricalBlank, tolerance: float) -> Network:
    """Every face of a wheel but its teeth.

    The end faces and the bore come first, so that they keep their numbers through any edit.
    """
    network, width = Network(), blank.face_width
    below, above = blank.hub_lengths
    add_ends(network, 0.0, width)
    rim = circle(blank.rim_diameter) if blank.rim_diameter else None
    name, through = ("bore", blank.hole.outline) if blank.hole else ("rim", rim)
    if through:
        add_walls(network, name, through, -below, width + above, tolerance)
    for hub, bottom, top, end in (
        ("bottom-hub", -below, 0.0, -below),
        ("top-hub", width, width + above, width + above),
    ):
        if top > bottom:
            network.add({f"{hub}-end": Face(Plane.level(end))})
            add_walls(network, hub, circle(blank.hub_diameter or 0), bottom, top, tolerance)
    return network


def _add_teeth(network: Network, wheel: Wheel, tolerance: float) -> None:
    def flank(
        piece: FlankPiece, upper: bool, span: tuple[float, float], start: float, end: float
    ) -> SurfaceFunction:
        def surface(u: Array, v: Array) -> Array:
            along = start + (end - start) * v
            height = span[0] + (span[1] - span[0]) * along
            points = piece(u, wheel.spec.crowning * (2 * along - 1) ** 2)
            turn = np.exp(1j * wheel.turn_at(height))
            return in_space((points if upper else points.conjugate()) * turn, height)

        return surface

    spans = wheel.toothed_spans
    twist = abs(wheel.twist) * (spans[0][1] - spans[0][0])
    stops = np.linspace(0, 1, max(math.ceil(twist / _MOST_TWIST), 1) + 1)
    pieces = list(zip(wheel.profile.outward_names, wheel.profile.outward_pieces))
    lower, upper = (
        [
            {name: flank(piece, side, span, start, end) for name, piece in pieces}
            for span in spans
            for start, end in zip(stops, stops[1:])
        ]
        for side in (False, True)
    )
    add_tooth_band(network, lower, upper, wheel.profile.lands, wheel.spec.teeth, tolerance)
