"""A kind of document object: all that it offers, and all that the layers above know of it."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar

from GearToolsWB.core.cutting.trial.design import MachineType
from GearToolsWB.core.model.design import Design, Figure, figures_of, settle
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.parameters import Parameter, Spec, parameters_of
from GearToolsWB.core.model.text import Text
from GearToolsWB.objects import pinning
from GearToolsWB.objects.kinds import all_kinds
from GearToolsWB.objects.properties import Feature, property_name
from GearToolsWB.shapes.naming import NamedShape
from GearToolsWB.sheets.drawing.design import Drafting
from GearToolsWB.sheets.profiles import Profiles
from GearToolsWB.sheets.views import View

# Toolbar sections, as the hundreds of a kind's `order`.
GEARS, TOOLS, PROOF, MEASURING, PAPERS = 100, 200, 300, 400, 500
WHEEL_COLOR, TOOL_COLOR = (0.55, 0.68, 0.82), (0.88, 0.72, 0.38)
TRACE_COLOR = (0.85, 0.47, 0.0)


@dataclass(frozen=True)
class Link:
    """To another object, whose design reaches this one's under the same `name`."""

    name: str
    label: str
    help: str
    # The names of the kinds that it may lead to, or what such a kind must offer.
    takes: tuple[str, ...] | Callable[[Kind], object]
    required: bool = True
    # False where only the object's maker sets it.
    chosen: bool = True

    @property
    def kinds(self) -> tuple[str, ...]:
        if not callable(self.takes):
            return self.takes
        return tuple(name for name, kind in all_kinds().items() if self.takes(kind))

    def accepts(self, feature: Feature) -> bool:
        kind = kind_of(feature)
        return kind is not None and kind.name in self.kinds


def cut_wheel(kind: str) -> Link:
    return Link("wheel", "Wheel", "The wheel that this tool cuts.", (kind,))


def own_pair(*kinds: str, required: bool = False) -> Link:
    meaning = "The pair that shapes and places this wheel's teeth."
    return Link("pair", "Pair", meaning, kinds, required, chosen=False)


@dataclass(frozen=True)
class Action:
    """A button in the panel. `run` takes the design and returns new inputs by keyword."""

    label: str
    help: str
    run: Callable[[Any], Mapping[str, Any]]
    # The input that it sets, where a linked object may govern that; the button is then left out.
    sets: str = ""


