import FreeCADGui
import pytest

import GearToolsWB as gt
from GearToolsWB.gui.qt import QtWidgets
from tests.support import window


@pytest.mark.parametrize("row", ["Mine,hob,2,", "Mine,shaper,2,38", "Mine,form cutter,2,"])
def test_one_click_makes_the_tool_found_and_its_trial(doc, tmp_path, row):
    wheel = gt.make_wheel(doc, teeth=35, face_width=8, thickness_fit="cd25")
    path = tmp_path / "crib.csv"
    path.write_text(f"name,kind,module,teeth\nOther,hob,2.03,\n{row}\n")
    match = gt.find_tools(wheel, path)[0]
    FreeCADGui.runCommand("GearTools_FindTools")
    window.choose_file(path)
    dialog = window.shown(QtWidgets.QDialog, "find_tools")
    assert [dialog.table.item(line, 0).text() for line in range(2)] == ["Mine", "Other"]
    window.click(dialog.make)
    trial = doc.TrialCut
    assert (trial.Tool.Label, trial.Wheel, trial.Passed) == ("Mine", wheel, match.passed)
    assert trial.RootDiameter.Value == pytest.approx(match.root_diameter)
