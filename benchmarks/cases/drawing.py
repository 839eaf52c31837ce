"""Drawings of the worked example's tools, laid out anew and written as PDF."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import GearToolsWB as gt
from benchmarks.timing import HELICAL_BASELINE, Case, Edit
from GearToolsWB.objects.kind import design_of


def drawing_of(maker: str) -> Callable[[Any], Edit]:
    def prepare(doc: Any) -> Edit:
        wheel = gt.make_wheel(doc, module=4, teeth=32, profile_shift=0.456, spline="8x42x48")
        drawing = gt.make_drawing(doc, getattr(gt, f"make_{maker}")(doc, wheel=wheel))

        def edit(number: int) -> None:
            drawing.Number = str(number)
            design_of(drawing).as_file("pdf")

        return edit

    return prepare


CASES = [
    Case(f"drawing of a {maker}, with PDF", drawing_of(maker), HELICAL_BASELINE, 2, 2)
    for maker in ("hob", "shaper", "broach")
]
