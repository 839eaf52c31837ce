"""The hub and the wall around a bore, alike on cylindrical and bevel wheels."""

from __future__ import annotations

from typing import Any

from GearToolsWB.core.geometry.rounding import round_down, round_up
from GearToolsWB.core.model.findings import Check, DesignError
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MILLIMETER


def usual_diameter(wheel: Any) -> float:
    inner = wheel.bore_major_diameter or wheel.usual_bore
    usual = min(1.6 * inner, (inner + 3 * wheel.root_diameter) / 4)
    return round_down(usual, 1 if usual - inner > 4 else 0.01)


def verify(wheel: Any, module: float, **lengths: float) -> None:
    """`lengths` are those of its hubs, by their keywords."""
    for name, length in lengths.items():
        if 0 < length < 0.01:
            raise DesignError("hub", name, Text("Make the hub length 0, or at least 0.01 mm."))
    least = (wheel.bore_major_diameter or 0.0) + module / 100
    most = wheel.root_diameter - module / 100
    if any(lengths.values()) and not least <= wheel.hub_diameter <= most:
        text = Text(
            "The hub must lie between the bore and the root circle. Make its diameter from "
            "{least:.2f} to {most:.2f} mm."
        ).using(least=round_up(least, 0.01), most=round_down(most, 0.01))
        raise DesignError("hub", "hub_diameter", text)


def wall_check(wheel: Any, root_radius: float, least: float) -> Check:
    return Check(
        Text("Wall between bore and root"), root_radius - wheel.bore_major_diameter / 2,
        MILLIMETER, "thin-rim", wheel.bore_input,
        Text(
            "Only {value:.2f} mm are left between the bore and the root; {limit:.2f} mm is the "
            "usual least. Use a smaller bore, or cut the teeth on the shaft."
        ),
        at_least=least,
    )  # fmt: skip
