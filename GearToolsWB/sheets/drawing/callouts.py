"""Sizes as a drawing writes them."""

from __future__ import annotations

from typing import Any

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import translate
from GearToolsWB.core.model.units import DEGREE, as_shown
from GearToolsWB.core.standards.iso286 import hole_limits
from GearToolsWB.sheets.notation import trimmed, value_text

DIAMETER = "Ø"


def size(value: float, decimals: int = 3) -> str:
    return trimmed(value, decimals)


def degrees(value: float) -> str:
    return size(value) + DEGREE


def quantity(value: Any, unit: str = "", decimals: int = 3) -> str:
    if not isinstance(value, float):
        return value_text(value, unit, decimals)
    number = size(as_shown(value, unit), decimals)
    return number + (unit if unit in ("", DEGREE) else f" {translate(unit)}")


def with_fit(value: float, fit: str) -> str:
    return f"{size(value)} {fit}".strip()


def across(diameter: float, fit: str = "") -> str:
    return DIAMETER + with_fit(diameter, fit)


def deviation(value: float) -> str:
    return ("+" if value > 0 else "−" if value else "") + size(abs(value), 4)


def with_limits(value: float, upper: float, lower: float = 0.0, fit: str = "") -> str:
    limits = f"±{size(upper, 4)}" if upper == -lower else f"{deviation(upper)}/{deviation(lower)}"
    return f"{with_fit(value, fit)} ({limits})"


def hole_size(value: float, fit: str) -> str:
    """With the fit's deviations, as far as the table of fits reaches."""
    try:
        limits = hole_limits(value, fit)
    except DesignError:
        return with_fit(value, fit)
    return with_limits(value, limits.upper, limits.lower, fit)


def under(largest: float, fit: str) -> str:
    """A shaft by its largest size, with the tolerance of that fit's grade."""
    return with_limits(largest, 0.0, -hole_limits(largest, f"H{fit[1:]}").tolerance)
