"""A bore's automatic sizes, and the hole that they give."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

from GearToolsWB.core.geometry.rounding import round_down
from GearToolsWB.core.model.design import automatic, figure
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.core.parts.bores import holes
from GearToolsWB.core.parts.bores.spec import (
    BORE,
    INVOLUTE_SPLINE,
    KEYWAY,
    NONE,
    ROUND,
    STRAIGHT_SPLINE,
    BoreSpec,
    can_have_bore,
)
from GearToolsWB.core.standards.tables import row_for

_SPLINE_MODULES = (0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)


@dataclass(frozen=True)
class Bore:
    """An input that this kind of bore does not use reads None."""

    spec: BoreSpec
    # What an automatic size aims for.
    usual_diameter: float

    @cached_property
    def kind(self) -> str:
        return self.spec.bore if can_have_bore(vars(self.spec)) else NONE

    @property
    def size_input(self) -> str:
        """The keyword that sets the hole's size."""
        if self.kind == INVOLUTE_SPLINE and self.spec.spline_teeth:
            return "spline_teeth"
        return "spline" if self.kind == STRAIGHT_SPLINE else "bore_diameter"

    @cached_property
    def bore_diameter(self) -> float | None:
        if self.kind not in (ROUND, KEYWAY, INVOLUTE_SPLINE):
            return None
        if self.spec.bore_diameter is not None:
            return self.spec.bore_diameter
        usual = self.usual_diameter
        if self.kind == KEYWAY:
            usual = min(max(usual, 7), 500)
        if self.kind == INVOLUTE_SPLINE:
            usual = min(max(usual, 3), 500)
        return round_down(
            usual, next(step for step in (5, 1, 0.1, 0.01, 0.001) if usual >= 3 * step)
        )

    def _key_size(self, column: str) -> float | None:
        if self.kind != KEYWAY:
            return None
        row = row_for("keyways", self.bore_diameter or 0)
        if row is None:
            text = Text(
                "Standard keys cover bores over 6 and up to 500 mm. Change the bore diameter, or "
                "give the keyway's width and depth."
            )
            raise DesignError("keyway", "bore_diameter", text)
        return row[column]

    @automatic
    def keyway_width(self) -> float | None:
        return self._key_size("width")

    @automatic
    def keyway_depth(self) -> float | None:
        return self._key_size("hub_depth")

    @automatic
    def spline(self) -> str | None:
        if self.kind != STRAIGHT_SPLINE:
            return None
        sizes = (size for size in holes.standard_splines() if size.splines <= 8 or size.width >= 12)
        return min(sizes, key=lambda size: abs(size.major_diameter - self.usual_diameter)).size

    @cached_property
    def _written_spline(self) -> holes.StraightSpline | None:
        if self.kind != STRAIGHT_SPLINE:
            return None
        return holes.parse_spline(self.spline or "", self.spec.spline_width)

    @automatic
    def spline_width(self) -> float | None:
        return None if self._written_spline is None else self._written_spline.width

    @automatic
    def spline_chamfer(self) -> float | None:
        return None if self._written_spline is None else self._written_spline.chamfer

    @automatic
    def spline_module(self) -> float | None:
        if self.kind != INVOLUTE_SPLINE:
            return None
        wanted = (self.bore_diameter or 0) / ((self.spec.spline_teeth or 20) + 1.5)
        return min(_SPLINE_MODULES, key=lambda module: abs(module - wanted))

    @automatic
    def spline_teeth(self) -> int | None:
        if self.kind != INVOLUTE_SPLINE:
            return None
        modules = (self.bore_diameter or 0) / (self.spline_module or 1)
        teeth = math.floor(modules - 1 + 1e-9)
        # Where two counts fit, DIN 5480 avoids the large primes, which are hard to index.
        prime = teeth > 13 and all(teeth % factor for factor in range(2, teeth))
        if self.spec.spline_standard != holes.DIN_5480:
            return min(max(teeth, 6), 200)
        if teeth > 200:
            text = Text("The spline would have over 200 teeth. Use a larger module.")
            raise DesignError("spline", "spline_module", text)
        return max(teeth - (prime and math.isclose(modules, teeth + 1)), 1)

    @cached_property
    def hole(self) -> holes.Hole | None:
        diameter = self.bore_diameter or 0.0
        hole: holes.Hole
        if self.kind == NONE:
            return None
        if self.kind == ROUND:
            return holes.RoundHole(diameter)
        if self.kind == KEYWAY:
            hole = holes.KeyedHole(diameter, self.keyway_width or 0, self.keyway_depth or 0)
        elif self._written_spline is not None:
            hole = replace(self._written_spline, chamfer=self.spline_chamfer or 0.0)
        else:
            hole = holes.InvoluteSpline(
                self.spec.spline_standard, self.spline_module or 0, self.spline_teeth or 0, diameter
            )
        hole.verify()
        return hole

    @property
    def shaft_size(self) -> str:
        """The hole in the figures by which its shaft is known."""
        hole = self.hole
        if isinstance(hole, holes.StraightSpline):
            return hole.size
        if isinstance(hole, holes.InvoluteSpline):
            return f"m{hole.module:g} z{hole.splines} ⌀{hole.major_diameter:g}"
        key = f" ({hole.width:g}x{hole.depth:g})" if isinstance(hole, holes.KeyedHole) else ""
        return f"⌀{hole.minor_diameter:g}{key}" if hole else ""

    @figure("Bore's minor diameter", "d1", MILLIMETER, group=BORE)
    def bore_minor_diameter(self) -> float | None:
        """The largest plug that passes through the bore."""
        return None if self.hole is None else self.hole.minor_diameter

    @figure("Bore's major diameter", "D1", MILLIMETER, group=BORE)
    def bore_major_diameter(self) -> float | None:
        """The circle that holds the bore with its keyway or its slots."""
        return None if self.hole is None else self.hole.major_diameter
