"""Design one row of a batch, and write its folder."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from GearToolsWB.cli.chains import Part, design_part, is_tool
from GearToolsWB.cli.orders import Order
from GearToolsWB.cli.printing import as_data, chapter_text, finding_text, json_text
from GearToolsWB.cli.solids import BuildError, build_solids
from GearToolsWB.cli.tooling import pair_kinds, tool_for, tool_kinds, wheel_kinds, wheel_link
from GearToolsWB.core.model.findings import ERROR, NOTE, UNUSED, WARNING, DesignError, note
from GearToolsWB.core.model.parameters import MAIN
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import INCH, in_inches, is_length
from GearToolsWB.objects.kind import Kind
from GearToolsWB.objects.kinds import all_kinds
from GearToolsWB.sheets.chapters import level_text
from GearToolsWB.sheets.profiles import profile_named, write_profile
from GearToolsWB.sheets.report import report_file

OK = "ok"
_DATA, _TEXT, _REPORT, _MODEL = "design.json", "design.txt", "report.html", "model.FCStd"


@dataclass(frozen=True)
class Request:
    """What the flags ask of every row."""

    folder: Path
    tools: tuple[str, ...] | None = None
    report: bool = False
    drawing: bool = False
    step: bool = False
    fcstd: bool = False
    profile: bool = False
    kerf: float = 0.0

    def folder_of(self, order: Order) -> Path:
        system = sys.getfilesystemencoding()
        spellable = order.name.encode(system, "ignore").decode(system)
        name = "-".join(re.findall(r"\w+", spellable))[:50]
        return self.folder / "-".join(filter(None, (f"{order.line:04}", name, order.role)))

    def files_of(self, order: Order) -> list[Path]:
        """All that a batch may write for this row, with any flags."""
        kinds = (*wheel_kinds(), *pair_kinds(), *tool_kinds().values())
        own = [f"{kind.keyword}.{ending}" for kind in kinds for ending in ("step", "pdf", "dxf")]
        return [self.folder_of(order) / name for name in (_DATA, _TEXT, _REPORT, _MODEL, *own)]


@dataclass
class Outcome:
    line: int
    name: str
    folder: str = ""
    tools: list[str] = field(default_factory=list)
    figures: dict[str, Any] = field(default_factory=dict)
    errors: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    # On cells that were not used.
    remarks: list[str] = field(default_factory=list)

    @property
    def status(self) -> str:
        return ERROR if self.errors else WARNING if self.warnings else OK


def summary_columns(kind: Kind) -> dict[str, tuple[str, float]]:
    """Column -> keyword and factor, for the main inputs and figures. Inches end it in _in."""
    main = (name for name, one in kind.parameters.items() if one.group == MAIN and not one.slider)
    headlines = (name for name, one in kind.figures.items() if one.headline)
    prefix = f"{kind.keyword}_" if kind.keyword in tool_kinds() else ""
    columns = {}
    for name in (*kind.leading, *main, *headlines):
        unit = (kind.parameters.get(name) or kind.figures[name]).unit
        inches = in_inches() and is_length(unit, name)
        columns[prefix + name + "_in" * inches] = name, 1 / INCH if inches else 1.0
    return columns


def do_row(order: Order, request: Request) -> Outcome:
    outcome = Outcome(order.line, ", ".join(filter(None, (order.name, order.role))))
    try:
        # What an earlier run left must not pass for this one's result.
        for path in request.files_of(order) if request.folder_of(order).is_dir() else ():
            path.unlink(missing_ok=True)
        if order.fault:
            raise order.fault
        wheel = design_part(all_kinds()[order.wheel], order.values[order.wheel], {})
        wheel = wheel.members[order.role] if order.role else wheel
        parts = [*filter(None, [wheel.pair]), wheel, *_tools(order, request, wheel, outcome)]
        _note(parts, outcome)
        _note_unused(order, parts, outcome)
        _write(parts, order, request, outcome)
    except DesignError as error:
        where = "" if error.parameter == "file" else f"{error.parameter}: "
        outcome.errors.append(where + error.finding.text.translated())
    except (BuildError, OSError) as error:
        outcome.errors.append(str(error))
    except Exception as error:  # a fault of ours in one row must not cost the user the others
        text = Text("GearTools failed on this row; please report it: {fault}", fault=repr(error))
        outcome.errors.append(text.translated())
    return outcome


def _tools(order: Order, request: Request, wheel: Part, outcome: Outcome) -> Iterator[Part]:
    listed = request.tools if order.tools is None else order.tools
    for kind in tool_kinds().values():
        asked = kind.name in (order.named if listed is None else listed)
        fits = wheel.kind.name in wheel_link(kind).kinds
        if not (asked or (listed is None and fits and kind.is_usual_for(wheel.design))):
            continue
        values = order.values.get(kind.name, {})
        try:
            yield tool_for(kind, values, wheel)
        except DesignError as error:
            message = f"{kind.keyword}: {error.parameter}: {error.finding.text.translated()}"
            if asked or values:
                outcome.errors.append(message)
            else:
                outcome.warnings.append(f"{level_text(WARNING)}: no-tool: {message}")


def _note(parts: list[Part], outcome: Outcome) -> None:
    outcome.tools = [part.kind.keyword for part in parts if is_tool(part.kind)]
    for part in parts:
        values = {**part.design.inputs, **part.design.outputs}
        if not part.members:
            for key, (name, factor) in summary_columns(part.kind).items():
                value = values[name]
                outcome.figures[key] = value * factor if isinstance(value, float) else value
        grave = (one for one in part.design.findings if one.level != NOTE)
        outcome.warnings += [f"{part.kind.keyword}: {finding_text(one)}" for one in grave]


def _note_unused(order: Order, parts: list[Part], outcome: Outcome) -> None:
    for part in parts:
        unused = (one for one in part.design.findings if one.code == UNUSED)
        outcome.remarks += [
            f"{part.kind.keyword}: {one.parameter}: {finding_text(one)}" for one in unused
        ]
    designed = {part.kind.name for part in parts}
    for column, kinds in order.columns.items():
        if not designed.intersection(kinds):
            text = Text("It is not used: no tool that has this input was designed.")
            outcome.remarks.append(f"{column}: {finding_text(note(UNUSED, column, text))}")


def _write(parts: list[Part], order: Order, request: Request, outcome: Outcome) -> None:
    folder = request.folder_of(order)
    folder.mkdir(exist_ok=True)
    outcome.folder = folder.name
    data = {part.kind.keyword: as_data(part, linked=False) for part in parts}
    (folder / _DATA).write_text(json_text({"name": order.name, **data}), encoding="utf-8")
    # A pair's chapters hold those of its wheels.
    told = [part for part in parts if not part.pair]
    texts = (chapter_text(one) for part in told for one in part.chapters(order.name))
    (folder / _TEXT).write_text("\n".join(texts), encoding="utf-8")
    if request.report:
        chapters = [one for part in told for one in part.chapters(order.name, proved=True)]
        (folder / _REPORT).write_bytes(report_file(chapters, order.name or folder.name))
    for part in parts if request.drawing else ():
        drawing = part.drawing(order.name if part is parts[0] else "")
        (folder / f"{part.kind.keyword}.pdf").write_bytes(drawing.as_file("pdf"))
        outcome.warnings += [finding_text(one) for one in drawing.findings if one.code == "no-font"]
    for part in parts if request.profile else ():
        if part.kind in wheel_kinds():
            profile = profile_named(part.kind.profiles(part.design), None)
            write_profile(
                profile, folder / f"{part.kind.keyword}.dxf", arcs=True, kerf=request.kerf
            )
    if request.step or request.fcstd:
        steps = {part: folder / f"{part.kind.keyword}.step" for part in parts if request.step}
        build_solids(
            parts, steps, folder / _MODEL if request.fcstd else None, {parts[0]: order.name}
        )
