"""The shaper cutter that a wheel gets when nothing is pinned."""

import numpy as np
import pytest

from GearToolsWB.core.model.findings import DesignError
from tests.support import trials
from tests.support.shapers import stock_left
from tests.support.trials import shaper, trial, warnings, wheel


def findings(design):
    return {one.code: one for one in design.findings}


@pytest.mark.parametrize(
    ("inputs", "diameter", "teeth", "body"),
    [
        ({"module": 10, "teeth": 40}, 200, 20, "disc"),
        ({"module": 2, "teeth": 24}, 100, 50, "disc"),
        ({"module": 4, "teeth": 53}, 100, 25, "disc"),
        ({"diametral_pitch": 10, "teeth": 40, "pressure_angle": 14.5}, 100, 39, "disc"),
        ({"module": 2, "teeth": 100, "internal": True}, 100, 50, "cup"),
        ({"module": 2, "teeth": 36, "internal": True}, 38, 19, "shank"),
    ],
)
def test_a_standard_cutter_is_taken_where_one_serves(inputs, diameter, teeth, body):
    cutter = shaper(wheel(**inputs))
    assert (cutter.nominal_diameter, cutter.teeth, cutter.body) == (diameter, teeth, body)
    assert cutter.standard_cutter.endswith(f"⌀{diameter}, z {teeth}")
    assert cutter.regrind_length >= cutter.wheel.module / 2
    assert not warnings(cutter)


def test_a_special_cutter_says_why_and_the_reason_is_true():
    wanted = wheel(module=10, teeth=120, pressure_angle=14.5)
    cutter = shaper(wanted)
    assert (cutter.standard_cutter, warnings(cutter)) == (None, set())
    assert cutter.reference_diameter <= 300
    assert "200 mm and 20 teeth" in str(findings(cutter)["special-size"])
    for shift in np.arange(-0.2, 0.8, 0.05):
        standard = shaper(wanted, teeth=20, new_shift=shift, worn_shift=shift - 0.06)
        assert warnings(standard) & {"tip-trimming", "fillet-interference"}


def test_the_worked_example_is_sound_without_a_mate_and_names_its_mates():
    cutter = shaper(wheel(module=8, teeth=34, pressure_angle=15), nominal_diameter=200)
    assert (cutter.teeth, warnings(cutter)) == (25, set())
    assert cutter.mate_range == "23 … 33"
    assert findings(cutter)["mate-range"].level == "note"


@pytest.mark.parametrize(
    ("own", "role", "pair"),
    [
        ({"teeth": 20, "profile_shift": 0.5, "mate_teeth": 45, "mate_shift": 0.3}, "pinion",
         {"pinion_teeth": 20, "pinion_shift": 0.5, "wheel_teeth": 45, "wheel_shift": 0.3}),
        ({"teeth": 70, "internal": True, "mate_teeth": 22, "helix_angle": 15}, "wheel",
         {"pinion_teeth": 22, "wheel_teeth": 70, "internal": True, "helix_angle": 15}),
        ({"teeth": 22, "mate_teeth": 70, "mate_internal": True}, "pinion",
         {"pinion_teeth": 22, "wheel_teeth": 70, "internal": True}),
    ],
)  # fmt: skip
def test_a_wheel_that_names_its_mate_gets_the_cutter_of_that_pair(own, role, pair):
    alone, member = wheel(module=3, **own), trials.paired(role, module=3, **pair)
    assert alone.tip_diameter == pytest.approx(member.tip_diameter)
    assert alone.active_root_diameter == pytest.approx(member.active_root_diameter)
    first, second = shaper(alone), shaper(member)
    assert (first.teeth, first.new_shift) == (second.teeth, second.new_shift)
    assert first.mate_range is None
    assert trial(first).mate_clears


def test_a_mates_faults_are_told_by_the_wheels_own_keywords():
    for inputs in ({"mate_teeth": 2}, {"teeth": 30, "internal": True, "mate_teeth": 40}):
        with pytest.raises(DesignError, match="With its mate") as refusal:
            wheel(**inputs)
        assert refusal.value.parameter in ("mate_teeth", "teeth")
    assert "low-contact-ratio" in warnings(wheel(teeth=90, mate_teeth=10, pressure_angle=14.5))


@pytest.mark.parametrize("helix_angle", [30, -15])
def test_a_corrected_edge_cuts_the_true_involute_in_mid_life(helix_angle):
    wanted = wheel(module=5, teeth=40, helix_angle=helix_angle)
    cutter, plain = shaper(wanted), shaper(wanted, flank_profile="involute")
    radii = np.linspace(wanted.reference_diameter - 8, wanted.tip_diameter, 15) / 2
    assert (
        np.ptp(stock_left(cutter, 0.5, radii)) < 1e-3 < 5e-3 < np.ptp(stock_left(plain, 0.5, radii))
    )
    assert all(trial(cutter, regrind=regrind).class_reached <= 6 for regrind in (0, 1))


def test_the_profile_to_grind_is_that_of_the_cutters_flanks():
    cutter = shaper(wheel(module=5, teeth=40, helix_angle=30))
    radii, added = cutter.grinding.corrections(9)
    bases = np.array([[cutter.other_base_diameter], [cutter.ground_base_diameter]]) / 2
    angles = np.arccos(bases / radii)
    ground = np.array([one.half_angle(radii) for one in cutter.grinding.new_teeth.flanks])
    assert np.ptp((ground + np.tan(angles) - angles) * bases - added, axis=1).max() < 1e-9
    assert abs(added).max() == pytest.approx(cutter.profile_correction, rel=0.05)


@pytest.mark.parametrize(("teeth", "tip"), [(24, 46.65), (28, 53.99), (32, 61.26), (40, 76)])
def test_a_rings_tips_are_those_that_a_real_cutter_leaves(teeth, tip):
    ring = wheel(module=2, teeth=teeth, internal=True)
    assert ring.tip_diameter == pytest.approx(tip, abs=0.25)
    cutter = shaper(ring)
    assert not warnings(cutter)
    for regrind in (0, 1):
        cut = trial(cutter, regrind=regrind)
        assert cut.passed
        assert cut.tip_form_diameter == pytest.approx(ring.tip_diameter, abs=0.02)


def test_a_life_under_half_a_module_is_a_warning():
    def lasting(length):
        worn = 0.1 - length * np.tan(np.radians(6)) / 4
        return warnings(shaper(wheel(module=4, teeth=53), new_shift=0.1, worn_shift=worn))

    assert (lasting(1.9), lasting(2.1)) == ({"short-life"}, set())
