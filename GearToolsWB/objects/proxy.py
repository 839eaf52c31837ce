"""The Python side of every GearTools document object.

Saved documents name this module and its class: both are part of the file format.
"""

from __future__ import annotations

import gc
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager, suppress
from typing import Any

from GearToolsWB.core.design import Design
from GearToolsWB.core.findings import DesignError, Finding, warning
from GearToolsWB.core.text import Text
from GearToolsWB.objects import pinning, properties
from GearToolsWB.objects.kind import Kind
from GearToolsWB.objects.kinds import all_kinds
from GearToolsWB.objects.presentation import present
from GearToolsWB.objects.properties import OUTPUT, Feature, property_name

FORMAT_VERSION = 1
# Version -> what turns an object of that version into the next. Properties that a release only
# adds need no step: they appear with their defaults on opening.
MIGRATIONS: dict[int, Callable[[Feature], None]] = {}
GROUP = "GearTools"


class GearObject:
    # Class-level defaults, because restoring does not run __init__.
    _state: dict[str, Any] = {}  # noqa: RUF012
    _writing = False
    _built: tuple[Hashable, Any] | None = None
    # Keywords of the inputs edited since the last recompute.
    _edited: frozenset[str] = frozenset()

    def __init__(self, feature: Feature, kind: Kind) -> None:
        self._state = {"kind": kind.name}
        with self._own_writes():
            feature.Proxy = self
            self._add_properties(feature, kind)

    def dumps(self) -> dict[str, Any]:
        return self._state

    def loads(self, state: dict[str, Any]) -> None:
        self._state = state

    __getstate__ = dumps
    __setstate__ = loads

    @property
    def kind(self) -> Kind | None:
        """None for a kind that only a later release knows."""
        return all_kinds().get(self._state.get("kind", ""))

    def _known_kind(self, feature: Feature) -> Kind:
        if self.kind is None or feature.FormatVersion > FORMAT_VERSION:
            text = Text(
                "{label} was saved by a newer GearTools. It keeps its shape; update the add-on to "
                "edit it."
            )
            raise DesignError("newer-format", "format_version", text.using(label=feature.Label))
        return self.kind

    def design(self, feature: Feature) -> Design:
        return self._known_kind(feature).read(feature)

    @contextmanager
    def _own_writes(self) -> Iterator[None]:
        before, self._writing = self._writing, True
        try:
            yield
        finally:
            self._writing = before

    def _add_properties(self, feature: Feature, kind: Kind) -> None:
        present_already = set(feature.PropertiesList)
        for type_id, name, tooltip, attributes in (
            (
                "StringList",
                "Pinned",
                "Automatic values that you have set. Remove one to release it.",
                0,
            ),
            ("StringList", "Findings", "Errors, warnings and notes on this design.", OUTPUT),
            ("Integer", "FormatVersion", "The version of GearTools' file format.", OUTPUT),
            *(("Link", property_name(link.name), link.help, 0) for link in kind.links),
        ):
            if name not in present_already:
                # A global link may reach into a Body or a Part.
                scope = "Global" if type_id == "Link" else ""
                feature.addProperty(
                    f"App::Property{type_id}{scope}", name, GROUP, tooltip, attributes
                )
        feature.FormatVersion = FORMAT_VERSION
        for parameter in kind.parameters.values():
            properties.add_input(feature, parameter)
        for figure in kind.figures.values():
            if property_name(figure.name) not in present_already:
                properties.add_output(feature, figure)
        kind.add_properties(feature)

    def onDocumentRestored(self, feature: Feature) -> None:
        try:
            kind = self._known_kind(feature)
        except DesignError as error:
            import FreeCAD

            FreeCAD.Console.PrintWarning(f"{error.finding.text.translated()}\n")
            return
        touched = "Touched" in feature.State
        before = feature.FormatVersion, len(feature.PropertiesList)
        with self._own_writes():
            for version in range(feature.FormatVersion, FORMAT_VERSION):
                MIGRATIONS[version](feature)
            self._add_properties(feature, kind)
        if (feature.FormatVersion, len(feature.PropertiesList)) != before:
            # New figures must not stand at zero, and FreeCAD forgets a touch made while it opens.
            with suppress(DesignError):
                self.execute(feature)
        if not touched:
            feature.purgeTouched()
        present(feature)

    def onChanged(self, feature: Feature, name: str) -> None:
        document = feature.Document
        if self._writing or self.kind is None or "Restore" in feature.State:
            return
        if document.Restoring or document.Importing or document.Transacting:
            return
        declared = self.kind.parameters
        for keyword, parameter in declared.items():
            if property_name(keyword) == name:
                self._edited |= {keyword}
                with self._own_writes():
                    pinning.note_edit(feature, declared, parameter)
                    self._pass_on(feature, self.kind, parameter.replaces)

    @staticmethod
    def _pass_on(feature: Feature, kind: Kind, keywords: tuple[str, ...]) -> None:
        """Write what a preset sets at once: the next edit may release it before any recompute."""
        with suppress(DesignError):
            in_force = kind.read(feature).inputs if keywords else {}
            for keyword in keywords:
                properties.write(feature, kind.parameters[keyword], in_force[keyword])

    def execute(self, feature: Feature) -> None:
        kind = self._known_kind(feature)
        with self._own_writes():
            try:
                design = kind.read(feature)
                remarks = self._overridden(feature, kind, design)
                remarks += self._build(feature, kind, design)
            except DesignError as error:
                feature.Findings = [str(error.finding)]
                raise error.with_traceback(None) from None
            self._show(feature, kind, design)
            feature.Findings = [str(finding) for finding in (*remarks, *design.findings)]
            kind.finish(feature, design)

    def _overridden(self, feature: Feature, kind: Kind, design: Design) -> list[Finding]:
        """Edits that a linked object overrules."""
        text = Text("{name} is set by the linked object; edit it there.")
        edited, self._edited = self._edited, frozenset()
        return [
            warning("overruled", keyword, text.using(name=property_name(keyword)))
            for keyword in sorted(kind.governed(feature) & edited)
            if properties.read(feature, kind.parameters[keyword]) != design.inputs[keyword]
        ]

    def _build(self, feature: Feature, kind: Kind, design: Design) -> list[Finding]:
        if not hasattr(feature, "Shape"):
            return []
        if hasattr(feature, "positionBySupport"):
            feature.positionBySupport()
        if self._built is None or self._built[0] != design.geometry_key:
            with _collector_paused():
                self._built = design.geometry_key, kind.shape(design)
        shape = self._built[1]
        if feature.isDerivedFrom("PartDesign::Feature"):
            return _join_body(feature, shape)
        if shape is not None and (feature.Shape.isNull() or not feature.Shape.isPartner(shape)):
            feature.Shape = shape
        return []

    def _show(self, feature: Feature, kind: Kind, design: Design) -> None:
        """Write the values in force and the figures, and hide those that do not apply."""
        governed, driven = kind.governed(feature), properties.driven(feature)
        if governed:
            own = pinning.pinned(feature, kind.parameters) - governed
            stated = {name for name in governed if getattr(design.spec, name) is not None}
            automatic = {name for name in stated if kind.parameters[name].automatic}
            pinning.set_pinned(feature, kind.parameters, own | automatic)
        given = pinning.stated_values(feature, kind.parameters)
        for keyword, parameter in kind.parameters.items():
            name, value = property_name(keyword), design.inputs[keyword]
            if (keyword not in given or keyword in governed) and name not in driven:
                properties.write(
                    feature, parameter, round(value, 12) if isinstance(value, float) else value
                )
            hidden = not parameter.applies(design.inputs)
            properties.set_status(feature, name, hidden, keyword in governed)
        for keyword, figure in kind.figures.items():
            value = design.outputs[keyword]
            properties.write(feature, figure, value)
            properties.set_status(feature, property_name(keyword), value is None, read_only=True)


@contextmanager
def _collector_paused() -> Iterator[None]:
    """A solid's many small lists hold no cycles, but each batch of them would start a search."""
    running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if running:
            gc.enable()


def _join_body(feature: Feature, shape: Any) -> list[Finding]:
    """A Body's feature holds all that came before it, in the feature's own frame."""
    if not shape.Solids:
        text = Text("A feature of a Body must be a solid. Make the outline outside the Body.")
        raise DesignError("not-solid", "output", text)
    base = feature.BaseFeature
    if base is None or base.Shape.isNull():
        if feature.Shape.isNull() or not feature.Shape.isPartner(shape):
            feature.Shape = shape
        return []
    before = base.Shape.copy(False)
    before.Placement = feature.Placement.inverse().multiply(before.Placement)
    joined = before.fuse(shape)
    feature.Shape = joined.Solids[0] if len(joined.Solids) == 1 else joined
    if len(joined.Solids) == 1:
        return []
    return [warning("apart", "placement", Text("It does not touch the rest of the Body. Move it."))]
