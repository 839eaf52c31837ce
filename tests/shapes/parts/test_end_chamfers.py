import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from GearToolsWB.core.geometry.plane import sample
from GearToolsWB.core.model.design import settle
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.parts.cylindrical.rack import Rack, RackSpec
from GearToolsWB.shapes.parts.rack import rack_shape
from GearToolsWB.shapes.parts.wheel import wheel_shape
from tests.support.arched import distance_to_polyline
from tests.support.drawings import wheel
from tests.support.solids import assert_sound, section_points, through_step


@pytest.mark.parametrize(
    "inputs",
    [
        {"teeth": 15}, {"teeth": 24, "helix_angle": 20}, {"teeth": 200}, {"teeth": 9},
        {"teeth": 18}, {"teeth": 30, "pressure_angle": 25, "tip_chamfer": 0.2, "tip_relief": 0.02},
        {"teeth": 40, "internal": True, "helix_angle": -15},
        {"teeth": 24, "helix_angle": 30, "herringbone": True, "groove_width": 3},
    ],
    ids=str,
)  # fmt: skip
def test_each_slice_lies_as_far_inside_the_outline_as_it_is_near_the_face(inputs, tmp_path):
    design = wheel(module=2, end_chamfer=0.3, **inputs)
    shape, names = wheel_shape(design)
    assert_sound(shape, thorough=inputs["teeth"] == 9)
    tooth = [face for face, name in zip(shape.Faces, names) if name.endswith("_1")]
    outline = design.outline.points(1e-5, [0, 1, 2])
    for height, inset in ((0.02, 0.28), (0.11, 0.19), (0.23, 0.07), (0.4, 0), (19.9, 0.2)):
        points = section_points(shape, height, faces=tooth) * np.exp(-1j * design.turn_at(height))
        assert len(points) > 40
        # A tip chamfer keeps its height, and so lies a little deeper.
        limit = 0.12 * inset + 1e-3 if "tip_chamfer" in inputs else 3e-3
        assert abs(distance_to_polyline(points, outline) - inset).max() < limit
    assert shape.Volume < wheel_shape(wheel(module=2, **inputs)).shape.Volume
    assert inputs["teeth"] > 30 or through_step(shape, tmp_path).isValid()


def test_the_flanks_keep_their_names():
    plain, chamfered = (wheel_shape(wheel(bore="keyway", end_chamfer=size)) for size in (0, 0.3))
    assert set(plain.face_names) < set(chamfered.face_names)
    assert "top-mouth" in chamfered.face_names


@settings(max_examples=settings().max_examples // 3)
@given(st.integers(6, 80), st.floats(-0.3, 0.7), st.sampled_from([0, 15, 40, 75]), st.booleans())
def test_the_largest_chamfer_that_a_refusal_names_is_sound(teeth, shift, helix_angle, internal):
    inputs = {
        "teeth": teeth + 20 * internal,
        "profile_shift": round(shift, 2),
        "helix_angle": helix_angle,
    }
    with pytest.raises(DesignError) as caught:
        wheel(**inputs, internal=internal, end_chamfer=9.5)
    most = caught.value.finding.text.arguments.get("most", 0)
    if caught.value.parameter == "end_chamfer" and most:
        assert_sound(wheel_shape(wheel(**inputs, internal=internal, end_chamfer=most)).shape)


@pytest.mark.parametrize(
    "inputs",
    [{}, {"helix_angle": 20}, {"helix_angle": -30, "herringbone": True}, {"root_radius_factor": 0},
     {"pressure_angle": 25}, {"teeth": 1}],
    ids=str,
)  # fmt: skip
def test_a_rack_is_chamfered_alike(inputs):
    rack = settle(Rack, RackSpec(**{"teeth": 3, "end_chamfer": 0.4, **inputs}))
    shape = rack_shape(rack).shape
    assert_sound(shape, thorough=True)
    for height, inset in ((0.1, 0.3), (7, 0), (13, 0), (19.8, 0.2)):
        points = section_points(shape, height) - rack.offset_at(height)
        points = points[
            (points.imag > -3) & (abs(points.real - rack.length / 2) < rack.length / 2 - 0.5)
        ]
        gaps = distance_to_polyline(points, sample(rack.outline, 1e-5)) - inset
        # Under a sharp root the chamfer is mitered.
        assert abs(gaps).max() < (0.07 if "root_radius_factor" in inputs else 1e-3)


def test_a_herringbone_rack_meshes_with_the_herringbone_wheel():
    design = wheel(module=1, teeth=20, helix_angle=30, herringbone=True)
    pinion = wheel_shape(design).shape
    rack = settle(Rack, RackSpec(module=1, teeth=8, helix_angle=-30, herringbone=True))
    bar = rack_shape(rack).shape
    assert_sound(bar, thorough=True)
    for height in (3.0, 9.0):
        # The tooth on +X, turned to -Y, stands in the space in the middle of the rack.
        teeth = (
            section_points(pinion, height, 25) * -1j
            + complex(rack.length, design.reference_diameter) / 2
        )
        profile = section_points(bar, height, 25)
        profile = profile[(profile.imag > -1.3) & (abs(profile.real - rack.length / 2) < 8)]
        profile = profile[np.argsort(profile.real)]
        near = teeth[abs(teeth.real - rack.length / 2) < 6]
        clearance = near.imag - np.interp(near.real, profile.real, profile.imag)
        assert -2e-3 < clearance.min() < 5e-3
