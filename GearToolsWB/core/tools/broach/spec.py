"""The inputs of a broach."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from GearToolsWB.core.model.parameters import (
    AUTOMATIC,
    CUSTOM,
    MAIN,
    Condition,
    Inputs,
    Spec,
    choice,
    count,
    fixed,
    like,
    number,
    switch,
    words,
)
from GearToolsWB.core.model.units import DEGREE, MILLIMETER, NEWTON
from GearToolsWB.core.parts.bores.spec import INVOLUTE_SPLINE, KEYWAY, STRAIGHT_SPLINE, BoreSpec
from GearToolsWB.core.parts.bores.spec import ROUND as ROUND_HOLE
from GearToolsWB.core.standards.tables import table
from GearToolsWB.core.tools.broach.materials import (
    CARBON_STEEL,
    HIGH_SPEED_STEEL,
    TOOL_STEELS,
    WORK_MATERIALS,
)

PULL, PUSH = "pull", "push"
CHAMFER, ROUND, SPLINE = "chamfer", "round", "spline"
ROUND_FIRST, CHAMFER_FIRST, CHAMFER_BETWEEN = (
    "round chamfer spline", "chamfer round spline", "round chamfer round spline"
)  # fmt: skip
SHORTEST, SMALLER_RISE, LONGER_PITCH, LARGER_GROUPS = VARIANTS = (
    "shortest", "smaller rise", "longer pitch", "larger groups"
)  # fmt: skip
ON_MAJOR, ON_MINOR = "major diameter", "minor diameter"
FITTED, NONE = "fitted", "none"
MACHINES = {row.words["model"]: row for row in table("broach_machines")}
MOST_PASSES = 20
HOLE, WORK, MACHINE, TEETH, BODY, BUSHING = (
    "Hole", "Material and force", "Machine", "Cutting teeth", "Body", "Guide bushing"
)  # fmt: skip
_GROUPS = {CHAMFER: "Chamfer section", ROUND: "Round section", SPLINE: "Spline section"}


def _hole_is(*kinds: str) -> Condition:
    return lambda values: values["bore"] in kinds


_SPLINED, _STRAIGHT = _hole_is(STRAIGHT_SPLINE, INVOLUTE_SPLINE), _hole_is(STRAIGHT_SPLINE)
_TURNED = _hole_is(ROUND_HOLE, STRAIGHT_SPLINE, INVOLUTE_SPLINE)


def _round_shank(values: Inputs) -> bool:
    return values["action"] == PULL and _TURNED(values)


@dataclass(frozen=True)
class CuttingSpec(Spec):
    """What every section has. A section's own value goes before these."""

    rise: float | None = number(
        "Rise", "s", MILLIMETER, AUTOMATIC, (0.005, 0.5),
        "Per side, from one roughing tooth or group to the next.", group=TEETH, step=0.01,
    )  # fmt: skip
    group_size: int | None = count(
        "Teeth in a group", "zc", AUTOMATIC, (1, 5),
        "Teeth of one diameter that share a layer; 1 is single-tooth cutting.", group=TEETH,
    )  # fmt: skip
    pitch: float | None = number(
        "Pitch", "t", MILLIMETER, AUTOMATIC, (3, 60),
        "Of the roughing and transition teeth.", group=TEETH,
    )  # fmt: skip
    gullet_depth: float | None = number(
        "Gullet depth", "h", MILLIMETER, AUTOMATIC, (1, 20),
        "Of the roughing and transition teeth.", group=TEETH, step=0.5,
    )  # fmt: skip
    transition_rise: float | None = number(
        "Transition rise", "st", MILLIMETER, AUTOMATIC, (0, 0.2),
        "Of the first transition step; the second has half. A step that is not under the "
        "roughing rise is left out.", group=TEETH, step=0.01,
    )  # fmt: skip
    finishing_pitch: float | None = number(
        "Finishing pitch", "tf", MILLIMETER, AUTOMATIC, (3, 60),
        "Mean pitch of the finishing and sizing teeth.", group=TEETH,
    )  # fmt: skip
    finishing_steps: int | None = count(
        "Finishing steps", "if", AUTOMATIC, (1, 8),
        "Each rises by 0.02 or 0.01 mm. Automatic: by the finest fit.", group=TEETH,
    )  # fmt: skip
    sizing_teeth: int | None = count(
        "Sizing teeth", "zk", AUTOMATIC, (2, 12),
        "They have the finished size, and take over as the broach is reground.", group=TEETH,
    )  # fmt: skip


