"""A design: a spec, the designs it links to, its components, and the figures that follow."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cache, cached_property, lru_cache, wraps
from typing import TYPE_CHECKING, Any, ClassVar, TypedDict, TypeVar, cast

from GearToolsWB.core.model.findings import (
    LEVELS,
    UNUSED,
    Check,
    DesignError,
    Finding,
    NoConvergence,
    note,
)
from GearToolsWB.core.model.formulas import Formula
from GearToolsWB.core.model.parameters import Keywords, Spec, parameters_of
from GearToolsWB.core.model.text import Text

Value = TypeVar("Value")
Owner = TypeVar("Owner")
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


class Look(TypedDict, total=False):
    """Keywords of `figure` that several figures share."""

    unit: str
    group: str
    decimals: int


def figure(
    label: str,
    symbol: str = "",
    unit: str = "",
    *,
    group: str = RESULTS,
    decimals: int = 3,
    headline: bool = False,
    step: int | None = None,
) -> Callable[[Callable[[Owner], Value]], cached_property[Value]]:
    """Declare a method as an output. Its docstring's first paragraph is the help for users.

    `step` is its line in the report's calculation; `headline` figures are shown before the others.
    """

    def declare(method: Callable[[Owner], Value]) -> cached_property[Value]:
        summary = " ".join((inspect.getdoc(method) or "").split("\n\n")[0].split())
        kind = _TYPES[_returned(method)[0]]
        declared = cached_property(method)
        declared.__dict__["figure"] = Figure(
            method.__name__, label, symbol, unit, summary, kind, group, decimals, headline, step
        )
        return declared

    return declare


def stated(
    label: str, symbol: str, unit: str, help: str, group: str, decimals: int = 3,
    headline: bool = False,
) -> Any:  # fmt: skip
    """Declare a field of a component as an output. It is None unless it is given."""
    declared = Figure("", label, symbol, unit, help, float, group, decimals, headline, None)
    return field(default=None, metadata={"figure": declared})


def automatic(method: Callable[[Owner], Value]) -> cached_property[Value]:
    """The value in force of the input of this name: the pinned one, else what `method` chooses.

    A pin counts only while the input applies: users cannot see a hidden one.
    """

    @wraps(method)
    def in_force(owner: Owner) -> Value:
        name, spec = method.__name__, vars(owner)["spec"]
        pinned = getattr(spec, name)
        applies = pinned is not None and parameters_of(type(spec))[name].applies
        return pinned if applies and applies(_InForce(owner, name)) else method(owner)

    return cached_property(in_force)


def component(method: Callable[[Owner], Value]) -> cached_property[Value]:
    """Declare a method as giving a part of the design, which is handed what it needs.

    The figures of that part appear among the design's, and its members that are named like inputs
    give their values in force. The annotation lists its possible classes.
    """
    declared = cached_property(method)
    declared.__dict__["classes"] = [method.__globals__[name] for name in _returned(method)]
    return declared


def _returned(method: Callable[[Owner], object]) -> list[str]:
    return method.__annotations__["return"].removesuffix(" | None").split(" | ")


def _members(owner: type) -> Iterator[tuple[str, Figure | None, tuple[str, ...]]]:
    """All that it or its components work out, each with the components that lead there."""
    for base in reversed(owner.__mro__):
        fields = vars(base).get("__dataclass_fields__", {})
        for name, member in vars(base).items():
            if hasattr(member, "classes"):
                for inner in member.classes:
                    yield from ((*one[:2], (name, *one[2])) for one in _members(inner))
            elif isinstance(member, (cached_property, property)):
                yield name, getattr(member, "figure", None), ()
            elif name in fields and (declared := fields[name].metadata.get("figure")):
                kind = _TYPES[fields[name].type.removesuffix(" | None")]
                yield name, replace(declared, name=name, type=kind), ()


@cache
def _homes(design_type: type[Design]) -> dict[str, tuple[str, ...]]:
    """The components that lead to each figure and input that the design leaves to them."""
    shown = {*figures_of(design_type), *parameters_of(design_type.spec_type)}
    homes: dict[str, tuple[str, ...]] = {}
    for name, _, path in _members(design_type):
        left = path and name in shown and not hasattr(design_type, name)
        if left and homes.setdefault(name, path) != path:
            raise TypeError(f"two components of {design_type.__name__} give {name}")
    return homes


class _InForce(Mapping[str, object]):
    """The inputs as a design or a component has them, each worked out when it is asked for.

    That of `pending` is as stated.
    """

    def __init__(self, owner: object, pending: str = "") -> None:
        self._owner, self._spec, self._pending = owner, vars(owner)["spec"], pending
        self._declared = parameters_of(type(self._spec))
        self._homes = _homes(cast(Hashable, type(owner))) if isinstance(owner, Design) else {}

    def __getitem__(self, name: str) -> object:
        if name not in self._declared:
            raise KeyError(name)
        member = getattr(type(self._owner), name, None)
        has_it = member is not None or name in self._homes or name in vars(self._owner)
        worked_out = has_it and name != self._pending and not hasattr(member, "classes")
        return getattr(self._owner if worked_out else self._spec, name)

    def __iter__(self) -> Iterator[str]:
        return iter(self._declared)

    def __len__(self) -> int:
        return len(self._declared)


class Design:
    """Base of every wheel and tool. Get one from `settle`; it never changes afterwards."""

    spec_type: ClassVar[type[Spec]] = Spec
    # Input name -> its line in the report's calculation, for those that are decided on the way.
    input_steps: ClassVar[dict[str, int]] = {}
    # Of the automatic inputs that no member of their name works out.
    input_formulas: ClassVar[Mapping[str, Formula]] = {}
    # What formulas add to the symbols of a member, such as 1 for a pair's pinion.
    member_marks: ClassVar[Mapping[str, str]] = {}

    def __init__(self, spec: Spec, **links: Hashable) -> None:
        self.spec = spec
        self.links = links
        self.__dict__.update(links)
        self._identity = (type(self), spec, tuple(sorted(links.items())))
        self._hash = hash(self._identity)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Design) and self._identity == other._identity

    def __hash__(self) -> int:
        return self._hash

    # Hidden from the type checker, so that source names the component that it reads.
    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> object:
            """A component's figure or input; None where the design lacks that component."""
            if name not in _homes(type(self)):
                return object.__getattribute__(self, name)
            found = self
            for member in (*_homes(type(self))[name], name):
                found = getattr(found, member) if hasattr(type(found), member) else None
            return found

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
            if parameter.still_counts and parameter.still_counts(self.spec.values()):
                continue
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
    def inputs(self) -> Keywords:
        """The value in force of every input. A member of the input's name has the last word."""
        return dict(_InForce(self))

    @cached_property
    def outputs(self) -> Keywords:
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


