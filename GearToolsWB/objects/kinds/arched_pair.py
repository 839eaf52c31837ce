"""A meshing pair of arched wheels."""

from __future__ import annotations

from typing import Any

from GearToolsWB.core.parts.arched.pair import ArchedPair
from GearToolsWB.core.parts.cylindrical.pair_spec import PINION, WHEEL
from GearToolsWB.objects.kind import GEARS, Kind
from GearToolsWB.objects.kinds import arched_wheel
from GearToolsWB.objects.kinds.pair import WITH_BACKLASH, make_with_wheels
from GearToolsWB.objects.kinds.wheel import THIN_FOR_BACKLASH
from GearToolsWB.objects.properties import Feature
from GearToolsWB.shapes.parts.pair import mesh_lines
from GearToolsWB.sheets.drawing.parts.pair import DRAFTING
from GearToolsWB.sheets.parts.arched_pair import VIEWS
from GearToolsWB.sheets.parts.pair import profiles


class ArchedPairKind(Kind):
    name = "ArchedPair"
    title = "Arched Pair"
    help = "Model two arched wheels in mesh, with their gap along the face and their contact"
    order = GEARS + 35
    design = ArchedPair
    shape = staticmethod(mesh_lines)
    views = VIEWS
    profiles = staticmethod(profiles)
    drafting = DRAFTING
    actions = (THIN_FOR_BACKLASH,)
    page = "arched"
    leading = ("module", "pinion_teeth", "wheel_teeth", "method", "head_radius")
    companions = (PINION, WHEEL)
    panel_start = WITH_BACKLASH


KIND = ArchedPairKind()


def make_arched_pair(doc: Any, **keywords: Any) -> tuple[Feature, Feature, Feature]:
    """Add a computed arched pair, its pinion and its wheel to `doc`, and return the three.

    A wheel's blank may be given here too, as `pinion_bore`, `wheel_top_hub_length` and so on.
    """
    return make_with_wheels(KIND, arched_wheel.KIND, doc, keywords)
