"""The shaper cutter's panel."""

import FreeCAD
import pytest

import GearToolsWB as gt
from GearToolsWB.sheets.tools.shaper import VIEWS
from tests.support.every_kind import DATA
from tests.support.window import click, double_click, press


def test_a_shift_past_its_limit_is_warned_of_and_the_chart_sets_the_regrind(doc):
    gt.make_wheel(doc, module=4, teeth=60)
    panel = press("Shaper")
    panel.type("worn_shift", "-0.5")
    panel.settle()
    design = panel.form.design
    assert "trimmed" in panel.text("findings")
    assert VIEWS[0].click(design, design.regrind_length / 2, 0) == {"regrind": 0.5}
    panel.type("regrind", "1")
    panel.ok()
    assert doc.Shaper.Pinned == ["WornShift"]
    assert doc.Shaper.CurrentShift == pytest.approx(-0.5)


def test_the_panel_of_a_kept_cutter_offers_the_better_one(doc):
    opened = FreeCAD.openDocument(str(DATA / "format-1" / "chosen" / "freecad-0.20.FCStd"))
    (large,) = opened.getObjectsByLabel("Large")
    panel = double_click(large)
    assert "A better choice exists" in panel.text("findings")
    click(panel.widget("better_choice"))
    panel.ok()
    assert (large.ReferenceDiameter.Value, large.Pinned) == (200, [])
