"""The panel's contents: fields, findings, views and results for one object."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from html import escape
from typing import Any

from GearToolsWB.core.model.design import Design
from GearToolsWB.core.model.findings import DesignError, Finding
from GearToolsWB.core.model.parameters import MAIN
from GearToolsWB.core.model.text import translate
from GearToolsWB.core.model.units import in_inches
from GearToolsWB.core.parts.bores.spec import BORE
from GearToolsWB.gui import extras
from GearToolsWB.gui.images import icon
from GearToolsWB.gui.panel import results
from GearToolsWB.gui.panel.fields import Field, Row
from GearToolsWB.gui.panel.folds import Fold, field_grid, point_at
from GearToolsWB.gui.panel.viewer import Viewer
from GearToolsWB.gui.progress import input_kept
from GearToolsWB.gui.qt import QtCore, QtWidgets
from GearToolsWB.gui.widgets import column, combo_box, push_button, rich_label
from GearToolsWB.objects import pinning, properties
from GearToolsWB.objects.keeping import kept_inputs
from GearToolsWB.objects.kind import Action, Kind, Link
from GearToolsWB.objects.properties import Feature, property_name
from GearToolsWB.objects.remarks import remarks_on, remarks_on_members

# The solids are rebuilt once typing has paused for this long.
_PAUSE_MILLISECONDS = 350
_PITCH = "diametral_pitch"


class Form(QtWidgets.QWidget):
    refreshed = QtCore.Signal()
    recomputed = QtCore.Signal()
    stopped = QtCore.Signal()

    def __init__(self, kind: Kind, feature: Feature, hint: str = "") -> None:
        super().__init__()
        self.kind, self.feature = kind, feature
        self.design: Design | None = None
        self.fields: dict[str, Field] = {}
        self._rows: dict[str, Row] = {}
        self._folds: dict[str, Fold] = {}
        self._groups: dict[str, str] = {}
        self._captions: dict[str, str] = {}
        self._buttons: list[Any] = []
        self._stopped = False
        self.setWindowTitle(translate(kind.title))
        self.setWindowIcon(icon(kind.name))
        self._pause = QtCore.QTimer(self)
        self._pause.setSingleShot(True)
        self._pause.timeout.connect(self.recompute)
        self._lay_out(hint)
        extras.extend(self)
        self.refresh()

    def _lay_out(self, hint: str) -> None:
        layout, governed = column(self, margin=2, spacing=4), self.kind.governed(self.feature)
        if hint:
            layout.addWidget(rich_label("hint", f"<i>{escape(hint)}</i>"))
        layout.addWidget(self._make_rows())
        folds = dict(self._folds)
        # The bore is what a wheel of a pair is opened for.
        if governed and BORE in folds:
            folds[BORE].set_unfolded(True)
            layout.addWidget(folds.pop(BORE))
        self.extras = QtWidgets.QVBoxLayout()
        layout.addLayout(self.extras)
        self.action_buttons = [
            self.add_button(
                "action", translate(one.label), partial(self._act, one), translate(one.help)
            )
            for one in self.kind.actions
            if one.sets not in governed
        ]
        self.findings = rich_label("findings")
        self.findings.linkActivated.connect(self.point_at)
        layout.addWidget(self.findings)
        self._better = push_button(
            "better_choice", translate("Take the better choice"),
            lambda: self.assign(dict.fromkeys(kept_inputs(self.feature, self.kind))),
            translate("Make automatic again what an earlier release chose. The sizes will change."),
        )  # fmt: skip
        layout.addWidget(self._better)
        views = self.kind.views
        self.viewer = Viewer(self.feature, views, self.assign) if views else None
        if self.viewer:
            layout.addWidget(self.viewer)
        self.headlines, self.figures = rich_label("headlines"), rich_label("figures")
        all_results = Fold(translate("All results"), self.figures)
        for widget in (self.headlines, *folds.values(), all_results):
            layout.addWidget(widget)

    def _make_rows(self) -> Any:
        """Returns the widget with the main ones; the others go into their groups' folds."""
        main = QtWidgets.QWidget()
        grids = {MAIN: field_grid(main)}
        for link in self.kind.links:
            if link.chosen:
                self._add_link(link, grids[MAIN])
        declared = self.kind.parameters
        leading = self._leading()
        for name in dict.fromkeys([*leading, *declared]):
            group = self._groups[name] = MAIN if name in leading else declared[name].group
            if group not in grids:
                self._folds[group] = Fold(translate(group), QtWidgets.QWidget())
                grids[group] = field_grid(self._folds[group].content)
            edited = partial(self._edited, name)
            self._rows[name] = self.fields[name] = Field(
                declared[name], self.feature, grids[group], edited
            )
            self._captions[name] = translate(declared[name].label)
        return main

    def _leading(self) -> list[str]:
        """Who works in inches, or has given a diametral pitch, finds that first."""
        declared = self.kind.parameters
        by_pitch = in_inches() or _PITCH in pinning.pinned(self.feature, declared)
        return [*[_PITCH] * (by_pitch and _PITCH in declared), *self.kind.leading]

    def add_button(
        self, name: str, caption: str, pressed: Callable[[], None], tooltip: str = "",
        icon_name: str = "", layout: Any = None,
    ) -> Any:  # fmt: skip
        """It is disabled while the input is impossible."""
        button = push_button(name, caption, pressed, tooltip, icon_name)
        (self.extras if layout is None else layout).addWidget(button)
        self._buttons.append(button)
        return button

    def _add_link(self, link: Link, grid: Any) -> None:
        name = property_name(link.name)
        dependents = [self.feature, *self.feature.InListRecursive]
        offered = [
            other
            for other in self.feature.Document.Objects
            if link.accepts(other) and other not in dependents
        ]
        if not link.required or getattr(self.feature, name) not in offered:
            offered.insert(0, None)
        box = combo_box([translate("None") if other is None else other.Label for other in offered])
        if getattr(self.feature, name) in offered:
            box.setCurrentIndex(offered.index(getattr(self.feature, name)))

        def chosen(row: int) -> None:
            setattr(self.feature, name, offered[row])
            self.assign({})

        box.currentIndexChanged.connect(chosen)
        self._captions[link.name] = translate(link.label)
        row = Row(link.name, escape(translate(link.label)), translate(link.help), box, grid)
        grid.addWidget(box, row.line, 1, 1, 2)
        self._rows[link.name] = row

    @property
    def playing(self) -> bool:
        return any(field.player and field.player.moving for field in self.fields.values())

    def _edited(self, name: str, value: Any) -> None:
        if value is None and not self._stopped:
            self.feature.setExpression(property_name(name), None)
        self.assign({name: value})

    def _act(self, action: Action) -> None:
        if self._stopped or self.design is None:
            return
        try:
            self.assign(action.run(self.design))
        except DesignError as error:
            self._show_findings([error.finding, *self.design.findings])

    def assign(self, values: Mapping[str, Any]) -> None:
        """Edit inputs: the panel follows at once, the 3D view after a pause."""
        if self._stopped:
            return
        pinning.assign(self.feature, self.kind.parameters, values)
        if self.kind.quick:
            self.refresh()
        else:
            pinned = pinning.pinned(self.feature, self.kind.parameters)
            for name, field in self.fields.items():
                field.show_pin(name not in pinned)
        if self.playing:
            self.recompute()
        else:
            self._pause.start(_PAUSE_MILLISECONDS)

    def refresh(self) -> None:
        declared = self.kind.parameters
        values = {name: properties.read(self.feature, declared[name]) for name in declared}
        try:
            self.design = design = self.feature.Proxy.settled_design(self.feature)
        except DesignError as error:
            self.design = None
            self._show_findings([error.finding])
            # Figures of the last sound input must not pass for those of the present one.
            self.headlines.clear()
            self.figures.clear()
        else:
            stated = pinning.stated_values(self.feature, declared)
            governed = self.kind.governed(self.feature)
            values = {**design.inputs, **{one: stated[one] for one in stated.keys() - governed}}
            remarks = remarks_on(self.feature, self.kind, design) + remarks_on_members(self.feature)
            self._show_findings([*remarks, *design.findings])
            self.headlines.setText(results.figures_html(design, headline=True))
            self.figures.setText(results.figures_html(design, headline=False))
        if self.viewer:
            self.viewer.set_design(self.design)
        self._better.setVisible(bool(kept_inputs(self.feature, self.kind)))
        for button in self._buttons:
            button.setEnabled(self.design is not None)
        self._show_fields(values, pinning.pinned(self.feature, declared))
        self.refreshed.emit()

    def _show_fields(self, values: Mapping[str, Any], pinned: set[str]) -> None:
        governed = self.kind.governed(self.feature)
        used = set()
        for name, field in self.fields.items():
            visible = name not in governed and field.parameter.applies(values)
            field.set_visible(visible)
            field.show(values[name], name not in pinned)
            if self.design is not None:
                field.show_slider(values)
            used |= {self._groups[name]} if visible else set()
        for group, fold in self._folds.items():
            fold.setVisible(group in used)

    def _show_findings(self, findings: Sequence[Finding]) -> None:
        results.show_findings(self.findings, findings, self._captions)
        levels = {finding.parameter: finding.level for finding in reversed(findings)}
        for name, row in self._rows.items():
            row.mark(levels.get(name))

    def point_at(self, name: str) -> None:
        point_at(self._rows[name].editor, self._folds.values())

    def recompute(self) -> None:
        self._pause.stop()
        if not (self._stopped or self.kind.quick):
            self.refresh()
        if self._stopped or self.design is None:
            return
        with input_kept():
            self.feature.Document.recompute()
            self.refresh()
            if self.viewer and not self.viewer.is_quick:
                self.viewer.redraw()
            self.recomputed.emit()

    def commit(self) -> bool:
        """Bring the document up to date; for impossible input, point at the fault instead."""
        try:
            self.feature.Proxy.settled_design(self.feature)
        except DesignError as error:
            if error.parameter in self._rows:
                self.point_at(error.parameter)
            return False
        if self._pause.isActive():
            self.recompute()
        return True

    def stop(self) -> None:
        """Touch the object no more."""
        self._stopped = True
        self._pause.stop()
        for field in self.fields.values():
            if field.player:
                field.player.button.setChecked(False)
        self.stopped.emit()