def _of(section: str, name: str) -> Any:
    when = _STRAIGHT if section == CHAMFER else _SPLINED
    return like(CuttingSpec, name, group=_GROUPS[section], when=when)


def _bore(name: str, group: str = MAIN, **changes: object) -> Any:
    return like(BoreSpec, name, group=group, **changes)


def _factor(label: str, symbol: str, help: str) -> float:
    return number(label, symbol, "", 1, (0.3, 3), help, group=WORK, step=0.05)


def _length(
    label: str, symbol: str, most: float, help: str, when: Condition | None = None
) -> float:
    return number(label, symbol, MILLIMETER, AUTOMATIC, (1, most), help, group=BODY, when=when)


@dataclass(frozen=True)
class HoleSpec(BoreSpec):
    bore: str = _bore(
        "bore", default=STRAIGHT_SPLINE,
        choices=(ROUND_HOLE, KEYWAY, STRAIGHT_SPLINE, INVOLUTE_SPLINE),
    )  # fmt: skip
    spline_standard: str | None = _bore("spline_standard")
    bore_diameter: float | None = _bore(
        "bore_diameter", help="For DIN 5480, the diameter after which the spline is named."
    )
    across_flats: float | None = fixed(None)
    keyway_standard: str | None = _bore("keyway_standard")
    keyway_width: float | None = _bore("keyway_width")
    keyway_depth: float | None = _bore("keyway_depth")
    spline: str | None = _bore("spline")
    spline_width: float | None = _bore("spline_width", HOLE)
    spline_chamfer: float | None = _bore("spline_chamfer", HOLE)
    spline_module: float | None = _bore("spline_module")
    spline_diametral_pitch: float | None = _bore("spline_diametral_pitch")
    spline_teeth: int | None = _bore("spline_teeth")
    spline_fit: str | None = _bore("spline_fit", HOLE)
    spline_pin_diameter: float | None = _bore("spline_pin_diameter", HOLE)
    hole_length: float | None = number(
        "Hole length", "l", MILLIMETER, AUTOMATIC, (0.1, 1000),
        "Of all parts that are broached together. Automatic: the wheel's bore length.",
    )  # fmt: skip
    pilot_hole: float | None = number(
        "Pilot hole", "D0", MILLIMETER, AUTOMATIC, (0.1, 1000),
        "The least diameter before broaching. Automatic: the usual allowance for a drilled hole.",
        when=_TURNED, step=0.1,
    )  # fmt: skip
    centering: str = choice(
        "Centered on", (ON_MAJOR, ON_MINOR), ON_MAJOR,
        "The diameter that centers the hub, and so gets the fine fit.", group=HOLE, when=_STRAIGHT,
    )  # fmt: skip
    minor_fit: str | None = words(
        "Fit of the bore", AUTOMATIC, "ISO 286 fit of a round hole, or of the minor diameter.",
        group=HOLE, when=_TURNED, suggestions=("H6", "H7", "H8", "H9", "H11"),
    )  # fmt: skip
    major_fit: str | None = words(
        "Fit of the major diameter", AUTOMATIC, "After ISO 286.",
        group=HOLE, when=_SPLINED, suggestions=("H7", "H8", "H11", "H12"),
    )  # fmt: skip
    width_fit: str | None = words(
        "Fit of the width", AUTOMATIC, "ISO 286 fit of a slot or of the keyway.", group=HOLE,
        when=_hole_is(KEYWAY, STRAIGHT_SPLINE), suggestions=("D9", "F8", "F10", "JS9", "P9", "D10"),
    )  # fmt: skip
    spline_class: int = count(
        "Tolerance class", "", 0, (0, 7),
        "Of the space width, from 4 to 7, in place of the spline's fit. 0: as that says.",
        group=HOLE, when=_hole_is(INVOLUTE_SPLINE),
        named_values=((0, "As the spline's fit"), *((one, str(one)) for one in range(4, 8))),
    )  # fmt: skip
    oversize: float | None = number(
        "Oversize of the hole", "δ", MILLIMETER, AUTOMATIC, (0, 0.2),
        "The sizing teeth lie this far under each upper limit. Automatic: for each size by its "
        "tolerance; shown for the largest diameter.", group=HOLE, step=0.001,
    )  # fmt: skip


