"""The inputs of a meshing pair."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from GearToolsWB.core.model.parameters import AUTOMATIC, CUSTOM, Spec, choice, like, number, switch
from GearToolsWB.core.model.units import DEGREE, MILLIMETER
from GearToolsWB.core.parts.inspection.spec import INSPECTION, ToleranceSpec
from GearToolsWB.core.parts.involute.spec import (
    FORM,
    TeethSpec,
    ToothForm,
    ToothSystem,
    is_internal,
)
from GearToolsWB.core.standards.thickness_fits import (
    CENTER_DISTANCE_FIELDS,
    center_distance_tolerance,
)

PINION, WHEEL = "pinion", "wheel"
_GROUPS = {PINION: "Pinion's teeth", WHEEL: "Wheel's teeth"}
_ALLOWANCE_HELP = "Normal thinning of this wheel's teeth. Automatic: the pair's allowance or fit."

RACK_FACTORS = ("addendum_factor", "dedendum_factor", "root_radius_factor")
# The pair states these for both wheels, and either wheel may have its own.
SHARED_UNLESS_PINNED = ("face_width", *RACK_FACTORS)


def _own(role: str, name: str, **changes: object) -> Any:
    return like(TeethSpec, name, group=_GROUPS[role], **changes)


def _own_or_shared(role: str, name: str, declared_in: type[Spec] = TeethSpec) -> Any:
    return like(
        declared_in, name, group=_GROUPS[role], default=AUTOMATIC,
        help="For this wheel alone. Automatic: the pair's.",
    )  # fmt: skip


def _relief_length(role: str) -> float | None:
    return _own(role, "tip_relief_length", when=lambda values: values[f"{role}_tip_relief"] > 0)


@dataclass(frozen=True)
class PairSpec(ToleranceSpec, ToothForm, ToothSystem):
    pinion_teeth: int = like(TeethSpec, "teeth", label="Pinion teeth", symbol="z1", default=20)
    wheel_teeth: int = like(TeethSpec, "teeth", label="Wheel teeth", symbol="z2", default=50)
    pinion_shift: float = like(TeethSpec, "profile_shift", label="Pinion shift", symbol="x1")
    wheel_shift: float | None = like(
        TeethSpec, "profile_shift", label="Wheel shift", symbol="x2", default=AUTOMATIC,
        help="In normal modules. Automatic: 0, or what a pinned center distance needs.",
    )  # fmt: skip
    center_distance: float | None = number(
        "Center distance", "a", MILLIMETER, AUTOMATIC, (0.01, 500_000),
        "Automatic: where the shifts mesh without backlash, before the thickness allowances.",
        step=0.1,
    )  # fmt: skip
    tip_shortening: bool = switch(
        "Tip shortening", True,
        "Shorten the tips of an external pair to keep the clearance of the basic rack.", group=FORM,
    )  # fmt: skip
    rotation: float = number(
        "Rotation", "φ1", DEGREE, 0, (-1e6, 1e6),
        "How far the pinion is turned; the wheel follows in ratio.", geometric=False,
        slider=lambda values: (0, 360, 12 / values["pinion_teeth"]),
    )  # fmt: skip
    center_distance_tolerance: float = number(
        "Center distance tolerance", "±fa", MILLIMETER, 0, (0, 10),
        "How far the housing's center distance may be off, either way.",
        group=INSPECTION, geometric=False, step=0.005,
    )  # fmt: skip
    center_distance_fit: str | None = choice(
        "Center distance field", (*CENTER_DISTANCE_FIELDS, CUSTOM), AUTOMATIC,
        "After DIN 3964; it sets that tolerance. js7 is usual for machined housings.",
        group=INSPECTION, geometric=False, replaces=("center_distance_tolerance",),
    )  # fmt: skip

    pinion_thickness_allowance: float | None = _own(
        PINION, "thickness_allowance", default=AUTOMATIC, help=_ALLOWANCE_HELP
    )
    pinion_thickness_tolerance: float | None = _own_or_shared(
        PINION, "thickness_tolerance", ToleranceSpec
    )
    pinion_accuracy_class: int | None = _own_or_shared(PINION, "accuracy_class", ToleranceSpec)
    pinion_face_width: float | None = _own_or_shared(PINION, "face_width")
    pinion_addendum_factor: float | None = _own_or_shared(PINION, "addendum_factor")
    pinion_dedendum_factor: float | None = _own_or_shared(PINION, "dedendum_factor")
    pinion_root_radius_factor: float | None = _own_or_shared(PINION, "root_radius_factor")
    pinion_tip_diameter: float | None = _own(PINION, "tip_diameter")
    pinion_tip_chamfer: float = _own(PINION, "tip_chamfer")
    pinion_tip_relief: float = _own(PINION, "tip_relief")
    pinion_tip_relief_length: float | None = _relief_length(PINION)
    pinion_crowning: float = _own(PINION, "crowning")

    wheel_thickness_allowance: float | None = _own(
        WHEEL, "thickness_allowance", default=AUTOMATIC, help=_ALLOWANCE_HELP
    )
    wheel_thickness_tolerance: float | None = _own_or_shared(
        WHEEL, "thickness_tolerance", ToleranceSpec
    )
    wheel_accuracy_class: int | None = _own_or_shared(WHEEL, "accuracy_class", ToleranceSpec)
    wheel_face_width: float | None = _own_or_shared(WHEEL, "face_width")
    wheel_addendum_factor: float | None = _own_or_shared(WHEEL, "addendum_factor")
    wheel_dedendum_factor: float | None = _own_or_shared(WHEEL, "dedendum_factor")
    wheel_root_radius_factor: float | None = _own_or_shared(WHEEL, "root_radius_factor")
    wheel_tip_diameter: float | None = _own(WHEEL, "tip_diameter")
    wheel_tip_chamfer: float = _own(WHEEL, "tip_chamfer")
    wheel_tip_relief: float = _own(WHEEL, "tip_relief")
    wheel_tip_relief_length: float | None = _relief_length(WHEEL)
    wheel_crowning: float = _own(WHEEL, "crowning")
    wheel_cutter_teeth: int | None = _own(WHEEL, "cutter_teeth", when=is_internal)

    def housing_tolerance(self, center_distance: float) -> float:
        if field := self.center_distance_fit:
            return center_distance_tolerance(field, center_distance)
        return self.center_distance_tolerance

    def own_rack(self, role: str) -> dict[str, float]:
        """The factors of the basic rack that are pinned for this wheel alone."""
        own = {name: getattr(self, f"{role}_{name}") for name in RACK_FACTORS}
        return {name: value for name, value in own.items() if value is not None}

    def own_name(self, role: str, name: str) -> str:
        """The pair's keyword for the input `name` of one of its wheels."""
        prefixed = f"{role}_{'shift' if name.endswith('profile_shift') else name}"
        if name in SHARED_UNLESS_PINNED and getattr(self, prefixed) is None:
            return name
        return prefixed if hasattr(self, prefixed) else name
