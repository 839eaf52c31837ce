"""The worm on which a hob's cutting edges lie."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from GearToolsWB.core.geometry.arrays import Alike, Array
from GearToolsWB.core.geometry.degrees import asin, atan, cos, involute, sin, tan
from GearToolsWB.core.geometry.plane import Line, Piece, Trace, arc_between, ends
from GearToolsWB.core.geometry.solvers import converge, solve, solve_each

_PRECISION = 1e-13


@dataclass(frozen=True)
class Worm:
    """In an axial section, a point is radius + i * (offset from the middle of the thread)."""

    module: float
    pressure_angle: float
    starts: int
    reference_diameter: float
    # Along the reference cylinder, square to the thread.
    thickness: float
    addendum: float
    dedendum: float
    involute: bool
    # By which the tip's rounding stands out of the flank, and the angle at which it runs back.
    protuberance: float = 0.0
    protuberance_angle: float = 0.0
    # From the tip to where a semi-topping ramp leaves the flank; None without one.
    ramp_depth: float | None = None
    ramp_angle: float = 0.0

    @cached_property
    def lead_angle(self) -> float:
        return asin(self.module * self.starts / self.reference_diameter)

    @cached_property
    def axial_pitch(self) -> float:
        return math.pi * self.module / cos(self.lead_angle)

    @cached_property
    def screw_parameter(self) -> float:
        """Axial advance per radian."""
        return self.axial_pitch * self.starts / (2 * math.pi)

    @cached_property
    def axial_pressure_angle(self) -> float:
        return atan(tan(self.pressure_angle) / cos(self.lead_angle))

    @cached_property
    def transverse_pressure_angle(self) -> float:
        return atan(tan(self.pressure_angle) / sin(self.lead_angle))

    @cached_property
    def base_radius(self) -> float:
        return self.reference_diameter / 2 * cos(self.transverse_pressure_angle)

    @cached_property
    def outer_radius(self) -> float:
        return self.reference_diameter / 2 + self.addendum

    @cached_property
    def inner_radius(self) -> float:
        return self.reference_diameter / 2 - self.dedendum

    def half_thickness(self, radius: Alike) -> Alike:
        """Along the axis."""
        at_reference = self.thickness / cos(self.lead_angle) / 2
        if not self.involute:
            height = radius - self.reference_diameter / 2
            return at_reference - height * tan(self.axial_pressure_angle)
        roll = np.sqrt((radius / self.base_radius) ** 2 - 1)
        gain = roll - np.arctan(roll) - involute(self.transverse_pressure_angle)
        return at_reference - self.screw_parameter * gain

    def normal(self, radius: float) -> complex:
        """The flank's unit normal in the axial section, out of the thread."""
        slope = tan(self.axial_pressure_angle)
        if self.involute:
            slope = self.screw_parameter * math.sqrt(self.base_radius**-2 - radius**-2)
        return 1j * cmath.exp(-1j * math.atan(slope))

    @cached_property
    def _plain(self) -> Worm:
        return replace(self, protuberance=0.0, ramp_depth=None)

    @cached_property
    def _ramp(self) -> Worm:
        """The worm whose flank is the ramp."""
        corner = self.outer_radius - (self.ramp_depth or 0.0)
        steep = replace(self._plain, involute=False, pressure_angle=self.ramp_angle)
        wider = 2 * (self.half_thickness(corner) - steep.half_thickness(corner))
        return replace(steep, thickness=self.thickness + wider * cos(self.lead_angle))

    def flank_ends(self, tip_radius: float, root_radius: float) -> tuple[float, float]:
        """The outer and the inner radius of the part that generates the involute."""
        top = self._rounding(tip_radius, at_tip=True)[1]
        outer = top.real
        if self.protuberance:

            def proud(radius: Array) -> Array:
                edge = top.imag + (top.real - radius) * tan(self.protuberance_angle)
                return edge - self.half_thickness(radius)

            beyond = 2 * self.outer_radius - self.inner_radius
            outer = float(solve_each(proud, self.inner_radius, beyond, _PRECISION * self.module))
        if self.ramp_depth is not None:
            return outer, self.outer_radius - self.ramp_depth
        return outer, self._rounding(root_radius, at_tip=False)[1].real

    def ramp_height(self, root_radius: float) -> float:
        """What a rounding of the root leaves of the ramp, along the radius."""
        return self.flank_ends(0, 0)[1] - self._rounding(root_radius, at_tip=False)[1].real

    def _rounding(self, radius: float, at_tip: bool) -> tuple[complex, complex]:
        """Center of a rounding of the tip or the root, and where it joins the side."""
        if at_tip and self.protuberance:
            thicker = self.thickness + 2 * self.protuberance / cos(self.pressure_angle)
            center = replace(self._plain, thickness=thicker)._rounding(radius, at_tip)[0]
            return center, center + cmath.rect(radius, math.radians(90 - self.protuberance_angle))
        if not at_tip and self.ramp_depth is not None:
            return self._ramp._rounding(radius, at_tip)
        outward, land = (1, self.outer_radius) if at_tip else (-1, self.inner_radius)
        touch = converge(
            lambda at: land - outward * radius * (1 - self.normal(at).real),
            land, _PRECISION * self.outer_radius,
        )  # fmt: skip
        point = complex(touch, self.half_thickness(touch))
        return point - outward * radius * self.normal(touch), point

    def half_land(self, radius: float, at_tip: bool) -> float:
        """Half the land that a rounding leaves; negative where it has no room."""
        offset = self._rounding(radius, at_tip)[0].imag
        return offset if at_tip else self.axial_pitch / 2 - offset

    def largest_rounding(self, at_tip: bool) -> float:
        most = (self.addendum + self.dedendum) / 2
        if self.half_land(0, at_tip) <= 0:
            return 0.0
        if self.half_land(most, at_tip) >= 0:
            return most
        return solve(lambda radius: self.half_land(radius, at_tip), 0, most)

    def tooth(self, tip_radius: float, root_radius: float, shortest: float) -> list[Piece]:
        """The axial section from root to root, toward +Z. Pieces under `shortest` are left out.

        The two flanks are its only traces.
        """
        tip_radius, root_radius = (
            self.largest_rounding(at_tip)
            if 2 * self.half_land(radius, at_tip) < shortest
            else radius * (radius >= shortest)
            for radius, at_tip in ((tip_radius, True), (root_radius, False))
        )
        tip_center, top = self._rounding(tip_radius, at_tip=True)
        root_center, bottom = self._rounding(root_radius, at_tip=False)
        outer, inner = self.flank_ends(tip_radius, root_radius)

        def flank(fraction: Array) -> Array:
            radius = outer + (inner - outer) * fraction
            return radius + 1j * self.half_thickness(radius)

        side: list[Piece] = [Trace(flank)]
        if self.protuberance:
            side.insert(0, Line(top, complex(flank(np.asarray(0.0)))))
        if self.ramp_depth is not None:
            side.append(Line(complex(flank(np.asarray(1.0))), bottom))
        if tip_radius:
            side.insert(0, arc_between(tip_center, tip_center + tip_radius, top))
        if root_radius:
            side.append(arc_between(root_center, bottom, root_center - root_radius))
        corner = ends(side[0])[0]
        land = [Line(corner.conjugate(), corner)] if 4 * corner.imag >= shortest else []
        return [*(piece.mirrored() for piece in reversed(side)), *land, *side]
