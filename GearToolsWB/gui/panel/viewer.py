"""Shows a design's pictures, charts and tables."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

import FreeCADGui

from GearToolsWB.core.design import Design
from GearToolsWB.core.text import Text, translate
from GearToolsWB.gui.images import icon, svg_image
from GearToolsWB.gui.panel.fields import narrow
from GearToolsWB.gui.panel.tables import fill_table, table_widget
from GearToolsWB.gui.qt import Qt, QtGui, QtWidgets
from GearToolsWB.objects.exporting import FORMATS
from GearToolsWB.sheets.picture import Picture
from GearToolsWB.sheets.svg import fitted_svg
from GearToolsWB.sheets.views import Chart, Sheet, Table, View, as_file

_PICTURE_HEIGHT, _CHART_HEIGHT = 185, 290


class Canvas(QtWidgets.QWidget):
    """Renders on white paper, which reads alike in light and dark themes."""

    def __init__(self, clicked: Callable[[float, float], None]) -> None:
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
        if not isinstance(self.sheet, Chart) or self._figure is None:
            return
        density, axes = self.devicePixelRatioF(), self._figure.axes[0]
        at = event.position() if hasattr(event, "position") else event.localPos()
        place = at.x() * density, (self.height() - at.y()) * density
        if axes.bbox.contains(*place):
            self._clicked(*map(float, axes.transData.inverted().transform(place)))


class Viewer(QtWidgets.QWidget):
    """`assign` takes the inputs that a click on a chart sets."""

    def __init__(self, views: Sequence[View], assign: Callable[[Mapping[str, Any]], None]) -> None:
        super().__init__()
        self._views, self._assign = views, assign
        self._design: Design | None = None
        self.enlarged: Any = None
        self.chooser = narrow(QtWidgets.QComboBox())
        self.chooser.setObjectName("view")
        self.chooser.addItems([translate(view.title) for view in views])
        self.chooser.currentIndexChanged.connect(lambda _: self.redraw())
        self.canvas = Canvas(self._click)
        self.table = table_widget("table")
        self.table.setFixedHeight(_CHART_HEIGHT)
        self.table.hide()
        bar = QtWidgets.QHBoxLayout()
        bar.addWidget(self.chooser, 1)
        self._buttons = [
            self._add_button(bar, "enlarge", translate("Show in a large window"), self._enlarge),
            self._add_button(
                bar, "save", translate("Save as SVG or PDF; pictures at 1:1"), self._save
            ),
        ]
        layout = QtWidgets.QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addLayout(bar)
        layout.addWidget(self.canvas)
        layout.addWidget(self.table)

    @staticmethod
    def _add_button(bar: Any, name: str, tooltip: str, pressed: Callable[[], None]) -> Any:
        button = QtWidgets.QToolButton()
        button.setObjectName(name)
        button.setIcon(icon(name))
        button.setToolTip(tooltip)
        button.clicked.connect(lambda: pressed())
        bar.addWidget(button)
        return button

    @property
    def view(self) -> View:
        return self._views[self.chooser.currentIndex()]

    @property
    def is_quick(self) -> bool:
        """Pictures follow each key; charts and tables wait for a pause."""
        return self.table.isHidden() and not isinstance(self.canvas.sheet, Chart)

    def set_design(self, design: Design) -> None:
        self._design = design
        offered = [view.when is None or view.when(design) for view in self._views]
        for row, enabled in enumerate(offered):
            self.chooser.view().setRowHidden(row, not enabled)
            self.chooser.model().item(row).setEnabled(enabled)
        if not offered[self.chooser.currentIndex()]:
            self.chooser.setCurrentIndex(offered.index(True))

    def redraw(self) -> None:
        if self._design is None:
            return
        sheet: Sheet = self.view.make(self._design)
        self.table.setVisible(isinstance(sheet, Table))
        for widget in (self.canvas, *self._buttons):
            widget.setVisible(not isinstance(sheet, Table))
        if isinstance(sheet, Table):
            fill_table(self.table, sheet)
            return
        self.canvas.setFixedHeight(_CHART_HEIGHT if isinstance(sheet, Chart) else _PICTURE_HEIGHT)
        for canvas in filter(None, (self.canvas, self.enlarged)):
            canvas.setCursor(Qt.CrossCursor if self.view.click else Qt.ArrowCursor)
            canvas.set_sheet(sheet)

    def _click(self, x: float, y: float) -> None:
        if self.view.click and self._design is not None:
            self._assign(self.view.click(self._design, x, y))

    def _enlarge(self) -> None:
        if self.enlarged is None:
            self.enlarged = Canvas(self._click)
            self.enlarged.setParent(self, Qt.Tool)
            self.enlarged.setWindowTitle(translate("Gear Tools"))
            self.enlarged.resize(FreeCADGui.getMainWindow().size() * 0.65)
        self.enlarged.show()
        self.redraw()

    def _save(self) -> None:
        chosen, kind = QtWidgets.QFileDialog.getSaveFileName(
            self, translate("Save picture"), translate(self.view.title), "SVG (*.svg);;PDF (*.pdf)"
        )
        if not chosen or self.canvas.sheet is None:
            return
        path = Path(chosen)
        if path.suffix.lower()[1:] not in FORMATS:
            path = path.with_name(f"{path.name}.{kind[:3].lower() or 'svg'}")
        try:
            path.write_bytes(as_file(self.canvas.sheet, path.suffix.lower()[1:]))
        except OSError as error:
            text = Text("{path} could not be written: {reason}", path=path, reason=error.strerror)
            QtWidgets.QMessageBox.warning(self, translate("Gear Tools"), text.translated())
