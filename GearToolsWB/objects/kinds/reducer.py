"""A reducer, which collects stages."""

from __future__ import annotations

from GearToolsWB.core.measuring.reducer.design import Reducer
from GearToolsWB.core.measuring.reducer.spec import PLACES
from GearToolsWB.objects.kind import MEASURING, Kind, Link
from GearToolsWB.objects.making import maker
from GearToolsWB.sheets.drawing.parts.reducer import DRAFTING
from GearToolsWB.sheets.measuring.reducer import REDUCER_VIEWS

_STAGES = ("Pair", "ArchedPair", "BevelPair", "BevelStage")


class ReducerKind(Kind):
    name = "Reducer"
    title = "Reducer"
    help = "Collect the selected stages, from the input on, into a table and a type designation"
    order = MEASURING + 30
    design = Reducer
    links = tuple(
        Link(
            f"{place}_stage", label,
            "A pair or a bevel stage. Give other stages in the group of this name.", _STAGES,
            required=False,
        )
        for place, label in PLACES.items()
    )  # fmt: skip
    views = REDUCER_VIEWS
    drafting = DRAFTING
    type_id = "App::FeaturePython"


KIND = ReducerKind()
make_reducer = maker(KIND)
