"""What must follow when other workbenches' objects change. It is the one writer to those."""

from __future__ import annotations

from functools import cache
from typing import Any

from GearToolsWB.objects import containers, meshing, references
from GearToolsWB.objects.kind import kind_of
from GearToolsWB.objects.properties import Feature, is_replaying


class _Observer:
    def __init__(self) -> None:
        self._groups: dict[Feature, list[Feature]] = {}

    def slotBeforeRecomputeDocument(self, _: Any) -> None:
        import FreeCAD

        # A link may reach into another document.
        documents: dict[str, Any] = FreeCAD.listDocuments()
        for document in documents.values():
            for feature in filter(kind_of, document.Objects):
                if hasattr(feature, "FaceNames") and references.lacks_names(feature):
                    references.give_names(feature)

    def slotRecomputedObject(self, feature: Feature) -> None:
        references.follow_dependent(feature)
        if "MeshedParts" in feature.PropertiesList:
            meshing.keep_in_mesh(feature)

    def slotBeforeChangeObject(self, feature: Feature, name: str) -> None:
        if name == "Group" and feature.TypeId == containers.PART:
            self._groups[feature] = feature.Group

    def slotChangedObject(self, feature: Feature, name: str) -> None:
        if name not in ("Group", "BaseFeature"):
            return
        before = self._groups.pop(feature, None)
        if feature.Document is None or is_replaying(feature):
            return
        if before is not None:
            containers.group_changed(feature, before)
        elif feature.isDerivedFrom(containers.BODY):
            if name == "BaseFeature":
                containers.base_changed(feature)
            # A drawing names the Body's features that it leaves out.
            for own in filter(kind_of, [feature.BaseFeature, *feature.Group]):
                for user in own.InList:
                    if kind_of(user) and getattr(user, "Source", None) is own:
                        user.touch()

    def slotUndoDocument(self, document: Any) -> None:
        references.forget(document)

    slotAbortTransaction = slotDeletedDocument = slotUndoDocument


@cache
def start_observing() -> None:
    import FreeCAD

    FreeCAD.addDocumentObserver(_Observer())
