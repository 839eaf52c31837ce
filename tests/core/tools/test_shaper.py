"""Shaper cutters: the worked example, the real edge, automatic choices and bad input."""

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from GearToolsWB.core.model.design import figures_of
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.tools.shaper.catalog import CatalogShaperSpec
from GearToolsWB.core.tools.shaper.design import Shaper
from GearToolsWB.core.tools.shaper.spec import ShaperSpec
from tests.support.designs import design_catalog_shaper
from tests.support.shapers import (
    EXAMPLE,
    EXAMPLE_PAIR,
    ORDINARY_CUTTERS,
    WILD_CATALOG,
    WILD_CUTTERS,
    attempt,
    cutter_for,
    member_of,
    stock_left,
    warnings_of,
    wheel_of,
)
from tests.support.strategies import ORDINARY, WILD

FULL_DEPTH_RING = {"teeth": 30, "internal": True, "tip_diameter": 56.6}


def catalog(**inputs):
    return design_catalog_shaper(CatalogShaperSpec(**inputs))


def assert_printed(design, printed):
    """Each figure agrees to the last printed digit."""
    for name, text in printed.items():
        unit = 10.0 ** -len(text.partition(".")[2])
        assert getattr(design, name) == pytest.approx(float(text), abs=unit), name


def test_the_example_as_accepted():
    cutter = cutter_for(member_of("pinion", **EXAMPLE_PAIR, thickness_allowance=0.118), **EXAMPLE)
    assert_printed(cutter, {
        "teeth": "25.0", "reference_diameter": "200.000", "base_diameter": "193.185",
        "least_tip_thickness": "2.400", "pointed_pressure_angle": "32.379",
        "pointed_diameter": "228.749", "estimated_shift": "0.207", "tip_land_shift": "0.339",
        "active_curvature": "9.869", "interference_shift": "0.335",
        "trimming_working_angle": "15.678", "trimming_shift": "0.098",
        "trimming_tip_diameter": "223.921", "screw_parameter": "3686", "lowest_offset": "7.751",
        "new_offset": "16.00", "regrind_length": "32.00", "tip_diameter": "225.592",
        "worn_tip_diameter": "219.112", "tooth_thickness": "13.552", "addendum": "12.796",
        "rim_width": "38.00", "height": "43.000", "tooth_depth": "22.352",
        "side_relief_angle": "1.55", "normal_relief_angle": "1.50", "base_relief_angle": "1.50",
        "ground_pressure_angle": "15.128", "ground_base_diameter": "193.069",
        "worn_trimming_curvature": "-4.88", "new_root_diameter": "249.51",
    })  # fmt: skip
    assert [(one.code, one.parameter) for one in cutter.findings] == [
        ("tip-trimming", "worn_shift")
    ]
    assert cutter.edge_error == pytest.approx(0.010, abs=0.001)
    assert cutter.uncorrected_edge_error == pytest.approx(0.036, abs=0.002)


def test_the_example_at_its_first_shifts():
    pinion = member_of("pinion", **EXAMPLE_PAIR)
    cutter = cutter_for(pinion, nominal_diameter=200, new_shift=0.20682, worn_shift=0.0981)
    assert_printed(cutter, {
        "tip_thickness": "2.90", "tip_land_shift": "0.312", "new_working_angle": "16.364",
        "new_center_distance": "237.583", "tip_diameter": "225.661", "new_tip_curvature": "58.315",
        "new_form_curvature": "8.623", "worn_center_distance": "236.768",
        "worn_tip_curvature": "56.613", "worn_form_curvature": "7.37",
        "worn_root_diameter": "249.61",
    })  # fmt: skip
    automatic = cutter_for(pinion, nominal_diameter=200)
    assert_printed(automatic, {"new_shift": "0.311", "worn_shift": "0.099"})
    assert (automatic.upper_limit, automatic.lower_limit) == ("thin-tip", "tip-trimming")
    assert automatic.findings == []


def test_every_step_of_the_method_is_reported():
    steps = {figure.step for figure in figures_of(Shaper).values()}
    assert (steps | set(Shaper.input_steps.values())) - {None} == set(range(1, 39))


@pytest.mark.parametrize("internal", [False, True])
@pytest.mark.parametrize("helix_angle", [0, 20, -35])
def test_the_real_edge_cuts_the_wheel_within_its_reported_error(helix_angle, internal):
    wheel = wheel_of(
        module=3, teeth=70, profile_shift=0.2, thickness_allowance=0.1, helix_angle=helix_angle,
        internal=internal,
    )  # fmt: skip
    cutter = cutter_for(wheel)
    ends = np.hypot(wheel.base_diameter / 2, cutter.active_curvature), wheel.tip_diameter / 2
    radii = np.linspace(*ends, 15)
    for regrind in (0, 0.5, 1):
        stock = stock_left(cutter, regrind, radii) * wheel.base_diameter / 2 / radii
        assert abs(stock).max() < max(cutter.edge_error, cutter.worn_edge_error) + 5e-4 < 0.02


