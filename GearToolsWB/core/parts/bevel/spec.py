"""The inputs of a straight bevel pair, and of each of its wheels."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

from GearToolsWB.core.model.parameters import AUTOMATIC, Spec, choice, like, number
from GearToolsWB.core.model.units import DEGREE, MILLIMETER
from GearToolsWB.core.parts.bores.spec import BORE, BoreSpec
from GearToolsWB.core.parts.cylindrical.pair_spec import PINION, WHEEL, PairSpec
from GearToolsWB.core.parts.involute.spec import FORM

STANDARD, GLEASON, GOST = "standard", "gleason", "gost 19624"
TO_APEX, UNIFORM_CLEARANCE = "to the apex", "uniform clearance"
# The clearance of each system, in modules.
CLEARANCES = {STANDARD: 0.25, GLEASON: 0.188, GOST: 0.2}


_of_pair = partial(like, PairSpec)


@dataclass(frozen=True)
class BevelPairSpec(Spec):
    module: float = _of_pair(
        "module", label="Outer module", symbol="me", default=3.0,
        help="The pitch at the large end of the teeth, divided by pi.",
    )  # fmt: skip
    pinion_teeth: int = _of_pair("pinion_teeth", limits=(5, 500))
    wheel_teeth: int = _of_pair("wheel_teeth", limits=(5, 500), default=40)
    shaft_angle: float = number(
        "Shaft angle", "Σ", DEGREE, 90, (1, 179),
        "Between the two axes. A wide angle makes the larger wheel a crown gear, and then an "
        "internal one.",
    )  # fmt: skip
    face_width: float | None = _of_pair(
        "face_width",
        help="Along the pitch cone. Automatic: 0.3 of the cone distance, at most 10 modules.",
    )
    system: str = choice(
        "Tooth system", tuple(CLEARANCES), STANDARD,
        "It sets the automatic shift, dedendum and tip taper.",
    )  # fmt: skip
    pinion_shift: float | None = _of_pair(
        "pinion_shift", default=AUTOMATIC, limits=(-1, 1),
        help="In outer modules; the wheel has the opposite. Automatic: 0, or Gleason's long "
        "addendum.",
    )  # fmt: skip
    rotation: float = _of_pair("rotation")
    pressure_angle: float = _of_pair(
        "pressure_angle", symbol="α", limits=(10, 35), group=FORM, help="On the pitch cone."
    )
    addendum_factor: float = _of_pair(
        "addendum_factor", limits=(0.4, 1.5), group=FORM,
        help="Half the working depth, in outer modules.",
    )  # fmt: skip
    dedendum_factor: float | None = _of_pair(
        "dedendum_factor", default=AUTOMATIC, limits=(0.4, 2), group=FORM,
        help="In outer modules. Automatic: the addendum and the system's clearance.",
    )  # fmt: skip
    root_radius_factor: float | None = _of_pair(
        "root_radius_factor", group=FORM,
        help="Tip radius of the generating tool, in outer modules. Automatic: 0.3, or less where "
        "the tool's tip or the clearance has no room.",
    )  # fmt: skip
    tip_taper: str | None = choice(
        "Tip taper", (TO_APEX, UNIFORM_CLEARANCE), AUTOMATIC,
        "Tips run to the apex, or parallel to the mate's root. Automatic: by the system.",
        group=FORM,
    )  # fmt: skip
    thickness_shift: float = number(
        "Thickness shift", "xτ", "", 0, (-0.5, 0.5),
        "Outer modules of tooth thickness that the pinion takes from the wheel.",
        group=FORM, step=0.01,
    )  # fmt: skip
    thickness_allowance: float = number(
        "Thickness allowance", "Δs", MILLIMETER, 0, (0, 50),
        "Thinning of each tooth of both wheels at the outer end, for backlash.",
        group=FORM, step=0.01,
    )  # fmt: skip
    diametral_pitch: float | None = _of_pair(
        "diametral_pitch", group=FORM,
        help="Teeth per inch of outer pitch diameter. It sets the module.",
    )  # fmt: skip


@dataclass(frozen=True)
class BevelWheelSpec(BoreSpec):
    role: str = choice("Role", (PINION, WHEEL), PINION, "Its place in the pair.")
    mounting_distance: float | None = number(
        "Mounting distance", "A", MILLIMETER, AUTOMATIC, (-500_000, 500_000),
        "From the apex to the rearmost face. Automatic: a rim of two modules, and the hub.",
    )  # fmt: skip
    hub_length: float = number(
        "Hub length", "l", MILLIMETER, 0, (0, 5000),
        "How far a hub stands out at the back. 0: none.", group=BORE,
    )  # fmt: skip
    hub_diameter: float | None = number(
        "Hub diameter", "dh", MILLIMETER, AUTOMATIC, (0.01, 200_000),
        "Automatic: 1.6 bore diameters, within the root circle.",
        group=BORE, when=lambda values: values["hub_length"] > 0,
    )  # fmt: skip
