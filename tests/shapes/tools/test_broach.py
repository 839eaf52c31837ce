import math

import FreeCAD
import numpy as np
import Part
import pytest
from FreeCAD import Vector

from GearToolsWB.core.parts.bores.holes import StraightSpline
from GearToolsWB.shapes.tools.broach import broach_shape
from tests.support.broaches import EXAMPLE, chords_of, design, reach
from tests.support.solids import assert_sound, through_step


class Slicer:
    """Slices of a finished solid, as chords about its own axis; of its faces past x = `beyond`."""

    def __init__(self, solid, beyond=-math.inf, deflection=1e-3):
        self.axis, self.deflection = 1j * solid.Placement.Base.y, deflection
        boxed = ((face, face.BoundBox) for face in solid.Faces)
        self.faces, boxes = zip(*((face, box) for face, box in boxed if box.XMax > beyond))
        self.heights = np.array([(box.ZMin, box.ZMax) for box in boxes])

    def chords(self, height):
        near = np.flatnonzero((self.heights[:, 0] < height) & (height < self.heights[:, 1]))
        plane = Part.makePlane(1000, 1000, Vector(-500, -500, height))
        edges = Part.makeCompound([self.faces[each] for each in near]).section(plane).Edges
        points = (edge.discretize(Deflection=self.deflection) for edge in edges)
        lines = (np.array([complex(point.x, point.y) for point in line]) for line in points)
        return np.concatenate([chords_of(line - self.axis) for line in lines])


def cut_hole(broach, angles, beyond=-math.inf):
    """The radius that all teeth leave at each angle, from a slice just behind each edge."""
    slicers = [Slicer(solid, beyond) for solid in broach_shape(broach).shape.Solids]
    places = [(row, 0.01) for row in broach.tooth_table]
    # So near the edge, the hook leaves nothing of a rib's sides.
    places += [(row, 1.0) for row in {row.section: row for row in broach.tooth_table}.values()]
    edges = [slicers[row.pass_number - 1].chords(row.position + behind) for row, behind in places]
    return np.max([reach(edge, angles) for edge in edges], axis=0), np.concatenate(edges)


def radii(hole, angles):
    return reach(chords_of(hole.outline.points(1e-4)), angles)


def test_the_teeth_of_a_set_make_the_spline_within_its_fits():
    broach = design(spline="6x11x14", hole_length=12, passes=2, rise=0.15, group_size=2)
    angles = np.linspace(-0.5, 0.5, 400)
    hole, edges = cut_hole(broach, angles, beyond=4.7)
    # 11 H11, 14 H7, 3 F8
    assert (hole > radii(StraightSpline(6, 11, 14, 3, 0.3), angles) - 2e-3).all()
    assert (hole < radii(StraightSpline(6, 11.11, 14.018, 3.02, 0.3), angles) + 1e-4).all()
    slot = edges[(edges.real > 6.2) & (abs(edges.imag) < 2)]
    assert 3.006 < np.ptp(slot.imag) <= 3.02 + 1e-6


def test_the_teeth_make_a_round_hole_within_its_fit():
    broach = design(bore_diameter=20, hole_length=25, minor_fit="F8", group_size=2)
    hole = 2 * cut_hole(broach, np.linspace(0.001, 2 * math.pi, 200))[0]
    assert 20.02 < hole.min() <= hole.max() <= 20.053


def test_the_teeth_make_an_involute_spline():
    broach = design(spline_module=1, spline_teeth=12, hole_length=10, rise=0.2, sizing_teeth=2)
    angles = np.linspace(1e-4, math.pi / 12, 500)
    hole, edges = cut_hole(broach, angles, beyond=5.4)
    assert (hole > radii(broach.job.form, angles) - 2e-3).all()
    assert 13.5 < 2 * abs(edges).max() < 13.61
    # The half angle of a space at each radius, less the involute function, is that at the base.
    flank = (hole > 5.75) & (hole < 6.5)
    pressure = np.arccos(6 * math.cos(math.pi / 6) / hole[flank])
    widths = 12 * (
        angles[flank] + np.tan(pressure) - pressure - math.tan(math.pi / 6) + math.pi / 6
    )
    assert flank.sum() > 100
    assert math.pi / 2 < widths.min() < widths.max() < math.pi / 2 + 0.051
    assert np.ptp(widths) < 3e-3


def test_the_teeth_make_the_keyway_over_the_shims():
    broach = design(bore="keyway", bore_diameter=30, hole_length=25, passes=2)
    edges = cut_hole(broach, np.zeros(1))[1]
    assert 33.3 < 15 + edges.real.max() <= 33.5
    assert 7.982 < np.ptp(edges.imag) <= 8.018


