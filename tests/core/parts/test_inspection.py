import contextlib
import math

import numpy as np
import pytest
from hypothesis import given

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.parts.cylindrical.pair import design_pair
from GearToolsWB.core.parts.cylindrical.pair_spec import PairSpec
from GearToolsWB.core.parts.cylindrical.wheel import WheelSpec, design_wheel, paired_wheel
from GearToolsWB.core.parts.inspection.advice import take_suggested_allowance
from GearToolsWB.sheets.parts.inspection import VIEWS, limits_table
from GearToolsWB.sheets.picture import Picture
from GearToolsWB.sheets.svg import fitted_svg
from tests.support.published import CASES
from tests.support.strategies import ORDINARY, WILD

KEYWORDS = {
    "mn": "module", "DP": "diametral_pitch", "alpha_n": "pressure_angle", "z": "teeth",
    "x": "profile_shift", "beta": "helix_angle", "k": "span_teeth", "internal": "internal",
}  # fmt: skip
FIGURES = {
    "W": "span", "M": "over_balls", "M_opposed": "over_pins", "M_radial": "over_one_ball",
    "d_pin_contact": "ball_contact_diameter", "d_span_contact": "span_contact_diameter",
    "chordal_thickness": "chordal_thickness", "chordal_height": "chordal_height",
}  # fmt: skip


def wheel(**inputs):
    return design_wheel(WheelSpec(**inputs))


def remarks(design):
    return [(one.level, one.code) for one in design.findings if one.code != "undercut"]


@pytest.mark.parametrize(
    "case",
    [case for case in CASES if "span" in case or "pins" in case]
    + ["mesys-z20", "helical-z40", "sdp-chordal-spur"],
)
def test_published_sizes(case):
    stated, expected = CASES[case]
    unit = 25.4 if "DP" in stated else 1
    inputs = {KEYWORDS[name]: value for name, value in stated.items() if name in KEYWORDS}
    found = wheel(**inputs, ball_diameter=stated["pin"] * unit if "pin" in stated else None)
    names = FIGURES.keys() & expected.keys()
    assert names
    for name in names:
        assert getattr(found, FIGURES[name]) / unit == expected[name], name


def test_published_helical_chord():
    _, expected = CASES["sdp-chordal-helical-transverse"]
    found = wheel(
        transverse_module=4, transverse_pressure_angle=20, teeth=20, helix_angle=22.5,
        transverse_profile_shift=0.3,
    )  # fmt: skip
    half_angle = math.asin(found.chordal_thickness / (found.virtual_teeth * found.module))
    assert math.degrees(half_angle) == expected["half_angle"]


def test_the_constant_chord_is_the_handbooks_for_any_count():
    for teeth in (17, 90):
        found = wheel(module=1, teeth=teeth)
        sizes = found.constant_chord, found.constant_chord_height
        assert sizes == pytest.approx((1.3870, 0.7476), abs=1e-4)


def test_teeth_spanned_follow_the_shop_table():
    for teeth in range(12, 82):
        assert wheel(teeth=teeth, thickness_allowance=0.1).span_teeth == (teeth + 8) // 9


@pytest.mark.parametrize(
    "inputs",
    [{"teeth": 13}, {"teeth": 31, "helix_angle": -25}, {"teeth": 61, "internal": True}],
    ids=str,
)
def test_the_limits_are_the_sizes_of_the_thickest_and_the_thinnest_teeth(inputs):
    inputs = {**inputs, "module": 4, "profile_shift": 0.3}
    thick = wheel(**inputs, thickness_allowance=0.1, thickness_tolerance=0.06)
    same = {"span_teeth": thick.span_teeth, "ball_diameter": thick.ball_diameter}
    thin = wheel(**inputs, **same, thickness_allowance=0.16)
    for name in ("span", "over_balls", "over_pins"):
        limits = [getattr(thick, f"{name}_{end}") for end in ("lower", "upper")]
        assert limits == pytest.approx(sorted([getattr(thick, name), getattr(thin, name)]))
    # The caliper's depth stays set, so its jaws meet the thinner tooth on another circle.
    for chord, height in (
        ("chordal_thickness", "chordal_height"),
        ("constant_chord", "constant_chord_height"),
    ):
        diameter = thin.reference_diameter
        for _ in range(8):
            trial = wheel(**inputs, thickness_allowance=0.16, chord_diameter=diameter)
            diameter += 2 * thin.outward * (trial.chordal_height - getattr(thick, height))
        assert getattr(thick, f"{chord}_lower") == pytest.approx(trial.chordal_thickness, abs=1e-3)


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        ({"teeth": 60, "helix_angle": 30, "face_width": 10}, ("note", "narrow-face")),
        ({"helix_angle": 30, "face_width": 8, "span_teeth": 4}, ("warning", "narrow-face")),
        ({"helix_angle": 30, "face_width": 16, "herringbone": True}, ("note", "narrow-face")),
        ({"span_teeth": 6}, ("warning", "span-off-flank")),
        ({"span_teeth": 4, "tip_relief": 0.01, "tip_relief_length": 4},
         ("warning", "span-off-flank")),
        ({"ball_diameter": 0.5}, ("warning", "ball-off-flank")),
        ({"ball_diameter": 12}, ("warning", "ball-off-flank")),
        ({"ball_diameter": 3}, ("note", "ball-below-tips")),
        ({"ball_diameter": 3.5, "dedendum_factor": 0.4, "addendum_factor": 0.4},
         ("warning", "ball-off-flank")),
        ({"chord_diameter": 53}, ("warning", "chord-off-flank")),
        ({"module": 0.3}, ("note", "outside-iso-1328")),
    ],
    ids=str,
)  # fmt: skip
def test_a_size_that_cannot_be_taken_is_named(inputs, expected):
    assert remarks(wheel(**inputs)) == [expected]