@dataclass(frozen=True)
class BroachSpec(CuttingSpec, HoleSpec):
    work_material: str = choice("Work material", WORK_MATERIALS, CARBON_STEEL, "What is broached.")
    hardness: float = number("Hardness, HB", "", "", 200, (20, 400), "Of the work.", step=10)
    action: str = choice(
        "Action", (PULL, PUSH), PULL, "A push broach has no shank, and is checked for buckling."
    )
    variant: str = choice(
        "Variant", VARIANTS, SHORTEST,
        "The shortest sound broach, or one of three usual ways to keep the force down.",
    )  # fmt: skip
    machine: str | None = choice(
        "Machine", (*MACHINES, CUSTOM), AUTOMATIC, "A machine from the list sets force and stroke.",
        group=MACHINE, replaces=("machine_force", "machine_stroke"),
    )  # fmt: skip
    machine_force: float = number(
        "Rated force", "Q", NEWTON, 250_000, (1, 5_000_000),
        "Nine tenths of it are used.", group=MACHINE, step=1000,
    )  # fmt: skip
    machine_stroke: float = number(
        "Stroke", "", MILLIMETER, 1600, (10, 5000),
        "No broach may be longer.", group=MACHINE, step=50,
    )  # fmt: skip
    cutting_speed: float | None = number(
        "Cutting speed, m/min", "V", "", AUTOMATIC, (0.5, 30),
        "For the process sheet; it does not change the tool.", group=MACHINE, geometric=False,
    )  # fmt: skip
    passes: int | None = count(
        "Passes", "", AUTOMATIC, (1, MOST_PASSES),
        "Broaches in the set; for a keyway, strokes of one broach over shims.", group=MACHINE,
    )  # fmt: skip
    tool_steel: str = choice(
        "Tool steel", tuple(TOOL_STEELS), HIGH_SPEED_STEEL, "Of the toothed part.", group=WORK
    )
    allowed_stress: float | None = number(
        "Allowed stress, MPa", "σ", "", AUTOMATIC, (50, 1000),
        "Under the gullets. Automatic: by the tool steel.", group=WORK, step=10,
    )  # fmt: skip
    least_fill_factor: float | None = number(
        "Least fill factor", "K", "", AUTOMATIC, (1.5, 6),
        "The gullet's room over the chip's section. Automatic: by the work.", group=WORK, step=0.5,
    )  # fmt: skip
    material_factor: float = _factor(
        "Force factor, material", "Kpm", "Corrects the force for the state of the work material."
    )
    coolant_factor: float = _factor(
        "Force factor, coolant", "Kpo", "Corrects the force for the cutting fluid."
    )
    chip_factor: float = _factor(
        "Force factor, chip division", "Kpp", "Corrects the force for the way chips are divided."
    )
    quality_factor: float = _factor(
        "Force factor, quality", "Kpk", "Corrects the force for the wear that the finish allows."
    )
    section_order: str | None = choice(
        "Order of sections", (ROUND_FIRST, CHAMFER_BETWEEN, CHAMFER_FIRST), AUTOMATIC,
        "Automatic: the shortest in which the work cannot turn between chamfer and spline teeth.",
        group=TEETH, when=_STRAIGHT,
    )  # fmt: skip
    rake_angle: float | None = number(
        "Rake angle", "γ", DEGREE, AUTOMATIC, (2, 25), "Automatic: by the work.", group=TEETH
    )
    relief_angle: float = number(
        "Relief angle", "α", DEGREE, 3, (0.5, 6),
        "Of the roughing and transition teeth. Finishing teeth have two thirds of it, and sizing "
        "teeth one third.", group=TEETH, step=0.5,
    )  # fmt: skip
    pitch_variation: float = number(
        "Pitch variation", "Δt", MILLIMETER, 0.5, (0, 1),
        "Finishing pitches are in turn this much shorter and longer, against chatter marks.",
        group=TEETH, step=0.5,
    )  # fmt: skip
    scallops: bool = switch(
        "Model the scallops", True,
        "Off gives a lighter solid. The design still counts on them.", group=TEETH,
    )  # fmt: skip
    chamfer_rise: float | None = _of(CHAMFER, "rise")
    chamfer_group_size: int | None = _of(CHAMFER, "group_size")
    chamfer_pitch: float | None = _of(CHAMFER, "pitch")
    chamfer_gullet_depth: float | None = _of(CHAMFER, "gullet_depth")
    round_rise: float | None = _of(ROUND, "rise")
    round_group_size: int | None = _of(ROUND, "group_size")
    round_pitch: float | None = _of(ROUND, "pitch")
    round_gullet_depth: float | None = _of(ROUND, "gullet_depth")
    round_transition_rise: float | None = _of(ROUND, "transition_rise")
    round_finishing_pitch: float | None = _of(ROUND, "finishing_pitch")
    round_finishing_steps: int | None = _of(ROUND, "finishing_steps")
    round_sizing_teeth: int | None = _of(ROUND, "sizing_teeth")
    spline_rise: float | None = _of(SPLINE, "rise")
    spline_group_size: int | None = _of(SPLINE, "group_size")
    spline_pitch: float | None = _of(SPLINE, "pitch")
    spline_gullet_depth: float | None = _of(SPLINE, "gullet_depth")
    spline_transition_rise: float | None = _of(SPLINE, "transition_rise")
    spline_finishing_pitch: float | None = _of(SPLINE, "finishing_pitch")
    spline_finishing_steps: int | None = _of(SPLINE, "finishing_steps")
    spline_sizing_teeth: int | None = _of(SPLINE, "sizing_teeth")
    shank_diameter: float | None = _length(
        "Shank diameter", "ds", 200,
        "Automatic: the largest standard shank that passes the hole.", when=_round_shank,
    )  # fmt: skip
    shank_groove_diameter: float | None = _length(
        "Shank groove diameter", "dg", 200,
        "Where the puller grips. Automatic: the standard shank's.", when=_round_shank,
    )  # fmt: skip
    bar_height: float | None = _length(
        "Bar height", "H", 300, "Of a keyway broach, at its front pilot.", when=_hole_is(KEYWAY)
    )
    shoulder_width: float | None = number(
        "Shoulder width", "bs", MILLIMETER, AUTOMATIC, (0, 20),
        "By which a pushed keyway broach's bar is wider than its teeth on each side, against "
        "buckling. Automatic: a quarter of the keyway up to 6 mm; else none.", group=BODY,
        step=0.25, when=lambda values: values["bore"] == KEYWAY and values["action"] == PUSH,
    )  # fmt: skip
    front_length: float | None = _length(
        "Length to the first tooth", "l1", 2000,
        "Take it from the machine's manual. Automatic: shank, 60 mm of faceplate, and the work.",
    )  # fmt: skip
    cone_length: float | None = _length("Cone length", "lc", 100, "It leads into the front pilot.")
    front_pilot_length: float | None = _length(
        "Front pilot length", "lf", 1000, "Up to the first cutting edge."
    )
    rear_pilot_length: float | None = _length(
        "Rear pilot length", "lr", 1100, "Automatic: by the hole's length."
    )
    rear_shank: str | None = choice(
        "Rear shank", (FITTED, NONE), AUTOMATIC,
        "For the machine's retriever. Automatic: fitted for holes over 20 mm.",
        group=BODY, when=_round_shank,
    )  # fmt: skip
    tail_length: float | None = _length(
        "Tail length", "lt", 1000,
        "What the overall length has beyond the length to the first tooth, the cutting length and "
        "the rear pilot: the rear shank, the last tooth, and the pitch between two sections.",
    )  # fmt: skip
