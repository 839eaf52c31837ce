import math

import Part
import pytest
from FreeCAD import Vector

import GearToolsWB as gt


def test_the_published_pair_has_its_center_distance(doc):
    pair, pinion, wheel = gt.make_crossed_pair(doc, module=1, pinion_teeth=8, wheel_teeth=16)
    assert pair.CenterDistance.Value == pytest.approx(16.971, abs=5e-4)
    assert (pinion.HelixAngle.Value, wheel.HelixAngle.Value) == pytest.approx((45, 45))
    assert abs(wheel.Placement.Rotation.multVec(Vector(0, 0, 1)).y) == pytest.approx(1)
    hob = gt.make_hob(doc, wheel=wheel)
    pair.Module = 1.5
    doc.recompute()
    assert hob.NormalPitch.Value == pytest.approx(1.5 * math.pi)


def flanks_near(feature, point):
    faces = [face for face in feature.Shape.Faces if isinstance(face.Surface, Part.BSplineSurface)]
    faces.sort(key=lambda face: face.distToShape(Part.Vertex(point))[0])
    return faces[:6]


@pytest.mark.parametrize(
    "inputs",
    [
        {"rotation": 7},
        {"shaft_angle": 50, "pinion_helix_angle": -35, "pinion_shift": 0.4, "rotation": 100},
        {"shaft_angle": 20, "pinion_helix_angle": 35, "wheel_shift": 0.3, "pinion_face_width": 9},
        {"pinion_teeth": 4, "pinion_helix_angle": 80, "wheel_teeth": 20, "pinion_shift": 0.1},
    ],
    ids=str,
)
def test_the_solids_stand_in_mesh_with_the_backlash_on_both_sides(doc, inputs):
    """The gap is that of two thinned wheels, so an overlap would read as none."""
    sizes = {"module": 1, "pinion_teeth": 12, "wheel_teeth": 17, "face_width": 6}
    pair, pinion, wheel = gt.make_crossed_pair(doc, **sizes | inputs, thickness_allowance=0.05)
    axis = wheel.Placement.Rotation.multVec(Vector(0, 0, 1))
    assert math.degrees(axis.getAngle(Vector(0, 0, 1))) == pytest.approx(pair.ShaftAngle.Value)
    pitch_point = Vector(pair.PinionWorkingDiameter.Value / 2, 0, pinion.FaceWidth.Value / 2)
    first, second = (Part.makeCompound(flanks_near(one, pitch_point)) for one in (pinion, wheel))
    assert pair.Backlash.Value == pytest.approx(0.1 * math.cos(math.radians(20)))
    assert first.distToShape(second)[0] == pytest.approx(pair.Backlash.Value / 2, abs=1e-3)
    # Turned alone by a quarter of the backlash, the pinion comes as much nearer on one side.
    lever = pinion.BaseDiameter.Value / 2 * math.cos(math.radians(pinion.BaseHelixAngle.Value))
    first.rotate(Vector(), Vector(0, 0, 1), math.degrees(pair.Backlash.Value / 4 / lever))
    assert first.distToShape(second)[0] == pytest.approx(pair.Backlash.Value / 4, abs=1e-3)
