"""The space that a machine leaves in one section, as the envelope of ever closer strokes."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from GearToolsWB.core.cutting.machines.machine import Machine
from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.reach import SIDES, crossings, reach, widest
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text

_SCOUTING_STROKES, STROKES = 65, 401
_OUTLINE_POINTS = 220
# In modules: a flank counts as cut away from this depth on.
_INTACT = 1e-4


def no_flank(machine: Machine) -> DesignError:
    text = Text(
        "At this setting the tool leaves no flank on the wheel. Check the tool and the infeed."
    )
    return DesignError("no-flank", "infeed" if machine.spec.infeed else "tool", text)


class Space:
    """Radii run from the root to the tip, and half widths are in radians, a row for each side."""

    def __init__(self, machine: Machine, height: float) -> None:
        self.machine, self.height, self.work = machine, height, machine.work
        self.outward: int = self.work.outward
        self.blank_radius: float = self.work.blank_diameter / 2

    @cached_property
    def positions(self) -> Array:
        """Close together, over the range in which strokes come near the finished space."""
        real, module = self.machine.positions, self.work.module
        if not self.machine.generates:
            return real
        scouts = np.linspace(real[0], real[-1], _SCOUTING_STROKES)
        top = self.blank_radius + self.outward * module / 10
        radii = np.linspace(self.work.root_diameter / 2 - self.outward * module, top, 60)
        found = crossings(self.machine.strokes(scouts, self.height), radii)
        if not len(found.curve):
            raise no_flank(self.machine)
        gaps = widest(found, len(radii))[:, found.circle] - SIDES * found.angle
        near = found.curve[gaps.min(axis=0) * self.blank_radius < 0.01 * module]
        first, last = max(near.min() - 1, 0), min(near.max() + 1, len(scouts) - 1)
        return np.linspace(scouts[first], scouts[last], STROKES)

    @cached_property
    def strokes(self) -> Array:
        return self.machine.strokes(self.positions, self.height)

    @cached_property
    def _chords(self) -> Array:
        """Rows of two points: those bits of the strokes that come near the finished sides."""
        strokes, margin = self.strokes, 0.002 * self.work.module / self.blank_radius
        if not self.machine.generates:
            return strokes
        ends = self.root_radius, self.blank_radius + self.outward * self.work.module / 10
        radii = np.linspace(min(ends), max(ends), 200)
        rough = np.nan_to_num(reach(strokes[::4], radii), nan=-math.pi)
        floors = np.pad(np.minimum(rough[:, 1:], rough[:, :-1]), ((0, 0), (1, 1)), "edge")
        rings, angles = np.searchsorted(radii, abs(strokes)), np.angle(strokes)
        near = (angles > floors[0, rings] - margin) | (-angles > floors[1, rings] - margin)
        near &= rings != (len(radii) if self.outward > 0 else 0)
        # Between two strokes a sharp corner would leave a step, which its own path takes off.
        corners, chords = self.machine.edge.off_flanks, []
        for curves, kept in ((strokes, near), (strokes[:, corners].T, near[:, corners].T)):
            curve, point = np.nonzero(kept[:, :-1] | kept[:, 1:])
            chords.append(np.column_stack([curves[curve, point], curves[curve, point + 1]]))
        return np.concatenate(chords)

    def widths(self, radii: Array) -> Array:
        """Up to a tenth of a module past the blank."""
        return reach(self._chords, radii)

    @cached_property
    def root_radius(self) -> float:
        radius = float(self.outward * (self.outward * abs(self.strokes)).min())
        if self.outward * (self.blank_radius - radius) < self.work.module / 10:
            raise no_flank(self.machine)
        return radius

    @cached_property
    def tip_radius(self) -> float:
        """The blank's, unless the spaces on both sides of a tooth meet below it."""
        low, high = self.root_radius, self.blank_radius
        pitch = 2 * math.pi / self.work.teeth
        for count in (40, 30, 30):
            radii = np.linspace(low, high, count)
            lands = (pitch - self.widths(radii[1:]).sum(axis=0)) * radii[1:]
            gone = np.flatnonzero(lands < 10 * self.work.tolerance)
            if not len(gone):
                return high
            low, high = radii[gone[0] : gone[0] + 2]
        return float(low)

    def outline(self, tip_radius: float) -> tuple[Array, Array]:
        """Radii and half widths, closer together at the root."""
        shares = np.linspace(0, 1, _OUTLINE_POINTS + 1)[1:]
        radii = self.root_radius + (tip_radius - self.root_radius) * (
            1.2 * shares**2 / (shares + 0.2)
        )
        widths = self.widths(radii)
        if np.isnan(widths[:, _OUTLINE_POINTS // 4 :]).any():
            text = Text("The tool's edges end below the wheel's tips, so its body would rub.")
            raise DesignError("too-shallow", "infeed" if self.machine.spec.infeed else "tool", text)
        first = np.argmax(np.isfinite(widths[0]))
        return radii, np.where(np.isnan(widths), widths[:, first, None], widths)

    def _contacts(self, flank: slice) -> Array:
        """For the points of a flank in their order: where each comes nearest the finished sides."""
        points = self.strokes[:, flank]
        point = np.arange(points.size)
        if self.machine.generates:
            # A point generates where it moves along the edge, which it may do more than once.
            along = np.gradient(points, axis=1, edge_order=2)
            across = (along.conjugate() * np.gradient(points, axis=0)).imag
            point, stroke = np.nonzero((across[:-1] * across[1:] < 0).T)
            before, after = across[stroke, point], across[stroke + 1, point]
            start, end = points[stroke, point], points[stroke + 1, point]
            points = start + (end - start) * before / (before - after)
        points = points.ravel()
        in_blank = self.outward * (abs(points) - self.blank_radius) < self.work.module / 10
        points, point = points[in_blank], point[in_blank]
        order = np.lexsort((self._cut_past(points).min(axis=0), point))
        return points[order[np.unique(point[order], return_index=True)[1]]]

    def _cut_past(self, points: Array) -> Array:
        """For each side, in modules: how far other strokes have cut past each point."""
        gaps = (self.widths(abs(points)) - SIDES * np.angle(points)) * abs(points)
        return gaps / self.work.module

    def _intact_radii(self, points: Array, side: int) -> Array:
        """Of those of a flank's contacts that lie on that side, signed to rise toward the tip."""
        intact = self._cut_past(points)[side] < _INTACT
        changes = np.flatnonzero(np.diff(intact))
        between = np.linspace(points[changes], points[changes + 1], 16).ravel()
        kept = np.append(points[intact], between[abs(self._cut_past(between)[side]) < _INTACT])
        return self.outward * abs(kept)

    @cached_property
    def flank_radii(self) -> tuple[float, float]:
        """The root and tip form radii: between them the sides are as the flanks left them."""
        # Where a slanted tip leaves a sharp root, one flank's end touches the other side too.
        sides: list[list[Array]] = [[np.zeros(0)], [np.zeros(0)]]
        for points in filter(len, map(self._contacts, self.machine.edge.flanks)):
            side = int(np.median(np.angle(points)) < 0)
            sides[side].append(self._intact_radii(points, side))
        rising = [np.concatenate(side) for side in sides]
        if min(map(len, rising)) < 2:
            raise no_flank(self.machine)
        low = max(side.min() for side in rising)
        high = min(self.outward * self.tip_radius, *(side.max() for side in rising))
        return self.outward * float(low), self.outward * float(high)
