"""Sizes as a drawing writes them, in the units that are shown."""

from __future__ import annotations

from typing import Any

from GearToolsWB.core.model.parameters import Spec
from GearToolsWB.core.model.units import DEGREE, INCH, MILLIMETER, in_inches, shown_unit
from GearToolsWB.core.parts.involute.spec import ToothSystem
from GearToolsWB.core.standards.iso286 import deviations, standard_tolerance
from GearToolsWB.sheets.notation import (
    as_shown,
    length_text,
    number_text,
    trimmed,
    value_text,
    with_unit,
)

DIAMETER = "Ø"
# Of a figure that rests on no standard.
RULE_OF_THUMB = " *"
_MICROINCHES = {0.2: 8, 0.4: 16, 0.8: 32, 1.6: 63, 3.2: 125, 6.3: 250}


def size(value: float, decimals: int = 3) -> str:
    return length_text(value, decimals)


def listed_size(value: float) -> str:
    """With its trailing zeros, for a column."""
    return number_text(as_shown(value), shown_unit(MILLIMETER).decimals(3))


def degrees(value: float, minutes: int = 0) -> str:
    """With a tolerance of so many minutes either way."""
    off = f" ±{minutes}′" if minutes % 60 else f" ±{minutes // 60}{DEGREE}" * bool(minutes)
    return trimmed(value, 3) + DEGREE + off


def quantity(value: Any, unit: str = "", decimals: int = 3, name: str = "") -> str:
    if not isinstance(value, float):
        return value_text(value, unit, decimals)
    shown = shown_unit(unit, name)
    return with_unit(trimmed(value * shown.factor, shown.decimals(decimals)), shown)


def tooth_size(spec: Spec, module: float) -> str:
    """As the teeth were specified: m2, 10 DP, 6/8 DP or 0.5 CP."""
    stated = spec.values()
    if stated.get("diametral_pitch"):
        pitches = (stated.get(name) for name in ("diametral_pitch", "depth_pitch"))
        return "/".join(trimmed(one, 4) for one in pitches if one) + " DP"
    if isinstance(spec, ToothSystem) and spec.in_inches:
        return f"{trimmed((spec.circular_pitch or 0) / INCH, 4)} CP"
    return f"m{trimmed(module, 4)}"


def roughness(micrometers: float) -> str:
    if not in_inches():
        return f"Ra {micrometers:g}"
    return f"Ra {_MICROINCHES[micrometers]} µin"


def with_fit(value: float, fit: str) -> str:
    return f"{size(value)} {fit}".strip()


def across(diameter: float, fit: str = "") -> str:
    return DIAMETER + with_fit(diameter, fit)


def auxiliary(text: str) -> str:
    """A size that follows from others, and is not inspected."""
    return f"({text})"


def tolerance_text(value: float) -> str:
    """Inch tolerances go to tenths of a thousandth, unless they are only a few of those."""
    return size(value, 3 if in_inches() and value > 0.02 else 4)


def deviation(value: float) -> str:
    return ("+" if value > 0 else "−" if value else "") + tolerance_text(abs(value))


def with_limits(value: float, upper: float, lower: float = 0.0, fit: str = "") -> str:
    limits = (
        f"±{tolerance_text(upper)}" if upper == -lower else f"{deviation(upper)}/{deviation(lower)}"
    )
    return f"{with_fit(value, fit)} ({limits})"


def fitted(value: float, fit: str) -> str:
    """A hole or a shaft with its fit's deviations, as far as the tables of fits reach."""
    limits = deviations(value, fit) if fit else None
    return with_limits(value, *limits, fit) if limits else with_fit(value, fit)


def under(largest: float, fit: str) -> str:
    """A shaft by its largest size, with the tolerance of that fit's grade."""
    return with_limits(largest, 0.0, -standard_tolerance(largest, int(fit[1:])))
