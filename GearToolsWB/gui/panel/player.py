"""A slider that can play."""

from __future__ import annotations

from collections.abc import Callable

from GearToolsWB.core.model.text import translate
from GearToolsWB.gui.images import icon
from GearToolsWB.gui.qt import Qt, QtCore, QtWidgets
from GearToolsWB.gui.widgets import guard_wheel

_FRAME_MILLISECONDS = 40


class Player(QtWidgets.QWidget):
    """A slider with a play button, which loops."""

    def __init__(self, name: str, moved: Callable[[float], None]) -> None:
        super().__init__()
        self._moved, self._low, self._step = moved, 0.0, 1.0
        self.button = QtWidgets.QToolButton()
        self.button.setObjectName(f"{name}_play")
        self.button.setCheckable(True)
        self.button.setToolTip(translate("Play"))
        self.button.toggled.connect(self._toggled)
        self.slider = QtWidgets.QSlider(Qt.Horizontal)
        self.slider.setObjectName(f"{name}_slider")
        guard_wheel(self.slider)
        self.slider.valueChanged.connect(lambda stop: self._moved(self._low + stop * self._step))
        self._timer = QtCore.QTimer(self)
        self._timer.timeout.connect(self._advance)
        layout = QtWidgets.QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.button)
        layout.addWidget(self.slider)
        self._toggled(False)

    @property
    def moving(self) -> bool:
        return self.button.isChecked() or self.slider.isSliderDown()

    def show_value(self, value: float, low: float, high: float, step: float) -> None:
        self._low, self._step = low, step
        self.slider.blockSignals(True)
        self.slider.setMaximum(round((high - low) / step))
        self.slider.setValue(round((min(max(value, low), high) - low) / step))
        self.slider.blockSignals(False)

    def _toggled(self, playing: bool) -> None:
        self.button.setIcon(icon("pause" if playing else "play"))
        if playing:
            # Few stops are shown slowly enough to follow.
            self._timer.start(
                max(_FRAME_MILLISECONDS, min(4000 // (self.slider.maximum() + 1), 400))
            )
        else:
            self._timer.stop()

    def _advance(self) -> None:
        self.slider.setValue((self.slider.value() + 1) % (self.slider.maximum() + 1))
