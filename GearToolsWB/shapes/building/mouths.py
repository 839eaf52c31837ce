"""The walls of a bore whose two mouths are turned at 45 degrees."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.plane import Arc, Outline, Piece, Trace, portion
from GearToolsWB.core.geometry.solvers import solve
from GearToolsWB.core.geometry.splines import in_space
from GearToolsWB.shapes.building.geometry import (
    V_END,
    V_START,
    Circular,
    Cone,
    Curve,
    Segment,
    around,
    fit_curve,
    fit_patches,
)
from GearToolsWB.shapes.building.network import Copies, Edges, Face, Network
from GearToolsWB.shapes.building.walls import wall
from GearToolsWB.shapes.naming import numbered

_STEPS = np.linspace(0, 1, 33)
# In millimeters: the cone's edge keeps this far from a corner, where it would leave a sliver.
_CLEAR = 2e-4


class _Stretch(NamedTuple):
    """Of a piece of the outline: wholly on the cones, or wholly on the end faces."""

    piece: Piece
    chamfered: bool
    # At the bottom and at the top, each running with the piece.
    edges: tuple[Curve, Curve]
    # Only a curve has one for each stretch.
    face: Face | None


@dataclass(frozen=True)
class MouthedBore:
    outline: Outline
    bottom: float
    top: float
    # Of the cones, on the end faces.
    mouth_diameter: float
    tolerance: float

    @cached_property
    def _radius(self) -> float:
        radius = self.mouth_diameter / 2
        corners = np.concatenate([abs(piece.at(_STEPS[::16])) for piece in self.outline.pieces])
        while (abs(corners - radius) < _CLEAR).any():
            radius += _CLEAR
        return radius

    def _divided(self, piece: Piece) -> list[Piece]:
        def past(fraction: float) -> float:
            return float(abs(piece.at(np.asarray(fraction)))) - self._radius

        changes = np.flatnonzero(np.diff(abs(piece.at(_STEPS)) > self._radius))
        cuts = [0.0, *(solve(past, *_STEPS[place : place + 2]) for place in changes), 1.0]
        return [portion(piece, *span) for span in zip(cuts, cuts[1:])] if len(changes) else [piece]

    def _stretch(self, piece: Piece) -> _Stretch:
        chamfered = bool(abs(piece.at(np.asarray(0.5))) < self._radius)

        def surface(u: Array, v: Array | float) -> Array:
            points = piece.at(u)
            depth = (self._radius - abs(points)) * chamfered
            return in_space(points, self.bottom + depth + (self.top - self.bottom - 2 * depth) * v)

        def edge(end: float) -> Curve:
            if isinstance(piece, Arc) and not (chamfered and piece.center):
                return Circular(piece, float(surface(np.asarray(0.0), end)[2]))
            # It lies on an exact cone.
            return fit_curve(lambda u: surface(u, end), self.tolerance / 10)

        if isinstance(piece, Trace):
            ((patch,),) = fit_patches([[surface]], self.tolerance / 10)
            return _Stretch(
                piece, chamfered, (patch.sides[V_START], patch.sides[V_END]), Face(patch)
            )
        return _Stretch(piece, chamfered, (edge(0), edge(1)), None)

    @cached_property
    def _stretches(self) -> list[list[_Stretch]]:
        return [list(map(self._stretch, self._divided(piece))) for piece in self.outline.pieces]

    def walls(self, names: list[str]) -> dict[str, Face]:
        """Of one repeat, from the name for each piece."""
        faces: dict[str, Face] = {}
        for name, piece, own in zip(names, self.outline.pieces, self._stretches):
            if isinstance(piece, Trace):
                faces.update(numbered(name, [one.face for one in own if one.face]))
                continue
            below, above = ([one.edges[end] for one in own] for end in (0, 1))
            first, last = (
                Segment(below[at].at(_STEPS[[at]])[0], above[at].at(_STEPS[[at]])[0])
                for at in (0, -1)
            )
            back = [_backwards(edge) for edge in reversed(above)]
            surface = wall(piece, self.bottom, self.top, self.tolerance).surface
            faces[name] = Face(surface, [*below, last, *back, first])
        return faces

    def add_cones(self, network: Network) -> None:
        for end, name in enumerate(("bottom-mouth", "top-mouth")):
            stretches = [one for own in self._stretches for one in own]
            if all(one.chamfered for one in stretches):
                network.add({name: self._ring(stretches, end)})
            else:
                faces = [self._patch(run, end) for run in self._runs(stretches)]
                network.add(numbered(name, faces), around(self.outline.repeats))

    def _cone(self, end: int, seam: float) -> Cone:
        return Cone(
            self._radius, math.pi / 4 * (2 * end - 1), (self.bottom, self.top)[end], seam=seam
        )

    def _ring(self, stretches: list[_Stretch], end: int) -> Face:
        edges = [one.edges[end] for one in stretches]
        start = edges[0].at(_STEPS[:1])[0]
        cone = self._cone(end, math.atan2(start[1], start[0]))
        rim = Circular(Arc(0j, self._radius, cone.seam + 2 * math.pi, cone.seam), cone.height)
        seam = Segment(rim.at(_STEPS[:1])[0], start)
        return Face(cone, [rim, seam, Copies(edges, around(self.outline.repeats)), seam])

    @staticmethod
    def _runs(stretches: list[_Stretch]) -> Iterator[list[tuple[_Stretch, bool]]]:
        """The chamfered ones that join, each with whether it belongs to the next repeat."""
        first = next(place for place, one in enumerate(stretches) if not one.chamfered)
        run: list[tuple[_Stretch, bool]] = []
        for place in range(first, first + len(stretches) + 1):
            if (one := stretches[place % len(stretches)]).chamfered:
                run.append((one, place >= len(stretches)))
            elif run:
                yield run
                run = []

    def _patch(self, run: list[tuple[_Stretch, bool]], end: int) -> Face:
        repeats = self.outline.repeats
        onward = around(repeats)[[1 % repeats]]
        edges: Edges = [
            Copies([one.edges[end]], onward) if later else one.edges[end] for one, later in run
        ]
        turn = cmath.exp(2j * math.pi / repeats)
        path = np.concatenate([one.piece.at(_STEPS) * turn**later for one, later in run])
        first, last = np.unwrap(np.angle(path))[[0, -1]].tolist()
        cone = self._cone(end, (first + last) / 2 - math.pi)
        return Face(cone, [*edges, Circular(Arc(0j, self._radius, last, first), cone.height)])


def _backwards(edge: Curve) -> Curve:
    """Only a whole circle's sense is not told by its ends."""
    if isinstance(edge, Circular):
        arc = edge.arc
        return Circular(Arc(arc.center, arc.radius, arc.end_angle, arc.start_angle), edge.height)
    return edge
