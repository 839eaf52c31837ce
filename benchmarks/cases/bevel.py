"""Both wheels of a bevel pair. The edit reshapes the teeth of both."""

from __future__ import annotations

from typing import Any

import GearToolsWB as gt
from benchmarks.timing import HELICAL_BASELINE, Case, Edit, nudging


def pair(doc: Any) -> Edit:
    made = gt.make_bevel_pair(doc, module=4, pinion_teeth=20, wheel_teeth=40, system="gleason")
    return nudging(made[0], "PinionShift", 0.001)


CASES = [Case("bevel pair", pair, HELICAL_BASELINE, 1 / 5, 1)]
