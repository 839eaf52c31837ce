"""Add objects to a document: whole and computed, or not at all."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.parameters import refuse_conflicts, refuse_unknown
from GearToolsWB.core.model.text import Text
from GearToolsWB.objects import pinning, properties
from GearToolsWB.objects.kind import Kind
from GearToolsWB.objects.presentation import present
from GearToolsWB.objects.properties import Feature, property_name
from GearToolsWB.objects.proxy import GearObject


def make(kind: Kind, doc: Any, keywords: Mapping[str, Any]) -> Feature:
    """Every `make_*` takes its kind's parameters and links, `label`, and `body` where it fits."""
    given = dict(keywords)
    label = given.pop("label", None)
    body = given.pop("body", None) if kind.fits_body else None
    targets = {link.name: given.pop(link.name, None) for link in kind.links}
    values = checked_values(kind, given)
    kind.design_from(kind.design.spec_type(**values), kind.linked_designs(targets))
    with all_or_nothing(doc):
        feature = add(kind, doc, values, targets, label, body)
        compute(feature)
    return feature


def maker(kind: Kind) -> Callable[..., Feature]:
    """The `make_*` of a kind that needs no more. Its links may be given by position."""
    plain = inspect.Parameter.POSITIONAL_OR_KEYWORD
    links = [
        inspect.Parameter(link.name, plain, default=None) for link in kind.links if link.chosen
    ]
    others = inspect.Parameter("keywords", inspect.Parameter.VAR_KEYWORD)
    signature = inspect.Signature([inspect.Parameter("doc", plain), *links, others])

    def make_one(*arguments: Feature, **keywords: object) -> Feature:
        given = dict(signature.bind(*arguments, **keywords).arguments)
        return make(kind, given.pop("doc"), {**given.pop("keywords", {}), **given})

    make_one.__name__ = make_one.__qualname__ = f"make_{kind.keyword}"
    make_one.__doc__ = f"Add a computed {kind.title} to `doc`. {kind.help}."
    vars(make_one)["__signature__"] = signature
    return make_one


def checked_values(kind: Kind, given: Mapping[str, Any]) -> dict[str, Any]:
    """The keywords as the parameters' own types, with what they imply; None is left out."""
    declared, spec_type = kind.parameters, kind.design.spec_type
    refuse_unknown(spec_type, given)
    values = properties.plain_values(declared, given)
    values = {
        name: declared[name].accept(value) for name, value in values.items() if value is not None
    }
    refuse_conflicts(spec_type, values)
    values = {**spec_type.implied(values), **values}
    return {name: value for name, value in values.items() if value is not None}


def add(
    kind: Kind,
    doc: Any,
    values: Mapping[str, Any],
    targets: Mapping[str, Feature],
    label: str | None = None,
    body: Feature = None,
    name: str | None = None,
) -> Feature:
    """The object with its inputs set, not yet checked or computed."""
    if body is not None and not (hasattr(body, "Tip") and body.isDerivedFrom("PartDesign::Body")):
        raise DesignError("bad-link", "body", Text("This is not a PartDesign Body."))
    for link, target in {**targets, "body": body}.items():
        if target is not None and target.Document is not doc:
            raise DesignError("bad-link", link, Text("It belongs to another document."))
    feature = doc.addObject(kind.type_id if body is None else _feature_type(), name or kind.name)
    if body is not None:
        feature.addExtension("Part::AttachExtensionPython")
    GearObject(feature, kind)
    if label is not None:
        feature.Label = str(label)
    for link, target in targets.items():
        setattr(feature, property_name(link), target)
    pinning.assign(feature, kind.parameters, values)
    present(feature)
    if body is not None:
        body.addObject(feature)
    return feature


def _feature_type() -> str:
    """Patterns take only an additive feature, but adding one crashes the window of FreeCAD 26.3."""
    import FreeCAD

    crashes = FreeCAD.GuiUp and FreeCAD.Version()[0] not in ("0", "1")
    return "PartDesign::FeaturePython" if crashes else "PartDesign::FeatureAdditivePython"


def compute(*features: Feature) -> None:
    """Recompute these, what they depend on and their Bodies, and raise what went wrong."""
    bodies = [parent for feature in features for parent in feature.InList if hasattr(parent, "Tip")]
    features[0].Document.recompute([*features, *bodies])
    for feature in features:
        if not feature.isValid():
            feature.Proxy.execute(feature)
            text = Text("It could not be computed: {reason}", reason=feature.getStatusString())
            raise DesignError("not-computed", "doc", text)


@contextmanager
def all_or_nothing(doc: Any) -> Iterator[None]:
    """Take back the objects added within, if it ends in an error."""
    before = {feature.Name for feature in doc.Objects}
    try:
        yield
    except BaseException:
        for feature in reversed(doc.Objects):
            if feature.Name not in before:
                for body in (parent for parent in feature.InList if hasattr(parent, "Tip")):
                    body.removeObject(feature)
                doc.removeObject(feature.Name)
        raise
