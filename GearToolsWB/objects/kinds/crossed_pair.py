"""A pair of helical wheels on crossed axes."""

from __future__ import annotations

from typing import Any

from GearToolsWB.core.parts.cylindrical.crossed import CrossedPair
from GearToolsWB.core.parts.cylindrical.pair_spec import PINION, WHEEL
from GearToolsWB.objects.kind import GEARS, Kind
from GearToolsWB.objects.kinds import wheel
from GearToolsWB.objects.kinds.pair import WITH_BACKLASH, make_with_wheels
from GearToolsWB.objects.properties import Feature
from GearToolsWB.shapes.parts.pair import crossed_lines
from GearToolsWB.sheets.drawing.parts.crossed_pair import DRAFTING
from GearToolsWB.sheets.parts.crossed_pair import VIEWS
from GearToolsWB.sheets.parts.pair import profiles


class CrossedPairKind(Kind):
    name = "CrossedPair"
    title = "Crossed Pair"
    help = "Model two helical wheels in mesh on crossed axes, at any shaft angle"
    order = GEARS + 15
    design = CrossedPair
    shape = staticmethod(crossed_lines)
    views = VIEWS
    profiles = staticmethod(profiles)
    drafting = DRAFTING
    actions = (wheel.THIN_FOR_BACKLASH,)
    leading = (
        "module", "pinion_teeth", "wheel_teeth", "shaft_angle", "pinion_helix_angle",
        "center_distance",
    )  # fmt: skip
    companions = (PINION, WHEEL)
    panel_start = WITH_BACKLASH


KIND = CrossedPairKind()


def make_crossed_pair(doc: Any, **keywords: Any) -> tuple[Feature, Feature, Feature]:
    """Add a computed crossed pair, its pinion and its wheel to `doc`, and return the three.

    A wheel's blank may be given here too, as `pinion_bore`, `wheel_top_hub_length` and so on.
    """
    return make_with_wheels(KIND, wheel.KIND, doc, keywords)
