"""Two arched wheels rolled together in their true ratio, section by section.

A gap is measured along the line of action, from the position in which involute flanks would
touch; it is negative where the teeth overlap. The two halves of the face are alike, and so are the
two directions of the arch, so one of each is worked out.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.parts.arched.cuts import SIDES, Cut
from GearToolsWB.core.parts.arched.wheel import ArchedWheel

SECTIONS = 9
_STEPS_PER_PITCH = 48
_FLANK_POINTS = 49
_LOOKUP_POINTS = 385
# In pitches: tips may strike this far outside the path of contact.
_OVERRUN = 0.6
# In millimeters; it stands for the gap at a point that faces no flank.
APART = 1e6


@dataclass(frozen=True)
class Setting:
    center_distance: float
    working_pressure_angle: float
    backlash: float
    # The pinion's radii of curvature at the two ends of the path of contact.
    contact_range: tuple[float, float]


@dataclass(frozen=True, eq=False)
class FlankMesh:
    """One flank of the pinion against its mate."""

    # By section and point of the pinion's flank.
    radii: Array
    # By section and step of the pinion's turn: the number of the step within a pitch.
    phases: Array
    # By section, step and point.
    gaps: Array
    # By section and step, for the corner of the wheel's tip.
    corner_gaps: Array

    @cached_property
    def section_gaps(self) -> Array:
        """By section and phase: the least gap of all the pairs of teeth."""
        least = np.full((len(self.gaps), _STEPS_PER_PITCH), APART)
        of_one_pair = np.minimum(_least(self.gaps), self.corner_gaps)
        np.minimum.at(least, (np.arange(len(least))[:, None], self.phases), of_one_pair)
        return least

    @cached_property
    def lag(self) -> Array:
        """By phase: how far a rigid wheel must stay behind its true position, to touch."""
        return self.section_gaps.min(axis=0)

    @cached_property
    def approach(self) -> Array:
        """By section and point: how near each comes to the mate while the pair runs in touch."""
        apart = self.gaps >= APART
        running = np.where(apart, APART, self.gaps - self.lag[self.phases][..., None])
        return _least(running.swapaxes(1, 2))


@dataclass(frozen=True, eq=False)
class Mesh:
    # From the mid-plane to an end face.
    offsets: Array
    # For the pinion's convex flank, and for its concave one.
    flanks: tuple[FlankMesh, ...]


def _least(values: Array) -> Array:
    """Along the last axis, at the vertex of the parabola through the lowest three."""
    lowest = values.argmin(axis=-1)[..., None]
    middle = np.clip(lowest, 1, values.shape[-1] - 2)
    before, here, after = (np.take_along_axis(values, middle + by, -1) for by in (-1, 0, 1))
    bend = before - 2 * here + after
    smooth = (np.maximum(before, after) < APART) & (bend > 0) & (abs(after - before) <= 2 * bend)
    vertex = here - (after - before) ** 2 / (8 * np.where(smooth, bend, 1.0))
    return np.where(smooth, vertex, np.take_along_axis(values, lowest, -1))[..., 0]


def _room(points: Array, cut: Cut, offsets: Array, side: int) -> Array:
    """From points in the frame of a space, by section, to that side of it."""
    steps = np.linspace(0, 1, _LOOKUP_POINTS)
    pieces = (piece for name, piece in cut.named_pieces.items() if name != "bottom")
    walls = np.concatenate([piece(steps, offsets[:, None], side) for piece in pieces], 1)
    radii, room = abs(points), np.empty(points.shape)
    for section, wall in enumerate(walls):
        middle = wall[-1]
        angle = np.interp(radii[section], np.maximum.accumulate(abs(wall)), np.angle(wall / middle))
        room[section] = side * (angle - np.angle(points[section] / middle))
    return np.where(radii <= cut.tip_radius, room * cut.teeth.flank.base_radius, 2 * APART)


def _flank_mesh(pinion: Cut, wheel: Cut, setting: Setting, offsets: Array, side: int) -> FlankMesh:
    teeth, involute, distance = pinion.teeth.spec.teeth, pinion.teeth.flank, setting.center_distance
    pitch = 2 * math.pi / teeth
    step = pitch / _STEPS_PER_PITCH
    # At no turn a tooth of the pinion stands on the line of centers, in a space of the wheel.
    beginning = involute.base_half_angle + math.radians(setting.working_pressure_angle)
    turns: Array = side * (beginning - np.array(setting.contact_range) / involute.base_radius)
    first = np.floor((turns.min() - _OVERRUN * pitch - pinion.turn(offsets)) / step).astype(int)
    numbers = first[:, None] + np.arange(math.ceil((np.ptp(turns) + 2 * _OVERRUN * pitch) / step))
    to_pair = np.exp(1j * (step * numbers - side * pitch / 2))
    wheel_turn = np.exp(1j * step * numbers * teeth / wheel.teeth.spec.teeth)

    flank = pinion.flank(np.linspace(0, 1, _FLANK_POINTS), offsets[:, None], side)
    seen = (distance - (flank[:, None] * to_pair[..., None]).conjugate()) / wheel_turn[..., None]
    corner = wheel.flank(1.0, offsets[:, None], -side)
    corner_seen = (distance - corner * wheel_turn).conjugate() / to_pair
    return FlankMesh(
        abs(flank),
        numbers % _STEPS_PER_PITCH,
        _room(seen, wheel, offsets, -side) - setting.backlash / 2,
        _room(corner_seen, pinion, offsets, side) - setting.backlash / 2,
    )


@lru_cache(maxsize=4)
def mesh_of(pinion: ArchedWheel, wheel: ArchedWheel, setting: Setting) -> Mesh:
    """It is remembered, so that turning the pair costs nothing."""
    offsets = np.linspace(0, pinion.face_width / 2, SECTIONS)
    return Mesh(
        offsets,
        tuple(
            _flank_mesh(pinion.arch.cut, wheel.arch.cut, setting, offsets, side) for side in SIDES
        ),
    )
