"""The toolbar's commands. Each module here lists its own in `COMMANDS`."""

from __future__ import annotations

import pkgutil
from dataclasses import dataclass
from importlib import import_module

import FreeCADGui

from GearToolsWB.gui.qt import icon_path


@dataclass(frozen=True)
class Command:
    """`key` names the command, GearTools_<key>, and its icon."""

    key: str
    title: str
    help: str
    order: int

    @property
    def name(self) -> str:
        return f"GearTools_{self.key}"

    def GetResources(self) -> dict[str, str]:
        return {
            "Pixmap": icon_path(self.key),
            # FreeCAD translates these, with the command's name as their context.
            "MenuText": self.title,
            "ToolTip": self.help,
            # The panels open their own transactions.
            "CmdType": "NoTransaction AlterDoc",
        }

    def IsActive(self) -> bool:
        return not FreeCADGui.Control.activeDialog()


def all_commands() -> list[Command]:
    modules = (
        import_module(f"{__name__}.{found.name}") for found in pkgutil.iter_modules(__path__)
    )
    found = (command for module in modules for command in module.COMMANDS)
    return sorted(found, key=lambda command: command.order)
