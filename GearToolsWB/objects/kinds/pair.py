"""A meshing pair, with its two wheels."""

from __future__ import annotations

from types import MappingProxyType
from typing import Any

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.parts.cylindrical.pair import Pair
from GearToolsWB.core.parts.cylindrical.pair_spec import PINION, WHEEL
from GearToolsWB.core.parts.cylindrical.shift_plane import equal_sliding
from GearToolsWB.core.standards.thickness_fits import USUAL_FIT
from GearToolsWB.objects import making
from GearToolsWB.objects.kind import GEARS, Action, Kind
from GearToolsWB.objects.kinds import wheel
from GearToolsWB.objects.properties import Feature
from GearToolsWB.shapes.parts.pair import mesh_lines
from GearToolsWB.sheets.drawing.parts.pair import DRAFTING
from GearToolsWB.sheets.parts.pair import VIEWS, profiles

WITH_BACKLASH = MappingProxyType({"thickness_fit": USUAL_FIT})


class PairKind(Kind):
    name = "Pair"
    title = "Pair"
    help = "Model two wheels in mesh, external or internal"
    order = GEARS + 10
    design = Pair
    shape = staticmethod(mesh_lines)
    views = VIEWS
    profiles = staticmethod(profiles)
    drafting = DRAFTING
    actions = (
        Action(
            "Split for equal sliding",
            "Share the shift sum so that both roots have the same specific sliding.",
            equal_sliding,
        ),
        wheel.THIN_FOR_BACKLASH,
    )
    leading = (
        "module",
        "pinion_teeth",
        "wheel_teeth",
        "pressure_angle",
        "pinion_shift",
        "wheel_shift",
        "thickness_fit",
    )
    companions = (PINION, WHEEL)
    panel_start = WITH_BACKLASH


KIND = PairKind()


def make_pair(doc: Any, **keywords: Any) -> tuple[Feature, Feature, Feature]:
    """Add a computed pair, its pinion and its wheel to `doc`, and return the three.

    A wheel's blank may be given here too, as `pinion_bore`, `wheel_top_hub_length` and so on.
    """
    return make_with_wheels(KIND, wheel.KIND, doc, keywords)


def make_with_wheels(
    kind: Kind,
    wheel_kind: Kind,
    doc: Any,
    keywords: dict[str, Any],
    prefix: str = "",
) -> tuple[Feature, Feature, Feature]:
    """For any kind of pair whose two wheels link to it; `prefix` starts their names."""
    label = keywords.pop("label", None)
    own = [name for name in wheel_kind.parameters if name not in wheel_kind.set_by_pair]
    blanks = {
        role: {name: keywords.pop(f"{role}_{name}", None) for name in own}
        for role in (PINION, WHEEL)
    }
    values = making.checked_values(kind, keywords)
    kind.design_from(kind.design.spec_type(**values), {})
    with making.all_or_nothing(doc):
        pair = making.add(kind, doc, values, {}, label)
        first, second = (
            _add_member(pair, wheel_kind, role, blanks[role], prefix + role.title())
            for role in blanks
        )
        # Only now: the tree may be redrawn during a recompute, and must find both wheels.
        making.compute(pair, first, second)
        return pair, first, second


def _add_member(pair: Feature, kind: Kind, role: str, given: dict[str, Any], name: str) -> Feature:
    try:
        blank = making.checked_values(kind, given)
        member = making.add(kind, pair.Document, blank, {"pair": pair}, name=name)
        member.Role = role
        kind.read(member)
    except DesignError as error:
        raise DesignError(
            error.finding.code, f"{role}_{error.parameter}", error.finding.text
        ) from None
    return member
