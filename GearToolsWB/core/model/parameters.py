"""Inputs, each declared once, on a field of a frozen dataclass.

The document property, the panel row and the reference table all come from the declaration.
"""

from __future__ import annotations

import dataclasses
import difflib
import math
import numbers
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, cast

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import UNIT_SYSTEMS, is_length

MAIN = "Main"
# The default of a value that the design picks until the user pins it.
AUTOMATIC = None
# What a preset shows when the values match none of its choices.
CUSTOM = "custom"
# Values by keyword. Their types are known only to the declarations.
Inputs = Mapping[str, Any]
Keywords = dict[str, Any]
Condition = Callable[[Inputs], bool]


@dataclass(frozen=True)
class Parameter:
    label: str
    help: str
    type: type
    default: Any
    symbol: str = ""
    unit: str = ""
    limits: tuple[float, float] = (-math.inf, math.inf)
    choices: Sequence[str] = ()
    suggestions: Sequence[str] = ()
    # The numbers that the panel lists to choose from, each with its words.
    named_values: Sequence[tuple[int, str]] = ()
    group: str = MAIN
    decimals: int = 4
    step: float = 1.0
    # While this one is pinned, it sets those; editing one of those releases it.
    replaces: tuple[str, ...] = ()
    # Given the values by keyword: does this input count at all?
    when: Condition | None = None
    # Given the stated values: do automatic choices use it even where it does not apply?
    still_counts: Condition | None = None
    # Automatic inputs that it only helps to choose: once one is pinned, this one is not used.
    overruled_by: tuple[str, ...] = ()
    # False where the solid does not depend on it.
    geometric: bool = True
    # Given the values in force: the low end, high end and step of a slider with a play button.
    slider: Callable[[Inputs], tuple[float, float, float]] | None = None
    # For text of many lines, which the panel can also load from a file.
    multiline: bool = False
    name: str = ""

    @property
    def automatic(self) -> bool:
        return self.default is AUTOMATIC

    @property
    def is_length(self) -> bool:
        return is_length(self.unit, self.name)

    def applies(self, values: Inputs) -> bool:
        return self.when is None or self.when(values)

    def accept(self, value: Any) -> Any:
        """`value` in this parameter's own type, or a DesignError that says what is allowed."""
        if value is None and self.automatic:
            return None
        if self.type is str:
            return self._accept_text(value)
        if self.type is bool:
            if value not in (True, False):
                raise self._refusal(Text("{label} must be true or false, not {given!r}."), value)
            return bool(value)
        return self._accept_number(value)

    def _accept_text(self, value: Any) -> str | None:
        if not isinstance(value, str):
            raise self._refusal(Text("{label} must be text, not {given!r}."), value)
        if not self.choices:
            return value
        choice = " ".join(value.lower().replace("_", " ").split())
        if choice not in self.choices:
            text = Text("{label} must be one of: {choices}; not {given!r}.")
            raise self._refusal(text.using(choices=", ".join(self.choices)), value)
        return None if self.replaces and choice == CUSTOM else choice

    def _accept_number(self, value: Any) -> float:
        if isinstance(value, bool) or not isinstance(value, numbers.Real):
            raise self._refusal(Text("{label} must be a number, not {given!r}."), value)
        low, high = self.limits
        number: Any = value
        if not low <= number <= high:
            text = Text("{label} must be from {low:g} to {high:g}{unit}, not {given}.")
            unit = f" {self.unit}" if self.unit[:1].isalpha() else self.unit
            if self.is_length and abs(number) < 1e15:
                text = Text("{label} must be from {low:g} to {high:g} mm, not {given} mm.")
            raise self._refusal(text.using(low=low, high=high, unit=unit), value)
        if self.type is int and number != int(number):
            raise self._refusal(Text("{label} must be a whole number, not {given}."), value)
        return self.type(number)

    def _refusal(self, text: Text, given: Any) -> DesignError:
        return DesignError("bad-input", self.name, text.using(label=Text(self.label), given=given))


def in_force(name: str) -> Condition:
    """For an automatic input that has no value where the design has no use for it."""
    return lambda values: values[name] is not None


