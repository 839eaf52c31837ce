"""The measurements, as fields that may stay empty and may hold repeated readings."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from html import escape
from typing import Any

from GearToolsWB.core.geometry.degrees import cos
from GearToolsWB.core.measuring.identification import measurements as said
from GearToolsWB.core.measuring.readings import typed_numbers
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.parameters import Parameter, parameters_of
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.model.units import DEGREE, in_inches
from GearToolsWB.gui.panel.fields import Row, caption_html
from GearToolsWB.gui.panel.folds import Fold, field_grid
from GearToolsWB.gui.qt import QtWidgets, set_property
from GearToolsWB.gui.widgets import combo_box, guard_wheel
from GearToolsWB.sheets.notation import choice_text

SPANS = "spans"
_SPAN_ROWS = 4
_DECLARED = parameters_of(said.Measurements)
_FIRST = ("unit", "teeth", "helix", "tip_helix_angle", SPANS, "tip_diameter", "tip_reading")
_FOLDS = (
    (Text("Mate and housing"), ("mate_teeth", "center_distance", "mate_tip_diameter")),
    (
        Text("More measurements"),
        ("root_diameter", "tooth_depth", "over_pins", "pin_diameter", "face_width", "tooth_length",
         "lead", "internal", "wear", "precision", "suspect"),
    ),
)  # fmt: skip
_STARTS = {"helix": said.SPUR, "tip_reading": said.CALIPER}


class SpanRow:
    """The number of teeth spanned, and the readings over them."""

    def __init__(self, place: int, grid: Any, edited: Callable[[], None]) -> None:
        self.count, self.readings = QtWidgets.QSpinBox(), QtWidgets.QLineEdit()
        self.count.setObjectName(f"span_teeth_{place}")
        self.count.setRange(1, 1000)
        guard_wheel(self.count)
        self.count.setPrefix(f"{translate('Span over')} ")
        self.count.setToolTip(translate("Teeth between the jaws."))
        self.readings.setPlaceholderText(translate("readings"))
        tooltip = translate("Measure at three places or more, and part the readings by spaces.")
        self.row = Row(f"span_{place}", "", tooltip, self.readings, grid)
        self.row.label.hide()
        self.row.widgets[0] = self.count
        grid.addWidget(self.count, self.row.line, 0)
        grid.addWidget(self.readings, self.row.line, 1)
        self.chosen = False
        self.count.valueChanged.connect(lambda _: self._choose(edited))
        self.readings.textChanged.connect(lambda _: edited())

    def _choose(self, edited: Callable[[], None]) -> None:
        self.chosen = True
        edited()

    @property
    def filled(self) -> bool:
        return bool(self.readings.text().strip())

    def suggest(self, count: int) -> None:
        """Never under readings that were taken over the count shown."""
        if not (self.chosen or self.filled):
            self.count.blockSignals(True)
            self.count.setValue(min(count, self.count.maximum()))
            self.count.blockSignals(False)


class Entries:
    """`first` holds what every gear needs; the `folds` hold the rest."""

    def __init__(self, edited: Callable[[], None]) -> None:
        self._edited = edited
        self.rows: dict[str, Row] = {}
        self.spans: list[SpanRow] = []
        self.first = self._section(_FIRST)
        self.folds = [Fold(title.translated(), self._section(names)) for title, names in _FOLDS]
        self.captions = {name: translate(one.label) for name, one in _DECLARED.items()}
        self.captions[SPANS] = translate("Span")

    def _section(self, names: tuple[str, ...]) -> Any:
        section = QtWidgets.QWidget()
        grid = field_grid(section)
        for name in names:
            if name == SPANS:
                self.spans = [SpanRow(place, grid, self._edited) for place in range(_SPAN_ROWS)]
                continue
            declared = _DECLARED[name]
            caption = caption_html(declared, declared.unit == DEGREE)
            tooltip = f"<qt>{escape(translate(declared.help))}</qt>"
            self.rows[name] = row = Row(name, caption, tooltip, self._editor(declared), grid)
            grid.addWidget(row.editor, row.line, 1)
        return section

    def _editor(self, declared: Parameter) -> Any:
        if declared.type is bool:
            editor = QtWidgets.QCheckBox()
            changed = editor.toggled
        elif declared.choices:
            editor = combo_box([choice_text(choice) for choice in declared.choices])
            starts = {**_STARTS, "unit": said.INCHES if in_inches() else said.MILLIMETERS}
            editor.setCurrentIndex(
                declared.choices.index(starts.get(declared.name, declared.default))
            )
            changed = editor.currentIndexChanged
        else:
            editor = QtWidgets.QLineEdit()
            changed = editor.textChanged
        changed.connect(lambda _: self._edited())
        return editor

    def editor_of(self, name: str) -> Any:
        if name != SPANS:
            return self.rows[name].editor
        return next((span for span in self.spans if not span.filled), self.spans[0]).readings

    def value(self, name: str) -> Any:
        """None while the field is empty."""
        declared, editor = _DECLARED[name], self.rows[name].editor
        if declared.type is bool:
            return editor.isChecked() or None
        if declared.choices:
            return declared.choices[editor.currentIndex()]
        if declared.type is str:
            return editor.text().strip() or None
        numbers = typed_numbers(editor.text(), name)
        if len(numbers) > 1:
            return numbers
        return (
            declared.accept(numbers[0])
            if numbers and declared.type is int
            else next(iter(numbers), None)
        )

    def keywords(self) -> dict[str, Any]:
        """For `identify`."""
        values = {name: self.value(name) for name in self.rows}
        spans: dict[int, list[float]] = {}
        for span in self.spans:
            if readings := typed_numbers(span.readings.text(), SPANS):
                spans.setdefault(span.count.value(), []).extend(readings)
        values[SPANS] = spans or None
        return {name: value for name, value in values.items() if value is not None}

    def adapt(self) -> None:
        """Suggest the teeth to span, and show only the fields that can matter."""
        teeth, mate, angle = map(self._number, ("teeth", "mate_teeth", "tip_helix_angle"))
        virtual = (teeth or 24) / cos(min(abs(angle), 60)) ** 3
        usual = max(round(virtual / 9), 2 if virtual >= 12 else 1)
        first = self.spans[0]
        first.suggest(usual)
        for span, step in zip(self.spans[1:], (1, -1, 2)):
            span.suggest(first.count.value() + step)
        for before, span in zip(self.spans[1:], self.spans[2:]):
            span.row.set_visible(before.filled or span.filled)
        helical = self.value("helix") != said.SPUR
        for name in ("tip_helix_angle", "tooth_length", "lead"):
            self.rows[name].set_visible(helical or bool(self.rows[name].editor.text()))
        self.rows["tip_reading"].set_visible(bool(teeth % 2 or mate % 2))
        inch = self.value("unit") == said.INCHES
        self.rows["precision"].editor.setPlaceholderText("0.0008" if inch else "0.02")

    def _number(self, name: str) -> float:
        try:
            value = self.value(name)
        except DesignError:
            return 0
        return (value[0] if isinstance(value, list) else value) or 0

    def _editors(self) -> list[Any]:
        in_spans = (editor for span in self.spans for editor in (span.readings, span.count))
        return [*(row.editor for row in self.rows.values()), *in_spans]

    def state(self) -> dict[str, Any]:
        """What is typed, to be shown again by `restore`."""
        unused = {span.count for span in self.spans if not span.filled}
        editors = (editor for editor in self._editors() if editor not in unused)
        return {editor.objectName(): editor.property(_content(editor)) for editor in editors}

    def restore(self, state: Mapping[str, Any]) -> None:
        for editor in self._editors():
            if editor.objectName() in state:
                set_property(editor, _content(editor), state[editor.objectName()])

    def clear(self) -> None:
        for editor in self._editors():
            if isinstance(editor, QtWidgets.QLineEdit):
                editor.clear()
        for span in self.spans:
            span.chosen = False


def _content(editor: Any) -> str:
    """The name of the Qt property that holds what the user entered."""
    kinds = {
        QtWidgets.QCheckBox: "checked",
        QtWidgets.QComboBox: "currentIndex",
        QtWidgets.QSpinBox: "value",
    }
    return kinds.get(type(editor), "text")
