"""The steps of the program that cuts a wheel by the form corrected method."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.model.design import automatic, figure
from GearToolsWB.core.parts.arched import spec as specs
from GearToolsWB.core.tools.cutter_head.setting import Setting
from GearToolsWB.core.tools.cutter_head.spec import PROGRAM, CutterHeadSpec

# In millimeters: a control resolves a ten-thousandth at best, so finer steps gain nothing.
FINEST_CHORD_ERROR = 0.0002
# Blocks a minute. Common controls refuse a larger F in inverse time.
LARGEST_FEED = 9999.999


@dataclass(frozen=True)
class Program:
    spec: CutterHeadSpec
    setting: Setting

    @cached_property
    def infeed(self) -> float | None:
        if self.setting.method != specs.CORRECTED:
            return None
        return self.spec.infeed or round(min(max(0.05 * self.setting.module, 0.02), 0.25), 3)

    @automatic
    def program_spaces(self) -> int:
        return self.setting.wheel.spec.teeth

    @figure("Passes per space", "", group=PROGRAM)
    def passes(self) -> int | None:
        """Blades that cross the face until the space has its full depth."""
        if self.setting.method != specs.CORRECTED:
            return None
        return math.ceil(self.setting.cutting_depth / (self.infeed or 1) - 1e-9)

    @cached_property
    def program_angles(self) -> Array:
        """The head's angles across the face, with straight moves of the blank between them.

        The steps are equal, and as long as the tolerance allows, which keeps the feeds low.
        """
        sag = max(self.setting.wheel.tolerance, FINEST_CHORD_ERROR)
        longest = math.degrees(math.sqrt(8 * sag / self.setting.head_radius))
        entry = math.floor(self.setting.entry_angle * 1e4) / 1e4
        return np.linspace(-entry, entry, 2 * math.ceil(entry / longest) + 1).round(4)

    @figure("Cutting speed in the program, m/min", "vp", decimals=2)
    def program_speed(self) -> float | None:
        """The cutting speed, or the highest that an inverse time feed of 9999.999 gives."""
        if self.setting.method != specs.CORRECTED:
            return None
        shortest = math.radians(np.diff(self.program_angles).min()) * self.setting.head_radius
        return min(self.spec.cutting_speed, LARGEST_FEED * shortest / 1000)
