"""Find the tools for a wheel among those that a shop owns."""

from __future__ import annotations

import os
from pathlib import Path

from GearToolsWB.core.cutting.crib.search import Match, search
from GearToolsWB.core.cutting.crib.stock import read_stock
from GearToolsWB.core.model.reading import read_file
from GearToolsWB.core.parts.cylindrical.wheel import Wheel
from GearToolsWB.objects.kind import cut_wheel, linked_design
from GearToolsWB.objects.properties import Feature

WHEEL = cut_wheel("Wheel")


def find_tools(wheel: Feature, path: str | os.PathLike[str]) -> list[Match]:
    """Try the tools in a CSV file on a wheel, best first; near misses and bad rows come last."""
    design = linked_design(WHEEL, wheel)
    assert isinstance(design, Wheel)
    return search(design, read_stock(read_file(Path(path), "file")))
