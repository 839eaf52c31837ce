"""A document's 3D view, and where new parts stand in it."""

from __future__ import annotations

import math
import re
from typing import Any

from GearToolsWB.gui.qt import Gui
from GearToolsWB.objects.properties import Feature

# As a camera's orientation: viewIsometric() would animate.
ISOMETRIC = (0.4247, 0.1759, 0.3399, 0.8205)
_MODEL_VIEW = "Gui::View3DInventor"


def model_view(document: Any) -> Any:
    """Bring it to the front, where a drawing or a spreadsheet covers it, and return it."""
    shown = Gui.getDocument(document.Name)
    if not hasattr(shown.ActiveView, "getCamera"):
        views = shown.mdiViewsOfType(_MODEL_VIEW)
        Gui.getMainWindow().setActiveWindow(views[0] if views else shown.createView(_MODEL_VIEW))
    return shown.ActiveView


def _boxes(features: list[Feature]) -> list[Any]:
    """Of those that are seen; a datum plane has no bounds."""
    shown = (one for one in features if hasattr(one, "Shape") and one.Visibility)
    boxes = (one.Shape.BoundBox for one in shown if not one.Shape.isNull())
    return [box for box in boxes if box.DiagonalLength < 1e9]


def place_beside(feature: Feature, added: list[Feature], others: list[Feature]) -> None:
    """Every part is built on the Z axis; in the window it is moved clear of the others."""
    taken, own = _boxes(others), _boxes(added)
    if not (taken and own):
        return
    left = min(box.XMin for box in own) - feature.Placement.Base.x
    gap = 0.15 * max(box.XLength for box in own)
    wanted = math.ceil(max(box.XMax for box in taken) + gap - left)
    if abs(wanted - feature.Placement.Base.x) > gap / 2:
        feature.Placement.Base.x = wanted
        feature.Document.recompute()


def show_parts(view: Any, features: list[Feature]) -> None:
    """Fit all; but come closer where these would be lost beside something as long as a broach."""
    view.fitAll()
    own, every = _boxes(features), _boxes(features[0].Document.Objects)
    if not own or view.getCameraType() != "Orthographic":
        return
    wanted = max(own, key=lambda box: box.DiagonalLength)
    if 3 * wanted.DiagonalLength < max(box.DiagonalLength for box in every):
        camera = view.getCamera()
        distance = float(re.findall(r"focalDistance (\S+)", camera)[0])
        eye = wanted.Center - view.getViewDirection() * distance
        camera = re.sub(r"position .*", f"position {eye.x} {eye.y} {eye.z}", camera)
        view.setCamera(re.sub(r"height .*", f"height {3 * wanted.DiagonalLength}", camera))
