"""The inputs of a shaper cutter."""

from __future__ import annotations

from dataclasses import dataclass

from GearToolsWB.core.model.parameters import AUTOMATIC, Inputs, Spec, choice, count, number
from GearToolsWB.core.model.units import DEGREE, MILLIMETER
from GearToolsWB.core.standards.shaper_cutters import CUP, DISC, HUB, SHANK
from GearToolsWB.core.tools.terms import BODY, FINISHING, ROUGHING

CONICAL, NORMAL = "conical", "normal"
INVOLUTE, CORRECTED = "involute", "corrected"
TAPERS = ("morse 1", "morse 2", "morse 3", "morse 4", "morse 5")
FEWEST_TEETH, MOST_TEETH = 6, 400
MOST_SHIFT = 3.0
TOOTH = "Tooth"
SHARPENING = "Rake and relief"
LIMITS = "Limits of shift"
MACHINE = "On the machine"


def _has_bore(values: Inputs) -> bool:
    return values["body"] != SHANK


@dataclass(frozen=True)
class CutterSpec(Spec):
    """What a cutter designed for a wheel shares with one from a catalog."""

    body: str | None = choice(
        "Body", (DISC, CUP, HUB, SHANK), AUTOMATIC,
        "A cup hides the clamping nut; hub and shank cutters are small enough for small rings. "
        "Automatic: that of the standard cutter.",
    )  # fmt: skip
    regrind: float = number(
        "Regrind", "", "", 0, (0, 1),
        "The point of the cutter's life that is shown: 0 is new, 1 is after the last regrind.",
        step=0.05, decimals=2, slider=lambda values: (0.0, 1.0, 0.05),
    )  # fmt: skip
    rake_angle: float | None = number(
        "Rake angle", "γ", DEGREE, AUTOMATIC, (0, 20),
        "Automatic: 5 for finishing, 10 for roughing.", group=SHARPENING,
    )  # fmt: skip
    relief_angle: float = number(
        "Tip relief angle", "δa", DEGREE, 6, (1, 15),
        "Of the tip cone, in the axial section. The side relief follows from it.",
        group=SHARPENING, step=0.5,
    )  # fmt: skip
    ground_pressure_angle: float | None = number(
        "Ground pressure angle", "αk", DEGREE, AUTOMATIC, (5, 50),
        "To which the flanks are ground, in the normal section. Automatic: corrected so that the "
        "raked edge cuts the right pressure angle.", group=SHARPENING, step=0.01,
    )  # fmt: skip
    flank_profile: str | None = choice(
        "Flank profile", (INVOLUTE, CORRECTED), AUTOMATIC,
        "A corrected flank departs from the involute so that the edge projects onto the true one. "
        "Automatic: corrected on a helical cutter, and where the wheel's class needs it.",
        group=SHARPENING,
    )  # fmt: skip
    sharpening: str | None = choice(
        "Sharpening", (CONICAL, NORMAL), AUTOMATIC,
        "One cone over all teeth, or a flat on each, normal (square) to its helix. Automatic: "
        "normal for a helical cutter.", group=SHARPENING,
    )  # fmt: skip
    tooth_depth: float | None = number(
        "Tooth depth", "h0", MILLIMETER, AUTOMATIC, (0.02, 1000),
        "Of the cutting edge. Automatic: twice the rack's addendum, or what clears the wheel's "
        "tips.", group=TOOTH, step=0.1,
    )  # fmt: skip
    remaining_length: float | None = number(
        "Tooth length left", "b", MILLIMETER, AUTOMATIC, (0.1, 1000),
        "Behind the tips after the last regrind. Automatic: 3 to 7.5 mm by the module, and more "
        "behind a stepped or steep rake face.", group=BODY, step=0.5,
    )  # fmt: skip
    height: float | None = number(
        "Height", "B0", MILLIMETER, AUTOMATIC, (1, 20_000),
        "Of the new cutter, from its tips to the mounting face or the end of the shank.",
        group=BODY,
    )  # fmt: skip
    bore_diameter: float | None = number(
        "Bore diameter", "di", MILLIMETER, AUTOMATIC, (0.1, 20_000),
        "Automatic: that of the standard cutter, or the largest that fits.",
        group=BODY, when=_has_bore,
    )  # fmt: skip
    recess_diameter: float | None = number(
        "Recess diameter", "dr", MILLIMETER, AUTOMATIC, (0.05, 30_000),
        "In the front: it takes the clamping nut, and lets the grinding wheel run out.", group=BODY,
    )  # fmt: skip
    recess_depth: float | None = number(
        "Recess depth", "tr", MILLIMETER, AUTOMATIC, (0.1, 10_000),
        "From the tips of the new cutter. Automatic: past the last regrind; in a cup, by the "
        "height of the nut.", group=BODY,
    )  # fmt: skip
    hub_diameter: float | None = number(
        "Hub or neck diameter", "dh", MILLIMETER, AUTOMATIC, (0.1, 40_000),
        "Of the body behind the teeth. Automatic: under their roots.", group=BODY,
    )  # fmt: skip
    taper: str | None = choice(
        "Taper", TAPERS, AUTOMATIC, "Of the shank. Automatic: by the cutter's diameter.",
        group=BODY, when=lambda values: values["body"] == SHANK,
    )  # fmt: skip


