"""Both types of form cutter. The edit changes the profile, so that nothing is reused."""

from __future__ import annotations

from functools import partial
from typing import Any

import GearToolsWB as gt
from benchmarks.timing import HELICAL_BASELINE, Case, Edit, nudging


def cutter(cutter_type: str, doc: Any) -> Edit:
    wheel = gt.make_wheel(doc, module=4, teeth=32)
    made = gt.make_form_cutter(doc, wheel=wheel, cutter_type=cutter_type, rake_angle=5)
    return nudging(made, "DepthOfCut", 0.01)


CASES = [
    Case(f"form cutter, {name}", partial(cutter, name), HELICAL_BASELINE, 1 / 5, 1)
    for name in ("disc", "end mill")
]
