"""A reducer's kinematic scheme, with the symbols of ISO 3952. It is not to scale."""

from __future__ import annotations

import numpy as np

from GearToolsWB.core.measuring.reducer.design import Reducer
from GearToolsWB.core.measuring.reducer.stages import BEVEL, CYLINDRICAL, Stage
from GearToolsWB.core.model.text import translate
from GearToolsWB.sheets.boxes import box_around, corners_of
from GearToolsWB.sheets.picture import CHAIN, Picture, Style

SHAFT, WHEEL, HOUSING = Style(width=2.4), Style(width=1.2), Style(width=0.7, dashes=CHAIN)
# In millimeters of paper.
_PINION, _FACE, _GAP, _TEXT = 8.0, 8.0, 12.0, 3.4


class _Scheme:
    """Each stage begins past all that is drawn, to the right or below, so nothing overlaps.

    A stage is drawn in its own frame: the input shaft runs along X, and Y leads to the next one.
    """

    def __init__(self) -> None:
        self.picture = Picture()
        self._origin, self._along, self._aside = 0j, 1 + 0j, -1j
        self._shaft_start = complex(-2 * _GAP)

    def _at(self, point: complex) -> complex:
        return self._origin + self._along * point.real + self._aside * point.imag

    def _line(self, *points: complex, style: Style = WHEEL) -> None:
        self.picture.draw([self._at(point) for point in points], style)

    def _points(self) -> np.ndarray:
        return np.concatenate([path.points for path in self.picture.paths])

    def _key(self, center: complex) -> None:
        for way in (1 + 1j, 1 - 1j):
            self._line(center - 1.6 * way, center + 1.6 * way)

    def _bearing(self, center: complex, along: complex = 1) -> None:
        for side in (-2j, 2j):
            self._line(center + along * (side - 2), center + along * (side + 2))

    def _wheel(self, center: complex, radius: float) -> None:
        half = complex(_FACE / 2, radius)
        self._line(*corners_of((center - half, center + half)).tolist())

    def _end_shaft(self, end: complex) -> None:
        self.picture.draw([self._shaft_start, self._at(end)], SHAFT)

    def _next_shaft(self, start: complex, turned: bool = False) -> None:
        self._origin = self._shaft_start = self._at(start)
        if turned:
            self._along, self._aside = self._aside, self._along

    def _cylindrical(self, radius: float) -> None:
        axis = 1j * (_PINION + radius)
        for center, size in ((0j, _PINION), (axis, radius)):
            self._wheel(center, size)
            self._key(center)
        self._bearing(_FACE + 0j)
        self._bearing(axis - _FACE)
        self._end_shaft(_FACE + 3 + 0j)
        self._next_shaft(axis - _FACE - 3)

    def _bevel(self, radius: float) -> None:
        apex, share = complex(radius), _FACE / abs(complex(radius, _PINION))
        for center, ends in (
            (0j, (-1j * _PINION, 1j * _PINION)),
            (apex + 1j * _PINION, (1j * _PINION, 2 * apex + 1j * _PINION)),
        ):
            inner = [end + share * (apex - end) for end in ends]
            self._line(*ends, *inner[::-1], ends[0])
            self._key(center + share * (apex - center) / 2)
        self._bearing(-_FACE / 2 - 1 + 0j)
        self._bearing(apex - 1j * _FACE / 2, 1j)
        self._end_shaft(share * apex)
        self._next_shaft(apex - 1j * (_FACE / 2 + 3), turned=True)

    def _worm(self, radius: float) -> None:
        """The wheel's shaft stands square to the sheet; it is drawn turned into it."""
        middle = complex(radius)
        center = middle + 1j * (radius + _FACE / 2)
        self._line(*corners_of((middle - 10 - 4j, middle + 10 + 4j)).tolist())
        for step in (-6, -2, 2, 6):
            self._line(middle + step - 1 - 4j, middle + step + 1 + 4j)
        self._line(*(center + radius * np.exp(2j * np.pi * np.linspace(0, 1, 73))).tolist())
        self._key(center)
        self._bearing(middle + 15)
        self._end_shaft(middle + 18)
        self._next_shaft(center, turned=True)

    def _coaxial(self, is_wave: bool) -> None:
        """Sun, planets and carrier, or generator and flexible wheel, in a ring that is held."""
        ring = 3 * _PINION
        self._wheel(0j, ring - 3 if is_wave else _PINION)
        self._key(0j)
        for side in (1j, -1j):
            arm = side * (ring - 1.5 if is_wave else 2 * _PINION)
            if not is_wave:
                self._wheel(arm, _PINION)
            self._line(arm - _FACE / 2, arm + 1.5 * _FACE, complex(1.5 * _FACE), style=SHAFT)
            self._line(side * ring - 6, side * ring + 6)
            for step in range(-6, 6, 2):
                self._line(side * ring + step, side * (ring + 2.5) + step + 2)
        self._end_shaft(complex(_FACE / 2))
        self._next_shaft(complex(1.5 * _FACE))

    def add(self, number: int, stage: Stage) -> None:
        radius = _PINION * min(max(stage.ratio, 1.0), 3.0)
        coaxial = stage.type in ("planetary", "wave")
        if number > 1:
            self._pass_all(_GAP)
        clear = 3 * _PINION + 8 if coaxial else _PINION + 5
        place, upright = (
            self._at(-1j * clear + _FACE * (stage.type != CYLINDRICAL)),
            self._along.real,
        )
        self.picture.write(place, str(number), height=_TEXT, anchor="middle" if upright else "end")
        if coaxial:
            self._coaxial(stage.type == "wave")
        elif stage.type == CYLINDRICAL:
            self._cylindrical(radius)
        elif stage.type == BEVEL:
            self._bevel(max(radius, 1.5 * _PINION))
        else:
            self._worm(3 * _PINION)

    def _pass_all(self, gap: float) -> None:
        reach = float(((self._points() - self._origin) / self._along).real.max())
        self._origin = self._at(complex(reach + gap))

    def close(self) -> None:
        self._pass_all(_GAP / 2)
        self._bearing(0j)
        places = [label.place for label in self.picture.labels]
        inside = np.append(self._points()[self._points().real > -1.5 * _GAP], places)
        low, high = box_around(inside, 5.0)
        self.picture.draw(corners_of((low, high)), HOUSING)
        self._end_shaft(complex(1.5 * _GAP))
        self.picture.write(-2 * _GAP - 2 + 0j, translate("Input shaft"), height=_TEXT, anchor="end")
        anchor = "start" if self._along.real else "middle"
        self.picture.write(
            self._at(1.5 * _GAP + 4 + 0j), translate("Output shaft"), height=_TEXT, anchor=anchor
        )


def scheme_picture(reducer: Reducer) -> Picture:
    """The stages have their numbers."""
    scheme = _Scheme()
    for number, stage in enumerate(reducer.stages, 1):
        scheme.add(number, stage)
    scheme.close()
    return scheme.picture
