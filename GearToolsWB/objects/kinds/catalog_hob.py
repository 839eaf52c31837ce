"""A hob that the shop owns, entered from its catalog figures."""

from __future__ import annotations

from GearToolsWB.core.tools.hob.catalog import CatalogHob
from GearToolsWB.objects.kind import TOOLS
from GearToolsWB.objects.kinds.hob import HobKind
from GearToolsWB.objects.making import maker


class CatalogHobKind(HobKind):
    name = "CatalogHob"
    title = "Catalog Hob"
    help = "Enter a hob from its catalog figures, to try it on any wheel"
    page = "hob"
    order = TOOLS + 80
    design = CatalogHob
    links = ()  # type: ignore[assignment]
    leading = (
        "module", "diametral_pitch", "pressure_angle", "starts", "hand", "tip_diameter", "gashes",
        "cutting_length", "bore_diameter",
    )  # fmt: skip


KIND = CatalogHobKind()
make_catalog_hob = maker(KIND)
