import contextlib
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import GearToolsWB as gt
from GearToolsWB.core.measuring.readings import read_readings, typed_numbers

WORKED = [0, 1, -3, 1, 7, 3, 0, -4, -6, -8, -11, -5, 0, 2, 6, 2, 0, -3]


def test_the_worked_example():
    errors = gt.pitch_errors(WORKED)
    assert (errors.single, errors.cumulative, errors.adjacent) == (10, 29, 6)
    assert errors.cumulative_deviations[:7] == (1, 3, 1, 3, 11, 15, 16)


def test_an_eccentric_wheel_has_twice_its_eccentricity_whatever_the_zero():
    positions = 0.02 * np.sin(np.linspace(0, 2 * np.pi, 41))
    assert gt.pitch_errors(np.diff(positions) + 12.566).cumulative == pytest.approx(0.04)


@pytest.mark.parametrize(
    ("readings", "message"),
    [([1, "2", 3], "Row 2"), ([1, 2, math.nan], "Row 3"), ([], "0 readings"), ("123", "a list")],
)
def test_bad_readings_are_named(readings, message):
    with pytest.raises(gt.DesignError, match=f"readings: .*{message}"):
        gt.pitch_errors(readings)


@pytest.mark.parametrize(
    "source",
    [
        "0.5\n-1\n2.25\n0",
        "0,5\r\n−1\r\n+2,25\r\n0\r\n",
        "0.5 -1 2.25 0",
        "0,5; -1; 2,25; 0",
        "tooth,reading\n1,0.5\n2,-1\n3,2.25\n4,0",
        "Wheel 7, z = 4\n2024-05-01\n\nTooth;µm;Remark\n1;0,5\n2;-1;nick\n3;2,25\n4;0",
        "\tNo\tum\n\tZ1\t0.5\n\tZ2\t-1\n\tZ3\t2.25\n\tZ4\t0",
        "um;remark\n0.5;checked\n-1;checked\n2.25;nick\n0;checked",
        "tooth;reading\n-;um\n1;0.5\n2;-1\n3;2.25\n4;0",
        "4;0\n3;2.25\n2;-1\n1;0.5",
        "№ зуба;мкм\n1;0,5\n2;-1\n3;2,25\n4;0".encode("cp1251"),
        "1\t0.5\n2\t-1\n3\t2.25\n4\t0".encode("utf-16"),
    ],
)
def test_readings_as_people_save_them(source):
    assert read_readings(source, "file").values == (0.5, -1, 2.25, 0)


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("pitch\n1\n\nx\n3", "Row 4: 'x' is not a number"),
        ("1O\n2\n3", "Row 1: '1O' is not a number"),
        ("nan\n2\n3", "Row 1: 'nan' is not a number"),
        ("1;5 um\n2;6 um\n3;7 um", "Row 1: '5 um' is not a number"),
        ("1;5\n2;\n3;7", "Row 2: .* missing"),
        ("1;5\n2;6\n4;7", "Row 3: Tooth 3 is missing"),
        ("1;5\n2;6\n2;7", "Row 3: Tooth 2 is listed twice"),
        ("1;5;1\n2;6;2", "Row 1: There are too many numbers"),
        ("1;5\n2;6\nSum;11", "Row 3: 'Sum' is not a tooth number"),
        ("tooth;um\n1;\n2;\n3;\n4;\n5;\n6;", "Row 2: These are tooth numbers"),
        ("pitch\nabout 12.566\n12.567", "Row 2: 'about 12.566' is not a number"),
        pytest.param("1" * 40_000 + "x", "Row 1: .* is not a number", id="digits"),
        pytest.param("1 " * 40_000, "Row 1: A row may have", id="wide"),
        ("1\n1e300", "Row 2: .* too large"),
        pytest.param("1\n" * 10_001, "Row 10001: At most", id="long"),
    ],
)
def test_a_faulty_row_is_named(source, message):
    with pytest.raises(gt.DesignError, match=f"file: {message}"):
        read_readings(source, "file")


def test_tooth_numbers_may_follow_their_readings():
    rows = "\n".join(f"{reading};{tooth}" for tooth, reading in enumerate(WORKED, 1))
    assert read_readings(rows, "file").values == tuple(WORKED)


def test_typed_lines():
    for text in ("23.4 23.5", "23,4 23,5", "23,4; 23,5;", "23.4,23.5", "23,4, 23,5"):
        assert typed_numbers(text, "spans") == [23.4, 23.5]
    for text, fault in (("23,4,23,5", "number"), ("23,4 23.5", "one decimal"), ("23.4 x", "'x'")):
        with pytest.raises(gt.DesignError, match=f"spans: .*{fault}"):
            typed_numbers(text, "spans")


@given(st.binary(max_size=60) | st.text('012,.;"\n\t -eZ', max_size=40))
def test_anything_gives_finite_readings_or_a_message(source):
    with contextlib.suppress(gt.DesignError):
        assert math.isfinite(gt.pitch_errors(read_readings(source, "file").values).cumulative)
