"""Each limit of a shaper cutter, confirmed by rolling its edge just inside and just outside it."""

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from tests.support.shapers import (
    EXAMPLE_PAIR,
    cutter_for,
    member_of,
    stock_left,
    swept_half_angle,
    warnings_of,
    wheel_of,
)
from tests.support.strategies import rounded

# With no rake the edge is a true involute, so that only the limit itself shows.
EXACT = {"rake_angle": 0, "sharpening": "conical", "least_curvature": 0}
# In millimeters: what the sampling of the edge may leave.
NOISE = 3e-6
# Near the rolling circle it may leave this much. It can never cut too much.
COARSE = 1e-3
HELIX_ANGLES = [0, 25]


def astride(wheel, teeth, code, upper, step, **inputs):
    """The cutters a `step` of shift inside and outside a limit; only the second is warned of it."""
    limit = cutter_for(wheel, teeth=teeth, **EXACT, **inputs).life.usable.bound(code, upper)
    inside, outside = (
        cutter_for(wheel, teeth=teeth, new_shift=shift, worn_shift=shift, **EXACT, **inputs)
        for shift in limit + step * np.array([-1, 1]) * (1 if upper else -1)
    )
    assert (code in warnings_of(inside), code in warnings_of(outside)) == (False, True)
    return inside, outside


def projected_edge(cutter, count=1500):
    teeth = cutter.grinding.teeth_at(0)
    return teeth.projected(teeth.edge_points(count))


@pytest.mark.parametrize("helix_angle", HELIX_ANGLES)
def test_tip_land(helix_angle):
    wheel = wheel_of(module=4, teeth=30, helix_angle=helix_angle)
    lands = []
    for cutter in astride(wheel, 25, "thin-tip", True, 0.002):
        edge = projected_edge(cutter)
        lands.append(np.ptp(np.angle(edge[abs(edge) > abs(edge).max() - 1e-9])) * abs(edge).max())
    assert lands[0] > np.sqrt(0.2594 * 4 - 0.0375) > lands[1]


def test_tooth_strength():
    widths = []
    for cutter in astride(wheel_of(module=3, teeth=30), 9, "weak-tooth", False, 0.002):
        edge = projected_edge(cutter)
        root = abs(edge).min()
        widths.append(2 * root * abs(np.angle(edge[abs(edge) < root + 1e-9])).min())
    assert widths[0] > 3 > widths[1]


@pytest.mark.parametrize(
    ("role", "teeth", "pair"),
    [
        ("pinion", 25, EXAMPLE_PAIR),
        ("wheel", 24, {"module": 4, "pinion_teeth": 40, "wheel_teeth": 70, "helix_angle": 25}),
        ("wheel", 20, {"module": 4, "pinion_teeth": 40, "wheel_teeth": 90, "internal": True}),
    ],
)
def test_fillet_interference_with_the_rolled_mate(role, teeth, pair):
    wheel = member_of(role, **pair)
    mate, ring = wheel.mate, wheel.spec.internal
    flank = mate.teeth.flank
    tooth = flank.point(np.linspace(0, flank.roll(mate.teeth.tip_diameter / 2), 1500))
    radii = wheel.active_root_diameter / 2 - wheel.outward * wheel.module * np.linspace(0, 0.05, 60)
    needed = swept_half_angle(
        tooth, mate.teeth.spec.teeth, wheel.spec.teeth, mate.center_distance, radii, ring
    )
    overlaps = []
    for cutter in astride(wheel, teeth, "fillet-interference", True, 0.02):
        cut = swept_half_angle(
            projected_edge(cutter), teeth, wheel.spec.teeth, cutter.center_distance, radii, ring
        )
        overlaps.append(((needed - cut) * radii).max())
    assert overlaps[0] < NOISE < 5 * NOISE < overlaps[1]


def test_with_no_mate_a_fillet_in_a_racks_way_narrows_the_range_of_mates():
    sine, wheel = np.sin(np.radians(20)), wheel_of(module=3, teeth=40)
    lowest = np.hypot(60 * np.cos(np.radians(20)), 60 * sine - 3 / sine)
    limit = cutter_for(wheel, teeth=30, **EXACT).interference_shift
    inside, outside = (
        cutter_for(wheel, teeth=30, new_shift=shift, worn_shift=shift - 0.1, **EXACT)
        for shift in (limit - 0.02, limit + 0.02)
    )
    assert stock_left(inside, 0, lowest) < NOISE < 5 * NOISE < stock_left(outside, 0, lowest)
    assert inside.mate_range.endswith("∞")
    assert outside.most_mate_teeth > 200
    assert "fillet-interference" not in warnings_of(outside)