@pytest.mark.parametrize("diameter", [8, 12, 20])
def test_a_narrow_push_broach_stands_on_the_bar_that_its_buckling_limit_counts_on(diameter):
    broach = design(bore="keyway", bore_diameter=diameter, hole_length=15, action="push")
    solid = broach_shape(broach).shape.Solids[0]
    assert_sound(solid, thorough=True)
    (wire,) = solid.slice(FreeCAD.Vector(0, 0, 1), broach.weakest_position)
    section = Part.Face(wire)
    width, height = broach.tooth_width + 2 * broach.shoulder_width, broach.shoulder_height
    assert pytest.approx(width) == section.BoundBox.YLength
    assert section.Area == pytest.approx(width * height, rel=0.08)
    least = min(section.MatrixOfInertia.A11, section.MatrixOfInertia.A22)
    free = 0.7 * (broach.total_length - broach.inputs["front_length"])
    assert broach.buckling_limit <= math.pi**2 * 215_000 * least / free**2 / 3


@pytest.mark.parametrize(
    "inputs",
    [{**EXAMPLE, "scallops": False}, {"spline": "10x16x20", "hole_length": 12, "passes": 3}],
    ids=["example", "ribs at the gullet"],
)
def test_the_weakest_section_is_the_one_reported(inputs):
    broach = design(**inputs)
    angles = np.linspace(0, 2 * math.pi, 720, endpoint=False) + 1e-3
    number = broach.plan.passes.index(broach.critical)
    own, slicer = broach.critical, Slicer(broach_shape(broach).shape.Solids[number])
    tori = (face.Surface for face in slicer.faces if isinstance(face.Surface, Part.Toroid))
    bottoms = sorted({round(torus.Center.z, 6) + 1e-4 for torus in tori})
    areas = [math.pi * (reach(slicer.chords(z), angles) ** 2).mean() for z in bottoms]
    assert len(bottoms) >= len(own.teeth)
    assert min(areas) == pytest.approx(broach.weakest_area, rel=0.015)
    assert bottoms[np.argmin(areas)] == pytest.approx(broach.weakest_position, abs=1e-3)


def test_teeth_are_hooked_and_relieved_and_their_scallops_staggered():
    broach = design(bore_diameter=30, rise=0.08, group_size=3, rake_angle=15)
    shape, rows = broach_shape(broach).shape, broach.tooth_table
    assert (shape.BoundBox.ZMin, shape.BoundBox.ZMax) == pytest.approx(
        (0, broach.total_length), abs=1e-3
    )
    slicer, angles = Slicer(shape), np.linspace(0, 2 * math.pi, 720)
    behind = abs(slicer.chords(rows[2].position + 0.1))
    assert behind.max() == pytest.approx(rows[2].diameter / 2 - 0.1 * math.tan(math.radians(3)))
    rake_face = behind[behind < behind.max() - 0.01].max()
    assert rake_face == pytest.approx(rows[2].diameter / 2 - 0.1 / math.tan(math.radians(15)))
    first, second = (
        reach(slicer.chords(row.position + 0.01), angles) > row.diameter / 2 - 0.005
        for row in rows[:2]
    )
    assert (first.mean(), second.mean()) == pytest.approx((1 / 3, 1 / 3), abs=0.02)
    assert (first & second).mean() < 0.02
    light = broach_shape(
        design(bore_diameter=30, rise=0.08, group_size=3, rake_angle=15, scallops=False)
    ).shape
    assert len(light.Faces) < len(shape.Faces) / 2


@pytest.mark.parametrize("bore", ["round", "keyway"])
def test_it_passes_the_geometry_check_and_survives_step(bore, tmp_path):
    shape = broach_shape(
        design(
            bore=bore, bore_diameter=12, hole_length=12, pilot_hole=11.98, rise=0.2, sizing_teeth=2
        )
    ).shape
    assert_sound(shape, thorough=True)
    again = through_step(shape, tmp_path)
    assert_sound(again)
    assert len(again.Faces) == len(shape.Faces)


@pytest.mark.parametrize(
    "inputs",
    [
        {"spline": "2x20x26x6", "section_order": "chamfer round spline", "group_size": 2},
        {"spline": "3x12x16x5", "gullet_depth": 1.5, "rise": 0.13, "passes": 3, "relief_angle": 6},
        {"spline_module": 1.25, "spline_teeth": 6, "action": "push", "scallops": False},
        {"bore": "keyway", "bore_diameter": 60, "group_size": 2, "passes": 2},
    ],
    ids=["two slots", "flutes under the gullets", "undercut involute", "wide keyway"],
)
def test_odd_broaches_are_one_sound_solid_for_each_pass(inputs):
    broach = design(**{"hole_length": 12, "rise": 0.2, "sizing_teeth": 2, **inputs})
    solids = broach_shape(broach).shape.Solids
    assert len(solids) == broach.passes
    for solid in solids:
        assert_sound(solid)
