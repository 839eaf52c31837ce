"""The sizes and fits of DIN 5480 splines."""

from __future__ import annotations

from bisect import bisect_left
from functools import cache

from GearToolsWB.core.geometry.rounding import round_to
from GearToolsWB.core.standards.involute_splines import SpaceLimits
from GearToolsWB.core.standards.tables import table

HUB_LETTERS, GRADES = "FGHJKM", range(5, 13)
_DIAMETER_BANDS, _MODULE_GROUPS = (12, 25, 50, 100, 200, 400), (1.5, 4)


@cache
def sizes() -> dict[tuple[float, float], tuple[int, ...]]:
    """By reference diameter and module: the tooth counts, the usual one first."""
    return {
        (float(diameter), row["module"]): tuple(map(int, counts.split("|")))
        for row in table("din5480_teeth")
        for diameter, counts in (size.split(":") for size in row.words["sizes"].split())
    }


def space_limits(diameter: float, module: float, grade: int, letter: str) -> SpaceLimits:
    step = bisect_left(_DIAMETER_BANDS, diameter) + bisect_left(_MODULE_GROUPS, module)
    steps = next(
        row.words["steps"] for row in table("din5480_deviations") if row.words["hub"] == letter
    )
    deviation, row = int(steps.split()[step]), table("din5480_tolerances")[3 * (grade - 5) + step]
    return SpaceLimits(
        deviation / 1000, (deviation + row["effective"]) / 1000, (deviation + row["total"]) / 1000
    )


def usual_pin(exact: float) -> float:
    """The standard's pins go by quarter millimeters, and by coarser steps as they grow."""
    return round_to(exact, 0.25 if exact < 5.6 else 0.5 if exact < 11 else 1)
