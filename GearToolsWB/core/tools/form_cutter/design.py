"""A form cutter: a disc or an end mill whose edge is the profile of a tooth space."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import replace
from functools import cached_property

from GearToolsWB.core.geometry.degrees import cos, sin
from GearToolsWB.core.model.design import Design, automatic, component
from GearToolsWB.core.model.findings import Check, DesignError, Finding
from GearToolsWB.core.parts.involute.teeth import Teeth
from GearToolsWB.core.tools.form_cutter import limits
from GearToolsWB.core.tools.form_cutter.choice import Choice
from GearToolsWB.core.tools.form_cutter.conjugate import Groove
from GearToolsWB.core.tools.form_cutter.cut import Cut
from GearToolsWB.core.tools.form_cutter.disc import Disc
from GearToolsWB.core.tools.form_cutter.end_mill import EndMill
from GearToolsWB.core.tools.form_cutter.space import Space, conjugate_space, copied_space
from GearToolsWB.core.tools.form_cutter.spec import CONJUGATE, DISC, FormCutterSpec


class FormCutter(Design):
    spec_type = FormCutterSpec
    spec: FormCutterSpec
    wheel: Teeth

    @component
    def choice(self) -> Choice:
        return Choice(self.spec, self.wheel, self._has_conjugate)

    def _has_conjugate(self) -> bool:
        """At the helix angle, only a deeply undercut pinion has none."""
        if self.wheel.root.undercut and self.spec.swivel_angle is None:
            try:
                _ = FormCutter(
                    replace(self.spec, helical_profile=CONJUGATE), wheel=self.wheel
                ).space
            except DesignError:
                return False
        return True

    @automatic
    def depth_of_cut(self) -> float:
        allowance = self.wheel.thinning if self.choice.member else 0.0
        # The space's side leans by its half angle more than the rack's flank does.
        pressure = self.wheel.pressure_angle
        lean = pressure + 90 / self.choice.virtual_teeth
        return self.wheel.tooth_depth + allowance * cos(pressure) / (2 * sin(lean))

    @cached_property
    def _copied_space(self) -> Space:
        teeth = self.choice.member.least_teeth if self.choice.member else None
        return copied_space(self.wheel, teeth, self.depth_of_cut, self.spec.least_flank_angle)

    def _space_for(self, disc_radius: float | None) -> Space:
        if self.choice.helical_profile != CONJUGATE:
            return self._copied_space
        wheel = self.wheel
        groove = Groove(
            wheel.twist, wheel.root_diameter / 2, wheel.tip_diameter / 2, self.choice.setting_angle,
            disc_radius,
        )  # fmt: skip
        return conjugate_space(wheel, groove, self.depth_of_cut, self.spec.least_flank_angle)

    @property
    def space(self) -> Space:
        return self.mill.space

    @component
    def mill(self) -> Disc | EndMill:
        mill = Disc if self.spec.cutter_type == DISC else EndMill
        return mill(self.spec, self.wheel.module, self._space_for, self.wheel.spec.in_inches)

    @component
    def cut(self) -> Cut:
        radius = self.mill.tip_radius if isinstance(self.mill, Disc) else None
        return Cut(
            self.wheel, self.space, self.depth_of_cut, radius, self.choice.setting_angle,
            bool(self.choice.member),
        )  # fmt: skip

    def linked_geometry(self) -> Hashable:
        return self.wheel.geometry_key

    def verify(self) -> None:
        limits.verify(self)

    def review(self) -> Iterator[Check | Finding]:
        return limits.review(self)
