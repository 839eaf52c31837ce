"""The root fillet: what the rounded tip of the generating tool leaves."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.degrees import cos, inverse_involute, involute, sin, tan
from GearToolsWB.core.geometry.envelope import envelope
from GearToolsWB.core.geometry.involute import Involute
from GearToolsWB.core.geometry.plane import Line, Piece, Trace, with_mirror_image
from GearToolsWB.core.geometry.solvers import solve


@dataclass(frozen=True)
class Root:
    """The fillet on the +Y side of the lobe on +X."""

    # From the root circle (fraction 0) to the involute (1).
    fillet: Callable[[Array], Array]
    form_radius: float
    undercut: bool = False


@dataclass(frozen=True)
class GeneratingRack:
    """A rack-type tool. Lengths are in its normal section."""

    module: float
    pressure_angle: float
    helix_angle: float
    addendum: float
    thickness: float
    tip_radius: float

    @cached_property
    def flank_depth(self) -> float:
        """How far past the datum line the straight flank reaches."""
        return self.addendum - self.tip_radius * (1 - sin(self.pressure_angle))

    @cached_property
    def half_land(self) -> float:
        sharp = self.thickness / 2 - self.addendum * tan(self.pressure_angle)
        return max(sharp - self.tip_radius * tan(45 - self.pressure_angle / 2), 0.0)

    def rounding(self, fraction: Array) -> tuple[Array, Array]:
        """Points and normals of the tip radius in the transverse section, from land to flank.

        The tooth points along -X, with its datum line on the Y axis; this is its -Y side.
        """
        angle = fraction * math.radians(90 - self.pressure_angle)
        stretch = 1 / cos(self.helix_angle)
        depth = self.addendum - self.tip_radius * (1 - np.cos(angle))
        lateral = (self.half_land + self.tip_radius * np.sin(angle)) * stretch
        normal = -np.cos(angle) - 1j * np.sin(angle) / stretch
        return -depth - 1j * lateral, normal / abs(normal)

    def tooth(self, dedendum: float) -> list[Piece]:
        """One pitch of the transverse outline toward +Y, in the frame of `rounding`."""
        stretch = 1 / cos(self.helix_angle)
        half_pitch = math.pi * self.module / 2
        height = min(dedendum, (half_pitch - self.thickness / 2) / tan(self.pressure_angle))
        foot = height + 1j * stretch * (self.thickness / 2 + height * tan(self.pressure_angle))
        corner = Trace(lambda fraction: self.rounding(fraction)[0].conjugate())
        land_end, flank_start = (complex(point) for point in corner.at(np.array([0.0, 1.0])))
        return with_mirror_image(
            [
                Line(complex(-self.addendum), land_end),
                corner,
                Line(flank_start, foot),
                Line(foot, height + 1j * stretch * half_pitch),
            ]
        )


def rack_cut_root(
    rack: GeneratingRack, flank: Involute, teeth: int, shift: float, inset: float = 0.0
) -> Root:
    """The root that `rack`, moved out by `shift` millimeters, leaves on an external wheel.

    An `inset` grows the rack all round in the transverse section; `flank` must be as much thinner.
    """
    radius = rack.module * teeth / cos(rack.helix_angle) / 2
    to_space = cmath.exp(1j * math.pi / teeth)

    def trochoid(fraction: Array) -> Array:
        points, normals = rack.rounding(fraction)
        return envelope(points + inset * normals + radius + shift, normals, radius) * to_space

    def point(fraction: float) -> complex:
        return complex(trochoid(np.asarray(fraction)))

    to_pitch_point = flank.curvature_radius(radius)
    if (rack.flank_depth - shift) * radius + inset * to_pitch_point <= to_pitch_point**2:
        return Root(trochoid, abs(point(1)))

    def past_flank(fraction: float) -> float:
        here = point(fraction)
        return cmath.phase(here * cmath.exp(-1j * flank.half_angle(abs(here))))

    # The straight flank ends past the base circle's tangent point, so the tip cuts the involute.
    end = 1.0
    if abs(point(0)) < flank.base_radius < abs(point(1)):
        end = solve(lambda fraction: abs(point(fraction)) - flank.base_radius, 0, 1)
        if past_flank(end) < 0 < past_flank(1):
            end = solve(past_flank, end, 1)
    form_radius = max(abs(point(end)), flank.base_radius)
    return Root(lambda fraction: trochoid(fraction * end), form_radius, undercut=True)


@dataclass(frozen=True)
class GeneratingPinion:
    """A pinion-type tool at full depth in a ring, in the transverse section."""

    flank: Involute
    tip_circle_radius: float
    center_distance: float
    working_pressure_angle: float
    ring_pitch_radius: float

    @classmethod
    def inside(cls, space: Involute, ring_teeth: int, root_radius: float, teeth: int,
               working_pressure_angle: float) -> GeneratingPinion:  # fmt: skip
        """The cutter that fills the ring's `space` when they mesh at that angle."""
        ratio = teeth / ring_teeth
        working = involute(working_pressure_angle)
        half_angle = (space.base_half_angle - working) / ratio + working
        pitch_radius = space.base_radius / cos(working_pressure_angle)
        distance = pitch_radius * (1 - ratio)
        flank = Involute(space.base_radius * ratio, half_angle)
        return cls(flank, root_radius - distance, distance, working_pressure_angle, pitch_radius)

    @cached_property
    def largest_tip_radius(self) -> float:
        return self.flank.largest_rounding(self.tip_circle_radius)

    @property
    def least_ring_tip_radius(self) -> float:
        """Inside this the ring's flank would need the cutter's involute below its base circle."""
        along_action = self.center_distance * sin(self.working_pressure_angle)
        return math.hypot(self.ring_pitch_radius * cos(self.working_pressure_angle), along_action)

    def root(self, tip_radius: float, inset: float = 0.0) -> Root:
        """An `inset` grows the cutter all round."""
        center, flank_roll = self.flank.rounding(self.tip_circle_radius, tip_radius)
        first = cmath.phase(center)
        sweep = cmath.phase(self.flank.normal(flank_roll) * cmath.exp(-1j * first))

        def fillet(fraction: Array) -> Array:
            normals = np.exp(1j * (first + sweep * fraction))
            points = self.center_distance + center + (tip_radius + inset) * normals
            return envelope(points, normals, self.ring_pitch_radius, self.center_distance)

        return Root(fillet, float(abs(fillet(np.asarray(1.0)))))


def meshing_angle(pressure_angle: float, gain: float) -> float | None:
    """The working pressure angle whose involute exceeds the reference one's by `gain`."""
    value = involute(pressure_angle) + gain
    return inverse_involute(value) if value > 0 else None
