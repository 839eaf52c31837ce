"""The inputs that shape cylindrical teeth."""

from __future__ import annotations

from dataclasses import dataclass

from GearToolsWB.core.model.parameters import (
    AUTOMATIC,
    CUSTOM,
    Inputs,
    Spec,
    choice,
    count,
    number,
    switch,
    words,
)
from GearToolsWB.core.model.units import DEGREE, MILLIMETER
from GearToolsWB.core.standards.basic_racks import BASIC_RACKS, RACK_VALUES
from GearToolsWB.core.standards.keys import is_inch_size
from GearToolsWB.core.standards.thickness_fits import SUGGESTED_FITS

RACK = "Basic rack"
OTHER_SYSTEMS = "Inch and transverse input"
FORM = "Tooth form"
MODIFICATIONS = "Flank modifications"
DEPTH_FACTORS = ("addendum_factor", "dedendum_factor")


def is_internal(values: Inputs) -> bool:
    return values["internal"]


@dataclass(frozen=True)
class ToothSystem(Spec):
    """What all the wheels and racks that mesh together share."""

    module: float = number(
        "Normal module", "mn", MILLIMETER, 2, (0.1, 100),
        "Tooth size: the pitch square to the teeth, divided by pi.", step=0.25,
    )  # fmt: skip
    helix_angle: float = number(
        "Helix angle", "β", DEGREE, 0, (-80, 80),
        "On the reference cylinder. Positive is right-hand, 0 gives spur teeth.",
    )  # fmt: skip
    face_width: float | None = number(
        "Face width", "b", MILLIMETER, AUTOMATIC, (0.01, 5000),
        "Length of the teeth along the axis. Automatic: 10 modules.",
    )  # fmt: skip
    basic_rack: str | None = choice(
        "Preset", [*BASIC_RACKS, CUSTOM], AUTOMATIC,
        "A standard rack; it sets the pressure angle and the three factors.",
        group=RACK, replaces=RACK_VALUES, geometric=False,
    )  # fmt: skip
    pressure_angle: float = number(
        "Pressure angle", "αn", DEGREE, 20, (10, 45),
        "Flank angle of the basic rack, in the normal section.", group=RACK, step=0.5,
    )  # fmt: skip
    addendum_factor: float = number(
        "Addendum factor", "ha*", "", 1, (0.1, 2),
        "Height of the basic rack above its datum line, in modules.", group=RACK, step=0.05,
    )  # fmt: skip
    dedendum_factor: float = number(
        "Dedendum factor", "hf*", "", 1.25, (0.1, 2.5),
        "Depth of the basic rack below its datum line, in modules.", group=RACK, step=0.05,
    )  # fmt: skip
    root_radius_factor: float | None = number(
        "Root radius factor", "ρf*", "", AUTOMATIC, (0, 1),
        "Tip radius of the generating tool, in modules. Automatic: 0.38, or less where the "
        "tool's tip or the clearance has no room.", group=RACK, step=0.01,
    )  # fmt: skip
    diametral_pitch: float | None = number(
        "Diametral pitch", "P", "", AUTOMATIC, (0.254, 254),
        "Teeth per inch of reference diameter, in the normal section. It sets the module.",
        group=OTHER_SYSTEMS, replaces=("module",), geometric=False,
    )  # fmt: skip
    circular_pitch: float | None = number(
        "Circular pitch", "p", MILLIMETER, AUTOMATIC, (0.3142, 314.159),
        "From tooth to tooth, in the normal section. It sets the module.",
        group=OTHER_SYSTEMS, replaces=("module",), geometric=False,
    )  # fmt: skip
    depth_pitch: float | None = number(
        "Depth pitch", "P2", "", AUTOMATIC, (0.1, 2540),
        "The second pitch of a stub tooth: 8 for 6/8. It sets addendum and dedendum to 1 and 1.25 "
        "inches over it.", group=OTHER_SYSTEMS, replaces=DEPTH_FACTORS, geometric=False,
    )  # fmt: skip
    transverse_module: float | None = number(
        "Transverse module", "mt", MILLIMETER, AUTOMATIC, (0.1, 600),
        "The module in the plane of rotation. It sets the normal module.",
        group=OTHER_SYSTEMS, replaces=("module",), geometric=False, step=0.25,
    )  # fmt: skip
    transverse_pressure_angle: float | None = number(
        "Transverse pressure angle", "αt", DEGREE, AUTOMATIC, (10, 81),
        "The pressure angle in the plane of rotation. It sets the normal one.",
        group=OTHER_SYSTEMS, replaces=("pressure_angle",), geometric=False, step=0.5,
    )  # fmt: skip

    @property
    def in_inches(self) -> bool:
        return bool(self.diametral_pitch) or is_inch_size(self.circular_pitch or 0.0)


