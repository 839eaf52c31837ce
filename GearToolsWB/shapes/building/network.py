"""State a solid's faces; the network finds their shared edges, their loops and their outsides.

Two faces that meet must state the same curve, in either direction: the same side of fitted
patches, or the same segment or arc. No face is cut by another and nothing is sewn.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain
from typing import NamedTuple, Union

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.shapes.building.geometry import STAY, Curve, Patch, Plane, Surface, moved
from GearToolsWB.shapes.naming import copy_name

# Points this close are one vertex, in millimeters.
MERGE_DISTANCE = 1e-6
_SAMPLES = np.linspace(0, 1, 5)


class NetworkError(RuntimeError):
    """The stated faces do not close up: a fault of the code that stated them."""


@dataclass(frozen=True, eq=False)
class Copies:
    """Curves under each of several motions, as edges of one face."""

    curves: Sequence[Curve]
    motions: Array


Edges = Sequence[Union[Curve, Copies]]


@dataclass(frozen=True, eq=False)
class Face:
    """A surface within `edges`, given in any order; smaller loops are holes.

    Without edges, a patch is bounded by its sides, and a plane by every edge in it that still
    lacks a second face. A face that wraps a cone lists its edges in order, the seam twice.
    """

    surface: Surface
    edges: Edges | None = None


@dataclass(eq=False)
class Slot:
    """One edge of a stated face, in that face's frame."""

    curve: Curve
    motion: Array | None = None


@dataclass(eq=False)
class Template:
    """A stated face with all its copies. Tables have a row per copy and a column per slot."""

    surface: Surface
    motions: Array
    slots: list[Slot]
    whole_patch: bool = False
    samples: Array = field(default_factory=lambda: np.empty(0))
    edges: Array = field(default_factory=lambda: np.empty(0))
    # Does the slot's curve run the way of its edge?
    agrees: Array = field(default_factory=lambda: np.empty(0))
    # Lists of (slot, along its curve?); outer first, with the face to their left in (u, v).
    loops: list[list[tuple[int, bool]]] = field(default_factory=list)
    # Per copy: does the surface's normal point into the material?
    flipped: list[bool] = field(default_factory=list)


class Source(NamedTuple):
    """A slot lends its curve to `edges`, each under one of the `copies` among the `motions`."""

    slot: Slot
    motions: Array
    copies: list[int]
    edges: list[int]


@dataclass(frozen=True)
class Topology:
    vertices: Array
    # Per edge: its two vertices.
    edge_ends: Array
    sources: list[Source]
    collapsed: Array
    templates: list[Template]
    face_order: list[tuple[Template, int]]


