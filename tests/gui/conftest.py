import FreeCADGui
import pytest

from GearToolsWB.gui.panel import sessions
from tests.support import window


@pytest.fixture(autouse=True)
def workbench(doc):
    """The workbench on an empty document. A traceback in the report view fails the test."""
    window.open_workbench()
    known = len(window.text_of("Report view"))
    yield
    if sessions.current:
        sessions.current.reject()
    FreeCADGui.Control.closeDialog()
    window.wait()
    assert "Traceback" not in window.text_of("Report view")[known:]
