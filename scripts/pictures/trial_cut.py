"""The pictures of docs/trial-cut.md, and that of a pre-finishing hob."""

import FreeCADGui

import GearToolsWB as gt
from scripts.support import screenshots

doc = screenshots.start()
wheel = gt.make_wheel(doc, module=4, teeth=32, profile_shift=0.456, thickness_allowance=0.218)
hob = gt.make_hob(doc, wheel=wheel, tip_diameter=100, starts=3, worm="archimedean")
trial = gt.make_trial_cut(doc, tool=hob, feed=3, accuracy_class=7)
screenshots.save_views(
    "trial-cut-charts", (trial, "Profile chart"), (trial, "Helix chart"), width=400
)

hob = gt.make_hob(
    doc, wheel=wheel, pre_finishing="din 3972 iii", protuberance=0.18, semi_topping=0.4
)
trial = gt.make_trial_cut(doc, tool=hob)
screenshots.save_views(
    "hob-pre-finishing", (trial, "Stock and undercut"), (hob, "Tooth, axial section")
)

wheel = gt.make_wheel(doc, module=4, teeth=24, helix_angle=20, face_width=36, spline="8x32x36")
hob = gt.make_catalog_hob(doc, module=4, pressure_angle=20.3, tip_diameter=80, cutting_length=80)
trial = gt.make_trial_cut(doc, tool=hob, wheel=wheel)
for feature in doc.Objects:
    feature.Visibility = feature is trial
panel = screenshots.edit(trial)
screenshots.look()
FreeCADGui.ActiveDocument.ActiveView.getCameraNode().scaleHeight(0.62)
screenshots.save_window("trial-cut")
panel.cancel()
