"""Declared parameters and figures as the properties of a document object."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache
from typing import Any

from GearToolsWB.core.model import units
from GearToolsWB.core.model.design import Figure
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.parameters import Parameter
from GearToolsWB.core.model.text import Text

# FreeCAD's stubs do not know dynamic properties.
Feature = Any
OUTPUT = 9  # read-only in the editor, and changing it asks for no recompute
HIDDEN_OUTPUT = 13
# Unit -> property type, FreeCAD's name for it, and its internal numbers per plain one.
# Distance, not Length: a negative Length silently becomes 0.
QUANTITIES = {
    units.MILLIMETER: ("App::PropertyDistance", "mm", 1.0),
    units.MICROMETER: ("App::PropertyDistance", "mm", 1.0),
    units.DEGREE: ("App::PropertyAngle", "deg", 1.0),
    units.NEWTON: ("App::PropertyForce", "N", 1000.0),  # FreeCAD counts in millinewtons
}
_PLAIN = {
    float: "App::PropertyFloat",
    int: "App::PropertyInteger",
    bool: "App::PropertyBool",
    str: "App::PropertyString",
    tuple: "App::PropertyFloatList",
}
_LARGEST_INTEGER = 2**31 - 1


@cache
def property_name(keyword: str) -> str:
    return "".join(word.capitalize() for word in keyword.split("_"))


def tooltip(declared: Parameter | Figure) -> str:
    """Plain properties show no unit, so their tooltip names it."""
    plain = declared.unit and (declared.unit not in QUANTITIES or declared.type is tuple)
    return f"{declared.help} [{declared.unit}]" if plain else declared.help


def add_input(feature: Feature, parameter: Parameter) -> None:
    """Add the property with its default if it is missing, and bring its choices up to date."""
    name = property_name(parameter.name)
    # An Angle is silently clamped to one turn. A Quantity is not, but forgets its unit on saving.
    many_turns = parameter.unit == units.DEGREE and parameter.limits[1] > 360
    missing = name not in feature.PropertiesList
    if missing:
        type_id = "App::PropertyEnumeration" if parameter.choices else _type_id(parameter)
        type_id = "App::PropertyQuantity" if many_turns else type_id
        feature.addProperty(type_id, name, parameter.group, tooltip(parameter))
    if many_turns:
        import FreeCAD

        setattr(feature, name, FreeCAD.Units.Angle)
    if parameter.choices and feature.getEnumerationsOfProperty(name) != list(parameter.choices):
        chosen = None if missing else getattr(feature, name)
        setattr(feature, name, list(parameter.choices))
        if chosen in parameter.choices:
            setattr(feature, name, chosen)
    if missing and not parameter.automatic:
        write(feature, parameter, parameter.default)


def add_output(feature: Feature, figure: Figure) -> None:
    group = figure.group if figure.group == "Results" else f"Results: {figure.group}"
    feature.addProperty(
        _type_id(figure), property_name(figure.name), group, tooltip(figure), OUTPUT
    )


def _type_id(declared: Parameter | Figure) -> str:
    if declared.type is float and declared.unit in QUANTITIES:
        return QUANTITIES[declared.unit][0]
    return _PLAIN[declared.type]


def read(feature: Feature, declared: Parameter | Figure) -> Any:
    value = getattr(feature, property_name(declared.name))
    if declared.type is float and declared.unit in QUANTITIES:
        return getattr(value, "Value", value) / QUANTITIES[declared.unit][2]
    return tuple(value) if declared.type is tuple else value


def write(feature: Feature, declared: Parameter | Figure, value: Any) -> None:
    """None, for a value that does not apply, is written as zero or as nothing."""
    if value is None and isinstance(declared, Parameter) and declared.choices:
        return
    value = declared.type() if value is None else declared.type(value)
    if read(feature, declared) == value:
        return
    if declared.type is float and declared.unit in QUANTITIES:
        value *= QUANTITIES[declared.unit][2]
    elif declared.type is int:
        value = max(min(value, _LARGEST_INTEGER), -_LARGEST_INTEGER)
    elif declared.type is tuple:
        value = list(map(float, value))
    setattr(feature, property_name(declared.name), value)


def plain_values(declared: Mapping[str, Parameter], given: Mapping[str, Any]) -> dict[str, Any]:
    """The keywords of a call, with FreeCAD's quantities turned into plain numbers."""
    return {name: _plain(declared[name], value) for name, value in given.items()}


def _plain(parameter: Parameter, value: Any) -> Any:
    if not hasattr(value, "getValueAs"):
        return value
    if not any(value.Unit.Signature):
        return value.Value
    try:
        return value.getValueAs(QUANTITIES[parameter.unit][1]).Value
    except (KeyError, ValueError):
        text = Text("{given} has the wrong unit for this value.", given=value.UserString)
        raise DesignError("bad-input", parameter.name, text) from None


def set_status(feature: Feature, name: str, hidden: bool, read_only: bool = False) -> None:
    wanted = ["ReadOnly"] * read_only + ["Hidden"] * hidden
    if feature.getEditorMode(name) != wanted:
        feature.setEditorMode(name, read_only + 2 * hidden)


def driven(feature: Feature) -> set[str]:
    """The properties that an expression sets."""
    return {path.lstrip(".") for path, _ in feature.ExpressionEngine}


def is_replaying(feature: Feature) -> bool:
    """Is a change that of opening, pasting or undoing, and so no edit?"""
    document = feature.Document
    return "Restore" in feature.State or any(
        (document.Restoring, document.Importing, document.Transacting)
    )
