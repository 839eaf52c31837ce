"""One timed case."""

from __future__ import annotations

import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import FreeCAD

HELICAL_BASELINE = "FreeCAD's helical gear"
SPUR_BASELINE = "FreeCAD's spur gear"
# A quick case gets more rounds, so that it meets as many quiet moments as a slow one.
_LEAST_ROUNDS, _MOST_ROUNDS, _SECONDS = 2, 20, 1
Edit = Callable[[int], None]


@dataclass(frozen=True)
class Case:
    """`prepare` fills a document and returns an edit, which must differ in each round."""

    name: str
    prepare: Callable[[Any], Edit]
    against: str = ""
    # The targets, as shares of that case's time, without and with redrawing.
    most: float | None = None
    most_redrawn: float | None = None


def nudging(feature: Any, name: str, step: float) -> Edit:
    """An edit that moves one property on by `step` each round."""
    start = getattr(getattr(feature, name), "Value", getattr(feature, name))
    return lambda number: setattr(feature, name, start + step * (number + 1))


def seconds(case: Case) -> float:
    """The least time of an edit and its recompute: other work on the machine only adds."""
    document = FreeCAD.newDocument()
    edit = case.prepare(document)
    document.recompute()
    times: list[float] = []
    while len(times) < _LEAST_ROUNDS or (sum(times) < _SECONDS and len(times) < _MOST_ROUNDS):
        started = time.perf_counter()
        edit(len(times))
        document.recompute()
        if FreeCAD.GuiUp:
            _redraw()
        times.append(time.perf_counter() - started)
    invalid = [feature.Name for feature in document.Objects if not feature.isValid()]
    FreeCAD.closeDocument(document.Name)
    if invalid:
        raise RuntimeError(f"{case.name}: {invalid} failed")
    return min(times)


def _redraw() -> None:
    import FreeCADGui

    view = FreeCADGui.ActiveDocument.ActiveView
    # A drawing's page repaints by itself.
    if hasattr(view, "redraw"):
        view.fitAll()
        view.redraw()
    FreeCADGui.updateGui()
