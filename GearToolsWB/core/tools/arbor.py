"""The bore of a cutter that runs on an arbor."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from GearToolsWB.core.model.design import automatic
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.model.parameters import Spec
from GearToolsWB.core.parts.bores.holes import KeyedHole
from GearToolsWB.core.standards import arbors


@dataclass(frozen=True)
class Arbor:
    spec: Spec
    diameter: float

    @automatic
    @formula("TABLE")
    def keyway_width(self) -> float:
        return arbors.keyway(self.diameter)[0]

    @automatic
    @formula("TABLE")
    def keyway_depth(self) -> float:
        return arbors.keyway(self.diameter)[1]

    @cached_property
    def hole(self) -> KeyedHole:
        return KeyedHole(self.diameter, self.keyway_width, self.keyway_depth)
