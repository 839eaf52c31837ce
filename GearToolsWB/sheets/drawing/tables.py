"""The data table, tables of figures, and the notes."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from html import unescape
from itertools import accumulate, groupby
from typing import Any, NamedTuple

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.model.design import Design, figures_of
from GearToolsWB.core.model.parameters import parameters_of
from GearToolsWB.core.model.text import translate
from GearToolsWB.core.model.units import MICROMETER
from GearToolsWB.sheets.boxes import corners_of
from GearToolsWB.sheets.drawing.callouts import RULE_OF_THUMB, listed_size, quantity
from GearToolsWB.sheets.drawing.lettering import LINE_PITCH, SMALL, SMALLEST, text_width, wrapped
from GearToolsWB.sheets.drawing.paper import MIDDLE, THICK, Paper, Writing
from GearToolsWB.sheets.notation import choice_text, symbol_html

TABLE_WIDTH = 125.0
_COLUMNS = (0.0, 70.0, 84.0, TABLE_WIDTH)
_ROW, _GRID_ROW = 5.6, 5.0
_STRIP_COLUMNS, _LEAST_COLUMN = 18, 12.0


class Row(NamedTuple):
    """A row without a value is a heading."""

    label: str
    symbol: str = ""
    value: str = ""


def rows_of(design: Design, *names: str) -> list[Row]:
    """Declared inputs and figures, without those that do not apply."""
    declared: dict[str, Any] = {**parameters_of(type(design.spec)), **figures_of(type(design))}
    values, rows = {**design.inputs, **design.outputs}, []
    for name in names:
        one, value = declared[name], values[name]
        if value is not None:
            chosen = getattr(one, "choices", ())
            text = choice_text(value) if chosen else quantity(value, one.unit, one.decimals, name)
            rows.append(Row(translate(one.label), one.symbol, text))
    return rows


def section(heading: str, rows: Sequence[Row]) -> list[Row]:
    return [Row(heading), *rows] if rows else []


def tolerance_row(label: str, value: float, sign: str = "", standard: bool = False) -> Row:
    """`sign` is ± or − for one that is not a width or a range."""
    return Row(label, "", sign + quantity(value, MICROMETER, 1) + RULE_OF_THUMB * (not standard))


def _write_symbol(paper: Paper, middle: complex, symbol: str) -> None:
    parts = re.fullmatch(r"<i>(.*)</i>(?:<sub>(.*)</sub>)?(.*)", symbol_html(symbol))
    if not parts:
        return
    letter, below, after = (unescape(part or "") for part in parts.groups())
    runs = [(letter, SMALL, 0j), (below, SMALLEST, -0.7j), (after, SMALL, 0j)]
    place = middle - sum(text_width(text, size) for text, size, _ in runs) / 2 - 0.9j
    for text, size, drop in runs:
        if text:
            paper.writings.append(Writing(place + drop, text, size))
            place += text_width(text, size)


def _height(text: str, width: float) -> float:
    """Of a cell. Its text is made a little smaller before it takes another line."""
    return _ROW + (len(wrapped(text, width - 2.4, SMALLEST + 0.15)) - 1) * LINE_PITCH * SMALL


def data_table(rows: Sequence[Row]) -> Paper:
    paper, top = Paper(), 0j
    left, symbols, values, right = _COLUMNS
    for row in rows:
        bottom = top - 1j * max(_height(row.label, symbols), _height(row.value, right - values))
        if row.value:
            paper.write_in((left + bottom, symbols + top), row.label, SMALL)
            _write_symbol(paper, (symbols + values + top + bottom) / 2, row.symbol)
            paper.write_in((values + bottom, right + top), row.value, SMALL, MIDDLE)
            for column in (symbols, values):
                paper.stroke([column + top, column + bottom])
        else:
            paper.stroke([top, right + top], THICK)
            paper.write_in((left + bottom, right + top), row.label, SMALL, MIDDLE)
        paper.stroke([bottom, right + bottom])
        top = bottom
    paper.stroke(corners_of((top, complex(right))), THICK)
    return paper


def _spans(row: Sequence[str], merge: bool) -> Iterator[tuple[str, int, int]]:
    """Each cell's text, its first column and the one after its last."""
    start = 0
    for _, run in groupby(enumerate(row), lambda cell: cell[1] if merge else cell):
        end = start + len(list(run))
        yield row[start], start, end
        start = end


def grid_table(title: str, rows: Sequence[Sequence[str]], merge: bool = False) -> Paper:
    """Each column is as wide as its text. The first row holds the headings."""
    cells = [(number, *span) for number, row in enumerate(rows) for span in _spans(row, merge)]
    widths, paper = np.full(len(rows[0]), _LEAST_COLUMN), Paper()
    for _, text, start, end in sorted(cells, key=lambda cell: cell[3] - cell[2]):
        missing = text_width(text, SMALL) + 2.6 - widths[start:end].sum()
        widths[start:end] += max(missing, 0) / (end - start)
    edges = [0.0, *accumulate(widths.tolist())]
    for number, text, start, end in cells:
        top, bottom = -1j * _GRID_ROW * number, -1j * _GRID_ROW * (number + 1)
        paper.write_in((edges[start] + bottom, edges[end] + top), text, SMALL, MIDDLE)
        paper.stroke([edges[start] + bottom, edges[start] + top, edges[end] + top])
    paper.stroke(corners_of((bottom, complex(edges[-1]))), THICK)
    if title:
        paper.writings.append(Writing(2j, title))
    return paper


def numbered_notes(notes: Sequence[str], width: float) -> Paper:
    paper, place = Paper(), 0j
    for number, note in enumerate(notes, 1):
        paper.writings.append(Writing(place, f"{number}.", SMALL))
        for line in wrapped(note, width - 7, SMALL):
            size = min(SMALL, SMALL * (width - 7) / text_width(line, SMALL))
            paper.writings.append(Writing(place + 7, line, size))
            place -= 1.4j * SMALL
    return paper


def strip_tables(rows: Sequence[tuple[str, Sequence[str]]]) -> list[Paper]:
    """A long table that runs across, in strips. Each row has a heading; equal neighbors merge."""
    count = len(rows[0][1])
    step = math.ceil(count / math.ceil(count / _STRIP_COLUMNS))
    return [
        grid_table("", [[heading, *cells[at : at + step]] for heading, cells in rows], merge=True)
        for at in range(0, count, step)
    ]


def point_table(title: str, columns: Mapping[str, Array]) -> Paper:
    rows = [
        [str(number), *(listed_size(value) for value in values)]
        for number, values in enumerate(zip(*columns.values()), 1)
    ]
    return grid_table(title, [[translate("Point"), *columns], *rows])
