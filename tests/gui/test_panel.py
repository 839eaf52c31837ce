"""The one panel mechanism, through the wheel and the hob."""

import time

import FreeCAD
import FreeCADGui
import pytest
from PySide import QtCore, QtGui

import GearToolsWB as gt
from GearToolsWB.gui.manual import manual
from GearToolsWB.gui.panel import sessions
from GearToolsWB.objects.kinds import all_kinds
from tests.support import window
from tests.support.processes import run_in_new_freecad
from tests.support.window import Panel, click, double_click, press

COMMANDED = [name for name, kind in all_kinds().items() if kind.has_command]
# Macros run these by name, so none may leave.
RELEASED = (
    "Wheel", "Pair", "Rack", "ArchedWheel", "ArchedPair", "BevelPair", "Hob", "CatalogHob",
    "Shaper", "CatalogShaper", "Broach", "FormCutter", "CutterHead", "TrialCut", "RackCut",
    "Identify", "InspectionRecord", "BevelStage", "Reducer", "Drawing", "Report", "Tables",
    "Profile", "Examples", "Body", "Assemble", "CrossedPair", "FindTools",
)  # fmt: skip


def test_the_main_job(doc):
    panel = press("Wheel")
    for name, text in (("module", "4"), ("teeth", "32"), ("profile_shift", "0.456")):
        panel.type(name, text)
    assert "128.000" in panel.text("headlines")
    panel.ok()
    assert doc.Wheel.TipDiameter.Value == pytest.approx(139.648)
    call = "wheel = gt.make_wheel(doc, module=4.0, teeth=32, profile_shift=0.456)"
    assert call in window.text_of("Python console")

    FreeCADGui.Selection.addSelection(doc.Wheel)
    press("Hob").ok()
    assert (doc.Hob.TipDiameter.Value, doc.Hob.Label) == (90, "Hob")
    assert not doc.Hob.Shape.BoundBox.intersect(doc.Wheel.Shape.BoundBox)

    panel = double_click(doc.Wheel)
    panel.type("module", "3")
    panel.ok()
    assert (doc.Hob.TipDiameter.Value, doc.Wheel.ProfileShift) == (80, 0.456)
    assert "wheel.Module = 3.0" in window.text_of("Python console")
    assert doc.UndoCount == 3
    doc.undo()
    assert (doc.Wheel.Module.Value, doc.Hob.TipDiameter.Value) == (4, 90)
    assert doc.Wheel.Pinned == doc.Hob.Pinned == []


