import math
from collections import Counter
from itertools import product

import numpy as np
import pytest
from hypothesis import given

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.parts.bores.holes import standard_splines
from GearToolsWB.core.standards.iso286 import hole_limits
from GearToolsWB.core.tools.broach.spec import VARIANTS, BroachSpec
from tests.support import trials
from tests.support.broaches import (
    EXAMPLE,
    HOLE_OF_THE_EXAMPLE,
    ORDINARY_HOLES,
    WILD,
    chords_of,
    design,
    reach,
    warnings_of,
)


@pytest.mark.parametrize(
    ("size", "fit", "lower", "upper"),
    [(25, "H7", 0, 21), (21, "H11", 0, 130), (8, "F8", 13, 35), (8, "D9", 40, 76),
     (8, "JS9", -18, 18), (8, "P9", -51, -15), (8, "N9", -36, 0), (40, "K7", -18, 7),
     (40, "M7", -25, 0), (40, "N7", -33, -8), (40, "P7", -42, -17)],
)  # fmt: skip
def test_fits_are_those_of_iso_286(size, fit, lower, upper):
    limits = hole_limits(size, fit)
    assert (limits.lower * 1000, limits.upper * 1000) == pytest.approx((lower, upper))


def test_the_example_has_its_teeth_and_lengths():
    broach = design(**EXAMPLE)
    counts = Counter((row.section, row.role) for row in broach.tooth_table)
    roles = ("roughing", "transition", "finishing", "sizing")
    assert counts["chamfer", "roughing"] == 4
    assert [counts["round", role] for role in roles] == [12, 6, 6, 3]
    assert [counts["spline", role] for role in roles] == [14, 6, 6, 6]
    assert (broach.cutting_length, broach.total_length) == (675, 1035)
    assert broach.chamfer_diameter == pytest.approx(21.829, abs=5e-4)
    assert broach.tooth_diameters[10:12] == (20.64, 20.62)
    assert broach.scallop_count == 6


@pytest.mark.parametrize(
    ("changes", "length"),
    [({"chamfer_pitch": 16, "spline_pitch": 13, "spline_finishing_pitch": 11}, 877),
     ({"chamfer_group_size": 2}, 867)],
)  # fmt: skip
def test_the_other_variants_of_the_example_have_their_lengths(changes, length):
    pins = {**EXAMPLE, "chamfer_rise": 0.11, "round_rise": 0.11, **changes}
    assert design(**pins).cutting_length == length


def test_each_flaw_of_the_example_gets_a_warning():
    broach = design(**EXAMPLE)
    found = {(finding.code, finding.parameter): finding for finding in warnings_of(broach)}
    assert 20_000 < found["overload", "gullet_depth"].limit < 22_500
    assert found["overload", "round_group_size"].limit == pytest.approx(39_810, rel=1e-3)
    # 47 kN with the example's 258 N/mm; our table has 266.
    assert "48.4 kN with 6 of them" in str(found["overload", "spline_rise"])
    assert ("whole-circumference", "section_order") in found
    assert found["gullet-overfilled", "round_rise"].value == pytest.approx(1.5, abs=0.02)
    assert found["shank-clearance", "shank_diameter"].limit == 17.5


def test_the_hole_of_the_example_gets_a_sound_design():
    assert warnings_of(design(**HOLE_OF_THE_EXAMPLE)) == []
    roomier = design(spline="6x21x25", hole_length=60)
    assert (warnings_of(roomier), roomier.passes) == ([], 1)


@pytest.mark.parametrize("size", standard_splines(), ids=lambda size: size.size)
def test_every_standard_spline_gets_a_design_without_warnings(size):
    assert warnings_of(design(spline=size.size)) == []


@given(ORDINARY_HOLES)
def test_ordinary_holes_get_a_design_without_warnings(hole):
    assert warnings_of(design(**hole)) == []


def test_no_pinned_choice_is_sound_and_shorter_than_the_search():
    hole = {"bore_diameter": 24, "hole_length": 45, "pilot_hole": 22}
    choices = product((0.02, 0.05, 0.08, 0.1, 0.13, 0.16), (7, 9, 10, 12, 14), (2, 3))
    pinned = [design(**hole, rise=s, pitch=t, group_size=z, passes=1) for s, t, z in choices]
    sound = [each.total_length for each in pinned if not warnings_of(each)]
    assert 5 < len(sound) < len(pinned)
    assert design(**hole).total_length <= min(sound)


def test_the_variants_shed_force_each_in_its_own_way():
    hole = {"spline": "6x21x25", "hole_length": 40, "pilot_hole": 20}
    best, *others = (design(**hole, variant=variant) for variant in VARIANTS)
    assert all(other.plan.rank >= best.plan.rank for other in others)
    rise, pitch, groups = (other.accepted("round") for other in others)
    assert rise["rise"] < min(pitch["rise"], groups["rise"])
    assert pitch["pitch"] > max(rise["pitch"], groups["pitch"])
    assert groups["group_size"] > max(rise["group_size"], pitch["group_size"])


