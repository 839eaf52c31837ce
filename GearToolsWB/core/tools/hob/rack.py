"""A hob's normal profile: the wheel's basic rack, with stock, protuberance and semi-topping."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

from GearToolsWB.core.geometry.degrees import atan, cos, sin, tan
from GearToolsWB.core.geometry.involute import Involute
from GearToolsWB.core.geometry.rounding import round_down
from GearToolsWB.core.model.design import automatic, figure
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.model.units import DEGREE, MILLIMETER
from GearToolsWB.core.parts.involute.teeth import Teeth
from GearToolsWB.core.tools.hob.spec import NO_STOCK, PROFILE_FOUR, PROFILE_THREE, WORM, HobSpec
from GearToolsWB.core.tools.terms import ROUGHING

# In modules: between the hob's root and the wheel's tips.
ROOT_CLEARANCE = 0.25
# DIN 3972 lengthens the addendum by this times the cube root of the module.
_EXTRA_ADDENDUM = {NO_STOCK: 0.0, PROFILE_THREE: 0.25, PROFILE_FOUR: 0.6}


@dataclass(frozen=True)
class HobRack:
    spec: HobSpec
    wheel: Teeth
    # From tip to root, where the spaces stay open.
    usual_depth: float

    @cached_property
    def module(self) -> float:
        return self.wheel.module

    @figure("Normal pressure angle", "αn0", DEGREE, group=WORM, step=1)
    @formula("wheel.pressure_angle")
    def pressure_angle(self) -> float:
        """That of the wheel's basic rack."""
        return self.wheel.pressure_angle

    def _stock_of(self, profile: str) -> float:
        return float(_EXTRA_ADDENDUM[profile] * self.module ** (1 / 3) * sin(20))

    @cached_property
    def _room_for_stock(self) -> float:
        """It leaves the thread half the tip of the wheel's rack."""
        rack = self.wheel.rack
        tip = rack.thickness - 2 * rack.addendum * tan(self.pressure_angle)
        return max(tip / 4 * cos(self.pressure_angle), 0.0)

    @automatic
    def pre_finishing(self) -> str:
        if self.spec.purpose != ROUGHING or self.spec.stock is not None:
            return NO_STOCK
        fits = self._stock_of(PROFILE_FOUR) <= self._room_for_stock
        return PROFILE_FOUR if fits else PROFILE_THREE

    @automatic
    @formula("0 if not stock else RULE")
    def stock(self) -> float:
        usual = self._stock_of(self.pre_finishing)
        if self.spec.pre_finishing or usual <= self._room_for_stock:
            return usual
        return round_down(self._room_for_stock, 0.001)

    @cached_property
    def pre_finishes(self) -> bool:
        return bool(self.stock or self.spec.protuberance)

    @figure("Addendum", "ha0", MILLIMETER, group=WORM, step=4)
    @formula("wheel.dedendum_factor * wheel.module + stock / sin(pressure_angle)")
    def addendum(self) -> float:
        """The dedendum of the wheel's basic rack, and more to leave the stock at full depth."""
        return self.wheel.rack.addendum + self.stock / sin(self.pressure_angle)

    @figure("Tooth depth", "h0", MILLIMETER, group=WORM, step=5)
    @formula(
        "RULE if tooth_depth < usual_depth else max(2 * wheel.dedendum_factor * "
        "wheel.module, wheel.tooth_depth + 0.25 * wheel.module) if 'wheel' in links else "
        "whole_depth"
    )
    def tooth_depth(self) -> float:
        """Twice the wheel's dedendum, or more where its tips need it to pass."""
        return min(self.usual_depth, self.closing_depth)

    @cached_property
    def closing_depth(self) -> float:
        return self._closing_depth(self.ramp_depth, self.ramp_angle)

    def _closing_depth(self, ramp_depth: float | None, ramp_angle: float | None) -> float:
        """The thread's spaces must stay open at the root."""
        width = self.normal_pitch - self.tooth_thickness - 0.1 * self.module
        plain = self.addendum + width / 2 / tan(self.pressure_angle)
        if ramp_depth is None or ramp_angle is None or ramp_depth > plain:
            return plain
        return ramp_depth + (plain - ramp_depth) * tan(self.pressure_angle) / tan(ramp_angle)

    @figure("Normal pitch", "pn0", MILLIMETER, group=WORM, step=10)
    @formula("pi * wheel.module")
    def normal_pitch(self) -> float:
        """From thread to thread, square to them."""
        return math.pi * self.module

    @figure("Normal tooth thickness", "sn0", MILLIMETER, group=WORM, step=13, headline=True)
    @formula("normal_pitch / 2 + wheel.thickness_allowance")
    def tooth_thickness(self) -> float:
        """Half the pitch, plus the wheel's thickness allowance."""
        return self.wheel.rack.thickness

    @property
    def usual_tip_radius(self) -> float:
        return 0.2 * self.module if self.pre_finishes else self.wheel.rack.tip_radius

    @automatic
    @formula("pressure_angle / 2")
    def protuberance_angle(self) -> float | None:
        return self.pressure_angle / 2 if self.spec.protuberance else None

    @automatic
    @formula("min(wheel.tip_chamfer, wheel.tooth_depth / 3)")
    def semi_topping(self) -> float:
        return min(self.wheel.spec.tip_chamfer, self.wheel.tooth_depth / 3)

    @automatic
    @formula("SEARCH")
    def ramp_angle(self) -> float | None:
        if not (self.semi_topping or self.spec.ramp_depth):
            return None
        for flatter in (20, 15, 10):
            angle = self.pressure_angle + flatter
            depth = self.spec.ramp_depth or self._depth_to_chamfer(angle)
            if self._closing_depth(depth, angle) >= self.wheel.tooth_depth + 0.1 * self.module:
                return angle
        return self.pressure_angle + 5

    @automatic
    @formula("SEARCH")
    def ramp_depth(self) -> float | None:
        if not (self.semi_topping and self.ramp_angle):
            return None
        return self._depth_to_chamfer(self.ramp_angle)

    def _depth_to_chamfer(self, ramp_angle: float) -> float:
        """The ramp's own involute must cross the finished flank where the chamfer starts."""
        wheel, helix = self.wheel, self.wheel.spec.helix_angle
        radius, start = wheel.reference_diameter / 2, wheel.tip_diameter / 2 - self.semi_topping
        second = Involute.through(2 * radius, 0.0, atan(tan(ramp_angle) / cos(helix)))
        wider = wheel.flank.half_angle(start) - second.half_angle(start)
        wider = float(wider) * radius * cos(helix) - wheel.tooth_thickness / 2
        wider -= self.stock / cos(self.pressure_angle)
        return wheel.dedendum + wider / (tan(ramp_angle) - tan(self.pressure_angle))
