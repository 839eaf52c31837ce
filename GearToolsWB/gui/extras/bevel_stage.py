"""The button that models a measured bevel stage."""

from __future__ import annotations

from typing import Any

import FreeCAD

from GearToolsWB.core.findings import DesignError
from GearToolsWB.core.gears.bevel_pair import design_bevel_pair
from GearToolsWB.core.gears.bevel_spec import BevelPairSpec
from GearToolsWB.core.text import translate
from GearToolsWB.gui.panel import console, sessions
from GearToolsWB.gui.qt import Gui, QtWidgets


def extend(form: Any) -> None:
    button = QtWidgets.QPushButton(translate("Make this pair"))
    button.setObjectName("make_pair")
    button.setAutoDefault(False)
    form.extras.addWidget(button)

    def show() -> None:
        obstacle = "" if form.design is None else _obstacle(form.design)
        button.setEnabled(form.design is not None and not obstacle)
        button.setToolTip(obstacle or translate("Keep this stage, and model its two wheels."))

    def make() -> None:
        document, inputs = form.feature.Document, form.design.pair_inputs
        if sessions.current is None or not sessions.current.accept():
            return
        keywords = ", ".join(f"{name}={value!r}" for name, value in inputs.items())
        FreeCAD.setActiveTransaction(translate("Make this pair"), True)
        try:
            console.run(document, [f"pair, pinion, wheel = gt.make_bevel_pair(doc, {keywords})"])
        finally:
            FreeCAD.closeActiveTransaction()
        Gui.SendMsgToActiveView("ViewFit")

    form.refreshed.connect(show)
    button.clicked.connect(lambda: make())


def _obstacle(stage: Any) -> str:
    if stage.is_circular:
        return translate("Only straight bevel teeth can be modeled.")
    try:
        design_bevel_pair(BevelPairSpec(**stage.pair_inputs))
    except DesignError as error:
        return error.finding.text.translated()
    return ""
