"""Shaper cutters, form cutters, cutter heads and broaches on trial."""

import math

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from GearToolsWB.core.geometry.reach import reach
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.standards.iso1328 import Size
from GearToolsWB.sheets.cutting.trial_cut import VIEWS
from GearToolsWB.sheets.views import Chart, Table
from tests.support.strategies import ORDINARY
from tests.support.trials import (
    broach,
    catalog_hob,
    catalog_shaper,
    cutter_head,
    form_cutter,
    hob,
    paired,
    shaper,
    trial,
    warnings,
    wheel,
)

PINION = paired("pinion", module=8, pinion_teeth=34, wheel_teeth=50, pressure_angle=15)
EXAMPLE = {"teeth": 25, "new_shift": 0.2025, "relief_angle": 5.781, "rake_angle": 5}


def edge_error_in_use(cut):
    """Of the cutter's own edge, over the part that cuts the measured flank."""
    tool, on = cut.tool, cut.wheel
    bases = on.base_diameter / 2 + tool.base_diameter / 2
    between = math.sqrt(cut.center_distance**2 - bases**2)
    used = np.hypot(between - cut.result.measured.middle.envelope.along, tool.base_diameter / 2)
    return max(
        np.ptp(np.interp(used, *flank)) for flank in tool.grinding.errors_at(cut.spec.regrind)
    )


def test_the_raked_edge_s_error_reaches_the_wheel():
    """Stated for the whole edge: 36 um as it is, 10 um with the corrected pressure angle."""
    for ground, stated in ((15, 0.036), (None, 0.010)):
        cut = trial(shaper(PINION, **EXAMPLE, ground_pressure_angle=ground))
        assert cut.profile_deviation == pytest.approx(edge_error_in_use(cut), rel=0.05)
        assert cut.profile_deviation == pytest.approx(stated, rel=0.2)


def test_without_rake_a_shaper_cutter_is_exact():
    cut = trial(
        shaper(wheel(module=3, teeth=30, helix_angle=20), rake_angle=0, sharpening="conical")
    )
    assert (
        max(cut.profile_deviation, abs(cut.thickness_deviation), cut.total_helix_deviation) < 2e-4
    )


def test_the_over_worn_cutter_of_the_example_trims_the_tips():
    tool = shaper(PINION, **EXAMPLE, worn_shift=-0.202, addendum_factor=1.397)
    new, worn = trial(tool), trial(tool, regrind=1)
    assert "tip-trimming" not in warnings(new)
    assert "tip-trimming" in warnings(worn)
    assert worn.profile_deviation > 2 * new.profile_deviation
    assert (new.passed, worn.passed) == (True, False)
    assert worn.class_reached > new.class_reached
    assert new.root_diameter == pytest.approx(249.51, abs=0.01)


def test_a_cutter_s_runout_becomes_the_wheel_s_pitch_error():
    cut = trial(shaper(wheel(module=3, teeth=60), teeth=30), runout=0.02)
    assert cut.cumulative_pitch_deviation == pytest.approx(
        0.02 / math.cos(math.radians(20)), rel=0.02
    )


def test_a_ring_is_cut_and_a_cutter_too_large_for_it_takes_its_tips():
    ring = wheel(module=2, teeth=60, internal=True, helix_angle=15)
    cut = trial(shaper(ring))
    assert cut.passed
    assert cut.root_diameter == pytest.approx(cut.tool.new_root_diameter, abs=2e-3)
    large = trial(catalog_shaper(module=2, teeth=56, helix_angle=15), ring)
    assert "tip-trimming" in warnings(large)
    assert not large.passed


def test_a_wrong_guide_gives_a_helix_slope():
    helical = wheel(module=3, teeth=30, helix_angle=15.1)
    cut = trial(catalog_shaper(module=3, teeth=30, helix_angle=-15), helical)
    length = 30 - 2 * 1.5
    cut_twist, wanted_twist = (2 * math.sin(math.radians(angle)) / 90 for angle in (15, 15.1))
    slope = (wanted_twist - cut_twist) * length * helical.base_diameter / 2
    assert abs(cut.helix_slope_deviation) == pytest.approx(slope, rel=1e-3)
    with pytest.raises(DesignError, match=r"^tool: .*needs one of -15\.1"):
        trial(catalog_shaper(module=3, teeth=30, helix_angle=15), helical)


