"""The solid of an arched wheel."""

from __future__ import annotations

from typing import TYPE_CHECKING

from GearToolsWB.core.gears.arched.cuts import SpacePiece
from GearToolsWB.core.gears.arched.wheel import ArchedWheel
from GearToolsWB.core.numeric import Array
from GearToolsWB.core.splines import SurfaceFunction, in_space
from GearToolsWB.shapes import brep
from GearToolsWB.shapes.walls import add_tooth_band
from GearToolsWB.shapes.wheel import blank_network

if TYPE_CHECKING:
    import Part


def arched_wheel_shape(wheel: ArchedWheel) -> Part.Shape:
    cut, tolerance = wheel.cut, wheel.tolerance / 2

    def flank(piece: SpacePiece, space: int) -> SurfaceFunction:
        """The tooth on +X has space -1 below it and space 0 above."""
        side = wheel.arch_sense * (1 if space else -1)

        def surface(u: Array, v: Array) -> Array:
            offset = cut.offsets(2 * v - 1)
            points = wheel.in_wheel_frame(piece(u, offset, side), space)
            return in_space(points, cut.half_face + offset)

        return surface

    network = blank_network(wheel, tolerance)
    lower, upper = ([[flank(piece, space) for piece in cut.pieces]] for space in (-1, 0))
    lands = cut.cylindrical_root and cut.blade.has_tip, not wheel.profile.pointed
    add_tooth_band(network, lower, upper, lands, wheel.spec.teeth, tolerance)
    return brep.solid(network)
