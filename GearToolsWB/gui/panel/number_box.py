"""FreeCAD's quantity box, kept from rounding the value that it holds."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

from GearToolsWB.core.model.parameters import Parameter
from GearToolsWB.core.model.units import INCH, in_inches
from GearToolsWB.core.model.values import typed_inches
from GearToolsWB.gui.qt import Gui, Qt, QtCore, QtGui, QtWidgets, decimal_point, set_property
from GearToolsWB.objects.properties import QUANTITIES, Feature, property_name

_EVENTS = QtCore.QEvent
_ROUNDING = (_EVENTS.FocusOut, _EVENTS.Show, _EVENTS.Hide, _EVENTS.LocaleChange)
_KEY_STEPS = ((Qt.Key_Up, 1), (Qt.Key_Down, -1), (Qt.Key_PageUp, 10), (Qt.Key_PageDown, -10))
# Of the mouse wheel, in eighths of a degree.
_NOTCH = 120
_HOLD_MILLISECONDS, _REPEAT_MILLISECONDS = 500, 150


class NumberBox(QtCore.QObject):
    """`entered` gets each number that the user types, steps to or binds an expression to."""

    def __init__(
        self, parameter: Parameter, feature: Feature, entered: Callable[[Any], None]
    ) -> None:
        widget = Gui.UiLoader().createWidget("Gui::QuantitySpinBox")
        super().__init__(widget)
        self.widget, self._parameter, self._entered = widget, parameter, entered
        _, self._unit, self._scale = QUANTITIES.get(parameter.unit, ("", "", 1.0))
        self._value, self._text = 0.0, ""
        self._deaf = False
        # Is the box about to report a bare number that has been taken already?
        self._taken = False
        self._line = widget.findChild(QtWidgets.QLineEdit)
        self._line.textEdited.connect(self._text_edited)
        self._tidy = QtCore.QTimer(self)
        self._tidy.setSingleShot(True)
        self._tidy.timeout.connect(lambda: self.put(self._value))
        self._line.textChanged.connect(self._text_changed)
        self._rolled = self._held = 0
        self._repeat = QtCore.QTimer(self)
        self._repeat.timeout.connect(self._step_again)
        # No range: the design's own message says more than a box that refuses keys.
        for name, value in (("unit", self._unit), ("minimum", -1e12), ("maximum", 1e12)):
            set_property(widget, name, value)
        set_property(widget, "singleStep", float(parameter.step))
        if feature is not None:
            self._binding = Gui.ExpressionBinding(widget)
            self._binding.bind(feature, property_name(parameter.name))
        set_property(widget, "keyboardTracking", True)
        widget.installEventFilter(self)
        QtCore.QObject.connect(widget, QtCore.SIGNAL("valueChanged(double)"), self._changed)

    def eventFilter(self, widget: Any, event: Any) -> bool:
        """On these events the box rounds its text, and may report that as a new value."""
        kind = event.type()
        finishing = kind == _EVENTS.KeyPress and event.key() in (Qt.Key_Return, Qt.Key_Enter)
        if finishing or kind in _ROUNDING:
            self._deaf = True
            self._tidy.start(0)
        elif kind in (_EVENTS.KeyPress, _EVENTS.MouseButtonPress, _EVENTS.Wheel):
            self._taken = False
            if self._tidy.isActive():
                self.put(self._value)
        return self._stepped(event) or (kind == _EVENTS.KeyPress and self._retyped(event))

    def _stepped(self, event: Any) -> bool:
        """The box's own steps are rounded to the user's decimals: 0.3175 + 0.25 would be 0.57."""
        kind, steps = event.type(), 0
        if kind == _EVENTS.KeyPress:
            steps = next((count for key, count in _KEY_STEPS if event.key() == key), 0)
        elif kind == _EVENTS.Wheel and self.widget.hasFocus():
            self._rolled += event.angleDelta().y()
            steps = int(self._rolled / _NOTCH)
            self._rolled -= steps * _NOTCH
        elif kind in (_EVENTS.MouseButtonPress, _EVENTS.MouseButtonDblClick):
            steps = self._held = self._arrow_at(event) * (event.button() == Qt.LeftButton)
            if steps:
                self._repeat.start(_HOLD_MILLISECONDS)
        elif kind in (_EVENTS.MouseButtonRelease, _EVENTS.Hide, _EVENTS.FocusOut):
            self._repeat.stop()
        self._step(steps)
        return bool(steps) or (kind == _EVENTS.Wheel and self.widget.hasFocus())

    def _arrow_at(self, event: Any) -> int:
        place = event.position().toPoint() if hasattr(event, "position") else event.pos()
        option, style = QtWidgets.QStyleOptionSpinBox(), QtWidgets.QStyle
        option.initFrom(self.widget)
        option.subControls = style.SC_SpinBoxUp | style.SC_SpinBoxDown
        hit = self.widget.style().hitTestComplexControl(
            style.CC_SpinBox, option, place, self.widget
        )
        return (hit == style.SC_SpinBoxUp) - (hit == style.SC_SpinBoxDown)

    def _step_again(self) -> None:
        self._repeat.start(_REPEAT_MILLISECONDS)
        self._step(self._held)

    def _step(self, steps: int) -> None:
        if steps and not self._line.isReadOnly():
            # In inches, 0.04 stands for a millimeter.
            scale = 1.016 if self._shown_unit[1] > 1 else 1
            self.put(self._rounded(self._value + steps * self._parameter.step * scale))
            self._entered(self._value)

    def _rounded(self, value: float) -> float:
        return round(value) if self._parameter.type is int else round(value, 10)

    def _retyped(self, event: Any) -> bool:
        """Point and comma both mean decimals; the box would drop one and read 12.3 as 123."""
        pasted = event.matches(QtGui.QKeySequence.Paste)
        text = QtWidgets.QApplication.clipboard().text().strip() if pasted else event.text()
        local = re.sub("[.,]", decimal_point(), text)
        if local != text:
            again = QtGui.QKeyEvent(_EVENTS.KeyPress, 0, Qt.NoModifier, local)
            QtWidgets.QApplication.sendEvent(self.widget, again)
        return local != text

    def _text_edited(self, text: str) -> None:
        """A bare number is in the unit that the field shows, which the box itself may not know."""
        self._text = text
        unit, size = self._shown_unit
        bare = re.fullmatch(rf"([-+]?(?:\d+[.,]?\d*|[.,]\d+)) *(?:{unit.strip()})?", text.strip())
        # FreeCAD reads 1 1/4" as a product.
        inches = typed_inches(text.strip().lower()) if self._unit == "mm" else None
        self._taken = bool(bare) or inches is not None
        if bare:
            self._take(float(bare[1].replace(",", ".")) * size)
        elif inches is not None:
            self._take(inches * INCH)

    def _text_changed(self, text: str) -> None:
        """The box writes its text anew on many occasions, with the user's decimals."""
        if text != self._text:
            self._tidy.start(0)

    def _changed(self, raw: float) -> None:
        """The box has read a sum, another unit or an expression."""
        taken, self._taken = self._taken, False
        if not (self._deaf or taken):
            self._take(raw / self._scale)

    def _take(self, value: float) -> None:
        self._value = self._rounded(value)
        self._entered(self._value)

    @property
    def _shown_unit(self) -> tuple[str, float]:
        """As it follows the number, and its size. Never µm: 0.1 typed over 80 µm means mm."""
        if self._parameter.is_length and in_inches():
            return " in", INCH
        return {"": "", "deg": "°"}.get(self._unit, f" {self._unit}"), 1.0

    def put(self, value: float) -> None:
        """Show `value` with as many decimals as it or its step has."""
        unit, size = self._shown_unit
        most = self._parameter.decimals + (size > 1)
        decimals = max(
            len(f"{number:.{most}f}".partition(".")[2].rstrip("0"))
            for number in (value / size, self._parameter.step)
        )
        number = f"{round(value / size, decimals) + 0.0:.{decimals}f}".replace(".", decimal_point())
        self._value, self._text, self._deaf, self._taken = value, number + unit, True, False
        selected = self._line.hasSelectedText()
        # The box would round its text to the user's decimals, and a quantity with a format of its
        # own does not pass through every build of PySide6.
        set_property(self.widget, "rawValue", float(value) * self._scale)
        self._line.setText(self._text)
        if selected:
            self._line.setSelection(0, len(number))
        self._tidy.stop()
        self._deaf = False