@dataclass(frozen=True)
class ToothForm(Spec):
    """What the two wheels of a pair share, beside their tooth system."""

    internal: bool = switch("Internal teeth", False, "A ring with its teeth inside.", group=FORM)
    herringbone: bool = switch(
        "Herringbone", False,
        "Two helices of opposite hand. The helix angle is that of the half at z = 0.", group=FORM,
    )  # fmt: skip
    groove_width: float = number(
        "Center groove width", "bg", MILLIMETER, 0, (0, 2000),
        "Tool run-out between the halves of a herringbone, within the face width. 0: none.",
        group=FORM, when=lambda values: values["herringbone"],
    )  # fmt: skip
    thickness_allowance: float = number(
        "Thickness allowance", "Δs", MILLIMETER, 0, (0, 50),
        "Normal thinning of each tooth, for backlash. Tip and root stay as they are.",
        group=FORM, step=0.01,
    )  # fmt: skip
    thickness_fit: str | None = words(
        "Thickness fit", AUTOMATIC,
        "It sets the allowance and the tolerance: after DIN 3967 like cd25, a kind of GOST 1643 "
        "like gost b, or printed or laser cut. Automatic: none.",
        group=FORM, replaces=("thickness_allowance",), geometric=False, suggestions=SUGGESTED_FITS,
    )  # fmt: skip
    end_chamfer: float = number(
        "End chamfer", "ce", MILLIMETER, 0, (0, 100),
        "At 45 degrees all round the ends of the teeth, on both faces: as much along the axis as "
        "within the face. 0: none.", group=FORM, step=0.1,
    )  # fmt: skip


@dataclass(frozen=True)
class TeethSpec(ToothForm, ToothSystem):
    """All that shapes the teeth of one wheel."""

    teeth: int = count("Teeth", "z", 24, (4, 2000), "Number of teeth.")
    profile_shift: float = number(
        "Profile shift", "x", "", 0, (-5, 5),
        "Shift of the rack away from the axis, in normal modules.", step=0.05,
    )  # fmt: skip
    transverse_profile_shift: float | None = number(
        "Transverse profile shift", "xt", "", AUTOMATIC, (-5, 5),
        "The shift in transverse modules. It sets the normal shift.",
        group=OTHER_SYSTEMS, replaces=("profile_shift",), geometric=False, step=0.05,
    )  # fmt: skip
    tip_diameter: float | None = number(
        "Tip diameter", "da", MILLIMETER, AUTOMATIC, (0.1, 500_000),
        "Diameter of the turned blank. Automatic: full addendum, shortened where it must be.",
        group=FORM, step=0.1,
    )  # fmt: skip
    cutter_teeth: int | None = count(
        "Teeth of the generating cutter", "z0", AUTOMATIC, (3, 1999),
        "The pinion-type cutter whose tips leave the ring's root fillet.",
        group=FORM, when=is_internal,
    )  # fmt: skip
    tip_chamfer: float = number(
        "Tip chamfer", "hK", MILLIMETER, 0, (0, 100),
        "Radial height of a chamfer along the tip edges, at 45 degrees to the tooth's center line "
        "or 15 degrees past the flank, whichever is flatter.", group=MODIFICATIONS, step=0.05,
    )  # fmt: skip
    tip_relief: float = number(
        "Tip relief", "Cαa", MILLIMETER, 0, (0, 10),
        "Taken off the flank at its top, along the transverse normal. It fades as a parabola.",
        group=MODIFICATIONS, step=0.005,
    )  # fmt: skip
    tip_relief_length: float | None = number(
        "Tip relief length", "LCa", MILLIMETER, AUTOMATIC, (0.001, 1000),
        "Length of the relief along the line of action. Automatic: 0.3 base pitches.",
        group=MODIFICATIONS, step=0.1, when=lambda values: values["tip_relief"] > 0,
    )  # fmt: skip
    crowning: float = number(
        "Lead crowning", "Cβ", MILLIMETER, 0, (0, 10),
        "Taken off each flank at both ends of the face (of each half, on a herringbone), along "
        "the transverse normal. It fades as a parabola.", group=MODIFICATIONS, step=0.005,
    )  # fmt: skip
