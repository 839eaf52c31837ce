"""The subcommand of one kind: `geartools wheel`, `geartools hob` and so on."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Iterable, Sequence
from itertools import product
from pathlib import Path
from typing import Any

from GearToolsWB.cli.chains import Chain, Part, is_tool, kinds_for
from GearToolsWB.cli.installation import find_freecad
from GearToolsWB.cli.options import (
    SUCCESS,
    WARNINGS,
    Parser,
    UsageError,
    flag,
    refuse_existing,
    typed,
)
from GearToolsWB.cli.printing import as_data, chapter_text, finding_text, json_text
from GearToolsWB.cli.solids import build_solids
from GearToolsWB.cli.tooling import tool_for, tool_kinds, tools_named
from GearToolsWB.core.measuring.readings import text_of_file
from GearToolsWB.core.model.findings import NOTE, DesignError
from GearToolsWB.core.model.parameters import Parameter
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.objects.kind import Kind
from GearToolsWB.objects.kinds import all_kinds
from GearToolsWB.sheets import profiles
from GearToolsWB.sheets.chapters import Chapter
from GearToolsWB.sheets.delimited import csv_file
from GearToolsWB.sheets.kerf import KERF
from GearToolsWB.sheets.report import report_file

# Flag -> the endings that its file may have.
_FILES = {
    "report": ("html", "htm"),
    "csv": ("csv",),
    "drawing": ("pdf", "svg", "dxf"),
    "profile": profiles.FORMATS,
    "step": ("step", "stp"),
    "fcstd": ("fcstd",),
}
# A flag -> the one whose file it shapes.
_SERVING = {
    "decimal_comma": "csv",
    **dict.fromkeys(("profile_name", "tolerance", "arcs", "kerf"), "profile"),
}
RESERVED = {*_FILES, "help", "language", "units", "json", "strict", "force", "overwrite", "label"}
RESERVED |= {"tools", "decimal_comma", "profile_name", "tolerance", "arcs", "kerf"}


def design(command: str, kind: Kind, arguments: Sequence[str]) -> int:
    chain = Chain(kind, _choices(arguments), RESERVED)
    options = _parser(command, chain).read(arguments)
    given = {
        name: _value(chain.parameters[name], name, text)
        for name, text in vars(options).items()
        if name in chain.parameters
    }
    if options.step and not kind.type_id.startswith("Part::"):
        raise DesignError("bad-input", "step", Text("This object has no solid."))
    paths = _checked_paths(options)
    _report_idle_flags(options)
    part = chain.design(given)
    parts = part.lineage()
    linked = [one for other in parts[:-1] for one in other.chapters()]
    tools = _tools_of_members(part, getattr(options, "tools", None) or "")
    own = [*part.chapters(options.label), *_tool_chapters(tools)]
    _write(part, tools, linked, paths, options)
    if options.json:
        data = as_data(part)
        for tool in tools:
            data[tool.links["wheel"].role][tool.kind.keyword] = as_data(tool, linked=False)
        sys.stdout.write(json_text(data))
    else:
        encoding = sys.stdout.encoding
        print(
            "\n".join(chapter_text(one, one is not own[0], encoding) for one in linked + own),
            end="",
        )
    return WARNINGS if options.strict and warns(linked + own) else SUCCESS


def _tools_of_members(pair: Part, listed: str) -> list[Part]:
    tools = []
    for (role, wheel), name in product(pair.members.items(), tools_named(listed)):
        kind = all_kinds()[name]
        try:
            tools.append(tool_for(kind, {}, wheel))
        except DesignError as error:
            text = Text("{label}: {text}", label=f"{role}, {kind.keyword}", text=error.finding.text)
            # Such as the hob of a ring, whose pinion has one.
            if error.finding.code not in ("internal-wheel", "no-bore"):
                raise DesignError(error.finding.code, "tools", text) from None
            print(f"geartools: {text.translated()}", file=sys.stderr)
    return tools


def _tool_chapters(tools: Iterable[Part], proved: bool = False) -> list[Chapter]:
    return [one for tool in tools for one in tool.chapters(tool.links["wheel"].title, proved)]


def _report_idle_flags(options: argparse.Namespace) -> None:
    for name, served in _SERVING.items():
        if getattr(options, name, None) and not getattr(options, served):
            text = Text("{flag} is not used without {other}.", flag=flag(name), other=flag(served))
            print(f"geartools: {text.translated()}", file=sys.stderr)


def _value(parameter: Parameter, name: str, text: str) -> Any:
    """A column of readings may be given as its file."""
    if parameter.multiline and os.path.isfile(text):
        return text_of_file(Path(text), name)
    return typed(parameter, name, text)


def warns(chapters: Iterable[Chapter]) -> bool:
    return any(one.level != NOTE for chapter in chapters for one in chapter.design.findings)


def _choices(arguments: Sequence[str]) -> dict[str, str]:
    """The word after each flag, since the kinds that they choose decide what flags there are."""
    words = [part for word in arguments for part in word.split("=", 1)]
    return {name[2:].replace("-", "_"): value for name, value in zip(words, words[1:])}


def _parser(command: str, chain: Chain) -> Parser:
    parser = Parser(command, translate(chain.steps[-1].kind.help))
    parser.switch("--json", translate("Print JSON instead of tables."))
    parser.switch("--strict", translate("End with code 1 if there is a warning."))
    parser.switch("--force", translate("Overwrite files."), "--overwrite")
    parser.add("--label", translate("The part's name in the report."), default="", metavar="TEXT")
    for name, meaning in (
        ("report", translate("Write the calculation as a page to print.")),
        ("csv", translate("Write the report's tables.")),
        ("drawing", translate("Write the drawing.")),
        ("profile", translate("Write the profile as .dxf, .svg, .csv or .txt.")),
        ("step", translate("Write the solid; this needs FreeCAD.")),
        ("fcstd", translate("Write a FreeCAD document; this needs FreeCAD.")),
    ):
        parser.add(f"--{name}", meaning, type=Path, metavar="FILE")
    parser.switch("--decimal-comma", translate("Write tables with decimal commas and semicolons."))
    parser.add("--profile-name", translate("Which of the part's profiles."), metavar="TITLE")
    parser.switch("--arcs", translate("Tangent arcs and lines, for wire cutting"))
    parser.declare("tolerance", profiles.TOLERANCE, parser.general)
    parser.declare("kerf", KERF, parser.general)
    if chain.steps[-1].kind.member_kind:
        both = Text("Design these for both wheels. The tools are: {tools}.")
        parser.add(
            "--tools", both.using(tools=", ".join(tool_kinds())).translated(), metavar="LIST"
        )
    for step in chain.steps:
        group = parser.add_argument_group(translate(step.kind.title))
        for link, _ in step.links:
            if len(kinds_for(link)) > 1 and flag(link.name) not in parser.flags:
                choices = list(kinds_for(link))
                parser.add(flag(link.name), translate(link.help), group=group, choices=choices)
        for keyword in dict.fromkeys([*step.kind.leading, *step.names]):
            alias = f"tool_{keyword}" if is_tool(step.kind) else ""
            alias = "" if alias in chain.parameters else alias
            parser.declare(step.names[keyword], chain.parameters[step.names[keyword]], group, alias)
    return parser


def _ending(path: Path) -> str:
    return path.suffix.lower().lstrip(".")


def _checked_paths(options: argparse.Namespace) -> dict[str, Path]:
    """All that would stop a file is found before the first is written."""
    paths = {name: getattr(options, name) for name in _FILES if getattr(options, name)}
    for name, path in paths.items():
        if _ending(path) not in _FILES[name]:
            text = Text("The file's name must end in one of: {endings}.")
            endings = ", ".join(f".{ending}" for ending in _FILES[name])
            raise DesignError("bad-input", name, text.using(endings=endings))
        if not path.parent.is_dir():
            raise DesignError(
                "bad-input", name, Text("There is no folder {path}.", path=path.parent)
            )
    if len({path.resolve() for path in paths.values()}) < len(paths):
        raise UsageError(translate("Give each file a name of its own."))
    if not options.force:
        refuse_existing(paths.values())
    if options.step or options.fcstd:
        find_freecad()
    return paths


def _write(
    part: Part,
    tools: list[Part],
    linked: list[Chapter],
    paths: dict[str, Path],
    options: argparse.Namespace,
) -> None:
    contents = {}
    if "drawing" in paths:
        drawing = part.drawing(options.label)
        contents["drawing"] = drawing.as_file(_ending(paths["drawing"]))
        for finding in (one for one in drawing.findings if one.code == "no-font"):
            print(f"geartools: {finding_text(finding)}", file=sys.stderr)
    if "profile" in paths:
        stated = getattr(options, "tolerance", f"{profiles.TOLERANCE.default} mm")
        tolerance = typed(profiles.TOLERANCE, "tolerance", stated)
        profile = profiles.profile_named(part.kind.profiles(part.design), options.profile_name)
        ending = _ending(paths["profile"])
        kerf = typed(KERF, "kerf", getattr(options, "kerf", "0"))
        contents["profile"] = profiles.profile_file(profile, ending, tolerance, options.arcs, kerf)
    if paths.keys() & {"report", "csv"}:
        chapters = linked + part.chapters(options.label, proved=True) + _tool_chapters(tools, True)
        if "report" in paths:
            subject = options.label or translate(part.kind.title)
            contents["report"] = report_file(chapters, subject)
        if "csv" in paths:
            tables = [table for chapter in chapters for table in chapter.tables()]
            contents["csv"] = csv_file(tables, options.decimal_comma)
    for name, content in contents.items():
        paths[name].write_bytes(content)
    if paths.keys() & {"step", "fcstd"}:
        steps = {part: paths["step"]} if "step" in paths else {}
        parts = [*part.lineage(), *dict.fromkeys(one for tool in tools for one in tool.lineage())]
        build_solids(parts, steps, paths.get("fcstd"), {part: options.label})
