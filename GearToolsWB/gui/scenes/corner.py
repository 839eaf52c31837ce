"""The scenes' legends, in a corner of each 3D view, where they cover no part that is fitted in."""

from __future__ import annotations

from functools import cache
from typing import Any

import FreeCAD

from GearToolsWB.gui.qt import Gui, Qt, QtCore, QtWidgets, window_area
from GearToolsWB.gui.scenes.legend import Legend, legends_picture
from GearToolsWB.gui.views import MODEL_VIEW
from GearToolsWB.objects.kind import kind_of

NAME = "GearTools legends"
_INSET = 8


class _Watcher:
    """Objects come and go by undo too, and views open at any time."""

    def __init__(self) -> None:
        self.timer = QtCore.QTimer()
        self.timer.setSingleShot(True)
        self.timer.timeout.connect(_show_all)
        activated = QtCore.SIGNAL("subWindowActivated(QMdiSubWindow*)")
        QtCore.QObject.connect(window_area(), activated, self.timer, QtCore.SLOT("start()"))
        FreeCAD.addDocumentObserver(self)

    def slotCreatedObject(self, feature: Any) -> None:
        self.timer.start()

    slotDeletedObject = slotCreatedObject


_watcher = cache(_Watcher)


def update() -> None:
    """Call it when a scene's `legend` has changed."""
    _watcher().timer.start()


def legends_of(document: Any) -> list[tuple[str, Legend]]:
    views = (one.ViewObject for one in document.Objects if kind_of(one))
    scenes = ((view, getattr(view.Proxy, "scene", None)) for view in views if view)
    return [
        (view.Object.Label, scene.legend)
        for view, scene in scenes
        if scene and scene.legend and view.Visibility and view.DisplayMode == scene.mode
    ]


def _show_all() -> None:
    for name, document in FreeCAD.listDocuments().items():
        legends = legends_of(document)
        for view in Gui.getDocument(name).mdiViewsOfType(MODEL_VIEW):
            _show(view.graphicsView(), legends)


def _show(window: Any, legends: list[tuple[str, Legend]]) -> None:
    label = window.findChild(QtWidgets.QLabel, NAME)
    if label is None:
        label = QtWidgets.QLabel(window)
        label.setObjectName(NAME)
        label.setAttribute(Qt.WA_TransparentForMouseEvents)
        label.move(_INSET, _INSET)
    label.setVisible(bool(legends))
    if legends:
        label.setPixmap(legends_picture(legends, label.devicePixelRatioF()))
        label.adjustSize()
