"""The face cutter head that cuts an arched wheel, and the files for its machine."""

from __future__ import annotations

import os
from pathlib import Path

from GearToolsWB.core.cutting.machines.arching import Arching
from GearToolsWB.core.model.design import Design
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.tools.cutter_head.design import CutterHead
from GearToolsWB.objects.kind import TOOL_COLOR, TOOLS, Kind, cut_wheel, design_of, kind_of
from GearToolsWB.objects.making import maker
from GearToolsWB.objects.properties import Feature
from GearToolsWB.shapes.tools.cutter_head import cutter_head_shape
from GearToolsWB.sheets.delimited import csv_file
from GearToolsWB.sheets.drawing.tools.cutter_head import DRAFTING
from GearToolsWB.sheets.tools.cutter_head import VIEWS, profiles
from GearToolsWB.sheets.tools.head_program import motion_table, program


class CutterHeadKind(Kind):
    name = "CutterHead"
    title = "Cutter Head"
    help = "Design the face cutter head that cuts the selected arched wheel"
    order = TOOLS + 40
    design = CutterHead
    links = (cut_wheel("ArchedWheel"),)
    shape = staticmethod(cutter_head_shape)
    views = VIEWS
    profiles = staticmethod(profiles)
    drafting = DRAFTING
    machine = Arching
    page = "arched"
    color = TOOL_COLOR

    def is_usual_for(self, wheel: Design) -> bool:
        return True


KIND = CutterHeadKind()
make_cutter_head = maker(KIND)


def export_program(head: Feature, path: str | os.PathLike[str]) -> None:
    """Write the G-code with which this head cuts its form corrected wheel."""
    Path(path).write_bytes(program(_design(head)).encode("ascii"))


def export_motion(head: Feature, path: str | os.PathLike[str], decimal_comma: bool = False) -> None:
    """Write the blank's angle and travel against the head's angle, as CSV."""
    Path(path).write_bytes(csv_file([("", motion_table(_design(head)))], decimal_comma))


def _design(head: Feature) -> CutterHead:
    if kind_of(head) is not KIND:
        raise DesignError("bad-input", "head", Text("Choose a cutter head."))
    return design_of(head)
