"""How a shaper cutter's flanks and rake face are ground, and the edge that they give."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.degrees import atan, cos, sin, tan
from GearToolsWB.core.geometry.rounding import round_up
from GearToolsWB.core.model.design import automatic, figure
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.model.units import DEGREE, MICROMETER, MILLIMETER
from GearToolsWB.core.tools.shaper.pinion import Pinion
from GearToolsWB.core.tools.shaper.relief import Relief
from GearToolsWB.core.tools.shaper.spec import (
    CONICAL,
    CORRECTED,
    INVOLUTE,
    NORMAL,
    SHARPENING,
    TOOTH,
    CutterSpec,
)
from GearToolsWB.core.tools.shaper.teeth import Flank, RakeFace, ShaperTeeth
from GearToolsWB.core.tools.terms import BODY

# Below this helix angle the steps of a normal sharpening would be too low to grind.
LEAST_STEP_ANGLE = 0.5


def sharpening_for(spec: CutterSpec, helix_angle: float) -> str:
    return spec.sharpening or (NORMAL if abs(helix_angle) >= LEAST_STEP_ANGLE else CONICAL)


@dataclass(frozen=True)
class Grinding:
    spec: CutterSpec
    pinion: Pinion
    rake_angle: float
    tooth_depth: float
    # Given the shift: the involute's radius of curvature at the lowest point that cuts a flank.
    working_curvature: Callable[[float], float]
    # Of a spur cutter's edge, with involute flanks.
    allowed_error: float = math.inf

    @figure("Side relief on the base cylinder", "ε", DEGREE, group=SHARPENING, step=22)
    @formula("atan(base_diameter / (2 * screw_parameter))")
    def base_relief_angle(self) -> float:
        """Between the flank's helix and the stroke."""
        return atan(self.pinion.base_diameter / 2 / self.screw_parameter)

    @figure("Screw parameter of the relief", "p", MILLIMETER, group=SHARPENING, step=23, decimals=1)
    @formula("reference_diameter / (2 * tan(side_relief_angle))")
    def screw_parameter(self) -> float:
        """The length over which a flank falls back by one radian."""
        return self.pinion.reference_diameter / 2 / tan(self.side_relief_angle)

    @figure("Side relief angle", "δs", DEGREE, group=SHARPENING, step=35, headline=True)
    @formula("atan(tan(relief_angle) * tan(transverse_pressure_angle))")
    def side_relief_angle(self) -> float:
        """On the reference cylinder: tan δs = tan δa tan αt. Grind to the flank helix angles."""
        return atan(tan(self.spec.relief_angle) * tan(self.pinion.transverse_pressure_angle))

    @figure("Side relief square to the edge", "δn", DEGREE, group=SHARPENING, step=36)
    @formula("atan(tan(relief_angle) * cos(helix_angle) * sin(pressure_angle))")
    def normal_relief_angle(self) -> float:
        """On the reference cylinder. This keeps the flank from rubbing."""
        return atan(
            tan(self.spec.relief_angle)
            * cos(self.pinion.helix_angle)
            * sin(self.pinion.pressure_angle)
        )

    @cached_property
    def sharpening(self) -> str:
        return sharpening_for(self.spec, self.pinion.helix_angle)

    @cached_property
    def face(self) -> RakeFace:
        step_angle = self.pinion.helix_angle if self.sharpening == NORMAL else 0.0
        return RakeFace(
            self.pinion.tip_diameter / 2, math.radians(self.rake_angle), math.radians(step_angle)
        )

    @cached_property
    def corrected_pressure_angle(self) -> float:
        return atan(
            tan(self.pinion.pressure_angle) / (1 - self.face.slope * tan(self.spec.relief_angle))
        )

    @automatic
    @formula(
        "TRACE if grinding.face.step_angle else atan(tan(pressure_angle) / (1 - "
        "tan(rake_angle) * tan(relief_angle)))"
    )
    def ground_pressure_angle(self) -> float:
        return self.corrected_pressure_angle

    @cached_property
    def _relief(self) -> Relief:
        pinion = self.pinion
        touching = radius = pinion.reference_diameter / 2
        wanted = pinion.wanted_flank(pinion.new_shift)
        if self.sharpening == NORMAL:
            # A stepped face bends the edge more, so it is matched in the middle of its work.
            middle = radius + pinion.shift_at(0.5) * pinion.module
            touching = max(middle, (radius + wanted.base_radius) / 2)
        return Relief(
            wanted, self.face, tan(pinion.helix_angle) / radius, 1 / self.screw_parameter,
            tan(self.spec.relief_angle), max(pinion.regrind_length, pinion.module), touching,
        )  # fmt: skip

    def _teeth_with(self, flank: Callable[[int], Flank], length: float) -> ShaperTeeth:
        face, relief, twist = self.face, self._relief.tip_relief, self._relief.twist
        root = face.tip_radius - self.tooth_depth * (1 - face.slope * relief)
        flanks = flank(-1), flank(1)
        return ShaperTeeth(self.pinion.teeth, flanks, face, relief, root, length, twist)

    def ground_to(self, pressure_angle: float, length: float = 0.0) -> ShaperTeeth:
        """The new teeth, were they ground to involutes of that pressure angle."""
        extra = tan(pressure_angle) - tan(self.corrected_pressure_angle)
        extra *= self._relief.touching_radius / (self.pinion.module * self.pinion.teeth / 2)
        return self._teeth_with(lambda side: self._relief.involute_flank(side, extra), length)

    @cached_property
    def involute_teeth(self) -> ShaperTeeth:
        """A corrected flank is stated by how far it departs from these."""
        corrected = self.flank_profile == CORRECTED
        angle = self.corrected_pressure_angle if corrected else self.ground_pressure_angle
        return self.ground_to(angle, self.rim_width)

    @automatic
    def flank_profile(self) -> str:
        if self.spec.ground_pressure_angle or not (self.rake_angle or self.face.step_angle):
            return INVOLUTE
        if self.pinion.helix_angle:
            return CORRECTED
        plain = self.ground_to(self.corrected_pressure_angle)
        error = max(self._spread(regrind, plain) for regrind in (0, 1))
        return CORRECTED if error > self.allowed_error else INVOLUTE

    @automatic
    @formula("RULE")
    def remaining_length(self) -> float:
        usual = max(min(max(2 + self.pinion.module / 2, 3.0), 7.5), 0.6 * self.pinion.module)
        usual = min(usual, 5 * self.pinion.module, self.pinion.teeth * self.pinion.module / 4)
        # A pitch's ends lie this far above its middle on a stepped face.
        step = math.pi / 2 * self.pinion.module * abs(math.sin(self.face.step_angle))
        highest = self.tooth_depth * self.face.slope + step
        return round_up(max(usual, highest + 0.6 * usual), 0.5 if usual > 2 else 0.05)

    @figure("Tooth length when new", "b0", MILLIMETER, group=BODY, step=32)
    @formula("regrind_length + remaining_length")
    def rim_width(self) -> float:
        """The regrind length, and what is left after it."""
        return self.pinion.regrind_length + self.remaining_length

    @cached_property
    def new_teeth(self) -> ShaperTeeth:
        if self.flank_profile == INVOLUTE:
            return self.involute_teeth
        return self._teeth_with(self._relief.corrected_flank, self.rim_width)

    def corrections(self, count: int) -> tuple[Array, Array]:
        """Radii of the section through the new tips, and for each flank the metal that it has
        there on top of its ground involute, along the normal.
        """
        teeth, plain = self.new_teeth, self.involute_teeth.flanks
        shift = self.pinion.worn_shift
        base = self.pinion.base_diameter / 2
        lowest = max(math.hypot(base, max(self.working_curvature(shift), 0)), teeth.back_radii[1])
        lowest = max(lowest, *(one.section.base_radius for one in plain))
        radii = np.linspace(min(lowest, teeth.tip_radius), teeth.tip_radius, count)
        added = [
            (own.half_angle(radii) - one.half_angle(radii)) * one.section.base_radius
            for own, one in zip(teeth.flanks, plain)
        ]
        return radii, np.array(added)

    @figure("Largest profile correction", "Ck", MICROMETER, group=SHARPENING, decimals=1)
    @formula("TRACE")
    def profile_correction(self) -> float | None:
        """By which a corrected flank departs from the involute of its ground base diameter."""
        if self.flank_profile == INVOLUTE:
            return None
        return float(abs(self.corrections(41)[1]).max())

    @figure("Ground base diameter", "dbk", MILLIMETER, group=SHARPENING, step=38)
    @formula("TRACE if helix_angle else reference_diameter * cos(ground_pressure_angle)")
    def ground_base_diameter(self) -> float:
        """From which the flanks are ground; on a helical cutter, the flank toward +Y."""
        return 2 * self.involute_teeth.flanks[1].section.base_radius

    @figure("Ground base diameter, other flank", "dbk2", MILLIMETER, group=SHARPENING, step=38)
    @formula("TRACE")
    def other_base_diameter(self) -> float | None:
        """Of a helical cutter's flank toward -Y."""
        section = self.involute_teeth.flanks[0].section
        return 2 * section.base_radius if self.pinion.helix_angle else None

    @figure("Flank helix angle", "βk", DEGREE, group=SHARPENING, decimals=4)
    @formula("TRACE")
    def flank_helix_angle(self) -> float:
        """As ground, on the reference cylinder, of the flank toward +Y. Positive is right-hand."""
        return atan(self.new_teeth.flanks[1].twist * self.pinion.reference_diameter / 2)

    @figure("Flank helix angle, other flank", "βk2", DEGREE, group=SHARPENING, decimals=4)
    @formula("TRACE")
    def other_helix_angle(self) -> float:
        """As ground, on the reference cylinder, of the flank toward -Y."""
        return atan(self.new_teeth.flanks[0].twist * self.pinion.reference_diameter / 2)

    def errors_at(
        self, regrind: float, teeth: ShaperTeeth | None = None
    ) -> list[tuple[Array, Array]]:
        """`ShaperTeeth.edge_errors` of these teeth, or of other new ones, at that regrind."""
        worn = (teeth or self.new_teeth).reground(regrind * self.pinion.regrind_length)
        shift = self.pinion.shift_at(regrind)
        lowest_roll = 2 * self.working_curvature(shift) / self.pinion.base_diameter
        return worn.edge_errors(self.pinion.wanted_flank(shift), lowest_roll)

    def _spread(self, regrind: float, teeth: ShaperTeeth | None = None) -> float:
        return max(float(np.ptp(error)) for _, error in self.errors_at(regrind, teeth))

    @figure("Edge error when new", "Δf", MICROMETER, group=SHARPENING, decimals=1, headline=True)
    @formula("TRACE")
    def edge_error(self) -> float:
        """Of the projected edge against the involute: peak to valley, where it cuts the flank."""
        return self._spread(0)

    @figure("Edge error when worn", "Δfw", MICROMETER, group=SHARPENING, decimals=1)
    @formula("TRACE")
    def worn_edge_error(self) -> float:
        """The same after the last regrind."""
        return self._spread(1)

    @figure("Edge error without correction", "Δf0", MICROMETER, group=SHARPENING, decimals=1)
    @formula("TRACE")
    def uncorrected_edge_error(self) -> float:
        """Of the new cutter, were it ground to the nominal pressure angle."""
        return self._spread(0, self.ground_to(self.pinion.pressure_angle))

    def teeth_at(self, regrind: float) -> ShaperTeeth:
        """The teeth from new (0) to worn (1), with their tips at z = 0."""
        return self.new_teeth.reground(regrind * self.pinion.regrind_length)

    @figure("Tip land as ground", "sa0'", MILLIMETER, group=TOOTH)
    @formula("TRACE")
    def ground_tip_thickness(self) -> float:
        """Of the new cutter's real edge, whose error adds to it."""
        return float(np.diff(np.angle(self.new_teeth.tips))[0] * self.new_teeth.tip_radius)
