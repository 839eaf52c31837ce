"""A form cutter: a disc or an end mill whose edge is the profile of a tooth space."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.degrees import atan, cos, sin, tan
from GearToolsWB.core.geometry.plane import Line, Piece, Trace, ends, with_mirror_image
from GearToolsWB.core.geometry.rounding import round_down, round_up
from GearToolsWB.core.model.design import automatic, figure, settle
from GearToolsWB.core.model.findings import Check, DesignError, Finding
from GearToolsWB.core.model.units import DEGREE, MILLIMETER
from GearToolsWB.core.parts.bores.holes import KeyedHole
from GearToolsWB.core.parts.involute.teeth import Teeth
from GearToolsWB.core.standards import arbors
from GearToolsWB.core.tools.form_cutter import limits
from GearToolsWB.core.tools.form_cutter.cut import FormCut
from GearToolsWB.core.tools.form_cutter.space import points_along, started_at
from GearToolsWB.core.tools.form_cutter.spec import FormCutterSpec
from GearToolsWB.core.tools.gashes.fluted import FlutedTeeth
from GearToolsWB.core.tools.gashes.relieved import Gash, RelievedTeeth
from GearToolsWB.core.tools.hob.design import stock_cam
from GearToolsWB.core.tools.hob.spec import BODY, CUTTING

_SHANKS = (3, 4, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50, 63, 80)
_END_MILL_SIDE_RELIEF = 3.0


def mapped(piece: Piece, motion: Callable[[Array], Array]) -> Piece:
    """The piece under a map that keeps lines straight."""
    if isinstance(piece, Line):
        return Line(*(complex(motion(np.asarray(end))) for end in ends(piece)))
    return Trace(lambda fraction: motion(piece.at(fraction)))


class FormCutter(FormCut):
    """A disc lies from z = 0 to its width. An end mill's tip is at z = 0, its shank toward +Z."""

    spec_type = FormCutterSpec

    @cached_property
    def _slopes(self) -> tuple[Array, Array]:
        """Points of the space's side, with the sine of its angle to the center line."""
        points, along = points_along(self.space.side)
        return points, np.maximum(along.imag, sin(self.spec.least_flank_angle))

    @automatic
    def gashes(self) -> int:
        if not self.is_disc:
            return 4
        return 14 if self.wheel.module < 2 else 12 if self.wheel.module < 10 else 10

    @automatic
    def bore_diameter(self) -> float | None:
        if not self.is_disc:
            return None
        room = max(17.2 * self.wheel.module**0.42, 13.0)
        if self.spec.tip_diameter is not None:
            room = min(room, self.body_diameter / limits.SOUND_BODY)
        return arbors.largest_bore(room) or 8.0

    @automatic
    def tip_diameter(self) -> float | None:
        if not self.is_disc:
            return None
        bore = self.bore_diameter or 0
        first = diameter = round_up(2 * bore + 2.5 * self.space.top.real, 5)
        while diameter < min(4 * first, 5000):
            spec = replace(self.spec, tip_diameter=diameter, bore_diameter=bore)
            trial = FormCutter(spec, wheel=self.wheel)
            trial.space, trial._slopes = self.space, self._slopes
            try:
                limits.verify_disc(trial)
                if trial.body_diameter >= max(limits.SOUND_BODY * bore, diameter / 3):
                    return diameter
            except DesignError:
                pass
            diameter = round_up(diameter * 1.04, 5)
        return min(round_up(1.5 * first, 5), 5000)

    @cached_property
    def tip_radius(self) -> float:
        return self.tip_diameter / 2 if self.tip_diameter else self.space.top.imag

    @automatic
    def relief_angle(self) -> float | None:
        if not self.is_disc:
            return None
        # A quarter more than the least side relief leaves room for rounding the cam.
        needed = atan(1.25 * tan(limits.LEAST_SIDE_RELIEF) / self._slopes[1].min())
        return min(max(round_up(needed, 0.5), 12.0), 20.0)

    @cached_property
    def _side_relief_per_drop(self) -> float:
        """The tangent of the least side relief, for a cam that drops one millimeter."""
        points, sines = self._slopes
        radii = self.tip_radius - points.real if self.is_disc else np.maximum(points.imag, 1e-9)
        return float((sines / radii).min()) * self.gashes / (2 * math.pi)

    @automatic
    def cam_drop(self) -> float:
        if self.relief_angle:
            return stock_cam(2 * math.pi * self.tip_radius * tan(self.relief_angle) / self.gashes)
        exact = tan(_END_MILL_SIDE_RELIEF) / self._side_relief_per_drop
        return stock_cam(exact) if exact > 0.2 else round_up(exact, 0.01)

    @figure("Least side relief angle", "αs", DEGREE, group=CUTTING, decimals=2, headline=True)
    def side_relief_angle(self) -> float:
        """Square to the edge, where the flank is steepest."""
        return atan(self.cam_drop * self._side_relief_per_drop)

    @automatic
    def gash_root_radius(self) -> float | None:
        if not self.is_disc:
            return None
        bottom = self.tip_radius - self.space.top.real - self.cam_drop
        radius = min(self.tip_radius / 20, 0.8 * bottom / self.gashes)
        return max(round_down(radius, 0.5 if radius >= 1 else 0.05), 0.05)

    @automatic
    def gash_depth(self) -> float | None:
        if not self.gash_root_radius:
            return None
        return round_up(self.space.top.real + self.cam_drop + self.gash_root_radius, 0.1)

    @cached_property
    def body_diameter(self) -> float:
        """Of a disc, under the gashes."""
        return 2 * (self.tip_radius - (self.gash_depth or 0))

    @automatic
    def keyway_width(self) -> float | None:
        return arbors.keyway(self.bore_diameter)[0] if self.bore_diameter else None

    @automatic
    def keyway_depth(self) -> float | None:
        return arbors.keyway(self.bore_diameter)[1] if self.bore_diameter else None

    @cached_property
    def hole(self) -> KeyedHole:
        return KeyedHole(self.bore_diameter or 0, self.keyway_width or 0, self.keyway_depth or 0)

    @automatic
    def shank_diameter(self) -> float | None:
        if self.is_disc:
            return None
        least = 1.05 * self.width
        return float(next((size for size in _SHANKS if size >= least), round_up(least, 10)))

    @automatic
    def shank_length(self) -> float | None:
        return None if self.is_disc else (self.shank_diameter or 0) + 20

    @figure("Width", "B", MILLIMETER, group=BODY, headline=True)
    def width(self) -> float:
        """Across the profile's top: a disc's thickness, or an end mill's cutting diameter."""
        return 2 * self.space.top.imag

    @figure("Overall length", "L", MILLIMETER, group=BODY)
    def overall_length(self) -> float | None:
        """Of an end mill, with its shank."""
        return None if self.is_disc else self.teeth.length + (self.shank_length or 0)

    @figure("Profile height", "h0", MILLIMETER, group=CUTTING)
    def profile_height(self) -> float:
        """From the cutter's tip to the end of its edges, which clear the wheel's tips."""
        return self.space.top.real

    @figure("Relieved profile height", "h0'", MILLIMETER, group=CUTTING)
    def relieved_height(self) -> float:
        """The same on the relieving tool, corrected for the rake angle."""
        return float(self.relieving_heights(np.asarray(self.space.top)))

    @figure("Rake face offset", "e", MILLIMETER, group=CUTTING)
    def rake_offset(self) -> float:
        """By which the rake face passes the axis at the largest diameter; set it to sharpen."""
        return self.tip_radius * sin(self.spec.rake_angle)

    @cached_property
    def side(self) -> list[Piece]:
        """The space's side as the edge has it. An end mill's starts at the rim of its recess."""
        side, start = self.space.side, ends(self.space.side[0])[0]
        # Within the flat bottom wherever there is one, so that the fillet stays true.
        recess = min(max(start.imag, 0.04 * self.wheel.module), 0.15 * self.wheel.module)
        recess = min(recess, 0.3 * ends(side[0])[1].imag)
        inner = 0.0 if self.is_disc else recess
        if start.imag > inner + 5 * self.wheel.tolerance:
            return [Line(1j * inner, start), *side]
        return [started_at(side[0], 1j * inner), *side[1:]]

    @cached_property
    def blade(self) -> list[Piece]:
        """Both sides of the profile, as height above the tip + i * distance from the middle."""
        first, *rest = self.side
        start, end = ends(first)
        if isinstance(first, Line) and abs(end.real) < 1e-9:
            start = end
        else:
            rest.insert(0, first)
        both = with_mirror_image(rest)
        if start.imag > 1e-9:
            both.insert(len(rest), Line(start.conjugate(), start))
        return both

    @cached_property
    def profile(self) -> list[Piece]:
        """The axial section of the surface that the edges sweep, as radius + i * z."""
        if not self.is_disc:
            return [mapped(piece, lambda at: 1j * at.conjugate()) for piece in self.side]
        middle = complex(self.tip_radius, self.width / 2)
        return [mapped(piece, lambda at: middle - at.conjugate()) for piece in self.blade]

    @cached_property
    def teeth(self) -> RelievedTeeth | FlutedTeeth:
        """The cutting edges and the surfaces behind them, from which the solid is built."""
        rake, drop = self.spec.rake_angle, self.cam_drop
        if not self.is_disc:
            return FlutedTeeth(self.profile, self.gashes, drop, rake)
        depth, radius = self.gash_depth or 0, self.gash_root_radius or 0
        gash = Gash(self.tip_radius, depth, radius, self.spec.gash_angle, rake)
        width = self.width
        return RelievedTeeth(self.profile, width, 0.0, gash, self.gashes, 0.0, drop, drop, width)

    def relieving_heights(self, points: Array) -> Array:
        """For points of `blade`, their heights in an axial section of the relieved surface."""
        teeth = self.teeth
        if isinstance(teeth, FlutedTeeth):
            lag = teeth.face_lag(np.maximum(abs(points.imag), teeth.tip.real) + 1j * points.real)
            lag = lag - teeth.face_lag(teeth.tip)
        else:
            lag = teeth.gash.face_lag(self.tip_radius - points.real)
        return points.real - self.cam_drop * lag / teeth.gash_pitch

    def rake_face_heights(self, points: Array) -> Array:
        """For points of a disc's `blade`, their distances from the tip along the rake face."""
        along = np.sqrt((self.tip_radius - points.real) ** 2 - self.rake_offset**2)
        return self.tip_radius * cos(self.spec.rake_angle) - along

    def linked_geometry(self) -> Hashable:
        return self.wheel.geometry_key

    def verify(self) -> None:
        limits.verify(self)

    def review(self) -> Iterator[Check | Finding]:
        return limits.review(self)


def design_form_cutter(spec: FormCutterSpec, wheel: Teeth) -> FormCutter:
    return settle(FormCutter, spec, wheel=wheel)
