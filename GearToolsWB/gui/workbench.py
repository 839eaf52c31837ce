"""Loaded at every start of FreeCAD, so it imports the rest only when that is needed."""

from __future__ import annotations

from typing import Any

import FreeCADGui

from GearToolsWB.core.model.progress import watchers
from GearToolsWB.core.model.resources import RESOURCES
from GearToolsWB.core.model.text import set_translator, translate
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
        from GearToolsWB.gui.commands.sections import sections

        commands = all_commands()
        for command in commands:
            FreeCADGui.addCommand(command.name, command)
        loose = [command.name for command in commands if command.order < 100]
        self.appendMenu("Gear Tools", loose)
        for section in (grouped := sections(commands)):
            FreeCADGui.addCommand(section.name, section)
            self.appendMenu(["Gear Tools", section.title], list(section.members))
        self.appendToolbar("Gear Tools", [*loose, *(section.name for section in grouped)])

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def _present(feature: Any) -> None:
    from GearToolsWB.gui.pages import fit_page
    from GearToolsWB.gui.view_provider import dress

    dress(feature)
    if feature.TypeId == "TechDraw::DrawPage":
        fit_page(feature)


def register() -> None:
    FreeCADGui.addLanguagePath(str(RESOURCES / "translations"))
    FreeCADGui.updateLocale()
    set_translator(qt_translate)
    presenters.append(_present)
    watchers.append(ProgressWindow())
    FreeCADGui.addWorkbench(GearToolsWorkbench())
