"""The shaper cutter of the worked example, and automatic ones that follow their wheel."""

from __future__ import annotations

from typing import Any

import GearToolsWB as gt
from benchmarks.timing import HELICAL_BASELINE, Case, Edit, nudging


def example(doc: Any) -> Edit:
    _, pinion, _ = gt.make_pair(
        doc, module=8, pinion_teeth=34, wheel_teeth=50, pressure_angle=15, dedendum_factor=1.397
    )
    return nudging(gt.make_shaper(doc, wheel=pinion, nominal_diameter=200), "ReliefAngle", 0.001)


def helical(doc: Any) -> Edit:
    wheel = gt.make_wheel(doc, module=4, teeth=93, helix_angle=15)
    return nudging(gt.make_shaper(doc, wheel=wheel), "ReliefAngle", 0.001)


def small_ring(doc: Any) -> Edit:
    """No standard size is sound, so every tooth count is tried."""
    wheel = gt.make_wheel(doc, teeth=40, internal=True)
    return nudging(gt.make_shaper(doc, wheel=wheel), "ReliefAngle", 0.001)


CASES = [
    Case("shaper cutter", example, HELICAL_BASELINE, 1 / 5, 1),
    Case("helical shaper cutter", helical, HELICAL_BASELINE, 1 / 5, 1),
    Case("shaper cutter, small ring", small_ring, HELICAL_BASELINE, 1 / 5, 1),
]
