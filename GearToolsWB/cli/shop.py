"""`geartools change-gears`, `indexing` and `find-tools`: for the person at the machine."""

from __future__ import annotations

import dataclasses
import sys
from collections.abc import Sequence
from pathlib import Path

from GearToolsWB.cli.chains import Chain
from GearToolsWB.cli.options import SUCCESS, WARNINGS, Parser, typed
from GearToolsWB.cli.printing import (
    finding_text,
    json_text,
    page_text,
    printable,
    table_lines,
    wrapped,
)
from GearToolsWB.core.cutting.crib.search import search
from GearToolsWB.core.cutting.crib.stock import read_stock
from GearToolsWB.core.cutting.gearing import dividing, trains
from GearToolsWB.core.cutting.gearing.dividing import Setting
from GearToolsWB.core.cutting.gearing.trains import Train
from GearToolsWB.core.model.parameters import Keywords, Parameter
from GearToolsWB.core.model.reading import read_file
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.model.units import in_inches
from GearToolsWB.core.model.values import parsed, typed_number
from GearToolsWB.core.parts.cylindrical.wheel import Wheel
from GearToolsWB.objects.kinds import wheel
from GearToolsWB.sheets.cutting import crib, gearing
from GearToolsWB.sheets.views import Table

CHANGE_GEARS = Text("Find the change gears for a ratio")
INDEXING = Text("Find the settings of a dividing head")
FIND_TOOLS = Text("Try the tools that you own on a wheel")


def _ratio(text: str) -> float | None:
    """A number, or one over another."""
    above, _, below = text.partition("/")
    first, second = typed_number(above), typed_number(below or "1")
    return first / second if first and second else None


def _read(
    command: str,
    meaning: Text,
    declared: Sequence[Parameter],
    lists: Sequence[str],
    arguments: Sequence[str],
) -> tuple[Keywords, bool]:
    """The first input stands alone. It also tells whether JSON is wanted."""
    parser = Parser(command, meaning.translated())
    parser.add(declared[0].name, translate(declared[0].help), metavar="N")
    parser.switch("--json", translate("Print JSON instead of tables."))
    for parameter in declared[1:]:
        parser.declare(parameter.name, parameter, parser.general)
    for name in lists:
        parser.add(
            f"--{name}",
            translate("Those that you have, parted by spaces or commas."),
            nargs="+",
            metavar="N",
        )
    stated = vars(parser.read(arguments))
    values = {
        one.name: parsed(one, one.name, stated[one.name], _ratio)
        for one in declared
        if one.name in stated
    }
    return {**values, **{name: " ".join(stated[name]) for name in lists if stated[name]}}, stated[
        "json"
    ]


def _print(
    as_json: bool, name: str, found: Sequence[Train | Setting], title: Text, table: Table
) -> int:
    text = page_text(title.translated(), [(translate("Best first"), table_lines(table))])
    sys.stdout.write(json_text({name: list(map(dataclasses.asdict, found))}) if as_json else text)
    return SUCCESS


def change_gears(arguments: Sequence[str]) -> int:
    values, as_json = _read(
        "change-gears",
        CHANGE_GEARS,
        (trains.RATIO, trains.PAIRS, trains.CLEARANCE),
        ["gears"],
        arguments,
    )
    found = trains.change_gears(**values)
    return _print(
        as_json,
        "trains",
        found,
        Text("Change gears"),
        gearing.trains_table(found),
    )


def indexing(arguments: Sequence[str]) -> int:
    declared = dividing.DIVISIONS, dividing.HEAD, dividing.WORM_RATIO
    values, as_json = _read("indexing", INDEXING, declared, ["circles", "gears"], arguments)
    found = dividing.indexing(**values)
    return _print(
        as_json,
        "settings",
        found,
        Text("Dividing head"),
        gearing.settings_table(found),
    )


def find_tools(arguments: Sequence[str]) -> int:
    parser, chain = Parser("find-tools", FIND_TOOLS.translated()), Chain(wheel.KIND)
    parser.add("file", translate("The list of your tools"), type=Path, metavar="FILE.csv")
    parser.switch("--json", translate("Print JSON instead of tables."))
    parser.switch("--strict", translate("End with code 1 if no tool passes."))
    group = parser.add_argument_group(translate(wheel.KIND.title))
    for name, parameter in chain.parameters.items():
        parser.declare(name, parameter, group)
    stated = parser.read(arguments)
    given = {
        name: typed(one, name, getattr(stated, name))
        for name, one in chain.parameters.items()
        if name in stated
    }
    design = chain.design(given).design
    assert isinstance(design, Wheel)
    found = search(design, read_stock(read_file(stated.file, "file"), in_inches()))
    if stated.json:
        data = [
            {
                **{name: one for name, one in vars(match).items() if name != "remarks"},
                "findings": match.findings,
            }
            for match in found
        ]
        sys.stdout.write(json_text({"matches": data}))
    else:
        lines = table_lines(crib.matches_table(found)) if found else [crib.NONE_FOUND.translated()]
        remarks = [
            (
                printable(crib.name_of(match)),
                [line for one in match.remarks for line in wrapped(finding_text(one))],
            )
            for match in found
        ]
        sys.stdout.write(
            page_text(translate("Find Tools"), [(translate("Best first"), lines), *remarks])
        )
    return WARNINGS if stated.strict and not any(one.passed for one in found) else SUCCESS
