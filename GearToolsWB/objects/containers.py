"""Our objects in FreeCAD's Parts and Bodies."""

from __future__ import annotations

from typing import TYPE_CHECKING

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text
from GearToolsWB.objects.kind import kind_of
from GearToolsWB.objects.properties import Feature

if TYPE_CHECKING:
    import FreeCAD

BODY, PART = "PartDesign::Body", "App::Part"


def pair_of(feature: Feature) -> Feature:
    """The pair that places this wheel, or None."""
    return getattr(feature, "Pair", None) if kind_of(feature) else None


def members_of(pair: Feature) -> list[Feature]:
    """A pair's wheels, the pinion first."""
    members = dict.fromkeys(one for one in pair.InList if pair_of(one) is pair)
    return sorted(members, key=lambda member: getattr(member, "Role", ""))


def body_of(feature: Feature) -> Feature:
    """The Body of which it is a feature or the base, or None."""
    bodies = (one for one in feature.InList if one.isDerivedFrom(BODY))
    return next((one for one in bodies if feature in (one.BaseFeature, *one.Group)), None)


def carrier_of(wheel: Feature) -> Feature:
    """What stands for the wheel in the view: its Body, or itself."""
    return body_of(wheel) or wheel


def global_placement(feature: Feature) -> FreeCAD.Placement:
    """As getGlobalPlacement, which FreeCAD is giving up."""
    parent = feature.getParentGeoFeatureGroup()
    return global_placement(parent).multiply(feature.Placement) if parent else feature.Placement


def own_feature(feature: Feature) -> Feature:
    """For a Body, the last of our objects in it or else its base; any other object as it is."""
    if not (hasattr(feature, "isDerivedFrom") and feature.isDerivedFrom(BODY)):
        return feature
    return next(filter(kind_of, [*reversed(feature.Group), feature.BaseFeature]), feature)


def other_features(feature: Feature) -> list[Feature]:
    """What else shapes the solid of its Body."""
    body = body_of(feature)
    if body is None:
        return []
    solids = (one for one in body.Group if one.isDerivedFrom("PartDesign::Feature"))
    skipped = "PartDesign::FeatureBase" if body.BaseFeature is feature else None
    return [one for one in solids if one is not feature and one.TypeId != skipped]


def refuse_body(wheel: Feature) -> None:
    """Raise if no Body can start from it."""
    if kind_of(wheel) is None or not hasattr(wheel, "Shape") or not wheel.Shape.Solids:
        raise DesignError("bad-input", "wheel", Text("Choose a GearTools wheel, rack or tool."))
    if body_of(wheel) is not None:
        raise DesignError("bad-input", "wheel", Text("It is in a Body already."))


def add_body(wheel: Feature) -> Feature:
    """Add a PartDesign Body that starts from the wheel, for pockets, and return it.

    The Body follows the wheel's placement, so a pair's wheel stays in mesh.
    """
    refuse_body(wheel)
    body = wheel.Document.addObject(BODY, f"{wheel.Name}Body")
    body.Label = Text("Body of {part}", part=wheel.Label).translated()
    body.BaseFeature = wheel
    _carry(body, wheel)
    wheel.Document.recompute()
    return body


def base_changed(body: Feature) -> None:
    """FreeCAD's own command would leave a pair's wheel at the origin."""
    wheel = body.BaseFeature
    if wheel is not None and pair_of(wheel):
        _carry(body, wheel)
    elif wheel is None:
        for path, expression in body.ExpressionEngine:
            leader = body.Document.getObject(expression.removesuffix(".Placement"))
            if path.lstrip(".") == "Placement" and kind_of(leader):
                body.setExpression(path, None)


def _carry(body: Feature, wheel: Feature) -> None:
    import FreeCAD

    body.setExpression("Placement", f"{wheel.Name}.Placement")
    for base in body.Group:
        if base.TypeId == "PartDesign::FeatureBase":
            base.Placement = FreeCAD.Placement()
    _move(body, wheel.getParentGeoFeatureGroup())
    wheel.Visibility = False


def group_changed(part: Feature, before: list[Feature]) -> None:
    """A pair takes its wheels along, into a Part and out of it."""
    for pair in set(part.Group).symmetric_difference(before):
        entered = pair in part.Group
        for wheel in members_of(pair) if kind_of(pair) else ():
            for one in (carrier_of(wheel), wheel):
                if one.getParentGeoFeatureGroup() is (None if entered else part):
                    _move(one, part if entered else None)


def _move(feature: Feature, part: Feature) -> None:
    present = feature.getParentGeoFeatureGroup()
    if present is not part:
        if present is not None:
            present.removeObject(feature)
        if part is not None:
            part.addObject(feature)
