import math
import re

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.parts.cylindrical.wheel import WheelSpec, design_wheel
from tests.support.published import CASES
from tests.support.strategies import ORDINARY, WILD, rounded
from tests.support.sweeps import distance_to_cut_ring, distance_to_cut_wheel


def wheel(**inputs):
    return design_wheel(WheelSpec(**inputs))


def codes(design):
    return [finding.code for finding in design.findings]


def one_pitch(design):
    return np.concatenate([piece.at(np.linspace(0, 1, 7)) for piece in design.outline.pieces])


@pytest.mark.parametrize(
    ("shift", "expected"),
    [
        (0, (52, 88, 25.1327, 9.066)),
        (0.47, (59.52, 95.52, 30.6069, 2.779)),
        (-0.47, (44.48, 80.48, 19.6586, 12.800)),
    ],
)
def test_the_nine_tooth_wheels_of_the_rack_experiment(shift, expected):
    cut = wheel(module=16, teeth=9, profile_shift=shift)
    sizes = cut.root_diameter / 2, cut.tip_diameter / 2, cut.tooth_thickness, cut.tip_thickness
    assert sizes == pytest.approx(expected, abs=6e-4)
    assert (cut.base_diameter / 2, cut.base_pitch) == pytest.approx((67.658, 47.2341), abs=2e-4)
    assert cut.minimum_shift == pytest.approx(0.4736, abs=5e-5)
    assert "undercut" in codes(cut)


def test_a_published_wheel():
    cut = wheel(module=1, teeth=20, root_radius_factor=0.25)
    ours = {
        "db": cut.base_diameter, "da": cut.tip_diameter, "df": cut.root_diameter,
        "dFf": cut.form_diameter, "sn": cut.tooth_thickness, "san": cut.tip_thickness,
        "x_min": cut.minimum_shift,
    }  # fmt: skip
    assert ours == {name: CASES["mesys-z20"][1][name] for name in ours}


@pytest.mark.parametrize("case", [name for name in CASES if name.startswith("undercut")])
def test_published_undercut_limits(case):
    given_values, expected = CASES[case]
    cut = wheel(
        module=1, teeth=given_values["z"], pressure_angle=given_values["alpha_n"],
        dedendum_factor=1, root_radius_factor=0,
    )  # fmt: skip
    ours = {"z_min": cut.minimum_teeth, "x_min": cut.minimum_shift}
    assert {name: ours[name] for name in expected} == expected


def test_transverse_input():
    cut = wheel(
        transverse_module=4, transverse_pressure_angle=20, teeth=20, helix_angle=22.5,
        transverse_profile_shift=0.3,
    )  # fmt: skip
    expected = CASES["sdp-chordal-helical-transverse"][1]
    assert (cut.tooth_thickness, cut.virtual_teeth) == (expected["sn"], expected["zv"])
    assert cut.reference_diameter == pytest.approx(80)


def test_diametral_pitch():
    assert wheel(diametral_pitch=7, teeth=8).reference_diameter == pytest.approx(29.0286, abs=5e-5)


@given(ORDINARY, rounded(0, 0.1))
def test_the_outline_is_what_the_rack_leaves(inputs, thinning):
    cut = wheel(**inputs, thickness_allowance=thinning * inputs["module"])
    gaps = distance_to_cut_wheel(one_pitch(cut), 0.0, cut.inputs)
    assert abs(gaps).max() < cut.tolerance / 100


@pytest.mark.parametrize(
    "inputs",
    [
        {"teeth": 4},
        {"teeth": 6, "profile_shift": -0.3, "root_radius_factor": 0},
        {"teeth": 8, "helix_angle": 30},
        {"teeth": 17, "profile_shift": 0.0056},
        {"teeth": 10, "profile_shift": 1.1},
        {"teeth": 60, "profile_shift": 1.25, "root_radius_factor": 0},
        {"teeth": 30, "pressure_angle": 30},
        {"teeth": 2000, "helix_angle": 60},
        {"basic_rack": "iso 53 d"},
    ],
    ids=str,
)
def test_undercut_pointed_and_odd_wheels_are_what_the_rack_leaves(inputs):
    cut = wheel(**inputs)
    assert abs(distance_to_cut_wheel(one_pitch(cut), 0.0, cut.inputs)).max() < 1e-5


