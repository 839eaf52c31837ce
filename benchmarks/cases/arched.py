"""Arched wheels of the helical wheel's size, and the head of the published example."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import GearToolsWB as gt
from benchmarks.cases.wheels import HELICAL_WHEEL, wheel
from benchmarks.timing import HELICAL_BASELINE, Case, Edit, nudging

METHODS = ("form", "form corrected", "generated", "true involute")
SMALL_HELICAL_WHEEL = "helical wheel, 12 teeth"


def arched(method: str, teeth: int = 93) -> Callable[[Any], Edit]:
    sizes = {"module": 4, "teeth": teeth, "face_width": 40, "method": method}
    return lambda doc: nudging(gt.make_arched_wheel(doc, **sizes), "Module", 0.001)


def head(doc: Any) -> Edit:
    cut = gt.make_arched_wheel(doc, module=3, teeth=24, face_width=20, head_radius=200)
    return nudging(gt.make_cutter_head(doc, wheel=cut, relief_angle=12), "ReliefAngle", 0.01)


def turning(doc: Any) -> Edit:
    pair = gt.make_arched_pair(doc, module=4, pinion_teeth=32, wheel_teeth=93)[0]
    return nudging(pair, "Rotation", 1)


CASES = [
    *(Case(f"arched, {method}", arched(method), HELICAL_WHEEL, 5, 5) for method in METHODS),
    Case(SMALL_HELICAL_WHEEL, wheel(teeth=12)),
    Case("arched, generated, undercut", arched("generated", 12), SMALL_HELICAL_WHEEL, 5, 5),
    Case("arched pair, turning", turning, HELICAL_WHEEL),
    Case("arched wheel's cutter head", head, HELICAL_BASELINE, 1 / 5, 1),
]
