"""`geartools batch`: the tool set for each row of a table, on all cores."""

from __future__ import annotations

import os
import signal
import sys
from collections import Counter, deque
from collections.abc import Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from pathlib import Path

from GearToolsWB.cli import options as shared
from GearToolsWB.cli.installation import find_freecad
from GearToolsWB.cli.options import typed
from GearToolsWB.cli.orders import Orders
from GearToolsWB.cli.printing import json_text, printable
from GearToolsWB.cli.tool_sets import OK, Outcome, Request, do_row, summary_columns
from GearToolsWB.cli.tooling import tool_kinds, tools_named, wheel_kinds
from GearToolsWB.core.model.findings import ERROR, WARNING, DesignError
from GearToolsWB.core.model.languages import set_language
from GearToolsWB.core.model.reading import read_file
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.model.units import choose_units, in_inches, unit_system
from GearToolsWB.sheets.delimited import ENCODING, csv_line
from GearToolsWB.sheets.kerf import KERF

HELP = Text("Design the tool set for each wheel in a table")
_SUMMARY = "summary.csv"
_BAR = 30


def _parser() -> shared.Parser:
    parser = shared.Parser("batch", HELP.translated())
    meaning = translate("One wheel a row, under the keywords: name, module, teeth, hob_starts…")
    parser.add("file", meaning, type=Path, metavar="FILE.csv")
    parser.add(
        "--out", translate("The folder for the results."), type=Path, required=True, metavar="DIR"
    )
    others = Text("Design these instead of the usual set. The tools are: {tools}.")
    parser.add("--tools", others.using(tools=", ".join(tool_kinds())).translated(), metavar="LIST")
    parser.switch("--report", translate("Write the calculation as a page to print."))
    parser.switch("--drawing", translate("Write the drawing."))
    parser.switch("--profile", translate("Write each wheel's profile as DXF, in tangent arcs."))
    parser.declare("kerf", KERF, parser.general)
    parser.switch("--step", translate("Write the solid; this needs FreeCAD."))
    parser.switch("--fcstd", translate("Write a FreeCAD document; this needs FreeCAD."))
    parser.switch("--json", translate("Print JSON instead of tables."))
    parser.switch("--strict", translate("End with code 1 if there is a warning."))
    parser.switch("--force", translate("Overwrite files."), "--overwrite")
    parser.switch("--decimal-comma", translate("Write tables with decimal commas and semicolons."))
    parser.add("--ignore", translate("Pass over this column."), action="append", metavar="COLUMN")
    parser.add("--encoding", translate("The file's code page, if it is misread."), metavar="NAME")
    parser.add("--jobs", translate("How many cores to use; all by default."), type=int, metavar="N")
    return parser


def run(arguments: Sequence[str]) -> int:
    options = _parser().read(arguments)
    if options.jobs is not None and options.jobs < 1:
        raise DesignError("bad-input", "jobs", Text("It must be at least 1."))
    orders = Orders(
        read_file(options.file, "file"), options.ignore or (), options.encoding, in_inches()
    )
    tools = None if options.tools is None else tools_named(options.tools)
    kerf = typed(KERF, "kerf", getattr(options, "kerf", "0"))
    request = Request(
        options.out, tools, options.report, options.drawing, options.step, options.fcstd,
        options.profile or hasattr(options, "kerf"), kerf,
    )  # fmt: skip
    summary = options.out / _SUMMARY
    if summary.exists() and summary.samefile(options.file):
        raise shared.UsageError(translate("Give each file a name of its own."))
    if not options.force:
        shared.refuse_existing([summary])
        begun = (order for order in orders if request.folder_of(order).exists())
        shared.refuse_existing(path for order in begun for path in request.files_of(order))
    if options.step or options.fcstd:
        find_freecad()
    options.out.mkdir(parents=True, exist_ok=True)
    if orders.unused:
        text = Text("These columns are not used: {names}.", names=", ".join(orders.unused))
        print(printable(text.translated()), file=sys.stderr)
    for remark in orders.remarks:
        print(printable(remark.translated()), file=sys.stderr)
    outcomes = _outcomes(orders, request, min(options.jobs or _cores(), _cores(), len(orders)))
    counts = _summarize(_with_progress(outcomes, len(orders)), summary, options.decimal_comma)
    if options.json:
        sys.stdout.write(json_text({"rows": len(orders), **counts, "summary": str(summary)}))
    else:
        text = Text("Rows: {rows}. Sound: {ok}, with warnings: {warning}, bad: {error}. See {path}")
        print(text.using(rows=len(orders), path=summary, **counts).translated())
    if counts[ERROR]:
        return shared.BAD_INPUT
    return shared.WARNINGS if options.strict and counts[WARNING] else shared.SUCCESS


def _cores() -> int:
    allowed = getattr(os, "sched_getaffinity", None)
    # Windows waits for at most 61 processes.
    return len(allowed(0)) if allowed else min(os.cpu_count() or 1, 61)


def _start_worker(language: str, units: str) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    set_language(language)
    choose_units(units)


def _outcomes(orders: Orders, request: Request, jobs: int) -> Iterator[Outcome]:
    """In the rows' order. Only a few are under way at a time, so memory stays flat."""
    if jobs == 1:
        yield from (do_row(order, request) for order in orders)
        return
    pool = ProcessPoolExecutor(
        jobs, initializer=_start_worker, initargs=(translate("en"), unit_system())
    )
    waiting: deque[Future[Outcome]] = deque()
    try:
        for order in orders:
            waiting.append(pool.submit(do_row, order, request))
            if len(waiting) > 8 * jobs:
                yield waiting.popleft().result()
        yield from (future.result() for future in waiting)
    finally:
        pool.shutdown(cancel_futures=True)


def _with_progress(outcomes: Iterator[Outcome], total: int) -> Iterator[Outcome]:
    """A bar on a terminal; in a log, a line for each tenth. Bad rows are named as they come."""
    live = sys.stderr.isatty()
    wipe = f"\r{' ' * (_BAR + 20)}\r" * live
    for done, outcome in enumerate(outcomes, 1):
        for error in (*outcome.errors, *outcome.remarks):
            name = f"{outcome.name[:60]}: " * bool(outcome.name)
            text = Text("Row {row}: {text}", row=outcome.line, text=name + error)
            print(wipe + printable(text.translated()), file=sys.stderr)
        if live or 10 * done // total > 10 * (done - 1) // total:
            bar = f"[{'#' * (_BAR * done // total):{_BAR}}] {done}/{total}"
            print(
                wipe + bar, end="" if live and done < total else "\n", file=sys.stderr, flush=True
            )
        yield outcome


def _summarize(outcomes: Iterator[Outcome], path: Path, decimal_comma: bool) -> dict[str, int]:
    kinds = (*wheel_kinds(), *tool_kinds().values())
    columns = list(dict.fromkeys(column for kind in kinds for column in summary_columns(kind)))
    counts = Counter(dict.fromkeys((OK, WARNING, ERROR), 0))
    with path.open("w", encoding=ENCODING, errors="replace", newline="") as file:
        header = ["row", "name", "status", "folder", "tools", "findings", *columns]
        file.write(csv_line(header, decimal_comma))
        for one in outcomes:
            counts[one.status] += 1
            findings = " | ".join([*one.errors, *one.warnings, *one.remarks])
            cells = [one.line, one.name, one.status, one.folder, " ".join(one.tools), findings]
            file.write(csv_line([*cells, *map(one.figures.get, columns)], decimal_comma))
    return dict(counts)
