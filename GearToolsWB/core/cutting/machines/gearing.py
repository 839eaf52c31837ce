"""The change gears of a hobbing machine, and the dividing head of a milling machine."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from GearToolsWB.core.cutting.gearing.dividing import HEADS, Head, Setting
from GearToolsWB.core.cutting.gearing.trains import USUAL_GEARS, Train, counts_of, exact, mountable
from GearToolsWB.core.cutting.machines.setup import SETUP
from GearToolsWB.core.cutting.machines.spec import GEARING, TrialCutSpec
from GearToolsWB.core.model.design import automatic, figure
from GearToolsWB.core.model.findings import NOTE, WARNING, Finding
from GearToolsWB.core.model.parameters import parameters_of
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import INCH, MICROMETER, MILLIMETER
from GearToolsWB.core.parts.work import Work

# The index gears of a prime count are those for a count that is off by one over one of these.
_FRACTIONS = (*range(15, 51), *range(14, 1, -1))
_SHOWN = 4


class Option(NamedTuple):
    """A train, and how far it puts the helix off over the face; None if it does not."""

    purpose: Text
    train: Train
    helix_error: float | None = None


def _spelled(counts: tuple[int, ...] | list[int]) -> str:
    return " ".join(map(str, counts))


def _first(trains: list[Train]) -> str | None:
    return str(trains[0]) if trains else None


def _along_face(work: Work, twist_error: float) -> float:
    """On the reference circle, over one helix."""
    return twist_error * work.rolling_radius * (work.spans[0][1] - work.spans[0][0])


def _review(
    spec: TrialCutSpec, lack: Text | None, error: float | None, allowed: float
) -> Iterator[Finding]:
    """Until the user describes a machine, the usual one is only an example."""
    own = [name for name, one in parameters_of(TrialCutSpec).items() if one.group == GEARING]
    level = WARNING if any(getattr(spec, name) is not None for name in own) else NOTE
    if lack:
        yield Finding(level, "no-gears", "change_gears", lack)
    elif abs(error or 0) > allowed:
        text = Text(
            "The best change gears put the helix off by {error:.1f} µm over the face; its class "
            "allows {allowed:.1f} µm. Add gears to the set.", error=1000 * abs(error or 0),
            allowed=1000 * allowed,
        )  # fmt: skip
        yield Finding(level, "rough-gears", "change_gears", text)


@dataclass(frozen=True)
class HobGearing:
    """For conventional hobbing. A gain is what the table turns on top, in turns per millimeter."""

    spec: TrialCutSpec
    work: Work
    # Negative for a left-hand hob.
    starts: int
    wanted_feed: float

    @automatic
    def change_gears(self) -> str:
        return _spelled(USUAL_GEARS)

    @cached_property
    def _gears(self) -> tuple[int, ...]:
        return counts_of(self.change_gears, "change_gears")

    @automatic
    def index_constant(self) -> float:
        return 24.0 if self.work.teeth < 162 else 48.0

    @automatic
    def differential_constant(self) -> float:
        return 7.95775

    @automatic
    def feed_constant(self) -> float:
        return 0.0

    @cached_property
    def _feed_trains(self) -> list[Train]:
        return (
            mountable(self.wanted_feed / self.feed_constant, self._gears)
            if self.feed_constant
            else []
        )

    @cached_property
    def _feed(self) -> float:
        return (
            self.feed_constant * self._feed_trains[0].ratio
            if self._feed_trains
            else self.wanted_feed
        )

    @cached_property
    def _helix_gain(self) -> float:
        return math.copysign(1, self.starts) * self.work.twist / (2 * math.pi)

    @cached_property
    def _plain_ratio(self) -> float:
        return self.index_constant * abs(self.starts) / self.work.teeth

    @cached_property
    def _index_trains(self) -> list[Train]:
        if self._helix_gain and not self.differential_constant:
            return mountable(
                self._plain_ratio / (1 - min(self._helix_gain * self._feed, 0.5)), self._gears
            )
        nearest = mountable(self._plain_ratio, self._gears)
        if nearest and not nearest[0].error:
            return [one for one in nearest if not one.error]
        if not (self.differential_constant and nearest and abs(nearest[0].error) < 0.01):
            return []
        teeth = self.work.teeth
        counts = (teeth + Fraction(sign, part) for part in _FRACTIONS for sign in (1, -1))
        smooth = (one for one in counts if math.prod(self._gears) % one.numerator == 0)
        trains = (exact(self._plain_ratio * teeth / one, self._gears) for one in smooth)
        return list(islice(filter(None, trains), 1))

    def _lacking_gain(self, index: Train) -> float:
        """What the helix needs beyond what these index gears give."""
        return self._helix_gain - (1 - self._plain_ratio / index.ratio) / self._feed

    @cached_property
    def _differential_ratio(self) -> float:
        """Positive where it speeds the table up."""
        if not (self._index_trains and self.differential_constant):
            return 0.0
        gain = self._lacking_gain(self._index_trains[0])
        ratio = math.pi * self.differential_constant * self.work.teeth / abs(self.starts) * gain
        return ratio if abs(ratio) > 1e-9 else 0.0

    @cached_property
    def _helix_options(self) -> list[Option]:
        """The trains on which the helix depends."""

        def off(gain: float) -> float:
            return _along_face(self.work, 2 * math.pi * abs(gain))

        if self._differential_ratio:
            gain = self._lacking_gain(self._index_trains[0])
            trains = mountable(abs(self._differential_ratio), self._gears)
            return [Option(Text("Differential"), one, off(gain * one.error)) for one in trains]
        trains = self._index_trains if self._helix_gain else []
        return [Option(Text("Index"), one, off(self._lacking_gain(one))) for one in trains]

    @cached_property
    def options(self) -> list[Option]:
        by_index = self._helix_options and not self._differential_ratio
        index = (
            [] if by_index else [Option(Text("Index"), one) for one in self._index_trains[:_SHOWN]]
        )
        feeds = [Option(Text("Feed"), one) for one in self._feed_trains[:1]]
        return [*index, *self._helix_options[:_SHOWN], *feeds]

    @figure("Index gears", group=SETUP)
    def index_gears(self) -> str | None:
        """Drivers over driven, on the machine that is described."""
        return _first(self._index_trains)

    @figure("Differential gears", group=SETUP)
    def differential_gears(self) -> str | None:
        """For the helix, and for a count that the index gears alone cannot give."""
        return (
            _first([one.train for one in self._helix_options]) if self._differential_ratio else None
        )

    @figure("The differential", group=SETUP)
    def differential_sense(self) -> str | None:
        """In conventional hobbing; climbing reverses the helix's share. Check it by a scratch."""
        if not self._differential_ratio:
            return None
        return str(
            Text("speeds the table up") if self._differential_ratio > 0 else Text("slows the table")
        )

    @figure("Feed gears", group=SETUP)
    def feed_gears(self) -> str | None:
        """Where the machine has a feed constant."""
        return _first(self._feed_trains)

    @figure("Feed that must be kept", "f", MILLIMETER, group=SETUP, decimals=5)
    def locked_feed(self) -> float | None:
        """The gears hold for this feed alone, and it must stay engaged between cuts."""
        shifted = (
            self._index_trains and abs(self._index_trains[0].ratio / self._plain_ratio - 1) > 1e-12
        )
        return self._feed if shifted else None

    @figure("Helix error of the gears", "", MICROMETER, group=SETUP, decimals=2)
    def gearing_error(self) -> float | None:
        """Over the face, on the reference circle. The charts leave it out."""
        return self._helix_options[0].helix_error if self._helix_options else None

    def review(self, allowed: float) -> Iterator[Finding]:
        lack = None
        if not self._index_trains or (self._differential_ratio and not self._helix_options):
            lack = Text("These change gears cannot index {teeth} teeth.", teeth=self.work.teeth)
        return _review(self.spec, lack, self.gearing_error, allowed)


