"""Pictures of a hob."""

from __future__ import annotations

import numpy as np

from GearToolsWB.core.geometry.plane import sample
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.tools.hob.design import Hob
from GearToolsWB.sheets import picture as paint
from GearToolsWB.sheets.parts.wheel import REFERENCE
from GearToolsWB.sheets.picture import Picture, Style
from GearToolsWB.sheets.profiles import Profiles
from GearToolsWB.sheets.tools import gashed
from GearToolsWB.sheets.views import View


def tooth_picture(hob: Hob) -> Picture:
    """The worm's axial section, on which the cutting edges lie."""
    tooth = 1j * sample(hob.gashing.teeth.profile, hob.module / 300).conjugate()
    thread = np.concatenate([tooth + number * hob.thread.axial_pitch for number in range(-4, 5)])
    picture = Picture()
    picture.draw(np.append(thread, [thread[-1].real, thread[0].real]), paint.TOOL)
    line = np.array([thread[0].real, thread[-1].real]) + 0.5j * hob.thread.reference_diameter
    picture.draw(line, REFERENCE, translate("Reference"))
    picture.frame(
        np.append(tooth - 0.7 * hob.thread.axial_pitch, tooth + 0.7 * hob.thread.axial_pitch),
        hob.module / 2,
    )
    return picture


def end_picture(hob: Hob) -> Picture:
    picture = gashed.end_picture(hob.gashing.teeth, hob.body.arbor.hole)
    picture.arc(0j, hob.body.hub_diameter / 2, Style(paint.TOOL.stroke))
    picture.arc(0j, hob.thread.reference_diameter / 2, REFERENCE, translate("Reference"))
    return picture


VIEWS = (View("Tooth, axial section", tooth_picture), View("End view", end_picture))


def profiles(hob: Hob) -> Profiles:
    return [(Text("Tooth, axial section"), {"tooth": hob.gashing.teeth.profile})]
