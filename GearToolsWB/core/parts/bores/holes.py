"""Holes of lines and arcs, each with its outline. A keyway, a flat or a slot is centered on +X."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass
from functools import cached_property

from GearToolsWB.core.geometry.degrees import cos, sin, tan
from GearToolsWB.core.geometry.plane import Arc, Line, Outline, Piece, arc_between, circle, ends
from GearToolsWB.core.geometry.rounding import round_down, round_up
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.standards.tables import table

SHORTEST = 1e-4


@dataclass(frozen=True)
class RoundHole:
    minor_diameter: float
    # As the other holes have them.
    width = 0.0
    splines = 0

    @property
    def major_diameter(self) -> float:
        return self.minor_diameter

    @property
    def outline(self) -> Outline:
        return circle(self.minor_diameter)


@dataclass(frozen=True)
class KeyedHole:
    minor_diameter: float
    width: float
    # Past the bore, on the keyway's center line.
    depth: float
    splines = 0

    @property
    def corner(self) -> complex:
        return complex(self.minor_diameter / 2 + self.depth, self.width / 2)

    @property
    def major_diameter(self) -> float:
        """Of the circle through the keyway's corners."""
        return 2 * abs(self.corner)

    @cached_property
    def outline(self) -> Outline:
        radius = self.minor_diameter / 2
        angle = math.asin(self.width / self.minor_diameter)
        side = Line(self.corner, cmath.rect(radius, angle))
        bottom = Line(self.corner.conjugate(), self.corner)
        return Outline([Arc(0j, radius, angle, 2 * math.pi - angle), side.mirrored(), bottom, side])

    def verify(self) -> None:
        if self.width > 0.9 * self.minor_diameter:
            text = Text("The keyway is too wide for the bore. Make it at most {limit:.2f} mm.")
            raise DesignError("keyway", "keyway_width", text.using(limit=0.9 * self.minor_diameter))


@dataclass(frozen=True)
class FlattedHole:
    """Round, with one flat or with two opposite ones."""

    major_diameter: float
    flats: int
    # From a flat to the other, or to the far side of the round.
    across: float
    splines = 0

    @property
    def minor_diameter(self) -> float:
        """Of the circle about the axis that touches the flats."""
        return self.across if self.flats == 2 else 2 * self.across - self.major_diameter

    @property
    def width(self) -> float:
        """Of a flat."""
        return math.sqrt(self.major_diameter**2 - self.minor_diameter**2)

    @cached_property
    def outline(self) -> Outline:
        corner, pitch = complex(self.minor_diameter, self.width) / 2, 2 * math.pi / self.flats
        angle = cmath.phase(corner)
        arc = Arc(0j, abs(corner), angle, pitch - angle)
        flat = Line(corner.conjugate(), corner)
        # As with a keyway, a single round comes first.
        return Outline([arc, flat] if self.flats == 1 else [flat, arc], self.flats)

    def verify(self) -> None:
        least, most = self.major_diameter * (0.6, 0.2)[self.flats - 1], 0.995 * self.major_diameter
        if not least <= self.across <= most:
            text = Text(
                "For this bore, make the size across the flats from {least:g} to {most:g} mm."
            )
            text = text.using(least=round_up(least, 0.001), most=round_down(most, 0.001))
            raise DesignError("flat", "across_flats", text)


@dataclass(frozen=True)
class PolygonHole:
    # Across the flats.
    minor_diameter: float
    flats: int
    splines = 0

    @property
    def major_diameter(self) -> float:
        return self.minor_diameter / cos(180 / self.flats)

    @property
    def width(self) -> float:
        """Of a flat."""
        return self.minor_diameter * tan(180 / self.flats)

    @cached_property
    def outline(self) -> Outline:
        corner = complex(self.minor_diameter, self.width) / 2
        return Outline([Line(corner.conjugate(), corner)], self.flats)