@dataclass(frozen=True)
class HeadGearing:
    spec: TrialCutSpec
    work: Work

    def _head(self, name: str) -> Head:
        spec = self.spec
        circles = spec.hole_circles and counts_of(spec.hole_circles, "hole_circles")
        gears = spec.change_gears and counts_of(spec.change_gears, "change_gears")
        return Head.named(
            name, spec.worm_ratio, circles or None, gears or Head.named(HEADS[0]).gears
        )

    @automatic
    def dividing_head(self) -> str:
        return next((name for name in HEADS if self._head(name).plain(self.work.teeth)), HEADS[0])

    @cached_property
    def head(self) -> Head:
        return self._head(self.dividing_head)

    @property
    def worm_ratio(self) -> int:
        return self.head.worm_ratio

    @property
    def hole_circles(self) -> str:
        return _spelled(sorted(self.head.plates))

    @property
    def change_gears(self) -> str:
        return _spelled(self.head.gears)

    @cached_property
    def table_screw_lead(self) -> float | None:
        return (self.spec.table_screw_lead or INCH / 4) if self.work.lead else None

    @cached_property
    def setting(self) -> Setting | None:
        """Along a helix the gears drive the plate from the table, so only a plain one serves."""
        find = self.head.plain if self.work.lead else self.head.settings
        return next(iter(find(self.work.teeth)), None)

    @cached_property
    def options(self) -> list[Option]:
        if not (self.table_screw_lead and self.work.lead):
            return []
        trains = mountable(
            self.worm_ratio * self.table_screw_lead / abs(self.work.lead), self.head.gears
        )
        return [
            Option(Text("Lead"), one, _along_face(self.work, abs(self.work.twist * one.error)))
            for one in trains[:_SHOWN]
        ]

    @figure("Turns of the crank", group=SETUP, decimals=5)
    def crank_turns(self) -> float:
        """From one space to the next."""
        return self.worm_ratio / self.work.teeth

    @figure("Crank: turns + holes / circle", group=SETUP)
    def crank_setting(self) -> str | None:
        """On the dividing head that is described."""
        return str(self.setting) if self.setting else None

    @figure("Index plate", group=SETUP)
    def index_plate(self) -> str | None:
        """That has this circle."""
        plate = self.setting.plate if self.setting and self.setting.holes else ""
        return {"front": str(Text("front")), "back": str(Text("back"))}.get(plate, plate) or None

    @figure("Gears from spindle to plate", group=SETUP)
    def plate_gears(self) -> str | None:
        """Drivers over driven, for differential indexing."""
        return (self.setting.train or None) if self.setting else None

    @figure("The plate turns", group=SETUP)
    def plate_sense(self) -> str | None:
        """Add or take away an idler until it does."""
        return plate_sense(self.setting) if self.setting else None

    @figure("Gears from screw to head", group=SETUP)
    def lead_gears(self) -> str | None:
        """Drivers over driven, for the helix. An idler changes its hand."""
        return _first([one.train for one in self.options])

    @figure("Helix error of the gears", "", MICROMETER, group=SETUP, decimals=2)
    def gearing_error(self) -> float | None:
        """Over the face, on the reference circle. The charts leave it out."""
        return self.options[0].helix_error if self.options else None

    def review(self, allowed: float) -> Iterator[Finding]:
        lack = None if self.setting else self.head.lack(self.work.teeth)
        if self.work.lead and not self.options:
            lack = Text("No train of these change gears fits on the banjo.")
        return _review(self.spec, lack, self.gearing_error, allowed)


def plate_sense(setting: Setting) -> str | None:
    if setting.plate_with_crank is None:
        return None
    return str(Text("with the crank") if setting.plate_with_crank else Text("against the crank"))
