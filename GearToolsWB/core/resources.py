"""The files in resources/."""

from __future__ import annotations

import csv
from functools import cache
from pathlib import Path
from typing import Any

PACKAGE = Path(__file__).resolve().parents[1]
# pip puts the folder into the package; in a checkout or an add-on it lies beside it.
RESOURCES = (PACKAGE if (PACKAGE / "resources").is_dir() else PACKAGE.parent) / "resources"


@cache
def table(name: str) -> tuple[dict[str, Any], ...]:
    """The rows of resources/tables/`name`.csv, with numbers as floats. `#` starts a comment."""
    lines = (RESOURCES / "tables" / f"{name}.csv").read_text(encoding="utf-8").splitlines()
    rows = csv.DictReader(line for line in lines if not line.startswith("#"))
    return tuple({column: _cell(text) for column, text in row.items()} for row in rows)


def row_for(name: str, size: float) -> dict[str, Any] | None:
    """The row whose range, "over, up to and including", holds `size`."""
    return next((row for row in table(name) if row["over"] < size <= row["up_to"]), None)


def _cell(text: str) -> float | str:
    try:
        return float(text)
    except ValueError:
        return text
