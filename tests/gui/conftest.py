import re

import FreeCAD
import FreeCADGui
import pytest
from PySide import QtCore

from GearToolsWB.gui.panel import sessions
from tests.support import window

REFUSED = re.compile("QObject::|QMetaProperty|QMetaObject::|Could not parse stylesheet")


@pytest.fixture(autouse=True)
def workbench(doc):
    """On an empty document. A traceback, or a call that Qt refuses, fails the test."""
    window.open_workbench()
    known = len(window.text_of("Report view"))
    said = []
    QtCore.qInstallMessageHandler(lambda level, context, message: said.append(message))
    yield
    QtCore.qInstallMessageHandler(None)
    if sessions.current:
        sessions.current.reject()
    FreeCADGui.Control.closeDialog()
    window.wait()
    assert "Traceback" not in window.text_of("Report view")[known:]
    assert list(filter(REFUSED.search, said)) == []


@pytest.fixture(autouse=True, scope="session")
def plain_views():
    """Software rendering pays for each triangle, and for the cube's textures in each new view."""
    views = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/View")
    views.SetBool("ShowNaviCube", False)
    views.SetBool("UseAutoRotation", False)
    views.SetBool("UseNavigationAnimations", False)
    parts = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Part")
    parts.SetFloat("MeshDeviation", 5.0)
    parts.SetFloat("MeshAngularDeflection", 90.0)
