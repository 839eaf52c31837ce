import subprocess

import FreeCADGui
import numpy as np
from matplotlib.image import imread
from PySide import QtCore, QtGui

import GearToolsWB as gt
from GearToolsWB.gui.panel import sessions
from tests.support import window


def _ink(pdf):
    """Of an A2 sheet, at two pixels a millimeter."""
    subprocess.run(["pdftoppm", "-r", "50.8", "-png", "-singlefile", pdf, pdf], check=True)
    return 1 - imread(f"{pdf}.png")[:838, :1186, :3].mean(2)


def test_one_press_gives_a_page_that_prints_like_the_pdf(doc, tmp_path):
    FreeCADGui.Selection.addSelection(gt.make_wheel(doc, module=4, teeth=32, bore="keyway"))
    panel = window.press("Drawing")
    panel.type("drawn_by", "Ann")
    window.click(panel.widget("save_pdf"))
    window.choose_file(tmp_path / "saved")
    assert (tmp_path / "saved.pdf").read_bytes().startswith(b"%PDF")
    panel.ok()
    assert FreeCADGui.activeWorkbench().name() == "GearToolsWorkbench"
    assert "Ann" in doc.Views.Symbol

    import TechDrawGui

    doc.Drawing.Sheet = "a2"
    doc.recompute()
    window.wait(0.2)
    TechDrawGui.exportPageAsPdf(doc.Page, str(tmp_path / "page.pdf"))
    gt.export_drawing(doc.Drawing, tmp_path / "own.pdf")
    inks = [_ink(tmp_path / name) for name in ("page.pdf", "own.pdf")]
    for one, other in (inks, inks[::-1]):
        near = sum(np.roll(other, (x, y), (0, 1)) for x in (-1, 0, 1) for y in (-1, 0, 1)) > 0.1
        assert near[one > 0.4].mean() > 0.97


def test_cancel_and_delete_leave_no_page_behind(doc):
    wheel = gt.make_wheel(doc)
    window.press("Drawing").cancel()
    window.wait(0.2)
    assert doc.Objects == [wheel]
    drawing = gt.make_drawing(doc, wheel)
    window.wait(0.2)
    drawing.ViewObject.Proxy.onDelete(drawing.ViewObject, ())
    window.wait(0.2)
    assert doc.Objects == [wheel, drawing]
    drawing.ViewObject.doubleClicked()
    window.Panel().ok()
    window.wait(0.2)
    assert doc.Page.Views[0].Symbol == drawing.Contents


def test_a_page_that_is_taken_back_is_not_painted_and_the_others_wake_again(doc):
    gt.make_drawing(doc, gt.make_wheel(doc))
    window.press("Drawing")
    area = FreeCADGui.getMainWindow().findChild(QtGui.QMdiArea)
    painted = []

    class Watcher(QtCore.QObject):
        def eventFilter(self, widget, event):
            painted.extend([widget] * (event.type() == QtCore.QEvent.Paint))
            return False

    sheet = area.currentSubWindow().findChild(QtGui.QGraphicsView).viewport()
    sheet.installEventFilter(watcher := Watcher())
    window.wait_until(lambda: sheet.repaint() or painted)
    sessions.current.form.stop()
    painted.clear()
    sheet.repaint()
    assert not painted
    sheet.removeEventFilter(watcher)
    sessions.current.reject()
    window.wait(0.2)
    assert len(area.subWindowList()) == 2
    assert all(view.updatesEnabled() for view in area.findChildren(QtGui.QGraphicsView))
