"""One wheel of a bevel pair: the pair's teeth on a blank of its own.

Its mounting face is z = 0, and its apex is on +Z at the mounting distance.
"""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.degrees import cos, sin
from GearToolsWB.core.geometry.rounding import round_down, round_up
from GearToolsWB.core.model.design import automatic, figure, settle
from GearToolsWB.core.model.findings import Check, DesignError, Finding
from GearToolsWB.core.model.parameters import AUTOMATIC, choice, number
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import DEGREE, MILLIMETER
from GearToolsWB.core.parts.bevel.pair import BevelPair
from GearToolsWB.core.parts.bevel.teeth import BevelTeeth
from GearToolsWB.core.parts.bores import hubs
from GearToolsWB.core.parts.bores.blank import THINNEST_WALL
from GearToolsWB.core.parts.bores.bore import BORE, Bored, BoreSpec
from GearToolsWB.core.parts.cylindrical.pair_spec import PINION, WHEEL

CONES, BLANK, TOOTH = "Cones", "Blank", "Tooth at the outer end"


@dataclass(frozen=True)
class BevelWheelSpec(BoreSpec):
    role: str = choice("Role", (PINION, WHEEL), PINION, "Its place in the pair.")
    mounting_distance: float | None = number(
        "Mounting distance", "A", MILLIMETER, AUTOMATIC, (-500_000, 500_000),
        "From the apex to the rearmost face. Automatic: a rim of two modules, and the hub.",
    )  # fmt: skip
    hub_length: float = number(
        "Hub length", "l", MILLIMETER, 0, (0, 5000),
        "How far a hub stands out at the back. 0: none.", group=BORE,
    )  # fmt: skip
    hub_diameter: float | None = number(
        "Hub diameter", "dh", MILLIMETER, AUTOMATIC, (0.01, 200_000),
        "Automatic: 1.6 bore diameters, within the root circle.",
        group=BORE, when=lambda values: values["hub_length"] > 0,
    )  # fmt: skip


