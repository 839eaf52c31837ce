"""A bore's automatic sizes, and the hole that they give."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Union

from GearToolsWB.core.geometry.rounding import round_down, round_size
from GearToolsWB.core.model.design import automatic, component, figure
from GearToolsWB.core.model.findings import DesignError, Finding
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import INCH, MILLIMETER
from GearToolsWB.core.parts.bores import holes
from GearToolsWB.core.parts.bores.designations import StraightSize, read_designation
from GearToolsWB.core.parts.bores.involute_spline import InvoluteSpline
from GearToolsWB.core.parts.bores.spec import (
    BORE,
    DOUBLE_FLAT,
    FLAT,
    HEXAGON,
    INVOLUTE_SPLINE,
    KEYWAY,
    NONE,
    ROUND,
    SQUARE,
    STRAIGHT_SPLINE,
    BoreSpec,
    can_have_bore,
)
from GearToolsWB.core.parts.bores.spline_sizing import SplineSizing
from GearToolsWB.core.standards import keys

Hole = Union[
    holes.RoundHole, holes.KeyedHole, holes.FlattedHole, holes.PolygonHole, holes.StraightSpline,
    InvoluteSpline,
]  # fmt: skip
_FLATS = {FLAT: 1, DOUBLE_FLAT: 2, SQUARE: 4, HEXAGON: 6}


@dataclass(frozen=True)
class Bore:
    """An input that this kind of bore does not use reads None."""

    spec: BoreSpec
    # What an automatic size aims for.
    usual_diameter: float
    # Of an involute spline, in place of its fit; 0 for none.
    tolerance_class: int = 0

    @cached_property
    def kind(self) -> str:
        return self.spec.bore if can_have_bore(vars(self.spec)) else NONE

    @component
    def involute(self) -> SplineSizing | None:
        if self.kind != INVOLUTE_SPLINE:
            return None
        return SplineSizing(self.spec, self.usual_diameter, self.tolerance_class)

    @property
    def size_input(self) -> str:
        """The keyword that sets the hole's size."""
        if self.involute and self.spec.spline_teeth:
            return "spline_teeth"
        by_text = self.kind == STRAIGHT_SPLINE or (self.involute and self.involute.written)
        return "spline" if by_text else "bore_diameter"

    @property
    def _in_inches(self) -> bool:
        """Is the design, or the keyway, an inch one?"""
        if self.kind == KEYWAY and self.spec.keyway_standard:
            return self.spec.keyway_standard == keys.INCH_KEYS
        return getattr(self.spec, "in_inches", bool(vars(self.spec).get("diametral_pitch")))

    @cached_property
    @formula("RULE")
    def bore_diameter(self) -> float | None:
        if self.involute:
            return self.involute.diameter
        if self.kind in (NONE, STRAIGHT_SPLINE):
            return None
        if self.spec.bore_diameter is not None:
            return self.spec.bore_diameter
        usual = self.usual_diameter
        if self.kind == KEYWAY:
            usual = min(max(usual, 7), 11 * INCH if self._in_inches else 500)
        if self._in_inches and usual >= INCH / 16:
            step = next(INCH / parts for parts in (4, 8, 16, 32) if usual >= 2 * INCH / parts)
            return round_down(usual, step)
        return round_size(usual)

    @automatic
    @formula("RULE")
    def across_flats(self) -> float | None:
        if self.kind not in (FLAT, DOUBLE_FLAT):
            return None
        diameter = self.bore_diameter or 0.0
        step = 0.5 if diameter >= 4 else diameter / 8
        return diameter - _FLATS[self.kind] * max(round_down(diameter / 10, step), step)

    @automatic
    def keyway_standard(self) -> str | None:
        if self.kind != KEYWAY:
            return None
        stated = self.spec.bore_diameter
        inch = self._in_inches if stated is None else keys.is_inch_size(stated)
        return keys.INCH_KEYS if inch else keys.METRIC

    def _key_size(self, place: int) -> float | None:
        if self.keyway_standard is None:
            return None
        if sizes := keys.keyway(self.keyway_standard, self.bore_diameter or 0):
            return sizes[place]
        text = Text(
            "Standard keys cover bores over {least:g} and up to {most:g} mm. Change the bore "
            "diameter, or give the keyway's width and depth."
        )
        least, most = (6, 500) if self.keyway_standard == keys.METRIC else (5.1, 11 * INCH)
        raise DesignError("keyway", "bore_diameter", text.using(least=least, most=most))

    @automatic
    @formula("TABLE")
    def keyway_width(self) -> float | None:
        return self._key_size(0)

    @automatic
    @formula("TABLE")
    def keyway_depth(self) -> float | None:
        return self._key_size(1)

    @automatic
    def spline(self) -> str | None:
        if self.kind != STRAIGHT_SPLINE:
            return self.involute.designation if self.involute else None
        sizes = (size for size in holes.standard_splines() if size.splines <= 8 or size.width >= 12)
        return min(sizes, key=lambda size: abs(size.major_diameter - self.usual_diameter)).size

    @cached_property
    def _written_spline(self) -> holes.StraightSpline | None:
        if self.kind != STRAIGHT_SPLINE:
            return None
        size = read_designation(self.spline or "")
        if not isinstance(size, StraightSize):
            text = Text("{size} is an involute spline. Choose that kind of bore.", size=self.spline)
            raise DesignError("spline", "spline", text)
        return holes.straight_spline(*size[:3], self.spec.spline_width or size.width)

    @automatic
    @formula("TABLE")
    def spline_width(self) -> float | None:
        return None if self._written_spline is None else self._written_spline.width

    @automatic
    @formula("TABLE")
    def spline_chamfer(self) -> float | None:
        return None if self._written_spline is None else self._written_spline.chamfer

    @cached_property
    def hole(self) -> Hole | None:
        diameter = self.bore_diameter or 0.0
        hole: Hole
        if self.kind == NONE:
            return None
        if self.involute:
            return self.involute.hole
        if self.kind == ROUND:
            return holes.RoundHole(diameter)
        if self.kind in (SQUARE, HEXAGON):
            return holes.PolygonHole(diameter, _FLATS[self.kind])
        if self._written_spline is not None:
            hole = replace(self._written_spline, chamfer=self.spline_chamfer or 0.0)
        elif self.kind == KEYWAY:
            hole = holes.KeyedHole(diameter, self.keyway_width or 0, self.keyway_depth or 0)
        else:
            hole = holes.FlattedHole(diameter, _FLATS[self.kind], self.across_flats or 0)
        hole.verify()
        return hole

    @property
    def shaft_size(self) -> str:
        """The hole in the figures by which its shaft is known."""
        hole = self.hole
        if isinstance(hole, holes.StraightSpline):
            return hole.size
        if isinstance(hole, InvoluteSpline):
            return f"m{hole.module:g} z{hole.splines} ⌀{hole.major_diameter:g}"
        if isinstance(hole, holes.FlattedHole):
            return f"⌀{hole.major_diameter:g} ({hole.across:g})"
        key = f" ({hole.width:g}x{hole.depth:g})" if isinstance(hole, holes.KeyedHole) else ""
        return f"⌀{hole.minor_diameter:g}{key}" if hole else ""

    @figure("Bore's minor diameter", "d1", MILLIMETER, group=BORE)
    @formula(
        "bore_diameter if bore in ('round', 'keyway') else TABLE if 'spline' in bore else TRACE"
    )
    def bore_minor_diameter(self) -> float | None:
        """The largest plug that passes through the bore on its axis."""
        return None if self.hole is None else self.hole.minor_diameter

    @figure("Bore's major diameter", "D1", MILLIMETER, group=BORE)
    @formula("bore_diameter if bore == 'round' else TABLE if 'spline' in bore else TRACE")
    def bore_major_diameter(self) -> float | None:
        """The circle that holds the bore with its keyway, its corners or its slots."""
        return None if self.hole is None else self.hole.major_diameter

    def review(self) -> Iterator[Finding]:
        yield from self.involute.review() if self.involute else ()
