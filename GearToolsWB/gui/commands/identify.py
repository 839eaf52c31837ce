"""Find out what an unknown gear is."""

from __future__ import annotations

from GearToolsWB.gui.commands import Command
from GearToolsWB.gui.identify.panel import IdentifyForm
from GearToolsWB.objects.kind import MEASURING


class IdentifyCommand(Command):
    def Activated(self) -> None:
        form = IdentifyForm()
        form.dialog.show()
        form.point_at("teeth")


COMMANDS = [
    IdentifyCommand(
        "Identify", "Identify",
        "Find the module, pressure angle and shift of an unknown gear from caliper readings",
        MEASURING,
    )
]  # fmt: skip