class BevelWheel(Bored):
    spec_type = BevelWheelSpec
    spec: BevelWheelSpec
    pair: BevelPair

    @cached_property
    def toothing(self) -> BevelTeeth:
        return self.pair.teeth[self.spec.role]

    @figure("Teeth", "z", group=CONES, headline=True)
    def teeth(self) -> int:
        """Set in the pair."""
        return self.toothing.count

    @figure("Virtual tooth count", "zv", group=CONES, decimals=4)
    def virtual_teeth(self) -> float | None:
        """Of the spur wheel on the back cone. It is negative for an internal wheel."""
        return None if self.cone_angle == 90 else self.teeth / cos(self.cone_angle)

    @figure("Pitch cone angle", "δ", DEGREE, group=CONES, decimals=4, headline=True)
    def cone_angle(self) -> float:
        """Between the axis and the pitch cone."""
        return math.degrees(self.toothing.pitch_angle)

    @figure("Tip cone angle", "δa", DEGREE, group=CONES, decimals=4, headline=True)
    def tip_cone_angle(self) -> float:
        """To which the blank's face is turned."""
        return self.cone_angle + self.addendum_angle

    @figure("Root cone angle", "δf", DEGREE, group=CONES, decimals=4, headline=True)
    def root_cone_angle(self) -> float:
        """To which the blank is set for cutting."""
        return self.cone_angle - self.dedendum_angle

    @figure("Base cone angle", "δb", DEGREE, group=CONES, decimals=4)
    def base_cone_angle(self) -> float:
        """The cone from which the spherical involute unwinds."""
        return math.degrees(self.toothing.flank.base_angle)

    @figure("Addendum angle", "θa", DEGREE, group=CONES, decimals=4)
    def addendum_angle(self) -> float:
        """Between the pitch cone and the tip cone."""
        return math.degrees(self.toothing.addendum_angle)

    @figure("Dedendum angle", "θf", DEGREE, group=CONES, decimals=4)
    def dedendum_angle(self) -> float:
        """Between the pitch cone and the root cone."""
        return math.degrees(self.toothing.dedendum_angle)

    @figure("Outer pitch diameter", "de", MILLIMETER, group=BLANK, headline=True)
    def reference_diameter(self) -> float:
        """The outer module times the teeth."""
        return self.pair.module * self.teeth

    @figure("Outer tip diameter", "dae", MILLIMETER, group=BLANK, headline=True)
    def tip_diameter(self) -> float:
        """Of the crown, where the tip cone meets the back cone."""
        return 2 * self.toothing.tip_corner().imag

    @figure("Inner tip diameter", "dai", MILLIMETER, group=BLANK)
    def inner_tip_diameter(self) -> float:
        """At the small end of the teeth."""
        return 2 * self.toothing.tip_corner(self.pair.face_width).imag

    @figure("Outer root diameter", "dfe", MILLIMETER, group=BLANK)
    def root_diameter(self) -> float:
        """Where the root cone meets the back cone."""
        return 2 * self.toothing.root_corner().imag

    @figure("Apex to crown", "B", MILLIMETER, group=BLANK, headline=True)
    def apex_to_crown(self) -> float:
        """Along the axis, to the outer tip circle."""
        return self.toothing.tip_corner().real

    @figure("Crown to back", "C", MILLIMETER, group=BLANK)
    def crown_to_back(self) -> float:
        """From the outer tip circle to the mounting face."""
        return self.mounting_distance - self.apex_to_crown

    @figure("Axial face width", "bx", MILLIMETER, group=BLANK)
    def axial_face_width(self) -> float:
        """Between the outer and the inner tip circle."""
        return abs(self.apex_to_crown - self.toothing.tip_corner(self.pair.face_width).real)

    @figure("Addendum", "hae", MILLIMETER, group=TOOTH)
    def addendum(self) -> float:
        """Along the back cone, from the pitch circle to the tip."""
        return self.toothing.addendum

    @figure("Dedendum", "hfe", MILLIMETER, group=TOOTH)
    def dedendum(self) -> float:
        """Along the back cone, from the pitch circle to the root."""
        return self.toothing.dedendum

    @figure("Tooth thickness", "se", MILLIMETER, group=TOOTH, decimals=4)
    def tooth_thickness(self) -> float:
        """Along the outer pitch circle, less the allowance."""
        return self.toothing.thickness

    @figure("Chordal thickness", "sc", MILLIMETER, group=TOOTH, headline=True)
    def chordal_thickness(self) -> float:
        """For a gear tooth caliper held on the back cone."""
        return self.reference_diameter * math.sin(self.toothing.flank.half_angle)

    @figure("Chordal height", "hc", MILLIMETER, group=TOOTH, headline=True)
    def chordal_height(self) -> float:
        """The depth to which that caliper is set."""
        sag = self.reference_diameter / 2 * (1 - math.cos(self.toothing.flank.half_angle))
        return self.addendum + sag * cos(self.cone_angle)

    @figure("Tip thickness", "sae", MILLIMETER, group=TOOTH)
    def tip_thickness(self) -> float:
        """Width of the tip land."""
        return self.toothing.tip_thickness

    @property
    def usual_bore(self) -> float:
        return self._inner_root.imag * 2 / 3

    @cached_property
    def _inner_root(self) -> complex:
        return self.toothing.root_corner(self.pair.face_width)

    @automatic
    def hub_diameter(self) -> float | None:
        return hubs.usual_diameter(self) if self.spec.hub_length else None

    def _rim(self, corner: complex, wanted: float, core: float | None) -> float:
        """How far an end cone can run below the root and stay clear of a diameter."""
        room = (corner.imag - (core or 0) / 2) / 2
        return min(wanted, room / max(cos(self.cone_angle), 1e-9))

    @cached_property
    def _front_rim(self) -> complex:
        rim = self._rim(self._inner_root, self.pair.module / 2, self.bore_major_diameter)
        return self._inner_root + rim * self.toothing.under_root

    def _least_back(self, rim: float, web: float) -> float:
        behind_root = self.toothing.root_corner().real + rim * sin(self.cone_angle)
        return max(behind_root, self._front_rim.real + web) + self.spec.hub_length

    @automatic
    def mounting_distance(self) -> float:
        module = self.pair.module
        web = max(2 * module, self.reference_diameter / 20)
        return round_up(self._least_back(2 * module, web), 1 if module >= 1 else 0.1)

    @cached_property
    def body(self) -> list[complex]:
        """The blank's axial section under the teeth, as radius + i * z.

        It runs from the inner root to the front face and the axis, then from the axis along the
        mounting face to the outer root.
        """
        root, hub = self.toothing.root_corner(), self.spec.hub_length
        back = self.mounting_distance - hub
        to_back = (back - root.real) / sin(self.cone_angle)
        rim = self._rim(root, 3.5 * self.pair.module, self.hub_diameter or self.bore_major_diameter)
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

    def linked_geometry(self) -> Hashable:
        return self.toothing

    def verify(self) -> None:
        wall, bore = THINNEST_WALL * self.pair.module, self.bore_major_diameter or 0.0
        most = round_down(2 * (self._inner_root.imag - wall), 0.01)
        if bore > max(most, 0):
            text = Text(
                "The bore breaks into the roots at the small end. With its keyway or slots it "
                "must stay within {most:.2f} mm."
            )
            raise DesignError("bore", self.bore_input, text.using(most=most))
        hubs.verify(self, self.pair.module, hub_length=self.spec.hub_length)
        least = round_up(self._least_back(wall, wall), 0.01)
        if self.mounting_distance < least - 1e-9:
            text = Text("The back face cuts into the teeth. Make it at least {least:.2f} mm.")
            raise DesignError("mounting", "mounting_distance", text.using(least=least))

    def review(self) -> Iterator[Check | Finding]:
        if self.bore_major_diameter is not None:
            yield hubs.wall_check(self, self._inner_root.imag, self.pair.module)


def design_bevel_wheel(spec: BevelWheelSpec, pair: BevelPair) -> BevelWheel:
    return settle(BevelWheel, spec, pair=pair)
