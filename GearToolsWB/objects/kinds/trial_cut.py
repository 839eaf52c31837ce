"""The wheel that a tool really cuts."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from GearToolsWB.core.cutting.trial.design import TrialCut, design_trial_cut
from GearToolsWB.core.model.design import Design
from GearToolsWB.core.model.parameters import Inputs
from GearToolsWB.objects.kind import PROOF, Action, Kind, Link, kind_for
from GearToolsWB.objects.making import maker
from GearToolsWB.shapes.cutting.trial_cut import trial_cut_shape
from GearToolsWB.sheets.cutting import gearing, shaping
from GearToolsWB.sheets.cutting.trial_cut import VIEWS


def _corrected(trial: TrialCut) -> Inputs:
    return {"infeed": round(trial.spec.infeed + (trial.outputs["correcting_infeed"] or 0.0), 4)}


class TrialCutKind(Kind):
    name = "TrialCut"
    title = "Trial Cut"
    help = "Cut a wheel with the selected tool's own edges, and measure it"
    order = PROOF
    design = TrialCut
    links = (
        Link("tool", "Tool", "The tool whose edges cut.", lambda kind: kind.machine),
        Link(
            "wheel", "Other wheel", "The wheel that is wanted. None: the tool's own.",
            ("Wheel", "ArchedWheel"), required=False,
        ),
    )  # fmt: skip
    shape = staticmethod(trial_cut_shape)
    views = (*VIEWS, *gearing.VIEWS, *shaping.VIEWS)
    actions = (Action("Correct the infeed", "Cut to the wanted tooth thickness.", _corrected),)
    quick = False

    def design_from(self, spec: Any, links: Mapping[str, Design | None]) -> Design:
        tool, machine = links["tool"], kind_for(links["tool"]).machine
        assert tool is not None
        assert machine is not None
        return design_trial_cut(spec, machine, tool, links["wheel"])


KIND = TrialCutKind()
make_trial_cut = maker(KIND)
