"""A hob's diameter and length: those of a standard or a catalog where one serves."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from GearToolsWB.core.geometry.degrees import asin, cos, sin, tan
from GearToolsWB.core.geometry.rounding import round_to, round_up
from GearToolsWB.core.model.design import automatic, figure
from GearToolsWB.core.model.findings import NOTE, WARNING, Check
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import DEGREE, MILLIMETER
from GearToolsWB.core.parts.work import Work
from GearToolsWB.core.standards.tables import Row, table
from GearToolsWB.core.tools.hob.spec import WORM, HobSpec
from GearToolsWB.core.tools.hob.thread import Thread
from GearToolsWB.core.tools.terms import BODY

# Each size that is tried is so much larger than the last.
_GROWTH = 1.06
# Of GOST 9324. Larger hobs follow a catalog.
LARGEST_STANDARD_MODULE = 20


@dataclass(frozen=True)
class Size:
    spec: HobSpec
    module: float
    addendum: float

    @cached_property
    def standard_rows(self) -> list[Row]:
        """The standard hobs of this module or the next above it, shortest first.

        Past the table's end, its last is scaled.
        """
        rows = table("standard_hobs")
        if self.module <= rows[0]["module"] * 0.8:
            return []
        if (scale := self.module / rows[-1]["module"]) > 1:
            sizes = {name: round_to(scale * size, 10) for name, size in rows[-1].items()}
            kept = {name: rows[-1][name] for name in ("gashes", "hub_length")}
            return [Row({name: f"{size:g}" for name, size in {**sizes, **kept}.items()})]
        module = min(row["module"] for row in rows if row["module"] >= self.module - 1e-9)
        return sorted(
            (row for row in rows if row["module"] == module), key=lambda row: row["length"]
        )

    @cached_property
    def usual_tip_diameter(self) -> float:
        """Of a single-start hob. Below the standard's modules this is a rule of thumb."""
        if self.standard_rows:
            return self.standard_rows[0]["tip_diameter"]
        return 25.0 if self.module < 0.5 else 32.0

    @figure("Preliminary lead angle", "γ'0", DEGREE, group=WORM, step=3)
    @formula(
        "γ1 * (1 if starts == 1 else 1.9 if starts == 2 else starts - 1)",
        γ1="asin(wheel.module / (dst - 2 * addendum))",
        dst=("size.usual_tip_diameter", Text("tip diameter of the standard hob")),
    )
    def preliminary_lead_angle(self) -> float:
        """The standard hob's; 1.9 times that for two starts, and z0 - 1 times for more."""
        single = asin(self.module / (self.usual_tip_diameter - 2 * self.addendum))
        return single * {1: 1, 2: 1.9}.get(self.spec.starts, self.spec.starts - 1)

    @figure("Preliminary reference diameter", "d'0", MILLIMETER, group=WORM, step=6)
    @formula("wheel.module * starts / sin(preliminary_lead_angle)")
    def preliminary_diameter(self) -> float:
        """From the preliminary lead angle."""
        return self.module * self.spec.starts / sin(self.preliminary_lead_angle)

    @cached_property
    def preliminary_tip_diameter(self) -> float:
        return round_to(self.preliminary_diameter + 2 * self.addendum, 0.5)

    def tip_diameters(self) -> list[float]:
        """Those to try, in order."""
        size, single = self.preliminary_tip_diameter, self.spec.starts == 1
        larger = [row["tip_diameter"] for row in self.standard_rows if single]
        growing = [round_up(size * _GROWTH**power, 5 if size > 30 else 1) for power in range(1, 30)]
        return list(dict.fromkeys([size, *larger, *growing]))


