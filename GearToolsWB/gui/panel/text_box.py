"""An editor for many lines, with a button that fills it from a file."""

from __future__ import annotations

from collections.abc import Callable

from GearToolsWB.core.inspection.readings import text_of_file
from GearToolsWB.core.reading import storable
from GearToolsWB.core.text import translate
from GearToolsWB.gui.files import explained
from GearToolsWB.gui.qt import Gui, Qt, QtWidgets

_LINES = 4


class TextBox(QtWidgets.QPlainTextEdit):
    def __init__(self, name: str, entered: Callable[[str], None]) -> None:
        super().__init__()
        self._name = name
        self.setTabChangesFocus(True)
        self.setPlaceholderText(translate("Type or paste here"))
        self.setFixedHeight(_LINES * self.fontMetrics().lineSpacing() + 14)
        self.textChanged.connect(lambda: entered(storable(self.toPlainText())))
        self.load_button = QtWidgets.QPushButton(translate("Load a file…"))
        self.load_button.setObjectName(f"{name}_load")
        self.load_button.setAutoDefault(False)
        self.load_button.clicked.connect(lambda: self._ask())

    def _ask(self) -> None:
        kinds = f"{translate('Text')} (*.csv *.tsv *.txt);;{translate('All files')} (*)"
        dialog = QtWidgets.QFileDialog(Gui.getMainWindow(), translate("Load readings"), "", kinds)
        dialog.setAttribute(Qt.WA_DeleteOnClose)
        dialog.setFileMode(QtWidgets.QFileDialog.ExistingFile)
        dialog.fileSelected.connect(self.load, Qt.QueuedConnection)
        dialog.open()

    def load(self, path: str) -> None:
        with explained():
            self.setPlainText(text_of_file(path, self._name))
