"""The tables of a reducer and of a measured bevel stage."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from GearToolsWB.core.measuring.bevel_stage.design import BevelStage
from GearToolsWB.core.measuring.reducer.design import Reducer
from GearToolsWB.core.measuring.reducer.stages import TYPES, Stage
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.sheets.measuring.scheme import scheme_picture
from GearToolsWB.sheets.notation import headed, length_text
from GearToolsWB.sheets.views import Table, View

_ROWS: tuple[tuple[Text, Callable[[Stage], Any], int, str], ...] = (
    (Text("Type"), lambda stage: TYPES[stage.type].name, 0, ""),
    (Text("Tooth form"), lambda stage: stage.tooth_form, 0, ""),
    (Text("Center distance"), lambda stage: stage.center_distance, 2, MILLIMETER),
    (Text("Cone distance"), lambda stage: stage.cone_distance, 2, MILLIMETER),
    (Text("Main size"), lambda stage: stage.main_size, 2, MILLIMETER),
    (Text("Standard size"), lambda stage: stage.standard_size, 2, MILLIMETER),
    (Text("Ratio"), lambda stage: stage.ratio, 3, ""),
    (Text("Standard ratio"), lambda stage: stage.standard_ratio, 3, ""),
    (Text("Face width"), lambda stage: stage.face_width, 2, MILLIMETER),
    (Text("Face width ratio"), lambda stage: stage.face_width_ratio, 3, ""),
    (Text("Normal module, mm"), lambda stage: stage.normal_module, 3, ""),
    (Text("Teeth"), lambda stage: stage.teeth, 0, ""),
    (Text("Helix angle, °"), lambda stage: stage.helix_angle, 3, ""),
    (Text("Pinion's hand"), lambda stage: stage.pinion_hand, 0, ""),
    (Text("Accuracy class"), lambda stage: stage.accuracy_class, 0, ""),
)


def _cell(value: Any, decimals: int, unit: str) -> str:
    if value is None:
        return ""
    if isinstance(value, Text):
        return value.translated()
    return (
        f"{value[0]} / {value[1]}"
        if isinstance(value, tuple)
        else length_text(value, decimals, unit)
    )


def summary_table(reducer: Reducer) -> Table:
    """A column for each stage, from the input."""
    stages = reducer.stages
    rows = [
        [
            headed(title.translated(), unit),
            *(_cell(read(stage), decimals, unit) for stage in stages),
        ]
        for title, read, decimals, unit in _ROWS
    ]
    numbers = (Text("Stage {number}", number=index + 1) for index in range(len(stages)))
    return Table(["", *(number.translated() for number in numbers)], rows)


def routes_table(stage: BevelStage) -> Table:
    """The measurements' modules, then the standards that they allow."""
    rows: list[list[Any]] = [
        [route.title.translated(), route.module, route.module * route.spread]
        for route in stage.routes
    ]
    rows.append([translate("Weighted mean"), stage.measured_module, stage.module_uncertainty])
    for standard in stage.standards[:5]:
        title = Text("Fits: {standard}", standard=standard.title)
        rows.append([title.translated(), standard.module, None])
    return Table([translate("Route"), translate("Module, mm"), "±"], rows, (0, 3, 3))


REDUCER_VIEWS = (
    View("Summary", summary_table),
    View("Kinematic scheme", scheme_picture, when=lambda reducer: bool(reducer.stages)),
)
STAGE_VIEWS = (View("Routes to the outer module", routes_table),)
