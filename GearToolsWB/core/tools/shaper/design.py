"""The shaper cutter for a wheel, with its limits of shift and its settings on the machine."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import ClassVar

from GearToolsWB.core.geometry.degrees import atan, cos, inverse_involute, involute, tan
from GearToolsWB.core.model.design import automatic, component, figure
from GearToolsWB.core.model.findings import Check, Finding
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.model.units import DEGREE, MILLIMETER
from GearToolsWB.core.parts.cylindrical.wheel import Wheel
from GearToolsWB.core.parts.involute.shaping import FILLET, THIN_TIP, TRIMMING, UNDERCUT, Mesh
from GearToolsWB.core.parts.involute.teeth import Teeth
from GearToolsWB.core.tools.shaper import limits
from GearToolsWB.core.tools.shaper.body import Mounting
from GearToolsWB.core.tools.shaper.choice import Choice
from GearToolsWB.core.tools.shaper.cutter import ShaperCutter
from GearToolsWB.core.tools.shaper.grinding import Grinding
from GearToolsWB.core.tools.shaper.life import Life
from GearToolsWB.core.tools.shaper.mates import Mates
from GearToolsWB.core.tools.shaper.pinion import Pinion
from GearToolsWB.core.tools.shaper.spec import LIMITS, MACHINE, SHARPENING, ShaperSpec
from GearToolsWB.core.tools.terms import ROUGHING

NEW, WORN = 0, -1
# Of the profile's slope tolerance: what the edge may take of it before its flank is corrected.
_SHARE_OF_CLASS = 0.8


class Shaper(ShaperCutter):
    spec_type = ShaperSpec
    input_steps: ClassVar[dict[str, int]] = {
        "nominal_diameter": 1, "teeth": 1, "least_tip_thickness": 5, "least_curvature": 15,
        "longest_regrind": 25, "new_shift": 26, "worn_shift": 26, "relief_angle": 28,
        "rake_angle": 29, "thickness_allowance": 30, "remaining_length": 32, "height": 33,
        "tooth_depth": 34, "ground_pressure_angle": 37,
    }  # fmt: skip
    spec: ShaperSpec
    wheel: Teeth

    @component
    def choice(self) -> Choice:
        return Choice(self.spec, self.wheel)

    @component
    def life(self) -> Life:
        return Life(self.spec, self.choice)

    @component
    def pinion(self) -> Pinion:
        wheel, choice = self.wheel, self.choice
        return Pinion(
            self.spec, wheel.module, choice.teeth, wheel.pressure_angle, choice.helix_angle,
            choice.addendum_factor, choice.thickness_allowance, self.life.new_shift,
            self.life.worn_shift,
        )  # fmt: skip

    @automatic
    @formula(
        "2 * addendum_factor * wheel.module if tooth_depth == 2 * addendum_factor * "
        "wheel.module else SEARCH"
    )
    def tooth_depth(self) -> float:
        usual = 2 * self.pinion.addendum_factor * self.pinion.module
        return min(max(usual, float(self.life.mesh.needed_depth.max())), self.pinion.deepest_tooth)

    @component
    def grinding(self) -> Grinding:
        def curvature(shift: float) -> float:
            return float(Mesh(self.life.job, shift).trimming_curvature)

        allowed = math.inf
        if isinstance(self.wheel, Wheel) and self.spec.purpose != ROUGHING:
            allowed = _SHARE_OF_CLASS * self.wheel.accuracy.profile_slope_tolerance
        rake = self.choice.rake_angle
        return Grinding(self.spec, self.pinion, rake, self.tooth_depth, curvature, allowed)

    @component
    def mates(self) -> Mates | None:
        return None if self.wheel.mate else Mates(self.life.mesh)

    @property
    def intended_stock(self) -> float:
        return max(self.stock, 0.0) if self.spec.purpose == ROUGHING else 0.0

    @component
    def mounting(self) -> Mounting:
        return Mounting(self.spec, self.choice.body, self.grinding, self.wheel.toothed_spans[0][1])

    def mesh_at(self, regrind: float) -> Mesh:
        return Mesh(self.life.job, self.pinion.shift_at(regrind))

    @figure("Pressure angle at the point", "αp", DEGREE, group=LIMITS, step=6)
    @formula("arcinv(pi / (2 * teeth) + inv(transverse_pressure_angle))")
    def pointed_pressure_angle(self) -> float:
        """Where the flanks of an unshifted tooth would meet."""
        return inverse_involute(
            math.pi / 2 / self.pinion.teeth + involute(self.pinion.transverse_pressure_angle)
        )

    @figure("Diameter of the point", "dp", MILLIMETER, group=LIMITS, step=7)
    @formula("base_diameter / cos(pointed_pressure_angle)")
    def pointed_diameter(self) -> float:
        """Where the flanks of an unshifted tooth would meet."""
        return self.pinion.base_diameter / cos(self.pointed_pressure_angle)

    @figure("First guess of the shift", "x0'", group=LIMITS, step=8)
    @formula("teeth * least_tip_thickness / (2 * pointed_diameter * tan(pointed_pressure_angle))")
    def estimated_shift(self) -> float:
        """The estimate z sa / (2 dp tan αp). It misses the least tip land, and is not used."""
        across = 2 * self.pointed_diameter * tan(self.pointed_pressure_angle)
        return self.pinion.teeth * self.life.least_tip_thickness / across

    @figure("Shift at the least tip land", "x0s", group=LIMITS, step=8)
    @formula("SEARCH")
    def tip_land_shift(self) -> float | None:
        """Above it the tips are too thin."""
        return self.life.usable.bound(THIN_TIP, upper=True)

    @figure("Working pressure angle when new", "αw0n", DEGREE, group=MACHINE, step=9)
    @formula(
        "arcinv(inv(transverse_pressure_angle) + 2 * (wheel.profile_shift + wheel.outward * "
        "new_shift) * tan(pressure_angle) / (wheel.teeth + wheel.outward * teeth))"
    )
    def new_working_angle(self) -> float:
        """Transverse, between cutter and wheel."""
        return math.degrees(self.life.mesh.working_angle[NEW])

    @figure("Center distance when new", "a0n", MILLIMETER, group=MACHINE, step=10, headline=True)
    @formula("(wheel.base_diameter + wheel.outward * base_diameter) / (2 * cos(new_working_angle))")
    def new_center_distance(self) -> float:
        """Between cutter and wheel at full depth."""
        return float(self.life.mesh.center_distance[NEW])

    @figure("Curvature at the new tips", "ρa0n", MILLIMETER, group=LIMITS, step=12)
    @formula("sqrt(tip_diameter**2 - base_diameter**2) / 2")
    def new_tip_curvature(self) -> float:
        """The radius of curvature of the cutter's involute."""
        return float(self.life.mesh.curvature(self.pinion.tip_diameter / 2))

    @figure("Curvature at the fillet when new", "ρln", MILLIMETER, group=LIMITS, step=13)
    @formula(
        "TRACE if life.job.stepped_relief else new_center_distance * sin(new_working_angle) "
        "- wheel.outward * new_tip_curvature"
    )
    def new_form_curvature(self) -> float:
        """Of the wheel's flank where its involute ends. Negative is undercut."""
        return float(self.life.mesh.form_curvature(self.life.mesh.short_corner)[NEW])

    @figure("Curvature that the mate reaches", "ρp", MILLIMETER, group=LIMITS, step=14)
    @formula("MATE if wheel.mate else RULE")
    def active_curvature(self) -> float:
        """Of the wheel's flank. With none: a rack, or in a ring a pinion of the cutter's size."""
        return self.life.job.active_curvature

    @figure("Shift at fillet interference", "x0f", group=LIMITS, step=14)
    @formula("SEARCH")
    def interference_shift(self) -> float | None:
        """Above it the mate's tips run into the fillet that is cut; with no mate, a rack's."""
        return self.life.usable.bound(FILLET, upper=True)

    @figure("Working angle at tip trimming", "αw0t", DEGREE, group=LIMITS, step=15)
    @formula(
        "atan((sqrt(wheel.tip_diameter**2 - wheel.base_diameter**2) + wheel.outward * 2 * "
        "least_curvature) / (wheel.base_diameter + wheel.outward * base_diameter))"
    )
    def trimming_working_angle(self) -> float | None:
        """At which the reserve against tip trimming is just kept."""
        wheel = self.wheel
        between = wheel.curvature_at(wheel.tip_diameter) + wheel.outward * self.life.least_curvature
        bases = wheel.base_diameter + wheel.outward * self.pinion.base_diameter
        return atan(2 * between / bases) if between > 0 else None

    @figure("Shift at tip trimming", "x0t", group=LIMITS, step=16)
    @formula(
        "wheel.outward * ((inv(trimming_working_angle) - inv(transverse_pressure_angle)) * "
        "(wheel.teeth + wheel.outward * teeth) / (2 * tan(wheel.pressure_angle)) - "
        "wheel.profile_shift)"
    )
    def trimming_shift(self) -> float | None:
        """Below it the reserve against trimming the wheel's tips is used up."""
        if self.trimming_working_angle is None:
            return None
        wheel, sense = self.wheel, self.wheel.outward
        gain = involute(self.trimming_working_angle) - involute(
            self.pinion.transverse_pressure_angle
        )
        shift_sum = (
            gain
            * (wheel.spec.teeth + sense * self.pinion.teeth)
            / 2
            / tan(self.pinion.pressure_angle)
        )
        return sense * (shift_sum - wheel.profile_shift)

    @figure("Tip diameter at tip trimming", "da0t", MILLIMETER, group=LIMITS, step=17)
    @formula("reference_diameter + 2 * wheel.module * (addendum_factor + trimming_shift)")
    def trimming_tip_diameter(self) -> float | None:
        """Of the cutter."""
        return (
            None
            if self.trimming_shift is None
            else self.pinion.tip_diameter_at(self.trimming_shift)
        )

    @figure("Working pressure angle when worn", "αw0w", DEGREE, group=MACHINE, step=18)
    @formula(
        "arcinv(inv(transverse_pressure_angle) + 2 * (wheel.profile_shift + wheel.outward * "
        "worn_shift) * tan(pressure_angle) / (wheel.teeth + wheel.outward * teeth))"
    )
    def worn_working_angle(self) -> float:
        """Transverse, between cutter and wheel."""
        return math.degrees(self.life.mesh.working_angle[WORN])

    @figure("Center distance when worn", "a0w", MILLIMETER, group=MACHINE, step=18, headline=True)
    @formula(
        "(wheel.base_diameter + wheel.outward * base_diameter) / (2 * cos(worn_working_angle))"
    )
    def worn_center_distance(self) -> float:
        """Between cutter and wheel at full depth."""
        return float(self.life.mesh.center_distance[WORN])

    @figure("Center distance as shown", "a0", MILLIMETER, group=MACHINE)
    @formula(
        "(wheel.base_diameter + wheel.outward * base_diameter) / (2 * cos(αw0))",
        αw0="arcinv(inv(transverse_pressure_angle) + 2 * (wheel.profile_shift + wheel.outward * "
        "current_shift) * tan(pressure_angle) / (wheel.teeth + wheel.outward * teeth))",
    )
    def center_distance(self) -> float:
        """At the regrind state that the solid shows."""
        return float(self.mesh_at(self.spec.regrind).center_distance)

    @figure("Curvature at the worn tips", "ρa0w", MILLIMETER, group=LIMITS, step=19)
    @formula("sqrt(worn_tip_diameter**2 - base_diameter**2) / 2")
    def worn_tip_curvature(self) -> float:
        """The radius of curvature of the cutter's involute."""
        return float(self.life.mesh.curvature(self.pinion.worn_tip_diameter / 2))

    @figure("Curvature at the fillet when worn", "ρlw", MILLIMETER, group=LIMITS, step=20)
    @formula(
        "TRACE if life.job.stepped_relief else worn_center_distance * "
        "sin(worn_working_angle) - wheel.outward * worn_tip_curvature"
    )
    def worn_form_curvature(self) -> float:
        """Of the wheel's flank where its involute ends. Negative is undercut."""
        return float(self.life.mesh.form_curvature(self.life.mesh.short_corner)[WORN])

    @figure("Curvature that cuts the tips when worn", "ρ0w", MILLIMETER, group=LIMITS, step=21)
    @formula(
        "wheel.outward * (worn_center_distance * sin(worn_working_angle) - "
        "sqrt(wheel.tip_diameter**2 - wheel.base_diameter**2) / 2)"
    )
    def worn_trimming_curvature(self) -> float:
        """Of the cutter's involute. Where it is negative the wheel's tips are trimmed."""
        return float(self.life.mesh.margins[TRIMMING][WORN]) + self.life.least_curvature

    @figure("Shift at undercut", "x0u", group=LIMITS, step=21)
    @formula("SEARCH")
    def undercut_shift(self) -> float | None:
        """Below it the cutter's tips undercut the wheel."""
        return self.life.usable.bound(UNDERCUT, upper=False)

    @figure("Highest usable shift", "x0max", group=LIMITS, step=24, headline=True)
    @formula("SEARCH")
    def highest_shift(self) -> float | None:
        """Within every limit."""
        return None if self.life.usable.harm else self.life.usable.highest[0]

    @figure("Limited from above by", group=LIMITS)
    def upper_limit(self) -> str | None:
        """The limit that sets the highest usable shift."""
        return None if self.life.usable.harm else self.life.usable.highest[1]

    @figure("Lowest usable shift", "x0min", group=LIMITS, step=24, headline=True)
    @formula("SEARCH")
    def lowest_shift(self) -> float | None:
        """Within every limit."""
        return None if self.life.usable.harm else self.life.usable.lowest[0]

    @figure("Limited from below by", group=LIMITS)
    def lower_limit(self) -> str | None:
        """The limit that sets the lowest usable shift."""
        return None if self.life.usable.harm else self.life.usable.lowest[1]

    @figure("Highest usable offset", "anmax", MILLIMETER, group=LIMITS, step=24)
    @formula("highest_shift * wheel.module / tan(relief_angle)")
    def highest_offset(self) -> float | None:
        """From the unshifted section forward to that of the highest usable shift."""
        return None if self.highest_shift is None else self.pinion.length_of(self.highest_shift)

    @figure("Lowest usable offset", "awmax", MILLIMETER, group=LIMITS, step=24)
    @formula("lowest_shift * wheel.module / tan(relief_angle)")
    def lowest_offset(self) -> float | None:
        """From the unshifted section forward to that of the lowest usable shift."""
        return None if self.lowest_shift is None else self.pinion.length_of(self.lowest_shift)

    @figure("Usable regrind length", "Hmax", MILLIMETER, group=LIMITS, step=25)
    @formula("0 if highest_offset is None else highest_offset - lowest_offset")
    def usable_regrind_length(self) -> float:
        """Over the whole usable range of shift."""
        return (self.highest_offset or 0.0) - (self.lowest_offset or 0.0)

    @figure("Offset when new", "an", MILLIMETER, group=SHARPENING, step=26)
    @formula("new_shift * wheel.module / tan(relief_angle)")
    def new_offset(self) -> float:
        """From the unshifted section forward to the tips."""
        return self.pinion.length_of(self.pinion.new_shift)

    @figure("Offset when worn", "aw", MILLIMETER, group=SHARPENING, step=26)
    @formula("worn_shift * wheel.module / tan(relief_angle)")
    def worn_offset(self) -> float:
        """From the unshifted section forward to the tips."""
        return self.pinion.length_of(self.pinion.worn_shift)

    @figure("Root diameter cut when new", "dfn", MILLIMETER, group=MACHINE)
    @formula(
        "TRACE if life.job.stepped_relief else 2 * new_center_distance - wheel.outward * "
        "tip_diameter"
    )
    def new_root_diameter(self) -> float:
        """Of the wheel. It changes as the cutter is reground."""
        return float(self.life.mesh.root_diameter[NEW])

    @figure("Root diameter cut when worn", "dfw", MILLIMETER, group=MACHINE)
    @formula(
        "TRACE if life.job.stepped_relief else 2 * worn_center_distance - wheel.outward * "
        "worn_tip_diameter"
    )
    def worn_root_diameter(self) -> float:
        """Of the wheel."""
        return float(self.life.mesh.root_diameter[WORN])

    @figure("Stock left on each flank", "q", MILLIMETER, group=MACHINE, decimals=4)
    @formula("(wheel.thickness_allowance - thickness_allowance) * cos(wheel.pressure_angle) / 2")
    def stock(self) -> float:
        """Along the flank's normal, at these center distances. Negative: the teeth are cut thin."""
        return (
            (self.wheel.thinning - self.pinion.thickness_allowance)
            / 2
            * cos(self.pinion.pressure_angle)
        )

    def verify(self) -> None:
        limits.verify(self)
        super().verify()

    def review(self) -> Iterator[Check | Finding]:
        yield from limits.review(self)
        yield from super().review()
