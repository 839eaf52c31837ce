"""Which tools there are for which wheels, and designing one by its name."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cache
from typing import Any

from GearToolsWB.cli.chains import Part, design_part, is_tool, offered_kinds
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.reading import keyword
from GearToolsWB.core.model.text import Text
from GearToolsWB.objects.kind import Kind
from GearToolsWB.objects.kinds import all_kinds

TOOLS = "tools"


@cache
def tool_kinds() -> dict[str, Kind]:
    """Those that are designed for a wheel, by keyword."""
    kinds = offered_kinds().values()
    return {kind.keyword: kind for kind in kinds if is_tool(kind) and wheel_link(kind)}


def wheel_link(kind: Kind) -> Any:
    return next((link for link in kind.links if link.name == "wheel"), None)


def tool_for(kind: Kind, values: Mapping[str, Any], wheel: Part) -> Part:
    if wheel.kind.name not in wheel_link(kind).kinds:
        raise DesignError("bad-link", TOOLS, Text("This tool does not cut such a wheel."))
    return design_part(kind, values, {"wheel": wheel})


@cache
def wheel_kinds() -> list[Kind]:
    names = {name for kind in tool_kinds().values() for name in wheel_link(kind).kinds}
    return [kind for kind in offered_kinds().values() if kind.name in names]


@cache
def pair_kinds() -> list[Kind]:
    return [kind for kind in offered_kinds().values() if kind.member_kind in wheel_kinds()]


def tools_named(text: str) -> tuple[str, ...]:
    """The kinds in a list like "hob, form cutter"; "none" is the wheel alone."""
    words = f"_{keyword(text)}_".replace("_none_", "_")
    names = []
    for word, kind in sorted(tool_kinds().items(), key=lambda item: -len(item[0])):
        words, found = re.subn(f"_{word}(_cutter)?(?=_)", "", words)
        names += [kind.name] * bool(found)
    if words.strip("_"):
        message = Text("There is no tool {given}. The tools are: {tools}.")
        given, tools = words.strip("_")[:40], ", ".join(tool_kinds())
        raise DesignError("bad-input", TOOLS, message.using(given=given, tools=tools))
    return tuple(name for name in all_kinds() if name in names)
