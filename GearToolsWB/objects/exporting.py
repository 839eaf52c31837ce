"""Write an object's pictures and charts to files."""

from __future__ import annotations

import os
from pathlib import Path

from GearToolsWB.core.findings import DesignError
from GearToolsWB.core.text import Text
from GearToolsWB.objects.kind import design_of, kind_of
from GearToolsWB.objects.properties import Feature
from GearToolsWB.sheets.views import Table, as_file

FORMATS = ("svg", "pdf")


def export_view(feature: Feature, view: str, path: str | os.PathLike[str]) -> None:
    """Write the picture or chart with this title as SVG or PDF. Pictures are at true scale."""
    kind, file_format = kind_of(feature), Path(path).suffix.lower().lstrip(".")
    views = {found.title.lower(): found for found in kind.views} if kind else {}
    if file_format not in FORMATS:
        raise DesignError("bad-input", "path", Text("The file's name must end in .svg or .pdf."))
    sheet = views[view.lower()].make(design_of(feature)) if view.lower() in views else None
    if sheet is None or isinstance(sheet, Table):
        text = Text("There is no such picture. This object's views are: {views}.")
        raise DesignError("bad-input", "view", text.using(views=", ".join(views)))
    Path(path).write_bytes(as_file(sheet, file_format))
