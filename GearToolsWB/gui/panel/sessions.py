"""Open a panel on a new or an existing object, as one undo step."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

import FreeCAD
import FreeCADGui

from GearToolsWB.core.findings import DesignError
from GearToolsWB.core.text import Text
from GearToolsWB.gui.manual import show_manual
from GearToolsWB.gui.panel import console
from GearToolsWB.gui.panel.docks import show_dialog
from GearToolsWB.gui.panel.form import Form
from GearToolsWB.gui.qt import QtCore, QtWidgets
from GearToolsWB.gui.views import ISOMETRIC, model_view, place_beside, show_parts
from GearToolsWB.objects import making
from GearToolsWB.objects.kind import Kind, Link, design_of, kind_of
from GearToolsWB.objects.kinds import all_kinds
from GearToolsWB.objects.properties import Feature


class Session:
    """FreeCAD's task dialog. It edits the object live, within a transaction that Cancel undoes."""

    def __init__(self, kind: Kind, feature: Feature, title: str, hint: str = "") -> None:
        self.kind, self.feature, self.document, self.title = kind, feature, feature.Document, title
        self.form = Form(kind, feature, hint)
        self._before = console.snapshot(kind, feature)
        self._observer = _Observer(self)

    def show(self) -> None:
        global current
        current = self
        FreeCAD.addDocumentObserver(self._observer)
        show_dialog(self)

    def getStandardButtons(self) -> Any:
        buttons = QtWidgets.QDialogButtonBox
        return buttons.Ok | buttons.Cancel | buttons.Help

    def helpRequested(self) -> None:
        show_manual(self.kind.manual)

    def isAllowedAlterDocument(self) -> bool:
        return False

    def accept(self) -> bool:
        if not self.form.commit():
            return False
        self.close()
        try:
            self.record()
        finally:
            FreeCAD.closeActiveTransaction()
        return True

    def record(self) -> None:
        console.run(self.document, console.edit_lines(self.kind, self.feature, self._before))

    def reject(self) -> bool:
        self.close()
        FreeCAD.closeActiveTransaction(True)
        self.document.recompute()
        return True

    def close(self) -> None:
        global current
        current = None
        self.form.stop()
        # Later: this may be a call from the observer itself.
        observer = self._observer
        QtCore.QTimer.singleShot(0, lambda: FreeCAD.removeDocumentObserver(observer))
        FreeCADGui.Control.closeDialog()


class Creation(Session):
    """OK takes the preview back and makes the object by the public call, as a macro would."""

    body: Feature = None
    then: Callable[[], None] | None = None

    def record(self) -> None:
        lines = console.creation_lines(self.kind, self.feature, self.body)
        FreeCAD.closeActiveTransaction(True)
        FreeCAD.setActiveTransaction(self.title, True)
        before = len(self.document.Objects)
        console.run(self.document, lines)
        FreeCADGui.Selection.clearSelection()
        if self.then:
            FreeCADGui.Selection.addSelection(self.document.Objects[before])
            QtCore.QTimer.singleShot(0, self.then)


class _Observer:
    """Closes the panel when its object goes."""

    def __init__(self, session: Session) -> None:
        self.session = session

    def slotDeletedDocument(self, document: Any) -> None:
        if document is self.session.document:
            self._abandon()

    def slotDeletedObject(self, feature: Feature) -> None:
        if feature is self.session.feature:
            self._abandon()

    def _abandon(self) -> None:
        # At once: the fields are bound to the object, and crash when they paint without it.
        if current is self.session:
            self.session.close()
            QtCore.QTimer.singleShot(0, FreeCAD.closeActiveTransaction)


# The open panel, if it is one of ours.
current: Session | None = None


def edit(feature: Feature) -> None:
    kind = kind_of(feature)
    if kind is None or FreeCADGui.Control.activeDialog():
        return
    try:
        design_of(feature)
    except DesignError as error:
        if error.finding.code == "newer-format":
            FreeCAD.Console.PrintWarning(f"{error.finding.text.translated()}\n")
            return
    title = Text("Edit {label}", label=feature.Label).translated()
    FreeCAD.setActiveTransaction(title, True)
    hint = kind.governed_hint.translated() if kind.governed(feature) else ""
    Session(kind, feature, title, hint).show()


def create(kind: Kind, hint: str = "", then: Callable[[], None] | None = None) -> None:
    document = FreeCAD.ActiveDocument or FreeCAD.newDocument()
    targets: dict[str, Feature] = {}
    for link in kind.links:
        if link.chosen:
            targets[link.name] = _target(link, document, taken=list(targets.values()))
    for link in kind.links:
        if link.required and targets[link.name] is None:
            text = Text("{next} needs this first. Its own panel opens when you press OK.")
            hint = text.using(next=Text(kind.title)).translated()
            create(all_kinds()[link.kinds[0]], hint, then=lambda: create(kind))
            return
    # A solid made while a drawing is in front would appear unseen.
    view = model_view(document) if kind.type_id.startswith("Part") else None
    body = view.getActiveObject("pdbody") if kind.fits_body and view else None
    title = Text("New {kind}", kind=Text(kind.title)).translated()
    FreeCAD.setActiveTransaction(title, True)
    others = [] if body else list(document.Objects)
    older = {one.Name for one in document.Objects}
    feature = _preview(kind, document, targets, body)
    added = [one for one in document.Objects if one.Name not in older]
    session = Creation(kind, feature, title, hint)
    session.body, session.then = body, then
    if others and hasattr(feature, "Shape"):
        session.form.recomputed.connect(lambda: place_beside(feature, added, others))
        place_beside(feature, added, others)
    FreeCADGui.Selection.clearSelection()
    session.show()
    if view:
        if not others and not body:
            view.setCameraOrientation(ISOMETRIC)
        form = session.form
        form.recomputed.connect(lambda: None if form.playing else show_parts(view, added))
        show_parts(view, added)


def _target(link: Link, document: Any, taken: list[Feature]) -> Feature:
    """The selected object that the link accepts; else, for a required link, the newest one."""
    selected = FreeCADGui.Selection.getSelection(document.Name)
    within = [child for parent in selected for child in reversed(getattr(parent, "Group", []))]
    offered = [*selected, *within, *(reversed(document.Objects) if link.required else ())]
    return next((one for one in offered if link.accepts(one) and one not in taken), None)


def _preview(kind: Kind, document: Any, targets: Mapping[str, Feature], body: Feature) -> Feature:
    """The object with its defaults; where those fail, uncomputed, for the panel to say why."""
    import GearToolsWB

    try:
        keywords = {**targets, **({"body": body} if body else {})}
        made = getattr(GearToolsWB, f"make_{kind.keyword}")(document, **keywords)
    except DesignError:
        return making.add(kind, document, {}, targets, body=body)
    return made[0] if kind.companions else made
