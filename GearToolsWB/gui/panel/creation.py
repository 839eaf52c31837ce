"""Open a panel on a new object."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

import FreeCAD

import GearToolsWB
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text
from GearToolsWB.gui.panel import console
from GearToolsWB.gui.panel.sessions import Session
from GearToolsWB.gui.qt import Gui, QtCore
from GearToolsWB.gui.views import Arrangement, active_document, model_view, while_panel_slides_in
from GearToolsWB.objects import containers, making
from GearToolsWB.objects.kind import Kind, Link
from GearToolsWB.objects.kinds import all_kinds
from GearToolsWB.objects.properties import Feature


class Creation(Session):
    """OK takes the preview back and makes the object by the public call, as a macro would."""

    body: Feature = None
    part: Feature = None
    then: Callable[[], None] | None = None

    def record(self) -> None:
        lines = console.creation_lines(self.kind, self.feature, self.body, self.part)
        view = self.feature.ViewObject
        options = view.Proxy.scene.options if view.Proxy.scene else ()
        chosen = {name: getattr(view, name) for name in options}
        FreeCAD.closeActiveTransaction(True)
        FreeCAD.setActiveTransaction(self.title, True)
        self.feature = console.run(self.document, lines)[0]
        for name, value in chosen.items():
            setattr(self.feature.ViewObject, name, value)
        Gui.Selection.clearSelection()
        if self.then:
            Gui.Selection.addSelection(self.feature)
            QtCore.QTimer.singleShot(0, self.then)


def create(kind: Kind, hint: str = "", then: Callable[[], None] | None = None) -> None:
    document = active_document()
    targets: dict[str, Feature] = {}
    for link in kind.links:
        if link.chosen:
            targets[link.name] = target_for(link, document, taken=list(targets.values()))
    for link in kind.links:
        if link.required and targets[link.name] is None:
            text = Text("{next} needs this first. Its own panel opens when you press OK.")
            hint = text.using(next=Text(kind.title)).translated()
            create(all_kinds()[link.kinds[0]], hint, then=lambda: create(kind))
            return
    # A solid made while a drawing is in front would appear unseen.
    view = model_view(document) if kind.type_id.startswith("Part") else None
    body = view.getActiveObject("pdbody") if kind.fits_body and view else None
    part = _active_part(view) if view and not body else None
    title = Text("New {kind}", kind=Text(kind.title)).translated()
    FreeCAD.setActiveTransaction(title, True)
    known = len(document.Objects)
    feature = _preview(kind, document, targets, body)
    if part:
        part.addObject(feature)
    session = Creation(kind, feature, title, hint)
    session.body, session.part, session.then = body, part, then
    Gui.Selection.clearSelection()
    session.show()
    if view:
        form, arrangement = session.form, Arrangement(view, document.Objects[known:], not body)
        form.recomputed.connect(lambda: None if form.playing else arrangement.follow())
        arrangement.begin()
        while_panel_slides_in(
            lambda: arrangement.refit() if session.is_open and not form.playing else None
        )


def create_at_once(document: Any, title: str, lines: list[str]) -> None:
    """Run the calls that make solids, with no panel and as one undo step."""
    with console.undo_step(title):
        view = model_view(document)
        added, part = console.run(document, lines), _active_part(view)
        if part:
            console.run(
                document, [f"{console.reference(part)}.addObject({console.reference(added[0])})"]
            )
        Arrangement(view, added).begin()


def _active_part(view: Any) -> Feature:
    """FreeCAD 1.0 calls an assembly under edit the active part too; that takes links instead."""
    part = view.getActiveObject("part")
    return part if part and part.TypeId == containers.PART else None


def target_for(link: Link, document: Any, taken: list[Feature]) -> Feature:
    """The selected object that the link accepts; else, for a required link, the newest one."""
    selected = Gui.Selection.getSelection(document.Name)
    within = [child for parent in selected for child in reversed(getattr(parent, "Group", []))]
    # A Body stands for its wheel; a pair for its wheels, the pinion first.
    within += [containers.own_feature(one) for one in selected]
    within += [wheel for one in selected for wheel in containers.members_of(one)] * link.required
    offered = [*selected, *within, *(reversed(document.Objects) if link.required else ())]
    return next((one for one in offered if link.accepts(one) and one not in taken), None)


def _preview(kind: Kind, document: Any, targets: Mapping[str, Feature], body: Feature) -> Feature:
    """The object with its defaults; where those fail, uncomputed, for the panel to say why."""
    try:
        keywords = {**kind.panel_start, **targets, **({"body": body} if body else {})}
        made = getattr(GearToolsWB, f"make_{kind.keyword}")(document, **keywords)
    except DesignError:
        return making.add(kind, document, {}, targets, body=body)
    return made[0] if kind.companions else made
