"""The pictures of docs/reports.md and docs/translation.md. It needs Chromium and pdftoppm."""

import subprocess
import tempfile
from pathlib import Path

import FreeCADGui
from PySide import QtGui

import GearToolsWB as gt
from scripts.support import screenshots

doc = screenshots.start()
wheel = gt.make_wheel(doc, module=4, teeth=32, profile_shift=0.456, label="Pinion")
hob = gt.make_hob(doc, wheel=wheel, tip_diameter=145, relief_angle=12)

with tempfile.TemporaryDirectory() as folder:
    gt.export_report(hob, Path(folder, "report.html"))
    printing = ["--no-sandbox", "--no-pdf-header-footer", "--print-to-pdf=report.pdf"]
    for command in (
        ["chromium", "--headless", "--disable-background-networking", *printing, "report.html"],
        ["pdftoppm", "-png", "-r", "52", "report.pdf", "page"],
    ):
        subprocess.run(command, cwd=folder, check=True, capture_output=True)
    pages = [QtGui.QImage(str(path)) for path in sorted(Path(folder).glob("page*.png"))]

shown, gap = [pages[0], pages[6], pages[-1]], 8
step = pages[0].width() + gap
image = QtGui.QImage(3 * step + gap, pages[0].height() + 2 * gap, QtGui.QImage.Format_RGB32)
image.fill(0xD5DBE1)
painter = QtGui.QPainter(image)
for number, page in enumerate(shown):
    painter.drawImage(gap + number * step, gap, page)
painter.end()
image.save(str(screenshots.IMAGES / "report.png"))

FreeCADGui.setLocale("Ukrainian")
wheel.Visibility = False
panel = screenshots.edit(hob)
screenshots.look()
screenshots.save_window("ukrainian")
panel.cancel()
