"""The guide's three jobs, ready-made."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from GearToolsWB.core.measuring.identification.identify import identify
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text
from GearToolsWB.objects.kinds.broach import make_broach
from GearToolsWB.objects.kinds.drawing import make_drawing
from GearToolsWB.objects.kinds.form_cutter import make_form_cutter
from GearToolsWB.objects.kinds.hob import make_hob
from GearToolsWB.objects.kinds.pair import make_pair
from GearToolsWB.objects.kinds.rack_cut import make_rack_cut
from GearToolsWB.objects.kinds.shaper import make_shaper
from GearToolsWB.objects.kinds.trial_cut import make_trial_cut
from GearToolsWB.objects.kinds.wheel import make_wheel
from GearToolsWB.objects.properties import Feature

_GAP = 25


@dataclass(frozen=True)
class Example:
    title: Text
    help: Text
    # The kind whose icon stands for it.
    icon: str
    build: Callable[[Any], None]


def line_up(features: Iterable[Feature]) -> None:
    """Every part is built on the Z axis; stand them side by side, each about z = 0."""
    import FreeCAD

    boxes: dict[Feature, Any] = {}
    for feature in features:
        # A pair places its wheels.
        placed = getattr(feature, "Pair", None) or feature
        boxes.setdefault(placed, FreeCAD.BoundBox()).add(feature.Shape.BoundBox)
    edge = 0.0
    for feature, box in boxes.items():
        if box.ZLength > 3 * box.XLength:
            _lay_down(feature, min(other.YMin for other in boxes.values()) - _GAP - box.YLength)
            continue
        feature.Placement.Base.x += edge - box.XMin
        edge += box.XLength + _GAP


def _lay_down(feature: Feature, y: float) -> None:
    """A long tool lies in front of the row."""
    import FreeCAD

    along_x = FreeCAD.Rotation(FreeCAD.Vector(0, 1, 0), 90)
    feature.Placement = FreeCAD.Placement(FreeCAD.Vector(0, y, 0), along_x)


def _gearbox(doc: Any) -> None:
    _, pinion, wheel = make_pair(
        doc, module=3, pinion_teeth=21, wheel_teeth=45, pinion_shift=0.3, center_distance=100,
        thickness_allowance=0.08, pinion_bore="keyway", wheel_spline="8x36x40",
    )  # fmt: skip
    hob = make_hob(doc, pinion)
    line_up([pinion, wheel, hob, make_shaper(doc, wheel), make_broach(doc, wheel)])
    # Before the row, where its legend covers nothing.
    make_trial_cut(doc, hob).Placement.Base.x = -190
    make_drawing(doc, hob)


def _broken_gear(doc: Any) -> None:
    found = identify(
        23, spans={3: [39.36, 39.33, 39.35], 4: [54.10, 54.12, 54.11]}, tip_diameter=127.70,
        mate_teeth=57, center_distance=200.02, face_width=50, helix="spur",
    )  # fmt: skip
    _, pinion, wheel = make_pair(doc, **(found[0].pair_keywords or {}), pinion_bore="keyway")
    line_up([pinion, wheel, make_form_cutter(doc, pinion)])
    make_drawing(doc, pinion)


def _rack_cutting(doc: Any) -> None:
    wheel = make_wheel(doc, module=16, teeth=9, face_width=10)
    make_rack_cut(doc, wheel).Placement.Base.z = 10


EXAMPLES = {
    "gearbox": Example(
        Text("Tool up a gearbox pair"),
        Text("A pair with its hob, shaper cutter and broach, a trial cut and a drawing."),
        "Hob",
        _gearbox,
    ),
    "broken gear": Example(
        Text("Replace a broken gear"),
        Text("A pinion identified from caliper readings, with its form cutter and its drawing."),
        "Identify",
        _broken_gear,
    ),
    "rack cutting": Example(
        Text("The rack-cutting experiment"),
        Text("A rack rolls on a blank of nine teeth. Double-click the profile to play it."),
        "RackCut",
        _rack_cutting,
    ),
}


def open_example(name: str) -> Any:
    """A new document with the job "gearbox", "broken gear" or "rack cutting"."""
    import FreeCAD

    if name not in EXAMPLES:
        text = Text("The examples are: {names}.", names=", ".join(EXAMPLES))
        raise DesignError("bad-input", "name", text)
    doc = FreeCAD.newDocument(name.title().replace(" ", ""))
    doc.Label = EXAMPLES[name].title.translated()
    EXAMPLES[name].build(doc)
    doc.recompute()
    return doc
