"""Tables as read-only widgets."""

from __future__ import annotations

from typing import Any

from GearToolsWB.gui.qt import Qt, QtWidgets, decimal_point
from GearToolsWB.sheets.notation import value_text
from GearToolsWB.sheets.views import Table


def table_widget(name: str, wide: bool = False) -> Any:
    """A `wide` one scrolls sideways; in any other the first column takes the room that is left."""
    widget = QtWidgets.QTableWidget()
    widget.setObjectName(name)
    widget.setEditTriggers(QtWidgets.QAbstractItemView.NoEditTriggers)
    widget.setTabKeyNavigation(False)
    widget.setWordWrap(wide)
    widget.setHorizontalScrollBarPolicy(Qt.ScrollBarAsNeeded if wide else Qt.ScrollBarAlwaysOff)
    widget.horizontalHeader().setHighlightSections(False)
    widget.verticalHeader().hide()
    return widget


def fill_table(widget: Any, table: Table, most_rows: int) -> None:
    """The widget is made as tall as its rows, up to `most_rows`."""
    widget.setColumnCount(len(table.headings))
    widget.setRowCount(len(table.rows))
    widget.setHorizontalHeaderLabels(list(table.headings))
    point = decimal_point()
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
    header, wide = widget.horizontalHeader(), widget.wordWrap()
    if not wide:
        header.setSectionResizeMode(0, QtWidgets.QHeaderView.Stretch)
    widget.resizeRowsToContents()
    height = sum(map(widget.rowHeight, range(min(most_rows, len(table.rows)))))
    height += widget.horizontalScrollBar().sizeHint().height() if wide else 0
    widget.setFixedHeight(header.sizeHint().height() + height + 2 * widget.frameWidth())
