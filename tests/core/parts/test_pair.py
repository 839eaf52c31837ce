import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from matplotlib.path import Path

from GearToolsWB.core.geometry.degrees import involute
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.parts.cylindrical import shift_plane
from GearToolsWB.core.parts.cylindrical.pair import design_pair
from GearToolsWB.core.parts.cylindrical.pair_spec import PairSpec
from tests.support.published import CASES
from tests.support.strategies import any_value, rounded

KEYWORDS = {
    "mn": "module", "alpha_n": "pressure_angle", "beta": "helix_angle", "z1": "pinion_teeth",
    "z2": "wheel_teeth", "x1": "pinion_shift", "x2": "wheel_shift", "a": "center_distance",
    "b": "face_width", "DP": "diametral_pitch", "internal": "internal",
    "tip_shortening": "tip_shortening",
}  # fmt: skip
PAIRS = [name for name, (given, _) in CASES.items() if "z1" in given and "shaft_angle" not in given]


def pair(**inputs):
    return design_pair(PairSpec(**inputs))


def warnings(design):
    return [(one.code, one.parameter) for one in design.findings if one.level == "warning"]


def in_published_terms(mesh, unit):
    ours = {
        "a": mesh.center_distance, "a0": mesh.reference_center_distance,
        "alpha_t": mesh.transverse_pressure_angle, "alpha_wt": mesh.working_pressure_angle,
        "inv_alpha_wt": involute(mesh.working_pressure_angle), "y": mesh.center_distance_factor,
        "dw1": mesh.pinion_working_diameter, "dw2": mesh.wheel_working_diameter,
        "x_sum": mesh.tight_shift_sum, "x2_minus_x1": mesh.tight_shift_sum,
        "eps_alpha": mesh.contact_ratio, "eps_beta": mesh.overlap_ratio,
        "h": mesh.pinion.tooth_depth,
    }  # fmt: skip
    for number, teeth in enumerate((mesh.pinion, mesh.wheel), 1):
        sizes = {
            "d": teeth.reference_diameter, "db": teeth.base_diameter, "da": teeth.tip_diameter,
            "df": teeth.root_diameter, "ha": teeth.addendum, "rb": teeth.base_diameter / 2 / unit,
        }  # fmt: skip
        ours.update({f"{name}{number}": value for name, value in sizes.items()})
    return ours


@pytest.mark.parametrize("case", PAIRS)
def test_published_pairs(case):
    given_values, expected = CASES[case]
    unit = 25.4 if "DP" in given_values else 1
    inputs = {
        "tip_shortening": False,
        **{KEYWORDS[key]: value for key, value in given_values.items()},
    }
    if "a" in given_values:
        inputs["center_distance"] *= unit
    if "internal" in inputs and "da2" in expected:
        inputs["wheel_tip_diameter"] = expected["da2"].expected
    ours = in_published_terms(pair(**inputs), unit)
    assert {name: ours[name] for name in expected} == expected


def test_the_lowest_active_point_is_set_by_the_mate():
    hobbed = pair(module=4, pinion_teeth=32, wheel_teeth=93, pinion_shift=0.456, wheel_shift=-0.456)
    shaped = pair(module=8, pinion_teeth=34, wheel_teeth=50, pressure_angle=15)
    for mesh, expected in ((hobbed, (15.783, 50.029)), (shaped, (9.869, 27.980))):
        ours = mesh.pinion_active_curvature, mesh.wheel_active_curvature
        assert ours == pytest.approx(expected, abs=1e-3)


def test_a_helical_shift_counts_in_normal_modules():
    mesh = pair(module=3, helix_angle=30, pinion_teeth=12, wheel_teeth=60, center_distance=125,
                pinion_shift=0.09809)  # fmt: skip
    assert mesh.wheel_shift == pytest.approx(0, abs=1e-5)
    assert mesh.pinion.transverse_thickness == pytest.approx(5.6887, abs=1e-4)


