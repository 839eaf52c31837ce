"""Document objects. The modules here import FreeCAD only when they are handed one."""

import sys

from GearToolsWB.core.model import units


def _freecad_units() -> str:
    freecad = sys.modules.get("FreeCAD")
    length = freecad and freecad.Units.Quantity(100.0, freecad.Units.Length)
    in_inches = length is not None and length.getUserPreferred()[1] in (units.INCH, 304.8)
    return units.IMPERIAL if in_inches else units.METRIC


units.follow_units(_freecad_units)
