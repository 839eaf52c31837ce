"""A cylindrical wheel: its section, its bore, its teeth enlarged, and the data table."""

from __future__ import annotations

import math

import numpy as np

from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.parts.cylindrical.sector import Sector
from GearToolsWB.core.parts.cylindrical.wheel import Wheel
from GearToolsWB.sheets.drawing import bores, gears
from GearToolsWB.sheets.drawing.callouts import across, degrees, tooth_size
from GearToolsWB.sheets.drawing.design import Drawing, gear_drafting
from GearToolsWB.sheets.drawing.paper import CHAIN
from GearToolsWB.sheets.drawing.scales import scale_for
from GearToolsWB.sheets.drawing.subject import Subject
from GearToolsWB.sheets.drawing.view import View


def _title(wheel: Wheel) -> Text:
    if wheel.spec.internal:
        return Text("Internal wheel {size}, z{teeth}")
    if not wheel.spec.helix_angle:
        return Text("Spur wheel {size}, z{teeth}")
    if wheel.spec.herringbone:
        return Text("Herringbone wheel {size}, z{teeth}")
    return Text("Helical wheel {size}, z{teeth}")


def _sector_view(wheel: Wheel, sector: Sector) -> View:
    """From +Z, with +X upward as in the other views."""
    view = View(scale_for(wheel.rim_diameter or wheel.tip_diameter, 110))
    for outline in wheel.contours().values():
        view.line(1j * outline.points(view.tolerance))
    first, last = (90 + math.degrees(angle) for angle in sector.sides)
    arc = np.exp(1j * np.radians(np.linspace(first, last, 91)))
    view.line(arc * wheel.reference_diameter / 2, CHAIN)
    view.center_cross(wheel.boss_diameter or 4 / view.scale)
    reach = view.scale * (wheel.rim_diameter or wheel.tip_diameter) / 2 + 8
    view.angle(0j, first, last, degrees(last - first), reach)
    if boss := wheel.boss_diameter:
        view.leader(-arc[45] * boss / 2, across(boss), (first + last) / 2 + 150)
    return view.titled(Text("Sector of {count} teeth", count=sector.teeth).translated())


def _describe(wheel: Wheel, drawing: Drawing) -> Subject:
    return Subject(
        _title(wheel)
        .using(size=tooth_size(wheel.spec, wheel.module), teeth=wheel.spec.teeth)
        .translated(),
        max(
            wheel.rim_diameter or wheel.tip_diameter,
            wheel.face_width + sum(wheel.blank.hub_lengths),
        ),
        3 / wheel.tooth_depth,
        lambda scale: [gears.wheel_section(wheel, drawing, scale)],
        [
            *(_sector_view(wheel, sector) for sector in filter(None, [wheel.sector])),
            *bores.bore_detail(wheel.blank.hole, drawing.fits),
            gears.tooth_detail(wheel, translate("Transverse section")),
        ],
        [*gears.wheel_rows(wheel), *bores.spline_rows(wheel.blank.bore)],
        [translate("The section shows the whole blank. Part the sector off in mid-space.")]
        * bool(wheel.sector),
    )


DRAFTING = gear_drafting(_describe)
