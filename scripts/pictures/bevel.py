"""The pictures of docs/bevel.md and docs/reducer.md."""

from typing import Any

import FreeCAD

import GearToolsWB as gt
from scripts.support import screenshots


def save_panel(feature: Any, name: str) -> None:
    panel = screenshots.edit(feature)
    screenshots.look()
    if feature.isDerivedFrom("Part::Feature"):
        screenshots.save_window(name)
    else:
        panel.form.grab().save(str(screenshots.IMAGES / f"{name}.png"))
    panel.cancel()


doc = screenshots.start()
pair = gt.make_bevel_pair(
    doc, module=3, face_width=22, system="gleason", pinion_bore="keyway", pinion_bore_diameter=16,
    pinion_hub_length=12, pinion_hub_diameter=40, wheel_bore="keyway", wheel_hub_length=15,
)[0]  # fmt: skip
pair.Placement.Rotation = FreeCAD.Rotation(0, 90, 0)
doc.recompute()
save_panel(pair, "bevel-pair")

tips = {"pinion_tip_diameter": 67.2, "wheel_tip_diameter": 121.8}
save_panel(gt.make_bevel_stage(doc, face_width=22, tooth_depth=6.6, **tips), "bevel-stage")

first = gt.make_bevel_stage(
    doc, tooth_form="circular", pinion_teeth=16, wheel_teeth=50, face_width=30, label="Bevel"
)
second, third = (
    gt.make_pair(doc, label=label, pinion_teeth=20, **sizes)[0]
    for label, sizes in (
        ("Middle", {"module": 2, "wheel_teeth": 101, "helix_angle": -14.534, "face_width": 40}),
        ("Slow", {"module": 4, "wheel_teeth": 80, "face_width": 80}),
    )
)
stages = {"first_stage": first, "second_stage": second, "third_stage": third}
save_panel(gt.make_reducer(doc, layout="vertical plane", **stages), "reducer")
