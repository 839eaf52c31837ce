"""A straight bevel pair, with its two wheels."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from GearToolsWB.core.findings import DesignError
from GearToolsWB.core.gears.bevel_pair import BevelPair
from GearToolsWB.core.gears.pair_spec import PINION, WHEEL
from GearToolsWB.objects import making
from GearToolsWB.objects.kind import GEARS, Kind
from GearToolsWB.objects.kinds import bevel_wheel
from GearToolsWB.objects.properties import Feature
from GearToolsWB.shapes.bevel import pitch_lines
from GearToolsWB.sheets.bevel import PAIR_VIEWS

if TYPE_CHECKING:
    import Part


class BevelPairKind(Kind):
    name = "BevelPair"
    title = "Bevel pair"
    help = "Model two straight bevel wheels in mesh, at any shaft angle"
    order = GEARS + 40
    design = BevelPair
    views = PAIR_VIEWS
    companions = (PINION, WHEEL)

    def shape(self, design: BevelPair) -> Part.Shape:
        return pitch_lines(design)


KIND = BevelPairKind()
_BLANK = [name for name in bevel_wheel.KIND.parameters if name != "role"]


def make_bevel_pair(doc: Any, **keywords: Any) -> tuple[Feature, Feature, Feature]:
    """Add a computed bevel pair, its pinion and its wheel to `doc`, and return the three.

    A wheel's blank may be given here too, as `pinion_bore`, `wheel_hub_length` and so on.
    """
    blanks = {
        role: {name: keywords.pop(f"{role}_{name}", None) for name in _BLANK}
        for role in (PINION, WHEEL)
    }
    with making.all_or_nothing(doc):
        pair = making.make(KIND, doc, keywords)
        return pair, _add_member(pair, PINION, blanks), _add_member(pair, WHEEL, blanks)


def _add_member(pair: Feature, role: str, blanks: dict[str, dict[str, Any]]) -> Feature:
    kind = bevel_wheel.KIND
    try:
        values = making.checked_values(kind, {**blanks[role], "role": role})
        member = making.add(
            kind, pair.Document, values, {"pair": pair}, name=f"Bevel{role.title()}"
        )
        kind.read(member)
    except DesignError as error:
        raise DesignError(
            error.finding.code, f"{role}_{error.parameter}", error.finding.text
        ) from None
    making.compute(pair, member)
    return member
