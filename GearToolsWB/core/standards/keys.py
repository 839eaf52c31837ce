"""Parallel keys, metric and inch."""

from __future__ import annotations

import math

from GearToolsWB.core.geometry.rounding import round_to
from GearToolsWB.core.model.units import INCH
from GearToolsWB.core.standards.tables import row_for

METRIC, INCH_KEYS = "metric", "inch"
# In inches: ANSI B17.1 leaves this over the key.
_OVER_THE_KEY = 0.005


def is_inch_size(diameter: float) -> bool:
    """Some 32nds of an inch, and no round number of millimeters."""
    return (
        abs(diameter - round_to(diameter, INCH / 32))
        < 0.006
        < abs(diameter - round_to(diameter, 0.5))
    )


def keyway(standard: str, bore: float) -> tuple[float, float] | None:
    """Its width, and its depth past the bore on the center line; None outside the standard."""
    if standard == METRIC:
        row = row_for("keyways", bore)
        return (row["width"], row["hub_depth"]) if row else None
    row = row_for("inch_keys", round(bore / INCH, 3) - 0.0006)
    if row is None:
        return None
    width = row["width"] * INCH
    # Half the key's height counts from the keyway's edges.
    chord_height = (bore - math.sqrt(bore**2 - width**2)) / 2
    return round(width, 6), round((row["height"] / 2 + _OVER_THE_KEY) * INCH - chord_height, 3)