@pytest.mark.parametrize("cutter_type", ["disc", "end mill"])
def test_form_cutters(cutter_type):
    spur, helical = (
        wheel(module=4, teeth=40, tip_relief=0.02),
        wheel(module=3, teeth=25, helix_angle=20),
    )
    assert trial(form_cutter(spur, cutter_type=cutter_type, rake_angle=8)).profile_deviation < 2e-4
    tool = form_cutter(helical, cutter_type=cutter_type)
    assert trial(tool).profile_deviation == pytest.approx(tool.profile_deviation, abs=2e-4)


def test_a_form_cutter_cuts_only_its_own_tooth_count_well():
    tool = form_cutter(wheel(module=4, teeth=35))
    other = wheel(module=4, teeth=40)
    member = form_cutter(other, set_size=8)
    assert trial(tool, other).profile_deviation == pytest.approx(member.profile_deviation, rel=0.02)
    assert member.profile_deviation > 0.05


@pytest.mark.parametrize("method", ["form", "form corrected", "generated", "true involute"])
def test_cutter_heads_leave_what_their_wheels_say(method):
    head = cutter_head(module=3, teeth=24, face_width=20, head_radius=200, method=method)
    cut = trial(head)
    assert cut.profile_deviation == pytest.approx(head.wheel.profile_deviation, abs=3e-4)
    if method == "form":
        assert cut.profile_deviation == pytest.approx(0.045, abs=1e-3)
    with pytest.raises(DesignError, match="Only a cutter head"):
        trial(catalog_hob(module=3), head.wheel)


def test_a_broach_opens_the_hole_tooth_by_tooth():
    tool = broach(spline="6x21x25")
    first, last = trial(tool, tooth=0), trial(tool)
    assert (first.minor_diameter, first.major_diameter) == pytest.approx(
        (tool.pilot_hole,) * 2, abs=1e-3
    )
    sizes = (tool.round_sizing_diameter, tool.sizing_diameter, tool.tooth_width)
    assert (last.minor_diameter, last.major_diameter, last.slot_width) == pytest.approx(
        sizes, abs=1e-3
    )
    assert last.passed
    assert [last.result.broaching.last_through(9, share) for share in (0, 0.5)] == [0, 9]
    minor, major, areas = last.result.broaching.progress.T
    assert major == pytest.approx(np.maximum.accumulate(tool.tooth_diameters), abs=1e-3)
    slots = 6 * tool.tooth_width * (major[-1] - minor[-1]) / 2
    assert areas.sum() == pytest.approx(
        math.pi / 4 * (minor[-1] ** 2 - tool.pilot_hole**2) + slots, rel=0.03
    )
    assert (
        trial(tool, regrind=1, tooth=3).major_diameter < trial(tool, tooth=3).major_diameter - 0.01
    )


def test_a_broach_on_another_bore():
    tool = broach(bore="keyway", bore_diameter=30)
    assert trial(tool, wheel(teeth=40, bore="keyway", bore_diameter=30)).passed
    narrow = trial(tool, wheel(teeth=40, bore="keyway", bore_diameter=30, keyway_width=7))
    assert warnings(narrow) == {"out-of-fit"}
    with pytest.raises(DesignError, match="another kind of bore"):
        trial(tool, wheel(teeth=40, bore="round", bore_diameter=30))


def test_every_view_of_every_machine_can_be_drawn():
    pre_finishing = hob(PINION, pre_finishing="din 3972 iv", protuberance=0.5)
    titles = set()
    for cut in (trial(pre_finishing), trial(broach(spline="6x21x25"), tooth=9)):
        for view in (view for view in VIEWS if view.when is None or view.when(cut)):
            sheet = view.make(cut)
            titles.add(view.title)
            if isinstance(sheet, Chart):
                assert all(axes.lines for axes in sheet.figure(320, 280).axes)
            else:
                assert sheet.rows if isinstance(sheet, Table) else sheet.paths
    assert len(titles) == len(VIEWS)


