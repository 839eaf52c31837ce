import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from GearToolsWB.core.geometry.degrees import inverse_involute, involute, involute_angles
from GearToolsWB.core.geometry.envelope import harmonics_of, touching_angles
from GearToolsWB.core.geometry.solvers import converge, last_true, solve, solve_each
from GearToolsWB.core.model.findings import NoConvergence


def test_an_iteration_that_settles_gives_its_fixed_point():
    assert converge(math.cos, 0.0, 1e-12) == pytest.approx(0.7390851332, abs=1e-10)


@pytest.mark.parametrize("start", [0.5, np.array([0.0, 0.5])])
def test_one_that_swings_says_what_is_left(start):
    with pytest.raises(NoConvergence) as raised:
        converge(lambda value: -value, start, 1e-9)
    assert raised.value.args == (1.0,)


def test_a_nan_is_no_solution():
    with pytest.raises(NoConvergence):
        converge(lambda values: values * [1, np.nan], np.ones(2), 1e-9)


def test_a_range_without_a_zero_is_refused():
    with pytest.raises(NoConvergence):
        solve(lambda value: value**2 + 1, -1, 1)


def test_each_zero_is_found_or_else_the_nearer_end():
    found = solve_each(lambda values: values**3 - [8, 0.001, 1000], 0.0, 5.0, 1e-12)
    assert found == pytest.approx([2, 0.1, 5])


def test_halving_ends_on_the_good_side():
    assert 0 <= math.pi - last_true(lambda value: value <= math.pi, 0, 8, halvings=10) <= 8 / 1024


@given(st.floats(0.5, 89))
def test_the_involute_function_is_inverted(angle):
    assert inverse_involute(involute(angle)) == pytest.approx(angle, abs=1e-9)
    assert np.degrees(involute_angles(np.array([involute(angle)]))) == pytest.approx([angle])


def test_a_point_touches_where_its_slip_rises_through_zero_or_else_is_least():
    offsets = np.array([0.0, 0.6, -0.9, 1.5])

    def slip(angle):
        return np.sin(angle - 0.2) + 0.1 * np.cos(2 * angle) + offsets

    angles = touching_angles(harmonics_of(slip))
    assert angles[3] == pytest.approx(0.2 - np.pi / 2)
    assert abs(slip(angles)[:3]).max() < 1e-4
    assert (slip(angles + 0.01)[:3] > 0).all()
