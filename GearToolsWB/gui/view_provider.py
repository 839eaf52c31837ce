"""How an object looks in the tree and in the 3D view.

Saved documents name this module and its classes: they are part of the file format.
"""

from __future__ import annotations

from typing import Any

from GearToolsWB.gui.qt import icon_path
from GearToolsWB.gui.scenes import scene_for
from GearToolsWB.objects.containers import carrier_of, members_of
from GearToolsWB.objects.kind import kind_of
from GearToolsWB.objects.properties import Feature, is_replaying


class GearViewProvider:
    _view: Any = None
    scene: Any = None

    def attach(self, view: Any) -> None:
        self._view = view
        self.scene = scene_for(view)

    def getDisplayModes(self, view: Any) -> list[str]:
        return [self.scene.mode] if self.scene else []

    def updateData(self, feature: Feature, name: str) -> None:
        if self.scene:
            self.scene.changed(name)

    def onChanged(self, view: Any, name: str) -> None:
        if self.scene:
            self.scene.changed(name)
        if name == "Visibility" and not is_replaying(view.Object):
            for wheel in self.claimChildren():
                carrier_of(wheel).Visibility = view.Visibility

    def claimChildren(self) -> list[Feature]:
        """A pair's wheels, but for those that a Body shows."""
        wheels = members_of(self._view.Object) if self._view else []
        return [wheel for wheel in wheels if not wheel.isDerivedFrom("PartDesign::Feature")]

    def getIcon(self) -> str:
        kind = kind_of(self._view.Object) if self._view else None
        return icon_path(kind.name if kind else "GearTools")

    def doubleClicked(self, view: Any) -> bool:
        from GearToolsWB.gui.panel.sessions import edit

        edit(view.Object)
        return True

    def setEdit(self, view: Any, mode: int = 0) -> bool | None:
        if mode != 0:
            return None
        # The panel owns its transaction, which FreeCAD's edit mode would commit on leaving.
        self.doubleClicked(view)
        return False

    def onDelete(self, view: Any, parts: Any) -> bool:
        kind = kind_of(view.Object)
        if kind:
            kind.before_deletion(view.Object)
        return True

    def dumps(self) -> None:
        return None

    def loads(self, state: None) -> None:
        return None

    __getstate__ = dumps
    __setstate__ = loads


class ShapelessViewProvider(GearViewProvider):
    def isShow(self) -> bool:
        """Else the tree grays out what has nothing to show in the 3D view."""
        return True


def dress(feature: Feature) -> None:
    """Give an object its look, if it is new or was saved without a window."""
    view, kind = feature.ViewObject, kind_of(feature)
    if view is None or kind is None or isinstance(view.Proxy, GearViewProvider):
        return
    # FreeCAD 1.1 keeps the label of this moment taken for ever: the next would be Wheel001.
    label, feature.Label = feature.Label, "GearTools"
    view.Proxy = GearViewProvider() if hasattr(feature, "Shape") else ShapelessViewProvider()
    feature.Label = label
    if hasattr(view, "ShapeColor") and not feature.isDerivedFrom("PartDesign::Feature"):
        view.ShapeColor = kind.color
        view.LineColor = view.PointColor = kind.line_color
        view.LineWidth = 1
        view.PointSize = 1
    if view.Proxy.scene:
        view.DisplayMode = view.Proxy.scene.mode
    view.Visibility = True
