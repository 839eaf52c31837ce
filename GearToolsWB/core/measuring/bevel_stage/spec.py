"""What can be measured on a bevel stage."""

from __future__ import annotations

from dataclasses import dataclass

from GearToolsWB.core.model.parameters import AUTOMATIC, Inputs, Spec, choice, like, number
from GearToolsWB.core.model.units import DEGREE, MILLIMETER
from GearToolsWB.core.parts.bevel.spec import BevelPairSpec

STRAIGHT, CIRCULAR = "straight", "circular"
ANY, DIAMETER, MODULE, PITCH, NONE = "any", "outer diameter", "module", "diametral pitch", "none"
_SPIRAL, _ROUNDING = "Circular teeth", "Rounding to a standard"


def _is_circular(values: Inputs) -> bool:
    return values["tooth_form"] == CIRCULAR


@dataclass(frozen=True)
class BevelStageSpec(Spec):
    tooth_form: str = choice("Tooth form", (STRAIGHT, CIRCULAR), STRAIGHT, "Along the face.")
    pinion_teeth: int = like(BevelPairSpec, "pinion_teeth")
    wheel_teeth: int = like(BevelPairSpec, "wheel_teeth")
    shaft_angle: float = like(
        BevelPairSpec, "shaft_angle", limits=(10, 170), help="Between the two axes."
    )
    face_width: float = like(
        BevelPairSpec, "face_width", default=20.0, help="Of the wheel, along its pitch cone."
    )
    pinion_tip_diameter: float = number(
        "Pinion tip diameter", "dae1", MILLIMETER, 0, (0, 60_000),
        "At the large end. With an odd tooth count, measure from the bore. 0: not measured.",
        step=0.1,
    )  # fmt: skip
    wheel_tip_diameter: float = number(
        "Wheel tip diameter", "dae2", MILLIMETER, 0, (0, 60_000),
        "At the large end. With an odd tooth count, measure from the bore. 0: not measured.",
        step=0.1,
    )  # fmt: skip
    tooth_depth: float = number(
        "Outer tooth depth", "he", MILLIMETER, 0, (0, 300),
        "At the large end, along the back cone. 0: not measured.", step=0.1,
    )  # fmt: skip
    measured_cone_distance: float = number(
        "Measured cone distance", "Re", MILLIMETER, 0, (0, 100_000),
        "From where the axes cross to the large end of the teeth. 0: not measured.",
    )  # fmt: skip
    spiral_angle: float = number(
        "Mean spiral angle", "βm", DEGREE, 35, (0, 45),
        "In the middle of the face; nearly always 35 degrees.", group=_SPIRAL, when=_is_circular,
    )  # fmt: skip
    pinion_hand: str = choice(
        "Pinion's hand", ("left", "right"), "left",
        "Right-hand teeth turn clockwise as they run outward, seen from the apex.",
        group=_SPIRAL, when=_is_circular,
    )  # fmt: skip
    cutter_radius: float = number(
        "Cutter radius", "r0", MILLIMETER, 0, (0, 10_000),
        "The radius of the teeth's arc. 0: unknown, and a rule of thumb gives the outer angle.",
        group=_SPIRAL, when=_is_circular,
    )  # fmt: skip
    series: str = choice(
        "Series", (ANY, DIAMETER, MODULE, PITCH, NONE), ANY,
        "What the maker took from a standard. With circular teeth, any means the outer diameter.",
        group=_ROUNDING, overruled_by=("outer_module",),
    )  # fmt: skip
    outer_module: float | None = number(
        "Outer module", "mte", MILLIMETER, AUTOMATIC, (0.01, 1000),
        "Transverse, at the large end. Automatic: the likeliest standard that the measurements "
        "allow, else as measured.", group=_ROUNDING, step=0.25,
    )  # fmt: skip
