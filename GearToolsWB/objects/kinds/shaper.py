"""The shaper cutter that cuts a wheel."""

from __future__ import annotations

from typing import Any

from GearToolsWB.core.cutting.machines.shaping import Shaping
from GearToolsWB.core.model.design import Design
from GearToolsWB.core.tools.shaper.design import Shaper
from GearToolsWB.objects.kind import TOOL_COLOR, TOOLS, Kind, cut_wheel
from GearToolsWB.objects.making import make
from GearToolsWB.objects.properties import Feature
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
    leading = ("purpose", "body", "nominal_diameter", "teeth", "new_shift", "worn_shift", "regrind")
    color = TOOL_COLOR

    def is_usual_for(self, wheel: Design) -> bool:
        return True


KIND = ShaperKind()


def make_shaper(doc: Any, wheel: Feature = None, **keywords: Any) -> Feature:
    """Add to `doc` the computed shaper cutter for `wheel`, which it then follows."""
    return make(KIND, doc, {"wheel": wheel, **keywords})
