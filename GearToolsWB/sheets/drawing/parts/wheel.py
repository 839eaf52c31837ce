"""A cylindrical wheel: its section, its bore, its teeth enlarged, and the data table."""

from __future__ import annotations

from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.parts.cylindrical.wheel import Wheel
from GearToolsWB.sheets.drawing import bores, gears
from GearToolsWB.sheets.drawing.callouts import size
from GearToolsWB.sheets.drawing.design import Drafting, Drawing
from GearToolsWB.sheets.drawing.subject import Subject


def _title(wheel: Wheel) -> Text:
    if wheel.spec.internal:
        return Text("Internal wheel m{module}, z{teeth}")
    if not wheel.spec.helix_angle:
        return Text("Spur wheel m{module}, z{teeth}")
    if wheel.spec.herringbone:
        return Text("Herringbone wheel m{module}, z{teeth}")
    return Text("Helical wheel m{module}, z{teeth}")


def _describe(wheel: Wheel, drawing: Drawing) -> Subject:
    return Subject(
        _title(wheel).using(module=size(wheel.module, 4), teeth=wheel.spec.teeth).translated(),
        max(
            wheel.rim_diameter or wheel.tip_diameter,
            wheel.face_width + sum(wheel.blank.hub_lengths),
        ),
        3 / wheel.tooth_depth,
        lambda scale: [gears.wheel_section(wheel, drawing.fits, scale)],
        [
            *bores.bore_detail(wheel.blank.hole, drawing.fits),
            gears.tooth_detail(wheel, translate("Transverse section")),
        ],
        [*gears.wheel_rows(wheel), *bores.spline_rows(wheel.blank.hole)],
    )


DRAFTING = Drafting(_describe)
