"""Open one of the guide's jobs ready-made."""

from __future__ import annotations

from functools import partial
from typing import Any

from GearToolsWB.core.text import translate
from GearToolsWB.gui.commands import Command
from GearToolsWB.gui.images import icon
from GearToolsWB.gui.manual import show_manual
from GearToolsWB.gui.panel.docks import show_dialog
from GearToolsWB.gui.panel.results import rich_label
from GearToolsWB.gui.qt import Gui, Qt, QtCore, QtWidgets
from GearToolsWB.gui.views import ISOMETRIC, model_view
from GearToolsWB.objects.examples import EXAMPLES
from GearToolsWB.objects.kind import PAPERS


class ExamplesDialog:
    def __init__(self) -> None:
        self.form = QtWidgets.QWidget()
        self.form.setWindowTitle(translate("Examples"))
        self.form.setWindowIcon(icon("Examples"))
        layout = QtWidgets.QVBoxLayout(self.form)
        for name, example in EXAMPLES.items():
            button = QtWidgets.QPushButton(icon(example.icon), example.title.translated())
            button.setObjectName(name)
            button.setIconSize(QtCore.QSize(28, 28))
            # Later: opening closes this dialog, and the button with it.
            button.released.connect(partial(QtCore.QTimer.singleShot, 0, partial(_open, name)))
            label = rich_label("help")
            label.setText(example.help.translated())
            layout.addWidget(button)
            layout.addWidget(label)
            layout.addSpacing(10)

    def getStandardButtons(self) -> Any:
        return QtWidgets.QDialogButtonBox.Close | QtWidgets.QDialogButtonBox.Help

    def helpRequested(self) -> None:
        show_manual("guide")


def _open(name: str) -> None:
    Gui.Control.closeDialog()
    QtWidgets.QApplication.setOverrideCursor(Qt.WaitCursor)
    try:
        Gui.doCommand("import GearToolsWB as gt")
        Gui.doCommand(f"doc = gt.open_example({name!r})")
    finally:
        QtWidgets.QApplication.restoreOverrideCursor()
    view = model_view(Gui.ActiveDocument.Document)
    view.setCameraOrientation(ISOMETRIC)
    view.fitAll()


class ExamplesCommand(Command):
    def Activated(self) -> None:
        show_dialog(ExamplesDialog())


COMMANDS = [ExamplesCommand("Examples", "Examples", "Open a ready-made job", PAPERS + 100)]
