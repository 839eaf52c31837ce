"""The pictures of docs/broach.md."""

import FreeCAD
import FreeCADGui

import GearToolsWB as gt
from scripts.support import screenshots

doc = screenshots.start()
broach = gt.make_broach(doc, spline="6x28x34", hole_length=30, spline_group_size=2)
broach.Placement.Rotation = FreeCAD.Rotation(FreeCAD.Vector(0, 1, 0), 90)
doc.recompute()
view = FreeCADGui.ActiveDocument.ActiveView
view.viewFront()
view.fitAll()
view.getCameraNode().height.setValue(broach.TotalLength.Value / 11.5)
screenshots.save_view("broach-whole", 1200, 100)
panel = screenshots.edit(broach)
view.setCameraOrientation(FreeCAD.Rotation(-35, 0, 65).Q)
view.fitAll()
view.getCameraNode().height.setValue(125)
screenshots.save_window("broach")
panel.cancel()
