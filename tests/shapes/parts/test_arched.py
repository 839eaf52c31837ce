import numpy as np
import pytest
from hypothesis import given, settings

import GearToolsWB as gt
from GearToolsWB.core.model.design import settle
from GearToolsWB.core.parts.arched.spec import ArchedWheelSpec
from GearToolsWB.core.parts.arched.wheel import design_arched_wheel
from GearToolsWB.core.parts.cylindrical.wheel import WheelSpec, design_wheel
from GearToolsWB.core.tools.cutter_head.design import CutterHead
from GearToolsWB.core.tools.cutter_head.spec import CutterHeadSpec
from GearToolsWB.shapes.parts.arched_wheel import arched_wheel_shape
from GearToolsWB.shapes.tools.cutter_head import cutter_head_shape
from tests.support import arched
from tests.support.arched import METHODS, PAPER, distance_to_polyline
from tests.support.solids import (
    assert_sound,
    edge_points,
    face_points,
    section_points,
    through_step,
)

# A small head, on a wheel that is undercut in the mid-plane but not at its ends.
STEEP = {"teeth": 16, "head_radius": 30, "arch_direction": "clockwise", "thickness_allowance": 0.1}


def wheel_of(**keywords):
    return design_arched_wheel(ArchedWheelSpec(**{**PAPER, **keywords}))


def head_of(wheel, **keywords):
    return settle(CutterHead, CutterHeadSpec(**keywords), wheel=wheel)


