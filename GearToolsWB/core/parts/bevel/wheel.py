"""One wheel of a bevel pair: the pair's teeth on a blank of its own."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterator
from functools import cached_property

from GearToolsWB.core.geometry.degrees import cos
from GearToolsWB.core.model.design import Design, component, figure, settle
from GearToolsWB.core.model.findings import Check, Finding
from GearToolsWB.core.model.units import DEGREE, MILLIMETER
from GearToolsWB.core.parts.bevel.blank import BLANK, BevelBlank
from GearToolsWB.core.parts.bevel.pair import BevelPair
from GearToolsWB.core.parts.bevel.spec import BevelWheelSpec
from GearToolsWB.core.parts.bevel.teeth import BevelTeeth

CONES, TOOTH = "Cones", "Tooth at the outer end"


class BevelWheel(Design):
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

    @component
    def blank(self) -> BevelBlank:
        return BevelBlank(self.spec, self.pair.module, self.root_diameter, self.toothing)

    def linked_geometry(self) -> Hashable:
        return self.toothing

    def verify(self) -> None:
        self.blank.verify()

    def review(self) -> Iterator[Check | Finding]:
        return self.blank.review_wall(self.pair.module)


def design_bevel_wheel(spec: BevelWheelSpec, pair: BevelPair) -> BevelWheel:
    return settle(BevelWheel, spec, pair=pair)
