"""Hand a network to FreeCAD as BREP text, which it reads far faster than it sews faces."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.shapes.building.brep_file import File
from GearToolsWB.shapes.building.geometry import Curve, Plane, moved
from GearToolsWB.shapes.building.network import MERGE_DISTANCE, Network, Template, Topology
from GearToolsWB.shapes.building.traces import traces
from GearToolsWB.shapes.naming import NamedShape

if TYPE_CHECKING:
    import Part


def solid(network: Network) -> NamedShape:
    """The solid that the network's faces bound."""
    topology = network.topology()
    wires = sum(len(template.loops) for template, _ in topology.face_order)
    counts = len(topology.vertices), len(topology.edge_ends), wires, len(topology.face_order)
    file = File(sum(counts) + 2)
    curves, lengths = _curves_in_space(file, topology)
    tolerance = _add_traces(file, topology, curves, lengths)
    first_vertex = file.vertices(topology.vertices.tolist(), tolerance)[0]
    first_edge = file.edges(curves, (first_vertex - topology.edge_ends).tolist(), tolerance)[0]
    copies = {template: _faces(file, template, first_edge) for template in topology.templates}
    faces = [copies[template][copy] for template, copy in topology.face_order]
    file.shape("So", "0100000", [file.shape("Sh", "0101100", faces)])
    return NamedShape(file.read(), network.face_names)


def wires(loops: Sequence[tuple[Sequence[Curve], Array]]) -> NamedShape:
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
        vertices = list(file.vertices(points, MERGE_DISTANCE))
        placed = [file.placed_curve(c, place) for place in file.locations(motions) for c in curves]
        edges = file.edges(placed, zip(vertices, vertices[1:] + vertices[:1]), MERGE_DISTANCE)
        made.append(file.shape("Wi", "0101100", edges))
    file.shape("Co", "1100000", made)
    return NamedShape(file.read())


def compound(shapes: Iterable[Part.Shape]) -> Part.Shape:
    import Part

    return Part.makeCompound(list(shapes))


def _faces(file: File, template: Template, first_edge: int) -> list[int]:
    """The numbers of a face's copies: negative where one is turned inside out."""
    numbers, places = first_edge - template.edges, file.locations(template.motions)
    wires = []
    for loop in template.loops:
        slots, along = (np.array(column) for column in zip(*loop))
        signed = numbers[:, slots] * np.where(template.agrees[:, slots] == along, 1, -1)
        wires.append(file.shapes(["Wi"] * len(places), "0101100", signed.tolist()))
    surface = file.surface(template.surface)
    heads = [f"Fa\n0 1e-07 {surface} {place}" for place in places]
    faces = file.shapes(heads, "0101000", list(zip(*wires)))
    return [-face if flipped else face for face, flipped in zip(faces, template.flipped)]


def _curves_in_space(file: File, topology: Topology) -> tuple[list[str], list[float]]:
    """Per edge, the record of its curve and the end of its range. A collapsed edge has none."""
    records, lengths = [""] * len(topology.edge_ends), [1.0] * len(topology.edge_ends)
    collapsed = topology.collapsed.tolist()
    for slot, motions, copies, edges in topology.sources:
        if collapsed[edges[0]]:
            continue
        number, length = file.curve(slot.curve)
        places, end = file.locations(motions), repr(length)
        for copy, edge in zip(copies, edges):
            place = (
                places[copy] if slot.motion is None else file.location(motions[copy] @ slot.motion)
            )
            records[edge], lengths[edge] = f"1 {number} {place} 0 {end}\n", length
    return records, lengths


def _add_traces(file: File, topology: Topology, records: list[str], lengths: list[float]) -> float:
    """Give each edge its curves on curved faces (a plane needs none); return their tolerance."""
    spelled = {length: f"0 {length!r}\n" for length in set(lengths)}
    ranges = [spelled[length] for length in lengths]
    worst = 0.0
    for template in topology.templates:
        if isinstance(template.surface, Plane):
            continue
        found, error = traces(template)
        worst = max(worst, error)
        surface, places = file.surface(template.surface), file.locations(template.motions)
        on_surface = [f"{surface} {place} " for place in places]
        edges, agrees = template.edges.T.tolist(), template.agrees.T.tolist()
        numbers = []
        for (basis, poles), own_edges, senses in zip(found, edges, agrees):
            if len(places) == 1:
                own = poles if senses[0] else poles[::-1]
                numbers.append([file.trace(basis, own, lengths[own_edges[0]])])
                continue
            keys = [(sense, lengths[edge]) for edge, sense in zip(own_edges, senses)]
            written = {
                key: file.trace(basis, poles if key[0] else poles[::-1], key[1])
                for key in dict.fromkeys(keys)
            }
            numbers.append([written[key] for key in keys])
        twins = _seams(template)
        along = dict(step for loop in template.loops for step in loop)
        for slot, own_edges in enumerate(edges):
            if slot not in twins:
                for edge, number, where in zip(own_edges, numbers[slot], on_surface):
                    records[edge] += f"2 {number} {where}{ranges[edge]}"
                continue
            for copy, edge in enumerate(own_edges):
                if agrees[slot][copy] == along[slot]:  # a seam names its forward side first
                    both = f"{numbers[slot][copy]} {numbers[twins[slot]][copy]}"
                    records[edge] += f"3 {both}CN {on_surface[copy]}{ranges[edge]}"
    return max(2 * MERGE_DISTANCE, 2 * worst)


def _seams(template: Template) -> dict[int, int]:
    """Slot -> the other slot of the face with the same edge."""
    first: dict[int, int] = {}
    twins = {}
    for slot, edge in enumerate(template.edges[0].tolist()):
        if first.setdefault(edge, slot) != slot:
            twins[slot], twins[first[edge]] = first[edge], slot
    return twins
