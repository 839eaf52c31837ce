"""A broach, or a set of them, for a hole.

`Broach.plan.passes` holds each broach with its teeth, lengths and forces. `Broach.profiles` holds
their shapes, from which the solid is built: `edge_outline(index)` is the cutting edge of a tooth
seen along the axis, and `stretches` and `outline` are the axial section.
"""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from typing import ClassVar, NamedTuple

from GearToolsWB.core.geometry.plane import Outline
from GearToolsWB.core.model.design import Design, automatic, component, figure, settle
from GearToolsWB.core.model.findings import Check, DesignError, Finding
from GearToolsWB.core.model.formulas import Formula, formula
from GearToolsWB.core.model.parameters import Keywords, parameters_of
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MILLIMETER, NEWTON, SQUARE_MILLIMETER
from GearToolsWB.core.parts.bores.blank import blank_of
from GearToolsWB.core.parts.bores.spec import FLATTED, STRAIGHT_SPLINE, BoreSpec
from GearToolsWB.core.tools.broach import limits, refusals, teeth
from GearToolsWB.core.tools.broach.bushing import Bushing
from GearToolsWB.core.tools.broach.job import Job
from GearToolsWB.core.tools.broach.passes import Pass, teeth_in_cut
from GearToolsWB.core.tools.broach.profile import Profile
from GearToolsWB.core.tools.broach.search import Plan, Search
from GearToolsWB.core.tools.broach.spec import (
    BODY,
    CHAMFER,
    ROUND,
    SPLINE,
    TEETH,
    WORK,
    BroachSpec,
    CuttingSpec,
)

# Inputs that each pass has for itself; the first pass's are shown.
_OF_A_PASS = (
    "front_length", "cone_length", "front_pilot_length", "rear_pilot_length", "rear_shank",
    "tail_length",
)  # fmt: skip

_SIZES_OF_A_BORE = (
    "bore_diameter",
    "keyway_standard",
    "spline_standard",
    "spline_module",
    "spline_teeth",
)


_SEARCHED = ("rise", "group_size", "pitch", "gullet_depth")


class ToothRow(NamedTuple):
    """A line of the tooth table. Passes and teeth are numbered from 1."""

    pass_number: int
    number: int
    section: str
    role: str
    diameter: float
    rise: float
    # To the next tooth; None for the last.
    pitch: float | None
    position: float


