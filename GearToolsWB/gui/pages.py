"""The windows of TechDraw pages."""

from __future__ import annotations

from typing import Any

from GearToolsWB.gui.qt import Gui, QtCore, QtWidgets, window_area
from GearToolsWB.gui.views import free_span
from GearToolsWB.objects.properties import Feature

# A sheet's width over its height.
_SHEET_SHAPE = 1.42


def show_page(page: Feature) -> None:
    page.ViewObject.show()
    for window in _page_windows():
        if window.windowTitle().removesuffix("[*]") == page.Label:
            window_area().setActiveSubWindow(window)
    fit_page()


def fit_page() -> None:
    """The one in front, once its window has its size."""

    def fit() -> None:
        if page_in_front():
            Gui.SendMsgToActiveView("ViewFit")
            _clear_of_panel(window_area().currentSubWindow().findChild(QtWidgets.QGraphicsView))

    QtCore.QTimer.singleShot(0, fit)


def _clear_of_panel(view: Any) -> None:
    """The sheet has just been fitted, in the middle of a view that a task panel may lie over."""
    width, height, left, right = free_span()
    if Gui.Control.activeDialog() and 0 < right - left < width:
        shrunk = min((right - left) / min(width, _SHEET_SHAPE * height), 1.0)
        middle = view.mapToScene(view.viewport().rect().center())
        view.scale(shrunk, shrunk)
        view.centerOn(middle)
        bar = view.horizontalScrollBar()
        bar.setValue(bar.value() + (width - left - right) // 2)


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
