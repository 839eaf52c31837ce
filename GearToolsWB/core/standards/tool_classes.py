"""The accuracy class that a tool needs for a wheel's, and the fit of the tool's bore."""

from __future__ import annotations

from typing import NamedTuple


class ToolClass(NamedTuple):
    name: str
    # The finest class of wheel that it cuts.
    wheel_class: int
    bore_fit: str
    # Of that fit's tolerance.
    bore_share: float = 1.0


# Finest first.
HOB_CLASSES = (
    ToolClass("AAA", 6, "H6", 0.5),
    ToolClass("AA", 7, "H6", 0.7),
    ToolClass("A", 8, "H6"),
    ToolClass("B", 9, "H6"),
    ToolClass("C", 10, "H7"),
)
# The wheel classes are recalled from GOST 9323; the fits are a rule of thumb.
SHAPER_CLASSES = (ToolClass("AA", 6, "H5"), ToolClass("A", 7, "H5"), ToolClass("B", 8, "H5"))


def class_for(classes: tuple[ToolClass, ...], wheel_class: int) -> ToolClass:
    """The coarsest that will do; the finest where none will."""
    return next((one for one in reversed(classes) if one.wheel_class <= wheel_class), classes[0])


def class_named(classes: tuple[ToolClass, ...], name: str) -> ToolClass | None:
    """In any letter case, in Latin or Cyrillic letters."""
    latin = name.strip().upper().translate(str.maketrans("АВС", "ABC"))
    return next((one for one in classes if one.name == latin), None)
