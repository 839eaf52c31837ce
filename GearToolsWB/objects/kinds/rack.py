"""A spur or helical rack."""

from __future__ import annotations

from typing import Any

from GearToolsWB.core.parts.cylindrical.rack import Rack
from GearToolsWB.objects.kind import GEARS, Kind
from GearToolsWB.objects.making import make
from GearToolsWB.objects.properties import Feature
from GearToolsWB.shapes.naming import NamedShape
from GearToolsWB.shapes.parts.rack import rack_shape
from GearToolsWB.sheets.parts.rack import VIEWS


class RackKind(Kind):
    name = "Rack"
    title = "Rack"
    help = "Model a spur or helical rack"
    order = GEARS + 20
    design = Rack
    views = VIEWS
    leading = ("module", "teeth", "pressure_angle")
    fits_body = True

    def shape(self, design: Rack) -> NamedShape:
        return rack_shape(design)


KIND = RackKind()


def make_rack(doc: Any, **keywords: Any) -> Feature:
    """Add a computed rack to `doc`; with `body`, as a feature of that PartDesign Body."""
    return make(KIND, doc, keywords)
