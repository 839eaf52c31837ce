"""Settle expressions that read their own object's results.

FreeCAD works out an expression once, before the recompute that brings those results up to date.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

from GearToolsWB.core.model.design import Design
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.parameters import Parameter
from GearToolsWB.core.model.text import Text
from GearToolsWB.objects import properties
from GearToolsWB.objects.kind import Kind
from GearToolsWB.objects.properties import Feature, property_name

_MOST_ROUNDS = 60
_SETTLED = 1e-10


def settled_design(feature: Feature, kind: Kind, show: Callable[[Design], None]) -> Design:
    """The design whose results, written by `show`, give the expressions the values they have."""
    written = {path.lstrip("."): text for path, text in feature.ExpressionEngine}
    driven = {
        one.name: written[property_name(one.name)]
        for one in kind.parameters.values()
        if property_name(one.name) in written
    }
    if not driven:
        return kind.read(feature)
    try:
        design = kind.read(feature)
    except DesignError as error:
        # The fault may be that of a value which lags, as a bore too large for the new teeth.
        try:
            show(kind.read(_Undriven(feature, kind, set(driven))))
        except DesignError:
            raise error from None
        _evaluate(feature, kind, driven)
        design = kind.read(feature)
    last = math.inf
    for count in range(_MOST_ROUNDS):
        show(design)
        changes = _evaluate(feature, kind, driven)
        keyword = max(changes, key=changes.__getitem__)
        if changes[keyword] <= _SETTLED:
            return design
        # Within as many rounds as there are expressions, one may still be waiting for another.
        if count >= len(driven) and changes[keyword] >= last:
            break
        last = changes[keyword]
        design = kind.read(feature)
    text = Text(
        "The expression for {name} depends on its own result and does not settle. Base it on "
        "other values."
    )
    raise DesignError("expression-loop", keyword, text.using(name=property_name(keyword)))


def _evaluate(feature: Feature, kind: Kind, driven: dict[str, str]) -> dict[str, float]:
    """Write each expression's present value, and return by how much it has changed."""
    changes = {}
    for keyword, expression in driven.items():
        parameter = kind.parameters[keyword]
        old = properties.read(feature, parameter)
        new = _plain(parameter, feature.evalExpression(expression))
        changes[keyword] = abs(new - old) if parameter.type is float else float(new != old)
        if changes[keyword] > _SETTLED:
            properties.write(feature, parameter, new)
    return changes


def _plain(parameter: Parameter, value: Any) -> Any:
    value = getattr(value, "Value", value)
    if parameter.choices and not isinstance(value, str):
        return parameter.choices[round(value)]
    if parameter.type is int:
        return math.floor(value + 0.5)
    if parameter.type is float:
        return value / properties.QUANTITIES.get(parameter.unit, ("", "", 1.0))[2]
    return parameter.type(value)


class _Undriven:
    """An object as it would read with these inputs at their defaults."""

    ExpressionEngine = ()

    def __init__(self, feature: Feature, kind: Kind, keywords: set[str]) -> None:
        self._feature = feature
        names = {property_name(keyword): kind.parameters[keyword] for keyword in keywords}
        self.Pinned = [name for name in feature.Pinned if name not in names]
        for name, parameter in names.items():
            setattr(self, name, parameter.default)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._feature, name)
