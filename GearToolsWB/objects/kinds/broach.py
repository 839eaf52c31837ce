"""The broach for a wheel's bore, or for a hole of its own."""

from __future__ import annotations

from collections.abc import Mapping
from types import MappingProxyType
from typing import Any

from GearToolsWB.core.cutting.machines.broaching import Broaching
from GearToolsWB.core.model.design import Design
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.parameters import parameters_of
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.parts.bores.spec import FLATTED, NONE, ROUND, BoreSpec
from GearToolsWB.core.parts.cylindrical.wheel import Wheel
from GearToolsWB.core.standards.involute_splines import ISO_FLAT
from GearToolsWB.core.tools.broach.design import Broach, design_broach
from GearToolsWB.core.tools.broach.spec import BroachSpec
from GearToolsWB.objects.kind import TOOL_COLOR, TOOLS, Kind, Link, design_of, kind_of
from GearToolsWB.objects.making import make
from GearToolsWB.objects.properties import Feature
from GearToolsWB.objects.spreadsheets import fill
from GearToolsWB.shapes.tools.broach import broach_shape
from GearToolsWB.sheets.drawing.tools.broach import DRAFTING
from GearToolsWB.sheets.tools.broach import VIEWS, profiles, tooth_table
from GearToolsWB.sheets.views import Table

_BORE = frozenset(parameters_of(BoreSpec).keys() & parameters_of(BroachSpec))


class BroachKind(Kind):
    name = "Broach"
    title = "Broach"
    help = (
        "Design the broach for the selected wheel's bore, or for any round, keyed or splined hole"
    )
    order = TOOLS + 20
    design = Broach
    links = (
        Link(
            "wheel", "Wheel", "The wheel whose bore is broached. None: describe the hole here.",
            ("Wheel", "ArchedWheel", "BevelWheel"), required=False,
        ),
    )  # fmt: skip
    shape = staticmethod(broach_shape)
    views = VIEWS
    profiles = staticmethod(profiles)
    drafting = DRAFTING
    machine = Broaching
    former_values = MappingProxyType({"shoulder_width": 0.0, "spline_standard": ISO_FLAT})
    color = TOOL_COLOR
    quick = False
    governed_hint = Text("The hole is the wheel's bore: double-click the wheel to change it.")

    def design_from(self, spec: Any, links: Mapping[str, Any]) -> Design:
        return design_broach(spec, links.get("wheel"))

    def governed(self, feature: Feature) -> frozenset[str]:
        return frozenset() if feature.Wheel is None else _BORE

    def is_usual_for(self, wheel: Design) -> bool:
        return isinstance(wheel, Wheel) and wheel.blank.bore.kind not in (NONE, ROUND, *FLATTED)


KIND = BroachKind()


def make_broach(doc: Any, wheel: Feature = None, **keywords: Any) -> Feature:
    """Add to `doc` the computed broach for `wheel`'s bore, or for the hole in the keywords."""
    for name in sorted(_BORE) if wheel is not None else ():
        if keywords.get(name) is not None:
            text = Text("The wheel sets the hole. Change its bore, or leave the wheel out.")
            raise DesignError("bad-input", name, text)
    return make(KIND, doc, {"wheel": wheel, **keywords})


def add_tooth_table(broach: Feature) -> Feature:
    """Add the broach's tooth table to its document as a spreadsheet, and return that."""
    if kind_of(broach) is not KIND:
        raise DesignError("bad-input", "broach", Text("Choose a GearTools broach."))
    caution = translate("A copy: these figures do not follow later edits.")
    table = tooth_table(design_of(broach))
    sheet = broach.Document.addObject("Spreadsheet::Sheet", "ToothTable")
    sheet.Label = Text("Teeth of {broach}", broach=broach.Label).translated()
    fill(sheet, [("", table), (caution, Table((), ()))])
    return sheet
