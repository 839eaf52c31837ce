import contextlib
import math
import os

import pytest
from hypothesis import given
from hypothesis import strategies as st

import GearToolsWB as gt
from GearToolsWB.core.parts.cylindrical.pair import design_pair
from GearToolsWB.core.parts.cylindrical.pair_spec import PairSpec
from GearToolsWB.core.parts.cylindrical.wheel import WheelSpec, design_wheel, paired_wheel
from tests.support.unknown_gears import is_right, unknown_gear


def wheel(**inputs):
    return design_wheel(WheelSpec(**inputs))


def spans_of(measured, *counts):
    counts = counts or (measured.span_teeth, measured.span_teeth + 1)
    return {count: measured.inspection.gauge.flanks.span(count) for count in counts}


def codes(found):
    return [finding.code for finding in found.findings]


def test_unknown_gears_are_ranked_first_or_reported_as_ambiguous():
    count, first, sure, as_stated = 500 * int(os.environ.get("GEARTOOLS_EXAMPLES", "1")), 0, 0, 0
    for seed in range(count):
        true, readings = unknown_gear(seed)
        found = gt.identify(**readings)
        sure += not found.ambiguous
        if is_right(found[0], true):
            first += 1
            # The tips give only x + z / (2 cos β), so a helix read with an error of half a degree
            # moves the shift: by 0.3 for 100 teeth at 30 degrees. Four such errors are allowed.
            helix = math.radians(true.spec.helix_angle)
            by_helix = true.spec.teeth / 2 * math.tan(helix) / math.cos(helix) * math.radians(2)
            error = abs(found[0].profile_shift - true.profile_shift)
            assert error < 0.1 + by_helix, seed
            as_stated += error <= 3 * found[0].shift_error + 0.001
        else:
            assert "ambiguous" in codes(found), seed
    assert first >= 0.95 * count
    assert as_stated >= 0.97 * first
    # Calling everything ambiguous would pass the lines above.
    assert sure >= 0.6 * count


def test_the_published_span_gives_its_gear():
    best = gt.identify(24, spans={4: 32.8266, 5: 41.6830}, tip_diameter=80.4)[0]
    assert (best.module, best.pressure_angle, best.helix_angle) == (3, 20, 0)
    assert best.profile_shift == pytest.approx(0.4, abs=0.005)
    assert [one.name for one in best.residuals] == ["Span over 4", "Span over 5", "Tip diameter"]
    assert max(abs(one.residual) for one in best.residuals) < 0.01


def test_inches_give_a_diametral_pitch():
    true = wheel(diametral_pitch=10, teeth=40, pressure_angle=14.5, thickness_allowance=0.08)
    spans = {count: round(length / 25.4, 3) for count, length in spans_of(true).items()}
    best = gt.identify(40, spans, tip_diameter=4.2, unit="inch", helix="spur")[0]
    assert (best.diametral_pitch, best.pressure_angle, best.profile_shift) == (10, 14.5, 0)
    assert wheel(**best.wheel_keywords).tip_diameter == pytest.approx(4.2 * 25.4)


@pytest.mark.parametrize("reading", ["across the tips", "true diameter"])
@pytest.mark.parametrize("stated", [True, False])
def test_an_odd_count_reads_short_across_the_tips(reading, stated):
    true = wheel(module=6, teeth=13, profile_shift=0.3, thickness_allowance=0.12)
    # The handbooks' factor for 13 teeth.
    tip = true.tip_diameter / (1.0073 if reading == "across the tips" else 1)
    found = gt.identify(13, spans_of(true), tip, tip_reading=reading if stated else None)
    assert (found[0].module, found[0].profile_shift) == (6, pytest.approx(0.3, abs=0.005))


def test_doubt_about_the_tip_reading_widens_the_shifts_error():
    readings = {"teeth": 23, "spans": {3: 39.35, 4: 54.11}, "tip_diameter": 127.7}
    unsure, short, true = (
        gt.identify(**readings, tip_reading=reading)[0]
        for reading in ("unsure", "across the tips", "true diameter")
    )
    assert 2 * unsure.shift_error > short.profile_shift - true.profile_shift > 2 * true.shift_error


@pytest.mark.parametrize("wear", [None, 0.5])
def test_wear_is_not_taken_for_shift(wear):
    true = wheel(module=4, teeth=32, thickness_allowance=0.6)
    found = gt.identify(32, spans_of(true), 136, root_diameter=118, helix="spur", wear=wear)
    assert (found[0].module, found[0].pressure_angle, found[0].profile_shift) == (4, 20, 0)
    assert found[0].thinning == pytest.approx(0.6, abs=0.02)
    assert "worn" in codes(found)
    assert found[0].wheel_keywords["thickness_allowance"] < 0.15


def test_module_5_and_5_dp_are_told_apart_by_the_named_measurement():
    true = wheel(module=5, teeth=30, profile_shift=0.25, thickness_allowance=0.1)
    readings = {"teeth": 30, "tip_diameter": true.tip_diameter, "helix": "spur"}
    found = gt.identify(**readings, spans=spans_of(true, 4))
    tied = {(one.module, one.diametral_pitch) for one in found if one.ambiguous}
    assert tied >= {(5, None), (5.08, 5)}
    (finding,) = (one for one in found.findings if one.code == "ambiguous")
    asked = finding.text.arguments["remedy"].arguments["what"].arguments
    settled = gt.identify(**readings, spans=spans_of(true, 4, asked["few"], asked["many"]))
    assert is_right(settled[0], true)
    rivals = [str(one.name) for one in settled[1:] if one.ambiguous]
    assert "5 DP, 20°" not in rivals
    assert str(found[1].name) not in rivals