class Kind:
    # The name is part of the file format, of the command (GearTools_<name>) and of the icon.
    name: ClassVar[str]
    title: ClassVar[str]
    help: ClassVar[str]
    order: ClassVar[int]
    design: ClassVar[type[Design]]
    links: ClassVar[Sequence[Link]] = ()
    views: ClassVar[Sequence[View]] = ()
    actions: ClassVar[Sequence[Action]] = ()
    drafting: ClassVar[Drafting | None] = None
    # What tries a tool in a trial cut.
    machine: ClassVar[MachineType | None] = None
    # Its page in docs/, where that is not named like its module.
    page: ClassVar[str] = ""
    # Keywords of the inputs that the panel shows first, in this order.
    leading: ClassVar[Sequence[str]] = ()
    color: ClassVar[tuple[float, float, float]] = WHEEL_COLOR
    # What the panel says where a linked object sets some of the inputs.
    governed_hint: ClassVar[Text] = Text(
        "The teeth belong to the pair: double-click it in the tree to change them."
    )
    # For a shape of lines alone.
    line_color: ClassVar[tuple[float, float, float]] = (0.1, 0.1, 0.1)
    type_id: ClassVar[str] = "Part::FeaturePython"
    # Can it be a feature of a PartDesign Body?
    fits_body: ClassVar[bool] = False
    # False for a kind that only another's maker adds.
    has_command: ClassVar[bool] = True
    # False where a design takes too long to follow each key; the panel then waits for a pause.
    quick: ClassVar[bool] = True
    # What else `make_*` returns after the object itself, for the call shown in the console.
    companions: ClassVar[Sequence[str]] = ()
    # Keywords of the inputs that a wheel takes from its pair.
    set_by_pair: ClassVar[frozenset[str]] = frozenset()
    # Inputs that have become automatic since format 1 -> the values that they then had.
    former_values: ClassVar[Mapping[str, object]] = {}
    # What a new object starts with in the panel, where scripts have other defaults.
    panel_start: ClassVar[Mapping[str, object]] = {}
    # Properties that `add_properties` adds and that hold something the user has stated.
    own_inputs: ClassVar[Sequence[str]] = ()

    @property
    def keyword(self) -> str:
        """The name in snake case, which is also that of its module."""
        return type(self).__module__.rpartition(".")[2]

    @property
    def manual(self) -> str:
        """Its page in docs/, which the panel's Help button opens."""
        return self.page or self.keyword.replace("_", "-")

    @property
    def parameters(self) -> dict[str, Parameter]:
        return parameters_of(self.design.spec_type)

    @property
    def figures(self) -> dict[str, Figure]:
        return figures_of(self.design)

    @property
    def member_kind(self) -> Kind | None:
        """Of the wheels that a pair makes."""
        owned = (
            kind
            for kind in all_kinds().values()
            if any(not link.chosen and self.name in link.kinds for link in kind.links)
        )
        return next(owned, None) if self.companions else None

    @property
    def member_inputs(self) -> dict[str, tuple[str, Parameter]]:
        """What a pair leaves to its wheels, such as `pinion_bore`: the role and the declaration."""
        kind = self.member_kind
        own = (
            [one for name, one in kind.parameters.items() if name not in kind.set_by_pair]
            if kind
            else []
        )
        return {f"{role}_{one.name}": (role, one) for role in self.companions for one in own}

    def shape(self, design: Any, /) -> NamedShape | None:
        return None

    def profiles(self, design: Any, /) -> Profiles:
        """The exact plane profiles that it offers for export."""
        return []

    def is_usual_for(self, wheel: Design) -> bool:
        """Does a batch design this tool for that wheel unasked?"""
        return False

    def design_from(self, spec: Spec, links: Mapping[str, Design | None]) -> Design:
        return settle(self.design, spec, **links)

    def read(self, feature: Feature) -> Design:
        """The design that the object's properties and links describe."""
        spec = self.design.spec_type(**pinning.stated_values(feature, self.parameters))
        targets = {link.name: getattr(feature, property_name(link.name)) for link in self.links}
        return self.design_from(spec, self.linked_designs(targets))

    def linked_designs(self, targets: Mapping[str, Feature]) -> dict[str, Design | None]:
        return {link.name: linked_design(link, targets.get(link.name)) for link in self.links}

    def governed(self, feature: Feature) -> frozenset[str]:
        """Keywords of the inputs that a linked object sets."""
        return frozenset()

    def add_properties(self, feature: Feature) -> None:
        """Add what the declarations do not cover. It runs again on each restore."""

    def before_deletion(self, feature: Feature) -> None:
        """The user deletes the object in the window: remove what cannot stand without it."""

    def finish(self, feature: Feature, design: Any) -> None:
        """The last step of a recompute. It may write to `feature` alone."""


def kind_of(feature: Feature) -> Kind | None:
    kind = getattr(getattr(feature, "Proxy", None), "kind", None)
    return kind if isinstance(kind, Kind) else None


def kind_for(design: Design | None) -> Kind:
    return next(kind for kind in all_kinds().values() if kind.design is type(design))


def design_of(feature: Feature) -> Any:
    """The design of a GearTools object as its properties now stand, or a DesignError."""
    return feature.Proxy.design(feature)


def linked_design(link: Link, target: Feature) -> Design | None:
    label = Text(link.label)
    if target is None:
        if not link.required:
            return None
        text = Text("{label}: nothing is linked; it may have been deleted. Choose another.")
        raise DesignError(f"missing-{link.name}", link.name, text.using(label=label))
    if not link.accepts(target):
        text = Text("{label}: {given} is not a GearTools object of the right kind ({kinds}).")
        given = getattr(target, "Label", repr(target))
        text = text.using(label=label, given=given, kinds=", ".join(link.kinds))
        raise DesignError("bad-link", link.name, text)
    try:
        return design_of(target)
    except DesignError as error:
        text = Text("Correct {given} first. {fault}", given=target.Label, fault=error.finding.text)
        raise DesignError("bad-link", link.name, text) from None
