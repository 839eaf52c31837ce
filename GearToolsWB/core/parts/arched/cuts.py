"""The space that each method leaves, section by section.

Points are in the frame of the space: its center line in the mid-plane is +X, and the head's axis
lies toward +Y, so the arch's ends do too. `offset` is a section's distance from the mid-plane.
Arguments broadcast against each other, and angles are in radians.
"""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import partial
from typing import ClassVar, NamedTuple

import numpy as np

from GearToolsWB.core.geometry.arrays import Array, Numbers
from GearToolsWB.core.geometry.solvers import solve_each
from GearToolsWB.core.parts.arched.blades import Blade, FormBlade, in_space_frame
from GearToolsWB.core.parts.involute.profile import FlankPiece
from GearToolsWB.core.parts.involute.teeth import Teeth

# The sides of a space. The one nearer the head's axis leaves a flank that is convex along the face.
CONVEX, CONCAVE = 1, -1
SIDES = (CONVEX, CONCAVE)
# (fraction along the piece, offset, side) -> points
SpacePiece = Callable[[Numbers, Numbers, Numbers], Array]
_REMEMBERED_SECTIONS = 4000


class Trim(NamedTuple):
    """Where the pieces of one side end, in each section."""

    # The fraction of the blade's corner that leaves the fillet.
    fillet_end: Numbers
    # The blade's parameters between which it leaves the flank.
    start: Numbers
    top: Array
    # From the flank's start to the fillet's end: a rounding error, unless the two fail to meet.
    gap: Array
    # The ramp's parameters between which it leaves the tip chamfer.
    ramp_start: Numbers = 0.0
    ramp_end: Numbers = 0.0


