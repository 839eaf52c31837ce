"""Hand shapes to FreeCAD as text in Open CASCADE's documented BREP format.

Reading it is many times faster than sewing the same faces. All that knows the format is here.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from functools import cache
from typing import TYPE_CHECKING

import numpy as np

from GearToolsWB.core.numeric import Array
from GearToolsWB.core.splines import LINEAR, Basis, in_space
from GearToolsWB.shapes.geometry import (
    Circular,
    Cone,
    Curve,
    Plane,
    Segment,
    Sphere,
    Surface,
    moved,
)
from GearToolsWB.shapes.network import MERGE_DISTANCE, Network, Template, Topology
from GearToolsWB.shapes.traces import traces

if TYPE_CHECKING:
    import Part

_IDENTITY = np.eye(4).tobytes()
_SECTIONS = ("Locations", "Curve2ds", "Curves", "Polygon3D", "PolygonOnTriangulations",
             "Surfaces", "Triangulations", "TShapes")  # fmt: skip


def solid(network: Network) -> Part.Shape:
    """The solid that the network's faces bound."""
    topology = network.topology()
    wires = sum(len(template.loops) for template, _ in topology.face_order)
    counts = len(topology.vertices), len(topology.edge_sources), wires, len(topology.face_order)
    file = _File(sum(counts) + 2)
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
    file = _File(sum(map(len, corners)) + edge_count + len(loops) + 1)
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


def _traces_on_faces(file: _File, topology: Topology) -> tuple[list[str], float]:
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


class _File:
    def __init__(self, shape_count: int) -> None:
        self._sections: dict[str, list[str]] = {name: [] for name in _SECTIONS}
        self._shapes = self._sections["TShapes"]
        self._shape_count = shape_count
        self._curves: dict[Curve, tuple[int, float]] = {}
        self._surfaces: dict[Surface, int] = {}
        self._locations = {_IDENTITY: 0}
        self._location_lists: dict[int, tuple[Array, list[int]]] = {}

    def _add(self, section: str, record: str) -> int:
        self._sections[section].append(record)
        return len(self._sections[section])

    def shape(self, head: str, flags: str, children: Sequence[int]) -> int:
        """Add a shape and return its number; the numbers count down to 1."""
        self._shapes.append(f"{head}\n\n{flags}\n{'%+d 0 ' * len(children) % tuple(children)}*")
        return self._shape_count - len(self._shapes) + 1

    def vertex(self, point: Sequence[float], tolerance: float) -> int:
        place = _format(3) % tuple(point)
        return self.shape(f"Ve\n{tolerance:.3g}\n{place}\n0 0", "0101101", ())

    def edge(self, curves: str, tolerance: float, start: int, end: int) -> int:
        collapsed = int(not curves.startswith("1"))
        return self.shape(
            f"Ed\n{tolerance:.3g} 1 1 {collapsed}\n{curves}0", "0101000", (start, -end)
        )

    def location(self, motion: Array) -> int:
        key = (motion + 0.0).tobytes()
        if key not in self._locations:
            record = "1\n" + "%.17g %.17g %.17g %.17g\n" * 3 % tuple(motion[:3].ravel().tolist())
            self._locations[key] = self._add("Locations", record.rstrip())
        return self._locations[key]

    def locations(self, motions: Array) -> list[int]:
        if id(motions) not in self._location_lists:
            self._location_lists[id(motions)] = motions, list(map(self.location, motions))
        return self._location_lists[id(motions)][1]

    def curve(self, curve: Curve) -> tuple[int, float]:
        """Its number, and the end of its parameter range, which starts at 0."""
        if curve not in self._curves:
            record, length = _curve_record(curve)
            self._curves[curve] = self._add("Curves", record), length
        return self._curves[curve]

    def placed_curve(self, curve: Curve, place: int) -> str:
        number, length = self.curve(curve)
        return f"1 {number} {place} 0 {length!r}\n"

    def surface(self, surface: Surface) -> int:
        if surface not in self._surfaces:
            self._surfaces[surface] = self._add("Surfaces", _surface_record(surface))
        return self._surfaces[surface]

    def trace(self, basis: Basis, poles: Array, length: float) -> int:
        if basis is LINEAR:
            (start_u, start_v), (end_u, end_v) = poles.tolist()
            step = (end_u - start_u) / length, (end_v - start_v) / length
            # The mesher tells a cone's seams apart at infinity, and hangs if they lean at all.
            if abs(end_u - start_u) < 1e-10 and abs(abs(step[1]) - 1) < 1e-10:
                step = 0.0, math.copysign(1, step[1])
            if abs(math.hypot(*step) - 1) < 1e-12:
                return self._add("Curve2ds", "1 " + _format(4) % (start_u, start_v, *step))
        return self._add("Curve2ds", _spline_record(basis, poles, length))

    def read(self) -> Part.Shape:
        import Part

        body = "".join(
            "\n".join([f"{name} {len(records)}", *records, ""])
            for name, records in self._sections.items()
        )
        shape = Part.Shape()
        shape.importBrepFromString(
            f"DBRep_DrawableShape\n\nCASCADE Topology V1, (c) Matra-Datavision\n{body}\n+1 0\n",
            False,  # no progress bar
        )
        return shape


