import numpy as np
import Part
import pytest
from FreeCAD import Vector
from hypothesis import given

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.parts.cylindrical.wheel import WheelSpec, design_wheel
from GearToolsWB.shapes.parts.wheel import wheel_shape
from tests.support.solids import assert_sound, face_points, section_points, through_step
from tests.support.strategies import WILD
from tests.support.sweeps import distance_to_cut_ring, distance_to_cut_wheel


def build(**inputs):
    wheel = design_wheel(WheelSpec(**inputs))
    return wheel, wheel_shape(wheel).shape


def one_tooth(wheel, shape, number=1):
    """The faces of one tooth, on a wheel with no bore or hub."""
    count = (len(shape.Faces) - 2 - wheel.spec.internal) // wheel.spec.teeth
    return shape.Faces[-count * (number + 1) : -count * number]


def gaps(wheel, shape, height):
    points = section_points(shape, height, faces=one_tooth(wheel, shape))
    assert len(points) > 30
    return points, distance_to_cut_wheel(points, height, wheel.inputs)


@pytest.mark.parametrize(
    "inputs",
    [
        {"module": 4, "teeth": 93, "helix_angle": 15},
        {"module": 16, "teeth": 9},
        {"module": 10, "teeth": 8, "helix_angle": -25, "profile_shift": -0.2},
        {"module": 4, "teeth": 17, "profile_shift": 0.0057, "thickness_allowance": 0.2},
        {"module": 3, "teeth": 10, "profile_shift": 1},
        {"module": 0.1, "teeth": 4, "helix_angle": 60},
        {"module": 100, "teeth": 20, "helix_angle": 0.001},
        {"module": 2, "teeth": 30, "helix_angle": 1, "pressure_angle": 25},
    ],
    ids=str,
)
def test_the_solid_is_what_the_rack_leaves(inputs):
    wheel, shape = build(**inputs)
    assert_sound(shape)
    limit = max(1e-3, inputs["module"] / 10_000)
    for share in (0.13, 0.71):
        assert abs(gaps(wheel, shape, share * wheel.face_width)[1]).max() < limit
    curved = [
        face for face in one_tooth(wheel, shape) if isinstance(face.Surface, Part.BSplineSurface)
    ]
    x, y, z = np.concatenate([face_points(face, 6) for face in curved]).T
    assert abs(distance_to_cut_wheel(x + 1j * y, z, wheel.inputs)).max() < limit


def test_a_positive_helix_is_right_hand_from_a_tooth_on_x():
    wheel, shape = build(helix_angle=20)
    radius, width = wheel.tip_diameter / 2 - 0.05, wheel.face_width
    turn = width * np.tan(np.radians(20)) / (wheel.reference_diameter / 2)
    assert shape.isInside(Vector(radius, 0, 0.01), 1e-6, False)
    assert shape.isInside(
        Vector(radius * np.cos(turn), radius * np.sin(turn), width - 0.01), 1e-6, False
    )


def test_a_helical_ring_is_what_its_cutter_leaves():
    ring, shape = build(module=3, teeth=40, internal=True, helix_angle=20, profile_shift=0.3)
    assert_sound(shape)
    turn = 11 * np.tan(np.radians(20)) / (ring.reference_diameter / 2)
    points = section_points(shape, 11, faces=one_tooth(ring, shape)) * np.exp(-1j * turn)
    assert abs(distance_to_cut_ring(points, ring.inputs)).max() < 1e-3
    assert shape.Faces[2].Surface.Radius == ring.rim_diameter / 2


def test_a_herringbone_is_a_helix_and_its_mirror_image():
    wheel, shape = build(teeth=45, helix_angle=30, herringbone=True)
    assert all(isinstance(face.Surface, Part.Plane) for face in shape.Faces[:2])
    for height in (4, 17):
        points = section_points(shape, height, faces=one_tooth(wheel, shape))
        assert (
            abs(distance_to_cut_wheel(points, min(height, 20 - height), wheel.inputs)).max() < 1e-3
        )
    assert_sound(shape.mirror(Vector(), Vector(1, 0, 0)))


def test_a_center_groove_runs_below_the_root():
    wheel, shape = build(helix_angle=30, herringbone=True, groove_width=4)
    assert abs(section_points(shape, 11.9)) == pytest.approx(wheel.root_diameter / 2 - 0.5)
    assert abs(section_points(shape, 12.1)).max() == pytest.approx(wheel.tip_diameter / 2)


