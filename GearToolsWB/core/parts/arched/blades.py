"""The profiles of the blades that cut an arched space.

They are given in the frame of the space: its center line is +X and the wheel's axis the origin.
Only the +Y half is stated.
"""

from __future__ import annotations

import cmath
import math
from abc import ABC, abstractmethod
from functools import cached_property

import numpy as np

from GearToolsWB.core.geometry.arrays import Array, Numbers, Points
from GearToolsWB.core.geometry.degrees import sin, tan
from GearToolsWB.core.geometry.plane import Arc, Line, Piece, Trace, ends, portion
from GearToolsWB.core.geometry.solvers import solve, solve_each
from GearToolsWB.core.parts.involute.roots import Root
from GearToolsWB.core.parts.involute.teeth import Teeth

# A form blade's side must lean at least this many degrees from its axis, or it cannot be relieved.
LEAST_SIDE_SLOPE = 0.5


def in_space_frame(points: Points, teeth: int) -> Array:
    """Points of the +Y flank of the tooth on +X, as the +Y side of a space."""
    return np.conjugate(points) * cmath.exp(1j * math.pi / teeth)


def can_be_copied(root: Root, teeth: int) -> bool:
    """Does the space widen all the way out, so that a blade of its form can be fed into it?"""
    if not root.undercut:
        return True
    legs = np.diff(in_space_frame(root.fillet(np.linspace(0, 1, 65)), teeth))
    return bool(np.angle(legs).min() >= math.radians(LEAST_SIDE_SLOPE))


def radial_root(teeth: Teeth) -> Root:
    """In place of an undercut: radial below the base circle, and rounded into the root circle."""
    flank, radius = teeth.flank, teeth.root_diameter / 2
    room = math.pi / teeth.spec.teeth - flank.base_half_angle
    rounding = min(max(teeth.root_radius_factor, 0.1) * teeth.module / radius, 0.8 * room)
    along = cmath.exp(1j * flank.base_half_angle)
    start, corner = radius * along * cmath.exp(1j * rounding), radius * along / math.cos(rounding)

    def fillet(fraction: Array) -> Array:
        rest = 1 - fraction
        ends_part = start * rest**3 + flank.base_radius * along * fraction**3
        return ends_part + 3 * corner * fraction * rest

    return Root(fillet, flank.base_radius)


