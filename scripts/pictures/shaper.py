"""The pictures of docs/shaper.md."""

import FreeCAD
import FreeCADGui
from PySide import QtGui

import GearToolsWB as gt
from scripts.support import screenshots

doc = screenshots.start()
pair, pinion, wheel = gt.make_pair(
    doc, module=8, pinion_teeth=34, wheel_teeth=50, pressure_angle=15, dedendum_factor=1.397
)
cutter = gt.make_shaper(doc, wheel=pinion, nominal_diameter=200)
pair.Visibility = pinion.Visibility = wheel.Visibility = False
panel = screenshots.edit(cutter)
screenshots.look((0.3, 1, 0.9), (0, 0, -1))
for area in FreeCADGui.getMainWindow().findChildren(QtGui.QScrollArea):
    if area.isAncestorOf(panel.form.viewer):
        area.ensureWidgetVisible(panel.form.viewer, 0, 0)
screenshots.save_window("shaper")
panel.cancel()

doc = screenshots.start()
edge = 0.0
for body, helix_angle in (("disc", 25), ("cup", 0), ("hub", 0), ("shank", 0)):
    wheel = gt.make_wheel(doc, module=2.5, teeth=24, helix_angle=helix_angle)
    wheel.Visibility = False
    cutter = gt.make_shaper(doc, wheel=wheel, body=body)
    radius = cutter.TipDiameter.Value / 2
    cutter.Placement = FreeCAD.Placement(FreeCAD.Vector(edge + radius, 0, 0), FreeCAD.Rotation())
    edge += 2 * radius + 8
doc.recompute()
screenshots.look((0.15, 1, 0.8), (0, 0, 1))
screenshots.save_view("shaper-bodies", height=340, zoom=2.3)
