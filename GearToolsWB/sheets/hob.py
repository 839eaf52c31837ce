"""Pictures of a hob."""

from __future__ import annotations

import numpy as np

from GearToolsWB.core.numeric import Array
from GearToolsWB.core.plane import sample
from GearToolsWB.core.text import translate
from GearToolsWB.core.tools.hob import Hob
from GearToolsWB.core.tools.relieved import RelievedTeeth
from GearToolsWB.sheets import picture as paint
from GearToolsWB.sheets.picture import Picture, Style
from GearToolsWB.sheets.views import View
from GearToolsWB.sheets.wheel import REFERENCE


def tooth_picture(hob: Hob) -> Picture:
    """The worm's axial section, on which the cutting edges lie."""
    tooth = 1j * sample(hob.teeth.profile, hob.module / 300).conjugate()
    thread = np.concatenate([tooth + number * hob.axial_pitch for number in range(-4, 5)])
    picture = Picture()
    picture.draw(np.append(thread, [thread[-1].real, thread[0].real]), paint.TOOL)
    line = np.array([thread[0].real, thread[-1].real]) + 0.5j * hob.reference_diameter
    picture.draw(line, REFERENCE, translate("Reference"))
    picture.frame(
        np.append(tooth - 0.7 * hob.axial_pitch, tooth + 0.7 * hob.axial_pitch), hob.module / 2
    )
    return picture


def relief_line(teeth: RelievedTeeth, edge_radius: float) -> Array:
    """The relief behind one point of a cutting edge, seen along the gash."""
    steps = np.linspace(0, 1, 12)
    parts = (teeth.relieved(edge_radius, steps, second) for second in (False, True))
    return np.concatenate([radius * np.exp(1j * lag) for radius, lag in parts])


def gashed_outline(teeth: RelievedTeeth, tolerance: float) -> Array:
    """The outline of the teeth's tips and the gashes, seen along the gash."""
    bottom = sample([teeth.gash.bottom], tolerance)[::-1]
    tooth = np.append(bottom, relief_line(teeth, teeth.gash.outer_radius))
    return np.outer(np.exp(1j * teeth.gash_pitch * np.arange(teeth.gashes)), tooth).ravel()


def end_picture(hob: Hob) -> Picture:
    teeth, tolerance, picture = hob.teeth, hob.tip_diameter / 2000, Picture()
    picture.draw(gashed_outline(teeth, tolerance), paint.TOOL)
    root = relief_line(teeth, teeth.foot.real)
    for gash in range(teeth.gashes):
        turn = np.exp(1j * teeth.gash_pitch * gash)
        picture.draw(root * turn, Style(paint.TOOL.stroke, width=0.8))
    picture.arc(0j, hob.hub_diameter / 2, Style(paint.TOOL.stroke))
    picture.draw(hob.hole.outline.points(tolerance), paint.HOLE)
    picture.arc(0j, hob.reference_diameter / 2, REFERENCE, translate("Reference"))
    return picture


VIEWS = (View("Tooth, axial section", tooth_picture), View("End view", end_picture))
