"""The tables in resources/tables."""

from __future__ import annotations

import csv
import re
from functools import cache

from GearToolsWB.core.model.resources import RESOURCES

_NUMBER = re.compile(r"\d[\d.e+-]*")


class Row(dict[str, float]):
    """The cells that hold numbers, by column. `words` has every cell as it is written."""

    def __init__(self, words: dict[str, str]) -> None:
        numbers = (item for item in words.items() if _NUMBER.fullmatch(item[1]))
        super().__init__((name, float(cell)) for name, cell in numbers)
        self.words = words


@cache
def table(name: str) -> tuple[Row, ...]:
    """`#` starts a comment."""
    lines = (RESOURCES / "tables" / f"{name}.csv").read_text(encoding="utf-8").splitlines()
    return tuple(map(Row, csv.DictReader(line for line in lines if not line.startswith("#"))))


def row_for(name: str, size: float) -> Row | None:
    """The row whose range, "over, up to and including", holds `size`."""
    return next((row for row in table(name) if row["over"] < size <= row["up_to"]), None)
