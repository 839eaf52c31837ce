"""The text of a DXF of release 12, which every CAD and CAM program reads."""

from __future__ import annotations

from typing import Union

from GearToolsWB.core.model.units import INCH
from GearToolsWB.sheets.notation import number_text

# Group codes and their values, in turn.
Groups = list[Union[int, float, str]]
# The codes of coordinates and radii.
_LENGTHS = (10, 20, 30, 11, 21, 31, 40)


def place(point: complex, code: int = 10) -> Groups:
    return [code, float(point.real), code + 10, float(point.imag), code + 20, 0.0]


def dxf_text(entities: Groups, tables: Groups | None = None, in_inches: bool = False) -> str:
    """The groups are in millimeters."""
    if in_inches:
        entities = [
            one
            for code, value in zip(entities[::2], entities[1::2])
            for one in (code, float(value) / INCH if code in _LENGTHS else value)
        ]
    groups: Groups = [0, "SECTION", 2, "HEADER", 9, "$ACADVER", 1, "AC1009"]
    groups += [9, "$INSUNITS", 70, 1 if in_inches else 4]
    groups += [9, "$MEASUREMENT", 70, int(not in_inches), 0, "ENDSEC"]
    groups += [0, "SECTION", 2, "TABLES", *tables, 0, "ENDSEC"] if tables else []
    groups += [0, "SECTION", 2, "ENTITIES", *entities, 0, "ENDSEC", 0, "EOF"]
    return "".join(
        f"{code:3}\r\n{number_text(value, 10) if isinstance(value, float) else value}\r\n"
        for code, value in zip(groups[::2], groups[1::2])
    )
