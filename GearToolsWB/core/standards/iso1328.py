"""Flank tolerances of ISO 1328-1:2013, in millimeters."""

from __future__ import annotations

import math
from dataclasses import dataclass

from GearToolsWB.core.geometry.rounding import round_to

CLASSES = range(1, 12)


@dataclass(frozen=True)
class Tolerances:
    single_pitch: float
    cumulative_pitch: float
    runout: float
    profile_slope: float
    profile_form: float
    total_profile: float
    helix_slope: float
    helix_form: float
    total_helix: float


@dataclass(frozen=True)
class Size:
    """What the tolerances depend on."""

    reference_diameter: float
    module: float
    face_width: float

    @property
    def covered(self) -> bool:
        """Outside the standard's range its formulas are only extrapolated."""
        return (
            5 <= self.reference_diameter <= 15_000
            and 0.5 <= self.module <= 70
            and 4 <= self.face_width <= 1200
        )

    def tolerances(self, accuracy_class: int) -> Tolerances:
        diameter, module = self.reference_diameter, self.module
        root_diameter, root_width = math.sqrt(diameter), math.sqrt(self.face_width)
        cumulative = 0.002 * diameter + 0.55 * root_diameter + 0.7 * module + 12
        profile = 0.4 * module + 0.001 * diameter + 4, 0.55 * module + 5
        helix = (
            0.05 * root_diameter + 0.35 * root_width + 4,
            0.07 * root_diameter + 0.45 * root_width + 4,
        )
        class_five = (
            0.001 * diameter + 0.4 * module + 5,
            cumulative,
            0.9 * cumulative,
            *profile,
            math.hypot(*profile),
            *helix,
            math.hypot(*helix),
        )
        step = math.sqrt(2) ** (accuracy_class - 5)
        return Tolerances(
            *(round(rounded_tolerance(micrometers * step) / 1000, 7) for micrometers in class_five)
        )

    def class_met(self, **deviations: float) -> int | None:
        """The finest class that allows all these, named as in `Tolerances`; None if none does."""
        for accuracy_class in CLASSES:
            allowed = self.tolerances(accuracy_class)
            if all(abs(size) <= getattr(allowed, name) + 1e-9 for name, size in deviations.items()):
                return accuracy_class
        return None


def rounded_tolerance(micrometers: float) -> float:
    step = 0.1 if micrometers < 5 else 0.5 if micrometers <= 10 else 1
    return round_to(micrometers, step)
