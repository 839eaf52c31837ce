"""Where new parts stand, and what the camera shows of them."""

import re

import FreeCADGui
import pytest

import GearToolsWB as gt
from GearToolsWB.gui.views import free_span
from tests.support import window
from tests.support.window import press


def view():
    return FreeCADGui.ActiveDocument.ActiveView


def height_shown():
    return float(re.search(r"height (\S+)", view().getCamera()).group(1))


def test_a_small_part_is_not_lost_beside_a_long_one(doc):
    doc.addObject("Part::Cylinder", "Rod").Height = 2000
    doc.recompute()
    box = press("Wheel").feature.Shape.BoundBox
    window.wait(1.5)
    assert box.DiagonalLength < height_shown() < 4 * box.DiagonalLength
    middle = [sum(free_span()[2:]) / 2, view().getSize()[1] / 2]
    assert list(view().getPointOnScreen(box.Center)) == pytest.approx(middle, abs=3)


def test_a_new_part_stands_clear_of_the_tool_of_a_trial_cut(doc):
    hob = gt.make_hob(doc, wheel=gt.make_wheel(doc))
    trial = gt.make_trial_cut(doc, tool=hob)
    window.wait()
    beyond_the_tool = trial.Shape.BoundBox.XMax + 0.8 * hob.TipDiameter.Value
    assert beyond_the_tool < press("Wheel").feature.Shape.BoundBox.XMin


def test_the_zoom_stays_until_the_part_changes_size():
    panel = press("Wheel")
    view().zoomIn()
    close = height_shown()
    panel.choose("bore", "Keyway")
    panel.settle()
    assert height_shown() == close
    panel.type("module", "20")
    panel.settle()
    assert height_shown() > panel.feature.TipDiameter.Value


def test_the_racks_traces_fill_the_view_and_stand_still_at_play(doc):
    gt.make_wheel(doc, module=16, teeth=9)
    panel = press("RackCut")
    cut = panel.feature
    assert view().getViewDirection().z == pytest.approx(-1)
    assert height_shown() < 1.2 * cut.Shape.BoundBox.DiagonalLength
    place = cut.Placement.Base.x
    window.click(panel.widget("position_play"))
    window.wait_until(lambda: cut.Position < 10)
    assert cut.Placement.Base.x == place
