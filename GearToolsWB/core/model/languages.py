"""Translations without Qt, read from the same .ts files that Qt's .qm files are made of."""

from __future__ import annotations

import os
import re
from pathlib import Path
from xml.etree import ElementTree

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.resources import RESOURCES
from GearToolsWB.core.model.text import Text, set_translator

ENGLISH = "en"


def catalog_path(language: str) -> Path:
    return RESOURCES / "translations" / f"GearTools_{language}.ts"


def languages() -> list[str]:
    pattern = catalog_path("*")
    found = (path.stem.partition("_")[2] for path in pattern.parent.glob(pattern.name))
    return [ENGLISH, *sorted(found)]


def read_catalog(language: str) -> dict[str, str]:
    """English text -> its translation, for all that have one."""
    messages = ElementTree.parse(catalog_path(language)).iter("message")
    pairs = ((one.findtext("source", ""), one.findtext("translation", "")) for one in messages)
    return {source: translation for source, translation in pairs if translation}


def set_language(language: str) -> None:
    """From now on, show GearTools' text in this language: "en", "uk", or a name like "uk_UA"."""
    code = _code(language)
    if code not in languages():
        text = Text("There is no such translation. The languages are: {languages}.")
        raise DesignError("bad-input", "language", text.using(languages=", ".join(languages())))
    catalog = {} if code == ENGLISH else read_catalog(code)
    set_translator(lambda source: catalog.get(source, source))


def system_language() -> str:
    """That of the user's locale if there is a translation for it, else English."""
    names = (os.environ.get(name) for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))
    code = _code(next(filter(None, names), ENGLISH))
    return code if code in languages() else ENGLISH


def _code(language: str) -> str:
    return re.split(r"[-_.:]", str(language).lower())[0]
