"""The body under the teeth: bore and hubs, or a ring's rim."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

from GearToolsWB.core.design import automatic, figure
from GearToolsWB.core.findings import Check, DesignError, Finding
from GearToolsWB.core.gears import bore
from GearToolsWB.core.gears.bore import BORE, Bored, BoreSpec, can_have_bore
from GearToolsWB.core.numeric import round_down, round_up
from GearToolsWB.core.parameters import AUTOMATIC, number
from GearToolsWB.core.text import Text
from GearToolsWB.core.units import MILLIMETER

# In modules. The thinnest is what can be built; the sound one is a rule of thumb.
THINNEST_WALL = 0.05
SOUND_WALL = 1.5


def _has_hub(values: Mapping[str, Any]) -> bool:
    return can_have_bore(values) and values["bottom_hub_length"] + values["top_hub_length"] > 0


@dataclass(frozen=True)
class BlankSpec(BoreSpec):
    bottom_hub_length: float = number(
        "Bottom hub length", "l1", MILLIMETER, 0, (0, 5000),
        "How far a hub stands out below z = 0. 0: none.", group=BORE, when=can_have_bore,
    )  # fmt: skip
    top_hub_length: float = number(
        "Top hub length", "l2", MILLIMETER, 0, (0, 5000),
        "How far a hub stands out past the other face. 0: none.", group=BORE, when=can_have_bore,
    )  # fmt: skip
    hub_diameter: float | None = number(
        "Hub diameter", "dh", MILLIMETER, AUTOMATIC, (0.01, 200_000),
        "Automatic: 1.6 bore diameters, within the root circle.", group=BORE, when=_has_hub,
    )  # fmt: skip


class Blank(Bored):
    """Part of every wheel. The class that mixes it in gives the three sizes below."""

    spec: BlankSpec
    if TYPE_CHECKING:

        @cached_property
        def module(self) -> float: ...
        @cached_property
        def face_width(self) -> float: ...
        @cached_property
        def root_diameter(self) -> float: ...

    @property
    def body_diameter(self) -> float:
        """The solid core within which the bore must stay."""
        return self.root_diameter

    @property
    def usual_bore(self) -> float:
        return self.root_diameter / 3

    @cached_property
    def hub_lengths(self) -> tuple[float, float]:
        """At the bottom and at the top."""
        if not can_have_bore(self.spec.values()):
            return 0.0, 0.0
        return self.spec.bottom_hub_length, self.spec.top_hub_length

    @automatic
    def hub_diameter(self) -> float | None:
        if not any(self.hub_lengths):
            return None
        inner = self.bore_major_diameter or self.usual_bore
        usual = min(1.6 * inner, (inner + 3 * self.root_diameter) / 4)
        return round_down(usual, 1 if usual - inner > 4 else 0.01)

    @figure("Bore length", "L", MILLIMETER, group=BORE)
    def bore_length(self) -> float | None:
        """Through the face and both hubs."""
        return None if self.hole is None else self.face_width + sum(self.hub_lengths)

    def verify_blank(self) -> None:
        margin = 2 * THINNEST_WALL * self.module
        outer = self.bore_major_diameter or 0.0
        if outer > self.body_diameter - margin:
            text = Text(
                "The bore reaches a diameter of {outer:.2f} mm and breaks into the root. With its "
                "keyway or slots it must stay within {limit:.2f} mm."
            )
            limit = round_down(self.body_diameter - margin, 0.01)
            raise DesignError("bore", self._bore_input, text.using(outer=outer, limit=limit))
        for name, length in zip(("bottom_hub_length", "top_hub_length"), self.hub_lengths):
            if 0 < length < 0.01:
                raise DesignError("hub", name, Text("Make the hub length 0, or at least 0.01 mm."))
        least, most = outer + margin / 10, self.root_diameter - margin / 10
        if any(self.hub_lengths) and not least <= (self.hub_diameter or 0) <= most:
            text = Text(
                "The hub must lie between the bore and the root circle. Make its diameter from "
                "{least:.2f} to {most:.2f} mm."
            )
            text = text.using(least=round_up(least, 0.01), most=round_down(most, 0.01))
            raise DesignError("hub", "hub_diameter", text)

    @property
    def _bore_input(self) -> str:
        if self.bore_kind == bore.STRAIGHT_SPLINE:
            return "spline"
        if self.bore_kind == bore.INVOLUTE_SPLINE and self.spec.spline_teeth:
            return "spline_teeth"
        return "bore_diameter"

    def review_blank(self) -> Iterator[Check | Finding]:
        if self.bore_major_diameter is not None:
            yield Check(
                Text("Wall between bore and root"),
                (self.root_diameter - self.bore_major_diameter) / 2,
                MILLIMETER,
                "thin-rim",
                self._bore_input,
                Text(
                    "Only {value:.2f} mm are left between the bore and the root; {limit:.2f} mm "
                    "is the usual least. Use a smaller bore, or cut the teeth on the shaft."
                ),
                at_least=SOUND_WALL * self.module,
            )
