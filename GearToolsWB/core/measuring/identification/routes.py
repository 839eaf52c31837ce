"""The shop's separate routes to the module, each from one or two measurements."""

from __future__ import annotations

import math
import statistics
from collections.abc import Iterator
from dataclasses import dataclass

from GearToolsWB.core.geometry.degrees import cos
from GearToolsWB.core.measuring.identification.candidates import Candidate
from GearToolsWB.core.measuring.identification.measurements import (
    TRUE_DIAMETER,
    Measurements,
    Spans,
)
from GearToolsWB.core.measuring.identification.model import odd_shortfall
from GearToolsWB.core.model.text import translate


@dataclass(frozen=True)
class Route:
    name: str
    formula: str
    # The normal module. Only the route by the base pitch holds for shifted teeth too.
    module: float


def routes(measured: Measurements, spans: Spans, candidate: Candidate) -> Iterator[Route]:
    """With the candidate's pressure and helix angles."""
    cosine, teeth, outward = cos(candidate.helix_angle), measured.teeth, measured.outward
    if len(spans) > 1:
        longest, shortest = (statistics.fmean(spans[pick(spans)]) for pick in (max, min))
        base_pitch = (longest - shortest) / (max(spans) - min(spans))
        module = base_pitch / (math.pi * cos(candidate.pressure_angle))
        yield Route(translate("Base pitch"), "pbn / (π cos α)", module)
    if measured.center_distance and measured.mate_teeth:
        transverse = 2 * measured.center_distance / (teeth + outward * measured.mate_teeth)
        formula = "2a cos β / (z2 - z1)" if measured.internal else "2a cos β / (z1 + z2)"
        yield Route(translate("Center distance"), formula, transverse * cosine)
        if measured.tooth_length and measured.face_width:
            module = transverse * measured.face_width / measured.tooth_length
            yield Route(translate("Tooth length"), "mt b / l", module)
    read = 1.0 if measured.tip_reading == TRUE_DIAMETER else 1 - odd_shortfall(teeth)
    tip, root = ((size or 0) / read for size in (measured.tip_diameter, measured.root_diameter))
    if tip:
        formula = "da / (z / cos β - 2)" if measured.internal else "da / (z / cos β + 2)"
        yield Route(translate("Tip diameter"), formula, tip / (teeth / cosine + 2 * outward))
    if tip and root:
        formula = f"(da + df) / (2z / cos β {'+' if measured.internal else '-'} 0.5)"
        module = (tip + root) / (2 * teeth / cosine - outward / 2)
        yield Route(translate("Mean diameter"), formula, module)
    if measured.tooth_depth or (tip and root):
        depth = measured.tooth_depth or abs(tip - root) / 2
        yield Route(translate("Tooth depth"), "h / 2.25", depth / 2.25)
