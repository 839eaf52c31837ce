"""What every document object does, through the wheel and the hob."""

import math

import FreeCAD
import Part
import pytest
from FreeCAD import Placement, Rotation, Units, Vector

import GearToolsWB as gt

SHORT = {"cutting_length": 40}


def height(feature):
    return round(feature.Shape.BoundBox.ZMax, 5)


def test_the_hob_follows_its_wheel(doc):
    wheel = gt.make_wheel(doc, module=4, teeth=32)
    hob = gt.make_hob(doc, wheel=wheel, **SHORT)
    assert hob.AxialPitch.Value == pytest.approx(12.582, abs=1e-3)
    wheel.Module, wheel.HelixAngle = 2.5, -10
    doc.recompute()
    assert (hob.TipDiameter.Value, hob.Hand, wheel.FaceWidth.Value) == (71, "left", 25)
    assert 2 * max(math.hypot(one.X, one.Y) for one in hob.Shape.Vertexes) == pytest.approx(71)
    assert wheel.State == hob.State == ["Up-to-date"]


def test_automatic_until_edited_and_again_once_released(doc):
    wheel = gt.make_wheel(doc, module=2)
    wheel.FaceWidth = 20  # the value in force
    wheel.Module = 3
    doc.recompute()
    assert (wheel.Pinned, wheel.FaceWidth.Value) == (["FaceWidth"], 20)
    wheel.Pinned = []
    doc.recompute()
    assert (wheel.Pinned, wheel.FaceWidth.Value, height(wheel)) == ([], 30, 30)


def test_module_and_diametral_pitch_set_each_other(doc):
    wheel = gt.make_wheel(doc, diametral_pitch=8)
    assert wheel.Module.Value == 3.175
    wheel.Module = 2
    doc.recompute()
    assert (wheel.DiametralPitch, wheel.Pinned) == (12.7, [])
    wheel.HelixAngle, wheel.TransverseModule = 60, 6
    doc.recompute()
    assert wheel.Module.Value == pytest.approx(3)


def test_a_preset_keeps_its_values_when_one_is_edited_before_a_recompute(doc):
    wheel = gt.make_wheel(doc)
    wheel.BasicRack, wheel.AddendumFactor = "iso 53 d", 0.8
    doc.recompute()
    assert (wheel.BasicRack, wheel.DedendumFactor, wheel.RootRadiusFactor) == ("custom", 1.4, 0.39)


def test_quantities_and_any_letter_case_are_accepted(doc):
    inch, radian = Units.Quantity("1 in"), Units.Quantity("1 rad")
    wheel = gt.make_wheel(doc, face_width=inch, helix_angle=radian / 4, basic_rack="ISO 53 B")
    assert (wheel.FaceWidth.Value, wheel.RootRadiusFactor) == (25.4, 0.3)
    assert wheel.HelixAngle.Value == pytest.approx(14.3239, abs=1e-4)


@pytest.mark.parametrize(
    ("keywords", "parameter"),
    [
        ({"module": math.nan}, "module"),
        ({"teeth": 6, "profile_shift": -1}, "profile_shift"),
        ({"module": 2, "diametral_pitch": 8}, "diametral_pitch"),
        ({"face_width": Units.Quantity("3 kg")}, "face_width"),
        ({"teth": 20}, "teth"),
        ({"body": "Body"}, "body"),
    ],
    ids=str,
)
def test_an_impossible_call_raises_and_adds_nothing(doc, keywords, parameter):
    with pytest.raises(ValueError, match=f"^{parameter}") as caught:
        gt.make_wheel(doc, **keywords)
    assert isinstance(caught.value, gt.DesignError)
    assert doc.Objects == []


@pytest.mark.parametrize(("name", "value"), [("Module", -2), ("Teeth", 0), ("FaceWidth", math.nan)])
def test_an_impossible_edit_keeps_the_shape_and_says_why(doc, name, value):
    wheel = gt.make_wheel(doc)
    shape, before = wheel.Shape, getattr(wheel, name)
    setattr(wheel, name, value)
    doc.recompute()
    assert not wheel.isValid()
    assert wheel.Shape.isPartner(shape)
    assert wheel.Findings[0].startswith("error: bad-input: ")
    setattr(wheel, name, before)
    doc.recompute()
    assert (wheel.isValid(), wheel.Findings) == (True, [])


def test_a_deleted_wheel_leaves_its_hob_whole_until_it_is_relinked(doc):
    hob = gt.make_hob(doc, wheel=gt.make_wheel(doc), **SHORT)
    shape = hob.Shape
    doc.removeObject("Wheel")
    doc.recompute()
    assert hob.Shape.isPartner(shape)
    assert hob.Findings[0].startswith("error: missing-wheel: ")
    hob.Wheel = gt.make_wheel(doc, module=1)
    doc.recompute()
    assert (hob.isValid(), hob.TipDiameter.Value) == (True, 40)


def test_a_hob_needs_a_wheel_of_its_own_document(doc):
    elsewhere = gt.make_wheel(FreeCAD.newDocument())
    for wheel in (None, doc.addObject("Part::Box", "Box"), elsewhere, 4):
        with pytest.raises(gt.DesignError, match=r"^wheel"):
            gt.make_hob(doc, wheel=wheel)
    assert len(doc.Objects) == 1


