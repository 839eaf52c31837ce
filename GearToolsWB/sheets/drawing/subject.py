"""What a drawing shows of a part or a tool."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from GearToolsWB.sheets.drawing.paper import Paper
from GearToolsWB.sheets.drawing.tables import Row


@dataclass(frozen=True)
class Subject:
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
    # False for a scheme.
    to_scale: bool = True
