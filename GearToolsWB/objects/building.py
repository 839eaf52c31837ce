"""Give an object its solid: on its own, or as a feature of a Body."""

from __future__ import annotations

import gc
from collections.abc import Hashable, Iterator
from contextlib import contextmanager

from GearToolsWB.core.model.design import Design
from GearToolsWB.core.model.findings import DesignError, Finding, warning
from GearToolsWB.core.model.text import Text
from GearToolsWB.objects import references
from GearToolsWB.objects.kind import Kind
from GearToolsWB.objects.properties import Feature
from GearToolsWB.shapes.naming import NamedShape


class Builder:
    """It keeps an object's last solid, which serves until the design's geometry changes."""

    def __init__(self) -> None:
        self._key: Hashable = None
        self._named: NamedShape | None = None
        self._has_names = False

    def build(self, feature: Feature, kind: Kind, design: Design) -> list[Finding]:
        if hasattr(feature, "positionBySupport"):
            feature.positionBySupport()
        named = self._solid(feature, kind, design)
        if named is None:
            return []
        if feature.isDerivedFrom("PartDesign::Feature"):
            return _join_body(feature, named)
        _put(feature, named)
        return []

    def _solid(self, feature: Feature, kind: Kind, design: Design) -> NamedShape | None:
        with _collector_paused():
            if self._key != design.geometry_key:
                self._named, self._key = kind.shape(design), design.geometry_key
                self._has_names = False
            if self._named and not self._has_names and references.wants_names(feature):
                shape = references.with_names(self._named, feature)
                self._named, self._has_names = self._named._replace(shape=shape), True
        return self._named


def _put(feature: Feature, named: NamedShape) -> None:
    shape = feature.Shape
    if shape.isNull() or not shape.isPartner(named.shape) or references.lacks_names(feature):
        references.replace_shape(feature, named, named.shape, whole=True)


def _join_body(feature: Feature, named: NamedShape) -> list[Finding]:
    """A Body's feature holds all that came before it, in the feature's own frame."""
    if not named.face_names:
        text = Text("A feature of a Body must be a solid. Make the outline outside the Body.")
        raise DesignError("not-solid", "output", text)
    # What a pattern repeats. Features of format 1 are of a type without it.
    if hasattr(feature, "AddSubShape"):
        feature.AddSubShape = named.shape
    base = feature.BaseFeature
    if base is None or base.Shape.isNull():
        _put(feature, named)
        return []
    before = base.Shape.copy(False)
    before.Placement = feature.Placement.inverse().multiply(before.Placement)
    joined = before.fuse(named.shape)
    solids = joined.Solids
    references.replace_shape(feature, named, solids[0] if len(solids) == 1 else joined, whole=False)
    if len(solids) == 1:
        return []
    return [warning("apart", "placement", Text("It does not touch the rest of the Body. Move it."))]


@contextmanager
def _collector_paused() -> Iterator[None]:
    """A solid's many small lists hold no cycles, but each batch of them would start a search."""
    running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if running:
            gc.enable()
