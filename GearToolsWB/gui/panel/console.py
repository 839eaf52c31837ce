"""What a panel did, as the lines of a script, so that it shows in the console and in macros."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

import FreeCAD
import FreeCADGui

from GearToolsWB.objects import pinning
from GearToolsWB.objects.kind import Kind
from GearToolsWB.objects.properties import Feature, property_name


def reference(feature: Feature) -> str:
    return "None" if feature is None else f"doc.getObject({feature.Name!r})"


def spelled(keywords: Mapping[str, Any]) -> list[str]:
    return [f"{name}={value!r}" for name, value in keywords.items()]


def making_line(kind: Kind, arguments: list[str]) -> str:
    names = ", ".join([kind.keyword, *kind.companions])
    return f"{names} = gt.make_{kind.keyword}({', '.join(['doc', *arguments])})"


def creation_lines(kind: Kind, feature: Feature, body: Feature, part: Feature) -> list[str]:
    """The call that makes an object like `feature`."""
    declared = kind.parameters
    stated = pinning.stated_values(feature, declared)
    for name in kind.governed(feature):
        stated.pop(name, None)
    values = {name: value for name, value in stated.items() if value != declared[name].default}
    # A choice left at its default must be said where the other keywords would imply another.
    values.update({name: stated[name] for name in kind.design.spec_type.implied(values)})
    targets = {link.name: getattr(feature, property_name(link.name)) for link in kind.links}
    links = [f"{name}={reference(to)}" for name, to in {**targets, "body": body}.items() if to]
    lines = [making_line(kind, [*links, *spelled(values)])]
    lines += [f"{kind.keyword}.setExpression{binding!r}" for binding in feature.ExpressionEngine]
    if part:
        lines.append(f"{reference(part)}.addObject({kind.keyword})")
    if hasattr(feature, "Placement") and feature.Placement.Base.x:
        lines.append(f"{kind.keyword}.Placement.Base.x = {feature.Placement.Base.x!r}")
    return lines


def snapshot(kind: Kind, feature: Feature) -> dict[str, str]:
    """Property name -> its stated value as source text."""
    stated = pinning.stated_values(feature, kind.parameters)
    links = (property_name(link.name) for link in kind.links)
    return {
        **{name: reference(getattr(feature, name)) for name in links},
        **{property_name(name): _literal(kind, name, value) for name, value in stated.items()},
        "Pinned": repr(feature.Pinned),
    }


def _literal(kind: Kind, name: str, value: Any) -> str:
    # A bare number assigned to a force would be read as millinewtons.
    return repr(f"{value} N") if kind.parameters[name].unit == "N" else repr(value)


def edit_lines(kind: Kind, feature: Feature, before: Mapping[str, str]) -> list[str]:
    changes = {
        name: text for name, text in snapshot(kind, feature).items() if before.get(name) != text
    }
    lines = [f"{kind.keyword}.{name} = {text}" for name, text in changes.items()]
    return [f"{kind.keyword} = {reference(feature)}", *lines] if lines else []


def run(document: Any, lines: list[str]) -> list[Feature]:
    """Returns the objects that the lines have added."""
    known = len(document.Objects)
    for line in ("import GearToolsWB as gt", f"doc = App.getDocument({document.Name!r})", *lines):
        FreeCADGui.doCommand(line)
    FreeCADGui.doCommand("doc.recompute()")
    return document.Objects[known:]


@contextmanager
def undo_step(title: str) -> Iterator[None]:
    FreeCAD.setActiveTransaction(title, True)
    try:
        yield
    finally:
        FreeCAD.closeActiveTransaction()
