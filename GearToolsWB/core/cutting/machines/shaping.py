"""The gear shaper. A stroke's position is the cutter's turn from the line of centers."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np

from GearToolsWB.core.cutting.machines.edges import Edge
from GearToolsWB.core.cutting.machines.machine import Machine, Pose, motion
from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.degrees import asin, cos, inverse_involute, sin
from GearToolsWB.core.geometry.rounding import round_down
from GearToolsWB.core.model.findings import Check, DesignError, Finding, note, warning
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.tools.shaper.grinding import ShaperCutter

_STROKES_SHOWN = 6
# In degrees: a guide further off than this belongs to another wheel.
_MOST_HELIX_ERROR = 2.0
_MOST_STROKES = 1_000_000


class Shaping(Machine):
    tool: ShaperCutter
    usual_speed = 25.0

    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self.teeth = self.tool.teeth_at(self.spec.regrind)
        self.phase_step = self.teeth.pitch
        # A cutter turns with a ring, and against an external wheel.
        self.sense: int = -self.wheel.outward
        self.ratio = self.sense * self.teeth.count / self.wheel.spec.teeth

    @cached_property
    def base_pitch(self) -> float:
        return math.pi * self.tool.module * cos(self.tool.pressure_angle)

    @cached_property
    def twist(self) -> float:
        """The cutter's guide sets it, whatever the wheel should have."""
        return self.teeth.twist * self.ratio

    @cached_property
    def edge(self) -> Edge:
        pieces = self.teeth.edge
        flanks = [number for number, name in enumerate(pieces) if name.startswith("involute")]
        return Edge.from_curves(list(pieces.values()), flanks, self.tool.module)

    @cached_property
    def nominal_distance(self) -> float:
        """At which a true pinion of the cutter's nominal thickness meshes without backlash."""
        wheel, count = self.wheel, self.teeth.count
        own = self.tool.wanted_flank(self.tool.shift_at(self.spec.regrind))
        angles = (
            wheel.spec.teeth * wheel.flank.base_half_angle
            - self.sense * count * own.base_half_angle
        )
        unwound = (angles - math.pi * (self.sense < 0)) / (wheel.spec.teeth - self.sense * count)
        if unwound <= 0:
            text = Text(
                "Cutter and wheel have no center distance at which they mesh. Try another cutter."
            )
            raise DesignError("no-mesh", "tool", text)
        return (wheel.flank.base_radius - self.sense * own.base_radius) / cos(
            inverse_involute(unwound)
        )

    @cached_property
    def center_distance(self) -> float:
        return self.nominal_distance + self.sense * self.spec.infeed

    @cached_property
    def usual_feed(self) -> float:
        feed = 0.12 * min(math.sqrt(self.wheel.module), self.wheel.module)
        return round_down(feed, 0.01)

    @cached_property
    def step(self) -> float:
        """The cutter's turn from stroke to stroke."""
        return 2 * self.feed / self.tool.reference_diameter

    @cached_property
    def positions(self) -> Array:
        """From where the tooth enters the blank to where it leaves."""
        distance, tip, blank = (
            self.center_distance,
            self.teeth.tip_radius,
            self.wheel.blank_tip_diameter / 2,
        )
        cosine = self.sense * (blank**2 - distance**2 - tip**2) / (2 * distance * tip)
        widest = min(math.acos(min(max(cosine, -1), 1)) + self.teeth.pitch, math.pi)
        count = math.ceil(widest / self.step)
        if count > _MOST_STROKES:
            raise DesignError("feed", "feed", Text("The feed is too fine for teeth of this size."))
        return self.step * np.arange(-count, count + 1)

    def strokes(self, positions: Array, height: float) -> Array:
        turn = positions[:, None]
        edge = self.teeth.projected(self.edge.points) + self.eccentricity
        placed = self.center_distance + self.sense * edge * np.exp(1j * turn)
        return placed * np.exp(-1j * self.ratio * turn)

    @cached_property
    def overrun(self) -> float:
        """At each end of the stroke. The rake lifts the edge's root behind its tip."""
        usual = max((self.span[1] - self.span[0]) / 14, self.wheel.module / 2)
        return usual + float(np.ptp(self.edge.points[:, 2]))

    def pose(self, share: float) -> Pose:
        turn = self.teeth.pitch * (share - 0.5)
        swing = math.sin(2 * math.pi * _STROKES_SHOWN * (share - 0.5))
        height = sum(self.span) / 2 - swing * ((self.span[1] - self.span[0]) / 2 + self.overrun)
        guided = turn + self.teeth.twist * height + math.pi * (self.sense < 0)
        return Pose(self.ratio * turn, motion(guided, (self.center_distance, 0, height)))

    def setup(self) -> dict[str, Any]:
        stroke = self.span[1] - self.span[0] + 2 * self.overrun
        rate = self.speed / (math.pi * stroke)
        around = self.wheel.spec.teeth * self.teeth.pitch / self.step
        # The cutter is fed to depth at a tenth of the rolling feed.
        inward = self.wheel.tooth_depth / (self.feed / 10)
        return {
            "center_distance": self.center_distance,
            "index_ratio": self.wheel.spec.teeth / self.teeth.count,
            "lead": self.tool.guide_lead,
            "approach": self.overrun,
            "overrun": self.overrun,
            "stroke_length": stroke,
            "stroke_rate": rate,
            "cutting_time": len(self.wheel.toothed_spans) * (around + inward) / rate,
        }

    @cached_property
    def needed_helix_angle(self) -> float:
        ratio = self.tool.module / self.wheel.module
        return self.sense * asin(max(min(sin(self.wheel.spec.helix_angle) * ratio, 1), -1))

    def _other_helix(self, text: Text) -> Text:
        return text.using(own=self.tool.helix_angle, needed=self.needed_helix_angle + 0.0)

    def verify(self) -> None:
        super().verify()
        if self.sense > 0 and self.teeth.count >= self.wheel.spec.teeth:
            text = Text("The cutter must have fewer teeth than the ring: at most {most}.")
            raise DesignError("too-large", "tool", text.using(most=self.wheel.spec.teeth - 1))
        if abs(self.tool.helix_angle - self.needed_helix_angle) > _MOST_HELIX_ERROR:
            text = Text(
                "The cutter's helix angle is {own:g}°, and this wheel needs one of {needed:.4g}°. "
                "A shaper cutter cuts only its own helix."
            )
            raise DesignError("helix", "tool", self._other_helix(text))
        if self.center_distance < self.wheel.module / 100:
            text = Text("At this infeed the cutter stands on the ring's axis.")
            raise DesignError("no-mesh", "infeed", text)
        if self.feed > self.wheel.module:
            text = Text("The feed may be one module a stroke at most: {most:g} mm.")
            raise DesignError("feed", "feed", text.using(most=self.wheel.module))

    def review(self) -> Iterator[Check | Finding]:
        yield from super().review()
        if abs(self.tool.helix_angle - self.needed_helix_angle) > 1e-3:
            text = Text("The cutter's helix angle is {own:g}°, and this wheel needs {needed:.4f}°.")
            yield warning("helix", "tool", self._other_helix(text))
        if self.wheel.spec.herringbone:
            text = Text("One half is cut and measured; the other needs a cutter of the other hand.")
            yield note("herringbone", "wheel", text)
