"""What every machine that cuts teeth tells the trial cut.

The wheel's axis is Z, and the space being cut lies about +X at z = 0. A stroke is one pass of one
edge through that space, and its position says where the machine then stands. Angles are radians.
"""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from GearToolsWB.core.cutting.machines.edges import Edge
from GearToolsWB.core.cutting.machines.setup import Setup
from GearToolsWB.core.cutting.machines.spec import TrialCutSpec
from GearToolsWB.core.geometry.arrays import Array, Numbers
from GearToolsWB.core.geometry.envelope import harmonics_of, touching_angles
from GearToolsWB.core.model.design import Design
from GearToolsWB.core.model.findings import Check, DesignError, Finding, note, warning
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.parts.work import Work

MOST_MISMATCH = 0.05
# The moment of `pose` at which the tool is at work in mid-face.
AT_WORK = 0.5
_NUDGE = 1e-4


class Pose(NamedTuple):
    """One moment of the cut: the wheel's turn about Z, and the 4 x 4 motion of the tool's solid."""

    wheel_turn: float
    tool: Array


def motion(turn: float = 0.0, shift: Array | Sequence[float] = (0.0, 0.0, 0.0)) -> Array:
    """A turn about Z, then a shift."""
    matrix = np.eye(4)
    matrix[:2, :2] = [[math.cos(turn), -math.sin(turn)], [math.sin(turn), math.cos(turn)]]
    matrix[:3, 3] = shift
    return matrix


def flat(points: Array) -> Array:
    return points[..., 0] + 1j * points[..., 1]


def _with_pitches(text: Text, tool: float, wheel: float) -> Text:
    return text.using(tool=tool, wheel=wheel, off=100 * abs(tool / wheel - 1))


def other_involute(tool: float, wheel: float) -> Finding:
    """Of a tool and a wheel with these normal base pitches."""
    text = Text(
        "The tool's base pitch is {tool:.4f} mm and the wheel's {wheel:.4f} mm, "
        "{off:.2g}% apart, so it cuts another involute."
    )
    return warning("base-pitch", "tool", _with_pitches(text, tool, wheel))


