"""A reducer: its kinematic scheme and the table of its stages."""

from __future__ import annotations

from GearToolsWB.core.measuring.reducer.design import Reducer
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.sheets.drawing.design import Drawing, assembly_drafting
from GearToolsWB.sheets.drawing.paper import (
    BORDER,
    CHAIN,
    END,
    MIDDLE,
    START,
    THICK,
    Paper,
    Writing,
)
from GearToolsWB.sheets.drawing.subject import Subject
from GearToolsWB.sheets.drawing.tables import grid_table, rows_of
from GearToolsWB.sheets.measuring import scheme
from GearToolsWB.sheets.measuring.reducer import summary_table

_PENS = {scheme.SHAFT: BORDER, scheme.WHEEL: THICK, scheme.HOUSING: CHAIN}
_ANCHORS = {"start": START, "middle": MIDDLE, "end": END}


def _scheme(reducer: Reducer) -> Paper:
    paper, picture = Paper(), scheme.scheme_picture(reducer)
    for path in picture.paths:
        paper.stroke(path.points, _PENS[path.style])
    for label in picture.labels:
        paper.writings.append(
            Writing(label.place - 1.2j, label.text, anchor=_ANCHORS[label.anchor])
        )
    return paper


def _describe(reducer: Reducer, drawing: Drawing) -> Subject:
    if not reducer.stages:
        raise DesignError("no-stages", "source", Text("Give the reducer a stage first."))
    table, paper = summary_table(reducer), _scheme(reducer)
    rows = [row for row in table.rows if any(row[1:])]
    turned = any(stage.type in ("worm", "globoid") for stage in reducer.stages)
    return Subject(
        Text("Reducer {designation}", designation=reducer.designation).translated(),
        150.0,
        0.0,
        lambda _: [paper],
        [grid_table("", [list(table.headings), *rows])],
        rows_of(reducer, "total_ratio", "standard_ratio", "layout"),
        [
            reducer.wording.translated(),
            translate("The scheme is not to scale, and its shafts are laid into one plane."),
            *[translate("A worm wheel's shaft stands square to the wheel as drawn.")] * turned,
        ],
        to_scale=False,
    )


DRAFTING = assembly_drafting(_describe)
