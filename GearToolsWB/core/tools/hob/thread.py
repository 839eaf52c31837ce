"""A hob's thread: its rack, wrapped on a worm of the hob's diameter."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from GearToolsWB.core.geometry.degrees import cos, sin
from GearToolsWB.core.model.design import automatic, figure
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.model.units import DEGREE, MICROMETER, MILLIMETER
from GearToolsWB.core.parts.work import Work
from GearToolsWB.core.tools.hob.rack import HobRack
from GearToolsWB.core.tools.hob.spec import INVOLUTE, WORM, HobSpec
from GearToolsWB.core.tools.hob.worm import Worm
from GearToolsWB.core.tools.terms import LEFT, RIGHT


@dataclass(frozen=True)
class Thread:
    spec: HobSpec
    rack: HobRack
    work: Work
    tip_diameter: float

    @figure("Reference diameter", "d0", MILLIMETER, group=WORM, step=8, headline=True)
    @formula("tip_diameter - 2 * addendum")
    def reference_diameter(self) -> float:
        """Of the new hob's worm."""
        return self.tip_diameter - 2 * self.rack.addendum

    @cached_property
    def surface(self) -> Worm:
        return Worm(
            self.rack.module,
            self.rack.pressure_angle,
            self.spec.starts,
            self.reference_diameter,
            self.rack.tooth_thickness,
            self.rack.addendum,
            self.rack.tooth_depth - self.rack.addendum,
            self.spec.worm == INVOLUTE,
            self.spec.protuberance,
            self.rack.protuberance_angle or 0.0,
            self.rack.ramp_depth,
            self.rack.ramp_angle or 0.0,
        )

    @automatic
    def hand(self) -> str:
        return LEFT if self.work.helix_angle < 0 else RIGHT

    @cached_property
    def hand_sign(self) -> int:
        return 1 if self.hand == RIGHT else -1

    @figure("Lead angle", "γ0", DEGREE, group=WORM, step=9, headline=True)
    @formula("asin(wheel.module * starts / reference_diameter)")
    def lead_angle(self) -> float:
        """Of the thread on the reference cylinder."""
        return self.surface.lead_angle

    @figure("Axial pitch", "px0", MILLIMETER, group=WORM, step=11, headline=True)
    @formula("normal_pitch / cos(lead_angle)")
    def axial_pitch(self) -> float:
        """From thread to thread along the axis."""
        return self.surface.axial_pitch

    @figure("Lead", "pz0", MILLIMETER, group=WORM, step=12)
    @formula("axial_pitch * starts")
    def lead(self) -> float:
        """Axial advance of a thread in one turn."""
        return self.axial_pitch * self.spec.starts

    @figure("Axial tooth thickness", "sx0", MILLIMETER, group=WORM, step=14)
    @formula("tooth_thickness / cos(lead_angle)")
    def axial_thickness(self) -> float:
        """On the reference cylinder."""
        return self.rack.tooth_thickness / cos(self.lead_angle)

    @figure("Axial pressure angle", "αx0", DEGREE, group=WORM, step=21)
    @formula("atan(tan(pressure_angle) / cos(lead_angle))")
    def axial_pressure_angle(self) -> float:
        """Of the worm's flank on the reference cylinder."""
        return self.surface.axial_pressure_angle

    @figure("Worm form error", "Δw", MICROMETER, group=WORM, decimals=2)
    @formula("TRACE")
    def worm_error(self) -> float:
        """Of the flank against the exact involute worm, within one module of the reference."""
        exact = replace(self.surface, involute=True)
        radii = self.reference_diameter / 2 + self.rack.module * np.linspace(-1, 1, 21)
        radii = np.maximum(radii, exact.base_radius)
        return float(np.ptp(self.surface.half_thickness(radii) - exact.half_thickness(radii)))

    @figure("Swivel angle", "η", DEGREE, group=WORM)
    @formula("wheel.helix_angle - thread.hand_sign * lead_angle")
    def swivel_angle(self) -> float:
        """Of the hob's axis from the wheel's plane: helix less lead angle, with their hands."""
        return self.work.helix_angle - self.hand_sign * self.lead_angle

    @automatic
    @formula(
        "RULE if tip_radius < rack.usual_tip_radius else 0.2 * wheel.module if "
        "rack.pre_finishes else wheel.root_radius_factor * wheel.module"
    )
    def tip_radius(self) -> float:
        return min(self.rack.usual_tip_radius, self.surface.largest_rounding(at_tip=True))

    @cached_property
    def clear_root_radius(self) -> float:
        """The largest root radius that leaves the wheel's tips alone."""
        clearance = max(self.rack.tooth_depth - self.work.tooth_depth, 0.0)
        return clearance / (1 - sin(self.rack.ramp_angle or self.rack.pressure_angle))

    @automatic
    @formula("RULE")
    def root_radius(self) -> float:
        room = self.surface.largest_rounding(at_tip=False)
        if self.rack.ramp_angle:
            room = min(
                room, max(self.surface.ramp_height(0), 0) / (1 - sin(self.rack.ramp_angle)) / 2
            )
        return min(0.3 * self.rack.module, self.clear_root_radius, room)
