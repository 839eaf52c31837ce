"""FreeCAD's quantity box, kept from rounding the value that it holds."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

import FreeCAD

from GearToolsWB.core.parameters import Parameter
from GearToolsWB.gui.qt import Gui, Qt, QtCore, QtGui, QtWidgets, decimal_point
from GearToolsWB.objects.properties import QUANTITIES, Feature, property_name

_EVENTS = QtCore.QEvent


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
        self._deaf = False
        self._tidy = QtCore.QTimer(self)
        self._tidy.setSingleShot(True)
        self._tidy.timeout.connect(lambda: self.put(self._value))
        # No range: the design's own message says more than a box that refuses keys.
        for name, value in (("unit", self._unit), ("minimum", -1e12), ("maximum", 1e12)):
            widget.setProperty(name, value)
        widget.setProperty("singleStep", float(parameter.step))
        if feature is not None:
            self._binding = Gui.ExpressionBinding(widget)
            self._binding.bind(feature, property_name(parameter.name))
        widget.setProperty("keyboardTracking", True)
        widget.installEventFilter(self)
        QtCore.QObject.connect(widget, QtCore.SIGNAL("valueChanged(double)"), self._changed)

    def eventFilter(self, widget: Any, event: Any) -> bool:
        """On these events the box rounds its text, and may report that as a new value."""
        kind = event.type()
        finishing = kind == _EVENTS.KeyPress and event.key() in (Qt.Key_Return, Qt.Key_Enter)
        if finishing or kind in (_EVENTS.FocusOut, _EVENTS.Show, _EVENTS.Hide):
            self._deaf = True
            self._tidy.start(0)
        elif kind in (_EVENTS.KeyPress, _EVENTS.MouseButtonPress, _EVENTS.Wheel) and self._deaf:
            self._tidy.stop()
            self._deaf = False
        return kind == _EVENTS.KeyPress and self._retyped(event)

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
            value = raw / self._scale
            self._value = round(value) if self._parameter.type is int else round(value, 10)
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
        self._value, self._deaf = value, True
        self.widget.setProperty("value", quantity)
        self._deaf = False