def depth_of_overlap(mesh, extra_turn=0.0, positions=41, cycles=1):
    """Roll the two outlines, and return how deep either gets into the other."""
    outlines = [teeth.outline.points(2e-4) for teeth in (mesh.pinion, mesh.wheel)]
    deepest = 0.0
    for turn in np.linspace(0, cycles * 360 / mesh.spec.pinion_teeth, positions):
        moving = type(mesh)(PairSpec(**{**mesh.spec.values(), "rotation": turn}))
        first = outlines[0] * np.exp(1j * np.radians(moving.turn_of("pinion") + extra_turn))
        second = outlines[1] * np.exp(1j * np.radians(moving.turn_of("wheel")))
        second = second + mesh.center_distance
        near_first = first[
            mesh.sense * (abs(first - mesh.center_distance) - mesh.wheel_tip_diameter / 2) < 0
        ]
        near_second = second[abs(second) < mesh.pinion_tip_diameter / 2]
        for points, other, hollow in (
            (near_first, second, mesh.spec.internal),
            (near_second, first, False),
        ):
            inside = Path(np.c_[other.real, other.imag]).contains_points(
                np.c_[points.real, points.imag]
            )
            for point in points[inside != hollow][::3]:
                starts, steps = other[:-1], np.diff(other)
                along = np.clip(((point - starts) / steps).real, 0, 1)
                deepest = max(deepest, abs(starts + along * steps - point).min())
    return deepest


def test_a_full_depth_ring_runs_into_the_fillet_unless_it_is_shortened():
    inputs = {"module": 2, "pinion_teeth": 20, "wheel_teeth": 50, "internal": True}
    shortened, full = pair(**inputs), pair(**inputs, wheel_tip_diameter=96)
    assert [finding.code for finding in shortened.findings] == ["tip-shortened", "no-backlash"]
    assert ("interference", "wheel_tip_diameter") in warnings(full)
    assert (
        depth_of_overlap(shortened, positions=9) < 5e-4 < 0.01 < depth_of_overlap(full, positions=9)
    )


@pytest.mark.parametrize(
    ("sound", "faulty", "parameter"),
    [
        ({"wheel_teeth": 40}, {"wheel_teeth": 35}, "wheel_teeth"),
        (
            {"internal": False},
            {"internal": False, "wheel_tip_diameter": 105.9},
            "wheel_tip_diameter",
        ),
        (
            {"internal": False, "pinion_teeth": 9},
            {"internal": False, "pinion_teeth": 9, "wheel_tip_diameter": 104.8},
            "wheel_tip_diameter",
        ),
    ],
    ids=["trochoid", "fillet", "undercut"],
)
def test_interference_is_reported_where_the_outlines_overlap(sound, faulty, parameter):
    common = {"pinion_teeth": 30, "wheel_teeth": 50, "internal": True}
    good, bad = pair(**{**common, **sound}), pair(**{**common, **faulty})
    assert "interference" not in dict(warnings(good))
    assert ("interference", parameter) in warnings(bad)
    assert depth_of_overlap(good, positions=7) < 5e-4 < 0.005 < depth_of_overlap(bad, positions=7)


@pytest.mark.parametrize(
    "inputs",
    [
        {"thickness_allowance": 0.1, "internal": True},
        {"center_distance": 72.9, "wheel_shift": 0.1, "helix_angle": 15},
    ],
)
def test_the_backlash_is_the_free_turn_of_the_outlines(inputs):
    mesh = pair(**inputs)
    half_play = np.degrees(mesh.circumferential_backlash / mesh.pinion_working_diameter)
    assert mesh.backlash > 0.1
    free, jammed = (depth_of_overlap(mesh, share * half_play, 2) for share in (0.99, 1.05))
    assert free < 3e-4 < 1e-3 < jammed


def test_pinned_shifts_that_jam_are_reported():
    mesh = pair(center_distance=70, pinion_shift=0.2, wheel_shift=0)
    assert mesh.backlash == pytest.approx(-0.8 * np.sin(np.radians(20)))
    assert ("interference", "center_distance") in warnings(mesh)


def test_an_undercut_shortens_the_contact_and_the_warning_goes_by_that():
    mesh = pair(pinion_teeth=9)
    assert mesh.contact_ratio > 1.5 > 1.2 > mesh.reduced_contact_ratio
    assert ("low-contact-ratio", "pinion_shift") in warnings(mesh)
    assert pair().reduced_contact_ratio is None


def test_a_low_contact_ratio():
    assert warnings(pair(addendum_factor=0.6)) == [("low-contact-ratio", "pinion_shift")]


