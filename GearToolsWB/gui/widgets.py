"""The small widgets that all panels are made of."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from GearToolsWB.gui.images import icon
from GearToolsWB.gui.qt import Gui, Qt, QtCore, QtWidgets

_MARGIN = 4


def push_button(
    name: str, caption: str, pressed: Callable[[], None], tooltip: str = "", icon_name: str = ""
) -> Any:
    button = QtWidgets.QPushButton(caption)
    button.setAutoDefault(False)
    return _wired(button, name, pressed, tooltip, icon_name)


def icon_button(name: str, pressed: Callable[[], None], tooltip: str) -> Any:
    return _wired(QtWidgets.QToolButton(), name, pressed, tooltip, name)


def _wired(button: Any, name: str, pressed: Callable[[], None], tooltip: str, picture: str) -> Any:
    button.setObjectName(name)
    button.setToolTip(tooltip)
    if picture:
        button.setIcon(icon(picture))
    # Later: the call may close the panel, and delete this button with it.
    button.clicked.connect(lambda: QtCore.QTimer.singleShot(0, lambda: pressed()))
    return button


def combo_box(entries: list[str]) -> Any:
    """It may be narrower than its longest entry."""
    box = QtWidgets.QComboBox()
    box.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(6)
    box.addItems(entries)
    return box


def rich_label(name: str, text: str = "") -> Any:
    label = QtWidgets.QLabel()
    label.setObjectName(name)
    label.setTextFormat(Qt.RichText)
    label.setWordWrap(True)
    label.setTextInteractionFlags(Qt.TextSelectableByMouse | Qt.LinksAccessibleByMouse)
    label.setText(text)
    return label


def column(parent: Any, margin: int = 0, spacing: int = 2) -> Any:
    layout = QtWidgets.QVBoxLayout(parent)
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(spacing)
    return layout


class _WheelGuard(QtCore.QObject):
    def __init__(self, widget: Any) -> None:
        super().__init__(widget)
        self._widget = widget

    def eventFilter(self, watched: Any, event: Any) -> bool:
        if event.type() == QtCore.QEvent.Wheel and not self._widget.hasFocus():
            event.ignore()
            return True
        return False


def guard_wheel(widget: Any) -> None:
    """Scrolling the panel must not change what passes under the pointer."""
    widget.setFocusPolicy(Qt.StrongFocus)
    watched = widget.viewport() if isinstance(widget, QtWidgets.QTableWidget) else widget
    watched.installEventFilter(_WheelGuard(widget))


def scroll_to(widget: Any) -> None:
    """Bring a part of the task panel into sight; of one that is too tall, its top."""
    # Each enclosing layout asks the next one for room, by an event of its own.
    for _ in range(8):
        QtWidgets.QApplication.sendPostedEvents(None, QtCore.QEvent.LayoutRequest)
    # Not by parentWidget(): PySide2 then drops our widgets along with its temporary wrappers.
    for area in Gui.getMainWindow().findChildren(QtWidgets.QScrollArea):
        if area.isAncestorOf(widget):
            top = widget.mapTo(area, QtCore.QPoint()).y() - _MARGIN
            below = top + widget.height() + 3 * _MARGIN - area.height()
            bar = area.verticalScrollBar()
            bar.setValue(bar.value() + min(top, max(below, 0)))
