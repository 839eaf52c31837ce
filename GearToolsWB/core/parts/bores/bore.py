"""The inputs that describe a bore, and the hole that they give."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from GearToolsWB.core.geometry.rounding import round_down
from GearToolsWB.core.model.design import Design, automatic, figure
from GearToolsWB.core.model.findings import DesignError, Finding
from GearToolsWB.core.model.parameters import (
    AUTOMATIC,
    Condition,
    Inputs,
    Spec,
    choice,
    count,
    number,
    words,
)
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.core.parts.bores import holes as shapes
from GearToolsWB.core.standards.tables import row_for

BORE = "Bore and hub"
NONE, ROUND, KEYWAY = "none", "round", "keyway"
STRAIGHT_SPLINE, INVOLUTE_SPLINE = "straight spline", "involute spline"
_SPLINE_MODULES = (0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)


def can_have_bore(values: Inputs) -> bool:
    return not values.get("internal")


def _bore_is(*kinds: str) -> Condition:
    return lambda values: can_have_bore(values) and values["bore"] in kinds


def _sized_by_diameter(values: Inputs) -> bool:
    by_standard = values["spline_standard"] == shapes.DIN_5480
    return _bore_is(ROUND, KEYWAY, *[INVOLUTE_SPLINE] * by_standard)(values)


@dataclass(frozen=True)
class BoreSpec(Spec):
    bore: str = choice(
        "Bore", (NONE, ROUND, KEYWAY, STRAIGHT_SPLINE, INVOLUTE_SPLINE), NONE,
        "The kind of hole for the shaft.", group=BORE, when=can_have_bore,
    )  # fmt: skip
    spline_standard: str = choice(
        "Spline standard", (*shapes.ISO_4156, shapes.DIN_5480), "iso 4156 30 flat root",
        "The profile of the involute spline.", group=BORE, when=_bore_is(INVOLUTE_SPLINE),
    )  # fmt: skip
    bore_diameter: float | None = number(
        "Bore diameter", "di", MILLIMETER, AUTOMATIC, (0.01, 200_000),
        "For DIN 5480, the diameter after which the spline is named. Automatic: about a third of "
        "the root diameter.", group=BORE, when=_sized_by_diameter,
    )  # fmt: skip
    keyway_width: float | None = number(
        "Keyway width", "bk", MILLIMETER, AUTOMATIC, (0.01, 1000),
        "Automatic: by the bore, after ISO R773.", group=BORE, when=_bore_is(KEYWAY),
    )  # fmt: skip
    keyway_depth: float | None = number(
        "Keyway depth", "t2", MILLIMETER, AUTOMATIC, (0.01, 1000),
        "Past the bore, on the keyway's center line. Automatic: after ISO R773.",
        group=BORE, when=_bore_is(KEYWAY), step=0.1,
    )  # fmt: skip
    spline: str | None = words(
        "Spline size", AUTOMATIC,
        "Count x minor x major diameter from ISO 14 or GOST 1139, like 6x21x25. A fourth number "
        "gives the slot width of a special size.", group=BORE, when=_bore_is(STRAIGHT_SPLINE),
        suggestions=tuple(standard.size for standard in shapes.standard_splines()),
    )  # fmt: skip
    spline_width: float | None = number(
        "Slot width", "B", MILLIMETER, AUTOMATIC, (0.1, 1000),
        "Automatic: the standard's.", group=BORE, when=_bore_is(STRAIGHT_SPLINE), step=0.5,
    )  # fmt: skip
    spline_chamfer: float | None = number(
        "Slot chamfer", "c", MILLIMETER, AUTOMATIC, (0, 100),
        "At 45 degrees, where the slots meet the minor diameter. Automatic: the standard's.",
        group=BORE, when=_bore_is(STRAIGHT_SPLINE), step=0.1,
    )  # fmt: skip
    spline_module: float | None = number(
        "Spline module", "ms", MILLIMETER, AUTOMATIC, (0.25, 10),
        "Automatic: a standard module that gives about 20 teeth.",
        group=BORE, when=_bore_is(INVOLUTE_SPLINE), step=0.25,
    )  # fmt: skip
    spline_teeth: int | None = count(
        "Spline teeth", "zs", AUTOMATIC, (6, 200),
        "Automatic: as many as the diameter takes. For DIN 5480, check it against the drawing.",
        group=BORE, when=_bore_is(INVOLUTE_SPLINE),
    )  # fmt: skip

    @classmethod
    def implied(cls, given: Inputs) -> dict[str, Any]:
        for kind, names in (
            (INVOLUTE_SPLINE, ("spline_standard", "spline_module", "spline_teeth")),
            (STRAIGHT_SPLINE, ("spline",)),
            (KEYWAY, ("keyway_width", "keyway_depth")),
            (ROUND, ("bore_diameter",)),
        ):
            if any(given.get(name) is not None for name in names):
                return {"bore": kind}
        return {}


class Bored(Design):
    """Part of every design with a bore. An input that the bore does not use reads None."""

    spec: BoreSpec

    @property
    def usual_bore(self) -> float:
        """The diameter that an automatic bore aims for."""
        return 30.0

    @property
    def bore_kind(self) -> str:
        return self.spec.bore

    @property
    def bore_input(self) -> str:
        """The keyword that sets the hole's size."""
        if self.bore_kind == INVOLUTE_SPLINE and self.spec.spline_teeth:
            return "spline_teeth"
        return "spline" if self.bore_kind == STRAIGHT_SPLINE else "bore_diameter"

    @cached_property
    def bore_diameter(self) -> float | None:
        """An ISO 4156 spline hides it, but its automatic module and teeth still aim at it."""
        if self.bore_kind not in (ROUND, KEYWAY, INVOLUTE_SPLINE):
            return None
        if self.spec.bore_diameter is not None:
            return self.spec.bore_diameter
        usual = self.usual_bore
        if self.bore_kind == KEYWAY:
            usual = min(max(usual, 7), 500)
        if self.bore_kind == INVOLUTE_SPLINE:
            usual = min(max(usual, 3), 500)
        return round_down(
            usual, next(step for step in (5, 1, 0.1, 0.01, 0.001) if usual >= 3 * step)
        )

    def unused_inputs(self) -> Iterator[Finding]:
        spec = self.spec
        aimed_at = self.bore_kind == INVOLUTE_SPLINE and not (
            spec.spline_module and spec.spline_teeth
        )
        found = super().unused_inputs()
        return (one for one in found if not (aimed_at and one.parameter == "bore_diameter"))

    def _key_size(self, column: str) -> float | None:
        if self.bore_kind != KEYWAY:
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
        if self.bore_kind != STRAIGHT_SPLINE:
            return None
        sizes = (
            size for size in shapes.standard_splines() if size.splines <= 8 or size.width >= 12
        )
        return min(sizes, key=lambda size: abs(size.major_diameter - self.usual_bore)).size

    @cached_property
    def _written_spline(self) -> shapes.StraightSpline | None:
        if self.bore_kind != STRAIGHT_SPLINE:
            return None
        return shapes.parse_spline(self.spline or "", self.spec.spline_width)

    @automatic
    def spline_width(self) -> float | None:
        return None if self._written_spline is None else self._written_spline.width

    @automatic
    def spline_chamfer(self) -> float | None:
        return None if self._written_spline is None else self._written_spline.chamfer

    @automatic
    def spline_module(self) -> float | None:
        if self.bore_kind != INVOLUTE_SPLINE:
            return None
        wanted = (self.bore_diameter or 0) / ((self.spec.spline_teeth or 20) + 1.5)
        return min(_SPLINE_MODULES, key=lambda module: abs(module - wanted))

    @automatic
    def spline_teeth(self) -> int | None:
        if self.bore_kind != INVOLUTE_SPLINE:
            return None
        modules = (self.bore_diameter or 0) / (self.spline_module or 1)
        teeth = math.floor(modules - 1 + 1e-9)
        # Where two counts fit, DIN 5480 avoids the large primes, which are hard to index.
        prime = teeth > 13 and all(teeth % factor for factor in range(2, teeth))
        if self.spec.spline_standard != shapes.DIN_5480:
            return min(max(teeth, 6), 200)
        if teeth > 200:
            text = Text("The spline would have over 200 teeth. Use a larger module.")
            raise DesignError("spline", "spline_module", text)
        return max(teeth - (prime and math.isclose(modules, teeth + 1)), 1)

    @cached_property
    def hole(self) -> shapes.Hole | None:
        diameter = self.bore_diameter or 0.0
        hole: shapes.Hole
        if self.bore_kind == NONE:
            return None
        if self.bore_kind == ROUND:
            return shapes.RoundHole(diameter)
        if self.bore_kind == KEYWAY:
            hole = shapes.KeyedHole(diameter, self.keyway_width or 0, self.keyway_depth or 0)
        elif self._written_spline is not None:
            hole = replace(self._written_spline, chamfer=self.spline_chamfer or 0.0)
        else:
            hole = shapes.InvoluteSpline(
                self.spec.spline_standard, self.spline_module or 0, self.spline_teeth or 0, diameter
            )
        hole.verify()
        return hole

    @property
    def shaft_size(self) -> str:
        """The hole in the figures by which its shaft is known."""
        hole = self.hole
        if isinstance(hole, shapes.StraightSpline):
            return hole.size
        if isinstance(hole, shapes.InvoluteSpline):
            return f"m{hole.module:g} z{hole.splines} ⌀{hole.major_diameter:g}"
        key = f" ({hole.width:g}x{hole.depth:g})" if isinstance(hole, shapes.KeyedHole) else ""
        return f"⌀{hole.minor_diameter:g}{key}" if hole else ""

    @figure("Bore's minor diameter", "d1", MILLIMETER, group=BORE)
    def bore_minor_diameter(self) -> float | None:
        """The largest plug that passes through the bore."""
        return None if self.hole is None else self.hole.minor_diameter

    @figure("Bore's major diameter", "D1", MILLIMETER, group=BORE)
    def bore_major_diameter(self) -> float | None:
        """The circle that holds the bore with its keyway or its slots."""
        return None if self.hole is None else self.hole.major_diameter
