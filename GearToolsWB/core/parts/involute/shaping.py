"""A pinion-type cutter in mesh with its wheel, and how far it stays from each limit.

Everything is in the transverse section, for any array of the cutter's shifts. Angles are radians.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from GearToolsWB.core.geometry.arrays import Array, Numbers
from GearToolsWB.core.geometry.degrees import cos, involute, involute_angles, sin, tan
from GearToolsWB.core.geometry.solvers import narrowed
from GearToolsWB.core.parts.involute.roots import meshing_angle

if TYPE_CHECKING:
    from GearToolsWB.core.parts.involute.teeth import Teeth

# The limits; each is also the code of its finding.
THIN_TIP, FILLET = "thin-tip", "fillet-interference"
TRIMMING, UNDERCUT, WEAK_TOOTH = "tip-trimming", "undercut", "weak-tooth"
TROCHOID, INFEED = "trochoid-interference", "infeed-trimming"
MATE_CLEARANCE, TOPPING = "low-clearance", "topping"
# In modules: between a root and the tips that pass it.
CLEARANCE = 0.1
# In modules: the narrowest bottom of a space that an automatic tooth depth leaves.
ROOT_LAND = 0.1
# The most that is asked of a tip land, as a share of the rack's own.
_MOST_LAND = 0.7
_MOST_SPECIAL_TEETH = 160


def _rack_land(pressure_angle: float) -> float:
    """In modules, of a full-depth cutter with endless teeth."""
    return math.pi / 2 - 2.5 * tan(pressure_angle)


def usual_tip_land(module: float, diameter: float, pressure_angle: float) -> float:
    """A handbook formula for each range of diameter; fine teeth take that of a smaller range.

    The formulas are for 20 degrees. A steeper tooth is a blunter wedge with a narrower tip, so
    what is asked of it shrinks as its rack's tip does.
    """
    squares = [0.138 * module - 0.013, 0.2594 * module - 0.0375, 0.81 * module - 0.72]
    land = math.sqrt(max(squares[: 1 + (diameter >= 50) + (diameter > 160)]))
    share = min(max(_rack_land(pressure_angle) / _rack_land(20), 0.5), 1.0)
    return share * min(land, _MOST_LAND * _rack_land(20) * module)


def special_counts(least: int, most: int) -> list[int]:
    """The tooth counts worth trying: past 60, neighbors hardly differ."""
    every = range(least, min(most, _MOST_SPECIAL_TEETH) + 1)
    return [teeth for teeth in every if teeth < 60 or teeth % 10 == 0]


def usual_reserve(module: float, diameter: float) -> float:
    """The handbooks' 1, 3 and 5 mm by the diameter; less for cutters of a few millimeters."""
    return min(1.0, diameter / 20, 2 * module) if diameter < 50 else 3.0 if diameter <= 100 else 5.0


@dataclass(frozen=True)
class Job:
    """A cutter of any shift, and the wheel that it is to cut."""

    wheel: Teeth
    teeth: int
    addendum_factor: float
    thickness_allowance: float
    # The tangent of the tip relief angle, if the face is stepped; else 0.
    stepped_relief: float
    least_tip_thickness: float
    least_curvature: float
    least_root_thickness: float
    # None: as deep as the wheel needs.
    tooth_depth: float | None = None
    # For a wheel with no mate: as `active_curvature`, of the mate that reaches least deep.
    least_reach: float | None = None

    @cached_property
    def radius(self) -> float:
        return self.wheel.transverse_module * self.teeth / 2

    @cached_property
    def base_radius(self) -> float:
        return self.radius * cos(self.wheel.transverse_pressure_angle)

    @cached_property
    def active_curvature(self) -> float:
        """Of the wheel's flank, at the last point toward its root that the mate touches.

        With no mate: a rack, or in a ring a pinion of the cutter's size.
        """
        wheel = self.wheel
        if wheel.mate is not None:
            return wheel.mate.active_curvature
        angle = wheel.transverse_pressure_angle
        if not wheel.spec.internal:
            depth = (wheel.addendum_factor - wheel.profile_shift) * wheel.module
            return wheel.reference_diameter / 2 * sin(angle) - depth / sin(angle)
        shift, fewer = min(wheel.profile_shift, 0.0), wheel.spec.teeth - self.teeth
        gain = 2 * (wheel.profile_shift - shift) * tan(wheel.pressure_angle) / fewer
        between = (wheel.base_diameter / 2 - self.base_radius) * tan(
            meshing_angle(angle, gain) or 0
        )
        tip = self.radius + (wheel.addendum_factor + shift) * wheel.module
        return between + math.sqrt(max(tip**2 - self.base_radius**2, 0.0))

    @cached_property
    def mate_clearance(self) -> float:
        """Between the mate's tips and the wheel's root as it is drawn."""
        wheel, mate = self.wheel, self.wheel.mate
        if mate is None:
            return (wheel.dedendum_factor - wheel.addendum_factor) * wheel.module
        tip = mate.teeth.tip_diameter / 2
        if mate.teeth.spec.internal:
            return tip - mate.center_distance - wheel.root_diameter / 2
        return wheel.outward * (mate.center_distance - wheel.root_diameter / 2) - tip


