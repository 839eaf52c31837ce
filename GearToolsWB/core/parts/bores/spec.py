"""The inputs that describe a bore and its hubs."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.parameters import (
    AUTOMATIC,
    Condition,
    Inputs,
    Keywords,
    Spec,
    choice,
    count,
    in_force,
    number,
    words,
)
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.core.parts.bores import holes
from GearToolsWB.core.parts.bores.designations import InvoluteSize, read_designation
from GearToolsWB.core.standards.involute_splines import DIN_5480, PROFILES
from GearToolsWB.core.standards.keys import INCH_KEYS, METRIC
from GearToolsWB.core.standards.tables import table

BORE = "Bore and hub"
NONE, ROUND, KEYWAY = "none", "round", "keyway"
FLAT, DOUBLE_FLAT, SQUARE, HEXAGON = FLATTED = "flat", "double flat", "square", "hexagon"
STRAIGHT_SPLINE, INVOLUTE_SPLINE = "straight spline", "involute spline"
SET_SCREWS = {row.words["thread"]: row for row in table("set_screws")}


def can_have_bore(values: Inputs) -> bool:
    return not values.get("internal")


def _bore_is(*kinds: str) -> Condition:
    return lambda values: can_have_bore(values) and values["bore"] in kinds


def _sized_by_diameter(values: Inputs) -> bool:
    by_standard = values["spline_standard"] == DIN_5480
    return _bore_is(ROUND, KEYWAY, *FLATTED, *[INVOLUTE_SPLINE] * by_standard)(values)


def _is_aimed_at(values: Inputs) -> bool:
    """An ISO 4156 spline hides the diameter, but its automatic module and teeth aim at it."""
    pinned = (values["spline_module"] or values["spline_diametral_pitch"]) and values[
        "spline_teeth"
    ]
    return _bore_is(INVOLUTE_SPLINE)(values) and not (pinned or values["spline"])


def _kind_of_spline(written: object) -> str:
    with suppress(DesignError):
        if isinstance(written, str) and isinstance(read_designation(written), InvoluteSize):
            return INVOLUTE_SPLINE
    return STRAIGHT_SPLINE


@dataclass(frozen=True)
class BoreSpec(Spec):
    bore: str = choice(
        "Bore", (NONE, ROUND, KEYWAY, STRAIGHT_SPLINE, INVOLUTE_SPLINE, *FLATTED), NONE,
        "The kind of hole for the shaft.", group=BORE, when=can_have_bore,
    )  # fmt: skip
    spline_standard: str | None = choice(
        "Spline standard", tuple(PROFILES), AUTOMATIC,
        "The profile of the involute spline. Automatic: that of the designation, else ISO 4156.",
        group=BORE, when=_bore_is(INVOLUTE_SPLINE),
    )  # fmt: skip
    bore_diameter: float | None = number(
        "Bore diameter", "di", MILLIMETER, AUTOMATIC, (0.01, 200_000),
        "Of a square or a hexagon, across the flats; for DIN 5480, the diameter after which the "
        "spline is named. Automatic: about a third of the root diameter.",
        group=BORE, when=_sized_by_diameter, still_counts=_is_aimed_at,
    )  # fmt: skip
    across_flats: float | None = number(
        "Across the flat", "s", MILLIMETER, AUTOMATIC, (0.001, 200_000),
        "From the flat to the far side, or to the other flat. Automatic: each flat takes a tenth "
        "of the diameter.", group=BORE, when=_bore_is(FLAT, DOUBLE_FLAT), step=0.1,
    )  # fmt: skip
    keyway_standard: str | None = choice(
        "Keys", (METRIC, INCH_KEYS), AUTOMATIC,
        "After ISO R773 or ANSI B17.1. Automatic: inch keys for a bore of an inch size.",
        group=BORE, when=_bore_is(KEYWAY), geometric=False,
    )  # fmt: skip
    keyway_width: float | None = number(
        "Keyway width", "bk", MILLIMETER, AUTOMATIC, (0.01, 1000),
        "Automatic: the standard key's.", group=BORE, when=_bore_is(KEYWAY),
    )  # fmt: skip
    keyway_depth: float | None = number(
        "Keyway depth", "t2", MILLIMETER, AUTOMATIC, (0.01, 1000),
        "Past the bore, on the keyway's center line. Automatic: the standard's.",
        group=BORE, when=_bore_is(KEYWAY), step=0.1,
    )  # fmt: skip
    spline: str | None = words(
        "Spline size", AUTOMATIC,
        "As on the drawing. Straight-sided: count x minor x major diameter, like 6x21x25, and the "
        "slot width of a special size. Involute: like N 32x2x30x14x9H, 24z x 2.5m x 30R x 5H or "
        "16/32 13T.", group=BORE, when=_bore_is(STRAIGHT_SPLINE, INVOLUTE_SPLINE),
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
        "Spline module", "ms", MILLIMETER, AUTOMATIC, (0.19, 10.2),
        "Automatic: a standard module that gives about 20 teeth.",
        group=BORE, when=_bore_is(INVOLUTE_SPLINE), step=0.25,
    )  # fmt: skip
    spline_diametral_pitch: float | None = number(
        "Spline pitch", "Ps", "", AUTOMATIC, (2.5, 128),
        "Of an inch spline, the first of its two figures: 16 for 16/32. It sets the module.",
        group=BORE, when=in_force("spline_diametral_pitch"), replaces=("spline_module",),
        geometric=False,
    )  # fmt: skip
    spline_teeth: int | None = count(
        "Spline teeth", "zs", AUTOMATIC, (6, 200),
        "Automatic: as many as the diameter takes; for DIN 5480, from its table.",
        group=BORE, when=_bore_is(INVOLUTE_SPLINE),
    )  # fmt: skip
    spline_fit: str | None = words(
        "Spline fit", AUTOMATIC,
        "Of the space width: like 9H for DIN 5480, else a class from 4 to 7. Automatic: 9H, or 5.",
        group=BORE, when=_bore_is(INVOLUTE_SPLINE), geometric=False,
        suggestions=("7H", "8H", "9H", "10H", "4", "5", "6", "7"),
    )  # fmt: skip
    spline_pin_diameter: float | None = number(
        "Pin diameter", "DMs", MILLIMETER, AUTOMATIC, (0.01, 100),
        "For the size between pins. Automatic: the standard's, or one that touches in mid-flank.",
        group=BORE, when=_bore_is(INVOLUTE_SPLINE), geometric=False, step=0.25,
    )  # fmt: skip

    @classmethod
    def implied(cls, given: Inputs) -> Keywords:
        involute = (
            "spline_standard",
            "spline_module",
            "spline_diametral_pitch",
            "spline_teeth",
            "spline_fit",
        )
        for kind, names in (
            (INVOLUTE_SPLINE, involute),
            (_kind_of_spline(given.get("spline")), ("spline",)),
            (KEYWAY, ("keyway_width", "keyway_depth", "keyway_standard")),
            (FLAT, ("across_flats",)),
            (ROUND, ("bore_diameter",)),
        ):
            if any(given.get(name) is not None for name in names):
                return {"bore": kind}
        return {}


def _has_bore(values: Inputs) -> bool:
    return can_have_bore(values) and values["bore"] != NONE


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
    bore_chamfer: float | None = number(
        "Bore chamfer", "cb", MILLIMETER, AUTOMATIC, (0, 100),
        "Turned at 45 degrees on both mouths of the bore. Automatic: the chamfer of the tooth "
        "ends, as far as there is room.", group=BORE, when=_has_bore, step=0.1,
    )  # fmt: skip
    set_screw: str = choice(
        "Set screw", (NONE, *SET_SCREWS), NONE,
        "A radial hole of the tap drill's size in the middle of the hub, onto the flat or the key "
        "where it fits.", group=BORE, when=_has_bore,
    )  # fmt: skip
