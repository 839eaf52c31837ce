"""An object's report, tables, profiles and pictures, as files and as a spreadsheet."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.parameters import UNITS
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.model.units import shown_in
from GearToolsWB.objects.kind import design_of, kind_of
from GearToolsWB.objects.properties import Feature, plain_values
from GearToolsWB.objects.reporting import chapters_of, checked_design
from GearToolsWB.objects.spreadsheets import fill
from GearToolsWB.sheets.delimited import csv_file
from GearToolsWB.sheets.kerf import KERF
from GearToolsWB.sheets.profiles import TOLERANCE, profile_named, write_profile
from GearToolsWB.sheets.report import report_file
from GearToolsWB.sheets.views import Table, as_file

FORMATS = ("svg", "pdf")


def export_report(
    features: Feature | Sequence[Feature], path: str | os.PathLike[str], units: str | None = None
) -> None:
    """Write the calculation of one object or several, with all that they link to, as HTML.

    `units` is "mm" or "inch"; the default is FreeCAD's.
    """
    if Path(path).suffix.lower() not in (".html", ".htm"):
        raise DesignError("bad-input", "path", Text("The file's name must end in .html."))
    with shown_in(UNITS.accept(units)):
        Path(path).write_bytes(report_file(chapters_of(features), _subject(features)))


def export_tables(
    features: Feature | Sequence[Feature],
    path: str | os.PathLike[str],
    decimal_comma: bool = False,
    units: str | None = None,
) -> None:
    """Write the report's tables as CSV; with a decimal comma, semicolons part the cells."""
    with shown_in(UNITS.accept(units)):
        Path(path).write_bytes(csv_file(_tables(features), decimal_comma))


def add_tables(features: Feature | Sequence[Feature]) -> Feature:
    """Add the report's tables to the document as a spreadsheet, and return it."""
    caution = translate("A copy: these figures do not follow later edits.")
    tables = [(caution, Table((), ())), *_tables(features)]
    first = features[0] if isinstance(features, Sequence) else features
    sheet = first.Document.addObject("Spreadsheet::Sheet", "Tables")
    sheet.Label = Text("Tables of {part}", part=_subject(features)).translated()
    fill(sheet, tables)
    return sheet


def export_profile(
    feature: Feature,
    path: str | os.PathLike[str],
    tolerance: float = TOLERANCE.default,
    arcs: bool = False,
    profile: str | None = None,
    kerf: float = 0.0,
    units: str | None = None,
) -> None:
    """Write a profile as .dxf, .svg, .csv or .txt, in the part's own frame.

    `profile` is its title; the default is the part's first. With `arcs`, it is made of tangent
    arcs and lines. A `kerf` moves each closed contour out of the metal by half its width.
    """
    if kind_of(feature) is None:
        raise DesignError("bad-input", "feature", Text("Choose a GearTools wheel, pair or tool."))
    sizes = plain_values(
        {"tolerance": TOLERANCE, "kerf": KERF}, {"tolerance": tolerance, "kerf": kerf}
    )
    offered = feature.Proxy.kind.profiles(checked_design(feature))
    with shown_in(UNITS.accept(units)):
        write_profile(
            profile_named(offered, profile), path, sizes["tolerance"], arcs, sizes["kerf"]
        )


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


def _tables(features: Feature | Sequence[Feature]) -> list[tuple[str, Table]]:
    return [table for chapter in chapters_of(features) for table in chapter.tables()]


def _subject(features: Feature | Sequence[Feature]) -> str:
    if not isinstance(features, Sequence):
        return features.Label
    return features[0].Label if len(features) == 1 else features[0].Document.Label
