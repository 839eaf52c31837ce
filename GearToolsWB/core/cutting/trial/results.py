"""The figures that a trial cut measures."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import Any

import numpy as np

from GearToolsWB.core.cutting.machines.machine import Machine
from GearToolsWB.core.cutting.trial import fillet
from GearToolsWB.core.cutting.trial.measuring import Measurement, Section
from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.degrees import cos
from GearToolsWB.core.model.design import Design, figure
from GearToolsWB.core.model.units import MICROMETER, MILLIMETER
from GearToolsWB.core.standards.iso1328 import Size

FLANKS, SIZES, STOCK, HOLE = "Flanks", "Sizes as cut", "Stock", "Hole as cut"


def _largest(values: Array) -> float:
    """With its sign."""
    return float(values.flat[np.argmax(abs(values))])


class Results(Design):
    """A broach leaves `hole`; every other tool has a `machine`, and leaves `cut`."""

    wheel: Any
    machine: Machine
    cut: Measurement | None
    hole: Any
    tooth: Any

    def _worst(self, of: Callable[[Section], Any]) -> float | None:
        if self.cut is None:
            return None
        return _largest(np.array([of(section) for section in self.cut.all_sections]))

    @cached_property
    def size(self) -> Size:
        bottom, top = self.machine.span
        return Size(self.wheel.reference_diameter, self.wheel.module, top - bottom)

    @cached_property
    def deviations(self) -> dict[str, float]:
        """Those that set the class, by the names of their tolerances."""
        found = {
            "total_profile": self.total_profile_deviation,
            "profile_slope": self.profile_slope_deviation,
            "profile_form": self.profile_form_deviation,
            "total_helix": self.total_helix_deviation,
            "helix_slope": self.helix_slope_deviation,
            "helix_form": self.helix_form_deviation,
            "single_pitch": self.single_pitch_deviation,
            "cumulative_pitch": self.cumulative_pitch_deviation,
        }
        return {name: value for name, value in found.items() if value is not None}

    @figure("ISO 1328 class reached", "A", headline=True)
    def class_reached(self) -> int | None:
        """The finest whose tolerances hold, on a faultless machine. None beyond class 11."""
        return self.size.class_met(**self.deviations) if self.cut else None

    @figure("Profile deviation of the envelope", "Fα0", MICROMETER, decimals=2, headline=True)
    def profile_deviation(self) -> float | None:
        """Peak to valley from the form circle to the tip, without flats and feed marks. For a
        broach: of a slot's sides, or of a round hole.
        """
        if self.hole:
            return self.hole.form_deviation(self.tooth)
        return self._worst(lambda section: section.envelope.total)

    @figure("Total profile deviation", "Fα", MICROMETER, group=FLANKS, decimals=1)
    def total_profile_deviation(self) -> float | None:
        """With the flats, on the worst flank."""
        return self._worst(lambda section: section.profile.total)

    @figure("Profile slope deviation", "fHα", MICROMETER, group=FLANKS, decimals=1)
    def profile_slope_deviation(self) -> float | None:
        """Of the mean line. Positive leaves more metal toward the tip."""
        return self._worst(lambda section: section.profile.slope)

    @figure("Profile form deviation", "ffα", MICROMETER, group=FLANKS, decimals=1)
    def profile_form_deviation(self) -> float | None:
        """About the mean line."""
        return self._worst(lambda section: section.profile.form)

    @figure("Total helix deviation", "Fβ", MICROMETER, group=FLANKS, decimals=1, headline=True)
    def total_helix_deviation(self) -> float | None:
        """With the feed marks, on the worse flank."""
        return _largest(self.cut.helix.total) if self.cut else None

    @figure("Helix slope deviation", "fHβ", MICROMETER, group=FLANKS, decimals=1)
    def helix_slope_deviation(self) -> float | None:
        """Of the mean line. Positive leaves more metal toward +Z."""
        return _largest(self.cut.helix.slope) if self.cut else None

    @figure("Helix form deviation", "ffβ", MICROMETER, group=FLANKS, decimals=1)
    def helix_form_deviation(self) -> float | None:
        """About the mean line."""
        return _largest(self.cut.helix.form) if self.cut else None

    @figure("Single pitch deviation", "fp", MICROMETER, group=FLANKS, decimals=1)
    def single_pitch_deviation(self) -> float | None:
        """From the tool's runout."""
        return self.cut.pitch[0] if self.cut else None

    @figure("Cumulative pitch deviation", "Fp", MICROMETER, group=FLANKS, decimals=1)
    def cumulative_pitch_deviation(self) -> float | None:
        """From the tool's runout."""
        return self.cut.pitch[1] if self.cut else None

    @figure("Feed mark depth", "δx", MICROMETER, group=FLANKS, decimals=2, headline=True)
    def feed_mark_depth(self) -> float | None:
        """Square to the flank, on the gauge circle."""
        return self.cut.feed_mark_depth if self.cut else None

    @figure("Generating flat depth", "δy", MICROMETER, group=FLANKS, decimals=2, headline=True)
    def flat_depth(self) -> float | None:
        """Square to the flank, next to the gauge circle. Flats deepen toward the tip."""
        return self.cut.flat_depth if self.cut else None

    @figure("Gauge diameter", "dM", MILLIMETER, group=FLANKS)
    def gauge_diameter(self) -> float | None:
        """Where helix and thickness are measured: on the flank, nearest the reference circle."""
        return 2 * self.cut.gauge_radius if self.cut else None

    @figure("Thickness deviation", "Δsn", MICROMETER, group=SIZES, decimals=1, headline=True)
    def thickness_deviation(self) -> float | None:
        """Normal, against the finished tooth with its allowance. Positive is too thick."""
        return self.cut.thickness_deviation if self.cut else None

    @figure("Correcting infeed", "Δa", MILLIMETER, group=SIZES, decimals=4, headline=True)
    def correcting_infeed(self) -> float | None:
        """So much deeper gives the wanted thickness, with the stock that the tool is to leave."""
        return self.cut.correcting_infeed if self.cut else None

    @figure("Root diameter", "df", MILLIMETER, group=SIZES, headline=True)
    def root_diameter(self) -> float | None:
        """In mid-face."""
        return 2 * self.cut.middle.root_radius if self.cut else None

    @figure("Root form diameter", "dFf", MILLIMETER, group=SIZES, headline=True)
    def form_diameter(self) -> float | None:
        """Where the flank meets the fillet or the undercut, in mid-face."""
        return 2 * self.cut.middle.form_radius if self.cut else None

    @figure("Tip form diameter", "dFa", MILLIMETER, group=SIZES)
    def tip_form_diameter(self) -> float | None:
        """Where the flank ends: at the tip, at a chamfer, or where the tool trims it."""
        return 2 * self.cut.middle.tip_form_radius if self.cut else None

    @figure("Tip diameter", "da", MILLIMETER, group=SIZES)
    def tip_diameter(self) -> float | None:
        """The blank's, unless the tool cuts the tips."""
        return 2 * float(self.cut.middle.radii[-1]) if self.cut else None

    @figure("Mate's tip into the fillet", "", MICROMETER, group=SIZES, decimals=1)
    def mate_overlap(self) -> float | None:
        """How far the corner of the mate's tip runs into the root as cut. Only in a pair."""
        if self.cut is None or getattr(self.wheel, "mate", None) is None:
            return None
        return fillet.mate_overlap(self.wheel, self.cut.middle, bool(self.machine.stock))

    @figure("Mate's tip clears the fillet", group=SIZES, headline=True)
    def mate_clears(self) -> bool | None:
        """Only for a wheel of a pair."""
        return None if self.mate_overlap is None else self.mate_overlap < self.wheel.tolerance

    @figure("Least stock left", "q", MILLIMETER, group=STOCK, headline=True)
    def stock_left(self) -> float | None:
        """On each flank, square to it."""
        if self.cut is None or not self.machine.stock:
            return None
        least = min(section.envelope.excess.min() for section in self.cut.all_sections)
        return float(least) * cos(self.wheel.base_helix_angle)

    @figure("Undercut", "spr", MILLIMETER, group=STOCK, headline=True)
    def undercut_depth(self) -> float | None:
        """How deep the root lies under the finished involute, where the finishing tool runs out."""
        if self.cut is None or not self.machine.stock:
            return None
        return fillet.undercut(self.wheel, self.cut.middle)[0]

    @figure("Form diameter after finishing", "dFf'", MILLIMETER, group=STOCK)
    def finished_form_diameter(self) -> float | None:
        """Where the finished flank runs out into the undercut."""
        if self.cut is None or not self.machine.stock:
            return None
        radius = fillet.undercut(self.wheel, self.cut.middle)[1]
        return radius and 2 * radius

    @figure("Minor diameter", "d", MILLIMETER, group=HOLE, headline=True)
    def minor_diameter(self) -> float | None:
        """Of the hole after the chosen tooth."""
        return self.hole.minor_diameter(self.tooth) if self.hole else None

    @figure("Major diameter", "D", MILLIMETER, group=HOLE, headline=True)
    def major_diameter(self) -> float | None:
        """Of the hole after the chosen tooth. For a keyway: the size over the bore."""
        return self.hole.major_size(self.tooth) if self.hole else None

    @figure("Slot width", "b", MILLIMETER, group=HOLE, headline=True)
    def slot_width(self) -> float | None:
        """Once the slots are deep enough to measure. Of involute ones, along the pitch circle."""
        return self.hole.slot_width(self.tooth) if self.hole else None
