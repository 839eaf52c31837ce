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
from GearToolsWB.core.geometry.degrees import tan
from GearToolsWB.core.geometry.plane import Arc, Line, Piece, Trace, ends
from GearToolsWB.core.geometry.solvers import solve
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
    """`flank` takes a parameter that runs from `flank_start` to `flank_end`, past the tips."""

    flank_start: float
    flank_end: float

    def __init__(self, teeth: Teeth) -> None:
        self.teeth = teeth
        self.has_tip = teeth.profile.has_root_land
        self.has_corner = len(teeth.profile.flank_pieces) > 1

    @abstractmethod
    def flank(self, parameter: Numbers) -> Array: ...

    @property
    @abstractmethod
    def pieces(self) -> list[Piece]:
        """From the center line outward: the tip and the corner, if any, and the flank."""

    @property
    def whole_tip(self) -> Piece:
        """The first piece joined to its mirror image."""
        half = self.pieces[0]
        if isinstance(half, Arc):
            return Arc(0j, half.radius, -half.end_angle, half.end_angle)
        return Line(ends(half)[1].conjugate(), ends(half)[1])

    @cached_property
    def half_width(self) -> float:
        return float(self.flank(self.flank_end).imag)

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
        return in_space_frame(self.teeth.flank.point(parameter), self.teeth.spec.teeth)

    def corner(self, fraction: Array) -> Array:
        fillet = self.teeth.profile.flank_pieces[0](fraction, 0.0)
        return in_space_frame(fillet, self.teeth.spec.teeth)

    @cached_property
    def pieces(self) -> list[Piece]:
        start, end = self.flank_start, self.flank_end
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
        self.flank_end = teeth.tip_diameter / 2 + teeth.module / 20 - self.pitch_radius

    def flank(self, parameter: Numbers) -> Array:
        return self._foot + (np.asarray(parameter) - self.flank_start) * (1 + 1j * self.slope)

    def corner(self, fraction: Array) -> tuple[Array, Array]:
        """Points and outward normals, from the tip to the flank."""
        rack, teeth = self.teeth.rack, self.teeth
        points, normals = rack.rounding(fraction)
        datum = self.pitch_radius + teeth.profile_shift * teeth.module
        closed = 0.0 if self.has_tip else rack.half_land * (1 - fraction)
        return points.conjugate() + datum - 1j * closed, normals.conjugate()

    @cached_property
    def pieces(self) -> list[Piece]:
        start = complex(self.corner(np.asarray(0.0))[0])
        end = complex(self.flank(self.flank_end))
        pieces: list[Piece] = [Line(complex(start.real), start)] * self.has_tip
        if abs(self._foot - start) < self.teeth.tolerance / 2:
            return [*pieces, Line(start, end)]
        corner = Trace(lambda fraction: self.corner(fraction)[0])
        return [*pieces, corner, Line(self._foot, end)]
