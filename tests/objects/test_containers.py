"""Pairs and wheels in Parts, Bodies and assemblies."""

import math

import FreeCAD
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector

import GearToolsWB as gt
from GearToolsWB.objects import assembling

Z = Vector(0, 0, 1)


def add_pocket(body, x, radius):
    hole = body.newObject("PartDesign::SubtractiveCylinder", "Pocket")
    hole.Radius, hole.Height, hole.Placement = radius, 100, Placement(Vector(x, 0, -5), Rotation())
    body.Document.recompute()
    return hole


def assert_in_mesh(first, second):
    """They touch without overlapping."""
    middle = first.BoundBox.Center.z
    faces = [
        Part.makeFace(one.slice(Z, middle), "Part::FaceMakerBullseye") for one in (first, second)
    ]
    assert faces[0].common(faces[1]).Area < 0.01
    assert faces[0].distToShape(faces[1])[0] < 0.01


def test_a_pair_takes_its_wheels_into_a_part_and_out_again(doc):
    pair, pinion, wheel = gt.make_pair(doc, pinion_teeth=18, wheel_teeth=21)
    body, part = gt.add_body(wheel), doc.addObject("App::Part", "Part")
    part.addObject(pair)
    part.Placement.Base.z = 100
    pair.Placement.Base.y = 7
    doc.recompute()
    assert set(part.Group) == {pair, pinion, wheel, body}
    places = [tuple(part.getSubObject(f"{one.Name}.", retType=3).Base) for one in (pinion, body)]
    assert places == [(0, 7, 100), (39, 7, 100)]
    part.removeObject(pair)
    assert part.Group == []


@pytest.mark.parametrize("by_hand", [False, True])
def test_a_wheel_in_its_own_body_stays_in_mesh_with_its_pocket(doc, by_hand):
    pair, pinion, wheel = gt.make_pair(doc, pinion_teeth=18, wheel_teeth=21)
    body = doc.addObject("PartDesign::Body", "Body") if by_hand else gt.add_body(wheel)
    if by_hand:
        body.BaseFeature = wheel
        doc.recompute()
    add_pocket(body, 10, 2)
    pair.WheelTeeth, pair.Rotation = 26, 33
    doc.recompute()
    assert wheel.Shape.Volume - body.Shape.Volume == pytest.approx(math.pi * 4 * 20, rel=1e-3)
    assert not body.Shape.isInside(wheel.Placement.multVec(Vector(10, 0, 5)), 1e-6, True)
    assert_in_mesh(pinion.Shape, body.Shape)


def test_a_wheel_in_a_body_can_be_patterned(doc):
    body = doc.addObject("PartDesign::Body", "Body")
    shaft = body.newObject("PartDesign::AdditiveCylinder", "Shaft")
    shaft.Radius, shaft.Height = 5, 60
    doc.recompute()
    wheel = gt.make_wheel(doc, body=body, teeth=18, face_width=10)
    pattern = doc.addObject("PartDesign::LinearPattern", "Pattern")
    pattern.Originals, pattern.Direction = [wheel], (doc.Z_Axis, [""])
    pattern.Length, pattern.Occurrences = 40, 3
    body.addObject(pattern)
    body.Tip = pattern
    wheel.Teeth = 19
    doc.recompute()
    alone = gt.make_wheel(doc, teeth=19, face_width=10).Shape.Volume
    assert body.Shape.Volume == pytest.approx(3 * alone + math.pi * 25 * 30, rel=1e-4)


def test_a_drawing_says_which_features_of_a_body_it_leaves_out(doc):
    body = doc.addObject("PartDesign::Body", "Body")
    gt.make_wheel(doc, body=body)
    drawing = gt.make_drawing(doc, body)
    assert "Not drawn" not in drawing.Contents
    add_pocket(body, 10, 2).Label = "Pocket"
    assert "other features: Pocket." in drawing.Contents
    assert [line.split(": ")[1] for line in drawing.Findings] == ["left-out"]


@pytest.mark.parametrize(
    "maker", ["make_pair", "make_arched_pair", "make_bevel_pair", "make_crossed_pair"]
)
def test_an_assembled_pair_follows_an_edit(doc, maker):
    pair, *_ = getattr(gt, maker)(doc, pinion_teeth=18, wheel_teeth=45)
    if not assembling.is_available():
        assert FreeCAD.Version()[0] == "0"
        with pytest.raises(gt.DesignError, match="no Assembly workbench"):
            gt.assemble_pair(pair)
        return
    pair.Placement.Base.y = 30
    assembly = gt.assemble_pair(pair)
    _, first, second = (one for one in assembly.Group if one.TypeId == "App::Link")
    for teeth in (45, 52):
        pair.WheelTeeth = teeth
        doc.recompute()
        assert [one.Name for one in doc.Objects if not one.isValid()] == []
        for link in (first, second):
            assert link.Placement.isSame(link.LinkedObject.Placement, 1e-6)
        mesh = doc.getObjectsByLabel("Mesh")[0]
        assert float(mesh.Distance) / float(mesh.Distance2) == pytest.approx(18 / teeth)
        first.Placement = first.Placement.multiply(Placement(Vector(), Rotation(Z, 10)))