class Network:
    """Faces are numbered as they are added. The first one's normal must point out of the solid."""

    def __init__(self) -> None:
        self._groups: list[list[Template]] = []
        self.face_names: list[str] = []

    def add(
        self, faces: Mapping[str, Face | Patch], motions: Array = STAY, copies: Sequence[str] = ()
    ) -> None:
        """Add the named faces once under each motion. The copies are counted, or as named."""
        stated = (face if isinstance(face, Face) else Face(face) for face in faces.values())
        self._groups.append([_template(face, motions) for face in stated])
        self.face_names += [
            copy_name(name, copy) for copy in copies or range(len(motions)) for name in faces
        ]

    def topology(self) -> Topology:
        templates = [template for group in self._groups for template in group]
        # An edge takes its curve from the first face that has it; a whole patch's is the plainest.
        stated = sorted(
            (one for one in templates if one.slots), key=lambda one: not one.whole_patch
        )
        samples = np.concatenate(
            [moved(template.samples, template.motions).reshape(-1, 5, 3) for template in stated]
        )
        vertex_of, vertices = _merge(samples[:, ::4].reshape(-1, 3))
        ends = vertex_of.reshape(-1, 2)
        low, high = np.minimum(*ends.T), np.maximum(*ends.T)
        closed, collapsed = np.flatnonzero(low == high), np.zeros(len(ends), bool)
        own = samples[closed]
        collapsed[closed] = abs(own[:, 2] - own[:, 0]).max(axis=1) < MERGE_DISTANCE
        middle_of = _merge(samples[:, 2])[0]
        middle_of[collapsed] = len(samples) + np.arange(collapsed.sum())
        keys = (low * len(vertices) + high) * 2 * len(samples) + middle_of
        _, owners, edge_of = np.unique(keys, return_index=True, return_inverse=True)
        edge_ends, edge_samples = ends[owners], samples[owners]
        agrees = ends[:, 0] == edge_ends[edge_of, 0]
        # Where both ends are one vertex, only the points between them tell the sense.
        other = edge_samples[edge_of[closed]]
        along, against = (abs(own - other[:, ::step]).sum(axis=(1, 2)) for step in (1, -1))
        agrees[closed] = along <= against

        sizes = [len(template.motions) * len(template.slots) for template in stated]
        starts = np.cumsum([0, *sizes])
        owns, sources = owners[edge_of] == np.arange(len(samples)), []
        for template, start, end in zip(stated, starts, starts[1:]):
            template.edges = edge_of[start:end].reshape(len(template.motions), -1)
            template.agrees = agrees[start:end].reshape(template.edges.shape)
            owned = owns[start:end].reshape(template.edges.shape)
            for slot in np.flatnonzero(owned.any(axis=0)).tolist():
                copies = np.flatnonzero(owned[:, slot])
                edges = template.edges[copies, slot].tolist()
                sources.append(
                    Source(template.slots[slot], template.motions, copies.tolist(), edges)
                )

        uses = np.bincount(edge_of, minlength=len(owners))
        uses += collapsed[owners]
        for template in templates:
            if not template.slots:
                _bound_plane(template, edge_samples, uses)
            template.loops = _loops(template, edge_ends)
        if (uses != 2).any():
            where = samples[owners[uses != 2], 2]
            raise NetworkError(f"{len(where)} edges lack exactly two faces, as at {where[0]}")
        order = [
            (template, copy)
            for group in self._groups
            if group
            for copy in range(len(group[0].motions))
            for template in group
        ]
        _orient(templates, len(owners))
        return Topology(vertices, edge_ends, sources, collapsed[owners], templates, order)


def _template(face: Face, motions: Array) -> Template:
    whole = face.edges is None and isinstance(face.surface, Patch)
    edges = face.surface.sides if whole and isinstance(face.surface, Patch) else face.edges or ()
    slots: list[Slot] = []
    samples = [np.empty((0, 5, 3))]
    for edge in edges:
        if isinstance(edge, Copies):
            slots += [Slot(curve, motion) for motion in edge.motions for curve in edge.curves]
            own = np.array([curve.at(_SAMPLES) for curve in edge.curves])
            samples.append(moved(own, edge.motions).reshape(-1, 5, 3))
        else:
            slots.append(Slot(edge))
            samples.append(edge.at(_SAMPLES)[None])
    return Template(face.surface, motions, slots, whole, np.concatenate(samples))


def _merge(points: Array) -> tuple[Array, Array]:
    """Number the distinct points. Splitting at gaps, axis by axis, has no rounding boundary."""
    group = np.zeros(len(points), np.int64)
    for axis in range(3):
        order = np.lexsort((points[:, axis], group)) if axis else np.argsort(points[:, 0])
        fresh = np.ones(len(points), bool)
        fresh[1:] = (np.diff(points[order, axis]) > MERGE_DISTANCE) | (np.diff(group[order]) > 0)
        group[order] = np.cumsum(fresh) - 1
    return group, points[order[fresh]]


def _bound_plane(template: Template, edge_samples: Array, uses: Array) -> None:
    plane = template.surface
    if not isinstance(plane, Plane) or len(template.motions) != 1:
        raise NetworkError("only a single plane can find its own edges")
    free = np.flatnonzero(uses < 2)
    local = moved(edge_samples[free], np.linalg.inv(template.motions))[0]
    inside = abs((local - plane.origin) @ plane.axes[2]).max(axis=1) < MERGE_DISTANCE
    uses[free[inside]] += 1
    template.samples, template.edges = local[inside], free[inside][None]
    template.agrees = np.ones(template.edges.shape, bool)


