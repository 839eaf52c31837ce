"""A bevel stage, recovered from measurements."""

from __future__ import annotations

from GearToolsWB.core.measuring.bevel_stage.design import BevelStage
from GearToolsWB.objects.kind import MEASURING, Kind
from GearToolsWB.objects.making import maker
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
make_bevel_stage = maker(KIND)
