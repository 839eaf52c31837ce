"""The teeth that gashes and a relieving cam make of a thread.

A place is given by its radius, its `lag` and its `offset`. The lag is the angle, in radians,
behind the tip of the first gash's rake face in the same cross-section. The offset is the axial
distance from the middle of the first thread. The tool cuts clockwise, seen from +Z.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from GearToolsWB.core.geometry.arrays import Array, Numbers
from GearToolsWB.core.geometry.plane import Piece, ends
from GearToolsWB.core.geometry.solvers import converge, solve_each
from GearToolsWB.core.geometry.splines import in_space
from GearToolsWB.core.tools.gashes.gash import Gash

# The share of a tooth's length that the first cam relieves, and that is ground.
GROUND_SHARE = 0.6
# As shares of the gash pitch.
_SHORTEST_TOOTH, _WIDEST_GASH = 0.15, 0.9
_PRECISION = 1e-12


@dataclass(frozen=True)
class RelievedTeeth:
    """Every tooth is the first one, at lag 0 and offset 0, under one of `motions`."""

    # The thread's axial section from root to root: radius + i * offset.
    profile: Sequence[Piece]
    axial_pitch: float
    # Axial advance of the thread per radian; negative for a left hand.
    screw_parameter: float
    gash: Gash
    gashes: int
    # Radians that a gash turns per millimeter along the axis.
    gash_twist: float
    cam_drop: float
    second_cam_drop: float
    length: float

    @cached_property
    def gash_pitch(self) -> float:
        return 2 * math.pi / self.gashes

    @cached_property
    def foot(self) -> complex:
        """Where the tooth's +Z side meets the root."""
        return ends(self.profile[-1])[1]

    def height(self, lag: Numbers, offset: Array) -> Array:
        return (offset + self.screw_parameter * lag) / (1 - self.gash_twist * self.screw_parameter)

    def offset_at(self, lag: Array, height: Numbers) -> Array:
        return height * (1 - self.gash_twist * self.screw_parameter) - self.screw_parameter * lag

    def place(self, radius: Numbers, lag: Numbers, offset: Array) -> Array:
        height = self.height(lag, offset)
        return in_space(radius * np.exp(1j * (lag + self.gash_twist * height)), height)

    def _behind_edge(self, radius: Numbers, ground: float) -> Array:
        """The lag from the edge point of this radius to the tooth's back.

        It is NaN where the relief falls so fast that it passes under the back.
        """
        first, second = (drop / self.gash_pitch for drop in (self.cam_drop, self.second_cam_drop))
        room, start = (
            self.gash_pitch - self.gash.face_lag(radius),
            radius + (second - first) * ground,
        )

        def shortfall(behind: Array) -> Array:
            return room + self.gash.back_lag(start - second * behind) - behind

        last = np.asarray(start - self.gash.last_radius_on_back(second)) / second
        behind = solve_each(shortfall, -math.pi, last, _PRECISION)
        return np.where(shortfall(last) <= 0, behind, np.nan)

    @cached_property
    def shortest_tooth(self) -> float:
        """The least lag from an edge to the back of its tooth."""
        radii = np.linspace(self.foot.real, self.gash.outer_radius, 3)
        return float(np.fmin.reduce(self._behind_edge(radii, 0.0)))

    @property
    def gashed_away(self) -> bool:
        """Do the gashes leave no teeth between them?"""
        half_width = math.asin(min(self.gash.root_radius / abs(self.gash.bottom.center), 1.0))
        pitch = self.gash_pitch
        return (
            self.shortest_tooth <= _SHORTEST_TOOTH * pitch or 2 * half_width > _WIDEST_GASH * pitch
        )

    @cached_property
    def ground_lag(self) -> float:
        return GROUND_SHARE * self.shortest_tooth

    def relieved(
        self, edge_radius: Numbers, fraction: Numbers, second: bool
    ) -> tuple[Array, Array]:
        """Radius and lag, at a fraction of the first or the second relief behind an edge point."""
        behind = self.ground_lag * (1 if second else fraction)
        drop = self.cam_drop * behind
        if second:
            rest = (self._behind_edge(edge_radius, self.ground_lag) - self.ground_lag) * fraction
            behind, drop = behind + rest, drop + self.second_cam_drop * rest
        radius = np.asarray(edge_radius - drop / self.gash_pitch)
        return radius, self.gash.face_lag(edge_radius) + behind

    def relieved_once(self, edge_radius: Numbers, fraction: Numbers) -> tuple[Array, Array]:
        """Radius and lag behind an edge point, where both cams are the same one."""
        behind = self._behind_edge(edge_radius, 0.0) * fraction
        radius = edge_radius - self.cam_drop * behind / self.gash_pitch
        return radius, self.gash.face_lag(edge_radius) + behind

    def surface(self, edge: Array, fraction: Numbers, second: bool) -> Array:
        """The first tooth's relieved surface behind points of `profile`."""
        return self.place(*self.relieved(edge.real, fraction, second), edge.imag)

    def reground_edge(self, edge: Array, regrind: float) -> Array:
        """The first tooth's edge. `regrind` runs from 0, new, to 1: half a tooth ground away."""
        ground, new = regrind * self.shortest_tooth / 2, self.gash.face_lag(edge.real)

        def fallen(radius: Array) -> Array:
            behind = ground + self.gash.face_lag(radius) - new
            return edge.real - self.cam_drop * behind / self.gash_pitch

        radius = converge(fallen, edge.real, _PRECISION * self.gash.outer_radius)
        return self.place(radius, ground + self.gash.face_lag(radius), edge.imag)

    def offsets(self, gash: int) -> Array:
        """Of the teeth of one gash, counted in that gash's own frame.

        Only whole teeth stand: one that an end face would cut to a feather edge is milled away.
        """
        phase = self.screw_parameter * self.gash_pitch * gash
        clear = self.foot.imag + 0.02 * self.axial_pitch
        lags = np.array([min(float(self.gash.face_lag(self.foot.real)), 0.0), self.gash_pitch])
        lowest = self.offset_at(lags, 0.0).max() + clear
        highest = self.offset_at(lags, self.length).min() - clear
        first, last = ((limit - phase) / self.axial_pitch for limit in (lowest, highest))
        return phase + self.axial_pitch * np.arange(math.ceil(first), math.floor(last) + 1)

    def motions(self, gash: int) -> tuple[Array, Array]:
        """The turn and the rise that take the first tooth to each tooth of one gash."""
        rises = self.height(0.0, self.offsets(gash))
        return self.gash_pitch * gash + self.gash_twist * rises, rises
