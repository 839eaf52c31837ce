"""The solid of a shaper cutter, with its tips at z = 0 at every regrind."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.plane import Arc
from GearToolsWB.core.geometry.splines import in_space
from GearToolsWB.core.tools.shaper.cutter import ShaperCutter
from GearToolsWB.core.tools.shaper.teeth import ShaperTeeth, SpaceCurve
from GearToolsWB.shapes.building import brep
from GearToolsWB.shapes.building.geometry import (
    U_END,
    U_START,
    V_END,
    V_START,
    Circular,
    Cone,
    Curve,
    Plane,
    Segment,
    around,
    fit_curve,
    fit_patches,
)
from GearToolsWB.shapes.building.network import Copies, Face, Network
from GearToolsWB.shapes.naming import NamedShape, numbered
from GearToolsWB.shapes.tools.shaper_flank import flank_side


def shaper_shape(cutter: ShaperCutter) -> NamedShape:
    teeth, chain = (
        cutter.grinding.teeth_at(cutter.spec.regrind),
        cutter.mounting.turned_section(cutter.spec.regrind),
    )
    rim = _Rim(teeth, chain[0].real, cutter.pinion.tolerance)
    network = Network()
    # The mounting face comes first, and the others of the body keep their numbers after it.
    sections = [ends for ends in zip(chain, chain[1:]) if ends[0].real + ends[1].real]
    turned = numbered(cutter.mounting.body, [_turned(*ends, rim.seam) for ends in sections])
    top = max(chain.imag)
    mounting = next(
        name for name, ends in zip(turned, sections) if ends[0].imag == ends[1].imag == top
    )
    network.add({"mounting": turned.pop(mounting), **turned})
    network.add({"recess-wall": rim.recess_wall(chain[0]), "back": rim.back(chain[-1])})
    if teeth.face.step_angle:
        network.add(rim.stepped_faces(), rim.turns)
    else:
        network.add({"rake": rim.conical_face()})
    network.add(rim.relieved_faces(), rim.turns)
    return brep.solid(network)


def _circle(corner: complex, seam: float) -> Circular:
    return Circular(Arc(0j, corner.real, seam, seam + 2 * math.pi), corner.imag)


def _circle_back(corner: complex, seam: float) -> Circular:
    return Circular(Arc(0j, corner.real, seam + 2 * math.pi, seam), corner.imag)


def _on_seam(corner: complex, seam: float) -> Array:
    return in_space(np.asarray(cmath.rect(corner.real, seam)), corner.imag)


def _turned(start: complex, end: complex, seam: float) -> Face:
    """The face that a line of the axial section sweeps about Z."""
    circles = [_circle(corner, seam) for corner in (start, end) if corner.real]
    if start.imag == end.imag:
        return Face(Plane.level(start.imag), circles)
    slope = math.atan((end.real - start.real) / (end.imag - start.imag))
    line = Segment(_on_seam(start, seam), _on_seam(end, seam))
    back = _circle_back(end, seam)
    return Face(Cone(start.real, slope, start.imag, seam=seam), [circles[0], line, back, line])


def _arc(start: Array, end: Array, turn: float = 0.0) -> Circular:
    """The short level arc about Z, to the `end` turned by `turn`."""
    first = complex(*start[:2])
    sweep = cmath.phase(complex(*end[:2]) * cmath.exp(1j * turn) / first)
    angle = cmath.phase(first)
    return Circular(Arc(0j, abs(first), angle, angle + sweep), float(start[2]))


class _Rim:
    """The edges of one pitch, and the faces that they bound."""

    def __init__(self, teeth: ShaperTeeth, recess_radius: float, tolerance: float) -> None:
        self.teeth, self.recess_radius, self.tolerance = teeth, recess_radius, tolerance
        self.turns = around(teeth.count)
        self.next = self.turns[1:2]
        self.low, self.high = low, high = [
            flank_side(teeth, one, tolerance) for one in teeth.flanks
        ]
        self.back_tip = _arc(low.back_tip, high.back_tip)
        self.back_root = _arc(high.back_foot, low.back_foot, teeth.pitch)
        if teeth.face.step_angle:
            self.tip = self._fit(teeth.edge["tip"])
            self.step = fit_patches([[self._step_surface]], tolerance / 4)[0][0]
            self.seam = cmath.phase(complex(*self.step.poles[0, 0, :2]))
        else:
            self.tip = _arc(low.front_tip, high.front_tip)
            self.root = _arc(high.front_foot, low.front_foot, teeth.pitch)
            self.seam = cmath.phase(complex(*low.front_foot[:2]))
        self._make_lands()

    def _fit(self, curve: SpaceCurve) -> Curve:
        return fit_curve(curve, self.tolerance / 10)

    def _make_lands(self) -> None:
        """The front of a space, as edges of the root cone."""
        teeth = self.teeth
        if not teeth.face.step_angle:
            self.space: list[Curve | Copies] = [self.root]
            return
        before, after = np.angle(
            teeth.projected(np.array([self.low.front_foot, self.high.front_foot]))
        )
        start, end = teeth.space_angle - teeth.pitch, teeth.space_angle
        self.lands = [
            self._fit(teeth.land(teeth.root_radius, *ends))
            for ends in ((start, before), (after, end))
        ]
        self.inner = self._fit(lambda fraction: self._at_recess(end - teeth.pitch * fraction))
        self.space = [self.lands[1], self.step.sides[U_END], Copies(self.lands[:1], self.next)]

    def _at_recess(self, angle: Array) -> Array:
        teeth = self.teeth
        return teeth.face.meet(
            lambda z: self.recess_radius * np.exp(1j * (angle + teeth.twist * z))
        )

    def _step_surface(self, u: Array, v: Array) -> Array:
        """The helicoid from this tooth's face (v = 0) to the next one's; u runs outward."""
        teeth = self.teeth

        def radius(height: Array) -> Array:
            return self.recess_radius * (1 - u) + teeth.cone(teeth.root_radius, height) * u

        def on_face(angle: float) -> Array:
            return teeth.face.meet(lambda z: radius(z) * np.exp(1j * (angle + teeth.twist * z)))[
                ..., 2
            ]

        height = on_face(teeth.space_angle) * (1 - v) + on_face(teeth.space_angle - teeth.pitch) * v
        return in_space(
            radius(height) * np.exp(1j * (teeth.space_angle + teeth.twist * height)), height
        )

    def _front(self) -> Sequence[Curve]:
        return [*self.low.front, self.tip, *reversed(self.high.front)]

    def _rim_corner(self) -> complex:
        return complex(self.recess_radius, self.teeth.face.height(self.recess_radius))

    def conical_face(self) -> Face:
        face, corner = self.teeth.face, self._rim_corner()
        outline, circle = (
            Copies([*self._front(), self.root], self.turns),
            _circle(corner, self.seam),
        )
        if not face.rake_angle:
            return Face(Plane.level(0.0), [outline, circle])
        line = Segment(self.low.front_foot, _on_seam(corner, self.seam))
        back = _circle_back(corner, self.seam)
        cone = Cone(face.tip_radius, face.rake_angle - math.pi / 2, seam=self.seam)
        return Face(cone, [outline, line, back, line])

    def stepped_faces(self) -> dict[str, Face]:
        face, step = self.teeth.face, self.step
        normal = np.array(
            [math.tan(face.rake_angle), math.sin(face.step_angle), math.cos(face.step_angle)]
        )
        edges = [*self.lands, *self._front(), step.sides[V_START], self.inner]
        flat = Face(
            Plane(np.array([face.tip_radius, 0.0, 0.0]), normal),
            [*edges, Copies([step.sides[V_END]], self.turns[-1:])],
        )
        return {"stepped-rake": flat, "step": Face(step)}

    def recess_wall(self, floor: complex) -> Face:
        if not self.teeth.face.step_angle:
            return _turned(self._rim_corner(), floor, self.seam)
        # From the seam: up or down the step, then along the next tooth's face.
        steps: list[Curve | Copies] = []
        for number in range(self.teeth.count):
            following = (number + 1) % self.teeth.count
            steps.append(Copies([self.step.sides[U_START]], self.turns[number : number + 1]))
            steps.append(Copies([self.inner], self.turns[following : following + 1]))
        line = Segment(self.step.poles[0, 0], _on_seam(floor, self.seam))
        back = _circle_back(floor, self.seam)
        return Face(Cone(floor.real, seam=self.seam), [*steps, line, back, line])

    def back(self, hub: complex) -> Face:
        edges = [*self.low.back, self.back_tip, *reversed(self.high.back), self.back_root]
        return Face(Plane.level(hub.imag), [Copies(edges, self.turns), _circle(hub, self.seam)])

    def relieved_faces(self) -> dict[str, Face]:
        teeth, low, high = self.teeth, self.low, self.high
        slope, turn = -math.atan(teeth.relief), teeth.twist * teeth.length / 2
        tip = Face(
            Cone(teeth.tip_radius, slope, seam=turn - math.pi),
            [self.tip, high.top, self.back_tip, low.top],
        )
        root = Face(
            Cone(teeth.root_radius, slope, seam=turn + teeth.pitch / 2 - math.pi),
            [*self.space, Copies(low.foot, self.next), self.back_root, *high.foot],
        )
        lower, upper = (
            {f"{name}-{part}": face for part, face in side.faces.items()}
            for name, side in (("low", low), ("high", high))
        )
        return {**lower, "tip": tip, **upper, "root": root}
