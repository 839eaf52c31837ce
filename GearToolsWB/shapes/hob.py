"""The solid of a hob. Its teeth run from z = 0 to the cutting length, between the hubs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from GearToolsWB.core.plane import circle
from GearToolsWB.core.tools.hob import Hob
from GearToolsWB.shapes import brep
from GearToolsWB.shapes.geometry import Plane
from GearToolsWB.shapes.network import Face, Network
from GearToolsWB.shapes.relieved import add_relieved_teeth
from GearToolsWB.shapes.walls import add_walls

if TYPE_CHECKING:
    import Part


def hob_shape(hob: Hob) -> Part.Shape:
    tolerance, length = hob.wheel.tolerance, hob.cutting_length
    bottom, top = -hob.hub_length, length + hob.hub_length
    network = Network()
    network.add([Face(Plane.level(bottom, facing=-1)), Face(Plane.level(top))])
    add_walls(network, hob.hole.outline, bottom, top, tolerance)
    add_walls(network, circle(hob.hub_diameter), bottom, 0.0, tolerance)
    add_walls(network, circle(hob.hub_diameter), length, top, tolerance)
    network.add([Face(Plane.level(0.0)), Face(Plane.level(length))])
    add_relieved_teeth(network, hob.teeth, tolerance)
    return brep.solid(network)
