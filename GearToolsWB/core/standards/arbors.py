"""Standard bores for cutters that mount on an arbor."""

from __future__ import annotations

from GearToolsWB.core.model.units import INCH
from GearToolsWB.core.standards.tables import table


def largest_bore(room: float) -> float | None:
    """The largest standard bore within `room`."""
    return max((row["bore"] for row in table("arbors") if row["bore"] <= room + 1e-9), default=None)


def inch_bore(metric: float) -> float:
    """The inch arbor that takes the place of a metric one. The smallest and largest have none."""
    bores = [round(row["bore"] * INCH, 6) for row in table("inch_arbors")]
    return max((one for one in bores if 0.8 * metric <= one <= metric), default=metric)


def metric_keyway(bore: float) -> tuple[float, float]:
    """Width and depth: the standard's, scaled from the nearest size for a special bore."""
    row = min(table("arbors"), key=lambda row: abs(row["bore"] - bore))
    scale = min(bore / row["bore"], 1.0)
    return round(row["keyway_width"] * scale, 2), round(row["keyway_depth"] * scale, 2)


def keyway(bore: float) -> tuple[float, float]:
    """An inch arbor has an inch key."""
    for row in table("inch_arbors"):
        if abs(row["bore"] * INCH - bore) < 0.01:
            return round(row["keyway_width"] * INCH, 6), round(row["keyway_depth"] * INCH, 6)
    return metric_keyway(bore)
