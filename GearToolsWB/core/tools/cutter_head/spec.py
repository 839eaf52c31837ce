"""The inputs of a face cutter head, and of the program that drives it."""

from __future__ import annotations

from dataclasses import dataclass

from GearToolsWB.core.model.parameters import (
    AUTOMATIC,
    Inputs,
    Keywords,
    Spec,
    choice,
    count,
    number,
    words,
)
from GearToolsWB.core.model.units import DEGREE, MILLIMETER

BLADES, BODY, PROGRAM = "Blades", "Body", "Program"
MOST_BLADES = 96
ROTARY, LINEAR = ("a", "b", "c"), ("x", "y", "z", "u", "v", "w")


def _is_programmed(values: Inputs) -> bool:
    """Only a head for the form corrected method has a value in force for the infeed."""
    return values["infeed"] is not None


_OF_PROGRAM: Keywords = {"group": PROGRAM, "geometric": False, "when": _is_programmed}


@dataclass(frozen=True)
class CutterHeadSpec(Spec):
    blades: int | None = count(
        "Blades", "z0", AUTOMATIC, (1, MOST_BLADES),
        "Automatic: one for every three blade lengths, at most 32. For the form corrected method, "
        "so few that only one is in the cut.",
    )  # fmt: skip
    relief_angle: float | None = number(
        "Tip relief angle", "αa", DEGREE, AUTOMATIC, (3, 30),
        "Along the head's axis, so that a reground blade keeps its profile and radius. Automatic: "
        "12, or up to 25 where the flanks need it.", step=0.5,
    )  # fmt: skip
    blade_length: float | None = number(
        "Blade length", "L", MILLIMETER, AUTOMATIC, (0.05, 1000),
        "From the rake face to the heel, on the head radius. Automatic: 5 modules, where there is "
        "room.", group=BLADES,
    )  # fmt: skip
    blade_height: float | None = number(
        "Blade height", "H", MILLIMETER, AUTOMATIC, (0.05, 2000),
        "From the body to the tips. Automatic: the profile, the relief and one module.",
        group=BLADES,
    )  # fmt: skip
    body_diameter: float | None = number(
        "Body diameter", "D", MILLIMETER, AUTOMATIC, (0.1, 250_000),
        "Automatic: 2 modules past the blades.", group=BODY,
    )  # fmt: skip
    body_thickness: float | None = number(
        "Body thickness", "B", MILLIMETER, AUTOMATIC, (0.1, 50_000),
        "Automatic: a tenth of the diameter, and at least 5 modules.", group=BODY,
    )  # fmt: skip
    bore_diameter: float | None = number(
        "Bore diameter", "di", MILLIMETER, AUTOMATIC, (0.05, 100_000),
        "Automatic: the largest arbor within a third of the circle inside the blades.", group=BODY,
    )  # fmt: skip
    infeed: float | None = number(
        "Infeed per blade", "ap", MILLIMETER, AUTOMATIC, (0.001, 10),
        "The most that one blade cuts deeper than the one before. Automatic: 0.05 modules, from "
        "0.02 to 0.25 mm.", step=0.01, **_OF_PROGRAM,
    )  # fmt: skip
    cutting_speed: float = number(
        "Cutting speed, m/min", "vc", "", 6, (0.01, 1000),
        "Of the blades. The axes of the blank must keep up with it.", **_OF_PROGRAM,
    )  # fmt: skip
    program_spaces: int | None = count(
        "Spaces to cut", "", AUTOMATIC, (1, 2000),
        "Automatic: all. Take 1 for a trial, or to index with a loop of your own.", **_OF_PROGRAM,
    )  # fmt: skip
    head_axis: str = choice(
        "Axis that turns the head", ROTARY, "c",
        "0 with the first rake face in the mid-plane; positive in the cutting direction.",
        **_OF_PROGRAM,
    )  # fmt: skip
    blank_axis: str = choice(
        "Axis that turns the blank", ROTARY, "a",
        "Positive counterclockwise, seen from the wheel's +Z.", **_OF_PROGRAM,
    )  # fmt: skip
    travel_axis: str = choice(
        "Axis of the blank's travel", LINEAR, "y",
        "The blank's movement past the head, square to both axes. Positive the way that a positive "
        "turn moves the teeth in the cut.", **_OF_PROGRAM,
    )  # fmt: skip
    infeed_axis: str = choice(
        "Axis of the infeed", LINEAR, "z",
        "Along the head's axis: 0 at full depth, positive away from the blank.", **_OF_PROGRAM,
    )  # fmt: skip
    reversed_axes: str = words(
        "Reversed axes", "",
        "Letters of the axes that count the other way on your machine, such as: y a.",
        **_OF_PROGRAM,
    )  # fmt: skip
