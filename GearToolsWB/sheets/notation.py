"""Symbols and values as they are printed."""

from __future__ import annotations

import re
from html import escape
from typing import Any, TypeVar

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.model.text import translate
from GearToolsWB.core.model.units import DEGREE, MILLIMETER, UNIT_SYSTEMS, Shown, shown_unit

Sized = TypeVar("Sized", float, Array)
_SYMBOL = re.compile(r"([ΔΣ]?.'?)([^*']*)(.*)")


def symbol_html(symbol: str) -> str:
    """All after the first letter is a subscript: "da0" is d with a0 below."""
    parts = _SYMBOL.fullmatch(symbol)
    if not parts:
        return ""
    letter, below, after = map(escape, parts.groups())
    return f"<i>{letter}</i>{f'<sub>{below}</sub>' if below else ''}{after}"


def number_text(value: float, decimals: int) -> str:
    return f"{round(value, decimals) + 0.0:.{decimals}f}"


def trimmed(value: float, decimals: int) -> str:
    """Without trailing zeros."""
    text = number_text(value, decimals)
    return text.rstrip("0").rstrip(".") if "." in text else text


def value_text(value: Any, unit: str = "", decimals: int = 3, name: str = "") -> str:
    """With its unit. `name` is the keyword of a declared value."""
    if isinstance(value, bool):
        return translate("yes") if value else translate("no")
    if isinstance(value, tuple):
        return "; ".join(value_text(item, unit, decimals, name) for item in value)
    if isinstance(value, str):
        return value
    shown = shown_unit(unit, name)
    value = value * shown.factor if unit else value
    number = number_text(value, 0 if isinstance(value, int) else shown.decimals(decimals))
    return with_unit(number, shown)


def with_unit(number: str, unit: Shown) -> str:
    return number + ("" if unit.name in ("", DEGREE) else " ") + unit_text(unit)


def unit_text(unit: Shown) -> str:
    return translate(unit.name) if any(map(str.isalpha, unit.name)) else unit.name


def headed(title: str, unit: str = MILLIMETER) -> str:
    """A column's or an axis's title with its unit."""
    return ", ".join(filter(None, (title, unit_text(shown_unit(unit)))))


def as_shown(values: Sized, unit: str = MILLIMETER) -> Sized:
    return values * shown_unit(unit).factor


def length_text(length: float, decimals: int = 3, unit: str = MILLIMETER) -> str:
    """Without its unit, and without trailing zeros."""
    return trimmed(as_shown(length, unit), shown_unit(unit).decimals(decimals))


def figure_words(value: str) -> str:
    """A figure that is text: words are translated, and a designation with its numbers is not."""
    return value if re.search(r"\d", value) else translate(value)


def choice_text(choice: str) -> str:
    """A choice as a list shows it: scripts spell it in lower case. A designation stays as it is."""
    if choice != choice.lower():
        return choice
    text = translate(choice)
    if choice in UNIT_SYSTEMS:
        return text
    if re.match(r"(iso|din|gost|ansi|un[cf]) ", text):
        return re.sub(r"^\w+( b92)?|\b([a-d]|[iv]+)$", lambda found: found.group().upper(), text)
    if " & " in text:
        return text.title()
    return text if re.fullmatch(r"js\d+", text) else text[:1].upper() + text[1:]
