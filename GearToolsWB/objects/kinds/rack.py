"""A spur or helical rack."""

from __future__ import annotations

from typing import Any

from GearToolsWB.core.parts.cylindrical.rack import Rack
from GearToolsWB.objects.kind import GEARS, Kind
from GearToolsWB.objects.making import make
from GearToolsWB.objects.properties import Feature
from GearToolsWB.shapes.parts.rack import rack_shape
from GearToolsWB.sheets.drawing.parts.rack import DRAFTING
from GearToolsWB.sheets.parts.rack import VIEWS, profiles


class RackKind(Kind):
    name = "Rack"
    title = "Rack"
    help = "Model a spur or helical rack"
    order = GEARS + 20
    design = Rack
    shape = staticmethod(rack_shape)
    views = VIEWS
    profiles = staticmethod(profiles)
    drafting = DRAFTING
    leading = ("module", "teeth", "pressure_angle")
    fits_body = True


KIND = RackKind()


def make_rack(doc: Any, **keywords: Any) -> Feature:
    """Add a computed rack to `doc`; with `body`, as a feature of that PartDesign Body."""
    return make(KIND, doc, keywords)
