import math
from collections import Counter
from fractions import Fraction
from itertools import permutations

import pytest
from hypothesis import given
from hypothesis import strategies as st

import GearToolsWB as gt
from tests.support import trials


def ratio_of(written):
    return math.prod(map(Fraction, written.split(" × ")))


@given(st.lists(st.integers(20, 100), min_size=4, max_size=8), st.floats(0.1, 6), st.integers(1, 2))
def test_the_best_train_is_that_of_trying_every_one(gears, ratio, pairs):
    trains = gt.change_gears(ratio, gears=gears, pairs=pairs)
    every = (
        math.prod(one[:pairs]) / math.prod(one[pairs:]) for one in permutations(gears, 2 * pairs)
    )
    assert abs(trains[0].error) == pytest.approx(
        min(abs(one / ratio - 1) for one in every), abs=1e-12
    )
    for train in trains:
        assert not Counter(train.drivers + train.driven) - Counter(gears)
        assert train.ratio == pytest.approx(ratio * (1 + train.error))
        if pairs == 2:
            (first, third), (second, fourth) = train.drivers, train.driven
            assert train.fits == (first + second >= third + 15 and third + fourth >= second + 15)


def test_three_pairs_come_nearer_than_two():
    two, three = (gt.change_gears(math.pi / 7, range(20, 80), pairs)[0] for pairs in (2, 3))
    assert abs(three.error) < abs(two.error) < 1e-5


@pytest.mark.parametrize(
    "keywords",
    [{"ratio": 0}, {"ratio": math.nan}, {"gears": [20, 30]}, {"gears": "20 x"}, {"gears": 5},
     {"gears": [20.5, 30, 40, 50]}, {"gears": range(20, 10**9)}, {"pairs": 4}],
    ids=str,
)  # fmt: skip
def test_bad_input_is_named(keywords):
    with pytest.raises(gt.DesignError, match=f"^{next(iter(keywords))}: "):
        gt.change_gears(**{"ratio": 1.5, **keywords})


def test_57_teeth_take_40_holes_of_57_or_the_differential():
    plain = gt.indexing(57, head="Cincinnati")[0]
    assert (plain.turns, plain.holes, plain.circle, plain.plate, plain.gears) == (
        0,
        40,
        57,
        "back",
        (),
    )
    assert gt.indexing(57)[0].gears
    milled = trials.trial(trials.form_cutter(trials.wheel(teeth=57)))
    assert (milled.dividing_head, milled.crank_setting) == ("cincinnati", "0 + 40/57")
    with pytest.raises(gt.DesignError, match="circle of 61 holes"):
        gt.indexing(61, head="cincinnati")


def test_every_count_of_the_makers_table_comes_round_exactly():
    for divisions in range(2, 383):
        for one in gt.indexing(divisions):
            gears = Fraction(math.prod(one.gears[::2]), math.prod(one.gears[1::2])) * bool(
                one.gears
            )
            # In one turn of the spindle the worm turns 40 times: by the crank, and with the plate.
            cranked = divisions * (one.turns + Fraction(one.holes, one.circle))
            assert cranked + (gears if one.plate_with_crank else -gears) == 40


def test_a_helix_is_milled_with_lead_gears():
    wheel = trials.wheel(teeth=30, helix_angle=20)
    milled = trials.trial(trials.form_cutter(wheel))
    lead = 254 / ratio_of(milled.lead_gears)
    error = math.pi * wheel.reference_diameter * wheel.face_width * abs(1 / lead - 1 / wheel.lead)
    assert milled.gearing_error == pytest.approx(error)
    assert "rough-gears" in [one.code for one in milled.findings]
    assert (
        trials.trial(milled.tool, change_gears=" ".join(map(str, range(24, 64)))).gearing_error
        < 1e-3
    )


@pytest.mark.parametrize(
    ("teeth", "helix_angle", "hand", "machine"),
    [
        (40, 0, "right", {}), (40, 20, "right", {}), (40, -20, "right", {}), (40, -15, "left", {}),
        (101, 0, "right", {}), (127, 15, "right", {}), (113, 10, "left", {"feed_constant": 2}),
        (40, 20, "right", {"differential_constant": 0, "index_constant": 15}),
    ],
    ids=str,
)  # fmt: skip
def test_a_machine_so_geared_cuts_that_count_and_that_helix(teeth, helix_angle, hand, machine):
    wheel = trials.wheel(teeth=teeth, helix_angle=helix_angle)
    trial = trials.trial(trials.hob(wheel, hand=hand), **machine)
    feed, indexed = (
        trial.locked_feed or trial.feed,
        trial.index_constant / ratio_of(trial.index_gears),
    )
    differential = 0
    if trial.differential_gears:
        sense = 1 if trial.differential_sense == "speeds the table up" else -1
        differential = (
            sense * ratio_of(trial.differential_gears) / (math.pi * trial.differential_constant)
        )
    # In one turn of the table the hob passes so many teeth; the differential adds to the table's.
    passed = indexed - differential * feed
    twist = 2 * math.pi * (1 - passed / teeth) / feed * (1 if hand == "right" else -1)
    error = abs(twist - wheel.twist) * wheel.reference_diameter / 2 * wheel.face_width
    assert error == pytest.approx(trial.gearing_error or 0, rel=0.02, abs=1e-6)
    assert error < (0.01 if trial.differential_gears else 0.02)
    assert (trial.locked_feed is None) == (teeth == 40 and not machine)


def test_the_differential_follows_the_handbooks_formula():
    trial = trials.trial(trials.hob(trials.wheel(module=3, teeth=40, helix_angle=15)))
    assert ratio_of(trial.index_gears) == Fraction(24, 40)
    wanted = 7.95775 * math.sin(math.radians(15)) / 3
    assert float(ratio_of(trial.differential_gears)) == pytest.approx(wanted, rel=5e-5)


def test_a_set_that_cannot_index_the_wheel_says_so():
    trial = trials.trial(trials.hob(trials.wheel(teeth=41)), change_gears="20 30 40 50")
    assert (trial.index_gears, trials.warnings(trial)) == (None, {"no-gears"})
