"""Room for a panel. FreeCAD's task view clips what is wider than its dock, with no scroll bar."""

from __future__ import annotations

from typing import Any

from GearToolsWB.gui.qt import Gui, Qt, QtWidgets

# In digits of the panel's font: a label, a number with its unit, and the buttons beside it.
_WIDTH = 50


def show_dialog(dialog: Any) -> None:
    """Show a task dialog, and widen its dock if that is too narrow."""
    Gui.Control.showDialog(dialog)
    main, wanted = Gui.getMainWindow(), dialog.form.fontMetrics().horizontalAdvance("0" * _WIDTH)
    for dock in main.findChildren(QtWidgets.QDockWidget):
        if dock.isAncestorOf(dialog.form) and dock.width() < wanted:
            main.resizeDocks([dock], [wanted], Qt.Horizontal)
