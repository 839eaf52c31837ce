"""Wheels of the baseline's size, and pairs."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import GearToolsWB as gt
from benchmarks.timing import HELICAL_BASELINE, SPUR_BASELINE, Case, Edit, nudging

HELICAL_WHEEL = "helical wheel"


def wheel(**keywords: Any) -> Callable[[Any], Edit]:
    sizes = {"module": 4, "teeth": 93, "face_width": 40, "helix_angle": 15, **keywords}
    return lambda doc: nudging(gt.make_wheel(doc, **sizes), "Module", 0.001)


def turning(doc: Any) -> Edit:
    pair = gt.make_pair(doc, module=4, pinion_teeth=32, wheel_teeth=93, helix_angle=15)[0]
    return nudging(pair, "Rotation", 1)


CASES = [
    Case(HELICAL_WHEEL, wheel(), HELICAL_BASELINE, 1 / 30, 1 / 3),
    Case("spur wheel", wheel(helix_angle=0), SPUR_BASELINE, 1 / 3),
    Case("herringbone wheel", wheel(herringbone=True), HELICAL_WHEEL, 3),
    Case("internal wheel", wheel(internal=True), HELICAL_WHEEL, 3),
    Case("wheel, straight spline", wheel(spline="8x42x48"), HELICAL_WHEEL, 1.5),
    Case("wheel, involute spline", wheel(bore="involute spline"), HELICAL_WHEEL, 1.5),
    Case("wheel, ten times the teeth", wheel(teeth=930), HELICAL_WHEEL, 15),
    Case("turning a pair", turning, HELICAL_WHEEL),
]