@dataclass(frozen=True)
class ShaperSpec(CutterSpec):
    purpose: str = choice(
        "Purpose", (FINISHING, ROUGHING), FINISHING,
        "A roughing cutter has more rake, and thinner teeth that leave stock.",
    )  # fmt: skip
    nominal_diameter: float | None = number(
        "Nominal diameter", "dnom", MILLIMETER, AUTOMATIC, (0.5, 40_000),
        "It sets the tooth count. Automatic: a standard size, wherever one serves.",
        step=5, overruled_by=("teeth",),
    )  # fmt: skip
    teeth: int | None = count(
        "Teeth", "z0", AUTOMATIC, (FEWEST_TEETH, MOST_TEETH),
        "Automatic: from the nominal diameter.",
    )  # fmt: skip
    new_shift: float | None = number(
        "Shift when new", "x0n", "", AUTOMATIC, (-MOST_SHIFT, MOST_SHIFT),
        "Profile shift at the tips of the new cutter. Automatic: the highest that is sound; "
        "with no mate, one that leaves room for a rack's tips if the life allows.",
        step=0.01,
    )  # fmt: skip
    worn_shift: float | None = number(
        "Shift when worn", "x0w", "", AUTOMATIC, (-MOST_SHIFT, MOST_SHIFT),
        "After the last regrind. Automatic: the lowest that is sound, within the longest regrind "
        "length.", step=0.01,
    )  # fmt: skip
    addendum_factor: float | None = number(
        "Addendum factor", "ha0*", "", AUTOMATIC, (0.1, 2.5),
        "Of the cutter's rack, in modules. Automatic: the wheel's dedendum factor.",
        group=TOOTH, step=0.05,
    )  # fmt: skip
    thickness_allowance: float | None = number(
        "Thickness allowance", "ΔS", MILLIMETER, AUTOMATIC, (-50, 50),
        "Added to the normal thickness of the cutter's teeth. Automatic: the wheel's allowance; "
        "negative for roughing.", group=TOOTH, step=0.01,
    )  # fmt: skip
    least_tip_thickness: float | None = number(
        "Least tip land", "sa0min", MILLIMETER, AUTOMATIC, (0.005, 200),
        "That the edge needs for its strength. Automatic: by module, diameter and pressure angle.",
        group=LIMITS, step=0.1, geometric=False,
    )  # fmt: skip
    least_curvature: float | None = number(
        "Reserve against tip trimming", "ρp0", MILLIMETER, AUTOMATIC, (0, 500),
        "The least radius of curvature of the cutter's involute that may cut the wheel's tips; "
        "below 0 they are trimmed. Automatic: 1, 3 or 5 mm by the diameter, or 0 if need be.",
        group=LIMITS, step=0.5, geometric=False,
    )  # fmt: skip
    least_root_thickness: float | None = number(
        "Least root thickness", "sf0min", MILLIMETER, AUTOMATIC, (0.005, 500),
        "That the worn tooth needs for its strength. Automatic: one module.",
        group=LIMITS, step=0.1, geometric=False,
    )  # fmt: skip
    longest_regrind: float | None = number(
        "Longest regrind length", "Bp", MILLIMETER, AUTOMATIC, (0.1, 5000),
        "That can be ground and stays stiff. Automatic: by the cutter's size.",
        group=LIMITS, geometric=False,
    )  # fmt: skip
