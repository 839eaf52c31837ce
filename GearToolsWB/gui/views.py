"""A document's 3D view, and where new parts stand in it."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import FreeCAD

from GearToolsWB.gui.qt import Gui, QtCore, QtWidgets, window_area
from GearToolsWB.objects.containers import global_placement
from GearToolsWB.objects.properties import Feature

# Orientations of the camera.
_ISOMETRIC = (0.4247, 0.1759, 0.3399, 0.8205)
# With X upward, as in the panel's pictures.
_FROM_ABOVE = (0.0, 0.0, -math.sqrt(0.5), math.sqrt(0.5))
# Milliseconds after which the overlay panel of FreeCAD 1.1 may have taken its place.
_PANEL_SLIDES_IN = (0, 400, 1200)
MODEL_VIEW = "Gui::View3DInventor"


def active_document() -> Any:
    """A new one, if none is open."""
    return FreeCAD.ActiveDocument or FreeCAD.newDocument()


def model_view(document: Any) -> Any:
    """Bring it to the front, where a drawing, a table or the start page covers it; return it."""
    shown = Gui.getDocument(document.Name)
    view = shown.ActiveView
    if not hasattr(view, "getCamera"):
        views = shown.mdiViewsOfType(MODEL_VIEW)
        view = views[0] if views else shown.createView(MODEL_VIEW)
    Gui.getMainWindow().setActiveWindow(view)
    return shown.ActiveView


def show_spreadsheet(sheet: Feature) -> None:
    """FreeCAD 1.1 changes the workbench for it, which takes our toolbar away."""
    workbench = Gui.activeWorkbench().name()
    sheet.ViewObject.doubleClicked()
    Gui.activateWorkbench(workbench)


def show_whole(document: Any) -> None:
    view = model_view(document)
    _turn(view, _ISOMETRIC)
    with _at_once(view):
        view.fitAll()


class Arrangement:
    """Keeps new parts in sight and, if `movable`, clear of others. The first carries the rest."""

    def __init__(self, view: Any, added: list[Feature], movable: bool = True) -> None:
        self._view, self._added, self._movable = view, added, movable
        self._others = [one for one in added[0].Document.Objects if one not in added]
        self._fitted: list[str] = []

    def begin(self) -> None:
        if _is_flat(_boxes(self._added)):
            _turn(self._view, _FROM_ABOVE)
        elif self._movable and not _boxes(self._others):
            _turn(self._view, _ISOMETRIC)
        self.follow()

    def follow(self) -> None:
        """After an edit. One that changes no outer size leaves the user's zoom alone."""
        if self._movable:
            self._place()
        self.refit()

    def refit(self) -> None:
        """If the parts, or the room beside the panel, have changed in size."""
        own = _boxes(self._added)
        sizes = [f"{box.XMin:.0f} {box.XMax:.0f} {box.DiagonalLength:.0f}" for box in own]
        sizes.append(str(free_span()))
        if sizes != self._fitted:
            self._fitted = sizes
            self._fit(own)
            _clear_of_panel(self._view)

    def _place(self) -> None:
        """Every part is built on the Z axis."""
        feature, taken, own = self._added[0], _boxes(self._others), _boxes(self._added)
        if not (taken and own):
            return
        container = feature.getParentGeoFeatureGroup()
        if container:
            inward = global_placement(container).inverse().Matrix
            taken, own = ([box.transformed(inward) for box in boxes] for boxes in (taken, own))
        left = min(box.XMin for box in own) - feature.Placement.Base.x
        gap = 0.15 * max(box.XLength for box in own)
        wanted = math.ceil(max(box.XMax for box in taken) + gap - left)
        if abs(wanted - feature.Placement.Base.x) > gap / 2:
            feature.Placement.Base.x = wanted
            feature.Document.recompute()

    def _fit(self, own: list[Any]) -> None:
        """Fit all; but come closer to traces, and to what would be lost beside a broach."""
        view = self._view
        with _at_once(view):
            view.fitAll()
        if not own or view.getCameraType() != "Orthographic":
            return
        wanted = max(own, key=lambda box: box.DiagonalLength)
        if _is_flat(own):
            _look_at(view, wanted.Center, 1.1 * wanted.DiagonalLength)
        elif any(box.DiagonalLength > 3 * wanted.DiagonalLength for box in _boxes(self._others)):
            _look_at(view, wanted.Center, 3 * wanted.DiagonalLength)


