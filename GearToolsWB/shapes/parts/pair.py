"""What a pair shows of its own: the working circles and the active line of action, at z = 0."""

from __future__ import annotations

import math

import numpy as np

from GearToolsWB.core.geometry.plane import Arc
from GearToolsWB.core.geometry.splines import in_space
from GearToolsWB.core.parts.cylindrical.pair import Pair
from GearToolsWB.shapes.building import brep
from GearToolsWB.shapes.building.geometry import STAY, Circular, Curve, Segment
from GearToolsWB.shapes.naming import NamedShape


def mesh_lines(pair: Pair) -> NamedShape:
    lines: list[Curve] = [
        Circular(Arc(complex(center), diameter / 2, 0, 2 * math.pi), 0.0)
        for center, diameter in (
            (0, pair.pinion_working_diameter),
            (pair.center_distance, pair.wheel_working_diameter),
        )
    ]
    if pair.contact_length > pair.tolerance:
        lines.append(Segment(*in_space(pair.action_point(np.array(pair.contact_range)), 0.0)))
    return brep.wires([([line], STAY) for line in lines])
