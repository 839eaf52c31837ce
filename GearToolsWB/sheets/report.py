"""A calculation report: one HTML file that needs nothing else, laid out for A4."""

from __future__ import annotations

import base64
import datetime
import io
from collections.abc import Sequence
from html import escape
from itertools import groupby

from GearToolsWB import __version__
from GearToolsWB.core.model.findings import WARNING
from GearToolsWB.core.model.text import Text, translate, translation_notes
from GearToolsWB.sheets.chapters import (
    Chapter,
    Entry,
    cell_text,
    checks_table,
    level_text,
    numeric_columns,
)
from GearToolsWB.sheets.notation import symbol_html
from GearToolsWB.sheets.picture import Picture
from GearToolsWB.sheets.svg import fitted_svg
from GearToolsWB.sheets.views import Chart, Table

_WIDTH, _HEIGHT = 400, 310
# A longer value, such as a list, stands under its name.
_WIDEST_VALUE = 40
_NOTATION = Text(
    "In the formulas, inv α = tan α − α in radians, and arcinv is its inverse; ⌈ ⌉ rounds up and "
    "⌊ ⌋ down. A formula whose constants hold for millimeters is worked in millimeters."
)
_STYLE = """
@page { size: A4; margin: 16mm 14mm 16mm 20mm; @bottom-right { content: counter(page); } }
body { font: 9.5pt/1.35 "DejaVu Sans", Verdana, sans-serif; color: #23303d; background: #fff;
  max-width: 190mm; margin: 0 auto; overflow-wrap: break-word; }
@media screen { body { padding: 10mm; } }
h1 { font-size: 17pt; margin: 0 0 2mm; }
h2 { font-size: 14pt; margin: 10mm 0 2mm; border-bottom: 2px solid #1f6fb8; }
h3 { font-size: 11pt; margin: 5mm 0 1.5mm; }
h2, h3, .group { break-after: avoid; }
section + section { break-before: page; }
a { color: inherit; }
table { border-collapse: collapse; width: 100%; font-size: 8.5pt; }
th, td { text-align: left; vertical-align: top; padding: 0.6mm 1.5mm;
  border-bottom: 1px solid #d5dbe1; }
thead th { border-bottom: 1px solid #23303d; vertical-align: bottom; }
tr, figure { break-inside: avoid; }
.group th { color: #1f6fb8; padding-top: 2mm; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
.chosen td, .warning td:last-child, b.warning { font-weight: bold; }
.warning { color: #a5430a; }
.remark, small { color: #5a6673; font-size: 7.5pt; font-weight: normal; }
small { display: block; }
.entries { table-layout: fixed; }
.worked { break-after: avoid; }
.worked td { border: 0; padding-bottom: 0; }
.working { color: #17507f; padding-left: 6mm; text-indent: -3mm; }
sub { line-height: 0; }
.signatures td { height: 9mm; vertical-align: bottom; border-color: #23303d; }
figure { display: inline-block; width: 49%; margin: 3mm 1% 0 0; vertical-align: top; }
figcaption { font-weight: bold; }
img { width: 100%; border: 1px solid #d5dbe1; box-sizing: border-box; }
ul { margin: 0; padding-left: 5mm; }
"""


def report_file(chapters: Sequence[Chapter], subject: str) -> bytes:
    """`subject` is the user's name for the whole."""
    title = escape(f"{translate('Calculation report')}: {subject}")
    made = f"GearTools {__version__}, {datetime.date.today().isoformat()}"
    language, caution = translate("en"), " ".join(translation_notes())
    signers = translate("Designed"), translate("Checked"), translate("Approved")
    page = [
        f'<!DOCTYPE html>\n<html lang="{escape(language)}"><head><meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>{title}</title><style>{_STYLE}</style></head><body>",
        f'<h1>{title}</h1><p class="remark">{made}. {escape(caution)}</p>',
        _contents(chapters),
        f'<p class="remark">{escape(_NOTATION.translated())}</p>',
        f'<table class="signatures"><tr>{"".join(map(_cell, signers))}</tr></table>',
        *(_chapter(number, chapter) for number, chapter in enumerate(chapters, 1)),
        "</body></html>\n",
    ]
    return "\n".join(page).encode("utf-8", "replace")


def _contents(chapters: Sequence[Chapter]) -> str:
    rows = []
    for number, chapter in enumerate(chapters, 1):
        checks = chapter.design.checks
        passed = sum(check.broken_limit is None for check in checks)
        share = Text("{passed} of {count}", passed=passed, count=len(checks)).translated()
        warnings = sum(finding.level == WARNING for finding in chapter.design.findings)
        rows.append(
            f'<tr class="{WARNING if warnings else ""}"><td><a href="#part{number}">{number}. '
            f"{escape(chapter.heading)}</a></td>{_cell(share if checks else '')}"
            f"{_cell(str(warnings))}</tr>"
        )
    headings = translate("Contents"), translate("Checks passed"), translate("Warnings")
    return _table([_cell(text, "th") for text in headings], rows)


