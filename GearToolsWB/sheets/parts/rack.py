"""The picture of a rack's teeth."""

from __future__ import annotations

import numpy as np

from GearToolsWB.core.geometry.plane import sample
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.parts.cylindrical.rack import Rack
from GearToolsWB.sheets import picture as paint
from GearToolsWB.sheets.parts.wheel import REFERENCE
from GearToolsWB.sheets.picture import Picture
from GearToolsWB.sheets.profiles import Profiles
from GearToolsWB.sheets.views import View


def tooth_picture(rack: Rack) -> Picture:
    tooth, pitch = sample(rack.tooth, rack.module / 300), rack.transverse_pitch
    teeth = np.concatenate([tooth + number * pitch for number in range(-4, 5)])
    picture = Picture()
    picture.draw(np.append(teeth, teeth[[-1, 0]].real - 1j * rack.height), paint.WHEEL)
    picture.draw(teeth[[0, -1]].real, REFERENCE, translate("Datum line"))
    picture.frame(np.append(tooth - 0.7 * pitch, tooth + 0.7 * pitch), rack.module / 2)
    return picture


VIEWS = (View("Tooth", tooth_picture),)


def profiles(rack: Rack) -> Profiles:
    whole, tooth = {"rack": rack.outline}, {"tooth": rack.tooth}
    return [(Text("Whole section"), whole), (Text("One tooth"), tooth)]
