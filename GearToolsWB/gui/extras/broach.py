"""The broach's panel can also put the tooth table into a spreadsheet."""

from __future__ import annotations

from typing import Any

from GearToolsWB.core.model.text import translate
from GearToolsWB.gui.panel import console, sessions
from GearToolsWB.gui.views import show_spreadsheet


def extend(form: Any) -> None:
    tooltip = translate("Like OK, and copies the tooth table into a spreadsheet")
    form.add_button("tooth_table", translate("Finish, with a tooth table"), _finish, tooltip)


def _finish() -> None:
    session = sessions.current
    if session and session.accept():
        line = f"gt.add_tooth_table({console.reference(session.feature)})"
        with console.undo_step(translate("Tooth table")):
            sheet = console.run(session.document, [line])[0]
        show_spreadsheet(sheet)
