"""What a gear's class asks of its blank and of its surfaces."""

from __future__ import annotations

from typing import NamedTuple

from GearToolsWB.core.geometry.rounding import round_to
from GearToolsWB.core.standards.iso1328 import Size

USUAL_CLASS = 8
# In millimeters. The formula would let a thin wheel's face wobble by far more.
_MOST_FACE_RUNOUT = 0.1


class BlankTolerances(NamedTuple):
    """Run-outs in millimeters, after ISO/TR 10064-3 as recalled; Ra in micrometers."""

    tip_runout: float
    face_runout: float
    bore_roughness: float
    face_roughness: float


def flank_roughness(accuracy_class: int) -> float:
    """Ra in micrometers; a rule of thumb."""
    return (0.4, 0.8, 1.6, 3.2, 3.2, 6.3)[min(max(accuracy_class - 5, 0), 5)]


def blank_tolerances(size: Size, accuracy_class: int, face_diameter: float) -> BlankTolerances:
    allowed = size.tolerances(accuracy_class)
    face = min(0.2 * face_diameter / size.face_width * allowed.total_helix, _MOST_FACE_RUNOUT)
    tip, face = (max(round_to(one, 0.001), 0.002) for one in (0.3 * allowed.cumulative_pitch, face))
    bore = max(flank_roughness(accuracy_class) / 2, 0.4)
    return BlankTolerances(tip, face, min(bore, 1.6), min(2 * bore, 3.2))
