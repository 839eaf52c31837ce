"""The first half of a hob's calculation: its worm (steps 1 to 14, 22 and 23 of the method)."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from GearToolsWB.core.geometry.degrees import asin, cos, sin
from GearToolsWB.core.geometry.rounding import round_to, round_up
from GearToolsWB.core.model.design import automatic, figure
from GearToolsWB.core.model.units import DEGREE, MICROMETER, MILLIMETER
from GearToolsWB.core.standards.tables import table
from GearToolsWB.core.tools.hob.rack import HobRack
from GearToolsWB.core.tools.hob.spec import INVOLUTE, LEFT, RIGHT, WORM
from GearToolsWB.core.tools.hob.worm import Worm


class HobWorm(HobRack):
    @cached_property
    def standard_rows(self) -> list[dict[str, Any]]:
        """The standard hobs of this module or the next above it, shortest first."""
        rows = table("standard_hobs")
        if not rows[0]["module"] * 0.8 < self.module <= rows[-1]["module"]:
            return []
        module = min(row["module"] for row in rows if row["module"] >= self.module - 1e-9)
        return sorted(
            (row for row in rows if row["module"] == module), key=lambda row: row["length"]
        )

    @cached_property
    def usual_tip_diameter(self) -> float:
        """Of a single-start hob. Outside the standard's modules this is a rule of thumb."""
        if self.standard_rows:
            return self.standard_rows[0]["tip_diameter"]
        return 15 * self.module if self.module > 1 else 25.0 if self.module < 0.5 else 32.0

    @figure("Preliminary lead angle", "γ'0", DEGREE, group=WORM, step=3)
    def preliminary_lead_angle(self) -> float:
        """The standard hob's; 1.9 times that for two starts, and z0 - 1 times for more."""
        single = asin(self.module / (self.usual_tip_diameter - 2 * self.addendum))
        return single * {1: 1, 2: 1.9}.get(self.spec.starts, self.spec.starts - 1)

    @figure("Preliminary reference diameter", "d'0", MILLIMETER, group=WORM, step=6)
    def preliminary_diameter(self) -> float:
        """From the preliminary lead angle."""
        return self.module * self.spec.starts / sin(self.preliminary_lead_angle)

    @cached_property
    def preliminary_tip_diameter(self) -> float:
        return round_to(self.preliminary_diameter + 2 * self.addendum, 0.5)

    @automatic
    def tip_diameter(self) -> float:
        size = self.preliminary_tip_diameter
        larger = (
            [row["tip_diameter"] for row in self.standard_rows] if self.spec.starts == 1 else []
        )
        step = 5 if size > 30 else 1
        growing = [round_up(size * 1.06**power, step) for power in range(1, 30)]
        return next(filter(self.suffices, dict.fromkeys([size, *larger, *growing])), size)

    def suffices(self, tip_diameter: float) -> bool:
        """Is there room for a sound hob within this diameter?"""
        return True

    @figure("Reference diameter", "d0", MILLIMETER, group=WORM, step=8, headline=True)
    def reference_diameter(self) -> float:
        """Of the new hob's worm."""
        return self.tip_diameter - 2 * self.addendum

    @cached_property
    def thread(self) -> Worm:
        return Worm(
            self.module,
            self.pressure_angle,
            self.spec.starts,
            self.reference_diameter,
            self.tooth_thickness,
            self.addendum,
            self.tooth_depth - self.addendum,
            self.spec.worm == INVOLUTE,
            self.spec.protuberance,
            self.protuberance_angle or 0.0,
            self.ramp_depth,
            self.ramp_angle or 0.0,
        )

    @automatic
    def hand(self) -> str:
        return LEFT if self.wheel.spec.helix_angle < 0 else RIGHT

    @cached_property
    def hand_sign(self) -> int:
        return 1 if self.hand == RIGHT else -1

    @figure("Lead angle", "γ0", DEGREE, group=WORM, step=9, headline=True)
    def lead_angle(self) -> float:
        """Of the thread on the reference cylinder."""
        return self.thread.lead_angle

    @figure("Axial pitch", "px0", MILLIMETER, group=WORM, step=11, headline=True)
    def axial_pitch(self) -> float:
        """From thread to thread along the axis."""
        return self.thread.axial_pitch

    @figure("Lead", "pz0", MILLIMETER, group=WORM, step=12)
    def lead(self) -> float:
        """Axial advance of a thread in one turn."""
        return self.axial_pitch * self.spec.starts

    @figure("Axial tooth thickness", "sx0", MILLIMETER, group=WORM, step=14)
    def axial_thickness(self) -> float:
        """On the reference cylinder."""
        return self.tooth_thickness / cos(self.lead_angle)

    @figure("Axial pressure angle", "αx0", DEGREE, group=WORM, step=21)
    def axial_pressure_angle(self) -> float:
        """Of the worm's flank on the reference cylinder."""
        return self.thread.axial_pressure_angle

    @figure("Worm form error", "Δw", MICROMETER, group=WORM, decimals=2)
    def worm_error(self) -> float:
        """Of the flank against the exact involute worm, within one module of the reference."""
        exact = replace(self.thread, involute=True)
        radii = self.reference_diameter / 2 + self.module * np.linspace(-1, 1, 21)
        radii = np.maximum(radii, exact.base_radius)
        return float(np.ptp(self.thread.half_thickness(radii) - exact.half_thickness(radii)))

    @figure("Swivel angle", "η", DEGREE, group=WORM)
    def swivel_angle(self) -> float:
        """Of the hob's axis from the wheel's plane: helix less lead angle, with their hands."""
        return self.wheel.spec.helix_angle - self.hand_sign * self.lead_angle

    @automatic
    def tip_radius(self) -> float:
        usual = 0.2 * self.module if self.pre_finishes else self.wheel.rack.tip_radius
        return min(usual, self.thread.largest_rounding(at_tip=True))

    @cached_property
    def clear_root_radius(self) -> float:
        """The largest root radius that leaves the wheel's tips alone."""
        clearance = max(self.tooth_depth - self.wheel.tooth_depth, 0.0)
        return clearance / (1 - sin(self.ramp_angle or self.pressure_angle))

    @automatic
    def root_radius(self) -> float:
        room = self.thread.largest_rounding(at_tip=False)
        if self.ramp_angle:
            room = min(room, max(self.thread.ramp_height(0), 0) / (1 - sin(self.ramp_angle)) / 2)
        return min(0.3 * self.module, self.clear_root_radius, room)
