"""What a shaper cutter takes off a ring's teeth on its way to full depth."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from GearToolsWB.core.cutting.machines.shaping import Shaping
from GearToolsWB.core.cutting.trial.measuring import Section
from GearToolsWB.core.cutting.trial.results import SIZES
from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.reach import reach
from GearToolsWB.core.model.design import figure
from GearToolsWB.core.model.findings import Check
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MICROMETER, MILLIMETER

# In modules: less is within the error of a real edge.
HARMLESS = 0.005
_DEPTHS, _TURNS = 48, 481


@dataclass(frozen=True)
class RingInfeed:
    """The cutter rolls as it is fed, so every depth meets every turn."""

    machine: Shaping
    finished: Section

    @cached_property
    def corner_paths(self) -> Array:
        """In the ring's frame: a row for each depth and tip corner."""
        machine = self.machine
        depth = abs(self.finished.root_radius - machine.work.blank_diameter / 2)
        turns = np.linspace(machine.positions[0], machine.positions[-1], _TURNS)
        withdrawn = depth * np.linspace(0, 1, _DEPTHS + 1)[1:, None, None] ** 2
        return machine.carried(machine.teeth.tips[:, None], turns, withdrawn).reshape(-1, _TURNS)

    @figure("Trimmed during infeed", "", MICROMETER, group=SIZES, decimals=1)
    def infeed_trimming(self) -> float:
        """What the cutter's tips take off a ring's teeth on their way in, beyond the final cut."""
        radii = self.finished.radii[len(self.finished.radii) // 2 :]
        past = (reach(self.corner_paths, radii) - self.finished.widths_at(radii)) * radii
        return float(np.nan_to_num(past).max(initial=0.0))

    def review(self) -> Iterator[Check]:
        yield Check(
            Text("Trimmed during infeed"), self.infeed_trimming, MILLIMETER, "infeed-trimming",
            "tool",
            Text(
                "As it feeds in, the cutter takes {value:.3f} mm off the ring's tips. Use a cutter "
                "with fewer teeth or less shift, or shorten the tips."
            ),
            at_most=HARMLESS * self.machine.work.module,
        )  # fmt: skip
