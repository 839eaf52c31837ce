"""A pair in the tree, in the active Part, in a Body and in an assembly, by real clicks."""

import FreeCAD
import FreeCADGui
import pytest
from PySide import QtCore, QtGui

import GearToolsWB as gt
from GearToolsWB.gui.qt import window_area
from GearToolsWB.gui.views import free_span
from GearToolsWB.objects import assembling
from tests.support import window
from tests.support.window import Qt, press


def view():
    return FreeCADGui.ActiveDocument.ActiveView


def test_a_pair_is_made_in_the_active_part_and_holds_its_wheels(doc):
    part = doc.addObject("App::Part", "Part")
    view().setActiveObject("part", part)
    press("Pair").ok()
    assert part.Group == [doc.Pair, doc.Pinion, doc.Wheel]
    assert doc.Pair.ViewObject.claimChildren() == [doc.Pinion, doc.Wheel]
    doc.Pair.Visibility = False
    assert not doc.Wheel.Visibility


def test_a_new_part_is_fitted_beside_the_panel():
    panel = press("Rack")
    window.wait(1.5)
    box = panel.feature.Shape.BoundBox
    across = [view().getPointOnScreen(box.getPoint(corner))[0] for corner in range(8)]
    edge = panel.form.mapToGlobal(QtCore.QPoint()).x()
    edge -= window_area().mapToGlobal(QtCore.QPoint()).x()
    assert 0 < min(across) < max(across) < (edge if edge > 0 else window_area().width())
    assert (min(across) + max(across)) / 2 == pytest.approx(sum(free_span()[2:]) / 2, abs=15)


def test_the_pair_s_panel_says_when_a_bore_changes(doc):
    panel = window.double_click(gt.make_pair(doc, pinion_bore="keyway")[0])
    panel.type("pinion_teeth", "40")
    assert "Pinion: The automatic bore has changed" in panel.text("findings")


def test_the_selected_wheel_gets_a_body_that_is_active(doc):
    wheel = gt.make_pair(doc)[2]
    FreeCADGui.Selection.addSelection(wheel)
    press("Body")
    body = view().getActiveObject("pdbody")
    assert (body.BaseFeature, wheel.Visibility) == (wheel, False)
    assert body.Shape.BoundBox.Center.x == pytest.approx(70, abs=0.1)


def drag(link):
    """Take the part by its top face, and pull that a little way round."""
    area = window_area().currentSubWindow()
    screen = next(one for one in area.findChildren(QtGui.QGraphicsView)).viewport()
    top = link.LinkedObject.Shape.Faces[1]
    height = link.Placement.inverse().multVec(top.CenterOfMass).z

    def send(kind, degrees, button, buttons):
        place = FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), degrees).multVec(
            FreeCAD.Vector(9, 0, height)
        )
        x, y = view().getPointOnScreen(start.multVec(place))
        at = QtCore.QPointF(x, screen.height() - y)
        event = QtGui.QMouseEvent(kind, at, at, button, buttons, Qt.NoModifier)
        QtGui.QApplication.sendEvent(screen, event)
        window.wait(0.05)

    start, events = link.Placement, QtCore.QEvent
    window.wait(0.6)  # or two drags would make a double click
    send(events.MouseMove, 150, Qt.NoButton, Qt.NoButton)
    send(events.MouseButtonPress, 150, Qt.LeftButton, Qt.LeftButton)
    for degrees in range(160, 200, 10):
        send(events.MouseMove, degrees, Qt.NoButton, Qt.LeftButton)
    send(events.MouseButtonRelease, 190, Qt.LeftButton, Qt.NoButton)


@pytest.mark.parametrize(
    ("maker", "keywords", "sense"),
    [("make_pair", {}, -1), ("make_pair", {"internal": True}, 1), ("make_bevel_pair", {}, -1)],
)
def test_an_assembled_pair_turns_also_after_its_teeth_are_changed(doc, maker, keywords, sense):
    pair, *_ = getattr(gt, maker)(doc, pinion_teeth=18, wheel_teeth=45, **keywords)
    press("Assemble")
    if not assembling.is_available():
        box = window.shown(QtGui.QMessageBox)
        assert "no Assembly workbench" in box.text()
        box.accept()
        return
    view().setAnimationEnabled(False)
    view().viewTop()
    for teeth in (45, 52):
        pair.WheelTeeth = teeth
        doc.recompute()
        view().fitAll()
        FreeCADGui.Selection.clearSelection()
        links = [one for one in doc.Assembly.Group if one.TypeId == "App::Link"][1:]
        starts = [link.Placement for link in links]
        drag(links[0])
        moves = [start.inverse().multiply(link.Placement) for start, link in zip(starts, links)]
        turns = [move.Rotation.toEuler()[0] for move in moves]
        assert abs(turns[0]) > 5
        assert turns[1] / turns[0] == pytest.approx(sense * 18 / teeth, rel=1e-3)
        assert max(move.Base.Length for move in moves) < 1e-4
    FreeCADGui.ActiveDocument.resetEdit()


def test_a_dimension_on_a_view_of_the_user_s_own_stays_on_the_bore(doc):
    wheel = gt.make_wheel(doc, teeth=18, bore_diameter=12)
    page, shown = (doc.addObject(f"TechDraw::Draw{name}", name) for name in ("Page", "ViewPart"))
    page.Template = doc.addObject("TechDraw::DrawSVGTemplate", "Template")
    page.addView(shown)
    shown.Source, shown.Direction = [wheel], (0, 0, 1)
    doc.recompute()
    window.wait_until(shown.getVisibleEdges)
    edges = shown.getVisibleEdges()
    bore = max(range(len(edges)), key=lambda number: shown.getEdgeByIndex(number).Length)
    dimension = doc.addObject("TechDraw::DrawViewDimension", "Dimension")
    dimension.Type, dimension.References2D = "Diameter", [(shown, f"Edge{bore}")]
    page.addView(dimension)
    doc.recompute()
    wheel.Teeth = 22
    doc.recompute()
    window.wait_until(lambda: len(shown.getVisibleEdges()) > len(edges))
    doc.recompute()
    window.wait(0.5)
    # FreeCAD 0.20 may center the view anew; the dimension must then fail, not move.
    allowed = (12, 0) if FreeCAD.Version()[0] == "0" else (12,)
    assert round(dimension.getRawValue(), 6) in allowed