class Cut(ABC):
    blade_type: ClassVar[type[Blade]]
    # Is the bottom of the space a cylinder about the wheel's axis?
    cylindrical_root = True

    def __init__(self, teeth: Teeth, head_radius: float) -> None:
        self.teeth, self.head_radius = teeth, head_radius
        self.blade = self.blade_type(teeth)
        self.pitch_radius = teeth.reference_diameter / 2
        self.tip_radius = teeth.tip_diameter / 2
        self.half_face = teeth.face_width / 2
        self.precision = 1e-6 * teeth.tolerance
        self._trims: dict[float, Array] = {}

    def arch(self, offset: Numbers) -> Array:
        """How far the middle of the blade has moved sideways: D."""
        return offset**2 / (self.head_radius + np.sqrt(self.head_radius**2 - offset**2))

    def turn(self, offset: Numbers) -> Array:
        """The angle about the wheel's axis by which the arch carries a section."""
        return self.arch(offset) / self.pitch_radius

    def straightened(self, points: Array, offset: Numbers) -> Array:
        """Points of a section, with the arch taken out."""
        return points * np.exp(-1j * self.turn(offset))

    @property
    def inner_radius(self) -> float:
        """The least radius on the head that takes part in the cut."""
        return self.head_radius - self.blade.half_width

    def offsets(self, fraction: Numbers) -> Array:
        """From one end face (-1) to the other (1) in equal steps of the head's angle."""
        return self.inner_radius * np.sin(fraction * math.asin(self.half_face / self.inner_radius))

    def slant(self, points: Array, offset: Numbers, side: Numbers) -> tuple[Array, Array]:
        """For blade points: their radius on the head, and the cosine of its angle at `offset`."""
        radius = self.head_radius - side * np.imag(points)
        return radius, np.sqrt(np.maximum(1 - (offset / radius) ** 2, 1e-6))

    def revolved(self, points: Array, offset: Numbers, side: Numbers) -> Array:
        """Where blade points cross a section as the head turns."""
        radius, cosine = self.slant(points, offset, side)
        sideways = side * np.imag(points) + offset**2 / (radius * (1 + cosine))
        return np.real(points) + 1j * sideways

    @abstractmethod
    def left_by_flank(self, parameter: Numbers, offset: Numbers, side: Numbers) -> Array:
        """The point of the wheel that this point of the blade's flank leaves."""

    @abstractmethod
    def left_by_corner(self, fraction: Numbers, offset: Numbers, side: Numbers) -> Array: ...

    @abstractmethod
    def left_by_ramp(self, parameter: Numbers, offset: Numbers, side: Numbers) -> Array: ...

    def _chamfer_foot(
        self, offset: Numbers, side: Numbers, low: Numbers
    ) -> tuple[Numbers, Numbers]:
        """The parameters of the flank, above `low`, and of the ramp that leave the same point."""
        return self.blade.junction

    def lowest_parameter(self, offset: Numbers, side: Numbers) -> Numbers:
        """How far down the flank may be continued, as if there were no fillet."""
        return 0.0

    def _flank_foot(self, offset: Numbers, side: Numbers) -> tuple[Numbers, Numbers]:
        return 1.0, self.blade.flank_start

    def parameter_at(self, radius: Numbers, offset: Numbers, side: Numbers, low: Numbers) -> Array:
        """Of the blade point, above `low`, that leaves the flank on this circle."""

        def beyond(parameter: Array) -> Array:
            return abs(self.left_by_flank(parameter, offset, side)) - radius

        return solve_each(
            beyond, low, self.blade.flank_end, self.precision + 1e-14 * self.tip_radius
        )

    def trim(self, offset: Numbers, side: Numbers) -> Trim:
        """Each section is solved once, for both sides; many at a time cost no more than one."""
        keys = np.round(np.abs(offset), 10).ravel().tolist()
        if len(self._trims) > _REMEMBERED_SECTIONS:
            self._trims.clear()
        missing = list(set(keys).difference(self._trims))
        if missing:
            solved = np.broadcast_arrays(*self._solved_trim(np.array(missing)[:, None]))
            self._trims.update(zip(missing, np.stack(solved, axis=1)))
        both = np.array([self._trims[key] for key in keys]).T.reshape(2, -1, *np.shape(offset))
        own = [
            np.where(side == CONVEX, convex, concave) for convex, concave in zip(both[0], both[1])
        ]
        return Trim(own[0].real, own[1].real, own[2].real, own[3], own[4].real, own[5].real)

    def _solved_trim(self, offset: Array) -> Trim:
        side = np.array(SIDES)
        fillet_end, start = self._flank_foot(offset, side)
        meeting = self.left_by_corner(fillet_end * self.blade.has_corner, offset, side)
        gap = meeting - self.left_by_flank(start, offset, side)
        if not self.blade.has_ramp:
            return Trim(
                fillet_end, start, self.parameter_at(self.tip_radius, offset, side, start), gap
            )
        top, foot = self._chamfer_foot(offset, side, start)
        end = solve_each(
            lambda parameter: abs(self.left_by_ramp(parameter, offset, side)) - self.tip_radius,
            foot, self.blade.ramp_end, self.precision + 1e-14 * self.tip_radius,
        )  # fmt: skip
        return Trim(fillet_end, start, np.asarray(top), gap, foot, end)

    def fillet(self, fraction: Numbers, offset: Numbers, side: Numbers) -> Array:
        return self.left_by_corner(fraction * self.trim(offset, side).fillet_end, offset, side)

    def _parameter(self, fraction: Numbers, offset: Numbers, side: Numbers, trim: Trim) -> Array:
        return trim.start + (trim.top - trim.start) * fraction

    def _up_to(self, fraction: Numbers, offset: Numbers, side: Numbers, trim: Trim) -> Array:
        parameter = self._parameter(fraction, offset, side, trim)
        return self.left_by_flank(parameter, offset, side) + trim.gap * (1 - fraction)

    def flank(self, fraction: Numbers, offset: Numbers, side: Numbers) -> Array:
        """From the fillet to the tip or its chamfer, with any relief."""
        return self._up_to(fraction, offset, side, self.trim(offset, side))

    def _below_relief(self, fraction: Numbers, offset: Numbers, side: Numbers) -> Array:
        trim = self.trim(offset, side)._replace(top=np.asarray(self.blade.relief_start))
        return self._up_to(fraction, offset, side, trim)

    def _relief(self, fraction: Numbers, offset: Numbers, side: Numbers) -> Array:
        start = self.blade.relief_start
        parameter = start + (self.trim(offset, side).top - start) * fraction
        return self.left_by_flank(parameter, offset, side)

    def _chamfer(self, fraction: Numbers, offset: Numbers, side: Numbers) -> Array:
        trim = self.trim(offset, side)
        parameter = trim.ramp_start + (trim.ramp_end - trim.ramp_start) * fraction
        return self.left_by_ramp(parameter, offset, side)

    @property
    def named_pieces(self) -> dict[str, SpacePiece]:
        """One side of the space, outward. A cylindrical root is not among them."""
        pieces = {
            "fillet": self.fillet,
            "flank": self._below_relief if self.blade.has_relief else self.flank,
            "relief": self._relief, "chamfer": self._chamfer,
        }  # fmt: skip
        return {name: pieces[name] for name in self.teeth.profile.outward_names}

    @property
    def pieces(self) -> list[SpacePiece]:
        return list(self.named_pieces.values())

    def side_points(self, offset: Numbers, side: Numbers, count: int = 33) -> Array:
        """Along all the pieces of one side, on a first axis."""
        steps = np.linspace(0, 1, count).reshape(-1, *[1] * np.broadcast(offset, side).ndim)
        parts = [piece(steps, offset, side) for piece in self.pieces]
        return np.concatenate([parts[0], *(part[1:] for part in parts[1:])])

    def blank_travel(self) -> float:
        """The farthest that the blank moves toward the head's axis during the cut."""
        return 0.0


