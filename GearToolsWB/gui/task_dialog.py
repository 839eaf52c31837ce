"""What FreeCAD's task view expects of a panel."""

from __future__ import annotations

from typing import Any

import FreeCAD

from GearToolsWB.gui.manual import show_manual
from GearToolsWB.gui.pages import page_in_front
from GearToolsWB.gui.qt import Gui, Qt, QtCore, QtWidgets
from GearToolsWB.gui.views import active_document, model_view

# In digits of the panel's font: a label, a number with its unit, and the buttons beside it.
_WIDTH = 50


class TaskDialog:
    """`form` with Close, and a Help button that opens `page` of the docs.

    FreeCAD 1.1 shows a panel only over a 3D view or a drawing, and locks its commands even for
    one that it hides. So each panel has a document, and closes with it.
    """

    def __init__(self, form: Any, page: str, document: Any = None) -> None:
        self.form, self._page, self.document = form, page, document or active_document()
        self.is_open = False

    def show(self) -> None:
        if not page_in_front():
            model_view(self.document)
        self.is_open = True
        FreeCAD.addDocumentObserver(self)
        shown = Gui.Control.showDialog(self)
        # After 1.1 a panel belongs to its document, and cannot be closed once that is going.
        if FreeCAD.Version()[0] not in ("0", "1"):
            shown.setAutoCloseOnDeletedDocument(True)
        # The task view clips what is wider than its dock, with no scroll bar.
        main, wanted = Gui.getMainWindow(), self.form.fontMetrics().horizontalAdvance("0" * _WIDTH)
        for dock in main.findChildren(QtWidgets.QDockWidget):
            # From 1.1 on it may lie over the 3D view, where FreeCAD gives it its width.
            docked = main.dockWidgetArea(dock) != Qt.NoDockWidgetArea
            if docked and dock.isAncestorOf(self.form) and dock.width() < wanted:
                main.resizeDocks([dock], [wanted], Qt.Horizontal)

    def getStandardButtons(self) -> Any:
        return QtWidgets.QDialogButtonBox.Close | QtWidgets.QDialogButtonBox.Help

    def helpRequested(self) -> None:
        show_manual(self._page)

    def reject(self) -> bool:
        self.close()
        return True

    def close(self) -> None:
        self.is_open = False
        # Later: this may be a call to the observer itself.
        QtCore.QTimer.singleShot(0, lambda: FreeCAD.removeDocumentObserver(self))
        Gui.Control.closeDialog()

    def abandon(self) -> None:
        """What the panel works on is going."""
        self.close()

    def autoClosedOnDeletedDocument(self) -> None:
        if self.is_open:
            self.abandon()

    def slotDeletedDocument(self, document: Any) -> None:
        if self.is_open and document is self.document:
            self.abandon()
