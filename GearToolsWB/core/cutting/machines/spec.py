"""The settings of a trial cut."""

from __future__ import annotations

from dataclasses import dataclass

from GearToolsWB.core.model.parameters import AUTOMATIC, Spec, count, in_force, number
from GearToolsWB.core.model.units import DEGREE, MILLIMETER

METERS_PER_MINUTE = "m/min"
RETURN = "Return stroke"
FAULTS = "Set-up errors"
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
