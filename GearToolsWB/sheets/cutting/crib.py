"""The table of the tools that were found for a wheel."""

from __future__ import annotations

from collections.abc import Sequence

from GearToolsWB.core.cutting.crib.search import Match
from GearToolsWB.core.model.findings import NOTE
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.sheets.notation import value_text
from GearToolsWB.sheets.views import Table

NONE_FOUND = Text("No tool in this file is near the wheel's size.")


def name_of(match: Match) -> str:
    return match.name or Text("Row {row}", row=match.line).translated()


def matches_table(matches: Sequence[Match]) -> Table:
    headings = [
        translate("Tool"),
        translate("Passes"),
        translate("Depth, mm"),
        translate("Root, mm"),
    ]
    rows = [
        (
            name_of(one), value_text(one.passed), one.depth_of_cut, one.root_diameter,
            one.class_reached,
            " ".join(finding.code for finding in one.remarks if finding.level != NOTE),
        )
        for one in matches
    ]  # fmt: skip
    return Table([*headings, translate("Class"), translate("Findings")], rows, (0, 0, 3, 3, 0, 0))
