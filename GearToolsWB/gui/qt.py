"""Qt through FreeCAD's wrapper, the same on PySide2 and PySide6."""

from __future__ import annotations

from typing import Any

import FreeCADGui
from PySide import QtCore, QtGui

from GearToolsWB.core.model.resources import RESOURCES

# FreeCAD 0.20 has no QtWidgets; QtGui holds the widgets in every version.
QtWidgets = QtGui
Qt = QtCore.Qt
# The stubs lack what FreeCAD adds to this module when its window starts.
Gui: Any = FreeCADGui
__all__ = ["Gui", "Qt", "QtCore", "QtGui", "QtWidgets"]


def icon_path(name: str) -> str:
    return str(RESOURCES / "icons" / f"{name}.svg")


def qt_translate(source: str) -> str:
    return QtCore.QCoreApplication.translate("GearTools", source)


def decimal_point() -> str:
    return str(QtCore.QLocale().decimalPoint())


def window_area() -> Any:
    """What holds the windows of 3D views, pages and spreadsheets."""
    return Gui.getMainWindow().findChild(QtWidgets.QMdiArea)


def set_property(widget: Any, name: str, value: object) -> None:
    """Qt only returns False where it refuses, and the widget would go on showing another value."""
    if not widget.setProperty(name, value):
        raise RuntimeError(f"Qt refused {name} = {value!r} on {widget.metaObject().className()}")
