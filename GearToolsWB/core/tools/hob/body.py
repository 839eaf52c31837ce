"""A hob's core: its bore and its hubs."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from GearToolsWB.core.geometry.rounding import round_down, round_to
from GearToolsWB.core.model.design import automatic, component, figure
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.core.standards import arbors
from GearToolsWB.core.tools.arbor import Arbor
from GearToolsWB.core.tools.hob.size import Length
from GearToolsWB.core.tools.hob.spec import HobSpec
from GearToolsWB.core.tools.terms import BODY

# In modules, for special hobs. Standard sizes go below 2.
SOUND_WALL = 3.0


@dataclass(frozen=True)
class Body:
    spec: HobSpec
    module: float
    # Under the gashes.
    body_diameter: float
    length: Length
    in_inches: bool

    @figure("Standard size", group=BODY)
    def standard_size(self) -> bool:
        """Diameter and bore are those of the general-purpose hob of GOST 9324, or over module 20
        of a maker's catalog.
        """
        return (
            self.length.standard is not None and self.length.standard["bore"] == self.bore_diameter
        )

    @automatic
    @formula("TABLE if length.standard else RULE")
    def bore_diameter(self) -> float:
        return self.as_made(self._metric_bore)

    def as_made(self, bore: float) -> float:
        return arbors.inch_bore(bore) if self.in_inches else bore

    @property
    def _metric_bore(self) -> float:
        if self.length.standard:
            return self.length.standard["bore"]
        sound = self.body_diameter - 2 * max(SOUND_WALL * self.module, self.body_diameter / 8)
        if sound > 150:
            return max(round_down(sound * 0.7, 10), self._standard_bore)
        return max(arbors.largest_bore(sound) or 8.0, self._standard_bore)

    @cached_property
    def _standard_bore(self) -> float:
        """A hob that is no smaller than the standard one gets no thinner arbor; else 0."""
        diameter, rows = self.length.thread.tip_diameter, self.length.standard_rows
        bores = [row["bore"] for row in rows if row["tip_diameter"] <= diameter]
        return max(
            (one for one in bores if one + 3 * arbors.keyway(one)[1] <= self.body_diameter),
            default=0.0,
        )

    @figure("Wall thickness", "t", MILLIMETER, group=BODY, step=25)
    @formula("(body_diameter - bore_diameter) / 2")
    def wall_thickness(self) -> float:
        """From the bore to the bottom of the gashes."""
        return (self.body_diameter - self.bore_diameter) / 2

    @component
    def arbor(self) -> Arbor:
        return Arbor(self.spec, self.bore_diameter)

    @cached_property
    def least_wall(self) -> float:
        keyed = 1.5 * self.arbor.keyway_depth
        bores = self._standard_bore, self.length.standard["bore"] if self.length.standard else 0.0
        usual = self.bore_diameter in (*bores, *map(self.as_made, bores))
        return keyed if usual else max(SOUND_WALL * self.module, keyed)

    @automatic
    @formula("TABLE if length.standard else RULE")
    def hub_diameter(self) -> float:
        if self.length.standard and self.arbor.hole.major_diameter + 2 < self.length.standard[
            "hub_diameter"
        ] <= (self.body_diameter - 0.5):
            return self.length.standard["hub_diameter"]
        step = min(5.0, (self.body_diameter - self.arbor.hole.major_diameter) / 3)
        return round_down(self.body_diameter - step, 0.5 if step >= 1 else 0.05)

    @automatic
    @formula("TABLE if length.standard_rows else max(round_to(0.3 * wheel.module, 1), 3)")
    def hub_length(self) -> float:
        if self.length.standard_rows:
            return self.length.standard_rows[0]["hub_length"]
        return max(round_to(0.3 * self.module, 1), 3.0)

    @figure("Overall length", "L", MILLIMETER, group=BODY, step=27, headline=True)
    @formula("cutting_length + 2 * hub_length")
    def overall_length(self) -> float:
        """With both hubs."""
        return self.length.cutting_length + 2 * self.hub_length