@pytest.mark.parametrize("teeth", [8, 12, 30])
def test_the_involute_starts_at_the_form_diameter(teeth):
    cut = wheel(module=10, teeth=teeth)
    radii = cut.form_diameter / 2 + np.array([0.01, -0.1])
    on_involute = np.maximum(radii, cut.base_diameter / 2) * np.exp(
        1j * cut.flank.half_angle(radii)
    )
    above, below = distance_to_cut_wheel(on_involute, 0.0, cut.inputs)
    assert abs(above) < 1e-7
    assert below < -1e-3 if "undercut" in codes(cut) else below > 1e-4


@example(15, 0.46, 0, 0)
@example(15, 0.461, 0, 0)
@example(15, 0.8, 0, 0)
@given(st.integers(15, 120), rounded(-0.3, 0.8), st.sampled_from([0, 20, -35]), rounded(0, 0.2))
def test_a_ring_is_what_its_cutter_leaves_unless_its_spaces_close(teeth, shift, helix, thinning):
    slope, secant = math.tan(math.radians(20)), 1 / math.cos(math.radians(helix))
    transverse, root = math.atan(slope * secant), teeth * secant + 2 * (1.25 + shift)
    at_root = math.acos(teeth * secant * math.cos(transverse) / root)
    narrowing = math.tan(at_root) - at_root - math.tan(transverse) + transverse
    # In modules: the width of a space on the root circle.
    land = root * ((math.pi / 2 + 2 * shift * slope + thinning / 2) / teeth - narrowing)
    try:
        ring = wheel(
            module=2, teeth=teeth, internal=True, profile_shift=shift, helix_angle=helix,
            thickness_allowance=thinning,
        )  # fmt: skip
    except DesignError:
        assert land < 0.005
    else:
        assert land > 0
        assert abs(distance_to_cut_ring(one_pitch(ring), ring.inputs)).max() < 1e-5


@pytest.mark.parametrize("teeth", range(15, 26))
def test_small_rings_have_concentric_tips_and_tangent_fillets(teeth):
    ring = wheel(teeth=teeth, internal=True)
    *pieces, tip = ring.outline.pieces
    assert (tip.center, tip.radius) == (0, pytest.approx(ring.tip_diameter / 2))
    assert codes(ring) == ["tip-shortened"]
    for before, after in zip(pieces, pieces[1:]):
        arriving = np.diff(before.at(np.array([1 - 1e-6, 1])))
        leaving = np.diff(after.at(np.array([0, 1e-6])))
        assert abs(np.angle(leaving / arriving)) < 1e-4


def test_spaces_that_close_say_what_to_change():
    with pytest.raises(DesignError, match="spaces close") as caught:
        wheel(module=0.8, teeth=40, pressure_angle=32, internal=True)
    advised = float(re.search(r"at most ([\d.]+\d)", str(caught.value)).group(1))
    ring = wheel(module=0.8, teeth=40, pressure_angle=32, internal=True, dedendum_factor=advised)
    assert ring.root_diameter == pytest.approx(32 + 1.6 * advised)


@given(st.sampled_from([15, 40]), rounded(-0.8, 1))
def test_the_root_diameter_does_not_depend_on_undercut(teeth, shift):
    points = wheel(teeth=teeth, profile_shift=shift).outline.points()
    assert abs(points).min() == pytest.approx(teeth - 2.5 + 2 * shift)
    assert points[0] == pytest.approx(points[-1])


def test_a_pointed_tooth_is_built_pointed():
    cut = wheel(teeth=10, profile_shift=1)
    assert (codes(cut), cut.tip_thickness) == (["thin-tip"], 0)
    points = cut.outline.points()
    assert abs(points).max() == pytest.approx(cut.tip_diameter / 2)
    assert points[points.real.argmax()].imag == pytest.approx(0, abs=1e-9)
    assert cut.tip_diameter < 28


