import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from GearToolsWB.core.geometry.plane import sample
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.parts.arched import errors
from GearToolsWB.core.parts.arched.spec import ArchedPairSpec, ArchedWheelSpec
from GearToolsWB.core.parts.arched.wheel import design_arched_wheel
from GearToolsWB.sheets.parts import arched_pair, arched_wheel
from GearToolsWB.sheets.views import Table, as_file
from tests.support.arched import (
    METHODS,
    ORDINARY,
    PAPER,
    WILD,
    distance_to_polyline,
    distance_to_rolled_head,
)
from tests.support.designs import design_arched_pair

# y, x, x1 and the error in micrometers.
PUBLISHED = [
    (33.786, 1.709, 1.711, 2.159), (34.299, 1.796, 1.798, 2.270), (34.809, 1.935, 1.937, 2.446),
    (35.317, 2.108, 2.111, 2.668), (35.823, 2.311, 2.314, 2.928), (36.326, 2.540, 2.543, 3.222),
    (36.826, 2.794, 2.797, 3.548), (37.323, 3.070, 3.074, 3.904), (37.816, 3.367, 3.372, 4.290),
    (38.306, 3.686, 3.691, 4.703), (38.792, 4.025, 4.030, 5.144),
]  # fmt: skip


def wheel(**keywords):
    return design_arched_wheel(ArchedWheelSpec(**{**PAPER, **keywords}))


def pair(**keywords):
    sizes = {"module": 3, "pinion_teeth": 24, "wheel_teeth": 24, "face_width": 20}
    return design_arched_pair(ArchedPairSpec(**{**sizes, "head_radius": 200, **keywords}))


def codes(design):
    return [finding.code for finding in design.findings]


def named_radius(error):
    return float(re.search(r"head radius at least ([\d.]+) mm", str(error)).group(1))


def test_the_published_table_for_both_flanks():
    rows = np.array([row[1:] for row in arched_wheel.points_table(wheel()).rows])
    assert rows[:11, :4] == pytest.approx(np.array(PUBLISHED), abs=6e-4)
    assert rows[[0, 10], 5] == pytest.approx([1.961, 4.280], abs=6e-4)
    assert rows[[11, 21], 3] == pytest.approx([2.122, 4.941], abs=6e-4)
    assert rows[[11, 21], 5] == pytest.approx([-1.461, -3.779], abs=6e-4)
    assert wheel().arch_height == pytest.approx(0.250, abs=5e-4)
    assert wheel().profile_error == pytest.approx(5.144e-3, abs=1e-6)
    inner = wheel(face_width=30, section=-10)
    assert arched_wheel.points_table(inner).rows[10][4] == pytest.approx(5.144, abs=1e-3)


@pytest.mark.parametrize("method", METHODS)
def test_the_deviation_is_what_a_tester_finds_on_the_end_section(method):
    design = wheel(method=method)
    space = sample(design.arch.section_outline(10).pieces[:-1], 1e-6)
    base, found = 36 * np.cos(np.radians(20)), []
    for side, half in zip((-1, 1), np.array_split(space, 2)):
        flank = half[abs(half) >= design.form_diameter / 2 - 1e-9]
        pressure = np.arccos(base / abs(flank))
        found.append(base * np.ptp(side * np.angle(flank) - np.tan(pressure) + pressure))
    assert found == pytest.approx([design.concave_deviation, design.convex_deviation], abs=1e-4)


def test_only_the_true_deviation_sets_the_class():
    plain, corrected = wheel(), wheel(method="form corrected")
    assert plain.profile_deviation == pytest.approx(0.045, abs=0.002)
    assert (plain.profile_class, corrected.profile_class) == (10, 3)
    assert (codes(plain), codes(corrected)) == (["profile-class", "eccentric"], [])
    assert wheel(head_radius=50).profile_class is None
    exact = wheel(method="true involute", head_radius=15)
    assert (exact.profile_error, exact.profile_deviation) == pytest.approx((0, 0), abs=1e-7)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(("direction", "sense"), [("counterclockwise", 1), ("clockwise", -1)])
def test_every_method_keeps_the_arch(method, direction, sense):
    design = wheel(method=method, arch_direction=direction)
    space = sample(design.arch.section_outline(10).pieces[:-1], 1e-5)
    crossings = [half[abs(abs(half) - 36).argsort()[:2]] for half in np.array_split(space, 2)]
    angles = [np.polyval(np.polyfit(abs(two), np.angle(two), 1), 36) for two in crossings]
    assert 36 * (np.mean(angles) - np.pi / 24) == pytest.approx(sense * 0.250, abs=0.01)