def _declare(parameter: Parameter) -> Any:
    return dataclasses.field(default=parameter.default, metadata={"parameter": parameter})


def number(
    label: str,
    symbol: str,
    unit: str,
    default: float | None,
    limits: tuple[float, float],
    help: str,
    **options: Any,
) -> Any:
    value = None if default is None else float(default)
    return _declare(Parameter(label, help, float, value, symbol, unit, limits, **options))


def count(
    label: str, symbol: str, default: int | None, limits: tuple[int, int], help: str, **options: Any
) -> Any:
    return _declare(Parameter(label, help, int, default, symbol, "", limits, decimals=0, **options))


def choice(
    label: str, choices: Sequence[str], default: str | None, help: str, **options: Any
) -> Any:
    return _declare(Parameter(label, help, str, default, choices=tuple(choices), **options))


def switch(label: str, default: bool, help: str, **options: Any) -> Any:
    return _declare(Parameter(label, help, bool, default, **options))


def words(label: str, default: str | None, help: str, **options: Any) -> Any:
    """Free text; the panel offers its `suggestions` in a list."""
    return _declare(Parameter(label, help, str, default, **options))


def like(spec_type: type[Spec], name: str, **changes: Any) -> Any:
    """The declaration of another spec's parameter, with `changes`."""
    return _declare(dataclasses.replace(parameters_of(spec_type)[name], **changes))


def fixed(value: Any) -> Any:
    """In a subclass, for an inherited input that does not apply: it is an input no longer."""
    return dataclasses.field(default=value, init=False)


@dataclass(frozen=True)
class Spec:
    """Base of every set of inputs. It refuses a value outside its declaration."""

    def __post_init__(self) -> None:
        for name, parameter in parameters_of(type(self)).items():
            object.__setattr__(self, name, parameter.accept(getattr(self, name)))

    @classmethod
    def implied(cls, given: Inputs) -> Keywords:
        """Values that the `given` keywords of a call imply for those left out."""
        return {}

    def values(self, of: type[Spec] | None = None) -> Keywords:
        """The values by keyword: all, or those that the base class `of` declares."""
        return {name: getattr(self, name) for name in parameters_of(of or type(self))}

    def first_set(self, *names: str) -> str:
        """The input to blame: of these that it has, the first off its default, else the last."""
        declared = parameters_of(type(self))
        own = [name for name in names if name in declared]
        changed = (name for name in own if getattr(self, name) != declared[name].default)
        return next(changed, own[-1])


def parameters_of(spec_type: type[Spec]) -> dict[str, Parameter]:
    """The declarations of a Spec class, by keyword."""
    return _parameters_of(cast(Hashable, spec_type))


@cache
def _parameters_of(spec_type: type[Spec]) -> dict[str, Parameter]:
    return {
        field.name: dataclasses.replace(field.metadata["parameter"], name=field.name)
        for field in dataclasses.fields(spec_type)
        if field.init
    }


def refuse_unknown(spec_type: type[Spec], given: Iterable[str]) -> None:
    declared = parameters_of(spec_type)
    for name in given:
        if name not in declared:
            nearest = difflib.get_close_matches(name, declared, 3) or list(declared)[:5]
            text = Text("There is no such parameter. Did you mean: {nearest}?")
            raise DesignError("bad-input", name, text.using(nearest=", ".join(nearest)))


def refuse_conflicts(spec_type: type[Spec], given: Inputs) -> None:
    """Refuse keywords that state one thing twice, such as a module and a diametral pitch."""
    stated_by: dict[str, str] = {}
    for name, parameter in parameters_of(spec_type).items():
        if name not in given or parameter.accept(given[name]) is None:
            continue
        for stated in (name, *parameter.replaces):
            if stated_by.setdefault(stated, name) != name:
                text = Text("Give either {first} or {second}, not both.")
                raise DesignError(
                    "bad-input", name, text.using(first=stated_by[stated], second=name)
                )


UNITS = Parameter(
    "Units", "Of the lengths. Automatic: as FreeCAD shows them.", str, AUTOMATIC,
    choices=UNIT_SYSTEMS, name="units",
)  # fmt: skip