@pytest.mark.parametrize("name", COMMANDED)
def test_cancel_leaves_nothing_and_every_view_draws(doc, name):
    gt.make_wheel(doc, module=4, teeth=32, bore="keyway")
    panel = press(name)
    viewer = panel.form.viewer
    for row, view in enumerate(all_kinds()[panel.feature.Proxy.kind.name].views):
        if panel.form.design and (view.when is None or view.when(panel.form.design)):
            viewer.chooser.setCurrentIndex(row)
            window.wait()
            image = viewer.grab().toImage()
            rows = range(image.height() // 4, image.height(), 9)
            colors = {image.pixel(x, y) for x in range(0, image.width(), 2) for y in rows}
            assert len(colors) > 5, view.title
    panel.cancel()
    assert ([feature.Name for feature in doc.Objects], doc.UndoCount) == (["Wheel"], 0)


def test_cancel_restores_an_edited_object(doc):
    wheel = gt.make_wheel(doc, teeth=20)
    faces = len(wheel.Shape.Faces)
    panel = double_click(wheel)
    panel.type("teeth", "30")
    panel.type("face_width", "7")
    panel.settle()
    assert len(wheel.Shape.Faces) > faces
    panel.cancel()
    assert (wheel.Teeth, wheel.Pinned, len(wheel.Shape.Faces)) == (20, [], faces)


def test_results_follow_each_key_and_the_solid_waits_for_a_pause():
    panel = press("Wheel")
    faces = len(panel.feature.Shape.Faces)
    editor = panel.widget("teeth")
    editor.selectAll()
    window.QTest.keyClicks(editor, "120")
    assert "240.000" in panel.text("headlines")
    assert len(panel.feature.Shape.Faces) == faces
    panel.settle()
    assert len(panel.feature.Shape.Faces) == 6 * 120 + 2


def test_a_key_typed_during_a_recompute_is_not_lost():
    panel = press("Pair")
    keys = ["2"]

    class Typist:
        def slotRecomputedObject(self, feature):
            if keys:
                key = QtGui.QKeyEvent(QtCore.QEvent.KeyPress, 0, window.Qt.NoModifier, keys.pop(0))
                QtGui.QApplication.postEvent(panel.widget("wheel_teeth"), key)
                # FreeCAD's progress bar looks at the events only so often.
                time.sleep(0.15)

    FreeCAD.addDocumentObserver(typist := Typist())
    panel.type("wheel_teeth", "25")
    window.wait_until(lambda: not keys, 10)
    FreeCAD.removeDocumentObserver(typist)
    window.wait()
    assert panel.feature.WheelTeeth == 252
    settings = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Document")
    assert settings.GetBool("CanAbortRecompute", True)


def test_an_automatic_value_is_pinned_and_released_in_place():
    panel = press("Wheel")
    button = panel.widget("face_width_automatic")
    assert (panel.text("face_width"), button.isChecked()) == ("20 mm", True)
    panel.type("face_width", "33")
    panel.type("module", "3")
    assert (panel.feature.Pinned, button.isChecked()) == (["FaceWidth"], False)
    click(button)
    assert (panel.feature.Pinned, panel.text("face_width")) == ([], "30 mm")
    panel.assert_shows_values()
    click(button)
    assert button.text() == "Pinned"
    panel.assert_shows_values()
    panel.type("module", "5")
    panel.settle()
    assert panel.feature.FaceWidth.Value == 30


def test_passing_through_the_fields_changes_nothing(doc):
    wheel = gt.make_wheel(doc, module=0.31751234, profile_shift=0.123456789, helix_angle=12.345678)
    panel = double_click(wheel)
    for name, field in panel.form.fields.items():
        if not field.editor.isHidden():
            panel.form.point_at(name)
            window.wait(0.01)
    panel.ok()
    assert (wheel.Module.Value, wheel.ProfileShift, wheel.Pinned) == (0.31751234, 0.123456789, [])


def test_typed_decimals_are_kept_and_shown_after_leaving_the_field():
    panel = press("Wheel")
    panel.type("module", "0.3175")
    panel.type("teeth", "40")
    panel.type("profile_shift", "0.456")
    panel.form.point_at("module")
    window.wait()
    assert (panel.feature.Module.Value, panel.feature.ProfileShift) == (0.3175, 0.456)
    assert [panel.text(name) for name in ("teeth", "profile_shift")] == ["40", "0.456"]


def test_the_arrow_keys_step_a_value():
    panel = press("Wheel")
    panel.form.point_at("profile_shift")
    for _ in range(3):
        window.QTest.keyClick(panel.widget("profile_shift"), window.Qt.Key_Up)
    assert panel.feature.ProfileShift == pytest.approx(0.15)
    assert panel.text("profile_shift") == "0.15"


def test_the_arrows_step_from_the_true_value_whatever_the_decimals():
    panel = press("Wheel")
    panel.type("module", "0.3175")
    for name in ("module", "teeth", "tip_relief"):
        panel.form.point_at(name)
        box = panel.widget(name)
        arrow = QtCore.QPoint(box.width() - 6, box.height() // 4)
        window.QTest.mouseClick(box, window.Qt.LeftButton, window.Qt.NoModifier, arrow)
    wheel = panel.feature
    assert (wheel.Module.Value, wheel.Teeth, wheel.TipRelief.Value) == (0.5675, 25, 0.005)
    panel.ok()


def test_a_bare_number_is_in_millimeters_and_other_units_and_sums_are_read(doc):
    panel = double_click(gt.make_wheel(doc, thickness_allowance=0.008))
    assert panel.text("thickness_allowance") == "0.008 mm"
    for name, text in (("thickness_allowance", "0.1"), ("face_width", "1 in"), ("teeth", "3*7")):
        panel.type(name, text)
    panel.ok()
    wheel = doc.Wheel
    assert (wheel.ThicknessAllowance.Value, wheel.FaceWidth.Value, wheel.Teeth) == (0.1, 25.4, 21)


def test_the_first_screen_has_what_every_wheel_needs():
    panel = press("Wheel")
    window.wait(0.5)
    texts = {"module": "2.00 mm", "teeth": "24", "pressure_angle": "20.0°", "bore": "None"}
    for name, text in {**texts, "tip_diameter": "52.0 mm"}.items():
        assert (window.in_sight(panel.widget(name)), panel.text(name)) == (
            True,
            text,
        )


def test_a_form_cutter_lists_its_sets_and_names_the_stock_cutter(doc):
    gt.make_wheel(doc, teeth=30)
    panel = press("FormCutter")
    assert "No. 5 of the metric set of 8, or Brown &amp; Sharpe No. 4" in panel.text("stock")
    panel.choose("set_size", "Set of 15")
    assert "No. 5.5 of the metric set of 15" in panel.text("stock")
    panel.ok()
    assert doc.FormCutter.SetSize == 15


def test_impossible_input_keeps_the_panel_open_and_points_at_its_field(doc):
    panel = press("Wheel")
    panel.type("dedendum_factor", "2.4")
    assert "spaces close" in panel.text("findings")
    assert 'href="dedendum_factor"' in panel.text("findings")
    assert panel.text("headlines") == ""
    panel.form.point_at("module")
    panel.ok()
    assert sessions.current is not None
    assert panel.form.focusWidget() is panel.widget("dedendum_factor")
    panel.type("dedendum_factor", "1.4")
    panel.ok()
    assert doc.Wheel.RootDiameter.Value == pytest.approx(42.4)


def test_a_preset_fills_the_rack_until_one_of_its_values_is_edited():
    panel = press("Wheel")
    assert panel.text("basic_rack") == "ISO 53 A"
    panel.choose("basic_rack", "ISO 53 D")
    assert (panel.text("dedendum_factor"), panel.text("root_radius_factor")) == ("1.40", "0.39")
    panel.type("addendum_factor", "0.8")
    assert panel.text("basic_rack") == "Custom"
    assert (panel.text("dedendum_factor"), panel.text("root_radius_factor")) == ("1.40", "0.39")


def test_an_expression_set_in_the_panel_survives_ok(doc):
    panel = press("Wheel")
    panel.feature.setExpression("FaceWidth", "Module * 6")
    panel.type("module", "3")
    panel.ok()
    assert doc.Wheel.FaceWidth.Value == 18
    assert doc.Wheel.ExpressionEngine == [("FaceWidth", "Module * 6")]


def test_hob_without_a_wheel_asks_for_one_first(doc):
    panel = press("Hob")
    panel.type("module", "5")
    panel.ok()
    window.wait_until(lambda: sessions.current is not None)
    Panel().ok()
    assert (doc.Hob.Wheel, doc.Hob.TipDiameter.Value) == (doc.Wheel, 100)


def test_hob_offers_the_wheels_of_the_document(doc):
    gt.make_wheel(doc, module=5, label="<b>Large")
    gt.make_wheel(doc, module=1)
    panel = press("Hob")
    panel.choose("wheel", "<b>Large")
    panel.ok()
    assert doc.Hob.TipDiameter.Value == 100


def test_closing_the_document_closes_the_panel(doc):
    press("Wheel").type("teeth", "50")
    FreeCAD.closeDocument(doc.Name)
    window.wait(0.5)
    assert not FreeCADGui.Control.activeDialog()


def test_a_wheel_joins_the_active_body(doc):
    import PartDesignGui  # noqa: F401

    body = doc.addObject("PartDesign::Body", "Body")
    FreeCADGui.ActiveDocument.ActiveView.setActiveObject("pdbody", body)
    press("Wheel").ok()
    assert body.Tip is doc.Wheel
    assert body.Shape.Volume == pytest.approx(doc.Wheel.Shape.Volume)


def test_help_opens_the_page_and_its_links_lead_on():
    press("Wheel")
    window.press_dialog_button(QtGui.QDialogButtonBox.Help)
    assert (manual().isVisible(), manual().toPlainText().split()[0]) == (True, "Wheels")
    manual().anchorClicked.emit(QtCore.QUrl("reference/wheel.md"))
    assert "RootDiameter" in manual().toPlainText()
    manual().anchorClicked.emit(QtCore.QUrl("../wheel.md#bores"))
    assert manual().textCursor().block().text() == "Bores"
    assert 0 <= manual().cursorRect().top() < manual().height() / 2
    manual().close()


def test_a_document_saved_without_a_window_shows_and_opens_its_panels(tmp_path):
    path = str(tmp_path / "headless.FCStd")
    script = f"""
        import FreeCAD, GearToolsWB as gt
        doc = FreeCAD.newDocument()
        gt.make_wheel(doc, teeth=21)
        result = doc.saveAs({path!r})
    """
    run_in_new_freecad(script, tmp_path)
    wheel = FreeCAD.openDocument(path).Wheel
    window.wait()
    assert (wheel.ViewObject.Visibility, wheel.ViewObject.DisplayMode) == (True, "Flat Lines")
    assert double_click(wheel).text("teeth") == "21"


def test_the_commands_stand_in_the_menu_with_icons():
    bar = FreeCADGui.getMainWindow().menuBar()
    menu = next(menu for menu in bar.findChildren(QtGui.QMenu) if menu.title() == "Gear Tools")
    examples, *sections = menu.actions()
    assert [one.text() for one in sections] == ["Parts", "Tools", "Cutting", "Measuring", "Papers"]
    assert [bool(one.menu()) for one in window.toolbar_buttons()] == [False, *[True] * 5]
    actions = [examples, *(one for sub in menu.findChildren(QtGui.QMenu) for one in sub.actions())]
    assert {one.objectName() for one in actions} == {f"GearTools_{name}" for name in RELEASED}
    assert all(not action.icon().pixmap(QtCore.QSize(16, 16)).isNull() for action in actions)
