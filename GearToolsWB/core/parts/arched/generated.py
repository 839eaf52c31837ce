"""The space that a head with straight blades generates, in the frame that `cuts` describes."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from GearToolsWB.core.geometry.arrays import Array, Numbers
from GearToolsWB.core.geometry.envelope import envelope
from GearToolsWB.core.geometry.solvers import solve_each
from GearToolsWB.core.parts.arched.blades import StraightBlade
from GearToolsWB.core.parts.arched.cuts import SIDES, Cut, Trim


class GeneratedCut(Cut):
    """The turning head is a rack whose sections have hyperbolic flanks; the blank rolls on it."""

    blade: StraightBlade
    blade_type = StraightBlade

    def _left_by(self, points: Array, normals: Array, offset: Numbers, side: Numbers) -> Array:
        cosine = self.slant(points, offset, side)[1]
        in_section = np.real(normals) + 1j * side * np.imag(normals) * cosine
        return envelope(self.revolved(points, offset, side), in_section, self.pitch_radius)

    def left_by_flank(self, parameter: Numbers, offset: Numbers, side: Numbers) -> Array:
        return self._left_by(*self.blade.flank_with_normals(parameter), offset, side)

    def left_by_ramp(self, parameter: Numbers, offset: Numbers, side: Numbers) -> Array:
        return self._left_by(*self.blade.ramp_with_normals(parameter), offset, side)

    def _chamfer_foot(
        self, offset: Numbers, side: Numbers, low: Numbers
    ) -> tuple[Numbers, Numbers]:
        def on_flank(points: Array) -> Array:
            return self.parameter_at(abs(points), offset, side, low)

        def into_tooth(parameter: Array) -> Array:
            points = self.left_by_ramp(parameter, offset, side)
            return np.angle(points / self.left_by_flank(on_flank(points), offset, side)) * abs(
                points
            )

        within = 10 * self.precision + 1e-13 * self.tip_radius
        foot = solve_each(into_tooth, self.blade.junction[1], self.blade.ramp_end, within)
        return on_flank(self.left_by_ramp(foot, offset, side)), foot

    def left_by_corner(self, fraction: Numbers, offset: Numbers, side: Numbers) -> Array:
        return self._left_by(*self.blade.corner(np.asarray(fraction)), offset, side)

    def _cusp(self, offset: Numbers, side: Numbers) -> Array:
        """The blade's parameter at which the envelope turns back, as at a base circle.

        One Newton step from the flank's start finds it closely where it is near enough to matter.
        """
        start, step = self.blade.flank_start, self.teeth.module / 20

        def squared_radius(height: float) -> Array:
            cosine = self.slant(self.blade.flank(height), offset, side)[1]
            sideways = height * cosine / self.blade.slope
            return (2 * self.pitch_radius + height) * height + sideways**2

        below, here, above = (squared_radius(start + by) for by in (-step, 0, step))
        return start - step * (above - below) / 2 / np.maximum(above - 2 * here + below, step**2)

    def lowest_parameter(self, offset: Numbers, side: Numbers) -> Array:
        return np.maximum(self._cusp(offset, side), self.blade.flank_start - self.teeth.module)

    def _flank_foot(self, offset: Numbers, side: Numbers) -> tuple[Numbers, Numbers]:
        cusp, start = self._cusp(offset, side), self.blade.flank_start
        undercut = cusp > start
        if not undercut.any():
            return 1.0, start
        low = np.clip(cusp, start, self.blade.flank_end)
        base = abs(self.left_by_flank(low, offset, side))
        within = 10 * self.precision + 1e-14 * self.tip_radius

        def rise(points: Array) -> Array:
            """Unlike the radius, this grows evenly along the flank from its cusp."""
            return np.sqrt(np.maximum(abs(points) ** 2 - base**2, 0.0))

        def on_flank(points: Array) -> Array:
            target = rise(points)
            return solve_each(
                lambda height: rise(self.left_by_flank(height, offset, side)) - target,
                low, self.blade.flank_end, 1e4 * within,
            )  # fmt: skip

        def into_tooth(fraction: Array) -> Array:
            points = self.left_by_corner(fraction, offset, side)
            flank = self.left_by_flank(on_flank(points), offset, side)
            return np.angle(points / flank) * base * undercut

        def past_base(fraction: Array) -> Array:
            return (abs(self.left_by_corner(fraction, offset, side)) - base) * undercut

        end = solve_each(into_tooth, solve_each(past_base, 0.0, 1.0, within), 1.0, 10 * within)
        crossing = on_flank(self.left_by_corner(end, offset, side))
        return np.where(undercut, end, 1.0), np.where(undercut, crossing, start)

    @cached_property
    def _evenness(self) -> float:
        """With this, `_parameter` runs evenly in the section farthest from undercut."""
        offset, side = np.array([[0.0], [self.half_face]]), np.array(SIDES)
        trim = self.trim(offset, side)
        above = abs(trim.start - self._cusp(offset, side))
        return float((2 * above / np.maximum(trim.top - trim.start, self.precision)).max())

    def _parameter(self, fraction: Numbers, offset: Numbers, side: Numbers, trim: Trim) -> Array:
        """The flank's start has a kink where undercut sets in; its square has none."""
        if self._evenness > 2:
            return super()._parameter(fraction, offset, side, trim)
        cusp = self._cusp(offset, side)
        share = fraction * (fraction + self._evenness) / (1 + self._evenness)
        return cusp + np.sqrt(
            (trim.start - cusp) ** 2 * (1 - share) + (trim.top - cusp) ** 2 * share
        )

    def roll_range(self) -> tuple[float, float]:
        """The blank's travel toward the head's axis at the first and the last finishing cut."""
        blade, teeth = self.blade, self.teeth
        tip = teeth.curvature_at(teeth.tip_diameter) - teeth.curvature_at(teeth.reference_diameter)
        heights = np.array([blade.flank_start, tip * math.sin(math.atan(blade.slope))])
        reach = abs(blade.flank(heights).imag + heights / blade.slope).max() + teeth.module / 2
        return -float(reach), float(reach + self.arch(self.half_face))

    def blank_travel(self) -> float:
        return self.roll_range()[1]