def test_without_the_corrected_pressure_angle_the_profile_slopes():
    wheel = wheel_of(module=3, teeth=60)
    radii = np.linspace(88, 93, 11)
    corrected, plain = (cutter_for(wheel, ground_pressure_angle=angle) for angle in (None, 20))
    assert (
        np.ptp(stock_left(corrected, 0, radii))
        < 0.003
        < 0.012
        < np.ptp(stock_left(plain, 0, radii))
    )
    cutter = catalog(module=3, teeth=34, new_shift=0.1)
    assert cutter.edge_error == pytest.approx(0.0026, abs=0.0003)
    assert cutter.uncorrected_edge_error == pytest.approx(0.021, abs=0.002)
    assert catalog(rake_angle=0).edge_error < 1e-9


@pytest.mark.parametrize(("internal", "hand"), [(False, "left"), (True, "right")])
def test_a_helical_cutter_is_sharpened_square_to_its_helix(internal, hand):
    wheel = wheel_of(module=3, teeth=80, helix_angle=25, internal=internal)
    cutter = cutter_for(wheel, rake_angle=0)
    assert cutter.hand == hand
    assert cutter.guide_lead == pytest.approx(wheel.lead * cutter.teeth / 80)
    helix = np.radians(25 if internal else -25)
    for regrind in (0, 1):
        edge = cutter.grinding.teeth_at(regrind).edge_points()
        assert abs(edge @ [0, np.sin(helix), np.cos(helix)]).max() < 1e-9


def test_a_roughing_cutter_leaves_the_stock_it_reports():
    wheel = wheel_of(module=8, teeth=40)
    cutter = cutter_for(wheel, purpose="roughing")
    assert (cutter.rake_angle, warnings_of(cutter)) == (10, [])
    assert cutter.thickness_allowance == pytest.approx(-2.4 * np.tan(np.radians(20)))
    left = stock_left(cutter, 0, 160.0) * np.cos(np.radians(20))
    assert left == pytest.approx(cutter.stock, abs=0.005)


@given(ORDINARY, st.booleans(), ORDINARY_CUTTERS)
def test_an_ordinary_wheel_gets_a_cutter_that_is_sound_or_says_that_none_is(inputs, ring, choices):
    inputs = {**inputs, "teeth": inputs["teeth"] + 25 * ring, "internal": ring}
    cutter = cutter_for(wheel_of(**inputs), **choices)
    broken = set(warnings_of(cutter)) & set(cutter.life.mesh.margins)
    assert bool(broken) == ("no-sound-cutter" in [one.code for one in cutter.findings])
    assert cutter.regrind_length > 0


@pytest.mark.parametrize("inputs", [{"teeth": 12}, FULL_DEPTH_RING])
def test_where_none_is_said_to_be_sound_no_pinned_cutter_is(inputs):
    wheel = wheel_of(**inputs)
    assert warnings_of(cutter_for(wheel))
    tried = 0
    for teeth in range(9, 30, 4):
        for shift in np.arange(-0.8, 0.6, 0.15):
            try:
                cutter = cutter_for(wheel, teeth=teeth, new_shift=shift, worn_shift=shift)
            except DesignError:
                continue
            tried += 1
            assert warnings_of(cutter)
    assert tried > 20


def test_a_small_ring_is_told_what_would_help():
    (finding,) = (
        one for one in cutter_for(wheel_of(**FULL_DEPTH_RING)).findings if one.level == "warning"
    )
    assert finding.code == "tip-trimming"
    diameter = finding.text.arguments["remedy"].arguments["diameter"]
    assert warnings_of(cutter_for(wheel_of(teeth=30, internal=True, tip_diameter=diameter))) == []


def test_a_cutter_too_large_for_its_ring_is_never_silent():
    ring = wheel_of(teeth=60, internal=True)
    for teeth in range(50, 60):
        assert "infeed-trimming" in warnings_of(
            cutter_for(ring, teeth=teeth, new_shift=0, worn_shift=0)
        )
    with pytest.raises(DesignError, match=r"^nominal_diameter: .* does not go into a ring"):
        cutter_for(ring, nominal_diameter=125)


@pytest.mark.parametrize(
    ("inputs", "parameter"),
    [
        ({"new_shift": 0, "worn_shift": 0.1}, "worn_shift"),
        ({"teeth": 12, "new_shift": 1.5}, "new_shift"),
        ({"teeth": 20, "worn_shift": -2.5}, "worn_shift"),
        ({"nominal_diameter": 5}, "nominal_diameter"),
        ({"bore_diameter": 100}, "bore_diameter"),
        ({"recess_diameter": 10}, "recess_diameter"),
        ({"hub_diameter": 120}, "hub_diameter"),
        ({"recess_depth": 2}, "recess_depth"),
        ({"height": 5}, "height"),
        ({"rake_angle": 1e-9}, "rake_angle"),
        ({"remaining_length": 0.2}, "remaining_length"),
        ({"sharpening": "normal"}, "sharpening"),
        ({"ground_pressure_angle": 40}, "ground_pressure_angle"),
    ],
)
def test_impossible_input_names_its_parameter(inputs, parameter):
    with pytest.raises(DesignError, match=f"^{parameter}: "):
        cutter_for(wheel_of(teeth=40), **inputs)


