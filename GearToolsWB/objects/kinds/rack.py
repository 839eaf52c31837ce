"""A spur, helical or herringbone rack."""

from __future__ import annotations

from GearToolsWB.core.parts.cylindrical.rack import Rack
from GearToolsWB.objects.kind import GEARS, Kind
from GearToolsWB.objects.making import maker
from GearToolsWB.shapes.parts.rack import rack_shape
from GearToolsWB.sheets.drawing.parts.rack import DRAFTING
from GearToolsWB.sheets.parts.rack import VIEWS, profiles


class RackKind(Kind):
    name = "Rack"
    title = "Rack"
    help = "Model a spur, helical or herringbone rack"
    order = GEARS + 20
    design = Rack
    shape = staticmethod(rack_shape)
    views = VIEWS
    profiles = staticmethod(profiles)
    drafting = DRAFTING
    leading = ("module", "teeth", "pressure_angle")
    fits_body = True


KIND = RackKind()
make_rack = maker(KIND)