@dataclass(frozen=True)
class Length:
    spec: HobSpec
    thread: Thread
    work: Work
    standard_rows: Sequence[Row]

    @cached_property
    def standard(self) -> Row | None:
        """The standard hob of this module and diameter: the shortest that is long enough."""
        diameter, rows = self.thread.tip_diameter, self.standard_rows
        return self._long_enough([row for row in rows if row["tip_diameter"] == diameter])

    def _long_enough(self, rows: Sequence[Row]) -> Row | None:
        fewest = self.usual_shifts - 2 if self.spec.shifts is None else self.spec.shifts
        wanted = self.length_for(fewest)
        long_enough = (row for row in rows if row["length"] - 2 * row["hub_length"] >= wanted)
        return next(long_enough, rows[-1]) if rows else None

    @cached_property
    def usual_shifts(self) -> int:
        return 8 if self.work.module < 3 else 6 if self.work.module <= 6 else 4

    @figure("Length in the cut", "l0", MILLIMETER, group=BODY, step=27)
    @formula(
        "(wheel.tooth_depth / (2 * tan(pressure_angle)) + sqrt((wheel.tip_diameter - "
        "wheel.tooth_depth) * wheel.tooth_depth)) / cos(swivel_angle)"
    )
    def engaged_length(self) -> float:
        """What enters the blank at full depth and what generates the flanks, along the axis."""
        return self.length_in(self.work, self.thread.swivel_angle)

    def length_in(self, work: Work, swivel_angle: float) -> float:
        depth = work.tooth_depth
        entering = math.sqrt((work.tip_diameter - depth) * depth)
        return (depth / 2 / tan(self.thread.rack.pressure_angle) + entering) / cos(swivel_angle)

    def generating_length(self, work: Work, swivel_angle: float) -> float:
        """Of whole teeth for both flanks. A shorter hob leaves part of them uncut."""
        flanks = work.tooth_depth / tan(self.thread.rack.pressure_angle) / cos(swivel_angle)
        # A shifted wheel's tips are generated farther from the pitch point than its roots.
        rolling = work.module * work.teeth / cos(work.helix_angle) / 2
        base = min(work.lowest_flank_radius, rolling)
        action = math.sqrt(max(work.tip_diameter**2 / 4 - base**2, 0.0))
        tips = 2 * (action - math.sqrt(rolling**2 - base**2)) * base / rolling * cos(swivel_angle)
        needed = min(max(flanks, tips), self.length_in(work, swivel_angle))
        return needed + 2 * self.thread.axial_pitch

    def check_for(self, work: Work, swivel_angle: float, parameter: str) -> Check:
        """A catalog's length is usual even for a wheel that it enters with its end teeth."""
        pitch, length = self.thread.axial_pitch, self.cutting_length
        needed = self.length_in(work, swivel_angle) + 2 * pitch
        # The trial's swivel follows the worn lead angle.
        slack = 0.01 * pitch + 0.002 * needed
        generates = length >= self.generating_length(work, swivel_angle) - slack
        text = Text(
            "The hob is too short for this wheel in one pass: its end teeth would take the whole "
            "cut. Rough the teeth first, or make the cutting length at least {least:g} mm.",
            least=round_up(needed, 0.1),
        )  # fmt: skip
        level = NOTE if generates and self.spec.cutting_length is None else WARNING
        return Check(
            Text("Cutting length"), length, MILLIMETER, "too-short", parameter, text,
            at_least=needed - slack, level=level,
        )  # fmt: skip

    def length_for(self, shifts: int) -> float:
        return self.engaged_length + (shifts + 2) * self.thread.axial_pitch

    @automatic
    @formula(
        "TABLE if length.standard or (length.standard_rows and not spec.tip_diameter) else RULE"
    )
    def cutting_length(self) -> float:
        free = self.spec.tip_diameter is None
        if row := self.standard or self._long_enough(self.standard_rows if free else ()):
            length = row["length"] - 2 * row["hub_length"]
            least = self.generating_length(self.work, self.thread.swivel_angle)
            if self.spec.shifts is not None:
                least = self.length_for(self.spec.shifts)
            return max(length, round_up(least, 1.0))
        shifts = self.usual_shifts if self.spec.shifts is None else self.spec.shifts
        step = 1.0 if self.thread.axial_pitch > 1 else 0.1
        return max(round_to(self.length_for(shifts), step), round_up(self.length_for(0), step))

    @automatic
    @formula(
        "max(round_down((cutting_length + min(0.5, axial_pitch / 2) - engaged_length) / "
        "axial_pitch, 1) - 2, 0)"
    )
    def shifts(self) -> int:
        # The length is rounded, by half a millimeter at most.
        spare = self.cutting_length + min(0.5, self.thread.axial_pitch / 2) - self.length_for(0)
        return max(math.floor(spare / self.thread.axial_pitch), 0)
