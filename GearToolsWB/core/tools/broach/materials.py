"""What the work material and the tool steel mean for a broach."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from GearToolsWB.core.geometry.arrays import Array, Numbers
from GearToolsWB.core.standards.tables import table

CARBON_STEEL, ALLOY_STEEL, STAINLESS_STEEL, GRAY_IRON, MALLEABLE_IRON, ALUMINUM = WORK_MATERIALS = (
    "carbon steel", "alloy steel", "stainless steel", "gray iron", "malleable iron", "aluminum"
)  # fmt: skip
HIGH_SPEED_STEEL = "high-speed steel"
# Allowed stress, in MPa.
TOOL_STEELS = {HIGH_SPEED_STEEL: 400.0, "alloy tool steel": 250.0}
SHANK_STRESS = 300.0
ELASTIC_MODULUS = 210_000.0
# The force table ends here.
LARGEST_RISE = 0.2
# Kienzle's kc1.1 and exponent, from turning. The margin stands in for a broach's small relief.
_KIENZLE = {STAINLESS_STEEL: (2000.0, 0.20), ALUMINUM: (680.0, 0.27)}
_KIENZLE_MARGIN = 1.3
# Rules of thumb, by machinability group: largest rise, rake angle, speed in m/min.
_BY_GROUP = {1: (0.2, 15, 8), 2: (0.18, 15, 6), 3: (0.15, 12, 4), 4: (0.12, 10, 3), 5: (0.1, 10, 2)}


@dataclass(frozen=True)
class Work:
    material: str
    hardness: float

    @property
    def is_iron(self) -> bool:
        return self.material in (GRAY_IRON, MALLEABLE_IRON)

    @property
    def force_is_estimated(self) -> bool:
        return self.material in _KIENZLE

    @property
    def machinability(self) -> int:
        """From 1, the easiest to broach, to 5."""
        harder = sum(self.hardness > limit for limit in (229, 269, 321))
        return min({ALLOY_STEEL: 2, STAINLESS_STEEL: 4}.get(self.material, 1) + harder, 5)

    @property
    def largest_rise(self) -> float:
        return _BY_GROUP[self.machinability][0]

    @property
    def rake_angle(self) -> float:
        if self.is_iron:
            return 10.0 if self.hardness <= 180 else 5.0
        soft = self.machinability == 1 and self.hardness <= 197
        return 18.0 if soft else float(_BY_GROUP[self.machinability][1])

    @property
    def speed(self) -> float:
        return float(_BY_GROUP[self.machinability][2])

    @property
    def fill_factor(self) -> float:
        return 2.5 if self.is_iron or self.machinability > 3 else 3.0

    @cached_property
    def _curve(self) -> tuple[Array, Array]:
        row = next(
            row
            for row in table("broach_forces")
            if row.words["material"] == self.material and self.hardness <= row["hardness"]
        )
        rises, forces = [0.0, *map(float, list(row)[1:])], [0.0, *list(row.values())[1:]]
        # Past the table the force is taken to grow in proportion, which errs on the safe side.
        return np.array([*rises, 10 * rises[-1]]), np.array([*forces, 10 * forces[-1]])

    def specific_force(self, thickness: Numbers) -> Array:
        """Newtons for each millimeter of edge that cuts a layer of this thickness."""
        if self.force_is_estimated:
            pressure, exponent = _KIENZLE[self.material]
            return _KIENZLE_MARGIN * pressure * np.asarray(thickness) ** (1 - exponent)
        return np.asarray(np.interp(thickness, *self._curve))
