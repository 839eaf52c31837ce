"""The drawing's panel keeps the page in sight, and saves it as a PDF."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import FreeCADGui

from GearToolsWB.core.findings import DesignError
from GearToolsWB.core.text import Text, translate
from GearToolsWB.gui.images import icon
from GearToolsWB.gui.qt import QtCore, QtWidgets
from GearToolsWB.objects.kinds.drawing import add_page, export_drawing, page_of
from GearToolsWB.objects.presentation import presenters
from GearToolsWB.objects.properties import Feature


def extend(form: Any) -> None:
    button = QtWidgets.QPushButton(icon("save"), translate("Save as PDF…"))
    button.setObjectName("save_pdf")
    button.setAutoDefault(False)
    button.clicked.connect(lambda: _save(form))
    form.refreshed.connect(lambda: button.setEnabled(form.design is not None))
    form.extras.addWidget(button)
    shown = {""}

    def follow() -> None:
        """A new sheet size is fitted into the window; else the user's zoom stays."""
        if form.feature.Contents and form.feature.Sheet not in shown:
            shown.clear()
            shown.add(form.feature.Sheet)
            _show_page(form.feature)

    form.recomputed.connect(follow)
    form.stopped.connect(_hold_pages)
    follow()


def _show_page(drawing: Feature) -> None:
    """One that was deleted is made again."""
    if page_of(drawing) is None:
        add_page(drawing)
    page = page_of(drawing)
    page.ViewObject.show()
    for window in _page_windows():
        if window.windowTitle().removesuffix("[*]") == page.Label:
            _windows().setActiveSubWindow(window)
    QtCore.QTimer.singleShot(0, _fit_page)


def _windows() -> Any:
    return FreeCADGui.getMainWindow().findChild(QtWidgets.QMdiArea)


def _page_windows() -> list[Any]:
    """Without those that are closing."""
    return [one for one in _windows().subWindowList() if _is_page(one)]


def _is_page(window: Any) -> bool:
    return any(child.inherits("TechDrawGui::MDIViewPage") for child in window.children())


def _fit_page() -> None:
    if _windows().currentSubWindow() in _page_windows():
        FreeCADGui.SendMsgToActiveView("ViewFit")


def _fit_new_page(feature: Feature) -> None:
    if feature.isDerivedFrom("TechDraw::DrawPage"):
        QtCore.QTimer.singleShot(0, _fit_page)


presenters.append(_fit_new_page)


def _hold_pages() -> None:
    """In FreeCAD 0.20 a window outlives a page that is taken back, and crashes if it stirs."""
    _freeze_pages(True)
    QtCore.QTimer.singleShot(0, lambda: _freeze_pages(False))


def _freeze_pages(frozen: bool) -> None:
    for window in _page_windows():
        for timer in window.findChildren(QtCore.QTimer):
            timer.blockSignals(frozen)
        for view in window.findChildren(QtWidgets.QGraphicsView):
            view.setUpdatesEnabled(not frozen)


def _save(form: Any) -> None:
    if not form.commit():
        return
    dialog = QtWidgets.QFileDialog(form, translate("Save as PDF…"), "", "PDF (*.pdf)")
    dialog.setAcceptMode(QtWidgets.QFileDialog.AcceptSave)
    dialog.setDefaultSuffix("pdf")
    dialog.selectFile(f"{form.feature.Source.Name}.pdf")
    dialog.fileSelected.connect(lambda chosen: _write(form, Path(chosen)))
    dialog.open()


def _write(form: Any, path: Path) -> None:
    if path.suffix.lower() != ".pdf":
        path = path.with_name(f"{path.name}.pdf")
    try:
        export_drawing(form.feature, path)
    except DesignError as error:
        QtWidgets.QMessageBox.warning(
            form, translate("Gear Tools"), error.finding.text.translated()
        )
    except OSError as error:
        text = Text("{path} could not be written: {reason}", path=path, reason=error.strerror)
        QtWidgets.QMessageBox.warning(form, translate("Gear Tools"), text.translated())
