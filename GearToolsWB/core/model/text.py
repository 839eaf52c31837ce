"""Text for users: an English template with arguments, translated when it is shown."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from numbers import Real

from GearToolsWB.core.model.units import MICROMETER, in_inches, shown_unit

_FIELD = r"\{(\w+)(?::[^}]*)?\}"
_INWARD: dict[str, Callable[[float], int]] = {
    **dict.fromkeys(("least", "low", "needed"), math.ceil),
    **dict.fromkeys(("most", "high"), math.floor),
}
_translator: Callable[[str], str] = str


def set_translator(translator: Callable[[str], str]) -> None:
    global _translator
    _translator = translator


def translate(source: str) -> str:
    """`source` in the user's language."""
    return _translator(source)


def translation_notes() -> list[str]:
    """What a paper must say of its language. Each translation gives its own code for "en"."""
    return [] if translate("en") == "en" else [translate("This text is machine-translated.")]


class Text:
    """A `str.format` template with its arguments. Write the template as one literal.

    A field before "mm" or "µm" is a length, which users may see in inches.
    """

    def __init__(self, template: str, **arguments: object) -> None:
        self.template = template
        self.arguments = arguments

    def using(self, **arguments: object) -> Text:
        return Text(self.template, **{**arguments, **self.arguments})

    def __str__(self) -> str:
        """In English: what documents and exceptions hold, whatever the user's language."""
        return self.template.format(**self.arguments)

    def translated(self) -> str:
        arguments = {
            name: value.translated() if isinstance(value, Text) else value
            for name, value in self.arguments.items()
        }
        template = translate(self.template)
        if in_inches():
            for name, unit in _lengths(self.template).items():
                template = _converted(template, name, unit, arguments[name])
        return template.format(**arguments)


def _lengths(template: str) -> dict[str, str]:
    """The fields that stand before a unit of length, alone or as a range, with that unit."""
    found = re.findall(rf"(?:{_FIELD} to )?{_FIELD} (mm|µm)(?![\w²/])", template)
    return {name: unit for *names, unit in found for name in names if name}


def _converted(template: str, name: str, unit: str, value: object) -> str:
    """With that field and the unit after it written out, as users see lengths."""
    shown = shown_unit(unit, name)
    if shown.name == unit or not isinstance(value, Real):
        return template
    # A text gives a value in micrometers as such.
    size = float(value) * shown.factor / (1000 if unit == MICROMETER else 1)
    decimals = 2 if unit == MICROMETER else 4
    if size and math.isfinite(size):
        decimals = min(max(decimals, 1 - math.floor(math.log10(abs(size)))), 9)
        # Who types in the limit that a text names must be within it.
        steps = round(size * 10**decimals, 6)
        size = _INWARD.get(name, round)(steps) / 10**decimals
    number = f"{size + 0.0:.{decimals}f}".rstrip("0").rstrip(".")
    return re.sub(
        rf"\{{{name}(?::[^}}]*)?\}}( {re.escape(translate(unit))})?",
        lambda found: f"{number} {translate(shown.name)}" if found[1] else number,
        template,
    )
