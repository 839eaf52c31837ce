"""A cylindrical wheel, alone or as one of a pair."""

from __future__ import annotations

from collections.abc import Mapping
from types import MappingProxyType
from typing import Any

from GearToolsWB.core.model.design import Design
from GearToolsWB.core.model.parameters import parameters_of
from GearToolsWB.core.parts.cylindrical.crossed import AnyPair, CrossedPair
from GearToolsWB.core.parts.cylindrical.mating import MateSpec
from GearToolsWB.core.parts.cylindrical.pair import Pair
from GearToolsWB.core.parts.cylindrical.pair_spec import PINION, WHEEL
from GearToolsWB.core.parts.cylindrical.wheel import Wheel, WheelSpec, design_wheel, paired_wheel
from GearToolsWB.core.parts.inspection.advice import take_suggested_allowance
from GearToolsWB.core.parts.inspection.spec import ToleranceSpec
from GearToolsWB.core.parts.involute.spec import TeethSpec
from GearToolsWB.core.standards.involute_splines import ISO_FLAT
from GearToolsWB.objects import pinning
from GearToolsWB.objects.kind import GEARS, Action, Kind, design_of, linked_design, own_pair
from GearToolsWB.objects.making import maker
from GearToolsWB.objects.properties import Feature, set_status
from GearToolsWB.objects.proxy import GROUP
from GearToolsWB.shapes.parts.wheel import wheel_shape
from GearToolsWB.sheets.drawing.parts.wheel import DRAFTING
from GearToolsWB.sheets.parts import inspection
from GearToolsWB.sheets.parts.wheel import VIEWS, profiles

_PAIR = own_pair("Pair", "CrossedPair")
SET_BY_PAIR = frozenset().union(*map(parameters_of, (TeethSpec, ToleranceSpec, MateSpec)))
THIN_FOR_BACKLASH = Action(
    "Thin for usual backlash",
    "Set the thickness allowance to the suggested one, a rule of thumb for industrial drives.",
    take_suggested_allowance,
    sets="thickness_allowance",
)


class WheelKind(Kind):
    name = "Wheel"
    title = "Wheel"
    help = "Model a spur, helical, herringbone or internal wheel as it is really cut"
    order = GEARS
    design = Wheel
    links = (_PAIR,)
    shape = staticmethod(wheel_shape)
    views = (*VIEWS, *inspection.VIEWS)
    profiles = staticmethod(profiles)
    drafting = DRAFTING
    actions = (THIN_FOR_BACKLASH,)
    leading = (
        "module", "teeth", "pressure_angle", "profile_shift", "helix_angle", "face_width",
        "tip_diameter", "bore", "bore_diameter", "spline",
    )  # fmt: skip
    fits_body = True
    former_values = MappingProxyType({"spline_standard": ISO_FLAT})
    set_by_pair = SET_BY_PAIR
    own_inputs = ("Role",)

    def design_from(self, spec: Any, links: Mapping[str, Design | None]) -> Design:
        return design_wheel(spec)

    def read(self, feature: Feature) -> Design:
        pair = linked_design(_PAIR, feature.Pair)
        values = pinning.stated_values(feature, self.parameters)
        if not isinstance(pair, (Pair, CrossedPair)):
            return design_wheel(WheelSpec(**values))
        return paired_wheel(pair, feature.Role, **values)

    def governed(self, feature: Feature) -> frozenset[str]:
        return frozenset() if feature.Pair is None else SET_BY_PAIR

    def add_properties(self, feature: Feature) -> None:
        if "Role" not in feature.PropertiesList:
            feature.addProperty("App::PropertyEnumeration", "Role", GROUP, "Its place in the pair.")
            feature.Role = [PINION, WHEEL]

    def finish(self, feature: Feature, design: Wheel) -> None:
        set_status(feature, "Role", hidden=feature.Pair is None)
        if feature.Pair is not None:
            place_in_pair(feature, design_of(feature.Pair))


def place_in_pair(feature: Feature, pair: AnyPair) -> None:
    import FreeCAD

    seat = pair.seat_of(feature.Role)
    turn = FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), seat.turn % 360)
    if seat.tilt:
        turn = FreeCAD.Rotation(FreeCAD.Vector(1, 0, 0), seat.tilt).multiply(turn)
    placement = feature.Pair.Placement.multiply(
        FreeCAD.Placement(FreeCAD.Vector(*seat.origin), turn)
    )
    if feature.Placement != placement:
        feature.Placement = placement


KIND = WheelKind()
make_wheel = maker(KIND)
