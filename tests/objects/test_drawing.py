import subprocess
from pathlib import Path

import numpy as np
import pytest

import GearToolsWB as gt
from GearToolsWB.objects.kind import PROOF, design_of
from GearToolsWB.objects.kinds import all_kinds
from GearToolsWB.objects.kinds.drawing import page_of
from GearToolsWB.sheets.drawing.paper import THICK
from tests.support.processes import run_in_new_freecad
from tests.support.solids import section_points


def test_the_page_follows_the_wheel_through_its_hob(doc):
    wheel = gt.make_wheel(doc, module=4, teeth=32)
    drawing = gt.make_drawing(doc, gt.make_hob(doc, wheel=wheel))
    page = page_of(drawing)
    assert 'width="594mm"' in Path(page.Template.PageResult).read_text()
    assert "Hob m4" in page.Views[0].Symbol
    wheel.Module, drawing.Sheet = 10, "a1"
    doc.recompute()
    assert "Hob m10" in page.Views[0].Symbol
    assert 'width="841mm"' in Path(page.Template.PageResult).read_text()
    assert (page.Views[0].X.Value, page.Views[0].Y.Value) == (420.5, 297)
    doc.openTransaction("smaller")
    drawing.Sheet = "a2"
    doc.recompute()
    doc.commitTransaction()
    doc.undo()
    doc.recompute()
    assert 'width="841mm"' in Path(page.Template.PageResult).read_text()
    assert {state for one in doc.Objects for state in one.State} == {"Up-to-date"}


def test_every_gear_and_tool_can_be_drawn_and_nothing_else():
    made = {name for name, kind in all_kinds().items() if kind.order < PROOF}
    assert set(all_kinds()["Drawing"].links[0].kinds) == made | {"Reducer"}


def _outlines(drawing):
    view, scale = design_of(drawing).arrangement.blocks[0][0], design_of(drawing).arrangement.scale
    return np.concatenate([one.points for one in view.strokes if one.pen == THICK]) / scale


def test_the_section_has_the_corners_of_the_solid(doc):
    wheel = gt.make_wheel(
        doc, module=3, teeth=30, bore="round", top_hub_length=12, bottom_hub_length=4
    )
    drawn = _outlines(gt.make_drawing(doc, wheel))
    corners = np.array([complex(one.Z, np.hypot(one.X, one.Y)) for one in wheel.Shape.Vertexes])
    # The ends of the flanks on the form circle are no corners of a section.
    corners = corners[abs(2 * corners.imag - wheel.FormDiameter.Value) > 1e-3]
    apart = abs(corners[:, None] - (drawn.real + 1j * abs(drawn.imag)))
    assert max(apart.min(0).max(), apart.min(1).max()) < 1e-3


def test_the_racks_outline_is_a_section_of_the_solid(doc):
    rack = gt.make_rack(doc, module=3, teeth=3, helix_angle=20)
    view = design_of(gt.make_drawing(doc, rack, scale="2:1")).arrangement.blocks[0][0]
    drawn = view.strokes[0].points / 2
    drawn -= drawn.real.min()
    solid = section_points(rack.Shape, 10)
    solid -= solid.real.min()
    starts, runs = drawn[:-1], np.diff(drawn) + 1e-12
    along = np.clip(((solid[:, None] - starts) / runs).real, 0, 1)
    assert abs(solid[:, None] - starts - along * runs).min(1).max() < 0.02


def test_the_pdf_is_at_true_scale_with_searchable_text(doc, tmp_path):
    drawing = gt.make_drawing(doc, gt.make_wheel(doc, module=4, teeth=32), title="Колесо <b> $1$")
    gt.export_drawing(drawing, tmp_path / "wheel.pdf")
    about, words = (
        subprocess.check_output(command, cwd=tmp_path).decode()
        for command in (["pdfinfo", "wheel.pdf"], ["pdftotext", "wheel.pdf", "-"])
    )
    assert "(A3)" in about
    assert "Колесо <b> $1$" in words
    assert "Ø136 h9" in words


def test_the_pdf_of_a_set_has_a_page_for_each_broach(doc, tmp_path):
    broach = gt.make_broach(doc, bore="round", bore_diameter=30, passes=2, scallops=False)
    gt.export_drawing(gt.make_drawing(doc, broach), tmp_path / "set.pdf")
    pages = subprocess.check_output(["pdftotext", tmp_path / "set.pdf", "-"]).decode().split("\f")
    assert [f"pass {number} of 2" in pages[number - 1] for number in (1, 2)] == [True, True]


def test_bad_input_adds_nothing(doc, tmp_path):
    wheel = gt.make_wheel(doc, bore="round")
    for keywords in ({"source": None}, {"scale": "x"}, {"minor_fit": "Q7"}):
        with pytest.raises(gt.DesignError, match=next(iter(keywords))):
            gt.make_drawing(doc, **{"source": wheel, **keywords})
    assert doc.Objects == [wheel]
    with pytest.raises(gt.DesignError, match="path"):
        gt.export_drawing(gt.make_drawing(doc, wheel), tmp_path / "wheel.png")


def test_the_drawing_of_a_failed_part_is_not_exported(doc, tmp_path):
    wheel = gt.make_wheel(doc, bore="round")
    drawing = gt.make_drawing(doc, wheel)
    wheel.BoreDiameter = 500
    doc.recompute()
    with pytest.raises(gt.DesignError, match="Correct Wheel first"):
        gt.export_drawing(drawing, tmp_path / "wheel.pdf")
    assert not (tmp_path / "wheel.pdf").exists()


def test_a_reopened_drawing_still_follows(doc, tmp_path):
    drawing = gt.make_drawing(doc, gt.make_wheel(doc, teeth=20), drawn_by="Відділ")
    drawing.TemplateFile = str(tmp_path / "another machine" / "A3.svg")
    doc.saveAs(str(tmp_path / "drawn.FCStd"))
    symbol, template, valid = run_in_new_freecad(
        f"""
        import FreeCAD
        doc = FreeCAD.openDocument({doc.FileName!r})
        doc.recompute()
        assert all(one.isValid() for one in doc.Objects)
        doc.Wheel.Teeth, doc.Drawing.Sheet = 41, "a2"
        doc.recompute()
        valid = all(one.isValid() for one in doc.Objects)
        result = doc.Views.Symbol, open(doc.Template.PageResult).read(), valid
        """,
        tmp_path,
    )
    assert "z41" in symbol
    assert "Відділ" in symbol
    assert 'width="594mm"' in template
    assert valid


def test_chinese_and_japanese_letters_stand_in_the_pdf(doc, tmp_path):
    drawing = gt.make_drawing(doc, gt.make_wheel(doc), title="齿轮 Ω ギア")
    gt.export_drawing(drawing, tmp_path / "a.pdf")
    assert drawing.Findings == []
    subprocess.run(["pdftotext", "a.pdf"], cwd=tmp_path, check=True)
    assert "齿轮Ωギア" in "".join((tmp_path / "a.txt").read_text(encoding="utf-8").split())
    drawing.Title = "\U00012400"  # a cuneiform numeral
    doc.recompute()
    assert "no-font" in drawing.Findings[0]
