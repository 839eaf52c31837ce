"""Equal lobes round the axis, with the lands between them and on top of them."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from GearToolsWB.core.geometry import plane
from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.splines import SurfaceFunction
from GearToolsWB.shapes.building.geometry import (
    STAY,
    U_END,
    U_START,
    Circular,
    Cone,
    Curve,
    Patch,
    around,
    fit_patches,
)
from GearToolsWB.shapes.building.network import Copies, Face, Network

Fit = Callable[[list[list[SurfaceFunction]], float], list[list[Patch]]]
# Named surfaces whose u runs away from the axis. The edges at v = 0 and 1 must be level.
Side = Mapping[str, SurfaceFunction]
_ENDS = np.array([0.0, 1.0])
# In millimeters: a land whose ends differ by less in radius is a cylinder.
_CYLINDRICAL = 1e-5


class Row(NamedTuple):
    """The faces of one lobe over one stretch of Z, by name; a land may be lacking."""

    low: dict[str, Patch]
    on_top: dict[str, Face]
    high: dict[str, Patch]
    between: dict[str, Face]


def tooth_rows(
    sides: Mapping[str, tuple[Side, Side]],
    lands: tuple[str | None, str | None],
    teeth: int,
    tolerance: float,
    fit: Fit = fit_patches,
) -> list[Row]:
    """`sides` gives each row's -Y and +Y side, by the ending of its faces' names."""
    next_lobe, (between, on_top), rows = around(teeth)[1:2], lands, []
    surfaces = [[*below.values(), *above.values()] for below, above in sides.values()]
    for (suffix, (low, high)), patches in zip(sides.items(), fit(surfaces, tolerance)):
        below, above = patches[: len(low)], patches[len(low) :]
        row = Row(
            {f"low-{name}{suffix}": one for name, one in zip(low, below)}, {},
            dict(reversed([(f"high-{name}{suffix}", one) for name, one in zip(high, above)])), {},
        )  # fmt: skip
        if on_top:
            row.on_top[on_top + suffix] = land(below[-1].sides[U_END], above[-1].sides[U_END])
        if between:
            edges = above[0].sides[U_START], below[0].sides[U_START]
            row.between[between + suffix] = land(*edges, next_lobe)
        rows.append(row)
    return rows


def add_tooth_band(network: Network, rows: Sequence[Row], teeth: int) -> None:
    faces = {name: face for row in rows for part in row for name, face in part.items()}
    network.add(faces, around(teeth))


def land(first: Curve, second: Curve, motion: Array = STAY) -> Face:
    """The cylinder or cone from one edge, counterclockwise, to one that `motion` puts in place."""
    turn = complex(motion[0, 0, 0], motion[0, 1, 0])
    arcs = []
    for start, end in zip(first.at(_ENDS), second.at(_ENDS)):
        near, far = complex(*start[:2]), complex(*end[:2]) * turn
        angle, sweep = cmath.phase(near), cmath.phase(far / near) % (2 * math.pi)
        arcs.append(Circular(plane.Arc(0j, abs(near), angle, angle + sweep), float(start[2])))
    low, high = arcs
    seam = cmath.phase(-complex(*first.at(np.array([0.5]))[0, :2]))
    if sweep > math.pi / 2:
        seam += sweep / 2
    growth = high.arc.radius - low.arc.radius
    surface = Cone(low.arc.radius, seam=seam)
    if abs(growth) > _CYLINDRICAL:
        slope = math.atan(growth / (high.height - low.height))
        surface = Cone(low.arc.radius, slope, low.height, seam=seam)
    return Face(surface, [low, Copies([second], motion), high, first])
