"""An enlarged profile with straight or nearly straight flanks: a rack's, a hob's, a blade's."""

from __future__ import annotations

import numpy as np

from GearToolsWB.core.geometry.plane import Arc, sample
from GearToolsWB.core.geometry.rounding import model_tolerance
from GearToolsWB.core.tools.hob.worm import Worm
from GearToolsWB.sheets.drawing.callouts import degrees, size
from GearToolsWB.sheets.drawing.marking import require, toward
from GearToolsWB.sheets.drawing.paper import THIN
from GearToolsWB.sheets.drawing.scales import scale_for
from GearToolsWB.sheets.drawing.view import ABOVE, BELOW, LEFT, View


def rack_detail(
    worm: Worm, tip_radius: float, root_radius: float, title: str, finish: str = ""
) -> View:
    """Two teeth of a worm's axial section, with pitch, thickness, heights, flank angle and radii.

    A worm without starts has a rack for its section.
    """
    pitch, angle = worm.axial_pitch, worm.axial_pressure_angle
    view, reference = View(scale_for(pitch, 52)), worm.reference_diameter / 2
    pieces = worm.tooth(tip_radius, root_radius, model_tolerance(worm.module))
    tooth = 1j * (sample(pieces, view.tolerance) - reference).conjugate()
    tip, root, half = worm.addendum, -worm.dedendum, worm.half_thickness(reference)
    left, right = complex(-0.55 * pitch, root), complex(1.55 * pitch, root)
    teeth = np.concatenate([[left], tooth, tooth + pitch, [right]])
    body = [right, right - 4j / view.scale, left - 4j / view.scale, left]
    view.line(teeth)
    view.line(body, THIN)
    view.hatch(np.append(teeth, body))
    view.center_line(complex(left.real), complex(right.real))
    view.length(-half, half, size(2 * half, 4), ABOVE, spill=-1)
    view.length(half, half + pitch, size(pitch, 4), BELOW)
    view.length(complex(-half), 1j * tip, size(tip), LEFT)
    view.length(left, 1j * tip, size(tip - root), LEFT)
    view.angle(pitch + half + 0j, 90, 90 + angle, degrees(angle), tip * view.scale + 9)
    for arc in (piece for piece in pieces if isinstance(piece, Arc)):
        point = complex(1j * (arc.at(np.asarray(0.5)) - reference).conjugate())
        at_tip = point.imag > (tip + root) / 2
        if point.real > 0:
            view.leader(pitch + point, f"R{size(arc.radius)}", 25 if at_tip else 35)
    require(view, toward(complex(pitch - half), 110, 100, 120), roughness=finish)
    return view.titled(title)
