"""A shaper cutter that is already in the tool crib."""

from __future__ import annotations

from types import MappingProxyType

from GearToolsWB.core.cutting.machines.shaping import Shaping
from GearToolsWB.core.tools.shaper.catalog import CatalogShaper
from GearToolsWB.core.tools.shaper.spec import INVOLUTE
from GearToolsWB.objects.kind import TOOL_COLOR, TOOLS, Kind
from GearToolsWB.objects.making import maker
from GearToolsWB.shapes.tools.shaper import shaper_shape
from GearToolsWB.sheets.drawing.tools.shaper import DRAFTING
from GearToolsWB.sheets.tools.shaper import CUTTER_VIEWS, profiles


class CatalogShaperKind(Kind):
    name = "CatalogShaper"
    title = "Catalog Shaper Cutter"
    help = "Enter a shaper cutter from its catalog figures, to try it on any wheel"
    order = TOOLS + 11
    design = CatalogShaper
    page = "shaper"
    shape = staticmethod(shaper_shape)
    views = CUTTER_VIEWS
    profiles = staticmethod(profiles)
    drafting = DRAFTING
    machine = Shaping
    former_values = MappingProxyType({"flank_profile": INVOLUTE})
    leading = ("module", "teeth", "pressure_angle", "helix_angle", "tip_diameter", "new_shift")
    color = TOOL_COLOR


KIND = CatalogShaperKind()
make_catalog_shaper = maker(KIND)
