"""What a disc and an end mill share: teeth whose edge is the side of a space."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.degrees import atan, sin
from GearToolsWB.core.geometry.plane import Line, Piece, Trace, ends, started_at, with_mirror_image
from GearToolsWB.core.geometry.rounding import model_tolerance
from GearToolsWB.core.model.design import figure
from GearToolsWB.core.model.units import DEGREE, MILLIMETER
from GearToolsWB.core.tools.form_cutter.space import Space
from GearToolsWB.core.tools.form_cutter.spec import FormCutterSpec
from GearToolsWB.core.tools.terms import BODY, CUTTING

# In degrees; a rule of thumb.
LEAST_SIDE_RELIEF = 1.0


def mapped(piece: Piece, motion: Callable[[Array], Array]) -> Piece:
    """The piece under a map that keeps lines straight."""
    if isinstance(piece, Line):
        return Line(*(complex(motion(np.asarray(end))) for end in ends(piece)))
    return Trace(lambda fraction: motion(piece.at(fraction)))


@dataclass(frozen=True)
class Mill(ABC):
    spec: FormCutterSpec
    module: float
    # Given a disc's radius, on which a conjugate profile depends; None for an end mill.
    space_for: Callable[[float | None], Space]
    in_inches: bool = False

    @cached_property
    @abstractmethod
    def space(self) -> Space: ...

    @cached_property
    @abstractmethod
    def tip_radius(self) -> float: ...

    @cached_property
    @abstractmethod
    def gashes(self) -> int: ...

    @cached_property
    @abstractmethod
    def cam_drop(self) -> float: ...

    @cached_property
    @abstractmethod
    def profile(self) -> list[Piece]:
        """The axial section of the surface that the edges sweep, as radius + i * z."""

    @abstractmethod
    def radii(self, points: Array) -> Array:
        """Of points of the space's side."""

    @abstractmethod
    def face_lag(self, points: Array) -> Array:
        """For points of `blade`: how far the rake face lies behind its tip, in radians."""

    @property
    def recess_radius(self) -> float:
        """Where the edge starts."""
        return 0.0

    @cached_property
    def side_relief_per_drop(self) -> float:
        """The tangent of the least side relief, for a cam that drops one millimeter."""
        points, sines = self.space.slopes
        return float((sines / self.radii(points)).min()) * self.gashes / (2 * math.pi)

    @figure("Least side relief angle", "αs", DEGREE, group=CUTTING, decimals=2, headline=True)
    def side_relief_angle(self) -> float:
        """Square to the edge, where the flank is steepest."""
        return atan(self.cam_drop * self.side_relief_per_drop)

    @figure("Width", "B", MILLIMETER, group=BODY, headline=True)
    def width(self) -> float:
        """Across the profile's top: a disc's thickness, or an end mill's cutting diameter."""
        return 2 * self.space.top.imag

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
        inner = self.recess_radius
        if start.imag > inner + 5 * model_tolerance(self.module):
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

    def relieving_heights(self, points: Array) -> Array:
        """For points of `blade`, their heights in an axial section of the relieved surface."""
        return points.real - self.cam_drop * self.face_lag(points) * self.gashes / (2 * math.pi)
