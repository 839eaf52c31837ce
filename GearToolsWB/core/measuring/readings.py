"""Lists of readings as they are typed, pasted or saved."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from pathlib import PurePath

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.reading import (
    Row,
    Table,
    as_number,
    decode,
    read_file,
    read_table,
    storable,
)
from GearToolsWB.core.model.text import Text

MOST_READINGS = 10_000
LARGEST_READING = 1e9
# "7", "7.", "7.0", "#7", "Z7", "Tooth 7"
_TOOTH_NUMBER = re.compile(r"[^\d+-]{0,12}(\d{1,9})(?:[.,]0*|\))?")
# A mistyped or a missing reading, which must not pass for a heading.
_MISTYPED = re.compile(
    r"[-+−–=]?[.,]?[\dOoОоlI]*\d\S{0,8}( \S{1,3})?"
    r"|[-+]?(nan|inf(inity)?)|n/a|#\S+[!?]|#n/a|[OoОо?-]",
    re.IGNORECASE,
)
_REMARKED = re.compile(r"([^\W\d]{1,8}\.? |[~≈<>] ?)[-+−]?\d{1,4}[.,]\d{2,6}")
_WITH_REMARK = re.compile(
    r"([-+−–]?[\d.,]{1,20})(?: ?[(\[][^\d()\[\]]{1,30}[)\]]| (?:ref|reference|datum|zero)\.?)",
    re.IGNORECASE,
)
_MAYBE_READING = re.compile(r"\d|^\W*(ref|datum|zero|нуль|ноль)", re.IGNORECASE)
_DATE = re.compile(r"\d{1,4}([-./])\d\d?\1\d{1,4}")
_LONGEST_TYPED = 1000


@dataclass(frozen=True)
class Readings:
    values: tuple[float, ...]
    # The row of each, as an editor shows it.
    lines: tuple[int, ...]
    parameter: str
    # Rows above the readings that were taken for headings, though they might be meant as one.
    doubtful: tuple[Row, ...] = ()
    # Among readings that have no tooth numbers: a first empty row, which may be a missing one.
    gap: int | None = None
    # Among those too: a row that stands where a reading should, and holds none.
    lost: int | None = None

    def fault(self, index: int, text: Text) -> DesignError:
        return Table((), self.parameter).fault(Row(self.lines[index], ()), text)


def read_readings(source: bytes | str, parameter: str, each_tooth: bool = True) -> Readings:
    """One reading a row, after an optional tooth number, under any header; or all in one row.

    With `each_tooth` the tooth numbers must leave no gap, and the readings come in their order.
    """
    table = read_table(source, parameter)
    table = replace(table, rows=tuple(map(_without_remark, table.rows)))
    rows = _below_header(table)
    above = [row for row in table.rows if rows and row.line < rows[0].line]
    doubtful = tuple(row for row in above if _MAYBE_READING.search(" ".join(row.cells)[:200]))
    if len(rows) == 1 and not (len(rows[0].cells) == 2 and rows[0].cells[0] == "1"):
        rows = [Row(rows[0].line, (cell,)) for cell in rows[0].cells]
    if len(rows) > MOST_READINGS:
        text = Text("At most {limit} readings are taken.", limit=MOST_READINGS)
        raise table.fault(rows[MOST_READINGS], text)
    numbered = 2 * sum(bool(re.search(r"\d", "".join(row.cells[1:2]))) for row in rows) >= len(rows)
    if numbered and _counts_up(rows, 1) and not _counts_up(rows, 0):
        rows = [Row(row.line, (row.cells[1], row.cells[0], *row.cells[2:])) for row in rows]
    if not numbered and _counts_up(rows, 0):
        raise table.fault(rows[0], Text("These are tooth numbers; their readings are missing."))
    found = [(row, _reading(table, row, numbered)) for row in rows]
    if numbered:
        numbers = [_tooth_number(table, row) for row in rows]
        if each_tooth:
            order = sorted(range(len(rows)), key=numbers.__getitem__)
            found = [found[index] for index in order]
            _refuse_gaps(table, [row for row, _ in found], sorted(numbers))
    lines = tuple(row.line for row, _ in found)
    values = tuple(value for _, value in found)
    if numbered:
        return Readings(values, lines, parameter, doubtful)
    lost = [line for line in table.empty_cells if not above or line > above[-1].line]
    # Under a heading of words alone, a row with a number in it is no title.
    if len(above) > 1 and doubtful[-1:] == (above[-1],) and above[-2] not in doubtful:
        lost.insert(0, above[-1].line)
    return Readings(values, lines, parameter, doubtful, _first_gap(lines), next(iter(lost), None))


def _without_remark(row: Row) -> Row:
    """`0 (ref)` is the reading 0."""
    found = (_WITH_REMARK.fullmatch(cell) for cell in row.cells)
    return Row(row.line, tuple(one[1] if one else cell for one, cell in zip(found, row.cells)))


def _first_gap(lines: tuple[int, ...]) -> int | None:
    """A list with an empty row after every reading has none."""
    steps = [second - first for first, second in zip(lines, lines[1:])]
    usual = min(steps, default=0)
    return next((line + usual for line, step in zip(lines, steps) if step > usual), None)


def _counts_up(rows: list[Row], column: int) -> bool:
    """Does the column run 1, 2, 3 for longer than readings would by chance?"""
    cells = ("".join(row.cells[column : column + 1]) for row in rows)
    return len(rows) > 5 and all(as_number(cell) == count for count, cell in enumerate(cells, 1))


def _below_header(table: Table) -> list[Row]:
    # A sheet's cells need not start in its first column.
    margin = min((_indent(row) for row in table.rows if _holds_number(row)), default=0)
    rows = [Row(row.line, row.cells[min(margin, _indent(row)) :]) for row in table.rows]
    for index, row in enumerate(rows):
        first = row.cells[0]
        labeled = _TOOTH_NUMBER.fullmatch(first) or not first
        if as_number(first) is not None or (labeled and _holds_number(row)):
            return rows[index:]
        if len(row.cells) > 1 and not re.search(r"\d", "".join(row.cells)):
            continue
        if _MISTYPED.fullmatch(first[:40]) and not _DATE.fullmatch(first):
            return rows[index:]
        if len(row.cells) == 1 and _REMARKED.fullmatch(first):
            return rows[index:]
    if rows:
        raise table.fault(rows[-1], Text("{cell!r} is not a number.", cell=rows[-1].cells[0][:40]))
    return []


def _indent(row: Row) -> int:
    return next(column for column, cell in enumerate(row.cells) if cell)


def _holds_number(row: Row) -> bool:
    return any(as_number(cell) is not None for cell in row.cells)


def _reading(table: Table, row: Row, numbered: bool) -> float:
    cells = row.cells[numbered:]
    if not cells or not cells[0]:
        raise table.fault(row, Text("A tooth number and a reading are needed; one is missing."))
    value = table.number(row, cells[0])
    # Words after a reading are a remark.
    if any(as_number(cell) is not None for cell in cells[1:]):
        text = Text("There are too many numbers. Give one reading a row, after its tooth or alone.")
        raise table.fault(row, text)
    if abs(value) > LARGEST_READING:
        raise table.fault(row, Text("{value:g} is too large for a reading.", value=value))
    return value


def _tooth_number(table: Table, row: Row) -> int:
    number = as_number(row.cells[0])
    if number is not None and number >= 0 and number.is_integer():
        return int(number)
    found = _TOOTH_NUMBER.fullmatch(row.cells[0])
    if not found:
        text = Text(
            "{cell!r} is not a tooth number. Give one reading a row, after its tooth or alone."
        )
        raise table.fault(row, text.using(cell=row.cells[0][:40]))
    return int(found[1])


def _refuse_gaps(table: Table, rows: list[Row], numbers: list[int]) -> None:
    for row, number, before in zip(rows[1:], numbers[1:], numbers):
        if number == before:
            raise table.fault(row, Text("Tooth {number} is listed twice.", number=number))
        if number != before + 1:
            raise table.fault(row, Text("Tooth {number} is missing before it.", number=before + 1))


def typed_numbers(text: str, parameter: str) -> list[float]:
    """The numbers in one line, parted by spaces or semicolons; a lone comma is a decimal mark."""
    if len(text) > _LONGEST_TYPED:
        raise DesignError("bad-input", parameter, Text("There are too many readings in one field."))
    words = re.split(r"[\s;,]+" if "." in text else r",?[\s;]+|,$", text.strip())
    values = []
    for word in filter(None, words):
        value = as_number(word)
        if value is None:
            message = Text("{cell!r} is not a number. Part readings by spaces.", cell=word[:40])
            raise DesignError("bad-input", parameter, message)
        if "." in text and "," in text and "." not in word:
            message = Text("Use one decimal mark throughout, and part readings by spaces.")
            raise DesignError("bad-input", parameter, message)
        values.append(value)
    return values


def text_of_file(path: str | PurePath, parameter: str) -> str:
    """A file's text, fit to be kept in a document."""
    return storable(decode(read_file(path, parameter), parameter))
