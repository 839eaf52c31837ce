"""The Python side of every GearTools document object.

Saved documents name this module and its class: both are part of the file format.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache, cached_property, partial
from typing import Any

from GearToolsWB.core.model.design import Design
from GearToolsWB.core.model.findings import DesignError, Finding, warning
from GearToolsWB.core.model.resources import RESOURCES
from GearToolsWB.core.model.text import Text
from GearToolsWB.objects import expressions, keeping, pinning, properties, references, remarks
from GearToolsWB.objects.building import Builder
from GearToolsWB.objects.kind import Kind, kind_of
from GearToolsWB.objects.kinds import all_kinds
from GearToolsWB.objects.observer import start_observing
from GearToolsWB.objects.presentation import present
from GearToolsWB.objects.properties import HIDDEN_OUTPUT, OUTPUT, Feature, property_name

FORMAT_VERSION = 2
# Version -> what turns an object of that version into the next. Properties that a release only
# adds need no step: they appear with their defaults on opening.
MIGRATIONS: dict[int, Callable[[Feature], None]] = {}
GROUP = "GearTools"
# Type, name, tooltip and attributes of the properties that every object has.
_COMMON = (
    ("StringList", "Pinned", "Automatic values that you have set. Remove one to release it.", 0),
    ("StringList", "Findings", "Errors, warnings and notes on this design.", OUTPUT),
    ("Integer", "FormatVersion", "The version of GearTools' file format.", OUTPUT),
    ("StringList", "Lost", "Inputs that were missing from the saved document.", 0),
    (
        "StringList",
        "Kept",
        "Values pinned as an earlier release chose them.",
        HIDDEN_OUTPUT,
    ),
    ("String", "FaceNames", "The lasting name of each face.", HIDDEN_OUTPUT),
    ("String", "ShaftSize", "The bore as it was when it was last edited.", HIDDEN_OUTPUT),
)


class GearObject:
    # Class-level defaults, because restoring does not run __init__.
    _state: dict[str, Any] = {}  # noqa: RUF012
    _writing = False
    # Keywords of the inputs edited since the last recompute.
    _edited: frozenset[str] = frozenset()

    def __init__(self, feature: Feature, kind: Kind) -> None:
        self._state = {"kind": kind.name}
        with self._own_writes():
            feature.Proxy = self
            self._add_properties(feature, kind)

    @cached_property
    def _builder(self) -> Builder:
        return Builder()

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
        if self.kind is None or getattr(feature, "FormatVersion", 1) > FORMAT_VERSION:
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
        start_observing()
        present_already = set(feature.PropertiesList)
        # A global link may reach into a Body or a Part.
        links = [("LinkGlobal", property_name(link.name), link.help, 0) for link in kind.links]
        for type_id, name, tooltip, attributes in (*_COMMON, *links):
            if name not in present_already:
                feature.addProperty(f"App::Property{type_id}", name, GROUP, tooltip, attributes)
        feature.FormatVersion = FORMAT_VERSION
        for parameter in kind.parameters.values():
            properties.add_input(feature, parameter)
        for figure in kind.figures.values():
            if property_name(figure.name) not in present_already:
                properties.add_output(feature, figure)
        kind.add_properties(feature)
        stated = [*(link.name for link in kind.links), *kind.parameters]
        inputs = list(dict.fromkeys([*map(property_name, stated), "Pinned", *kind.own_inputs]))
        self._state = {**self._state, "inputs": " ".join(inputs)}
        own = [*inputs, *map(property_name, kind.figures), *(common[1] for common in _COMMON)]
        for name in own:
            feature.setPropertyStatus(name, "LockDynamic")

    def _lost_inputs(self, feature: Feature, kind: Kind) -> list[str]:
        """Those that it was saved with and now lacks, but for values that were automatic."""
        saved = self._state.get("inputs") or _inputs_of_format_1().get(kind.name, "")
        automatic = {property_name(name) for name, one in kind.parameters.items() if one.automatic}
        spared = automatic.difference(getattr(feature, "Pinned", ())).union(feature.PropertiesList)
        return [name for name in saved.split() if name not in spared]

    def onDocumentRestored(self, feature: Feature) -> None:
        try:
            kind = self._known_kind(feature)
        except DesignError as error:
            _warn(feature, error.finding)
            return
        touched, lost = "Touched" in feature.State, self._lost_inputs(feature, kind)
        version = getattr(
            feature, "FormatVersion", FORMAT_VERSION if "inputs" in self._state else 1
        )
        before = version, len(feature.PropertiesList)
        for link in kind.links if version < FORMAT_VERSION else ():
            _restore_first(getattr(feature, property_name(link.name), None))
        with self._own_writes():
            saved = keeping.saved_choices(feature, kind) if version == 1 and not lost else {}
            for step in range(version, FORMAT_VERSION):
                if step in MIGRATIONS:
                    MIGRATIONS[step](feature)
            self._add_properties(feature, kind)
            if saved:
                keeping.keep_choices(feature, kind, saved)
            if lost:
                feature.Lost = [*feature.Lost, *lost]
                feature.Pinned = [name for name in feature.Pinned if name not in lost]
        for finding in remarks.lost_properties(feature):
            _warn(feature, finding)
            feature.Findings = list(dict.fromkeys([str(finding), *feature.Findings]))
        outdated = (FORMAT_VERSION, len(feature.PropertiesList)) != before
        if not feature.Lost and (outdated or references.lacks_names(feature)):
            # New figures must not stand at zero, and FreeCAD forgets a touch made while it opens.
            with suppress(DesignError):
                self.execute(feature)
        if not touched:
            feature.purgeTouched()
        present(feature)

    def onChanged(self, feature: Feature, name: str) -> None:
        if self._writing or self.kind is None or properties.is_replaying(feature):
            return
        if name in getattr(feature, "Lost", ()):
            feature.Lost = [other for other in feature.Lost if other != name]
        if getattr(feature, "Kept", ()) and name in ("Pinned", *feature.Kept):
            feature.Kept = [one for one in feature.Kept if one != name and one in feature.Pinned]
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

    def settled_design(self, feature: Feature) -> Design:
        """As `design`, once the expressions on its own results agree with those."""
        kind = self._known_kind(feature)
        with self._own_writes():
            return expressions.settled_design(feature, kind, partial(self._show, feature, kind))

    def execute(self, feature: Feature) -> None:
        kind = self._known_kind(feature)
        with self._own_writes():
            try:
                # First, since settling an expression writes the values in force over them.
                entered = {
                    one: properties.read(feature, kind.parameters[one]) for one in self._edited
                }
                design = self.settled_design(feature)
                found = self._overridden(feature, kind, design, entered)
                if hasattr(feature, "Shape"):
                    found += self._builder.build(feature, kind, design)
            except DesignError as error:
                feature.Findings = [str(error.finding)]
                raise error.with_traceback(None) from None
            self._show(feature, kind, design)
            remarks.remember_shaft(feature, kind, design)
            for remark in remarks.remarks_on(feature, kind, design):
                found.append(remark)
                # An edit in the property editor shows no findings.
                if not any(f": {remark.code}: " in line for line in feature.Findings):
                    _warn(feature, remark)
            feature.Findings = [str(finding) for finding in (*found, *design.findings)]
            kind.finish(feature, design)

    def _overridden(
        self, feature: Feature, kind: Kind, design: Design, entered: dict[str, object]
    ) -> list[Finding]:
        """Edits that a linked object overrules."""
        text = Text("{name} is set by the linked object; edit it there.")
        self._edited = frozenset()
        return [
            warning("overruled", keyword, text.using(name=property_name(keyword)))
            for keyword in sorted(kind.governed(feature).intersection(entered))
            if entered[keyword] != design.inputs[keyword]
        ]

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
        properties.set_status(feature, "Lost", hidden=not feature.Lost)
        for keyword, figure in kind.figures.items():
            value = design.outputs[keyword]
            properties.write(feature, figure, value)
            properties.set_status(feature, property_name(keyword), value is None, read_only=True)


def _restore_first(linked: Feature) -> None:
    """An object's design reads those that it links to, which may be in an older format still."""
    if kind_of(linked) and getattr(linked, "FormatVersion", FORMAT_VERSION) < FORMAT_VERSION:
        linked.Proxy.onDocumentRestored(linked)


def _warn(feature: Feature, finding: Finding) -> None:
    import FreeCAD

    FreeCAD.Console.PrintWarning(f"{feature.Label}: {finding.text.translated()}\n")


@cache
def _inputs_of_format_1() -> dict[str, str]:
    lines = (RESOURCES / "formats" / "1.txt").read_text(encoding="utf-8").splitlines()
    return dict(line.split(" ", 1) for line in lines)
