"""The picture of a rack's teeth."""

from __future__ import annotations

import numpy as np

from GearToolsWB.core.geometry.plane import Line, Piece, ends, sample, shifted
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
    pitch = rack.transverse_pitch
    level = 1j * ends(rack.tooth[0])[0].imag
    pieces: list[Piece] = []
    reached = level
    for number in range(rack.spec.teeth):
        tooth = [shifted(piece, (number + 0.5) * pitch) for piece in rack.tooth]
        pieces += [Line(reached, ends(tooth[0])[0]), *tooth]
        reached = ends(tooth[-1])[1]
    back = -1j * rack.height
    corners = [reached, rack.length + level, rack.length + back, back, level]
    pieces += [Line(*side) for side in zip(corners, corners[1:])]
    return [(Text("Whole section"), {"rack": pieces}), (Text("One tooth"), {"tooth": rack.tooth})]
