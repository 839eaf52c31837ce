"""Keep chamfers, sketches and joints on their faces and edges when a solid is built again.

From 1.0 on FreeCAD does this itself, for a shape that has an element map. Making that map takes
several times as long as making the solid, so a shape gets one only once something may refer to it.
Where there is no map, the references are moved here; one that has lost its element is broken.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from typing import TYPE_CHECKING, Any

from GearToolsWB.core.model.text import Text
from GearToolsWB.objects.kind import kind_of
from GearToolsWB.objects.properties import Feature
from GearToolsWB.shapes.matching import (
    Elements,
    are_alike,
    elements_of,
    have_equal_counts,
    same_element,
)
from GearToolsWB.shapes.naming import NamedShape, element_names

if TYPE_CHECKING:
    import Part

# An element's name before an edit -> its name afterwards, or None if it is gone.
Renaming = Callable[[str], "str | None"]
# Added to a lost element's number. FreeCAD 0.20 skips an unknown name, but fails on this.
_LOST = 1_000_000
_ELEMENT = re.compile(r"(.*\.|)((?:Face|Edge|Vertex)\d+)")
_PROJECTION = "TechDraw::DrawViewPart"
_ONLY_HOLDING = ("App::Part", "App::DocumentObjectGroup")
# Document and name of an object built on an edited solid -> its elements before that edit.
_awaited: dict[tuple[str, str], Elements] = {}


def is_referred_to(feature: Feature) -> bool:
    """Is anything built on it, other than our own objects, which read its design alone?"""
    if feature.isDerivedFrom("PartDesign::Feature"):
        return True
    return any(
        is_referred_to(user) if user.TypeId in _ONLY_HOLDING else kind_of(user) is None
        for user in feature.InList
    )


def wants_names(feature: Feature) -> bool:
    """Once named, always: the document that refers to it may be closed."""
    return _mapped(feature.Shape) or is_referred_to(feature)


def lacks_names(feature: Feature) -> bool:
    shape = getattr(feature, "Shape", None)
    unmapped = shape is not None and not shape.isNull() and _has_maps(shape) and not _mapped(shape)
    return unmapped and is_referred_to(feature)


def give_names(feature: Feature) -> None:
    """To the shape that the object has now."""
    names = feature.FaceNames.split()
    if len(names) == feature.Shape.countElement("Face"):
        feature.Shape = with_names(NamedShape(feature.Shape, names), feature)


def with_names(named: NamedShape, feature: Feature) -> Part.Shape:
    import Part

    if not _has_maps(named.shape):
        return named.shape
    shape: Any = Part.Shape(named.shape)
    names = element_names(shape, named.face_names)
    shape.Tag = feature.ID
    shape.ElementMap = names
    return shape


def replace_shape(feature: Feature, named: NamedShape, shape: Part.Shape, whole: bool) -> None:
    """Give the object `shape`: `named` itself if `whole`, else a solid that it is a part of."""
    before, old_names = feature.Shape, feature.FaceNames.split()
    # The shape that a property gives is a view of it, up to FreeCAD 0.20.
    before = _unplaced(before)
    feature.Shape, feature.FaceNames = shape, " ".join(named.face_names)
    if before.isNull() or _mapped(before) or not is_referred_to(feature):
        return
    after = _unplaced(feature.Shape)
    if whole and len(old_names) == before.countElement("Face"):
        old, new = element_names(before, old_names), element_names(after, named.face_names)
        if old == new:
            return
        _rename(feature, {element: new.get(name) for name, element in old.items()}.get)
    elif are_alike(before, after) or (
        # Its own solid and the rest of the Body have changed in size at most.
        not whole and old_names == list(named.face_names) and have_equal_counts(before, after)
    ):
        return
    else:
        _rename(feature, partial(same_element, elements_of(before), elements_of(after)))
    for user in () if _has_maps(after) else feature.InListRecursive:
        if not kind_of(user) and any(map(user.isDerivedFrom, ("Part::Feature", _PROJECTION))):
            _awaited.setdefault((user.Document.Name, user.Name), _elements(user))


def follow_dependent(feature: Feature) -> None:
    """After any object's recompute, and before that of the objects which refer to it."""
    key = feature.Document.Name, feature.Name
    if key in _awaited and feature.isValid():
        _rename(feature, partial(same_element, _awaited.pop(key), _elements(feature)))


def forget(document: Any) -> None:
    """After an undo, or when it closes."""
    for key in [key for key in _awaited if key[0] == document.Name]:
        del _awaited[key]


def _elements(feature: Feature) -> Elements:
    if not feature.isDerivedFrom(_PROJECTION):
        return {} if feature.Shape.isNull() else elements_of(_unplaced(feature.Shape))
    found: Elements = {"Edge": {}, "Vertex": {}}
    for element, numbered in found.items():
        # TechDraw counts from 0, and tells only by an error where its elements end.
        with suppress(ValueError):
            while True:
                numbered[len(numbered)] = getattr(feature, f"get{element}ByIndex")(len(numbered))
    return found


def _has_maps(shape: Part.Shape) -> bool:
    return hasattr(shape, "ElementMap")


def _mapped(shape: Part.Shape) -> bool:
    return bool(getattr(shape, "ElementMapSize", 0))


def _unplaced(shape: Part.Shape) -> Part.Shape:
    import FreeCAD
    import Part

    if shape.isNull():
        return Part.Shape()
    copy = Part.Shape(shape)
    copy.Placement = FreeCAD.Placement()
    return copy


def _rename(owner: Feature, renaming: Renaming) -> None:
    for user in owner.InListRecursive:
        renamed = partial(_renamed, user, owner, renaming)
        for name, value in _element_links(user):
            links = value if isinstance(value, list) else [value]
            new = [(to, tuple(renamed(to, path) for path in paths)) for to, paths in links]
            if new != [(to, tuple(paths)) for to, paths in links]:
                setattr(user, name, new if isinstance(value, list) else new[0])
        # Part's fillets and chamfers hold bare numbers.
        if user.isDerivedFrom("Part::FilletBase") and user.Base is owner:
            edges = [(int(renamed(owner, f"Edge{edge}")[4:]), *rest) for edge, *rest in user.Edges]
            if edges != user.Edges:
                user.Edges = edges


def _element_links(user: Feature) -> Iterator[tuple[str, Any]]:
    for name in user.PropertiesList:
        # FreeCAD derives a fillet's EdgeLinks from its Edges.
        if "LinkSub" in user.getTypeIdOfProperty(name) and name != "EdgeLinks":
            value = getattr(user, name)
            if isinstance(value, (list, tuple)) and value:
                yield name, value


def _renamed(user: Feature, owner: Feature, renaming: Renaming, target: Feature, path: str) -> str:
    import FreeCAD

    found = _ELEMENT.fullmatch(path)
    holder = target.getSubObject(found[1], 1) if found and found[1] else target
    if not found or holder is None or holder.getLinkedObject() is not owner:
        return path
    element = found[2].rstrip("0123456789")
    number = int(found[2].removeprefix(element))
    if number > _LOST:
        return path
    new = renaming(found[2])
    if new is None:
        text = Text("{user} refers to {element} of {owner}, which is gone. Select it again.")
        text = text.using(user=user.Label, element=found[2], owner=owner.Label)
        FreeCAD.Console.PrintWarning(f"{text.translated()}\n")
    return found[1] + (new or f"{element}{number + _LOST}")
