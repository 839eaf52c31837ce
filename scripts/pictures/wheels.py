"""The pictures of wheels, pairs, racks, the rack cut and the hob."""

import FreeCAD
from FreeCAD import Vector
from PySide import QtGui

import GearToolsWB as gt
from GearToolsWB.objects.kind import design_of
from GearToolsWB.sheets.cutting.rack_cut import sector_sheet
from scripts.support import screenshots
from tests.support import window

doc = screenshots.start()
for place, keywords in enumerate(
    (
        {"teeth": 18, "bore": "keyway", "top_hub_length": 8},
        {"teeth": 20, "helix_angle": 25, "bore": "straight spline"},
        {"teeth": 20, "helix_angle": 30, "herringbone": True, "bore": "involute spline"},
        {"teeth": 32, "module": 1.5, "internal": True},
    )
):
    gt.make_wheel(doc, **keywords).Placement.Base = Vector(1, 1, 0) * (41 + 1.5 * place) * place
screenshots.look()
screenshots.save_view("wheels", 900, 240, zoom=3.7)

doc = screenshots.start()
gt.make_rack(doc, teeth=14)
gt.make_rack(doc, teeth=14, helix_angle=20).Placement.Base.z = 40
screenshots.look((0.35, -0.75, -0.55), up=(0, 1, 0))
screenshots.save_view("racks", 700, 360, zoom=1.2)

doc = screenshots.start()
pair = gt.make_pair(
    doc, module=3, pinion_teeth=14, wheel_teeth=31, pinion_shift=0.4, helix_angle=15,
    pinion_bore="keyway", wheel_bore="straight spline",
)[0]  # fmt: skip
panel = window.double_click(pair)
screenshots.look()
screenshots.save_window("pair")
views = QtGui.QImage(900, 380, QtGui.QImage.Format_RGB32)
painter, viewer = QtGui.QPainter(views), panel.form.viewer
window.click(panel.widget("enlarge"))
viewer.enlarged.resize(450, 380)
for column in range(2):
    viewer.chooser.setCurrentIndex(column)
    window.wait(0.3)
    painter.drawPixmap(450 * column, 0, viewer.enlarged.grab())
painter.end()
views.save(str(screenshots.IMAGES / "pair-views.png"))
panel.cancel()

doc = screenshots.start()
wheel = gt.make_wheel(doc, module=16, teeth=9)
cut = gt.make_rack_cut(doc, wheel=wheel, position=44)
wheel.Visibility = False
panel = window.double_click(cut)
screenshots.look((0, 0, -1), up=(1, 0, 0))
screenshots.save_window("rack-cut")
panel.cancel()
screenshots.save_picture("rack-cut-sheet", sector_sheet(design_of(cut)), 700, 1000)

doc = screenshots.start()
wheel = gt.make_wheel(doc, module=4, teeth=32, profile_shift=0.456, spline="8x42x48")
hob = gt.make_hob(doc, wheel=wheel)
hob.Placement = FreeCAD.Placement(Vector(10, -125, 20), FreeCAD.Rotation(Vector(0, 1, 0), 90))
doc.recompute()
panel = window.double_click(hob)
screenshots.look()
screenshots.save_window("hob")
