"""An editor for many lines, with a button that fills it from a file."""

from __future__ import annotations

from collections.abc import Callable

from GearToolsWB.core.measuring.readings import text_of_file
from GearToolsWB.core.model.reading import storable
from GearToolsWB.core.model.text import translate
from GearToolsWB.gui.files import ask_text_file
from GearToolsWB.gui.qt import QtWidgets
from GearToolsWB.gui.widgets import push_button

_LINES = 4


class TextBox(QtWidgets.QPlainTextEdit):
    def __init__(self, name: str, entered: Callable[[str], None]) -> None:
        super().__init__()
        self._name = name
        self.setTabChangesFocus(True)
        self.setPlaceholderText(translate("Type or paste here"))
        self.setFixedHeight(_LINES * self.fontMetrics().lineSpacing() + 14)
        self.textChanged.connect(lambda: entered(storable(self.toPlainText())))
        self.load_button = push_button(f"{name}_load", translate("Load a file…"), self._load)

    def _load(self) -> None:
        ask_text_file(
            translate("Load readings"),
            lambda path: self.setPlainText(text_of_file(str(path), self._name)),
        )
