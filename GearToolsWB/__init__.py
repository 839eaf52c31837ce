"""GearTools' scripting interface. Importing it loads neither FreeCAD nor numpy.

    import GearToolsWB as gt
    wheel = gt.make_wheel(doc, module=4, teeth=32)
    hob = gt.make_hob(doc, wheel=wheel)

Each module in `objects/kinds` gives one `make_` function of its own name.
"""

from __future__ import annotations

import pkgutil
from importlib import import_module
from pathlib import Path
from typing import Any

__version__ = "0.1.0"

_KINDS = pkgutil.iter_modules([str(Path(__file__).parent / "objects" / "kinds")])
# Public name -> the module that defines it. Keep the lines sorted.
_HOMES = {
    "DesignError": "core.model.findings",
    "add_body": "objects.containers",
    "add_tables": "objects.exporting",
    "add_tooth_table": "objects.kinds.broach",
    "assemble_pair": "objects.assembling",
    "change_gears": "core.cutting.gearing.trains",
    "export_drawing": "objects.kinds.drawing",
    "export_motion": "objects.kinds.cutter_head",
    "export_profile": "objects.exporting",
    "export_program": "objects.kinds.cutter_head",
    "export_report": "objects.exporting",
    "export_tables": "objects.exporting",
    "export_view": "objects.exporting",
    "find_tools": "objects.finding",
    "identify": "core.measuring.identification.identify",
    "indexing": "core.cutting.gearing.dividing",
    **{f"make_{kind.name}": f"objects.kinds.{kind.name}" for kind in _KINDS},
    "open_example": "objects.examples",
    "pitch_errors": "core.measuring.pitch",
    "set_language": "core.model.languages",
}
__all__ = sorted(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
