"""The hob of the worked example."""

from __future__ import annotations

from typing import Any

import GearToolsWB as gt
from benchmarks.timing import HELICAL_BASELINE, Case, Edit, nudging


def example(doc: Any) -> Edit:
    wheel = gt.make_wheel(doc, module=4, teeth=32, profile_shift=0.456, thickness_allowance=0.218)
    hob = gt.make_hob(doc, wheel=wheel, tip_diameter=145, relief_angle=12)
    return nudging(hob, "TipDiameter", 0.01)


CASES = [Case("hob", example, HELICAL_BASELINE, 1 / 5, 1)]
