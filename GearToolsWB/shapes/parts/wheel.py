"""The solid, or the outline, of a cylindrical wheel."""

from __future__ import annotations

import math
from functools import partial

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.plane import Outline
from GearToolsWB.core.geometry.splines import in_space
from GearToolsWB.core.parts.cylindrical.wheel import OUTLINE, Wheel
from GearToolsWB.shapes.building import brep
from GearToolsWB.shapes.building.geometry import around, lifted
from GearToolsWB.shapes.building.tooth_band import Side, add_tooth_band, tooth_rows
from GearToolsWB.shapes.building.walls import add_groove
from GearToolsWB.shapes.naming import NamedShape, numbered
from GearToolsWB.shapes.parts.blank import blank_network
from GearToolsWB.shapes.parts.sector import add_sector

# One face twists no further than this, in radians.
_MOST_TWIST = math.pi / 2


def wheel_shape(wheel: Wheel) -> NamedShape:
    tolerance, profile = wheel.tolerance / 2, wheel.profile
    if wheel.spec.output == OUTLINE:
        return outline_shape(list(wheel.contours(wheel.spec.crowning).values()), tolerance)
    network = blank_network(wheel.blank, tolerance, whole_rim=wheel.sector is None)
    if wheel.blank.groove_diameter:
        (_, bottom), (top, _) = wheel.toothed_spans
        add_groove(network, wheel.blank.groove_diameter, bottom, top, tolerance)
    rows = tooth_rows(_sides(wheel), profile.lands, wheel.spec.teeth, tolerance)
    if wheel.sector:
        add_sector(network, wheel.sector, rows, profile.root_half_angle * profile.has_root_land)
    else:
        add_tooth_band(network, rows, wheel.spec.teeth)
    return brep.solid(network)


def outline_shape(outlines: list[Outline], tolerance: float) -> NamedShape:
    return brep.wires(
        [
            ([lifted(piece, 0.0, tolerance) for piece in outline.pieces], around(outline.repeats))
            for outline in outlines
        ]
    )


def _sides(wheel: Wheel) -> dict[str, tuple[Side, Side]]:
    """From the bottom to the top, by the ending of their names."""
    spans, size, profile = wheel.toothed_spans, wheel.spec.end_chamfer, wheel.profile

    def sides(
        span: tuple[float, float], low: float, high: float, on_face: int | None = None
    ) -> tuple[Side, Side]:
        """`on_face` is the v at which a chamfer meets the end face."""

        def surface(piece: int, upper: bool, u: Array, v: Array) -> Array:
            height = low + (high - low) * v
            along = (height - span[0]) / (span[1] - span[0])
            crowning = wheel.spec.crowning * (2 * along - 1) ** 2
            if wheel.chamfered_ends and on_face is not None:
                points = wheel.chamfered_ends.points(piece, u, v if on_face else 1 - v, crowning)
            else:
                points = profile.outward_pieces[piece](u, crowning)
            turn = np.exp(1j * wheel.turn_at(height))
            return in_space((points if upper else points.conjugate()) * turn, height)

        names = list(enumerate(profile.outward_names))
        return (
            {name: partial(surface, piece, False) for piece, name in names},
            {name: partial(surface, piece, True) for piece, name in names},
        )

    twist = abs(wheel.twist) * (spans[0][1] - spans[0][0])
    count, width, main = max(math.ceil(twist / _MOST_TWIST), 1), wheel.face_width, []
    for span in spans:
        stops = np.linspace(max(span[0], size), min(span[1], width - size), count + 1).tolist()
        main += [sides(span, *pair) for pair in zip(stops, stops[1:])]
    if not size:
        return numbered("", main)
    return {
        "-bottom-chamfer": sides(spans[0], 0.0, size, on_face=0),
        **numbered("", main),
        "-top-chamfer": sides(spans[-1], width - size, width, on_face=1),
    }