class Broach(Design):
    spec_type = BroachSpec
    input_steps: ClassVar[dict[str, int]] = {
        "tool_steel": 3, "shank_diameter": 4, "shank_groove_diameter": 4, "rake_angle": 5,
        "relief_angle": 5, "cutting_speed": 6, "finishing_steps": 7, "sizing_teeth": 7, "rise": 8,
        "gullet_depth": 9, "pitch": 10, "allowed_stress": 12, "group_size": 13,
        "transition_rise": 14, "finishing_pitch": 18, "front_pilot_length": 19, "cone_length": 20,
        "rear_pilot_length": 23, "front_length": 24, "tail_length": 24,
    }  # fmt: skip
    input_formulas: ClassVar[Mapping[str, Formula]] = {
        **{
            section + name: formula("SEARCH" if name in _SEARCHED else "TABLE")
            for section in ("", f"{CHAMFER}_", f"{ROUND}_", f"{SPLINE}_")
            for name in parameters_of(CuttingSpec)
        },
        **dict.fromkeys(_OF_A_PASS, formula("RULE")),
        **dict.fromkeys(("shank_diameter", "shank_groove_diameter"), formula("TABLE")),
    }
    spec: BroachSpec
    wheel: Design | None

    @component
    def job(self) -> Job:
        blank = blank_of(self.wheel)
        return Job(self.spec, blank.bore_length if blank else None)

    @cached_property
    def plan(self) -> Plan:
        return Search(self.job).plan(self.spec.variant)

    @cached_property
    def profiles(self) -> tuple[Profile, ...]:
        """The shape of each pass."""
        return tuple(Profile(each, self.spec.scallops) for each in self.plan.passes)

    def edge_outlines(self) -> list[Outline]:
        """The cutting edge of every tooth seen along the axis, in the order of `tooth_table`."""
        return [
            profile.edge_outline(index)
            for profile in self.profiles
            for index in range(len(profile.broach.teeth))
        ]

    @cached_property
    def tooth_table(self) -> list[ToothRow]:
        rows = []
        for number, each in enumerate(self.plan.passes, 1):
            pitches = [*(tooth.gullet.pitch for tooth in each.teeth[1:]), None]
            columns = zip(each.teeth, each.diameters, pitches, each.positions.tolist())
            rows += [
                ToothRow(number, index, tooth.section, tooth.role, diameter, tooth.rise, pitch, z)
                for index, (tooth, diameter, pitch, z) in enumerate(columns, 1)
            ]
        return rows

    def accepted(self, section: str) -> Keywords:
        """The values in force in a section, by the names of `CuttingSpec`."""
        setting = self.plan.settings[section]
        return {
            "rise": setting.rise,
            "group_size": setting.group_size,
            "pitch": setting.gullet.pitch,
            "gullet_depth": setting.gullet.depth,
            "transition_rise": teeth.transition_rise(self.job, section),
            "finishing_pitch": setting.finishing_gullet.pitch,
            "finishing_steps": teeth.finishing_steps(self.job, section),
            "sizing_teeth": teeth.sizing_teeth(self.job, section),
        }

    @cached_property
    def inputs(self) -> Keywords:
        """The values that all sections have in common show those of the last section."""
        values, first = dict(super().inputs), self.plan.passes[0]
        found = self.accepted(list(self.plan.settings)[-1])
        for section in {CHAMFER, ROUND, SPLINE}.intersection(self.plan.settings):
            own = self.accepted(section)
            found.update({f"{section}_{name}": own[name] for name in parameters_of(CuttingSpec)})
        found.update({name: getattr(first, name) for name in _OF_A_PASS})
        found.update(shank_diameter=first.shank.diameter, shank_groove_diameter=first.shank.groove)
        return {name: found.get(name) if value is None else value for name, value in values.items()}

    @automatic
    @formula("SEARCH")
    def passes(self) -> int:
        return len(self.plan.passes)

    @automatic
    def section_order(self) -> str:
        return self.plan.order

    @cached_property
    def critical(self) -> Pass:
        """The pass nearest its force limit."""
        return max(self.plan.passes, key=lambda each: each.load)

    @cached_property
    def fullest_tooth(self) -> teeth.Tooth:
        return min((each.fullest for each in self.plan.passes), key=lambda found: found[0])[1]

    @cached_property
    def _longest(self) -> Pass:
        return max(self.plan.passes, key=lambda each: each.length)

    @figure("Overall length", "L", MILLIMETER, group=BODY, step=24, decimals=1, headline=True)
    @formula(
        "TEETH if passes > 1 and not job.is_flat else front_length + cutting_length + "
        "rear_pilot_length + tail_length"
    )
    def total_length(self) -> float:
        """Of the longest pass."""
        return self._longest.length

    @figure("Largest force", "P", NEWTON, group=WORK, step=13, decimals=0, headline=True)
    @formula("TEETH")
    def max_force(self) -> float:
        """From the teeth that are in the cut together, in the pass nearest its limit."""
        return self.critical.max_force

    @figure("Allowed force", "Pmax", NEWTON, group=WORK, step=12, decimals=0, headline=True)
    @formula("min(machine_limit, gullet_limit, buckling_limit if job.is_pushed else shank_limit)")
    def allowed_force(self) -> float:
        """The least that shank, weakest gullet, buckling and machine allow in that pass."""
        return self.critical.allowed_force

    @figure("Force that the shank allows", "Ps", NEWTON, group=WORK, step=4, decimals=0)
    @formula(
        "dm * tooth_width * σs if job.is_flat else pi * dm**2 * σs / 4",
        σs=("job.shank_stress", Text("stress allowed in the shank")),
        dm=("critical.shank.waist", Text("least size of the shank")),
    )
    def shank_limit(self) -> float | None:
        """In its groove."""
        return None if self.job.is_pushed else self.critical.shank_limit

    @figure("Force that the weakest gullet allows", "Pg", NEWTON, group=WORK, step=12, decimals=0)
    @formula(
        "Ab * allowed_stress if job.is_pushed else weakest_area * allowed_stress",
        Ab=("critical.bearing_area", Text("least section")),
    )
    def gullet_limit(self) -> float:
        """The section at its bottom, at the allowed stress."""
        return self.critical.gullet_limit

    @figure("Force that buckling allows", "Pb", NEWTON, group=WORK, step=12, decimals=0)
    @formula(
        "(σE if σE <= 1000 else 2000 * (1 - 2000 / (4 * σE))) * Ab / 3",
        σE="210000 * (pi * i / lb)**2",
        Ab=("critical.column.area", Text("least section")),
        i=("critical.column.gyration", Text("its radius of gyration")),
        lb=("critical.column.free_length", Text("buckling length")),
    )
    def buckling_limit(self) -> float | None:
        """A third of the load at which a push broach buckles."""
        return self.critical.buckling_limit if self.job.is_pushed else None

    @figure("Core at the weakest gullet", "dw", MILLIMETER, group=WORK, step=12)
    @formula("TEETH")
    def weakest_diameter(self) -> float:
        """The diameter at its bottom; of a keyway broach, the height."""
        return self.critical.core

    @figure("Shoulder height", "hs", MILLIMETER, group=BODY, decimals=1)
    @formula("RULE")
    def shoulder_height(self) -> float | None:
        """Of the wider part of a keyway broach's bar, from its back."""
        return self.critical.shoulder_height

    @figure(
        "Section at the weakest gullet", "Aw", SQUARE_MILLIMETER, group=WORK, step=12, decimals=1
    )
    @formula(
        "tooth_width * weakest_diameter if job.is_flat else TRACE if job.is_splined else pi "
        "* weakest_diameter**2 / 4"
    )
    def weakest_area(self) -> float:
        """With what is left of the ribs there."""
        return self.critical.weakest_area

    @figure("Position of the weakest gullet", "zw", MILLIMETER, group=WORK, step=12, decimals=2)
    @formula("TEETH")
    def weakest_position(self) -> float:
        """From the front end to its bottom."""
        return self.profiles[self.plan.passes.index(self.critical)].weakest_position

    @figure("Fill factor", "Kf", group=TEETH, step=9, decimals=2, headline=True)
    @formula(
        "pi * h**2 / (4 * a * hole_length)",
        h=("fullest_tooth.gullet.depth", Text("depth of the fullest gullet")),
        a=("fullest_tooth.thickness", Text("thickness of its chip")),
    )
    def fill_factor(self) -> float:
        """The room in the fullest gullet over the section of its chip."""
        return min(each.fullest[0] for each in self.plan.passes)

    @figure("Roughing teeth in the cut", "zp", group=TEETH, step=11)
    @formula("round_up(hole_length / (pitch - 0.4), 1)")
    def teeth_in_cut(self) -> int:
        """The most at one time, at the roughing pitch of the last section."""
        pitch = list(self.plan.settings.values())[-1].gullet.pitch
        return int(teeth_in_cut(self.job.hole_length, pitch))

    @figure("Teeth", "z", group=TEETH, step=17, headline=True)
    @formula("TEETH")
    def tooth_count(self) -> int:
        """Of all broaches in the set."""
        return len(self.plan.passes[0].teeth) if self.job.is_flat else len(self.tooth_table)

    @figure("Roughing steps", "io", group=TEETH, step=16)
    @formula("TEETH")
    def roughing_steps(self) -> int:
        """Single teeth or groups, in all sections and passes."""
        steps = (step for each in self.plan.passes for step in each.steps)
        return sum(step.role == teeth.ROUGHING and step.rise > 0 for step in steps)

    @figure("Tooth diameters", "Di", MILLIMETER, group=TEETH, step=21)
    @formula("TEETH")
    def tooth_diameters(self) -> tuple[float, ...]:
        """Pass after pass. For a keyway: the size over the bore that each tooth leaves."""
        return tuple(round(row.diameter, 6) for row in self.tooth_table)

    @figure("Cutting length", "lp", MILLIMETER, group=BODY, step=18, decimals=1)
    @formula("TEETH")
    def cutting_length(self) -> float:
        """The sum of the sections of the longest pass, each up to its last sizing edge."""
        return self._longest.cutting_length

    @figure("First to last edge", "le", MILLIMETER, group=BODY, step=18, decimals=1)
    @formula("TEETH")
    def toothed_length(self) -> float:
        """The cutting length, and the pitch between two sections."""
        return self._longest.teeth[-1].offset

    @figure("Front pilot diameter", "df", MILLIMETER, group=BODY, step=19)
    @formula("TABLE")
    def front_pilot_diameter(self) -> float | None:
        """Of the first pass: the upper limit of the fit e8 in the pilot hole."""
        return None if self.job.is_flat else 2 * self.plan.passes[0].front_pilot_radius

    @figure("Rear pilot diameter", "dr", MILLIMETER, group=BODY, step=23)
    @formula("TABLE")
    def rear_pilot_diameter(self) -> float | None:
        """Of the last pass: the upper limit of d11 in a spline's bore, or of f7 in a round one."""
        return None if self.job.is_flat else 2 * self.plan.passes[-1].rear_pilot_radius

    @cached_property
    def _first_scallops(self) -> tuple[int, float] | None:
        profile = Profile(self.plan.passes[0])
        for index, tooth in enumerate(profile.broach.teeth):
            grooves = profile.grooves(index) if tooth.section == ROUND else None
            if grooves:
                arc = math.pi / grooves.count - grooves.land_angle(tooth.radius) / 2
                return grooves.count, 2 * tooth.radius * math.sin(arc)
        return None

    @figure("Scallops on a round tooth", "n", group=TEETH, step=22)
    @formula("RULE")
    def scallop_count(self) -> int | None:
        """On the first one. Single teeth have narrow nicks instead."""
        return None if self._first_scallops is None else self._first_scallops[0]

    @figure("Scallop width", "a", MILLIMETER, group=TEETH, step=22, decimals=1)
    @formula("RULE")
    def scallop_width(self) -> float | None:
        """On the first round tooth, from corner to corner."""
        return None if self._first_scallops is None else self._first_scallops[1]

    @figure("Tolerance of roughing teeth", "Tr", MILLIMETER, group=TEETH, step=25)
    @formula("RULE")
    def roughing_tolerance(self) -> float:
        """Under the diameter. A rule of thumb: a fifth of the least rise, up to 0.02 mm, and never
        less than the finishing teeth have.
        """
        rise = min(setting.rise for setting in self.plan.settings.values())
        return round(min(max(rise / 5, 0.005, self.finishing_tolerance), 0.02), 3)

    @figure("Tolerance of finishing teeth", "Tf", MILLIMETER, group=TEETH, step=25)
    @formula("RULE")
    def finishing_tolerance(self) -> float:
        """Under the diameter: a third of the finest one of the hole, and 0.01 mm at most."""
        finest = min(
            self.job.major_limits.tolerance,
            1 if self.job.is_flat else self.job.minor_limits.tolerance,
        )
        return round(min(finest / 3, 0.01), 3)

    @component
    def bushing(self) -> Bushing | None:
        return Bushing(self.job, self.plan.passes) if self.job.is_flat else None

    @cached_property
    def geometry_key(self) -> Hashable:
        """From the result: most edits of the work or the machine leave the teeth as they are."""
        sections = tuple(tuple(each.piece for each in own.stretches) for own in self.profiles)
        groups = tuple(step.teeth for each in self.plan.passes for step in each.steps)
        shims = tuple(each.shim for each in self.plan.passes)
        sizes = self.job.form, self.job.tooth_width, self.job.bar_height, self.job.bar_width
        return sizes, self.plan.order, self.spec.scallops, sections, groups, shims

    def verify(self) -> None:
        refusals.verify_job(self)
        refusals.verify_plan(self)

    def review(self) -> Iterator[Check | Finding]:
        yield from self.job.bore.review()
        yield from limits.review(self)


def design_broach(spec: BroachSpec, wheel: Design | None = None) -> Broach:
    """For the wheel's bore; without a wheel, for the hole that `spec` describes."""
    if wheel is not None:
        blank = blank_of(wheel)
        if blank is None or blank.hole is None:
            text = Text("The wheel has no bore. Give it one, or describe the hole without a wheel.")
            raise DesignError("no-bore", "wheel", text)
        # What follows from the size stays automatic, should the wheel be unlinked later.
        if blank.bore.kind in FLATTED:
            text = Text("These broaches cut round, keyed and splined holes, and no flats.")
            raise DesignError("flatted-bore", "wheel", text)
        named = (*_SIZES_OF_A_BORE, *["spline"] * (blank.bore.kind == STRAIGHT_SPLINE))
        sizes = {**wheel.spec.values(BoreSpec), **{name: wheel.inputs[name] for name in named}}
        spec = replace(spec, **{name: sizes[name] for name in sizes.keys() & spec.values()})
    return settle(Broach, spec, wheel=wheel)
