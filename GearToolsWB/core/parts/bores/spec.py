"""The inputs that describe a bore and its hubs."""

from __future__ import annotations

from dataclasses import dataclass

from GearToolsWB.core.model.parameters import (
    AUTOMATIC,
    Condition,
    Inputs,
    Keywords,
    Spec,
    choice,
    count,
    number,
    words,
)
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.core.parts.bores import holes

BORE = "Bore and hub"
NONE, ROUND, KEYWAY = "none", "round", "keyway"
STRAIGHT_SPLINE, INVOLUTE_SPLINE = "straight spline", "involute spline"


def can_have_bore(values: Inputs) -> bool:
    return not values.get("internal")


def _bore_is(*kinds: str) -> Condition:
    return lambda values: can_have_bore(values) and values["bore"] in kinds


def _sized_by_diameter(values: Inputs) -> bool:
    by_standard = values["spline_standard"] == holes.DIN_5480
    return _bore_is(ROUND, KEYWAY, *[INVOLUTE_SPLINE] * by_standard)(values)


def _is_aimed_at(values: Inputs) -> bool:
    """An ISO 4156 spline hides the diameter, but its automatic module and teeth aim at it."""
    pinned = values["spline_module"] and values["spline_teeth"]
    return _bore_is(INVOLUTE_SPLINE)(values) and not pinned


@dataclass(frozen=True)
class BoreSpec(Spec):
    bore: str = choice(
        "Bore", (NONE, ROUND, KEYWAY, STRAIGHT_SPLINE, INVOLUTE_SPLINE), NONE,
        "The kind of hole for the shaft.", group=BORE, when=can_have_bore,
    )  # fmt: skip
    spline_standard: str = choice(
        "Spline standard", (*holes.ISO_4156, holes.DIN_5480), "iso 4156 30 flat root",
        "The profile of the involute spline.", group=BORE, when=_bore_is(INVOLUTE_SPLINE),
    )  # fmt: skip
    bore_diameter: float | None = number(
        "Bore diameter", "di", MILLIMETER, AUTOMATIC, (0.01, 200_000),
        "For DIN 5480, the diameter after which the spline is named. Automatic: about a third of "
        "the root diameter.", group=BORE, when=_sized_by_diameter, still_counts=_is_aimed_at,
    )  # fmt: skip
    keyway_width: float | None = number(
        "Keyway width", "bk", MILLIMETER, AUTOMATIC, (0.01, 1000),
        "Automatic: by the bore, after ISO R773.", group=BORE, when=_bore_is(KEYWAY),
    )  # fmt: skip
    keyway_depth: float | None = number(
        "Keyway depth", "t2", MILLIMETER, AUTOMATIC, (0.01, 1000),
        "Past the bore, on the keyway's center line. Automatic: after ISO R773.",
        group=BORE, when=_bore_is(KEYWAY), step=0.1,
    )  # fmt: skip
    spline: str | None = words(
        "Spline size", AUTOMATIC,
        "Count x minor x major diameter from ISO 14 or GOST 1139, like 6x21x25. A fourth number "
        "gives the slot width of a special size.", group=BORE, when=_bore_is(STRAIGHT_SPLINE),
        suggestions=tuple(standard.size for standard in holes.standard_splines()),
    )  # fmt: skip
    spline_width: float | None = number(
        "Slot width", "B", MILLIMETER, AUTOMATIC, (0.1, 1000),
        "Automatic: the standard's.", group=BORE, when=_bore_is(STRAIGHT_SPLINE), step=0.5,
    )  # fmt: skip
    spline_chamfer: float | None = number(
        "Slot chamfer", "c", MILLIMETER, AUTOMATIC, (0, 100),
        "At 45 degrees, where the slots meet the minor diameter. Automatic: the standard's.",
        group=BORE, when=_bore_is(STRAIGHT_SPLINE), step=0.1,
    )  # fmt: skip
    spline_module: float | None = number(
        "Spline module", "ms", MILLIMETER, AUTOMATIC, (0.25, 10),
        "Automatic: a standard module that gives about 20 teeth.",
        group=BORE, when=_bore_is(INVOLUTE_SPLINE), step=0.25,
    )  # fmt: skip
    spline_teeth: int | None = count(
        "Spline teeth", "zs", AUTOMATIC, (6, 200),
        "Automatic: as many as the diameter takes. For DIN 5480, check it against the drawing.",
        group=BORE, when=_bore_is(INVOLUTE_SPLINE),
    )  # fmt: skip

    @classmethod
    def implied(cls, given: Inputs) -> Keywords:
        for kind, names in (
            (INVOLUTE_SPLINE, ("spline_standard", "spline_module", "spline_teeth")),
            (STRAIGHT_SPLINE, ("spline",)),
            (KEYWAY, ("keyway_width", "keyway_depth")),
            (ROUND, ("bore_diameter",)),
        ):
            if any(given.get(name) is not None for name in names):
                return {"bore": kind}
        return {}


def _has_hub(values: Inputs) -> bool:
    return can_have_bore(values) and values["bottom_hub_length"] + values["top_hub_length"] > 0


@dataclass(frozen=True)
class BlankSpec(BoreSpec):
    bottom_hub_length: float = number(
        "Bottom hub length", "l1", MILLIMETER, 0, (0, 5000),
        "How far a hub stands out below z = 0. 0: none.", group=BORE, when=can_have_bore,
    )  # fmt: skip
    top_hub_length: float = number(
        "Top hub length", "l2", MILLIMETER, 0, (0, 5000),
        "How far a hub stands out past the other face. 0: none.", group=BORE, when=can_have_bore,
    )  # fmt: skip
    hub_diameter: float | None = number(
        "Hub diameter", "dh", MILLIMETER, AUTOMATIC, (0.01, 200_000),
        "Automatic: 1.6 bore diameters, within the root circle.", group=BORE, when=_has_hub,
    )  # fmt: skip
