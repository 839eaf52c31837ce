"""Pictures of a face cutter head."""

from __future__ import annotations

import numpy as np

from GearToolsWB.core.geometry.plane import ends, sample
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.tools.cutter_head.design import CutterHead
from GearToolsWB.sheets import picture as paint
from GearToolsWB.sheets.parts.wheel import REFERENCE
from GearToolsWB.sheets.picture import Picture, Style
from GearToolsWB.sheets.profiles import Profiles
from GearToolsWB.sheets.tools.head_program import has_program, motion_table
from GearToolsWB.sheets.views import View

_HEEL = Style(paint.TOOL.stroke, width=0.8, dashes=paint.DASHED)


def blade_picture(head: CutterHead) -> Picture:
    """The rake face, with the head's axis far to the left."""
    picture, tolerance = Picture(), head.setting.module / 300
    picture.draw(sample(head.body.axial_section(), tolerance), paint.TOOL)
    edge = sample(head.setting.profile, tolerance)
    picture.draw(edge + 1j * head.blading.relief_drop, _HEEL, translate("Heel"))
    reach = head.setting.blade_width * np.array([-0.9, 0.9])
    level = 1j * (head.wheel.reference_diameter / 2 - head.setting.axis_distance)
    picture.draw(head.setting.head_radius + reach + level, REFERENCE, translate("Reference"))
    middle = head.setting.head_radius + 1j * np.array([-0.1, 1.1]) * head.blading.blade_height
    picture.draw(middle, Style(paint.GRAY, dashes=paint.CHAIN), translate("Head radius"))
    picture.frame([*middle, *(head.setting.head_radius + reach)])
    return picture


def face_picture(head: CutterHead) -> Picture:
    """Seen from the blades' side."""
    picture = Picture()
    picture.arc(0j, head.body.body_diameter / 2, paint.TOOL)
    picture.draw(head.body.hole.outline.points(head.body.body_diameter / 2000), paint.HOLE)
    picture.arc(0j, head.setting.head_radius, REFERENCE, translate("Head radius"))
    inner, outer = ends(head.setting.profile[0])[0], ends(head.setting.profile[-1])[1]
    steps = np.linspace(0, 1, 7)
    blade = np.concatenate(
        [
            head.blading.relieved(np.asarray(at), steps[::way])
            for at, way in ((inner, 1), (outer, -1))
        ]
    )
    for motion in head.blading.blade_motions():
        placed = blade @ motion[:3, :3].T + motion[:3, 3]
        picture.draw(placed[:, 0] - 1j * placed[:, 1], Style(paint.INK, paint.ORANGE, 0.7))
    return picture


VIEWS = (
    View("Blade", blade_picture),
    View("Face view", face_picture),
    View("Motion of the blank", motion_table, when=has_program),
)


def profiles(head: CutterHead) -> Profiles:
    return [
        (Text("Blade"), {"blade": head.setting.profile}),
        (Text("Axial section"), {"head": head.body.axial_section()}),
    ]
