import math
import shlex
from pathlib import Path

import pytest


def span(spanned, teeth=32, module=4, shift=0.3, angle=math.radians(20)):  # noqa: B008
    unwound = math.pi * (spanned - 0.5) + teeth * (math.tan(angle) - angle)
    return module * (math.cos(angle) * unwound + 2 * shift * math.sin(angle))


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
