"""Teeth with their tolerances, and the part of the flank on which they can be measured."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import Any

from GearToolsWB.core.geometry.degrees import cos
from GearToolsWB.core.model.design import automatic, figure
from GearToolsWB.core.model.findings import Check, Finding, note
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MICROMETER, MILLIMETER
from GearToolsWB.core.parts.inspection import advice
from GearToolsWB.core.parts.inspection.gauging import Flanks
from GearToolsWB.core.parts.involute.teeth import Teeth
from GearToolsWB.core.standards.iso1328 import Tolerances

THICKNESS = "Thickness limits"
_ISO: dict[str, Any] = {"unit": MICROMETER, "group": "Tolerances of ISO 1328-1", "decimals": 1}


class TolerancedTeeth(Teeth):
    """The model has the thickest teeth allowed; the tolerance reaches down from it."""

    spec: Any

    @automatic
    def thickness_tolerance(self) -> float:
        return advice.usual_tolerance(self, self.spec.accuracy_class)

    @figure("Least normal tooth thickness", "sni", MILLIMETER, group=THICKNESS, decimals=4)
    def tooth_thickness_lower(self) -> float:
        """The tooth thickness less its tolerance."""
        return self.tooth_thickness - self.thickness_tolerance

    @figure("Suggested thickness allowance", "", MILLIMETER, group=THICKNESS)
    def suggested_allowance(self) -> float | None:
        """This wheel's half of the usual least backlash, with a mate of its own size."""
        if self.mate is not None:
            return None
        backlash = advice.least_backlash(self.reference_diameter, self.module)
        return advice.usual_allowance(backlash, self.pressure_angle)

    @cached_property
    def flanks(self) -> Flanks:
        return Flanks(
            self.spec.teeth,
            self.spec.internal,
            self.base_diameter,
            self.flank.base_half_angle,
            cos(self.base_helix_angle),
        )

    @cached_property
    def limit_flanks(self) -> tuple[Flanks, Flanks]:
        """Of the thickest and of the thinnest teeth."""
        return self.flanks, self.flanks.thinned(self.thickness_tolerance * cos(self.pressure_angle))

    @cached_property
    def involute_rolls(self) -> tuple[float, float]:
        """The range of the true involute: clear of fillet, undercut, chamfer and tip relief."""
        ends = self.flanks.roll_at(self.form_diameter), self.profile.relief_start_roll
        return min(ends), max(ends)

    def on_involute(self, roll: float, margin: float = 0.0) -> bool:
        """`margin` is the share of the involute that is left out at each end."""
        low, high = self.involute_rolls
        return low + margin * (high - low) <= roll <= high - margin * (high - low)

    @cached_property
    def middle_roll(self) -> float:
        """On the rack's datum line, unless that misses the involute or nearly does."""
        roll = self.flanks.roll_at(self.reference_diameter + 2 * self.profile_shift * self.module)
        return roll if self.on_involute(roll, 0.1) else sum(self.involute_rolls) / 2

    @cached_property
    def tolerances(self) -> Tolerances:
        return advice.size_of(self).tolerances(self.spec.accuracy_class)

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

    def verify(self, explain: bool = True) -> None:
        super().verify(explain)
        advice.verify_tolerance("thickness_tolerance", self.thickness_tolerance, self.module)

    def review(self) -> Iterator[Check | Finding]:
        yield from super().review()
        if not advice.size_of(self).covered:
            text = Text(
                "ISO 1328-1 covers modules 0.5 to 70, diameters 5 to 15,000 mm and faces 4 to "
                "1,200 mm. This wheel's tolerances are extrapolated."
            )
            yield note("outside-iso-1328", "accuracy_class", text)
