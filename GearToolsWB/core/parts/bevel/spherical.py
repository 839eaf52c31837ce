"""Tooth profiles on the unit sphere about a bevel pair's apex. Angles are in radians.

A direction is its `polar` angle from the wheel's axis and its `azimuth` from a tooth's middle.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from GearToolsWB.core.geometry.arrays import Alike, Array
from GearToolsWB.core.geometry.solvers import solve

CROWN = math.pi / 2
# A fraction from 0 to 1 -> polar angles and azimuths.
Directions = Callable[[Array], tuple[Array, Array]]


@dataclass(frozen=True)
class SphericalInvolute:
    """The +Y flank of a tooth. `roll` is the great-circle arc unwound from the base cone."""

    pitch_angle: float
    pressure_angle: float
    # The flank's azimuth on the pitch cone.
    half_angle: float

    @cached_property
    def base_angle(self) -> float:
        return math.asin(math.sin(self.pitch_angle) * math.cos(self.pressure_angle))

    @cached_property
    def pitch_roll(self) -> float:
        return float(self.roll(self.pitch_angle))

    def roll(self, polar: Alike) -> Alike:
        return np.arccos(np.clip(np.cos(polar) / math.cos(self.base_angle), -1, 1))

    def polar(self, roll: Alike) -> Alike:
        return np.arccos(math.cos(self.base_angle) * np.cos(roll))

    def azimuth(self, roll: Alike) -> Alike:
        return self._base_azimuth - self._involute(roll)

    @cached_property
    def _base_azimuth(self) -> float:
        return self.half_angle + float(self._involute(self.pitch_roll))

    def _involute(self, roll: Alike) -> Alike:
        sine = math.sin(self.base_angle)
        return roll / sine - np.arctan2(np.sin(roll), sine * np.cos(roll))


@dataclass(frozen=True)
class Rounding:
    """A circle in the space that touches the flank and the cone `depth` below the pitch cone."""

    flank: SphericalInvolute
    depth: float
    radius: float

    @cached_property
    def polar(self) -> float:
        return self.flank.pitch_angle - self.depth + self.radius

    @cached_property
    def flank_roll(self) -> float:
        return float(self.flank.roll(self.polar)) - self.radius

    @cached_property
    def azimuth(self) -> float:
        # A curve parallel to an involute is the same involute, turned.
        turn = self.radius / math.sin(self.flank.base_angle)
        return float(self.flank.azimuth(self.flank_roll + self.radius)) + turn

    def points(self, fraction: Array) -> tuple[Array, Array]:
        """Points from the root to the flank, and their normals, with a first axis of x, y, z."""
        sine, cosine = math.sin(self.polar), math.cos(self.polar)
        lean = fraction * math.asin(min(math.sin(self.flank.base_angle) / sine, 1.0))
        center = np.multiply.outer([sine, 0, cosine], np.ones(np.shape(lean)))
        toward = -np.array([cosine * np.cos(lean), np.sin(lean), -sine * np.cos(lean)])
        near, far = math.cos(self.radius), math.sin(self.radius)
        return near * center + far * toward, near * toward - far * center


@dataclass(frozen=True)
class SphericalRoot:
    fillet: Directions
    # Where the fillet, or the undercut, meets the involute.
    form_roll: float
    undercut: bool = False
    # True where the fillet is only a point.
    sharp: bool = False


def generating_flank(flank: SphericalInvolute) -> SphericalInvolute:
    """The flank that the tool fills: the crown gear's, or an internal wheel's own."""
    if flank.pitch_angle >= CROWN:
        return flank
    half_angle = flank.half_angle * math.sin(flank.pitch_angle)
    return SphericalInvolute(CROWN, flank.pressure_angle, half_angle)


def generated_root(flank: SphericalInvolute, tip: Rounding) -> SphericalRoot:
    """What the crown gear's rounded `tip` leaves. None rolls in an internal wheel: it is copied."""
    sine, cosine = math.sin(flank.pitch_angle), math.cos(flank.pitch_angle)

    def fillet(fraction: Array) -> tuple[Array, Array]:
        points, normals = tip.points(fraction)
        if flank.pitch_angle >= CROWN:
            return np.arccos(points[2]), tip.azimuth + np.arctan2(points[1], points[0])
        # A point cuts when its normal great circle passes through the pitch line.
        crossing = normals * points[2] - points * normals[2]
        rolled = np.arctan(crossing[1] / crossing[0])
        flat = (points[0] + 1j * points[1]) * np.exp(-1j * rolled)
        own = sine * flat.real - cosine * points[2] + 1j * flat.imag
        polar = np.arctan2(abs(own), cosine * flat.real + sine * points[2])
        return polar, np.angle(own) + (tip.azimuth + rolled) / sine

    form_roll = flank.pitch_roll - (tip.flank.pitch_roll - tip.flank_roll)
    if form_roll >= 0:
        return SphericalRoot(fillet, form_roll)

    def above_base(fraction: float) -> float:
        return float(fillet(np.asarray(fraction))[0]) - flank.base_angle

    def past_flank(fraction: float) -> float:
        polar, azimuth = fillet(np.asarray(fraction))
        return float(azimuth - flank.azimuth(flank.roll(polar)))

    end = 1.0
    if above_base(0) < 0 < above_base(1):
        end = solve(above_base, 0, 1)
        if past_flank(end) < 0 < past_flank(1):
            end = solve(past_flank, end, 1)
    last = np.array(fillet(np.asarray(end)))
    form_roll = float(flank.roll(last[0]))
    # Only rounding errors, where the undercut is too slight to cross the involute.
    gaps = np.array([flank.polar(form_roll), flank.azimuth(form_roll)]) - last

    def undercut(fraction: Array) -> tuple[Array, Array]:
        polar, azimuth = fillet(fraction * end)
        return polar + gaps[0] * fraction**2, azimuth + gaps[1] * fraction**2

    return SphericalRoot(undercut, form_roll, undercut=True)
