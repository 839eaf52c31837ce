import FreeCADGui
import pytest
from PySide import QtCore, QtGui

import GearToolsWB as gt
from GearToolsWB.core.model.languages import read_catalog
from GearToolsWB.core.model.text import translate
from tests.support import window


@pytest.fixture(autouse=True)
def ukrainian(workbench):
    before = QtCore.QLocale()
    FreeCADGui.setLocale("Ukrainian")
    window.wait()
    yield
    FreeCADGui.setLocale("English")
    QtCore.QLocale.setDefault(before)
    window.wait()


def test_qt_reads_every_translation():
    catalog = read_catalog("uk")
    assert [text for text in catalog if translate(text) != catalog[text]] == []


def test_panel_menu_and_properties_are_in_ukrainian_and_the_document_is_not(doc):
    wheel = gt.make_wheel(doc, teeth=9)
    wheel.ViewObject.doubleClicked()
    window.wait()
    panel = window.Panel()
    shown = " ".join(label.text() for label in panel.form.findChildren(QtGui.QLabel))
    assert "Коефіцієнт зміщення" in shown
    assert "Інструмент підрізає зуби" in shown
    panel.cancel()
    assert "The tool undercuts" in wheel.Findings[0]
    tooltip = wheel.getDocumentationOfProperty("Teeth")
    assert QtCore.QCoreApplication.translate("App::Property", tooltip) == "Число зубів."
    actions = FreeCADGui.getMainWindow().findChildren(QtGui.QAction)
    assert {"Зуборізні інструменти", "Черв'ячна фреза"} <= {action.text() for action in actions}
