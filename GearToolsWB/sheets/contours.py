"""The forms in which a part gives a plane contour."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Union

import numpy as np

from GearToolsWB.core.geometry.arcs import Segment
from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.plane import Line, Outline, Piece, ends

# An outline, joined pieces, or the complex corners of a polyline.
Contour = Union[Outline, Sequence[Piece], Array]
# Shorter segments are rounding errors, and an arc that short may be read as a full circle.
_SHORTEST = 1e-6


def period_of(contour: Contour) -> tuple[Sequence[Piece], int]:
    if isinstance(contour, Outline):
        return contour.pieces, contour.repeats
    if isinstance(contour, np.ndarray):
        corners = contour.astype(complex).tolist()
        return [Line(*pair) for pair in zip(corners, corners[1:])], 1
    return contour, 1


def is_closed(corners: Array) -> bool:
    return bool(abs(corners[-1] - corners[0]) < 10 * _SHORTEST)


def without_slivers(chain: Sequence[Segment]) -> list[Segment]:
    return [part for part in chain if abs(np.subtract(*ends(part))) > _SHORTEST]
