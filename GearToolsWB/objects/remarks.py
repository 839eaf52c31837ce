"""Findings that come from an object's past, which its design cannot know."""

from __future__ import annotations

import json
from contextlib import suppress
from dataclasses import replace

from GearToolsWB.core.model.design import Design
from GearToolsWB.core.model.findings import DesignError, Finding, note, warning
from GearToolsWB.core.model.parameters import parameters_of
from GearToolsWB.core.model.reading import keyword
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.parts.bores.blank import blank_of
from GearToolsWB.core.parts.bores.spec import BoreSpec
from GearToolsWB.objects import containers, pinning
from GearToolsWB.objects.keeping import kept_inputs
from GearToolsWB.objects.kind import Kind, design_of
from GearToolsWB.objects.properties import Feature, property_name


def remarks_on(feature: Feature, kind: Kind, design: Design) -> list[Finding]:
    return [
        *lost_properties(feature),
        *kept_choices(feature, kind),
        *changed_shaft(feature, kind, design),
    ]


def remarks_on_members(pair: Feature) -> list[Finding]:
    """For the pair's panel, where the teeth of its wheels are edited."""
    found = []
    for wheel in (one for one in containers.members_of(pair) if one.ShaftSize):
        with suppress(DesignError):
            for one in changed_shaft(wheel, wheel.Proxy.kind, design_of(wheel)):
                text = Text("{label}: {text}", label=wheel.Label, text=one.text)
                found.append(replace(one, text=text))
    return found


def lost_properties(feature: Feature) -> list[Finding]:
    text = Text(
        "{name} was missing from the saved document, as after deleting or renaming it, and has "
        "its default now. Enter the right value, or take it out of the list Lost."
    )
    return [warning("lost-property", keyword(name), text.using(name=name)) for name in feature.Lost]


def kept_choices(feature: Feature, kind: Kind) -> list[Finding]:
    if not (kept := kept_inputs(feature, kind)):
        return []
    text = Text(
        "{names}: pinned as an earlier release chose, so that the sizes stay as saved. A better "
        "choice exists. To take it, press 'Take the better choice' in the panel, or take these out "
        "of the list Pinned.", names=", ".join(map(property_name, kept)),
    )  # fmt: skip
    return [note("kept-choice", kept[0], text)]


def changed_shaft(feature: Feature, kind: Kind, design: Design) -> list[Finding]:
    """It stands until the size is back, or one of the bore's inputs is edited."""
    blank = blank_of(design)
    if not (blank and feature.ShaftSize):
        return []
    stated, size = json.loads(feature.ShaftSize)
    if stated != _stated_bore(feature, kind) or size == blank.bore.shaft_size:
        return []
    text = Text(
        "The automatic bore has changed with the teeth, from {old} to {new}. It is a shaft size: "
        "pin the one that the shaft has."
    )
    return [
        note("shaft-size", blank.bore.size_input, text.using(old=size, new=blank.bore.shaft_size))
    ]


def remember_shaft(feature: Feature, kind: Kind, design: Design) -> None:
    blank = blank_of(design)
    if blank and not changed_shaft(feature, kind, design):
        record = json.dumps([_stated_bore(feature, kind), blank.bore.shaft_size])
        record = record if blank.hole and "bore" not in kind.governed(feature) else ""
        if feature.ShaftSize != record:
            feature.ShaftSize = record


def _stated_bore(feature: Feature, kind: Kind) -> dict[str, object]:
    names = [name for name in (*parameters_of(BoreSpec), "internal") if name in kind.parameters]
    return pinning.stated_values(feature, {name: kind.parameters[name] for name in names})
