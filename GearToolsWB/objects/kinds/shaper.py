"""The shaper cutter that cuts a wheel."""

from __future__ import annotations

from types import MappingProxyType

from GearToolsWB.core.cutting.machines.shaping import Shaping
from GearToolsWB.core.model.design import Design
from GearToolsWB.core.tools.shaper.design import Shaper
from GearToolsWB.core.tools.shaper.spec import INVOLUTE
from GearToolsWB.objects.kind import TOOL_COLOR, TOOLS, Kind, cut_wheel
from GearToolsWB.objects.making import maker
from GearToolsWB.shapes.tools.shaper import shaper_shape
from GearToolsWB.sheets.drawing.tools.shaper import DRAFTING
from GearToolsWB.sheets.tools.shaper import VIEWS, profiles


class ShaperKind(Kind):
    name = "Shaper"
    title = "Shaper Cutter"
    help = "Design the shaper cutter that cuts the selected wheel, from new to its last regrind"
    order = TOOLS + 10
    design = Shaper
    links = (cut_wheel("Wheel"),)
    shape = staticmethod(shaper_shape)
    views = VIEWS
    profiles = staticmethod(profiles)
    drafting = DRAFTING
    machine = Shaping
    former_values = MappingProxyType({"flank_profile": INVOLUTE})
    leading = ("purpose", "body", "nominal_diameter", "teeth", "new_shift", "worn_shift", "regrind")
    color = TOOL_COLOR

    def is_usual_for(self, wheel: Design) -> bool:
        return True


KIND = ShaperKind()
make_shaper = maker(KIND)
