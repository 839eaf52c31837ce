"""The transverse outline of a wheel's teeth, with the flank modifications."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from GearToolsWB.core.geometry.arrays import Array, Numbers
from GearToolsWB.core.geometry.involute import Involute
from GearToolsWB.core.geometry.plane import Arc, Line, Opening, Outline, Piece, Trace
from GearToolsWB.core.geometry.solvers import solve
from GearToolsWB.core.parts.involute.roots import Root

# (fraction along the piece, crowning at this section) -> points
FlankPiece = Callable[[Array, Numbers], Array]


@dataclass(frozen=True)
class Profile:
    """One lobe on +X: a tooth of an external wheel, or a tooth space of a ring."""

    teeth: int
    internal: bool
    flank: Involute
    root: Root
    tip_radius: float
    # A land or a fillet shorter than this is left out.
    shortest: float
    chamfer: float = 0.0
    relief: float = 0.0
    relief_length: float = 0.0

    @cached_property
    def outward(self) -> int:
        """The sense, along the radius, from root to tip."""
        return -1 if self.internal else 1

    @cached_property
    def flank_top_radius(self) -> float:
        return self.tip_radius - self.outward * self.chamfer

    @cached_property
    def relief_start_roll(self) -> float:
        length = self.relief_length if self.relief else 0.0
        top = float(self.flank.roll(self.flank_top_radius))
        return top - self.outward * length / self.flank.base_radius

    def relief_at(self, radii: Array) -> Array:
        """What the tip relief takes off the flank, along the transverse normal."""
        if not self.relief:
            return np.zeros(np.shape(radii))
        past = self.outward * (self.flank.roll(radii) - self.relief_start_roll)
        into = np.maximum(past, 0) * self.flank.base_radius
        return self.relief * (into / self.relief_length) ** 2

    def relieved(self, roll: Numbers) -> tuple[Array, Array]:
        """Points of the flank with its relief, and the tangents there toward a larger roll."""
        base, past = (
            self.flank.base_radius,
            np.maximum(self.outward * (roll - self.relief_start_roll), 0),
        )
        bend = self.relief * (base / self.relief_length) ** 2 if self.relief else 0.0
        points, slope = (
            self.flank.point(roll, self.outward * bend * past**2),
            2 * bend * past / base,
        )
        return points, points / (1 + 1j * roll) * (roll * (1 + slope) - 1j * slope)

    @cached_property
    def chamfer_line(self) -> Line:
        """From the flank to the tip."""
        return Line(complex(self._top(0.0)), self._chamfer_end)

    @cached_property
    def tip_half_angle(self) -> float:
        """Half the angle of the tip land at mid-face; negative where the flanks cross."""
        corner = complex(self._top(0.0)) if not self.chamfer else self._chamfer_end
        return self._from_tooth_center(cmath.phase(corner))

    @cached_property
    def pointed(self) -> bool:
        return 2 * self.tip_half_angle * self.tip_radius < self.shortest

    @cached_property
    def root_half_angle(self) -> float:
        """Half the angle of the root land."""
        start = cmath.phase(complex(self.root.fillet(np.asarray(0.0))))
        return math.pi / self.teeth - self._from_tooth_center(start)

    @cached_property
    def root_radius(self) -> float:
        return float(abs(self.root.fillet(np.asarray(0.0))))

    @cached_property
    def has_root_land(self) -> bool:
        return 2 * self.root_half_angle * self.root_radius >= self.shortest

    def _from_tooth_center(self, angle: float) -> float:
        return math.pi / self.teeth - angle if self.internal else angle

    def _turn(self, crowning: Numbers) -> Array:
        return np.exp(-1j * self.outward * crowning / self.flank.base_radius)

    def _top(self, crowning: Numbers) -> Array:
        roll = self.flank.roll(self.flank_top_radius)
        return self.flank.point(roll) * self._turn(crowning + self.relief)

    @cached_property
    def _chamfer_end(self) -> complex:
        top = complex(self._top(0.0))
        axis = self.outward * cmath.exp(1j * math.pi / self.teeth * self.internal)
        along_flank = -1j * self.outward * self.flank.normal(self.flank.roll(abs(top)))
        slope = max(math.pi / 4, abs(cmath.phase(along_flank / axis)) + math.radians(15))
        direction = axis * cmath.exp(-1j * slope)

        def short_of_tip(length: float) -> float:
            return self.outward * (self.tip_radius - abs(top + length * direction))

        # Past a ring's nearest point to the axis the line would run outward again.
        reach = abs((top / direction).real) if self.internal else 2 * self.tip_radius
        crosses = short_of_tip(reach) <= 0 <= short_of_tip(0)
        length = solve(short_of_tip, 0, reach) if crosses else reach
        return top + length * direction

    @cached_property
    def flank_pieces(self) -> list[FlankPiece]:
        """The +Y flank from root to tip."""
        form_roll = float(self.flank.roll(self.root.form_radius))
        start, top = self.relief_start_roll, float(self.flank.roll(self.flank_top_radius))
        fillet_ends = self.root.fillet(np.array([0.0, 1.0]))

        def fillet(fraction: Array, crowning: Numbers) -> Array:
            return self.root.fillet(fraction) * self._turn(crowning * fraction)

        def exact(fraction: Array, crowning: Numbers) -> Array:
            roll = form_roll + (start - form_roll) * fraction
            return self.flank.point(roll) * self._turn(crowning)

        def relieved(fraction: Array, crowning: Numbers) -> Array:
            taken = crowning + self.relief * fraction**2
            return self.flank.point(start + (top - start) * fraction) * self._turn(taken)

        def chamfer(fraction: Array, crowning: Numbers) -> Array:
            corner = self._top(0.0)
            return (corner + (self._chamfer_end - corner) * fraction) * self._turn(crowning)

        pieces: list[FlankPiece] = [exact]
        if abs(fillet_ends[1] - fillet_ends[0]) >= self.shortest:
            pieces[:1] = [fillet, _started_at(exact, fillet)]
        pieces += [relieved] * bool(self.relief) + [chamfer] * bool(self.chamfer)
        if self.pointed:
            pieces[-1] = _ended_on(pieces[-1], math.pi / self.teeth * self.internal, end=1)
        if not self.has_root_land:
            pieces[0] = _ended_on(pieces[0], math.pi / self.teeth * (not self.internal), end=0)
        return pieces

    @property
    def outward_names(self) -> list[str]:
        """What each of the `outward_pieces` is."""
        names = ["flank", *["relief"] * bool(self.relief), *["chamfer"] * bool(self.chamfer)]
        return ["fillet", *names][-len(self.flank_pieces) :][:: self.outward]

    @cached_property
    def outward_pieces(self) -> list[FlankPiece]:
        """The lobe's +Y side, from its end nearest the axis to the farthest."""
        if not self.internal:
            return self.flank_pieces
        return [partial(_backwards, piece) for piece in reversed(self.flank_pieces)]

    @property
    def lands(self) -> tuple[str | None, str | None]:
        """What the land between the lobes is, and that on top of each; None where there is none."""
        root, tip = "root" if self.has_root_land else None, None if self.pointed else "tip"
        return (tip, root) if self.internal else (root, tip)

    def outline(self, crowning: float = 0.0) -> Outline:
        """The section where lead crowning takes `crowning` off each flank."""
        upper = [
            Trace(partial(_backwards, piece, crowning=crowning)) for piece in self.outward_pieces
        ]
        outer = complex(upper[-1].at(np.asarray(0.0)))
        inner = complex(upper[0].at(np.asarray(1.0)))
        between, on_top = self.lands
        pieces: list[Piece] = [piece.mirrored() for piece in upper]
        if on_top:
            pieces.append(Arc(0j, abs(outer), -cmath.phase(outer), cmath.phase(outer)))
        pieces += reversed(upper)
        if between:
            start = cmath.phase(inner)
            pieces.append(Arc(0j, abs(inner), start, 2 * math.pi / self.teeth - start))
        return (Opening if self.internal else Outline)(pieces, self.teeth)


def _backwards(piece: FlankPiece, fraction: Array, crowning: Numbers) -> Array:
    return piece(1 - fraction, crowning)


def _started_at(piece: FlankPiece, before: FlankPiece) -> FlankPiece:
    """Close the rounding error where two pieces meet; it grows near the base circle."""
    ratio = before(np.asarray(1.0), 0.0) / piece(np.asarray(0.0), 0.0) - 1
    return lambda fraction, crowning: piece(fraction, crowning) * (1 + ratio * (1 - fraction))


def _ended_on(piece: FlankPiece, angle: float, end: int) -> FlankPiece:
    """Bring one end exactly to the line of symmetry, across a land too short to keep."""
    gap = angle - np.angle(piece(np.asarray(float(end)), 0.0))
    return lambda fraction, crowning: piece(fraction, crowning) * np.exp(
        1j * gap * (fraction if end else 1 - fraction)
    )
