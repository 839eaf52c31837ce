"""Find room on a view for datums and requirements. Do it after the dimensions."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.sheets.boxes import Box, crossed
from GearToolsWB.sheets.drawing.lettering import NORMAL, text_width
from GearToolsWB.sheets.drawing.paper import SOLID, Paper, Writing
from GearToolsWB.sheets.drawing.symbols import HEIGHT, Frame, datum_symbol, requirement
from GearToolsWB.sheets.drawing.view import ABOVE, BELOW, View

_MARGIN = 1.2 + 1.2j
# In millimeters of leader: what it is worth to cross no line, and no text.
_LINE_COST, _TEXT_COST = 7.0, 1000.0


class Spot(NamedTuple):
    """Where a leader may start, in the part's millimeters, and which way it leaves."""

    point: complex
    way: complex
    # Of the extension line that leads to it, if any.
    start: complex | None = None


def toward(point: complex, *directions: float) -> list[Spot]:
    return [Spot(point, cmath.rect(1, math.radians(one))) for one in directions]


def on_cylinder(radius: float, start: float, end: float, inside: bool = False) -> list[Spot]:
    """On both its outlines, between two positions along the axis."""
    return [
        Spot(position + radius * side, -side if inside else side)
        for side in (ABOVE, BELOW)
        for position in (start + share * (end - start) for share in (0.5, 0.2, 0.8))
    ]


def on_face(view: View, position: float, inner: float, outer: float, way: complex) -> list[Spot]:
    """On a ring-shaped face that looks that way, and on its extension lines."""
    spots = []
    for side in (ABOVE, BELOW):
        edge = position + outer * side
        spots += [Spot(position + (inner + outer) / 2 * side, way)]
        spots += [Spot(edge + side * far / view.scale, way, edge) for far in range(5, 65, 7)]
    return spots


def past_dimension(ends: tuple[complex, complex]) -> list[Spot]:
    """In line with a dimension, where a datum means the axis or the middle of that size."""
    way = (ends[1] - ends[0]) / abs(ends[1] - ends[0])
    return [Spot(ends[0], -way), Spot(ends[1], way)]


def show_datum(view: View, spots: Sequence[Spot], letter: str = "A") -> None:
    if spots:
        point, way = _place(view, spots, datum_symbol(letter), HEIGHT)
        view.stroke(point + way * np.array([1.5j, 2.6, -1.5j, 1.5j]), SOLID)


def require(view: View, spots: Sequence[Spot], *frames: Frame, roughness: str = "") -> None:
    if frames or roughness:
        point, way = _place(view, spots, requirement(frames, roughness), HEIGHT * len(frames))
        view.arrow(point, -way)


def label(view: View, spots: Sequence[Spot], text: str) -> None:
    """A note on the leader that crosses least."""
    block = Paper()
    block.stroke([0j, complex(text_width(text, NORMAL) + 2)])
    block.writings.append(Writing(1 + 1.1j, text, NORMAL))
    point, way = _place(view, spots, block, 0.0)
    view.arrow(point, -way)


def _joints(block: Paper, way: complex, height: float) -> list[complex]:
    """Where a leader may meet a block whose frames are so high."""
    width = max(one.points.real.max() for one in block.strokes if one.points[0].imag < 1)
    if not height:
        return [0j] * (way.real > -0.1) + [complex(width)] * (way.real < 0.1 and way.imag > -0.9)
    if abs(way.real) > 0.7:
        return [complex(width * (way.real < 0), HEIGHT / 2)]
    if way.imag < 0:
        return [complex(HEIGHT / 2, height)]
    return [complex(HEIGHT / 2), complex(width - HEIGHT / 2)]


def _crossings(start: complex, end: complex, starts: Array, ends: Array) -> int:
    def side(origin: complex | Array, toward: complex | Array, point: complex | Array) -> Array:
        return np.asarray(((point - origin) * np.conjugate(toward - origin)).imag)

    apart = side(start, end, starts) * side(start, end, ends) < 0
    return int((apart & (side(starts, ends, start) * side(starts, ends, end) < 0)).sum())


def _options(
    view: View, spots: Sequence[Spot], block: Paper, height: float
) -> Iterator[tuple[float, Spot, complex, complex]]:
    """The nearest free place of each spot and joint: cost, spot, leader's end, block's shift."""
    (starts, ends), (low, high) = view.segments(), block.bounds
    texts: list[Box] = [(one.box[0] - 0.4 - 0.4j, one.box[1] + 0.4 + 0.4j) for one in view.writings]
    reach = float(abs(starts).max()) * 2 + 30
    for spot in spots:
        point = spot.point * view.scale
        for joint in _joints(block, spot.way, height):
            for distance in np.arange(7.0, reach, 2.0).tolist():
                shift = point + spot.way * distance - joint
                if not crossed((low + shift - _MARGIN, high + shift + _MARGIN), starts, ends):
                    break
            lines = [(point + spot.way * 0.3, shift + joint)]
            lines += [(spot.start * view.scale, point)] if spot.start is not None else []
            cost = distance + abs(lines[-1][1] - lines[-1][0]) / 2 * (len(lines) - 1)
            for line in lines:
                cost += _LINE_COST * _crossings(*line, starts, ends)
                cost += _TEXT_COST * any(crossed(box, *np.array(line)[:, None]) for box in texts)
            foot = point + spot.way * np.array([[1.5j], [-1.5j]])
            cost += _TEXT_COST * any(crossed(box, *foot) for box in texts)
            # An arrow does not stand on another.
            cost += 30 * any(
                one.pen == SOLID and abs(one.points[0] - point) < 3.5 for one in view.strokes
            )
            yield cost, spot, shift + joint, shift


def _place(
    view: View, spots: Sequence[Spot], block: Paper, height: float
) -> tuple[complex, complex]:
    """It gives the leader's start on the paper, and its direction."""
    _, spot, end, shift = min(_options(view, spots, block, height), key=lambda option: option[0])
    point = spot.point * view.scale
    if spot.start is not None:
        past = spot.point - spot.start
        view.stroke([spot.start * view.scale, point + 2 * past / abs(past)])
    view.stroke([point, end])
    view.paste(block, shift)
    return point, spot.way
