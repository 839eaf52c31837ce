"""Units. Plain numbers are always millimeters, degrees and newtons; only what is shown changes."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

MILLIMETER = "mm"
# A length that is shown in micrometers. Its value is in millimeters like any other.
MICROMETER = "µm"
SQUARE_MILLIMETER = "mm²"
MILLIMETERS_A_MINUTE = "mm/min"
DEGREE = "°"
NEWTON = "N"
INCH = 25.4
POINTS_PER_MILLIMETER = 72 / INCH
METRIC, IMPERIAL = UNIT_SYSTEMS = "mm", "inch"


class Shown(NamedTuple):
    """The unit in which users see a value."""

    name: str
    # Of this unit in one plain unit.
    factor: float = 1.0
    more_decimals: int = 0
    least_decimals: int = 0

    def decimals(self, metric: int) -> int:
        """Those that tell about as much as so many do in the metric unit."""
        return max(metric + self.more_decimals, self.least_decimals)


INCH_UNITS = {
    MILLIMETER: Shown("in", 1 / INCH, 1, 3),
    MICROMETER: Shown("thou", 1000 / INCH, 1, 2),
    SQUARE_MILLIMETER: Shown("in²", 1 / INCH**2, 3),
    MILLIMETERS_A_MINUTE: Shown("in/min", 1 / INCH, 1),
}
_SHOWN = {METRIC: {MICROMETER: Shown(MICROMETER, 1000)}, IMPERIAL: INCH_UNITS}
_chosen: str | None = None
_usual: Callable[[], str] = lambda: METRIC  # noqa: E731


def follow_units(usual: Callable[[], str]) -> None:
    """`usual` names the unit system for as long as none is chosen."""
    global _usual
    _usual = usual


def choose_units(system: str | None) -> None:
    global _chosen
    _chosen = system


@contextmanager
def shown_in(system: str | None) -> Iterator[None]:
    """Within it, lengths are shown in this system. None changes nothing."""
    before = _chosen
    choose_units(system or before)
    try:
        yield
    finally:
        choose_units(before)


def unit_system() -> str:
    return _chosen or _usual()


def in_inches() -> bool:
    return unit_system() == IMPERIAL


def shown_unit(unit: str, name: str = "") -> Shown:
    """For a value in `unit`. A module, known by its `name`, is in millimeters by definition."""
    return _SHOWN[METRIC if "module" in name else unit_system()].get(unit) or Shown(unit)


def is_length(unit: str, name: str) -> bool:
    """One that may be given in inches, which a module is not."""
    return unit in (MILLIMETER, MICROMETER) and "module" not in name