@pytest.mark.parametrize("method", METHODS[:3])
@pytest.mark.parametrize("measure", ["profile deviation", "profile error"])
def test_the_least_radius_keeps_the_error_and_a_smaller_one_does_not(method, measure):
    asked = {"method": method, "allowed_error": 0.008, "error_measure": measure}
    solved = wheel(head_radius=None, **asked)
    smaller = wheel(head_radius=solved.head_radius * 0.997, **asked)
    name = measure.replace(" ", "_")
    assert getattr(solved, name) <= 0.008 < getattr(smaller, name)
    assert "profile-error" not in codes(solved)
    assert named_radius(smaller.findings[0]) == solved.head_radius == smaller.least_head_radius


@pytest.mark.parametrize(
    ("keywords", "code"),
    [
        *(({"method": method, "head_radius": 9}, "small-head") for method in METHODS),
        ({"teeth": 200, "head_radius": 20}, "small-head"),
        ({"face_width": 200, "head_radius": 150, "method": "true involute"}, "high-arch"),
        *(
            (
                {"profile_shift": 1.2, "face_width": 40, "head_radius": 50, "method": one},
                "thin-ends",
            )
            for one in METHODS[:3]
        ),
    ],
)
def test_a_refusal_names_the_least_radius_that_works(keywords, code):
    with pytest.raises(DesignError, match=r"^head_radius: ") as refusal:
        wheel(**keywords)
    assert refusal.value.finding.code == code
    radius = named_radius(refusal.value)
    assert wheel(**{**keywords, "head_radius": radius}).head_radius == radius
    with pytest.raises(DesignError):
        wheel(**{**keywords, "head_radius": radius * 0.995})


def test_pointed_teeth_and_an_error_out_of_reach_are_refused_by_name():
    with pytest.raises(DesignError, match=r"^tip_diameter: .* at most (\S+) mm") as refusal:
        wheel(teeth=10, profile_shift=0.9)
    limit = float(re.search(r"at most (\S+) mm", str(refusal.value)).group(1))
    assert wheel(teeth=10, profile_shift=0.9, tip_diameter=limit, head_radius=None).tip_thickness
    with pytest.raises(DesignError, match=r"^allowed_error: "):
        wheel(head_radius=None, allowed_error=1e-6)


def test_a_form_blade_does_not_copy_an_undercut():
    copied, generated = wheel(teeth=9), wheel(teeth=9, method="generated")
    for design, widens in ((copied, True), (generated, False)):
        space = sample(design.arch.section_outline(0).pieces[:-1], 1e-4) * np.exp(-1j * np.pi / 9)
        assert (np.diff(space.imag).min() > 0) == widens
        assert "undercut" in codes(design)


@given(ORDINARY)
def test_no_ordinary_wheel_is_refused_and_an_automatic_head_grows_to_keep_the_class(inputs):
    design = design_arched_wheel(ArchedWheelSpec(**inputs))
    kept = design.profile_deviation <= design.total_profile_tolerance
    assert kept != ("profile-class" in codes(design))
    assert kept or "head_radius" in inputs or design.head_radius >= 24.9 * design.face_width


@given(WILD)
def test_any_generated_section_is_what_the_rolling_head_leaves(inputs):
    try:
        design = design_arched_wheel(ArchedWheelSpec(**{**inputs, "method": "generated"}))
    except DesignError:
        return
    for share in (0.4, 1):
        offset = share * design.face_width / 2
        space = design.arch.in_wheel_frame(
            design.arch.cut.side_points(offset, np.array([1, -1]), 7)
        ).ravel()
        gaps = distance_to_rolled_head(space, offset + design.face_width / 2, design.inputs)
        assert abs(gaps).max() < design.tolerance / 2


def gap_between_outlines(design, offset, turns):
    """The least distance between the end sections' driving flanks; negative where they overlap."""
    fine = [one.arch.section_outline(offset) for one in (design.pinion, design.wheel)]
    pinion, mate = fine[0].points(3e-4, [-1, 0]), fine[1].points(1e-4, [-1, 0, 1])
    order, worst = design.spec.wheel_teeth, np.inf
    for turn in turns:
        placed = pinion * np.exp(1j * turn) - design.center_distance
        seen = placed / np.exp(1j * (np.pi - np.pi / order - turn / design.ratio))
        seen = seen[abs(seen) < design.wheel.tip_diameter / 2]
        ring = np.append(mate, [0, mate[0]])
        inside = abs(np.angle((ring[1:] - seen[:, None]) / (ring[:-1] - seen[:, None])).sum(1)) > 3
        worst = min(worst, (distance_to_polyline(seen, mate) * np.where(inside, -1, 1)).min())
    return worst


@pytest.mark.parametrize("method", METHODS[:3])
def test_the_gap_at_the_ends_is_that_between_the_two_sections(method):
    design = pair(method=method)
    measured = gap_between_outlines(design, 10, np.linspace(-0.35, 0.35, 41))
    assert design.end_gap == pytest.approx(measured, abs=1e-3)


