"""The set-up table. Each machine gives the figures that it has."""

from __future__ import annotations

from dataclasses import dataclass

from GearToolsWB.core.model.design import stated
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import DEGREE, MILLIMETER, MILLIMETERS_A_MINUTE

SETUP = "Set-up"


@dataclass(frozen=True)
class Setup:
    swivel_angle: float | None = stated(
        "Swivel angle", "η", DEGREE,
        "Of the tool's axis from the wheel's plane, in the sense of a right-hand helix.",
        SETUP, decimals=4,
    )  # fmt: skip
    swivel_direction: str | None = stated(
        "Swivel direction", "", "", "As seen from behind the tool, with the wheel's axis upright.",
        SETUP,
    )  # fmt: skip
    center_distance: float | None = stated(
        "Center distance", "a0", MILLIMETER,
        "From the wheel's axis to the tool's, or a cutter head's tips, with the extra infeed.",
        SETUP,
    )  # fmt: skip
    depth_of_cut: float | None = stated(
        "Depth of cut", "ap", MILLIMETER, "From touching the blank to full depth.", SETUP
    )
    index_ratio: float | None = stated(
        "Index ratio", "u", "", "Turns of the tool for one of the wheel.", SETUP, decimals=5
    )
    index_angle: float | None = stated(
        "Index angle", "τ", DEGREE, "From one space to the next.", SETUP, decimals=4
    )
    lead: float | None = stated(
        "Lead", "pz", MILLIMETER,
        "Of the helix, for the differential or the dividing head; on a shaper, of the guide.",
        SETUP,
    )  # fmt: skip
    differential: float | None = stated(
        "Differential", "", DEGREE,
        "What the wheel turns on top of each turn, for the feed to follow the helix.",
        SETUP, decimals=5,
    )  # fmt: skip
    approach: float | None = stated(
        "Approach", "la", MILLIMETER, "From the tool's first touch to its middle at the face.",
        SETUP, decimals=2,
    )  # fmt: skip
    overrun: float | None = stated(
        "Overrun", "lo", MILLIMETER, "Past the other face, until the flanks are finished.",
        SETUP, decimals=2,
    )  # fmt: skip
    stroke_length: float | None = stated(
        "Stroke", "ls", MILLIMETER,
        "With approach and overrun. A broach's: from its first edge in to its last edge out.",
        SETUP, decimals=1,
    )  # fmt: skip
    shift_step: float | None = stated(
        "Hob shift step", "", MILLIMETER, "One axial pitch moves the cut on to fresh teeth.", SETUP
    )
    shift_steps: int | None = stated(
        "Hob shift steps", "n", "", "How many of them the hob's length allows on this wheel.", SETUP
    )
    spindle_speed: float | None = stated(
        "Spindle speed", "n0", "1/min", "For the cutting speed at the tool's tips.",
        SETUP, decimals=1,
    )  # fmt: skip
    stroke_rate: float | None = stated(
        "Strokes", "n0", "1/min", "For the cutting speed in the middle of the stroke.",
        SETUP, decimals=0,
    )  # fmt: skip
    feed_rate: float | None = stated(
        "Feed rate", "vf", MILLIMETERS_A_MINUTE,
        "Along the wheel's axis; under a cutter head, of the blank's roll or of the infeed.",
        SETUP, decimals=2,
    )  # fmt: skip
    cutting_time: float | None = stated(
        "Cutting time", "t", "min", "For one cut at this speed and feed, without loading.",
        SETUP, decimals=2, headline=True,
    )  # fmt: skip


def swivel_direction(angle: float) -> str:
    """The tool's end on the right, as seen from the tool toward the wheel, is at +Y."""
    return str(Text("right end down") if angle > 0 else Text("right end up"))
