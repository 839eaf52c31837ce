"""Tables as CSV that a spreadsheet opens as they are meant."""

from __future__ import annotations

import csv
import io
import numbers
from collections.abc import Sequence
from typing import Any

from GearToolsWB.sheets.notation import trimmed, value_text
from GearToolsWB.sheets.views import Table

# With the byte order mark, without which Excel reads the local code page.
ENCODING = "utf-8-sig"


def csv_file(tables: Sequence[tuple[str, Table]], decimal_comma: bool = False) -> bytes:
    """The tables one below another, each under its title if it has one."""
    blocks = []
    for title, table in tables:
        lines = [
            csv_line(cells, decimal_comma) for cells in ([title], table.headings) if any(cells)
        ]
        lines += [csv_line(cells, decimal_comma, table.decimals) for cells in table.rows]
        blocks.append("".join(lines))
    return "\r\n".join(blocks).encode(ENCODING, "replace")


def csv_line(
    cells: Sequence[Any], decimal_comma: bool = False, decimals: Sequence[int] = ()
) -> str:
    """With a decimal comma, semicolons part the cells."""
    line = io.StringIO()
    csv.writer(line, delimiter=";" if decimal_comma else ",").writerow(
        _cell(cell, decimals[column] if decimals else 9, decimal_comma)
        for column, cell in enumerate(cells)
    )
    return line.getvalue()


def _cell(cell: Any, decimals: int, decimal_comma: bool) -> str:
    if cell is None:
        return ""
    if isinstance(cell, numbers.Real) and not isinstance(cell, bool):
        return trimmed(float(cell), decimals).replace(".", "," if decimal_comma else ".")
    text = value_text(cell)
    # A spreadsheet would run these as formulas.
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text
