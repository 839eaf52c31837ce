"""Curves, surfaces and rigid motions in space. Points are arrays with a last axis of x, y, z."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Union

import numpy as np

from GearToolsWB.core.geometry import plane, splines
from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.splines import Basis, SurfaceFunction, in_space

# Motions are arrays of 4 x 4 matrices.
STAY = np.eye(4)[None]
# An exact curve has no basis of its own; its trace on a surface is stated in this one.
_TRACE_BASIS = Basis(6)


def screws(angles: Array, rises: Array | float = 0.0) -> Array:
    """Turns about Z, in radians, each with a rise along it."""
    angles = np.atleast_1d(angles)
    motions = np.tile(np.eye(4), (len(angles), 1, 1))
    motions[:, 0, 0] = motions[:, 1, 1] = np.cos(angles)
    motions[:, 1, 0], motions[:, 0, 1] = np.sin(angles), -np.sin(angles)
    motions[:, 2, 3] = rises
    return motions


def around(count: int) -> Array:
    """`count` equal turns about Z, the first of them none."""
    return screws(2 * np.pi * np.arange(count) / count)


def moved(points: Array, motions: Array) -> Array:
    """The points under each motion, which becomes the first axis."""
    flat = points.reshape(-1, 3) @ motions[:, :3, :3].swapaxes(1, 2) + motions[:, None, :3, 3]
    return flat.reshape(len(motions), *points.shape)


@dataclass(frozen=True, eq=False)
class Segment:
    start: Array
    end: Array
    basis = _TRACE_BASIS

    def at(self, fraction: Array) -> Array:
        return self.start + (self.end - self.start) * fraction[:, None]


@dataclass(frozen=True, eq=False)
class Circular:
    """An arc in the plane z = `height`; a motion takes it anywhere else."""

    arc: plane.Arc
    height: float
    basis = _TRACE_BASIS

    def at(self, fraction: Array) -> Array:
        return in_space(self.arc.at(fraction), self.height)


@dataclass(frozen=True, eq=False)
class Spline:
    basis: Basis
    poles: Array

    def at(self, fraction: Array) -> Array:
        return self.basis.cached_values(fraction) @ self.poles


@dataclass(frozen=True, eq=False)
class Meridional:
    """A counterclockwise arc of points z + i r, in the axial plane at `angle`. For `cyclic`."""

    arc: plane.Arc
    angle: float


Curve = Union[Segment, Circular, Spline]


def spline_or_segment(basis: Basis, poles: Array) -> Curve:
    return Segment(poles[0], poles[1]) if basis == splines.LINEAR else Spline(basis, poles)


def fit_curve(function: Callable[[Array], Array], tolerance: float) -> Curve:
    basis = splines.choose_basis([function], tolerance / 2)
    poles = basis.interpolation @ function(basis.nodes)
    return spline_or_segment(basis, splines.without_cusps(poles, tolerance / 2))


def lifted(piece: plane.Piece, height: float, tolerance: float) -> Curve:
    """A piece of an outline, in the plane z = `height`."""
    if isinstance(piece, plane.Arc):
        return Circular(piece, height)
    return fit_curve(lambda fraction: in_space(piece.at(fraction), height), tolerance)


@dataclass(frozen=True, eq=False)
class Plane:
    origin: Array
    normal: Array
    periodic = False

    @classmethod
    def level(cls, height: float, facing: int = 1) -> Plane:
        return cls(np.array([0.0, 0.0, height]), np.array([0.0, 0.0, facing]))

    @cached_property
    def axes(self) -> Array:
        """Unit vectors along u, v and the normal."""
        normal = self.normal / np.linalg.norm(self.normal)
        seed = np.array([1.0, 0, 0]) if abs(normal[0]) < 0.7 else np.array([0, 1.0, 0])
        along_u = seed - normal * (seed @ normal)
        along_u /= np.linalg.norm(along_u)
        return np.array([along_u, np.cross(normal, along_u), normal])

    def locate(self, points: Array) -> Array:
        """The (u, v) of points on the surface."""
        return (points - self.origin) @ self.axes[:2].T

    def at(self, places: Array) -> Array:
        return self.origin + places @ self.axes[:2]


@dataclass(frozen=True, eq=False)
class Cone:
    """About an axis parallel to Z, with `radius` at z = `height`; a cylinder if it has no slope.

    u is the angle from `seam`, and v runs along the slope, which is in radians.
    """

    radius: float
    slope: float = 0.0
    height: float = 0.0
    center: complex = 0j
    seam: float = 0.0
    periodic = True

    def locate(self, points: Array) -> Array:
        flat = points[..., 0] + 1j * points[..., 1] - self.center
        along = (points[..., 2] - self.height) / math.cos(self.slope)
        return np.stack([np.angle(flat * np.exp(-1j * self.seam)), along], axis=-1)

    def at(self, places: Array) -> Array:
        angle, along = places[..., 0] + self.seam, places[..., 1]
        flat = (self.radius + along * math.sin(self.slope)) * np.exp(1j * angle)
        return in_space(self.center + flat, self.height + along * math.cos(self.slope))


@dataclass(frozen=True, eq=False)
class Sphere:
    """With its center on Z. u is the angle about Z from `seam`, and v the latitude."""

    radius: float
    height: float = 0.0
    seam: float = 0.0
    periodic = True

    def locate(self, points: Array) -> Array:
        flat = (points[..., 0] + 1j * points[..., 1]) * np.exp(-1j * self.seam)
        return np.stack([np.angle(flat), np.arctan2(points[..., 2] - self.height, abs(flat))], -1)

    def at(self, places: Array) -> Array:
        angle, latitude = places[..., 0] + self.seam, places[..., 1]
        flat = self.radius * np.cos(latitude) * np.exp(1j * angle)
        return in_space(flat, self.height + self.radius * np.sin(latitude))


@dataclass(frozen=True, eq=False)
class Patch:
    """A B-spline surface. To bound it by other edges than its sides, give it `inverse`."""

    along_u: Basis
    along_v: Basis
    poles: Array
    inverse: Callable[[Array], Array] | None = None
    periodic = False

    @classmethod
    def through(cls, function: SurfaceFunction, along_u: Basis, along_v: Basis) -> Patch:
        return cls(along_u, along_v, splines.surface_poles(function, along_u, along_v))

    @cached_property
    def sides(self) -> tuple[Curve, Curve, Curve, Curve]:
        """At v = 0, u = 1, v = 1 and u = 0, each running with its parameter."""
        return (
            spline_or_segment(self.along_u, self.poles[:, 0]),
            spline_or_segment(self.along_v, self.poles[-1]),
            spline_or_segment(self.along_u, self.poles[:, -1]),
            spline_or_segment(self.along_v, self.poles[0]),
        )

    def locate(self, points: Array) -> Array:
        if self.inverse is None:
            raise ValueError("a trimmed patch needs its inverse")
        return self.inverse(points)

    def at(self, places: Array) -> Array:
        across = np.tensordot(self.along_u.values(places[..., 0]), self.poles, 1)
        return (self.along_v.values(places[..., 1])[..., None] * across).sum(axis=-2)


@dataclass(frozen=True, eq=False)
class Torus:
    """A circle about the point z + i r, turned about Z. For `cyclic`.

    u is the angle about Z from `seam`; v is 0 farthest from Z, and grows toward +Z.
    """

    center: complex
    radius: float
    seam: float = 0.0


@dataclass(frozen=True, eq=False)
class Extrusion:
    """A curve in the plane z = 0, swept along Z: u is the curve's parameter. For `cyclic`."""

    curve: Curve


Surface = Union[Plane, Cone, Sphere, Patch]
AnySurface = Union[Surface, Torus, Extrusion]
V_START, U_END, V_END, U_START = range(4)


def fit_patches(rows: Sequence[Sequence[SurfaceFunction]], tolerance: float) -> list[list[Patch]]:
    """A grid of patches: neighbors in a row share a side along v, and in a column along u."""
    column_bases, row_bases = splines.network_bases(rows, tolerance)

    def fitted(function: SurfaceFunction, along_u: Basis, along_v: Basis) -> Patch:
        poles = splines.surface_poles(function, along_u, along_v)
        return Patch(along_u, along_v, splines.without_cusps(poles, tolerance / 2))

    return [
        [fitted(function, along_u, along_v) for function, along_u in zip(row, column_bases)]
        for row, along_v in zip(rows, row_bases)
    ]