class Blade(ABC):
    """`flank` takes a parameter that runs from `flank_start` to `flank_end`, past the tips.

    From `relief_start` on it cuts the tip relief. A ramp cuts the tip chamfer; its parameter is the
    distance along that chamfer in the mid-plane.
    """

    flank_start: float
    flank_end: float
    relief_start: float

    def __init__(self, teeth: Teeth) -> None:
        self.teeth = teeth
        self.has_tip = teeth.profile.has_root_land
        self.has_corner = "fillet" in teeth.profile.outward_names
        self.has_relief, self.has_ramp = bool(teeth.profile.relief), bool(teeth.profile.chamfer)
        self.clear_height = teeth.tip_diameter / 2 + teeth.module / 20

    @abstractmethod
    def flank(self, parameter: Numbers) -> Array: ...

    @abstractmethod
    def ramp(self, parameter: Numbers) -> Array: ...

    @property
    @abstractmethod
    def junction(self) -> tuple[float, float]:
        """The parameters of the flank and of the ramp where they meet."""

    @abstractmethod
    def _up_to(self, end: float) -> list[Piece]:
        """The tip and the corner, if any, and the plain flank up to that parameter."""

    def _chamfer(self, distance: Numbers) -> tuple[Array, Array]:
        """Points along the wheel's chamfer, and its direction."""
        start, end = (
            in_space_frame(at, self.teeth.spec.teeth)
            for at in ends(self.teeth.profile.chamfer_line)
        )
        way = (end - start) / abs(end - start)
        return start + way * distance, way

    @cached_property
    def ramp_end(self) -> float:
        """Clear of the wheel's tips, unless the ramp is too flat to get there."""
        length = abs(np.subtract(*ends(self.teeth.profile.chamfer_line)))
        low, high = length + self.teeth.module / 10, length + self.teeth.module

        def short(parameter: Array) -> Array:
            return self.ramp(parameter).real - self.clear_height

        return float(solve_each(short, low, high, self.teeth.tolerance))

    @cached_property
    def pieces(self) -> list[Piece]:
        """From the center line outward: any tip and corner, the flank, any relief and ramp."""
        top = self.junction[0] if self.has_ramp else self.flank_end
        pieces = self._up_to(self.relief_start if self.has_relief else top)
        if self.has_relief:
            pieces.append(portion(Trace(self.flank), self.relief_start, top))
        if self.has_ramp:
            pieces.append(portion(Trace(self.ramp), self.junction[1], self.ramp_end))
        return pieces

    @property
    def flank_piece(self) -> Piece:
        return self.pieces[-1 - self.has_relief - self.has_ramp]

    @property
    def whole_tip(self) -> Piece:
        """The first piece joined to its mirror image."""
        half = self.pieces[0]
        if isinstance(half, Arc):
            return Arc(0j, half.radius, -half.end_angle, half.end_angle)
        return Line(ends(half)[1].conjugate(), ends(half)[1])

    @cached_property
    def half_width(self) -> float:
        return ends(self.pieces[-1])[1].imag

    @cached_property
    def deepest(self) -> float:
        """The least X. A form blade's tip is hollow, so its corners reach deepest."""
        steps = np.linspace(0, 1, 1025)
        return min(float(piece.at(steps).real.min()) for piece in self.pieces[:2])


class FormBlade(Blade):
    """A copy of the mid-plane space. The flank's parameter is the involute's roll."""

    def __init__(self, teeth: Teeth) -> None:
        super().__init__(teeth)
        involute, tip = teeth.flank, teeth.tip_diameter / 2
        self.flank_start = float(involute.roll(teeth.root.form_radius))
        self.relief_start = teeth.profile.relief_start_roll
        # Away from the mid-plane the tips pass under the blade's middle, where they stand highest.
        end = float(involute.roll(tip + teeth.module / 20))
        level = math.pi / 2 - math.pi / teeth.spec.teeth + involute.base_half_angle
        if end < level and self.flank(end).real < tip:
            reaches = self.flank(level).real > tip
            end = (
                level
                if not reaches
                else solve(lambda at: float(self.flank(at).real) - tip, end, level)
            )
        self.flank_end = end

    def flank(self, parameter: Numbers) -> Array:
        profile = self.teeth.profile
        points = (
            profile.relieved(parameter)[0] if self.has_relief else profile.flank.point(parameter)
        )
        return in_space_frame(points, profile.teeth)

    def ramp(self, parameter: Numbers) -> Array:
        return self._chamfer(parameter)[0]

    @property
    def junction(self) -> tuple[float, float]:
        return float(self.teeth.flank.roll(self.teeth.profile.flank_top_radius)), 0.0

    def corner(self, fraction: Array) -> Array:
        fillet = self.teeth.profile.flank_pieces[0](fraction, 0.0)
        return in_space_frame(fillet, self.teeth.spec.teeth)

    def _up_to(self, end: float) -> list[Piece]:
        start = self.flank_start
        foot = complex(self.corner(np.asarray(float(self.has_corner))))
        gap = foot - self.flank(start)
        pieces: list[Piece] = [
            Trace(lambda part: self.flank(start + (end - start) * part) + gap * (1 - part))
        ]
        if self.has_corner:
            pieces.insert(0, Trace(self.corner))
        if self.has_tip:
            first = ends(pieces[0])[0]
            pieces.insert(0, Arc(0j, abs(first), 0.0, cmath.phase(first)))
        return pieces


