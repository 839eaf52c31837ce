"""The rack-cutting experiment on a wheel."""

from __future__ import annotations

from GearToolsWB.core.cutting.rack_cut.design import RackCut
from GearToolsWB.objects.kind import PROOF, TRACE_COLOR, Kind, Link
from GearToolsWB.objects.making import maker
from GearToolsWB.shapes.cutting.rack_cut import traces_shape
from GearToolsWB.sheets.cutting.rack_cut import VIEWS


class RackCutKind(Kind):
    name = "RackCut"
    title = "Rack-Cut Profile"
    help = "Roll a rack on the selected wheel's blank and watch its traces form the tooth"
    order = PROOF + 50
    design = RackCut
    links = (Link("wheel", "Wheel", "The wheel whose rack and blank are used.", ("Wheel",)),)
    shape = staticmethod(traces_shape)
    views = VIEWS
    line_color = TRACE_COLOR


KIND = RackCutKind()
make_rack_cut = maker(KIND)
