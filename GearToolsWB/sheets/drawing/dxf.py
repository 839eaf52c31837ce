"""Paper as a DXF of release 12, with a layer for each kind of line and with editable text."""

from __future__ import annotations

import re
from collections.abc import Sequence

from GearToolsWB.sheets.drawing import paper as pens
from GearToolsWB.sheets.drawing.paper import Paper, Stroke, Writing
from GearToolsWB.sheets.dxf import Groups, dxf_text, place

# Each with its color.
_LAYERS = {
    pens.BORDER: ("FRAME", 7), pens.THICK: ("OUTLINE", 7), pens.THIN: ("THIN", 5),
    pens.HATCH: ("HATCH", 8), pens.CHAIN: ("CENTER", 1), pens.HIDDEN: ("HIDDEN", 6),
    pens.SOLID: ("ARROWS", 5),
}  # fmt: skip
_TEXT = "TEXT"
# The height of capitals in DejaVu Sans, by which a DXF sizes text.
_CAPITALS = 0.729
# In millimeters, between sheets.
_GAP = 20


def _table(name: str, entries: Sequence[Groups]) -> Groups:
    return [
        0,
        "TABLE",
        2,
        name,
        70,
        len(entries),
        *(one for entry in entries for one in [0, name, *entry]),
        0,
        "ENDTAB",
    ]


def _tables() -> Groups:
    types: list[Groups] = [[2, "CONTINUOUS", 70, 0, 3, "", 72, 65, 73, 0, 40, 0.0]]
    layers: list[Groups] = [[2, _TEXT, 70, 0, 62, 7, 6, "CONTINUOUS"]]
    for pen, (name, color) in _LAYERS.items():
        layers.append([2, name, 70, 0, 62, color, 6, name if pen.dashes else "CONTINUOUS"])
        if pen.dashes:
            dashes = [
                one for at, dash in enumerate(pen.dashes) for one in (49, float(dash * (-1) ** at))
            ]
            types.append(
                [
                    2,
                    name,
                    70,
                    0,
                    3,
                    "",
                    72,
                    65,
                    73,
                    len(pen.dashes),
                    40,
                    float(sum(pen.dashes)),
                    *dashes,
                ]
            )
    style: Groups = [
        2,
        "STANDARD",
        70,
        0,
        40,
        0.0,
        41,
        1.0,
        50,
        0.0,
        71,
        0,
        42,
        2.5,
        3,
        "DejaVuSans.ttf",
        4,
        "",
    ]
    return [*_table("LTYPE", types), *_table("LAYER", layers), *_table("STYLE", [style])]


def _stroke(stroke: Stroke, origin: float) -> Groups:
    layer, points = (
        _LAYERS.get(stroke.pen, _LAYERS[pens.THIN])[0],
        (stroke.points + origin).tolist(),
    )
    if not stroke.pen.width:
        fan = (
            (points[0], first, second, second) for first, second in zip(points[1:-2], points[2:])
        )
        return [
            one
            for corners in fan
            for one in [
                0,
                "SOLID",
                8,
                layer,
                *(part for code, at in enumerate(corners, 10) for part in place(at, code)),
            ]
        ]
    if len(points) == 2:
        return [0, "LINE", 8, layer, *place(points[0]), *place(points[1], 11)]
    corners = (one for point in points for one in [0, "VERTEX", 8, layer, *place(point)])
    # Dashes run on through the corners.
    return [0, "POLYLINE", 8, layer, 66, 1, *place(0j), 70, 128, *corners, 0, "SEQEND", 8, layer]


def _spelled(text: str) -> str:
    """In ASCII. Signs that start a DXF's own codes are spelled out too, so text stays text."""
    units = text.encode("utf-16-be", "replace")
    codes = (int.from_bytes(units[at : at + 2], "big") for at in range(0, len(units), 2))
    plain = "".join(
        chr(code) if 32 <= code < 127 and chr(code) not in "\\^" else f"\\U+{code:04X}"
        for code in codes
    )
    return re.sub("%{2,}", lambda found: "%%%" * len(found[0]), plain)


def _writing(writing: Writing, origin: float) -> Groups:
    start = writing.place + origin
    return [
        0, "TEXT", 8, _TEXT, *place(start), 40, _CAPITALS * writing.size, 1, _spelled(writing.text),
        50, 90.0 * (writing.along != 1), 72, round(2 * writing.anchor), *place(start, 11),
    ]  # fmt: skip


def as_dxf(sheets: Sequence[tuple[Paper, complex]]) -> str:
    """In millimeters of the paper; the sheets lie side by side."""
    entities: Groups = []
    origin = 0.0
    for paper, size in sheets:
        entities += (one for stroke in paper.strokes for one in _stroke(stroke, origin))
        entities += (one for writing in paper.writings for one in _writing(writing, origin))
        origin += size.real + _GAP
    return dxf_text(entities, _tables())