def test_crowning_and_tip_relief_are_in_the_surfaces():
    wheel, shape = build(module=4, crowning=0.04, tip_relief=0.03, tip_relief_length=3)
    top = np.sqrt(wheel.tip_diameter**2 - wheel.base_diameter**2) / 2
    for height, crowning in ((20, 0), (10, 0.01), (39.999, 0.04)):
        points, taken = gaps(wheel, shape, height)
        flank = (abs(points) > wheel.form_diameter / 2) & (
            abs(points) < wheel.tip_diameter / 2 - 0.1
        )
        along = np.sqrt(abs(points[flank]) ** 2 - (wheel.base_diameter / 2) ** 2)
        relief = 0.03 * np.maximum(1 - (top - along) / 3, 0) ** 2
        assert relief.max() > 0.02
        assert taken[flank] == pytest.approx(crowning + relief, abs=1e-3)


def test_a_tip_chamfer_is_two_more_faces_on_each_tooth():
    wheel, shape = build(teeth=200, tip_chamfer=0.3)
    assert len(shape.Faces) == 2 + 8 * 200
    start, end = (vertex.Point for vertex in shape.Faces[4].Vertexes if vertex.Z == 0)
    assert abs(start.Length - end.Length) == pytest.approx(0.3)
    assert abs((start - end).x) == pytest.approx(abs((start - end).y))
    assert 2 * min(abs(start.y), abs(end.y)) == pytest.approx(wheel.tip_thickness, abs=1e-4)


def test_hubs_and_a_splined_bore():
    shape = build(
        module=3, bore="straight spline", spline="6x21x25", bottom_hub_length=5, top_hub_length=8,
        hub_diameter=40,
    )[1]  # fmt: skip
    assert (shape.BoundBox.ZMin, shape.BoundBox.ZMax) == pytest.approx((-5, 38))
    points = section_points(shape, 35)
    assert abs(points).max() == pytest.approx(20)
    slot = points[(points.real > 10.55) & (points.real < 12.6) & (abs(points) < 13)]
    assert (np.ptp(slot.imag), slot.real.max()) == pytest.approx((5, 12.5))
    assert not shape.isInside(Vector(10.3, 2.6, 1), 1e-6, True)  # the chamfer


@pytest.mark.parametrize(
    "inputs", [{"bore": "keyway"}, {"internal": True}, {"bore": "involute spline"}]
)
def test_the_outline_bounds_the_solids_end_face(inputs):
    outline = build(teeth=20, output="outline", **inputs)[1]
    assert (len(outline.Faces), [wire.isClosed() for wire in outline.Wires]) == (0, [True, True])
    face = Part.makeFace(outline.Wires, "Part::FaceMakerBullseye")
    assert face.Area == pytest.approx(build(teeth=20, **inputs)[1].Faces[0].Area, rel=1e-4)


@pytest.mark.parametrize(
    "inputs",
    [
        {"teeth": 8, "helix_angle": 20, "bore": "round", "top_hub_length": 4},
        {"teeth": 17, "profile_shift": 0.0057, "bore": "keyway"},
        {"teeth": 15, "internal": True, "tip_chamfer": 0.1, "crowning": 0.02},
    ],
    ids=str,
)
def test_it_passes_the_geometry_check_and_survives_step(inputs, tmp_path):
    shape = build(**inputs)[1]
    assert_sound(shape, thorough=True)
    again = through_step(shape, tmp_path)
    assert_sound(again)
    assert again.Volume == pytest.approx(shape.Volume, rel=1e-4)


def test_two_thousand_teeth():
    shape = build(module=100, teeth=2000, helix_angle=60)[1]
    assert (len(shape.Faces), shape.Shells[0].isClosed()) == (12_002, True)


@given(WILD.filter(lambda inputs: inputs["teeth"] <= 40))  # more teeth only take longer
def test_any_wheel_is_a_sound_solid_or_is_refused_by_name(inputs):
    try:
        shape = build(**inputs)[1]
    except DesignError as error:
        refused = error.parameter
    else:
        assert_sound(shape)
        return
    assert refused in WheelSpec().values()