@pytest.mark.parametrize(
    ("inputs", "code"),
    [
        ({"teeth": 50, "new_shift": 0.3, "worn_shift": -0.3, "relief_angle": 3}, "long-regrind"),
        ({"height": 21.5, "recess_depth": 20}, "thin-web"),
        ({"body": "shank", "taper": "morse 5", "teeth": 19, "height": 95}, "short-neck"),
        ({"purpose": "roughing", "thickness_allowance": 0}, "no-stock"),
        ({"tooth_depth": 4.4}, "topping"),
    ],
)
def test_a_poor_choice_is_warned_of(inputs, code):
    assert code in warnings_of(cutter_for(wheel_of(teeth=24), **inputs))


def assert_finite_or_named(design, parameters):
    if isinstance(design, DesignError):
        assert design.parameter in parameters
        return
    numbers = [
        one for one in {**design.inputs, **design.outputs}.values() if isinstance(one, float)
    ]
    assert np.isfinite(numbers).all()
    assert all(str(finding) for finding in design.findings)


@settings(max_examples=2 * settings.default.max_examples)
@given(WILD | ORDINARY, WILD_CUTTERS)
def test_any_input_gives_a_cutter_or_a_design_error(inputs, choices):
    wheel = attempt(lambda: wheel_of(**inputs))
    assume(not isinstance(wheel, DesignError))
    assert_finite_or_named(
        attempt(lambda: cutter_for(wheel, **choices)), ["wheel", *ShaperSpec().values()]
    )


@given(WILD_CATALOG)
def test_any_catalog_entry_gives_a_cutter_or_a_design_error(inputs):
    assert_finite_or_named(attempt(lambda: catalog(**inputs)), CatalogShaperSpec().values())


@pytest.mark.parametrize("helix_angle", [0, 20])
def test_a_catalog_cutter_with_the_same_figures_has_the_same_edge(helix_angle):
    designed = cutter_for(wheel_of(module=3, teeth=40, helix_angle=helix_angle))
    entered = catalog(
        module=3, teeth=designed.teeth, helix_angle=-helix_angle,
        tip_diameter=designed.tip_diameter, regrind_length=designed.regrind_length,
        tooth_depth=designed.tooth_depth,
    )  # fmt: skip
    assert entered.new_shift == pytest.approx(designed.new_shift)
    for regrind in (0, 1):
        edges = [one.grinding.teeth_at(regrind).edge_points() for one in (designed, entered)]
        assert abs(edges[0] - edges[1]).max() < 1e-7


def test_a_regrind_length_beyond_the_cutter_is_refused():
    with pytest.raises(DesignError, match=r"^regrind_length: "):
        catalog(module=0.1, teeth=8, regrind_length=7)


def test_pinning_a_shift_leaves_the_size_alone():
    wheel = wheel_of(module=4, teeth=60)
    cutter = cutter_for(wheel, worn_shift=-0.5)
    assert (cutter.teeth, warnings_of(cutter)) == (cutter_for(wheel).teeth, ["tip-trimming"])


@pytest.mark.parametrize("pin", [{"new_shift": -1.21234567891}, {"worn_shift": 0.61234567891}])
def test_one_shift_pinned_outside_the_range_gives_a_cutter_with_no_life(pin):
    cutter = cutter_for(wheel_of(teeth=40), **pin)
    assert warnings_of(cutter)
    assert cutter.regrind_length == pytest.approx(0, abs=1e-6)


def test_any_two_catalog_figures_give_the_third():
    assert catalog(
        module=3, teeth=34, tip_diameter=110.4, new_shift=0.1
    ).addendum_factor == pytest.approx(1.3)
    assert catalog(diametral_pitch=10, teeth=40).tip_diameter == pytest.approx(4.25 * 25.4)
    for inputs in (
        {"tip_diameter": 300},
        {"tip_diameter": 106, "new_shift": 0, "addendum_factor": 1.25},
    ):
        with pytest.raises(DesignError, match=r"^tip_diameter: "):
            catalog(**inputs)


def test_an_edge_error_past_the_wheels_class_is_noted():
    def noted(**inputs):
        cutter = cutter_for(wheel_of(module=10, teeth=35, helix_angle=-25), **inputs)
        return "profile-class" in [one.code for one in cutter.findings]

    assert noted(flank_profile="involute")
    assert not noted()
