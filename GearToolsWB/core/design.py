"""A design: a spec, the designs it links to, and the figures that follow from them."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache, wraps
from typing import Any, ClassVar, TypeVar

from GearToolsWB.core.findings import LEVELS, UNUSED, Check, Finding, note
from GearToolsWB.core.parameters import Spec, parameters_of
from GearToolsWB.core.text import Text

Value = TypeVar("Value")
SomeDesign = TypeVar("SomeDesign", bound="Design")
RESULTS = "Results"
_TYPES = {"float": float, "int": int, "str": str, "bool": bool, "tuple[float, ...]": tuple}


@dataclass(frozen=True)
class Figure:
    """An output. Its value is None where it does not apply."""

    name: str
    label: str
    symbol: str
    unit: str
    help: str
    type: type
    group: str
    decimals: int
    headline: bool
    step: int | None


def figure(
    label: str,
    symbol: str = "",
    unit: str = "",
    *,
    group: str = RESULTS,
    decimals: int = 3,
    headline: bool = False,
    step: int | None = None,
) -> Callable[[Callable[[Any], Value]], cached_property[Value]]:
    """Declare a method as an output. Its docstring's first paragraph is the help for users.

    `step` is its number in the method; `headline` figures are shown before the others.
    """

    def declare(method: Callable[[Any], Value]) -> cached_property[Value]:
        summary = " ".join((inspect.getdoc(method) or "").split("\n\n")[0].split())
        kind = _TYPES[method.__annotations__["return"].removesuffix(" | None")]
        declared = cached_property(method)
        declared.__dict__["figure"] = Figure(
            method.__name__, label, symbol, unit, summary, kind, group, decimals, headline, step
        )
        return declared

    return declare


def automatic(method: Callable[[Any], Value]) -> cached_property[Value]:
    """The value in force of the input of this name: the pinned one, else the method's choice.

    A pin counts only while the input applies: users cannot see a hidden one.
    """

    @wraps(method)
    def in_force(design: Design) -> Value:
        name = method.__name__
        pinned = getattr(design.spec, name)
        if pinned is None:
            return method(design)
        parameter = parameters_of(type(design.spec))[name]
        return pinned if parameter.applies(_InForce(design, name)) else method(design)

    return cached_property(in_force)


class _InForce(Mapping[str, Any]):
    """A design's inputs, each worked out when it is asked for. That of `pending` is as stated."""

    def __init__(self, design: Design, pending: str = "") -> None:
        self._design, self._pending = design, pending
        self._declared = parameters_of(type(design.spec))

    def __getitem__(self, name: str) -> Any:
        if name not in self._declared:
            raise KeyError(name)
        worked_out = name != self._pending and hasattr(type(self._design), name)
        return getattr(self._design if worked_out else self._design.spec, name)

    def __iter__(self) -> Iterator[str]:
        return iter(self._declared)

    def __len__(self) -> int:
        return len(self._declared)


class Design:
    """Base of every wheel and tool. Get one from `settle`; it never changes afterwards."""

    spec_type: ClassVar[type[Spec]]
    # Input name -> its number in the method, for inputs that the method itself has as a step.
    input_steps: ClassVar[dict[str, int]] = {}

    def __init__(self, spec: Any, **links: Hashable) -> None:
        self.spec = spec
        self.links = links
        self.__dict__.update(links)
        self._identity = (type(self), spec, tuple(sorted(links.items())))
        self._hash = hash(self._identity)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Design) and self._identity == other._identity

    def __hash__(self) -> int:
        return self._hash

    def verify(self) -> None:
        """Raise DesignError if this cannot exist."""

    def review(self) -> Iterable[Check | Finding]:
        """Every check, passed or not, and whatever else the designer should know."""
        return ()

    @cached_property
    def _reviewed(self) -> tuple[Check | Finding, ...]:
        reviewed = tuple(self.review())
        told = {item.parameter for item in reviewed if item.code == UNUSED}
        return (*reviewed, *(one for one in self.unused_inputs() if one.parameter not in told))

    def unused_inputs(self) -> Iterator[Finding]:
        """Those that were given, but count for nothing beside the others."""
        declared = parameters_of(type(self.spec))
        given = [one for name, one in declared.items() if getattr(self.spec, name) != one.default]
        for parameter in given:
            rival = next((one for one in given if one.name in parameter.overruled_by), None)
            if not parameter.applies(_InForce(self)):
                text = Text("{label} is given, but is not used with the other inputs as they are.")
            elif rival:
                text = Text("{label} is given, but is not used: {rival} is pinned.")
                text = text.using(rival=Text(rival.label))
            else:
                continue
            yield note(UNUSED, parameter.name, text.using(label=Text(parameter.label)))

    @property
    def checks(self) -> list[Check]:
        return [item for item in self._reviewed if isinstance(item, Check)]

    @property
    def findings(self) -> list[Finding]:
        found = (item.finding if isinstance(item, Check) else item for item in self._reviewed)
        return sorted(filter(None, found), key=lambda finding: LEVELS.index(finding.level))

    @cached_property
    def inputs(self) -> dict[str, Any]:
        """The value in force of every input. A member of the input's name has the last word."""
        return dict(_InForce(self))

    @cached_property
    def outputs(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in figures_of(type(self))}

    @cached_property
    def geometry_key(self) -> Hashable:
        """Equal for two designs with the same solid, so that it is not built again."""
        declared = parameters_of(type(self.spec))
        own = tuple(value for name, value in self.inputs.items() if declared[name].geometric)
        return own, self.linked_geometry()

    def linked_geometry(self) -> Hashable:
        """What the solid takes from the linked designs, beyond the inputs in force."""
        return tuple(getattr(link, "geometry_key", link) for link in self.links.values())


def figures_of(design_type: Any) -> dict[str, Figure]:
    """The declared outputs of a Design class, by keyword."""
    return _figures_of(design_type)


@cache
def _figures_of(design_type: Any) -> dict[str, Figure]:
    members = (item for base in reversed(design_type.__mro__) for item in vars(base).values())
    declared = (getattr(member, "figure", None) for member in members)
    # A subclass may take as an input what its base works out.
    inputs = parameters_of(design_type.spec_type) if hasattr(design_type, "spec_type") else {}
    return {
        item.name: item for item in declared if isinstance(item, Figure) and item.name not in inputs
    }


def settle(design_type: type[SomeDesign], spec: Spec, **links: Hashable) -> SomeDesign:
    """The design for `spec`, fully worked out, or a DesignError."""
    settled: Any = _settled(design_type(spec, **links))
    return settled


@lru_cache(maxsize=32)
def _settled(design: Design) -> Design:
    design.verify()
    _ = design.inputs, design.outputs, design.findings
    return design
