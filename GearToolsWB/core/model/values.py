"""What people type for a parameter, on the command line or in a cell."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.parameters import Parameter
from GearToolsWB.core.model.reading import as_number
from GearToolsWB.core.model.units import DEGREE, INCH, MICROMETER, MILLIMETER

_SWITCHES = {
    **dict.fromkeys(("true", "yes", "y", "on", "1", "так", "істина", "истина", "wahr"), True),
    **dict.fromkeys(("false", "no", "n", "off", "0", "ні", "хибність", "ложь", "falsch"), False),
}
_SPELLINGS = {MILLIMETER: ("mm", "мм"), DEGREE: ("°", "degrees", "deg", "град")}


def input_unit(parameter: Parameter) -> str:
    """Micrometers are only for showing."""
    return MILLIMETER if parameter.unit == MICROMETER else parameter.unit


def unit_spellings(parameter: Parameter) -> tuple[str, ...]:
    unit = input_unit(parameter)
    return _SPELLINGS.get(unit, (unit,) if unit else ())


def typed_number(text: str) -> float | None:
    """With a point or a comma. "250,000" could be meant two ways, and is no number."""
    return None if re.fullmatch(r"[-+]?[1-9]\d{0,2},\d{3}", text.strip()) else as_number(text)


def typed_inches(word: str, number: Callable[[str], float | None] = typed_number) -> float | None:
    """Of a length that is marked as in inches, like 1.25in or 1 1/4"."""
    marked = re.fullmatch(r'(.{1,30}?) ?(?:in|inch|inches|дюйм|"|″|”)', word)
    if not marked:
        return None
    parts = re.fullmatch(r"(?:(\d{1,6})[ -])?(\d{1,4})/([1-9]\d{0,3})", marked[1])
    return int(parts[1] or 0) + int(parts[2]) / int(parts[3]) if parts else number(marked[1])


def parsed(
    parameter: Parameter,
    name: str,
    text: str,
    number: Callable[[str], float | None] = typed_number,
    inches: bool = False,
) -> Any:
    """`text` in the parameter's type, or a DesignError about `name`. "auto" gives None.

    With `inches`, a length without a unit is in inches.
    """
    word = " ".join(text.lower().split())
    value: Any = text
    if parameter.automatic and word in ("auto", "automatic") and word not in parameter.choices:
        return None
    if parameter.type is bool:
        value = _SWITCHES.get(word, text[:40])
    elif parameter.choices:
        loose = {choice.replace("-", " "): choice for choice in parameter.choices}
        value = loose.get(word.replace("-", " "), text[:40])
    elif parameter.type is not str:
        if inches and parameter.is_length and word[-1:].isdigit():
            word += "in"
        for unit in unit_spellings(parameter):
            word = word.removesuffix(unit.lower())
        size = typed_inches(word, number) if input_unit(parameter) == MILLIMETER else None
        value = number(word.strip()) if size is None else round(size * INCH, 9)
        if value is None:
            value = text[:40]
        elif value == int(value) and abs(value) < 1e15:
            value = int(value)
    try:
        return parameter.accept(value)
    except DesignError as error:
        raise DesignError(error.finding.code, name, error.finding.text) from None
