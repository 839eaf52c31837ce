"""A kind with the kinds that it needs, such as a hob with its wheel, under one set of names."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Any

from GearToolsWB.core.model.design import Design, settle
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.parameters import Keywords, Parameter
from GearToolsWB.core.model.text import translate
from GearToolsWB.core.parts.cylindrical.crossed import CrossedPair
from GearToolsWB.core.parts.cylindrical.pair import Pair
from GearToolsWB.core.parts.cylindrical.wheel import Wheel, paired_wheel
from GearToolsWB.objects.kind import PAPERS, TOOLS, Kind, Link
from GearToolsWB.objects.kinds import all_kinds
from GearToolsWB.objects.kinds.drawing import drawing_of
from GearToolsWB.objects.making import checked_values
from GearToolsWB.objects.reporting import chapter, usual_trial
from GearToolsWB.sheets.chapters import Chapter
from GearToolsWB.sheets.drawing.design import LONGEST_TITLE, Drawing, DrawingSpec


@cache
def offered_kinds() -> dict[str, Kind]:
    """By the name of the subcommand."""
    kinds = (kind for kind in all_kinds().values() if kind.has_command and kind.order < PAPERS)
    return {kind.keyword.replace("_", "-"): kind for kind in kinds}


def kinds_for(link: Link) -> dict[str, Kind]:
    offered = {kind.name: (name, kind) for name, kind in offered_kinds().items()}
    return dict(offered[name] for name in link.kinds if name in offered)


def is_tool(kind: Kind) -> bool:
    return kind.order // 100 == TOOLS // 100


@dataclass(frozen=True, eq=False)
class Part:
    """A design, with all that `make_*` needs to make it again."""

    kind: Kind
    design: Design
    values: Mapping[str, Any] = field(default_factory=dict)
    links: Mapping[str, Part] = field(default_factory=dict)
    # Of a wheel that its pair makes.
    pair: Part | None = None
    role: str = ""

    @cached_property
    def members(self) -> dict[str, Part]:
        """The wheels of a pair, by role."""
        kind = self.kind.member_kind
        return {role: self._member(kind, role) for role in self.kind.companions} if kind else {}

    def _member(self, kind: Kind, role: str) -> Part:
        given = {
            parameter.name: self.values[name]
            for name, (whose, parameter) in self.kind.member_inputs.items()
            if whose == role and name in self.values
        }
        try:
            design = _member_design(kind, self.design, role, checked_values(kind, given))
        except DesignError as error:
            name = f"{role}_{error.parameter}"
            raise DesignError(error.finding.code, name, error.finding.text) from None
        return Part(kind, design, pair=self, role=role)

    @property
    def title(self) -> str:
        """Of a wheel within its pair."""
        return translate(self.role.capitalize())

    def lineage(self) -> list[Part]:
        """All that it links to, then itself."""
        return [*(part for link in self.links.values() for part in link.lineage()), self]

    def drawing(self, title: str = "") -> Drawing:
        if len(title) > LONGEST_TITLE:
            title = f"{title[: LONGEST_TITLE - 1]}…"
        return drawing_of(DrawingSpec(title=title or None), self.design)

    def chapters(self, label: str = "", proved: bool = False) -> list[Chapter]:
        """Its own, then those of its members and, if `proved`, of its trial cut."""
        chapters = [chapter(self.kind, self.design, label)]
        for role, member in self.members.items():
            teeth = getattr(self.design, role, None)
            governed = frozenset(teeth.spec.values() if isinstance(teeth, Design) else ())
            chapters.append(chapter(member.kind, member.design, member.title, governed=governed))
        return chapters + (usual_trial(self.kind, self.design) if proved else [])


def _member_design(kind: Kind, pair: Design, role: str, blank: Keywords) -> Design:
    if isinstance(pair, (Pair, CrossedPair)) and kind.design is Wheel:
        return paired_wheel(pair, role, **blank)
    spec_type = kind.design.spec_type
    if isinstance(pair, Pair):
        spec = spec_type(**blank, **pair.member(role).spec.values())
        return settle(kind.design, spec, mate=pair.mate_of(role))
    values: Keywords = {**blank, "role": role}
    return kind.design_from(spec_type(**values), {"pair": pair})


def inputs_of(kind: Kind) -> dict[str, Parameter]:
    """With those that a pair hands on to its wheels."""
    return {**kind.parameters, **{name: one for name, (_, one) in kind.member_inputs.items()}}


def design_part(kind: Kind, given: Mapping[str, Any], links: Mapping[str, Part]) -> Part:
    handed_on = {name: given[name] for name in kind.member_inputs if name in given}
    values = checked_values(kind, {name: given[name] for name in given if name not in handed_on})
    designs = {
        link.name: links[link.name].design if link.name in links else None for link in kind.links
    }
    design = kind.design_from(kind.design.spec_type(**values), designs)
    part = Part(kind, design, {**values, **handed_on}, links)
    _ = part.members
    return part


@dataclass(eq=False)
class Step:
    kind: Kind
    links: list[tuple[Link, Step]]
    # The parameter's keyword -> its name in the chain.
    names: dict[str, str] = field(default_factory=dict)


class Chain:
    """`choices` names the kind for a link that takes several; `reserved` names are not used.

    The wheel keeps its keywords. A later kind's gets a prefix where it is taken: `tool_teeth`.
    """

    def __init__(
        self, kind: Kind, choices: Mapping[str, str] | None = None, reserved: Collection[str] = ()
    ) -> None:
        self.steps: list[Step] = []
        self._choices = choices or {}
        self._add(kind)
        self.parameters: dict[str, Parameter] = {}
        taken = {*reserved, *(link.name for step in self.steps for link, _ in step.links)}
        for step in sorted(self.steps, key=lambda step: step.kind.order):
            prefix = "tool" if is_tool(step.kind) else step.kind.keyword
            for keyword, parameter in inputs_of(step.kind).items():
                name = keyword
                while name in taken or name in self.parameters:
                    name = f"{prefix}_{name}"
                step.names[keyword], self.parameters[name] = name, parameter

    def _add(self, kind: Kind) -> Step:
        links = []
        for link in sorted(kind.links, key=lambda link: not link.required):
            kinds = kinds_for(link)
            served = any(step.kind.name in link.kinds for step in self.steps)
            if link.chosen and kinds and (link.required or not served):
                chosen = kinds.get(self._choices.get(link.name, ""), next(iter(kinds.values())))
                if chosen is not kind:
                    links.append((link, self._add(chosen)))
        self.steps.append(Step(kind, links))
        return self.steps[-1]

    def design(self, given: Mapping[str, Any]) -> Part:
        """`given` is by the chain's names, and so is the parameter that an error names."""
        return self._design(self.steps[-1], given)

    def _design(self, step: Step, given: Mapping[str, Any]) -> Part:
        values, links = _own(step, given), {}
        for link, linked in step.links:
            theirs = _own(linked, given)
            if link.required or not theirs.keys() <= step.names.keys():
                links[link.name] = self._design(linked, given)
            else:
                # A broach needs no wheel if the flags only describe its hole.
                values = {**theirs, **values}
        try:
            return design_part(step.kind, values, links)
        except DesignError as error:
            name = step.names.get(error.parameter, error.parameter)
            name = error.parameter if not links and error.parameter in given else name
            raise DesignError(error.finding.code, name, error.finding.text) from None


def _own(step: Step, given: Mapping[str, Any]) -> dict[str, Any]:
    return {keyword: given[name] for keyword, name in step.names.items() if name in given}
