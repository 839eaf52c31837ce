"""The body under the teeth: bore and hubs, or a ring's rim."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from GearToolsWB.core.geometry.rounding import round_down
from GearToolsWB.core.model.design import automatic, figure
from GearToolsWB.core.model.findings import Check, DesignError, Finding
from GearToolsWB.core.model.parameters import AUTOMATIC, Inputs, number
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.core.parts.bores import hubs
from GearToolsWB.core.parts.bores.bore import BORE, Bored, BoreSpec, can_have_bore

# In modules. The thinnest is what can be built; the sound one is a rule of thumb.
THINNEST_WALL = 0.05
SOUND_WALL = 1.5


def _has_hub(values: Inputs) -> bool:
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
        return hubs.usual_diameter(self) if any(self.hub_lengths) else None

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
            raise DesignError("bore", self.bore_input, text.using(outer=outer, limit=limit))
        bottom, top = self.hub_lengths
        hubs.verify(self, self.module, bottom_hub_length=bottom, top_hub_length=top)

    def review_blank(self) -> Iterator[Check | Finding]:
        if self.bore_major_diameter is not None:
            yield hubs.wall_check(self, self.root_diameter / 2, SOUND_WALL * self.module)
