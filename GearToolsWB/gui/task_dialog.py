"""What FreeCAD's task view expects of a panel."""

from __future__ import annotations

from typing import Any

from GearToolsWB.gui.manual import show_manual
from GearToolsWB.gui.qt import Gui, Qt, QtWidgets

# In digits of the panel's font: a label, a number with its unit, and the buttons beside it.
_WIDTH = 50


class TaskDialog:
    """`form` with Close, and a Help button that opens `page` of the docs."""

    def __init__(self, form: Any, page: str) -> None:
        self.form, self._page = form, page

    def show(self) -> None:
        Gui.Control.showDialog(self)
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
        Gui.Control.closeDialog()
        return True
