import pytest

from tests.support import window
from tests.support.arched import replay


def test_from_an_arched_wheel_to_the_program_of_its_head(doc, tmp_path):
    panel = window.press("ArchedWheel")
    panel.type("head_radius", "9")
    assert "head radius at least" in panel.text("findings")
    panel.type("allowed_error", "0.004")
    panel.type("head_radius", "60")
    assert "over the allowed" in panel.text("findings")
    panel.choose("view", "Points and errors")
    at_the_end = panel.form.viewer.table.item(10, 4).text()
    panel.type("section", "5")
    window.wait_until(lambda: panel.form.viewer.table.item(10, 4).text() != at_the_end)
    halfway = panel.form.viewer.table.item(10, 4).text()
    assert float(halfway) == pytest.approx(float(at_the_end) / 4, rel=0.03)
    panel.ok()

    panel = window.press("CutterHead")
    assert not panel.widget("save_program").isVisible()
    panel.ok()
    doc.ArchedWheel.Method = "form corrected"
    doc.recompute()
    panel = window.double_click(doc.CutterHead)
    panel.choose("head_axis", "B")
    panel.type("program_spaces", "1")
    window.click(panel.widget("save_program"))
    window.choose_file(tmp_path / "wheel")
    window.wait_until((tmp_path / "wheel.nc").exists)
    assert set("BAYZ") <= set(replay((tmp_path / "wheel.nc").read_text())[-1])
    panel.ok()
