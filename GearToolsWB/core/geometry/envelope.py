"""The envelope of a tool that rolls on a blank.

A point of the tool cuts the final surface at the moment its normal passes through the pitch
point. The tool is given at the start of the roll, in the blank's frame: the blank's axis is the
origin, and the pitch point is on +X.
"""

from __future__ import annotations

import numpy as np

from GearToolsWB.core.geometry.arrays import Array


def envelope(
    points: Array, normals: Array, blank_radius: float, tool_center: float | None = None
) -> Array:
    """The points of the blank that the tool's `points`, with unit `normals`, finish.

    `tool_center` is where the tool's axis crosses X: beyond `blank_radius` for an external
    blank, short of it for a ring, and None for a rack.
    """
    if tool_center is None:
        lateral = (points.real - blank_radius) * normals.imag / normals.real
        travel = lateral - points.imag
        return (points.real + 1j * lateral) * np.exp(-1j * travel / blank_radius)
    tool_radius = blank_radius - tool_center  # negative outside the blank: it turns the other way
    arm = (points - tool_center) / normals
    along = np.sqrt(np.maximum(tool_radius**2 - arm.imag**2, 0.0))
    # Of the normal's two crossings with the tool's pitch circle, the nearer one counts.
    crossing = (np.copysign(along, arm.real) + 1j * arm.imag) * normals
    tool_turn = -np.angle(crossing / tool_radius)
    in_contact = tool_center + (points - tool_center) * np.exp(1j * tool_turn)
    return in_contact * np.exp(-1j * tool_turn * tool_radius / blank_radius)
