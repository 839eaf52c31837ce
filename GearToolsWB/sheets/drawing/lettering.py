"""How wide text is, and how it is broken to fit. A size is the font's, in millimeters."""

from __future__ import annotations

import re
from contextlib import suppress
from functools import cache
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from matplotlib.ft2font import FT2Font

# Capitals are 0.73 of the size: these give the 2.5 and 1.8 mm lettering of ISO 3098.
NORMAL, SMALLEST = 3.4, 2.5
SMALL, LARGE = 3.0, 4.8
CAPITAL = 0.73
LINE_PITCH = 1.25
_IDEOGRAPHS = "\u2e80-\u9fff"
# Fonts that have served already, and so are tried first.
_fallbacks: dict[str, None] = {}


def font_file() -> Path:
    import matplotlib

    return Path(matplotlib.get_data_path()) / "fonts" / "ttf" / "DejaVuSans.ttf"


@cache
def _font(file: str) -> FT2Font:
    from matplotlib.ft2font import FT2Font

    font = FT2Font(file)
    font.set_size(100, 72)
    return font


@cache
def font_for(character: str) -> str | None:
    """The file of our font; for a letter that it lacks, such as a Chinese one, of another."""
    from matplotlib import font_manager
    from matplotlib.ft2font import FT2Font

    if _font(str(font_file())).get_char_index(ord(character)):
        return str(font_file())
    for file in [*_fallbacks, *sorted(font_manager.findSystemFonts(), key=_plainest_first)]:
        with suppress(RuntimeError, OSError):  # not every file is a font that FreeType reads
            font = FT2Font(file)
            if font.scalable and font.get_char_index(ord(character)):
                _fallbacks[file] = None
                return file
    return None


def _plainest_first(file: str) -> tuple[bool, bool, str]:
    name = Path(file).name.lower()
    return "lastresort" in name, bool(re.search("bold|italic|light|thin|black|serif", name)), name


def letters_without_font(text: str) -> str:
    return "".join(letter for letter in dict.fromkeys(text) if font_for(letter) is None)


def runs(text: str) -> list[tuple[str, str]]:
    """The text in parts, each with the file of the font that has its letters."""
    parts = groupby(text, lambda letter: font_for(letter) or str(font_file()))
    return [("".join(letters), file) for file, letters in parts]


@cache
def _advance(character: str) -> float:
    font = _font(str(font_file()))
    if not font.get_char_index(ord(character)):
        return 1.0
    # Some versions of matplotlib scale the advances, so they are taken relative to the em dash.
    return font.load_char(ord(character)).linearHoriAdvance / font.load_char(8212).linearHoriAdvance


def text_width(text: str, size: float) -> float:
    return size * sum(map(_advance, text))


def wrapped(text: str, width: float, size: float) -> list[str]:
    """Broken at spaces, and between ideographs. A word that is too long has a line to itself."""
    lines: list[str] = []
    for space, word in re.findall(f"( *)([{_IDEOGRAPHS}]|[^ {_IDEOGRAPHS}]+)", text):
        if lines and text_width(longer := lines[-1] + space[:1] + word, size) <= width:
            lines[-1] = longer
        else:
            lines.append(word)
    return lines


def boxed(text: str, width: float, height: float, size: float) -> tuple[list[str], float]:
    """The lines, and the largest size up to `size`, with which the text stays in a box."""
    while True:
        lines = wrapped(text, width, size)
        narrow = all(text_width(line, size) <= width for line in lines)
        if narrow and len(lines) * LINE_PITCH * size <= height:
            return lines, size
        size = min(size - 0.1, size * 0.98) if size > 1 else size * 0.9
