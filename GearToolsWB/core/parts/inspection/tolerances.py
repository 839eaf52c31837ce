"""The tolerances of a wheel's thickness and flanks."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from GearToolsWB.core.model.design import Look, automatic, figure
from GearToolsWB.core.model.findings import Finding, note
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MICROMETER, MILLIMETER
from GearToolsWB.core.parts.inspection import advice
from GearToolsWB.core.parts.inspection.spec import ToleranceSpec
from GearToolsWB.core.parts.involute.teeth import Teeth
from GearToolsWB.core.standards.iso1328 import Tolerances

THICKNESS = "Thickness limits"
_ISO: Look = {"unit": MICROMETER, "group": "Tolerances of ISO 1328-1", "decimals": 1}


@dataclass(frozen=True)
class Accuracy:
    """The model has the thickest teeth allowed; the tolerance reaches down from it."""

    spec: ToleranceSpec
    teeth: Teeth

    @automatic
    def thickness_tolerance(self) -> float:
        fit = self.teeth.fitted_thinning
        return (fit and fit.tolerance) or advice.usual_tolerance(
            self.teeth, self.spec.accuracy_class
        )

    @figure("Least normal tooth thickness", "sni", MILLIMETER, group=THICKNESS, decimals=4)
    def tooth_thickness_lower(self) -> float:
        """The tooth thickness less its tolerance."""
        return self.teeth.tooth_thickness - self.thickness_tolerance

    @figure("Suggested thickness allowance", "", MILLIMETER, group=THICKNESS)
    def suggested_allowance(self) -> float | None:
        """This wheel's half of the usual least backlash, with a mate of its own size."""
        if self.teeth.links.get("mate"):
            return None
        backlash = advice.least_backlash(self.teeth.reference_diameter, self.teeth.module)
        return advice.usual_allowance(backlash, self.teeth.pressure_angle)

    @cached_property
    def tolerances(self) -> Tolerances:
        return advice.size_of(self.teeth).tolerances(self.spec.accuracy_class)

    @figure("Single pitch tolerance", "fpT", **_ISO)
    def single_pitch_tolerance(self) -> float:
        """How far any one pitch may be from the mean, either way."""
        return self.tolerances.single_pitch

    @figure("Cumulative pitch tolerance", "FpT", **_ISO)
    def cumulative_pitch_tolerance(self) -> float:
        """The allowed range of the teeth's position errors around the wheel."""
        return self.tolerances.cumulative_pitch

    @figure("Runout tolerance", "FrT", **_ISO)
    def runout_tolerance(self) -> float:
        """The allowed range of a ball's distance from the axis, over all tooth spaces."""
        return self.tolerances.runout

    @figure("Total profile tolerance", "FαT", **_ISO)
    def total_profile_tolerance(self) -> float:
        """The width of the band in which the profile must lie."""
        return self.tolerances.total_profile

    @figure("Profile form tolerance", "ffαT", **_ISO)
    def profile_form_tolerance(self) -> float:
        """The allowed waviness of the profile about its mean line."""
        return self.tolerances.profile_form

    @figure("Profile slope tolerance", "fHαT", **_ISO)
    def profile_slope_tolerance(self) -> float:
        """The allowed tilt of the profile's mean line, either way."""
        return self.tolerances.profile_slope

    @figure("Total helix tolerance", "FβT", **_ISO)
    def total_helix_tolerance(self) -> float:
        """The width of the band in which the tooth trace must lie."""
        return self.tolerances.total_helix

    @figure("Helix form tolerance", "ffβT", **_ISO)
    def helix_form_tolerance(self) -> float:
        """The allowed waviness of the tooth trace about its mean line."""
        return self.tolerances.helix_form

    @figure("Helix slope tolerance", "fHβT", **_ISO)
    def helix_slope_tolerance(self) -> float:
        """The allowed tilt of the tooth trace's mean line, either way."""
        return self.tolerances.helix_slope

    def verify(self) -> None:
        advice.verify_tolerance("thickness_tolerance", self.thickness_tolerance, self.teeth.module)

    def review(self) -> Iterator[Finding]:
        if not advice.size_of(self.teeth).covered:
            text = Text(
                "ISO 1328-1 covers modules 0.5 to 70, diameters 5 to 15,000 mm and faces 4 to "
                "1,200 mm. This wheel's tolerances are extrapolated."
            )
            yield note("outside-iso-1328", "accuracy_class", text)
