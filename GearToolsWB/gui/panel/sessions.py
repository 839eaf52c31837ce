"""Open a panel on an object, as one undo step."""

from __future__ import annotations

from typing import Any

import FreeCAD
import FreeCADGui

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text
from GearToolsWB.gui.panel import console
from GearToolsWB.gui.panel.form import Form
from GearToolsWB.gui.qt import QtCore, QtWidgets
from GearToolsWB.gui.task_dialog import TaskDialog
from GearToolsWB.objects.kind import Kind, design_of, kind_of
from GearToolsWB.objects.properties import Feature


class Session(TaskDialog):
    """It edits the object live, within a transaction that Cancel undoes."""

    def __init__(self, kind: Kind, feature: Feature, title: str, hint: str = "") -> None:
        self.kind, self.feature, self.title = kind, feature, title
        super().__init__(Form(kind, feature, hint), kind.manual, feature.Document)
        self._before = console.snapshot(kind, feature)

    def show(self) -> None:
        global current
        current = self
        super().show()

    def getStandardButtons(self) -> Any:
        buttons = QtWidgets.QDialogButtonBox
        return buttons.Ok | buttons.Cancel | buttons.Help

    def isAllowedAlterDocument(self) -> bool:
        return False

    def accept(self) -> bool:
        if not self.form.commit():
            return False
        self.close()
        try:
            self.record()
        finally:
            FreeCAD.closeActiveTransaction()
        return True

    def record(self) -> None:
        console.run(self.document, console.edit_lines(self.kind, self.feature, self._before))

    def reject(self) -> bool:
        self.close()
        FreeCAD.closeActiveTransaction(True)
        self.document.recompute()
        return True

    def close(self) -> None:
        global current
        current = None
        self.form.stop()
        super().close()

    def abandon(self) -> None:
        # At once: the fields are bound to the object, and crash when they paint without it.
        self.close()
        QtCore.QTimer.singleShot(0, FreeCAD.closeActiveTransaction)

    def slotDeletedObject(self, feature: Feature) -> None:
        if self.is_open and feature is self.feature:
            self.abandon()


# The open panel, if it is one of ours.
current: Session | None = None


def edit(feature: Feature) -> None:
    kind = kind_of(feature)
    if kind is None or FreeCADGui.Control.activeDialog():
        return
    try:
        design_of(feature)
    except DesignError as error:
        if error.finding.code == "newer-format":
            FreeCAD.Console.PrintWarning(f"{error.finding.text.translated()}\n")
            return
    title = Text("Edit {label}", label=feature.Label).translated()
    FreeCAD.setActiveTransaction(title, True)
    hint = kind.governed_hint.translated() if kind.governed(feature) else ""
    session = Session(kind, feature, title, hint)
    if feature.Label != kind.name:
        session.form.setWindowTitle(f"{session.form.windowTitle()}: {feature.Label}")
    session.show()
