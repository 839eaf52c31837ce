"""The traces of a face's edges in its surface's own (u, v), which the kernel needs."""

from __future__ import annotations

import numpy as np

from GearToolsWB.core.numeric import Array
from GearToolsWB.core.splines import LINEAR, Basis
from GearToolsWB.shapes.geometry import moved
from GearToolsWB.shapes.network import Template, walk

_PATCH_SIDES = np.array([[[0, 0], [1, 0]], [[1, 0], [1, 1]], [[0, 1], [1, 1]], [[0, 0], [0, 1.0]]])
_STRAIGHT = 1e-10


def traces(template: Template) -> tuple[list[tuple[Basis, Array]], float]:
    """Per slot, a spline in (u, v) that runs with its curve; and how far they stray from them."""
    if template.whole_patch:
        return [(LINEAR, side) for side in _PATCH_SIDES], 0.0
    surface = template.surface
    starts = _start_angles(template) if surface.periodic else None
    by_curve: dict[int, list[int]] = {}
    for number, slot in enumerate(template.slots):
        by_curve.setdefault(id(slot.curve), []).append(number)
    found: dict[int, tuple[Basis, Array]] = {}
    probes, expected = [], []
    for numbers in by_curve.values():
        slots = [template.slots[number] for number in numbers]
        curve, basis = slots[0].curve, slots[0].curve.basis
        motions = np.array([np.eye(4) if slot.motion is None else slot.motion for slot in slots])
        places = surface.locate(moved(curve.at(basis.nodes), motions))
        if starts is not None:
            angles = np.unwrap(places[..., 0], axis=1)
            turns = np.round((starts[numbers] - angles[:, 0]) / (2 * np.pi))
            places[..., 0] = angles + 2 * np.pi * turns[:, None]
        probes.append((basis.at_probes @ places).reshape(-1, 2))
        expected.append(moved(curve.at(basis.probes), motions).reshape(-1, 3))
        chord = places[:, :1] + (places[:, -1:] - places[:, :1]) * basis.nodes[:, None]
        if abs(places - chord).max() < _STRAIGHT:
            found.update(zip(numbers, ((LINEAR, poles) for poles in places[:, [0, -1]])))
        else:
            found.update(zip(numbers, ((basis, poles) for poles in basis.interpolation @ places)))
    error = np.linalg.norm(surface.at(np.concatenate(probes)) - np.concatenate(expected), axis=1)
    return [found[number] for number in range(len(template.slots))], float(error.max())


def _start_angles(template: Template) -> Array:
    """The u at which each slot's curve starts, counted on through whole turns along its loop."""
    starts = np.empty(len(template.slots))
    places = template.surface.locate(template.samples)
    for loop in template.loops:
        for (slot, along), path in zip(loop, walk(places, loop, periodic=True)):
            starts[slot] = path[0 if along else -1, 0]
    return starts
