"""Tables as read-only widgets."""

from __future__ import annotations

from typing import Any

from GearToolsWB.gui.qt import Qt, QtCore, QtWidgets
from GearToolsWB.sheets.notation import value_text
from GearToolsWB.sheets.views import Table


def table_widget(name: str) -> Any:
    widget = QtWidgets.QTableWidget()
    widget.setObjectName(name)
    widget.setEditTriggers(QtWidgets.QAbstractItemView.NoEditTriggers)
    widget.verticalHeader().hide()
    return widget


def fill_table(widget: Any, table: Table, most_rows: int | None = None) -> None:
    """With `most_rows` the widget is made as tall as its rows, up to that many."""
    widget.setColumnCount(len(table.headings))
    widget.setRowCount(len(table.rows))
    widget.setHorizontalHeaderLabels(list(table.headings))
    point = str(QtCore.QLocale().decimalPoint())
    for row, cells in enumerate(table.rows):
        for column, cell in enumerate(cells):
            decimals = table.decimals[column] if table.decimals else 3
            text = "" if cell is None else value_text(cell, "", decimals)
            item = QtWidgets.QTableWidgetItem(
                text if isinstance(cell, str) else text.replace(".", point)
            )
            if not isinstance(cell, str):
                item.setTextAlignment(Qt.AlignRight | Qt.AlignVCenter)
            widget.setItem(row, column, item)
    widget.resizeColumnsToContents()
    widget.resizeRowsToContents()
    if most_rows:
        _fit_height(widget, min(most_rows, len(table.rows)))


def _fit_height(widget: Any, rows: int) -> None:
    header = widget.horizontalHeader()
    header.setSectionResizeMode(0, QtWidgets.QHeaderView.Stretch)
    header.setHighlightSections(False)
    widget.setWordWrap(False)
    widget.setHorizontalScrollBarPolicy(Qt.ScrollBarAlwaysOff)
    widget.resizeRowsToContents()
    height = header.sizeHint().height() + sum(map(widget.rowHeight, range(rows)))
    widget.setFixedHeight(height + 2 * widget.frameWidth())
