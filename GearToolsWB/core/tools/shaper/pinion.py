"""The pinion that a shaper cutter should be at each shift, seen along its stroke."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

from GearToolsWB.core.geometry.arrays import Alike
from GearToolsWB.core.geometry.degrees import atan, cos, sin, tan
from GearToolsWB.core.geometry.involute import Involute
from GearToolsWB.core.geometry.rounding import model_tolerance
from GearToolsWB.core.model.design import figure
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.model.units import DEGREE, MILLIMETER
from GearToolsWB.core.parts.involute.shaping import ROOT_LAND
from GearToolsWB.core.tools.shaper.spec import MACHINE, SHARPENING, TOOTH, CutterSpec
from GearToolsWB.core.tools.terms import LEFT, RIGHT

# A wheel's addendum, as a share of its cutter's.
_WORKING_SHARE = 0.8


def length_per_shift(spec: CutterSpec, module: float) -> float:
    """The length along the axis over which the relief changes the shift by one."""
    return module / tan(spec.relief_angle)


@dataclass(frozen=True)
class Pinion:
    spec: CutterSpec
    module: float
    teeth: int
    pressure_angle: float
    # The cutter's own; positive is right-hand.
    helix_angle: float
    addendum_factor: float
    thickness_allowance: float
    new_shift: float
    worn_shift: float

    @cached_property
    def tolerance(self) -> float:
        return model_tolerance(self.module)

    def shift_at(self, regrind: float) -> float:
        return self.new_shift + (self.worn_shift - self.new_shift) * regrind

    def length_of(self, shift: Alike) -> Alike:
        return shift * length_per_shift(self.spec, self.module)

    def tip_diameter_at(self, shift: float) -> float:
        return self.reference_diameter + 2 * self.module * (self.addendum_factor + shift)

    def thickness_at(self, shift: float) -> float:
        """Normal, on the reference cylinder."""
        nominal = math.pi / 2 + 2 * shift * tan(self.pressure_angle)
        return nominal * self.module + self.thickness_allowance

    def wanted_flank(self, shift: float) -> Involute:
        """The involute that the projected edge should be."""
        thickness = self.thickness_at(shift) / cos(self.helix_angle)
        return Involute.through(self.reference_diameter, thickness, self.transverse_pressure_angle)

    def tip_thickness_at(self, shift: float) -> float:
        diameter = self.tip_diameter_at(shift)
        return float(self.wanted_flank(shift).half_angle(diameter / 2) * diameter)

    @figure("Reference diameter", "d0", MILLIMETER, group=TOOTH, step=2, headline=True)
    @formula("module * teeth / cos(helix_angle)")
    def reference_diameter(self) -> float:
        """The same at every regrind."""
        return self.module * self.teeth / cos(self.helix_angle)

    @figure("Transverse pressure angle", "αt0", DEGREE, group=TOOTH, step=3)
    @formula("atan(tan(pressure_angle) / cos(helix_angle))")
    def transverse_pressure_angle(self) -> float:
        """Of the projected edge, on the reference circle."""
        return atan(tan(self.pressure_angle) / cos(self.helix_angle))

    @figure("Base diameter", "db0", MILLIMETER, group=TOOTH, step=4)
    @formula("reference_diameter * cos(transverse_pressure_angle)")
    def base_diameter(self) -> float:
        """Of the projected edge; the flanks are ground from another."""
        return self.reference_diameter * cos(self.transverse_pressure_angle)

    @figure("Tip diameter when new", "da0", MILLIMETER, group=TOOTH, step=11, headline=True)
    @formula("reference_diameter + 2 * module * (addendum_factor + new_shift)")
    def tip_diameter(self) -> float:
        """For the drawing."""
        return self.tip_diameter_at(self.new_shift)

    @figure("Regrind length", "H", MILLIMETER, group=SHARPENING, step=25, headline=True)
    @formula("(new_shift - worn_shift) * module / tan(relief_angle)")
    def regrind_length(self) -> float:
        """What can be ground off the tips, along the axis."""
        return self.length_of(self.new_shift - self.worn_shift)

    @figure("Tip land when new", "sa0", MILLIMETER, group=TOOTH, step=8, headline=True)
    @formula(
        "tip_diameter * (tooth_thickness / (module * teeth) + inv(transverse_pressure_angle) "
        "- inv(αa))",
        αa="acos(base_diameter / tip_diameter)",
    )
    def tip_thickness(self) -> float:
        """Transverse, between the true involutes."""
        return self.tip_thickness_at(self.new_shift)

    @figure("Tip diameter when worn", "da0w", MILLIMETER, group=TOOTH, step=27)
    @formula("reference_diameter + 2 * module * (addendum_factor + worn_shift)")
    def worn_tip_diameter(self) -> float:
        """Scrap the cutter below this."""
        return self.tip_diameter_at(self.worn_shift)

    @figure("Tooth thickness when new", "s0", MILLIMETER, group=TOOTH, step=30, decimals=4)
    @formula("module * (pi / 2 + 2 * new_shift * tan(pressure_angle)) + thickness_allowance")
    def tooth_thickness(self) -> float:
        """Normal, between the edges on the reference cylinder, with the allowance."""
        return self.thickness_at(self.new_shift)

    @figure("Addendum when new", "ha0", MILLIMETER, group=TOOTH, step=31)
    @formula("(tip_diameter - reference_diameter) / 2")
    def addendum(self) -> float:
        """From the reference circle to the tips."""
        return (self.tip_diameter - self.reference_diameter) / 2

    @figure("Shift as shown", "x0", group=TOOTH, decimals=4)
    @formula("new_shift + (worn_shift - new_shift) * regrind")
    def current_shift(self) -> float:
        """At the regrind state that the solid shows."""
        return self.shift_at(self.spec.regrind)

    @figure("Tip diameter as shown", "da0'", MILLIMETER, group=TOOTH)
    @formula("reference_diameter + 2 * module * (addendum_factor + current_shift)")
    def current_tip_diameter(self) -> float:
        """At the regrind state that the solid shows."""
        return self.tip_diameter_at(self.current_shift)

    @cached_property
    def deepest_tooth(self) -> float:
        """The depth at which the spaces of the new cutter have narrowed to their least."""
        flank = self.wanted_flank(self.new_shift)
        widest = math.pi / self.teeth - ROOT_LAND * self.module / self.reference_diameter
        if flank.base_half_angle <= widest:
            return math.inf
        return self.tip_diameter / 2 - flank.radius_at_half_angle(widest)

    @figure("Hand", group=MACHINE)
    def hand(self) -> str | None:
        """Of the cutter and its guide: opposite to an external wheel's, the same as a ring's."""
        return None if not self.helix_angle else RIGHT if self.helix_angle > 0 else LEFT

    @figure("Lead of the guide", "pz0", MILLIMETER, group=MACHINE, headline=True)
    @formula("pi * reference_diameter / tan(abs(helix_angle))")
    def guide_lead(self) -> float | None:
        """The machine's helical guide must turn the cutter once in this length of stroke."""
        if abs(self.helix_angle) < 1e-9:
            return None
        return math.pi * self.reference_diameter / tan(abs(self.helix_angle))

    def rack_curvature(self, shift: float) -> float:
        """Of the involute, at the lowest point of the edge that would cut a rack's flank."""
        depth = (_WORKING_SHARE * self.addendum_factor - shift) * self.module
        sine = sin(self.transverse_pressure_angle)
        return self.reference_diameter / 2 * sine - depth / sine
