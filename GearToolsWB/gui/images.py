"""SVG as Qt images. Qt's own SVG image plug-in is missing from some builds of FreeCAD."""

from __future__ import annotations

from functools import cache
from pathlib import Path
from typing import Any

from PySide import QtSvg

from GearToolsWB.gui.qt import QtCore, QtGui, icon_path


def svg_image(source: bytes, size: Any) -> Any:
    image = QtGui.QImage(size, QtGui.QImage.Format_ARGB32_Premultiplied)
    image.fill(0)
    painter = QtGui.QPainter(image)
    QtSvg.QSvgRenderer(QtCore.QByteArray(source)).render(painter)
    painter.end()
    return image


def _icon_image(name: str, size: int) -> Any:
    return svg_image(Path(icon_path(name)).read_bytes(), QtCore.QSize(size, size))


@cache
def icon(name: str) -> Any:
    return QtGui.QIcon(QtGui.QPixmap.fromImage(_icon_image(name, 64)))


@cache
def icon_html(name: str) -> str:
    """For rich text."""
    encoded = QtCore.QBuffer()
    _icon_image(name, 14).save(encoded, "PNG")
    return f'<img src="data:image/png;base64,{encoded.data().toBase64().data().decode()}">'
