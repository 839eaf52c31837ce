"""What is built on a solid stays on its faces and edges through an edit, or fails visibly."""

import FreeCAD
import Part
import pytest
from FreeCAD import Vector

import GearToolsWB as gt
from GearToolsWB.objects.kind import design_of
from GearToolsWB.shapes.naming import element_names
from tests.support import every_kind

HAS_MAPS = hasattr(Part.Shape(), "ElementMap")


def circle_edge(shape, radius, height):
    """The name of the arc of this radius at this height."""
    (name,) = (
        f"Edge{number}"
        for number, edge in enumerate(shape.Edges, 1)
        if edge.Curve.TypeId == "Part::GeomCircle"
        and (edge.Curve.Radius, edge.CenterOfMass.z) == pytest.approx((radius, height))
    )
    return name


def chamfer(body, feature, *edges):
    made = body.newObject("PartDesign::Chamfer", "Chamfer")
    made.Base, made.Size = (feature, list(edges)), 0.3
    body.Document.recompute()
    assert made.isValid()
    return made


def cones(shape):
    """Least radius and greatest height of each conical face."""
    faces = [face for face in shape.Faces if face.Surface.TypeId == "Part::GeomCone"]
    places = [[vertex.Point for vertex in face.Vertexes] for face in faces]
    return sorted(
        (round(min(abs(complex(p.x, p.y)) for p in own), 3), round(max(p.z for p in own), 3))
        for own in places
    )


def tip_land(wheel, tooth):
    turn = FreeCAD.Rotation(Vector(0, 0, 1), 360 * tooth / wheel.Teeth)
    middle = turn.multVec(Vector(wheel.TipDiameter.Value / 2, 0, wheel.FaceWidth.Value / 2))
    faces = enumerate(wheel.Shape.Faces, 1)
    return f"Face{min(faces, key=lambda pair: (pair[1].CenterOfMass - middle).Length)[0]}"


@pytest.fixture
def body(doc):
    return doc.addObject("PartDesign::Body", "Body")


def test_a_chamfer_stays_on_the_bore(doc, body):
    wheel = gt.make_wheel(doc, body=body, module=2, teeth=24, bore="round")
    made = chamfer(body, wheel, circle_edge(wheel.Shape, 7, 20))
    for name, value in (("Teeth", 30), ("HelixAngle", 20), ("TipChamfer", 0.2), ("Module", 3)):
        setattr(wheel, name, value)
        doc.recompute()
        assert made.isValid()
        assert cones(body.Shape) == [(wheel.BoreDiameter.Value / 2, wheel.FaceWidth.Value)]


