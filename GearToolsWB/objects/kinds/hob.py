"""The hob that cuts a wheel."""

from __future__ import annotations

from types import MappingProxyType

from GearToolsWB.core.cutting.machines.hobbing import Hobbing
from GearToolsWB.core.model.design import Design
from GearToolsWB.core.tools.hob.design import Hob
from GearToolsWB.core.tools.hob.spec import NO_STOCK
from GearToolsWB.objects.kind import TOOL_COLOR, TOOLS, Kind, cut_wheel
from GearToolsWB.objects.making import maker
from GearToolsWB.shapes.tools.hob import hob_shape
from GearToolsWB.sheets.drawing.tools.hob import DRAFTING
from GearToolsWB.sheets.tools.hob import VIEWS, profiles


class HobKind(Kind):
    name = "Hob"
    title = "Hob"
    help = "Design the hob that cuts the selected wheel"
    order = TOOLS
    design = Hob
    links = (cut_wheel("Wheel"),)
    shape = staticmethod(hob_shape)
    views = VIEWS
    profiles = staticmethod(profiles)
    drafting = DRAFTING
    machine = Hobbing
    former_values = MappingProxyType({"pre_finishing": NO_STOCK})
    color = TOOL_COLOR

    def is_usual_for(self, wheel: Design) -> bool:
        """A herringbone without a groove leaves a hob no room to run out."""
        inputs = wheel.inputs
        return not (inputs["internal"] or (inputs["herringbone"] and not inputs["groove_width"]))


KIND = HobKind()
make_hob = maker(KIND)
