"""Search and solid, scallops and all, for the spline 8x42x48."""

from __future__ import annotations

from typing import Any

import GearToolsWB as gt
from benchmarks.timing import HELICAL_BASELINE, Case, Edit, nudging


def example(doc: Any) -> Edit:
    broach = gt.make_broach(doc, spline="8x42x48", hole_length=50)
    # The pilot hole moves every round tooth, so the solid is built anew.
    return nudging(broach, "PilotHole", 0.001)


CASES = [Case("broach", example, HELICAL_BASELINE, 1 / 5, 1)]
