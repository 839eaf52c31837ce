"""Standard bores for cutters that mount on an arbor."""

from __future__ import annotations

from GearToolsWB.core.standards.tables import table


def largest_bore(room: float) -> float | None:
    """The largest standard bore within `room`."""
    return max((row["bore"] for row in table("arbors") if row["bore"] <= room + 1e-9), default=None)


def keyway(bore: float) -> tuple[float, float]:
    """Width and depth: the standard's, scaled from the nearest size for a special bore."""
    row = min(table("arbors"), key=lambda row: abs(row["bore"] - bore))
    scale = min(bore / row["bore"], 1.0)
    return round(row["keyway_width"] * scale, 2), round(row["keyway_depth"] * scale, 2)
