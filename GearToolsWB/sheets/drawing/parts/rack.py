"""A rack: side and end views, a plan if it is helical, and its normal profile."""

from __future__ import annotations

from functools import partial

import numpy as np

from GearToolsWB.core.geometry.plane import sample
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.parts.cylindrical.rack import Rack
from GearToolsWB.core.tools.hob.worm import Worm
from GearToolsWB.sheets.drawing import gears
from GearToolsWB.sheets.drawing.callouts import degrees, size
from GearToolsWB.sheets.drawing.design import Drafting, Drawing
from GearToolsWB.sheets.drawing.paper import THIN, Paper, in_line
from GearToolsWB.sheets.drawing.racks import rack_detail
from GearToolsWB.sheets.drawing.subject import Subject
from GearToolsWB.sheets.drawing.tables import rows_of
from GearToolsWB.sheets.drawing.view import BELOW, LEFT, RIGHT, View

# A longer rack is drawn broken, with this many teeth.
_MOST_TEETH = 12


def _drawn_length(rack: Rack) -> float:
    return min(rack.spec.teeth, _MOST_TEETH) * rack.transverse_pitch


def _side_view(rack: Rack, scale: float) -> View:
    """The face nearest to the viewer, who looks from +Z."""
    view, length, pitch = View(scale), _drawn_length(rack), rack.transverse_pitch
    root, back, tip = -1j * rack.dedendum, -1j * rack.height, 1j * rack.addendum
    middles = np.arange(pitch / 2, length, pitch)
    teeth = (middles[:, None] + sample(rack.tooth, view.tolerance)).ravel()
    outline = [back, root, *teeth, length + root, length + back]
    view.outline(outline)
    if rack.slant:
        view.hatch(outline)
    if rack.spec.teeth > _MOST_TEETH:
        view.break_line(length / 2 + back, length / 2 + tip)
    view.center_line(0j, complex(length))
    view.length(back, length + back, size(rack.length), BELOW)
    view.length(back, 0j, size(rack.height), LEFT)
    return view


def _end_view(rack: Rack, scale: float) -> View:
    view, width = View(scale), rack.face_width
    root, back, tip = -1j * rack.dedendum, -1j * rack.height, 1j * rack.addendum
    cut = rack.spec.end_chamfer
    across = np.array([-1j * cut, cut, width - cut, width - 1j * cut])
    view.outline([back, *(across + tip), width + back])
    view.line(across + root)
    view.center_line(0j, complex(width))
    view.length(back, width + back, size(width), BELOW)
    view.length(width + back, width + tip, f"{size(rack.overall_height)} h11", RIGHT)
    return view


def _plan(rack: Rack, scale: float) -> View:
    """Seen from the teeth, with +Z downward. Three thin lines give their direction."""
    view, length = View(scale), _drawn_length(rack)
    heights = np.linspace(0, rack.face_width, 2 + rack.spec.herringbone)
    line = np.array([complex(-rack.offset_at(height), height) for height in heights])
    along = complex(line[-1])
    view.outline([*line, *(line[::-1] + length)])
    for step in (1, 2, 3):
        view.line(line + step * min(rack.transverse_pitch, length / 4), THIN)
    if rack.spec.teeth > _MOST_TEETH:
        view.break_line(complex(length / 2), length / 2 + along)
    angle, reach = rack.spec.helix_angle, abs(line[1]) * scale + 8
    view.angle(0j, 90, 90 - angle, degrees(abs(angle)), reach)
    return view


def _views(rack: Rack, scale: float) -> list[Paper]:
    views = [in_line(_side_view(rack, scale), _end_view(rack, scale))]
    return (
        [*views, _plan(rack, scale).titled(translate("Seen from the teeth"))]
        if rack.slant
        else views
    )


def _describe(rack: Rack, drawing: Drawing) -> Subject:
    profile = Worm(
        rack.module, rack.pressure_angle, 0, 4 * rack.dedendum, rack.tooth_thickness,
        rack.addendum, rack.dedendum, involute=False,
    )  # fmt: skip
    rows = [
        *gears.size_rows(rack),
        *gears.helix_rows(rack),
        *gears.rack_rows(rack),
        *rows_of(rack, "transverse_pitch", "tooth_thickness", "addendum"),
        *gears.chamfer_rows(rack),
    ]
    title = Text("Rack m{module}, z{teeth}", module=size(rack.module, 4), teeth=rack.spec.teeth)
    return Subject(
        title.translated(),
        max(_drawn_length(rack), rack.face_width, rack.overall_height),
        2 / rack.module,
        partial(_views, rack),
        [
            rack_detail(
                profile, 0.0, rack.root_radius_factor * rack.module, translate("Normal section")
            )
        ],
        rows,
        [translate("Both ends lie in the middle of a space, so that racks butt together.")],
    )


DRAFTING = Drafting(_describe)
