"""What each kind of part shows. A module here registers its function with `describe`."""

from __future__ import annotations

import pkgutil
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, singledispatch
from importlib import import_module
from typing import Any

from GearToolsWB.core.standards.tool_classes import ToolClass
from GearToolsWB.sheets.drawing.paper import Paper
from GearToolsWB.sheets.drawing.tables import Row


@dataclass(frozen=True)
class Part:
    title: str
    # The largest extent of the main views, in the part's millimeters.
    size: float
    # Below this scale the teeth are hard to make out.
    least_scale: float
    # Given the scale: the main views.
    views: Callable[[float], Sequence[Paper]]
    # Views at scales of their own, and further tables.
    details: Sequence[Paper]
    rows: Sequence[Row]
    notes: Sequence[str] = ()
    # What a tool is usually made of; none for a gear.
    steel: str = ""


@singledispatch
def describe(design: Any, drawing: Any) -> Part:
    raise TypeError(f"{type(design).__name__} has no drawing")


@singledispatch
def tool_classes(design: Any) -> tuple[ToolClass, ...]:
    """The accuracy classes in which this kind of tool is made, if it has any."""
    return ()


@singledispatch
def sheet_count(design: Any) -> int:
    """More than one for a set of tools."""
    return 1


@cache
def register_all() -> None:
    for package in ("parts", "tools"):
        name = f"{__package__}.{package}"
        for found in pkgutil.iter_modules(import_module(name).__path__):
            import_module(f"{name}.{found.name}")
