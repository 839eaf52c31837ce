"""Saves every kind of object as this format's sample for the FreeCAD that runs it."""

from pathlib import Path

import FreeCAD

from GearToolsWB.objects.proxy import FORMAT_VERSION
from tests.support import every_kind

folder = Path(__file__).parents[2] / "tests" / "data" / f"format-{FORMAT_VERSION}"
path = folder / f"freecad-{'.'.join(FreeCAD.Version()[:2])}.FCStd"
if path.exists():
    raise SystemExit(f"{path} exists, and a released sample is never written again.")
folder.mkdir(exist_ok=True)
doc = FreeCAD.newDocument()
every_kind.make_all(doc)
doc.saveAs(str(path))
