"""The inputs of a hob."""

from __future__ import annotations

from dataclasses import dataclass

from GearToolsWB.core.model.parameters import AUTOMATIC, Inputs, Spec, choice, count, like, number
from GearToolsWB.core.model.units import DEGREE, MILLIMETER
from GearToolsWB.core.tools.gashes.spec import GashedSpec
from GearToolsWB.core.tools.terms import BODY, CUTTING, FINISHING, LEFT, RIGHT, ROUGHING

INVOLUTE, ARCHIMEDEAN = "involute", "archimedean"
HELICAL, STRAIGHT = "helical", "straight"
NO_STOCK, PROFILE_THREE, PROFILE_FOUR = "none", "din 3972 iii", "din 3972 iv"
WORM = "Worm"
PRE_FINISHING = "Stock, protuberance and semi-topping"


def _has_ramp(values: Inputs) -> bool:
    return bool(values["semi_topping"] or values["ramp_depth"])


@dataclass(frozen=True)
class HobSpec(Spec):
    purpose: str = choice(
        "Purpose", (FINISHING, ROUGHING), FINISHING,
        "A roughing hob leaves stock, has a rake angle, and is designed for a later point of its "
        "life.",
    )  # fmt: skip
    starts: int = count("Starts", "z0", 1, (1, 7), "Number of threads. Finishing hobs have one.")
    tip_diameter: float | None = number(
        "Tip diameter", "da0", MILLIMETER, AUTOMATIC, (5, 3000),
        "Outside diameter. Automatic: that of the standard general-purpose hob.",
    )  # fmt: skip
    gashes: int | None = count(
        "Gashes", "i", AUTOMATIC, (4, 48),
        "Automatic: the standard's count for a standard size, else by the depth of the cut.",
    )  # fmt: skip
    hand: str | None = choice(
        "Hand", (RIGHT, LEFT), AUTOMATIC,
        "Automatic: the hand of the wheel's helix; right for a spur wheel.", group=WORM,
    )  # fmt: skip
    worm: str = choice(
        "Worm", (INVOLUTE, ARCHIMEDEAN), INVOLUTE,
        "The involute worm is exact. The Archimedean has straight axial flanks.", group=WORM,
    )  # fmt: skip
    tip_radius: float | None = number(
        "Tip radius", "ρa0", MILLIMETER, AUTOMATIC, (0, 100),
        "Automatic: the root radius of the wheel's basic rack; with stock or a protuberance, 0.2 "
        "modules.", group=WORM, step=0.1,
    )  # fmt: skip
    root_radius: float | None = number(
        "Root radius", "ρf0", MILLIMETER, AUTOMATIC, (0, 100),
        "Automatic: 0.3 modules, or what clears the wheel's tips.", group=WORM, step=0.1,
    )  # fmt: skip
    pre_finishing: str | None = choice(
        "Pre-finishing profile", (NO_STOCK, PROFILE_THREE, PROFILE_FOUR), AUTOMATIC,
        "Profile III leaves stock for grinding or shaving, profile IV for a finishing cut. "
        "Automatic: none for finishing; for roughing IV, or III where the tips have no room.",
        group=PRE_FINISHING, overruled_by=("stock",),
    )  # fmt: skip
    stock: float | None = number(
        "Stock per flank", "q", MILLIMETER, AUTOMATIC, (0, 10),
        "Left for finishing, square to the flank. Automatic: that of the pre-finishing profile.",
        group=PRE_FINISHING, step=0.01,
    )  # fmt: skip
    protuberance: float = number(
        "Protuberance", "pr0", MILLIMETER, 0, (0, 10),
        "By which the tip stands out of the flank. A little more than the stock undercuts the "
        "root, so that the finishing tool runs out freely.", group=PRE_FINISHING, step=0.01,
    )  # fmt: skip
    protuberance_angle: float | None = number(
        "Protuberance angle", "αpr", DEGREE, AUTOMATIC, (2, 40),
        "The pressure angle of the edge from the tip back to the flank. Automatic: half the "
        "flank's.", group=PRE_FINISHING, when=lambda values: values["protuberance"] > 0,
    )  # fmt: skip
    semi_topping: float | None = number(
        "Semi-topping", "hK", MILLIMETER, AUTOMATIC, (0, 100),
        "Radial height of the chamfer that a ramp in the hob's root cuts on the wheel's tips. "
        "Automatic: the wheel's tip chamfer.", group=PRE_FINISHING, step=0.05,
        overruled_by=("ramp_depth",),
    )  # fmt: skip
    ramp_angle: float | None = number(
        "Ramp angle", "αK0", DEGREE, AUTOMATIC, (15, 70),
        "The pressure angle of the semi-topping ramp. Automatic: 20 degrees more than the "
        "flank's, or less where the root has no room.", group=PRE_FINISHING, when=_has_ramp,
    )  # fmt: skip
    ramp_depth: float | None = number(
        "Depth to the ramp", "hFf0", MILLIMETER, AUTOMATIC, (0.01, 1000),
        "From the hob's tip to where the ramp starts. Automatic: what cuts the chamfer.",
        group=PRE_FINISHING, step=0.1, when=_has_ramp,
    )  # fmt: skip
    gash_form: str = choice(
        "Gash form", (HELICAL, STRAIGHT), HELICAL,
        "Helical gashes run square to the thread, straight ones along the axis.", group=CUTTING,
    )  # fmt: skip
    relief_angle: float | None = number(
        "Tip relief angle", "αe", DEGREE, AUTOMATIC, (3, 20),
        "Usually 9 to 12 degrees. Automatic: 10, or more where the flanks need it.",
        group=CUTTING, step=0.5, overruled_by=("cam_drop",),
    )  # fmt: skip
    rake_angle: float | None = number(
        "Rake angle", "γ", DEGREE, AUTOMATIC, (-10, 20),
        "At the tip. The edges stay on the worm. Automatic: 0 for finishing, 8 for roughing.",
        group=CUTTING,
    )  # fmt: skip
    cam_drop: float | None = number(
        "Cam drop", "K1", MILLIMETER, AUTOMATIC, (0.05, 300),
        "Fall of the relieving cam over one gash. Automatic: from the relief angle, rounded to a "
        "stock cam.", group=CUTTING, step=0.5,
    )  # fmt: skip
    second_cam_drop: float | None = number(
        "Second cam drop", "K2", MILLIMETER, AUTOMATIC, (0.05, 450),
        "For the unground heel of each tooth. Automatic: 1.5 times the first; the same over "
        "module 20.",
        group=CUTTING, step=0.5,
    )  # fmt: skip
    gash_root_radius: float | None = like(GashedSpec, "gash_root_radius")
    gash_depth: float | None = like(GashedSpec, "gash_depth")
    gash_angle: float | None = like(GashedSpec, "gash_angle")
    bore_diameter: float | None = like(GashedSpec, "bore_diameter")
    keyway_width: float | None = like(GashedSpec, "keyway_width")
    keyway_depth: float | None = like(GashedSpec, "keyway_depth")
    hub_diameter: float | None = number(
        "Hub diameter", "dh", MILLIMETER, AUTOMATIC, (1, 3000),
        "The hubs are the proof bands for run-out. Automatic: just under the gashes.", group=BODY,
    )  # fmt: skip
    hub_length: float | None = number(
        "Hub length", "lh", MILLIMETER, AUTOMATIC, (0.1, 200),
        "Of each hub. Automatic: the standard hob's.", group=BODY,
    )  # fmt: skip
    shifts: int | None = count(
        "Hob shifts", "n", AUTOMATIC, (0, 50),
        "How often the hob can be moved on by one pitch to fresh teeth.", group=BODY,
        overruled_by=("cutting_length",),
    )  # fmt: skip
    cutting_length: float | None = number(
        "Cutting length", "l", MILLIMETER, AUTOMATIC, (0.5, 20_000),
        "Between the hubs. Automatic: the standard hob's, or what the flanks and the shifts need.",
        group=BODY,
    )  # fmt: skip
