"""Memory against the tooth count, and over 200 edits. Linux only.

scripts/freecad benchmarks/memory.py
"""

from __future__ import annotations

import gc
import sys
from collections.abc import Callable
from pathlib import Path

import FreeCAD

sys.path.insert(0, str(Path(__file__).parents[1]))
import GearToolsWB as gt
from benchmarks.cases import broach, hob, shaper, wheels
from tests.support.memory import resident_megabytes


def growth(work: Callable[[int], object], rounds: range) -> float:
    gc.collect()
    before = resident_megabytes()
    for number in rounds:
        work(number)
    gc.collect()
    return resident_megabytes() - before


def each_wheel(teeth: int) -> float:
    doc = FreeCAD.newDocument()

    def make(number: int) -> None:
        gt.make_wheel(doc, module=4 + number / 100, teeth=teeth, helix_angle=15)

    growth(make, range(2))
    return growth(make, range(2, 8)) / 6


def over_edits(prepare: Callable[..., Callable[[int], None]]) -> float:
    doc = FreeCAD.newDocument()
    edit = prepare(doc)

    def work(number: int) -> None:
        edit(number)
        doc.recompute()

    growth(work, range(70))  # fills the caches
    return growth(work, range(70, 270))


small, large = each_wheel(93), each_wheel(930)
print(f"A wheel: {small:.1f} MB; with ten times the teeth {large / small:.1f} times that")
for name, prepare in (
    ("wheel", wheels.wheel()),
    ("hob", hob.example),
    ("shaper cutter", shaper.example),
    ("broach", broach.example),
):
    print(f"200 edits of a {name}: {over_edits(prepare):+.1f} MB")
