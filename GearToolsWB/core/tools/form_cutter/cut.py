"""What a form cutter leaves on its wheel."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.degrees import cos, sin
from GearToolsWB.core.geometry.envelope import harmonics_of, touching_angles, with_fans
from GearToolsWB.core.geometry.plane import Line, ends, points_along
from GearToolsWB.core.geometry.reach import crossings
from GearToolsWB.core.model.design import figure
from GearToolsWB.core.model.units import MICROMETER, MILLIMETER
from GearToolsWB.core.parts.involute.teeth import Teeth
from GearToolsWB.core.tools.form_cutter.space import Space

CUT = "On this wheel"


@dataclass(frozen=True)
class Cut:
    wheel: Teeth
    space: Space
    depth_of_cut: float
    # None for an end mill.
    disc_radius: float | None
    swivel_angle: float
    from_set: bool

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
        helix, twist = self.swivel_angle, self.wheel.twist
        if not twist:
            return height + 1j * half_width

        def touch(angle: Array) -> tuple[Array, Array, Array]:
            # The rows are: outward, across the groove, along it.
            cosine, sine = np.cos(angle), np.sin(angle)
            if self.disc_radius:
                radius = self.disc_radius - points.real
                place = [height + radius * (1 - cosine), half_width, radius * sine]
                normal = [-along.imag * cosine, along.real, along.imag * sine]
            else:
                place = [height, half_width * cosine, half_width * sine]
                normal = [-along.imag, along.real * cosine, along.real * sine]
            axes = np.array([[1, 0, 0], [0, cos(helix), sin(helix)], [0, -sin(helix), cos(helix)]])
            (x, y, z), (normal_x, normal_y, normal_z) = axes @ place, axes @ normal
            return x + 1j * y, z, twist * (x * normal_y - y * normal_x) + normal_z

        slip = harmonics_of(lambda angle: touch(np.full(len(points), angle))[2])
        flat, z, _ = touch(touching_angles(slip))
        return flat * np.exp(-1j * twist * z)

    @cached_property
    def cut_side(self) -> Array:
        """The +Y side of the space as it is cut, in the transverse section."""
        side, corner = self.space.side, ends(self.space.side[0])[0]
        # On a helix the corner of the flat bottom may cut a part of the flank.
        bottom = [Line(corner - 0.5j * corner.imag, corner)] if corner.imag > 0 else []
        parts = [points_along([piece], np.linspace(0, 1, 201)) for piece in (*bottom, *side)]
        return self.cut_by(*map(np.concatenate, zip(*with_fans(parts))))

    def _excess(self, radii: Array) -> Array:
        """The angle by which the cut flank stands proud of the wheel's plain involute."""
        flank, cut = self.wheel.flank, self.cut_side
        excess = math.pi / self.wheel.spec.teeth - np.angle(cut) - flank.half_angle(abs(cut))
        least = np.interp(radii, np.maximum.accumulate(abs(cut)), excess)
        # On a steep helix the side loops back, and its lower part may cut past its upper one.
        found = crossings(cut[None], radii)
        np.minimum.at(least, found.circle, np.interp(found.along, np.arange(len(cut)), excess))
        return least

    @figure("Root form diameter as cut", "dFf", MILLIMETER, group=CUT)
    def form_diameter(self) -> float:
        """The wheel's own, or where the cutter's involute begins, if that is higher."""
        if not self.from_set:
            return self.lowest_gauged_diameter
        start = self.cut_by(*points_along([self.space.set_involute], np.zeros(1)))
        return max(self.wheel.form_diameter, 2 * float(abs(start[0])))

    @cached_property
    def lowest_gauged_diameter(self) -> float:
        """Above any straight part of the cutter. A set cutter's higher fillet counts as error."""
        end = self.space.straight_end
        if end is None:
            return self.wheel.form_diameter
        along = np.exp(1j * np.radians([self.space.least_angle]))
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

    @cached_property
    def _mean_line(self) -> Array:
        """Through the deviations, over the length of roll."""
        diameters, left = self.deviations
        rolls = self.wheel.flank.roll(diameters / 2)
        even = np.linspace(rolls[0], rolls[-1], len(rolls))
        run, values = even - even.mean(), np.interp(even, rolls, left)
        return np.asarray(values.mean() + values @ run / (run @ run or 1) * (rolls - even.mean()))

    @property
    def profile_slope(self) -> float:
        return float(self._mean_line[-1] - self._mean_line[0])

    @property
    def profile_form(self) -> float:
        return float(np.ptp(self.deviations[1] - self._mean_line))

    @figure("Tooth thickness error", "Δsn", MICROMETER, group=CUT, decimals=1, headline=True)
    def thickness_deviation(self) -> float:
        """Normal, on the reference circle or the flank's nearest end. Positive is too thick."""
        wheel, diameters = self.wheel, self.deviations[0]
        diameter = np.clip(wheel.reference_diameter, diameters[0], diameters[-1])
        left = float(np.interp(diameter, *self.deviations))
        return (
            2 * left * wheel.reference_diameter / wheel.base_diameter * cos(wheel.spec.helix_angle)
        )
