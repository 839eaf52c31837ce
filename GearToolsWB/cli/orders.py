"""Read a batch file: one wheel or pair a row, with what is asked of its tools."""

from __future__ import annotations

import difflib
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any, cast

from GearToolsWB.cli.chains import inputs_of, is_tool
from GearToolsWB.cli.tooling import TOOLS, pair_kinds, tool_kinds, tools_named, wheel_kinds
from GearToolsWB.core.model.columns import Columns, headings_of
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.parameters import Parameter
from GearToolsWB.core.model.reading import Row, Table, as_number, keyword, read_table
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.values import parsed
from GearToolsWB.core.parts.cylindrical.pair_spec import PINION, WHEEL
from GearToolsWB.objects.kind import Kind

NAME = "name"
_OTHER_NAMES = {"label": NAME, "part": NAME, "tool": TOOLS}
# Columns of numbers that cannot be meant for a design.
_ASIDES = {"id", "no", "nr", "number", "row", "item", "quantity", "qty", "note", "notes", "comment"}
_PAIR_TEETH = "pinion_teeth", "wheel_teeth"
_SIZES = {"module", "diametral_pitch", "circular_pitch", "transverse_module"}


@dataclass(frozen=True)
class Order:
    """A row, or a wheel of its pair. Kinds go by name, so that it can go to another process."""

    line: int
    name: str = ""
    wheel: str = "Wheel"
    # Kind -> its inputs by keyword.
    values: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    # None leaves the choice to the batch.
    tools: tuple[str, ...] | None = None
    # The kinds for which the row has a column of their own, such as hob_gashes.
    named: tuple[str, ...] = ()
    # The column of each cell that holds an input -> the kinds that it is for.
    columns: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    fault: DesignError | None = None
    # Within a pair, which `wheel` then names.
    role: str = ""


@cache
def _columns() -> dict[str, list[tuple[Kind, Parameter]]]:
    """Each column's keyword, with all the inputs that it sets."""
    columns: dict[str, list[tuple[Kind, Parameter]]] = {NAME: [], TOOLS: []}
    for kind in wheel_kinds():
        for name, parameter in kind.parameters.items():
            columns.setdefault(name, []).append((kind, parameter))
    taken = set(columns)
    for kind in tool_kinds().values():
        for name, parameter in kind.parameters.items():
            for column in {f"{kind.keyword}_{name}", f"tool_{name}", name} - taken:
                columns.setdefault(column, []).append((kind, parameter))
    for kind in pair_kinds():
        for name, parameter in inputs_of(kind).items():
            if not any(is_tool(other) for other, _ in columns.get(name, ())):
                columns.setdefault(name, []).append((kind, replace(parameter, name=name)))
    return columns


@cache
def _headings() -> dict[str, str]:
    """Each way to head a column -> its keyword: also with the unit, and by the wheel's labels."""
    headings = dict(_OTHER_NAMES)
    for column, inputs in _columns().items():
        for kind, parameter in inputs[:1]:
            for name in (column, *[keyword(parameter.label)] * (kind in wheel_kinds())):
                for heading in headings_of(name, parameter):
                    headings.setdefault(heading, column)
    return {**headings, **{column: column for column in _columns()}}


