"""FreeCAD's quantity box, kept from rounding the value that it holds."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

import FreeCAD

from GearToolsWB.core.parameters import Parameter
from GearToolsWB.gui.panel.results import in_inches
from GearToolsWB.gui.qt import Gui, Qt, QtCore, QtGui, QtWidgets, decimal_point, set_property
from GearToolsWB.objects.properties import QUANTITIES, Feature, property_name

_EVENTS = QtCore.QEvent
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
        self._value = 0.0
        self._deaf = self._typed = False
        self._line = widget.findChild(QtWidgets.QLineEdit)
        self._line.textEdited.connect(lambda _: setattr(self, "_typed", True))
        self._tidy = QtCore.QTimer(self)
        self._tidy.setSingleShot(True)
        self._tidy.timeout.connect(lambda: self.put(self._value))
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
        if finishing or kind in (_EVENTS.FocusOut, _EVENTS.Show, _EVENTS.Hide):
            self._deaf = True
            self._tidy.start(0)
        elif kind in (_EVENTS.KeyPress, _EVENTS.MouseButtonPress, _EVENTS.Wheel):
            self._typed = False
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
            scale = 1.016 if self._unit == "mm" and in_inches() else 1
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

    def _changed(self, raw: float) -> None:
        if not self._deaf:
            self._value = self._rounded(raw / self._scale)
            typed, self._typed = self._typed, False
            # After a new expression, the box has written the text in its own way.
            if not typed:
                self._tidy.start(0)
            self._entered(self._value)

    def put(self, value: float) -> None:
        """Show `value` with as many decimals as it or its step has."""
        quantity: Any = FreeCAD.Units.Quantity(float(value) * self._scale)
        quantity.Unit = FreeCAD.Units.Unit(self._unit) if self._unit else FreeCAD.Units.Unit()
        shown = quantity.Value / quantity.getUserPreferred()[1]
        decimals = max(
            len(f"{number:.{self._parameter.decimals}f}".partition(".")[2].rstrip("0"))
            for number in (shown, self._parameter.step)
        )
        quantity.Format = {"Precision": decimals, "NumberFormat": "f", "Denominator": 64}
        self._tidy.stop()
        self._value, self._deaf = value, True
        # A quantity with its format does not pass through every build of PySide6.
        set_property(self.widget, "rawValue", quantity.Value)
        text, selected = quantity.UserString.strip(), self._line.hasSelectedText()
        if self._line.text() != text:
            self._line.setText(text)
            if selected:
                self._line.setSelection(0, len(text.partition(" ")[0].rstrip("°")))
        self._deaf = False