def first_space(shape, wheel, height):
    """Points of a slice of the solid, in the space that follows the tooth on +X."""
    per_tooth = (len(shape.Faces) - 2) // wheel.spec.teeth
    faces = shape.Faces[2 + per_tooth // 2 : 2 + per_tooth + per_tooth // 2]
    points = section_points(shape, height, faces=faces)
    return points[abs(points) < wheel.tip_diameter / 2 - 1e-3]


def edge_of_solid(head):
    """The first blade's cutting edge as radius + i z, in order."""
    face = next(
        face for face in cutter_head_shape(head).shape.Faces
        if face.BoundBox.YLength < 1e-4 and abs(face.BoundBox.YMin) < 1e-4
    )  # fmt: skip
    pieces = [edge_points([edge], 150) for edge in face.Edges]
    points = np.concatenate([one for one in pieces if one[:, 2].max() < head.blade_height - 1e-3])
    points = points[points[:, 0].argsort()]
    return points[:, 0] + 1j * points[:, 2]


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("keywords", [{}, STEEP], ids=["paper", "steep"])
def test_slices_are_what_a_sweep_of_the_blade_leaves(method, keywords):
    wheel = wheel_of(method=method, **keywords)
    shape, values = arched_wheel_shape(wheel).shape, wheel.inputs
    assert_sound(shape)
    head = head_of(wheel, blades=1)
    edge = edge_of_solid(head) + 1j * head.axis_distance
    for height in (0.05, 13.7):
        points = first_space(shape, wheel, height)
        assert len(points) > 30
        if wheel.form_cut:
            left = arched.swept_edge(edge, arched.form_poses(values), height, values)
            gaps = distance_to_polyline(points, left)
        else:
            gaps = arched.distance_to_rolled_head(points, height, values)
        assert abs(gaps).max() < 1e-3


@pytest.mark.parametrize("method", METHODS)
def test_the_mid_plane_is_the_spur_wheel_and_the_blade_fits_its_method(method):
    wheel, spur = wheel_of(method=method), design_wheel(WheelSpec(module=3, teeth=24))
    outline = spur.outline.points(1e-4, [0, 1])
    points = first_space(arched_wheel_shape(wheel).shape, wheel, 10)
    assert distance_to_polyline(points, outline).max() < 1e-3
    head = head_of(wheel, blades=1)
    edge = edge_of_solid(head)
    along, height = edge.real - 200, edge.imag + head.axis_distance
    if wheel.form_cut:
        placed = (height + 1j * along) * np.exp(1j * np.pi / 24)
        gaps = distance_to_polyline(placed[abs(placed) < 39], outline)
    else:
        gaps = arched.rack_distance(along, height - 36, 3, 20, 3.75, 1.5 * np.pi, 1.14)
    assert abs(gaps).max() < 1e-3


def test_a_blade_is_relieved_and_keeps_its_profile_when_reground():
    head = head_of(wheel_of(), blades=2, relief_angle=10, blade_length=12)
    shape, edge = cutter_head_shape(head).shape, edge_of_solid(head)
    assert_sound(shape, thorough=True)
    assert shape.BoundBox.ZMin == pytest.approx(0, abs=0.05)
    curved = [face for face in shape.Faces if face.Surface.TypeId == "Part::GeomBSplineSurface"]
    points = np.concatenate([face_points(face) for face in curved[1:6]])
    flat = points[:, 0] + 1j * points[:, 1]
    drop = 200 * np.angle(flat) * np.tan(np.radians(10))
    assert drop.max() == pytest.approx(12 * np.tan(np.radians(10)))
    assert distance_to_polyline(abs(flat) + 1j * (points[:, 2] - drop), edge).max() < 1e-3


@pytest.mark.parametrize("method", ["form", "generated"])
def test_a_small_wheel_does_not_cross_itself(method):
    assert_sound(arched_wheel_shape(wheel_of(method=method, teeth=7, head_radius=35)).shape, True)


def test_undercut_that_ends_within_a_wide_face_needs_few_poles():
    wheel = wheel_of(module=13.12, teeth=15, method="generated", head_radius=249.4, face_width=305)
    shape = arched_wheel_shape(wheel).shape
    assert_sound(shape)
    assert shape.Faces[2].Surface.NbVPoles < 60


def assert_survives_step(shape, folder):
    assert_sound(shape)
    back = through_step(shape, folder)
    assert_sound(back)
    assert len(back.Faces) == len(shape.Faces)


@settings(max_examples=settings().max_examples // 8)
@given(arched.WILD | arched.ORDINARY)
def test_any_input_gives_sound_solids_or_names_a_parameter(tmp_path_factory, inputs):
    try:
        wheel = design_arched_wheel(ArchedWheelSpec(**inputs))
        assert_survives_step(arched_wheel_shape(wheel).shape, tmp_path_factory.getbasetemp())
        head = head_of(wheel)
    except gt.DesignError as error:
        parameter = error.parameter
    else:
        assert_survives_step(cutter_head_shape(head).shape, tmp_path_factory.getbasetemp())
        return
    assert parameter in ArchedWheelSpec().values()


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    "tips",
    [{"tip_chamfer": 0.3}, {"tip_relief": 0.03}, {"tip_chamfer": 0.2, "tip_relief": 0.02}],
    ids=str,
)
def test_modified_tips_are_the_plain_wheels_in_the_middle_and_the_blades_elsewhere(method, tips):
    wheel = wheel_of(method=method, **tips)
    shape, values = arched_wheel_shape(wheel).shape, wheel.inputs
    assert_sound(shape)
    plain = design_wheel(WheelSpec(module=3, teeth=24, **tips)).outline.points(1e-5, [0, 1])
    assert distance_to_polyline(first_space(shape, wheel, 10.0), plain).max() < 1e-3
    head = head_of(wheel, blades=1)
    assert_sound(cutter_head_shape(head).shape)
    edge, points = edge_of_solid(head) + 1j * head.axis_distance, first_space(shape, wheel, 0.3)
    if wheel.form_cut:
        gaps = distance_to_polyline(
            points, arched.swept_edge(edge, arched.form_poses(values), 0.3, values)
        )
    else:
        gaps = arched.distance_to_rolled_edge(points, edge, 0.3, values)
    assert abs(gaps).max() < 1e-3
