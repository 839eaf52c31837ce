"""How wide text is, and how it is broken to fit. A size is the font's, in millimeters."""

from __future__ import annotations

from functools import cache
from pathlib import Path
from typing import Any

# Capitals are 0.73 of the size: these give the 2.5 and 1.8 mm lettering of ISO 3098.
NORMAL, SMALLEST = 3.4, 2.5
SMALL, LARGE = 3.0, 4.8
CAPITAL = 0.73
LINE_PITCH = 1.25


def font_file() -> Path:
    import matplotlib

    return Path(matplotlib.get_data_path()) / "fonts" / "ttf" / "DejaVuSans.ttf"


@cache
def _font() -> Any:
    from matplotlib.ft2font import FT2Font

    font = FT2Font(str(font_file()))
    font.set_size(100, 72)
    return font


@cache
def _advance(character: str) -> float:
    font = _font()
    if not font.get_char_index(ord(character)):
        return 1.0
    # Some versions of matplotlib scale the advances, so they are taken relative to the em dash.
    return font.load_char(ord(character)).linearHoriAdvance / font.load_char(8212).linearHoriAdvance


def text_width(text: str, size: float) -> float:
    return size * sum(map(_advance, text))


def wrapped(text: str, width: float, size: float) -> list[str]:
    """Broken at spaces. A word that is too long keeps a line to itself."""
    lines: list[str] = []
    for word in filter(None, text.split(" ")):
        if lines and text_width(f"{lines[-1]} {word}", size) <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines


def fitted(text: str, width: float, height: float, size: float) -> tuple[list[str], float]:
    """The lines, and the largest size up to `size`, with which the text stays in a box."""
    while True:
        lines = wrapped(text, width, size)
        narrow = all(text_width(line, size) <= width for line in lines)
        if narrow and len(lines) * LINE_PITCH * size <= height:
            return lines, size
        size = min(size - 0.1, size * 0.98) if size > 1 else size * 0.9
