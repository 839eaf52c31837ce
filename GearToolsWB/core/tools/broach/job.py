"""What a broach has to do: the hole with its limits, the work and the machine."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import cast

from GearToolsWB.core.geometry.arrays import Array, Numbers
from GearToolsWB.core.geometry.involute import Involute
from GearToolsWB.core.geometry.plane import Line, Piece
from GearToolsWB.core.geometry.rounding import round_down, round_to
from GearToolsWB.core.model.design import automatic, component, figure
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.model.parameters import CUSTOM
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MILLIMETER, NEWTON
from GearToolsWB.core.parts.bores.bore import Bore, Hole
from GearToolsWB.core.parts.bores.holes import KeyedHole, StraightSpline
from GearToolsWB.core.parts.bores.involute_spline import InvoluteSpline
from GearToolsWB.core.parts.bores.spec import INVOLUTE_SPLINE, KEYWAY, STRAIGHT_SPLINE
from GearToolsWB.core.standards.involute_splines import CLASSES
from GearToolsWB.core.standards.iso286 import Limits, hole_limits, keyway_tolerance
from GearToolsWB.core.standards.tables import Row, row_for
from GearToolsWB.core.tools.broach import edges
from GearToolsWB.core.tools.broach.materials import SHANK_STRESS, TOOL_STEELS, Work
from GearToolsWB.core.tools.broach.spec import (
    CHAMFER,
    CHAMFER_BETWEEN,
    CHAMFER_FIRST,
    HOLE,
    MACHINES,
    ON_MAJOR,
    PUSH,
    ROUND,
    ROUND_FIRST,
    SPLINE,
    TEETH,
    WORK,
    BroachSpec,
)

# The last chamfer tooth runs past the chamfer, and the first spline tooth starts under that one.
_CHAMFER_OVERRUN, _SPLINE_OVERLAP = 0.2, 0.05
# In millimeters: as in catalog sets, narrower push broaches stand on a wider bar.
_WIDEST_WITH_SHOULDERS = 6


@dataclass(frozen=True, eq=False)
class Section:
    """Teeth of one form, which take the hole from the radius `start` to `end`.

    The "radius" of a keyway's tooth is the distance of its edge from the bore's axis.
    """

    name: str
    start: float
    end: float
    flutes: edges.Grooves | None = None
    # Round teeth after the chamfer teeth: the angle of each land that is left to them.
    land_angle: float | None = None


@dataclass(frozen=True, eq=False)
class Job:
    spec: BroachSpec
    # Of the wheel's bore, if the broach is for a wheel.
    bore_length: float | None

    @component
    def bore(self) -> Bore:
        if 0 < self.spec.spline_class < CLASSES[0]:
            text = Text("Write a tolerance class from 4 to 7, like 5.")
            raise DesignError("bad-input", "spline_class", text)
        usual = 48.0 if self.spec.bore == STRAIGHT_SPLINE else 30.0
        return Bore(self.spec, usual, self.spec.spline_class)

    @property
    def is_flat(self) -> bool:
        """A keyway broach is a flat bar; every other one is turned."""
        return self.spec.bore == KEYWAY

    @property
    def is_splined(self) -> bool:
        return self.spec.bore in (STRAIGHT_SPLINE, INVOLUTE_SPLINE)

    @property
    def is_pushed(self) -> bool:
        return self.spec.action == PUSH

    @cached_property
    def form(self) -> Hole:
        """The hole at its nominal size; unlike a wheel, a broach always has one."""
        return cast(Hole, self.bore.hole)

    @automatic
    @formula(
        "max(round_to(min(1.2 * bore_minor_diameter, 100), 5), 15) if job.bore_length is "
        "None else wheel.bore_length"
    )
    def hole_length(self) -> float:
        if self.bore_length is not None:
            return self.bore_length
        return max(round_to(min(1.2 * self.form.minor_diameter, 100), 5), 15.0)

    @automatic
    @formula(
        "bore_minor_diameter if job.is_flat else round_down(bore_minor_diameter - min(0.005 "
        "* bore_minor_diameter + 0.1 * sqrt(hole_length), bore_minor_diameter / 12), 0.1)"
    )
    def pilot_hole(self) -> float:
        bore = self.form.minor_diameter
        if self.is_flat:
            return bore
        return round_down(
            bore - min(0.005 * bore + 0.1 * math.sqrt(self.hole_length), bore / 12), 0.1
        )

    @property
    def _on_major(self) -> bool:
        return self.spec.bore == STRAIGHT_SPLINE and self.spec.centering == ON_MAJOR

    @automatic
    def minor_fit(self) -> str:
        return "H11" if self._on_major or self.spec.bore == INVOLUTE_SPLINE else "H7"

    @automatic
    def major_fit(self) -> str:
        return "H7" if self._on_major else "H12" if self.spec.bore == STRAIGHT_SPLINE else "H11"

    @automatic
    def width_fit(self) -> str:
        return "JS9" if self.is_flat else "F8"

    @cached_property
    def minor_limits(self) -> Limits:
        return hole_limits(self.form.minor_diameter, self.minor_fit, "minor_fit")

    @cached_property
    def major_limits(self) -> Limits:
        """Of the largest diameter; of a keyway, the size over the bore."""
        if isinstance(self.form, KeyedHole):
            depth = keyway_tolerance(self.form.width)
            return Limits(self.form.minor_diameter + self.form.depth, 0.0, depth, 12)
        if not self.is_splined:
            return self.minor_limits
        return hole_limits(self.form.major_diameter, self.major_fit, "major_fit")

    @cached_property
    def width_limits(self) -> Limits | None:
        """Of a slot, a keyway, or an involute space along its pitch circle."""
        if spline := self.bore.involute:
            limits = spline.space_limits
            return Limits(self.form.width, limits.least_effective, limits.most_actual, spline.grade)
        if self.is_flat or self.is_splined:
            return hole_limits(self.form.width, self.width_fit, "width_fit")
        return None

    def _oversize(self, limits: Limits) -> float:
        if self.spec.oversize is not None:
            return self.spec.oversize
        return (row_for("broach_oversize", limits.tolerance) or {"oversize": 0.05})["oversize"]

    def _sized(self, limits: Limits) -> float:
        return round(limits.most - self._oversize(limits), 6)

    @property
    def minor_oversize(self) -> float:
        return self._oversize(self.minor_limits)

    @property
    def width_oversize(self) -> float | None:
        return self._oversize(self.width_limits) if self.width_limits else None

    @automatic
    @formula("TABLE")
    def oversize(self) -> float:
        return self._oversize(self.major_limits)

    @figure("Sizing diameter", "Dk", MILLIMETER, group=TEETH, step=21)
    @formula("Dmax - oversize", Dmax=("job.major_limits.most", Text("largest size allowed")))
    def sizing_diameter(self) -> float:
        """Of the last teeth. For a keyway: from the far side of the bore to their edge."""
        return self._sized(self.major_limits)

    @figure("Sizing diameter, round teeth", "dk", MILLIMETER, group=TEETH, step=21)
    @formula(
        "dmax - δ",
        dmax=("job.minor_limits.most", Text("largest size allowed")),
        δ=("job.minor_oversize", Text("oversize, from a table")),
    )
    def round_sizing_diameter(self) -> float | None:
        """Of the teeth that finish a spline's minor diameter."""
        return self._sized(self.minor_limits) if self.is_splined else None

    @figure("Tooth width", "b", MILLIMETER, group=TEETH, step=21)
    @formula(
        "Bmax - δ",
        Bmax=("job.width_limits.most", Text("largest size allowed")),
        δ=("job.width_oversize", Text("oversize, from a table")),
    )
    def tooth_width(self) -> float | None:
        """Of a rib or of a keyway broach; of an involute rib, along the pitch circle."""
        return None if self.width_limits is None else self._sized(self.width_limits)

    @cached_property
    def has_chamfer(self) -> bool:
        return isinstance(self.form, StraightSpline) and self.form.chamfer > 0

    @figure("Last chamfer tooth", "Dc", MILLIMETER, group=TEETH, step=15)
    @formula("TRACE")
    def chamfer_diameter(self) -> float | None:
        """It runs a little past the place where the chamfer meets the slot's side."""
        if not (isinstance(self.form, StraightSpline) and self.has_chamfer):
            return None
        half_width, chamfer = (self.tooth_width or 0) / 2, self.form.chamfer
        foot = math.sqrt(max(self.form.minor_diameter**2 / 4 - (half_width + chamfer) ** 2, 0))
        radius = math.hypot(foot + chamfer, half_width) + _CHAMFER_OVERRUN
        return 2 * min(max(radius, abs(self.form.chamfer_top) + 0.06), self.form.major_diameter / 2)

    @cached_property
    def work(self) -> Work:
        return Work(self.spec.work_material, self.spec.hardness)

    @figure("Machinability group", group=WORK, step=1)
    @formula("TABLE")
    def machinability_group(self) -> int:
        """From 1, the easiest to broach, to 5."""
        return self.work.machinability

    @figure("Quality group", group=HOLE, step=2)
    @formula("TABLE")
    def quality_group(self) -> int:
        """By the finest tolerance: 1 for grade 6, 2 for 7 and 8, 3 for 9 and 10, else 4."""
        sizes = (None if self.is_flat else self.minor_limits, self.major_limits, self.width_limits)
        return max((min(limits.grade for limits in sizes if limits) - 3) // 2, 1)

    @automatic
    @formula("TABLE")
    def allowed_stress(self) -> float:
        return TOOL_STEELS[self.spec.tool_steel]

    @cached_property
    def shank_stress(self) -> float:
        return min(SHANK_STRESS, self.allowed_stress)

    @automatic
    @formula("TABLE")
    def rake_angle(self) -> float:
        return self.work.rake_angle

    @automatic
    @formula("TABLE")
    def cutting_speed(self) -> float:
        return max(self.work.speed * (0.5, 0.75, 1, 1)[self.quality_group - 1], 2.0)

    @automatic
    @formula("TABLE")
    def least_fill_factor(self) -> float:
        return self.work.fill_factor

    @automatic
    def machine(self) -> str:
        return CUSTOM

    @cached_property
    @formula("TABLE")
    def machine_force(self) -> float:
        return MACHINES.get(self.machine, Row({})).get("force", self.spec.machine_force)

    @cached_property
    @formula("TABLE")
    def machine_stroke(self) -> float:
        return MACHINES.get(self.machine, Row({})).get("stroke", self.spec.machine_stroke)

    @figure("Force that the machine allows", "Pm", NEWTON, group=WORK, step=12, decimals=0)
    @formula("0.9 * machine_force")
    def machine_limit(self) -> float:
        """Nine tenths of its rated force."""
        return 0.9 * self.machine_force

    @cached_property
    def slender_length(self) -> float:
        """The longest broach of this diameter that can be hardened and ground straight."""
        diameter = self.form.major_diameter
        return diameter * (55 if diameter <= 30 else 40 if diameter <= 60 else 30)

    @cached_property
    def longest(self) -> float:
        return min(self.machine_stroke, self.slender_length)

    def force(self, width: Numbers, thickness: Numbers) -> Array:
        """On `width` of edge that cuts a layer of `thickness`; numbers or arrays."""
        spec = self.spec
        factor = spec.material_factor * spec.coolant_factor * spec.chip_factor * spec.quality_factor
        return factor * width * self.work.specific_force(thickness)

    @cached_property
    def widest_chip(self) -> float:
        """A wider one does not curl, and must be divided."""
        return 1.3 * math.sqrt(self.form.minor_diameter)

    def diameter_at(self, radius: float) -> float:
        """A tooth's diameter; for a keyway, the size over the bore that it leaves."""
        return radius + (self.form.minor_diameter / 2 if self.is_flat else radius)

    def pinned(self, section: str, name: str) -> float | None:
        """What the user has stated for a section: its own value, else the common one."""
        return getattr(self.spec, self.input_for(section, name))

    def input_for(self, section: str, name: str) -> str:
        own = f"{section}_{name}"
        return own if self.is_splined and getattr(self.spec, own, None) is not None else name

    @cached_property
    def orders(self) -> tuple[str, ...]:
        """The orders of sections that are open to the search."""
        if not self.has_chamfer:
            return (ROUND_FIRST,)
        pinned = self.spec.section_order
        return (pinned,) if pinned else (CHAMFER_BETWEEN, ROUND_FIRST, CHAMFER_FIRST)

    def sections(self, order: str, finishing_allowance: float) -> list[Section]:
        """In the order in which they start. The allowance is that of the round teeth, per side."""
        if self.is_flat:
            first = math.sqrt(self.form.minor_diameter**2 - (self.tooth_width or 0) ** 2) / 2
            return [Section(KEYWAY, first, self.sizing_diameter - self.form.minor_diameter / 2)]
        pilot, bore = self.pilot_hole / 2, self._sized(self.minor_limits) / 2
        found = [Section(ROUND, pilot, bore)]
        if not self.is_splined:
            return found
        start = {CHAMFER_FIRST: pilot, ROUND_FIRST: bore}.get(order, bore - finishing_allowance)
        floor = min(start, self.form.minor_diameter / 2) - min(0.15, self.form.width / 16)
        if not (isinstance(self.form, StraightSpline) and self.chamfer_diameter):
            ribs = self._ribs(floor)
            return [*found, Section(SPLINE, bore, self.sizing_diameter / 2, ribs)]
        count, foot, top = self.form.splines, self.form.chamfer_foot, self.form.chamfer_top
        flank = Line(foot, top)
        if order == CHAMFER_FIRST and pilot < abs(foot) - 0.01:
            side: list[Piece] = [Line(foot * floor / abs(foot), foot), flank]
            lands = 2 * (math.pi / count - math.atan2(foot.imag, foot.real))
            found = [Section(ROUND, pilot, bore, land_angle=lands if count >= 4 else None)]
        else:
            side = edges.down_to(floor, flank, count)
        # A narrow rib comes to a point before it reaches that diameter.
        end = min(self.chamfer_diameter / 2, top.real + 0.7 * top.imag)
        chamfer = Section(CHAMFER, start, max(end, start + 0.01), edges.flutes(count, side))
        floor = max(floor, self.form.minor_diameter / 2 - 0.3)
        spline = Section(SPLINE, end - _SPLINE_OVERLAP, self.sizing_diameter / 2, self._ribs(floor))
        return [chamfer, *found, spline] if order == CHAMFER_FIRST else [*found, chamfer, spline]

    def _ribs(self, floor: float) -> edges.Grooves:
        form, width, top = self.form, self.tooth_width or 0.0, self.sizing_diameter / 2
        if isinstance(form, InvoluteSpline):
            flank = Involute.through(form.pitch_diameter, width, form.pressure_angle)
            # The rounding would meet the last teeth at a tangent; 2 um more leave them a corner.
            side = edges.involute_side(flank, floor, top + 0.002, form.root_radius)
            return edges.flutes(form.splines, side)
        radii = form.minor_diameter / 2, top
        inner, outer = (complex(math.sqrt(r**2 - width**2 / 4), width / 2) for r in radii)
        return edges.flutes(form.splines, edges.down_to(floor, Line(inner, outer), form.splines))

    def edge_width(self, section: Section, radius: float) -> float:
        """The length of edge that cuts a whole layer at `radius`."""
        if self.is_flat:
            return self.tooth_width or 0.0
        if section.flutes is not None:
            half = section.flutes.land_angle(radius) / 2
            return section.flutes.count * 2 * radius * math.sin(half)
        if section.land_angle is not None:
            return self.form.splines * section.land_angle * radius
        return 2 * math.pi * radius

    @automatic
    @formula("RULE")
    def shoulder_width(self) -> float | None:
        if not (self.is_flat and self.is_pushed):
            return None
        bore, width = self.form.minor_diameter, self.form.width
        wanted = max(width / 4, 0.75) if width <= _WIDEST_WITH_SHOULDERS else 0.0
        return max(round_down(min(wanted, (0.55 * bore - width) / 2), 0.25), 0.0)

    @property
    def bar_width(self) -> float:
        return (self.tooth_width or 0.0) + 2 * (self.shoulder_width or 0.0)

    @automatic
    @formula("RULE")
    def bar_height(self) -> float | None:
        if not self.is_flat:
            return None
        bore, width = self.form.minor_diameter, self.form.width
        half_bar = width / 2 + (self.shoulder_width or 0.0)
        inside_bushing = math.sqrt(max((0.4 * bore) ** 2 - half_bar**2, 0.0))
        tallest = math.sqrt(bore**2 - width**2) / 2 + inside_bushing
        return max(round_down(min(tallest, 3 * width + 2), 0.5), 1.0)