def test_the_force_is_that_of_the_metal_under_the_teeth():
    """Each tooth's chip is what its edge takes from the hole that the teeth ahead have left."""
    broach = design(spline="6x28x34", hole_length=42, pitch=12, rise=0.1, hardness=190, passes=1)
    angles = (np.arange(500) + 0.5) * math.pi / 250
    hole, forces = np.full(angles.shape, broach.pilot_hole / 2), []
    table = [0, 0.01, 0.02, 0.04, 0.06, 0.08, 0.1, 0.12], [0, 65, 95, 143, 177, 213, 247, 285]
    for outline in broach.edge_outlines():
        edge = np.maximum(reach(chords_of(outline.points()), angles), hole)
        forces.append((np.interp(edge - hole, *table) * edge).sum() * math.pi / 250)
        hole = edge
    places = np.array([row.position for row in broach.tooth_table])
    in_hole = (places >= places[:, None]) & (places < places[:, None] + 42)
    assert broach.max_force == pytest.approx((in_hole @ forces).max(), rel=0.03)


def test_each_force_factor_scales_the_force():
    names = ("material_factor", "coolant_factor", "chip_factor", "quality_factor")
    forces = [design(**EXAMPLE, **{name: 1.2}).max_force for name in names]
    assert forces == pytest.approx([1.2 * design(**EXAMPLE).max_force] * 4)


def test_finishing_pitches_are_uneven():
    rows = design(**EXAMPLE).tooth_table[-12:-1]
    assert {row.pitch for row in rows} == {8.5, 9, 9.5}


def test_a_short_stroke_splits_the_work():
    broach = design(spline="8x42x48", machine_stroke=800)
    assert broach.passes > 1
    assert broach.total_length <= 800
    assert warnings_of(broach) == []
    forced = design(spline="8x42x48", machine_stroke=800, passes=1)
    assert [finding.code for finding in warnings_of(forced)] == ["too-long"]


def test_a_listed_machine_sets_force_and_stroke():
    broach = design(spline="8x42x48", machine="model 7b55")
    assert broach.max_force <= 90_000
    assert broach.total_length <= 1250


def test_a_slender_push_broach_buckles():
    broach = design(
        bore_diameter=12, hole_length=30, pilot_hole=10.5, action="push", passes=1, rise=0.05
    )
    free = 0.7 * (broach.total_length - broach.inputs["front_length"])
    euler = math.pi**3 * 210_000 * broach.weakest_diameter**4 / 64 / free**2
    assert broach.buckling_limit == pytest.approx(euler / 3)
    assert "buckling" in [finding.code for finding in warnings_of(broach)]


def test_bushing_bar_and_shims_add_up_to_the_keyway():
    broach = design(bore="keyway", bore_diameter=30, passes=3)
    last = broach.edge_outlines()[-1].points()
    assert 33.3 < broach.bushing_floor + broach.shims[-1] + np.ptp(last.real) <= 33.5
    assert broach.shims == pytest.approx(np.arange(3) * broach.shims[1])
    assert 7.982 <= np.ptp(last.imag) <= 8.018 < broach.bushing_slot_width


@pytest.mark.parametrize(
    ("inputs", "parameter", "words"),
    [
        ({"spline": "6x21x25", "pilot_hole": 22}, "pilot_hole", "to 21.00 mm"),
        ({"bore_diameter": 30, "pilot_hole": 31}, "pilot_hole", "smaller than the finished"),
        ({"hole_length": 5}, "hole_length", "at least 8 mm"),
        ({"machine_force": 2000}, "machine_force", "machine"),
        ({"spline": "8x42x47"}, "spline", "8x42x48"),
        ({"minor_fit": "Z3"}, "minor_fit", "like H7"),
        ({"gullet_depth": 8, "pitch": 8}, "pitch", "longer pitch"),
        ({"bore_diameter": 400}, "bore_diameter", "300 mm"),
    ],
)
def test_bad_input_says_what_to_change(inputs, parameter, words):
    with pytest.raises(DesignError, match=words) as refusal:
        design(**inputs)
    assert refusal.value.parameter == parameter


@given(WILD)
def test_any_input_gives_finite_figures_or_is_refused_by_name(inputs):
    try:
        broach = design(**inputs)
    except DesignError as error:
        refused = error.parameter
    else:
        assert all(np.isfinite(value).all() for value in broach.outputs.values() if value)
        overloaded = {"overload", "buckling"} & {finding.code for finding in warnings_of(broach)}
        assert bool(overloaded) == (broach.max_force > broach.allowed_force)
        return
    assert refused in BroachSpec().values()


@pytest.mark.parametrize(("diameter", "hole_length"), [(11, 20), (12, 10), (12, 20), (12, 25)])
def test_a_pushed_keyway_of_4_mm_takes_two_passes_at_most(diameter, hole_length):
    broach = trials.broach(
        bore="keyway", bore_diameter=diameter, hole_length=hole_length, action="push"
    )
    assert (broach.keyway_width, trials.warnings(broach)) == (4, set())
    assert broach.passes <= 2
    assert trials.trial(broach).passed


@pytest.mark.parametrize("spline", ["8x42x48", "6x21x25", "10x72x82"])
def test_roughing_teeth_are_never_toleranced_tighter_than_sizing_teeth(spline):
    broach = trials.broach(spline=spline, hole_length=60)
    assert broach.roughing_tolerance >= broach.finishing_tolerance
