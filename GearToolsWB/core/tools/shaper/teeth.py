"""The surfaces of a shaper cutter's teeth, and the cutting edge in which they meet.

The tips cut at z = 0, where one tooth is centered on +X; the body lies toward +Z. A point of a
transverse plane is a complex number, and angles here are in radians.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from GearToolsWB.core.geometry.arrays import Alike, Array, Numbers, Points
from GearToolsWB.core.geometry.involute import Involute
from GearToolsWB.core.geometry.solvers import converge
from GearToolsWB.core.geometry.splines import in_space

# Fractions from 0 to 1 -> rows of x, y, z.
SpaceCurve = Callable[[Array], Array]


@dataclass(frozen=True)
class Flank:
    """A helicoid, radial below its base cylinder. `side` is 1 toward +Y, or -1."""

    side: int
    # The section at z = 0, as if it lay toward +Y.
    section: Involute
    # By which the section turns per millimeter of z.
    twist: float
    # Added to the section's half angle: a polynomial in its roll, the highest power first.
    correction: tuple[float, ...] = ()

    def half_angle(self, radius: Numbers) -> Array:
        radius = np.asarray(radius)
        plain = self.section.half_angle(radius)
        if not self.correction:
            return plain
        return np.asarray(plain + np.polyval(self.correction, self.section.roll(radius)))

    def at(self, radius: Numbers, height: Numbers) -> Array:
        angle = self.side * self.half_angle(radius) + self.twist * height
        return radius * np.exp(1j * angle)


@dataclass(frozen=True)
class RakeFace:
    """A cone about Z, or with a `step_angle` a plane on each tooth, square to that helix angle."""

    tip_radius: float
    rake_angle: float
    step_angle: float = 0.0

    @property
    def slope(self) -> float:
        """By which the middle of a tooth's face rises per millimeter toward the axis."""
        return math.tan(self.rake_angle) * math.cos(self.step_angle)

    def height(self, point: Points) -> Array:
        point, rake = np.asarray(point), math.tan(self.rake_angle)
        if not self.step_angle:
            return (self.tip_radius - abs(point)) * rake
        along_tooth = (self.tip_radius - point.real) * rake
        return (along_tooth - point.imag * math.sin(self.step_angle)) / math.cos(self.step_angle)

    def meet(self, path: Callable[[Array], Array]) -> Array:
        """Where paths, given as the point at each height, pass through the face."""
        step = 1e-6 * self.tip_radius

        def newton_step(height: Array) -> Array:
            gap = height - self.height(path(height))
            return height - gap * step / (height + step - self.height(path(height + step)) - gap)

        height = converge(newton_step, np.zeros(np.shape(path(np.asarray(0.0)))), step / 100)
        return in_space(path(height), height)


