"""The toolbar's drop-down buttons, which are also the menu's submenus."""

from __future__ import annotations

from dataclasses import dataclass, replace

from GearToolsWB.gui.commands import Command
from GearToolsWB.gui.qt import icon_path
from GearToolsWB.objects.kind import GEARS, MEASURING, PAPERS, PROOF, TOOLS


@dataclass(frozen=True)
class SectionCommand(Command):
    """It holds the commands whose `order` is in its own hundred."""

    members: tuple[str, ...] = ()

    def GetCommands(self) -> tuple[str, ...]:
        return self.members

    def GetResources(self) -> dict[str, str]:
        first = self.members[0].removeprefix("GearTools_")
        return {**super().GetResources(), "Pixmap": icon_path(first)}


_SECTIONS = (
    SectionCommand("Parts", "Parts", "Wheels, pairs and racks", GEARS),
    SectionCommand("Tools", "Tools", "The tools that cut them", TOOLS),
    SectionCommand("Cutting", "Cutting", "Cut a part with its tool", PROOF),
    SectionCommand("Measuring", "Measuring", "From a real gear back to its design", MEASURING),
    SectionCommand("Papers", "Papers", "Drawings, reports and profiles", PAPERS),
)
COMMANDS: list[Command] = []


def sections(commands: list[Command]) -> list[SectionCommand]:
    return [
        replace(
            one, members=tuple(own.name for own in commands if own.order // 100 == one.order // 100)
        )
        for one in _SECTIONS
    ]
