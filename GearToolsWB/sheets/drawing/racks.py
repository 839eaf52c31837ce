"""An enlarged profile with straight or nearly straight flanks: a rack's, a hob's, a blade's."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from GearToolsWB.core.degrees import tan
from GearToolsWB.core.plane import Piece, sample
from GearToolsWB.core.tools.worm import Worm
from GearToolsWB.sheets.drawing.callouts import degrees, size
from GearToolsWB.sheets.drawing.paper import THIN
from GearToolsWB.sheets.drawing.scales import scale_for
from GearToolsWB.sheets.drawing.view import ABOVE, BELOW, LEFT, View


@dataclass(frozen=True)
class RackProfile:
    # One tooth from root to root, as height + i * offset; `reference` is a height.
    tooth: Sequence[Piece]
    reference: float
    pitch: float
    thickness: float
    angle: float
    tip_radius: float
    root_radius: float


def straight_profile(
    system: Any,
    thickness: float,
    addendum: float,
    dedendum: float,
    tip_radius: float,
    root_radius: float,
) -> RackProfile:
    """The rack with the module and pressure angle of `system`."""
    module, angle = system.module, system.pressure_angle
    # A worm without lead has a rack for its section, whatever its diameter.
    worm = Worm(module, angle, 0, 4 * dedendum, thickness, addendum, dedendum, involute=False)
    tooth = worm.tooth(tip_radius, root_radius, system.tolerance)
    pitch = worm.axial_pitch
    return RackProfile(tooth, 2 * dedendum, pitch, thickness, angle, tip_radius, root_radius)


def rack_detail(rack: RackProfile, title: str) -> View:
    """Two teeth, with pitch, thickness, heights, flank angle and radii."""
    view, pitch = View(scale_for(rack.pitch, 42)), rack.pitch
    tooth = 1j * (sample(rack.tooth, view.tolerance) - rack.reference).conjugate()
    tip, root, half = tooth.imag.max(), tooth.imag.min(), rack.thickness / 2
    left, right = complex(-0.55 * pitch, root), complex(1.55 * pitch, root)
    teeth = np.concatenate([[left], tooth, tooth + pitch, [right]])
    body = [right, right - 4j / view.scale, left - 4j / view.scale, left]
    view.line(teeth)
    view.line(body, THIN)
    view.hatch(np.append(teeth, body))
    view.center_line(complex(left.real), complex(right.real))
    view.length(-half, half, size(rack.thickness, 4), ABOVE, spill=-1)
    view.length(half, half + pitch, size(pitch, 4), BELOW)
    view.length(complex(-half), 1j * tip, size(tip), LEFT)
    view.length(left, 1j * tip, size(tip - root), LEFT)
    view.angle(pitch + half + 0j, 90, 90 + rack.angle, degrees(rack.angle), tip * view.scale + 9)
    # Each radius is pointed at halfway round.
    normal = np.exp(1j * np.radians(45 + rack.angle / 2))
    land = tan(45 - rack.angle / 2)
    if rack.tip_radius:
        edge = half - tip * tan(rack.angle) - rack.tip_radius * land
        center = complex(pitch - edge, tip - rack.tip_radius)
        point = center - rack.tip_radius * normal.conjugate()
        view.leader(point, f"R{size(rack.tip_radius)}", 100)
    if rack.root_radius:
        edge = half - root * tan(rack.angle) + rack.root_radius * land
        center = complex(pitch + edge, root + rack.root_radius)
        view.leader(center - rack.root_radius * normal, f"R{size(rack.root_radius)}", 50)
    return view.titled(title)
