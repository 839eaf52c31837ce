"""The hob for a wheel."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import replace
from functools import cached_property
from typing import ClassVar

from GearToolsWB.core.model.design import Design, automatic, component
from GearToolsWB.core.model.findings import Check, DesignError, Finding
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.parts.involute.teeth import Teeth
from GearToolsWB.core.tools.hob import limits
from GearToolsWB.core.tools.hob.body import Body
from GearToolsWB.core.tools.hob.gashing import Gashing
from GearToolsWB.core.tools.hob.rack import ROOT_CLEARANCE, HobRack
from GearToolsWB.core.tools.hob.size import Length, Size
from GearToolsWB.core.tools.hob.spec import HobSpec
from GearToolsWB.core.tools.hob.thread import Thread


class Hob(Design):
    spec_type: ClassVar[type[HobSpec]] = HobSpec
    input_steps: ClassVar[dict[str, int]] = {
        "starts": 2, "tip_diameter": 7, "gashes": 15, "relief_angle": 16, "cam_drop": 17,
        "second_cam_drop": 17, "tip_radius": 22, "root_radius": 23, "gash_root_radius": 24,
        "gash_depth": 24, "bore_diameter": 25, "hub_diameter": 26, "shifts": 27,
        "cutting_length": 27, "rake_angle": 28, "gash_angle": 29,
    }  # fmt: skip
    spec: HobSpec
    wheel: Teeth

    @cached_property
    def module(self) -> float:
        return self.wheel.module

    @cached_property
    def usual_depth(self) -> float:
        clear = self.wheel.tooth_depth + ROOT_CLEARANCE * self.module
        return max(2 * self.wheel.rack.addendum, clear)

    @component
    def rack(self) -> HobRack:
        return HobRack(self.spec, self.wheel, self.usual_depth)

    @component
    def size(self) -> Size:
        return Size(self.spec, self.module, self.rack.addendum)

    @automatic
    @formula("SEARCH")
    def tip_diameter(self) -> float:
        sizes = self.size.tip_diameters()
        return next(filter(self._suffices, sizes), sizes[0])

    def _suffices(self, tip_diameter: float) -> bool:
        """Is there room for a sound hob within this diameter?"""
        try:
            trial = type(self)(replace(self.spec, tip_diameter=tip_diameter), **self.links)
            limits.verify_body(trial)
        except DesignError:
            return False
        usual = [row["bore"] for row in self.size.standard_rows[:1]] or [tip_diameter / 5]
        stiff = (
            self.spec.bore_diameter is not None
            or trial.body.bore_diameter >= trial.body.as_made(usual[0])
        )
        return stiff and trial.body.wall_thickness >= trial.body.least_wall

    @component
    def thread(self) -> Thread:
        return Thread(self.spec, self.rack, self.wheel.work, self.tip_diameter)

    @component
    def length(self) -> Length:
        return Length(self.spec, self.thread, self.wheel.work, self.size.standard_rows)

    @component
    def gashing(self) -> Gashing:
        return Gashing(self.spec, self.thread, self.length)

    @component
    def body(self) -> Body:
        return Body(
            self.spec,
            self.module,
            self.gashing.body_diameter,
            self.length,
            self.wheel.spec.in_inches,
        )

    def linked_geometry(self) -> Hashable:
        return self.thread.surface

    def verify(self) -> None:
        limits.verify(self)

    def review(self) -> Iterator[Check | Finding]:
        yield from limits.review(self)
        yield from limits.review_on_wheel(self)
