"""Roll a rack on a blank in steps, and measure what its traces leave. No involute is assumed."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from GearToolsWB.core.geometry.arrays import Array, Numbers
from GearToolsWB.core.geometry.degrees import cos, involute, tan
from GearToolsWB.core.geometry.plane import Piece, sample
from GearToolsWB.core.geometry.solvers import last_true, solve
from GearToolsWB.core.parts.involute.roots import GeneratingRack


@dataclass(frozen=True)
class Tracing:
    """Space 0 lies counterclockwise of the tooth on +X; the rack's tooth of its number cuts it.

    A roll is the angle, in radians, at which the pitch point stands on the blank.
    """

    rack: GeneratingRack
    teeth: int
    # In millimeters.
    shift: float
    blank_radius: float

    @cached_property
    def radius(self) -> float:
        return self.rack.module * self.teeth / cos(self.rack.helix_angle) / 2

    @cached_property
    def angular_pitch(self) -> float:
        return 2 * math.pi / self.teeth

    @cached_property
    def rack_tooth(self) -> list[Piece]:
        return self.rack.tooth(
            max(self.rack.addendum, self.blank_radius - self.radius - self.shift)
        )

    @cached_property
    def _tooth(self) -> Array:
        return sample(self.rack_tooth, self.rack.module / 5000)

    def datum(self, roll: Numbers, space: int) -> Array:
        """Where the middle of a rack tooth crosses the datum line."""
        travel = ((space + 0.5) * self.angular_pitch - roll) * self.radius
        return (self.radius + self.shift + 1j * travel) * np.exp(1j * roll)

    @cached_property
    def reach(self) -> float:
        """How far the roll must go, either way from a space's middle, to finish that space."""
        slope = tan(self.rack.pressure_angle) / cos(self.rack.helix_angle)
        base = self.radius / math.hypot(1, slope)
        to_tip = math.sqrt(max((self.blank_radius / base) ** 2 - 1, 0.0)) - slope
        to_root = (self.rack.flank_depth - self.shift) * (slope + 1 / slope) / self.radius
        half_tooth = self.rack.thickness / 2 / cos(self.rack.helix_angle) - self.shift * slope
        return max(to_tip + half_tooth / self.radius, abs(to_root - half_tooth / self.radius))

    def rolls(self, steps: int, first_space: int, last_space: int) -> Array:
        """Equal steps that finish these spaces."""
        first, last = ((space + 0.5) * self.angular_pitch for space in (first_space, last_space))
        return np.linspace(first - self.reach, last + self.reach, steps)

    def traces(self, rolls: Array, space: int) -> Array:
        """The outline of one rack tooth on the blank: a row of points for each roll."""
        return self.datum(rolls[:, None], space) + self._tooth * np.exp(1j * rolls[:, None])

    def rack_outline(self, roll: float, spaces: range) -> Array:
        return np.concatenate([self.traces(np.array([roll]), space)[0] for space in spaces])

    def _edges(self, rolls: Array, space: int) -> tuple[Array, Array]:
        """Start and direction of each straight bit of the traces, seen from the space's middle."""
        points = self.traces(rolls, space) * np.exp(-1j * (space + 0.5) * self.angular_pitch)
        starts, steps = points[:, :-1].ravel(), np.diff(points, axis=1).ravel()
        return starts[abs(steps) > 1e-12], steps[abs(steps) > 1e-12]

    def deepest_radius(self, rolls: Array, space: int) -> float:
        starts, steps = self._edges(rolls, space)
        return float(abs(starts + steps * np.clip(-(starts / steps).real, 0, 1)).min())

    def sides(self, rolls: Array, space: int, radii: Array) -> tuple[Array, Array]:
        """The angles between which the space is cut on each circle; NaN where it is not."""
        starts, steps = self._edges(rolls, space)
        local = starts / steps
        found = np.full((2, len(radii)), np.nan)
        for number, radius in enumerate(radii):
            square = (radius / abs(steps)) ** 2 - local.imag**2
            along = -local.real + np.sqrt(np.maximum(square, 0)) * np.array([[-1], [1]])
            crossed = (square >= 0) & (along >= 0) & (along <= 1)
            angles = np.angle((starts + steps * along)[crossed])
            if len(angles):
                found[:, number] = angles.min(), angles.max()
        low, high = found + (space + 0.5) * self.angular_pitch
        return low, high

    def left_outline(self, rolls: Array, spaces: range) -> Array:
        """The blank's edge after these rolls, counterclockwise past the spaces."""
        parts: list[Array] = []
        angle = spaces[0] * self.angular_pitch
        for space in spaces:
            deepest = self.deepest_radius(rolls, space) if len(rolls) else math.inf
            if deepest >= self.blank_radius:
                continue
            depth = (self.blank_radius - deepest) * np.linspace(0.003, 1, 70) ** 2
            low, high = self.sides(rolls, space, deepest + depth)
            edge = (deepest + depth) * np.exp(1j * np.array([low, high]))
            parts += [_arc(self.blank_radius, angle, low[-1]), edge[0, ::-1], edge[1]]
            angle = high[-1]
        parts.append(_arc(self.blank_radius, angle, (spaces[-1] + 1) * self.angular_pitch))
        points = np.concatenate(parts)
        return points[np.isfinite(points)]


