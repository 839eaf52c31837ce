"""Dimension lines for pictures."""

from __future__ import annotations

import numpy as np

from GearToolsWB.sheets import picture as paint
from GearToolsWB.sheets.picture import Picture, Style

_LINE = Style(paint.INK, width=0.8)
_HEAD = Style(None, paint.INK)


def dimension(picture: Picture, start: complex, end: complex, head: float) -> None:
    """A line with an arrowhead of length `head` at each end."""
    picture.draw([start, end], _LINE)
    along = (end - start) / (abs(end - start) or 1.0) * min(head, abs(end - start) / 3)
    for point, sense in ((start, 1), (end, -1)):
        picture.draw(point + sense * along * np.array([0, 1 + 0.22j, 1 - 0.22j]), _HEAD)
