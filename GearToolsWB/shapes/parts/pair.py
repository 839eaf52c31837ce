"""What a pair shows of its own: the working circles and the active line of action."""

from __future__ import annotations

import math

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.plane import Arc
from GearToolsWB.core.geometry.splines import in_space
from GearToolsWB.core.parts.cylindrical.crossed import CrossedPair
from GearToolsWB.core.parts.cylindrical.pair import Pair
from GearToolsWB.core.parts.cylindrical.pair_spec import WHEEL
from GearToolsWB.shapes.building import brep
from GearToolsWB.shapes.building.geometry import STAY, Circular, Curve, Segment
from GearToolsWB.shapes.naming import NamedShape


def mesh_lines(pair: Pair) -> NamedShape:
    """At z = 0."""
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


def crossed_lines(pair: CrossedPair) -> NamedShape:
    """The working circles in the middle of the faces, and the active line of action."""
    height, whole = pair.pinion.face_width / 2, (0, 2 * math.pi)
    tilt = math.radians(pair.seat_of(WHEEL).tilt)
    tilted = np.eye(4)
    tilted[1:3, 1:3] = [[math.cos(tilt), -math.sin(tilt)], [math.sin(tilt), math.cos(tilt)]]
    tilted[:3, 3] = pair.center_distance, 0, height
    lines: list[tuple[list[Curve], Array]] = [
        ([Circular(Arc(0j, pair.pinion_working_diameter / 2, *whole), height)], STAY),
        ([Circular(Arc(0j, pair.wheel_working_diameter / 2, *whole), 0.0)], tilted[None]),
    ]
    if pair.contact_length > pair.tolerance:
        lines.append(([Segment(*pair.action_points(np.array(pair.contact_range)))], STAY))
    return brep.wires(lines)
