"""The columns of a file of inputs: which input each holds, and in what unit."""

from __future__ import annotations

import re
from collections.abc import Mapping

from GearToolsWB.core.model.parameters import Parameter
from GearToolsWB.core.model.reading import Row, Table, keyword
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.values import input_unit, unit_spellings

_INCHES = ("in", "inch", "inches", "дюйм")
_TOTALS = {"total", "totals", "sum", "разом", "всього", "усього", "итого", "всего", "summe"}


def _units(parameter: Parameter) -> tuple[str, ...]:
    return (*map(keyword, unit_spellings(parameter)), *_INCHES * parameter.is_length)


def headings_of(written: str, parameter: Parameter) -> list[str]:
    """With and without its unit."""
    return [keyword(f"{written} {unit}") for unit in ("", *_units(parameter))]


class Columns:
    """`declared` has the input under each heading that names one.

    A heading or a second header may state a column's unit. Else `inches` decides.
    """

    def __init__(self, table: Table, declared: Mapping[str, Parameter], inches: bool) -> None:
        self._table, self._declared, self._inches = table, declared, inches
        self._stated = {
            heading: unit
            for heading, parameter in declared.items()
            if (unit := heading.rpartition("_")[2]) in _units(parameter)
        }
        self.rows = table.rows
        if self.rows and self._take_units(self.rows[0]):
            self.rows = self.rows[1:]
        above = Text("Row {row} stands above the header, and is not read.")
        # By row.
        self.remarks = {line: above.using(row=line) for line in table.numbers_above}
        if self.rows and keyword(self.rows[-1].cells[0]) in _TOTALS:
            line, self.rows = self.rows[-1].line, self.rows[:-1]
            self.remarks[line] = Text("Row {row} is taken for a total.", row=line)

    def in_inches(self, heading: str) -> bool:
        return self._stated[heading] in _INCHES if heading in self._stated else self._inches

    def _take_units(self, row: Row) -> bool:
        """Is this a second header, of units? Others than ours refuse the file."""
        if re.search(r"\d", "".join(row.cells)):
            return False
        given = [
            (heading, cell)
            for heading, cell in zip(self._table.keywords, row.cells)
            if cell and heading in self._declared
        ]
        for heading, cell in given:
            parameter, unit = self._declared[heading], keyword(re.sub('["″”]', "in", cell))
            if _units(parameter) and unit not in ("", *_units(parameter)):
                text = Text("The column {name} must be in {unit}, not {given!r}.", name=heading)
                wanted = Text(input_unit(parameter))
                raise self._table.fault(row, text.using(unit=wanted, given=cell[:40]))
            if unit:
                self._stated[heading] = unit
        return bool(given)
