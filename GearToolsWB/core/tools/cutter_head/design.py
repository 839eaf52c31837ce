"""The face cutter head of an arched wheel.

Its axis is Z. The blades' tips cut at z = 0, with the body toward +Z; the first rake face lies in
the half-plane through +X, and the head cuts clockwise seen from +Z.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator

from GearToolsWB.core.model.design import Design, component
from GearToolsWB.core.model.findings import Check, Finding
from GearToolsWB.core.parts.arched.wheel import ArchedWheel
from GearToolsWB.core.tools.cutter_head import limits
from GearToolsWB.core.tools.cutter_head.blading import Blading
from GearToolsWB.core.tools.cutter_head.body import Body
from GearToolsWB.core.tools.cutter_head.program import Program
from GearToolsWB.core.tools.cutter_head.setting import Setting
from GearToolsWB.core.tools.cutter_head.spec import CutterHeadSpec


class CutterHead(Design):
    spec_type = CutterHeadSpec
    spec: CutterHeadSpec
    wheel: ArchedWheel

    @component
    def setting(self) -> Setting:
        return Setting(self.wheel)

    @component
    def blading(self) -> Blading:
        return Blading(self.spec, self.setting)

    @component
    def body(self) -> Body:
        return Body(self.spec, self.setting, self.blading)

    @component
    def program(self) -> Program:
        return Program(self.spec, self.setting)

    def linked_geometry(self) -> Hashable:
        wheel = self.wheel
        return (
            wheel.spec.method, wheel.arch.head_radius, wheel.flank, wheel.rack, wheel.spec.teeth,
            wheel.profile_shift, wheel.tip_diameter,
        )  # fmt: skip

    def verify(self) -> None:
        limits.verify(self)

    def review(self) -> Iterator[Check | Finding]:
        return limits.review(self)
