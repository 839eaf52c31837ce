"""A titled group of rows that folds away."""

from __future__ import annotations

from typing import Any

from GearToolsWB.gui.qt import Qt, QtWidgets


def field_grid(parent: Any) -> Any:
    grid = QtWidgets.QGridLayout(parent)
    grid.setContentsMargins(0, 0, 0, 0)
    grid.setHorizontalSpacing(3)
    grid.setVerticalSpacing(2)
    grid.setColumnStretch(0, 1)
    grid.setColumnStretch(1, 1)
    return grid


class Fold(QtWidgets.QWidget):
    def __init__(self, title: str, content: Any, unfolded: bool = False) -> None:
        super().__init__()
        self.content = content
        self.button = QtWidgets.QToolButton()
        self.button.setText(title.replace("&", "&&"))
        self.button.setToolButtonStyle(Qt.ToolButtonTextBesideIcon)
        self.button.setAutoRaise(True)
        self.button.setStyleSheet("QToolButton { border: none; font-weight: bold; }")
        self.button.clicked.connect(lambda: self.set_unfolded(self.content.isHidden()))
        layout = QtWidgets.QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(self.button)
        layout.addWidget(content)
        self.set_unfolded(unfolded)

    def set_unfolded(self, unfolded: bool) -> None:
        self.content.setVisible(unfolded)
        self.button.setArrowType(Qt.DownArrow if unfolded else Qt.RightArrow)
