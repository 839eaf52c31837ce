"""The colors of a deviation, and the picture of their scale."""

from __future__ import annotations

from typing import Any

import numpy as np

from GearToolsWB.core.numeric import Array
from GearToolsWB.core.text import translate
from GearToolsWB.gui.qt import Qt, QtCore, QtGui

# From too little metal, through none, to too much.
_COLORS = np.array(
    [[0.13, 0.25, 0.85], [0.1, 0.7, 0.9], [0.2, 0.75, 0.3], [0.98, 0.82, 0.15], [0.88, 0.15, 0.12]]
)
_STOPS = np.linspace(-1, 1, len(_COLORS))
PLAIN = (0.72, 0.75, 0.79)
_BAR = QtCore.QRect(8, 30, 16, 110)


def colors(shares: Array) -> Array:
    """Red, green and blue on a last axis, for shares of the scale from -1 to 1; NaN is plain."""
    known = np.stack([np.interp(np.nan_to_num(shares), _STOPS, row) for row in _COLORS.T], axis=-1)
    return np.where(np.isnan(shares)[..., None], PLAIN, known)


def legend_image(title: str, scale: float) -> Any:
    font = QtGui.QFont()
    font.setPixelSize(12)
    unit, top = (translate("µm"), 1000 * scale) if scale < 1 else (translate("mm"), scale)
    heading = f"{title}, {unit}"
    notes = {1: translate("more metal"), -1: translate("less metal")}
    labels = [f"{stop * top:+g} {notes.get(stop, '')}" if stop else "0" for stop in _STOPS[::-1]]
    width_of = QtGui.QFontMetrics(font).horizontalAdvance
    width = max(width_of(heading), *(width_of(label) + _BAR.right() for label in labels)) + 16
    image = QtGui.QImage(width, _BAR.bottom() + 13, QtGui.QImage.Format_RGB32)
    image.fill(QtGui.QColor("white"))
    painter = QtGui.QPainter(image)
    painter.setFont(font)
    for row, color in enumerate(colors(np.linspace(1, -1, _BAR.height())).tolist()):
        painter.fillRect(
            _BAR.left(), _BAR.top() + row, _BAR.width(), 1, QtGui.QColor.fromRgbF(*color)
        )
    painter.setPen(QtGui.QColor("#23303d"))
    painter.drawText(_BAR.left(), 17, heading)
    for number, label in enumerate(labels):
        level = _BAR.top() + number * _BAR.height() // (len(labels) - 1)
        painter.drawText(
            QtCore.QRect(_BAR.right() + 6, level - 8, width, 16), Qt.AlignVCenter, label
        )
    painter.drawRect(image.rect().adjusted(0, 0, -1, -1))
    painter.end()
    return image
