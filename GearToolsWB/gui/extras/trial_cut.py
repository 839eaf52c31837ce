"""The play button of a trial cut. It moves the 3D view, and leaves the document alone."""

from __future__ import annotations

from typing import Any

from GearToolsWB.core.cutting.machines.machine import AT_WORK
from GearToolsWB.core.cutting.trial.results import CutTeeth
from GearToolsWB.core.model.text import translate
from GearToolsWB.gui.panel.player import Player
from GearToolsWB.gui.qt import QtWidgets

_FRAMES = 300


def extend(form: Any) -> None:
    view = form.feature.ViewObject
    scene = view.Proxy.scene
    if scene is None:
        return
    player = Player("motion", scene.show_moment)
    player.show_value(AT_WORK, 0.0, 1.0, 1 / _FRAMES)
    player.setToolTip(translate("The machine's motions, with the feed exaggerated"))
    shown = QtWidgets.QCheckBox(translate("Show tool"))
    shown.setObjectName("show_tool")
    shown.setChecked(view.ShowTool)
    shown.toggled.connect(lambda checked: setattr(view, "ShowTool", checked))
    row = QtWidgets.QHBoxLayout()
    row.addWidget(shown)
    row.addWidget(player, 1)
    form.extras.addLayout(row)
    form.destroyed.connect(lambda: scene.show_moment(AT_WORK))

    def follow() -> None:
        """Only teeth have an infeed to correct."""
        for button in form.action_buttons:
            button.setVisible(form.design is None or isinstance(form.design.result, CutTeeth))

    form.refreshed.connect(follow)
