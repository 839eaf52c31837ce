"""The disc that carries the blades."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from GearToolsWB.core.geometry.plane import Line, Piece, ends
from GearToolsWB.core.geometry.rounding import round_down, round_up
from GearToolsWB.core.model.design import automatic, figure
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.core.parts.bores.holes import KeyedHole
from GearToolsWB.core.standards import arbors
from GearToolsWB.core.tools.cutter_head.blading import Blading
from GearToolsWB.core.tools.cutter_head.setting import Setting
from GearToolsWB.core.tools.cutter_head.spec import BODY, CutterHeadSpec


@dataclass(frozen=True)
class Body:
    spec: CutterHeadSpec
    setting: Setting
    blading: Blading

    @automatic
    def body_diameter(self) -> float:
        return round_up(
            2 * self.blading.blade_ring[1] + 4 * self.setting.module, self.setting.size_step
        )

    @automatic
    def body_thickness(self) -> float:
        return round_up(
            max(self.body_diameter / 10, 5 * self.setting.module), self.setting.size_step
        )

    @automatic
    def bore_diameter(self) -> float:
        room = 2 * self.blading.blade_ring[0] / 3
        if room > 300:
            return round_down(room / 2, 10)
        bore = arbors.largest_bore(room) or max(round_down(room, 0.05), 0.05)
        return arbors.inch_bore(bore) if self.setting.wheel.spec.in_inches else bore

    @cached_property
    def _keyway(self) -> tuple[float, float]:
        # Saved heads have a metric keyway in any pinned bore, and no input could keep it.
        pinned = self.spec.bore_diameter is not None
        return (arbors.metric_keyway if pinned else arbors.keyway)(self.bore_diameter)

    @figure("Keyway width", "bk", MILLIMETER, group=BODY)
    def keyway_width(self) -> float:
        """For the arbor's key."""
        return self._keyway[0]

    @figure("Keyway depth", "tk", MILLIMETER, group=BODY)
    def keyway_depth(self) -> float:
        """Past the bore."""
        return self._keyway[1]

    @cached_property
    def hole(self) -> KeyedHole:
        return KeyedHole(self.bore_diameter, self.keyway_width, self.keyway_depth)

    @figure("Overall height", "B0", MILLIMETER, group=BODY)
    def overall_height(self) -> float:
        """From the tips to the back of the body."""
        return self.blading.blade_height + self.body_thickness

    def axial_section(self) -> list[Piece]:
        """Half the section through the first rake face, closed, as radius + i z."""
        inner, outer = ends(self.setting.profile[0])[0], ends(self.setting.profile[-1])[1]
        face, back = 1j * self.blading.blade_height, 1j * self.overall_height
        rim, bore = self.body_diameter / 2, self.bore_diameter / 2
        corners = [
            outer, outer.real + face, rim + face, rim + back, bore + back, bore + face,
            inner.real + face, inner,
        ]  # fmt: skip
        return [*self.setting.profile, *(Line(*pair) for pair in zip(corners, corners[1:]))]
