"""Symbols and values as they are printed."""

from __future__ import annotations

import re
from html import escape
from typing import Any

from GearToolsWB.core.model.text import translate
from GearToolsWB.core.model.units import DEGREE, as_shown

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


def value_text(value: Any, unit: str = "", decimals: int = 3) -> str:
    if isinstance(value, bool):
        return translate("yes") if value else translate("no")
    if isinstance(value, tuple):
        return "; ".join(value_text(item, unit, decimals) for item in value)
    if isinstance(value, str):
        return value
    number = number_text(as_shown(value, unit), 0 if isinstance(value, int) else decimals)
    return number + (unit if unit in ("", DEGREE) else f" {translate(unit)}")


def figure_words(value: str) -> str:
    """A figure that is text: words are translated, and a designation with its numbers is not."""
    return value if re.search(r"\d", value) else translate(value)


def choice_text(choice: str) -> str:
    """A choice as a list shows it: scripts spell it in lower case. A designation stays as it is."""
    if choice != choice.lower():
        return choice
    text = translate(choice)
    if re.match(r"(iso|din|gost|ansi|un[cf]) ", text):
        return re.sub(r"^\w+( b92)?|\b([a-d]|[iv]+)$", lambda found: found.group().upper(), text)
    if " & " in text:
        return text.title()
    return text if re.fullmatch(r"js\d+", text) else text[:1].upper() + text[1:]
