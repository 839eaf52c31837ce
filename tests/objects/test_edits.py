"""Edits whose result would be silently wrong."""

import pytest

import GearToolsWB as gt


def codes(feature):
    return [line.split(": ")[1] for line in feature.Findings]


def test_an_expression_on_the_object_s_own_result_does_not_lag(doc):
    pair, pinion, _ = gt.make_pair(doc, module=2, pinion_teeth=20, wheel_teeth=40)
    pair.setExpression("FaceWidth", "0.4 * CenterDistance")
    doc.recompute()
    pair.Module = 4
    doc.recompute()
    assert (pair.FaceWidth.Value, pinion.Shape.BoundBox.ZLength) == pytest.approx((48, 48))


def test_a_lagging_value_does_not_block_the_edit_that_mends_it(doc):
    wheel = gt.make_wheel(doc, module=8, teeth=20, bore="round")
    wheel.setExpression("BoreDiameter", "ReferenceDiameter / 2")
    wheel.setExpression("TopHubLength", "BoreMinorDiameter / 4")
    doc.recompute()
    wheel.Module = 1
    doc.recompute()
    assert (wheel.isValid(), wheel.BoreDiameter.Value, wheel.TopHubLength.Value) == (True, 10, 2.5)


def test_a_loop_that_converges_is_solved(doc):
    wheel = gt.make_wheel(doc, bore="round")
    wheel.setExpression("TopHubLength", "BoreLength / 3")
    doc.recompute()
    assert wheel.TopHubLength.Value == pytest.approx(10, abs=1e-8)


@pytest.mark.parametrize("expression", ["BoreLength", "BoreLength * 2"])
def test_a_loop_that_does_not_is_reported(doc, expression):
    wheel = gt.make_wheel(doc, bore="round")
    wheel.setExpression("TopHubLength", expression)
    doc.recompute()
    assert (wheel.isValid(), codes(wheel)) == (False, ["expression-loop"])


def test_an_automatic_bore_that_changes_with_the_teeth_says_so(doc):
    pair, pinion, wheel = gt.make_pair(doc, pinion_teeth=24, pinion_bore="keyway")
    for teeth in (40, 41):
        pair.PinionTeeth = teeth
        doc.recompute()
        assert "from ⌀14 (5x2.3) to ⌀25 (8x3.3)" in pinion.Findings[0]
    assert (codes(pinion), codes(wheel)) == (["shaft-size"], [])
    pinion.BoreDiameter = 14
    pair.PinionTeeth = 30
    doc.recompute()
    assert pinion.Findings == []


def test_an_input_that_does_not_apply_is_reported(doc):
    wheel = gt.make_wheel(doc, groove_width=3, bore="round", keyway_width=4)
    hob = gt.make_hob(doc, wheel, relief_angle=12, cam_drop=3)
    lines = [line for line in (*wheel.Findings, *hob.Findings) if ": unused: " in line]
    assert [line.split()[-1] for line in lines] == [
        "[groove_width]",
        "[keyway_width]",
        "[relief_angle]",
    ]


def test_an_overruled_edit_is_reported_beside_an_expression(doc):
    pinion = gt.make_pair(doc, pinion_bore="round")[1]
    pinion.setExpression("BoreDiameter", "ReferenceDiameter / 4")
    pinion.Teeth = 31
    doc.recompute()
    assert (pinion.Teeth, codes(pinion)) == (20, ["overruled"])