def hobbed_form_diameter(tool):
    """A worm touches its rack beside the axial plane, so its flank ends above the rack's."""
    worm, wanted = tool.thread.surface, tool.wheel
    outer = worm.flank_ends(tool.tip_radius, tool.root_radius)[0]
    of_worm, of_wheel = (
        math.sin(math.radians(one.transverse_pressure_angle)) for one in (worm, wanted)
    )
    along_action = math.sqrt(outer**2 - worm.base_radius**2) - tool.reference_diameter / 2 * of_worm
    depth = along_action * of_worm - wanted.profile_shift * wanted.module
    curvature = wanted.reference_diameter / 2 * of_wheel - depth / of_wheel
    return math.hypot(wanted.base_diameter, 2 * curvature)


@settings(max_examples=settings().max_examples // 2)
@example({"module": 16, "teeth": 79, "pressure_angle": 14.5}, 0)
@given(ORDINARY, st.sampled_from([0, 1]))
def test_automatic_tools_cut_within_the_class_reported(inputs, regrind):
    wanted = wheel(**inputs)
    size = Size(wanted.reference_diameter, wanted.module, wanted.face_width)
    for make in (hob, shaper, form_cutter):
        try:
            tool = make(wanted)
        except DesignError:
            continue
        cut = trial(tool, regrind=regrind)
        section = cut.result.measured.middle
        # Measured anew, from the points that the solid is built on.
        low, high = np.hypot(section.envelope.along[[0, -1]], wanted.base_diameter / 2)
        kept = (section.radii > low) & (section.radii < high)
        halves = math.pi / inputs["teeth"] - section.widths[:, kept]
        left = (halves - wanted.flank.half_angle(section.radii[kept])) * wanted.base_diameter / 2
        assert np.ptp(left, axis=1).max() <= cut.profile_deviation + wanted.tolerance / 5
        if cut.class_reached:
            assert np.ptp(left, axis=1).max() <= size.tolerances(cut.class_reached).total_profile
        if make is hob and not regrind:
            assert cut.profile_deviation < wanted.tolerance
            assert abs(cut.thickness_deviation) < wanted.tolerance
            assert cut.root_diameter == pytest.approx(wanted.root_diameter, abs=wanted.tolerance)
            form = wanted.form_diameter if wanted.root.undercut else hobbed_form_diameter(tool)
            within = wanted.module * (0.01 if wanted.root.undercut else 0.001)
            assert cut.form_diameter == pytest.approx(form, abs=within)


@pytest.mark.parametrize(
    ("module", "teeth", "helix_angle"),
    [(0.1, 10, -10.771), (0.1, 10, 10.138), (0.1, 10, 9.327), (0.3, 10, -25), (1, 6, 15)],
)
def test_a_hob_far_larger_than_its_undercut_helical_pinion_cuts_it_true(module, teeth, helix_angle):
    wanted = wheel(module=module, teeth=teeth, helix_angle=helix_angle, pressure_angle=14.5)
    cut = trial(hob(wanted))
    assert cut.passed
    assert cut.profile_deviation < wanted.tolerance
    assert cut.form_diameter == pytest.approx(wanted.form_diameter, abs=0.01 * module)


@pytest.mark.parametrize(("make", "teeth", "helix_angle"), [(form_cutter, 6, 15), (hob, 9, -45)])
def test_no_other_turn_of_a_spinning_edge_cuts_past_its_stroke(make, teeth, helix_angle):
    wanted = wheel(module=3, teeth=teeth, helix_angle=helix_angle, pressure_angle=14.5)
    cut = trial(make(wanted)).result
    machine, section = cut.machine, cut.measured.middle
    travels = np.linspace(-1.2, 1.2, 241)[:, None]
    radii, widths = section.radii[10::5], section.widths[:, 10::5]
    for position in machine.positions[:: len(machine.positions) // 12]:
        swept = reach(machine.place(machine.edge.points, position, travels)[0], radii)
        assert not ((swept - widths) * radii > 1e-3).any()
