"""Open one of the guide's jobs ready-made."""

from __future__ import annotations

from functools import partial
from typing import Any

from GearToolsWB.core.text import translate
from GearToolsWB.gui.commands import Command
from GearToolsWB.gui.images import icon
from GearToolsWB.gui.qt import Gui, Qt, QtCore, QtWidgets
from GearToolsWB.gui.task_dialog import TaskDialog
from GearToolsWB.gui.views import show_whole
from GearToolsWB.gui.widgets import push_button, rich_label
from GearToolsWB.objects.examples import EXAMPLES
from GearToolsWB.objects.kind import PAPERS


def _form() -> Any:
    form = QtWidgets.QWidget()
    form.setWindowTitle(translate("Examples"))
    form.setWindowIcon(icon("Examples"))
    layout = QtWidgets.QVBoxLayout(form)
    for name, example in EXAMPLES.items():
        title = example.title.translated()
        button = push_button(name, title, partial(_open, name), icon_name=example.icon)
        button.setIconSize(QtCore.QSize(28, 28))
        layout.addWidget(button)
        layout.addWidget(rich_label("help", example.help.translated()))
        layout.addSpacing(10)
    return form


def _open(name: str) -> None:
    Gui.Control.closeDialog()
    QtWidgets.QApplication.setOverrideCursor(Qt.WaitCursor)
    try:
        Gui.doCommand("import GearToolsWB as gt")
        Gui.doCommand(f"doc = gt.open_example({name!r})")
    finally:
        QtWidgets.QApplication.restoreOverrideCursor()
    show_whole(Gui.ActiveDocument.Document)


class ExamplesCommand(Command):
    def Activated(self) -> None:
        TaskDialog(_form(), "guide").show()


COMMANDS = [ExamplesCommand("Examples", "Examples", "Open a ready-made job", PAPERS + 100)]