def test_plain_form_cut_wheels_interfere_and_the_correction_cures_it():
    plain, corrected, exact = pair(), pair(method="form corrected"), pair(method="true involute")
    assert plain.greatest_overlap == -plain.end_gap > 0.02
    assert plain.running_backlash < 0
    assert "interference" in codes(plain)
    assert corrected.greatest_overlap == 0 < corrected.end_gap
    assert corrected.transmission_error < 0.0003 < plain.transmission_error
    assert codes(corrected) == codes(exact) == ["no-backlash"]
    assert np.array(exact.gaps_along_face()) == pytest.approx(0, abs=2e-4)


def test_generated_teeth_are_crowned_by_the_two_radii_of_the_blades():
    inner, outer = 200 - 3 * np.pi / 4, 200 + 3 * np.pi / 4
    on_pitch_line = 10**2 / 2 * (1 / inner - 1 / outer) * np.cos(np.radians(20))
    assert pair(method="generated").end_gap == pytest.approx(on_pitch_line, abs=2e-4)


def test_a_generated_pair_runs_true_even_where_its_wheels_meet_no_class():
    design = pair(method="generated", head_radius=30, wheel_teeth=50)
    assert design.pinion.profile_class is None
    assert design.transmission_error == design.greatest_overlap == 0
    assert {finding.level for finding in design.findings} == {"note"}


def test_a_shifted_and_thinned_true_involute_pair_bears_everywhere():
    design = pair(
        method="true involute", wheel_teeth=41, pinion_shift=0.4, wheel_shift=0.3, head_radius=25,
        thickness_allowance=0.1, arch_direction="clockwise",
    )  # fmt: skip
    assert np.array(design.gaps_along_face()) == pytest.approx(0, abs=2e-4)
    assert design.running_backlash == pytest.approx(0.2 * np.cos(np.radians(20)), abs=5e-4)
    for flank in design.mesh.flanks:
        active = 2 * flank.radii > design.pinion_active_diameter + 0.1
        assert flank.approach[active].max() < 1e-3


def test_the_pattern_is_in_the_middle_of_crowned_teeth_and_at_the_ends_of_plain_ones():
    def marked(design):
        return (design.mesh.flanks[0].approach < 0.006).mean(axis=1)

    crowned, plain = marked(pair(method="generated", head_radius=60)), marked(pair())
    assert crowned[0] > 0.7
    assert crowned[-1] == 0
    assert plain[-1] > plain[0]


def test_a_pair_names_a_radius_that_suits_both_wheels():
    with pytest.raises(DesignError, match=r"^head_radius: ") as refusal:
        pair(wheel_teeth=300, head_radius=10)
    assert pair(wheel_teeth=300, head_radius=named_radius(refusal.value)).wheel.spec.teeth == 300
    with pytest.raises(DesignError, match=r"^pinion_tip_diameter: Pinion"):
        pair(pinion_teeth=10, pinion_shift=0.9, tip_shortening=False)


@settings(max_examples=settings().max_examples // 2)
@given(WILD, st.integers(8, 90))
def test_any_pair_has_finite_figures_or_names_a_parameter(inputs, wheel_teeth):
    renamed = {"teeth": "pinion_teeth", "profile_shift": "pinion_shift"}
    own = {name: value for name, value in inputs.items() if name not in ("bore", "top_hub_length")}
    spec = ArchedPairSpec(
        wheel_teeth=wheel_teeth, **{renamed.get(name, name): value for name, value in own.items()}
    )
    try:
        design = design_arched_pair(spec)
    except DesignError as error:
        parameter = error.parameter
    else:
        figures = design.end_gap, design.greatest_overlap, design.transmission_error
        assert all(value is None or abs(value) < 10 * design.module for value in figures)
        return
    assert parameter in spec.values()


@pytest.mark.parametrize("method", ["form", "true involute"])
def test_every_view_is_drawn(method):
    for views, design in ((arched_wheel, wheel(method=method)), (arched_pair, pair(method=method))):
        for sheet in (view.make(design) for view in views.VIEWS):
            assert len(sheet.rows) > 8 if isinstance(sheet, Table) else as_file(sheet, "svg")


def test_the_table_leaves_out_heights_that_a_section_does_not_reach():
    found = errors.section_points(wheel(teeth=5, method="generated", head_radius=25).arch.cut, 10)
    assert 0 < np.isnan(found.errors).sum() < found.errors.size / 2


@pytest.mark.parametrize(
    "inputs",
    [
        {"module": 5, "pressure_angle": 14.5, "teeth": 5, "tip_chamfer": 1.5},
        {"module": 1, "teeth": 90, "tip_chamfer": 0.1, "tip_relief": 0.1, "head_radius": 12},
    ],
    ids=str,
)
def test_a_chamfer_that_no_ramp_generates_is_refused(inputs):
    with pytest.raises(DesignError, match="no whole"):
        design_arched_wheel(ArchedWheelSpec(method="generated", **inputs))
