"""What every shaper cutter has, whether designed for a wheel or taken from a catalog."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterator

import numpy as np

from GearToolsWB.core.geometry.degrees import tan
from GearToolsWB.core.geometry.rounding import round_down, round_up
from GearToolsWB.core.model.design import Design, component
from GearToolsWB.core.model.findings import NOTE, UNUSED, Check, DesignError, Finding, note
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import DEGREE, MILLIMETER
from GearToolsWB.core.standards.shaper_cutters import SHANK
from GearToolsWB.core.tools.shaper.body import Mounting
from GearToolsWB.core.tools.shaper.grinding import LEAST_STEP_ANGLE, Grinding
from GearToolsWB.core.tools.shaper.pinion import Pinion
from GearToolsWB.core.tools.shaper.spec import CORRECTED, NORMAL, CutterSpec

LEAST_SIDE_RELIEF = 1.5
_LEAST_RAKE = 0.1


class ShaperCutter(Design, ABC):
    spec: CutterSpec

    @component
    @abstractmethod
    def pinion(self) -> Pinion: ...

    @component
    @abstractmethod
    def grinding(self) -> Grinding: ...

    @component
    @abstractmethod
    def mounting(self) -> Mounting: ...

    @property
    def intended_stock(self) -> float:
        """Left on each flank for a finishing tool."""
        return 0.0

    def linked_geometry(self) -> Hashable:
        return self.grinding.new_teeth, self.pinion.regrind_length

    def verify(self) -> None:
        if self.grinding.sharpening == NORMAL and abs(self.pinion.helix_angle) < LEAST_STEP_ANGLE:
            text = Text(
                "Normal sharpening needs a helix angle of {least:g} degrees. Make it conical."
            )
            raise DesignError("sharpening", "sharpening", text.using(least=LEAST_STEP_ANGLE))
        if 0 < self.grinding.rake_angle < _LEAST_RAKE:
            text = Text("So flat a cone cannot be ground. Make the rake 0, or {least:g} or more.")
            raise DesignError("bad-input", "rake_angle", text.using(least=_LEAST_RAKE))
        if abs(self.grinding.ground_pressure_angle - self.grinding.corrected_pressure_angle) > 5:
            text = Text("The ground pressure angle must be within 5 degrees of {angle:.3f}.")
            raise DesignError(
                "bad-input",
                "ground_pressure_angle",
                text.using(angle=self.grinding.corrected_pressure_angle),
            )
        if self.pinion.tip_thickness < 0.01 * self.pinion.module:
            raise self._pointed()
        if self.grinding.tooth_depth < 0.1 * self.pinion.module:
            text = Text(
                "The teeth are too shallow. Deepen them, or reduce the thickness allowance."
            )
            raise DesignError(
                "tooth-depth", self.spec.first_set("tooth_depth", "thickness_allowance"), text
            )
        try:
            self._verify_back()
            self._verify_front()
            self.mounting.verify()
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
        least = 0.02 * self.pinion.module
        tip = self.pinion.tip_diameter / 2 - self.grinding.rim_width * tan(self.spec.relief_angle)
        name = self.spec.first_set(
            "remaining_length", "tooth_depth", "worn_shift", "regrind_length", "new_shift",
            "relief_angle", "teeth",
        )  # fmt: skip
        if tip - self.grinding.tooth_depth < 0.15 * self.pinion.tip_diameter / 2:
            text = Text("The roots leave no body. Use more teeth, more shift, or shorter teeth.")
            raise DesignError("no-body", name, text)
        if tip > self.pinion.base_diameter / 2:
            flanks = self.grinding.new_teeth.reground(self.grinding.rim_width).flanks
            width = sum(flank.half_angle(tip) for flank in flanks) * tip
            if width > least / 2 and all(tip > one.section.base_radius + least for one in flanks):
                return
        text = Text(
            "The relief leaves no involute at the back of the teeth. Use more shift, a shorter "
            "regrind length or less relief."
        )
        raise DesignError("no-involute", name, text)

    def _verify_front(self) -> None:
        teeth, least = self.grinding.new_teeth, 0.01 * self.pinion.module
        if self.grinding.ground_tip_thickness < least / 2:
            raise self._pointed()
        if (teeth.pitch - np.diff(np.angle(teeth.feet))[0]) * teeth.root_radius < least:
            text = Text(
                "The spaces close above the root. Make the tooth depth at most {most:g} mm."
            )
            most = round_down(
                min(self.pinion.deepest_tooth, 0.95 * self.grinding.tooth_depth), 0.01
            )
            raise DesignError("tooth-depth", "tooth_depth", text.using(most=most))
        worn = self.grinding.teeth_at(1)
        needed = worn.highest_point(worn.root_radius - self.pinion.module / 4) + 5 * least
        if self.grinding.remaining_length < needed:
            text = Text("The last regrind breaks through the teeth. Leave at least {least:g} mm.")
            raise DesignError("length", "remaining_length", text.using(least=round_up(needed, 0.1)))

    def review(self) -> Iterator[Check | Finding]:
        if self.spec.ground_pressure_angle and self.grinding.flank_profile == CORRECTED:
            text = Text("The ground pressure angle is given, but a corrected flank has its own.")
            yield note(UNUSED, "ground_pressure_angle", text)
        yield Check(
            Text("Side relief angle"), self.grinding.side_relief_angle, DEGREE, "side-relief",
            "relief_angle",
            Text(
                "The flanks have {value:.2f} degrees of relief and will wear fast; {limit:g} is "
                "the usual least. Raise the tip relief."
            ),
            at_least=LEAST_SIDE_RELIEF, level=NOTE,
        )  # fmt: skip
        if self.mounting.body != SHANK:
            yield Check(
                Text("Web thickness"), self.mounting.web_thickness or 0, MILLIMETER, "thin-web",
                "height",
                Text("The nut clamps {value:.1f} mm, under {limit:.1f} mm. Raise the height."),
                at_least=self.mounting.least_web - 0.05,
            )  # fmt: skip
