"""Loaded at every start of FreeCAD, so it imports the rest only when that is needed."""

from __future__ import annotations

from itertools import groupby
from typing import Any

import FreeCADGui

from GearToolsWB.core.progress import watchers
from GearToolsWB.core.resources import RESOURCES
from GearToolsWB.core.text import set_translator, translate
from GearToolsWB.gui.progress import ProgressWindow
from GearToolsWB.gui.qt import icon_path, qt_translate
from GearToolsWB.objects.presentation import presenters


class GearToolsWorkbench(FreeCADGui.Workbench):
    Icon = icon_path("GearTools")

    def __init__(self) -> None:
        self.MenuText = translate("Gear Tools")
        self.ToolTip = translate("Gears as they are really cut, and the tools that cut them")

    def Initialize(self) -> None:
        from GearToolsWB.gui.commands import all_commands

        names: list[str] = []
        for _, section in groupby(all_commands(), key=lambda command: command.order // 100):
            names += ["Separator"] * bool(names)
            for command in section:
                FreeCADGui.addCommand(command.name, command)
                names.append(command.name)
        self.appendToolbar("Gear Tools", names)
        self.appendMenu("Gear Tools", names)

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def _present(feature: Any) -> None:
    from GearToolsWB.gui.pages import fit_page
    from GearToolsWB.gui.view_provider import dress

    dress(feature)
    if feature.TypeId == "TechDraw::DrawPage":
        fit_page()


def register() -> None:
    FreeCADGui.addLanguagePath(str(RESOURCES / "translations"))
    FreeCADGui.updateLocale()
    set_translator(qt_translate)
    presenters.append(_present)
    watchers.append(ProgressWindow())
    FreeCADGui.addWorkbench(GearToolsWorkbench())
