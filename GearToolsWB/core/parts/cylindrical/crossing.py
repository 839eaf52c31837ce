"""The mesh of two involute helicoids on crossed axes, by its working normal pressure angle.

Both roll on one imagined rack of that angle, so the helix angles of their working cylinders add up
to the shaft angle. Angles are in degrees, for a right-hand pinion.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from GearToolsWB.core.geometry.degrees import asin, cos, involute, sin, tan
from GearToolsWB.core.geometry.solvers import solve

STEEPEST = 80.0
# The working angles that are looked through, from the rack's own one, in these steps.
_LOWEST, _HIGHEST, _STEP = 1.0, 60.0, 0.25


def _asin(value: float) -> float:
    return asin(min(max(value, -1.0), 1.0))


@dataclass(frozen=True)
class Crossing:
    module: float
    pressure_angle: float
    teeth: tuple[int, int]
    shaft_angle: float
    pinion_helix_angle: float

    @cached_property
    def _pinion_base_sine(self) -> float:
        return sin(self.pinion_helix_angle) * cos(self.pressure_angle)

    def working_helix_angles(self, working: float) -> tuple[float, float]:
        first = _asin(self._pinion_base_sine / cos(working))
        return first, self.shaft_angle - first

    def helix_angles(self, working: float) -> list[float]:
        """On the reference cylinders."""
        share = cos(working) / cos(self.pressure_angle)
        return [_asin(sin(angle) * share) for angle in self.working_helix_angles(working)]

    def working_radii(self, working: float) -> list[float]:
        module = self.module * cos(self.pressure_angle) / cos(working)
        angles = self.working_helix_angles(working)
        return [module * teeth / cos(angle) / 2 for teeth, angle in zip(self.teeth, angles)]

    def center_distance(self, working: float) -> float:
        return sum(self.working_radii(working))

    def shift_sum(self, working: float) -> float:
        """That leaves no backlash."""

        def transverse(angle: float, helix: float) -> float:
            return involute(math.degrees(math.atan2(tan(angle), cos(helix))))

        wheels = zip(self.teeth, self.working_helix_angles(working), self.helix_angles(working))
        gains = (
            teeth * (transverse(working, at_mesh) - transverse(self.pressure_angle, helix))
            for teeth, at_mesh, helix in wheels
        )
        return sum(gains) / (2 * tan(self.pressure_angle))

    def _where(self, rising: Callable[[float], float], value: float) -> float | None:
        """The working angle nearest the rack's at which a quantity has that value, if any."""
        angle = self.pressure_angle
        lack = value - rising(angle)
        if abs(lack) < 1e-11:
            return angle
        step = math.copysign(_STEP, lack)
        while _LOWEST < angle + step < _HIGHEST:
            further = angle + step
            if (
                max(map(abs, (*self.working_helix_angles(further), *self.helix_angles(further))))
                > 89
            ):
                # Steep helices have little room: go on in shorter steps.
                step /= 2
                if abs(step) < 1e-4:
                    break
            elif (value - rising(further)) * lack <= 0:
                return solve(lambda one: rising(one) - value, angle, further)
            else:
                angle = further
        return None

    def meshing_angle(self, shift_sum: float) -> float | None:
        return self._where(self.shift_sum, shift_sum)

    def angle_at(self, center_distance: float) -> float | None:
        return self._where(self.center_distance, center_distance)
