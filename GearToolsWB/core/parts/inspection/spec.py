"""The inputs that say how exact a wheel must be, and how it is measured."""

from __future__ import annotations

from dataclasses import dataclass

from GearToolsWB.core.model.parameters import AUTOMATIC, Spec, count, number
from GearToolsWB.core.model.units import MILLIMETER

INSPECTION = "Tolerances and inspection"


@dataclass(frozen=True)
class ToleranceSpec(Spec):
    """A pair sets these for its wheels, since its backlash depends on them."""

    accuracy_class: int = count(
        "Accuracy class", "A", 8, (1, 11),
        "Of ISO 1328-1; 1 is the finest. Grinding usually gives 4 to 6, hobbing 7 to 9.",
        group=INSPECTION, geometric=False,
    )  # fmt: skip
    thickness_tolerance: float | None = number(
        "Thickness tolerance", "Ts", MILLIMETER, AUTOMATIC, (0, 50),
        "How much thinner than modeled a tooth may be, in the normal section. Automatic: as "
        "much as the runout of the class changes it.",
        group=INSPECTION, geometric=False, step=0.005,
    )  # fmt: skip


@dataclass(frozen=True)
class InspectionSpec(ToleranceSpec):
    span_teeth: int | None = count(
        "Teeth spanned", "k", AUTOMATIC, (1, 1000),
        "Teeth between the jaws; in a ring, tooth spaces. Automatic: the jaws touch near the "
        "middle of the flank, and fit on the face.", group=INSPECTION, geometric=False,
    )  # fmt: skip
    ball_diameter: float | None = number(
        "Ball or pin diameter", "DM", MILLIMETER, AUTOMATIC, (0.01, 1000),
        "Automatic: the stock size that touches nearest the middle of the flank and stands "
        "clear of the tips.", group=INSPECTION, geometric=False, step=0.25,
    )  # fmt: skip
    chord_diameter: float | None = number(
        "Diameter of the chord", "dy", MILLIMETER, AUTOMATIC, (0.1, 500_000),
        "The circle on which the chordal thickness is taken. Automatic: the reference circle, "
        "or the middle of the flank where that circle misses the involute.",
        group=INSPECTION, geometric=False, step=0.1,
    )  # fmt: skip