def test_the_table_leaves_out_what_cannot_be_taken():
    rows = limits_table(wheel(teeth=61, helix_angle=30, face_width=6)).rows
    assert [row[0].split()[:2] for row in rows[:2]] == [["Over", "balls"], ["Chord", "at"]]


def test_stock_balls_and_wires():
    assert wheel(module=4, teeth=32).ball_diameter == 7
    assert wheel(diametral_pitch=12, teeth=30).ball_diameter == pytest.approx(0.144 * 25.4)


@given(ORDINARY)
def test_an_ordinary_wheel_can_be_measured_every_way(inputs):
    found = wheel(**inputs)
    assert found.inspection.ball_fault is None
    assert found.inspection.span_fault is None or found.inspection.span_fault.code == "narrow-face"
    assert found.span_lower < found.span_upper == found.span
    assert found.chordal_thickness_lower < found.chordal_thickness
    # The whole outline, fillets too, leaves the ball room; on a spur wheel it just does.
    center = (found.over_one_ball - found.ball_diameter / 2) * np.exp(1j * np.pi / inputs["teeth"])
    gap = abs(found.outline.points(found.module / 1e7, [0, 1]) - center).min()
    assert gap > found.ball_diameter / 2 - 1e-9
    assert inputs["helix_angle"] or gap < found.ball_diameter / 2 + 1e-4 * found.module


@given(WILD)
def test_any_wheel_has_finite_sizes_and_pictures(inputs):
    with contextlib.suppress(DesignError):
        found = wheel(**inputs)
        assert all(math.isfinite(one) for one in found.outputs.values() if isinstance(one, float))
        for view in VIEWS:
            sheet = view.make(found) if view.when is None or view.when(found) else None
            assert not isinstance(sheet, Picture) or "nan" not in fitted_svg(sheet, 300, 200)


@pytest.mark.parametrize("internal", [False, True])
def test_backlash_limits_are_those_of_the_extreme_pairs(internal):
    inputs = {"module": 3, "helix_angle": 18, "pinion_shift": 0.3, "wheel_shift": 0.1}

    def pair(**more):
        return design_pair(PairSpec(**inputs, internal=internal, **more))

    found = pair(
        thickness_allowance=0.08, thickness_tolerance=0.04, wheel_thickness_tolerance=0.06,
        center_distance_tolerance=0.03,
    )  # fmt: skip
    looser = -0.03 if internal else 0.03
    tight = pair(thickness_allowance=0.08, center_distance=found.center_distance - looser)
    loose = pair(thickness_allowance=0.13, center_distance=found.center_distance + looser)
    limits = found.least_backlash, found.greatest_backlash
    assert limits == pytest.approx((tight.backlash, loose.backlash), abs=1e-4)
    assert paired_wheel(found, "wheel").thickness_tolerance == 0.06


def test_the_suggested_allowance_cures_a_jam():
    inputs = {"center_distance_tolerance": 0.05, "pinion_thickness_allowance": 0.01}
    pair = design_pair(PairSpec(**inputs))
    assert remarks(pair) == [("warning", "may-jam")]
    cured = design_pair(PairSpec(**{**inputs, **take_suggested_allowance(pair)}))
    assert remarks(cured) == []
    assert 0 <= cured.least_backlash - 2 / 3 * (0.06 + 0.035 + 0.06) < 0.01


def test_a_tolerance_that_leaves_no_tooth_is_refused():
    with pytest.raises(DesignError, match=r"^thickness_tolerance"):
        wheel(thickness_tolerance=25)
    with pytest.raises(DesignError, match=r"^wheel_thickness_tolerance"):
        design_pair(PairSpec(wheel_thickness_tolerance=25))
