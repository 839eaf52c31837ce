"""Which profile a form cutter has: its wheel's own, or that of a member of a set."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

from GearToolsWB.core.model.design import figure
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import INCH
from GearToolsWB.core.parts.involute.teeth import Teeth
from GearToolsWB.core.standards.form_cutter_sets import (
    LARGEST_MODULE_OF_EIGHT,
    LARGEST_SHIFT,
    Member,
    member_for,
)
from GearToolsWB.core.standards.modules import DIAMETRAL_PITCHES, MODULES
from GearToolsWB.core.tools.form_cutter.spec import CONJUGATE, DISC, VIRTUAL, FormCutterSpec

CHOICE = "Profile"


def stock_obstacle(wheel: Teeth) -> Text | None:
    """Why no cutter that is sold cuts these teeth."""
    pitches = chain(*DIAMETRAL_PITCHES.values(), range(1, 31))
    sold = (*chain(*MODULES.values()), *(INCH / pitch for pitch in pitches))
    if not any(math.isclose(wheel.module, module, rel_tol=1e-4) for module in sold):
        return Text("they are made in standard modules and diametral pitches")
    full_depth = wheel.addendum_factor == 1 and 1.15 <= wheel.dedendum_factor <= 1.25
    if round(wheel.pressure_angle, 3) not in (14.5, 20) or not full_depth:
        return Text("they are made for full-depth teeth of 14.5 and 20 degrees")
    if abs(wheel.profile_shift) > LARGEST_SHIFT:
        return Text("they are made for wheels without shift")
    return None


@dataclass(frozen=True)
class Choice:
    spec: FormCutterSpec
    wheel: Teeth
    has_conjugate: Callable[[], bool]

    @cached_property
    def member(self) -> Member | None:
        size = self.spec.set_size
        return member_for(size, self.wheel.virtual_teeth) if size else None

    @cached_property
    def helical_profile(self) -> str | None:
        if self.member or not self.wheel.twist:
            return None
        return self.spec.helical_profile or (CONJUGATE if self.has_conjugate() else VIRTUAL)

    @cached_property
    def swivel_angle(self) -> float | None:
        if self.spec.cutter_type != DISC or not self.wheel.twist:
            return None
        pinned = self.spec.swivel_angle
        return self.wheel.spec.helix_angle if pinned is None else pinned

    @property
    def setting_angle(self) -> float:
        """Of the profile's plane, also where there is nothing to swivel."""
        return self.wheel.spec.helix_angle if self.swivel_angle is None else self.swivel_angle

    @figure("Cutter number, metric", group=CHOICE, decimals=2, headline=True)
    def cutter_number(self) -> float | None:
        """In the module series, where 1 is for the fewest teeth."""
        return self.member.number if self.member else None

    @figure("Cutter number, Brown & Sharpe", group=CHOICE, decimals=1, headline=True)
    def brown_sharpe_number(self) -> float | None:
        """In the inch series, where 8 is for the fewest teeth. It has no quarter numbers."""
        return self.member.brown_sharpe_number if self.member else None

    @figure("Range of teeth", group=CHOICE, headline=True)
    def teeth_range(self) -> str | None:
        """The tooth counts that this member of the set cuts."""
        return self.member.teeth_range if self.member else None

    @cached_property
    def _stock_set(self) -> int:
        return self.spec.set_size or (8 if self.wheel.module <= LARGEST_MODULE_OF_EIGHT else 15)

    @cached_property
    def _stock_member(self) -> Member | None:
        return member_for(self._stock_set, self.wheel.virtual_teeth)

    @figure("Stock cutter", group=CHOICE)
    def stock_cutter(self) -> str | None:
        """The bought cutter that would serve: metric number / set, and its range of teeth."""
        member = self._stock_member
        if member is None or stock_obstacle(self.wheel):
            return None
        return f"№ {member.number:g} / {self._stock_set}, z {member.teeth_range}"

    @cached_property
    def stock_advice(self) -> Text:
        member, obstacle = self._stock_member, stock_obstacle(self.wheel)
        if member is None:
            return Text("No stock cutter serves: the sets begin at 12 teeth.")
        if obstacle:
            text = Text(
                "No stock cutter serves: {obstacle}. By its teeth alone the wheel would take No. "
                "{number:g} of the metric set of {size}.", obstacle=obstacle,
            )  # fmt: skip
        elif member.brown_sharpe_number:
            text = Text(
                "Stock cutter: No. {number:g} of the metric set of {size}, or Brown & Sharpe No. "
                "{inch:g}, for {teeth} teeth.", inch=member.brown_sharpe_number,
            )  # fmt: skip
        else:
            text = Text(
                "Stock cutter: No. {number:g} of the metric set of {size}, for {teeth} teeth."
            )
        return text.using(number=member.number, size=self._stock_set, teeth=member.teeth_range)

    @figure("Virtual tooth count", "zv", group=CHOICE, decimals=2)
    def virtual_teeth(self) -> float:
        """The wheel's z / cos³ β, by which a cutter is chosen from a set."""
        return self.wheel.virtual_teeth

    @figure("Teeth of the profile", "zp", group=CHOICE, decimals=2)
    def profile_teeth(self) -> float | None:
        """The tooth count of the spur wheel whose space the cutter copies, if it copies one."""
        if self.helical_profile == CONJUGATE:
            return None
        return float(self.member.least_teeth) if self.member else self.virtual_teeth
