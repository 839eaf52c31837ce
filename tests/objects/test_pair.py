import math

import numpy as np
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector

import GearToolsWB as gt
from GearToolsWB.objects.kind import design_of
from tests.support.solids import section_points

SMALL = {"module": 3, "pinion_teeth": 12, "face_width": 12}
MESHES = {
    "spur": {**SMALL, "wheel_teeth": 24, "pinion_shift": 0.6, "wheel_shift": 0.36},
    "helical": {**SMALL, "wheel_teeth": 60, "helix_angle": 30, "pinion_shift": 0.09809},
    "herringbone": {**SMALL, "wheel_teeth": 25, "helix_angle": -30, "herringbone": True},
    "internal": {
        **SMALL,
        "pinion_teeth": 16,
        "wheel_teeth": 24,
        "wheel_shift": 0.5,
        "internal": True,
    },
    "internal helical": {**SMALL, "wheel_teeth": 31, "helix_angle": 35, "internal": True},
}


def section(feature, height):
    """A dense polygon along a slice of the solid, in the wheel's own frame."""
    shape = feature.Shape.copy(False)
    shape.Placement = Placement()
    teeth = feature.Teeth
    count = (len(shape.Faces) - 2 - feature.Internal) // teeth
    faces = Part.makeCompound(shape.Faces[-count:])
    points = section_points(faces, height, 120).reshape(-1, 120)
    # Counterclockwise: each edge starts where the one before it ends.
    points = points[np.angle(points[:, 60] / points[0, 60]).argsort()]
    for edge, following in zip(points, [*points[1:], points[0] * np.exp(2j * np.pi / teeth)]):
        if abs(following[[0, -1]] - edge[0]).min() < 1e-4:
            edge[:] = edge[::-1].copy()
    turns = np.exp(2j * np.pi * np.arange(teeth) / teeth)
    return (turns[:, None, None] * points).reshape(-1, 120)


def placed(feature, points):
    image = feature.Placement.multVec(Vector(1, 0, 0)) - feature.Placement.Base
    return points * complex(image.x, image.y) + complex(*tuple(feature.Placement.Base)[:2])


def least_gap(pinion_edges, wheel_edges):
    """From the wheel's points to the pinion's edges: negative where they lie inside the pinion."""
    points = wheel_edges[abs(wheel_edges) < abs(pinion_edges).max() + 0.1]
    gaps, sides = np.full(len(points), math.inf), np.ones(len(points))
    for edge in pinion_edges:
        near = np.flatnonzero(abs(points - edge[60]) < abs(edge[0] - edge[-1]) / 2 + 0.3)
        steps = np.diff(edge)
        local = (points[near, None] - edge[:-1]) / steps
        distances = abs(local - np.clip(local.real, 0, 1)) * abs(steps)
        nearest = np.arange(len(near)), distances.argmin(axis=1)
        closer = distances[nearest] < gaps[near]
        gaps[near[closer]] = distances[nearest][closer]
        sides[near[closer]] = -np.sign(local[nearest].imag)[closer]
    return (gaps * sides)[gaps < 0.2].min(initial=math.inf)


@pytest.mark.parametrize("inputs", MESHES.values(), ids=MESHES)
def test_the_flanks_touch_and_never_overlap_through_a_mesh_cycle(doc, inputs):
    pair, pinion, wheel = gt.make_pair(doc, **inputs)
    sections = [(section(pinion, height), section(wheel, height)) for height in (1.7, 9.2)]
    for step in range(8):
        pair.Rotation = 45 * step / pinion.Teeth + 1000
        doc.recompute()
        for first, second in sections:
            assert abs(least_gap(placed(pinion, first), placed(wheel, second))) < 2e-3
    extra = complex(1, 0.02 / (pinion.BaseDiameter.Value / 2))
    assert least_gap(placed(pinion, first) * extra, placed(wheel, second)) < -0.015


def test_the_kernel_finds_no_overlap_until_one_wheel_is_turned(doc):
    _, pinion, wheel = gt.make_pair(doc, **MESHES["spur"], thickness_allowance=0.002, rotation=7)
    assert pinion.Shape.common(wheel.Shape).Volume == 0
    turned = pinion.Shape.rotated(Vector(), Vector(0, 0, 1), 0.1)
    assert turned.common(wheel.Shape).Volume > 0.05


def test_thinning_opens_the_gap_of_an_internal_pair(doc):
    pair, pinion, ring = gt.make_pair(
        doc, internal=True, pinion_thickness_allowance=0.1, wheel_thickness_allowance=0.06
    )
    gap = least_gap(placed(pinion, section(pinion, 5)), placed(ring, section(ring, 5)))
    assert 2 * gap == pytest.approx(pair.Backlash.Value, abs=2e-3)
    assert pair.Backlash.Value == pytest.approx(0.16 * math.cos(math.radians(20)))


def test_the_pinion_and_its_hob_follow_the_pair(doc):
    pair, pinion, wheel = gt.make_pair(
        doc, module=4, pinion_teeth=32, wheel_teeth=93, pinion_shift=0.456, wheel_shift=-0.456,
        face_width=40, pinion_bore_diameter=30,
    )  # fmt: skip
    hob = gt.make_hob(doc, wheel=pinion, tip_diameter=145)
    engaged = hob.EngagedLength.Value
    pair.PinionTeeth = 33
    doc.recompute()
    assert (pinion.Teeth, pinion.Bore, wheel.Placement.Base) == (33, "round", Vector(252, 0, 0))
    assert hob.EngagedLength.Value > engaged
    assert design_of(pinion).mate.teeth.spec.teeth == 93
    assert pinion.ActiveRootDiameter == pair.PinionActiveDiameter
    assert all(feature.State == ["Up-to-date"] for feature in doc.Objects)


def test_turning_and_moving_a_pair_rebuilds_nothing(doc):
    pair, pinion, wheel = gt.make_pair(doc)
    hob = gt.make_hob(doc, wheel=wheel, cutting_length=20)
    shapes = [feature.Shape for feature in (pinion, wheel, hob)]
    pair.Rotation = 450
    pair.Placement = Placement(Vector(0, 0, 7), Rotation(Vector(0, 0, 1), 90))
    doc.recompute()
    assert all(one.Shape.isPartner(old) for one, old in zip((pinion, wheel, hob), shapes))
    assert wheel.Shape.Placement.Base.isEqual(Vector(0, 70, 7), 1e-9)
    assert pinion.Placement.Rotation.isSame(Rotation(Vector(0, 0, 1), 180), 1e-9)


def test_the_pair_overrules_an_edit_of_its_wheels_teeth(doc):
    pinion = gt.make_pair(doc)[1]
    pinion.Teeth = 25
    doc.recompute()
    assert (pinion.Teeth, pinion.getEditorMode("Teeth")) == (20, ["ReadOnly"])
    assert pinion.Findings[0].startswith("warning: overruled")


def test_wheels_outlive_their_pair_unchanged(doc):
    pair, pinion, _ = gt.make_pair(doc, **MESHES["spur"])
    before = design_of(pinion).inputs
    doc.removeObject(pair.Name)
    doc.recompute()
    assert design_of(pinion).inputs == pytest.approx(before)
    assert pinion.getEditorMode("Teeth") == []


def test_a_bad_blank_adds_nothing(doc):
    with pytest.raises(gt.DesignError, match=r"^wheel_bore_diameter"):
        gt.make_pair(doc, wheel_bore_diameter=500)
    assert doc.Objects == []
