import re

import pytest

from GearToolsWB.cli.chains import Chain, offered_kinds
from GearToolsWB.cli.main import main
from GearToolsWB.core.model.languages import (
    ENGLISH,
    catalog_path,
    languages,
    read_catalog,
    set_language,
)
from GearToolsWB.core.model.text import set_translator
from scripts.support import translation
from scripts.support.texts import all_texts

TRANSLATED = [language for language in languages() if language != ENGLISH]


@pytest.fixture(scope="module")
def texts():
    return all_texts()


@pytest.fixture(autouse=True)
def english_afterwards():
    yield
    set_language(ENGLISH)


def test_texts_are_found_wherever_they_are_declared(texts):
    label, figure, choice, view = "Helix angle", "Lead angle", "archimedean", "End view"
    command, panel, finding = (
        "Tables to Spreadsheet",
        "All results",
        "Profile shift against undercut",
    )
    assert {label, figure, choice, view, command, panel, finding} <= set(texts)


@pytest.mark.parametrize("language", TRANSLATED)
def test_nothing_is_missing(language, texts):
    catalog = read_catalog(language)
    assert [text for text in texts if text not in catalog] == [], "see docs/translation.md"
    compiled = catalog_path(language).with_suffix(".qm")
    fresh = translation.files(language, texts, catalog)[compiled] == compiled.read_bytes()
    assert fresh, "run scripts/translate"


@pytest.mark.parametrize("language", TRANSLATED)
def test_translations_keep_their_placeholders(language):
    catalog = read_catalog(language)
    assert [text for text in catalog if not translation.fits(text, catalog[text])] == []


def test_the_papers_of_every_kind_ask_only_for_texts_that_are_found(texts):
    asked = set()
    set_translator(lambda source: asked.add(source) or source)
    for kind in offered_kinds().values():
        part = Chain(kind).design(
            {"spline": "6x21x25", "teeth": 41} if kind.name == "Broach" else {}
        )
        for chapter in part.chapters():
            chapter.tables()
    assert {text for text in asked if re.search("[A-Za-z]{2}", text)} - set(texts) == set()
    assert len(asked) > 1000


def test_a_filled_list_is_checked_line_by_line(capsys):
    texts = ["Wheel", "Row {row}", "At most {limit:.2f}"]
    lines = ["Колесо", "Рядок {рядок}", "Не більше {limit}"]
    filled = [f"{translation.key_of(text)} {line}" for text, line in zip(texts, lines)]
    assert translation.read_filled([*filled, "", "000000 Ні"], texts) == {"Wheel": "Колесо"}
    assert capsys.readouterr().err.count("\n") == 3


def test_the_command_line_follows_the_locale_but_json_stays_english(capsys, monkeypatch, tmp_path):
    monkeypatch.setenv("LANGUAGE", "uk_UA:en")
    report, drawing = tmp_path / "a.html", tmp_path / "a.svg"
    assert main(["wheel", "--teeth", "9", "--report", str(report), "--drawing", str(drawing)]) == 0
    for text in (capsys.readouterr().out, report.read_text(encoding="utf-8")):
        assert "Ділильний діаметр" in text
        assert "Інструмент підрізає зуби" in text
    for paper in (report, drawing):
        assert "перекладено машинним" in paper.read_text(encoding="utf-8")
    main(["wheel", "--teeth", "9", "--json"])
    assert "The tool undercuts" in capsys.readouterr().out
    main(["wheel", "--language=en"])
    assert "Reference diameter" in capsys.readouterr().out
