"""Shows a design's pictures, charts and tables."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

from GearToolsWB.core.model.design import Design
from GearToolsWB.core.model.text import translate
from GearToolsWB.gui.files import ask_path
from GearToolsWB.gui.panel.canvas import Canvas
from GearToolsWB.gui.panel.tables import fill_table, table_widget
from GearToolsWB.gui.qt import Qt, QtCore, QtWidgets, window_area
from GearToolsWB.gui.widgets import column, combo_box, guard_wheel, icon_button
from GearToolsWB.objects.exporting import FORMATS, export_view
from GearToolsWB.objects.properties import Feature
from GearToolsWB.sheets.views import Chart, Sheet, Table, View

_PICTURE_HEIGHT, _CHART_HEIGHT = 185, 290
_TABLE_ROWS = 13


class Viewer(QtWidgets.QWidget):
    """`assign` takes the inputs that a click on a chart sets."""

    def __init__(
        self, feature: Feature, views: Sequence[View], assign: Callable[[Mapping[str, Any]], None]
    ) -> None:
        super().__init__()
        self._feature, self._views, self._assign = feature, views, assign
        self._design: Design | None = None
        self.enlarged: Any = None
        self.chooser = combo_box([translate(view.title) for view in views])
        self.chooser.setObjectName("view")
        guard_wheel(self.chooser)
        self.chooser.currentIndexChanged.connect(lambda _: self.redraw())
        self.canvas = Canvas(self._click)
        self.table = table_widget("table", wide=True)
        self.table.hide()
        self._buttons = [
            icon_button("enlarge", self._enlarge, translate("Show in a large window")),
            icon_button("save", self._save, translate("Save as SVG or PDF; pictures at 1:1")),
        ]
        bar = QtWidgets.QHBoxLayout()
        bar.addWidget(self.chooser, 1)
        for button in self._buttons:
            bar.addWidget(button)
        layout = column(self)
        layout.addLayout(bar)
        layout.addWidget(self.canvas)
        layout.addWidget(self.table)

    @property
    def view(self) -> View:
        return self._views[self.chooser.currentIndex()]

    @property
    def is_quick(self) -> bool:
        """Pictures follow each key; charts and tables wait for a pause."""
        return self.table.isHidden() and not isinstance(self.canvas.sheet, Chart)

    def set_design(self, design: Design | None) -> None:
        """Without one, what is shown fades: it must not pass for the present input's."""
        self._design = design
        for widget in filter(None, (self.canvas, self.table, self.enlarged, *self._buttons)):
            widget.setEnabled(design is not None)
        if design is None:
            return
        offered = [view.when is None or view.when(design) for view in self._views]
        for row, enabled in enumerate(offered):
            self.chooser.view().setRowHidden(row, not enabled)
            self.chooser.model().item(row).setEnabled(enabled)
        if not offered[self.chooser.currentIndex()]:
            self.chooser.setCurrentIndex(offered.index(True))
        if self.is_quick:
            self.redraw()

    def redraw(self) -> None:
        if self._design is None:
            return
        sheet: Sheet = self.view.make(self._design)
        self.table.setVisible(isinstance(sheet, Table))
        for widget in (self.canvas, *self._buttons):
            widget.setVisible(not isinstance(sheet, Table))
        if isinstance(sheet, Table):
            fill_table(self.table, sheet, _TABLE_ROWS)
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
            self.enlarged.setGeometry(self._room_beside())
        self.enlarged.show()
        self.redraw()

    def _room_beside(self) -> Any:
        """Over the 3D view, less what the panel covers of it: the fields stay at hand."""
        area, corner = window_area(), QtCore.QPoint()
        room = QtCore.QRect(area.mapToGlobal(corner), area.size())
        panel = QtCore.QRect(self.mapToGlobal(corner), self.size())
        if panel.center().x() > room.center().x():
            room.setRight(min(room.right(), panel.left() - 16))
        else:
            room.setLeft(max(room.left(), panel.right() + 16))
        # The title bar comes on top.
        return room.adjusted(8, 32, -8, -8)

    def _save(self) -> None:
        ask_path(
            translate("Save picture"),
            translate(self.view.title),
            {ending: ending.upper() for ending in FORMATS},
            partial(export_view, self._feature, self.view.title),
        )
