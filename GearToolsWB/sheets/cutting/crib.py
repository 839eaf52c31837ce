"""The table of the tools that were found for a wheel."""

from __future__ import annotations

from collections.abc import Sequence

from GearToolsWB.core.cutting.crib.search import Match
from GearToolsWB.core.model.findings import NOTE
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.sheets.notation import value_text
from GearToolsWB.sheets.views import Column, Table, table_of

NONE_FOUND = Text("No tool in this file is near the wheel's size.")


def name_of(match: Match) -> str:
    return match.name or Text("Row {row}", row=match.line).translated()


def matches_table(matches: Sequence[Match]) -> Table:
    columns = [
        Column(translate("Tool")),
        Column(translate("Passes")),
        Column(translate("Depth"), 3, MILLIMETER),
        Column(translate("Root"), 3, MILLIMETER),
        Column(translate("Class")),
        Column(translate("Findings")),
    ]
    rows = [
        (
            name_of(one), value_text(one.passed), one.depth_of_cut, one.root_diameter,
            one.class_reached,
            " ".join(finding.code for finding in one.remarks if finding.level != NOTE),
        )
        for one in matches
    ]  # fmt: skip
    return table_of(columns, rows)
