"""Flat jaws and balls against involute helicoids.

A lobe is a tooth of an external wheel, or a tooth space of a ring. A roll is the tangent of the
transverse pressure angle at a point, and angles about the axis are in radians.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

from GearToolsWB.core.geometry.degrees import cos, inverse_involute, tan
from GearToolsWB.core.parts.involute.teeth import Teeth


@dataclass(frozen=True)
class Seat:
    """Where a ball rests in a tooth space."""

    center_diameter: float
    contact_roll: float


@dataclass(frozen=True)
class Flanks:
    teeth: int
    internal: bool
    base_diameter: float
    # Half the angle of a lobe on the base circle.
    half_angle: float
    base_helix_cosine: float

    @property
    def outward(self) -> int:
        return -1 if self.internal else 1

    @property
    def normal_base_diameter(self) -> float:
        """Turning a flank by one radian moves it half this far along its normal."""
        return self.base_diameter * self.base_helix_cosine

    def thinned(self, amount: float) -> Flanks:
        """With each tooth thinner by `amount`, taken along the flanks' normal."""
        turn = self.outward * amount / self.normal_base_diameter
        return replace(self, half_angle=self.half_angle - turn)

    def diameter_at(self, roll: float) -> float:
        return self.base_diameter * math.hypot(1.0, roll)

    def roll_at(self, diameter: float) -> float:
        return math.sqrt(max((diameter / self.base_diameter) ** 2 - 1, 0.0))

    def tooth_half_angle(self, roll: float) -> float:
        lobe = self.half_angle - roll + math.atan(roll)
        return math.pi / self.teeth - lobe if self.internal else lobe

    def span(self, lobes: int) -> float:
        return self.normal_base_diameter * (self.half_angle + (lobes - 1) * math.pi / self.teeth)

    def span_roll(self, lobes: int) -> float:
        """Where the jaws touch, when both touch at one diameter."""
        return self.span(lobes) * self.base_helix_cosine / self.base_diameter

    def lobes_spanned_at(self, roll: float) -> float:
        """The inverse of `span_roll`, before it is rounded to a whole number."""
        return (roll / self.base_helix_cosine**2 - self.half_angle) * self.teeth / math.pi + 1

    def seat(self, ball: float) -> Seat | None:
        """None for a ball that would touch the flanks only inside the base circle."""
        at_center = self.half_angle + self.outward * ball / self.normal_base_diameter
        at_center -= 0 if self.internal else math.pi / self.teeth
        if at_center <= 0:
            return None
        center = tan(inverse_involute(at_center))
        contact = center - self.outward * ball * self.base_helix_cosine / self.base_diameter
        return Seat(self.diameter_at(center), contact) if contact >= 0 else None

    def over_balls(self, ball: float, opposed: bool = False) -> float | None:
        """Between them, in a ring. `opposed` ones lie on a diameter even if the count is odd."""
        seat = self.seat(ball)
        if seat is None:
            return None
        skew = math.pi / (2 * self.teeth) if self.teeth % 2 and not opposed else 0.0
        return seat.center_diameter * math.cos(skew) + self.outward * ball


@dataclass(frozen=True)
class Gauge:
    """A wheel's flanks at both limits of its thickness, and where they can be measured."""

    teeth: Teeth
    thickness_tolerance: float
    # 0 for a whole wheel.
    sector_teeth: int = 0

    @cached_property
    def flanks(self) -> Flanks:
        return Flanks(
            self.teeth.spec.teeth,
            self.teeth.spec.internal,
            self.teeth.base_diameter,
            self.teeth.flank.base_half_angle,
            cos(self.teeth.base_helix_angle),
        )

    @cached_property
    def limit_flanks(self) -> tuple[Flanks, Flanks]:
        """Of the thickest and of the thinnest teeth."""
        return self.flanks, self.flanks.thinned(
            self.thickness_tolerance * cos(self.teeth.pressure_angle)
        )

    @cached_property
    def involute_rolls(self) -> tuple[float, float]:
        """The range of the true involute: clear of fillet, undercut, chamfer and tip relief."""
        ends = self.flanks.roll_at(self.teeth.form_diameter), self.teeth.profile.relief_start_roll
        return min(ends), max(ends)

    def on_involute(self, roll: float, margin: float = 0.0) -> bool:
        """`margin` is the share of the involute that is left out at each end."""
        low, high = self.involute_rolls
        return low + margin * (high - low) <= roll <= high - margin * (high - low)

    @cached_property
    def middle_roll(self) -> float:
        """On the rack's datum line, unless that misses the involute or nearly does."""
        roll = self.flanks.roll_at(
            self.teeth.reference_diameter + 2 * self.teeth.profile_shift * self.teeth.module
        )
        return roll if self.on_involute(roll, 0.1) else sum(self.involute_rolls) / 2