@cache
def _format(count: int) -> str:
    return " ".join(["%.15g"] * count)


def _numbers(*arrays: Array | Sequence[float]) -> str:
    values = [value for array in arrays for value in np.ravel(array).tolist()]
    return _format(len(values)) % tuple(values)


def _knots(basis: Basis, length: float = 1.0) -> str:
    """Each distinct knot with its multiplicity."""
    inner = "".join(f"{length * knot / basis.spans!r} 1 " for knot in range(1, basis.spans))
    return f"0 {basis.degree + 1} {inner}{length!r} {basis.degree + 1}"


def _spline_record(basis: Basis, poles: Array, length: float = 1.0) -> str:
    # Not rational, not periodic, degree, poles, knots.
    head = f"7 0 0 {basis.degree} {len(poles)} {basis.spans + 1}"
    return f"{head} {_format(poles.size) % tuple(poles.ravel().tolist())}\n{_knots(basis, length)}"


def _frame(center: complex, height: float, angle: float, up: int = 1) -> str:
    """Origin, axis, and the directions at u = 0 and a quarter turn on."""
    cosine, sine = math.cos(angle), math.sin(angle)
    axes = [0, 0, up, cosine, sine, 0, -up * sine, up * cosine, 0]
    return _numbers(in_space(np.asarray(center), height), axes)


def _curve_record(curve: Curve) -> tuple[str, float]:
    if isinstance(curve, Segment):
        length = float(np.linalg.norm(curve.end - curve.start))
        return f"1 {_numbers(curve.start, (curve.end - curve.start) / length)}", length
    if isinstance(curve, Circular):
        arc = curve.arc
        sweep = float(arc.end_angle - arc.start_angle)
        frame = _frame(arc.center, curve.height, arc.start_angle, 1 if sweep > 0 else -1)
        return f"2 {frame} {arc.radius:.15g}", abs(sweep)
    return _spline_record(curve.basis, curve.poles), 1.0


def _surface_record(surface: Surface) -> str:
    if isinstance(surface, Plane):
        return f"1 {_numbers(surface.origin, surface.axes[[2, 0, 1]])}"
    if isinstance(surface, Cone):
        placed = f"{_frame(surface.center, surface.height, surface.seam)} {surface.radius:.15g}"
        return f"3 {placed}\n{surface.slope:.17g}" if surface.slope else f"2 {placed}"
    if isinstance(surface, Sphere):
        return f"4 {_frame(0j, surface.height, surface.seam)} {surface.radius:.15g}"
    along_u, along_v = surface.along_u, surface.along_v
    # Not rational and not periodic in u and v; then degrees, poles and knots in each.
    head = (along_u.degree, along_v.degree, *surface.poles.shape[:2])
    sizes = " ".join(map(str, (*head, along_u.spans + 1, along_v.spans + 1)))
    return f"9 0 0 0 0 {sizes} {_numbers(surface.poles)}\n{_knots(along_u)}\n{_knots(along_v)}"
