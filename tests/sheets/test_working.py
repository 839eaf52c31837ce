import math
import re

import pytest
from hypothesis import given, reject

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.model.units import shown_in
from GearToolsWB.objects.kinds import all_kinds
from GearToolsWB.sheets.chapters import Chapter
from GearToolsWB.sheets.report import report_file
from tests.support.drawings import wheel
from tests.support.strategies import WILD
from tests.support.workings import COVERED, designs, unexplained, wrong_formulas

SEEDS = range(40)


@pytest.mark.parametrize("name", COVERED)
def test_every_figure_is_explained_and_every_formula_gives_it(name):
    made = designs(name, SEEDS)
    assert len(made) > len(SEEDS) / 3
    assert {one for design in made for one in unexplained(design)} == set()
    assert [fault for design in made for fault in wrong_formulas(design)] == []


@pytest.mark.parametrize("name", sorted(all_kinds().keys() - {*COVERED, "Drawing", "TrialCut"}))
def test_formulas_that_other_kinds_share_hold_there_too(name):
    made = designs(name, SEEDS[:8])
    assert made
    assert [fault for design in made for fault in wrong_formulas(design)] == []


@given(WILD)
def test_the_formulas_hold_for_any_wheel(inputs):
    try:
        design = wheel(**inputs)
    except DesignError:
        reject()
    assert wrong_formulas(design) == []


def test_the_check_finds_a_wrong_formula(monkeypatch):
    design = wheel(helix_angle=15)
    monkeypatch.setattr(type(design).reference_diameter.func, "formula", formula("module * teeth"))
    assert [fault.split()[0] for fault in wrong_formulas(design)] == ["reference_diameter"]


def _by_pocket_calculator(numbers):
    """With none of the product's own functions."""

    def involute(angle):
        return math.tan(math.radians(angle)) - math.radians(angle)

    def arcinv(value):
        low, high = 0, 89
        for _ in range(60):
            middle = (low + high) / 2
            low, high = (middle, high) if involute(middle) < value else (low, middle)
        return low

    keys = {"inv": involute, "arcinv": arcinv, "sqrt": math.sqrt, "pi": math.pi}
    for name in ("sin", "cos", "tan"):
        keys[name] = lambda angle, name=name: getattr(math, name)(math.radians(angle))
        keys["a" + name] = lambda ratio, name=name: math.degrees(getattr(math, "a" + name)(ratio))
    signs = {"−": "-", "·": "*", "²": "**2", "³": "**3", "^": "**", "°": "", ";": ","}
    numbers = re.sub(r"\|(.*?)\|", r"abs(\1)", numbers)
    return eval(numbers.translate(str.maketrans({**signs, "√": "sqrt", "π": "pi"})), keys)


@pytest.mark.parametrize("units", ["mm", "inch"])
@pytest.mark.parametrize("name", ["Wheel", "Pair", "Hob", "Shaper", "Broach", "BevelStage"])
def test_the_printed_numbers_give_the_printed_result(name, units):
    with shown_in(units):
        chapters = [Chapter(name, "", design) for design in designs(name, SEEDS[:6])]
        entries = [entry for one in chapters for entry in (*one.inputs, *one.figures)]
        workings = [found for one in entries if not isinstance(found := one.working(), str)]
    # Rounding may tip the other way once its argument is printed.
    steps = [
        step
        for working in workings
        for step in working
        if step.numbers and not re.search("round|⌈|⌊", step.numbers)
    ]
    assert len(steps) > 20
    for step in steps:
        printed = _by_pocket_calculator(step.result.split()[0])
        assert _by_pocket_calculator(step.numbers) == pytest.approx(printed, 1e-4, 5e-4), step.text


def _lines(design, name):
    chapter = Chapter("", "", design)
    working = next(one for one in (*chapter.inputs, *chapter.figures) if one.name == name).working()
    return working if isinstance(working, str) else [step.text for step in working]


def test_a_step_reads_as_formula_numbers_and_result():
    outer, ring = (wheel(module=4, teeth=60, profile_shift=-0.2, internal=one) for one in (0, 1))
    assert _lines(outer, "root_diameter") == [
        "df = d + 2·mn·(x − hf*) = 240 + 2·4·(−0.2 − 1.25) = 228.4 mm"
    ]
    assert _lines(ring, "root_diameter")[0].startswith("df = d + 2·mn·(x + hf*)")
    assert _lines(outer, "span_teeth") == "Found by a search, not by a formula."
    assert _lines(outer, "module") == ""


def test_in_inches_only_a_formula_with_metric_constants_stays_metric():
    design = wheel(diametral_pitch=10, teeth=40)
    with shown_in("inch"):
        assert _lines(design, "reference_diameter") == ["d = mt·z = (2.54 / 25.4)·40 = 4 in"]
        assert _lines(design, "single_pitch_tolerance")[0].endswith(" mm")


def test_the_report_and_its_tables_show_the_work():
    chapter = Chapter("Wheel", "", wheel(module=4, teeth=32))
    page = report_file([chapter], "").decode()
    assert "<i>d</i> = <i>m</i><sub>t</sub>·<i>z</i> = 4·32 = 128 mm" in page
    cells = [row[-1] for _, table in chapter.tables() for row in table.rows]
    assert "d = mt·z = 4·32 = 128 mm" in cells
