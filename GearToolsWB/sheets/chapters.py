"""One design as the rows and tables of a calculation. Reports and the terminal show these."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any

from GearToolsWB.core.model.design import Design, Figure, figures_of
from GearToolsWB.core.model.findings import ERROR, NOTE, WARNING, Check, DesignError
from GearToolsWB.core.model.parameters import MAIN, Parameter, parameters_of
from GearToolsWB.core.model.text import translate
from GearToolsWB.core.model.units import MICROMETER, shown_unit
from GearToolsWB.sheets.notation import choice_text, figure_words, trimmed, unit_text, value_text
from GearToolsWB.sheets.views import Sheet, Table, View
from GearToolsWB.sheets.working.evaluation import working_of
from GearToolsWB.sheets.working.steps import Step, steps_of


@dataclass(frozen=True)
class Entry:
    """An input or a figure, in the user's language. A number is in `unit`, as it is shown."""

    name: str
    label: str
    symbol: str
    value: Any
    text: str
    unit: str
    origin: str
    group: str
    help: str
    step: int | None
    # Pinned, or given and not the default: the designer's own decisions.
    chosen: bool = False
    headline: bool = False
    # How it is worked out, on demand: the steps of its formula, or where it comes from.
    working: Callable[[], Sequence[Step] | str] = str


@dataclass(frozen=True)
class Chapter:
    """`title` is the kind's, in English; `label` is the user's own text."""

    title: str
    label: str
    design: Design
    views: Sequence[View] = ()
    # The label of each link, in English, and of the object that it leads to.
    links: Mapping[str, str] = field(default_factory=dict)
    # Keywords of the inputs that a linked object sets.
    governed: frozenset[str] = frozenset()
    # Keywords of the inputs that come first.
    leading: Sequence[str] = ()

    @property
    def heading(self) -> str:
        title = translate(self.title)
        if self.label.startswith(f"{title} "):
            return self.label
        # FreeCAD's own label, such as FormCutter, adds nothing.
        plain = self.label.replace(" ", "").lower() in ("", self.title.replace(" ", "").lower())
        return title if plain or self.label == title else f"{title}: {self.label}"

    @cached_property
    def inputs(self) -> list[Entry]:
        """Those that count for this design, the main ones first."""
        design = self.design
        declared = parameters_of(type(design.spec))
        pinned = [one for one in declared.values() if one.automatic and self._stated(one)]
        replaced = {name for one in pinned for name in one.replaces}
        entries = [
            self._input(one, name in replaced)
            for name, one in declared.items()
            if one.applies(design.inputs) and design.inputs[name] not in (None, "")
        ]
        first = [*self.leading, *declared]
        return _by_group(sorted(entries, key=lambda one: first.index(one.name)), translate(MAIN))

    def _stated(self, parameter: Parameter) -> bool:
        return getattr(self.design.spec, parameter.name) is not None

    def _working(self, declared: Parameter | Figure, value: Any) -> list[Step] | str:
        working = working_of(self.design, declared.name)
        if working is None:
            return ""
        if working.source:
            return working.source.translated()
        return steps_of(working, declared.symbol, value, declared.unit, declared.name)

    def _input(self, parameter: Parameter, replaced: bool) -> Entry:
        value = self.design.inputs[parameter.name]
        if replaced:
            origin = translate("calculated")
        elif not self._stated(parameter):
            origin = translate("automatic")
        elif parameter.name in self.governed:
            origin = translate("linked")
        else:
            usual = translate("default") if value == parameter.default else translate("given")
            origin = translate("pinned") if parameter.automatic else usual
        shown: Any
        is_worked_out = replaced or not self._stated(parameter)
        unit = shown_unit(parameter.unit, parameter.name)
        if parameter.choices:
            shown = text = choice_text(value)
        elif isinstance(value, float):
            # An input is shown whole: what the reader types in must give the same design.
            shown = value * unit.factor
            whole = self._stated(parameter) and not replaced
            decimals = (
                (6 if unit.more_decimals else 9) if whole else unit.decimals(parameter.decimals)
            )
            text = trimmed(shown, decimals)
        else:
            shown, text = value, value_text(value)
        return Entry(
            parameter.name, translate(parameter.label), parameter.symbol, shown, text,
            unit_text(unit), origin, translate(parameter.group), translate(parameter.help),
            self.design.input_steps.get(parameter.name),
            chosen=not replaced and getattr(self.design.spec, parameter.name) != parameter.default,
            working=partial(self._working, parameter, value) if is_worked_out else str,
        )  # fmt: skip

    @cached_property
    def figures(self) -> list[Entry]:
        entries = []
        for name, figure in figures_of(type(self.design)).items():
            value = self.design.outputs[name]
            if value is None or (isinstance(value, (tuple, str)) and not value):
                continue
            unit = shown_unit(figure.unit, name)
            if isinstance(value, str):
                value = figure_words(value)
            elif isinstance(value, tuple):
                value = tuple(item * unit.factor if unit.name else item for item in value)
            elif figure.type is float:
                value = float(value * unit.factor)
            else:
                value = figure.type(value)
            entry = Entry(
                name, translate(figure.label), figure.symbol, value,
                value_text(value, "", unit.decimals(figure.decimals)), unit_text(unit),
                translate("calculated"),
                translate(figure.group), translate(figure.help), figure.step,
                headline=figure.headline,
                working=partial(self._working, figure, self.design.outputs[name]),
            )  # fmt: skip
            entries.append(entry)
        return _by_group(entries)

    @property
    def steps(self) -> list[Entry]:
        """The calculation, in the order in which it is done by hand."""
        numbered = (one for one in (*self.inputs, *self.figures) if one.step is not None)
        return sorted(numbered, key=lambda one: one.step or 0)

    @property
    def results(self) -> list[Entry]:
        """The figures that are no step of the calculation."""
        return [one for one in self.figures if one.step is None]

    @cached_property
    def sheets(self) -> list[tuple[str, Sheet | str]]:
        """Each view's title with its sheet, or with the reason why it has none."""
        found: list[tuple[str, Sheet | str]] = []
        for view in self.views:
            if view.when is None or view.when(self.design):
                try:
                    found.append((translate(view.title), view.make(self.design)))
                except DesignError as error:
                    found.append((translate(view.title), error.finding.text.translated()))
        return found

    def own_tables(self) -> list[tuple[str, Table]]:
        return [(title, sheet) for title, sheet in self.sheets if isinstance(sheet, Table)]

    def tables(self) -> list[tuple[str, Table]]:
        """All its tables with their titles, for a spreadsheet."""
        findings = [
            [level_text(one.level), one.code, one.text.translated(), one.parameter]
            for one in self.design.findings
        ]
        headings = [translate("Level"), translate("Code"), translate("Finding")]
        tables = [
            (translate("Inputs"), _entry_table(self.inputs)),
            (translate("Calculation"), _entry_table([*self.steps, *self.results])),
            (translate("Checks"), checks_table(self.design.checks)),
            (translate("Findings"), Table([*headings, translate("Keyword")], findings)),
            *self.own_tables(),
        ]
        return [(f"{self.heading} / {title}", table) for title, table in tables if table.rows]


