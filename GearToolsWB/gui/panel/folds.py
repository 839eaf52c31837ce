"""A titled group of rows that folds away."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from GearToolsWB.gui.qt import Qt, QtWidgets
from GearToolsWB.gui.widgets import column, scroll_to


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
        # So that Tab leads on into what a click has unfolded.
        self.button.setFocusPolicy(Qt.StrongFocus)
        self.button.clicked.connect(lambda: self._toggle())
        layout = column(self)
        layout.addWidget(self.button)
        layout.addWidget(content)
        self.set_unfolded(unfolded)

    def set_unfolded(self, unfolded: bool) -> None:
        self.content.setVisible(unfolded)
        self.button.setArrowType(Qt.DownArrow if unfolded else Qt.RightArrow)

    def _toggle(self) -> None:
        self.set_unfolded(self.content.isHidden())
        scroll_to(self)


def point_at(editor: Any, folds: Iterable[Fold]) -> None:
    """Unfold a field, scroll to it and put the cursor in it."""
    for fold in folds:
        if fold.isAncestorOf(editor):
            fold.set_unfolded(True)
    editor.setFocus()
    scroll_to(editor)
