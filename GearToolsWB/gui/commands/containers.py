"""Hand a wheel to PartDesign, and a pair to the Assembly workbench."""

from __future__ import annotations

import FreeCAD

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.gui.commands import Command
from GearToolsWB.gui.files import explained
from GearToolsWB.gui.panel import console
from GearToolsWB.gui.qt import Gui
from GearToolsWB.gui.views import model_view
from GearToolsWB.objects import assembling, containers
from GearToolsWB.objects.kind import GEARS, kind_of
from GearToolsWB.objects.properties import Feature


def _selected() -> list[Feature]:
    return [containers.own_feature(one) for one in Gui.Selection.getSelection()]


def _pairs(features: list[Feature]) -> list[Feature]:
    owners = (containers.pair_of(one) or one for one in features)
    return [one for one in owners if (kind := kind_of(one)) and kind.companions]


class BodyCommand(Command):
    def IsActive(self) -> bool:
        return super().IsActive() and FreeCAD.ActiveDocument is not None

    def Activated(self) -> None:
        with explained():
            wheel = next(filter(kind_of, _selected()), None)
            if wheel is None:
                raise DesignError("bad-input", "wheel", Text("Select a wheel first."))
            containers.refuse_body(wheel)
            Gui.activateWorkbench("PartDesignWorkbench")
            with console.undo_step(translate(self.title)):
                line = f"body = gt.add_body({console.reference(wheel)})"
                body = console.run(wheel.Document, [line])[0]
            Gui.Selection.clearSelection()
            model_view(wheel.Document).setActiveObject("pdbody", body)


class AssembleCommand(Command):
    def IsActive(self) -> bool:
        document = FreeCAD.ActiveDocument
        return super().IsActive() and document is not None and bool(_pairs(document.Objects))

    def Activated(self) -> None:
        document = Gui.ActiveDocument.Document
        pair = (_pairs(_selected()) or _pairs(document.Objects[::-1]))[0]
        with explained():
            assembling.refuse_pair(pair)
            Gui.activateWorkbench("AssemblyWorkbench")
            # FreeCAD wants one assembly at the root of a document.
            roots = [one for one in document.RootObjects if one.TypeId == assembling.ASSEMBLY]
            arguments = ", ".join(map(console.reference, [pair, *roots[:1]]))
            with console.undo_step(translate(self.title)):
                added = console.run(document, [f"assembly = gt.assemble_pair({arguments})"])
            Gui.Selection.clearSelection()
            model_view(document)
            Gui.ActiveDocument.setEdit([*roots, *added][0])


COMMANDS = [
    BodyCommand(
        "Body", "Wheel into Body",
        "Start a PartDesign Body from the selected wheel, for pockets; it stays in mesh",
        GEARS + 90,
    ),
    AssembleCommand(
        "Assemble", "Assemble Pair",
        "Put the selected pair into an assembly, with its revolute and gear joints", GEARS + 95,
    ),
]  # fmt: skip
