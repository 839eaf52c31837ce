"""Measurements in, ranked gears out, after every key."""

from __future__ import annotations

from html import escape
from typing import Any

from GearToolsWB.core.measuring.identification.candidates import Candidate
from GearToolsWB.core.measuring.identification.identify import Identification, identify
from GearToolsWB.core.model.findings import DesignError, Finding
from GearToolsWB.core.model.text import translate
from GearToolsWB.gui.identify.entries import SPANS, Entries
from GearToolsWB.gui.images import icon
from GearToolsWB.gui.panel import console, results
from GearToolsWB.gui.panel.canvas import Canvas
from GearToolsWB.gui.panel.creation import create_at_once
from GearToolsWB.gui.panel.folds import Fold, point_at
from GearToolsWB.gui.panel.tables import fill_table, table_widget
from GearToolsWB.gui.qt import QtWidgets
from GearToolsWB.gui.task_dialog import TaskDialog
from GearToolsWB.gui.widgets import column, guard_wheel, push_button, rich_label
from GearToolsWB.objects.kind import Kind
from GearToolsWB.objects.kinds import pair, wheel
from GearToolsWB.sheets.measuring import identification as sheets

_CANDIDATES_SHOWN = 4
# Kept while FreeCAD runs: measuring takes several trips between bench and screen.
_typed: dict[str, Any] = {}


class IdentifyForm(QtWidgets.QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.found: Identification | None = None
        self.dialog = TaskDialog(self, "replace-a-gear")
        self._listening = False
        self.setObjectName("identify")
        self.setWindowTitle(translate("Identify"))
        self.setWindowIcon(icon("Identify"))
        self.entries = Entries(self.refresh)
        self.guide, self.findings, self.summary = map(rich_label, ("guide", "findings", "summary"))
        self.findings.linkActivated.connect(self.point_at)
        self.picture = Canvas()
        self.picture.setFixedHeight(150)
        self.candidates, self.residuals, self.routes = map(
            table_widget, ("candidates", "residuals", "routes")
        )
        self.candidates.setSelectionBehavior(QtWidgets.QAbstractItemView.SelectRows)
        self.candidates.setSelectionMode(QtWidgets.QAbstractItemView.SingleSelection)
        guard_wheel(self.candidates)
        self.candidates.itemSelectionChanged.connect(self._show_chosen)
        self.make_wheel = push_button("make_wheel", translate("Make wheel"), self._make_wheel)
        needs = translate("Needs the mate's teeth, and best the center distance.")
        self.make_pair = push_button("make_pair", translate("Make pair"), self._make_pair, needs)
        self._lay_out()
        self.entries.restore(_typed)
        self._listening = True
        self.refresh()

    def _lay_out(self) -> None:
        self.answer = QtWidgets.QWidget()
        buttons = QtWidgets.QHBoxLayout()
        for button in (self.make_wheel, self.make_pair):
            buttons.addWidget(button)
        answer = column(self.answer, spacing=4)
        answer.addWidget(self.candidates)
        answer.addWidget(self.summary)
        answer.addLayout(buttons)
        answer.addWidget(Fold(translate("Residuals"), self.residuals, unfolded=True))
        answer.addWidget(Fold(translate("Routes to the module"), self.routes))
        layout = column(self, margin=2, spacing=4)
        clear = push_button("clear", translate("Clear the readings"), self._clear)
        for widget in (
            self.entries.first, *self.entries.folds, self.guide, self.picture, self.findings,
            self.answer, clear,
        ):  # fmt: skip
            layout.addWidget(widget)

    def _clear(self) -> None:
        self._listening = False
        self.entries.clear()
        self._listening = True
        self.refresh()

    def refresh(self) -> None:
        if not self._listening:
            return
        self.entries.adapt()
        _typed.clear()
        _typed.update(self.entries.state())
        self.found, keywords = None, {}
        try:
            keywords = self.entries.keywords()
            self.found = identify(**{"teeth": None, **keywords})
            findings = self.found.findings
        except DesignError as error:
            unstarted = error.finding.code == "missing" and error.parameter in ("teeth", SPANS)
            findings = [] if unstarted else [error.finding]
        self._show_findings(findings)
        self._show_guide(keywords)
        self.answer.setVisible(self.found is not None)
        if self.found is not None:
            fill_table(self.candidates, sheets.candidates_table(self.found), _CANDIDATES_SHOWN)
            self.candidates.selectRow(0)
            self.candidates.scrollToTop()
            self._show_chosen()

    def _show_guide(self, keywords: dict[str, Any]) -> None:
        step = sheets.next_step(keywords) if keywords else None
        self.guide.setText(f"<i>{escape(step.translated())}</i>" if step else "")
        self.guide.setVisible(step is not None)
        teeth = keywords.get("teeth")
        self.picture.setVisible(isinstance(teeth, int) and self.found is None)
        if isinstance(teeth, int) and self.found is None:
            count = self.entries.spans[0].count.value()
            self.picture.set_sheet(sheets.how_to_span(teeth, count, "internal" in keywords))

    def _show_findings(self, findings: list[Finding]) -> None:
        results.show_findings(self.findings, findings, self.entries.captions)

    @property
    def chosen(self) -> Candidate | None:
        return self.found.with_special[max(self.candidates.currentRow(), 0)] if self.found else None

    def _show_chosen(self) -> None:
        if self.found is None or self.chosen is None:
            return
        fill_table(self.residuals, sheets.residuals_table(self.found, self.chosen), 12)
        fill_table(self.routes, sheets.routes_table(self.found, self.chosen), 12)
        self.summary.setText(escape(sheets.summary(self.found, self.chosen).translated()))
        self.make_pair.setEnabled(self.chosen.pair_keywords is not None)

    def point_at(self, name: str) -> None:
        point_at(self.entries.editor_of(name), self.entries.folds)

    def _make_wheel(self) -> None:
        if self.chosen:
            self._make(wheel.KIND, self.chosen.wheel_keywords)

    def _make_pair(self) -> None:
        if self.chosen and self.chosen.pair_keywords:
            self._make(pair.KIND, self.chosen.pair_keywords)

    def _make(self, kind: Kind, keywords: dict[str, Any]) -> None:
        """By the public calls, as one undo step."""
        try:
            kind.design_from(kind.design.spec_type(**keywords), {})
        except DesignError as error:
            self._show_findings([error.finding])
            return
        lines = [
            f"candidates = gt.identify({', '.join(console.spelled(self.entries.keywords()))})",
            console.making_line(kind, console.spelled(keywords)),
        ]
        self.dialog.close()
        create_at_once(self.dialog.document, translate("Identify"), lines)
