import numpy as np
import Part
import pytest
from FreeCAD import Vector
from hypothesis import given
from hypothesis import strategies as st

import GearToolsWB as gt
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.parts.cylindrical.wheel import WheelSpec, design_wheel
from GearToolsWB.core.tools.form_cutter.spec import FormCutterSpec
from GearToolsWB.shapes.tools.form_cutter import form_cutter_shape
from tests.support.designs import design_form_cutter
from tests.support.form_cutters import cutting_edge
from tests.support.solids import assert_sound, edge_points, face_points, through_step
from tests.support.strategies import ORDINARY, WILD, any_value, rounded
from tests.support.sweeps import distance_to_cut_wheel

TYPES = ("disc", "end mill")
WHEEL = {"module": 4, "teeth": 40, "profile_shift": 0.3, "thickness_allowance": 0.2}


def build(wheel=WHEEL, **inputs):
    cutter = design_form_cutter(FormCutterSpec(**inputs), design_wheel(WheelSpec(**wheel)))
    return cutter, form_cutter_shape(cutter).shape


def spun_into_wheel(points, cutter):
    """How deep in the rack-cut wheel points of the tool get, as it spins at full depth."""
    radii, heights = np.hypot(points[:, 0], points[:, 1]), points[:, 2]
    if cutter.spec.cutter_type == "disc":
        up, aside = cutter.tip_diameter / 2 - radii, heights - cutter.width / 2
    else:
        up, aside = heights, radii
    section = (76.2 + up + 1j * aside) * np.exp(1j * np.pi / 40)
    return distance_to_cut_wheel(section[abs(section) < 85.1], 0.0, cutter.wheel.inputs)


@pytest.mark.parametrize("cutter_type", TYPES)
@pytest.mark.parametrize("rake_angle", [0, 10])
def test_the_edges_cut_the_wheel_and_nothing_else_touches_it(cutter_type, rake_angle):
    cutter, shape = build(cutter_type=cutter_type, rake_angle=rake_angle)
    assert_sound(shape)
    reliefs = [face for face in shape.Faces if isinstance(face.Surface, Part.BSplineSurface)]
    grids = np.array([face_points(face, 5) for face in reliefs[: len(cutter.mill.profile)]])
    grids = grids.reshape(-1, 5, 3)
    assert abs(spun_into_wheel(grids[:, 0], cutter)).max() < 2e-3
    assert spun_into_wheel(grids[:, 1:].reshape(-1, 3), cutter).max() < -0.02
    assert spun_into_wheel(edge_points(shape.Edges, 3)[::3], cutter).max() < 2e-3
    for point in cutting_edge(cutter, 0.05)[::3]:
        assert Part.Vertex(*point).distToShape(Part.makeCompound(shape.Edges))[0] < 1e-3


def test_a_disc_has_its_cam_its_rake_and_its_bore():
    cutter, shape = build(tip_diameter=90, gashes=12, cam_drop=5, rake_angle=10, bore_diameter=27)
    turn, middle = np.radians(12), cutter.width / 2
    ends = (Vector(radius * np.cos(turn), radius * np.sin(turn), middle) for radius in (20, 50))
    assert 20 + shape.common(Part.makeLine(*ends)).Length == pytest.approx(45 - 5 * 0.4, abs=1e-3)
    offsets = [
        abs(face.Surface.Position.dot(face.Surface.Axis))
        for face in shape.Faces
        if isinstance(face.Surface, Part.Plane)
    ]
    assert np.isclose(offsets, 45 * np.sin(np.radians(10))).sum() == 12
    assert shape.Faces[2].Surface.Radius == 13.5


@pytest.mark.parametrize("cutter_type", TYPES)
def test_it_passes_the_geometry_check_and_survives_step(cutter_type, tmp_path):
    shape = build(cutter_type=cutter_type, rake_angle=5, set_size=8)[1]
    assert_sound(shape, thorough=True)
    again = through_step(shape, tmp_path)
    assert_sound(again)
    assert len(again.Faces) == len(shape.Faces)


def test_the_object_follows_its_wheel(doc):
    wheel = gt.make_wheel(doc, module=3, teeth=32)
    cutter = gt.make_form_cutter(doc, wheel=wheel, set_size=8)
    width = cutter.Shape.BoundBox.ZLength
    assert (cutter.CutterNumber, cutter.BrownSharpeNumber) == (5, 4)
    wheel.Teeth = 18
    doc.recompute()
    assert (cutter.CutterNumber, cutter.DepthOfCut.Value) == (3, 6.75)
    assert cutter.Shape.BoundBox.ZLength > width
    wheel.Teeth = 10
    doc.recompute()
    assert not cutter.isValid()
    assert cutter.Findings[0].startswith("error: no-set-cutter")


def test_the_blade_is_exported_alone(doc, tmp_path):
    cutter = gt.make_form_cutter(doc, wheel=gt.make_wheel(doc, **WHEEL), rake_angle=10)
    gt.export_profile(cutter, tmp_path / "blade.txt", profile="shaping blade")
    aside, up, _ = np.loadtxt(tmp_path / "blade.txt").T
    section = (76.2 + up * np.cos(np.radians(10)) + 1j * aside) * np.exp(1j * np.pi / 40)
    inputs = design_wheel(WheelSpec(**WHEEL)).inputs
    assert abs(distance_to_cut_wheel(section[abs(section) < 85.1], 0.0, inputs)).max() < 1e-3


PINS = st.fixed_dictionaries(
    {"cutter_type": st.sampled_from(TYPES), "set_size": st.sampled_from([0, 0, 8, 15, 26])},
    optional={
        **{
            name: any_value(FormCutterSpec, name)
            for name in ("rake_angle", "relief_angle", "least_flank_angle", "gash_angle", "gashes")
        },
        "tip_diameter": rounded(10, 60),
        "depth_of_cut": rounded(1, 3.3),
        "cam_drop": rounded(0.1, 3),
    },
)


@given(ORDINARY | WILD.map(lambda wheel: {**wheel, "internal": False, "bore": "none"}), PINS)
def test_any_cutter_is_a_sound_solid_or_is_refused_by_name(wheel, pins):
    sizes = ("tip_diameter", "depth_of_cut", "cam_drop")
    pins = {
        name: value * wheel["module"] if name in sizes else value for name, value in pins.items()
    }
    try:
        shape = build(wheel, **pins)[1]
    except DesignError as error:
        refused = error.parameter
    else:
        assert_sound(shape)
        return
    assert refused in {"wheel", *FormCutterSpec().values(), *WheelSpec().values()}