def slotted(side: list[Piece], slots: int) -> Outline:
    """The outline whose slot has the +Y `side`, given from the major to the minor circle."""
    outer, inner = ends(side[0])[0], ends(side[-1])[1]
    pieces = [piece.mirrored() for piece in reversed(side)]
    if outer.imag > SHORTEST / 2:
        pieces.append(arc_between(0j, outer.conjugate(), outer))
    start = cmath.phase(inner)
    return Outline([*pieces, *side, Arc(0j, abs(inner), start, 2 * math.pi / slots - start)], slots)


@dataclass(frozen=True)
class StraightSpline:
    splines: int
    minor_diameter: float
    major_diameter: float
    width: float
    chamfer: float

    @property
    def size(self) -> str:
        return f"{self.splines}x{self.minor_diameter:g}x{self.major_diameter:g}"

    @cached_property
    def chamfer_top(self) -> complex:
        """Where the 45 degree chamfer meets the slot's side."""
        corner = math.sqrt(self.minor_diameter**2 - self.width**2) / 2
        return complex(corner + self.chamfer, self.width / 2)

    @cached_property
    def chamfer_foot(self) -> complex:
        """Where the chamfer meets the minor circle."""
        distance = (self.chamfer_top.real + self.chamfer_top.imag) / math.sqrt(2)
        turn = math.acos(min(2 * distance / self.minor_diameter, 1.0))
        return cmath.rect(self.minor_diameter / 2, math.pi / 4 - turn)

    @cached_property
    def outline(self) -> Outline:
        top = complex(math.sqrt(self.major_diameter**2 - self.width**2) / 2, self.width / 2)
        side: list[Piece] = [Line(top, self.chamfer_top)]
        if self.chamfer:
            side.append(Line(self.chamfer_top, self.chamfer_foot))
        return slotted(side, self.splines)

    def verify(self) -> None:
        widest = self.minor_diameter * sin(min(180 / self.splines, 44) * 0.95)
        if self.width > widest:
            text = Text("The slots run into each other. Make them at most {limit:.2f} mm wide.")
            raise DesignError("spline", "spline_width", text.using(limit=widest))
        if self.chamfer and (
            self.chamfer < 0.001
            or 2 * abs(self.chamfer_top) > self.major_diameter - 0.01
            or cmath.phase(self.chamfer_foot) > 0.99 * min(math.pi / self.splines, math.pi / 4)
        ):
            text = Text("The chamfer must leave some of each slot's side and of each land.")
            raise DesignError("spline", "spline_chamfer", text)


def standard_splines() -> list[StraightSpline]:
    return [
        StraightSpline(int(row["splines"]), *(row[name] for name in _COLUMNS))
        for row in table("straight_splines")
    ]


_COLUMNS = ("minor", "major", "width", "chamfer")


def straight_spline(
    splines: int, minor: float, major: float, width: float | None = None
) -> StraightSpline:
    """A standard one; with a slot width, any."""

    def distance(standard: StraightSpline) -> float:
        diameters = abs(standard.minor_diameter - minor) + abs(standard.major_diameter - major)
        return diameters + abs(standard.splines - splines)

    nearest = sorted(standard_splines(), key=distance)[:3]
    if not width and distance(nearest[0]) == 0:
        return nearest[0]
    if not width:
        text = Text(
            "{size} is not a standard spline; the nearest are {nearest}. For a special one, add "
            "the slot width, like 6x21x25x5."
        )
        size, names = f"{splines}x{minor:g}x{major:g}", ", ".join(one.size for one in nearest)
        raise DesignError("spline", "spline", text.using(size=size, nearest=names))
    if not (2 <= splines <= 100 and minor >= 1 and major >= minor + 0.1 and width >= 0.1):
        text = Text("A spline has 2 to 100 slots, and a major diameter over its minor one.")
        raise DesignError("spline", "spline", text)
    chamfer = min(nearest[0].chamfer, (major - minor) / 8 if distance(nearest[0]) else math.inf)
    return StraightSpline(splines, minor, major, width, chamfer)
