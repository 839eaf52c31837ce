"""Open one of the guide's jobs ready-made."""

from __future__ import annotations

from functools import partial

import FreeCAD

from GearToolsWB.core.model.text import translate
from GearToolsWB.gui.commands import Command
from GearToolsWB.gui.images import icon
from GearToolsWB.gui.qt import Gui, Qt, QtCore, QtWidgets, window_area
from GearToolsWB.gui.task_dialog import TaskDialog
from GearToolsWB.gui.views import show_whole
from GearToolsWB.gui.widgets import push_button, rich_label
from GearToolsWB.objects.examples import EXAMPLES


class ExamplesDialog(TaskDialog):
    def __init__(self) -> None:
        self._only_a_backdrop = FreeCAD.ActiveDocument is None
        super().__init__(QtWidgets.QWidget(), "guide")
        self.form.setWindowTitle(translate("Examples"))
        self.form.setWindowIcon(icon("Examples"))
        layout = QtWidgets.QVBoxLayout(self.form)
        for name, example in EXAMPLES.items():
            title = example.title.translated()
            button = push_button(name, title, partial(self._open, name), icon_name=example.icon)
            button.setIconSize(QtCore.QSize(28, 28))
            layout.addWidget(button)
            layout.addWidget(rich_label("help", example.help.translated()))
            layout.addSpacing(10)

    def _open(self, name: str) -> None:
        self.close()
        if self._only_a_backdrop and not self.document.Objects:
            FreeCAD.closeDocument(self.document.Name)
        QtWidgets.QApplication.setOverrideCursor(Qt.WaitCursor)
        # A progress bar repaints the window, with the camera still inside the first solid.
        window_area().setUpdatesEnabled(False)
        try:
            Gui.doCommand("import GearToolsWB as gt")
            Gui.doCommand(f"doc = gt.open_example({name!r})")
            show_whole(Gui.ActiveDocument.Document)
        finally:
            window_area().setUpdatesEnabled(True)
            QtWidgets.QApplication.restoreOverrideCursor()


class ExamplesCommand(Command):
    def Activated(self) -> None:
        ExamplesDialog().show()


COMMANDS = [ExamplesCommand("Examples", "Examples", "Open a ready-made job", 0)]