@pytest.mark.parametrize("center_distance", [30, 90])
def test_an_unreachable_center_distance_gives_the_range(center_distance):
    with pytest.raises(DesignError) as caught:
        pair(center_distance=center_distance)
    assert caught.value.parameter == "center_distance"
    for end in ("least", "most"):
        reachable = caught.value.finding.text.arguments[end]
        assert pair(center_distance=reachable).backlash == 0


def test_a_ring_with_too_few_teeth_gives_the_least_that_work():
    with pytest.raises(DesignError) as caught:
        pair(internal=True, pinion_teeth=30, wheel_teeth=28)
    least = caught.value.finding.text.arguments["least"]
    works, fails = (pair(internal=True, pinion_teeth=30, wheel_teeth=z) for z in (least, least - 1))
    assert (warnings(works), warnings(fails)) == ([], [("interference", "wheel_teeth")])


@pytest.mark.parametrize("inputs", [{}, {"center_distance": 71.5}, {"pinion_teeth": 12}])
def test_equal_sliding_keeps_the_center_distance(inputs):
    before = pair(**inputs)
    after = pair(**{**inputs, **shift_plane.equal_sliding(before)})
    assert after.pinion_sliding == pytest.approx(after.wheel_sliding, abs=2e-3)
    assert after.center_distance == pytest.approx(before.center_distance)
    assert warnings(after) == []


def test_the_shift_chart_calls_sound_what_gives_no_warning():
    plane = shift_plane.margins(pair(pinion_teeth=14, wheel_teeth=25))
    sound = plane.least_margin > 0
    assert 0.05 < sound.mean() < 0.7
    for row, column in np.ndindex(7, 7):
        shifts = {
            "pinion_shift": plane.pinion_shifts[3 * column],
            "wheel_shift": plane.wheel_shifts[3 * row],
        }
        try:
            clean = not warnings(pair(pinion_teeth=14, wheel_teeth=25, **shifts))
        except DesignError:
            clean = False
        assert clean == sound[3 * row, 3 * column], shifts


@settings(max_examples=4 * settings().max_examples)
@given(
    st.fixed_dictionaries(
        {"pinion_teeth": st.integers(4, 60), "wheel_teeth": st.integers(4, 150)},
        optional={
            "internal": st.booleans(),
            "pinion_shift": rounded(-2, 2),
            "wheel_shift": rounded(-2, 2),
            "center_distance": rounded(1, 200),
            "helix_angle": any_value(PairSpec, "helix_angle"),
            "pressure_angle": any_value(PairSpec, "pressure_angle"),
        },
    )
)
def test_any_pair_gives_finite_figures_or_a_named_refusal(inputs):
    try:
        mesh = pair(**inputs)
    except DesignError as error:
        refused = error.parameter
    else:
        assert np.isfinite([value for value in mesh.outputs.values() if value is not None]).all()
        return
    assert refused in PairSpec().values()


def test_a_wheel_may_have_its_own_rack_factors_and_face_width():
    mesh = pair(
        module=2, helix_angle=30, basic_rack="iso 53 b", face_width=20, pinion_face_width=25,
        pinion_addendum_factor=0.9, wheel_dedendum_factor=1.4, wheel_root_radius_factor=0.2,
    )  # fmt: skip
    pinion, wheel = mesh.pinion, mesh.wheel
    assert (pinion.addendum, pinion.dedendum) == pytest.approx((1.8, 2.5))
    assert (wheel.addendum, wheel.dedendum) == pytest.approx((2, 2.8))
    assert (pinion.root_radius_factor, wheel.root_radius_factor) == (0.3, 0.2)
    assert (pinion.face_width, wheel.face_width) == (25, 20)
    assert mesh.wheel_clearance == pytest.approx(1)
    assert mesh.overlap_ratio == pytest.approx(20 * 0.5 / (2 * np.pi))


@pytest.mark.parametrize(
    ("inputs", "blamed"),
    [
        ({"root_radius_factor": 0.6}, "root_radius_factor"),
        ({"wheel_root_radius_factor": 0.6}, "wheel_root_radius_factor"),
        ({"herringbone": True, "helix_angle": 30, "wheel_face_width": 15}, "wheel_face_width"),
    ],
)
def test_a_refusal_names_the_shared_or_the_own_input_whichever_was_given(inputs, blamed):
    with pytest.raises(DesignError) as refusal:
        pair(**inputs)
    assert refusal.value.parameter == blamed
