"""The pictures of arched wheels, their pairs and their cutter heads."""

from FreeCAD import Placement, Rotation, Vector

import GearToolsWB as gt
from scripts.support import screenshots
from tests.support import window

doc = screenshots.start()
size = {"module": 3, "face_width": 20, "head_radius": 200}
plain, corrected = (
    gt.make_arched_pair(doc, **size, pinion_teeth=24, wheel_teeth=48, method=method)
    for method in ("form", "form corrected")
)
screenshots.save_views(
    "arched-errors",
    (plain[1], "Deviation map"), (plain[1], "Profile trace"), (corrected[1], "Deviation map"),
)  # fmt: skip
screenshots.save_views(
    "arched-contact",
    (plain[0], "Gap along the face"), (plain[0], "Contact pattern"),
    (corrected[0], "Contact pattern"),
)  # fmt: skip

doc = screenshots.start()
wheel = gt.make_arched_wheel(
    doc, module=3, teeth=24, face_width=36, head_radius=50, method="true involute", bore="keyway"
)
panel = window.double_click(wheel)
screenshots.look((-0.3, 0.75, -0.6), up=(0, 0, 1))
screenshots.save_window("arched")
panel.cancel()

wheel.Method, wheel.FaceWidth, wheel.HeadRadius = "form corrected", 20, 80
head = gt.make_cutter_head(doc, wheel=wheel)
head.Placement = Placement(Vector(-150, -10, 40), Rotation(Vector(1, 0, 0), 180))
doc.recompute()
panel = window.double_click(head)
screenshots.look((-0.3, 0.75, -0.6), up=(0, 0, 1))
screenshots.save_window("cutter-head")
panel.cancel()
