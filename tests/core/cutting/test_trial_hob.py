"""Hobs on trial, against the handbook's formulas."""

import math

import numpy as np
import pytest

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.progress import watchers
from tests.support.trials import EXAMPLE, catalog_hob, hob, paired, trial, warnings, wheel

SINE, TANGENT = math.sin(math.radians(20)), math.tan(math.radians(20))
PINION = wheel(**EXAMPLE)
HOB = hob(PINION, tip_diameter=145, relief_angle=12)
PLAIN = wheel(module=4, teeth=40)


def test_the_example_hob_cuts_its_wheel():
    cut = trial(HOB, feed=2)
    assert cut.profile_deviation < 1e-4
    assert abs(cut.thickness_deviation) < 1e-4
    assert cut.root_diameter == pytest.approx(128 + 8 * (0.456 - 1.25), abs=1e-3)
    assert cut.form_diameter == pytest.approx(PINION.form_diameter, abs=3e-3)
    assert cut.passed
    assert cut.findings == []


def test_feed_marks_and_flats_have_the_handbook_s_depth():
    cut = trial(HOB, feed=2)
    # The hob touches the reference circle with a diameter of 135 + 2 x m.
    assert cut.feed_mark_depth == pytest.approx(2**2 * SINE / (4 * 138.65), rel=0.02)
    assert cut.flat_depth == pytest.approx(math.pi**2 * 4 * SINE / (4 * 32 * 15**2), rel=0.04)
    assert cut.total_helix_deviation == pytest.approx(cut.feed_mark_depth, rel=0.05)
    assert cut.flat_depth < cut.total_profile_deviation < 2 * cut.flat_depth


def test_a_coarse_feed_costs_the_class():
    cut = trial(HOB, feed=8)
    assert cut.feed_mark_depth == pytest.approx(8**2 * SINE / (4 * 138.65), rel=0.03)
    assert [(one.code, one.parameter) for one in cut.findings] == [("out-of-class", "feed")]


def test_the_set_up_of_the_example():
    cut = trial(HOB, feed=2)
    assert (cut.swivel_angle, cut.swivel_direction) == (
        pytest.approx(-1.698, abs=1e-3),
        "right end up",
    )
    assert cut.center_distance == pytest.approx(64 + 67.5 + 4 * 0.456)
    assert (cut.depth_of_cut, cut.index_ratio) == pytest.approx((9, 32), abs=1e-3)
    assert cut.approach == pytest.approx(math.sqrt(9 * (145 - 9)), rel=0.01)
    turns = (40 + cut.approach + cut.overrun) / 2 * 32
    assert cut.cutting_time == pytest.approx(turns * math.pi * 0.145 / 40)
    assert cut.shift_steps == HOB.shifts


def test_the_archimedean_hob_s_error_has_its_stated_size():
    """0.3 um in the example; 9 um over two modules of depth for three starts on 90 mm."""
    assert trial(
        hob(PINION, tip_diameter=145, worm="archimedean")
    ).profile_deviation == pytest.approx(0.3e-3, abs=0.08e-3)
    # A wheel of many teeth takes the whole of those two modules.
    three = hob(wheel(module=4, teeth=301), tip_diameter=100, starts=3, worm="archimedean")
    assert trial(three).profile_deviation == pytest.approx(9e-3, rel=0.1)


def test_a_helical_wheel_with_a_raked_hob_of_the_other_hand():
    helical = wheel(module=3, teeth=25, helix_angle=-30)
    tool = hob(helical, hand="right", rake_angle=8, starts=2)
    cut = trial(tool)
    assert max(cut.profile_deviation, abs(cut.thickness_deviation)) < 1e-4
    assert cut.swivel_angle == pytest.approx(-30 - tool.lead_angle)
    assert cut.lead == pytest.approx(math.pi * 75 / 0.5)
    assert cut.differential == pytest.approx(-360 * cut.feed / cut.lead)


def test_a_wrong_pressure_angle_fails_by_the_base_circle_s_error():
    cut = trial(catalog_hob(module=4, pressure_angle=21), PLAIN)
    length = np.ptp(cut.result.measured.middle.envelope.along)
    base_error = math.cos(math.radians(21)) / math.cos(math.radians(20)) - 1
    assert cut.profile_slope_deviation == pytest.approx(base_error * length, rel=0.1)
    assert cut.class_reached is None
    assert not cut.passed
    assert {"base-pitch", "out-of-class"} <= warnings(cut)


def test_another_hob_of_the_same_base_pitch_cuts_the_involute():
    module = 4 * math.cos(math.radians(20)) / math.cos(math.radians(17.5))
    helical = wheel(module=4, teeth=40, helix_angle=15)
    cut = trial(catalog_hob(module=module, pressure_angle=17.5), helical)
    assert cut.profile_deviation < 1e-4
    assert "base-pitch" not in warnings(cut)
    assert abs(cut.thickness_deviation) > 0.05
    corrected = trial(cut.tool, helical, infeed=cut.correcting_infeed)
    assert abs(corrected.thickness_deviation) < 1e-3


