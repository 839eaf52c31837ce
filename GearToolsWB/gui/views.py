"""A document's 3D view."""

from __future__ import annotations

from typing import Any

from GearToolsWB.gui.qt import Gui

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
