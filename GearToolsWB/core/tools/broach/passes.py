"""One broach of a set: its body, its load and what it can bear."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple, TypeVar

import numpy as np

from GearToolsWB.core.geometry.arrays import Alike, Array
from GearToolsWB.core.geometry.rounding import round_down, round_up
from GearToolsWB.core.standards.iso286 import shaft_clearance
from GearToolsWB.core.standards.tables import Row, row_for, table
from GearToolsWB.core.tools.broach.gullets import fill_factor
from GearToolsWB.core.tools.broach.job import Job, Section
from GearToolsWB.core.tools.broach.materials import ELASTIC_MODULUS
from GearToolsWB.core.tools.broach.spec import FITTED, NONE
from GearToolsWB.core.tools.broach.teeth import Step, Tooth, cutting_length, lay_out

Size = TypeVar("Size", float, str)
SHANK_CLEARANCE = 0.5
# For safety, the teeth in the cut are counted as if each pitch were this much shorter.
PITCH_MARGIN = 0.4
# Between the puller and the work: the machine's table and faceplate.
_FACEPLATE = 60.0
# What the puller's notch leaves of a flat bar's height.
FLAT_SHANK = 0.75
BUCKLING_SAFETY = 3.0
# The work holds one end in line, and the ram holds the other in place.
_BUCKLING_LENGTH = 0.7
_COMPRESSIVE_YIELD = 2000.0
RECESS_DEPTH, RECESS_LENGTH = 0.4, 1.5
REAR_NECK = 10.0


class Shank(NamedTuple):
    """Of a flat broach, the three "diameters" are heights."""

    diameter: float
    groove: float
    neck: float
    head_length: float
    groove_length: float
    length: float
    chamfer: float

    @property
    def waist(self) -> float:
        return min(self.groove, self.neck)


class Column(NamedTuple):
    """A push broach, with its weakest section throughout."""

    area: float
    gyration: float
    free_length: float


def teeth_in_cut(hole_length: float, pitch: Alike) -> Alike:
    return np.ceil(hole_length / (pitch - PITCH_MARGIN) - 1e-9)


def shank_for(job: Job, hole: float) -> Shank:
    """The shank that has to pass a round hole of this diameter."""
    if job.is_flat:
        height = job.bar_height or 0.0
        return Shank(height, FLAT_SHANK * height, height, 16, 20, 60, min(height / 8, 2))
    wanted = job.spec.shank_diameter or hole - SHANK_CLEARANCE
    rows = table("broach_shanks")
    row = next((row for row in reversed(rows) if row["diameter"] <= wanted + 1e-9), rows[0])
    scale = (job.spec.shank_diameter or row["diameter"]) / row["diameter"]
    return Shank(**row)._replace(
        diameter=row["diameter"] * scale,
        groove=job.spec.shank_groove_diameter or row["groove"] * scale,
        neck=min(row["neck"] * scale, hole - 0.3),
    )


def shank_limit(job: Job, shank: Shank) -> float:
    least = shank.waist
    area = least * (job.tooth_width or 0) if job.is_flat else math.pi * least**2 / 4
    return math.inf if job.is_pushed else area * job.shank_stress


class Pass:
    """Positions are along Z from the front end. `shim` lifts a keyway broach in its bushing."""

    def __init__(self, job: Job, steps: Sequence[Step], entry: float, shim: float = 0.0) -> None:
        """`entry` is the diameter of the round hole that the work brings to this pass."""
        self.job, self.steps, self.entry, self.shim = job, steps, entry, shim
        self.teeth: list[Tooth] = lay_out(job, steps)
        self.shank = shank_for(job, entry)
        if self.pilot_section and self.pilot_section.flutes:
            # The pilot's flutes run out in the cone.
            neck = min(self.shank.neck, 2 * self.pilot_section.flutes.levels[0] - 0.1)
            self.shank = self.shank._replace(neck=neck)

    @cached_property
    def positions(self) -> Array:
        """Of the cutting edges."""
        return self.front_length + np.array([tooth.offset for tooth in self.teeth])

    @cached_property
    def diameters(self) -> list[float]:
        return [self.job.diameter_at(tooth.radius + self.shim) for tooth in self.teeth]

    @cached_property
    def forces(self) -> Array:
        """On each tooth."""
        widths, layers = np.array([(tooth.width, tooth.thickness) for tooth in self.teeth]).T
        return self.job.force(widths, layers)

    @cached_property
    def _followers(self) -> Array:
        """How many later teeth enter the hole while each tooth is in it."""
        numbers = np.arange(len(self.teeth))
        closer = self.positions - PITCH_MARGIN * numbers
        return np.searchsorted(closer, closer + self.job.hole_length - 1e-9) - numbers - 1

    @cached_property
    def force_curve(self) -> tuple[Array, Array]:
        """Travel from the first tooth's entry, and the force from each such place to the next."""
        enter = self.positions - self.front_length
        leave = enter + self.job.hole_length + PITCH_MARGIN * self._followers
        travel = np.concatenate([enter, leave])
        order = np.argsort(travel, kind="stable")
        changes = np.concatenate([self.forces, -self.forces])[order]
        return travel[order], np.maximum(np.cumsum(changes), 0.0)

    @cached_property
    def max_force(self) -> float:
        return float(self.force_curve[1].max())

    @cached_property
    def section_peaks(self) -> dict[str, tuple[float, int]]:
        """The largest force of each section's own teeth, and how many of them then cut."""
        peaks: dict[str, tuple[float, int]] = {}
        forces = self.forces.tolist()
        for first, followers in enumerate(self._followers.tolist()):
            name = self.teeth[first].section
            together = range(first, first + followers + 1)
            own = [forces[index] for index in together if self.teeth[index].section == name]
            peaks[name] = max(peaks.get(name, (0.0, 0)), (sum(own), len(own)))
        return peaks

    @cached_property
    def fullest(self) -> tuple[float, Tooth]:
        """The least fill factor, and the tooth that has it."""
        cutting = [tooth for tooth in self.teeth if tooth.thickness > 1e-9] or self.teeth
        tooth = max(cutting, key=lambda tooth: tooth.thickness / tooth.gullet.depth**2)
        thickness = max(tooth.thickness, 1e-9)
        return fill_factor(tooth.gullet.depth, thickness, self.job.hole_length), tooth

    @cached_property
    def back(self) -> float:
        """Where a flat broach lies on its bushing, from the bore's axis and without a shim."""
        return self.front_pilot_radius - (self.job.bar_height or 0.0)

    def _area_under(self, tooth: Tooth) -> float:
        bottom, flutes = tooth.radius - tooth.gullet.depth, tooth.step.section.flutes
        if self.job.is_flat:
            return (self.job.tooth_width or 0) * max(bottom - self.back, 0.0)
        return flutes.area(bottom) if flutes and bottom > 0 else math.pi * max(bottom, 0.0) ** 2

    @cached_property
    def weakest(self) -> int:
        """The index of the tooth with the least section under its gullet."""
        bottoms = [tooth.radius - tooth.gullet.depth for tooth in self.teeth]
        ranked = sorted(range(len(bottoms)), key=bottoms.__getitem__, reverse=True)
        lowest = {self.teeth[index].section: index for index in ranked}
        return min(lowest.values(), key=lambda index: self._area_under(self.teeth[index]))

    @cached_property
    def weakest_area(self) -> float:
        return self._area_under(self.teeth[self.weakest])

    @cached_property
    def core(self) -> float:
        """The diameter at the bottom of that gullet; of a flat broach, the height."""
        tooth = self.teeth[self.weakest]
        bottom = tooth.radius - tooth.gullet.depth
        return bottom - self.back if self.job.is_flat else 2 * bottom

    @cached_property
    def shoulder_height(self) -> float | None:
        """Of a flat bar's wider part, from its back.

        It stays under the gullets, and within the bore on any shims.
        """
        job, start = self.job, self.steps[0].section.start
        if not job.shoulder_width:
            return None
        wall = math.sqrt(max(job.form.minor_diameter**2 - job.bar_width**2, 0.0)) / 2
        lifted = job.sizing_diameter - job.diameter_at(start)
        return max(round_down(min(self.core, wall - lifted - self.back) - 0.2, 0.1), 0.1)

    @cached_property
    def bearing_area(self) -> float:
        """A push broach is loaded from the rear, and so through the recess as well."""
        if self.job.is_pushed and not self.job.is_flat:
            return min(self.weakest_area, math.pi * self.recess_radius**2)
        return self.weakest_area

    @cached_property
    def gullet_limit(self) -> float:
        return self.bearing_area * self.job.allowed_stress

    @cached_property
    def shank_limit(self) -> float:
        return shank_limit(self.job, self.shank)

    @cached_property
    def column(self) -> Column:
        free = _BUCKLING_LENGTH * (self.length - self.front_length)
        if self.job.is_flat:
            sides = self.shoulder_height or self.core, self.job.bar_width
            return Column(max(math.prod(sides), 0.0), min(sides) / math.sqrt(12), free)
        return Column(self.bearing_area, math.sqrt(self.bearing_area / math.pi) / 2, free)

    @cached_property
    def buckling_limit(self) -> float:
        """Euler's load, or Johnson's for a stocky tool."""
        if not self.job.is_pushed:
            return math.inf
        area, gyration, free = self.column
        stress = ELASTIC_MODULUS * (math.pi * gyration / free) ** 2
        if stress > _COMPRESSIVE_YIELD / 2:
            stress = _COMPRESSIVE_YIELD * (1 - _COMPRESSIVE_YIELD / (4 * stress))
        return stress * area / BUCKLING_SAFETY

    @cached_property
    def allowed_force(self) -> float:
        return min(self.shank_limit, self.gullet_limit, self.buckling_limit, self.job.machine_limit)

    @property
    def load(self) -> float:
        """The share of the allowed force that is used."""
        return self.max_force / max(self.allowed_force, 1e-9)

    @cached_property
    def pilot_section(self) -> Section | None:
        """Where the work comes with slots, the section whose ribs the front pilot has."""
        first = self.steps[0]
        begun = first.radius - first.rise > first.section.start + 1e-9
        return first.section if begun and first.section.flutes else None

    @cached_property
    def front_pilot_radius(self) -> float:
        first = self.steps[0]
        if self.job.is_flat or self.pilot_section:
            return first.radius - first.rise - 0.05
        return (self.entry - shaft_clearance(self.entry, "e")) / 2

    @cached_property
    def exit(self) -> float:
        """The diameter of the round hole that this pass leaves."""
        rounds = [step.radius for step in self.steps if step.section.flutes is None]
        return self.entry if self.job.is_flat or not rounds else 2 * max(rounds)

    @cached_property
    def rear_pilot_radius(self) -> float:
        if self.job.is_flat:
            return self.teeth[-1].radius - 0.5
        hole = min(self.exit, self.job.minor_limits.least)
        return (hole - shaft_clearance(hole, "d" if self.job.is_splined else "f")) / 2

    @cached_property
    def recess_radius(self) -> float:
        """Of the groove behind the last tooth, in which its flutes run out."""
        flutes = self.steps[-1].section.flutes
        return min(self.rear_pilot_radius, flutes.levels[0] if flutes else math.inf) - RECESS_DEPTH

    @cached_property
    def runout_length(self) -> float:
        """From the last edge to the rear pilot."""
        last = self.teeth[-1]
        slopes = last.radius + self.rear_pilot_radius - 2 * self.recess_radius
        return last.gullet.land + slopes + RECESS_LENGTH

    def _accepted(self, name: str, usual: Size) -> Size:
        pinned = getattr(self.job.spec, name)
        return usual if pinned is None else pinned

    @cached_property
    def cone_length(self) -> float:
        usual = 5.0 if self.job.is_pushed else 10.0 + 5 * sum(self.entry > d for d in (14, 30, 70))
        return self._accepted("cone_length", usual)

    @cached_property
    def front_pilot_length(self) -> float:
        length = self.job.hole_length
        usual = length * (0.75 if length > 1.5 * self.job.form.major_diameter else 1.0)
        least = self.teeth[0].gullet.pitch + 5
        return self._accepted("front_pilot_length", round_up(max(usual, least), 1))

    @cached_property
    def least_front_length(self) -> float:
        shank = 0.0 if self.job.is_pushed else self.shank.length + 5
        return shank + self.cone_length + self.front_pilot_length

    @cached_property
    def front_length(self) -> float:
        usual = 0.0 if self.job.is_pushed else self.shank.length + _FACEPLATE + self.job.hole_length
        return self._accepted("front_length", round_up(max(usual, self.least_front_length), 1))

    @cached_property
    def rear_pilot_length(self) -> float:
        length = self.job.hole_length
        if self.job.is_pushed:
            # The ram stops at the work, with the last tooth through.
            return self._accepted("rear_pilot_length", round_up(length, 1))
        row = row_for("broach_rear_pilots", length) or Row({})
        return self._accepted("rear_pilot_length", 10.0 if self.job.is_flat else row["length"])

    @cached_property
    def rear_shank(self) -> str:
        if self.job.is_flat or self.job.is_pushed:
            return NONE
        return self._accepted("rear_shank", FITTED if self.job.form.major_diameter > 20 else NONE)

    @cached_property
    def cutting_length(self) -> float:
        return cutting_length(self.steps)

    @cached_property
    def least_tail_length(self) -> float:
        shank = self.shank.length - 10 + REAR_NECK if self.rear_shank == FITTED else 0.0
        return self.teeth[-1].offset - self.cutting_length + self.runout_length + shank

    @cached_property
    def tail_length(self) -> float:
        before = self.front_length + self.cutting_length + self.rear_pilot_length
        return self._accepted("tail_length", round_up(before + self.least_tail_length, 5) - before)

    @cached_property
    def length(self) -> float:
        return self.front_length + self.cutting_length + self.rear_pilot_length + self.tail_length
