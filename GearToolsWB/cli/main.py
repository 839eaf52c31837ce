"""The `geartools` command."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Sequence
from functools import partial

from GearToolsWB import __version__
from GearToolsWB.cli import batch, measuring, shop
from GearToolsWB.cli.chains import offered_kinds
from GearToolsWB.cli.designing import design
from GearToolsWB.cli.installation import FreeCADMissingError
from GearToolsWB.cli.options import BAD_INPUT, NO_FREECAD, SUCCESS, UsageError, flag, unknown
from GearToolsWB.cli.printing import printable
from GearToolsWB.cli.solids import BuildError
from GearToolsWB.cli.spelling import SPELLED
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.languages import set_language, system_language
from GearToolsWB.core.model.parameters import UNITS
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.model.units import IMPERIAL, METRIC, choose_units, shown_in
from GearToolsWB.core.model.values import parsed

_SYSTEMS = {"in": IMPERIAL, "inches": IMPERIAL, "metric": METRIC}


def _reported(arguments: Sequence[str]) -> int:
    code = BAD_INPUT
    try:
        return _dispatch(_without_settings(arguments))
    except DesignError as error:
        where = "" if error.parameter == "file" else f"{flag(error.parameter)}: "
        message = where + error.finding.text.translated()
    except UsageError as error:
        message = str(error)
    except (FreeCADMissingError, BuildError) as error:
        message, code = str(error), NO_FREECAD
    except BrokenPipeError:
        raise
    except OSError as error:
        text = Text("{path} could not be written: {reason}")
        message = text.using(path=error.filename or "", reason=error.strerror).translated()
    print(f"geartools: {translate('error')}: {printable(message)}", file=sys.stderr)
    return code


def _without_settings(arguments: Sequence[str]) -> list[str]:
    """Language and units are set first, since the help is in them too."""
    settings: dict[str, Callable[[str], None]] = {
        "--language": set_language,
        "--units": lambda system: choose_units(
            parsed(UNITS, "units", _SYSTEMS.get(system, system))
        ),
    }
    words: list[str] = []
    for word in arguments:
        words += word.split("=", 1) if word.partition("=")[0] in settings else [word]
    set_language(system_language())
    for name, choose in settings.items():
        while name in words[:-1]:
            place = words.index(name)
            choose(words[place + 1])
            del words[place : place + 2]
    return words


def main(arguments: Sequence[str]) -> int:
    """Do what the words after `geartools` say, and return the exit code."""
    with shown_in(METRIC):
        return _reported(arguments)


def _commands() -> dict[str, tuple[str, Callable[[Sequence[str]], int]]]:
    return {
        **{
            name: (translate(kind.title), partial(design, name, kind))
            for name, kind in offered_kinds().items()
        },
        "identify": (measuring.IDENTIFY.translated(), measuring.identify),
        "pitch": (measuring.PITCH.translated(), measuring.pitch),
        "change-gears": (shop.CHANGE_GEARS.translated(), shop.change_gears),
        "indexing": (shop.INDEXING.translated(), shop.indexing),
        "find-tools": (shop.FIND_TOOLS.translated(), shop.find_tools),
        "batch": (batch.HELP.translated(), batch.run),
    }


def _dispatch(words: list[str]) -> int:
    commands = _commands()
    if words[:1] == ["--version"]:
        print(f"GearTools {__version__}")
        return SUCCESS
    if not words or words[0] in ("--help", "-h", "help"):
        print(translate("Gears as they are really cut, and the tools that cut them"))
        print(
            f"\n  geartools hob --module 4 --teeth 32 --report hob.html\n\n{translate('Commands')}"
        )
        for name, (meaning, _) in commands.items():
            print(f"  {name:18} {meaning}")
        print("\n" + translate("geartools COMMAND --help lists a command's flags."))
        return SUCCESS if words else BAD_INPUT
    name = words[0].replace("_", "-")
    if name not in commands:
        raise UsageError(unknown(Text("There is no command {word}."), name, commands))
    return commands[name][1](words[1:])


def run() -> None:
    for stream in (sys.stdout, sys.stderr):
        stream.reconfigure(errors=SPELLED)  # type: ignore[union-attr]
    try:
        code = main(sys.argv[1:])
        sys.stdout.flush()
    except KeyboardInterrupt:
        code = 130
    except BrokenPipeError:  # the reader has seen enough, as `head` does
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        code = SUCCESS
    sys.exit(code)
