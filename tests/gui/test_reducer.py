import FreeCADGui
import pytest

import GearToolsWB as gt
from tests.support.window import click, press


def test_a_measured_stage_becomes_a_pair_at_one_press(doc):
    other = gt.make_wheel(doc)
    panel = press("BevelStage")
    panel.type("pinion_tip_diameter", "67.2")
    panel.type("wheel_tip_diameter", "121.8")
    click(panel.widget("make_pair"))
    assert doc.BevelStage.Module.Value == doc.BevelPair.Module.Value == 3
    assert doc.BevelPinion.TipDiameter.Value == pytest.approx(67.2, abs=0.03)
    assert not doc.BevelWheel.Shape.BoundBox.intersect(other.Shape.BoundBox)
    doc.undo()
    assert doc.Objects == [other, doc.BevelStage]


def test_the_selection_gives_the_stages_in_order_and_the_reducer_follows(doc):
    slow = gt.make_pair(doc, module=4, pinion_teeth=10, wheel_teeth=40, pinion_shift=0)[0]
    fast = gt.make_bevel_stage(doc, outer_module=2.5)
    FreeCADGui.Selection.addSelection(fast)
    FreeCADGui.Selection.addSelection(slow)
    panel = press("Reducer")
    assert "КЦ-100-8" in panel.text("meaning")
    panel.ok()
    fast.WheelTeeth = 63
    doc.recompute()
    assert doc.Reducer.Designation == "КЦ-100-12,5"
