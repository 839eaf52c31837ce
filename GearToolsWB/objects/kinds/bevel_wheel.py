"""One wheel of a bevel pair."""

from __future__ import annotations

from types import MappingProxyType
from typing import Any

from GearToolsWB.core.parts.bevel.wheel import BevelWheel
from GearToolsWB.core.parts.cylindrical.pair_spec import WHEEL
from GearToolsWB.core.standards.involute_splines import ISO_FLAT
from GearToolsWB.objects.kind import GEARS, Kind, own_pair
from GearToolsWB.objects.making import make
from GearToolsWB.objects.properties import Feature
from GearToolsWB.shapes.parts.bevel import bevel_wheel_shape
from GearToolsWB.sheets.drawing.parts.bevel import WHEEL_DRAFTING
from GearToolsWB.sheets.parts.bevel import WHEEL_VIEWS


class BevelWheelKind(Kind):
    name = "BevelWheel"
    title = "Bevel Wheel"
    help = "One wheel of a bevel pair, with its own bore and hub"
    order = GEARS + 41
    design = BevelWheel
    former_values = MappingProxyType({"spline_standard": ISO_FLAT})
    set_by_pair = frozenset({"role"})
    page = "bevel"
    links = (own_pair("BevelPair", required=True),)
    shape = staticmethod(bevel_wheel_shape)
    views = WHEEL_VIEWS
    drafting = WHEEL_DRAFTING
    leading = ("mounting_distance", "bore")
    has_command = False

    def finish(self, feature: Feature, design: BevelWheel) -> None:
        from FreeCAD import Placement, Rotation, Vector

        pair, role = design.pair, design.spec.role
        swing = Rotation(Vector(0, 1, 0), -pair.spec.shaft_angle * (role == WHEEL))
        turn = Rotation(Vector(0, 0, 1), pair.turn_of(role) % 360)
        on_axis = Placement(Vector(0, 0, -design.blank.mounting_distance), turn)
        placement = feature.Pair.Placement.multiply(Placement(Vector(), swing)).multiply(on_axis)
        if feature.Placement != placement:
            feature.Placement = placement


KIND = BevelWheelKind()


def make_bevel_wheel(doc: Any, pair: Feature = None, **keywords: Any) -> Feature:
    """Add the pinion or the wheel of a bevel `pair` again, as after deleting it."""
    return make(KIND, doc, {"pair": pair, **keywords})
