"""Automatic until pinned: which inputs of a document object the user has stated."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from GearToolsWB.core.model.parameters import CUSTOM, Parameter
from GearToolsWB.objects import properties
from GearToolsWB.objects.properties import Feature, property_name

Declared = Mapping[str, Parameter]


def pinned(feature: Feature, declared: Declared) -> set[str]:
    """Keywords of the automatic inputs that are listed in Pinned or set by an expression."""
    names = {*feature.Pinned, *properties.driven(feature)}
    return {
        keyword
        for keyword, parameter in declared.items()
        if parameter.automatic and property_name(keyword) in names
    }


def stated_values(feature: Feature, declared: Declared) -> dict[str, Any]:
    """The inputs as a call would give them: without automatic ones, and those that others set."""
    held = pinned(feature, declared)
    replaced = {name for keyword in held for name in declared[keyword].replaces}
    return {
        keyword: properties.read(feature, parameter)
        for keyword, parameter in declared.items()
        if keyword not in replaced and (keyword in held or not parameter.automatic)
    }


def note_edit(feature: Feature, declared: Declared, edited: Parameter) -> None:
    """Pin an edited input, and release the pinned ones that would override it."""
    held = {keyword for keyword in declared if property_name(keyword) in feature.Pinned}
    stated = {edited.name, *edited.replaces}
    for other in [declared[keyword] for keyword in held if keyword != edited.name]:
        if stated.intersection(other.replaces):
            held.discard(other.name)
            # What it has set must not spring back to an automatic value.
            held.update(name for name in other.replaces if declared[name].automatic)
    held.difference_update(edited.replaces)
    if edited.automatic:
        held.add(edited.name)
    if edited.replaces and properties.read(feature, edited) == CUSTOM:
        held.discard(edited.name)
        held.update(name for name in edited.replaces if declared[name].automatic)
    set_pinned(feature, declared, held)


def set_pinned(feature: Feature, declared: Declared, keywords: set[str]) -> None:
    names = [property_name(keyword) for keyword in declared if keyword in keywords]
    if feature.Pinned != names:
        feature.Pinned = names


def assign(feature: Feature, declared: Declared, values: Mapping[str, Any]) -> None:
    """Edit inputs as a user would. None makes an input automatic."""
    for keyword, value in values.items():
        if value is None:
            set_pinned(feature, declared, pinned(feature, declared) - {keyword})
        else:
            properties.write(feature, declared[keyword], value)
            note_edit(feature, declared, declared[keyword])