def test_the_largest_mate_that_is_named_is_the_last_to_clear_the_fillet():
    pins = {"teeth": 25, "new_shift": 0.2, "worn_shift": 0.1, **EXACT}
    rack = {"module": 8, "pressure_angle": 15, "dedendum_factor": 1.25}
    most = cutter_for(wheel_of(teeth=34, **rack), **pins).most_mate_teeth
    for mate, clears in ((most, True), (most + 1, False)):
        wheel = member_of("pinion", pinion_teeth=34, wheel_teeth=mate, **rack)
        assert ("fillet-interference" not in warnings_of(cutter_for(wheel, **pins))) == clears


@pytest.mark.parametrize("helix_angle", HELIX_ANGLES)
@pytest.mark.parametrize("internal", [False, True])
def test_tip_trimming(internal, helix_angle):
    wheel = wheel_of(module=4, teeth=70, internal=internal, helix_angle=helix_angle)
    inside, outside = astride(wheel, 18, "tip-trimming", False, 0.03)
    tip = wheel.tip_diameter / 2
    assert abs(stock_left(inside, 0, tip)) < NOISE
    assert stock_left(outside, 0, tip) < -2 * NOISE


@pytest.mark.parametrize("helix_angle", HELIX_ANGLES)
def test_undercut(helix_angle):
    wheel = wheel_of(module=4, teeth=16, helix_angle=helix_angle)
    radii = wheel.base_diameter / 2 + np.linspace(0, 0.05, 80)
    inside, outside = astride(wheel, 30, "undercut", False, 0.08)
    assert stock_left(inside, 0, radii).min() > -1e-9
    assert stock_left(outside, 0, radii).min() < -1e-6


@pytest.mark.parametrize("helix_angle", HELIX_ANGLES)
def test_trochoid_interference(helix_angle):
    ring = wheel_of(module=4, teeth=60, internal=True, helix_angle=helix_angle)
    inside, outside = astride(ring, 46, "trochoid-interference", True, 0.003)
    assert -NOISE < stock_left(inside, 0, ring.tip_diameter / 2) < COARSE
    assert stock_left(outside, 0, ring.tip_diameter / 2) < -0.001


def stock_after_infeed(cutter, regrind=0):
    """At the ring's tips, having rolled at every depth on the way in."""
    full, tip = float(cutter.mesh_at(regrind).center_distance), cutter.wheel.tip_diameter / 2
    first = max(tip - cutter.grinding.teeth_at(regrind).tip_radius, 0) + 1e-6
    return min(stock_left(cutter, regrind, tip, one, 12)[0] for one in np.linspace(first, full, 40))


@pytest.mark.parametrize("helix_angle", HELIX_ANGLES)
def test_trimming_during_infeed(helix_angle):
    ring = wheel_of(module=4, teeth=60, internal=True, helix_angle=helix_angle)
    inside, outside = astride(ring, 42, "infeed-trimming", True, 0.003)
    assert stock_after_infeed(inside) > -NOISE
    assert stock_after_infeed(outside) < -0.001
    assert -NOISE < stock_left(outside, 0, ring.tip_diameter / 2) < COARSE


def test_root_clearance_of_a_ring():
    ring = member_of("wheel", module=4, pinion_teeth=20, wheel_teeth=60, internal=True)
    wanted = ring.mate.center_distance + ring.mate.teeth.tip_diameter / 2 + 0.4
    inside, outside = astride(ring, 40, "low-clearance", False, 0.003)
    reached = [np.isfinite(stock_left(one, 0, wanted)[0]) for one in (inside, outside)]
    assert reached == [True, False]


SOUND = st.fixed_dictionaries(
    {
        "module": st.sampled_from([1, 2.5, 4, 8]),
        "teeth": st.integers(20, 140),
        "profile_shift": rounded(-0.1, 0.6),
        "helix_angle": st.just(0) | rounded(-35, 35),
        "pressure_angle": st.sampled_from([17.5, 20, 22.5]),
        "thickness_allowance": rounded(0, 0.1),
        "internal": st.booleans(),
    }
)


@given(SOUND)
def test_an_automatic_cutter_cuts_the_whole_active_flank_all_its_life(inputs):
    wheel = wheel_of(**{**inputs, "teeth": inputs["teeth"] + 20 * inputs["internal"]})
    cutter = cutter_for(wheel, rake_angle=0, sharpening="conical")
    assume(not warnings_of(cutter) and cutter.life.mesh.fillet_margin.min() >= 0)
    lowest = np.hypot(wheel.base_diameter / 2, cutter.active_curvature)
    radii = np.linspace(lowest, wheel.tip_diameter / 2, 9)
    for regrind, root in ((0, cutter.new_root_diameter), (1, cutter.worn_root_diameter)):
        stock = stock_left(cutter, regrind, radii)
        assert -NOISE < stock.min() <= stock.max() < COARSE * wheel.module
        past_root = root / 2 + wheel.outward * np.array([1e-4, -1e-4])
        assert np.isfinite(stock_left(cutter, regrind, past_root, count=6)).tolist() == [
            True,
            False,
        ]
    if inputs["internal"]:
        assert stock_after_infeed(cutter) > -1e-4
