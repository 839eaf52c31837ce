import re

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from GearToolsWB.core.geometry.plane import sample
from GearToolsWB.core.geometry.reach import reach
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.parts.cylindrical.wheel import WheelSpec, design_wheel
from GearToolsWB.core.standards.form_cutter_sets import members
from GearToolsWB.core.tools.form_cutter.spec import FormCutterSpec
from GearToolsWB.sheets.tools import form_cutter as sheets
from GearToolsWB.sheets.views import as_file
from tests.support import trials
from tests.support.designs import design_form_cutter
from tests.support.form_cutters import cutting_edge, setting
from tests.support.strategies import ORDINARY
from tests.support.sweeps import distance_to_cut_wheel

TYPES = ("disc", "end mill")
SPUR = {"module": 4, "teeth": 32}


def design(wheel=SPUR, **inputs):
    return design_form_cutter(FormCutterSpec(**inputs), design_wheel(WheelSpec(**wheel)))


def codes(cutter):
    return {finding.code for finding in cutter.findings}


def milled_angles(cutter, radii, regrind=0.0):
    """Where the +Y side of the space crosses these circles: the real edge, spun and fed."""
    edge = cutting_edge(cutter, 1e-4, regrind)
    flat = edge[:, 0] + 1j * edge[:, 1]
    motion, reached = setting(cutter), np.full(len(radii), -np.inf)
    if cutter.spec.cutter_type == "disc":
        spins = np.linspace(-0.6, 0.6, 1201)
        flat, heights = abs(flat[len(flat) // 2 :]), edge[len(flat) // 2 :, 2]
    else:
        spins, flat, heights = np.linspace(-0.7, 0.7, 401), abs(flat), edge[:, 2]
    for spin in spins:
        turned = flat * np.exp(1j * spin)
        x, y, z = motion[:3, :3] @ [turned.real, turned.imag, heights] + motion[:3, 3:]
        section = (x + 1j * y) * np.exp(-1j * cutter.wheel.twist * z)
        reached = np.maximum(reached, np.interp(radii, abs(section), np.angle(section), -1, -1))
    return reached


def metal_left(cutter, radii, **options):
    """Along the normal, against the textbook's involute."""
    spec = cutter.wheel.spec
    helix, normal = np.radians([spec.helix_angle, spec.pressure_angle])
    transverse = np.arctan(np.tan(normal) / np.cos(helix))
    base = spec.module * spec.teeth / np.cos(helix) * np.cos(transverse) / 2
    space = np.pi / 2 - 2 * spec.profile_shift * np.tan(normal)
    space += spec.thickness_allowance / spec.module
    pressure = np.arccos(base / radii)
    exact = space / spec.teeth - np.tan(transverse) + transverse + np.tan(pressure) - pressure
    return base * (exact - milled_angles(cutter, radii, **options))


@pytest.mark.parametrize(
    ("teeth", "size", "metric", "inch", "served"),
    [
        (12, 8, 1, 8, "12–13"),
        (20, 8, 3, 6, "17–20"),
        (21, 8, 4, 5, "21–25"),
        (134, 8, 7, 2, "55–134"),
        (135, 8, 8, 1, "135–∞"),
        (13, 15, 1.5, 7.5, "13"),
        (32, 15, 5.5, 3.5, "30–34"),
        (100, 15, 7.5, 1.5, "80–134"),
        (33, 26, 5.75, None, "32–34"),
    ],
)
def test_the_right_member_of_the_set_is_chosen(teeth, size, metric, inch, served):
    cutter = design({"module": 2, "teeth": teeth}, set_size=size)
    assert (cutter.cutter_number, cutter.brown_sharpe_number) == (metric, inch)
    assert cutter.teeth_range == served


def test_each_set_has_as_many_cutters_as_its_name_says():
    assert [len({member.number for member in members(size)}) for size in (8, 15, 26)] == [8, 15, 26]


def test_a_helical_wheel_takes_the_cutter_for_its_virtual_teeth():
    cutter = design({"module": 3, "teeth": 24, "helix_angle": 30}, set_size=8)
    assert cutter.virtual_teeth == pytest.approx(36.95, abs=0.01)
    assert cutter.cutter_number == 6
    assert "virtual-teeth" in codes(cutter)


@pytest.mark.parametrize("cutter_type", TYPES)
@pytest.mark.parametrize("rake_angle", [0, 10])
def test_an_exact_cutter_leaves_what_the_rack_would(cutter_type, rake_angle):
    wheel = {"module": 4, "teeth": 40, "profile_shift": 0.3, "thickness_allowance": 0.2}
    cutter = design(wheel, cutter_type=cutter_type, rake_angle=rake_angle)
    radii = np.linspace(76.25, 85.15, 40)
    points = radii * np.exp(1j * (milled_angles(cutter, radii) - np.pi / 40))
    assert abs(distance_to_cut_wheel(points, 0.0, cutter.wheel.inputs)).max() < 1e-3
    assert cutter.depth_of_cut == pytest.approx(9)
    assert cutter.profile_deviation < 1e-4
    assert not cutter.findings


@pytest.mark.parametrize("cutter_type", TYPES)
@pytest.mark.parametrize(
    ("wheel", "inputs"),
    [
        ({"module": 3, "teeth": 25, "helix_angle": 30}, {}),
        ({"module": 3, "teeth": 25, "helix_angle": 30}, {"swivel_angle": 31.5}),
        ({"module": 8, "teeth": 17, "helix_angle": -40, "profile_shift": 0.4}, {"rake_angle": 8}),
        ({"module": 2, "teeth": 90, "helix_angle": 12, "thickness_allowance": 0.1}, {}),
    ],
)
def test_a_conjugate_cutter_spun_along_the_helix_leaves_the_involute(wheel, inputs, cutter_type):
    cutter = design(wheel, cutter_type=cutter_type, **inputs)
    radii = np.linspace(cutter.wheel.form_diameter, cutter.wheel.tip_diameter, 41) / 2
    assert abs(metal_left(cutter, radii)).max() < 1e-3
    assert cutter.profile_deviation < 1e-4
    assert not trials.warnings(cutter)
    assert trials.trial(cutter).profile_deviation < 1e-3


@pytest.mark.parametrize("cutter_type", TYPES)
def test_a_conjugate_cutter_cuts_the_tip_relief_and_the_chamfer(cutter_type):
    wheel = {"module": 4, "teeth": 17, "helix_angle": 30, "tip_relief": 0.04, "tip_chamfer": 0.5}
    cutter = design(wheel, cutter_type=cutter_type)
    steps = np.linspace(0.02, 0.98, 12)
    drawn = np.concatenate([piece(steps, 0.0) for piece in cutter.wheel.profile.flank_pieces[1:]])
    left = np.pi / 17 - np.angle(drawn) - milled_angles(cutter, abs(drawn))
    assert abs(left * abs(drawn)).max() < 2e-3
    assert trials.trial(cutter).passed


@pytest.mark.parametrize(
    ("wheel", "inputs", "error", "remedy"),
    [
        ({"teeth": 20}, {"set_size": 8}, 0.124, {"set_size": 0}),
        (
            {"teeth": 25, "helix_angle": 30}, {"helical_profile": "virtual"}, 0.064,
            {"helical_profile": "conjugate"},
        ),
    ],
)  # fmt: skip
def test_a_cutter_that_misses_the_class_says_so_and_what_helps(wheel, inputs, error, remedy):
    cutter = design({"module": 3, **wheel}, **inputs)
    assert cutter.profile_deviation == pytest.approx(error, abs=1e-3)
    assert {one.parameter for one in cutter.findings if one.code == "out-of-class"} == set(remedy)
    assert not trials.trial(cutter).passed
    assert not trials.warnings(design({"module": 3, **wheel}, **remedy))


@pytest.mark.parametrize("swivel_angle", [21, 26, 33, 38])
def test_a_disc_far_off_the_helix_reports_the_flank_that_it_leaves(swivel_angle):
    cutter = design({**SPUR, "helix_angle": 30}, swivel_angle=swivel_angle)
    radii = np.linspace(cutter.wheel.form_diameter, cutter.wheel.tip_diameter, 201) / 2
    left = metal_left(cutter, radii)
    assert left.min() > -1e-3
    assert cutter.profile_deviation == pytest.approx(np.ptp(left), rel=0.03, abs=2e-3)
    assert ("out-of-class" in codes(cutter)) == (np.ptp(left) > 0.02)


@given(st.integers(14, 200), st.sampled_from([8, 15, 26]), st.integers(6, 11))
def test_a_set_cutter_warns_where_its_trial_is_out_of_class(teeth, size, accuracy_class):
    cutter = design({"module": 3, "teeth": teeth, "accuracy_class": accuracy_class}, set_size=size)
    tried = trials.trial(cutter).checks[0]
    assume(abs(tried.value / tried.at_most - 1) > 0.1)
    assert "out-of-class" in codes(cutter) or not tried.finding


@pytest.mark.parametrize("cutter_type", TYPES)
@pytest.mark.parametrize(
    ("wheel", "size"),
    [
        ({"teeth": 34}, 8),
        ({"teeth": 20, "thickness_allowance": 0.15}, 8),
        ({"teeth": 120, "profile_shift": 0.3}, 15),
        ({"teeth": 24, "helix_angle": 30}, 0),
        ({"teeth": 40, "helix_angle": -20}, 8),
    ],
)
def test_the_reported_errors_are_those_of_a_brute_force_cut(wheel, size, cutter_type):
    cutter = design(
        {"module": 4, **wheel}, set_size=size, cutter_type=cutter_type, helical_profile="virtual"
    )
    radii = np.linspace(cutter.cut.lowest_gauged_diameter, cutter.wheel.tip_diameter, 201) / 2
    left = metal_left(cutter, radii)
    assert np.ptp(left) > 0.005
    assert cutter.profile_deviation == pytest.approx(np.ptp(left), abs=1e-3)
    own = cutter.wheel
    radius, helix = own.reference_diameter / 2, np.radians(own.spec.helix_angle)
    space = 2 * radius * milled_angles(cutter, np.array([radius]))[0] * np.cos(helix)
    assert cutter.thickness_deviation == pytest.approx(own.space_width - space, abs=1e-3)


def test_a_set_cutter_is_exact_for_its_least_count_and_a_finer_set_does_better():
    assert design({"module": 4, "teeth": 35}, set_size=8).profile_deviation < 1e-4
    errors = [design({"module": 4, "teeth": 54}, set_size=size) for size in (8, 15, 26)]
    assert errors[0].profile_deviation > errors[1].profile_deviation > errors[2].profile_deviation


def test_a_set_cutter_goes_deeper_to_take_the_allowance():
    cutter = design({"module": 4, "teeth": 35, "thickness_allowance": 0.2}, set_size=8)
    assert cutter.depth_of_cut == pytest.approx(9.245, abs=1e-3)
    assert abs(metal_left(cutter, np.array([70.0]))) < 0.002


@pytest.mark.parametrize("cutter_type", TYPES)
def test_regrinding_keeps_the_profile(cutter_type):
    cutter = design(cutter_type=cutter_type)
    new, worn = (cutting_edge(cutter, regrind=share) for share in (0, 1))
    change = np.column_stack([np.hypot(*worn.T[:2]) - np.hypot(*new.T[:2]), (worn - new)[:, 2]])
    assert np.ptp(change, axis=0).max() < 1e-9
    assert abs(change).max() > 0.2 * cutter.cam_drop


def test_the_relieving_tool_is_corrected_for_the_rake_as_the_handbook_has_it():
    cutter = design(rake_angle=10, tip_diameter=90, gashes=12, cam_drop=5)
    height, rake = cutter.profile_height, np.radians(10)
    lag = np.arcsin(45 * np.sin(rake) / (45 - height)) - rake
    assert cutter.relieved_height == pytest.approx(height - 5 * 12 * lag / (2 * np.pi))
    outlines = {name: sample(found, 1e-3) for name, found in sheets.blade_outlines(cutter).items()}
    assert outlines["relieving tool"].imag.max() == pytest.approx(cutter.relieved_height)
    on_face = (45 - height) * np.sin(lag) / np.sin(rake)
    assert outlines["rake face"].imag.max() == pytest.approx(on_face)
    assert outlines["shaping blade"].imag.max() == pytest.approx(height / np.cos(rake))
    for points in outlines.values():
        assert np.ptp(points.real) == pytest.approx(cutter.width)


def test_an_undercut_space_gets_a_straight_flank_that_clears_the_mate():
    cutter = design({"module": 4, "teeth": 12})
    assert "straight-flank" in codes(cutter)
    assert cutter.side_relief_angle >= 1
    radii = np.linspace(19.1, 27.9, 60)
    points = radii * np.exp(1j * (milled_angles(cutter, radii) - np.pi / 12))
    inside = distance_to_cut_wheel(points, 0.0, cutter.wheel.inputs)
    assert inside.min() > -1e-3
    assert abs(inside[radii > cutter.form_diameter / 2]).max() < 1e-3


@pytest.mark.parametrize(
    ("wheel", "inputs", "parameter"),
    [
        ({"teeth": 60, "internal": True}, {}, "wheel"),
        ({"teeth": 11}, {"set_size": 8}, "set_size"),
        ({}, {"set_size": 9}, "set_size"),
        ({}, {"tip_diameter": 30}, "tip_diameter"),
        ({}, {"gashes": 4}, "gashes"),
        ({"helix_angle": 30}, {"swivel_angle": -30}, "swivel_angle"),
        ({"helix_angle": 30}, {"swivel_angle": 41}, "swivel_angle"),
        ({}, {"depth_of_cut": 20}, "depth_of_cut"),
        ({}, {"gash_depth": 5}, "gash_depth"),
        ({}, {"cutter_type": "end mill", "shank_diameter": 5}, "shank_diameter"),
    ],
)
def test_what_cannot_be_made_is_refused_by_name(wheel, inputs, parameter):
    with pytest.raises(DesignError) as refusal:
        design({**SPUR, **wheel}, **inputs)
    assert refusal.value.parameter == parameter


@pytest.mark.parametrize(
    ("wheel", "inputs", "code"),
    [
        ({"profile_shift": 0.5}, {"set_size": 8}, "shifted-wheel"),
        ({}, {"cam_drop": 0.5}, "side-relief"),
        ({}, {"tip_diameter": 75, "bore_diameter": 32}, "thin-wall"),
        ({}, {"depth_of_cut": 8}, "shallow-cut"),
    ],
)
def test_what_would_cut_badly_is_reported(wheel, inputs, code):
    assert code in codes(design({**SPUR, **wheel}, **inputs))


@given(ORDINARY, st.sampled_from(TYPES), st.sampled_from([0, 8, 15, 26]), st.sampled_from([0, 10]))
def test_no_ordinary_cutter_is_refused_or_faulted(wheel, cutter_type, size, rake):
    size *= wheel["teeth"] >= 12
    cutter = design(wheel, cutter_type=cutter_type, set_size=size, rake_angle=rake)
    assert not codes(cutter) & {"side-relief", "thin-wall"}


@pytest.mark.parametrize("cutter_type", TYPES)
def test_every_view_draws(cutter_type):
    cutter = design(cutter_type=cutter_type, set_size=8, rake_angle=8)
    for view in sheets.VIEWS:
        if view.when is None or view.when(cutter):
            assert re.search(b"<path|<poly", as_file(view.make(cutter), "svg"))


def test_a_set_cutter_leaves_its_own_higher_fillet():
    cutter = design({"module": 4, "teeth": 134}, set_size=8)
    made_for = design_wheel(WheelSpec(module=4, teeth=55))
    radius = made_for.form_diameter / 2
    start = radius * np.exp(1j * (np.pi / 55 - made_for.flank.half_angle(radius)))
    moved = start + (cutter.wheel.root_diameter - made_for.root_diameter) / 2
    assert cutter.form_diameter == pytest.approx(2 * abs(moved), abs=1e-3)
    assert cutter.form_diameter > cutter.wheel.form_diameter + 0.5
    assert "straight-flank" not in codes(cutter)


@pytest.mark.parametrize(("teeth", "helix_angle"), [(8, 24.64), (10, 24.35), (11, 43), (17, -28)])
def test_the_error_on_a_small_helical_pinion_is_that_of_the_spinning_disc(teeth, helix_angle):
    wanted = trials.wheel(module=3, teeth=teeth, helix_angle=helix_angle, pressure_angle=14.5)
    cutter, helix = trials.form_cutter(wanted, helical_profile="virtual"), np.radians(helix_angle)
    edge = sample(cutter.space.side, 2e-5)
    arm = (cutter.tip_diameter / 2 - edge.real) * np.exp(1j * np.linspace(-1, 1, 2001)[:, None])
    seen = (edge.imag + 1j * arm.imag) * np.exp(-1j * helix)
    outward = (cutter.root_diameter + cutter.tip_diameter) / 2 - arm.real
    radii = cutter.cut.deviations[0] / 2
    widths = reach((outward + 1j * seen.real) * np.exp(-1j * wanted.twist * seen.imag), radii)[0]
    left = wanted.flank.base_radius * (np.pi / teeth - widths - wanted.flank.half_angle(radii))
    assert cutter.profile_deviation == pytest.approx(np.ptp(left), abs=5e-4)