@pytest.mark.parametrize(
    ("inputs", "parameter"),
    [
        *(({"module": value}, "module") for value in (0, -1, math.nan, math.inf, 0.09, 101, "4")),
        *(({"teeth": value}, "teeth") for value in (3, 2001, 20.5, True, 10**30)),
        ({"helix_angle": 80.1}, "helix_angle"),
        ({"face_width": 0}, "face_width"),
        ({"thickness_allowance": 4}, "thickness_allowance"),
        ({"tip_diameter": 40}, "tip_diameter"),
        ({"root_radius_factor": 0.6}, "root_radius_factor"),
        ({"herringbone": True}, "helix_angle"),
        ({"bore": "oval"}, "bore"),
        ({"bore": "straight spline", "spline": "6x21x26"}, "spline"),
        ({"bore": "keyway", "bore_diameter": 5}, "bore_diameter"),
        ({"bore": "round", "top_hub_length": 5, "hub_diameter": 50}, "hub_diameter"),
        ({"internal": True, "rim_diameter": 52}, "rim_diameter"),
        ({"tip_chamfer": 2}, "tip_chamfer"),
        ({"crowning": 1}, "crowning"),
    ],
    ids=str,
)
def test_bad_input_names_its_parameter(inputs, parameter):
    with pytest.raises(DesignError) as caught:
        wheel(**inputs)
    assert caught.value.parameter == parameter
    assert str(caught.value).startswith(parameter)


@pytest.mark.parametrize(
    ("inputs", "name", "beyond"),
    [
        ({"teeth": 6, "profile_shift": -1}, "profile_shift", -0.01),
        ({"teeth": 12, "profile_shift": 4}, "profile_shift", 0.01),
        ({"bore": "round", "bore_diameter": 45}, "bore_diameter", 0.02),
    ],
)
def test_the_limit_in_a_message_is_the_one_that_works(inputs, name, beyond):
    with pytest.raises(DesignError) as caught:
        wheel(**inputs)
    limit = caught.value.finding.text.arguments["limit"]
    assert wheel(**{**inputs, name: limit}).inputs[name] == limit
    with pytest.raises(DesignError):
        wheel(**{**inputs, name: limit + beyond})


@settings(max_examples=8 * settings().max_examples)
@given(WILD)
def test_any_input_gives_finite_figures_or_a_named_refusal(inputs):
    try:
        cut = wheel(**inputs)
    except DesignError as error:
        refused = error.parameter
    else:
        assert all(math.isfinite(value) for value in cut.outputs.values() if type(value) is float)
        assert np.isfinite(one_pitch(cut)).all()
        return
    assert refused in WheelSpec().values()


def test_a_chamfer_larger_than_the_wheel_is_refused_by_name():
    with pytest.raises(DesignError, match=r"^tip_chamfer"):
        wheel(module=0.1, teeth=10, profile_shift=0.682, tip_chamfer=2.19)


@pytest.mark.parametrize("tip_diameter", [200, 111_942, 500_000])
def test_a_tip_pinned_far_past_the_point_gives_the_pointed_tooth(tip_diameter):
    pointed = wheel(module=10, teeth=12, tip_diameter=160)
    far = wheel(module=10, teeth=12, tip_diameter=tip_diameter)
    assert far.tip_diameter == pytest.approx(pointed.tip_diameter)
    assert far.tip_thickness == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize(
    "inputs",
    [
        {"module": 2.5, "teeth": 6, "thickness_allowance": 32.12, "internal": True},
        {"module": 0.5, "teeth": 16, "thickness_allowance": 45, "internal": True},
        {
            "module": 1.5,
            "teeth": 7,
            "thickness_allowance": 50,
            "profile_shift": 0.683,
            "pressure_angle": 14.5,
        },
        {
            "module": 0.1,
            "teeth": 25,
            "thickness_allowance": 8.17,
            "profile_shift": 0.465,
            "pressure_angle": 14.5,
        },
    ],
    ids=str,
)
def test_an_allowance_of_many_pitches_is_refused_by_name(inputs):
    with pytest.raises(DesignError, match=r"^thickness_allowance"):
        wheel(**inputs)


def test_a_circular_pitch_sets_the_module():
    assert design_wheel(WheelSpec(circular_pitch=6.35, teeth=30)).tip_diameter == pytest.approx(
        64.681, abs=5e-4
    )


def test_a_two_pitch_stub_takes_its_depth_from_the_second():
    stub = design_wheel(WheelSpec(diametral_pitch=6, depth_pitch=8, teeth=20))
    assert (stub.addendum_factor, stub.dedendum_factor) == (0.75, 0.9375)
    assert (stub.tip_diameter, stub.root_diameter) == pytest.approx((91.02, 76.73), abs=5e-3)


def test_a_sector_gives_only_the_sizes_that_can_be_taken_on_it():
    small, large = (design_wheel(WheelSpec(teeth=30, sector_teeth=count)) for count in (3, 17))
    assert (small.span_teeth, small.over_balls, small.over_pins) == (3, None, None)
    assert small.over_one_ball == large.over_one_ball == large.over_balls / 2