class Orders:
    """A file's rows. A fault of the whole file raises; that of a row is kept in its order."""

    def __init__(
        self,
        data: bytes,
        ignore: Collection[str] = (),
        encoding: str | None = None,
        inches: bool = False,
    ) -> None:
        try:
            self._table = read_table(data, "file", _headings(), encoding)
        except DesignError as error:
            if "some" not in error.finding.text.arguments:
                raise
            raise _no_header() from None
        skipped = set(map(keyword, ignore))
        headings = [name for name in self._table.keywords if name and name not in skipped]
        self._known = {name: _headings()[name] for name in headings if name in _headings()}
        self.unused = [name for name in headings if name not in self._known]
        declared = {
            heading: parameter
            for heading, column in self._known.items()
            for _, parameter in _columns()[column][:1]
        }
        columns = Columns(self._table, declared, inches)
        self._rows, self.remarks = columns.rows, list(columns.remarks.values())
        self._in_inches = {self._known[one] for one in declared if columns.in_inches(one)}
        self._check_header()

    def __len__(self) -> int:
        """A pair counts as its two wheels."""
        return sum(1 + self._is_pair(row) for row in self._rows)

    def _is_pair(self, row: Row) -> bool:
        named = zip(self._table.keywords, row.cells)
        return any(cell and self._known.get(key) in _PAIR_TEETH for key, cell in named)

    def __iter__(self) -> Iterator[Order]:
        for row in self._rows:
            named = zip(self._table.keywords, row.cells)
            name = next((cell for key, cell in named if self._known.get(key) == NAME), "")
            try:
                order = self._order(row, name)
            except DesignError as error:
                order = Order(row.line, name, fault=_without_row(error))
            for role in (PINION, WHEEL) if self._is_pair(row) else ("",):
                yield replace(order, role=role)

    def _check_header(self) -> None:
        table, columns = self._table, list(self._known.values())
        for name in self.unused:
            nearest = difflib.get_close_matches(name[:60], _columns(), 1, 0.75)
            if name not in _ASIDES and (nearest or _holds_numbers(table, name)):
                # Passing over a misspelled input would design another wheel than was meant.
                text = Text("There is no input {name}. Rename the column, or give --ignore {name}.")
                if nearest:
                    text = Text(
                        "There is no input {name}. Did you mean {nearest}? Rename the column, or "
                        "give --ignore {name}.",
                        nearest=nearest[0],
                    )
                raise DesignError("bad-file", "file", text.using(name=name[:60]))
        for name in set(columns) - {NAME}:
            if columns.count(name) > 1:
                text = Text("Two columns are headed {name}.", name=name)
                raise DesignError("bad-file", "file", text)
        if not {"teeth", *_PAIR_TEETH}.intersection(columns) or not _SIZES.intersection(columns):
            raise _no_header()
        if not self._rows:
            raise DesignError("bad-file", "file", Text("There is no row under the header."))

    def _order(self, row: Row, name: str) -> Order:
        named = self._table.named(row)
        cells = {self._known[key]: cell for key, cell in named.items() if key in self._known}
        paired = self._is_pair(row)
        counts, offered = (_PAIR_TEETH, pair_kinds()) if paired else (("teeth",), wheel_kinds())
        for needed, stated in (("module", _SIZES), *((one, {one}) for one in counts)):
            if not stated & cells.keys():
                raise DesignError("bad-row", needed, Text("This cell must not be empty."))
        plain = {key for key in cells if any(not is_tool(kind) for kind, _ in _columns()[key])}
        wheel = max(offered, key=lambda kind: len(plain & inputs_of(kind).keys()))
        for column in sorted(plain - inputs_of(wheel).keys()):
            text = Text("{kind} has no such input.", kind=Text(wheel.title))
            raise DesignError("bad-row", column, text)
        values: dict[str, dict[str, Any]] = {}
        own = []
        # A tool's own column comes last, and so goes before one that tools share.
        for column in sorted(cells, key=lambda column: len(_columns()[column]) == 1):
            inputs = [one for one in _columns()[column] if is_tool(one[0]) or one[0] is wheel]
            for kind, parameter, value in self._read(row, column, cells[column], inputs):
                values.setdefault(kind.name, {})[parameter.name] = value
                own += [kind.name] * (len(inputs) == 1 and is_tool(kind))
        tools = tools_named(cells[TOOLS]) if TOOLS in cells else None
        kinds = {key: tuple(kind.name for kind, _ in _columns()[key]) for key in cells}
        columns = {key: names for key, names in kinds.items() if names}
        return Order(row.line, name, wheel.name, values, tools, tuple(dict.fromkeys(own)), columns)

    def _read(
        self, row: Row, column: str, cell: str, inputs: list[tuple[Kind, Parameter]]
    ) -> Iterator[tuple[Kind, Parameter, Any]]:
        def number(text: str) -> float | None:
            return None if as_number(text) is None else self._table.number(row, text)

        for kind, parameter in inputs:
            # Limits differ between tools that share a column; each checks them if it is designed.
            shared = len(inputs) > 1 and parameter.type in (int, float)
            loose = replace(parameter, limits=(-1e15, 1e15)) if shared else parameter
            try:
                yield (
                    kind,
                    parameter,
                    parsed(loose, column, cell, number, column in self._in_inches),
                )
            except DesignError as error:
                raise DesignError(
                    error.finding.code, column, _without_row(error).finding.text
                ) from None


def _holds_numbers(table: Table, name: str) -> bool:
    column = table.keywords.index(name)
    cells = [row.cells[column] for row in table.rows if any(row.cells[column : column + 1])]
    return 2 * sum(as_number(cell) is not None for cell in cells) > len(cells)


def _no_header() -> DesignError:
    text = Text(
        "The file needs a header with the columns module and teeth, or pinion_teeth and "
        "wheel_teeth, and a wheel or a pair in each row."
    )
    return DesignError("bad-file", "file", text)


def _without_row(error: DesignError) -> DesignError:
    """The batch names the row itself."""
    text = error.finding.text
    inner = text.arguments["text"] if "row" in text.arguments else text
    return DesignError(error.finding.code, error.parameter, cast(Text, inner))
