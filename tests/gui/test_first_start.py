"""Panels where no 3D view is in front: FreeCAD 1.1 would hide them, and lock its commands."""

import FreeCAD
import FreeCADGui
import pytest
from PySide import QtGui

import GearToolsWB as gt
from GearToolsWB.gui.qt import window_area
from tests.support import window


def is_seen(name):
    """A button: to find a quantity box from the main window leaves PySide a stale wrapper."""
    window.wait(0.5)
    found = FreeCADGui.getMainWindow().findChildren(QtGui.QAbstractButton, name)
    front = window_area().currentSubWindow()
    over_model = front and any(one.inherits("Gui::View3DInventor") for one in front.children())
    return over_model and any(map(window.in_sight, found))


@pytest.mark.parametrize(
    ("command", "button"), [("Examples", "gearbox"), ("Identify", "clear"), ("Wheel", "enlarge")]
)
def test_a_panel_shows_with_no_document_open_and_closes_with_its_own(doc, command, button):
    FreeCAD.closeDocument(doc.Name)
    window.wait()
    window.press(command)
    assert is_seen(button)
    FreeCAD.closeDocument(FreeCAD.ActiveDocument.Name)
    window.wait()
    assert not FreeCADGui.Control.activeDialog()


def test_the_first_example_is_the_only_document(doc):
    FreeCAD.closeDocument(doc.Name)
    window.press("Examples")
    window.click(FreeCADGui.getMainWindow().findChild(QtGui.QPushButton, "rack cutting"))
    window.wait_until(lambda: FreeCAD.ActiveDocument and FreeCAD.ActiveDocument.Objects)
    assert len(FreeCAD.listDocuments()) == 1


def test_a_panel_shows_though_a_spreadsheet_was_in_front(doc):
    wheel = gt.make_wheel(doc)
    window.press("Tables")
    assert window_area().currentSubWindow().windowTitle().startswith(doc.Objects[-1].Label)
    assert FreeCADGui.activeWorkbench().name() == "GearToolsWorkbench"
    window.double_click(wheel)
    assert is_seen("enlarge")
