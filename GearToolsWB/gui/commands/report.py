"""The calculation of the selected objects, or of the whole document."""

from __future__ import annotations

from pathlib import Path

import FreeCAD

from GearToolsWB.core.model.text import translate
from GearToolsWB.gui.commands import Command
from GearToolsWB.gui.files import ask_path, explained
from GearToolsWB.gui.panel import console
from GearToolsWB.gui.qt import Gui, QtCore, QtGui, decimal_point
from GearToolsWB.gui.views import show_spreadsheet
from GearToolsWB.objects.kind import PAPERS, kind_of
from GearToolsWB.objects.properties import Feature
from GearToolsWB.objects.reporting import chapters_of


def _subjects() -> list[Feature]:
    document = FreeCAD.ActiveDocument
    if document is None:
        return []
    selected = Gui.Selection.getSelection(document.Name)
    within = [child for parent in selected for child in getattr(parent, "Group", [])]
    return list(filter(kind_of, [*selected, *within])) or list(filter(kind_of, document.Objects))


def _spelled(features: list[Feature]) -> str:
    return f"[{', '.join(map(console.reference, features))}]"


def _show(path: Path) -> None:
    QtGui.QDesktopServices.openUrl(QtCore.QUrl.fromLocalFile(str(path)))


class SubjectsCommand(Command):
    def IsActive(self) -> bool:
        return super().IsActive() and bool(_subjects())


class ReportCommand(SubjectsCommand):
    def Activated(self) -> None:
        features = _subjects()
        document = features[0].Document
        formats = {"html": translate("Report"), "csv": translate("Tables")}
        stem = features[0].Label if len(features) == 1 else document.Label

        def write(path: Path) -> None:
            arguments = f"{_spelled(features)}, {str(path)!r}"
            if path.suffix.lower() == ".csv":
                comma = decimal_point() == ","
                console.run(document, [f"gt.export_tables({arguments}, decimal_comma={comma})"])
                return
            console.run(document, [f"gt.export_report({arguments})"])
            _show(path)

        ask_path(translate("Save the report"), stem, formats, write)


class TablesCommand(SubjectsCommand):
    def Activated(self) -> None:
        features = _subjects()
        document = features[0].Document
        with explained():
            chapters_of(features)
            with console.undo_step(translate(self.title)):
                sheet = console.run(document, [f"gt.add_tables({_spelled(features)})"])[0]
            show_spreadsheet(sheet)


COMMANDS = [
    ReportCommand(
        "Report", "Report",
        "Save the calculation of the selected objects, or of all, as a page to print or as CSV",
        PAPERS + 10,
    ),
    TablesCommand(
        "Tables", "Tables to Spreadsheet",
        "Copy the calculation of the selected objects, or of all, into a spreadsheet", PAPERS + 20,
    ),
]  # fmt: skip
