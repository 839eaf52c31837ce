"""The inputs of an arched wheel and of an arched pair."""

from __future__ import annotations

from dataclasses import dataclass

from GearToolsWB.core.model.parameters import AUTOMATIC, Spec, choice, fixed, like, number
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.core.parts.bores.spec import BlankSpec
from GearToolsWB.core.parts.cylindrical.pair_spec import PairSpec
from GearToolsWB.core.parts.inspection.spec import InspectionSpec
from GearToolsWB.core.parts.involute.spec import TeethSpec

FORM, CORRECTED, GENERATED, TRUE_INVOLUTE = "form", "form corrected", "generated", "true involute"
COUNTERCLOCKWISE, CLOCKWISE = "counterclockwise", "clockwise"
DEVIATION, ERROR = "profile deviation", "profile error"
ACCURACY = "Profile accuracy"
LARGEST_HEAD = 100_000


@dataclass(frozen=True)
class ArchedSystem(Spec):
    """What the two wheels of an arched pair share. The mid-plane is that of a spur wheel."""

    helix_angle: float = fixed(0.0)
    transverse_module: float | None = fixed(None)
    transverse_pressure_angle: float | None = fixed(None)
    internal: bool = fixed(False)
    herringbone: bool = fixed(False)
    groove_width: float = fixed(0.0)
    end_chamfer: float = fixed(0.0)

    method: str = choice(
        "Method", (FORM, CORRECTED, GENERATED, TRUE_INVOLUTE), FORM,
        "Form: the blade copies the mid-plane space into a blank at rest. Form corrected: the "
        "blank rolls with the blade as it crosses the face. Generated: the blank rolls on a head "
        "with straight blades. True involute: the same involute in every section.",
    )  # fmt: skip
    head_radius: float | None = number(
        "Head radius", "R", MILLIMETER, AUTOMATIC, (0.1, LARGEST_HEAD),
        "From the cutter head's axis to the middle of its blades. Automatic: the least that keeps "
        "the allowed error; without one, 5 face widths, or up to 40 to keep the accuracy class.",
        step=5,
    )  # fmt: skip
    arch_direction: str = choice(
        "Arch direction", (COUNTERCLOCKWISE, CLOCKWISE), COUNTERCLOCKWISE,
        "The way in which the ends of a tooth lie from its middle, seen from +Z. Meshing wheels "
        "have opposite directions.",
    )  # fmt: skip
    allowed_error: float = number(
        "Allowed error", "f", MILLIMETER, 0, (0, 100),
        "The most that the flanks may be off at the end faces. An automatic head radius is the "
        "least that keeps it. 0: no limit.", group=ACCURACY, step=0.001, geometric=False,
    )  # fmt: skip
    error_measure: str = choice(
        "Allowed error limits the", (DEVIATION, ERROR), DEVIATION,
        "The profile deviation is what a gear tester finds. The profile error leaves out that the "
        "sections are eccentric.", group=ACCURACY, geometric=False,
        when=lambda values: values["allowed_error"] > 0,
    )  # fmt: skip


@dataclass(frozen=True)
class ArchedWheelSpec(BlankSpec, InspectionSpec, ArchedSystem, TeethSpec):
    transverse_profile_shift: float | None = fixed(None)
    cutter_teeth: int | None = fixed(None)
    crowning: float = fixed(0.0)
    section: float | None = number(
        "Section shown", "l", MILLIMETER, AUTOMATIC, (-2500, 2500),
        "Distance from the mid-plane of the section in the picture and the table. Automatic: the "
        "end face.", geometric=False,
        slider=lambda values: (0, values["face_width"] / 2, values["face_width"] / 100),
    )  # fmt: skip


@dataclass(frozen=True)
class ArchedPairSpec(ArchedSystem, PairSpec):
    arch_direction: str = like(
        ArchedSystem, "arch_direction", label="Pinion's arch direction",
        help="The way in which the ends of a pinion tooth lie from its middle, seen from +Z. The "
        "wheel's is the opposite.",
    )  # fmt: skip
    marking_thickness: float = number(
        "Marking film", "", MILLIMETER, 0.006, (0.0005, 1),
        "Flanks that come this close take the color in the contact pattern.",
        group=ACCURACY, geometric=False, step=0.001,
    )  # fmt: skip
    pinion_face_width: float | None = fixed(None)
    wheel_face_width: float | None = fixed(None)
    pinion_crowning: float = fixed(0.0)
    wheel_crowning: float = fixed(0.0)
    wheel_cutter_teeth: int | None = fixed(None)
