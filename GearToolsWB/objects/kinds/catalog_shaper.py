"""A shaper cutter that is already in the tool crib."""

from __future__ import annotations

from typing import Any

from GearToolsWB.core.tools.shaper.catalog import CatalogShaper
from GearToolsWB.objects.kind import TOOL_COLOR, TOOLS, Kind
from GearToolsWB.objects.making import make
from GearToolsWB.objects.properties import Feature
from GearToolsWB.shapes.naming import NamedShape
from GearToolsWB.shapes.tools.shaper import shaper_shape
from GearToolsWB.sheets.tools.shaper import CUTTER_VIEWS


class CatalogShaperKind(Kind):
    name = "CatalogShaper"
    title = "Catalog Shaper Cutter"
    help = "Enter a shaper cutter from its catalog figures, to try it on any wheel"
    order = TOOLS + 11
    design = CatalogShaper
    page = "shaper"
    views = CUTTER_VIEWS
    leading = ("module", "teeth", "pressure_angle", "helix_angle", "tip_diameter", "new_shift")
    color = TOOL_COLOR

    def shape(self, design: CatalogShaper) -> NamedShape:
        return shaper_shape(design)


KIND = CatalogShaperKind()


def make_catalog_shaper(doc: Any, **keywords: Any) -> Feature:
    """Add to `doc` a computed shaper cutter that follows no wheel."""
    return make(KIND, doc, keywords)