class StraightBlade(Blade):
    """A tooth of the generating rack. The flank's parameter is the height over the pitch line."""

    def __init__(self, teeth: Teeth) -> None:
        super().__init__(teeth)
        self.pitch_radius = teeth.reference_diameter / 2
        self.slope = tan(teeth.pressure_angle)
        self._foot = complex(self.corner(np.asarray(1.0))[0])
        self.flank_start = self._foot.real - self.pitch_radius
        self._height_per_roll = teeth.flank.base_radius * sin(teeth.pressure_angle)
        self.relief_start = (teeth.profile.relief_start_roll - self.slope) * self._height_per_roll
        self.flank_end = self.clear_height - self.pitch_radius
        if self.has_relief:
            self.flank_end = float(self._flank_at(self.clear_height))

    def _flank_at(self, height: Numbers) -> Array:
        """The parameter at that X."""
        reach = self.flank_start, self.clear_height - self.pitch_radius
        return solve_each(lambda at: self.flank(at).real - height, *reach, 1e-11)

    def _conjugate(self, points: Array, tangents: Array) -> tuple[Array, Array]:
        """The rack's points and normals that leave those of the space, given toward the tips."""
        normals = 1j * tangents / abs(tangents)
        lever = np.clip((np.conjugate(points) * normals).imag / self.pitch_radius, -1, 1)
        turn = np.angle(np.exp(1j * (np.pi - np.arcsin(lever))) / normals)
        rolled = np.exp(1j * turn)
        return points * rolled - 1j * self.pitch_radius * turn, normals * rolled

    def flank_with_normals(self, parameter: Numbers) -> tuple[Array, Array]:
        """Past the start of the relief, the parameter is that of the plain flank."""
        straight = self._foot + (np.asarray(parameter) - self.flank_start) * (1 + 1j * self.slope)
        normal = np.asarray(1j - self.slope)
        if not self.has_relief:
            return straight, normal
        roll = self.slope + np.maximum(parameter, self.relief_start) / self._height_per_roll
        relieved = (
            in_space_frame(one, self.teeth.spec.teeth) for one in self.teeth.profile.relieved(roll)
        )
        points, normals = self._conjugate(*relieved)
        past = np.asarray(parameter) > self.relief_start
        return np.where(past, points, straight), np.where(past, normals, normal)

    def flank(self, parameter: Numbers) -> Array:
        return self.flank_with_normals(parameter)[0]

    def ramp_with_normals(self, parameter: Numbers) -> tuple[Array, Array]:
        return self._conjugate(*self._chamfer(parameter))

    def ramp(self, parameter: Numbers) -> Array:
        return self.ramp_with_normals(parameter)[0]

    @cached_property
    def junction(self) -> tuple[float, float]:
        def outside(parameter: Array) -> Array:
            point = self.ramp(parameter)
            return (point - self.flank(self._flank_at(point.real))).imag

        on_ramp = solve_each(outside, -self.teeth.tooth_depth / 2, 0.0, 1e-10)
        return float(self._flank_at(self.ramp(on_ramp).real)), float(on_ramp)

    def corner(self, fraction: Array) -> tuple[Array, Array]:
        """Points and outward normals, from the tip to the flank."""
        rack, teeth = self.teeth.rack, self.teeth
        points, normals = rack.rounding(fraction)
        datum = self.pitch_radius + teeth.profile_shift * teeth.module
        closed = 0.0 if self.has_tip else rack.half_land * (1 - fraction)
        return points.conjugate() + datum - 1j * closed, normals.conjugate()

    def _up_to(self, end: float) -> list[Piece]:
        start, top = complex(self.corner(np.asarray(0.0))[0]), complex(self.flank(end))
        pieces: list[Piece] = [Line(complex(start.real), start)] * self.has_tip
        if abs(self._foot - start) < self.teeth.tolerance / 2:
            return [*pieces, Line(start, top)]
        corner = Trace(lambda fraction: self.corner(fraction)[0])
        return [*pieces, corner, Line(self._foot, top)]
