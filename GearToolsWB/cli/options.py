"""What the subcommands share: the parser, the exit codes and the care for files."""

from __future__ import annotations

import argparse
import difflib
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, NoReturn

from GearToolsWB.core.model.languages import languages
from GearToolsWB.core.model.parameters import Parameter
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.model.units import UNIT_SYSTEMS, in_inches, shown_unit
from GearToolsWB.core.model.values import input_unit, parsed
from GearToolsWB.sheets.notation import unit_text

SUCCESS, WARNINGS, BAD_INPUT, NO_FREECAD = range(4)


class UsageError(Exception):
    """A mistake on the command line, in words for the user."""


class Parser(argparse.ArgumentParser):
    def __init__(self, command: str, description: str) -> None:
        super().__init__(
            f"geartools {command}", description=description, allow_abbrev=False, add_help=False
        )
        self.flags: list[str] = []
        self.usage = f"%(prog)s [{translate('flags')}]"
        self.general = self.add_argument_group(translate("General"))
        self.add("--help", translate("Show this help."), "-h", action="help")
        self.add("--language", translate("Language of tables and messages."), choices=languages())
        meaning = translate("Of lengths: those that are shown, and those given without a unit.")
        self.add("--units", meaning, choices=UNIT_SYSTEMS)

    def add(self, name: str, meaning: str, *more: str, group: Any = None, **options: Any) -> None:
        self.flags.append(name)
        if not name.startswith("-"):
            self.usage = f"{self.usage} {options['metavar']}"
        (group or self.general).add_argument(
            name, *more, help=meaning.replace("%", "%%"), **options
        )

    def switch(self, name: str, meaning: str, *more: str) -> None:
        self.add(name, meaning, *more, action="store_true")

    def declare(self, name: str, parameter: Parameter, group: Any, alias: str = "") -> None:
        """A flag whose text is stored under `name`, if it is given."""
        options: dict[str, Any] = {"dest": name, "default": argparse.SUPPRESS}
        hidden = {**options, "help": argparse.SUPPRESS}
        if parameter.type is bool:
            options |= {"nargs": "?", "const": "true", "metavar": "yes|no"}
            hidden |= {"nargs": "?", "const": "true"}
        else:
            options["metavar"] = "TEXT" if parameter.type is str else "N"
            options["metavar"] = "FILE" if parameter.multiline else options["metavar"]
        self.add(flag(name), _meaning(parameter), group=group, **options)
        if alias:
            group.add_argument(flag(alias), **hidden)
        if parameter.type is bool:
            del hidden["nargs"]
            group.add_argument(flag(f"no_{name}"), action="store_const", **hidden | {"const": "no"})

    def read(self, arguments: Sequence[str]) -> argparse.Namespace:
        options, rest = self.parse_known_args(_joined(arguments))
        if rest:
            word = rest[0].partition("=")[0]
            raise UsageError(unknown(Text("There is no flag {word}."), word, self.flags))
        return options

    def error(self, message: str) -> NoReturn:
        raise UsageError(message)


def typed(parameter: Parameter, name: str, text: str) -> Any:
    """The value of a flag."""
    return parsed(parameter, name, text, inches=in_inches())


def flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def unknown(text: Text, word: str, known: Iterable[str]) -> str:
    nearest = difflib.get_close_matches(word[:60], list(known), 3)
    hint = Text("Did you mean {nearest}?") if nearest else Text("--help lists them.")
    parts = text.using(word=word[:60]), hint.using(nearest=", ".join(nearest))
    return " ".join(part.translated() for part in parts)


def _joined(arguments: Sequence[str]) -> list[str]:
    """argparse would take -0,5 and -1e-3 for flags."""
    joined: list[str] = []
    for word in arguments:
        if re.match(r"-[\d.,]", word) and joined and re.fullmatch(r"--[\w-]+", joined[-1]):
            joined[-1] += f"={word}"
        else:
            joined.append(word)
    return joined


def _meaning(parameter: Parameter) -> str:
    facts = [", ".join(parameter.choices)]
    unit = shown_unit(input_unit(parameter), parameter.name)
    if parameter.type in (int, float):
        low, high = (unit.factor * limit for limit in parameter.limits)
        facts = [f"{low:g}…{high:g} {unit_text(unit)}".strip()]
    if parameter.automatic:
        facts.append(translate("automatic"))
    elif parameter.default != "":
        value = parameter.default
        shown = f"{unit.factor * value:g}" if isinstance(value, float) else str(value).lower()
        facts.append(f"{translate('default')} {shown}")
    stated = "; ".join(filter(None, facts))
    meaning = f"{translate(parameter.label)}. {translate(parameter.help)}"
    return f"{meaning} ({stated})" if stated else meaning


def refuse_existing(paths: Iterable[Path]) -> None:
    for path in paths:
        if path.exists() or path.is_symlink():
            text = Text("{path} exists. Give another name, or --force to overwrite.", path=path)
            raise UsageError(text.translated())
