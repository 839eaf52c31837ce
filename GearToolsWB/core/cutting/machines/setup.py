"""The set-up table. Each machine gives the figures that it has."""

from __future__ import annotations

from typing import Any

from GearToolsWB.core.cutting.trial.results import Results
from GearToolsWB.core.model.design import figure
from GearToolsWB.core.model.units import DEGREE, MILLIMETER

SETUP = "Set-up"


class Setup(Results):
    settings: dict[str, Any]

    @figure("Swivel angle", "η", DEGREE, group=SETUP, decimals=4)
    def swivel_angle(self) -> float | None:
        """Of the tool's axis from the wheel's plane, in the sense of a right-hand helix."""
        return self.settings.get("swivel_angle")

    @figure("Swivel direction", "", group=SETUP)
    def swivel_direction(self) -> str | None:
        """As seen from behind the tool, with the wheel's axis upright."""
        direction = self.settings.get("swivel_direction")
        return direction and str(direction)

    @figure("Center distance", "a0", MILLIMETER, group=SETUP)
    def center_distance(self) -> float | None:
        """From the wheel's axis to the tool's, or a cutter head's tips, with the extra infeed."""
        return self.settings.get("center_distance")

    @figure("Depth of cut", "ap", MILLIMETER, group=SETUP)
    def depth_of_cut(self) -> float | None:
        """From touching the blank to full depth."""
        if self.cut is None:
            return None
        return abs(self.wheel.blank_tip_diameter / 2 - self.cut.middle.root_radius)

    @figure("Index ratio", "u", group=SETUP, decimals=5)
    def index_ratio(self) -> float | None:
        """Turns of the tool for one of the wheel."""
        return self.settings.get("index_ratio")

    @figure("Index angle", "τ", DEGREE, group=SETUP, decimals=4)
    def index_angle(self) -> float | None:
        """From one space to the next."""
        return self.settings.get("index_angle")

    @figure("Lead", "pz", MILLIMETER, group=SETUP)
    def lead(self) -> float | None:
        """Of the helix, for the differential or the dividing head; on a shaper, of the guide."""
        return self.settings.get("lead")

    @figure("Differential", "", DEGREE, group=SETUP, decimals=5)
    def differential(self) -> float | None:
        """What the wheel turns on top of each turn, for the feed to follow the helix."""
        return self.settings.get("differential")

    @figure("Approach", "la", MILLIMETER, group=SETUP, decimals=2)
    def approach(self) -> float | None:
        """From the tool's first touch to its middle at the face."""
        return self.settings.get("approach")

    @figure("Overrun", "lo", MILLIMETER, group=SETUP, decimals=2)
    def overrun(self) -> float | None:
        """Past the other face, until the flanks are finished."""
        return self.settings.get("overrun")

    @figure("Stroke", "ls", MILLIMETER, group=SETUP, decimals=1)
    def stroke_length(self) -> float | None:
        """With approach and overrun. A broach's: from its first edge in to its last edge out."""
        return self.settings.get("stroke_length")

    @figure("Hob shift step", "", MILLIMETER, group=SETUP)
    def shift_step(self) -> float | None:
        """One axial pitch moves the cut on to fresh teeth."""
        return self.settings.get("shift_step")

    @figure("Hob shift steps", "n", group=SETUP)
    def shift_steps(self) -> int | None:
        """How many of them the hob's length allows on this wheel."""
        return self.settings.get("shift_steps")

    @figure("Spindle speed", "n0", "1/min", group=SETUP, decimals=1)
    def spindle_speed(self) -> float | None:
        """For the cutting speed at the tool's tips."""
        return self.settings.get("spindle_speed")

    @figure("Strokes", "n0", "1/min", group=SETUP, decimals=0)
    def stroke_rate(self) -> float | None:
        """For the cutting speed in the middle of the stroke."""
        return self.settings.get("stroke_rate")

    @figure("Feed rate", "vf", "mm/min", group=SETUP, decimals=2)
    def feed_rate(self) -> float | None:
        """Along the wheel's axis; under a cutter head, of the blank's roll or of the infeed."""
        return self.settings.get("feed_rate")

    @figure("Cutting time", "t", "min", group=SETUP, decimals=2, headline=True)
    def cutting_time(self) -> float | None:
        """For one cut at this speed and feed, without loading."""
        return self.settings.get("cutting_time")
