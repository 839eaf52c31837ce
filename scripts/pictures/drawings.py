"""The pictures of docs/drawings.md."""

import FreeCAD
from PySide import QtCore, QtGui

import GearToolsWB as gt
from GearToolsWB.gui.images import svg_image
from GearToolsWB.objects.kind import design_of
from scripts.support import screenshots

doc = screenshots.start()
wheel = gt.make_wheel(
    doc, module=4, teeth=32, profile_shift=0.456, thickness_allowance=0.218, spline="8x42x48"
)
for name, source, width in (
    ("wheel", wheel, 1400),
    ("hob", gt.make_hob(doc, wheel=wheel, tip_diameter=145, relief_angle=12), 1400),
    ("broach", gt.make_broach(doc, wheel=wheel), 1900),
):
    sheet = design_of(gt.make_drawing(doc, source)).as_file("svg")
    ink = svg_image(sheet, QtCore.QSize(width, round(width / 2**0.5)))
    paper = QtGui.QImage(ink.size(), QtGui.QImage.Format_RGB32)
    paper.fill(QtGui.QColor("white"))
    painter = QtGui.QPainter(paper)
    painter.drawImage(0, 0, ink)
    painter.end()
    gray = paper.convertToFormat(QtGui.QImage.Format_Grayscale8)
    gray.save(str(screenshots.IMAGES / f"drawing-{name}.png"))

doc = FreeCAD.newDocument()
panel = screenshots.edit(
    gt.make_drawing(doc, gt.make_shaper(doc, wheel=gt.make_wheel(doc, module=4)))
)
screenshots.save_window("drawing")
panel.cancel()
