import FreeCADGui
import pytest
from PySide import QtGui

import GearToolsWB as gt
from GearToolsWB.gui.commands import report
from tests.support import window


def shown(widget_type, name=""):
    def found():
        widgets = QtGui.QApplication.topLevelWidgets()
        visible = (one for one in widgets if isinstance(one, widget_type) and one.isVisible())
        return next((one for one in visible if name in one.objectName()), None)

    window.wait_until(found)
    return found()


def save_as(path):
    dialog = shown(QtGui.QFileDialog)
    dialog.findChild(QtGui.QLineEdit, "fileNameEdit").setText(str(path))
    dialog.accept()
    window.wait()


@pytest.fixture
def wheel(doc):
    return gt.make_wheel(doc, module=4, teeth=32, label="<b>m4.5")


def test_one_press_saves_and_opens_the_report(wheel, tmp_path, monkeypatch):
    opened = []
    monkeypatch.setattr(report, "_show", opened.append)
    window.press("Report")
    save_as(tmp_path / "звіт")
    assert opened == [tmp_path / "звіт.html"]
    assert ">128.000<" in opened[0].read_text(encoding="utf-8")
    assert "gt.export_report(" in window.text_of("Python console")


def test_the_spreadsheet_is_one_undo_step(doc, wheel):
    window.press("Tables")
    assert doc.Tables.get("A3") == "Wheel: <b>m4.5 / Inputs"
    doc.undo()
    assert doc.Objects == [wheel]


def test_a_profile_is_saved_as_arcs(wheel, tmp_path):
    FreeCADGui.Selection.addSelection(wheel)
    window.press("Profile")
    dialog = shown(QtGui.QDialog, "export_profile")
    dialog.findChild(QtGui.QCheckBox).setChecked(True)
    window.click(dialog.findChild(QtGui.QDialogButtonBox).button(QtGui.QDialogButtonBox.Save))
    save_as(tmp_path / "wheel")
    text = (tmp_path / "wheel.dxf").read_text()
    assert text.count("\nARC\n") % 32 == 0 < text.count("\nARC\n")
    assert "POLYLINE" not in text


def test_an_impossible_object_gives_a_message(doc, wheel):
    wheel.Teeth = 1
    window.press("Tables")
    box = shown(QtGui.QMessageBox)
    assert box.text().startswith("Correct <b>m4.5 first.")
    box.accept()
    assert doc.Objects == [wheel]
