"""Identification after one key, with every kind of measurement given."""

from __future__ import annotations

from typing import Any

import GearToolsWB as gt
from benchmarks.timing import SPUR_BASELINE, Case, Edit


def usual(doc: Any) -> Edit:
    def edit(number: int) -> None:
        gt.identify(23, {3: 39.35, 4: 54.11}, 127.7 + number / 100, helix="spur")

    return edit


def everything(doc: Any) -> Edit:
    def edit(number: int) -> None:
        gt.identify(
            23, {3: [39.36, 39.33], 4: [54.10, 54.12]}, 127.7 + number / 100, 200.02, 57,
            root_diameter=105.3, tooth_depth=11.25, over_pins=130.2, pin_diameter=9,
            face_width=50, tooth_length=50, mate_tip_diameter=291.9,
        )  # fmt: skip

    return edit


# A key is answered in time if that takes less than FreeCAD's own spur gear takes to follow one.
CASES = [
    Case("identify", usual, SPUR_BASELINE, 1 / 2),
    Case("identify, all measurements", everything, SPUR_BASELINE, 1),
]
