"""A wheel with circular-arc teeth, alone or as one of a pair."""

from __future__ import annotations

from collections.abc import Mapping
from types import MappingProxyType
from typing import Any

from GearToolsWB.core.model.design import Design
from GearToolsWB.core.model.parameters import parameters_of
from GearToolsWB.core.parts.arched.pair import ArchedPair, paired_arched_wheel
from GearToolsWB.core.parts.arched.spec import ArchedSystem, ArchedWheelSpec
from GearToolsWB.core.parts.arched.wheel import ArchedWheel, design_arched_wheel
from GearToolsWB.core.standards.involute_splines import ISO_FLAT
from GearToolsWB.objects import pinning
from GearToolsWB.objects.kind import GEARS, Kind, linked_design, own_pair
from GearToolsWB.objects.kinds import wheel
from GearToolsWB.objects.making import make
from GearToolsWB.objects.properties import Feature
from GearToolsWB.shapes.parts.arched_wheel import arched_wheel_shape
from GearToolsWB.sheets.drawing.parts.arched_wheel import DRAFTING
from GearToolsWB.sheets.parts.arched_wheel import VIEWS, profiles

_PAIR = own_pair("ArchedPair")
SET_BY_PAIR = wheel.SET_BY_PAIR.union(parameters_of(ArchedSystem)).intersection(
    parameters_of(ArchedWheelSpec)
)


class ArchedWheelKind(Kind):
    name = "ArchedWheel"
    title = "Arched Wheel"
    help = "Model a wheel with circular-arc teeth, as a face cutter head leaves them"
    order = GEARS + 30
    design = ArchedWheel
    links = (_PAIR,)
    shape = staticmethod(arched_wheel_shape)
    views = VIEWS
    profiles = staticmethod(profiles)
    drafting = DRAFTING
    page = "arched"
    leading = ("module", "teeth", "profile_shift", "face_width")
    fits_body = True
    former_values = MappingProxyType({"spline_standard": ISO_FLAT})
    set_by_pair = SET_BY_PAIR
    own_inputs = ("Role",)

    def design_from(self, spec: Any, links: Mapping[str, Design | None]) -> Design:
        return design_arched_wheel(spec)

    def read(self, feature: Feature) -> Design:
        pair = linked_design(_PAIR, feature.Pair)
        values = pinning.stated_values(feature, self.parameters)
        if not isinstance(pair, ArchedPair):
            return design_arched_wheel(ArchedWheelSpec(**values))
        return paired_arched_wheel(pair, feature.Role, **values)

    def governed(self, feature: Feature) -> frozenset[str]:
        return frozenset() if feature.Pair is None else SET_BY_PAIR

    def add_properties(self, feature: Feature) -> None:
        wheel.KIND.add_properties(feature)

    def finish(self, feature: Feature, design: Any) -> None:
        wheel.KIND.finish(feature, design)


KIND = ArchedWheelKind()


def make_arched_wheel(doc: Any, **keywords: Any) -> Feature:
    """Add a computed arched wheel to `doc`; with `body`, as a feature of that PartDesign Body."""
    # A plain wheel's keywords that arched teeth lack may be given where they ask for nothing.
    plain = wheel.KIND.parameters
    unused = {name for name in plain.keys() - KIND.parameters.keys() if not plain[name].automatic}
    given = {
        name: value
        for name, value in keywords.items()
        if name not in unused or value != plain[name].default
    }
    return make(KIND, doc, given)
