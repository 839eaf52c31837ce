import json
import math
import os
import re
from pathlib import Path

import FreeCAD
import numpy as np
import Part
import pytest

import GearToolsWB as gt
from GearToolsWB.cli.main import main


def headings(path):
    return re.findall(r"<h2>\d+\. (.*?)</h2>", path.read_text(encoding="utf-8"))


def test_a_report_follows_the_links_and_the_edits(doc, tmp_path):
    pair, pinion, _ = gt.make_pair(doc, module=4, pinion_teeth=32, label="<b>")
    hob, path = gt.make_hob(doc, wheel=pinion), tmp_path / "звіт 1.html"
    pair.PinionTeeth = 33
    gt.export_report(hob, path)
    assert headings(path) == ["Pair: &lt;b&gt;", "Wheel: Pinion", "Hob", "Trial Cut: Hob"]
    assert ">132.000<" in path.read_text(encoding="utf-8")
    gt.export_report(pair, path)
    assert headings(path) == ["Pair: &lt;b&gt;", "Wheel: Pinion", "Wheel"]


def test_a_tool_brings_its_own_trial_cut_instead_of_the_usual(doc, tmp_path):
    cutter = gt.make_form_cutter(doc, wheel=gt.make_wheel(doc))
    gt.make_trial_cut(doc, tool=cutter, label="Worn")
    gt.export_tables(cutter, tmp_path / "a.csv")
    titles = re.findall(r"(.*) / Inputs", (tmp_path / "a.csv").read_text(encoding="utf-8-sig"))
    assert titles == ["Wheel", "Form Cutter", "Trial Cut: Worn"]


def test_an_impossible_object_is_named_and_gives_no_report(doc, tmp_path):
    wheel = gt.make_wheel(doc, label="Idler")
    wheel.Teeth = 1
    with pytest.raises(gt.DesignError, match="Correct Idler first"):
        gt.export_report(wheel, tmp_path / "a.html")
    with pytest.raises(gt.DesignError, match="GearTools"):
        gt.export_report(doc.addObject("Part::Box"), tmp_path / "a.html")
    assert list(tmp_path.iterdir()) == []


def test_the_tables_go_to_a_spreadsheet_and_to_csv(doc, tmp_path):
    wheel = gt.make_wheel(doc, module=4, teeth=32, label="=1+1")
    sheet = gt.add_tables(wheel)
    row = next(row for row in range(1, 200) if "reference_diameter" in sheet.getContents(f"G{row}"))
    assert [sheet.get(f"{column}{row}") for column in "BCDE"] == [
        "Reference diameter",
        "d",
        128,
        "mm",
    ]
    assert sheet.get("A3") == "Wheel: =1+1 / Inputs"
    gt.export_tables(wheel, tmp_path / "a.csv", decimal_comma=True)
    assert ";Base diameter;db;120,28065" in (tmp_path / "a.csv").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("maker", "keywords"),
    [
        ("make_wheel", {"teeth": 12, "bore": "keyway", "bore_diameter": 10}),
        ("make_wheel", {"teeth": 40, "internal": True}),
        ("make_rack", {"teeth": 3, "helix_angle": 20}),
    ],
)
def test_a_profile_is_the_end_face_of_the_solid(doc, tmp_path, maker, keywords):
    feature = getattr(gt, maker)(doc, **keywords)
    gt.export_profile(feature, tmp_path / "a.txt", FreeCAD.Units.Quantity("2 um"))
    face = next(face for face in feature.Shape.Faces if face.BoundBox.ZMax < 1e-4)
    contours = [
        np.loadtxt(part.splitlines()) for part in (tmp_path / "a.txt").read_text().split("\n\n")
    ]
    assert len(contours) == len(face.Wires)
    length = sum(np.linalg.norm(np.diff(points, axis=0), axis=1).sum() for points in contours)
    assert length == pytest.approx(face.Length, rel=2e-3)
    edges = Part.Compound(face.Edges)
    for points in contours:
        for point in points[:: math.ceil(len(points) / 12)]:
            assert edges.distToShape(Part.Vertex(*point))[0] < 1e-3


def test_the_command_line_has_freecad_build_the_solids(doc, tmp_path, monkeypatch):
    monkeypatch.setenv("FREECAD", json.loads(os.environ["GEARTOOLS_JOB"])["console"][0])
    folder = tmp_path / "мої деталі"
    folder.mkdir()
    step, model = str(folder / "hob.step"), str(folder / "hob.FCStd")
    flags = "hob --module 4 --teeth 20 --gashes 8 --shifts 0 --label H1 --language en"
    assert main([*flags.split(), "--step", step, "--fcstd", model]) == 0
    opened = FreeCAD.openDocument(model)
    assert (opened.Hob.Label, opened.Hob.Gashes, opened.Hob.Wheel.Teeth) == ("H1", 8, 20)
    assert opened.Hob.Shape.BoundBox.XMin > opened.Wheel.Shape.BoundBox.XMax
    (solid,) = Part.read(step).Solids
    assert solid.Volume == pytest.approx(opened.Hob.Shape.Volume, rel=1e-3)
    assert "PRODUCT('H1'" in Path(step).read_text(encoding="utf-8")


def test_a_snap_gets_its_work_in_a_folder_that_it_may_read(tmp_path, monkeypatch):
    """The launcher stands in for the confinement alone; the FreeCAD behind it is real."""
    console = json.loads(os.environ["GEARTOOLS_JOB"])["console"][0]
    launcher = tmp_path / "snap" / "bin" / "freecad.cmd"
    launcher.parent.mkdir(parents=True)
    launcher.write_text(
        '#!/bin/sh\ncase "$1" in "$HOME"/snap/freecad/*) ;; *) exit 1 ;; esac\n'
        f'test -z "$(find "$(dirname "$1")" -type l)" && FREECAD_USER_HOME="$HOME" {console} "$1"\n'
    )
    launcher.chmod(0o755)
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.setenv("FREECAD", str(launcher))
    assert main(["pair", "--language", "en", "--step", str(tmp_path / "pair.step")]) == 0
    products = re.findall(r"PRODUCT\('(.*?)'", (tmp_path / "pair.step").read_text(encoding="utf-8"))
    assert products == ["Pair", "Pinion", "Wheel"]