def test_a_chamfer_stays_on_a_keyed_bore_through_saving(doc, body, tmp_path):
    wheel = gt.make_wheel(doc, body=body, module=2, teeth=24, bore="keyway")
    chamfer(body, wheel, circle_edge(wheel.Shape, 7, 20))
    doc.saveAs(str(tmp_path / "keyed.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    opened = FreeCAD.openDocument(str(tmp_path / "keyed.FCStd"))
    opened.Wheel.Teeth = 30
    opened.recompute()
    assert cones(opened.Body.Shape) == [(7.5, 20)]


def test_a_reference_made_just_before_an_edit_holds(doc):
    wheel = gt.make_wheel(doc, teeth=24, bore_diameter=12)
    rounded = doc.addObject("Part::Chamfer", "Chamfer")
    rounded.Base = wheel
    rounded.Edges = [(int(circle_edge(wheel.Shape, 6, 20)[4:]), 0.5, 0.5)]
    wheel.Teeth = 31
    doc.recompute()
    assert cones(rounded.Shape) == [(6, 20)]


def test_a_chamfer_stays_after_the_wheel_is_fused_to_a_shaft_in_a_body(doc, body):
    shaft = body.newObject("PartDesign::AdditiveCylinder", "Shaft")
    shaft.Radius, shaft.Height = 5, 50
    doc.recompute()
    wheel = gt.make_wheel(doc, body=body, teeth=18, top_hub_length=6, hub_diameter=20)
    chamfer(body, wheel, circle_edge(wheel.Shape, 5, 50), circle_edge(wheel.Shape, 10, 26))
    before = cones(body.Shape)
    for teeth in (25, 17):
        wheel.Teeth = teeth
        doc.recompute()
        assert (cones(body.Shape), len(before)) == (before, 2)


def test_a_chamfer_stays_on_a_union(doc):
    wheel = gt.make_wheel(doc, teeth=18, top_hub_length=6, hub_diameter=20)
    shaft, union = doc.addObject("Part::Cylinder", "Shaft"), doc.addObject("Part::Fuse", "Union")
    shaft.Radius, shaft.Height = 5, 50
    union.Base, union.Tool = wheel, shaft
    doc.recompute()
    rounded = doc.addObject("Part::Chamfer", "Chamfer")
    rounded.Base = union
    rounded.Edges = [(int(circle_edge(union.Shape, 10, 26)[4:]), 0.5, 0.5)]
    doc.recompute()
    wheel.Teeth = 27
    doc.recompute()
    assert (rounded.isValid(), cones(rounded.Shape)) == (True, [(9.5, 26)])
    # Only FreeCAD's own names can follow an edge of a union that moves too.
    wheel.Teeth, wheel.HubDiameter = 22, 24
    doc.recompute()
    assert rounded.isValid() == HAS_MAPS
    assert not HAS_MAPS or cones(rounded.Shape) == [(11.5, 26)]


def test_a_sketch_stays_on_its_tooth_until_that_is_gone(doc):
    wheel = gt.make_wheel(doc, teeth=24)
    plane = doc.addObject("Part::Plane", "Plane")
    support = "AttachmentSupport" if hasattr(plane, "AttachmentSupport") else "Support"
    setattr(plane, support, [(wheel, tip_land(wheel, 20))])
    plane.MapMode = "InertialCS"
    doc.recompute()
    wheel.Teeth, wheel.Bore, wheel.TipRelief = 30, "keyway", 0.02
    doc.recompute()
    assert getattr(plane, support)[0][1] == (tip_land(wheel, 20),)
    wheel.Teeth, wheel.Bore, wheel.TipChamfer = 20, "none", 0.1
    doc.recompute()
    assert not plane.isValid()


def test_a_chamfer_whose_edge_is_gone_fails(doc, body):
    wheel = gt.make_wheel(doc, body=body, bore_diameter=10, top_hub_length=5, hub_diameter=20)
    made = chamfer(body, wheel, circle_edge(wheel.Shape, 5, 0), circle_edge(wheel.Shape, 10, 25))
    wheel.TopHubLength = 0
    doc.recompute()
    assert not made.isValid()


def test_another_document_keeps_its_reference(doc, tmp_path):
    wheel = gt.make_wheel(doc, teeth=24, bore_diameter=12)
    doc.saveAs(str(tmp_path / "wheel.FCStd"))
    other = FreeCAD.newDocument()
    other.saveAs(str(tmp_path / "other.FCStd"))
    binder = other.addObject("PartDesign::SubShapeBinder", "Binder")
    binder.Support = [(wheel, [circle_edge(wheel.Shape, 6, 20)])]
    other.recompute()
    wheel.Teeth, wheel.BoreDiameter = 30, 14
    other.recompute()
    assert binder.Shape.BoundBox.XLength == pytest.approx(14, abs=0.1)


def test_a_document_of_format_1_keeps_its_chamfer(doc):
    path = every_kind.DATA / "format-1" / "chamfered" / "freecad-0.20.FCStd"
    opened = FreeCAD.openDocument(str(path))
    opened.Wheel.Teeth = 30
    opened.recompute()
    assert cones(opened.Body.Shape) == [(7.5, 20)]


@pytest.mark.parametrize("name", every_kind.MADE_BY_USERS)
def test_every_element_of_every_kind_has_a_name_of_its_own(doc, name):
    every_kind.obtain(doc, name)
    for feature in doc.Objects:
        if "FaceNames" in feature.PropertiesList and hasattr(feature, "Shape"):
            shape, face_names = feature.Proxy.kind.shape(design_of(feature))
            names = element_names(shape, face_names)
            counts = [shape.countElement(element) for element in ("Face", "Edge", "Vertex")]
            assert len(set(names.values())) == sum(counts)
            # An edge's name says which faces it lies in.
            for edge in [one for one in names if one.startswith("e+")][:: counts[1] // 9 + 1]:
                own = shape.getElement(names[edge])
                for face in (part for part in edge.split("+") if part in face_names):
                    assert any(map(own.isSame, shape.getElement(names[face]).Edges))


def test_a_joint_stays_on_the_bore(doc):
    wheel = gt.make_wheel(doc, teeth=24, bore="keyway", bore_diameter=12)
    link, holder = doc.addObject("App::Link", "Link"), doc.addObject("App::FeaturePython", "Joint")
    link.LinkedObject = wheel
    # As the Assembly workbench holds it, which FreeCAD 0.20 lacks.
    holder.addProperty("App::PropertyXLinkSub", "Reference")
    holder.Reference = (link, [circle_edge(wheel.Shape, 6, 20)] * 2)
    doc.recompute()
    wheel.Teeth = 33
    doc.recompute()
    assert holder.Reference[1] == [circle_edge(wheel.Shape, 6, 20)] * 2


def test_a_chamfer_on_a_second_wheel_stays_when_the_first_changes(doc, body):
    first = gt.make_wheel(doc, body=body, teeth=30, face_width=10)
    second = gt.make_wheel(doc, body=body, teeth=18, top_hub_length=6, hub_diameter=20)
    made = chamfer(body, second, circle_edge(second.Shape, 10, 26))
    first.Teeth = 37
    doc.recompute()
    assert (made.isValid(), cones(body.Shape)) == (True, [(9.7, 26)])
