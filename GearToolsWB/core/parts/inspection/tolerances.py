"""The tolerances of a wheel's thickness and flanks."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from GearToolsWB.core.model.design import Look, automatic, figure
from GearToolsWB.core.model.findings import Finding, note
from GearToolsWB.core.model.formulas import formula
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
    @formula(
        "TABLE if fitted_thinning and fitted_thinning.tolerance else round_up(min(2 * "
        "runout_tolerance * tan(pressure_angle), module / 10), 0.005)"
    )
    def thickness_tolerance(self) -> float:
        fit = self.teeth.fitted_thinning
        return (fit and fit.tolerance) or advice.usual_tolerance(
            self.teeth, self.spec.accuracy_class
        )

    @figure("Least normal tooth thickness", "sni", MILLIMETER, group=THICKNESS, decimals=4)
    @formula("tooth_thickness - thickness_tolerance")
    def tooth_thickness_lower(self) -> float:
        """The tooth thickness less its tolerance."""
        return self.teeth.tooth_thickness - self.thickness_tolerance

    @figure("Suggested thickness allowance", "", MILLIMETER, group=THICKNESS)
    @formula(
        "round_up(jn / (2 * cos(pressure_angle)), 0.005)",
        jn="2 * (0.06 + 0.0005 * reference_diameter + 0.03 * module) / 3",
    )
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
    @formula(
        "iso_round((0.001 * reference_diameter + 0.4 * module + 5) * "
        "sqrt(2)**(accuracy_class - 5)) / 1000"
    )
    def single_pitch_tolerance(self) -> float:
        """How far any one pitch may be from the mean, either way."""
        return self.tolerances.single_pitch

    @figure("Cumulative pitch tolerance", "FpT", **_ISO)
    @formula(
        "iso_round((0.002 * reference_diameter + 0.55 * sqrt(reference_diameter) + 0.7 * "
        "module + 12) * sqrt(2)**(accuracy_class - 5)) / 1000"
    )
    def cumulative_pitch_tolerance(self) -> float:
        """The allowed range of the teeth's position errors around the wheel."""
        return self.tolerances.cumulative_pitch

    @figure("Runout tolerance", "FrT", **_ISO)
    @formula(
        "iso_round((0.9 * (0.002 * reference_diameter + 0.55 * sqrt(reference_diameter) + "
        "0.7 * module + 12)) * sqrt(2)**(accuracy_class - 5)) / 1000"
    )
    def runout_tolerance(self) -> float:
        """The allowed range of a ball's distance from the axis, over all tooth spaces."""
        return self.tolerances.runout

    @figure("Total profile tolerance", "FαT", **_ISO)
    @formula(
        "iso_round((sqrt(fHα5**2 + ffα5**2)) * sqrt(2)**(accuracy_class - 5)) / 1000",
        fHα5="0.4 * module + 0.001 * reference_diameter + 4",
        ffα5="0.55 * module + 5",
    )
    def total_profile_tolerance(self) -> float:
        """The width of the band in which the profile must lie."""
        return self.tolerances.total_profile

    @figure("Profile form tolerance", "ffαT", **_ISO)
    @formula("iso_round((0.55 * module + 5) * sqrt(2)**(accuracy_class - 5)) / 1000")
    def profile_form_tolerance(self) -> float:
        """The allowed waviness of the profile about its mean line."""
        return self.tolerances.profile_form

    @figure("Profile slope tolerance", "fHαT", **_ISO)
    @formula(
        "iso_round((0.4 * module + 0.001 * reference_diameter + 4) * "
        "sqrt(2)**(accuracy_class - 5)) / 1000"
    )
    def profile_slope_tolerance(self) -> float:
        """The allowed tilt of the profile's mean line, either way."""
        return self.tolerances.profile_slope

    @figure("Total helix tolerance", "FβT", **_ISO)
    @formula(
        "iso_round((sqrt(fHβ5**2 + ffβ5**2)) * sqrt(2)**(accuracy_class - 5)) / 1000",
        fHβ5="0.05 * sqrt(reference_diameter) + 0.35 * sqrt((face_width - groove_width) / 2 if "
        "spec.herringbone else face_width) + 4",
        ffβ5="0.07 * sqrt(reference_diameter) + 0.45 * sqrt((face_width - groove_width) / 2 if "
        "spec.herringbone else face_width) + 4",
    )
    def total_helix_tolerance(self) -> float:
        """The width of the band in which the tooth trace must lie."""
        return self.tolerances.total_helix

    @figure("Helix form tolerance", "ffβT", **_ISO)
    @formula(
        "iso_round((0.07 * sqrt(reference_diameter) + 0.45 * sqrt((face_width - "
        "groove_width) / 2 if spec.herringbone else face_width) + 4) * "
        "sqrt(2)**(accuracy_class - 5)) / 1000"
    )
    def helix_form_tolerance(self) -> float:
        """The allowed waviness of the tooth trace about its mean line."""
        return self.tolerances.helix_form

    @figure("Helix slope tolerance", "fHβT", **_ISO)
    @formula(
        "iso_round((0.05 * sqrt(reference_diameter) + 0.35 * sqrt((face_width - "
        "groove_width) / 2 if spec.herringbone else face_width) + 4) * "
        "sqrt(2)**(accuracy_class - 5)) / 1000"
    )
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
