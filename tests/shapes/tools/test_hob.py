import numpy as np
import Part
import pytest
from FreeCAD import Vector
from hypothesis import given, settings
from hypothesis import strategies as st

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.parts.cylindrical.wheel import WheelSpec, design_wheel
from GearToolsWB.core.tools.hob.spec import HobSpec
from GearToolsWB.shapes.tools.hob import hob_shape
from tests.support.designs import design_hob
from tests.support.solids import assert_sound, edge_points, face_points, through_step
from tests.support.strategies import ORDINARY, any_value, rounded
from tests.support.sweeps import least, rack_distance

PINION = {"module": 4, "teeth": 32, "profile_shift": 0.456, "thickness_allowance": 0.218}
SHORT = {"cutting_length": 48}
HOBS = {
    "example": {"tip_diameter": 145, "relief_angle": 12, **SHORT},
    "left, straight gashes": {"hand": "left", "gash_form": "straight", **SHORT},
    "three starts, raked": {"starts": 3, "purpose": "roughing", "stock": 0, **SHORT},
    "archimedean": {"starts": 2, "worm": "archimedean", **SHORT},
}


def build(wheel=PINION, **inputs):
    hob = design_hob(HobSpec(**inputs), design_wheel(WheelSpec(**wheel)))
    return hob, hob_shape(hob).shape


def outside_worm(points, hob):
    """Signed distance to the worm's flanks: positive outside the thread.

    The involute worm is found by rolling the wheel's own rack on it, with no formula for it.
    """
    module, starts, radius = 4, hob.spec.starts, hob.tip_diameter / 2 - 5
    sign, lead_angle = 1 if hob.hand == "right" else -1, np.arcsin(module * starts / radius / 2)
    flat, height = points[:, 0] + 1j * points[:, 1], points[:, 2]
    pitch, thickness = np.pi * module / np.cos(lead_angle), np.pi * module / 2 + 0.218
    height = height - sign * pitch * starts * np.angle(flat) / (2 * np.pi)
    height = (height + pitch / 2) % pitch - pitch / 2
    if hob.spec.worm == "archimedean":
        half = thickness / 2 - (abs(flat) - radius) * np.tan(np.radians(20))
        return (abs(height) * np.cos(lead_angle) - half) * np.cos(np.radians(20))

    def inside_rack(turn):
        turned = abs(flat)[:, None] * np.exp(1j * turn)
        screwed = height[:, None] + sign * pitch * starts * turn / (2 * np.pi)
        along = screwed * np.cos(lead_angle) - sign * turned.imag * np.sin(lead_angle)
        return -rack_distance(along, radius - turned.real, module, 20, 7, thickness, 0)

    return -least(inside_rack, np.zeros(len(flat)), 0.5)


def on_rake_faces(points, hob):
    flat, offset = points[:, 0] + 1j * points[:, 1], hob.rake_offset
    twist = -(1 if hob.hand == "right" else -1) * 2 * np.pi / (hob.gash_lead or np.inf)
    lag = np.arcsin(np.minimum(offset / abs(flat), 1)) - np.arcsin(2 * offset / hob.tip_diameter)
    turns = (np.angle(flat) - twist * points[:, 2] - lag) * hob.gashes / (2 * np.pi)
    return abs(turns - np.round(turns)) < 1e-4


@pytest.mark.parametrize("inputs", HOBS.values(), ids=HOBS)
def test_edges_lie_on_the_worm_and_all_behind_them_inside_it(inputs):
    hob, shape = build(**inputs)
    assert_sound(shape)
    points = edge_points(shape.Edges, 4)
    radii, reference = np.hypot(points[:, 0], points[:, 1]), hob.tip_diameter / 2 - 5
    cutting = on_rake_faces(points, hob)
    flanks = points[cutting & (abs(radii - reference) < 3.9)]
    assert len(flanks) > 8 * hob.gashes
    assert abs(outside_worm(flanks, hob)).max() < 2e-3
    assert radii[cutting].max() == pytest.approx(hob.tip_diameter / 2, abs=2e-3)

    surface = np.concatenate([face_points(face, 4) for face in shape.Faces[-150:]])
    behind = np.concatenate([points[~cutting][::11], surface[~on_rake_faces(surface, hob)][::3]])
    radii = np.hypot(behind[:, 0], behind[:, 1])
    assert radii.max() < hob.tip_diameter / 2 - 0.05
    assert outside_worm(behind[radii > reference - 4], hob).max() < -0.02


def test_the_tips_fall_along_both_cams():
    hob, shape = build(**HOBS["example"])
    teeth, pitch = hob.gashing.teeth, 2 * np.pi / 15
    offset = teeth.offsets(0)[1]

    def top(lag):
        """Where a radial probe through the middle of one tooth leaves the solid."""
        ends = (Vector(*teeth.place(radius, lag, offset)) for radius in (55.0, 80.0))
        return 55 + shape.common(Part.makeLine(*ends)).Length

    assert top(0.2 * pitch) == pytest.approx(72.5 - 0.2 * 6, abs=1e-3)
    assert top(0.4 * pitch) - top(0.45 * pitch) == pytest.approx(0.05 * 9, abs=1e-3)


def test_no_tooth_is_cut_by_an_end_face():
    hob, shape = build()
    points = np.array([tuple(vertex.Point) for vertex in shape.Vertexes])
    at_ends = (points[:, 2] < 0.1) | (points[:, 2] > hob.cutting_length - 0.1)
    root = hob.tip_diameter / 2 - hob.tooth_depth
    assert np.hypot(*points[at_ends, :2].T).max() == pytest.approx(root)
    assert (points[:, 2].min(), points[:, 2].max()) == pytest.approx((-4, 136))
    assert shape.Faces[2].Surface.Radius == 16
    assert not shape.isInside(Vector(18.5, 3.9, 50), 1e-6, True)  # the keyway
    assert shape.isInside(Vector(18.5, 4.1, 50), 1e-6, True)


def test_it_passes_the_geometry_check_and_survives_step(tmp_path):
    shape = build(cutting_length=30, gashes=6, tip_diameter=110)[1]
    assert_sound(shape, thorough=True)
    again = through_step(shape, tmp_path)
    assert_sound(again)
    assert len(again.Faces) == len(shape.Faces)


PINS = st.fixed_dictionaries(
    {name: any_value(HobSpec, name) for name in ("starts", "hand", "worm", "gash_form")},
    optional={
        **{name: any_value(HobSpec, name) for name in ("relief_angle", "rake_angle", "gash_angle")},
        "gashes": st.integers(4, 24),
        "tip_diameter": rounded(8, 60),
        "tip_radius": rounded(0, 0.5),
        "root_radius": rounded(0, 0.5),
        "gash_root_radius": rounded(0.5, 2),
    },
)


@settings(max_examples=settings().max_examples // 2)
@given(ORDINARY, PINS)
def test_any_hob_is_a_sound_solid_or_is_refused_by_name(wheel, pins):
    sizes = ("tip_diameter", "tip_radius", "root_radius", "gash_root_radius")
    pins = {
        name: value * wheel["module"] if name in sizes else value for name, value in pins.items()
    }
    length = np.pi * wheel["module"] * (2.6 + pins["starts"] / 3)
    try:
        shape = build(wheel, cutting_length=length, **pins)[1]
    except DesignError as error:
        refused = error.parameter
    else:
        assert_sound(shape)
        return
    assert refused in HobSpec().values()
