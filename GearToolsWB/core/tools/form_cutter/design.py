"""A form cutter: a disc or an end mill whose edge is the profile of a tooth space."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from functools import cached_property

from GearToolsWB.core.geometry.degrees import cos, sin
from GearToolsWB.core.model.design import Design, automatic, component
from GearToolsWB.core.model.findings import Check, Finding
from GearToolsWB.core.parts.involute.teeth import Teeth
from GearToolsWB.core.tools.form_cutter import limits
from GearToolsWB.core.tools.form_cutter.choice import Choice
from GearToolsWB.core.tools.form_cutter.cut import Cut
from GearToolsWB.core.tools.form_cutter.disc import Disc
from GearToolsWB.core.tools.form_cutter.end_mill import EndMill
from GearToolsWB.core.tools.form_cutter.space import Space, copied_space
from GearToolsWB.core.tools.form_cutter.spec import DISC, FormCutterSpec


class FormCutter(Design):
    spec_type = FormCutterSpec
    spec: FormCutterSpec
    wheel: Teeth

    @component
    def choice(self) -> Choice:
        return Choice(self.spec, self.wheel)

    @automatic
    def depth_of_cut(self) -> float:
        allowance = self.wheel.thinning if self.choice.member else 0.0
        # The space's side leans by its half angle more than the rack's flank does.
        pressure = self.wheel.pressure_angle
        lean = pressure + 90 / self.choice.virtual_teeth
        return self.wheel.tooth_depth + allowance * cos(pressure) / (2 * sin(lean))

    @cached_property
    def space(self) -> Space:
        teeth = self.choice.member.least_teeth if self.choice.member else None
        return copied_space(self.wheel, teeth, self.depth_of_cut, self.spec.least_flank_angle)

    @component
    def mill(self) -> Disc | EndMill:
        mill = Disc if self.spec.cutter_type == DISC else EndMill
        return mill(self.spec, self.wheel.module, self.space)

    @component
    def cut(self) -> Cut:
        radius = self.mill.tip_radius if isinstance(self.mill, Disc) else None
        return Cut(self.wheel, self.space, self.depth_of_cut, radius, bool(self.choice.member))

    def linked_geometry(self) -> Hashable:
        return self.wheel.geometry_key

    def verify(self) -> None:
        limits.verify(self)

    def review(self) -> Iterator[Check | Finding]:
        return limits.review(self)
