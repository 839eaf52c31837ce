"""The holes that a wheel may have, each with its outline. A keyway or a slot is centered on +X."""

from __future__ import annotations

import cmath
import math
import re
from dataclasses import dataclass
from functools import cached_property
from typing import Union

from GearToolsWB.core.geometry.degrees import cos, sin, tan
from GearToolsWB.core.geometry.involute import Involute
from GearToolsWB.core.geometry.plane import (
    Arc,
    Line,
    Outline,
    Piece,
    Trace,
    arc_between,
    circle,
    ends,
)
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.standards.tables import table

DIN_5480 = "din 5480"
# Pressure angle; then in modules: major diameter past the pitch one, form depth, root radius.
ISO_4156 = {
    "iso 4156 30 flat root": (30, 1.5, 0.6, 0.2),
    "iso 4156 30 fillet root": (30, 1.8, 0.6, 0.4),
    "iso 4156 37.5": (37.5, 1.4, 0.55, 0.3),
    "iso 4156 45": (45, 1.2, 0.5, 0.25),
}
_NUMBER = r"(\d{1,4}(?:[.,]\d{1,4})?)"
_TIMES = r" ?[x×х*] ?"  # Latin x, the multiplication sign, Cyrillic kha
_SIZE = re.compile(rf"(\d{{1,3}}){_TIMES}{_NUMBER}{_TIMES}{_NUMBER}(?:{_TIMES}{_NUMBER})?")
_SHORTEST = 1e-4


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


def _slotted(side: list[Piece], slots: int) -> Outline:
    """The outline whose slot has the +Y `side`, given from the major to the minor circle."""
    outer, inner = ends(side[0])[0], ends(side[-1])[1]
    pieces = [piece.mirrored() for piece in reversed(side)]
    if outer.imag > _SHORTEST / 2:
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
        return _slotted(side, self.splines)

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


def parse_spline(size: str, width: float | None = None) -> StraightSpline:
    """The spline written as 6x21x25, or with its slot width as 6x21x25x5."""
    found = _SIZE.fullmatch(" ".join(size[:100].lower().split()))
    if not found:
        text = Text(
            "Write the spline as count x minor x major diameter, like 6x21x25; not {size!r}."
        )
        raise DesignError("spline", "spline", text.using(size=size[:40]))
    numbers = [float((part or "0").replace(",", ".")) for part in found.groups()]
    splines, minor, major, written_width = int(numbers[0]), *numbers[1:]
    width = width or written_width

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
        names = ", ".join(standard.size for standard in nearest)
        raise DesignError("spline", "spline", text.using(size=size.strip(), nearest=names))
    if not (2 <= splines <= 100 and minor >= 1 and major >= minor + 0.1 and width >= 0.1):
        text = Text("A spline has 2 to 100 slots, and a major diameter over its minor one.")
        raise DesignError("spline", "spline", text)
    chamfer = min(nearest[0].chamfer, (major - minor) / 8 if distance(nearest[0]) else math.inf)
    return StraightSpline(splines, minor, major, width, chamfer)


@dataclass(frozen=True)
class InvoluteSpline:
    standard: str
    module: float
    splines: int
    # DIN 5480 only: the size after which the spline is named.
    nominal_diameter: float = 0.0

    @property
    def pressure_angle(self) -> float:
        return 30 if self.standard == DIN_5480 else ISO_4156[self.standard][0]

    @property
    def pitch_diameter(self) -> float:
        return self.module * self.splines

    @property
    def shift(self) -> float:
        if self.standard != DIN_5480:
            return 0.0
        return (self.nominal_diameter / self.module - self.splines - 1.1) / 2

    @property
    def width(self) -> float:
        """Of a space, along the pitch circle."""
        return self.module * (math.pi / 2 + 2 * self.shift * tan(self.pressure_angle))

    @property
    def major_diameter(self) -> float:
        if self.standard == DIN_5480:
            return self.nominal_diameter
        return self.module * (self.splines + ISO_4156[self.standard][1])

    @property
    def minor_diameter(self) -> float:
        if self.standard == DIN_5480:
            return self.nominal_diameter - 2 * self.module
        angle, depth = self.pressure_angle, ISO_4156[self.standard][2] * self.module
        curvature = self.pitch_diameter / 2 * sin(angle) - depth / sin(angle)
        shaft_form = math.hypot(self.pitch_diameter * cos(angle), 2 * max(curvature, 0.0))
        return shaft_form + 0.2 * self.module

    @cached_property
    def flank(self) -> Involute:
        return Involute.through(self.pitch_diameter, self.width, self.pressure_angle)

    @cached_property
    def root_radius(self) -> float:
        """The standard's radius, or the full one where that leaves no land."""
        factor = 0.16 if self.standard == DIN_5480 else ISO_4156[self.standard][3]
        full = self.flank.largest_rounding(self.major_diameter / 2)
        return factor * self.module if factor * self.module < full - 10 * _SHORTEST else full

    @cached_property
    def outline(self) -> Outline:
        flank, outer, inner = self.flank, self.major_diameter / 2, self.minor_diameter / 2
        center, top = flank.rounding(outer, self.root_radius)
        bottom = float(flank.roll(inner))
        side: list[Piece] = [
            arc_between(center, center * outer / abs(center), complex(flank.point(top))),
            Trace(lambda fraction: flank.point(top + (bottom - top) * fraction)),
        ]
        if inner < flank.base_radius - _SHORTEST:
            side.append(Line(complex(flank.point(0.0)), cmath.rect(inner, flank.base_half_angle)))
        return _slotted(side, self.splines)

    def verify(self) -> None:
        if not -0.3 <= self.shift <= 0.7:
            text = Text("This diameter and module take {low} or {high} spline teeth.")
            high = math.floor(self.nominal_diameter / self.module - 1)
            raise DesignError("spline", "spline_teeth", text.using(low=high - 1, high=high))
        land = math.pi / self.splines - self.flank.half_angle(self.minor_diameter / 2)
        if self.splines < 6 or self.root_radius <= 0 or land <= 0:
            text = Text("The spline has too few teeth for this profile. Use a smaller module.")
            raise DesignError("spline", "spline_module", text)


Hole = Union[RoundHole, KeyedHole, StraightSpline, InvoluteSpline]
