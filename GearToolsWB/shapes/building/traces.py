"""The traces of a face's edges in its surface's own (u, v), which the kernel needs."""

from __future__ import annotations

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.splines import LINEAR, Basis
from GearToolsWB.shapes.building.geometry import STAY, Curve, moved
from GearToolsWB.shapes.building.network import Template, walk

Poles = list[list[float]]
_PATCH_SIDES: list[Poles] = [[[0, 0], [1, 0]], [[1, 0], [1, 1]], [[0, 1], [1, 1]], [[0, 0], [0, 1]]]
_STRAIGHT = 1e-10


def traces(template: Template) -> tuple[list[tuple[Basis, Poles]], float]:
    """Per slot, a spline in (u, v) that runs with its curve; and how far they stray from them."""
    if template.whole_patch:
        return [(LINEAR, side) for side in _PATCH_SIDES], 0.0
    surface = template.surface
    starts = _start_angles(template) if surface.periodic else None
    by_basis: dict[Basis, dict[Curve, list[int]]] = {}
    for number, slot in enumerate(template.slots):
        by_basis.setdefault(slot.curve.basis, {}).setdefault(slot.curve, []).append(number)
    found: dict[int, tuple[Basis, Poles]] = {}
    probes, expected = [], []
    for basis, by_curve in by_basis.items():
        numbers = [number for copies in by_curve.values() for number in copies]
        fractions = np.concatenate([basis.nodes, basis.probes])
        points = np.concatenate(
            [_placed(curve.at(fractions), template, copies) for curve, copies in by_curve.items()]
        )
        places = surface.locate(points[:, : len(basis.nodes)])
        if starts is not None:
            angles = np.unwrap(places[..., 0], axis=1)
            turns = np.round((starts[numbers] - angles[:, 0]) / (2 * np.pi))
            places[..., 0] = angles + 2 * np.pi * turns[:, None]
        probes.append((basis.at_probes @ places).reshape(-1, 2))
        expected.append(points[:, len(basis.nodes) :].reshape(-1, 3))
        chord = places[:, :1] + (places[:, -1:] - places[:, :1]) * basis.nodes[:, None]
        straight = (abs(places - chord).max(axis=(1, 2)) < _STRAIGHT).tolist()
        for number, flat, poles in zip(numbers, straight, (basis.interpolation @ places).tolist()):
            found[number] = (LINEAR, [poles[0], poles[-1]]) if flat else (basis, poles)
    error = np.linalg.norm(surface.at(np.concatenate(probes)) - np.concatenate(expected), axis=1)
    return [found[number] for number in range(len(template.slots))], float(error.max())


def _placed(points: Array, template: Template, slots: list[int]) -> Array:
    motions = [template.slots[slot].motion for slot in slots]
    if len(motions) == 1 and motions[0] is None:
        return points[None]
    return moved(points, np.array([STAY[0] if motion is None else motion for motion in motions]))


def _start_angles(template: Template) -> Array:
    """The u at which each slot's curve starts, counted on through whole turns along its loop."""
    starts = np.empty(len(template.slots))
    places = template.surface.locate(template.samples)
    for loop in template.loops:
        for (slot, along), path in zip(loop, walk(places, loop, periodic=True)):
            starts[slot] = path[0 if along else -1, 0]
    return starts
