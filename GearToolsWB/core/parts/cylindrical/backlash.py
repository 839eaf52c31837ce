"""A pair's backlash between the limits of its teeth and of its center distance."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from GearToolsWB.core.geometry.degrees import cos
from GearToolsWB.core.model.design import Look, automatic, figure
from GearToolsWB.core.model.findings import Finding, note, warning
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.model.parameters import CUSTOM, Keywords, parameters_of
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.core.parts.cylindrical.members import Members
from GearToolsWB.core.parts.cylindrical.pair_spec import PINION, WHEEL, PairSpec
from GearToolsWB.core.parts.inspection import advice
from GearToolsWB.core.parts.inspection.spec import ToleranceSpec
from GearToolsWB.core.parts.involute.teeth import Teeth
from GearToolsWB.core.standards.thickness_fits import USUAL_FIT

_BACKLASH: Look = {"unit": MILLIMETER, "group": "Backlash limits", "decimals": 4}


@dataclass(frozen=True)
class BacklashLimits:
    spec: PairSpec
    members: Members
    # As modeled.
    backlash: float

    @property
    def pinion(self) -> Teeth:
        return self.members.pinion

    @property
    def wheel(self) -> Teeth:
        return self.members.wheel

    @automatic
    def center_distance_fit(self) -> str:
        return CUSTOM

    @automatic
    @formula("accuracy_class")
    def pinion_accuracy_class(self) -> int:
        return self.spec.accuracy_class

    @automatic
    @formula("accuracy_class")
    def wheel_accuracy_class(self) -> int:
        return self.spec.accuracy_class

    @automatic
    @formula("RULE")
    def thickness_tolerance(self) -> float:
        return max(
            advice.usual_tolerance(self.pinion, self.pinion_accuracy_class),
            advice.usual_tolerance(self.wheel, self.wheel_accuracy_class),
        )

    def _tolerance_of(self, role: str) -> float:
        of_fit = self.members.fitted_thinning(role).tolerance
        return (
            of_fit if of_fit and self.spec.thickness_tolerance is None else self.thickness_tolerance
        )

    @automatic
    @formula("TABLE if thickness_fit else thickness_tolerance")
    def pinion_thickness_tolerance(self) -> float:
        return self._tolerance_of(PINION)

    @automatic
    @formula("TABLE if thickness_fit else thickness_tolerance")
    def wheel_thickness_tolerance(self) -> float:
        return self._tolerance_of(WHEEL)

    def tolerances_of(self, role: str) -> Keywords:
        """One wheel's inputs of `ToleranceSpec`."""
        return {name: getattr(self, f"{role}_{name}") for name in parameters_of(ToleranceSpec)}

    @figure("Least normal backlash", "jnmin", **_BACKLASH)
    @formula(
        "backlash - 2 * center_distance_tolerance * sin(working_pressure_angle) * (1 if "
        "base_helix_angle is None else cos(base_helix_angle))"
    )
    def least_backlash(self) -> float:
        """With the thickest teeth, at the tightest center distance."""
        return self.backlash - self.members.housing_play

    @figure("Greatest normal backlash", "jnmax", **_BACKLASH)
    @formula(
        "backlash + (pinion_thickness_tolerance + wheel_thickness_tolerance) * "
        "cos(pressure_angle) + 2 * center_distance_tolerance * sin(working_pressure_angle) * "
        "(1 if base_helix_angle is None else cos(base_helix_angle))"
    )
    def greatest_backlash(self) -> float:
        """With the thinnest teeth, at the loosest center distance."""
        thinning = self.pinion_thickness_tolerance + self.wheel_thickness_tolerance
        return (
            self.backlash + thinning * cos(self.pinion.pressure_angle) + self.members.housing_play
        )

    @figure("Suggested least backlash", **_BACKLASH)
    @formula("2 * (0.06 + 0.0005 * center_distance + 0.03 * module) / 3")
    def suggested_backlash(self) -> float:
        """A rule of thumb for industrial drives of steel; it leaves room for runout and heat."""
        return advice.least_backlash(self.members.distance, self.pinion.module)

    @figure("Suggested thickness allowance", **_BACKLASH)
    @formula(
        "round_up(max(suggested_backlash - j0, 0) / (2 * cos(pressure_angle)), 0.005)",
        j0="least_backlash - (pinion_thickness_allowance + wheel_thickness_allowance) * "
        "cos(pressure_angle)",
    )
    def suggested_allowance(self) -> float:
        """The thinning of each wheel that makes the least backlash the suggested one."""
        thinning = self.pinion.thinning + self.wheel.thinning
        unthinned = self.least_backlash - thinning * cos(self.pinion.pressure_angle)
        return advice.usual_allowance(
            self.suggested_backlash - unthinned, self.pinion.pressure_angle
        )

    def verify(self) -> None:
        for prefix in ("", f"{PINION}_", f"{WHEEL}_"):
            name = f"{prefix}thickness_tolerance"
            advice.verify_tolerance(name, getattr(self, name), self.pinion.module)

    def review(self) -> Iterator[Finding]:
        if self.least_backlash < -self.pinion.tolerance / 2 <= self.backlash:
            text = Text(
                "At the tightest center distance the thickest teeth jam by {overlap:.4f} mm. "
                "Raise the thickness allowance; {allowance:g} mm is suggested."
            ).using(overlap=-self.least_backlash, allowance=self.suggested_allowance)
            yield warning("may-jam", "thickness_allowance", text)
        elif abs(self.backlash) <= self.pinion.tolerance / 2:
            text = Text(
                "The pair has no backlash, so wheels made as drawn would jam. Choose a thickness "
                "fit, such as {fit}, or give a thickness allowance.", fit=USUAL_FIT,
            )  # fmt: skip
            yield note("no-backlash", "thickness_fit", text)
