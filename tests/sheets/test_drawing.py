import re
import xml.etree.ElementTree as ElementTree

import numpy as np
import pytest
from hypothesis import given, reject, settings
from hypothesis import strategies as st
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import text_to_path

from GearToolsWB.core.model import text
from GearToolsWB.core.model.design import settle
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.languages import read_catalog
from GearToolsWB.core.standards.iso286 import deviations
from GearToolsWB.core.standards.tables import table
from GearToolsWB.core.tools.form_cutter.design import FormCutter
from GearToolsWB.core.tools.hob.design import Hob
from GearToolsWB.core.tools.hob.spec import HobSpec
from GearToolsWB.core.tools.shaper.design import Shaper
from GearToolsWB.objects.kind import kind_for
from GearToolsWB.objects.kinds import all_kinds
from GearToolsWB.sheets.drawing import lettering
from GearToolsWB.sheets.drawing.paper import HATCH, THICK, Writing
from GearToolsWB.sheets.drawing.view import View
from scripts.support.templates import templates
from tests.support.designs import design_hob
from tests.support.drawings import (
    SAMPLES,
    broach,
    draw,
    example,
    faults,
    measured_dimensions,
    texts,
    wheel,
)
from tests.support.strategies import ORDINARY, WILD


@pytest.mark.parametrize(("units", "unit"), [("mm", 1), ("inch", 25.4)])
@pytest.mark.parametrize("name", SAMPLES)
def test_each_part_is_legible_and_its_dimensions_are_what_they_span(name, units, unit):
    with measured_dimensions(unit) as dimensions:
        drawing = draw(SAMPLES[name](), units=units)
    assert faults(drawing) == []
    assert dimensions or not drawing.part.to_scale
    # A figure is rounded, and one with a fit is the nominal size.
    wrong = {text for text, figure, spanned in dimensions if abs(figure - spanned) > 0.051}
    assert len(wrong) == (name == "long rack"), "only a broken view is shorter than its figure"


@pytest.mark.parametrize("name", ["herringbone", "hob"])
def test_longer_cyrillic_text_still_fits(name, monkeypatch):
    def longer(source):
        return " ".join(
            word if "{" in word else "ж" * round(1.15 * len(word)) for word in source.split()
        )

    monkeypatch.setattr(text, "_translator", longer)
    assert faults(draw(SAMPLES[name]())) == []


@pytest.mark.parametrize("name", SAMPLES)
def test_ukrainian_fits(name, monkeypatch):
    catalog = read_catalog("uk")
    monkeypatch.setattr(text, "_translator", lambda source: catalog.get(source, source))
    drawing = draw(SAMPLES[name]())
    assert "Масштаб" in texts(drawing)
    assert faults(drawing) == []


@given(WILD)
def test_every_wheel_has_a_legible_drawing(inputs):
    try:
        source = wheel(**inputs)
    except DesignError:
        reject()
    assert faults(draw(source)) == []


