"""The pictures of docs/measuring.md and docs/replace-a-gear.md."""

from PySide import QtCore, QtGui

import GearToolsWB as gt
from GearToolsWB.gui.images import svg_image
from GearToolsWB.objects.kind import design_of
from GearToolsWB.sheets.parts import inspection
from GearToolsWB.sheets.svg import fitted_svg
from scripts.support import screenshots
from tests.support import window
from tests.support.identifying import BROKEN_PINION, IdentifyPanel

doc = screenshots.start()
panel = IdentifyPanel()
panel.fill(BROKEN_PINION)
panel.form.entries.folds[0].set_unfolded(True)
window.wait(0.3)
panel.form.grab().save(str(screenshots.IMAGES / "identify.png"))
window.click(panel.widget("make_pair"))

size = QtCore.QSize(290, 210)
strip = QtGui.QImage(3 * size.width(), size.height(), QtGui.QImage.Format_RGB32)
painter = QtGui.QPainter(strip)
for place, view in enumerate(inspection.VIEWS[:3]):
    source = fitted_svg(view.make(design_of(doc.Pinion)), size.width(), size.height())
    painter.drawImage(place * size.width(), 0, svg_image(source.encode(), size))
painter.end()
strip.save(str(screenshots.IMAGES / "inspection.png"))

doc = screenshots.start()
record = gt.make_inspection_record(
    doc,
    wheel=gt.make_wheel(doc, module=4, teeth=18, thickness_allowance=0.1, bore="keyway"),
    pitch_readings="0 1 -3 1 7 3 0 -4 -6 -8 -11 -5 0 2 6 2 0 -3",
    span_readings="18.60 18.62 18.61 18.61",
)
panel = screenshots.edit(record)
screenshots.look()
screenshots.save_window("inspection-record")
panel.cancel()
