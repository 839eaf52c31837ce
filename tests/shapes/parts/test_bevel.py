import numpy as np
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from hypothesis import given, settings
from hypothesis import strategies as st

import GearToolsWB as gt
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.parts.bevel.pair import design_bevel_pair
from GearToolsWB.core.parts.bevel.spec import BevelPairSpec, BevelWheelSpec
from GearToolsWB.core.parts.bevel.wheel import design_bevel_wheel
from GearToolsWB.shapes.parts.bevel import bevel_wheel_shape
from tests.support.bevels import unwound_azimuth
from tests.support.solids import assert_sound, edge_points, face_points, through_step
from tests.support.strategies import any_value, rounded


def build(pair, **blank):
    wheel = design_bevel_wheel(BevelWheelSpec(**blank), design_bevel_pair(BevelPairSpec(**pair)))
    return wheel, bevel_wheel_shape(wheel).shape


def flanks(shape):
    return [face for face in shape.Faces if isinstance(face.Surface, Part.BSplineSurface)]


@pytest.mark.parametrize(
    ("shaft_angle", "role", "system"),
    [(90, "pinion", "gleason"), (45, "wheel", "standard"), (120, "wheel", "standard"),
     (150, "wheel", "gost 19624")],
)  # fmt: skip
def test_the_solid_has_spherical_involute_flanks(shaft_angle, role, system):
    wheel, shape = build({"shaft_angle": shaft_angle, "system": system}, role=role)
    assert_sound(shape)
    points = np.concatenate([face_points(face, 7) for face in flanks(shape)[1:4:2]])
    radii = np.hypot(points[:, 0], points[:, 1])
    polar = np.arctan2(radii, wheel.mounting_distance - points[:, 2])
    half = wheel.tooth_thickness / wheel.reference_diameter
    traced = unwound_azimuth(polar, np.radians(wheel.cone_angle), np.radians(20), half)
    assert abs(radii * (abs(np.arctan2(points[:, 1], points[:, 0])) - traced)).max() < 1e-3


def test_the_blank_measures_as_published():
    pair = {"module": 3, "face_width": 22}
    shape = build(pair, bore="round", bore_diameter=16, hub_length=12, mounting_distance=80)[1]
    points = edge_points(shape.Edges, 3)
    radii = np.hypot(points[:, 0], points[:, 1])
    assert 2 * radii.max() == pytest.approx(65.3666, abs=1e-3)
    assert 80 - points[radii.argmax(), 2] == pytest.approx(58.6584, abs=1e-3)
    assert points[:, 2].max() - points[radii.argmax(), 2] == pytest.approx(19.2374, abs=1e-3)
    assert 2 * radii[points[:, 2].argmax()] == pytest.approx(43.9292, abs=1e-3)
    assert points[:, 2].min() == pytest.approx(0)
    assert shape.Faces[2].Surface.Radius == 8


def test_a_caliper_set_to_the_chordal_height_reads_the_chordal_thickness():
    wheel, shape = build({"pinion_teeth": 12, "system": "gleason", "thickness_allowance": 0.1})
    cone, height = np.radians(wheel.cone_angle), wheel.chordal_height
    radius = wheel.tip_diameter / 2 - height * np.cos(cone)
    level = wheel.crown_to_back - height * np.sin(cone)
    for side, face in zip((-1, 1), flanks(shape)[1:4:2]):
        tip = Vector(radius, side * wheel.chordal_thickness / 2, level)
        jaw = Part.makeLine(tip, tip + Vector(-np.sin(cone), 0, np.cos(cone)))
        assert jaw.distToShape(face)[0] < 2e-3


def test_it_passes_the_geometry_check_and_survives_step(tmp_path):
    shape = build({"pinion_teeth": 7, "wheel_teeth": 11}, bore="round", hub_length=5)[1]
    assert_sound(shape, thorough=True)
    again = through_step(shape, tmp_path)
    assert_sound(again)
    assert again.Volume == pytest.approx(shape.Volume, rel=1e-4)