def declaration_of(design: Design, name: str) -> object:
    """The class member that works out this figure or input, if there is one."""
    owner: object = design
    for member in _homes(cast(Hashable, type(design))).get(name, ()):
        owner = getattr(owner, member, None)
    return getattr(type(owner), name, None)


def figures_of(design_type: type[Design]) -> dict[str, Figure]:
    """The declared outputs of a Design class, by keyword."""
    return _figures_of(cast(Hashable, design_type))


@cache
def _figures_of(design_type: type[Design]) -> dict[str, Figure]:
    # One kind may take as an input what another works out, or set an inherited figure to None.
    inputs = parameters_of(design_type.spec_type)
    return {
        name: one
        for name, one, _ in _members(design_type)
        if one and name not in inputs and getattr(design_type, name, one) is not None
    }


def settle(design_type: type[SomeDesign], spec: Spec, **links: Hashable) -> SomeDesign:
    """The design for `spec`, fully worked out, or a DesignError."""
    return cast(SomeDesign, _settled(design_type(spec, **links)))


@lru_cache(maxsize=32)
def _settled(design: Design) -> Design:
    try:
        design.verify()
        _ = design.inputs, design.outputs, design.findings
    except NoConvergence as error:
        text = Text(
            "A calculation does not settle with these inputs: {residual:.2g} is left. Bring this "
            "one, or another that you have set, nearer to its default."
        ).using(residual=error.args[0])
        name = design.spec.first_set(*reversed(parameters_of(type(design.spec))))
        raise DesignError("no-convergence", name, text) from error
    return design