def _chapter(number: int, chapter: Chapter) -> str:
    links = (f"{translate(name)}: {label}" for name, label in chapter.links.items())
    findings = "".join(
        f'<li><b class="{one.level}">{escape(level_text(one.level))}</b>: '
        f'{escape(one.text.translated())} <span class="remark">{escape(one.code)}</span></li>'
        for one in chapter.design.findings
    )
    checks = chapter.design.checks
    marks = ["" if one.broken_limit is None else one.level for one in checks]
    sheets = chapter.sheets
    parts = [
        (translate("Findings"), findings and f"<ul>{findings}</ul>"),
        (translate("In brief"), _entries([one for one in chapter.figures if one.headline], False)),
        (translate("Inputs"), _entries(chapter.inputs, explained=False)),
        (translate("Calculation"), _entries(chapter.steps, explained=True, numbered=True)),
        (translate("Results"), _entries(chapter.results, explained=True)),
        (translate("Checks"), _plain_table(checks_table(checks), marks)),
        *((title, _plain_table(one)) for title, one in sheets if isinstance(one, Table)),
        *((title, f"<p>{escape(one)}</p>") for title, one in sheets if isinstance(one, str)),
    ]
    return "\n".join(
        [
            f'<section id="part{number}"><h2>{number}. {escape(chapter.heading)}</h2>',
            *(f"<p>{escape(link)}</p>" for link in links),
            *(f"<h3>{escape(title)}</h3>{body}" for title, body in parts if body),
            "".join(
                _figure(name, one) for name, one in sheets if isinstance(one, (Picture, Chart))
            ),
            "</section>",
        ]
    )


def _entries(entries: Sequence[Entry], explained: bool, numbered: bool = False) -> str:
    rows = []
    # Where all is calculated, the explanations get that column's room.
    marked = any(entry.origin != translate("calculated") for entry in entries)
    brief = all(entry.headline for entry in entries)
    for group, members in groupby(entries, lambda entry: "" if numbered or brief else entry.group):
        if group and group != translate("Results"):
            rows.append(f'<tr class="group"><th colspan="{4 + marked}">{escape(group)}</th></tr>')
        for entry in members:
            remark = f"<small>{escape(entry.help)}</small>" if explained else ""
            is_repeated = brief or (entry.step is not None and not explained)
            working = "" if is_repeated else _working(entry)
            long = len(entry.text) > _WIDEST_VALUE
            remark += f"<div>{escape(entry.text)}</div>" * long
            rows.append(
                f'<tr class="{"chosen" if entry.chosen else ""}{" worked" * bool(working)}">'
                f"{_cell(str(entry.step)) if numbered else ''}"
                f"<td>{escape(entry.label)}{remark}</td><td>{symbol_html(entry.symbol)}</td>"
                f"{_cell('' if long else entry.text, number=True)}{_cell(entry.unit)}"
                f"{_cell(entry.origin) * marked}</tr>"
            )
            if working:
                cells = f'{"<td></td>" * numbered}<td colspan="{4 + marked}">{working}</td>'
                rows.append(f"<tr>{cells}</tr>")
    headings = [
        *[f'<th style="width: 5%">{escape(translate("Step"))}</th>'] * numbered,
        _cell(translate("Name"), "th"),
        f'<th style="width: 8%">{escape(translate("Symbol"))}</th>',
        f'<th style="width: 14%" class="number">{escape(translate("Value"))}</th>',
        f'<th style="width: 6%">{escape(translate("Unit"))}</th>',
        *[f'<th style="width: 13%">{escape(translate("Origin"))}</th>'] * marked,
    ]
    return _table(headings, rows, "entries")


def _working(entry: Entry) -> str:
    working = entry.working()
    lines = [escape(working)] if isinstance(working, str) else [step.html for step in working]
    return "".join(f'<div class="working">{line}</div>' for line in lines if line)


def _plain_table(table: Table, marks: Sequence[str] = ()) -> str:
    numeric = numeric_columns(table)
    rows = [
        f'<tr class="{marks[row] if marks else ""}">'
        + "".join(
            _cell(cell_text(table, column, cell), number=numeric[column])
            for column, cell in enumerate(cells)
        )
        + "</tr>"
        for row, cells in enumerate(table.rows)
    ]
    return _table([_cell(text, "th", right) for text, right in zip(table.headings, numeric)], rows)


def _table(headings: Sequence[str], rows: Sequence[str], style: str = "") -> str:
    head = f'<table class="{style}"><thead><tr>{"".join(headings)}</tr></thead><tbody>'
    return "\n".join([head, *rows, "</tbody></table>"]) if rows else ""


def _cell(text: str, tag: str = "td", number: bool = False) -> str:
    style = ' class="number"' if number else ""
    return f"<{tag}{style}>{escape(text)}</{tag}>"


def _figure(title: str, sheet: Picture | Chart) -> str:
    """As an image, so that the styles and names within one drawing cannot reach another."""
    if isinstance(sheet, Picture):
        drawing = fitted_svg(sheet, _WIDTH, _HEIGHT).encode()
    else:
        output = io.BytesIO()
        sheet.figure(_WIDTH, _HEIGHT).savefig(output, format="svg", metadata={"Date": None})
        drawing = output.getvalue()
    return (
        f'<figure><figcaption>{escape(title)}</figcaption><img alt="{escape(title)}" '
        f'src="data:image/svg+xml;base64,{base64.b64encode(drawing).decode()}"></figure>'
    )
