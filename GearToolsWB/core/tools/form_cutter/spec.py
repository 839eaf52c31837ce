"""The inputs of a form cutter."""

from __future__ import annotations

from dataclasses import dataclass

from GearToolsWB.core.model.parameters import (
    AUTOMATIC,
    Inputs,
    Spec,
    choice,
    count,
    in_force,
    like,
    number,
)
from GearToolsWB.core.model.units import DEGREE, MILLIMETER
from GearToolsWB.core.tools.gashes.spec import GashedSpec
from GearToolsWB.core.tools.terms import BODY, CUTTING

DISC, END_MILL = "disc", "end mill"
CONJUGATE, VIRTUAL = "conjugate", "virtual"


def _is_disc(values: Inputs) -> bool:
    return values["cutter_type"] == DISC


def _is_end_mill(values: Inputs) -> bool:
    return values["cutter_type"] == END_MILL


@dataclass(frozen=True)
class FormCutterSpec(Spec):
    cutter_type: str = choice(
        "Type", (DISC, END_MILL), DISC,
        "A disc runs on an arbor. An end mill is weaker, and serves where a disc has no room.",
    )  # fmt: skip
    set_size: int = count(
        "Cutters in the set", "", 0, (0, 26),
        "0 makes a cutter for this wheel alone; 8, 15 or 26 takes the right member of that set.",
        named_values=(
            (0, "For this wheel alone"), (8, "Set of 8"), (15, "Set of 15"), (26, "Set of 26"),
        ),
    )  # fmt: skip
    helical_profile: str | None = choice(
        "Profile for the helix", (CONJUGATE, VIRTUAL), AUTOMATIC,
        "A conjugate one cuts the helical space exactly; a virtual one copies the spur wheel of "
        "z / cos³ β teeth, as a bought cutter does. Automatic: conjugate, if one exists.",
        when=in_force("helical_profile"),
    )  # fmt: skip
    swivel_angle: float | None = number(
        "Swivel angle", "η", DEGREE, AUTOMATIC, (-70, 70),
        "Between the disc's plane and the wheel's axis; positive for a right-hand helix. A "
        "conjugate profile is made for it. Automatic: the helix angle.",
        step=0.5, when=in_force("swivel_angle"),
    )  # fmt: skip
    depth_of_cut: float | None = number(
        "Depth of cut", "ap", MILLIMETER, AUTOMATIC, (0.01, 1000),
        "From the wheel's tip circle. Automatic: the tooth depth; a set cutter goes deeper to "
        "take the thickness allowance.", step=0.01,
    )  # fmt: skip
    tip_diameter: float | None = number(
        "Tip diameter", "da0", MILLIMETER, AUTOMATIC, (5, 5000),
        "Outside diameter of the disc. Automatic: the least that leaves a sound body.",
        when=_is_disc,
    )  # fmt: skip
    gashes: int | None = count(
        "Gashes", "i", AUTOMATIC, (2, 36),
        "Number of teeth. Automatic: 14 to 10 on a disc, by the module; 4 on an end mill.",
    )  # fmt: skip
    rake_angle: float = number(
        "Rake angle", "γ", DEGREE, 0, (-10, 20),
        "At the largest diameter; 0 for finishing, 8 to 12 for roughing. The profile is corrected "
        "for it.", group=CUTTING,
    )  # fmt: skip
    relief_angle: float | None = number(
        "Tip relief angle", "αe", DEGREE, AUTOMATIC, (3, 20),
        "Automatic: 12 degrees, or more where the flanks need it.",
        group=CUTTING, step=0.5, when=_is_disc, overruled_by=("cam_drop",),
    )  # fmt: skip
    cam_drop: float | None = number(
        "Cam drop", "K", MILLIMETER, AUTOMATIC, (0.01, 500),
        "Fall of the relieving cam over one gash: radial on a disc, axial on an end mill. "
        "Automatic: a stock cam for the relief.", group=CUTTING, step=0.5,
    )  # fmt: skip
    least_flank_angle: float = number(
        "Least flank angle", "ψ", DEGREE, 5, (1, 9),
        "Where the space's side is steeper than this, or undercut, the cutter is straight at this "
        "angle, so that it has side relief.", group=CUTTING, step=0.5,
    )  # fmt: skip
    gash_root_radius: float | None = like(
        GashedSpec, "gash_root_radius", help="Automatic: by the disc's size.", when=_is_disc
    )
    gash_depth: float | None = like(
        GashedSpec, "gash_depth", when=_is_disc,
        help="Automatic: the profile's height, the cam drop and the gash root radius.",
    )  # fmt: skip
    gash_angle: float = like(
        GashedSpec, "gash_angle", default=22.0, when=_is_disc,
        help="Between the rake face and the back of the tooth ahead.",
    )  # fmt: skip
    bore_diameter: float | None = like(
        GashedSpec,
        "bore_diameter",
        help="Automatic: a standard arbor, by the module.",
        when=_is_disc,
    )
    keyway_width: float | None = like(GashedSpec, "keyway_width", when=_is_disc)
    keyway_depth: float | None = like(GashedSpec, "keyway_depth", when=_is_disc)
    shank_diameter: float | None = number(
        "Shank diameter", "ds", MILLIMETER, AUTOMATIC, (0.1, 2000),
        "Automatic: the next usual size above the teeth.", group=BODY, when=_is_end_mill,
    )  # fmt: skip
    shank_length: float | None = number(
        "Shank length", "ls", MILLIMETER, AUTOMATIC, (1, 2000),
        "Automatic: 20 mm more than its diameter.", group=BODY, when=_is_end_mill,
    )  # fmt: skip
