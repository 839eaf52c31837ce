import FreeCADGui
import pytest
from PySide import QtGui

import GearToolsWB as gt
from GearToolsWB.gui.commands import report
from tests.support import window


@pytest.fixture
def wheel(doc):
    return gt.make_wheel(doc, module=4, teeth=32, label="<b>m4.5")


def test_one_press_saves_and_opens_the_report(wheel, tmp_path, monkeypatch):
    opened = []
    monkeypatch.setattr(report, "_show", opened.append)
    window.press("Report")
    window.choose_file(tmp_path / "звіт")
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
    dialog = window.shown(QtGui.QDialog, "export_profile")
    dialog.findChild(QtGui.QCheckBox).setChecked(True)
    window.click(dialog.findChild(QtGui.QDialogButtonBox).button(QtGui.QDialogButtonBox.Save))
    window.choose_file(tmp_path / "wheel")
    text = (tmp_path / "wheel.dxf").read_text()
    assert text.count("\nARC\n") % 32 == 0 < text.count("\nARC\n")
    assert "POLYLINE" not in text


def test_an_impossible_object_gives_a_message(doc, wheel):
    wheel.Teeth = 1
    window.press("Tables")
    box = window.shown(QtGui.QMessageBox)
    assert box.text().startswith("Correct <b>m4.5 first.")
    box.accept()
    assert doc.Objects == [wheel]


def test_a_picture_is_saved_only_while_the_input_is_sound(tmp_path):
    panel = window.press("Wheel")
    window.click(panel.widget("save"))
    window.choose_file(tmp_path / "tooth")
    assert b"<svg" in (tmp_path / "tooth.svg").read_bytes()
    panel.type("teeth", "1")
    assert not panel.widget("save").isEnabled()
    assert not panel.widget("action").isEnabled()
