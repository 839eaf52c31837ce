"""The designation in words, in the user's language."""

from __future__ import annotations

from html import escape
from typing import Any

from GearToolsWB.gui.widgets import rich_label


def extend(form: Any) -> None:
    label = rich_label("meaning")
    form.extras.addWidget(label)

    def show() -> None:
        design = form.design
        known = design is not None and bool(design.stages)
        label.setVisible(known)
        if known:
            words = escape(design.wording.translated())
            label.setText(f"<big><b>{escape(design.designation)}</b></big><br>{words}")

    form.refreshed.connect(show)
