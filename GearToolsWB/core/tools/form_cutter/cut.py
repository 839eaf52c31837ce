"""Which profile a form cutter has, and what it leaves on its wheel."""

from __future__ import annotations

import math
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.degrees import cos, sin
from GearToolsWB.core.model.design import Design, automatic, figure
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MICROMETER, MILLIMETER
from GearToolsWB.core.parts.involute.teeth import Teeth
from GearToolsWB.core.standards.form_cutter_sets import (
    LARGEST_MODULE_OF_EIGHT,
    Member,
    member_for,
    stock_obstacle,
)
from GearToolsWB.core.tools.form_cutter.space import Space, copied_space, points_along
from GearToolsWB.core.tools.form_cutter.spec import DISC, FormCutterSpec

CHOICE = "Profile"
CUT = "On this wheel"


class FormCut(Design):
    spec: FormCutterSpec
    wheel: Teeth
    if TYPE_CHECKING:

        @cached_property
        def tip_radius(self) -> float: ...

    @cached_property
    def is_disc(self) -> bool:
        return self.spec.cutter_type == DISC

    @cached_property
    def member(self) -> Member | None:
        size = self.spec.set_size
        return member_for(size, self.wheel.virtual_teeth) if size else None

    @figure("Cutter number, metric", group=CHOICE, decimals=2, headline=True)
    def cutter_number(self) -> float | None:
        """In the module series, where 1 is for the fewest teeth."""
        return self.member.number if self.member else None

    @figure("Cutter number, Brown & Sharpe", group=CHOICE, decimals=1, headline=True)
    def brown_sharpe_number(self) -> float | None:
        """In the inch series, where 8 is for the fewest teeth. It has no quarter numbers."""
        return self.member.brown_sharpe_number if self.member else None

    @figure("Range of teeth", group=CHOICE, headline=True)
    def teeth_range(self) -> str | None:
        """The tooth counts that this member of the set cuts."""
        return self.member.teeth_range if self.member else None

    @cached_property
    def _stock_set(self) -> int:
        return self.spec.set_size or (8 if self.wheel.module <= LARGEST_MODULE_OF_EIGHT else 15)

    @cached_property
    def _stock_member(self) -> Member | None:
        return member_for(self._stock_set, self.wheel.virtual_teeth)

    @figure("Stock cutter", group=CHOICE)
    def stock_cutter(self) -> str | None:
        """The bought cutter that would serve: metric number / set, and its range of teeth."""
        member = self._stock_member
        if member is None or stock_obstacle(self.wheel):
            return None
        return f"№ {member.number:g} / {self._stock_set}, z {member.teeth_range}"

    @cached_property
    def stock_advice(self) -> Text:
        member, obstacle = self._stock_member, stock_obstacle(self.wheel)
        if member is None:
            return Text("No stock cutter serves: the sets begin at 12 teeth.")
        if obstacle:
            text = Text(
                "No stock cutter serves: {obstacle}. By its teeth alone the wheel would take No. "
                "{number:g} of the metric set of {size}.", obstacle=obstacle,
            )  # fmt: skip
        elif member.brown_sharpe_number:
            text = Text(
                "Stock cutter: No. {number:g} of the metric set of {size}, or Brown & Sharpe No. "
                "{inch:g}, for {teeth} teeth.", inch=member.brown_sharpe_number,
            )  # fmt: skip
        else:
            text = Text(
                "Stock cutter: No. {number:g} of the metric set of {size}, for {teeth} teeth."
            )
        return text.using(number=member.number, size=self._stock_set, teeth=member.teeth_range)

    @figure("Virtual tooth count", "zv", group=CHOICE, decimals=2)
    def virtual_teeth(self) -> float:
        """The wheel's z / cos³ β, by which the cutter is chosen."""
        return self.wheel.virtual_teeth

    @figure("Teeth of the profile", "zp", group=CHOICE, decimals=2)
    def profile_teeth(self) -> float:
        """The tooth count of the spur wheel whose space the cutter copies."""
        return float(self.member.least_teeth) if self.member else self.virtual_teeth

    @automatic
    def depth_of_cut(self) -> float:
        allowance = self.wheel.thinning if self.member else 0.0
        # The space's side leans by its half angle more than the rack's flank does.
        pressure = self.wheel.pressure_angle
        lean = pressure + 90 / self.virtual_teeth
        return self.wheel.tooth_depth + allowance * cos(pressure) / (2 * sin(lean))

    @cached_property
    def space(self) -> Space:
        teeth = self.member.least_teeth if self.member else None
        return copied_space(self.wheel, teeth, self.depth_of_cut, self.spec.least_flank_angle)

    @figure("Root diameter as cut", "df", MILLIMETER, group=CUT)
    def root_diameter(self) -> float:
        """At the depth of cut."""
        return self.wheel.tip_diameter - 2 * self.depth_of_cut

    def cut_by(self, points: Array, along: Array) -> Array:
        """What points of the space's side, with these tangents, leave in the transverse section.

        The space is centered on +X. On a helix, each point cuts where the tool's surface has its
        normal square to the feed, which is ahead of the middle or behind it.
        """
        height, half_width = self.root_diameter / 2 + points.real, points.imag
        helix, twist = self.wheel.spec.helix_angle, self.wheel.twist
        if not twist:
            return height + 1j * half_width

        def touch(angle: Array) -> tuple[Array, Array, Array]:
            # The rows are: outward, across the groove, along it.
            cosine, sine = np.cos(angle), np.sin(angle)
            if self.is_disc:
                radius = self.tip_radius - points.real
                place = [height + radius * (1 - cosine), half_width, radius * sine]
                normal = [-along.imag * cosine, along.real, along.imag * sine]
            else:
                place = [height, half_width * cosine, half_width * sine]
                normal = [-along.imag, along.real * cosine, along.real * sine]
            axes = np.array([[1, 0, 0], [0, cos(helix), sin(helix)], [0, -sin(helix), cos(helix)]])
            (x, y, z), (normal_x, normal_y, normal_z) = axes @ place, axes @ normal
            return x + 1j * y, z, twist * (x * normal_y - y * normal_x) + normal_z

        angle = np.zeros(len(points))
        for _ in range(8):
            here = touch(angle)[2]
            change = (touch(angle + 1e-6)[2] - here) / 1e-6
            angle -= np.clip(here * change / (change**2 + 1e-18), -0.2, 0.2)
        flat, z, _ = touch(angle)
        return flat * np.exp(-1j * twist * z)

    @cached_property
    def cut_side(self) -> Array:
        """The +Y side of the space as it is cut, in the transverse section."""
        return self.cut_by(*points_along(self.space.side, np.linspace(0, 1, 201)))

    def _excess(self, radii: Array) -> Array:
        """The angle by which the cut flank stands proud of the wheel's plain involute."""
        flank, cut = self.wheel.flank, self.cut_side
        excess = math.pi / self.wheel.spec.teeth - np.angle(cut) - flank.half_angle(abs(cut))
        return np.interp(radii, np.maximum.accumulate(abs(cut)), excess)

    @figure("Root form diameter as cut", "dFf", MILLIMETER, group=CUT)
    def form_diameter(self) -> float:
        """The wheel's own, or where the cutter's involute begins, if that is higher."""
        if not self.member:
            return self.lowest_gauged_diameter
        start = self.cut_by(*points_along([self.space.set_involute], np.zeros(1)))
        return max(self.wheel.form_diameter, 2 * float(abs(start[0])))

    @cached_property
    def lowest_gauged_diameter(self) -> float:
        """Above any straight part of the cutter. A set cutter's higher fillet counts as error."""
        end = self.space.straight_end
        if end is None:
            return self.wheel.form_diameter
        along = np.exp(1j * np.radians([self.spec.least_flank_angle]))
        return max(self.wheel.form_diameter, 2 * float(abs(self.cut_by(np.array([end]), along)[0])))

    @cached_property
    def deviations(self) -> tuple[Array, Array]:
        """Diameters from the form circle to the tip, and the metal left there along the normal."""
        profile, flank = self.wheel.profile, self.wheel.flank
        top = profile.flank_top_radius
        radii = np.linspace(min(self.lowest_gauged_diameter / 2, top), top, 201)
        return 2 * radii, flank.base_radius * self._excess(radii) + profile.relief_at(radii)

    @figure("Profile error", "Fα", MICROMETER, group=CUT, decimals=1, headline=True)
    def profile_deviation(self) -> float:
        """Left on this wheel: peak to valley along the normal, from the form circle to the tip."""
        return float(np.ptp(self.deviations[1]))

    @figure("Tooth thickness error", "Δsn", MICROMETER, group=CUT, decimals=1, headline=True)
    def thickness_deviation(self) -> float:
        """Normal, on the reference circle or the flank's nearest end. Positive is too thick."""
        wheel, diameters = self.wheel, self.deviations[0]
        diameter = np.clip(wheel.reference_diameter, diameters[0], diameters[-1])
        left = float(np.interp(diameter, *self.deviations))
        return (
            2 * left * wheel.reference_diameter / wheel.base_diameter * cos(wheel.spec.helix_angle)
        )