@pytest.mark.parametrize("role", ["pinion", "wheel"])
@pytest.mark.parametrize(
    "inputs",
    [
        {"helix_angle": math.degrees(math.acos(0.99)), "pinion_shift": 0.3, "wheel_shift": -0.3},
        {"pinion_shift": 0.5, "center_distance": 151},
    ],
    ids=["helical", "spread"],
)
def test_a_pair_comes_back_from_either_wheel(inputs, role):
    pair = design_pair(
        PairSpec(module=3, pinion_teeth=19, wheel_teeth=80, thickness_allowance=0.08, **inputs)
    )
    own = paired_wheel(pair, role)
    slope = math.radians(own.helix_angle_at(own.tip_diameter))
    found = gt.identify(
        own.spec.teeth, spans_of(own), own.tip_diameter, pair.center_distance + 0.02,
        own.mate.teeth.spec.teeth, face_width=30, tooth_length=30 / math.cos(slope),
        helix="spur" if not slope else "right-hand" if slope > 0 else "left-hand",
    )  # fmt: skip
    made = design_pair(PairSpec(**found[0].pair_keywords))
    assert made.center_distance == pytest.approx(pair.center_distance, abs=1e-4)
    assert made.spec.helix_angle == pytest.approx(pair.spec.helix_angle, abs=1e-4)
    assert made.wheel_shift == pytest.approx(pair.wheel_shift, abs=0.01)
    assert (made.spec.pinion_teeth, made.findings) == (19, [])


def test_every_route_gives_the_module_of_a_plain_wheel():
    true = wheel(module=2.5, teeth=40, helix_angle=12)
    found = gt.identify(
        40, spans_of(true), true.tip_diameter, 1.25 * true.reference_diameter, 60,
        root_diameter=true.root_diameter, face_width=25, tooth_length=25.558,
    )  # fmt: skip
    assert [route.module for route in found.routes] == pytest.approx([2.5] * 6, abs=0.002)


def test_a_ring_comes_back_from_pins():
    true = wheel(module=2, teeth=51, internal=True, profile_shift=0.2, thickness_allowance=0.06)
    best = gt.identify(
        51, spans_of(true), internal=True, over_pins=true.over_balls, helix="spur",
        pin_diameter=true.ball_diameter, root_diameter=true.root_diameter,
    )[0]  # fmt: skip
    assert is_right(best, true)
    assert best.profile_shift == pytest.approx(0.2, abs=0.01)


def test_stub_teeth_are_made_stub():
    true = wheel(diametral_pitch=6, teeth=28, addendum_factor=0.8, dedendum_factor=1)
    best = gt.identify(28, spans_of(true), true.tip_diameter, tooth_depth=true.tooth_depth)[0]
    made = wheel(**best.wheel_keywords)
    assert (made.tip_diameter, made.root_diameter) == (true.tip_diameter, true.root_diameter)


def test_a_miscounted_span_is_not_passed_off_as_a_gear():
    true = wheel(module=3, teeth=40)
    spans = {count - 1: length for count, length in spans_of(true).items()}
    assert codes(gt.identify(40, spans, true.tip_diameter, helix="spur")) == ["no-fit"]


@pytest.mark.parametrize(
    ("keywords", "parameter"),
    [
        ({}, "spans"),
        ({"teeth": 2, "tip_diameter": 50}, "teeth"),
        ({"spans": {3: 30, 4: 20}}, "spans"),
        ({"spans": {30: 20}}, "spans"),
        ({"spans": {3: []}}, "spans"),
        ({"spans": {3: "20"}}, "spans"),
        ({"spans": [20, 30]}, "spans"),
        ({"tip_diameter": math.nan}, "tip_diameter"),
        ({"tip_diameter": 50, "root_diameter": 60}, "root_diameter"),
        ({"center_distance": 100}, "mate_teeth"),
        ({"over_pins": 50}, "pin_diameter"),
        ({"tip_diameter": 50, "unit": "feet"}, "unit"),
        ({"tip_diamter": 50}, "tip_diamter"),
    ],
    ids=str,
)
def test_bad_input_is_named(keywords, parameter):
    with pytest.raises(gt.DesignError, match=f"^{parameter}: "):
        gt.identify(**{"teeth": 24, **keywords})


SIZE = st.floats(0.01, 500_000) | st.floats(1, 200)
LENGTHS = ("tip_diameter", "root_diameter", "tooth_depth", "over_pins", "center_distance",
           "mate_tip_diameter", "tooth_length")  # fmt: skip


@given(
    st.fixed_dictionaries(
        {"teeth": st.integers(4, 2000), "mate_teeth": st.integers(4, 200), "pin_diameter": SIZE,
         "face_width": SIZE},
        optional={
            **dict.fromkeys(LENGTHS, SIZE),
            "spans": st.dictionaries(st.integers(1, 9), SIZE, max_size=2),
            "internal": st.booleans(),
            "tip_helix_angle": st.floats(-75, 75),
            "precision": st.floats(0.0005, 2),
            "wear": st.floats(0, 50),
        },
    )
)  # fmt: skip
def test_any_readings_give_a_ranking_or_a_message(readings):
    with contextlib.suppress(gt.DesignError):
        found = gt.identify(**readings)
        assert 0 < sum(one.probability for one in found) < 1 + 1e-9
        assert all(math.isfinite(one.profile_shift + one.helix_angle) for one in found)
