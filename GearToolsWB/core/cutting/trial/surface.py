"""The cut teeth as a surface, for the solid and for the colored view."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from GearToolsWB.core.cutting.machines.machine import Machine
from GearToolsWB.core.cutting.trial.measuring import Measurement, Section, across_face, lead_excess
from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.reach import SIDES

SIDE_POINTS = 301


def space_outline(section: Section) -> Array:
    """From the tip on -Y to the tip on +Y in equal steps, as the logarithms of complex points.

    Between logarithms, a circle about the axis and a helix are straight lines.
    """
    upper, lower = np.log(section.radii) + 1j * SIDES * section.widths
    bottom = math.log(section.root_radius) + 1j * np.linspace(lower[0].imag, upper[0].imag, 5)[1:-1]
    points = np.concatenate([lower[::-1], bottom, upper])
    lengths = np.append(0, np.cumsum(abs(np.diff(points) * np.exp(points.real[1:]))))
    return np.interp(np.linspace(0, lengths[-1], 2 * SIDE_POINTS - 1), lengths, points)


@dataclass(frozen=True)
class CutSurface:
    machine: Machine
    cut: Measurement

    @cached_property
    def outlines(self) -> Array:
        """`space_outline` of each section."""
        return np.array([space_outline(section) for section in self.cut.sections])

    def folded(self, height: Array) -> Array:
        """A herringbone's second half is the mirror image of its first."""
        work = self.machine.work
        return np.minimum(height, work.face_width - height) if work.herringbone else height

    def carried(self, logarithms: Array, heights: Array) -> Array:
        """Points at these heights (first axis), from their logarithms in each section."""
        heights = self.folded(heights)
        turns = self.machine.turn_at(heights) + self.machine.work.space_angle
        return np.exp(across_face(self.machine.heights, logarithms, heights) + 1j * turns[:, None])

    def deviations(self, logarithms: Array, heights: Array, side: int) -> Array:
        """The metal left at such points of one side, less the mean of that flank; NaN off it."""
        machine, heights = self.machine, self.folded(heights)
        work, middle = machine.work, self.cut.middle
        points = across_face(machine.heights, logarithms, heights)
        radii = np.exp(points.real)
        left = work.excess(radii, SIDES[side] * points.imag) - middle.envelope.excess[side].mean()
        low, high = np.sort(middle.gauge_radii[[0, -1]])
        on_flank = (radii > low - work.tolerance) & (radii < high + work.tolerance)
        return np.where(on_flank, left + lead_excess(machine, heights)[side][:, None], np.nan)

    def height_rows(self, most_turn: float, least: int) -> Iterator[Array]:
        """For each toothed span: heights between which the teeth turn by `most_turn` at most."""
        for bottom, top in self.machine.work.spans:
            count = max(math.ceil(abs(self.machine.twist) * (top - bottom) / most_turn), least)
            yield np.linspace(bottom, top, count + 1)