def _arc(radius: float, start: float, end: float) -> Array:
    if not end > start:
        return np.empty(0, complex)
    return radius * np.exp(1j * np.linspace(start, end, 3 + int((end - start) * 40)))


@dataclass(frozen=True)
class Measurements:
    """What compass and rule find on the tooth on +X and its neighbors. None: not measurable."""

    tracing: Tracing
    steps: int

    @cached_property
    def _rolls(self) -> Array:
        return self.tracing.rolls(self.steps, -1, 0)

    def _flanks(self, radius: float) -> tuple[float, float, float]:
        """The tooth's two flanks, and the first flank of the next one, as angles."""
        (_, before), (after, following) = (
            self.tracing.sides(self._rolls, space, np.array([radius])) for space in (-1, 0)
        )
        return float(before[0]), float(after[0]), float(following[0])

    def thickness(self, radius: float) -> float | None:
        before, after, _ = self._flanks(radius)
        return _known(radius * (after - before))

    @cached_property
    def angular_pitch(self) -> float | None:
        """In degrees."""
        before, _, following = self._flanks(self.tracing.radius)
        return _known(math.degrees(following - before))

    @cached_property
    def space_width(self) -> float | None:
        _, after, following = self._flanks(self.tracing.radius)
        return _known(self.tracing.radius * (following - after))

    @cached_property
    def root_radius(self) -> float:
        return self.tracing.deepest_radius(self._rolls, 0)

    @cached_property
    def tip_radius(self) -> float:
        """The blank's, unless the traces meet below it."""
        blank = self.tracing.blank_radius

        def stands(radius: float) -> bool:
            return (self.thickness(radius) or 0) >= 0

        return (
            blank if stands(blank) else last_true(stands, (self.root_radius + blank) / 2, blank, 24)
        )

    @cached_property
    def base_radius(self) -> float | None:
        """Of the involute through two points of the upper flank."""
        outer = self.tip_radius
        inner = outer - 0.3 * (outer - self.root_radius)
        narrowing = self._flanks(inner)[1] - self._flanks(outer)[1]

        def excess(base: float) -> float:
            at_outer, at_inner = (math.degrees(math.acos(base / each)) for each in (outer, inner))
            return involute(at_outer) - involute(at_inner) - narrowing

        return solve(excess, inner / 20, inner) if excess(inner) < 0 < excess(inner / 20) else None


def _known(value: float) -> float | None:
    return value if math.isfinite(value) else None