def test_runout_waves_the_profile_and_on_two_starts_the_pitch():
    cut = trial(hob(wheel(module=4, teeth=41), starts=2), runout=0.03)
    assert cut.profile_deviation == pytest.approx(0.03 * SINE, rel=0.05)
    assert 0 < cut.single_pitch_deviation < 0.03 * TANGENT * 1.01


def test_a_swivel_error_thins_the_teeth_and_keeps_the_involute():
    cut = trial(HOB, swivel_error=1)
    assert cut.profile_deviation < 1e-4
    assert cut.thickness_deviation < -0.02


def test_a_reground_hob_is_smaller_and_no_longer_exact():
    new, worn = trial(HOB, feed=2), trial(HOB, regrind=1)
    assert 0.25 * HOB.cam_drop < new.center_distance - worn.center_distance < 0.5 * HOB.cam_drop
    assert 10 * new.profile_deviation < worn.profile_deviation < 1e-3


def test_an_undercut_is_found_where_the_rack_leaves_it():
    small = wheel(module=16, teeth=9)
    assert trial(hob(small)).form_diameter == pytest.approx(small.form_diameter, abs=0.03)


def test_a_pre_finishing_hob_leaves_stock_an_undercut_and_a_chamfer():
    tool = hob(PLAIN, pre_finishing="din 3972 iii", protuberance=0.2, semi_topping=0.4)
    assert tool.addendum == pytest.approx(5 + 0.25 * 4 ** (1 / 3))
    cut = trial(tool)
    assert cut.stock_left == pytest.approx(0.25 * 4 ** (1 / 3) * SINE, abs=1e-3)
    assert cut.undercut_depth == pytest.approx(0.2 - tool.stock, abs=2e-3)
    assert cut.root_diameter == pytest.approx(150, abs=1e-3)
    assert cut.root_diameter < cut.finished_form_diameter < cut.form_diameter
    assert abs(cut.correcting_infeed) < 1e-3
    section = cut.result.measured.middle
    finished = math.pi / 40 - PLAIN.flank.half_angle(84 - 0.4)
    assert section.widths_at(np.array([84 - 0.4])) * 84 == pytest.approx(finished * 84, abs=5e-3)


def test_a_wheel_s_tip_chamfer_gives_its_hob_a_ramp():
    chamfered = wheel(module=3, teeth=25, helix_angle=25, profile_shift=0.3, tip_chamfer=0.3)
    cut = trial(hob(chamfered))
    assert cut.tip_form_diameter == pytest.approx(chamfered.tip_diameter - 0.6, abs=0.01)
    assert cut.profile_deviation < 1e-3


def test_a_topping_hob_takes_the_tips_down():
    cut = trial(catalog_hob(module=4, whole_depth=8.7), PLAIN)
    assert cut.tip_diameter == pytest.approx(150 + 2 * 8.7, abs=0.01)
    assert "topping" in warnings(cut)
    assert not cut.passed


def test_a_blunt_hob_leaves_a_fillet_in_the_mate_s_way():
    large = paired("wheel", module=4, pinion_teeth=60, wheel_teeth=70)
    assert trial(hob(large)).mate_clears
    blunt = trial(catalog_hob(module=4, addendum_factor=1.05, tip_radius=2), large, infeed=-0.8)
    assert abs(blunt.thickness_deviation) < 1e-3
    assert blunt.mate_clears is False
    assert "fillet-interference" in warnings(blunt)


@pytest.mark.parametrize(
    ("on", "settings", "parameter", "words"),
    [
        ({"module": 4.5}, {}, "tool", "base pitch is 11.8085 mm and the wheel's 13.2846 mm"),
        ({"module": 4, "teeth": 60, "internal": True}, {}, "wheel", "ring"),
        (None, {}, "wheel", "Choose the wheel"),
        ({"module": 4}, {"infeed": 20}, "infeed", "4.5 mm at most"),
        ({"module": 4}, {"feed": 90}, "feed", "at most"),
    ],
)
def test_what_cannot_be_cut_is_refused_with_its_reason(on, settings, parameter, words):
    with pytest.raises(DesignError, match=f"^{parameter}: .*{words}"):
        trial(catalog_hob(module=4), on and wheel(**on), **settings)


@pytest.mark.parametrize(
    ("inputs", "parameter"),
    [
        ({"protuberance": 0.2, "protuberance_angle": 20}, "protuberance_angle"),
        ({"protuberance": 1.9}, "protuberance"),
        ({"stock": 1.9}, "stock"),
        ({"semi_topping": 5}, "semi_topping"),
        ({"ramp_depth": 20}, "ramp_depth"),
        ({"whole_depth": 30}, "whole_depth"),
        ({"addendum_factor": 2.4}, "addendum_factor"),
    ],
)
def test_an_impossible_profile_is_refused_by_name(inputs, parameter):
    with pytest.raises(DesignError, match=f"^{parameter}: "):
        catalog_hob(module=4, **inputs)


def test_a_cut_reports_its_progress_and_can_be_cancelled():
    shares = []
    watchers.append(lambda title, share: shares.append(share) or len(shares) < 2)
    try:
        with pytest.raises(DesignError, match="cancelled"):
            trial(HOB, feed=1.234)
    finally:
        watchers.pop()
    assert shares == [0, 0.25, None]
