"""The picture of docs/form-cutter.md."""

import FreeCAD

import GearToolsWB as gt
from scripts.support import screenshots

doc = screenshots.start()
wheel = gt.make_wheel(doc, module=8, teeth=20)
wheel.Visibility = False
disc = gt.make_form_cutter(doc, wheel=wheel, set_size=8, rake_angle=5)
mill = gt.make_form_cutter(doc, wheel=wheel, cutter_type="end mill")
mill.Placement = FreeCAD.Placement(FreeCAD.Vector(70, 70, 60), FreeCAD.Rotation(0, 0, 180))
doc.recompute()
panel = screenshots.edit(disc)
screenshots.look()
screenshots.save_window("form-cutter")
panel.cancel()