def test_an_edit_that_changes_no_geometry_rebuilds_nothing(doc):
    wheel = gt.make_wheel(doc)
    hob = gt.make_hob(doc, wheel=wheel, **SHORT)
    shapes = wheel.Shape, hob.Shape
    wheel.FaceWidth, wheel.BasicRack, wheel.Placement.Base.x = 20, "iso 53 a", 50
    doc.recompute()
    assert wheel.Shape.isPartner(shapes[0])
    wheel.Bore = "round"
    doc.recompute()
    assert not wheel.Shape.isPartner(shapes[0])
    assert hob.Shape.isPartner(shapes[1])


def test_undo_and_redo_keep_pins_and_shapes_in_step(doc):
    wheel = gt.make_wheel(doc)

    def edit(name, value):
        doc.openTransaction(name)
        setattr(wheel, name, value)
        doc.recompute()
        doc.commitTransaction()

    edit("Module", 3)
    edit("FaceWidth", 7)
    doc.undo()
    doc.undo()
    assert (wheel.Pinned, height(wheel)) == ([], 20)
    doc.redo()
    assert (wheel.Pinned, height(wheel)) == ([], 30)
    edit("FaceWidth", 7)
    assert (wheel.Pinned, height(wheel)) == (["FaceWidth"], 7)


def test_a_copy_in_another_document_is_its_own(doc):
    hob = gt.make_hob(doc, wheel=gt.make_wheel(doc, module=3), **SHORT)
    other = FreeCAD.newDocument()
    copy = other.copyObject(hob, True)
    copy.Wheel.Module = 1
    other.recompute()
    assert (copy.Pinned, copy.TipDiameter.Value, hob.TipDiameter.Value) == (
        ["CuttingLength"],
        40,
        80,
    )


def test_a_spreadsheet_drives_inputs_and_outputs_drive_others(doc):
    sheet = doc.addObject("Spreadsheet::Sheet", "Sheet")
    sheet.set("A1", "20")
    wheel, box = gt.make_wheel(doc), doc.addObject("Part::Box", "Box")
    for name in ("Teeth", "FaceWidth"):
        wheel.setExpression(name, "Sheet.A1")
    box.setExpression("Length", "Wheel.RootDiameter")
    wheel.Module = 3
    doc.recompute()
    assert (wheel.FaceWidth.Value, box.Length.Value) == (20, 52.5)
    sheet.set("A1", "40")
    doc.recompute()
    assert (height(wheel), box.Length.Value) == (40, 112.5)


def test_end_faces_and_bore_keep_their_names(doc):
    wheel = gt.make_wheel(doc, bore_diameter=12)
    sketch = doc.addObject("Sketcher::SketchObject", "Sketch")
    support = "AttachmentSupport" if hasattr(sketch, "AttachmentSupport") else "Support"
    setattr(sketch, support, [(wheel, "Face2")])
    sketch.MapMode = "FlatFace"
    edits = {"Teeth": 41, "HelixAngle": 25, "Herringbone": True, "Bore": "keyway",
             "TipChamfer": 0.2, "TopHubLength": 5, "GrooveWidth": 2,
             "FaceWidth": 33}  # fmt: skip
    for name, value in edits.items():
        setattr(wheel, name, value)
        doc.recompute()
        bottom, top, bore = wheel.Shape.Faces[:3]
        assert (bottom.Surface.Position.z, top.Surface.Position.z) == (0, wheel.FaceWidth.Value)
        assert bore.Surface.Radius == 6
        assert (sketch.isValid(), sketch.Placement.Base.z) == (True, wheel.FaceWidth.Value)


def circle_sketch(body, height, center, radius):
    sketch = body.newObject("Sketcher::SketchObject", "Sketch")
    sketch.Placement.Base.z = height
    sketch.addGeometry(Part.Circle(Vector(center, 0, 0), Vector(0, 0, 1), radius))
    return sketch


def test_a_wheel_in_a_body_takes_pockets_and_holes(doc):
    body = doc.addObject("PartDesign::Body", "Body")
    wheel = gt.make_wheel(doc, body=body, helix_angle=15)
    assert body.Shape.Volume == pytest.approx(wheel.Shape.Volume)
    pocket = body.newObject("PartDesign::Pocket", "Pocket")
    pocket.Profile, pocket.Length = circle_sketch(body, 20, 0, 5), 4
    hole = body.newObject("PartDesign::Hole", "Hole")
    hole.Profile = circle_sketch(body, 20, 12, 1)
    doc.recompute()
    hole.Diameter, hole.DepthType = 4, "ThroughAll"
    wheel.Teeth = 30
    doc.recompute()
    removed = wheel.Shape.Volume - body.Shape.Volume
    assert removed == pytest.approx(math.pi * (25 * 4 + 4 * 20), rel=1e-3)


def test_a_wheel_attached_in_a_body_joins_what_came_before(doc):
    body = doc.addObject("PartDesign::Body", "Body")
    shaft = body.newObject("PartDesign::AdditiveCylinder", "Shaft")
    shaft.Radius, shaft.Height = 5, 30
    shaft.Placement = Placement(Vector(), Rotation(Vector(0, 1, 0), 90))
    doc.recompute()
    wheel = gt.make_wheel(doc, body=body, teeth=18)
    support = "AttachmentSupport" if hasattr(wheel, "AttachmentSupport") else "Support"
    setattr(wheel, support, [(shaft, "Face3")])
    wheel.MapMode = "FlatFace"
    doc.recompute()
    alone = gt.make_wheel(doc, teeth=18).Shape.Volume
    assert (len(body.Shape.Solids), wheel.Findings) == (1, [])
    assert (body.Shape.BoundBox.XMin, body.Shape.BoundBox.XMax) == pytest.approx((0, 50), abs=1e-4)
    assert body.Shape.Volume == pytest.approx(alone + math.pi * 25 * 30, rel=1e-4)
