"""Our sheets: the frame of ISO 5457, and a title block after ISO 7200."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

import numpy as np

from GearToolsWB.core.model.resources import RESOURCES
from GearToolsWB.core.model.text import translate
from GearToolsWB.sheets.boxes import Box, corners_of
from GearToolsWB.sheets.drawing.lettering import LARGE, NORMAL, SMALLEST
from GearToolsWB.sheets.drawing.paper import BORDER, MIDDLE, THICK, THIN, Paper, Writing

# Width + i height, smallest first.
SHEETS = {"a4": 210 + 297j, "a3": 420 + 297j, "a2": 594 + 420j, "a1": 841 + 594j, "a0": 1189 + 841j}
TITLE_BLOCK = 180 + 36j
_FIELD = 50.0
_CELLS: dict[str, Box] = {
    "organization": (0j, 55 + 12j),
    "drawn_by": (12j, 55 + 24j),
    "approved_by": (24j, 55 + 36j),
    "material": (55 + 0j, 130 + 12j),
    "title": (55 + 12j, 130 + 36j),
    "scale": (130 + 0j, 149 + 12j),
    "sheet": (149 + 0j, 164 + 12j),
    "projection": (164 + 0j, 180 + 12j),
    "date": (130 + 12j, 164 + 24j),
    "sheet_number": (164 + 12j, 180 + 24j),
    "number": (130 + 24j, 180 + 36j),
}


def template_file(sheet: str) -> Path:
    return RESOURCES / "templates" / f"{sheet.upper()}.svg"


def drawing_space(sheet: str) -> Box:
    return 20 + 10j, SHEETS[sheet] - (10 + 10j)


def title_block_box(sheet: str) -> Box:
    corner = complex(SHEETS[sheet].real - 10 - TITLE_BLOCK.real, 10)
    return corner, corner + TITLE_BLOCK


def frame(sheet: str) -> Paper:
    """What the template holds: all that is the same on every drawing, in every language."""
    paper, (low, high) = Paper(), drawing_space(sheet)
    paper.stroke(corners_of((low, high)), BORDER)
    paper.stroke(corners_of((low - 5 - 5j, high + 5 + 5j)))
    _grid_references(paper, sheet)
    corner = title_block_box(sheet)[0]
    for cell in _CELLS.values():
        paper.stroke(corner + corners_of(cell))
    paper.stroke(corners_of(title_block_box(sheet)), BORDER)
    # The sign of first-angle projection.
    middle = corner + sum(_CELLS["projection"]) / 2
    paper.stroke(middle + np.array([-6.5 - 1.3j, -1 - 2.6j, -1 + 2.6j, -6.5 + 1.3j, -6.5 - 1.3j]))
    for radius in (1.3, 2.6):
        paper.stroke(middle + 3.7 + radius * np.exp(2j * np.pi * np.linspace(0, 1, 25)))
    paper.stroke([middle - 7.3, middle + 7.3])
    return paper


def _grid_references(paper: Paper, sheet: str) -> None:
    """Fields of 50 mm, counted from the centering marks: numbers across, letters downward."""
    size, (low, high) = SHEETS[sheet], drawing_space(sheet)
    for along, across, names in ((1, 1j, range(1, 99)), (1j, 1, "ABCDEFGHJKLMNPQRSTUV")):
        start, end, middle = ((point / along).real for point in (low, high, size / 2))
        count = round(middle / _FIELD) - 1
        edges = [start, *(middle + _FIELD * np.arange(-count, count + 1)), end]
        centers = [(first + second) / 2 for first, second in zip(edges, edges[1:])]
        for border, outward in (((low / across).real, -1), ((high / across).real, 1)):
            for edge in edges[1:-1]:
                tick = edge * along + across * (border + outward * np.array([0, 5]))
                paper.stroke(tick, THICK if edge == middle else THIN)
            for name, center in zip(names, centers if along == 1 else centers[::-1]):
                place = center * along + across * (border + 2.5 * outward) - 1.2j
                paper.writings.append(Writing(place, str(name), NORMAL, MIDDLE))


def title_block(sheet: str, entries: Mapping[str, str]) -> Paper:
    """The captions and entries for the template's cells."""
    captions = {
        "organization": translate("Organization"),
        "drawn_by": translate("Drawn by"),
        "approved_by": translate("Approved by"),
        "material": translate("Material"),
        "title": translate("Title"),
        "scale": translate("Scale"),
        "sheet": translate("Size"),
        "sheet_number": translate("Sheet"),
        "date": translate("Date"),
        "number": translate("Drawing number"),
    }
    paper, corner = Paper(), title_block_box(sheet)[0]
    for name, caption in captions.items():
        low, high = (corner + point for point in _CELLS[name])
        under_caption = high.imag - 3.8
        paper.write_in((complex(low.real, under_caption), high), caption, SMALLEST)
        size = LARGE if name == "title" else NORMAL
        paper.write_in((low + 0.3j, complex(high.real, under_caption)), entries[name], size, MIDDLE)
    return paper
