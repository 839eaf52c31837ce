"""One command for each kind of object."""

from __future__ import annotations

from GearToolsWB.gui.commands import Command
from GearToolsWB.gui.panel.creation import create
from GearToolsWB.objects.kinds import all_kinds


class MakeCommand(Command):
    def Activated(self) -> None:
        create(all_kinds()[self.key])


COMMANDS = [
    MakeCommand(kind.name, kind.title, kind.help, kind.order)
    for kind in all_kinds().values()
    if kind.has_command
]
