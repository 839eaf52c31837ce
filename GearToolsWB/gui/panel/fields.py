"""One row of the panel for each declared parameter."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from html import escape
from typing import Any

from GearToolsWB.core.model.findings import ERROR, WARNING
from GearToolsWB.core.model.parameters import Parameter
from GearToolsWB.core.model.text import translate
from GearToolsWB.gui.images import icon, icon_html
from GearToolsWB.gui.panel.number_box import NumberBox
from GearToolsWB.gui.panel.player import Player
from GearToolsWB.gui.panel.text_box import TextBox
from GearToolsWB.gui.qt import Qt, QtWidgets
from GearToolsWB.gui.widgets import combo_box, guard_wheel
from GearToolsWB.objects.properties import QUANTITIES, Feature
from GearToolsWB.sheets.notation import choice_text, symbol_html

Edited = Callable[[Any], None]


def caption_html(parameter: Parameter, with_unit: bool) -> str:
    caption = f"{escape(translate(parameter.label))} {symbol_html(parameter.symbol)}"
    return f"{caption}, {escape(translate(parameter.unit))}" if with_unit else caption


class Row:
    """A label and an editor in a grid. A finding marks the label."""

    def __init__(self, name: str, caption: str, tooltip: str, editor: Any, grid: Any) -> None:
        self.caption, self.editor = caption, editor
        self.label = QtWidgets.QLabel(caption)
        self.label.setTextFormat(Qt.RichText)
        self.label.setWordWrap(True)
        self.widgets = [self.label, editor]
        editor.setObjectName(name)
        guard_wheel(editor)
        editor.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        editor.setMinimumWidth(editor.fontMetrics().horizontalAdvance("000.0000 mm") + 45)
        for widget in self.widgets:
            widget.setToolTip(tooltip)
        self.line = grid.rowCount()
        grid.addWidget(self.label, self.line, 0)

    def set_visible(self, visible: bool) -> None:
        for widget in self.widgets:
            widget.setVisible(visible)

    def mark(self, level: str | None) -> None:
        text = f"{icon_html(level)} {self.caption}" if level in (ERROR, WARNING) else self.caption
        if self.label.text() != text:
            self.label.setText(text)


class Field(Row):
    """`edited` is called with what the user enters, or with None when they release the value."""

    def __init__(self, parameter: Parameter, feature: Feature, grid: Any, edited: Edited) -> None:
        self.parameter, self._edited = parameter, edited
        self._showing = False
        self._shown: Any = None
        self._is_automatic: bool | None = None
        self._listed: dict[Any, str] = {choice: choice_text(choice) for choice in parameter.choices}
        self._listed |= {value: translate(label) for value, label in parameter.named_values}
        caption = caption_html(parameter, parameter.unit not in ("", *QUANTITIES))
        tooltip = f"<qt>{escape(translate(parameter.help))}<br><code>{parameter.name}</code></qt>"
        super().__init__(parameter.name, caption, tooltip, self._make_editor(feature), grid)
        if parameter.multiline:
            self.widgets.append(self.editor.load_button)
            grid.addWidget(self.editor.load_button, self.line, 1, 1, 2)
            grid.addWidget(self.editor, self.line + 1, 0, 1, 3)
        else:
            grid.addWidget(self.editor, self.line, 1, 1, 1 if parameter.automatic else 2)
        self.automatic: Any = self._add_automatic_button(grid) if parameter.automatic else None
        self.player = Player(parameter.name, self._slid) if parameter.slider else None
        if self.player:
            grid.addWidget(self.player, self.line + 1, 0, 1, 3)
            self.widgets.append(self.player)

    def _make_editor(self, feature: Feature) -> Any:
        parameter = self.parameter
        if parameter.type is bool:
            editor = QtWidgets.QCheckBox()
            editor.toggled.connect(self._entered)
        elif self._listed:
            values = list(self._listed)
            editor = combo_box(list(self._listed.values()))
            editor.currentIndexChanged.connect(lambda row: self._entered(values[row]))
        elif parameter.multiline:
            editor = TextBox(parameter.name, self._entered)
        elif parameter.type is str:
            editor = combo_box(list(parameter.suggestions))
            editor.setEditable(True)
            editor.setCompleter(None)
            editor.setInsertPolicy(QtWidgets.QComboBox.NoInsert)
            editor.editTextChanged.connect(self._entered)
        else:
            self._number = NumberBox(parameter, feature, self._entered)
            editor = self._number.widget
        return editor

    def _add_automatic_button(self, grid: Any) -> Any:
        button = QtWidgets.QToolButton()
        button.setObjectName(f"{self.parameter.name}_automatic")
        button.setCheckable(True)
        button.setAutoRaise(True)
        button.setFocusPolicy(Qt.NoFocus)
        button.clicked.connect(lambda: self._edited(self._shown if self._is_automatic else None))
        grid.addWidget(button, self.line, 2)
        self.widgets.append(button)
        return button

    def _entered(self, value: Any) -> None:
        if not self._showing and value != self._shown:
            self._shown = value
            self._edited(value)

    def _slid(self, value: float) -> None:
        self._edited(self.parameter.type(round(value, 6)))

    def show(self, value: Any, automatic: bool) -> None:
        """Show the value in force. What the user has just typed is that value, and stays."""
        self._showing = True
        if value is not None and value != self._shown:
            self._shown = value
            self._put(value)
        self.show_pin(automatic)
        self._showing = False

    def show_slider(self, values: Mapping[str, Any]) -> None:
        if self.player and self.parameter.slider and self._shown is not None:
            self.player.show_value(self._shown, *self.parameter.slider(values))

    def show_pin(self, automatic: bool) -> None:
        if self.automatic is None:
            return
        self.automatic.setChecked(automatic)
        if automatic == self._is_automatic:
            return
        self._is_automatic = automatic
        self.automatic.setText(translate("Automatic") if automatic else translate("Pinned"))
        self.automatic.setIcon(icon("automatic" if automatic else "pinned"))
        self.automatic.setToolTip(
            translate("Automatic. Type a value, or click, to pin it.")
            if automatic
            else translate("Pinned. Click to make it automatic again.")
        )
        # A theme's style sheet would undo a font that is set on the widget.
        slant = "italic" if automatic else "normal"
        self.editor.setStyleSheet(
            f"QAbstractSpinBox, QComboBox, QLineEdit {{ font-style: {slant}; }}"
        )

    def _put(self, value: Any) -> None:
        if self.parameter.type is bool:
            self.editor.setChecked(value)
        elif self._listed:
            self.editor.setCurrentIndex(
                [*self._listed].index(value) if value in self._listed else -1
            )
        elif self.parameter.multiline:
            self.editor.setPlainText(value)
        elif self.parameter.type is str:
            self.editor.setEditText(value)
        else:
            self._number.put(value)
