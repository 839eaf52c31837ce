"""The bushing that guides a keyway broach in the bore."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from GearToolsWB.core.geometry.rounding import round_up
from GearToolsWB.core.model.design import figure
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.core.standards.iso286 import shaft_clearance
from GearToolsWB.core.tools.broach.job import Job
from GearToolsWB.core.tools.broach.passes import Pass
from GearToolsWB.core.tools.broach.spec import BUSHING


@dataclass(frozen=True)
class Bushing:
    job: Job
    passes: Sequence[Pass]

    @figure("Bushing diameter", "db", MILLIMETER, group=BUSHING)
    @formula("TABLE")
    def bushing_diameter(self) -> float:
        """The upper limit of the fit g6 in the bore."""
        bore = self.job.form.minor_diameter
        return bore - shaft_clearance(bore, "g")

    @figure("Bushing length", "lb", MILLIMETER, group=BUSHING, decimals=0)
    @formula("RULE")
    def bushing_length(self) -> float:
        """From its collar: the hole and one pitch."""
        pitch = self.passes[0].teeth[0].gullet.pitch
        return round_up(self.job.hole_length + pitch, 1)

    @figure("Bushing collar diameter", "dc", MILLIMETER, group=BUSHING, decimals=0)
    @formula("round_up(bore_major_diameter + 10, 1)")
    def bushing_collar_diameter(self) -> float:
        """It bears the work beyond the keyway."""
        return round_up(self.job.form.major_diameter + 10, 1)

    @figure("Bushing slot width", "bb", MILLIMETER, group=BUSHING)
    @formula("TABLE")
    def bushing_slot_width(self) -> float:
        """The lower limit of the fit F8 on the bar."""
        width = self.job.bar_width
        return width + shaft_clearance(width, "f")

    @figure("Bushing under the slot", "hb", MILLIMETER, group=BUSHING)
    @formula("TEETH")
    def bushing_floor(self) -> float:
        """From the slot's bottom to the far side of the bushing, which the cut presses home."""
        return self.job.diameter_at(self.passes[0].back)

    @figure("Shims", "ts", MILLIMETER, group=BUSHING, decimals=2)
    @formula("TEETH")
    def shims(self) -> tuple[float, ...]:
        """The whole thickness under the broach in each pass."""
        return tuple(round(each.shim, 6) for each in self.passes)
