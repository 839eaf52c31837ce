"""Some of a wheel's teeth, between two radial sides in mid-space."""

from __future__ import annotations

import math
from dataclasses import dataclass

from GearToolsWB.core.geometry.plane import Arc, Line, Outline, Piece, ends, portion, turned


@dataclass(frozen=True)
class Sector:
    """Its teeth stand where they do on the whole wheel, about +X. Angles are in radians."""

    teeth: int
    wheel_teeth: int
    internal: bool
    # Where the sides end: on the boss, on the axis, or on a ring's rim.
    back_radius: float

    @property
    def pitch(self) -> float:
        return 2 * math.pi / self.wheel_teeth

    @property
    def numbers(self) -> range:
        """Of its teeth; a ring's tooth has the number of the space before it."""
        first = -((self.teeth - 1 + self.internal) // 2)
        return range(first, first + self.teeth)

    @property
    def sides(self) -> tuple[float, float]:
        """The angles of the two at z = 0."""
        first = (self.numbers[0] - (not self.internal) / 2) * self.pitch
        return first, first + self.teeth * self.pitch

    def outline(self, whole: Outline, lands: tuple[str | None, str | None]) -> Outline:
        """Cut from the outline of all the teeth, which has these lands between and on its lobes."""
        between, on_top = map(bool, lands)
        period, side = list(whole.pieces), (len(whole.pieces) - between - on_top) // 2
        if self.internal:
            period = [
                *period[side + on_top :],
                *(turned(one, self.pitch) for one in period[: side + on_top]),
            ]
        pieces = [turned(piece, number * self.pitch) for number in self.numbers for piece in period]
        if on_top if self.internal else between:
            before = turned(portion(pieces[-1], 0.5, 1), -self.teeth * self.pitch)
            pieces = [before, *pieces[:-1], portion(pieces[-1], 0, 0.5)]
        first, last = self.sides
        back = Arc(0j, self.back_radius, last, first + 2 * math.pi * (not self.internal))
        closing: list[Piece] = [Line(ends(pieces[-1])[1], ends(back)[0])]
        closing += [back] * bool(self.back_radius) + [Line(ends(back)[1], ends(pieces[0])[0])]
        pieces += closing
        if self.internal:
            pieces = [portion(piece, 1, 0) for piece in reversed(pieces)]
        return Outline(pieces)
