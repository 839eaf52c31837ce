"""A disc cutter. It lies from z = 0 to its width."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import cached_property

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.degrees import atan, cos, tan
from GearToolsWB.core.geometry.plane import Piece
from GearToolsWB.core.geometry.rounding import round_down, round_up
from GearToolsWB.core.model.design import automatic, component
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.standards import arbors
from GearToolsWB.core.tools.arbor import Arbor
from GearToolsWB.core.tools.form_cutter.mill import LEAST_SIDE_RELIEF, Mill, mapped
from GearToolsWB.core.tools.form_cutter.space import Space
from GearToolsWB.core.tools.gashes.gash import RELIEF_MARGIN, Gash, stock_cam
from GearToolsWB.core.tools.gashes.relieved import RelievedTeeth

# The diameter under the gashes, in bores; a rule of thumb.
SOUND_BODY = 1.6


class Disc(Mill):
    @cached_property
    def space(self) -> Space:
        return self.space_for(self.tip_radius)

    @automatic
    def gashes(self) -> int:
        return 14 if self.module < 2 else 12 if self.module < 10 else 10

    @automatic
    def bore_diameter(self) -> float:
        # A fit to the arbors of stock cutters.
        room = max(17.2 * self.module**0.42, 13.0)
        if self.spec.tip_diameter is not None:
            room = min(room, self.body_diameter / SOUND_BODY)
        bore = arbors.largest_bore(room) or 8.0
        return arbors.inch_bore(bore) if self.in_inches else bore

    @automatic
    def tip_diameter(self) -> float:
        bore = self.bore_diameter
        height = self.space_for(bore + 3 * self.module).top.real
        first = diameter = round_up(2 * bore + 2.5 * height, 5)
        while diameter < min(4 * first, 5000):
            trial = replace(
                self, spec=replace(self.spec, tip_diameter=diameter, bore_diameter=bore)
            )
            try:
                trial.verify()
                if trial.body_diameter >= max(SOUND_BODY * bore, diameter / 3):
                    return diameter
            except DesignError:
                pass
            diameter = round_up(diameter * 1.04, 5)
        return min(round_up(1.5 * first, 5), 5000)

    @cached_property
    def tip_radius(self) -> float:
        return self.tip_diameter / 2

    @automatic
    def relief_angle(self) -> float:
        needed = atan(RELIEF_MARGIN * tan(LEAST_SIDE_RELIEF) / self.space.slopes[1].min())
        return min(max(round_up(needed, 0.5), 12.0), 20.0)

    @automatic
    def cam_drop(self) -> float:
        return stock_cam(2 * math.pi * self.tip_radius * tan(self.relief_angle) / self.gashes)

    @automatic
    def gash_root_radius(self) -> float:
        bottom = self.tip_radius - self.space.top.real - self.cam_drop
        radius = min(self.tip_radius / 20, 0.8 * bottom / self.gashes)
        return max(round_down(radius, 0.5 if radius >= 1 else 0.05), 0.05)

    @automatic
    def gash_depth(self) -> float:
        return round_up(self.space.top.real + self.cam_drop + self.gash_root_radius, 0.1)

    @cached_property
    def body_diameter(self) -> float:
        """Under the gashes."""
        return 2 * (self.tip_radius - self.gash_depth)

    def rake_face_heights(self, points: Array) -> Array:
        """For points of `blade`, their distances from the tip along the rake face."""
        along = np.sqrt((self.tip_radius - points.real) ** 2 - self.rake_offset**2)
        return self.tip_radius * cos(self.spec.rake_angle) - along

    @component
    def arbor(self) -> Arbor:
        return Arbor(self.spec, self.bore_diameter)

    @cached_property
    def profile(self) -> list[Piece]:
        middle = complex(self.tip_radius, self.width / 2)
        return [mapped(piece, lambda at: middle - at.conjugate()) for piece in self.blade]

    @cached_property
    def teeth(self) -> RelievedTeeth:
        spec, width, drop = self.spec, self.width, self.cam_drop
        radius = self.gash_root_radius
        gash = Gash(self.tip_radius, self.gash_depth, radius, spec.gash_angle, spec.rake_angle)
        return RelievedTeeth(self.profile, width, 0.0, gash, self.gashes, 0.0, drop, drop, width)

    def radii(self, points: Array) -> Array:
        return self.tip_radius - points.real

    def face_lag(self, points: Array) -> Array:
        return self.teeth.gash.face_lag(self.radii(points))

    def verify(self) -> None:
        if self.gashes < 6:
            raise DesignError("gash", "gashes", Text("A disc needs at least 6 gashes."))
        self.arbor.hole.verify()
        if self.arbor.hole.major_diameter > self.body_diameter - 0.5:
            text = Text(
                "Gashes {depth:.1f} mm deep leave no body around the keyway. Use a larger tip "
                "diameter, a smaller bore or less relief."
            ).using(depth=self.gash_depth)
            names = "gash_depth", "cam_drop", "bore_diameter", "keyway_depth", "tip_diameter"
            raise DesignError("no-body", self.spec.first_set(*names), text)
        teeth = self.teeth
        gash, foot, margin = teeth.gash, teeth.foot.real, 0.01 * self.module
        if abs(gash.face.end) > foot - margin:
            text = Text(
                "The rake face must reach below the profile. Deepen the gash, or reduce its root "
                "radius or the rake angle."
            )
            names = "gash_depth", "gash_root_radius", "tip_diameter", "rake_angle", "gash_depth"
            raise DesignError("gash", self.spec.first_set(*names), text)
        if teeth.gashed_away:
            text = Text(
                "The gashes leave no teeth between them. Use fewer gashes, a smaller gash angle or "
                "root radius, or a larger disc."
            )
            names = "gash_root_radius", "gash_angle", "gashes", "gash_depth", "tip_diameter"
            raise DesignError("gash", self.spec.first_set(*names), text)
        if not teeth.relieved_once(foot, 1.0)[0] > abs(gash.back.start) + margin:
            text = Text(
                "The relief runs into the gash's bottom. Deepen the gash, or reduce the cam."
            )
            raise DesignError("gash", self.spec.first_set("cam_drop", "gash_depth"), text)
