"""Readings taken on a wheel, kept in the document."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import PurePath
from typing import Any

from GearToolsWB.core.measuring.readings import text_of_file
from GearToolsWB.core.measuring.record.design import Record
from GearToolsWB.core.model.reading import decode, storable
from GearToolsWB.objects.kind import MEASURING, Kind, Link
from GearToolsWB.objects.making import make
from GearToolsWB.objects.properties import Feature
from GearToolsWB.sheets.measuring.record import VIEWS


class InspectionRecordKind(Kind):
    name = "InspectionRecord"
    title = "Inspection Record"
    help = "Keep the readings taken on the selected wheel, and find its errors, class and backlash"
    order = MEASURING + 10
    design = Record
    links = (
        Link("wheel", "Wheel", "The wheel that was measured.", ("Wheel",)),
        Link(
            "mate", "Mate's record", "The record of the wheel it meshes with, for the backlash.",
            ("InspectionRecord",), required=False,
        ),
    )  # fmt: skip
    views = VIEWS
    page = "measuring"
    type_id = "App::FeaturePython"


KIND = InspectionRecordKind()


def make_inspection_record(doc: Any, wheel: Feature = None, **keywords: Any) -> Feature:
    """Add to `doc` a record for `wheel`. Readings are numbers in a list, text, or a file's Path."""
    for name, parameter in KIND.parameters.items():
        if parameter.multiline and name in keywords:
            keywords[name] = _as_text(keywords[name], name)
    return make(KIND, doc, {"wheel": wheel, **keywords})


def _as_text(readings: Any, name: str) -> Any:
    if isinstance(readings, PurePath):
        return text_of_file(readings, name)
    if isinstance(readings, bytes):
        readings = decode(readings, name)
    if isinstance(readings, str):
        return storable(readings)
    if isinstance(readings, Iterable):
        return storable("\n".join(f"{row}\t{reading}" for row, reading in enumerate(readings, 1)))
    return readings
