"""One view of a part. It takes the part's own millimeters, and finds room for each dimension."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.sheets.boxes import corners_of, crossed
from GearToolsWB.sheets.drawing.lettering import NORMAL, text_width
from GearToolsWB.sheets.drawing.paper import (
    CHAIN,
    END,
    HATCH,
    MIDDLE,
    SOLID,
    START,
    THICK,
    Paper,
    Pen,
    Writing,
)
from GearToolsWB.sheets.drawing.scales import scale_text

ABOVE, BELOW, LEFT, RIGHT = 1j, -1j, -1 + 0j, 1 + 0j
Points = Iterable[complex]
_ARROW = 3.0
_HATCH_PITCH = 2.5


class View(Paper):
    """Draw the outlines first, then the dimensions from the innermost outward."""

    def __init__(self, scale: float) -> None:
        super().__init__()
        self.scale = scale
        # How far a polygon may stray from a curve of the part.
        self.tolerance = 0.02 / scale
        self._kept_clear: list[Array] = []

    def keep_clear(self) -> None:
        """From now on, dimensions stay out of the box around what is drawn, and so line up."""
        self._kept_clear = [corners_of(self.bounds)]

    def segments(self) -> tuple[Array, Array]:
        starts, ends = super().segments()
        return (
            np.concatenate([starts, *(box[:-1] for box in self._kept_clear)]),
            np.concatenate([ends, *(box[1:] for box in self._kept_clear)]),
        )

    def line(self, points: Points | Array, pen: Pen = THICK) -> None:
        self.stroke(np.asarray(points, complex) * self.scale, pen)

    def outline(self, points: Points | Array, pen: Pen = THICK) -> None:
        points = np.asarray(points, complex)
        self.line(np.append(points, points[0]), pen)

    def both_sides(self, points: Points | Array, pen: Pen = THICK) -> None:
        """A line and its image in the axis."""
        self.line(points, pen)
        self.line(np.conjugate(np.asarray(points, complex)), pen)

    def circle(self, diameter: float, pen: Pen = THICK, center: complex = 0j) -> None:
        self.line(center + diameter / 2 * np.exp(2j * np.pi * np.linspace(0, 1, 181)), pen)

    def center_line(self, start: complex, end: complex) -> None:
        past = 3 / self.scale * (end - start) / abs(end - start)
        self.line([start - past, end + past], CHAIN)

    def center_cross(self, diameter: float, center: complex = 0j) -> None:
        for way in (RIGHT, ABOVE):
            self.center_line(center - way * diameter / 2, center + way * diameter / 2)

    def break_line(self, start: complex, end: complex) -> None:
        """Two zigzags across a part that is drawn shorter than it is."""
        way = (end - start) / abs(end - start)
        middle = (start + end) / 2 * self.scale + way * np.array(
            [-1.5, -0.5 + 1.5j, 0.5 - 1.5j, 1.5]
        )
        line = np.array([start * self.scale - 3 * way, *middle, end * self.scale + 3 * way])
        for side in (-0.8, 0.8):
            self.stroke(line + side)

    def hatch(self, *outlines: Points | Array, lean: int = 1) -> None:
        """The cut surface within these; an outline within another is a hole."""
        turn = cmath.exp(0.25j * math.pi * lean)
        loops = [np.asarray(points, complex) * self.scale / turn for points in outlines]
        starts = np.concatenate(loops)
        ends = np.concatenate([np.roll(loop, -1) for loop in loops])
        first = math.ceil(starts.imag.min() / _HATCH_PITCH) * _HATCH_PITCH
        for level in np.arange(first, starts.imag.max(), _HATCH_PITCH):
            met = (starts.imag < level) != (ends.imag < level)
            run = ends[met] - starts[met]
            hits = np.sort((starts[met] + run * (level - starts[met].imag) / run.imag).real)
            for pair in hits.reshape(-1, 2):
                self.stroke((pair + 1j * level) * turn, HATCH)

    def arrow(self, tip: complex, way: complex) -> None:
        self.stroke(tip - way * _ARROW * np.array([0, 1 + 0.15j, 1 - 0.15j, 0]), SOLID)

    def length(
        self, first: complex, second: complex, text: str, side: complex, spill: int = 1
    ) -> tuple[complex, complex]:
        """A dimension on that side of all that is drawn so far. It gives the tips of its arrows.

        Text that has no room between the arrows goes past the far end, or for a `spill` of -1
        before the near one.
        """
        along = ABOVE if side.real else RIGHT
        # From here on the dimension runs along X, and its text stands above it.
        outward = (side / along).imag
        near, far = sorted(
            (point * self.scale / along for point in (first, second)), key=lambda point: point.real
        )
        width, room = text_width(text, NORMAL), (far - near).real
        inside = room >= 2 * _ARROW + 2
        stub = 0.0 if inside else _ARROW + 1.5
        low, high, middle = near.real - stub, far.real + stub, (near + far).real / 2
        if width + 2 > room and spill > 0:
            high = far.real + width + _ARROW + 1
            middle = high - width / 2
        elif width + 2 > room:
            low = near.real - width - _ARROW - 1
            middle = low + width / 2
        starts, ends = (points / along for points in self.segments())
        under = (np.maximum(starts.real, ends.real) > low + 0.1) & (
            np.minimum(starts.real, ends.real) < high - 0.1
        )
        taken = np.concatenate([starts[under], ends[under], [near, far]]).imag * outward
        level = 1j * outward * (taken.max() + (4.5 if outward > 0 else 7.5))
        self.stroke(np.array([low + level, high + level]) * along)
        for point, way in ((near, -1), (far, 1)):
            self.stroke(np.array([point, point.real + level + 1.5j * outward]) * along)
            self.arrow((point.real + level) * along, along * (way if inside else -way))
        place = (middle + level + 1.2j) * along
        self.writings.append(Writing(place, text, NORMAL, MIDDLE, along, masks=True))
        return (near.real + level) * along / self.scale, (far.real + level) * along / self.scale

    def diameter(
        self, position: float, diameter: float, text: str, side: complex
    ) -> tuple[complex, complex]:
        """Of a cylinder about the X axis, taken at that position along it."""
        return self.length(position - 0.5j * diameter, position + 0.5j * diameter, text, side)

    def _clear_place(self, start: complex, way: complex, text: str, anchor: float) -> Writing:
        """The text as near along that ray as it can come from outside."""
        starts, ends = self.segments()
        distance = float(abs(starts - start).max()) + 6

        def at(distance: float) -> Writing:
            place = start + way * distance + 1.1j + (1 - 2 * anchor)
            return Writing(place, text, NORMAL, anchor, masks=True)

        low, high = at(0).box
        while distance > 8:
            shift = way * (distance - 2)
            if crossed((low + shift - (2 + 2j), high + shift + (2 + 1.5j)), starts, ends):
                break
            distance -= 2
        return at(distance)

    def leader(self, point: complex, text: str, direction: float) -> None:
        """A note on a line that leaves `point` in that direction, in degrees."""
        start, way = point * self.scale, cmath.rect(1, math.radians(direction))
        anchor = START if way.real >= 0 else END
        writing = self._clear_place(start, way, text, anchor)
        sense = 1 - 2 * anchor
        knee = writing.place - 1.1j - sense
        self.stroke([start, knee, knee + sense * (text_width(text, NORMAL) + 1.5)])
        self.arrow(start, -way)
        self.writings.append(writing)

    def mark_points(self, points: Array, direction: float) -> None:
        """Dots for the rows of a table. The first and the last have their numbers."""
        for point in points:
            self.stroke(point * self.scale + 0.6 * np.exp(0.25j * np.pi * np.arange(9)), SOLID)
        self.leader(complex(points[0]), "1", -80)
        self.leader(complex(points[-1]), str(len(points)), direction)

    def angle(
        self,
        vertex: complex,
        first: float,
        second: float,
        text: str,
        reach: float = 16.0,
        gap: float = 0.0,
    ) -> None:
        """Between two directions, in degrees, with legs from `gap` to `reach` on the paper."""
        start = vertex * self.scale
        ways = np.exp(1j * np.radians(np.linspace(min(first, second), max(first, second), 13)))
        for way, sense in ((ways[0], 1j), (ways[-1], -1j)):
            self.stroke([start + way * gap, start + way * (reach + 1.5)])
            self.arrow(start + way * reach, way * sense)
        self.stroke(start + ways * reach)
        middle = complex(ways[6])
        anchor = MIDDLE if abs(middle.real) < 0.6 else START if middle.real > 0 else END
        starts, ends = self.segments()
        for distance in range(round(reach) + 2, round(reach) + 200):
            place = start + middle * distance - 1.2j
            writing = Writing(place, text, NORMAL, anchor, masks=True)
            if not crossed(
                (writing.box[0] - 0.6 - 0.6j, writing.box[1] + 0.6 + 0.6j), starts, ends
            ):
                break
        self.writings.append(writing)

    def titled(self, title: str) -> View:
        """With its name and its own scale above it."""
        low, high = self.bounds
        place = complex((low + high).real / 2, high.imag + 4)
        self.writings.append(Writing(place, f"{title} ({scale_text(self.scale)})", 3.8, MIDDLE))
        return self
