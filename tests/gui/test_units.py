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
    assert panel.text("module") == "3.175 mm"
    assert "3.0000 in" in panel.text("headlines")
    panel.ok()
    assert (doc.Wheel.Module.Value, doc.Wheel.FaceWidth.Value) == pytest.approx((3.175, 38.1))


@pytest.mark.parametrize("typed", ["1.25in", '1 1/4"', "31.75 mm"])
def test_a_length_may_be_typed_with_its_unit(doc, typed):
    panel = press("Wheel")
    panel.type("face_width", typed)
    panel.ok()
    assert doc.Wheel.FaceWidth.Value == pytest.approx(31.75)


def test_papers_follow_freecads_units_unless_they_are_given(doc, inches, tmp_path):
    wheel, path = gt.make_wheel(doc, diametral_pitch=10, teeth=40), tmp_path / "report.html"
    assert gt.make_drawing(doc, wheel).Units == "inch"
    assert gt.make_drawing(doc, wheel, units="mm").Units == "mm"
    for units, diameter in ((None, ">4.0000<"), ("mm", ">101.600<")):
        gt.export_report(wheel, path, units=units)
        assert diameter in path.read_text("utf-8")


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
