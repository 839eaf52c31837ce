import math
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from GearToolsWB.cli.chains import offered_kinds


def test_json_has_the_outputs_under_their_keywords(geartools):
    run = geartools("wheel --module 4 --teeth 32 --profile-shift -0,25 --json")
    assert (run.code, run.err) == (0, "")
    assert run.data["reference_diameter"] == 128
    assert run.data["tip_diameter"] == 128 + 2 * 4 * 0.75
    assert run.data["base_diameter"] == pytest.approx(128 * math.cos(math.radians(20)))
    assert run.data["pinned"] == []


def test_a_tool_takes_the_wheels_flags_and_prefixes_its_own(geartools):
    hob = geartools(
        "hob --module 4 --teeth 32 --tip-diameter 135 --tool-tip-diameter 145 --starts 3 --json"
    ).data
    assert (hob["tip_diameter"], hob["wheel"]["tip_diameter"]) == (145, 135)
    assert math.sin(math.radians(hob["lead_angle"])) == pytest.approx(
        12 / hob["reference_diameter"]
    )
    assert geartools("hob --tool-gashes 11 --json").data["gashes"] == 11


def test_a_broach_takes_a_wheel_or_only_a_hole(geartools):
    alone = geartools("broach --spline 8x42x48 --hole-length 40 --json").data
    fitted = geartools("broach --spline 8x42x48 --module 4 --teeth 32 --json").data
    assert ("wheel" in alone, fitted["wheel"]["teeth"]) == (False, 32)
    assert alone["tooth_diameters"] == fitted["tooth_diameters"]


def test_a_flag_chooses_the_tool_of_a_trial_cut(geartools):
    cut = geartools("trial-cut --tool shaper --teeth 40 --tool-teeth 38 --json").data
    assert (cut["tool"]["teeth"], cut["tool"]["wheel"]["teeth"]) == (38, 40)


def test_a_pair_brings_its_wheels(geartools):
    pair = geartools("pair --module 3 --pinion-teeth 20 --wheel-teeth 41 --json").data
    assert pair["center_distance"] == 91.5
    assert [pair[role]["root_diameter"] for role in ("pinion", "wheel")] == [52.5, 115.5]


@pytest.mark.parametrize("command", ["arched-pair", "bevel-pair"])
def test_other_pairs_bring_their_wheels_too(geartools, command):
    pair = geartools(f"{command} --module 3 --pinion-teeth 20 --wheel-teeth 41 --json").data
    assert [pair[role]["reference_diameter"] for role in ("pinion", "wheel")] == [60, 123]


@pytest.mark.parametrize("command", offered_kinds())
def test_every_kind_has_a_flag_for_each_input(geartools, command):
    run = geartools(f"{command} --help")
    assert run.code == 0
    for keyword in offered_kinds()[command].parameters:
        assert re.search(rf"--([a-z-]+-)?{keyword.replace('_', '-')} ", run.out)


def test_the_plain_table_gives_name_symbol_value_unit_and_origin(geartools):
    lines = [
        " ".join(line.split()) for line in geartools("wheel --module 4 --teeth 9").out.split("\n")
    ]
    assert "Reference diameter d 36.000 mm" in lines
    assert "Face width b 40 mm automatic" in lines
    assert any(line.startswith("warning: undercut: ") for line in lines)


@pytest.mark.parametrize(
    ("flags", "internal"),
    [
        ("--internal", True),
        ("--internal yes", True),
        ("--internal=0", False),
        ("--no-internal", False),
    ],
)
def test_switches(geartools, flags, internal):
    assert geartools(f"wheel --teeth 60 {flags} --json").data["internal"] is internal


def test_exit_codes_tell_success_warnings_and_bad_input_apart(geartools):
    codes = [
        geartools(line).code
        for line in ("wheel --strict", "wheel --teeth 9", "wheel --teeth 9 --strict",
                     "hob --teeth 9 --strict", "wheel --teeth 3 --strict")
    ]  # fmt: skip
    assert codes == [0, 0, 1, 1, 2]


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("weel", "Did you mean wheel"),
        ("wheel --modul 3", "Did you mean --module"),
        ("wheel --module", "--module"),
        ("wheel --module four", "--module: Normal module must be a number"),
        ("wheel --module nan", "--module: "),
        ("wheel --module 1e400", "--module: "),
        ("wheel --face-width 1,250", "--face-width: "),
        ("wheel --teeth 20.5", "--teeth: Teeth must be a whole number"),
        ("wheel --module 2 --diametral-pitch 8", "not both"),
        ("wheel --bore oval", "none, round, keyway"),
        ("wheel --internal perhaps", "true or false"),
        ("hob --module 4 --tool-tip-diameter 21", "--tool-tip-diameter: "),
        ("reducer --step a.step", "--step: "),
        ("wheel --language xx", "--language: "),
        ("wheel --report a.pdf", "--report: "),
        ("wheel --report nowhere/a.html", "no folder nowhere"),
        ("wheel --profile a.csv --csv a.csv", "name of its own"),
        ("wheel --profile a.dxf --tolerance 0", "--tolerance: "),
        ("wheel --profile a.dxf --profile-name hub", "whole section"),
    ],
)
def test_a_mistake_gets_one_line_and_no_file(geartools, line, said):
    run = geartools(line)
    assert (run.code, run.out) == (2, "")
    assert said in run.err
    assert run.err.count("\n") == 1
    assert list(Path().iterdir()) == []