def gap(pinion, wheel):
    """The least distance between the flanks in mesh, at mid-face. Negative is an overlap."""
    touch = pinion.Pair.Shape.Edges[-1].Vertexes[-1].Point * 0.85
    own, others = (
        sorted(flanks(one.Shape)[1::2], key=lambda face: (face.valueAt(0.5, 0.5) - touch).Length)
        for one in (pinion, wheel)
    )
    points = [face.valueAt(u, 0.5) for face in own[:3] for u in np.linspace(0, 1, 31)]
    gaps = []
    for face in others[:3]:
        surface = face.Surface
        for point in points:
            u, v = surface.parameter(point)
            away = point - face.valueAt(u, v)
            if 0.01 < u < 0.99 and away.Length < 0.5:
                gaps.append(away.dot(face.normalAt(u, v)))
    return min(gaps)


@pytest.mark.parametrize("shaft_angle", [35, 90, 140])
def test_the_wheels_mesh_in_the_document(doc, shaft_angle):
    pair, pinion, wheel = gt.make_bevel_pair(
        doc, module=3, pinion_teeth=17, wheel_teeth=29, shaft_angle=shaft_angle
    )
    solid = wheel.Shape
    pair.Rotation = 47
    pair.Placement = Placement(Vector(5, 6, 7), Rotation(10, 20, 30))
    doc.recompute()
    assert wheel.Shape.isPartner(solid)
    axes = [one.Placement.Rotation.multVec(Vector(0, 0, 1)) for one in (pinion, wheel)]
    assert np.degrees(axes[0].getAngle(axes[1])) == pytest.approx(shaft_angle)
    assert gap(pinion, wheel) == pytest.approx(0, abs=2e-3)
    pinion.Placement = pinion.Placement.multiply(Placement(Vector(), Rotation(0.3, 0, 0)))
    assert gap(pinion, wheel) < -0.05


def test_the_wheels_follow_the_pair_and_keep_their_blanks(doc):
    pair, pinion, wheel = gt.make_bevel_pair(doc, pinion_bore_diameter=12, wheel_hub_length=10)
    pair.WheelTeeth = 20
    doc.recompute()
    assert pair.PinionConeAngle.Value == wheel.ConeAngle.Value == pytest.approx(45)
    assert pair.ConeDistance.Value == pytest.approx(30 * 2**0.5)
    assert pinion.Shape.Faces[2].Surface.Radius == 6
    assert wheel.MountingDistance.Value == pinion.MountingDistance.Value + 10


def test_a_refused_blank_adds_nothing(doc):
    with pytest.raises(gt.DesignError, match="wheel_bore_diameter"):
        gt.make_bevel_pair(doc, wheel_bore_diameter=200)
    assert not doc.Objects


PAIRS = st.fixed_dictionaries(
    {
        "module": st.sampled_from([0.1, 1, 4, 100]),
        "pinion_teeth": st.integers(5, 30),
        "wheel_teeth": st.integers(5, 70),
        **{name: any_value(BevelPairSpec, name) for name in ("shaft_angle", "system")},
    },
    optional={
        name: any_value(BevelPairSpec, name)
        for name in ("pinion_shift", "pressure_angle", "addendum_factor", "thickness_shift")
    }
    | {"root_radius_factor": rounded(0, 0.4), "face_width": rounded(0.1, 12)},
)
BLANKS = st.fixed_dictionaries(
    {name: any_value(BevelWheelSpec, name) for name in ("role", "bore")},
    optional={"hub_length": rounded(0, 30)},
)


@settings(max_examples=settings().max_examples * 4 // 5)
@given(PAIRS, BLANKS)
def test_any_bevel_wheel_is_a_sound_solid_or_is_refused_by_name(pair, blank):
    if "face_width" in pair:
        pair["face_width"] *= pair["module"]
    try:
        shape = build(pair, **blank)[1]
    except DesignError as error:
        refused = error.parameter
    else:
        assert_sound(shape)
        return
    assert refused in {*BevelPairSpec().values(), *BevelWheelSpec().values()}


def test_the_seams_of_its_cones_stand_exactly_upright():
    """If one leans by a rounding error, meshing for display hangs."""
    for face in build({})[1].Faces[2:4]:
        seams = [edge for edge in face.Edges if edge.isSeam(face)]
        assert [face.curveOnSurface(edge)[0].Direction.x for edge in seams] == [0]
