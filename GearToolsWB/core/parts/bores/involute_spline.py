"""The hole of an involute spline, with a space centered on +X, and the pins that measure it."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass
from functools import cached_property

from GearToolsWB.core.geometry.degrees import cos, inverse_involute, sin, tan
from GearToolsWB.core.geometry.involute import Involute
from GearToolsWB.core.geometry.plane import Line, Outline, Piece, Trace, arc_between
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.parts.bores.holes import SHORTEST, slotted
from GearToolsWB.core.standards.involute_splines import (
    ANSI_B92,
    DIN_5480,
    PROFILES,
    HubProfile,
    ansi_form_diameter,
)


@dataclass(frozen=True)
class InvoluteSpline:
    standard: str
    module: float
    splines: int
    # DIN 5480 only: the size after which the spline is named.
    nominal_diameter: float = 0.0

    @property
    def profile(self) -> HubProfile:
        return PROFILES[self.standard]

    @property
    def pressure_angle(self) -> float:
        return self.profile.pressure_angle

    @property
    def pitch_diameter(self) -> float:
        return self.module * self.splines

    @property
    def shift(self) -> float:
        if self.standard != DIN_5480:
            return 0.0
        return (self.nominal_diameter / self.module - self.splines - 1.1) / 2

    @property
    def width(self) -> float:
        """Of a space, along the pitch circle."""
        gained = 2 * self.shift * tan(self.pressure_angle) + self.profile.wider
        return self.module * (math.pi / 2 + gained)

    @property
    def major_diameter(self) -> float:
        if self.standard == DIN_5480:
            return self.nominal_diameter
        return self.module * (self.splines + self.profile.major)

    @property
    def minor_diameter(self) -> float:
        if self.standard == DIN_5480:
            return self.nominal_diameter - 2 * self.module
        if self.standard in ANSI_B92:
            return self.module * (self.splines + self.profile.minor)
        angle, depth = self.pressure_angle, self.profile.form_depth * self.module
        curvature = self.pitch_diameter / 2 * sin(angle) - depth / sin(angle)
        shaft_form = math.hypot(self.pitch_diameter * cos(angle), 2 * max(curvature, 0.0))
        return shaft_form + 0.2 * self.module

    @cached_property
    def flank(self) -> Involute:
        return Involute.through(self.pitch_diameter, self.width, self.pressure_angle)

    @cached_property
    def root_radius(self) -> float:
        """The standard's radius, or the full one where that leaves no land."""
        radius = self.profile.root_radius * self.module
        if self.standard in ANSI_B92:
            form = ansi_form_diameter(self.standard, self.module, self.splines)
            room = (self.major_diameter - form) / 2 / (1 - sin(self.pressure_angle))
            radius = min(radius, max(room, 0.02 * self.module))
        full = self.flank.largest_rounding(self.major_diameter / 2)
        return radius if radius < full - 10 * SHORTEST else full

    @cached_property
    def outline(self) -> Outline:
        flank, outer, inner = self.flank, self.major_diameter / 2, self.minor_diameter / 2
        center, top = flank.rounding(outer, self.root_radius)
        bottom = float(flank.roll(inner))
        side: list[Piece] = [
            arc_between(center, center * outer / abs(center), complex(flank.point(top))),
            Trace(lambda fraction: flank.point(top + (bottom - top) * fraction)),
        ]
        if inner < flank.base_radius - SHORTEST:
            side.append(Line(complex(flank.point(0.0)), cmath.rect(inner, flank.base_half_angle)))
        return slotted(side, self.splines)

    def pin_touching(self, diameter: float) -> float:
        """The diameter of the pin that touches both flanks on that circle."""
        roll, flank = float(self.flank.roll(diameter / 2)), self.flank
        return 2 * flank.base_radius * (roll - math.tan(roll - flank.base_half_angle))

    @cached_property
    def pin_range(self) -> tuple[float, float]:
        """The pins that lie on the involutes, clear of the root."""
        outer, flank = self.major_diameter / 2, self.flank
        top = 2 * float(flank.radius(flank.rounding(outer, self.root_radius)[1]))
        least = max(self.pin_touching(top), 2 * flank.largest_rounding(outer))
        # Past this, a pin's center would lie inside the base circle.
        seated = 2 * flank.base_radius * flank.base_half_angle
        return least, min(self.pin_touching(self.minor_diameter), 0.995 * seated)

    def between_pins(self, pin: float, wider: float = 0.0) -> float:
        """With the spaces that much over their nominal width."""
        base = self.flank.base_radius
        angle = self.flank.base_half_angle + wider / self.pitch_diameter - pin / (2 * base)
        centers = 2 * base / cos(inverse_involute(max(angle, 0.0)))
        return centers * (cos(90 / self.splines) if self.splines % 2 else 1.0) - pin

    def verify(self) -> None:
        if not -0.3 <= self.shift <= (0.9 if self.splines >= 60 else 0.7):
            text = Text("This diameter and module take {low} or {high} spline teeth.")
            high = math.floor(self.nominal_diameter / self.module - 1)
            raise DesignError("spline", "spline_teeth", text.using(low=high - 1, high=high))
        land = math.pi / self.splines - self.flank.half_angle(self.minor_diameter / 2)
        if self.splines < 6 or self.root_radius <= 0 or land <= 0:
            text = Text("The spline has too few teeth for this profile. Use a smaller module.")
            raise DesignError("spline", "spline_module", text)
