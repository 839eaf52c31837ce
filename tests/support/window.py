"""Use the real window with real clicks and keys."""

import re
import sys
import time
from importlib import import_module

import FreeCADGui
from PySide import QtCore, QtGui

from GearToolsWB.core.model.text import translate
from GearToolsWB.gui.commands import all_commands
from GearToolsWB.gui.commands.sections import sections
from GearToolsWB.gui.panel import sessions
from GearToolsWB.objects.properties import driven, property_name
from GearToolsWB.sheets.notation import choice_text

QTest = import_module(("PySide6" if "PySide6" in sys.modules else "PySide2") + ".QtTest").QTest
Qt = QtCore.Qt
# As a field writes them, in plain numbers.
_UNITS = {"": 1, "°": 1, "mm": 1, "in": 25.4, "N": 1}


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


def toolbar_buttons():
    bar = FreeCADGui.getMainWindow().findChild(QtGui.QToolBar, "Gear Tools")
    return [one for one in bar.findChildren(QtGui.QToolButton) if one.defaultAction()]


def press(key):
    """Choose a command from the toolbar, and return the panel that opens, if one of ours does."""
    name = f"GearTools_{key}"
    section = next((one for one in sections(all_commands()) if name in one.members), None)
    buttons = {one.defaultAction().objectName(): one for one in toolbar_buttons()}
    button = buttons[section.name if section else name]
    FreeCADGui.updateGui()
    wait_until(button.isEnabled)
    if section:
        menu = button.menu()
        action = menu.actions()[section.members.index(name)]
        wait_until(action.isEnabled)
        menu.popup(button.mapToGlobal(button.rect().bottomLeft()))
        QTest.mouseClick(menu, Qt.LeftButton, Qt.NoModifier, menu.actionGeometry(action).center())
        wait()
    else:
        click(button)
    return Panel() if sessions.current else None


def double_click(feature):
    feature.ViewObject.doubleClicked()
    wait()
    return Panel()


def press_dialog_button(role):
    wait()
    boxes = FreeCADGui.getMainWindow().findChildren(QtGui.QDialogButtonBox)
    wait_until(lambda: any(box.isVisible() for box in boxes), 5)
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
        """What stands on the screen."""
        widget = self.widget(name)
        if hasattr(widget, "currentText"):
            return widget.currentText().strip()
        return (widget.findChild(QtGui.QLineEdit) or widget).text().strip()

    def assert_shows_values(self):
        """Each field's text is the value in force, and its pin and its slant tell the truth."""
        form = self.form
        for name, field in form.fields.items() if form.design else ():
            parameter, value = field.parameter, form.design.inputs[name]
            if field.editor.isHidden() or value is None or parameter.multiline:
                continue
            if parameter.type is bool:
                assert field.editor.isChecked() == value, name
            elif parameter.named_values:
                assert self.text(name) == translate(dict(parameter.named_values)[value]), name
            elif parameter.type is str:
                assert self.text(name) == (choice_text(value) if parameter.choices else value), name
            elif parameter.type is int:
                assert self.text(name) == str(value), name
            else:
                number, unit = re.fullmatch(r"([-\d.,]+) ?(.*)", self.text(name)).groups()
                shown = float(number.replace(",", ".")) * _UNITS[unit]
                assert abs(shown - value) <= _UNITS[unit] * 10**-parameter.decimals, name
            if parameter.automatic:
                automatic = property_name(name) not in {*self.feature.Pinned, *driven(self.feature)}
                assert field.automatic.text() == translate("Automatic" if automatic else "Pinned")
                line = field.editor.findChild(QtGui.QLineEdit) or field.editor
                line.ensurePolished()
                assert line.font().italic() == automatic, name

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
        self._read_screen()
        press_dialog_button(QtGui.QDialogButtonBox.Ok)

    def _read_screen(self):
        """Every test of a panel ends here, so every one reads the text that a user sees."""
        if focused := self.form.focusWidget():
            focused.clearFocus()
        wait(0)
        if self.form.kind.quick or "Touched" not in self.feature.State:
            self.assert_shows_values()

    def cancel(self):
        self._read_screen()
        press_dialog_button(QtGui.QDialogButtonBox.Cancel)