class FormCut(Cut):
    """The head is fed straight into a blank at rest, and leaves its own surface of revolution."""

    blade: FormBlade
    blade_type = FormBlade
    cylindrical_root = False

    def turn(self, offset: Numbers) -> Array:
        return np.arcsin(np.minimum(self.arch(offset) / self.pitch_radius, 1.0))

    def straightened(self, points: Array, offset: Numbers) -> Array:
        return points - 1j * self.arch(offset)

    def carried(self, points: Array, offset: Numbers, side: Numbers) -> Array:
        """Where points of the mid-plane space are found in another section."""
        return self.revolved(points, offset, side)

    def left_by_flank(self, parameter: Numbers, offset: Numbers, side: Numbers) -> Array:
        return self.carried(self.blade.flank(parameter), offset, side)

    def left_by_corner(self, fraction: Numbers, offset: Numbers, side: Numbers) -> Array:
        return self.carried(self.blade.corner(np.asarray(fraction)), offset, side)

    def bottom(self, fraction: Numbers, offset: Numbers, side: Numbers) -> Array:
        return self.carried(self.blade.pieces[0].at(np.asarray(fraction)), offset, side)

    def left_by_ramp(self, parameter: Numbers, offset: Numbers, side: Numbers) -> Array:
        return self.carried(self.blade.ramp(parameter), offset, side)

    @property
    def named_pieces(self) -> dict[str, SpacePiece]:
        pieces = super().named_pieces
        return {"bottom": self.bottom, **pieces} if self.blade.has_tip else pieces


class CorrectedCut(FormCut):
    """The blank follows the blade: sideways by D, and turned by t, where sin t = D / r.

    D belongs to the head's angle, which differs a little among the points of one section.
    """

    straightened = Cut.straightened

    def carried(self, points: Array, offset: Numbers, side: Numbers) -> Array:
        cosine = self.slant(points, offset, side)[1]
        sine = np.minimum(self.head_radius * (1 - cosine) / self.pitch_radius, 1.0)
        seen = np.real(points) + 1j * side * np.imag(points) * cosine
        return seen * (np.sqrt(1 - sine**2) + 1j * sine)

    def blank_travel(self) -> float:
        return float(self.arch(self.half_face * self.head_radius / self.inner_radius))


class TrueCut(FormCut):
    """Each section is the mid-plane's, turned by D / r: the arc lies on the reference cylinder."""

    cylindrical_root = True
    turn = Cut.turn
    straightened = Cut.straightened

    @property
    def inner_radius(self) -> float:
        return self.head_radius

    def carried(self, points: Array, offset: Numbers, side: Numbers) -> Array:
        return (np.real(points) + 1j * side * np.imag(points)) * np.exp(1j * self.turn(offset))

    @property
    def named_pieces(self) -> dict[str, SpacePiece]:
        def carried(piece: FlankPiece, fraction: Numbers, offset: Numbers, side: Numbers) -> Array:
            points = in_space_frame(piece(np.asarray(fraction), 0.0), self.teeth.spec.teeth)
            return self.carried(points, offset, side)

        named = zip(self.teeth.profile.outward_names, self.teeth.profile.flank_pieces)
        return {name: partial(carried, piece) for name, piece in named}


def far_side_clearance(head_radius: float, blade: Blade, travel: float) -> float:
    """Between the blank and the blades that pass it on the other side of the head."""
    teeth, half_face = blade.teeth, blade.teeth.face_width / 2
    chord = math.sqrt((teeth.tip_diameter / 2) ** 2 - blade.deepest**2)
    across = math.sqrt(max((head_radius - blade.half_width) ** 2 - half_face**2, 0.0))
    return head_radius + across - travel - chord
