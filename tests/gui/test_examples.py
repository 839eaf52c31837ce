import FreeCAD
import FreeCADGui
import pytest
from PySide import QtGui

from GearToolsWB.objects.kind import kind_of
from tests.support import window


@pytest.mark.parametrize(
    ("name", "expected", "warnings"),
    [
        ("gearbox", {"Pair", "Hob", "Shaper", "Broach", "TrialCut", "Drawing"}, set()),
        ("broken gear", {"Pair", "FormCutter", "Drawing"}, set()),
        ("rack cutting", {"RackCut"}, {"undercut"}),
    ],
)
def test_an_example_opens_ready_made(doc, name, expected, warnings):
    window.press("Examples")
    window.click(FreeCADGui.getMainWindow().findChild(QtGui.QPushButton, name))
    window.wait_until(lambda: FreeCAD.ActiveDocument is not doc)
    ours = list(filter(kind_of, FreeCAD.ActiveDocument.Objects))
    assert {kind_of(feature).name for feature in ours} == {"Wheel", *expected}
    assert all(feature.State == ["Up-to-date"] for feature in ours)
    findings = [finding.split(": ")[:2] for feature in ours for finding in feature.Findings]
    assert {code for level, code in findings if level != "note"} == warnings
    assert hasattr(FreeCADGui.ActiveDocument.ActiveView, "getCamera")
