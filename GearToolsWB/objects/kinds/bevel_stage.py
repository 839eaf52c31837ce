"""A bevel stage, recovered from measurements."""

from __future__ import annotations

from typing import Any

from GearToolsWB.core.measuring.bevel_stage.design import BevelStage
from GearToolsWB.objects.kind import MEASURING, Kind
from GearToolsWB.objects.making import make
from GearToolsWB.objects.properties import Feature
from GearToolsWB.sheets.measuring.reducer import STAGE_VIEWS


class BevelStageKind(Kind):
    name = "BevelStage"
    title = "Bevel Stage"
    help = "Recover a bevel stage with straight or circular teeth from measurements"
    order = MEASURING + 25
    design = BevelStage
    page = "bevel"
    views = STAGE_VIEWS
    type_id = "App::FeaturePython"


KIND = BevelStageKind()


def make_bevel_stage(doc: Any, **keywords: Any) -> Feature:
    """Add to `doc` the bevel stage that these measurements describe."""
    return make(KIND, doc, keywords)
