"""The hob that cuts a wheel."""

from __future__ import annotations

from typing import Any

from GearToolsWB.core.tools.hob.design import Hob
from GearToolsWB.objects.kind import TOOL_COLOR, TOOLS, Kind, cut_wheel
from GearToolsWB.objects.making import make
from GearToolsWB.objects.properties import Feature
from GearToolsWB.shapes.naming import NamedShape
from GearToolsWB.shapes.tools.hob import hob_shape
from GearToolsWB.sheets.tools.hob import VIEWS


class HobKind(Kind):
    name = "Hob"
    title = "Hob"
    help = "Design the hob that cuts the selected wheel"
    order = TOOLS
    design = Hob
    links = (cut_wheel("Wheel"),)
    views = VIEWS
    color = TOOL_COLOR

    def shape(self, design: Hob) -> NamedShape:
        return hob_shape(design)


KIND = HobKind()


def make_hob(doc: Any, wheel: Feature = None, **keywords: Any) -> Feature:
    """Add to `doc` the computed hob for `wheel`, which it then follows."""
    return make(KIND, doc, {"wheel": wheel, **keywords})
