"""The panels at 1366 x 768, where they must be scrolled."""

import FreeCADGui
import pytest
from PySide import QtCore, QtGui

import GearToolsWB as gt
from tests.support import window
from tests.support.identifying import BROKEN_PINION, IdentifyPanel
from tests.support.window import Qt, click, double_click, in_sight, press


def roll_wheel_over(widget):
    place, down = QtCore.QPointF(5, 5), QtCore.QPoint(0, -120)
    event = QtGui.QWheelEvent(
        place, place, QtCore.QPoint(), down, Qt.NoButton, Qt.NoModifier, Qt.NoScrollPhase, False
    )
    QtGui.QApplication.sendEvent(widget, event)


def test_a_narrow_dock_is_widened_until_nothing_is_clipped():
    panel, main = press("Wheel"), FreeCADGui.getMainWindow()
    dock = next(one for one in main.findChildren(QtGui.QDockWidget) if one.isAncestorOf(panel.form))
    # FreeCAD 1.1 lays the panel over the 3D view instead.
    docked = main.dockWidgetArea(dock) != Qt.NoDockWidgetArea
    if docked:
        main.resizeDocks([dock], [200], Qt.Horizontal)
        window.wait()
        # The dock of FreeCAD 1.0 stops shrinking before it clips.
        stopped = dock.width() == dock.minimumWidth() > 300
        assert stopped or not in_sight(panel.widget("face_width_automatic"))
    narrow = dock.width()
    panel.cancel()
    assert in_sight(press("Wheel").widget("face_width_automatic"))
    assert dock.width() > narrow or not docked


@pytest.mark.parametrize("make", [gt.make_pair, gt.make_arched_pair])
def test_a_paired_wheel_opens_on_its_bore_and_under_its_label(doc, make):
    pinion = make(doc)[1]
    panel = double_click(pinion)
    assert in_sight(panel.widget("bore"))
    assert panel.form.windowTitle().endswith(f": {pinion.Label}")


def test_a_clicked_fold_scrolls_into_sight_and_tab_leads_into_it():
    panel = press("Wheel")
    folds = panel.form.findChildren(QtGui.QToolButton)
    click(next(one for one in folds if one.text() == "Bore and hub"))
    assert in_sight(panel.widget("top_hub_length"))
    window.QTest.keyClick(panel.form.focusWidget(), Qt.Key_Tab)
    assert panel.form.focusWidget() is panel.widget("bottom_hub_length")


def test_scrolling_past_a_slider_or_the_views_changes_neither():
    panel = press("Pair")
    panel.type("rotation", "10")
    for name in ("rotation_slider", "view", "pinion_teeth"):
        roll_wheel_over(panel.widget(name))
    assert (panel.feature.Rotation.Value, panel.feature.PinionTeeth) == (10, 20)
    assert panel.text("view") == "Mesh"


def test_scrolling_neither_changes_a_span_nor_hides_the_likeliest_gear():
    panel = IdentifyPanel()
    panel.fill({name: BROKEN_PINION[name] for name in ("teeth", "span_0")})
    table = panel.widget("candidates")
    roll_wheel_over(panel.widget("span_teeth_0"))
    roll_wheel_over(table.viewport())
    assert (panel.widget("span_teeth_0").value(), table.rowAt(1)) == (3, 0)
    table.scrollToBottom()
    assert table.rowAt(1) > 0
    panel.type("span_1", "54.11")
    assert table.rowAt(1) == 0


def test_a_short_table_takes_no_spare_room_and_the_large_picture_spares_the_fields():
    panel = press("Wheel")
    viewer = panel.form.viewer
    click(panel.widget("enlarge"))
    corner = panel.form.mapToGlobal(QtCore.QPoint())
    assert not viewer.enlarged.geometry().intersects(QtCore.QRect(corner, panel.form.size()))
    panel.choose("view", "Inspection limits")
    table = viewer.table
    spare = table.viewport().height() - table.verticalHeader().length()
    assert 0 <= spare < 2 * table.rowHeight(0)
