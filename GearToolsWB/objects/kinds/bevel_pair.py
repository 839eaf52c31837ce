"""A straight bevel pair, with its two wheels."""

from __future__ import annotations

from typing import Any

from GearToolsWB.core.parts.bevel.pair import BevelPair
from GearToolsWB.core.parts.cylindrical.pair_spec import PINION, WHEEL
from GearToolsWB.objects.kind import GEARS, Kind
from GearToolsWB.objects.kinds import bevel_wheel
from GearToolsWB.objects.kinds.pair import make_with_wheels
from GearToolsWB.objects.properties import Feature
from GearToolsWB.shapes.parts.bevel import pitch_lines
from GearToolsWB.sheets.drawing.parts.bevel import PAIR_DRAFTING
from GearToolsWB.sheets.parts.bevel import PAIR_VIEWS


class BevelPairKind(Kind):
    name = "BevelPair"
    title = "Bevel Pair"
    help = "Model two straight bevel wheels in mesh, at any shaft angle"
    order = GEARS + 40
    design = BevelPair
    page = "bevel"
    shape = staticmethod(pitch_lines)
    views = PAIR_VIEWS
    drafting = PAIR_DRAFTING
    companions = (PINION, WHEEL)


KIND = BevelPairKind()


def make_bevel_pair(doc: Any, **keywords: Any) -> tuple[Feature, Feature, Feature]:
    """Add a computed bevel pair, its pinion and its wheel to `doc`, and return the three.

    A wheel's blank may be given here too, as `pinion_bore`, `wheel_hub_length` and so on.
    """
    return make_with_wheels(KIND, bevel_wheel.KIND, doc, keywords, "Bevel")
