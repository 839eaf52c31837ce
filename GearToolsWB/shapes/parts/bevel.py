"""The solid of a bevel wheel, and the pitch circles of its pair."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable
from functools import partial

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.plane import Arc
from GearToolsWB.core.geometry.splines import in_space
from GearToolsWB.core.parts.bevel.pair import BevelPair
from GearToolsWB.core.parts.bevel.wheel import BevelWheel
from GearToolsWB.core.parts.cylindrical.pair_spec import PINION, WHEEL
from GearToolsWB.shapes.building import brep
from GearToolsWB.shapes.building.geometry import (
    STAY,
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
    fit_patches,
)
from GearToolsWB.shapes.building.network import Copies, Face, Network
from GearToolsWB.shapes.building.walls import add_ends, add_walls
from GearToolsWB.shapes.naming import NamedShape

_ENDS = np.array([0.0, 1.0])
# A fraction of its length and an inset -> polar angles and azimuths.
_Piece = Callable[[Array, Array], tuple[Array, Array]]


class _WideCone(Cone):
    """A cone that may be nearly flat, where the height alone no longer locates a point."""

    def locate(self, points: Array) -> Array:
        places = super().locate(points)
        outward = np.hypot(points[..., 0], points[..., 1]) - self.radius
        upward = points[..., 2] - self.height
        places[..., 1] = outward * math.sin(self.slope) + upward * math.cos(self.slope)
        return places


def _turned(start: complex, end: complex, seam: float) -> Cone | Plane:
    """The surface of revolution through two places, each radius + i * z."""
    step = end - start
    if abs(step.imag) < 1e-7:
        return Plane.level(start.imag)
    slope = math.atan(step.real / step.imag) if abs(step.real) > 1e-9 else 0.0
    return _WideCone(start.real, slope, start.imag, seam=seam)


def _circle(place: complex, start: float, sweep: float = 2 * math.pi) -> Circular:
    return Circular(Arc(0j, place.real, start, start + sweep), place.imag)


def _band(start: complex, end: complex, seam: float, rim: Copies | None = None) -> Face:
    """All the way round between two places. `rim` stands for the circle at the first."""
    surface = _turned(start, end, seam)
    first, second = rim or _circle(start, seam), _circle(end, seam + 2 * math.pi, -2 * math.pi)
    if isinstance(surface, Plane):
        return Face(surface, [first, second])
    places = np.array([start, end])
    near, far = in_space(places.real * cmath.exp(1j * seam), places.imag)
    return Face(surface, [first, Segment(near, far), second, Segment(far, near)])


def bevel_wheel_shape(wheel: BevelWheel) -> NamedShape:
    """The mounting face, the front face and the bore come first, to keep their numbers."""
    teeth, network = wheel.toothing, Network()
    inner_root, front, _, _, *rear, outer_root = wheel.blank.body
    add_ends(network, 0.0, front.imag)
    if wheel.blank.hole:
        add_walls(network, "bore", wheel.blank.hole.outline, 0.0, front.imag, teeth.tolerance / 2)
    seam = -float(teeth.root.fillet(np.zeros(1))[1][0])
    faces, outer_end, inner_end = _tooth(wheel, -seam)
    turns = around(teeth.count)
    bands = [_band(start, end, seam) for start, end in zip(rear, rear[1:])]
    network.add(dict(zip([*["hub", "back"] * bool(wheel.spec.hub_length), "rim"], bands)))
    network.add(
        {
            "back-cone": _band(outer_root, rear[-1], seam, Copies(outer_end, turns)),
            "front-cone": _band(inner_root, front, seam, Copies(inner_end, turns)),
        }
    )
    network.add(faces, turns)
    return brep.solid(network)


def _tooth(wheel: BevelWheel, foot: float) -> tuple[dict[str, Face], list[Curve], list[Curve]]:
    """One tooth with the root after it, and the edges in order at its outer and inner ends."""
    teeth = wheel.toothing

    def fillet(u: Array, inset: Array) -> tuple[Array, Array]:
        return teeth.root.fillet(u)

    def flank(piece: _Piece, side: int, u: Array, v: Array) -> Array:
        inset = teeth.face_width * v
        polar, azimuth = piece(u, inset)
        place = teeth.place(polar, inset)
        flat = place.imag * np.exp(1j * side * azimuth)
        return in_space(flat, wheel.blank.mounting_distance - place.real)

    pieces: list[_Piece] = [teeth.involute] if teeth.root.sharp else [fillet, teeth.involute]
    sides = [partial(flank, piece, side) for side in (-1, 1) for piece in pieces]
    row = fit_patches([sides], teeth.tolerance / 4)[0]
    below, above = row[: len(pieces)], row[len(pieces) :]
    insets, pitch = (0.0, teeth.face_width), 2 * math.pi / teeth.count
    tips = [wheel.blank.seen(teeth.tip_corner(inset)) for inset in insets]
    roots = [wheel.blank.seen(teeth.root_corner(inset)) for inset in insets]
    halves = [float(teeth.flank.azimuth(teeth.tip_roll(inset))) for inset in insets]
    on_tip = [_circle(place, -half, 2 * half) for place, half in zip(tips, halves)]
    in_root = [_circle(place, foot, pitch - 2 * foot) for place in roots]
    next_foot = Copies([below[0].sides[U_START]], around(teeth.count)[1:2])
    lands = [
        Face(
            _turned(tips[0], tips[1], math.pi),
            [on_tip[0], above[-1].sides[U_END], on_tip[1], below[-1].sides[U_END]],
        ),
        Face(
            _turned(roots[0], roots[1], math.pi),
            [in_root[0], next_foot, in_root[1], above[0].sides[U_START]],
        ),
    ]
    outer, inner = (
        [*(one.sides[end] for one in below), tip, *(one.sides[end] for one in above[::-1]), root]
        for end, tip, root in zip((V_START, V_END), on_tip, in_root)
    )
    names = [
        f"{side}-{name}" for side in ("low", "high") for name in ("fillet", "flank")[-len(pieces) :]
    ]
    return dict(zip([*names, "tip", "root"], [*map(Face, row), *lands])), outer, inner


def pitch_lines(pair: BevelPair) -> NamedShape:
    """The outer pitch circles, the two axes and the line in which the pitch cones touch."""
    shaft, swing = math.radians(pair.spec.shaft_angle), np.eye(4)[None].copy()
    swing[0, 0, 0] = swing[0, 2, 2] = math.cos(shaft)
    swing[0, 2, 0], swing[0, 0, 2] = math.sin(shaft), -math.sin(shaft)
    lines: list[tuple[list[Curve], Array]] = []
    for role, motion in ((PINION, STAY), (WHEEL, swing)):
        teeth = pair.teeth[role]
        place = complex(teeth.place(teeth.pitch_angle))
        lines.append(([_circle(complex(place.imag, -place.real), 0.0)], motion))
        lines.append(([Segment(*in_space(0 * _ENDS, -pair.cone_distance * _ENDS))], motion))
    touch = complex(pair.teeth[PINION].place(pair.teeth[PINION].pitch_angle))
    lines.append(([Segment(*in_space(touch.imag * _ENDS, -touch.real * _ENDS))], STAY))
    return brep.wires(lines)
