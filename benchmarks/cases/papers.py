"""The report, and how a batch grows with its rows."""

from __future__ import annotations

import contextlib
import io
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import GearToolsWB as gt
from benchmarks.timing import HELICAL_BASELINE, Case, Edit, nudging
from GearToolsWB.cli.main import main


def report(doc: Any) -> Edit:
    """Of a hob with its wheel, their pair and its trial cut, all of which the edit changes."""
    pair, pinion, _ = gt.make_pair(doc, module=4, pinion_teeth=32, wheel_teeth=93)
    hob, nudge = gt.make_hob(doc, wheel=pinion), nudging(pair, "PinionShift", 0.01)

    def edit(number: int) -> None:
        nudge(number)
        with tempfile.TemporaryDirectory() as folder:
            gt.export_report(hob, Path(folder, "report.html"))

    return edit


def batch(rows: int) -> Callable[[Any], Edit]:
    def edit(number: int) -> None:
        lines = (f"{2 + row % 5},{20 + row % 50},{number / 100 + row / 1e5}" for row in range(rows))
        with tempfile.TemporaryDirectory() as folder, io.StringIO() as said:
            table = Path(folder, "wheels.csv")
            table.write_text("\n".join(["module,teeth,profile_shift", *lines]))
            with contextlib.redirect_stdout(said), contextlib.redirect_stderr(said):
                # On one core: FreeCAD's process is not one to fork.
                code = main(["batch", str(table), "--out", folder, "--tools", "hob", "--jobs", "1"])
            if code:
                raise RuntimeError(said.getvalue())

    return lambda doc: edit


CASES = [
    Case("report", report, HELICAL_BASELINE, 2),
    Case("batch of 100 rows", batch(100)),
    Case("batch of 1,000 rows", batch(1000), "batch of 100 rows", 12),
]
