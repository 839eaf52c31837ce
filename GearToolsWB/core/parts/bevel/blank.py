"""The body of a bevel wheel. Its mounting face is z = 0, and its apex is on +Z."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.rounding import round_down, round_up
from GearToolsWB.core.model.design import automatic, figure
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.core.parts.bevel.spec import BevelWheelSpec
from GearToolsWB.core.parts.bevel.teeth import BevelTeeth
from GearToolsWB.core.parts.bores.blank import THINNEST_WALL, Blank
from GearToolsWB.core.parts.bores.spec import BORE

BLANK = "Blank"


@dataclass(frozen=True)
class BevelBlank(Blank):
    spec: BevelWheelSpec
    toothing: BevelTeeth

    @property
    def innermost_root(self) -> float:
        return 2 * self._inner_root.imag

    @property
    def hubs(self) -> dict[str, float]:
        return {"hub_length": self.spec.hub_length}

    @cached_property
    def _inner_root(self) -> complex:
        return self.toothing.root_corner(self.toothing.face_width)

    def _rim(self, corner: complex, wanted: float, core: float | None) -> float:
        """How far an end cone can run below the root and stay clear of a diameter."""
        room = (corner.imag - (core or 0) / 2) / 2
        return min(wanted, room / max(math.cos(self.toothing.pitch_angle), 1e-9))

    @cached_property
    def _front_rim(self) -> complex:
        rim = self._rim(self._inner_root, self.module / 2, self.bore.bore_major_diameter)
        return self._inner_root + rim * self.toothing.under_root

    def _least_back(self, rim: float, web: float) -> float:
        behind_root = self.toothing.root_corner().real + rim * math.sin(self.toothing.pitch_angle)
        return max(behind_root, self._front_rim.real + web) + self.spec.hub_length

    @automatic
    def mounting_distance(self) -> float:
        module = self.module
        web = max(2 * module, module * self.toothing.count / 20)
        return round_up(self._least_back(2 * module, web), 1 if module >= 1 else 0.1)

    @cached_property
    def body(self) -> list[complex]:
        """The blank's axial section under the teeth, as radius + i * z.

        It runs from the inner root to the front face and the axis, then from the axis along the
        mounting face to the outer root.
        """
        root, hub = self.toothing.root_corner(), self.spec.hub_length
        back = self.mounting_distance - hub
        to_back = (back - root.real) / math.sin(self.toothing.pitch_angle)
        rim = self._rim(root, 3.5 * self.module, self.hub_diameter or self.bore.bore_major_diameter)
        # The back cone runs on to the back face if that is near; else a cylinder joins the two.
        rim = to_back if to_back < 1.8 * rim else rim
        edge = root + rim * self.toothing.under_root
        rear = [edge] if rim == to_back else [complex(back, edge.imag), edge]
        if hub:
            rear[:0] = [complex(at, (self.hub_diameter or 0) / 2) for at in (back + hub, back)]
        axis = [self._front_rim.real, back + hub]
        return [self.seen(at) for at in (self._inner_root, self._front_rim, *axis, *rear, root)]

    def section(self, bore_radius: float = 0.0) -> Array:
        """`body` outside that radius, as the distance from the apex + i * the radius."""
        back = self.mounting_distance
        return np.array([complex(back - at.imag, max(at.real, bore_radius)) for at in self.body])

    def seen(self, place: complex) -> complex:
        """A place of the teeth's axial section, as radius + i * z."""
        return complex(place.imag, self.mounting_distance - place.real)

    @figure("Bore length", "L", MILLIMETER, group=BORE)
    def bore_length(self) -> float | None:
        """From the mounting face to the front face."""
        return None if self.hole is None else self.body[1].imag

    @figure("Crown to back", "C", MILLIMETER, group=BLANK)
    def crown_to_back(self) -> float:
        """From the outer tip circle to the mounting face."""
        return self.mounting_distance - self.toothing.tip_corner().real

    def verify(self) -> None:
        wall, bore = THINNEST_WALL * self.module, self.bore.bore_major_diameter or 0.0
        most = round_down(2 * (self._inner_root.imag - wall), 0.01)
        if bore > max(most, 0):
            text = Text(
                "The bore breaks into the roots at the small end. With its keyway or slots it "
                "must stay within {most:.2f} mm."
            )
            raise DesignError("bore", self.bore.size_input, text.using(most=most))
        self.verify_hubs()
        least = round_up(self._least_back(wall, wall), 0.01)
        if self.mounting_distance < least - 1e-9:
            text = Text("The back face cuts into the teeth. Make it at least {least:.2f} mm.")
            raise DesignError("mounting", "mounting_distance", text.using(least=least))
