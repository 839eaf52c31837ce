"""Hand a network to FreeCAD as BREP text, which it reads far faster than it sews faces."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

import numpy as np

from GearToolsWB.core.numeric import Array
from GearToolsWB.shapes.brep_file import File
from GearToolsWB.shapes.geometry import (
    Curve,
    Plane,
    moved,
)
from GearToolsWB.shapes.network import MERGE_DISTANCE, Network, Template, Topology
from GearToolsWB.shapes.traces import traces

if TYPE_CHECKING:
    import Part


def solid(network: Network) -> Part.Shape:
    """The solid that the network's faces bound."""
    topology = network.topology()
    wires = sum(len(template.loops) for template, _ in topology.face_order)
    counts = len(topology.vertices), len(topology.edge_sources), wires, len(topology.face_order)
    file = File(sum(counts) + 2)
    on_faces, tolerance = _traces_on_faces(file, topology)
    vertices = [file.vertex(point, tolerance) for point in topology.vertices.tolist()]
    edges = []
    for (template, copy, number), (start, end), on_face, collapsed in zip(
        topology.edge_sources, topology.edge_ends.tolist(), on_faces, topology.collapsed.tolist()
    ):
        slot = template.slots[number]
        place = (
            file.locations(template.motions)[copy]
            if slot.motion is None
            else file.location(template.motions[copy] @ slot.motion)
        )
        own = "" if collapsed else file.placed_curve(slot.curve, place)
        edges.append(file.edge(own + on_face, tolerance, vertices[start], vertices[end]))
    loops = {template: _signed_edges(template, edges) for template in topology.templates}
    faces = []
    for template, copy in topology.face_order:
        bounds = [file.shape("Wi", "0101100", loop[copy]) for loop in loops[template]]
        surface, place = file.surface(template.surface), file.locations(template.motions)[copy]
        face = file.shape(f"Fa\n0 1e-07 {surface} {place}", "0101000", bounds)
        faces.append(-face if template.flipped[copy] else face)
    file.shape("So", "0100000", [file.shape("Sh", "0101100", faces)])
    return file.read()


def wires(loops: Sequence[tuple[Sequence[Curve], Array]]) -> Part.Shape:
    """A compound of wires, each given as joined curves in order, repeated under motions."""
    corners = []
    for curves, motions in loops:
        ends = moved(np.array([curve.at(np.array([0.0, 1.0])) for curve in curves]), motions)
        starts, last = ends[:, :, 0].reshape(-1, 3).tolist(), ends[-1, -1, 1].tolist()
        corners.append(starts if math.dist(starts[0], last) < MERGE_DISTANCE else [*starts, last])
    edge_count = sum(len(curves) * len(motions) for curves, motions in loops)
    file = File(sum(map(len, corners)) + edge_count + len(loops) + 1)
    made = []
    for (curves, motions), points in zip(loops, corners):
        vertices = [file.vertex(point, MERGE_DISTANCE) for point in points]
        placed = [file.placed_curve(c, place) for place in file.locations(motions) for c in curves]
        edges = [
            file.edge(curve, MERGE_DISTANCE, start, end)
            for curve, start, end in zip(placed, vertices, vertices[1:] + vertices[:1])
        ]
        made.append(file.shape("Wi", "0101100", edges))
    file.shape("Co", "1100000", made)
    return file.read()


def compound(shapes: Iterable[Part.Shape]) -> Part.Shape:
    import Part

    return Part.makeCompound(list(shapes))


def _signed_edges(template: Template, edges: list[int]) -> list[list[list[int]]]:
    """Per loop and copy, the numbers of its edges: negative where it runs against one."""
    numbers = edges[0] - template.edges
    result = []
    for loop in template.loops:
        slots, along = (np.array(column) for column in zip(*loop))
        result.append(numbers[:, slots] * np.where(template.agrees[:, slots] == along, 1, -1))
    return [loop.tolist() for loop in result]


def _traces_on_faces(file: File, topology: Topology) -> tuple[list[str], float]:
    """Per edge, its curves on curved faces (a plane needs none); and the tolerance they need."""
    lengths = [
        1.0 if collapsed else file.curve(template.slots[slot].curve)[1]
        for (template, _, slot), collapsed in zip(
            topology.edge_sources, topology.collapsed.tolist()
        )
    ]
    records = [""] * len(lengths)
    worst = 0.0
    for template in topology.templates:
        if isinstance(template.surface, Plane):
            continue
        found, error = traces(template)
        worst = max(worst, error)
        surface, places = file.surface(template.surface), file.locations(template.motions)
        along = dict(step for loop in template.loops for step in loop)
        first_copy = template.edges[0].tolist()
        seams = len(set(first_copy)) < len(first_copy)
        written: dict[tuple[int, bool, float], int] = {}
        for place, edges, agree in zip(places, template.edges.tolist(), template.agrees.tolist()):
            numbers = []
            for slot, (edge, agrees) in enumerate(zip(edges, agree)):
                key = slot, agrees, lengths[edge]
                if key not in written:
                    basis, poles = found[slot]
                    written[key] = file.trace(basis, poles if agrees else poles[::-1], key[2])
                numbers.append(written[key])
            for slot, (edge, number) in enumerate(zip(edges, numbers)):
                tail = f"{surface} {place} 0 {lengths[edge]!r}\n"
                if not seams or edges.count(edge) == 1:
                    records[edge] += f"2 {number} {tail}"
                elif agree[slot] == along[slot]:  # a seam names its forward side first
                    twin = next(n for n, other in enumerate(edges) if other == edge and n != slot)
                    records[edge] += f"3 {number} {numbers[twin]}CN {tail}"
    return records, max(2 * MERGE_DISTANCE, 2 * worst)
