"""Tables in FreeCAD's spreadsheets. Text stays text, even `=1+1`; numbers stay numbers."""

from __future__ import annotations

import math
import numbers
import re
from collections.abc import Sequence
from typing import Any

from GearToolsWB.objects.properties import Feature
from GearToolsWB.sheets.notation import value_text
from GearToolsWB.sheets.views import Table

_PIXELS_PER_LETTER, _WIDEST = 8, 480


def fill(sheet: Feature, tables: Sequence[tuple[str, Table]]) -> None:
    """Replace the sheet's cells with the tables, one below another, each under its title."""
    sheet.clearAll()
    row, widths = 1, dict[int, int]()
    for title, table in tables:
        if title:
            _put(sheet, f"A{row}", _content(title, None))
            sheet.setStyle(f"A{row}", "bold|underline")
            row += 1
        if table.headings:
            sheet.setStyle(f"A{row}:{column_name(len(table.headings) - 1)}{row}", "bold")
        for cells in [table.headings] * bool(table.headings) + list(table.rows):
            for column, value in enumerate(cells):
                content = _content(value, table.decimals[column] if table.decimals else None)
                if content:
                    _put(sheet, f"{column_name(column)}{row}", content)
                    widths[column] = max(widths.get(column, 6), len(content))
            row += 1
        row += 1
    for column, letters in widths.items():
        sheet.setColumnWidth(column_name(column), min(_PIXELS_PER_LETTER * (letters + 1), _WIDEST))
    sheet.recompute()


def column_name(index: int) -> str:
    """A for 0, Z for 25, AA for 26."""
    before, last = divmod(index, 26)
    return (column_name(before - 1) if before else "") + chr(ord("A") + last)


def _put(sheet: Feature, address: str, content: str) -> None:
    sheet.set(address, content)
    if re.match(r"'\s*[-+='.,(\d]", content) and sheet.getContents(address) != content:
        # FreeCAD 0.20 drops the apostrophe, and would evaluate the text on opening the file.
        # A formula that joins strings lasts; its quoting loses some signs, so they go by number.
        parts = re.split(r"([<>\\'\"\n\r\t])", content[1:])
        parts[::2] = [f"<<{part}>>" for part in parts[::2]]
        parts[1::2] = [f"<<%c>> % {ord(sign)}" for sign in parts[1::2]]
        sheet.set(address, "=" + " + ".join([*parts, "<<>>"]))


def _content(value: Any, decimals: int | None) -> str:
    if value is None or (isinstance(value, str) and not value):
        return ""
    if isinstance(value, numbers.Real) and not isinstance(value, bool) and math.isfinite(value):
        return f"{round(float(value), 9 if decimals is None else decimals) + 0.0:.15g}"
    # The apostrophe keeps FreeCAD from reading a formula or a quantity.
    return "'" + (value_text(value) if isinstance(value, (bool, tuple)) else str(value))
