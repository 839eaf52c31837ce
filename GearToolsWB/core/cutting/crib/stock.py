"""Read the list of the tools that a shop owns."""

from __future__ import annotations

import difflib
from collections.abc import Iterator
from dataclasses import dataclass, field

from GearToolsWB.core.model.columns import Columns, headings_of
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.parameters import (
    AUTOMATIC,
    Keywords,
    Parameter,
    Spec,
    like,
    number,
    parameters_of,
    refuse_conflicts,
)
from GearToolsWB.core.model.reading import Row, Table, as_number, keyword, read_table
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.values import parsed
from GearToolsWB.core.parts.involute.spec import ToothSystem
from GearToolsWB.core.tools.form_cutter.spec import FormCutterSpec
from GearToolsWB.core.tools.hob.catalog import CatalogHobSpec
from GearToolsWB.core.tools.shaper.catalog import CatalogShaperSpec

HOB, SHAPER, FORM_CUTTER = "hob", "shaper", "form cutter"
MOST_TOOLS = 5000


@dataclass(frozen=True)
class StockCutterSpec(FormCutterSpec):
    """A bought form cutter, by its marking."""

    module: float = like(ToothSystem, "module")
    diametral_pitch: float | None = like(ToothSystem, "diametral_pitch")
    pressure_angle: float = like(ToothSystem, "pressure_angle")
    set_size: int = like(FormCutterSpec, "set_size", default=8, limits=(8, 26))
    cutter_number: float | None = number(
        "Cutter number", "", "", AUTOMATIC, (1, 8),
        "Metric; for a diametral pitch, that of Brown & Sharpe. Left out: the whole set.",
    )  # fmt: skip


SPECS: dict[str, type[Spec]] = {
    HOB: CatalogHobSpec,
    SHAPER: CatalogShaperSpec,
    FORM_CUTTER: StockCutterSpec,
}
_KINDS = {**{keyword(kind): kind for kind in SPECS}, "shaper_cutter": SHAPER}
_DECLARED = {name: one for spec in SPECS.values() for name, one in parameters_of(spec).items()}
_HEADINGS = {
    heading: name
    for spec_type in SPECS.values()
    for name, parameter in parameters_of(spec_type).items()
    for written in (parameter.label, name)
    for heading in headings_of(written, parameter)
} | {"name": "name", "kind": "kind", "dp": "diametral_pitch"}


@dataclass(frozen=True)
class Entry:
    line: int
    name: str
    kind: str = ""
    keywords: Keywords = field(default_factory=dict)
    fault: Text | None = None


def read_stock(data: bytes, inches: bool = False) -> Iterator[Entry]:
    """A fault of the whole file raises; that of a row stays with its entry."""
    table = read_table(data, "file", _HEADINGS)
    columns = [_HEADINGS.get(heading) for heading in table.keywords]
    for heading in (one for one in table.keywords if one and one not in _HEADINGS):
        # Passing over a misspelled input would try another tool than the shop has.
        for nearest in difflib.get_close_matches(heading[:60], _HEADINGS, 1, 0.8):
            text = Text("There is no input {name}. Did you mean {nearest}?", name=heading[:60])
            raise DesignError("bad-file", "file", text.using(nearest=nearest))
    for name in (one for one in columns if one and columns.count(one) > 1):
        raise DesignError("bad-file", "file", Text("Two columns are headed {name}.", name=name))
    if "kind" not in columns or not 0 < len(table.rows) <= MOST_TOOLS:
        text = Text(
            "The file needs the columns name, kind and module, and 1 to {most} tools.",
            most=MOST_TOOLS,
        )
        raise DesignError("bad-file", "file", text)
    inputs = {
        heading: _DECLARED[name]
        for heading, name in zip(table.keywords, columns)
        if name in _DECLARED
    }
    read = Columns(table, inputs, inches)
    in_inches = {one.name for heading, one in inputs.items() if read.in_inches(heading)}
    for line, remark in read.remarks.items():
        yield Entry(line, "", fault=remark)
    for row in read.rows:
        name = dict(zip(columns, row.cells)).get("name", "")
        try:
            yield Entry(row.line, name, *_tool(table, row, in_inches))
        except DesignError as error:
            yield Entry(row.line, name, fault=row_fault(row.line, error))


def row_fault(line: int, error: DesignError) -> Text:
    text = error.finding.text
    if error.parameter == "file":
        return text
    return Text(
        "Row {row}: {text}",
        row=line,
        text=Text("{label}: {text}", label=error.parameter, text=text),
    )


def _tool(table: Table, row: Row, in_inches: set[str]) -> tuple[str, Keywords]:
    cells = {_HEADINGS[key]: cell for key, cell in table.named(row).items() if key in _HEADINGS}
    kind = _KINDS.get(keyword(cells.pop("kind", "")))
    if kind is None:
        raise DesignError("bad-row", "kind", Text("Write hob, shaper or form cutter."))
    cells.pop("name", None)
    declared = parameters_of(SPECS[kind])

    def value(name: str, parameter: Parameter | None) -> object:
        if parameter is None:
            raise DesignError("bad-row", name, Text("{kind} has no such input.", kind=kind))
        return parsed(
            parameter,
            name,
            cells[name],
            lambda text: None if as_number(text) is None else table.number(row, text),
            name in in_inches,
        )

    keywords = {name: value(name, declared.get(name)) for name in cells}
    keywords = {name: one for name, one in keywords.items() if one is not None}
    for needed in ({"module", "diametral_pitch"}, *[{"teeth"}] * (kind == SHAPER)):
        if not needed & keywords.keys():
            raise DesignError("bad-row", max(needed), Text("This cell must not be empty."))
    refuse_conflicts(SPECS[kind], keywords)
    return kind, keywords
