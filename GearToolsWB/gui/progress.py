"""What the window does during work that takes a while."""

from __future__ import annotations

import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import FreeCAD

from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.gui.qt import Gui, Qt, QtCore, QtWidgets

PATIENCE = 0.7
_FREECADS_BAR = "CanAbortRecompute"


@contextmanager
def input_kept() -> Iterator[None]:
    """Recompute without FreeCAD's own progress bar, which drops the keys and clicks that come in.

    Typed during a recompute, 252 could arrive as 22. Without the bar the keys wait their turn.
    """
    settings = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Document")
    wanted = settings.GetBool(_FREECADS_BAR, True)
    settings.SetBool(_FREECADS_BAR, False)
    try:
        yield
    finally:
        settings.SetBool(_FREECADS_BAR, wanted)


class ProgressWindow:
    """One of `core.progress.watchers`: a bar with a Cancel button, after `PATIENCE` seconds."""

    def __init__(self) -> None:
        self.dialog: Any = None
        self._started: float | None = None
        self._cancelled = False

    def __call__(self, title: Text, share: float | None) -> bool:
        if share is None:
            self._close()
            return True
        self._started = self._started or time.monotonic()
        if self.dialog is None and time.monotonic() - self._started >= PATIENCE:
            self.dialog = QtWidgets.QProgressDialog(
                title.translated(), translate("Cancel"), 0, 100, Gui.getMainWindow()
            )
            self.dialog.setWindowTitle(translate("Gear Tools"))
            self.dialog.setWindowModality(Qt.ApplicationModal)
            self.dialog.show()
        if self.dialog is not None:
            self.dialog.setValue(min(round(100 * share), 99))
            QtWidgets.QApplication.processEvents()
            self._cancelled |= self.dialog.wasCanceled()
        return not self._cancelled

    def _close(self) -> None:
        if self.dialog is not None:
            self.dialog.hide()
            self.dialog.deleteLater()
        self.dialog = self._started = None
        # One edit may ask for the same work several times; a cancel holds for them all.
        if self._cancelled:
            QtCore.QTimer.singleShot(0, lambda: setattr(self, "_cancelled", False))
