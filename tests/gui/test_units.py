"""Panels in inches, and under a decimal comma."""

import FreeCAD
import pytest
from PySide import QtCore, QtGui

import GearToolsWB as gt
from tests.support import window
from tests.support.window import press

IMPERIAL_DECIMAL = 3


@pytest.fixture
def inches(doc):
    if hasattr(doc, "UnitSystem"):  # from 1.0 on, each document has its own
        doc.UnitSystem = IMPERIAL_DECIMAL
    FreeCAD.Units.setSchema(IMPERIAL_DECIMAL)
    yield
    FreeCAD.Units.setSchema(0)


@pytest.fixture
def german():
    before = QtCore.QLocale()
    QtCore.QLocale.setDefault(QtCore.QLocale("de_DE"))
    yield
    QtCore.QLocale.setDefault(before)


def test_inches(doc, inches):
    panel = press("Wheel")
    window.wait_until(lambda: window.in_sight(panel.widget("diametral_pitch")), 5)
    panel.type("diametral_pitch", "8")
    panel.type("face_width", "1.5")
    assert panel.text("module") == "0.125 in"
    assert "3.0000 in" in panel.text("headlines")
    panel.ok()
    assert (doc.Wheel.Module.Value, doc.Wheel.FaceWidth.Value) == pytest.approx((3.175, 38.1))


def test_a_decimal_comma_is_typed_and_shown(doc, german):
    panel = press("Wheel")
    panel.type("face_width", "12,3")
    panel.type("profile_shift", "0,456")
    assert "48,000" in panel.text("headlines")
    panel.ok()
    assert (doc.Wheel.FaceWidth.Value, doc.Wheel.ProfileShift) == (12.3, 0.456)


def test_a_decimal_point_is_no_thousands_separator(doc, german):
    panel = press("Wheel")
    panel.type("face_width", "12.3")
    panel.ok()
    assert doc.Wheel.FaceWidth.Value == 12.3


def test_a_comma_is_a_decimal_one_in_english_too_even_pasted(doc):
    panel = press("Wheel")
    panel.type("module", "2,5")
    QtGui.QApplication.clipboard().setText("12,3\n")
    panel.type("face_width", "")
    window.QTest.keyClick(panel.widget("face_width"), window.Qt.Key_V, window.Qt.ControlModifier)
    panel.ok()
    assert (doc.Wheel.Module.Value, doc.Wheel.FaceWidth.Value) == (2.5, 12.3)


def test_a_stored_value_passes_through_a_decimal_comma_panel(doc, german):
    wheel = gt.make_wheel(doc, face_width=12.3, module=40, teeth=100)
    panel = window.double_click(wheel)
    assert panel.text("face_width") == "12,3 mm"
    panel.form.point_at("face_width")
    panel.type("teeth", "30")
    panel.ok()
    assert (wheel.FaceWidth.Value, wheel.Module.Value, wheel.Teeth) == (12.3, 40, 30)
