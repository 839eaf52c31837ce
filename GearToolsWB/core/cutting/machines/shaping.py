"""The gear shaper. A stroke's position is the cutter's turn from the line of centers."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from GearToolsWB.core.cutting.machines.edges import Edge
from GearToolsWB.core.cutting.machines.machine import Machine, Pose, motion
from GearToolsWB.core.cutting.machines.setup import Setup
from GearToolsWB.core.geometry.arrays import Array, Numbers, Points
from GearToolsWB.core.geometry.degrees import acos, asin, cos, inverse_involute, involute, sin
from GearToolsWB.core.geometry.rounding import round_down
from GearToolsWB.core.model.findings import Check, DesignError, Finding, note, warning
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.tools.shaper.cutter import ShaperCutter

_STROKES_SHOWN = 6
# In degrees: a guide further off than this belongs to another wheel.
_MOST_HELIX_ERROR = 2.0
_MOST_STROKES = 1_000_000


@dataclass(eq=False)
class Shaping(Machine):
    tool: ShaperCutter
    usual_speed = 25.0

    def __post_init__(self) -> None:
        self.teeth = self.tool.grinding.teeth_at(self.spec.regrind)
        self.phase_step, self.stock = self.teeth.pitch, self.tool.intended_stock
        # A cutter turns with a ring, and against an external wheel.
        self.sense: int = -self.work.outward
        self.ratio = self.sense * self.teeth.count / self.work.teeth

    @cached_property
    def base_pitch(self) -> float:
        return math.pi * self.tool.pinion.module * cos(self.tool.pinion.pressure_angle)

    @cached_property
    def twist(self) -> float:
        """The cutter's guide sets it, whatever the wheel should have."""
        return self.teeth.twist * self.ratio

    @cached_property
    def edge(self) -> Edge:
        pieces = self.teeth.edge
        flanks = [number for number, name in enumerate(pieces) if name.startswith("involute")]
        return Edge.from_curves(list(pieces.values()), flanks, self.tool.pinion.module)

    @cached_property
    def nominal_distance(self) -> float:
        """At which a true pinion of the cutter's nominal thickness leaves just the stock."""
        work, count = self.work, self.teeth.count
        own = self.tool.pinion.wanted_flank(self.tool.pinion.shift_at(self.spec.regrind))
        # The involute that touches the work's flank on its rolling circle.
        base = float(work.lever(work.rolling_radius))
        lobe = float(work.lobe_half_angle(work.rolling_radius))
        lobe += involute(acos(base / work.rolling_radius))
        lobe += work.outward * self.stock / float(work.to_normal(work.rolling_radius)) / base
        angles = work.teeth * lobe - self.sense * count * own.base_half_angle
        working = (angles - math.pi * (self.sense < 0)) / (work.teeth - self.sense * count)
        if working <= 0:
            text = Text(
                "Cutter and wheel have no center distance at which they mesh. Try another cutter."
            )
            raise DesignError("no-mesh", "tool", text)
        return (base - self.sense * own.base_radius) / cos(inverse_involute(working))

    @cached_property
    def center_distance(self) -> float:
        return self.nominal_distance + self.sense * self.spec.infeed

    @cached_property
    def usual_feed(self) -> float:
        feed = 0.12 * min(math.sqrt(self.work.module), self.work.module)
        return round_down(feed, 0.01)

    @cached_property
    def step(self) -> float:
        """The cutter's turn from stroke to stroke."""
        return 2 * self.feed / self.tool.pinion.reference_diameter

    @cached_property
    def positions(self) -> Array:
        """From where the tooth enters the blank to where it leaves."""
        distance, tip, blank = (
            self.center_distance,
            self.teeth.tip_radius,
            self.work.blank_diameter / 2,
        )
        cosine = self.sense * (blank**2 - distance**2 - tip**2) / (2 * distance * tip)
        widest = min(math.acos(min(max(cosine, -1), 1)) + self.teeth.pitch, math.pi)
        count = math.ceil(widest / self.step)
        if count > _MOST_STROKES:
            raise DesignError("feed", "feed", Text("The feed is too fine for teeth of this size."))
        return self.step * np.arange(-count, count + 1)

    @cached_property
    def projected_edge(self) -> Array:
        return np.asarray(self.teeth.projected(self.edge.points))

    def carried(self, points: Array, turn: Numbers, withdrawn: Points = 0j) -> Array:
        """Points of the cutter in the wheel's frame.

        `withdrawn` moves it out of the cut, + i * toward the side where its teeth leave.
        """
        axis = self.center_distance - self.sense * np.conjugate(withdrawn)
        placed = axis + self.sense * (points + self.eccentricity) * np.exp(1j * turn)
        return np.asarray(placed * np.exp(-1j * self.ratio * turn))

    def seen_from_cutter(self, points: Array, turn: Array, withdrawn: float) -> Array:
        """The reverse of `carried`."""
        placed = points * np.exp(1j * self.ratio * turn) - self.center_distance
        return np.asarray(
            (self.sense * placed + withdrawn) * np.exp(-1j * turn) - self.eccentricity
        )

    def strokes(self, positions: Array, height: float) -> Array:
        return self.carried(self.projected_edge, positions[:, None])

    @cached_property
    def overrun(self) -> float:
        """At each end of the stroke. The rake lifts the edge's root behind its tip."""
        usual = max((self.span[1] - self.span[0]) / 14, self.work.module / 2)
        return usual + float(np.ptp(self.edge.points[:, 2]))

    def pose(self, share: float) -> Pose:
        turn = self.teeth.pitch * (share - 0.5)
        swing = math.sin(2 * math.pi * _STROKES_SHOWN * (share - 0.5))
        height = sum(self.span) / 2 - swing * ((self.span[1] - self.span[0]) / 2 + self.overrun)
        guided = turn + self.teeth.twist * height + math.pi * (self.sense < 0)
        return Pose(self.ratio * turn, motion(guided, (self.center_distance, 0, height)))

    def setup(self) -> Setup:
        stroke = self.span[1] - self.span[0] + 2 * self.overrun
        rate = self.speed / (math.pi * stroke)
        around = self.work.teeth * self.teeth.pitch / self.step
        # The cutter is fed to depth at a tenth of the rolling feed.
        inward = self.work.tooth_depth / (self.feed / 10)
        return Setup(
            center_distance=self.center_distance,
            index_ratio=self.work.teeth / self.teeth.count,
            lead=self.tool.pinion.guide_lead,
            approach=self.overrun,
            overrun=self.overrun,
            stroke_length=stroke,
            stroke_rate=rate,
            cutting_time=len(self.work.spans) * (around + inward) / rate,
        )

    @cached_property
    def needed_helix_angle(self) -> float:
        ratio = self.tool.pinion.module / self.work.module
        return self.sense * asin(max(min(sin(self.work.helix_angle) * ratio, 1), -1))

    def _other_helix(self, text: Text) -> Text:
        return text.using(own=self.tool.pinion.helix_angle, needed=self.needed_helix_angle + 0.0)

    def verify(self) -> None:
        super().verify()
        if self.sense > 0 and self.teeth.count >= self.work.teeth:
            text = Text("The cutter must have fewer teeth than the ring: at most {most}.")
            raise DesignError("too-large", "tool", text.using(most=self.work.teeth - 1))
        if abs(self.tool.pinion.helix_angle - self.needed_helix_angle) > _MOST_HELIX_ERROR:
            text = Text(
                "The cutter's helix angle is {own:g}°, and this wheel needs one of {needed:.4g}°. "
                "A shaper cutter cuts only its own helix."
            )
            raise DesignError("helix", "tool", self._other_helix(text))
        if self.center_distance < self.work.module / 100:
            text = Text("At this infeed the cutter stands on the ring's axis.")
            raise DesignError("no-mesh", "infeed", text)
        if self.feed > self.work.module:
            text = Text("The feed may be one module a stroke at most: {most:g} mm.")
            raise DesignError("feed", "feed", text.using(most=self.work.module))

    def review(self) -> Iterator[Check | Finding]:
        yield from super().review()
        if abs(self.tool.pinion.helix_angle - self.needed_helix_angle) > 1e-3:
            text = Text("The cutter's helix angle is {own:g}°, and this wheel needs {needed:.4f}°.")
            yield warning("helix", "tool", self._other_helix(text))
        if self.work.herringbone:
            text = Text("One half is cut and measured; the other needs a cutter of the other hand.")
            yield note("herringbone", "wheel", text)
