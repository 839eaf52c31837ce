import FreeCAD
import FreeCADGui
import numpy as np
from pivy import coin
from PySide import QtCore, QtGui

import GearToolsWB as gt
from GearToolsWB.gui import progress
from GearToolsWB.gui.scenes import corner
from GearToolsWB.gui.scenes.inventor import shown_faces
from tests.support import window


def shown_colors(trial):
    search = coin.SoSearchAction()
    search.setType(coin.SoMaterial.getClassTypeId())
    search.apply(trial.ViewObject.Proxy.scene.part)
    colors = search.getPath().getTail().diffuseColor
    return np.array([color.getValue() for color in colors.getValues()])


def legends_shown():
    label = FreeCADGui.ActiveDocument.ActiveView.graphicsView().findChild(QtGui.QLabel, corner.NAME)
    return label.geometry() if label and label.isVisible() else None


def test_from_a_selected_tool_to_the_colored_wheel_at_play(doc, tmp_path):
    wheel = gt.make_wheel(doc, teeth=20, thickness_allowance=0.1)
    FreeCADGui.Selection.addSelection(gt.make_catalog_shaper(doc, teeth=20, pressure_angle=21))
    panel = window.press("TrialCut")
    assert "Choose the wheel" in panel.text("findings")
    panel.choose("wheel", wheel.Label)
    panel.settle()
    assert "Profile slope deviation" in panel.text("findings")
    red, _, blue = shown_colors(panel.feature).T
    assert min((red - blue).max(), (blue - red).max()) > 0.5

    scene = panel.feature.ViewObject.Proxy.scene
    assert scene.tool.getChild(0).getNumChildren() > 3
    window.click(panel.widget("motion_play"))
    window.wait_until(lambda: scene.share > 0.51)
    window.click(panel.widget("motion_play"))
    assert scene.wheel_turn.matrix.getValue().getValue()[0][1] != 0
    assert "Touched" not in panel.feature.State

    buttons = panel.form.findChildren(QtGui.QPushButton)
    window.click(next(one for one in buttons if one.text() == "Correct the infeed"))
    panel.settle()
    panel.widget("show_tool").setChecked(False)
    panel.ok()
    assert not doc.TrialCut.ViewObject.ShowTool
    assert abs(doc.TrialCut.ThicknessDeviation.Value) < 2e-3

    doc.saveAs(str(tmp_path / "trial.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    view = FreeCAD.openDocument(str(tmp_path / "trial.FCStd")).TrialCut.ViewObject
    window.wait_until(legends_shown, 10)
    assert view.DisplayMode == "Deviation"


def test_the_legends_of_the_cuts_in_sight_stand_in_the_views_corner(doc):
    cutter = gt.make_form_cutter(doc, wheel=gt.make_wheel(doc))
    first = gt.make_trial_cut(doc, tool=cutter)
    window.wait_until(legends_shown, 10)
    one = legends_shown()
    assert (one.right() < 260, one.bottom() < 80) == (True, True)
    second = gt.make_trial_cut(doc, tool=cutter)
    window.wait_until(lambda: legends_shown().height() == 2 * one.height(), 10)
    first.Visibility = False
    window.wait_until(lambda: legends_shown() == one, 10)
    doc.openTransaction("Delete")
    doc.removeObject(second.Name)
    doc.commitTransaction()
    window.wait_until(lambda: not legends_shown(), 10)
    doc.undo()
    window.wait_until(legends_shown, 10)


def test_a_long_cut_shows_progress_and_can_be_cancelled(doc, monkeypatch):
    trial = gt.make_trial_cut(doc, tool=gt.make_shaper(doc, wheel=gt.make_wheel(doc), teeth=20))
    monkeypatch.setattr(progress, "PATIENCE", 0)

    def cancel():
        dialog = FreeCADGui.getMainWindow().findChild(QtGui.QProgressDialog)
        if dialog and dialog.isVisible():
            dialog.findChild(QtGui.QPushButton).click()

    trial.ViewObject.doubleClicked()
    panel = window.Panel()
    user = QtCore.QTimer()
    user.timeout.connect(cancel)
    user.start(1)
    panel.type("runout", "0.011")
    window.wait_until(lambda: "cancelled" in panel.text("findings"), 20)
    user.stop()
    window.wait()
    panel.type("runout", "0.012")
    panel.settle()
    assert trial.CumulativePitchDeviation.Value > 0.01


def test_a_visible_tool_lends_its_mesh_to_the_trial(doc):
    cutter = gt.make_form_cutter(doc, gt.make_wheel(doc))
    mesh = shown_faces(cutter.ViewObject)
    points = mesh.getChild(0).point.getValues()
    widest = max(abs(complex(*point.getValue()[:2])) for point in points)
    assert abs(2 * widest - cutter.TipDiameter.Value) < 0.01
