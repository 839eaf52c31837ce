"""The teeth of an end mill, relieved along its axis so that regrinding keeps their profile.

The tip is at z = 0 and the shank toward +Z. A point of the profile is its radius + i * z. The lag
is the angle about Z in radians; the tool cuts clockwise, seen from +Z.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from GearToolsWB.core.geometry.arrays import Alike, Array, Numbers
from GearToolsWB.core.geometry.plane import Piece, ends
from GearToolsWB.core.geometry.splines import in_space

# The share of the room inside the heels that the core takes.
_CORE_SHARE = 0.7


@dataclass(frozen=True)
class FlutedTeeth:
    """Teeth on a conical core. Each rake face is a plane through one line of that cone."""

    # From the recess in the tip to the largest diameter.
    profile: Sequence[Piece]
    gashes: int
    cam_drop: float
    rake_angle: float

    @cached_property
    def gash_pitch(self) -> float:
        return 2 * math.pi / self.gashes

    @cached_property
    def back_lag(self) -> float:
        """Of the radial plane that is the first tooth's back, midway between two rake faces."""
        return (self.gash_pitch + sum(self._face_lags)) / 2

    @cached_property
    def _face_lags(self) -> tuple[float, float]:
        """The least and the greatest, from the core to the edge."""
        lags = np.append(self.face_lag(self._edge), 0.0)
        return float(lags.min()), float(lags.max())

    @cached_property
    def tip(self) -> complex:
        return ends(self.profile[0])[0]

    @cached_property
    def top(self) -> complex:
        return ends(self.profile[-1])[1]

    @cached_property
    def _edge(self) -> Array:
        return np.concatenate([piece.at(np.linspace(0, 1, 17)) for piece in self.profile])

    @cached_property
    def _rise(self) -> float:
        """More than any heel lies above its edge."""
        return self.cam_drop * min(0.55 + abs(self.rake_angle) * self.gashes / 100, 0.92)

    @cached_property
    def core_start(self) -> complex:
        """The rim of the recess's floor."""
        return self.tip + 1j * (self._rise + self.tip.real)

    @cached_property
    def length(self) -> float:
        """Where the gashes end."""
        return self.top.imag + self._rise + self.top.real / 4

    @cached_property
    def core_taper(self) -> float:
        """What the core's radius gains in a millimeter."""
        heels = np.append(self._edge + 1j * self._rise, self.top.real + 1j * self.length)
        beside = heels[heels.imag > self.core_start.imag] - self.core_start
        return _CORE_SHARE * float((beside.real / beside.imag).min())

    def core_radius(self, height: Alike) -> Alike:
        return self.core_start.real + self.core_taper * (height - self.core_start.imag)

    @cached_property
    def face_sine(self) -> float:
        """Of the angle between the rake face and the radius, on the core."""
        beside_axis = self.top.real * math.sin(math.radians(self.rake_angle))
        return beside_axis / self.core_radius(self.top.imag)

    def face_lag(self, edge: Array) -> Array:
        beside_axis = self.core_radius(edge.imag) * self.face_sine
        return np.arcsin(np.clip(beside_axis / edge.real, -1, 1)) - math.asin(self.face_sine)

    @cached_property
    def sound(self) -> bool:
        """Does each rake face lie between the backs, and each heel under the core's end?"""
        if abs(self.face_sine) > 0.8:
            return False
        longest = (self.back_lag - self._face_lags[0]) / self.gash_pitch
        return longest < 0.92 and self.cam_drop * longest <= self._rise

    def surface(self, edge: Array, fraction: Numbers) -> Array:
        """The first tooth's relieved surface behind points of `profile`."""
        start = self.face_lag(edge)
        behind = (self.back_lag - start) * fraction
        height = edge.imag + self.cam_drop * behind / self.gash_pitch
        return in_space(edge.real * np.exp(1j * (start + behind)), height)

    def reground_edge(self, edge: Array, regrind: float) -> Array:
        """The cutting edge as `regrind` runs from 0, new, to 1, with half the tooth ground away."""
        return self.surface(
            edge, regrind * self.back_lag / 2 / (self.back_lag - self.face_lag(edge))
        )

    def cutting_edge(self, edge: Array) -> Array:
        """The first rake face at these radii and heights; on `profile`, the cutting edge."""
        return self.surface(edge, 0.0)
