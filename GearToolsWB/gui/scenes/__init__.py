"""What a kind shows in the 3D view beyond its shape.

A module named like the kind's own defines `Scene(view)`, which adds the display mode `Scene.mode`.
Its `changed(name)` hears of each change to a property of the object or of its view. Its
`options` name the view's properties that it adds, and its `legend` is shown in the view's corner.
"""

from __future__ import annotations

from importlib import import_module
from importlib.util import find_spec
from typing import Any

from GearToolsWB.objects.kind import kind_of


def scene_for(view: Any) -> Any:
    kind = kind_of(view.Object)
    name = f"{__name__}.{kind.keyword}" if kind else ""
    # Some distributions ship FreeCAD without pivy; the plain shape is shown there.
    if not (name and find_spec(name) and find_spec("pivy")):
        return None
    return import_module(name).Scene(view)
