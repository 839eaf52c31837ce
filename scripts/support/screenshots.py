"""What the scripts in scripts/pictures share. Run each with `scripts/freecad --window`."""

from __future__ import annotations

import re
import tempfile
from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from GearToolsWB.gui.images import svg_image
from GearToolsWB.objects.kind import design_of
from GearToolsWB.sheets.picture import Picture
from GearToolsWB.sheets.svg import fitted_svg
from tests.support import window

IMAGES = Path(__file__).parents[2] / "docs" / "images"
_PANEL_WIDTH = 400
Direction = tuple[float, float, float]


def start() -> Any:
    """The workbench on a new document, which it returns."""
    view = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/View")
    view.SetBool("Gradient", False)
    view.SetUnsigned("BackgroundColor", 0xF4F6F8FF)
    view.SetBool("UseAutoRotation", False)
    view.SetBool("UseNavigationAnimations", False)
    window.open_workbench()
    main = FreeCADGui.getMainWindow()
    for bar in main.findChildren(QtGui.QToolBar):
        bar.setVisible(bar.objectName() in ("Gear Tools", "Workbench"))
    for dock in main.findChildren(QtGui.QDockWidget):
        if dock.objectName() == "Combo View":
            main.resizeDocks([dock], [_PANEL_WIDTH], QtCore.Qt.Horizontal)
    for name in FreeCAD.listDocuments():
        FreeCAD.closeDocument(name)
    return FreeCAD.newDocument()


def look(direction: Direction | None = None, up: Direction | None = None) -> None:
    """Fit all into the view, from the isometric corner or along `direction`."""
    view = FreeCADGui.ActiveDocument.ActiveView
    view.viewIsometric()
    if direction and up:
        axes = FreeCAD.Vector(), FreeCAD.Vector(up), -FreeCAD.Vector(direction)
        view.setCameraOrientation(FreeCAD.Rotation(*axes, "ZYX").Q)
    elif direction:
        view.setViewDirection(direction)
    window.wait(0.3)
    view.fitAll()
    window.wait(0.3)


def edit(feature: Any) -> window.Panel:
    feature.ViewObject.doubleClicked()
    window.wait(0.3)
    return window.Panel()


def save_window(name: str) -> None:
    window.screenshot(IMAGES / f"{name}.png")


def save_view(name: str, width: int = 900, height: int = 520, zoom: float = 1.0) -> None:
    """The 3D view alone, twice as large and then reduced, for smooth edges."""
    camera = FreeCADGui.ActiveDocument.ActiveView.getCamera()
    span = re.search(r"height (\S+)", camera)
    FreeCADGui.ActiveDocument.ActiveView.setCamera(
        camera.replace(span.group(), f"height {float(span.group(1)) / zoom}")
    )
    with tempfile.TemporaryDirectory() as folder:
        large = str(Path(folder, "view.png"))
        FreeCADGui.ActiveDocument.ActiveView.saveImage(large, 2 * width, 2 * height, "White")
        image = QtGui.QImage(large).scaledToWidth(width, QtCore.Qt.SmoothTransformation)
    image.save(str(IMAGES / f"{name}.png"))


def save_picture(name: str, picture: Picture, width: int = 760, height: int = 440) -> None:
    image = svg_image(fitted_svg(picture, width, height).encode(), QtCore.QSize(width, height))
    image.save(str(IMAGES / f"{name}.png"))


def save_views(name: str, *views: tuple[Any, str], width: int = 330, height: int = 320) -> None:
    """Side by side; each is an object and the title of one of its charts or pictures."""
    image = QtGui.QImage(width * len(views), height, QtGui.QImage.Format_RGB32)
    painter = QtGui.QPainter(image)
    for column, (feature, title) in enumerate(views):
        view = next(view for view in feature.Proxy.kind.views if view.title == title)
        sheet = view.make(design_of(feature))
        if isinstance(sheet, Picture):
            part = svg_image(fitted_svg(sheet, width, height).encode(), QtCore.QSize(width, height))
        else:
            pixels, size = sheet.figure(width, height).canvas.print_to_buffer()
            part = QtGui.QImage(pixels, *size, QtGui.QImage.Format_RGBA8888)
        painter.drawImage(width * column, 0, part)
    painter.end()
    image.save(str(IMAGES / f"{name}.png"))
