"""The form cutter's panel says which bought cutter would do."""

from __future__ import annotations

from html import escape
from typing import Any

from GearToolsWB.gui.widgets import rich_label


def extend(form: Any) -> None:
    label = rich_label("stock")
    form.extras.addWidget(label)
    form.refreshed.connect(
        lambda: label.setText(
            escape(form.design.choice.stock_advice.translated()) if form.design else ""
        )
    )