class Mesh:
    """At full depth. Where `exists` is false the other values mean nothing.

    Arrays of `teeth` and of the wheel's `tip_diameter` try others than the job's.
    """

    def __init__(
        self,
        job: Job,
        shift: Numbers,
        teeth: Array | None = None,
        tip_diameter: Numbers | None = None,
    ) -> None:
        self.job, self.shift = job, np.asarray(shift, float)
        wheel = self.wheel = job.wheel
        self.teeth = job.teeth if teeth is None else teeth
        self.radius = wheel.transverse_module * self.teeth / 2
        self.base_radius = self.radius * cos(wheel.transverse_pressure_angle)
        tips = wheel.tip_diameter if tip_diameter is None else tip_diameter
        self.wheel_tip = np.asarray(tips) / 2
        sense, module = wheel.outward, wheel.module
        reference = involute(wheel.transverse_pressure_angle)
        per_shift = 2 * tan(wheel.pressure_angle)
        teeth_sum = wheel.spec.teeth + sense * self.teeth
        self._working_involute = (
            reference + per_shift * (wheel.profile_shift + sense * self.shift) / teeth_sum
        )
        self.working_angle = involute_angles(self._working_involute)
        bases = wheel.base_diameter / 2 + sense * self.base_radius
        self.center_distance = bases / np.cos(self.working_angle)
        # Along the line of action, between the points where it touches the base circles.
        self.between = bases * np.tan(self.working_angle)
        thickness = math.pi / 2 + per_shift * self.shift + job.thickness_allowance / module
        self.base_half_angle = thickness / self.teeth + reference
        self.tip_radius = self.radius + module * (job.addendum_factor + self.shift)
        self.tip_land = 2 * self.tip_radius * self.half_angle(self.tip_radius)
        # A stepped face cuts the tip cone aslant: one corner stands out, and the other back.
        helix = abs(tan(wheel.spec.helix_angle))
        slant = job.stepped_relief * helix / (1 + helix**2 * self.tip_radius / self.radius)
        self._root_slant = slant * wheel.transverse_pitch / 2
        self.long_corner = self.tip_radius + slant * self.tip_land / 2
        self.short_corner = self.tip_radius - slant * self.tip_land / 2

    def curvature(self, radius: Numbers) -> Array:
        """Of the cutter's involute."""
        return np.sqrt(np.maximum(radius**2 - self.base_radius**2, 0.0))

    def half_angle(self, radius: Numbers) -> Array:
        roll = self.curvature(radius) / self.base_radius
        return self.base_half_angle - roll + np.arctan(roll)

    @property
    def meshes(self) -> Array:
        return self._working_involute > 1e-7

    @property
    def exists(self) -> Array:
        """With room to spare for the tooth behind the edge."""
        module = self.wheel.module
        has_tooth = (self.tip_land > 0.05 * module) & (
            self.tip_radius > self.base_radius + module / 2
        )
        return self.meshes & has_tooth & (self.root_radius > 0.3 * self.tip_radius)

    @property
    def root_diameter(self) -> Array:
        """Of the wheel, as cut."""
        return 2 * (self.center_distance - self.wheel.outward * self.long_corner)

    def form_curvature(self, corner: Array) -> Array:
        """Of the wheel's flank where a tip corner ends its involute; negative in undercut."""
        return self.between - self.wheel.outward * self.curvature(corner)

    @property
    def trimming_curvature(self) -> Array:
        """Of the cutter's flank where it cuts the wheel's tips."""
        flank = self.wheel.flank
        return self.wheel.outward * (self.between - flank.base_radius * flank.roll(self.wheel_tip))

    @property
    def fillet_margin(self) -> Array:
        """From the end of the involute that is cut to the job's `active_curvature`."""
        form = self.form_curvature(self.short_corner)
        return self.wheel.outward * (self.job.active_curvature - form)

    @property
    def needed_depth(self) -> Array:
        """Of the cutter's teeth, for its roots to clear the wheel's tips."""
        wheel = self.wheel
        to_tips = wheel.outward * (self.center_distance - self.wheel_tip)
        return self.tip_radius - to_tips + CLEARANCE * wheel.module + self._root_slant

    @cached_property
    def root_radius(self) -> Array:
        """Of the cutter."""
        usual = 2 * self.job.addendum_factor * self.wheel.module
        return self.tip_radius - (self.job.tooth_depth or usual)

    @property
    def available_depth(self) -> Array:
        job = self.job
        if job.tooth_depth is not None:
            return np.full(self.shift.shape, job.tooth_depth)
        widest = math.pi / self.teeth - ROOT_LAND * self.wheel.module / (2 * self.radius)
        excess = self.base_half_angle - widest
        closing = self.base_radius / np.cos(involute_angles(excess))
        return self.tip_radius - np.where(excess > 0, closing, 0.0)

    @cached_property
    def margins(self) -> dict[str, Array]:
        """In millimeters, by limit; negative where it is broken."""
        job, wheel = self.job, self.wheel
        gained = wheel.outward * (wheel.root_diameter - self.root_diameter) / 2
        wanted = min(CLEARANCE * wheel.module, job.mate_clearance / 2, job.mate_clearance)
        root_thickness = 2 * self.root_radius * self.half_angle(self.root_radius)
        margins = {
            THIN_TIP: self.tip_land - job.least_tip_thickness,
            TRIMMING: self.trimming_curvature - job.least_curvature,
            WEAK_TOOTH: root_thickness * cos(wheel.spec.helix_angle) - job.least_root_thickness,
            MATE_CLEARANCE: job.mate_clearance + gained - wanted,
            TOPPING: self.available_depth - self.needed_depth,
        }
        if wheel.mate is not None:
            margins[FILLET] = self.fillet_margin
        elif job.least_reach is not None:
            form = self.form_curvature(self.short_corner)
            margins[FILLET] = wheel.outward * (job.least_reach - form)
        if wheel.spec.internal:
            margins[TROCHOID], margins[INFEED] = self._ring_margins()
        else:
            margins[UNDERCUT] = self.form_curvature(self.long_corner)
        return margins

    def _ring_margins(self) -> tuple[Array, Array]:
        """How far a tip corner of the cutter passes the ring's, rolling and feeding in."""
        wheel, distance, cutter = self.wheel, self.center_distance, self.long_corner
        ring, ratio = self.wheel_tip, self.teeth / wheel.spec.teeth
        land, space = self.half_angle(cutter), wheel.flank.half_angle(ring)

        def ring_corner(cutter_corner: Array) -> Array:
            """Both as angles from the line of centers, each about its own axis."""
            return (cutter_corner - land) * ratio + space

        cosine = (ring**2 - cutter**2 - distance**2) / (2 * distance * cutter)
        crossing = np.arccos(np.clip(cosine, -1, 1))
        leaves_at = np.angle(distance + cutter * np.exp(1j * crossing))
        rolling = (ring_corner(crossing) - leaves_at) * ring
        # Tip circles that do not cross: the cutter's teeth never leave the ring's.
        rolling = np.where(cosine <= -1, ring + distance - cutter - wheel.module, rolling)
        # Fed along the line of centers, a corner keeps its distance from that line.
        last = np.minimum(crossing, np.pi / 2)

        def closing(corner: Array) -> Array:
            return ring * ratio * np.cos(ring_corner(corner)) < cutter * np.cos(corner)

        # The gap is flat at its least, so a 512th of the angle gives it to a tenth of a micrometer.
        low, high = narrowed(closing, np.zeros(np.shape(last)), last, halvings=9)
        nearest = np.where(high == last, last, (low + high) / 2)
        feeding = ring * np.sin(ring_corner(nearest)) - cutter * np.sin(nearest)
        return rolling, np.minimum(feeding, ring - cutter)
