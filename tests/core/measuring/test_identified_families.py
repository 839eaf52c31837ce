import math
import os

import pytest
from hypothesis import given
from hypothesis import strategies as st

import GearToolsWB as gt
from GearToolsWB.core.measuring.identification.suspicions import Size, Suspicion, read_suspicion
from tests.support import calibration
from tests.support.designs import or_refusal
from tests.support.drawings import wheel


def readings_of(true, **more):
    gauge, count = true.inspection.gauge, true.span_teeth
    spans = {one: gauge.flanks.span(one) for one in (count, count + 1)}
    return {"teeth": true.spec.teeth, "spans": spans, "tip_diameter": true.tip_diameter, **more}


def codes(found):
    return [one.code for one in found.findings]


@pytest.mark.parametrize(
    ("readings", "name"),
    [
        ({"teeth": 40, "spans": {4: 10.601, 5: 13.485}, "tip_diameter": 41.011, "helix": "spur",
          "precision": 0.003}, "26 DP, 20°"),
        ({"teeth": 57, "spans": {6: 11.387, 7: 13.360}, "tip_diameter": 39.437,
          "tip_reading": "true diameter", "mate_teeth": 19, "center_distance": 25.4}, "38 DP, 20°"),
        ({"teeth": 30, "spans": {3: 15.695, 4: 21.843}, "tip_diameter": 64.681, "helix": "spur"},
         "circular pitch 1/4 in, 14.5°"),
        ({"teeth": 20, "spans": {2: 19.85, 3: 32.35}, "tip_diameter": 91.02,
          "root_diameter": 76.73},
         "6/8 DP stub, 20°"),
    ],
)  # fmt: skip
def test_reported_gears_are_named_and_made_again(readings, name):
    best = gt.identify(**readings)[0]
    assert (str(best.name), best.profile_shift) == (name, 0)
    made = wheel(**best.wheel_keywords)
    for count, span in readings["spans"].items():
        assert made.inspection.gauge.flanks.span(count) == pytest.approx(span, abs=0.012)
    for size in {"tip_diameter", "root_diameter"} & readings.keys():
        assert getattr(made, size) == pytest.approx(readings[size], abs=0.03)


def test_what_was_given_is_not_asked_for_again():
    given = {
        "teeth": 22, "spans": {3: 30.75, 4: 42.55}, "tip_diameter": 97.95, "mate_teeth": 88,
        "mate_tip_diameter": 367.85, "center_distance": 224.90, "helix": "right-hand",
    }  # fmt: skip
    found = gt.identify(**given)
    (rough,) = (one for one in found.findings if one.code == "rough-helix")
    assert rough.parameter == "lead"
    assert "Give the" not in " ".join(map(str, found.findings))
    lead = math.pi * 22 * 4 / math.sin(math.radians(12))
    traced = gt.identify(**given, lead=lead)
    assert (traced[0].module, traced[0].helix_angle) == (4, pytest.approx(12, abs=0.02))
    assert "rough-helix" not in codes(traced)


def test_a_spline_and_a_transverse_helical_are_known():
    shaft = wheel(
        module=2,
        teeth=14,
        pressure_angle=30,
        profile_shift=0.45,
        addendum_factor=0.45,
        dedendum_factor=0.6,
        thickness_allowance=0.04,
    )
    best = gt.identify(**readings_of(shaft, root_diameter=shaft.root_diameter))[0]
    assert str(best.name) == "module 2, 30°, spline"
    assert wheel(**best.wheel_keywords).tip_diameter == pytest.approx(31.6, abs=0.04)
    stretch = 1 / math.cos(math.radians(30))
    true = wheel(
        transverse_module=3,
        transverse_pressure_angle=20,
        helix_angle=30,
        teeth=40,
        addendum_factor=stretch,
        dedendum_factor=1.25 * stretch,
        thickness_allowance=0.08,
    )
    best = gt.identify(**readings_of(true, tip_helix_angle=31.4))[0]
    assert str(best.name) == "transverse module 3, 20°, helical"
    assert wheel(**best.wheel_keywords).tip_diameter == pytest.approx(126)


def test_a_gear_on_no_list_gets_its_own_module_and_a_suspicion_settles_it():
    readings = readings_of(
        wheel(module=2.37, teeth=36, thickness_allowance=0.06), helix="spur", precision=0.003
    )
    found = gt.identify(**readings)
    assert found.special.probability > 0.9
    assert found.with_special[0].module == pytest.approx(2.37, abs=0.002)
    assert {"maybe-special", "no-fit"} & set(codes(found))
    named = gt.identify(**readings, suspect="module 2,37")[0]
    assert (named.module, named.probability > 0.95) == (2.37, True)


def test_a_wrong_suspicion_is_shown_and_refuted():
    found = gt.identify(**readings_of(wheel(module=3, thickness_allowance=0.07)), suspect="10 DP")
    assert (found[0].module, found[-1].diametral_pitch) == (3, 10)
    assert "not-as-suspected" in codes(found)


def test_readings_worse_than_stated_lower_the_odds():
    readings = readings_of(wheel(module=3, teeth=40, thickness_allowance=0.07), helix="spur")
    good = gt.identify(**readings, precision=0.003)[0].probability
    readings["spans"][5] += 0.035
    assert gt.identify(**readings, precision=0.003)[0].probability < 0.8 < 0.99 < good


def test_confident_answers_are_right():
    count = 250 * int(os.environ.get("GEARTOOLS_EXAMPLES", "1"))
    sure = [one for one in map(calibration.answer, range(count)) if one.odds >= 0.95]
    assert sum(one.right for one in sure) >= 0.95 * len(sure) > 0.25 * count


@pytest.mark.parametrize(
    ("written", "read"),
    [
        ("26 DP", Suspicion(Size("diametral_pitch", 26))),
        ("dp26, 14,5°", Suspicion(Size("diametral_pitch", 26), 14.5)),
        ("M1.3 20 deg", Suspicion(Size("module", 1.3), 20)),
        ("Module 2, PA 25", Suspicion(Size("module", 2), 25)),
        ('1/4" CP', Suspicion(Size("circular_pitch", 6.35))),
        ("CP 1 1/4 in", Suspicion(Size("circular_pitch", 31.75))),
        ("cp 5 mm", Suspicion(Size("circular_pitch", 5))),
        ("6/8 stub", Suspicion(Size("diametral_pitch", 6), depth_pitch=8)),
        ("16/32", Suspicion(Size("diametral_pitch", 16), spline=True)),
        ("mt 3", Suspicion(Size("module", 3), transverse=True)),
        ("spline", Suspicion(spline=True)),
    ],
)
def test_suspicions_read_as_people_write_them(written, read):
    assert read_suspicion(written) == read


@given(
    st.lists(
        st.sampled_from(
            [
                *[
                    "0",
                    "1",
                    "2",
                    "5",
                    ".",
                    "/",
                    "°",
                    "dp",
                    "m",
                    "cp",
                    "mt",
                    "in",
                    "spline",
                    "20",
                    "x",
                ],
                " ",
            ]
        ),
        max_size=6,
    )
)
def test_any_suspicion_is_weighed_or_refused(words):
    found, error = or_refusal(lambda: gt.identify(24, tip_diameter=52, suspect="".join(words)))
    assert error.parameter == "suspect" if error else sum(one.probability for one in found) <= 1
