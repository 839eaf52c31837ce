"""What a trial cut leaves, with its figures: teeth, or a broached hole."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from GearToolsWB.core.cutting.machines.broaching import Broaching
from GearToolsWB.core.cutting.machines.machine import Machine
from GearToolsWB.core.cutting.machines.spec import TrialCutSpec
from GearToolsWB.core.cutting.trial import fillet
from GearToolsWB.core.cutting.trial.measuring import Measurement, Section, lead_excess, measure
from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.model.design import automatic, figure
from GearToolsWB.core.model.progress import progress
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MICROMETER, MILLIMETER
from GearToolsWB.core.parts.bores.blank import CylindricalBlank
from GearToolsWB.core.parts.work import Work
from GearToolsWB.core.standards.iso1328 import Size

DEVIATIONS = {
    "total_profile": Text("Total profile deviation"),
    "profile_slope": Text("Profile slope deviation"),
    "profile_form": Text("Profile form deviation"),
    "total_helix": Text("Total helix deviation"),
    "helix_slope": Text("Helix slope deviation"),
    "helix_form": Text("Helix form deviation"),
    "single_pitch": Text("Single pitch deviation"),
    "cumulative_pitch": Text("Cumulative pitch deviation"),
}
FLANKS, SIZES, STOCK, HOLE = "Flanks", "Sizes as cut", "Stock", "Hole as cut"


def _largest(values: Array) -> float:
    """With its sign."""
    return float(values.flat[np.argmax(abs(values))])


@dataclass(frozen=True)
class CutTeeth:
    spec: TrialCutSpec
    machine: Machine
    blank: CylindricalBlank
    # The class that the wheel asks for.
    wheel_class: int

    @cached_property
    def measured(self) -> Measurement:
        with progress(Text("The trial cut"), "tool") as report:
            return measure(self.machine, report)

    @property
    def work(self) -> Work:
        return self.machine.work

    @property
    def feed(self) -> float:
        return self.machine.feed

    @property
    def swivel_error(self) -> float | None:
        return (self.spec.swivel_error or 0.0) if self.machine.has_swivel else None

    @property
    def cut_depth(self) -> float:
        return abs(self.work.blank_diameter - self.root_diameter) / 2

    @automatic
    def accuracy_class(self) -> int:
        return self.wheel_class

    def _worst(self, of: Callable[[Section], Array]) -> float:
        return _largest(np.array([of(section) for section in self.measured.all_sections]))

    @cached_property
    def size(self) -> Size:
        bottom, top = self.machine.span
        return Size(2 * self.work.rolling_radius, self.work.module, top - bottom)

    @cached_property
    def deviations(self) -> dict[str, float]:
        """Those that set the class, by the names of their tolerances."""
        return {name: getattr(self, f"{name}_deviation") for name in DEVIATIONS}

    @figure("ISO 1328 class reached", "A", headline=True)
    def class_reached(self) -> int | None:
        """The finest whose tolerances hold, on a faultless machine. None beyond class 11."""
        return self.size.class_met(**self.deviations)

    @figure("Profile deviation of the envelope", "Fα0", MICROMETER, decimals=2, headline=True)
    def profile_deviation(self) -> float:
        """Peak to valley from the form circle to the tip, without flats and feed marks. For a
        broach: of a slot's sides, or of a round hole.
        """
        return self._worst(lambda section: section.envelope.total)

    @figure("Total profile deviation", "Fα", MICROMETER, group=FLANKS, decimals=1)
    def total_profile_deviation(self) -> float:
        """With the flats, on the worst flank."""
        return self._worst(lambda section: section.profile.total)

    @figure("Profile slope deviation", "fHα", MICROMETER, group=FLANKS, decimals=1)
    def profile_slope_deviation(self) -> float:
        """Of the mean line. Positive leaves more metal toward the tip."""
        return self._worst(lambda section: section.profile.slope)

    @figure("Profile form deviation", "ffα", MICROMETER, group=FLANKS, decimals=1)
    def profile_form_deviation(self) -> float:
        """About the mean line."""
        return self._worst(lambda section: section.profile.form)

    @figure("Total helix deviation", "Fβ", MICROMETER, group=FLANKS, decimals=1, headline=True)
    def total_helix_deviation(self) -> float:
        """With the feed marks, on the worse flank."""
        return _largest(self.measured.helix.total)

    @figure("Helix slope deviation", "fHβ", MICROMETER, group=FLANKS, decimals=1)
    def helix_slope_deviation(self) -> float:
        """Of the mean line. Positive leaves more metal toward +Z."""
        return _largest(self.measured.helix.slope)

    @figure("Helix form deviation", "ffβ", MICROMETER, group=FLANKS, decimals=1)
    def helix_form_deviation(self) -> float:
        """About the mean line."""
        return _largest(self.measured.helix.form)

    @figure("Single pitch deviation", "fp", MICROMETER, group=FLANKS, decimals=1)
    def single_pitch_deviation(self) -> float:
        """From the tool's runout."""
        return self.measured.pitch[0]

    @figure("Cumulative pitch deviation", "Fp", MICROMETER, group=FLANKS, decimals=1)
    def cumulative_pitch_deviation(self) -> float:
        """From the tool's runout."""
        return self.measured.pitch[1]

    @figure("Feed mark depth", "δx", MICROMETER, group=FLANKS, decimals=2, headline=True)
    def feed_mark_depth(self) -> float | None:
        """Square to the flank, on the gauge circle."""
        return self.measured.feed_mark_depth

    @figure("Generating flat depth", "δy", MICROMETER, group=FLANKS, decimals=2, headline=True)
    def flat_depth(self) -> float | None:
        """Square to the flank, next to the gauge circle. Flats deepen toward the tip."""
        return self.measured.flat_depth

    @figure("Gauge diameter", "dM", MILLIMETER, group=FLANKS)
    def gauge_diameter(self) -> float:
        """Where helix and thickness are measured: on the flank, nearest the reference circle."""
        return 2 * self.measured.gauge_radius

    @figure("Thickness deviation", "Δsn", MICROMETER, group=SIZES, decimals=1, headline=True)
    def thickness_deviation(self) -> float:
        """Normal, against the finished tooth with its allowance. Positive is too thick."""
        return self.measured.thickness_deviation

    @figure("Correcting infeed", "Δa", MILLIMETER, group=SIZES, decimals=4, headline=True)
    def correcting_infeed(self) -> float:
        """So much deeper gives the wanted thickness, with the stock that the tool is to leave."""
        return self.measured.correcting_infeed

    @figure("Root diameter", "df", MILLIMETER, group=SIZES, headline=True)
    def root_diameter(self) -> float:
        """In mid-face."""
        return 2 * self.measured.middle.root_radius

    @figure("Root form diameter", "dFf", MILLIMETER, group=SIZES, headline=True)
    def form_diameter(self) -> float:
        """Where the flank meets the fillet or the undercut, in mid-face."""
        return 2 * self.measured.middle.form_radius

    @figure("Tip form diameter", "dFa", MILLIMETER, group=SIZES)
    def tip_form_diameter(self) -> float:
        """Where the flank ends: at the tip, at a chamfer, or where the tool trims it."""
        return 2 * self.measured.middle.tip_form_radius

    @figure("Tip diameter", "da", MILLIMETER, group=SIZES)
    def tip_diameter(self) -> float:
        """The blank's, unless the tool cuts the tips."""
        return 2 * float(self.measured.middle.radii[-1])

    @figure("Mate's tip into the fillet", "", MICROMETER, group=SIZES, decimals=1)
    def mate_overlap(self) -> float | None:
        """How far the corner of the mate's tip runs into the root as cut. Only in a pair."""
        if (path := self.work.mate_tip_path) is None:
            return None
        return fillet.mate_overlap(self.work, path, self.measured.middle, bool(self.machine.stock))

    @figure("Mate's tip clears the fillet", group=SIZES, headline=True)
    def mate_clears(self) -> bool | None:
        """Only for a wheel of a pair."""
        return None if self.mate_overlap is None else self.mate_overlap < self.work.tolerance

    @figure("Least stock left", "q", MILLIMETER, group=STOCK, headline=True)
    def stock_left(self) -> float | None:
        """On each flank, square to it."""
        if not self.machine.stock:
            return None
        sections, to_normal = self.measured.all_sections, self.work.to_normal
        lost = min(float(lead_excess(self.machine, self.measured.helix.along).min()), 0.0)
        return min(
            float(((one.envelope.excess + lost) * to_normal(one.gauge_radii)).min())
            for one in sections
        )

    @figure("Undercut", "spr", MILLIMETER, group=STOCK, headline=True)
    def undercut_depth(self) -> float | None:
        """How deep the root lies under the finished involute, where the finishing tool runs out."""
        if not self.machine.stock:
            return None
        return fillet.undercut(self.work, self.measured.middle)[0]

    @figure("Form diameter after finishing", "dFf'", MILLIMETER, group=STOCK)
    def finished_form_diameter(self) -> float | None:
        """Where the finished flank runs out into the undercut."""
        if not self.machine.stock:
            return None
        radius = fillet.undercut(self.work, self.measured.middle)[1]
        return radius and 2 * radius


@dataclass(frozen=True)
class CutHole:
    spec: TrialCutSpec
    broaching: Broaching

    @property
    def tooth(self) -> int:
        return len(self.broaching.teeth) if self.spec.tooth is None else self.spec.tooth

    @property
    def profile_deviation(self) -> float | None:
        return self.broaching.form_deviation(self.tooth)

    @figure("Minor diameter", "d", MILLIMETER, group=HOLE, headline=True)
    def minor_diameter(self) -> float:
        """Of the hole after the chosen tooth."""
        return self.broaching.minor_diameter(self.tooth)

    @figure("Major diameter", "D", MILLIMETER, group=HOLE, headline=True)
    def major_diameter(self) -> float:
        """Of the hole after the chosen tooth. For a keyway: the size over the bore."""
        return self.broaching.major_size(self.tooth)

    @figure("Slot width", "b", MILLIMETER, group=HOLE, headline=True)
    def slot_width(self) -> float | None:
        """Once the slots are deep enough to measure. Of involute ones, along the pitch circle."""
        return self.broaching.slot_width(self.tooth)
