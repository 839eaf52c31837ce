"""Loaded at every start of FreeCAD, so it imports the rest only when that is needed."""

from __future__ import annotations

from itertools import groupby
from typing import Any

import FreeCADGui

from GearToolsWB.core.resources import RESOURCES
from GearToolsWB.core.text import set_translator
from GearToolsWB.gui.qt import icon_path, qt_translate
from GearToolsWB.objects.presentation import presenters


class GearToolsWorkbench(FreeCADGui.Workbench):
    MenuText = "Gear Tools"
    ToolTip = "Gears as they are really cut, and the tools that cut them"
    Icon = icon_path("GearTools")

    def Initialize(self) -> None:
        from GearToolsWB.gui.commands import all_commands

        names: list[str] = []
        for _, section in groupby(all_commands(), key=lambda command: command.order // 100):
            names += ["Separator"] * bool(names)
            for command in section:
                FreeCADGui.addCommand(command.name, command)
                names.append(command.name)
        self.appendToolbar(self.MenuText, names)
        self.appendMenu(self.MenuText, names)

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def _dress(feature: Any) -> None:
    from GearToolsWB.gui.view_provider import dress

    dress(feature)


def register() -> None:
    FreeCADGui.addLanguagePath(str(RESOURCES / "translations"))
    FreeCADGui.updateLocale()
    set_translator(qt_translate)
    presenters.append(_dress)
    FreeCADGui.addWorkbench(GearToolsWorkbench())
