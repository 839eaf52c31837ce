"""Every name that a script may use. The snapshot gains the new ones, and none may ever leave."""

from __future__ import annotations

import inspect
import re
from collections.abc import Iterator
from pathlib import Path

import GearToolsWB as gt
from GearToolsWB.objects.kinds import all_kinds
from GearToolsWB.objects.properties import property_name

from .finding_codes import finding_codes

ROOT = Path(__file__).parents[2]
SNAPSHOT = ROOT / "tests" / "data" / "public_names.txt"


def _names() -> Iterator[tuple[str, str]]:
    for name in gt.__all__:
        yield "functions", name
        if inspect.isfunction(getattr(gt, name)):
            yield from ((name, one) for one in inspect.signature(getattr(gt, name)).parameters)
    yield from (("finding codes", code) for code in finding_codes())
    for kind in all_kinds().values():
        for name in [*kind.parameters, *(link.name for link in kind.links)]:
            yield f"{kind.name} inputs", name
        for name, parameter in kind.parameters.items():
            yield from ((f"{kind.name} {name}", choice) for choice in parameter.choices)
        yield from ((f"{kind.name} outputs", property_name(name)) for name in kind.figures)


def current() -> set[tuple[str, str]]:
    return set(_names())


def released() -> set[tuple[str, str]]:
    lines = re.findall(r"^(.+?): (.+)$", SNAPSHOT.read_text(encoding="utf-8"), re.M)
    return {(place, name) for place, names in lines for name in names.split(" | ")}


def update_snapshot() -> None:
    places: dict[str, list[str]] = {}
    for place, name in sorted(current() | released()):
        places.setdefault(place, []).append(name)
    lines = [f"{place}: {' | '.join(names)}\n" for place, names in places.items()]
    SNAPSHOT.write_text("".join(lines), encoding="utf-8")
