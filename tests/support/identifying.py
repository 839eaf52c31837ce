"""The Identify panel, used with real keys."""

import FreeCADGui
from PySide import QtGui

from tests.support import window

# The readings of docs/replace-a-gear.md: module 5, shift 0.3, thinned and worn by 0.2 mm.
BROKEN_PINION = {
    "teeth": "23",
    "span_0": "39.36 39.33 39.35",
    "span_1": "54.10 54.12 54.11",
    "tip_diameter": "127.70",
    "mate_teeth": "57",
    "center_distance": "200.02",
}


class IdentifyPanel(window.Panel):
    def __init__(self, cleared=True):
        window.press("Identify")
        self.form = FreeCADGui.getMainWindow().findChild(QtGui.QWidget, "identify")
        if cleared:
            window.click(self.widget("clear"))

    def type(self, name, text):
        if not name.startswith("span"):
            self.form.point_at(name)
        self.widget(name).selectAll()
        window.QTest.keyClicks(self.widget(name), text)
        window.wait(0.01)

    def fill(self, readings):
        for name, text in readings.items():
            self.type(name, text)
