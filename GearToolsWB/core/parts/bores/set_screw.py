"""Where a set screw's hole goes through a hub."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from GearToolsWB.core.geometry.plane import Line, Piece, Trace, ends
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.parts.bores.bore import Hole
from GearToolsWB.core.parts.bores.spec import SET_SCREWS

# In millimeters: what the hole leaves of the faces that it goes through.
_EDGE = 0.05


class Seat(NamedTuple):
    """The piece of the bore's outline on which the hole ends, and the hole's angle about Z."""

    piece: int
    angle: float


def _widest_hole(piece: Piece) -> float:
    """Through the middle of a flat or of a round, toward the axis."""
    start, end = ends(piece)
    if isinstance(piece, Line):
        return abs(end - start) * math.isclose(abs(start), abs(end)) - 2 * _EDGE
    if isinstance(piece, Trace) or piece.center:
        return 0.0
    half = min(abs(piece.end_angle - piece.start_angle) / 2, math.pi / 2)
    return 2 * piece.radius * min(math.sin(half), 0.9) - 2 * _EDGE


@dataclass(frozen=True)
class SetScrew:
    thread: str
    hole: Hole
    # The ends of the hub along Z, inside any chamfer of the bore.
    span: tuple[float, float]

    @property
    def drill(self) -> float:
        return SET_SCREWS[self.thread]["drill"]

    @property
    def diameter(self) -> float:
        return SET_SCREWS[self.thread]["diameter"]

    @property
    def height(self) -> float:
        return sum(self.span) / 2

    @property
    def least_hub_length(self) -> float:
        return self.diameter + 2 * _EDGE

    @cached_property
    def seat(self) -> Seat:
        """On the flat, the key or the slot at +X; else opposite it, or on another round."""
        pieces = self.hole.outline.pieces
        middles = [cmath.phase(complex(piece.at(np.asarray(0.5)))) for piece in pieces]
        fitting = [
            Seat(*one) for one in enumerate(middles) if _widest_hole(pieces[one[0]]) >= self.drill
        ]
        if fitting:
            return min(fitting, key=lambda seat: round(abs(seat.angle), 6))
        room = max(map(_widest_hole, pieces))
        smaller = [
            name for name, row in SET_SCREWS.items() if row["drill"] <= room and name[0] == "m"
        ]
        text = Text("This bore has no face wide enough for a set screw.")
        if smaller:
            text = Text("The screw is too large for this bore. Use {thread} at most.")
        raise DesignError(
            "set-screw", "set_screw", text.using(thread="".join(smaller[-1:]).upper())
        )