def test_files_are_written_and_not_overwritten_unasked(geartools):
    line = "wheel --module 4 --teeth 32 --report a.html --csv a.csv --profile a.dxf --arcs"
    assert geartools(line, "--label", "<b>H-1").code == 0
    assert "&lt;b&gt;H-1" in Path("a.html").read_text(encoding="utf-8")
    assert "Reference diameter,d,128,mm" in Path("a.csv").read_text(encoding="utf-8")
    assert "\nARC\n" in Path("a.dxf").read_text()
    Path("a.html").unlink()
    Path("a.csv").write_text("mine")
    assert "--force" in geartools(line).err
    assert (Path("a.csv").read_text(), Path("a.html").exists()) == ("mine", False)
    assert geartools(f"{line} --force").code == 0
    assert Path("a.csv").read_bytes() != b"mine"


def test_a_drawing_needs_no_freecad(geartools):
    assert geartools("wheel --module 4 --teeth 37 --drawing a.svg --label Idler").code == 0
    assert all(f">{text}<" in Path("a.svg").read_text(encoding="utf-8") for text in ("Idler", 37))


def test_without_freecad_it_says_how_to_get_it(geartools, monkeypatch):
    monkeypatch.setenv("FREECAD", "no-such-program")
    run = geartools("wheel --step a.step --report a.html")
    assert run.code == 3
    assert "freecad.org/downloads" in run.err
    assert list(Path().iterdir()) == []


def test_flags_that_are_not_used_are_named(geartools):
    run = geartools("wheel --groove-width 3 --arcs")
    assert "unused: Center groove width" in run.out
    assert "--arcs is not used without --profile" in run.err


def test_a_profile_that_would_fill_the_memory_is_refused(geartools):
    run = geartools("wheel --module 100 --teeth 2000 --profile a.dxf --tolerance 0.00001")
    assert (run.code, "--tolerance: The profile would have" in run.err) == (2, True)


@pytest.mark.parametrize("length", [3, 20])
def test_a_long_label_stands_on_the_drawing(geartools, length):
    assert (
        geartools("wheel --drawing a.svg --label", "Second stage input pinion " * length).code == 0
    )
    assert Path("a.svg").read_text(encoding="utf-8").count("pinion") == min(length, 7)


def test_a_legacy_console_gets_greek_letters_by_name():
    done = subprocess.run(
        [sys.executable, "-m", "GearToolsWB", "hob", "--language", "en"],
        env={**os.environ, "PYTHONIOENCODING": "cp1252"}, capture_output=True, check=True,
    )  # fmt: skip
    printed = done.stdout.decode("cp1252")
    assert ("?" in printed, "gamma0" in printed, "beta" in printed) == (False, True, True)


PAIR = "pair --module 3 --pinion-teeth 21 --wheel-teeth 45 --pinion-shift 0.3"


def test_a_pair_takes_its_bores_and_tools(geartools):
    run = geartools(f"{PAIR} --wheel-spline 8x36x40 --tools shaper,broach --json")
    pinion, wheel = run.data["pinion"], run.data["wheel"]
    assert wheel["spline"] == wheel["broach"]["spline"] == "8x36x40"
    assert "broach" not in pinion
    assert "pinion, broach: The wheel has no bore" in run.err
    alone = "shaper --module 3 --teeth 21 --profile-shift 0.3 --mate-teeth 45 --json"
    assert pinion["shaper"]["new_shift"] == geartools(alone).data["new_shift"]


def test_a_bad_bore_of_a_pair_is_named(geartools):
    run = geartools(f"{PAIR} --pinion-bore round --pinion-bore-diameter 90")
    assert (run.code, "--pinion-bore-diameter" in run.err) == (2, True)
