"""The chamfer round the ends of the teeth: sections that lie ever deeper inside the outline."""

from __future__ import annotations

import math
from collections.abc import Hashable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from GearToolsWB.core.geometry.arrays import Array, Numbers
from GearToolsWB.core.geometry.involute import Involute
from GearToolsWB.core.geometry.rounding import LEAST_CHAMFER, round_down
from GearToolsWB.core.geometry.solvers import last_true
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.parts.involute.profile import Profile
from GearToolsWB.core.parts.involute.roots import rack_cut_root

if TYPE_CHECKING:
    from GearToolsWB.core.parts.involute.teeth import Teeth

# In modules: what a chamfer leaves of a tip land, a flank or a neck.
LEAST_LEFT = 0.05
# Of the face width.
LARGEST_SHARE = 0.45


def chamfer_refusal(most: float) -> DesignError:
    text = Text("Make the chamfer 0, or from {least:g} to {most:g} mm.")
    if most < LEAST_CHAMFER:
        text = Text("These teeth have no room for a chamfer at their ends. Make it 0.")
    text = text.using(least=LEAST_CHAMFER, most=round_down(most, 0.01))
    return DesignError("chamfer", "end_chamfer", text)


@dataclass(frozen=True)
class EndChamfer:
    teeth: Teeth
    size: float
    # Radius + i angle in each section. Both sides of both ends ask for the same points.
    _known: dict[Hashable, list[Array]] = field(default_factory=dict, compare=False)

    def section(self, inset: float) -> Profile:
        """The outline, moved that far into the metal: what a tool as much larger would leave."""
        teeth, own = self.teeth, self.teeth.flank
        step = teeth.outward * inset
        flank = Involute(own.base_radius, own.base_half_angle - step / own.base_radius)
        if teeth.spec.internal:
            root = teeth.cutter.root(teeth.root_radius_factor * teeth.module, inset)
        else:
            shift = teeth.profile_shift * teeth.module
            root = rack_cut_root(teeth.rack, flank, teeth.spec.teeth, shift, inset)
        tip = teeth.profile.tip_radius - step
        return replace(teeth.profile, flank=flank, root=root, tip_radius=tip)

    @cached_property
    def _face(self) -> Profile:
        return self.section(self.size)

    @cached_property
    def _sections(self) -> tuple[Profile, ...]:
        return self.teeth.profile, self.section(self.size / 2), self._face

    def points(self, piece: int, fraction: Array, share: Array, crowning: Numbers) -> Array:
        """On one of the outward pieces; `share` is 0 where the chamfer starts, and 1 on the face.

        A parabola through three sections stays smooth where an undercut sets in between them.
        """
        weights = (1 - share) * (1 - 2 * share), 4 * share * (1 - share), share * (2 * share - 1)
        key = piece, fraction.tobytes(), fraction.shape
        if self.teeth.spec.crowning or key not in self._known:
            lead = crowning if self.teeth.spec.crowning else 0.0
            found = [one.outward_pieces[piece](fraction, lead) for one in self._sections]
            self._known[key] = [abs(point) + 1j * np.angle(point) for point in found]
        first, second, third = (weight * one for weight, one in zip(weights, self._known[key]))
        polar = first + second + third
        return polar.real * np.exp(1j * polar.imag)

    def _fits(self, size: float) -> bool:
        teeth, least = self.teeth, LEAST_LEFT * self.teeth.module
        start, end = teeth.toothed_spans[0]
        if size > min(LARGEST_SHARE * teeth.face_width, 0.9 * (end - start)) or (
            teeth.root_diameter / 2 - size < least
        ):
            return False
        face, main = self._face if size == self.size else self.section(size), teeth.profile
        if face.flank.base_half_angle <= 0 < teeth.outward:
            return False
        fillet = face.root.fillet(np.linspace(0, 1, 33))
        angles = np.unwrap(np.angle(fillet))
        necks = (math.pi / main.teeth - angles if main.internal else angles) * abs(fillet)
        exact = float(face.flank.radius(face.relief_start_roll)) - face.root.form_radius
        land = face.tip_half_angle * face.tip_radius - teeth.spec.crowning
        if min(2 * necks.min(), teeth.outward * exact, 2 * land) < least:
            return False
        return (face.lands, face.outward_names) == (main.lands, main.outward_names)

    def verify(self) -> None:
        if self.size < LEAST_CHAMFER or not self._fits(self.size):
            raise chamfer_refusal(last_true(self._fits, 0.0, 2 * self.teeth.module, 16))
