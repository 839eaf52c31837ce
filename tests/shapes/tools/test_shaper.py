"""The solid of a shaper cutter, measured with FreeCAD's kernel."""

import numpy as np
import Part
import pytest
from FreeCAD import Vector
from hypothesis import given, settings
from hypothesis import strategies as st

import GearToolsWB as gt
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.tools.shaper.catalog import CatalogShaperSpec
from GearToolsWB.shapes.tools.shaper import shaper_shape
from tests.support.designs import design_catalog_shaper
from tests.support.shapers import (
    EXAMPLE,
    EXAMPLE_PAIR,
    ORDINARY_CUTTERS,
    WILD_CATALOG,
    WILD_CUTTERS,
    cutter_for,
    involute_half_angle,
    member_of,
    wheel_of,
)
from tests.support.solids import assert_sound, edge_points, section_points, through_step
from tests.support.strategies import ORDINARY, WILD

FEW = settings(max_examples=settings.default.max_examples // 3)


def first_tooth(shape, cutter):
    """The flanks and the tip of the tooth on +X."""
    return shape.Faces[-faces_per_tooth(shape, cutter) * cutter.pinion.teeth :][
        : faces_per_tooth(shape, cutter) - 1
    ]


def faces_per_tooth(shape, cutter):
    """How many relieved faces each tooth has: the last is its root cone."""
    cones = [
        number for number, face in enumerate(shape.Faces) if isinstance(face.Surface, Part.Cone)
    ]
    return cones[-1] - cones[-3]


def test_slices_of_the_example_are_the_calculated_involutes():
    cutter = cutter_for(member_of("pinion", **EXAMPLE_PAIR, thickness_allowance=0.118), **EXAMPLE)
    shape = shaper_shape(cutter).shape
    relief, rake = np.tan(np.radians([5.781, 5]))
    ground = np.tan(np.radians(15)) / (1 - relief * rake)
    base = 100 / np.hypot(1, ground)
    for height in (3, 20, 37.5):
        points = section_points(shape, height, 15, first_tooth(shape, cutter))
        tip = 225.592 / 2 - height * relief
        assert abs(points).max() == pytest.approx(tip, abs=1e-3)
        flank = points[abs(points) < tip - 0.01]
        # The edge has the thickness of 13.5525 where it crosses the reference cylinder.
        half = 13.5525 / 2 - (height - 12.796 * rake) * relief * ground
        roll = np.sqrt(np.maximum((abs(flank) / base) ** 2 - 1, 0))
        wanted = half / 100 + ground - np.arctan(ground) - roll + np.arctan(roll)
        assert len(flank) > 40
        assert abs(abs(np.angle(flank)) - wanted).max() * base < 1e-3


@pytest.mark.parametrize("helix_angle", [0, -30])
@pytest.mark.parametrize("regrind", [0, 0.45, 1])
def test_the_solid_has_the_stated_edge_and_all_else_is_relieved(helix_angle, regrind):
    cutter = cutter_for(wheel_of(module=3, teeth=30, helix_angle=helix_angle), regrind=regrind)
    shape, teeth = shaper_shape(cutter).shape, cutter.grinding.teeth_at(regrind)
    faces = first_tooth(shape, cutter)
    edges = Part.makeCompound([edge for face in faces for edge in face.Edges])
    for name, piece in teeth.edge.items():
        if not name.startswith("root"):
            for point in piece(np.linspace(0, 1, 4)):
                assert edges.distToShape(Part.Vertex(Vector(*point)))[0] < 1e-3
    points = edge_points(edges.Edges, 12)
    twist = np.tan(np.radians(-helix_angle)) / (cutter.reference_diameter / 2)
    seen = (points[:, 0] + 1j * points[:, 1]) * np.exp(-1j * twist * points[:, 2])
    wanted = involute_half_angle(
        abs(seen), cutter.pinion.teeth, cutter.current_shift, 3, 20, helix_angle
    )
    outside = (abs(np.angle(seen)) - wanted) * cutter.base_diameter / 2
    working = abs(seen) > cutter.grinding.errors_at(regrind)[0][0][0]
    assert -0.001 < outside[working].max() < max(cutter.edge_error, cutter.worn_edge_error) + 0.001
    assert outside[points[:, 2] > teeth.length - 1e-6].max() < -0.05


def test_a_reground_cutter_is_the_new_one_ground_back():
    wheel = wheel_of(module=3, teeth=30, helix_angle=20)
    new, worn = (cutter_for(wheel, regrind=regrind) for regrind in (0, 0.6))
    ground = 0.6 * new.regrind_length
    shape = shaper_shape(worn).shape
    shape.rotate(Vector(), Vector(0, 0, 1), -360 * ground / new.guide_lead)
    shape.translate(Vector(0, 0, ground))
    whole = shaper_shape(new).shape
    flanks = Part.makeCompound(first_tooth(whole, new))
    for vertex in Part.makeCompound(first_tooth(shape, worn)).Vertexes:
        assert flanks.distToShape(vertex)[0] < 1e-3
    assert shape.Faces[0].CenterOfMass.z == pytest.approx(new.height)


@pytest.mark.parametrize(
    ("body", "helix_angle"), [("disc", 0), ("cup", 20), ("hub", 0), ("shank", -15)]
)
def test_each_body_has_its_mounting(body, helix_angle, tmp_path):
    cutter = cutter_for(wheel_of(module=6, teeth=20, helix_angle=helix_angle), body=body, teeth=9)
    shape = shaper_shape(cutter).shape
    assert_sound(shape, thorough=body == "hub")
    assert_sound(through_step(shape, tmp_path))
    assert shape.Faces[0].CenterOfMass.z == pytest.approx(cutter.height)
    radii = abs(section_points(shape, cutter.height - 10, faces=shape.Faces[:9]))
    if body == "shank":
        assert radii.max() * 2 == pytest.approx(31.267 - 54 * 0.05194)
    else:
        assert abs(
            section_points(shape, cutter.height - 1, faces=shape.Faces[:4])
        ).min() * 2 == pytest.approx(cutter.bore_diameter)
    if not helix_angle:
        corners = np.array([complex(np.hypot(one.X, one.Y), one.Z) for one in shape.Vertexes])
        for corner in np.append(cutter.mounting.body_section(), cutter.mounting.tooth_section()):
            assert abs(corners - corner).min() < 1e-6


def test_the_root_cone_may_cross_the_base_cylinder_anywhere():
    spec = {"module": 8, "teeth": 12, "new_shift": 0.1, "regrind_length": 1, "rake_angle": 0}
    probe = design_catalog_shaper(CatalogShaperSpec(**spec))
    to_base = (probe.tip_diameter - probe.ground_base_diameter) / 2
    for fall in (0, probe.rim_width * np.tan(np.radians(6))):
        for above in (0, 0.0037, 0.0085, 0.017, 0.05):
            depth = to_base - fall - above
            assert_sound(
                shaper_shape(
                    design_catalog_shaper(CatalogShaperSpec(**spec, tooth_depth=depth))
                ).shape
            )


def assert_built(cutter, folder):
    shape = shaper_shape(cutter).shape
    assert_sound(shape)
    assert shape.getTolerance(1) < cutter.pinion.tolerance
    if cutter.pinion.teeth < 30:
        assert_sound(through_step(shape, folder))


@FEW
@given(ORDINARY, st.booleans(), ORDINARY_CUTTERS)
def test_ordinary_cutters_are_solids(tmp_path, inputs, ring, choices):
    wheel = wheel_of(**{**inputs, "teeth": inputs["teeth"] + 25 * ring, "internal": ring})
    assert_built(cutter_for(wheel, **choices), tmp_path)


@FEW
@given(WILD | ORDINARY, WILD_CUTTERS, WILD_CATALOG)
def test_any_input_gives_a_solid_or_a_design_error(tmp_path, inputs, choices, entry):
    for design in (
        lambda: cutter_for(wheel_of(**inputs), **choices),
        lambda: design_catalog_shaper(CatalogShaperSpec(**entry)),
    ):
        try:
            cutter = design()
        except DesignError:
            continue
        assert_built(cutter, tmp_path)


def test_the_object_follows_its_wheel_and_keeps_its_pins(doc):
    _, pinion, _ = gt.make_pair(doc, **EXAMPLE_PAIR, thickness_allowance=0.118)
    cutter = gt.make_shaper(doc, wheel=pinion, **EXAMPLE)
    assert cutter.TipDiameter.Value == pytest.approx(225.592)
    assert [line.split(": ")[:2] for line in cutter.Findings] == [["warning", "tip-trimming"]]
    cutter.Pinned = ["NominalDiameter"]
    doc.Pair.Module, cutter.Regrind = 10, 1
    doc.recompute()
    assert cutter.Teeth == 20
    assert not [line for line in cutter.Findings if line.startswith("warning")]
    reach = max(np.hypot(one.X, one.Y) for one in cutter.Shape.Vertexes)
    assert 2 * reach == pytest.approx(cutter.WornTipDiameter.Value)
    assert gt.make_catalog_shaper(
        doc, module=3, teeth=34, tip_diameter=110.1
    ).NewShift == pytest.approx(0.1)
