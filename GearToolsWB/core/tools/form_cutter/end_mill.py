"""An end mill. Its tip is at z = 0, and its shank toward +Z."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.degrees import tan
from GearToolsWB.core.geometry.plane import Piece, ends
from GearToolsWB.core.geometry.rounding import round_up
from GearToolsWB.core.model.design import automatic, figure
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.core.tools.form_cutter.mill import Mill, mapped
from GearToolsWB.core.tools.form_cutter.space import Space
from GearToolsWB.core.tools.gashes.fluted import FlutedTeeth
from GearToolsWB.core.tools.gashes.gash import stock_cam
from GearToolsWB.core.tools.terms import BODY

_SHANKS = (3, 4, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50, 63, 80)
# In degrees.
_SIDE_RELIEF = 3.0


class EndMill(Mill):
    @cached_property
    def space(self) -> Space:
        return self.space_for(None)

    @cached_property
    def tip_radius(self) -> float:
        return self.space.top.imag

    @automatic
    def gashes(self) -> int:
        return 4

    @automatic
    def cam_drop(self) -> float:
        exact = tan(_SIDE_RELIEF) / self.side_relief_per_drop
        return stock_cam(exact) if exact > 0.2 else round_up(exact, 0.01)

    @automatic
    def shank_diameter(self) -> float:
        least = 1.05 * self.width
        return float(next((size for size in _SHANKS if size >= least), round_up(least, 10)))

    @automatic
    def shank_length(self) -> float:
        return self.shank_diameter + 20

    @figure("Overall length", "L", MILLIMETER, group=BODY)
    def overall_length(self) -> float:
        """Of an end mill, with its shank."""
        return self.teeth.length + self.shank_length

    @property
    def recess_radius(self) -> float:
        """Within the flat bottom wherever there is one, so that the fillet stays true."""
        start, end = ends(self.space.side[0])
        return min(max(start.imag, 0.04 * self.module), 0.15 * self.module, 0.3 * end.imag)

    @cached_property
    def profile(self) -> list[Piece]:
        return [mapped(piece, lambda at: 1j * at.conjugate()) for piece in self.side]

    @cached_property
    def teeth(self) -> FlutedTeeth:
        return FlutedTeeth(self.profile, self.gashes, self.cam_drop, self.spec.rake_angle)

    def radii(self, points: Array) -> Array:
        return np.maximum(points.imag, 1e-9)

    def face_lag(self, points: Array) -> Array:
        teeth = self.teeth
        edge = np.maximum(abs(points.imag), teeth.tip.real) + 1j * points.real
        return teeth.face_lag(edge) - teeth.face_lag(np.asarray(teeth.tip))

    def verify(self) -> None:
        teeth = self.teeth
        if self.cam_drop > 2 * self.profile_height:
            text = Text(
                "This relief leaves only needles of the teeth. Reduce it below {most:.2f} mm."
            )
            name = self.spec.first_set("least_flank_angle", "gashes", "cam_drop")
            raise DesignError("cam", name, text.using(most=2 * self.profile_height))
        if not teeth.sound:
            text = Text("The rake faces run into the next teeth. Use less rake or fewer gashes.")
            raise DesignError("gash", self.spec.first_set("rake_angle", "gashes"), text)
        least = round_up(1.02 * self.width, 0.01)
        if self.shank_diameter < least:
            text = Text("The gashes end against the shank. Make it at least {least:g} mm across.")
            raise DesignError("shank", "shank_diameter", text.using(least=least))