@dataclass(eq=False)
class Machine(ABC):
    tool: Design
    work: Work
    spec: TrialCutSpec
    # The angle on the tool from the edge that cuts this space to its runout's peak.
    phase: float = 0.0

    # Does the tool roll on the wheel? If not, every stroke has the shape of the space.
    generates = True
    # By how much the phase moves on from one space to the next.
    phase_step = 0.0
    has_swivel = False
    arched = False
    usual_speed = 30.0
    # Left on each flank on purpose, and whether the tool is meant to chamfer the tips.
    stock = 0.0
    chamfers = False

    def changed(self, phase: float | None = None, infeed: float | None = None) -> Machine:
        spec = self.spec if infeed is None else replace(self.spec, infeed=infeed)
        return replace(self, spec=spec, phase=self.phase if phase is None else phase)

    @cached_property
    @abstractmethod
    def edge(self) -> Edge: ...

    @cached_property
    @abstractmethod
    def positions(self) -> Array:
        """Of the real strokes that may reach the space, in rising order."""

    @cached_property
    @abstractmethod
    def usual_feed(self) -> float: ...

    @cached_property
    @abstractmethod
    def base_pitch(self) -> float:
        """The tool's, in the normal section."""

    @abstractmethod
    def strokes(self, positions: Array, height: float) -> Array:
        """A row for each position: what that stroke, fed on, cuts of the section at `height`.

        The section is turned back by `turn_at`.
        """

    @abstractmethod
    def pose(self, share: float) -> Pose:
        """For showing the motions, from 0 to 1."""

    @abstractmethod
    def setup(self) -> Setup: ...

    @property
    def feed(self) -> float:
        return self.spec.feed or self.usual_feed

    @property
    def speed(self) -> float:
        """In millimeters a minute."""
        return 1000 * (self.spec.cutting_speed or self.usual_speed)

    @property
    def eccentricity(self) -> complex:
        return self.spec.runout / 2 * complex(math.cos(self.phase), math.sin(self.phase))

    @cached_property
    def twist(self) -> float:
        """Radians by which the feed turns the space per millimeter along the axis."""
        return self.work.twist

    @cached_property
    def span(self) -> tuple[float, float]:
        """The heights between which one set-up cuts: the face, or a herringbone's first half."""
        return self.work.spans[0]

    @cached_property
    def heights(self) -> Array:
        """Of the sections that differ by more than a turn. They lie alike about mid-face."""
        return np.array([sum(self.span) / 2])

    def turn_at(self, height: Array) -> Array:
        """The turn of the space's middle within `span`."""
        drift = (self.twist - self.work.twist) * (height - sum(self.span) / 2)
        return self.work.turn_at(height) + drift

    @property
    def mismatch(self) -> float:
        return self.base_pitch / self.work.normal_base_pitch - 1

    def verify(self) -> None:
        if self.arched != bool(self.work.arch_radius):
            text = Text("Only a cutter head cuts arched teeth, and it cuts no others.")
            raise DesignError("arch", "tool", text)
        if abs(self.mismatch) > MOST_MISMATCH:
            text = Text(
                "The tool cannot mesh with this wheel: its base pitch is {tool:.4f} mm and the "
                "wheel's {wheel:.4f} mm, {off:.1f}% apart. Choose a tool of the wheel's module "
                "and pressure angle."
            )
            text = _with_pitches(text, self.base_pitch, self.work.normal_base_pitch)
            raise DesignError("base-pitch", "tool", text)
        for name, most in (
            ("infeed", self.work.tooth_depth / 2),
            ("runout", self.work.module / 4),
        ):
            if abs(getattr(self.spec, name)) > most:
                text = Text("On teeth of this size it may be {most:.3g} mm at most.", most=most)
                raise DesignError("bad-input", name, text)

    def review(self) -> Iterator[Check | Finding]:
        if abs(self.mismatch) > 2e-5:
            yield other_involute(self.base_pitch, self.work.normal_base_pitch)


class RotaryMachine(Machine):
    """The tool spins, and is fed along the helix. `travel` is its turn within one stroke."""

    @property
    @abstractmethod
    def feed_period(self) -> float:
        """The height after which all strokes come again."""

    @property
    def mark_positions(self) -> float:
        """How far apart the strokes are that finish the middle of a feed mark and its end."""
        return 0.0

    @abstractmethod
    def place(self, points: Array, position: Numbers, travel: Numbers) -> tuple[Array, Array]:
        """Edge points in the wheel's frame, slid along the helix to z = 0; and their heights."""

    def review(self) -> Iterator[Check | Finding]:
        yield from super().review()
        if self.work.herringbone:
            text = Text("One half is cut and measured; the other is its mirror image.")
            yield note("herringbone", "wheel", text)

    def strokes(self, positions: Array, height: float) -> Array:
        return self.place(self.edge.points, positions[:, None], self.deepest_travel(positions))[0]

    def deepest_travel(self, positions: Array, sense: int = 1) -> Array:
        """For each stroke and edge point, the travel at which it finishes the groove.

        Seen along the helix, the point then moves along the edge. At other travels it cuts less.
        """
        points, ends = self.edge.points, positions[[0, -1], None]

        def slip(travel: float) -> Array:
            def seen(along: float, onward: float) -> Array:
                return self.place(points + along * self.edge.tangents, ends, travel + onward)[0]

            along, onward = seen(_NUDGE, 0) - seen(-_NUDGE, 0), seen(0, _NUDGE) - seen(0, -_NUDGE)
            return (along.conjugate() * onward).imag

        # A stroke's position moves its edge in a straight line, so the slip is linear in it.
        first, last = np.moveaxis(harmonics_of(slip), 1, 0)[:, :, None]
        shares = (positions[:, None] - ends[0]) / (np.ptp(ends) or 1.0)
        return touching_angles(first + shares * (last - first), sense)
