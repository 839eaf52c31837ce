"""The colors of a deviation, and the picture of their scales."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.model.units import MICROMETER, MILLIMETER
from GearToolsWB.gui.qt import Qt, QtCore, QtGui, decimal_point
from GearToolsWB.sheets.notation import as_shown, headed

# From too little metal, through none, to too much.
_COLORS = np.array(
    [[0.13, 0.25, 0.85], [0.1, 0.7, 0.9], [0.2, 0.75, 0.3], [0.98, 0.82, 0.15], [0.88, 0.15, 0.12]]
)
_STOPS = np.linspace(-1, 1, len(_COLORS))
PLAIN = (0.72, 0.75, 0.79)
_LINE, _MARGIN, _BAR_WIDTH = 15, 7, 230
_HEIGHT = 4 * _LINE + _MARGIN


class Legend(NamedTuple):
    title: Text
    # The deviation at either end of the colors, in millimeters.
    scale: float


def colors(shares: Array) -> Array:
    """Red, green and blue on a last axis, for shares of the scale from -1 to 1; NaN is plain."""
    known = np.stack([np.interp(np.nan_to_num(shares), _STOPS, row) for row in _COLORS.T], axis=-1)
    return np.where(np.isnan(shares)[..., None], PLAIN, known)


def legends_picture(legends: Sequence[tuple[str, Legend]], density: float) -> Any:
    """One below another, each under its object's label."""
    size = QtCore.QSize(_BAR_WIDTH + 2 * _MARGIN, _HEIGHT * len(legends))
    picture = QtGui.QPixmap(size * density)
    picture.setDevicePixelRatio(density)
    picture.fill(QtGui.QColor("white"))
    painter = QtGui.QPainter(picture)
    painter.setPen(QtGui.QColor("#23303d"))
    for label, legend in legends:
        painter.drawRect(0, 0, size.width() - 1, _HEIGHT - 1)
        _paint(painter, label, legend)
        painter.translate(0, _HEIGHT)
    painter.end()
    return picture


def _paint(painter: Any, label: str, legend: Legend) -> None:
    def write(line: int, text: str, alignment: Any, bold: bool = False) -> None:
        font = QtGui.QFont()
        font.setPixelSize(11)
        font.setBold(bold)
        painter.setFont(font)
        fitted = QtGui.QFontMetrics(font).elidedText(text, Qt.ElideMiddle, _BAR_WIDTH)
        painter.drawText(
            QtCore.QRect(_MARGIN, 4 + line * _LINE, _BAR_WIDTH, _LINE), alignment, fitted
        )

    unit = MICROMETER if legend.scale < 1 else MILLIMETER
    end = f"{as_shown(legend.scale, unit):.3g}".replace(".", decimal_point())
    write(0, label, Qt.AlignLeft, bold=True)
    write(1, headed(legend.title.translated(), unit), Qt.AlignLeft)
    for place, color in enumerate(colors(np.linspace(-1, 1, _BAR_WIDTH)).tolist()):
        painter.fillRect(_MARGIN + place, 2 * _LINE + 5, 1, 12, QtGui.QColor.fromRgbF(*color))
    write(3, f"-{end} {translate('less metal')}", Qt.AlignLeft)
    write(3, "0", Qt.AlignHCenter)
    write(3, f"{translate('more metal')} +{end}", Qt.AlignRight)
