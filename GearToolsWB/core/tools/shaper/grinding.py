"""What every shaper cutter has, whether designed for a wheel or taken from a catalog."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterator
from functools import cached_property

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.degrees import atan, cos, sin, tan
from GearToolsWB.core.geometry.rounding import round_down, round_up
from GearToolsWB.core.model.design import automatic, figure
from GearToolsWB.core.model.findings import NOTE, Check, DesignError, Finding
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import DEGREE, MICROMETER, MILLIMETER
from GearToolsWB.core.tools.hob.spec import BODY
from GearToolsWB.core.tools.shaper.pinion import ShaperProfile
from GearToolsWB.core.tools.shaper.spec import CONICAL, NORMAL, SHANK, SHARPENING
from GearToolsWB.core.tools.shaper.teeth import RakeFace, ShaperTeeth, relieved_flank

# Below this helix angle the steps of a normal sharpening would be too low to grind.
LEAST_STEP_ANGLE = 0.5
LEAST_SIDE_RELIEF = 1.5
_LEAST_RAKE = 0.1
# A wheel's addendum, as a share of its cutter's.
_WORKING_SHARE = 0.8


class ShaperCutter(ShaperProfile):
    """`teeth_at(regrind)` has the cutting edge; `body_section` and `tooth_section` the section."""

    @figure("Side relief on the base cylinder", "ε", DEGREE, group=SHARPENING, step=22)
    def base_relief_angle(self) -> float:
        """Between the flank's helix and the stroke."""
        return atan(self.base_diameter / 2 / self.screw_parameter)

    @figure("Screw parameter of the relief", "p", MILLIMETER, group=SHARPENING, step=23, decimals=1)
    def screw_parameter(self) -> float:
        """The length over which a flank falls back by one radian."""
        return self.reference_diameter / 2 / tan(self.side_relief_angle)

    @figure("Side relief angle", "δs", DEGREE, group=SHARPENING, step=35, headline=True)
    def side_relief_angle(self) -> float:
        """On the reference cylinder: tan δs = tan δa tan αt. Grind to the flank helix angles."""
        return atan(tan(self.spec.relief_angle) * tan(self.transverse_pressure_angle))

    @figure("Side relief square to the edge", "δn", DEGREE, group=SHARPENING, step=36)
    def normal_relief_angle(self) -> float:
        """On the reference cylinder. This keeps the flank from rubbing."""
        return atan(tan(self.spec.relief_angle) * cos(self.helix_angle) * sin(self.pressure_angle))

    @automatic
    def sharpening(self) -> str:
        return NORMAL if abs(self.helix_angle) >= LEAST_STEP_ANGLE else CONICAL

    @cached_property
    def face(self) -> RakeFace:
        step_angle = self.helix_angle if self.sharpening == NORMAL else 0.0
        return RakeFace(
            self.tip_diameter / 2, math.radians(self.rake_angle), math.radians(step_angle)
        )

    @cached_property
    def corrected_pressure_angle(self) -> float:
        return atan(tan(self.pressure_angle) / (1 - self.face.slope * tan(self.spec.relief_angle)))

    @automatic
    def ground_pressure_angle(self) -> float:
        return self.corrected_pressure_angle

    def ground_to(self, pressure_angle: float, length: float = 0.0) -> ShaperTeeth:
        """The new teeth, were they ground to that pressure angle."""
        radius, relief = self.reference_diameter / 2, tan(self.spec.relief_angle)
        twist = tan(self.helix_angle) / radius
        thinning = 1 / self.screw_parameter
        extra = (tan(pressure_angle) - tan(self.corrected_pressure_angle)) / cos(self.helix_angle)
        wanted, life = self.wanted_flank(self.new_shift), max(self.regrind_length, self.module)
        touching = radius
        if self.sharpening == NORMAL:
            # A stepped face bends the edge more, so it is matched in the middle of its work.
            touching = max(
                radius + self.shift_at(0.5) * self.module, (radius + wanted.base_radius) / 2
            )
        low, high = (
            relieved_flank(
                side,
                wanted,
                touching,
                self.face,
                twist,
                thinning,
                relief,
                life,
                extra * touching / radius,
            )
            for side in (-1, 1)
        )
        root = self.face.tip_radius - self.tooth_depth * (1 - self.face.slope * relief)
        return ShaperTeeth(self.teeth, (low, high), self.face, relief, root, length, twist)

    @automatic
    def remaining_length(self) -> float:
        usual = max(min(max(2 + self.module / 2, 3.0), 7.5), 0.6 * self.module)
        usual = min(usual, 5 * self.module, self.teeth * self.module / 4)
        # A pitch's ends lie this far above its middle on a stepped face.
        step = math.pi / 2 * self.module * abs(math.sin(self.face.step_angle))
        highest = self.tooth_depth * self.face.slope + step
        return round_up(max(usual, highest + 0.6 * usual), 0.5 if usual > 2 else 0.05)

    @figure("Tooth length when new", "b0", MILLIMETER, group=BODY, step=32)
    def rim_width(self) -> float:
        """The regrind length, and what is left after it."""
        return self.regrind_length + self.remaining_length

    @cached_property
    def new_teeth(self) -> ShaperTeeth:
        return self.ground_to(self.ground_pressure_angle, self.rim_width)

    @figure("Ground base diameter", "dbk", MILLIMETER, group=SHARPENING, step=38)
    def ground_base_diameter(self) -> float:
        """From which the flanks are ground; on a helical cutter, the flank toward +Y."""
        return 2 * self.new_teeth.flanks[1].section.base_radius

    @figure("Ground base diameter, other flank", "dbk2", MILLIMETER, group=SHARPENING, step=38)
    def other_base_diameter(self) -> float | None:
        """Of a helical cutter's flank toward -Y."""
        return 2 * self.new_teeth.flanks[0].section.base_radius if self.helix_angle else None

    @figure("Flank helix angle", "βk", DEGREE, group=SHARPENING, decimals=4)
    def flank_helix_angle(self) -> float:
        """As ground, on the reference cylinder, of the flank toward +Y. Positive is right-hand."""
        return atan(self.new_teeth.flanks[1].twist * self.reference_diameter / 2)

    @figure("Flank helix angle, other flank", "βk2", DEGREE, group=SHARPENING, decimals=4)
    def other_helix_angle(self) -> float:
        """As ground, on the reference cylinder, of the flank toward -Y."""
        return atan(self.new_teeth.flanks[0].twist * self.reference_diameter / 2)

    def working_curvature(self, shift: float) -> float:
        """Of the involute, at the lowest point of the edge that cuts a flank: here, a rack's."""
        depth = (_WORKING_SHARE * self.addendum_factor - shift) * self.module
        sine = sin(self.transverse_pressure_angle)
        return self.reference_diameter / 2 * sine - depth / sine

    def errors_at(
        self, regrind: float, teeth: ShaperTeeth | None = None
    ) -> list[tuple[Array, Array]]:
        """`ShaperTeeth.edge_errors` of these teeth, or of other new ones, at that regrind."""
        worn = (teeth or self.new_teeth).reground(regrind * self.regrind_length)
        shift = self.shift_at(regrind)
        lowest_roll = 2 * self.working_curvature(shift) / self.base_diameter
        return worn.edge_errors(self.wanted_flank(shift), lowest_roll)

    def _spread(self, regrind: float, teeth: ShaperTeeth | None = None) -> float:
        return max(float(np.ptp(error)) for _, error in self.errors_at(regrind, teeth))

    @figure("Edge error when new", "Δf", MICROMETER, group=SHARPENING, decimals=1, headline=True)
    def edge_error(self) -> float:
        """Of the projected edge against the involute: peak to valley, where it cuts the flank."""
        return self._spread(0)

    @figure("Edge error when worn", "Δfw", MICROMETER, group=SHARPENING, decimals=1)
    def worn_edge_error(self) -> float:
        """The same after the last regrind."""
        return self._spread(1)

    @figure("Edge error without correction", "Δf0", MICROMETER, group=SHARPENING, decimals=1)
    def uncorrected_edge_error(self) -> float:
        """Of the new cutter, were it ground to the nominal pressure angle."""
        return self._spread(0, self.ground_to(self.pressure_angle))

    def linked_geometry(self) -> Hashable:
        return self.new_teeth, self.regrind_length

    def verify(self) -> None:
        if self.sharpening == NORMAL and abs(self.helix_angle) < LEAST_STEP_ANGLE:
            text = Text(
                "Normal sharpening needs a helix angle of {least:g} degrees. Make it conical."
            )
            raise DesignError("sharpening", "sharpening", text.using(least=LEAST_STEP_ANGLE))
        if 0 < self.rake_angle < _LEAST_RAKE:
            text = Text("So flat a cone cannot be ground. Make the rake 0, or {least:g} or more.")
            raise DesignError("bad-input", "rake_angle", text.using(least=_LEAST_RAKE))
        if abs(self.ground_pressure_angle - self.corrected_pressure_angle) > 5:
            text = Text("The ground pressure angle must be within 5 degrees of {angle:.3f}.")
            raise DesignError(
                "bad-input",
                "ground_pressure_angle",
                text.using(angle=self.corrected_pressure_angle),
            )
        if self.tip_thickness < 0.01 * self.module:
            raise self._pointed()
        if self.tooth_depth < 0.1 * self.module:
            text = Text(
                "The teeth are too shallow. Deepen them, or reduce the thickness allowance."
            )
            raise DesignError(
                "tooth-depth", self.spec.first_set("tooth_depth", "thickness_allowance"), text
            )
        try:
            self._verify_back()
            self._verify_front()
            self.verify_body()
        except ArithmeticError:
            text = Text(
                "The rake face does not cut these teeth in one clean edge. Use less rake or "
                "relief, more teeth, or conical sharpening."
            )
            name = self.spec.first_set("rake_angle", "relief_angle", "sharpening", "teeth")
            raise DesignError("rake-face", name, text) from None

    def _pointed(self) -> DesignError:
        text = Text("The teeth come to a point. Use less shift or addendum, or more teeth.")
        names = "ground_pressure_angle", "thickness_allowance", "addendum_factor", "teeth"
        return DesignError(
            "pointed", self.spec.first_set("new_shift", "tip_diameter", *names), text
        )

    def _verify_back(self) -> None:
        """The relief makes the teeth smallest at their back."""
        least = 0.02 * self.module
        tip = self.tip_diameter / 2 - self.rim_width * tan(self.spec.relief_angle)
        name = self.spec.first_set(
            "remaining_length", "tooth_depth", "worn_shift", "regrind_length", "new_shift",
            "relief_angle", "teeth",
        )  # fmt: skip
        if tip - self.tooth_depth < 0.15 * self.tip_diameter / 2:
            text = Text("The roots leave no body. Use more teeth, more shift, or shorter teeth.")
            raise DesignError("no-body", name, text)
        if tip > self.base_diameter / 2:
            sections = [flank.section for flank in self.new_teeth.reground(self.rim_width).flanks]
            width = sum(section.half_angle(tip) for section in sections) * tip
            if width > least / 2 and all(tip > one.base_radius + least for one in sections):
                return
        text = Text(
            "The relief leaves no involute at the back of the teeth. Use more shift, a shorter "
            "regrind length or less relief."
        )
        raise DesignError("no-involute", name, text)

    def _verify_front(self) -> None:
        teeth, least = self.new_teeth, 0.01 * self.module
        if self.ground_tip_thickness < least / 2:
            raise self._pointed()
        if (teeth.pitch - np.diff(np.angle(teeth.feet))[0]) * teeth.root_radius < least:
            text = Text(
                "The spaces close above the root. Make the tooth depth at most {most:g} mm."
            )
            most = round_down(min(self.deepest_tooth, 0.95 * self.tooth_depth), 0.01)
            raise DesignError("tooth-depth", "tooth_depth", text.using(most=most))
        worn = self.teeth_at(1)
        needed = worn.highest_point(worn.root_radius - self.module / 4) + 5 * least
        if self.remaining_length < needed:
            text = Text("The last regrind breaks through the teeth. Leave at least {least:g} mm.")
            raise DesignError("length", "remaining_length", text.using(least=round_up(needed, 0.1)))

    def review(self) -> Iterator[Check | Finding]:
        yield Check(
            Text("Side relief angle"), self.side_relief_angle, DEGREE, "side-relief",
            "relief_angle",
            Text(
                "The flanks have {value:.2f} degrees of relief and will wear fast; {limit:g} is "
                "the usual least. Raise the tip relief."
            ),
            at_least=LEAST_SIDE_RELIEF, level=NOTE,
        )  # fmt: skip
        if self.body != SHANK:
            yield Check(
                Text("Web thickness"), self.web_thickness or 0, MILLIMETER, "thin-web", "height",
                Text("The nut clamps {value:.1f} mm, under {limit:.1f} mm. Raise the height."),
                at_least=self.least_web - 0.05,
            )  # fmt: skip
