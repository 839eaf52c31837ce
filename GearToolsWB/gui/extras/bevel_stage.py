"""The button that models a measured bevel stage."""

from __future__ import annotations

from typing import Any

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import translate
from GearToolsWB.core.parts.bevel.pair import design_bevel_pair
from GearToolsWB.core.parts.bevel.spec import BevelPairSpec
from GearToolsWB.gui.panel import console, sessions
from GearToolsWB.gui.panel.creation import create_at_once
from GearToolsWB.objects.kinds import bevel_pair


def extend(form: Any) -> None:
    title = translate("Make this pair")

    def make() -> None:
        session, design = sessions.current, form.design
        if session and design and session.accept():
            line = console.making_line(bevel_pair.KIND, console.spelled(design.pair_inputs))
            create_at_once(session.document, title, [line])

    def show() -> None:
        obstacle = "" if form.design is None else _obstacle(form.design)
        if obstacle:
            button.setEnabled(False)
        button.setToolTip(obstacle or translate("Keep this stage, and model its two wheels."))

    button = form.add_button("make_pair", title, make)
    form.refreshed.connect(show)


def _obstacle(stage: Any) -> str:
    if stage.is_circular:
        return translate("Only straight bevel teeth can be modeled.")
    try:
        design_bevel_pair(BevelPairSpec(**stage.pair_inputs))
    except DesignError as error:
        return error.finding.text.translated()
    return ""
