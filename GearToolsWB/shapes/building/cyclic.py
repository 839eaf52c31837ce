"""Solids whose faces repeat about Z, stated with the edges and vertices that they share.

A `Network` finds these by itself and writes every copy. Here one copy is written and the others
are placed, so that a body of thousands of faces is built and meshed at the cost of a few hundred.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import chain
from typing import NamedTuple

from GearToolsWB.core.geometry.splines import Basis
from GearToolsWB.shapes.building.brep_file import File
from GearToolsWB.shapes.building.geometry import AnySurface, Curve, Meridional
from GearToolsWB.shapes.naming import NamedShape, copy_name

# How far an edge may stray from its faces, in millimeters.
TOLERANCE = 2e-4
# A spline in a face's (u, v) that runs with its edge.
Trace = tuple[Basis, Sequence[Sequence[float]]]


class Vertex:
    """Like an edge and a face, it stands for `count` copies, equally spaced about Z."""

    def __init__(self, point: complex, height: float, count: int = 1) -> None:
        self.point, self.count = (point.real, point.imag, height), count


# A vertex, and the number of its copy.
Corner = tuple[Vertex, int]


class Edge:
    def __init__(
        self, curve: Curve | Meridional, start: Corner, end: Corner, count: int = 1
    ) -> None:
        self.curve, self.start, self.end, self.count = curve, start, end, count
        # The last copy of what reaches the next one must reach back to the first instead.
        self.wraps = count > 1 and bool(start[1] or end[1])


class Use(NamedTuple):
    """An edge in a loop. A plane needs no trace; a seam gives both of its traces in one use."""

    edge: Edge
    forward: bool
    trace: Trace | None = None
    twin: Trace | None = None

    def reversed(self) -> Use:
        return Use(self.edge, not self.forward, self.trace, self.twin)


class Run(NamedTuple):
    """A part of a loop, taken once with each of these copies of its edges.

    On a face that does not repeat, the traces move on by the angle of each copy.
    """

    uses: Sequence[Use]
    copies: tuple[int, ...] | range = (0,)

    def reversed(self) -> Run:
        return Run([use.reversed() for use in self.uses[::-1]], self.copies[::-1])


class Face:
    """The loop runs counterclockwise seen from outside; an `inward` surface faces the material."""

    def __init__(
        self, surface: AnySurface, loop: Sequence[Run], count: int = 1, inward: bool = False
    ) -> None:
        self.surface, self.count, self.inward = surface, count, inward
        self.loop = [run.reversed() for run in reversed(loop)] if inward else loop
        self.wraps = count > 1 and any(
            any(run.copies) or any(use.edge.wraps for use in run.uses) for run in loop
        )


def solid(named: Sequence[tuple[str, Face]]) -> NamedShape:
    """The faces are numbered in this order."""
    faces = [face for _, face in named]
    edges = dict.fromkeys(use.edge for face in faces for run in face.loop for use in run.uses)
    vertices = dict.fromkeys(end[0] for edge in edges for end in (edge.start, edge.end))
    shapes = sum(1 + edge.wraps for edge in edges) + sum(2 + 2 * face.wraps for face in faces)
    file = File(len(vertices) + shapes + 2)
    vertex_numbers = dict(zip(vertices, file.vertices([one.point for one in vertices], TOLERANCE)))
    records = {
        (edge, copy): [file.placed_curve(edge.curve, 0)]
        for edge in edges
        for copy in _written(edge)
    }
    for face in faces:
        _add_traces(file, face, records)
    numbers = {}
    for (edge, copy), curves in records.items():
        ends = "".join(
            f"{sign}{vertex_numbers[vertex]} "
            f"{file.turns(vertex.count)[(copy + turn) % vertex.count - copy]} "
            for sign, (vertex, turn) in zip("+-", (edge.start, edge.end))
        )
        head = f"Ed\n{TOLERANCE} 1 1 0\n{''.join(curves)}0"
        numbers[edge, copy] = file.placed_shape(head, "0101000", ends)
    placed = []
    for face in faces:
        own = {copy: _face(file, face, copy, numbers) for copy in _written(face)}
        placed += [
            f"{'-' if face.inward else '+'}{own.get(copy, own[0])} {file.turns(face.count)[copy]} "
            for copy in range(face.count)
        ]
    file.shape("So", "0100000", [file.placed_shape("Sh", "0101100", "".join(placed))])
    names = [copy_name(name, copy) for name, face in named for copy in range(face.count)]
    return NamedShape(file.read(), names)


def _written(item: Edge | Face) -> tuple[int, ...]:
    return (0, item.count - 1) if item.wraps else (0,)


@lru_cache(maxsize=256)
def _copies(count: int, wraps: bool, face_copy: int, turns: Sequence[int]) -> list[tuple[int, int]]:
    """For each turn of an edge: its written copy, and how far that is turned against the face."""
    copies = [(face_copy + turn) % count for turn in turns]
    return [(copy if wraps and copy == count - 1 else 0, copy - face_copy) for copy in copies]


def _add_traces(file: File, face: Face, records: dict[tuple[Edge, int], list[str]]) -> None:
    surface = file.surface(face.surface)
    for uses, turns in face.loop:
        for edge, forward, trace, twin in uses:
            if trace is None:
                continue
            length = file.curve(edge.curve)[1]
            if twin is not None:
                pair = (trace, twin) if forward else (twin, trace)
                first, second = (file.shifted_traces(*each, length, [0])[0] for each in pair)
                records[edge, 0].append(f"3 {first} {second}CN {surface} 0 0 {length!r}\n")
                continue
            step = 2 * math.pi / edge.count * (face.count == 1)
            numbers = file.shifted_traces(*trace, length, [step * turn for turn in turns])
            tail, places = f"0 {length!r}\n", file.turns(edge.count)
            for copy in _written(face):
                for number, (written, power) in zip(
                    numbers, _copies(edge.count, edge.wraps, copy, turns)
                ):
                    records[edge, written].append(f"2 {number} {surface} {places[-power]} {tail}")


def _face(file: File, face: Face, copy: int, numbers: dict[tuple[Edge, int], int]) -> int:
    children: list[str] = []
    for uses, turns in face.loop:
        columns = []
        for edge, forward, _, _ in uses:
            sign, places = "+" if forward else "-", file.turns(edge.count)
            copies = _copies(edge.count, edge.wraps, copy, turns)
            columns.append(
                [f"{sign}{numbers[edge, one]} {places[power]} " for one, power in copies]
            )
        children += chain.from_iterable(zip(*columns))
    wire = file.placed_shape("Wi", "0101100", "".join(children))
    return file.shape(f"Fa\n0 1e-07 {file.surface(face.surface)} 0", "0101000", [wire])
