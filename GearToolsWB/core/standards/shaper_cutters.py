"""The standard sizes of shaper cutters, after GB/T 6081."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple

from GearToolsWB.core.geometry.degrees import cos
from GearToolsWB.core.geometry.rounding import round_to
from GearToolsWB.core.standards.tables import Row, table

DISC, CUP, HUB, SHANK = "disc", "cup", "hub", "shank"


class StandardCutter(NamedTuple):
    body: str
    nominal_diameter: float
    teeth: int
    # True where the standard lists this very cutter; else only its body and diameter are standard.
    listed: bool = False


def cutter_of_size(
    body: str, nominal_diameter: float, module: float, helix_angle: float
) -> StandardCutter:
    """With the standard's tooth count, else with the one that comes nearest to that diameter."""
    for row in table("shaper_teeth") if not helix_angle else ():
        if row["nominal_diameter"] == nominal_diameter and math.isclose(row["module"], module):
            return StandardCutter(body, nominal_diameter, int(row["teeth"]), body != HUB)
    teeth = round_to(nominal_diameter * cos(helix_angle) / module, 1)
    return StandardCutter(body, nominal_diameter, int(teeth))


@lru_cache(maxsize=16)
def standard_cutters(module: float, helix_angle: float) -> tuple[StandardCutter, ...]:
    """All that are made in this module, the most usual first."""
    return tuple(
        cutter_of_size(row.words["body"], row["nominal_diameter"], module, helix_angle)
        for row in table("shaper_sizes")
        if row["least_module"] <= round(module, 9) <= row["most_module"]
    )


def nearest_size(body: str, diameter: float) -> Row:
    """The standard cutter with that body that is nearest in size."""
    rows = [row for row in table("shaper_sizes") if row.words["body"] == body]
    return min(rows, key=lambda row: abs(row["nominal_diameter"] - diameter))
