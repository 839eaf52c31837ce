"""The panels of the pair and of the rack-cut profile."""

import pytest
from PySide import QtCore, QtGui

import GearToolsWB as gt
from tests.support import window
from tests.support.window import click, press


def test_play_turns_the_wheels_without_rebuilding_them(doc):
    panel = press("Pair")
    shape = doc.Wheel.Shape
    click(panel.widget("rotation_play"))
    window.wait_until(lambda: panel.feature.Rotation.Value > 2)
    click(panel.widget("rotation_play"))
    panel.settle()
    turned = panel.feature.Rotation.Value
    assert doc.Pinion.Placement.Rotation.toEuler()[0] == pytest.approx(turned)
    assert doc.Wheel.Shape.isPartner(shape)
    panel.ok()
    assert doc.Pair.Rotation.Value == turned


def test_equal_sliding_and_a_click_on_the_shift_chart_set_the_shifts(doc):
    panel = press("Pair")
    buttons = panel.form.findChildren(QtGui.QPushButton)
    click(next(button for button in buttons if "sliding" in button.text()))
    panel.settle()
    assert doc.Pair.PinionSliding == pytest.approx(doc.Pair.WheelSliding, abs=2e-3)
    panel.choose("view", "Shift chart")
    canvas = panel.form.viewer.canvas
    canvas.grab()
    x, y = canvas._figure.axes[0].transData.transform((0.5, 0.25)) / canvas.devicePixelRatioF()
    place = QtCore.QPoint(round(x), round(canvas.height() - y))
    window.QTest.mouseClick(canvas, window.Qt.LeftButton, window.Qt.NoModifier, place)
    panel.ok()
    assert (doc.Pair.PinionShift, doc.Pair.WheelShift) == pytest.approx((0.5, 0.25), abs=0.021)


def test_the_rack_is_stepped_and_the_undercut_follows_the_shift(doc):
    gt.make_wheel(doc, module=16, teeth=9)
    panel = press("RackCut")
    assert "undercut" in panel.text("findings")
    panel.type("profile_shift", "0.48")
    assert "undercut" not in panel.text("findings")
    panel.widget("position_slider").setValue(9)
    panel.ok()
    assert (doc.RackCut.Position, len(doc.RackCut.Shape.Wires)) == (10, 11)
