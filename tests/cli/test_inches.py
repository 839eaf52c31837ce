import csv
import re
from pathlib import Path

import numpy as np
import pytest

WHEEL = "wheel --diametral-pitch 10 --teeth 40"


@pytest.mark.parametrize(
    ("units", "typed"),
    [("inch", "1.25"), ("inch", "1 1/4"), ("inch", "31.75mm"), ("mm", '1 1/4"'), ("mm", "1,25in")],
)
def test_a_length_is_in_its_own_unit_or_else_in_the_chosen_one(geartools, units, typed):
    run = geartools(f"{WHEEL} --units {units} --json --face-width", typed)
    assert run.data["face_width"] == pytest.approx(31.75)


def test_a_module_stays_in_millimeters(geartools):
    run = geartools("wheel --units inch --module 2.54 --teeth 40")
    assert re.search(r"Normal module +mn +2.54 +mm", run.out)
    assert re.search(r"Reference diameter +d +4.0000 +in", run.out)


@pytest.mark.parametrize("command", ["hob", "shaper", "form-cutter", "trial-cut", "rack-cut"])
def test_nothing_metric_is_left_but_modules(geartools, command):
    run = geartools(f"{command} --units inch --diametral-pitch 10 --teeth 12 --csv out.csv")
    rows = csv.reader(Path("out.csv").read_text("utf-8-sig").splitlines())
    # The last cell of a long row is its formula, whose constants may be metric.
    lines = [*run.out.splitlines(), *(" ".join(row[:7]) for row in rows)]
    assert [one for one in lines if re.search(r"\b(mm|µm)\b", one) and "odule" not in one] == []


def test_a_limit_that_a_refusal_names_can_be_typed_in(geartools):
    refusal = geartools(f"{WHEEL} --units inch --face-width 900").err
    low, high = re.search(r"from ([\d.]+) to ([\d.]+) in, not 900 in", refusal).groups()
    assert [geartools(f"{WHEEL} --units inch --face-width {one}").code for one in (low, high)] == [
        0,
        0,
    ]


def test_a_profile_is_in_the_chosen_unit(geartools):
    for units, tip in (("mm", 53.34), ("inch", 2.1)):
        geartools(f"{WHEEL} --units {units} --force --profile out.txt")
        assert np.hypot(*np.loadtxt("out.txt").T[:2]).max() == pytest.approx(tip, rel=1e-5)
    geartools(f"{WHEEL} --units inch --profile out.dxf")
    codes = Path("out.dxf").read_text().split()
    assert codes[codes.index("$INSUNITS") + 2] == "1"
    assert max(float(x) for code, x in zip(codes[::2], codes[1::2]) if code == "10") < 2.11


@pytest.mark.parametrize(
    ("table", "units"),
    [
        ("diametral_pitch,teeth,face_width\n10,40,1.25", "inch"),
        ("diametral_pitch,teeth,face_width (in)\n10,40,1.25", "mm"),
        ("diametral_pitch,teeth,face_width\n,,in\n10,40,1.25", "mm"),
        ("diametral_pitch,teeth,face_width (mm)\n10,40,31.75", "inch"),
    ],
)
def test_a_batchs_column_may_state_its_unit(geartools, table, units):
    Path("in.csv").write_text(table)
    assert geartools(f"batch in.csv --out out --tools none --units {units}").code == 0
    assert '"face_width": 31.75' in next(Path("out").glob("*/design.json")).read_text()


@pytest.mark.parametrize("command", ["hob", "form-cutter"])
def test_an_inch_wheels_cutter_has_an_inch_arbor_and_key(geartools, command):
    for pitch in (4, 10, 24):
        inputs = geartools(f"{command} --diametral-pitch {pitch} --teeth 40 --json").data
        eighths, thirty_seconds = inputs["bore_diameter"] / 3.175, inputs["keyway_width"] / 0.79375
        assert (eighths, thirty_seconds) == pytest.approx((round(eighths), round(thirty_seconds)))
