"""A picture or a chart as a widget."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from GearToolsWB.gui.images import svg_image
from GearToolsWB.gui.qt import QtGui, QtWidgets
from GearToolsWB.sheets.picture import Picture
from GearToolsWB.sheets.svg import fitted_svg
from GearToolsWB.sheets.views import Chart


class Canvas(QtWidgets.QWidget):
    """Renders on white paper, which reads alike in light and dark themes."""

    def __init__(self, clicked: Callable[[float, float], None] | None = None) -> None:
        super().__init__()
        self.sheet: Picture | Chart | None = None
        self._clicked = clicked
        self._image: Any = None
        self._figure: Any = None

    def set_sheet(self, sheet: Picture | Chart) -> None:
        self.sheet, self._image = sheet, None
        self.update()

    def resizeEvent(self, event: Any) -> None:
        self._image = None

    def paintEvent(self, event: Any) -> None:
        if self.sheet is None:
            return
        if self._image is None:
            self._image = self._render(self.sheet, self.devicePixelRatioF())
        painter = QtGui.QPainter(self)
        painter.setOpacity(1.0 if self.isEnabled() else 0.35)
        painter.drawImage(self.rect(), self._image)
        painter.end()

    def _render(self, sheet: Picture | Chart, density: float) -> Any:
        if isinstance(sheet, Chart):
            self._figure = sheet.figure(self.width(), self.height(), density)
            pixels, size = self._figure.canvas.print_to_buffer()
            return QtGui.QImage(pixels, *size, QtGui.QImage.Format_RGBA8888).copy()
        source = fitted_svg(sheet, self.width(), self.height())
        return svg_image(source.encode(), self.size() * density)

    def mousePressEvent(self, event: Any) -> None:
        if not (self._clicked and self._figure and isinstance(self.sheet, Chart)):
            return
        density, axes = self.devicePixelRatioF(), self._figure.axes[0]
        at = event.position() if hasattr(event, "position") else event.localPos()
        place = at.x() * density, (self.height() - at.y()) * density
        if axes.bbox.contains(*place):
            self._clicked(*map(float, axes.transData.inverted().transform(place)))
