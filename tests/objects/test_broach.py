import pytest

import GearToolsWB as gt

SMALL = {"bore": "round", "bore_diameter": 16, "hole_length": 15}


def test_it_follows_its_wheels_bore(doc):
    wheel = gt.make_wheel(doc, module=3, teeth=30, bore="round", bore_diameter=20, top_hub_length=5)
    broach = gt.make_broach(doc, wheel=wheel)
    assert (broach.HoleLength.Value, broach.ToothDiameters[-1]) == (35, 20.021)
    wheel.Bore = "keyway"
    doc.recompute()
    assert (broach.Bore, broach.KeywayWidth.Value, broach.Findings) == ("keyway", 6, [])
    broach.Wheel = None
    broach.BoreDiameter = 30
    doc.recompute()
    assert broach.KeywayWidth.Value == 8


def test_a_wheel_must_have_the_bore_and_alone_sets_it(doc):
    wheel = gt.make_wheel(doc)
    with pytest.raises(gt.DesignError, match=r"^wheel: The wheel has no bore"):
        gt.make_broach(doc, wheel=wheel)
    with pytest.raises(gt.DesignError, match=r"^spline"):
        gt.make_broach(doc, wheel=wheel, spline="6x21x25")
    assert doc.Objects == [wheel]


def test_an_edit_that_leaves_the_teeth_rebuilds_nothing(doc):
    broach = gt.make_broach(doc, **SMALL)
    before = broach.Shape
    broach.MachineForce = "300 kN"
    doc.recompute()
    assert broach.Shape.isPartner(before)
    broach.Scallops = False
    doc.recompute()
    assert len(broach.Shape.Faces) < len(before.Faces)


def test_pinning_the_value_in_force_changes_nothing(doc):
    broach = gt.make_broach(doc, **SMALL)
    diameters, length = broach.ToothDiameters, broach.TotalLength
    broach.Pinned = [*broach.Pinned, "Rise", "GulletDepth", "Pitch", "GroupSize", "FinishingPitch"]
    doc.recompute()
    assert (broach.ToothDiameters, broach.TotalLength) == (diameters, length)


def test_the_tooth_table_as_a_spreadsheet(doc):
    broach = gt.make_broach(doc, **SMALL)
    sheet, last = gt.add_tooth_table(broach), broach.ToothCount + 1
    assert [sheet.get(f"{column}1") for column in "ABCDEFG"] == [
        "No.", "Section", "Role", "Diameter, mm", "Rise, mm", "Pitch, mm", "Position, mm"
    ]  # fmt: skip
    assert [sheet.get(f"D{row}") for row in range(2, last + 1)] == pytest.approx(
        broach.ToothDiameters, abs=5e-4
    )
    assert sheet.get(f"C{last}") == "sizing"
    assert sheet.get("G3") == sheet.get("G2") + sheet.get("F2")


def test_a_bevel_wheel_is_broached_too(doc):
    wheel = gt.make_bevel_pair(doc, module=4, pinion_teeth=14, wheel_teeth=24)[2]
    wheel.Bore, wheel.BoreDiameter = "keyway", 16
    broach = gt.make_broach(doc, wheel=wheel)
    doc.recompute()
    assert broach.HoleLength.Value == pytest.approx(wheel.BoreLength.Value)
    assert broach.KeywayWidth.Value == 5
