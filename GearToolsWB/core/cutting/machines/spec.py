"""The settings of a trial cut."""

from __future__ import annotations

from dataclasses import dataclass

from GearToolsWB.core.cutting.gearing.dividing import HEAD
from GearToolsWB.core.model.parameters import (
    AUTOMATIC,
    Spec,
    choice,
    count,
    in_force,
    number,
    words,
)
from GearToolsWB.core.model.units import DEGREE, MILLIMETER

METERS_PER_MINUTE = "m/min"
RETURN = "Return stroke"
FAULTS = "Set-up errors"
GEARING = "Your machine"
JUDGING = "Tolerance and time"


@dataclass(frozen=True)
class TrialCutSpec(Spec):
    regrind: float = number(
        "Regrind state", "", "", 0, (0, 1),
        "0 is the new tool, 1 the tool after its last regrind.", step=0.1,
    )  # fmt: skip
    infeed: float = number(
        "Extra infeed", "Δa", MILLIMETER, 0, (-100, 100),
        "Past the nominal depth; positive cuts deeper and leaves thinner teeth.",
        step=0.01, when=in_force("feed"),
    )  # fmt: skip
    feed: float | None = number(
        "Feed", "f", MILLIMETER, AUTOMATIC, (0.001, 100),
        "A hob's along the wheel's axis per turn of the wheel; a shaper's along the reference "
        "circle per stroke; a milling cutter's per tooth. Automatic: a finishing feed.",
        step=0.1, when=in_force("feed"),
    )  # fmt: skip
    tooth: int | None = count(
        "After tooth", "", AUTOMATIC, (0, 10_000),
        "The hole is shown as this tooth leaves it, counted through all passes. Automatic: the "
        "last.", when=in_force("tooth"),
    )  # fmt: skip
    cuts: int | None = count(
        "Cuts", "", AUTOMATIC, (1, 12),
        "Turns of the wheel in which a shaper reaches full depth, by equal steps. Automatic: the "
        "fewest with which the cutter returns without rubbing.",
        group=RETURN, when=in_force("cuts"), geometric=False,
    )  # fmt: skip
    back_off: float | None = number(
        "Back-off", "ar", MILLIMETER, AUTOMATIC, (0, 20),
        "By which the machine draws the cutter back for the return stroke. Automatic: 0.5 to "
        "1.5 mm by the feed; less for fine teeth, and where a ring has no room.",
        group=RETURN, step=0.1, when=in_force("back_off"), geometric=False,
    )  # fmt: skip
    back_off_angle: float | None = number(
        "Back-off angle", "φr", DEGREE, AUTOMATIC, (-60, 60),
        "From the line of centers, toward the side where the teeth leave the cut; set it by "
        "offsetting the cutter. Automatic: each cut has one that avoids rubbing, and this is "
        "the last cut's.",
        group=RETURN, when=in_force("back_off_angle"), geometric=False,
    )  # fmt: skip
    swivel_error: float | None = number(
        "Swivel error", "Δη", DEGREE, AUTOMATIC, (-5, 5),
        "Of the tool's axis, in the sense of a right-hand helix. Automatic: none.",
        group=FAULTS, step=0.05, when=in_force("swivel_error"),
    )  # fmt: skip
    runout: float = number(
        "Tool runout", "fr0", MILLIMETER, 0, (0, 2),
        "Radial, as a dial shows it: twice the tool's eccentricity on its spindle.",
        group=FAULTS, step=0.005, when=in_force("feed"),
    )  # fmt: skip
    accuracy_class: int | None = count(
        "Class wanted", "A", AUTOMATIC, (1, 11),
        "The ISO 1328 class whose tolerances the charts show. Automatic: the wheel's.",
        group=JUDGING, when=in_force("feed"), geometric=False,
    )  # fmt: skip
    cutting_speed: float | None = number(
        "Cutting speed", "vc", METERS_PER_MINUTE, AUTOMATIC, (0.1, 2000),
        "For the cutting time only. Automatic: a cautious one for high-speed steel in mild steel.",
        group=JUDGING, step=5, geometric=False,
    )  # fmt: skip
    change_gears: str | None = words(
        "Change gears", AUTOMATIC,
        "The teeth of each that you have, parted by spaces. Automatic: a usual set.",
        group=GEARING, when=in_force("change_gears"), geometric=False,
    )  # fmt: skip
    index_constant: float | None = number(
        "Index constant", "", "", AUTOMATIC, (0.01, 1000),
        "The index gears are this × starts / teeth. Automatic: 24, and 48 from 162 teeth.",
        group=GEARING, when=in_force("index_constant"), geometric=False,
    )  # fmt: skip
    differential_constant: float | None = number(
        "Differential constant", "", "", AUTOMATIC, (0, 1000),
        "The differential gears are this × sin β / (module × starts). 0: the machine has no "
        "differential. Automatic: 7.95775.",
        group=GEARING, when=in_force("differential_constant"), geometric=False, decimals=6,
    )  # fmt: skip
    feed_constant: float | None = number(
        "Feed constant", "", MILLIMETER, AUTOMATIC, (0, 1000),
        "The feed for each turn of the wheel, with feed gears of 1 to 1. Automatic: 0, for a "
        "feed box.", group=GEARING, when=in_force("feed_constant"), geometric=False,
    )  # fmt: skip
    dividing_head: str | None = choice(
        "Dividing head", HEAD.choices, AUTOMATIC,
        "It gives the plates and the gears. Automatic: one that has a plate for these teeth.",
        group=GEARING, when=in_force("dividing_head"), geometric=False,
    )  # fmt: skip
    worm_ratio: int | None = count(
        "Worm ratio", "", AUTOMATIC, (1, 360), "Turns of the crank for one of the spindle.",
        group=GEARING, when=in_force("worm_ratio"), geometric=False,
    )  # fmt: skip
    hole_circles: str | None = words(
        "Hole circles", AUTOMATIC, "The holes of each circle on your plates, parted by spaces.",
        group=GEARING, when=in_force("hole_circles"), geometric=False,
    )  # fmt: skip
    table_screw_lead: float | None = number(
        "Lead of the table's screw", "", MILLIMETER, AUTOMATIC, (0.1, 100),
        "For the gears that turn the head along a helix. Automatic: a quarter inch.",
        group=GEARING, when=in_force("table_screw_lead"), geometric=False,
    )  # fmt: skip
