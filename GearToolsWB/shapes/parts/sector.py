"""A sector's teeth, its two sides and its back."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from GearToolsWB.core.geometry.splines import LINEAR
from GearToolsWB.core.parts.cylindrical.sector import Sector
from GearToolsWB.shapes.building.geometry import (
    U_END,
    U_START,
    V_END,
    V_START,
    Curve,
    Patch,
    Plane,
    Segment,
    moved,
    screws,
)
from GearToolsWB.shapes.building.network import Face, Network
from GearToolsWB.shapes.building.tooth_band import Row, land
from GearToolsWB.shapes.naming import numbered

_ENDS = np.array([0.0, 1.0])


def add_sector(network: Network, sector: Sector, rows: Sequence[Row], half_land: float) -> None:
    """`half_land` is half the angle of a root land, in radians."""

    def add(faces: Mapping[str, Face | Patch], numbers: Sequence[int]) -> None:
        if len(numbers):
            copies = [str(number % sector.wheel_teeth or "") for number in numbers]
            network.add(faces, screws(sector.pitch * np.array(numbers)), copies)

    own = sector.numbers
    after = range(own.start + 1, own.stop + 1)
    numbers = (after, own[1:], own, own) if sector.internal else (own, own, own, own[:-1])
    for part, where in enumerate(numbers):
        add({name: face for row in rows for name, face in row[part].items()}, where)
    first, last = ([_side(sector, row, end, half_land) for row in rows] for end in (False, True))
    for name, sides, end in (("first", first, False), ("last", last, True)):
        if half_land:
            edges = [(root, side.sides[U_START]) for root, side in sides]
            edges = edges if end else [(middle, root) for root, middle in edges]
            network.add(numbered(f"{name}-root", [land(*pair) for pair in edges]))
    backs = [
        _add_side(network, f"{name}-side", [side for _, side in sides])
        for name, sides in (("first", first), ("last", last))
    ]
    if sector.back_radius:
        pairs = zip(*backs) if sector.internal else zip(*reversed(backs))
        network.add(numbered("rim" if sector.internal else "boss", [land(*pair) for pair in pairs]))


def _side(sector: Sector, row: Row, last: bool, half_land: float) -> tuple[Curve, Patch]:
    """The edge of the outermost fillet, and the surface from mid-space beside it to the back."""
    patches = list((row.high if last != sector.internal else row.low).values())
    fillet = patches[-1 if last else 0]
    number = sector.numbers[-1] + sector.internal if last else sector.numbers[0]
    turns = number * sector.pitch + np.array([0.0, half_land if last else -half_land])
    root, middle = moved(fillet.poles[-1 if sector.internal else 0], screws(turns))
    basis = fillet.along_v
    back = basis.values(basis.nodes) @ middle
    back[:, :2] *= sector.back_radius / np.hypot(*back[:, :2].T)[:, None]
    side = Patch(LINEAR, basis, np.array([middle, basis.interpolation @ back]))
    return Patch(LINEAR, basis, np.array([root, middle])).sides[U_START], side


def _add_side(network: Network, name: str, patches: list[Patch]) -> list[Curve]:
    """One plane where the teeth are straight. It gives the edges on the back."""
    corners = np.concatenate([patch.poles.reshape(-1, 3) for patch in patches])
    outward = complex(*corners[0, :2])
    aside = (corners[:, 0] + 1j * corners[:, 1]) * outward.conjugate() / abs(outward)
    if abs(aside.imag).max() > 1e-9:
        network.add(numbered(name, patches))
        return [patch.sides[U_END] for patch in patches]
    back = Segment(patches[0].poles[-1, 0], patches[-1].poles[-1, -1])
    edges = [patch.sides[U_START] for patch in patches]
    plane = Plane(corners[0], np.array([-outward.imag, outward.real, 0.0]))
    ends = patches[0].sides[V_START], patches[-1].sides[V_END]
    network.add({name: Face(plane, [*edges, *ends, back])})
    return [back]
