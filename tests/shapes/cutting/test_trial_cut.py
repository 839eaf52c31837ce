import math

import numpy as np
import Part
import pytest
from FreeCAD import Matrix, Placement, Rotation, Vector

import GearToolsWB as gt
from GearToolsWB.objects.kind import design_of
from GearToolsWB.shapes.cutting.trial_cut import trial_cut_shape
from GearToolsWB.shapes.tools.hob import hob_shape
from tests.support import trials
from tests.support.solids import assert_sound, edge_points, section_points, through_step
from tests.support.sweeps import distance_to_cut_wheel


def test_a_boolean_cut_by_the_hob_s_solid_leaves_the_same_flanks():
    """A wrong hob, set by the textbook, with each tooth in turn stopped in a thin blank."""
    wheel = trials.wheel(module=4, teeth=24)
    hob = trials.catalog_hob(module=4, pressure_angle=21, cutting_length=66, gashes=8)
    section, solid = trials.trial(hob, wheel).result.measured.middle, hob_shape(hob).shape
    distance, lead = (wheel.root_diameter + hob.tip_diameter) / 2, math.radians(hob.lead_angle)
    turns, rises = np.concatenate([hob.gashing.teeth.motions(gash) for gash in range(8)], axis=1)
    middle = rises[np.argmin(abs(rises - 33))]
    blank = Part.makeCylinder(52, 2, Vector(0, 0, -1), Vector(0, 0, 1), 14)
    blank.rotate(Vector(), Vector(0, 0, 1), -7)
    touched = []
    for turn, rise in sorted(zip(turns, rises), key=lambda tooth: abs(tooth[1] - middle))[:9:2]:
        axis = Vector(0, math.cos(lead), math.sin(lead))
        head = Placement(Vector(distance, 0, 0), Rotation(Vector(-1, 0, 0), Vector(), axis, "ZXY"))
        spindle = Placement(Vector(0, 0, -middle), Rotation(Vector(0, 0, 1), -math.degrees(turn)))
        table = Placement(
            Vector(), Rotation(Vector(0, 0, 1), -360 * (rise - middle) / hob.lead / 24)
        )
        solid.Placement = table.multiply(head).multiply(spindle)
        points = edge_points(blank.cut(solid).Edges, 120) @ [1, 1j, 0]
        points = points[(abs(points) > section.form_radius) & (abs(points) < 51.99)]
        points = points[abs(np.angle(points)) < math.radians(6.9)]
        gaps = (section.widths_at(abs(points)) - [[1], [-1]] * np.angle(points)) * abs(points)
        assert gaps.min() > -2e-3
        touched.append(gaps.min())
    assert max(touched) < 3e-3
    assert np.ptp(section.envelope.excess) > 0.1


def test_the_solid_is_what_a_rack_would_leave(tmp_path):
    wheel = trials.wheel(module=3, teeth=11, helix_angle=25, bore="keyway", bore_diameter=12)
    shape = trial_cut_shape(trials.trial(trials.hob(wheel))).shape
    assert_sound(shape)
    assert through_step(shape, tmp_path).isValid()
    points = section_points(shape, 11, 5)
    points = points[(abs(points) > 10) & (abs(np.angle(points)) < 0.4)]
    assert abs(distance_to_cut_wheel(points, 11, wheel.inputs)).max() < 6e-3


_RING = {"module": 2, "teeth": 36, "internal": True, "helix_angle": 20}
_HERRINGBONE = {"teeth": 14, "helix_angle": 30, "herringbone": True, "groove_width": 4}
TOOLS = {
    "ring": lambda: trials.shaper(trials.wheel(**_RING)),
    "herringbone": lambda: trials.shaper(trials.wheel(**_HERRINGBONE)),
    "disc": lambda: trials.form_cutter(trials.wheel(teeth=18, helix_angle=-15)),
    "head": lambda: trials.cutter_head(
        teeth=18, method="form corrected", arch_direction="clockwise"
    ),
    "keyway": lambda: trials.broach(bore="keyway", bore_diameter=20),
}


@pytest.mark.parametrize("name", TOOLS)
def test_every_machine_leaves_a_sound_solid(name):
    assert_sound(trial_cut_shape(trials.trial(TOOLS[name]())).shape)


@pytest.mark.parametrize("make", [gt.make_hob, gt.make_shaper, gt.make_form_cutter])
def test_the_tool_is_shown_touching_the_cut_wheel(doc, make):
    wheel = gt.make_wheel(doc, teeth=20, helix_angle=20)
    tool = make(doc, wheel=wheel)
    trial = design_of(gt.make_trial_cut(doc, tool=tool))
    section, corners = (
        trial.result.measured.middle,
        [vertex.Point for vertex in tool.Shape.Vertexes],
    )
    least = []
    for share in (0.47, 0.5, 0.505):
        pose = trial.result.machine.pose(share)
        matrix = Matrix(*pose.tool.ravel())
        x, y, z = np.array([tuple(matrix.multVec(corner)) for corner in corners]).T
        points = (x + 1j * y) * np.exp(-1j * (pose.wheel_turn + trial.result.machine.twist * z))
        points = points[(abs(points) < wheel.TipDiameter.Value / 2)]
        angles = (np.angle(points) + math.pi / 20) % (math.pi / 10) - math.pi / 20
        least.append(((section.widths_at(abs(points)) - [[1], [-1]] * angles) * abs(points)).min())
    assert -0.02 < min(least) < 0.05


def test_a_trial_cut_follows_its_wheel_and_takes_another(doc):
    wheel = gt.make_wheel(doc, teeth=20)
    trial = gt.make_trial_cut(doc, tool=gt.make_shaper(doc, wheel=wheel, teeth=30))
    before = trial.RootDiameter.Value
    wheel.Teeth = 22
    doc.recompute()
    assert trial.RootDiameter.Value == pytest.approx(before + 4, abs=0.1)
    trial.Wheel = gt.make_wheel(doc, module=3)
    doc.recompute()
    assert trial.Findings[0].startswith("error: base-pitch: ")
    assert len(trial.Shape.Solids) == 1


def test_a_pre_finishing_catalog_hob_is_a_sound_solid(doc):
    hob = gt.make_catalog_hob(
        doc, diametral_pitch=8, pre_finishing="din 3972 iii", protuberance=0.17, semi_topping=0.3,
        cutting_length=25, gashes=8,
    )  # fmt: skip
    assert hob.Module.Value == pytest.approx(3.175)
    assert_sound(hob.Shape)
