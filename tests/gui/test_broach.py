import FreeCADGui

import GearToolsWB as gt
from tests.support import window


def test_from_a_wheel_to_a_chosen_variant_and_its_tooth_table(doc):
    wheel = gt.make_wheel(doc, module=2, teeth=30, bore="keyway", bore_diameter=20)
    FreeCADGui.Selection.addSelection(wheel)
    panel = window.press("Broach")
    table = panel.form.viewer.table
    for view in (
        "Guide bushing",
        "Teeth, axial section",
        "Cutting edges, along the axis",
        "Variants",
    ):
        panel.choose("view", view)
    assert table.rowCount() == 4
    length = float(table.item(1, 3).text())
    panel.choose("variant", "Smaller rise")
    panel.settle()
    window.click(panel.widget("tooth_table"))
    window.wait_until(lambda: doc.getObject("ToothTable"))
    assert (doc.Broach.Wheel, doc.Broach.Variant) == (wheel, "smaller rise")
    assert doc.Broach.TotalLength.Value == length
    assert doc.ToothTable.get(f"A{doc.Broach.ToothCount + 1}") == doc.Broach.ToothCount
