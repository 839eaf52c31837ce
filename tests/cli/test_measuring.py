import math
import shlex
from pathlib import Path

import pytest


def span(spanned, teeth=32, module=4, shift=0.3, angle=math.radians(20)):  # noqa: B008
    length = math.pi * (spanned - 0.5) + teeth * (math.tan(angle) - angle)
    return module * (math.cos(angle) * length + 2 * shift * math.sin(angle))


@pytest.mark.parametrize(("unit", "scale"), [("mm", 1), ("inches", 25.4)])
def test_identify_finds_the_gear_behind_its_spans(geartools, unit, scale):
    spans = f"--span 4={span(4) / scale:.4f} --span 5:{span(5) / scale:.4f}"
    line = f"identify --teeth 32 {spans} --tip-diameter {138.4 / scale:.4f} --unit {unit}"
    best = geartools(f"{line} --json").data["candidates"][0]
    assert (best["module"], best["pressure_angle"]) == (4, 20)
    assert best["profile_shift"] == pytest.approx(0.3, abs=0.02)
    advice = next(row for row in geartools(line).out.splitlines() if "geartools wheel" in row)
    wheel = geartools("", *shlex.split(advice)[1:], "--json").data
    assert wheel["tip_diameter"] == pytest.approx(138.4, abs=0.1)


def test_identify_refuses_mistakes_and_counts_doubt_as_a_warning(geartools):
    assert "--teeth: " in geartools("identify --span 4=43.6").err
    assert "--span: " in geartools("identify --teeth 32 --span 43.6").err
    assert geartools("identify --teeth 32 --span 4=43.6 --strict").code == 1


def test_pitch_reads_a_file_as_it_was_saved(geartools):
    Path("a.csv").write_bytes(
        "Зуб;Відлік\r\n1;1,5\r\n2;3,5\r\n3;-2,5\r\n4;1,5\r\n".encode("cp1251")
    )
    errors = geartools("pitch a.csv --json").data
    assert (errors["single"], errors["cumulative"]) == (3.5, 3.5)
    assert errors["cumulative_deviations"] == [0.5, 3, -0.5, 0]
    assert "Single pitch deviation 3.5000" in " ".join(geartools("pitch a.csv").out.split())


def test_pitch_names_a_bad_row_and_a_missing_file(geartools):
    Path("a.csv").write_text("1,2\n2,3\n3,oops\n4,1\n")
    assert (geartools("pitch a.csv").code, geartools("pitch b.csv").code) == (2, 2)
    assert "Row 3" in geartools("pitch a.csv").err
    assert "b.csv could not be read" in geartools("pitch b.csv").err


@pytest.mark.parametrize("first", ["0 (ref)", "0 ref", "0(datum)", '"0 [zero]"'])
@pytest.mark.parametrize("header", ["", "Reading\n"])
def test_a_first_reading_with_a_remark_counts(geartools, header, first):
    Path("a.csv").write_text(f"{header}{first}\n8\n12\n8\n")
    errors = geartools("pitch a.csv --json").data
    assert (errors["pitches"], errors["cumulative"]) == (4, 7)


@pytest.mark.parametrize("first", ["ref", "Ref = 0", "0 - start here"])
def test_a_heading_that_might_be_a_reading_is_named(geartools, first):
    Path("a.csv").write_text(f"{first}\n8\n12\n8\n")
    assert "Row 1" in geartools("pitch a.csv").err


@pytest.mark.parametrize(
    ("rows", "row"), [('0\n8\n""\n12\n8', 4), ('""\n0\n8\n12\n8', 2), ("about 3\n0\n8\n12\n8", 2)]
)
def test_a_cell_without_its_reading_is_refused_unless_the_count_is_given(geartools, rows, row):
    Path("a.csv").write_text(f"Reading\n{rows}\n\n")
    refused = geartools("pitch a.csv")
    assert (refused.code, f"Row {row} holds no reading" in refused.err) == (2, True)
    assert geartools("pitch a.csv --teeth 5").code == 2
    assert geartools("pitch a.csv --teeth 4 --json").data["cumulative"] == 7


def test_an_empty_row_among_bare_readings_is_named(geartools):
    Path("a.csv").write_text("Reading\n0\n8\n\n12\n8\n")
    run = geartools("pitch a.csv --json")
    assert (run.data["cumulative"], "Row 4 is empty" in run.err) == (7, True)
    assert geartools("pitch a.csv --teeth 5").code == 2


def test_double_spacing_is_no_gap(geartools):
    Path("a.csv").write_text("# checked on 3 May\n0\n\n8\n\n12\n\n8\n")
    run = geartools("pitch a.csv --json")
    assert (run.data["cumulative"], run.err) == (7, "")
