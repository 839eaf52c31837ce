"""Files as people save them, and pasted text, as rows of cells. All input tables come through here.

table = read_table(path.read_bytes(), "file", headings=("module", "teeth"))
for row in table.rows:
    cells = table.named(row)  # {"module": "2,5", "teeth": "30"}
    module = table.number(row, cells["module"])
"""

from __future__ import annotations

import codecs
import csv
import io
import math
import re
import unicodedata
from collections.abc import Callable, Collection
from dataclasses import dataclass
from functools import cached_property
from pathlib import PurePath

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text

LARGEST_SIZE = 2_000_000
MOST_LINES = 100_000
LONGEST_LINE = 50_000
MOST_COLUMNS = 1000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_SPACE = " "
_COMMENT = re.compile(r"(?m)^# .*")
_LINE_END = r"(?<!\r)\r+\n|\r"
_SIGNS = str.maketrans(dict.fromkeys("−–—‐‑", "-"))
_PLAIN = re.compile(r"[-+]?(\d+([.,]\d*)?|[.,]\d+)([eE][-+]?\d+)?")
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}([.,'’ ])\d{3}(\1\d{3})*((?!\1)[.,]\d+)?")
# A thousand and more under one convention, a little over one under the other.
_TWO_WAYS = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\x1a"))


@dataclass(frozen=True)
class Row:
    """`line` counts from 1, as an editor or a spreadsheet shows it."""

    line: int
    cells: tuple[str, ...]


@dataclass(frozen=True)
class Table:
    """The rows that hold anything. Cells are trimmed, and empty ones at a row's end are dropped."""

    rows: tuple[Row, ...]
    # The input that errors name.
    parameter: str
    # With `headings`: the header's row, which is not in `rows`, nor is the title above it.
    header: Row | None = None
    # Lines above the header that hold several numbers, as a row of data would.
    numbers_above: tuple[int, ...] = ()
    # Lines that hold `""` alone: not an empty row, but the empty cell of a single column.
    empty_cells: tuple[int, ...] = ()

    @cached_property
    def keywords(self) -> tuple[str, ...]:
        return tuple(map(keyword, self.header.cells)) if self.header else ()

    def named(self, row: Row) -> dict[str, str]:
        """The row's cells that are not empty, by their columns' keywords."""
        for column, cell in enumerate(row.cells):
            if cell and not (column < len(self.keywords) and self.keywords[column]):
                text = Text("{cell!r} stands under no heading. Check the row's separators.")
                raise self.fault(row, text.using(cell=cell))
        return {name: cell for name, cell in zip(self.keywords, row.cells) if cell}

    def number(self, row: Row, cell: str) -> float:
        """A cell of `row` as a number, or a DesignError that names the row."""
        value = as_number(cell)
        if value is None:
            raise self.fault(row, Text("{cell!r} is not a number.", cell=cell[:40]))
        if _TWO_WAYS.fullmatch(cell) and self._decimal_marks - set(cell):
            text = Text(
                "{cell!r} could be a decimal or thousands. Use one decimal mark throughout, and "
                "no mark for thousands."
            )
            raise self.fault(row, text.using(cell=cell))
        return value

    def fault(self, row: Row, text: Text) -> DesignError:
        text = Text("Row {row}: {text}", row=row.line, text=text)
        return DesignError("bad-row", self.parameter, text)

    @cached_property
    def _decimal_marks(self) -> set[str]:
        """Those that the table uses beyond doubt."""
        cells = (cell for row in self.rows for cell in row.cells if _PLAIN.fullmatch(cell))
        return set("".join(cell for cell in cells if not _TWO_WAYS.fullmatch(cell))) & set(".,")


def keyword(heading: str) -> str:
    """`Profile shift`, `ProfileShift` and `--profile-shift` are all profile_shift."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading)
    return "_".join(re.findall(r"[^\W_]+", spaced.lower()))


def as_number(cell: str) -> float | None:
    """With a decimal point or a decimal comma; None for anything but a finite number."""
    text = unicodedata.normalize("NFKC", cell).translate(_SIGNS).strip().removeprefix("'")
    if not _PLAIN.fullmatch(text):
        grouped = _GROUPED.fullmatch(text)
        if not grouped:
            return None
        text = text.replace(grouped[1], "")
    value = float(text.replace(",", "."))
    return value if math.isfinite(value) else None


def read_file(path: str | PurePath, parameter: str) -> bytes:
    """No more than is needed to tell that it is too large."""
    try:
        with open(path, "rb") as file:
            return file.read(LARGEST_SIZE + 1)
    except OSError as error:
        text = Text("{path} could not be read: {reason}", path=path, reason=error.strerror)
        raise DesignError("bad-file", parameter, text) from None


def decode(data: bytes, parameter: str, encoding: str | None = None) -> str:
    """Without a mark or an `encoding`: UTF-8, else the Cyrillic or the Western Windows page."""
    _refuse_large(data, parameter)
    if data.startswith(_WORKBOOKS):
        text = Text("This is a workbook or an archive. Save the sheet as CSV, or paste its cells.")
        raise DesignError("bad-file", parameter, text)
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), encoding)
    try:
        decoded = data.decode(encoding) if encoding else _decode_unmarked(data)
    except (UnicodeError, LookupError):
        decoded = "\0"
    if "\0" in decoded:
        text = Text("This could not be read as text. Save it as CSV in UTF-8.")
        raise DesignError("bad-file", parameter, text)
    return decoded


def _decode_unmarked(data: bytes) -> str:
    if b"\0" in data:
        return data.decode("utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        mended = data.decode("utf-8", "replace")
        if 3 * mended.count("\ufffd") < len(re.findall(r"[^\0-\x7f]", mended)):
            return mended  # UTF-8 with a stray byte
        # Cyrillic words are runs of high bytes; Western accents stand alone or in twos.
        cyrillic = re.search(rb"[\xc0-\xff]{3}", data)
        return data.decode("cp1251" if cyrillic else "cp1252", "replace")


def storable(text: str) -> str:
    """With plain line ends, and no control characters: they would spoil a saved document."""
    return re.sub("[\0-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]", " ", re.sub(_LINE_END, "\n", text))


def _refuse_large(source: bytes | str, parameter: str) -> None:
    if len(source) > LARGEST_SIZE:
        text = Text("This is too large: at most {limit:g} MB are read.", limit=LARGEST_SIZE / 1e6)
        raise DesignError("bad-file", parameter, text)


def _refuse_long(text: str, parameter: str) -> None:
    lines = text.split("\n", MOST_LINES)
    if len(lines) > MOST_LINES:
        message = Text("This is too long: at most {limit} rows are read.", limit=MOST_LINES)
        raise DesignError("bad-file", parameter, message)
    for line, cells in enumerate(lines, 1):
        if len(cells) > LONGEST_LINE:
            message = Text("A row may have {limit} characters at most.", limit=LONGEST_LINE)
            raise Table((), parameter).fault(Row(line, ()), message)


def read_table(
    source: bytes | str,
    parameter: str,
    headings: Collection[str] = (),
    encoding: str | None = None,
) -> Table:
    """With `headings`, the header is the row that has most of these keywords, and must exist."""
    _refuse_large(source, parameter)
    text = source if isinstance(source, str) else decode(source, parameter, encoding)
    text = re.sub(_LINE_END, "\n", text.translate(_INVISIBLE))
    _refuse_long(text, parameter)
    # A spreadsheet's note of its separator goes, but keeps its line's number. So do comments.
    stated = re.match(r'"?sep=(.)"?[ \t]*$', text, re.IGNORECASE | re.MULTILINE)
    text = re.sub(r"(?m)^```.*", "", text[stated.end() if stated else 0 :])
    if headings:
        return _under_header(text, stated[1] if stated else "\t;|, ", parameter, set(headings))
    separator = stated[1] if stated else _separator(_COMMENT.sub("", text))

    def holds_data(cells: list[str]) -> bool:
        return all(as_number(cell) is not None for cell in cells if cell.strip())

    rows = _split(_uncommented(text, separator, holds_data), separator, parameter)
    empty = (line for line, cells in enumerate(text.split("\n"), 1) if cells.strip() == '""')
    return Table(rows, parameter, empty_cells=tuple(empty))


def _uncommented(text: str, separator: str, holds_data: Callable[[list[str]], bool]) -> str:
    """A line that starts with `# ` is a comment unless it holds data, as `# 2 pinion,3,20` does."""

    def kept(found: re.Match[str]) -> str:
        rest = found[0][2:].strip(" ")
        return found[0] if rest and holds_data(rest.split(separator)) else ""

    return _COMMENT.sub(kept, text)


def _count_numbers(cells: list[str]) -> int:
    return sum(as_number(cell.strip('" ')) is not None for cell in cells)


def _under_header(text: str, separators: str, parameter: str, headings: set[str]) -> Table:
    most, found = 0, None
    numbered = enumerate(_COMMENT.sub("", text).split("\n"), 1)
    lines = [(line, cells) for line, cells in numbered if cells.strip()]
    for line, cells in lines[:50]:
        for separator in separators:
            named = len(headings.intersection(map(keyword, cells.split(separator))))
            # Words of a title are no header, though some may be keywords.
            if named > most and (separator != _SPACE or named == len(cells.split())):
                most, found = named, (line, separator)
    if found is None:
        message = Text("No row names the columns. Add a header with keywords such as: {some}.")
        raise DesignError(
            "bad-file", parameter, message.using(some=", ".join(sorted(headings)[:6]))
        )
    line, separator = found
    *above, rest = text.split("\n", line - 1)
    columns = rest.partition("\n")[0].count(separator) + 1

    def holds_data(cells: list[str]) -> bool:
        return _count_numbers(cells) >= (1 if len(cells) == columns else 2)

    rest = _uncommented(rest, separator, holds_data)
    header, *rows = _split("\n" * len(above) + rest, separator, parameter)
    skipped = (at for at, one in enumerate(above, 1) if _count_numbers(one.split(separator)) > 1)
    table = Table(tuple(rows), parameter, header, tuple(skipped))
    if len(header.cells) > MOST_COLUMNS:
        raise table.fault(header, Text("At most {limit} columns are read.", limit=MOST_COLUMNS))
    for name in filter(None, table.keywords):
        if table.keywords.count(name) > 1:
            raise table.fault(header, Text("Two columns are headed {name}.", name=name))
    return table


def _separator(text: str) -> str:
    lines = [line.strip() for line in re.sub(r'"[^"\n]*"', "0.0", text).split("\n") if line.strip()]
    numeric = [line for line in lines if re.fullmatch(r"[-+−–\d\s.,eE]+", line)]
    counts = {mark: sum(mark in line for line in lines) for mark in "\t;|,"}
    counts[_SPACE] = sum(len(line.split()) > 1 for line in numeric)
    most = max(counts.values())
    separator = next((mark for mark, count in counts.items() if 2 * count > most), "\t")
    if separator == "," and _commas_are_decimal(lines, numeric):
        return _SPACE if counts[_SPACE] else "\t"
    return separator


def _commas_are_decimal(lines: list[str], numeric: list[str]) -> bool:
    """Is "1,5" one and a half, or row 1 with the value 5?"""
    if not numeric:
        return False
    words = (word.removesuffix(",") for line in numeric for word in line.translate(_SIGNS).split())
    if not all(_PLAIN.fullmatch(word) and "." not in word for word in words):
        return False
    if any(_SPACE in line for line in numeric):
        return not all(", " in line and re.search(r",\S", line) is None for line in numeric)
    firsts = [line.partition(",")[0] for line in numeric]
    steps = [
        int(second) - int(first) == 1
        for first, second in zip(firsts, firsts[1:])
        if first.isdecimal() and second.isdecimal() and len(first + second) < 20
    ]
    above = lines[: lines.index(numeric[0])][-1:]
    headed = any(re.search(r"\S,[^\s\d]", line) for line in above)
    counted = sum(steps) >= max(2, 0.7 * (len(numeric) - 1))
    return not (counted or (headed and all("," in line for line in numeric)))


def _split(text: str, separator: str, parameter: str) -> tuple[Row, ...]:
    if separator == _SPACE:
        text = re.sub(r",?[^\S\n]+", _SPACE, text)
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    rows, line = [], 1
    try:
        for record in reader:
            cells = [cell.strip() for cell in record]
            while cells and not cells[-1]:
                cells.pop()
            if cells:
                rows.append(Row(line, tuple(cells)))
            line = reader.line_num + 1
    except csv.Error:
        message = Text("A cell is too long, or a quotation mark is not closed.")
        raise Table((), parameter).fault(Row(line, ()), message) from None
    return tuple(rows)
