"""A shaper's infeed and return stroke, against cutting with polygons."""

import numpy as np
import pytest
from matplotlib.path import Path

from tests.support.trials import hob, shaper, trial, warnings, wheel

RING = {"module": 2, "teeth": 50, "internal": True}


@pytest.mark.parametrize("teeth", [30, 33, 38, 42])
def test_the_infeed_trims_a_ring_as_the_cutters_own_limit_foretells(teeth):
    exact = {"rake_angle": 0, "new_shift": -0.1, "worn_shift": -0.2}
    cutter = shaper(wheel(**RING, tip_diameter=96.8), teeth=teeth, **exact)
    margin, cut = cutter.mesh_at(0).margins["infeed-trimming"], trial(cutter)
    assert (margin > 0) == (teeth < 38)
    assert ("infeed-trimming" in warnings(cut), cut.passed) == (margin < 0, margin > 0)
    # The margin lies square to the line of centers, and the cut along the tip circle.
    assert max(-margin, 0) * 0.9 <= cut.infeed_trimming <= max(-margin, 0) * 1.5 + 2e-3


def metal_met(cut):
    """The share of the returning edge's points that lie in metal, in a single cut."""
    machine, wanted = cut.result.machine, cut.tool.wheel
    teeth, sense = machine.teeth, -wanted.outward
    tooth = teeth.projected(teeth.edge_points(30))
    step = 2 * cut.feed / cut.tool.reference_diameter

    def placed(points, turn, axis):
        spin = np.exp(-1j * sense * turn * teeth.count / wanted.spec.teeth)
        return (axis + sense * points * np.exp(1j * turn)) * spin

    def in_plane(points):
        return np.column_stack([points.real, points.imag])

    # Widened by what counts as harmless.
    slack = 1 + 0.01 / abs(tooth) * (1 + 1j * np.sign(tooth.imag))
    closed, turns = np.append(tooth * slack, 0), step * np.arange(-400, 400)
    strokes = [Path(in_plane(placed(closed, turn, cut.center_distance))) for turn in turns]
    back = cut.center_distance - sense * cut.back_off * np.exp(-1j * np.radians(cut.back_off_angle))
    met = 0
    for number in range(0, len(turns), 5):
        points = placed(tooth, turns[number] + step, back)
        points = points[wanted.outward * (wanted.tip_diameter / 2 - abs(points)) > 0.01]
        for stroke in strokes[number::-1]:
            if not len(points):
                break
            points = points[~stroke.contains_points(in_plane(points))]
        met += len(points)
    return met


@pytest.mark.parametrize(
    ("inputs", "angle", "rubs"),
    [
        ({"module": 2, "teeth": 20}, 0, False),
        ({"module": 2, "teeth": 20}, 35, True),
        ({**RING, "teeth": 80}, 0, True),
        ({**RING, "teeth": 80}, None, False),
    ],
)
def test_the_return_stroke_rubs_where_it_meets_uncut_metal(inputs, angle, rubs):
    cut = trial(shaper(wheel(**inputs)), cuts=1, back_off_angle=angle)
    assert ("rubbing" in warnings(cut), cut.passed) == (rubs, not rubs)
    assert (metal_met(cut) > 0) == rubs


def test_a_ring_is_told_the_setting_that_clears():
    cut = trial(shaper(wheel(**RING)))
    (note,) = (one for one in cut.findings if one.code == "back-off")
    assert f"{cut.back_off_angle:g}°" in str(note)
    assert "rubbing" in warnings(trial(cut.tool, back_off=0))


def test_other_machines_have_no_such_settings():
    cut = trial(hob(wheel(teeth=30)), cuts=2)
    assert (cut.cuts, cut.rubbing_depth, cut.infeed_trimming) == (None, None, None)
    assert [one.code for one in cut.findings] == ["unused"]


def test_a_slanted_tips_sharp_root_is_not_taken_for_the_flank():
    ring = wheel(module=1, teeth=20, internal=True, helix_angle=30, profile_shift=0.5)
    cut = trial(shaper(ring), regrind=1)
    assert cut.root_diameter - cut.form_diameter > 0.04
    assert cut.profile_deviation < 1e-3