def _boxes(features: list[Feature]) -> list[Any]:
    """Of those that are seen; a datum plane has no bounds."""
    shown = (one for one in features if one.isDerivedFrom("Part::Feature") and one.Visibility)
    boxes = (_box(one) for one in shown if not one.Shape.isNull())
    return [box for box in boxes if box.DiagonalLength < 1e9]


def _box(feature: Feature) -> Any:
    """A scene shows more than the shape: a trial cut's has the tool."""
    view, box = feature.ViewObject, feature.Shape.BoundBox
    container = feature.getParentGeoFeatureGroup()
    if container:
        box = box.transformed(global_placement(container).Matrix)
    if getattr(getattr(view, "Proxy", None), "scene", None):
        shown = view.getBoundingBox()
        return box.united(shown) if shown.isValid() else box
    return box


def _is_flat(boxes: list[Any]) -> bool:
    return bool(boxes) and all(box.ZLength < 1e-3 for box in boxes)


@contextmanager
def _at_once(view: Any) -> Iterator[None]:
    """An animation would draw every part ten times, and undo what is set after it starts."""
    animated = view.isAnimationEnabled()
    view.setAnimationEnabled(False)
    try:
        yield
    finally:
        view.setAnimationEnabled(animated)


def _turn(view: Any, orientation: tuple[float, ...]) -> None:
    with _at_once(view):
        view.setCameraOrientation(orientation)


def _numbers(camera: str, field: str) -> list[float]:
    return [float(word) for word in re.findall(f"{field} (.*)", camera)[0].split()]


def _set_camera(view: Any, eye: Any, height: float) -> None:
    camera = re.sub(r"position .*", f"position {eye.x} {eye.y} {eye.z}", view.getCamera())
    view.setCamera(re.sub(r"height .*", f"height {height}", camera))


def _look_at(view: Any, center: Any, height: float) -> None:
    distance = _numbers(view.getCamera(), "focalDistance")[0]
    _set_camera(view, center - view.getViewDirection() * distance, height)


def while_panel_slides_in(fit: Callable[[], None]) -> None:
    for delay in _PANEL_SLIDES_IN:
        QtCore.QTimer.singleShot(delay, fit)


def free_span() -> tuple[int, int, int, int]:
    """In pixels: the view's width and height, and from where to where no panel lies over it."""
    area = window_area().currentSubWindow() or window_area()
    left, right = 0, area.width()
    for dock in Gui.getMainWindow().findChildren(QtWidgets.QDockWidget):
        start = dock.mapToGlobal(QtCore.QPoint()).x() - area.mapToGlobal(QtCore.QPoint()).x()
        end = start + dock.width()
        # One that is docked lies beside the view, or along all of it.
        if (
            dock.isVisible()
            and start < right
            and end > left
            and 3 * dock.width() < 2 * area.width()
        ):
            left, right = (left, start) if start + end > area.width() else (end, right)
    return area.width(), area.height(), left, right


def _clear_of_panel(view: Any) -> None:
    """From 1.1 on the task panel may lie over the view. Move what was fitted into the rest."""
    width, height, left, right = free_span()
    if right - left in (0, width) or view.getCameraType() != "Orthographic":
        return
    # The camera's height spans the view's shorter side.
    shorter, camera = min(width, height), view.getCamera()
    span = _numbers(camera, "height")[0] * shorter / min(right - left, shorter)
    aside = FreeCAD.Vector((width - left - right) / 2 * span / shorter, 0, 0)
    eye = FreeCAD.Vector(*_numbers(camera, "position")) + view.getCameraOrientation().multVec(aside)
    _set_camera(view, eye, span)
