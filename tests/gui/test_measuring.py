import FreeCADGui
import pytest
from PySide import QtGui

import GearToolsWB as gt
from tests.support import window
from tests.support.identifying import BROKEN_PINION, IdentifyPanel


def test_a_broken_pinion_is_identified_and_its_pair_made(doc):
    panel = IdentifyPanel()
    assert "Count the teeth" in panel.text("guide")
    panel.type("teeth", "23")
    assert panel.widget("span_teeth_0").value() == 3
    panel.type("span_0", "39,36 x")
    assert "is not a number" in panel.text("findings")
    assert not panel.widget("make_wheel").isVisible()
    panel.type("span_0", BROKEN_PINION["span_0"])
    assert "one tooth more" in panel.text("guide")
    assert "cannot tell" in panel.text("findings")
    assert not panel.widget("make_pair").isEnabled()
    panel.fill(BROKEN_PINION)
    assert panel.widget("candidates").item(0, 0).text() == "module 5, 20°"
    assert "Height correction" in panel.text("summary")
    assert panel.widget("residuals").rowCount() == 4
    window.click(panel.widget("make_pair"))
    assert not FreeCADGui.Control.activeDialog()
    assert doc.Pair.CenterDistance.Value == 200
    assert (doc.Pinion.Teeth, doc.Pinion.ProfileShift) == (23, pytest.approx(0.3, abs=0.01))
    assert "gt.identify(" in window.text_of("Python console")
    assert FreeCADGui.ActiveDocument.ActiveView.getViewDirection().z > -0.9
    doc.undo()
    assert doc.Objects == []

    # The readings are still there, and any candidate can be made.
    panel = IdentifyPanel(cleared=False)
    panel.widget("candidates").selectRow(1)
    second = panel.form.found.with_special[1]
    window.click(panel.widget("make_wheel"))
    made = doc.Wheel.Module.Value, doc.Wheel.PressureAngle.Value
    assert made == (second.module, second.pressure_angle) != (5, 20)


def test_readings_are_pasted_and_loaded_into_a_record(doc, tmp_path):
    gt.make_wheel(doc, module=4, teeth=18)
    panel = window.press("InspectionRecord")
    QtGui.QApplication.clipboard().setText("1\t0\n2\t1\n3\t-3\n")
    window.QTest.keyClick(
        panel.widget("pitch_readings"), window.Qt.Key_V, window.Qt.ControlModifier
    )
    assert "Row 3" in panel.text("findings")
    path = tmp_path / "pitches.csv"
    readings = "0 1 -3 1 7 3 0 -4 -6 -8 -11 -5 0 2 6 2 0 -3"
    path.write_bytes(readings.replace(" ", "\r\n").encode("utf-16"))
    window.click(panel.widget("pitch_readings_load"))
    window.choose_file(path)
    window.wait_until(lambda: "29.0" in panel.text("headlines"), 10)
    assert panel.text("view") == "Pitch chart"
    panel.ok()
    assert doc.InspectionRecord.ClassMet == 7


def test_one_press_thins_a_pair_for_backlash(doc):
    panel = window.press("Pair")
    buttons = panel.form.findChildren(QtGui.QPushButton)
    window.click(next(button for button in buttons if "backlash" in button.text()))
    panel.ok()
    assert doc.Pair.LeastBacklash.Value >= doc.Pair.SuggestedBacklash.Value > 0.1
    doc.Pinion.ViewObject.doubleClicked()
    buttons = window.Panel().form.findChildren(QtGui.QPushButton)
    assert not any("backlash" in button.text() for button in buttons)
