"""The rack-cutting experiment: a wheel's teeth as the envelope of a rack's traces."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from GearToolsWB.core.cutting.rack_cut.tracing import Measurements, Tracing
from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.degrees import acos
from GearToolsWB.core.model.design import Design, automatic, figure
from GearToolsWB.core.model.findings import Check, DesignError, Finding, note
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.model.parameters import AUTOMATIC, Spec, count, like, number
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import DEGREE, MICROMETER, MILLIMETER
from GearToolsWB.core.parts.involute.spec import TeethSpec
from GearToolsWB.core.parts.involute.teeth import Teeth

# The spaces on either side of the tooth on +X.
SPACES = range(-1, 1)
_SHEET = "Three-sector sheet"
# A least shift under this would give three sectors that look alike.
_TELLING_SHIFT = 0.05


@dataclass(frozen=True)
class RackCutSpec(Spec):
    profile_shift: float | None = like(
        TeethSpec, "profile_shift", default=AUTOMATIC,
        help="Try another shift here without changing the wheel. Automatic: the wheel's.",
    )  # fmt: skip
    steps: int = count(
        "Steps", "n", 60, (3, 1000), "Positions of the rack over the roll that cuts one tooth."
    )
    position: int | None = count(
        "Steps made", "k", AUTOMATIC, (1, 1000),
        "How far the rack has rolled. Automatic: to the end.",
        slider=lambda values: (1, values["steps"], 1),
    )  # fmt: skip
    sector_shift: float | None = number(
        "Shift of the sectors", "x", "", AUTOMATIC, (0, 2),
        "The sheet shows no shift, plus this and minus this. Automatic: the least shift.",
        group=_SHEET, step=0.01, geometric=False,
    )  # fmt: skip


@dataclass(frozen=True)
class Row:
    label: Text
    unit: str
    calculated: float
    measured: float | None = None


class RackCut(Design):
    spec_type = RackCutSpec
    spec: RackCutSpec
    wheel: Teeth

    def teeth_with(self, shift: float) -> Teeth:
        """The wheel's plain teeth at that shift, on a blank of full addendum."""
        values = self.wheel.spec.values(of=TeethSpec)
        values.update(tip_diameter=None, tip_chamfer=0, tip_relief=0, crowning=0)
        values.update(profile_shift=shift, transverse_profile_shift=None)
        return Teeth(TeethSpec(**values))

    @automatic
    @formula("wheel.profile_shift")
    def profile_shift(self) -> float:
        return self.wheel.profile_shift

    @cached_property
    @formula("steps")
    def position(self) -> int:
        return min(self.spec.position or self.spec.steps, self.spec.steps)

    @automatic
    @formula("min(least_shift, 2) if least_shift >= 0.05 else RULE")
    def sector_shift(self) -> float:
        return min(self.least_shift, 2.0) if self.least_shift >= _TELLING_SHIFT else 0.5

    @cached_property
    def teeth(self) -> Teeth:
        return self.teeth_with(self.profile_shift)

    @cached_property
    def measurements(self) -> Measurements:
        return measure(self.teeth, self.spec.steps)

    @cached_property
    def tracing(self) -> Tracing:
        return self.measurements.tracing

    @cached_property
    def rolls(self) -> Array:
        """The steps made so far."""
        return self.tracing.rolls(self.spec.steps, SPACES[0], SPACES[-1])[: self.position]

    @figure("Least shift without undercut", "xmin", decimals=4, headline=True)
    @formula(
        "wheel.dedendum_factor - wheel.root_radius_factor * (1 - sin(wheel.pressure_angle)) "
        "- wheel.teeth * sin(wheel.transverse_pressure_angle)**2 / (2 * "
        "cos(wheel.helix_angle))"
    )
    def least_shift(self) -> float:
        """Exact, for this rack and this helix angle."""
        return self.wheel.minimum_shift or 0.0

    @figure("Least shift by rule of thumb", "x17", decimals=4, headline=True)
    @formula("(17 - wheel.teeth) / 17")
    def rule_of_thumb_shift(self) -> float:
        """(17 - z) / 17, meant for spur wheels of the standard 20 degree rack."""
        return (17 - self.wheel.spec.teeth) / 17

    @figure("Traced tooth thickness", "s", MILLIMETER, headline=True)
    @formula("TRACE")
    def traced_thickness(self) -> float | None:
        """Measured between the traces of all steps, along the reference circle."""
        return self.measurements.thickness(self.tracing.radius)

    @figure("Traced tip thickness", "sa", MILLIMETER, headline=True)
    @formula("TRACE")
    def traced_tip_thickness(self) -> float | None:
        """Measured between the traces of all steps, along the tip circle."""
        thickness = self.measurements.thickness(self.measurements.tip_radius)
        return None if thickness is None else max(thickness, 0.0)

    @figure("Traced root diameter", "df", MILLIMETER)
    @formula("TRACE")
    def traced_root_diameter(self) -> float:
        """The circle that touches the deepest trace."""
        return 2 * self.measurements.root_radius

    @figure("Height of the flats", "δ", MICROMETER, decimals=1, headline=True)
    @formula("TRACE")
    def flat_height(self) -> float:
        """How far the corners between the traces stand above the involute."""
        teeth = self.teeth
        radii = np.linspace(teeth.form_diameter, teeth.tip_diameter, 150)[1:] / 2
        rolls = self.tracing.rolls(self.spec.steps, SPACES[0], SPACES[-1])
        excess = self.tracing.sides(rolls, 0, radii)[0] - teeth.flank.half_angle(radii)
        return float(np.nan_to_num(excess).max()) * teeth.flank.base_radius

    @cached_property
    def sector_shifts(self) -> tuple[float, float, float]:
        return 0.0, self.sector_shift, -self.sector_shift

    def table(self, shift: float) -> list[Row]:
        """The experiment's twelve rows, in the transverse section."""
        teeth = self.teeth_with(shift)
        found, radius = measure(teeth, self.spec.steps), teeth.reference_diameter / 2
        flank, turn = teeth.flank, found.angular_pitch
        tip = min(teeth.nominal_tip_diameter / 2, flank.radius_at_half_angle(0.0))
        base, tip_land = found.base_radius, found.thickness(found.tip_radius)
        pitch, thickness = teeth.transverse_pitch, teeth.transverse_thickness
        land = 2 * tip * float(flank.half_angle(tip))
        return [
            Row(Text("Teeth"), "", teeth.spec.teeth),
            Row(Text("Profile shift"), "", shift),
            Row(Text("Shift of the rack"), MILLIMETER, shift * teeth.module),
            Row(Text("Angular pitch"), DEGREE, 360 / teeth.spec.teeth, turn),
            Row(Text("Pitch"), MILLIMETER, pitch, turn and math.radians(turn) * radius),
            Row(Text("Base diameter"), MILLIMETER, teeth.base_diameter, base and 2 * base),
            Row(Text("Tip diameter"), MILLIMETER, 2 * tip, 2 * found.tip_radius),
            Row(Text("Root diameter"), MILLIMETER, teeth.root_diameter, 2 * found.root_radius),
            Row(Text("Tooth thickness"), MILLIMETER, thickness, found.thickness(radius)),
            Row(Text("Space width"), MILLIMETER, pitch - thickness, found.space_width),
            Row(
                Text("Tip pressure angle"), DEGREE, acos(min(flank.base_radius / tip, 1.0)),
                base and acos(base / found.tip_radius),
            ),
            Row(Text("Tip thickness"), MILLIMETER, land, tip_land),
        ]  # fmt: skip

    def linked_geometry(self) -> Hashable:
        return self.tracing

    def verify(self) -> None:
        if self.wheel.spec.internal:
            raise DesignError("internal-wheel", "wheel", Text("A rack cannot roll inside a ring."))
        self.teeth.verify()
        root = self.teeth_with(-self.sector_shift).root_diameter
        if self.spec.sector_shift is not None and root <= 0:
            text = Text("At minus this shift the rack passes the blank's center. Reduce it.")
            raise DesignError("severed", "sector_shift", text)

    def review(self) -> Iterator[Check | Finding]:
        yield from self.teeth.review()
        if self.spec.sector_shift is None and self.least_shift < _TELLING_SHIFT:
            text = Text("This wheel needs next to no shift, so the sheet's sectors use ±0.5.")
            yield note("sector-shift", "sector_shift", text)


@lru_cache(maxsize=8)
def measure(teeth: Teeth, steps: int) -> Measurements:
    shift = teeth.profile_shift * teeth.module
    tracing = Tracing(teeth.rack, teeth.spec.teeth, shift, teeth.nominal_tip_diameter / 2)
    return Measurements(tracing, steps)
