"""Lines and text on paper, in millimeters. Points are complex numbers, with Y upward."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.sheets.boxes import Box, box_around, corners_of
from GearToolsWB.sheets.drawing.lettering import CAPITAL, LINE_PITCH, NORMAL, boxed, text_width

START, MIDDLE, END = 0.0, 0.5, 1.0


@dataclass(frozen=True)
class Pen:
    """A pen without width fills its outline."""

    width: float
    dashes: tuple[float, ...] = ()


# The lines of ISO 128.
BORDER, THICK, THIN, HATCH = Pen(0.7), Pen(0.5), Pen(0.25), Pen(0.18)
CHAIN, HIDDEN = Pen(0.25, (8, 1.2, 0.6, 1.2)), Pen(0.25, (2.5, 1))
SOLID = Pen(0)


@dataclass(frozen=True)
class Stroke:
    points: Array
    pen: Pen


@dataclass(frozen=True)
class Writing:
    """`place` is on the base line; `anchor` is the share of the text that lies before it."""

    place: complex
    text: str
    size: float = NORMAL
    anchor: float = START
    # The direction of reading: 1, or 1j for upward.
    along: complex = 1
    # Lines that cross it are broken.
    masks: bool = False

    @property
    def box(self) -> Box:
        width = text_width(self.text, self.size)
        corners = np.array([-0.2j * self.size, width + 0.8j * self.size]) - self.anchor * width
        return box_around(self.place + self.along * corners)


class Paper:
    def __init__(self) -> None:
        self.strokes: list[Stroke] = []
        self.writings: list[Writing] = []

    def stroke(self, points: Iterable[complex] | Array, pen: Pen = THIN) -> None:
        self.strokes.append(Stroke(np.asarray(points, complex), pen))

    def write_in(self, box: Box, text: str, size: float, anchor: float = START) -> None:
        """Text in a cell, broken and made smaller as far as it must be."""
        low, room = box[0] + 1.2, box[1] - box[0] - 2.4
        lines, size = boxed(text, room.real, room.imag, size)
        top = room.imag / 2 + size * ((len(lines) - 1) * LINE_PITCH - CAPITAL) / 2
        for number, line in enumerate(lines):
            place = low + complex(anchor * room.real, top - number * LINE_PITCH * size)
            self.writings.append(Writing(place, line, size, anchor))

    def paste(self, other: Paper, shift: complex = 0j) -> None:
        self.strokes += [Stroke(one.points + shift, one.pen) for one in other.strokes]
        self.writings += [replace(one, place=one.place + shift) for one in other.writings]

    def segments(self) -> tuple[Array, Array]:
        """The starts and ends of all straight lines, and of the boxes around the text."""
        lines = [one.points for one in self.strokes]
        lines += [corners_of(one.box)[[0, 1, 2, 3, 0, 2]] for one in self.writings]
        starts, ends = [line[:-1] for line in lines], [line[1:] for line in lines]
        return np.concatenate(starts), np.concatenate(ends)

    @property
    def bounds(self) -> Box:
        boxes = np.array([one.box for one in self.writings], complex).ravel()
        return box_around(np.concatenate([boxes, *(one.points for one in self.strokes)]))


def in_line(*views: Paper, gap: float = 10.0) -> Paper:
    """Side by side on their common axis, as views in projection stand."""
    row, edge = Paper(), 0.0
    for view in views:
        low, high = view.bounds
        row.paste(view, edge - low.real)
        edge += (high - low).real + gap
    return row
