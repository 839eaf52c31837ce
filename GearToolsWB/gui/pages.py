"""The windows of TechDraw pages."""

from __future__ import annotations

from typing import Any

from GearToolsWB.gui.qt import Gui, QtCore, QtGui, QtWidgets, window_area
from GearToolsWB.gui.views import free_span
from GearToolsWB.objects.properties import Feature

# The share of the free room that a sheet takes.
_FILLED = 0.96
# TechDraw's, in a millimeter.
_SCENE_UNITS = 10


def show_page(page: Feature) -> None:
    page.ViewObject.show()
    for window in _page_windows():
        if window.windowTitle().removesuffix("[*]") == page.Label:
            window_area().setActiveSubWindow(window)
    fit_page(page)


def fit_page(page: Feature) -> None:
    """It is in front, and is fitted once its window has its size."""
    width, height = (
        _SCENE_UNITS * size.Value for size in (page.Template.Width, page.Template.Height)
    )
    sheet = QtCore.QRectF(0, -height, width, height)

    def fit() -> None:
        if page_in_front():
            _fit(window_area().currentSubWindow().findChild(QtWidgets.QGraphicsView), sheet)

    QtCore.QTimer.singleShot(0, fit)


def _fit(view: Any, sheet: Any) -> None:
    """Beside the task panel, which may lie over the view."""
    room = view.viewport().size()
    width, _, left, right = free_span()
    if not Gui.Control.activeDialog():
        left, right = 0, width
    if sheet.isEmpty() or right <= left:
        return
    scale = _FILLED * min((right - left) / sheet.width(), room.height() / sheet.height())
    view.setTransform(QtGui.QTransform.fromScale(scale, scale))
    view.centerOn(sheet.center() + QtCore.QPointF((width - left - right) / 2 / scale, 0))
    view.viewport().update()


def page_in_front() -> bool:
    return window_area().currentSubWindow() in _page_windows()


def hold_pages() -> None:
    """In FreeCAD 0.20 a window outlives a page that is taken back, and crashes if it stirs."""
    _freeze(True)
    QtCore.QTimer.singleShot(0, lambda: _freeze(False))


def _freeze(frozen: bool) -> None:
    for window in _page_windows():
        for timer in window.findChildren(QtCore.QTimer):
            timer.blockSignals(frozen)
        for view in window.findChildren(QtWidgets.QGraphicsView):
            view.setUpdatesEnabled(not frozen)


def _page_windows() -> list[Any]:
    """Without those that are closing."""
    return [
        window
        for window in window_area().subWindowList()
        if any(child.inherits("TechDrawGui::MDIViewPage") for child in window.children())
    ]