def _loops(template: Template, edge_ends: Array) -> list[list[tuple[int, bool]]]:
    if template.whole_patch:
        return [[(0, True), (1, True), (2, False), (3, False)]]
    ends = edge_ends[template.edges[0]]
    ends = np.where(template.agrees[0][:, None], ends, ends[:, ::-1])
    loops = _chain(ends.tolist())
    if not loops:
        raise NetworkError("a face has no edges")
    places = template.surface.locate(template.samples)
    areas = [_area(places, loop, template.surface.periodic) for loop in loops]
    # By extent, not by area: five samples make a square of a circle.
    extents = (np.ptp(places[[slot for slot, _ in loop]], axis=(0, 1)).sum() for loop in loops)
    outer = int(np.argmax(list(extents)))
    return [
        loops[number]
        if (areas[number] > 0) == (number == outer)
        else [(slot, not along) for slot, along in reversed(loops[number])]
        for number in sorted(range(len(loops)), key=lambda number: number != outer)
    ]


def _chain(ends: list[list[int]]) -> list[list[tuple[int, bool]]]:
    touching: dict[int, list[int]] = {}
    for slot, pair in reversed(list(enumerate(ends))):
        for vertex in pair:
            touching.setdefault(vertex, []).append(slot)
    unused, loops = [True] * len(ends), []
    for first, (start, _) in enumerate(ends):
        if not unused[first]:
            continue
        loop, vertex = [], start
        while touching[vertex]:
            slot = touching[vertex].pop()
            if unused[slot]:
                unused[slot] = False
                along = ends[slot][0] == vertex
                loop.append((slot, along))
                vertex = ends[slot][along]
        if vertex != start:
            raise NetworkError("the edges of a face do not form closed loops")
        loops.append(loop)
    return loops


def walk(places: Array, loop: Sequence[tuple[int, bool]], periodic: bool) -> Array:
    """The slots' (u, v) samples in the order and sense of the loop, with u unbroken."""
    slots, along = (np.array(column) for column in zip(*loop))
    path = np.where(along[:, None, None], places[slots], places[slots, ::-1])
    if periodic:
        angles = np.unwrap(path[..., 0].ravel())
        angles -= 2 * np.pi * np.floor(angles.min() / (2 * np.pi) + 1e-9)
        path[..., 0] = angles.reshape(path.shape[:2])
    return path


def _area(places: Array, loop: Sequence[tuple[int, bool]], periodic: bool) -> float:
    path = walk(places, loop, periodic).reshape(-1, 2)
    path = path - path[0]
    return float(path[:-1, 0] @ path[1:, 1] - path[1:, 0] @ path[:-1, 1])


def _orient(templates: list[Template], edge_count: int) -> None:
    """Flip faces until the two at each edge run along it in opposite senses."""
    edges, senses, faces, count = [], [], [], 0
    for template in templates:
        slots, along = (np.array(column) for column in zip(*chain(*template.loops)))
        copies = len(template.motions)
        edges.append(template.edges[:, slots].ravel())
        senses.append((template.agrees[:, slots] == along).ravel())
        faces.append(np.repeat(count + np.arange(copies), len(slots)))
        count += copies
    edge, sense, face = (np.concatenate(parts) for parts in (edges, senses, faces))
    order = np.argsort(edge, kind="stable")
    order = order[np.bincount(edge, minlength=edge_count)[edge[order]] == 2].reshape(-1, 2)
    pairs, opposed = face[order], sense[order[:, 0]] == sense[order[:, 1]]
    flipped = _parities(pairs, opposed, count)
    count = 0
    for template in templates:
        template.flipped = flipped[count : count + len(template.motions)].tolist()
        count += len(template.motions)


def _parities(pairs: Array, differ: Array, count: int) -> Array:
    """Per face: does it differ from the first? Trees of faces are joined until one is left."""
    root, parity = np.arange(count), np.zeros(count, bool)
    while len(pairs := pairs[(apart := root[pairs[:, 0]] != root[pairs[:, 1]])]):
        differ, roots = differ[apart], root[pairs]
        higher, first = np.unique(roots.max(axis=1), return_index=True)
        parity[higher] = (differ ^ parity[pairs[:, 0]] ^ parity[pairs[:, 1]])[first]
        root[higher] = roots.min(axis=1)[first]
        while (root != root[root]).any():
            root, parity = root[root], parity ^ parity[root]
    if root.any():
        raise NetworkError("the faces form more than one shell")
    return parity
