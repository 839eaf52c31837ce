"""Turn to a chart as soon as there are readings for it."""

from __future__ import annotations

from typing import Any


def extend(form: Any) -> None:
    known: set[int] = set()

    def show_new_chart() -> None:
        if form.design is None:
            return
        views = enumerate(form.kind.views)
        offered = {row for row, view in views if view.when and view.when(form.design)}
        if offered - known:
            form.viewer.chooser.setCurrentIndex(min(offered - known))
        known.clear()
        known.update(offered)

    form.refreshed.connect(show_new_chart)
