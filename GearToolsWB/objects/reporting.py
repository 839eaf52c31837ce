"""Choose the chapters of a report: an object, what it links to, and what proves it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from GearToolsWB.core.model.design import Design
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text
from GearToolsWB.objects.kind import PAPERS, Kind, design_of, kind_of
from GearToolsWB.objects.kinds import all_kinds
from GearToolsWB.objects.properties import Feature, property_name
from GearToolsWB.sheets.chapters import Chapter

_TRIAL = "TrialCut"


def chapter(
    kind: Kind,
    design: Design,
    label: str = "",
    links: Mapping[str, str] | None = None,
    governed: frozenset[str] = frozenset(),
) -> Chapter:
    return Chapter(kind.title, label, design, kind.views, links or {}, governed, kind.leading)


def usual_trial(kind: Kind, tool: Design, label: str = "") -> list[Chapter]:
    """The trial cut of a tool's own wheel with all defaults, if such a cut can be made."""
    if not kind.machine:
        return []
    trial, links = all_kinds()[_TRIAL], {"tool": tool, "wheel": None}
    try:
        design = trial.design_from(trial.design.spec_type(), links)
    except DesignError:
        return []
    return [chapter(trial, design, label or chapter(kind, tool).heading)]


def chapters_of(features: Feature | Sequence[Feature]) -> list[Chapter]:
    """Each object after those that it links to. A pair brings its wheels, a tool its trial cuts."""
    chosen = list(features) if isinstance(features, (list, tuple)) else [features]
    if not chosen or not all(map(kind_of, chosen)):
        text = Text("Choose a GearTools wheel, pair or tool.")
        raise DesignError("bad-input", "feature", text)
    found: list[Feature] = []
    for feature in chosen:
        for one in (feature, *_belonging_to(feature)):
            _collect(one, found, [])
    chapters = []
    for feature in found:
        kind, design = feature.Proxy.kind, checked_design(feature)
        if kind.order < PAPERS:
            links = {label: target.Label for label, target in _targets(feature)}
            chapters.append(chapter(kind, design, feature.Label, links, kind.governed(feature)))
        if feature in chosen and not any(map(_is_trial, _belonging_to(feature))):
            chapters += usual_trial(kind, design, feature.Label)
    return chapters


def checked_design(feature: Feature) -> Design:
    """The design as the properties now stand; the error names the object."""
    try:
        return design_of(feature)
    except DesignError as error:
        text = Text("Correct {given} first. {fault}", given=feature.Label, fault=error.finding.text)
        raise DesignError(error.finding.code, error.parameter, text) from None


def _collect(feature: Feature, found: list[Feature], above: list[Feature]) -> None:
    if feature not in found and feature not in above:
        for _, target in _targets(feature):
            _collect(target, found, [*above, feature])
        found.append(feature)


def _targets(feature: Feature) -> list[tuple[str, Feature]]:
    links = feature.Proxy.kind.links
    targets = ((link.label, getattr(feature, property_name(link.name))) for link in links)
    return [(label, target) for label, target in targets if kind_of(target)]


def _is_trial(feature: Feature) -> bool:
    return feature.Proxy.kind.name == _TRIAL


def _belonging_to(feature: Feature) -> Iterator[Feature]:
    for other in feature.Document.Objects:
        kind = kind_of(other)
        for link in kind.links if kind else ():
            belongs = not link.chosen or (link.required and _is_trial(other))
            if belongs and getattr(other, property_name(link.name)) is feature:
                yield other