def level_text(level: str) -> str:
    return {ERROR: translate("error"), WARNING: translate("warning"), NOTE: translate("note")}[
        level
    ]


def checks_table(checks: Sequence[Check]) -> Table:
    headings = [translate("Check"), translate("Value"), translate("At least"), translate("At most")]
    return Table([*headings, translate("Unit"), translate("Verdict")], list(map(_check, checks)))


def _check(check: Check) -> list[Any]:
    unit = shown_unit(check.unit)
    numbers = [
        None if one is None else float(one * unit.factor)
        for one in (check.value, check.at_least, check.at_most)
    ]
    broken = check.broken_limit
    # So many decimals that a value past its limit does not read as equal to it.
    decimals = unit.decimals(2 if check.unit == MICROMETER else 3)
    if broken is not None and math.isfinite(check.value - broken):
        miss = abs(check.value - broken) * unit.factor
        decimals = max(decimals, math.ceil(-math.log10(miss)))
    return [
        check.label.translated(),
        *(None if one is None else round(one, decimals) for one in numbers),
        unit_text(unit),
        translate("passed") if broken is None else level_text(check.level),
    ]


def numeric_columns(table: Table) -> list[bool]:
    return [
        not any(isinstance(cell, str) and cell for cell in column) for column in zip(*table.rows)
    ]


def cell_text(table: Table, column: int, cell: Any) -> str:
    if cell is None:
        return ""
    if table.decimals or not isinstance(cell, float):
        return value_text(cell, "", table.decimals[column] if table.decimals else 3)
    return trimmed(cell, 6)


def _by_group(entries: list[Entry], first: str = "") -> list[Entry]:
    order = list(dict.fromkeys([first, *(one.group for one in entries)]))
    return sorted(entries, key=lambda one: order.index(one.group))


def _working_text(entry: Entry) -> str:
    working = entry.working()
    return working if isinstance(working, str) else ", ".join(step.text for step in working)


def _entry_table(entries: Sequence[Entry]) -> Table:
    headings = [translate("Step"), translate("Name"), translate("Symbol"), translate("Value")]
    headings += [translate("Unit"), translate("Origin"), translate("Keyword"), translate("Formula")]
    rows = [
        [one.step, one.label, one.symbol, value, one.unit, one.origin, one.name, _working_text(one)]
        for one in entries
        for value in (one.value if isinstance(one.value, tuple) else [one.value])
    ]
    return Table(headings, rows)
