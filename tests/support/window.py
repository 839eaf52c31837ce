"""Use the real window with real clicks and keys."""

import sys
import time
from importlib import import_module

import FreeCADGui
from PySide import QtCore, QtGui

from GearToolsWB.gui.panel import sessions

QTest = import_module(("PySide6" if "PySide6" in sys.modules else "PySide2") + ".QtTest").QTest
Qt = QtCore.Qt


def wait(seconds=0.05):
    end, rounds = time.monotonic() + seconds, 0
    # One slow event must not use up the turns of those that it posts.
    while (rounds := rounds + 1) <= 3 or time.monotonic() < end:
        QtGui.QApplication.processEvents()
        QtCore.QCoreApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
        time.sleep(0.005)


def wait_until(condition, seconds=60):
    end = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < end, "it never happened"
        wait(0.02)


def open_workbench():
    main = FreeCADGui.getMainWindow()
    main.showNormal()
    main.setGeometry(0, 0, 1366, 768)
    main.activateWindow()
    FreeCADGui.activateWorkbench("GearToolsWorkbench")
    for dock in main.findChildren(QtGui.QDockWidget):
        if dock.objectName() in ("Python console", "Report view"):
            dock.hide()
    wait()


def text_of(view):
    """What the "Report view" or the "Python console" holds."""
    main = FreeCADGui.getMainWindow()
    found = main.findChild(QtGui.QTextEdit, view) or main.findChild(QtGui.QPlainTextEdit, view)
    return found.toPlainText()


def click(widget):
    QTest.mouseClick(widget, Qt.LeftButton)
    wait()


def press(key):
    """Click a toolbar button, and return the panel that opens, if one of ours does."""
    main = FreeCADGui.getMainWindow()
    button = next(
        button
        for button in main.findChildren(QtGui.QToolButton)
        if button.defaultAction() and button.defaultAction().objectName() == f"GearTools_{key}"
    )
    FreeCADGui.updateGui()
    wait_until(button.isEnabled)
    click(button)
    return Panel() if sessions.current else None


def double_click(feature):
    feature.ViewObject.doubleClicked()
    wait()
    return Panel()


def press_dialog_button(role):
    wait()
    boxes = FreeCADGui.getMainWindow().findChildren(QtGui.QDialogButtonBox)
    click(next(box for box in boxes if box.isVisible()).button(role))


def in_sight(widget):
    """Is all of it on the screen?"""
    return widget.isVisible() and widget.visibleRegion().boundingRect() == widget.rect()


def shown(widget_type, name=""):
    """Wait for a dialog, and return it."""

    def found():
        widgets = QtGui.QApplication.topLevelWidgets()
        visible = (one for one in widgets if isinstance(one, widget_type) and one.isVisible())
        return next((one for one in visible if name in one.objectName()), None)

    wait_until(found)
    return found()


def choose_file(path):
    dialog = shown(QtGui.QFileDialog)
    dialog.findChild(QtGui.QLineEdit, "fileNameEdit").setText(str(path))
    dialog.accept()
    wait()


def screenshot(path):
    wait(0.8)
    QtGui.QApplication.primaryScreen().grabWindow(0).save(str(path))


class Panel:
    """The open task panel."""

    def __init__(self):
        self.form, self.feature = sessions.current.form, sessions.current.feature

    def widget(self, name):
        return self.form.findChild(QtGui.QWidget, name)

    def text(self, name):
        widget = self.widget(name)
        name = "currentText" if hasattr(widget, "currentText") else "text"
        return widget.property(name).strip()

    def type(self, name, text):
        self.form.point_at(name)
        wait()
        editor = self.widget(name)
        QTest.keyClick(editor, Qt.Key_A, Qt.ControlModifier)
        QTest.keyClicks(editor, text)
        wait(0.01)

    def choose(self, name, text):
        row = self.widget(name).findText(text)
        assert row >= 0, f"{name} offers no {text}"
        self.widget(name).setCurrentIndex(row)
        wait()

    def settle(self):
        """Wait until the 3D view has caught up."""
        wait_until(lambda: "Touched" not in self.feature.State)

    def ok(self):
        press_dialog_button(QtGui.QDialogButtonBox.Ok)

    def cancel(self):
        press_dialog_button(QtGui.QDialogButtonBox.Cancel)
