"""The trial cut of the worked example's hob, with its solid."""

from __future__ import annotations

from typing import Any

import GearToolsWB as gt
from benchmarks.timing import HELICAL_BASELINE, Case, Edit, nudging


def example(doc: Any) -> Edit:
    wheel = gt.make_wheel(doc, module=4, teeth=32, profile_shift=0.456, thickness_allowance=0.218)
    hob = gt.make_hob(doc, wheel=wheel, tip_diameter=145, relief_angle=12)
    return nudging(gt.make_trial_cut(doc, tool=hob), "Infeed", 0.001)


CASES = [Case("trial cut", example, HELICAL_BASELINE, 1, 1)]
