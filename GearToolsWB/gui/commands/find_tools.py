"""Try a shop's own tools on the selected wheel."""

from __future__ import annotations

from html import escape
from pathlib import Path

import FreeCAD

from GearToolsWB.core.cutting.crib.search import Match
from GearToolsWB.core.cutting.crib.stock import FORM_CUTTER, HOB, SHAPER
from GearToolsWB.core.model.text import translate
from GearToolsWB.gui.commands import Command
from GearToolsWB.gui.files import ask_text_file, explained
from GearToolsWB.gui.panel import console
from GearToolsWB.gui.panel.creation import create_at_once, target_for
from GearToolsWB.gui.panel.tables import fill_table, table_widget
from GearToolsWB.gui.qt import Gui, Qt, QtWidgets
from GearToolsWB.gui.widgets import column, rich_label
from GearToolsWB.objects.finding import WHEEL, find_tools
from GearToolsWB.objects.kind import TOOLS
from GearToolsWB.objects.kinds import catalog_hob, catalog_shaper, form_cutter, trial_cut
from GearToolsWB.objects.properties import Feature
from GearToolsWB.sheets.cutting.crib import NONE_FOUND, matches_table, name_of

_KINDS = {HOB: catalog_hob.KIND, SHAPER: catalog_shaper.KIND, FORM_CUTTER: form_cutter.KIND}
_ROWS_SHOWN = 10


class MatchesDialog(QtWidgets.QDialog):
    def __init__(self, wheel: Feature, matches: list[Match]) -> None:
        super().__init__(Gui.getMainWindow())
        self._wheel, self._matches = wheel, matches
        self.setObjectName("find_tools")
        self.setAttribute(Qt.WA_DeleteOnClose)
        self.setWindowTitle(f"{translate('Find Tools')}: {wheel.Label}")
        self.setMinimumWidth(self.fontMetrics().horizontalAdvance("0" * 90))
        self.table, self.remarks = (
            table_widget("matches"),
            rich_label("remarks", escape(NONE_FOUND.translated())),
        )
        self.table.setSelectionBehavior(QtWidgets.QAbstractItemView.SelectRows)
        self.table.setSelectionMode(QtWidgets.QAbstractItemView.SingleSelection)
        fill_table(self.table, matches_table(matches), _ROWS_SHOWN)
        buttons = QtWidgets.QDialogButtonBox(QtWidgets.QDialogButtonBox.Close)
        self.make = buttons.addButton(
            translate("Make tool and trial"), QtWidgets.QDialogButtonBox.AcceptRole
        )
        self.make.setEnabled(False)
        layout = column(self, margin=8, spacing=6)
        layout.addWidget(self.table)
        layout.addWidget(self.remarks, 1, Qt.AlignTop)
        layout.addWidget(buttons)
        buttons.accepted.connect(self._make)
        buttons.rejected.connect(self.reject)
        self.table.itemSelectionChanged.connect(self._show_chosen)
        self.table.selectRow(0)

    @property
    def _chosen(self) -> Match:
        return self._matches[self.table.currentRow()]

    def _show_chosen(self) -> None:
        self.remarks.setText(
            "<br>".join(escape(one.text.translated()) for one in self._chosen.remarks)
        )
        self.make.setEnabled(bool(self._chosen.trial_keywords))

    def _make(self) -> None:
        match, document = self._chosen, self._wheel.Document
        kind, wheel = _KINDS[match.kind], f"wheel={console.reference(self._wheel)}"
        own = console.spelled({**match.tool_keywords, "label": name_of(match)})
        trial = [f"tool={kind.keyword}", wheel, *console.spelled(match.trial_keywords)]
        lines = [
            console.making_line(kind, [*[wheel] * bool(kind.links), *own]),
            console.making_line(trial_cut.KIND, trial),
        ]
        self.accept()
        with explained():
            create_at_once(document, translate("Find Tools"), lines)


class FindToolsCommand(Command):
    def IsActive(self) -> bool:
        document = FreeCAD.ActiveDocument
        return (
            super().IsActive()
            and document is not None
            and any(map(WHEEL.accepts, document.Objects))
        )

    def Activated(self) -> None:
        wheel = target_for(WHEEL, FreeCAD.ActiveDocument, [])

        def show(path: Path) -> None:
            MatchesDialog(wheel, find_tools(wheel, path)).open()

        ask_text_file(translate("The list of your tools"), show)


COMMANDS = [
    FindToolsCommand(
        "FindTools", "Find Tools",
        "Try the tools that you own, listed in a CSV file, on the selected wheel", TOOLS + 95,
    )
]  # fmt: skip
