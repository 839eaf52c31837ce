"""Refresh the .ts and .qm files from the source, list what is missing, and fill it in."""

from __future__ import annotations

import argparse
import hashlib
import string
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from xml.sax.saxutils import escape

from GearToolsWB.core.model.languages import ENGLISH, catalog_path, languages, read_catalog
from scripts.support.qm import qm_file
from scripts.support.texts import all_texts, command_texts, property_texts

_HEAD = """<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated. No native speaker has reviewed it. -->
<TS version="2.1" language="{language}" sourcelanguage="en">
<context>
<name>GearTools</name>
"""
_MENUS = {"Gear Tools", "Parts", "Tools", "Cutting", "Measuring", "Papers"}


def key_of(text: str) -> str:
    """Stands for a text in a list to fill in, whatever else is added meanwhile."""
    return hashlib.sha256(text.encode()).hexdigest()[:6]


def placeholders(text: str) -> set[tuple[str | None, ...]]:
    return {tuple(part[1:]) for part in string.Formatter().parse(text) if part[1] is not None}


def fits(source: str, translation: str) -> bool:
    try:
        return placeholders(source) == placeholders(translation)
    except ValueError:
        return False


def files(language: str, texts: Sequence[str], catalog: Mapping[str, str]) -> dict[Path, bytes]:
    done = {text: catalog[text] for text in texts if text in catalog}
    messages = "".join(
        f"<message>\n  <source>{escape(text)}</source>\n  <translation"
        + (f">{escape(done[text])}" if text in done else ' type="unfinished">')
        + "</translation>\n</message>\n"
        for text in texts
    )
    contexts = {
        "GearTools": done,
        # FreeCAD looks up the commands, the menu's title and the properties' texts by itself.
        **{
            name: {text: done[text] for text in words if text in done}
            for name, words in command_texts().items()
        },
        "Workbench": {text: done[text] for text in done.keys() & _MENUS},
        "App::Property": {
            shown: shown.replace(text, done[text])
            for shown, text in property_texts().items()
            if text in done
        },
    }
    path = catalog_path(language)
    return {
        path: f"{_HEAD.format(language=language)}{messages}</context>\n</TS>\n".encode(),
        path.with_suffix(".qm"): qm_file(contexts),
    }


def read_filled(lines: Sequence[str], texts: Sequence[str]) -> dict[str, str]:
    """Each line is a key and a translation. A faulty one is reported and left out."""
    sources, filled = {key_of(text): text for text in texts}, {}
    for line in filter(str.strip, lines):
        key, _, translation = line.strip().replace("\t", " ").partition(" ")
        translation = translation.strip().replace("\\n", "\n")
        if key not in sources:
            print(f"No text has this key: {line}", file=sys.stderr)
        elif not fits(sources[key], translation):
            print(f"The parts in braces must stay as they are: {line}", file=sys.stderr)
        elif translation:
            filled[sources[key]] = translation
    return filled


def main() -> None:
    parser = argparse.ArgumentParser("scripts/translate", description=__doc__)
    parser.add_argument("--missing", action="store_true", help="print a key and a text a line")
    parser.add_argument(
        "--fill", metavar="FILE", help="read a key and a translation a line; - is standard input"
    )
    parser.add_argument("--language", default="uk", help="of those two; a new code starts one")
    options = parser.parse_args()
    texts = all_texts()
    for language in sorted({*languages(), options.language} - {ENGLISH}):
        catalog = read_catalog(language) if language in languages() else {}
        if options.fill and language == options.language:
            data = (
                sys.stdin.buffer.read() if options.fill == "-" else Path(options.fill).read_bytes()
            )
            catalog |= read_filled(data.decode("utf-8-sig").splitlines(), texts)
        for path, content in files(language, texts, catalog).items():
            path.write_bytes(content)
        missing = [text for text in texts if text not in catalog]
        if options.missing and language == options.language:
            for text in missing:
                print(key_of(text), text.replace("\n", "\\n"))
        print(f"{language}: {len(missing)} of {len(texts)} texts are missing", file=sys.stderr)


if __name__ == "__main__":
    main()
