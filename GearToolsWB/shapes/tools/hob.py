"""The solid of a hob. Its teeth run from z = 0 to the cutting length, between the hubs."""

from __future__ import annotations

from GearToolsWB.core.geometry.plane import circle
from GearToolsWB.core.tools.hob.design import Hob
from GearToolsWB.shapes.building import brep
from GearToolsWB.shapes.building.geometry import Plane
from GearToolsWB.shapes.building.network import Face, Network
from GearToolsWB.shapes.building.walls import add_ends, add_walls
from GearToolsWB.shapes.naming import NamedShape
from GearToolsWB.shapes.tools.relieved import add_relieved_teeth


def hob_shape(hob: Hob) -> NamedShape:
    tolerance, length = hob.wheel.tolerance, hob.length.cutting_length
    bottom, top = -hob.body.hub_length, length + hob.body.hub_length
    network = Network()
    add_ends(network, bottom, top)
    add_walls(network, "bore", hob.body.arbor.hole.outline, bottom, top, tolerance)
    add_walls(network, "bottom-hub", circle(hob.body.hub_diameter), bottom, 0.0, tolerance)
    add_walls(network, "top-hub", circle(hob.body.hub_diameter), length, top, tolerance)
    network.add({"teeth-bottom": Face(Plane.level(0.0)), "teeth-top": Face(Plane.level(length))})
    add_relieved_teeth(network, hob.gashing.teeth, tolerance)
    return brep.solid(network)
