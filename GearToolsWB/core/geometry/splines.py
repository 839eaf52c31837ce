"""B-splines fitted to exact curves and surfaces, with the fewest poles that hold a tolerance."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from itertools import accumulate

import numpy as np

from GearToolsWB.core.geometry.arrays import Array

# (u, v), each from 0 to 1 and broadcast against each other -> points with a last axis of 3
SurfaceFunction = Callable[[Array, Array], Array]


@dataclass(frozen=True)
class Basis:
    """Clamped B-splines on [0, 1] with equal spans, so a reversed curve has the same basis."""

    degree: int
    spans: int = 1

    @cached_property
    def knots(self) -> Array:
        return np.pad(np.linspace(0, 1, self.spans + 1), self.degree, mode="edge")

    @cached_property
    def nodes(self) -> Array:
        """Where a fitted spline passes through the exact curve."""
        if self.spans == 1:
            return (1 - np.cos(np.linspace(0, np.pi, self.degree + 1))) / 2
        return np.convolve(self.knots[1:-1], np.ones(self.degree), "valid") / self.degree

    @cached_property
    def probes(self) -> Array:
        """Between the nodes, where it strays most."""
        return (self.nodes[1:] + self.nodes[:-1]) / 2

    @cached_property
    def interpolation(self) -> Array:
        """Poles = this @ the values at the nodes."""
        return np.linalg.inv(self.values(self.nodes))

    @cached_property
    def at_probes(self) -> Array:
        """The spline at the probes = this @ the values at the nodes."""
        return self.values(self.probes) @ self.interpolation

    def cached_values(self, parameters: Array) -> Array:
        """`values` for a short list of parameters that is asked for again and again."""
        return _remembered_values(self, tuple(parameters.tolist()))

    def values(self, parameters: Array) -> Array:
        """Each basis function (last axis) at each parameter, by Cox and de Boor's recursion."""
        here, knots = np.asarray(parameters, float)[..., None], self.knots
        span = np.clip(np.floor(here * self.spans), 0, self.spans - 1) + self.degree
        values = (np.arange(len(knots) - 1) == span).astype(float)
        for degree in range(1, self.degree + 1):
            widths = knots[degree:] - knots[:-degree]
            rising = (here - knots[:-degree]) / np.where(widths > 0, widths, 1.0)
            values = (rising * values)[..., :-1] + ((1 - rising) * values)[..., 1:]
        return values


@lru_cache(maxsize=256)
def _remembered_values(basis: Basis, parameters: tuple[float, ...]) -> Array:
    return basis.values(np.array(parameters))


LINEAR = Basis(1)
_LADDER = (
    LINEAR,
    *(Basis(degree) for degree in range(2, 9)),
    *(Basis(5, spans) for spans in (6, 10, 16, 28, 48, 96, 192)),
)
_SHORT = _LADDER[1:8]
_ACROSS = np.array([0.0, 0.3, 0.7, 1.0])


def in_space(points: Array, height: Array | float) -> Array:
    """Complex `points` at z = `height`, as rows of x, y, z."""
    result = np.empty((*np.broadcast(points, height).shape, 3))
    result[..., 0], result[..., 1], result[..., 2] = np.real(points), np.imag(points), height
    return result


def choose_basis(curves: Iterable[Callable[[Array], Array]], tolerance: float) -> Basis:
    """The smallest basis that fits every curve. A curve gives one leading row per parameter."""
    step = 0
    for curve in curves:
        while True:
            basis = _LADDER[step]
            points = curve(np.concatenate([basis.nodes, basis.probes]))
            count = len(basis.nodes)
            rows = points.reshape(2 * count - 1, -1)
            error = (basis.at_probes @ rows[:count] - rows[count:]).reshape(-1, points.shape[-1])
            if (error**2).sum(axis=1).max() <= tolerance**2:
                break
            step += 1
            if step == len(_LADDER):
                raise ArithmeticError("a curve has a kink, or is too long for one spline")
    return _LADDER[step]


def short_basis(curve: Callable[[Array], Array], tolerance: float) -> tuple[Basis, Array] | None:
    """The least single span that fits each column of a curve, and its poles; from one call."""
    parameters, errors, firsts = _short_trials()
    rows = curve(parameters)
    worst = np.maximum.reduceat(abs(errors @ rows).max(axis=1), firsts)
    for number, (basis, error) in enumerate(zip(_SHORT, worst.tolist())):
        if error <= tolerance:
            start = 2 * firsts[number] + number
            return basis, basis.interpolation @ rows[start : start + basis.degree + 1]
    return None


@cache
def _short_trials() -> tuple[Array, Array, list[int]]:
    """Nodes and probes of each; what turns values there into errors; the first error of each."""
    parameters = np.concatenate([part for each in _SHORT for part in (each.nodes, each.probes)])
    firsts = [0, *accumulate(each.degree for each in _SHORT)]
    errors = np.zeros((firsts.pop(), len(parameters)))
    for number, (each, first) in enumerate(zip(_SHORT, firsts)):
        block, start = np.hstack([each.at_probes, -np.eye(each.degree)]), 2 * first + number
        errors[first : first + each.degree, start : start + block.shape[1]] = block
    return parameters, errors, firsts


def basis_along_u(surfaces: Iterable[SurfaceFunction], tolerance: float) -> Basis:
    def sections(surface: SurfaceFunction) -> Callable[[Array], Array]:
        return lambda u: _grid(surface, u, _ACROSS)

    return choose_basis(map(sections, surfaces), tolerance)


def basis_along_v(surfaces: Iterable[SurfaceFunction], tolerance: float) -> Basis:
    def sections(surface: SurfaceFunction) -> Callable[[Array], Array]:
        return lambda v: _grid(surface, _ACROSS, v).swapaxes(0, 1)

    return choose_basis(map(sections, surfaces), tolerance)


def surface_poles(surface: SurfaceFunction, along_u: Basis, along_v: Basis) -> Array:
    """Poles indexed by u, v and coordinate."""
    points = _grid(surface, along_u.nodes, along_v.nodes)
    return along_v.interpolation @ np.tensordot(along_u.interpolation, points, 1)


def without_cusps(poles: Array, least: float) -> Array:
    """Make the first and last leg along u point onward, and at least `least` long.

    An involute stands still at its base circle, where a fitted curve might double back.
    """
    if len(poles) < 4:
        return poles
    poles = poles.copy()
    for end, near, far in ((0, 1, 2), (-1, -2, -3)):
        onward = poles[far] - poles[end]
        length = np.linalg.norm(onward, axis=-1, keepdims=True)
        if length.min() < 10 * least:
            continue
        ahead = ((poles[near] - poles[end]) * onward / length).sum(axis=-1, keepdims=True)
        poles[near] = np.where(ahead < least, poles[end] + least * onward / length, poles[near])
    return poles


def network_bases(
    rows: Sequence[Sequence[SurfaceFunction]], tolerance: float
) -> tuple[list[Basis], list[Basis]]:
    """One basis for each column (u) and one for each row (v), so that neighbors share edges.

    Rows are held ten times closer: their edges also lie on exact cylinders and cones.
    """
    columns = [basis_along_u(column, tolerance / 2) for column in zip(*rows)]
    return columns, [basis_along_v(row, tolerance / 20) for row in rows]


def _grid(surface: SurfaceFunction, u: Array, v: Array) -> Array:
    return np.broadcast_to(surface(u[:, None], v[None, :]), (len(u), len(v), 3))
