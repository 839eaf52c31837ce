"""The frames and datums of ISO 1101, and the roughness symbol of ISO 1302."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from GearToolsWB.sheets.boxes import corners_of
from GearToolsWB.sheets.drawing.callouts import tolerance_text
from GearToolsWB.sheets.drawing.lettering import NORMAL, SMALL, text_width
from GearToolsWB.sheets.drawing.paper import MIDDLE, SOLID, Paper, Writing

HEIGHT = 6.0
Sign = tuple[tuple[complex, ...], ...]
# Lines about the middle of a cell. A closed one is filled.
RUNOUT: Sign = (
    (-1.4 - 1.9j, 0.6 + 0.8j),
    (1.4 + 1.9j, -0.2 + 0.7j, 0.75 + 0j, 1.4 + 1.9j),
)
SQUARENESS: Sign = ((-1.9 - 1.7j, 1.9 - 1.7j), (-1.7j, 1.8j))
PARALLELISM: Sign = ((-1.7 - 1.8j, 0.3 + 1.8j), (-0.3 - 1.8j, 1.7 + 1.8j))
SYMMETRY: Sign = ((-2.1 + 0j, 2.1 + 0j), (-1.2 + 1.1j, 1.2 + 1.1j), (-1.2 - 1.1j, 1.2 - 1.1j))
STRAIGHTNESS: Sign = ((-2.1 + 0j, 2.1 + 0j),)


class Frame(NamedTuple):
    sign: Sign
    tolerance: float
    datum: str = "A"


def _cell(paper: Paper, corner: complex, text: str) -> complex:
    """It gives the corner of the next cell."""
    width = max(text_width(text, NORMAL) + 2.4, HEIGHT)
    paper.stroke(corners_of((corner, corner + complex(width, HEIGHT))))
    if text:
        paper.writings.append(Writing(corner + width / 2 + 1.75j, text, NORMAL, MIDDLE))
    return corner + width


def datum_symbol(letter: str) -> Paper:
    paper = Paper()
    _cell(paper, 0j, letter)
    return paper


def requirement(frames: Sequence[Frame], roughness: str) -> Paper:
    """Frames stacked from the origin up; the roughness on top, or on a line of its own."""
    paper = Paper()
    for level, frame in enumerate(frames):
        corner = 1j * HEIGHT * level
        for line in frame.sign:
            points = corner + HEIGHT / 2 * (1 + 1j) + np.array(line)
            paper.stroke(points, *[SOLID] * (line[0] == line[-1]))
        for text in ("", tolerance_text(frame.tolerance), *[frame.datum] * bool(frame.datum)):
            corner = _cell(paper, corner, text)
    if roughness:
        point, width = (
            1j * HEIGHT * len(frames) + (8 if frames else 4),
            text_width(roughness, SMALL),
        )
        left, right, top = point - 1.7 + 3j, point + 1.7 + 3j, point + 4.3 + 7.5j
        paper.stroke([right, left, point, top, top + width + 1])
        paper.writings.append(Writing(top + 0.5 - 3.3j, roughness, SMALL))
        if not frames:
            paper.stroke([0j, complex(top.real + width + 1)])
    return paper
