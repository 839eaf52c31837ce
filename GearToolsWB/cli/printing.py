"""Designs as plain tables and as JSON."""

from __future__ import annotations

import json
import math
import textwrap
from collections.abc import Sequence
from typing import Any

import numpy as np

from GearToolsWB.cli.chains import Part
from GearToolsWB.cli.spelling import SPELLED
from GearToolsWB.core.model.findings import Finding
from GearToolsWB.core.model.parameters import MAIN
from GearToolsWB.core.model.text import translate
from GearToolsWB.sheets.chapters import (
    Chapter,
    Entry,
    cell_text,
    checks_table,
    level_text,
    numeric_columns,
)
from GearToolsWB.sheets.views import Table

_WIDTH = 100
# A longer value gets a paragraph of its own.
_WIDEST_VALUE = 30


def printable(text: str) -> str:
    """One line, without the codes that would steer a terminal."""
    return "".join(letter if letter.isprintable() else " " for letter in text)


def chapter_text(chapter: Chapter, brief: bool = False, encoding: str | None = None) -> str:
    """`brief` keeps what was chosen, the main figures and the findings.

    The columns line up once the letters that `encoding` lacks are spelled out.
    """
    encoding = encoding or "utf-8"
    inputs = [
        one for one in chapter.inputs if not brief or one.chosen or one.group == translate(MAIN)
    ]
    figures = [one for one in chapter.figures if not brief or one.headline]
    cells = [
        [cell.encode(encoding, SPELLED).decode(encoding) for cell in _cells(one)]
        for one in (*inputs, *figures)
    ]
    rows = _aligned(cells, [False, False, True, False, False])
    rows = [row.removesuffix(translate("calculated")).rstrip() for row in rows]
    blocks = [
        (translate("Inputs"), rows[: len(inputs)]),
        (translate("Results"), rows[len(inputs) :]),
    ]
    blocks += [
        (one.label, wrapped(one.text))
        for one in (*inputs, *figures)
        if len(one.text) > _WIDEST_VALUE
    ]
    if not brief:
        tables = [(translate("Checks"), checks_table(chapter.design.checks)), *chapter.own_tables()]
        blocks += [(title, table_lines(table)) for title, table in tables if table.rows]
    return page_text(chapter.heading, blocks, chapter.design.findings)


def page_text(
    heading: str, blocks: Sequence[tuple[str, list[str]]], findings: Sequence[Finding] = ()
) -> str:
    """Each block is a title and its lines."""
    remarks = [line for one in findings for line in wrapped(finding_text(one))]
    heading, blocks = printable(heading), [*blocks, (translate("Findings"), remarks)]
    parts = ("\n  ".join([title, *lines]) for title, lines in blocks if lines)
    return f"{heading}\n{'=' * len(heading)}\n" + "\n\n".join(parts) + "\n"


def finding_text(finding: Finding) -> str:
    return printable(f"{level_text(finding.level)}: {finding.code}: {finding.text.translated()}")


def wrapped(text: str) -> list[str]:
    return textwrap.wrap(text, _WIDTH - 2, subsequent_indent="  ")


def _cells(entry: Entry) -> list[str]:
    text = entry.text if len(entry.text) <= _WIDEST_VALUE else "…"
    return [entry.label, entry.symbol, text, entry.unit, entry.origin]


def table_lines(table: Table) -> list[str]:
    rows = [[cell_text(table, *cell) for cell in enumerate(cells)] for cells in table.rows]
    return _aligned([list(table.headings), *rows], numeric_columns(table))


def _aligned(rows: Sequence[Sequence[str]], right: Sequence[bool]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows)]
    return [
        "  ".join(
            printable(cell).rjust(width) if flush else printable(cell).ljust(width)
            for cell, width, flush in zip(cells, widths, right)
        ).rstrip()
        for cells in rows
    ]


def as_data(part: Part, linked: bool = True) -> dict[str, Any]:
    """Inputs in force and outputs by keyword, in English and in mm, degrees and newtons."""
    design = part.design
    related = {**(part.links if linked else {}), **part.members}
    automatic = (name for name, one in part.kind.parameters.items() if one.automatic)
    return {
        **design.inputs,
        **design.outputs,
        "pinned": [name for name in automatic if getattr(design.spec, name) is not None],
        "findings": [str(finding) for finding in design.findings],
        "checks": [
            {
                "code": check.code,
                "label": str(check.label),
                "value": check.value,
                "at_least": check.at_least,
                "at_most": check.at_most,
                "passed": check.broken_limit is None,
            }
            for check in design.checks
        ],
        **{name: as_data(other) for name, other in related.items()},
    }


def json_text(data: Any) -> str:
    return json.dumps(_plain(data), indent=2, allow_nan=False) + "\n"


def _plain(data: Any) -> Any:
    if isinstance(data, (np.generic, np.ndarray)):
        data = data.tolist()
    if isinstance(data, dict):
        return {name: _plain(value) for name, value in data.items()}
    if isinstance(data, (list, tuple)):
        return list(map(_plain, data))
    if isinstance(data, float):
        return float(f"{data:.14g}") if math.isfinite(data) else None
    return data