@settings(max_examples=settings().max_examples // 2)
@given(ORDINARY, st.sampled_from([Hob, Shaper, FormCutter]))
def test_every_ordinary_tool_has_a_legible_drawing(inputs, tool):
    try:
        source = settle(tool, tool.spec_type(), wheel=wheel(**inputs))
    except DesignError:
        reject()
    assert faults(draw(source)) == []


def test_the_normal_section_shows_protuberance_and_ramp():
    hob = SAMPLES["catalog hob"]()
    view = draw(hob).part.details[0]
    runs = np.diff(view.strokes[0].points)
    angles = np.degrees(np.arctan2(abs(runs.real), abs(runs.imag)))[abs(runs) > 1]
    assert {hob.protuberance_angle, 20, hob.ramp_angle} <= set(angles.round(6))


def test_a_hobs_table_gives_each_figure_once():
    hob = design_hob(HobSpec(stock=0.1, protuberance=0.15, semi_topping=0.3), wheel(module=4))
    labels = [row.label for row in draw(hob).part.rows]
    assert "Protuberance" in labels
    assert len(labels) == len(set(labels))


def test_the_check_of_legibility_finds_faults():
    drawing = draw(example())
    view = drawing.arrangement.blocks[0][0]
    on_outline = next(one.points[0] for one in view.strokes if one.pen == THICK) - 1j
    view.writings += [view.writings[0], Writing(on_outline, "across")]
    drawing.paper.writings.append(Writing(0j, "tiny", 2))
    found = {fault.split(":")[0] for fault in faults(drawing)}
    assert found == {"small", "outside the frame", "overlap", "crossed"}


@pytest.mark.parametrize(
    "words", ["Normal pressure angle", "Кут профілю в нормальному перерізі", "Ø42 H7"]
)
def test_text_is_as_wide_as_it_is_set(words):
    font = FontProperties(fname=str(lettering.font_file()), size=10)
    width = text_to_path.get_text_width_height_descent(words, font, False)[0]
    assert lettering.text_width(words, 10) == pytest.approx(width, rel=0.04)


def test_hatching_covers_the_cut_surface_and_spares_a_hole():
    view, square = View(2), np.array([-1 - 1j, 1 - 1j, 1 + 1j, -1 + 1j])
    view.hatch(50 * square, 20 * square)
    inked = sum(abs(one.points[1] - one.points[0]) for one in view.strokes if one.pen == HATCH)
    assert 2.5 * inked == pytest.approx(200**2 - 80**2, rel=0.01)


def test_the_wheels_table_has_its_inspection_figures():
    source = example()
    rows = {row.symbol: row.value for row in draw(source).part.rows}
    for symbol, limits in (
        ("Wk", (source.span_upper, source.span_lower)),
        ("MdK", (source.over_balls_upper, source.over_balls_lower)),
    ):
        upper, under = map(float, rows[symbol].rstrip(")").split(" (0/−"))
        assert (upper, upper - under) == pytest.approx(limits, abs=5.1e-4)
    assert rows["k"] == str(source.span_teeth)


def test_a_span_that_cannot_be_taken_is_left_out():
    source = wheel(module=4, teeth=60, helix_angle=40, face_width=10)
    assert "Wk" not in [row.symbol for row in draw(source).part.rows]


@pytest.mark.parametrize(
    ("wheel_class", "name", "bore"),
    [
        (6, "AAA", "Ø32 (+0.008/0)"),
        (7, "AA", "Ø32 (+0.011/0)"),
        (8, "A", "Ø32 H6 (+0.016/0)"),
        (9, "B", "Ø32 H6 (+0.016/0)"),
        (10, "C", "Ø32 H7 (+0.025/0)"),
    ],
)
def test_the_hobs_class_and_bore_follow_the_wheels_class(wheel_class, name, bore):
    drawing = draw(
        design_hob(HobSpec(bore_diameter=32), wheel(module=4, accuracy_class=wheel_class))
    )
    assert (drawing.accuracy_class, drawing.findings) == (name, [])
    assert bore in texts(drawing)


def test_a_hobs_table_has_the_figures_of_its_class():
    rows = {row.label: row.value for row in draw(SAMPLES["hob"](), accuracy_class="AA").part.rows}
    # DIN 3968, class AA, modules over 2.5 to 4.
    assert rows["Run-out of the hubs"] == "5 µm"
    assert rows["Run-out of the tips"] == "16 µm"
    assert rows["Profile of the edge"] == "8 µm"
    assert rows["Gash lead, over 100 mm"].endswith("*")


def test_outside_its_standard_a_hobs_tolerance_is_marked():
    drawing = draw(SAMPLES["large hob"]())
    assert all(row.value.endswith("*") for row in drawing.part.rows if "Run-out" in row.label)
    assert any("rules of thumb" in one for one in drawing.notes_in_full())


@pytest.mark.parametrize("name", [one for one in SAMPLES if not re.search("pair|reducer", one)])
def test_whatever_is_made_has_a_datum_frames_and_roughness(name):
    printed = texts(draw(SAMPLES[name]()))
    assert printed.count("A") + printed.count("A–B") >= 2
    assert any(one.startswith("Ra ") for one in printed)


def test_an_inch_wheel_is_drawn_by_its_pitch_with_an_inch_key():
    printed = " | ".join(texts(draw(SAMPLES["inch wheel"](), units="inch")))
    assert "Spur wheel 10 DP, z40" in printed
    assert "Ø4.2 h9" in printed
    assert re.search(r"0\.(25|3125) JS9", printed)


def test_a_pairs_mesh_names_its_active_diameters():
    pair = SAMPLES["pair"]()
    printed = " ".join(texts(draw(pair)))
    active = [float(one) for one in re.findall(r"active from Ø([\d.]+)", printed)]
    assert active == pytest.approx([pair.pinion_active_diameter, pair.wheel_active_diameter], 1e-5)


@pytest.mark.parametrize(
    ("diameter", "fit", "limits"),
    [
        (16, "C11", (0.205, 0.095)),
        (40, "g6", (-0.009, -0.025)),
        (145, "h11", (0, -0.25)),
        (80, "js8", (0.023, -0.023)),
        (700, "H7", (0.08, 0)),
    ],
)
def test_deviations_are_those_of_iso_286(diameter, fit, limits):
    assert deviations(diameter, fit) == pytest.approx(limits)


def test_a_tool_too_coarse_for_its_wheel_is_reported():
    drawing = draw(SAMPLES["hob"](), accuracy_class="с")
    assert [finding.code for finding in drawing.findings] == ["coarse-tool"]


def test_a_warning_of_the_part_is_printed():
    drawing = draw(wheel(teeth=8))
    assert "undercut" in " ".join(texts(drawing))
    assert [finding.code for finding in drawing.findings] == ["source-warning"]


@pytest.mark.parametrize("bore", ["round", "keyway", "straight spline", "involute spline"])
def test_a_wheel_has_the_fits_that_its_broach_cuts(bore):
    fits, tool = draw(wheel(module=4, teeth=32, bore=bore)).fits._asdict(), broach(bore=bore)
    assert fits["minor_fit"]
    assert {name: fit for name, fit in fits.items() if fit not in (None, getattr(tool, name))} == {}


def test_a_pinned_fit_is_printed_with_its_deviations():
    assert "Ø42 H7 (+0.025/0)" in texts(draw(example(), minor_fit="h7"))


def test_the_sheets_of_a_set_list_every_tooth():
    tool = SAMPLES["broach set"]()
    assert tool.passes > 1
    for number in range(1, tool.passes + 1):
        printed = texts(draw(tool, sheet_number=number))
        diameters = {f"{row.diameter:.3f}" for row in tool.tooth_table if row.pass_number == number}
        assert diameters <= set(printed)
        assert f"{number}/{tool.passes}" in printed


def test_users_text_stays_text_and_in_its_cell():
    entries = dict.fromkeys(
        ("title", "number", "drawn_by", "date"), "<b>=1+1 & $x^$ \x00" + " W" * 20
    )
    drawing = draw(example(), notes="</text> | second", **entries)
    assert [fault for fault in faults(drawing) if not fault.startswith("small")] == []
    written = " ".join(ElementTree.fromstring(drawing.as_file("svg")).itertext())
    assert "<b>=1+1" in written
    assert "</text>" in written
    assert drawing.as_file("pdf").startswith(b"%PDF")


@pytest.mark.parametrize(
    ("inputs", "advice"),
    [
        ({"scale": "big"}, "like 1:2"),
        ({"scale": "0:1"}, "like 1:2"),
        ({"scale": "100:1"}, "or less"),
        ({"scale": "1:9999"}, "or more"),
        ({"sheet": "a4"}, "A[23] or larger"),
        ({"accuracy_class": "Z"}, "AAA, AA, A, B, C"),
        ({"title": "long " * 41}, "200 characters"),
        ({"number": "long " * 20}, "60 characters"),
        ({"notes": "a|" * 400}, "notes"),
    ],
)
def test_bad_input_names_its_parameter(inputs, advice):
    with pytest.raises(DesignError, match=advice) as refusal:
        draw(SAMPLES["hob"](), **inputs)
    assert [refusal.value.parameter] == list(inputs)


def test_the_templates_are_up_to_date():
    stale = [path.name for path, svg in templates().items() if path.read_text("utf-8") != svg]
    assert stale == [], "run python -m scripts.support.templates"


def test_tolerances_of_large_sizes_follow_the_standards_formula():
    for row in table("large_tolerances"):
        unit = 0.004 * (row["over"] * row["up_to"]) ** 0.5 + 2.1
        listed = [row[str(grade)] for grade in range(5, 13)]
        assert listed == pytest.approx(unit * np.array([7, 10, 16, 25, 40, 64, 100, 160]), 0.06)


def test_the_samples_cover_every_kind_that_is_drawn():
    drawn = {name for name, kind in all_kinds().items() if kind.drafting}
    assert {kind_for(make()).name for make in SAMPLES.values()} == drawn