@dataclass(frozen=True)
class ShaperTeeth:
    """The teeth at one point of the cutter's life. The solid is built from these surfaces."""

    count: int
    # Toward -Y and toward +Y.
    flanks: tuple[Flank, Flank]
    face: RakeFace
    # The tangent of the tip relief angle. The root cone is parallel to the tip cone.
    relief: float
    # Of the root cone at z = 0.
    root_radius: float
    # From z = 0 to the back of the teeth.
    length: float
    # Of the machine's helical guide, per millimeter of stroke; positive is right-hand.
    twist: float

    @property
    def tip_radius(self) -> float:
        return self.face.tip_radius

    @property
    def pitch(self) -> float:
        return 2 * math.pi / self.count

    def cone(self, radius: float, height: Alike) -> Alike:
        """The radius at `height` of the relief cone that has `radius` at z = 0."""
        return radius - self.relief * height

    @property
    def back_radii(self) -> Array:
        """Of the tip and the root cone, at the back of the teeth."""
        return np.array([self.tip_radius, self.root_radius]) - self.relief * self.length

    def reground(self, length: float) -> ShaperTeeth:
        """With `length` ground off, and screwed along the guide until the tips are at z = 0."""

        def thinned(flank: Flank) -> Flank:
            section, turn = flank.section, flank.side * (flank.twist - self.twist) * length
            return replace(
                flank, section=Involute(section.base_radius, section.base_half_angle + turn)
            )

        return replace(
            self,
            flanks=(thinned(self.flanks[0]), thinned(self.flanks[1])),
            face=replace(self.face, tip_radius=self.cone(self.tip_radius, length)),
            root_radius=self.cone(self.root_radius, length),
            length=self.length - length,
        )

    def projected(self, points: Array) -> Array:
        """Points carried by the stroke into z = 0: the pinion that rolls with the wheel."""
        return (points[..., 0] + 1j * points[..., 1]) * np.exp(-1j * self.twist * points[..., 2])

    def corner(self, flank: Flank, cone_radius: float) -> Array:
        """Where a flank's edge ends on the tip or the root cone."""
        return self.face.meet(lambda height: flank.at(self.cone(cone_radius, height), height))

    def side_edge(self, flank: Flank, radius: Numbers) -> Array:
        return self.face.meet(lambda height: flank.at(radius, height))

    def cone_edge(self, cone_radius: float, angle: Numbers) -> Array:
        """The edge of the face on the tip or the root cone, by its projected `angle`."""
        return self.face.meet(
            lambda height: self.cone(cone_radius, height)
            * np.exp(1j * (angle + self.twist * height))
        )

    @cached_property
    def feet(self) -> Array:
        """The two side edges' ends on the root cone, as `projected` points."""
        return self.projected(np.array([self.corner(one, self.root_radius) for one in self.flanks]))

    @cached_property
    def tips(self) -> Array:
        """The two tip corners, as `projected` points."""
        return self.projected(np.array([self.corner(one, self.tip_radius) for one in self.flanks]))

    @cached_property
    def space_angle(self) -> float:
        """The projected middle of the space toward +Y, where a stepped face has its step."""
        return float(np.angle(self.feet).sum() + self.pitch) / 2

    def land(self, cone_radius: float, start: float, end: float) -> SpaceCurve:
        return lambda fraction: self.cone_edge(cone_radius, start + (end - start) * fraction)

    def radial_edge(self, flank: Flank, start: float, end: float) -> SpaceCurve:
        """Between two radii below the base cylinder."""
        return lambda fraction: self.side_edge(flank, start + (end - start) * fraction)

    def involute_edge(self, flank: Flank, start: float, end: float) -> SpaceCurve:
        """Between two radii, in equal steps of roll."""
        section = flank.section
        first, last = section.roll(start), section.roll(end)
        return lambda fraction: self.side_edge(
            flank, section.radius(first + (last - first) * fraction)
        )

    @cached_property
    def edge(self) -> dict[str, SpaceCurve]:
        """One pitch of the cutting edge, counterclockwise from space to space, in smooth pieces.

        The keys are "root-", "radial-", "involute-", "tip", "involute+", "radial+" and "root+";
        a flank whose root lies above its base cylinder has no radial piece.
        """
        (low, high), feet, tips = self.flanks, abs(self.feet), abs(self.tips)
        starts = np.maximum(feet, [flank.section.base_radius for flank in self.flanks])
        before, after = np.angle(self.feet)
        pieces = {
            "root-": self.land(self.root_radius, self.space_angle - self.pitch, before),
            "radial-": self.radial_edge(low, feet[0], starts[0]),
            "involute-": self.involute_edge(low, starts[0], tips[0]),
            "tip": self.land(self.tip_radius, *np.angle(self.tips)),
            "involute+": self.involute_edge(high, tips[1], starts[1]),
            "radial+": self.radial_edge(high, starts[1], feet[1]),
            "root+": self.land(self.root_radius, after, self.space_angle),
        }
        for name, foot, start in zip(("radial-", "radial+"), feet, starts):
            if start <= foot:
                del pieces[name]
        return pieces

    def edge_points(self, per_flank: int = 40) -> Array:
        """Rows of x, y, z along `edge`, with each corner once."""
        parts: list[Array] = []
        for name, piece in self.edge.items():
            steps = per_flank if name.startswith("involute") else max(per_flank // 6, 2)
            parts.append(piece(np.linspace(0, 1, steps + 1))[1 if parts else 0 :])
        return np.concatenate(parts)

    def outline(self, per_flank: int = 40) -> Array:
        """A polygon of all the projected edges."""
        tooth = self.projected(self.edge_points(per_flank))
        return np.outer(np.exp(1j * self.pitch * np.arange(self.count)), tooth).ravel()

    def highest_point(self, radius: float) -> float:
        """The z of the face's highest point from `radius` outward, which is inside the root."""
        angles = self.space_angle - self.pitch * np.array([0, 0.5, 1])
        radii = np.array([[radius], [self.root_radius]])
        points = self.face.meet(lambda height: radii * np.exp(1j * (angles + self.twist * height)))
        return float(points[..., 2].max())

    def edge_errors(self, wanted: Involute, lowest_roll: float = 0.0) -> list[tuple[Array, Array]]:
        """Per flank: radii, and how far the projected edge stands out of `wanted` there."""
        errors = []
        for flank, foot, tip in zip(self.flanks, abs(self.feet), abs(self.tips)):
            first = min(max(wanted.roll(foot), lowest_roll), wanted.roll(tip))
            radii = wanted.radius(np.linspace(first, wanted.roll(tip), 41))
            angles = flank.side * np.angle(self.projected(self.side_edge(flank, radii)))
            errors.append((radii, (angles - wanted.half_angle(radii)) * wanted.base_radius))
        return errors
