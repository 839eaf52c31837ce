"""One stage of a reducer, whatever describes it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import singledispatch

from GearToolsWB.core.measuring.bevel_stage.design import BevelStage
from GearToolsWB.core.model.design import Design
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.parts.bevel.pair import BevelPair
from GearToolsWB.core.parts.cylindrical.pair import Pair
from GearToolsWB.core.standards import reducer_series

CYLINDRICAL, BEVEL = "cylindrical", "bevel"
_CENTER_DISTANCE = Text("center distance")


@dataclass(frozen=True)
class StageType:
    letter: str
    name: Text
    main_size: Text


TYPES = {
    CYLINDRICAL: StageType("Ц", Text("cylindrical"), _CENTER_DISTANCE),
    BEVEL: StageType("К", Text("bevel"), Text("wheel's outer pitch diameter")),
    "worm": StageType("Ч", Text("worm"), _CENTER_DISTANCE),
    "planetary": StageType("П", Text("planetary"), Text("carrier radius")),
    "globoid": StageType("Г", Text("globoid"), _CENTER_DISTANCE),
    "wave": StageType("Х", Text("wave"), Text("flexible wheel's inner diameter")),
}
_HANDS = {"left": Text("left"), "right": Text("right")}


@dataclass(frozen=True)
class Stage:
    """What is not known, or does not apply, is None."""

    type: str
    ratio: float
    main_size: float
    tooth_form: Text | None = None
    cone_distance: float | None = None
    face_width: float | None = None
    normal_module: float | None = None
    teeth: tuple[int, int] | None = None
    helix_angle: float | None = None
    pinion_hand: Text | None = None
    accuracy_class: int | None = None

    @property
    def center_distance(self) -> float | None:
        return self.main_size if TYPES[self.type].main_size is _CENTER_DISTANCE else None

    @property
    def face_width_ratio(self) -> float | None:
        distance = self.cone_distance or self.center_distance
        return self.face_width / distance if self.face_width and distance else None

    @property
    def standard_size(self) -> float | None:
        if self.type == BEVEL:
            return reducer_series.nearest_bevel_diameter(self.main_size)
        distance = self.center_distance
        return (
            reducer_series.nearest(reducer_series.CENTER_DISTANCES, distance) if distance else None
        )

    @property
    def standard_ratio(self) -> float:
        return reducer_series.nearest_ratio(self.ratio)


@singledispatch
def stage_of(design: Design) -> Stage:
    raise TypeError(f"{type(design).__name__} is no stage")


@stage_of.register
def _cylindrical(pair: Pair) -> Stage:
    spec, helix = pair.spec, pair.spec.helix_angle
    form, hand = Text("spur"), None
    if "head_radius" in pair.inputs:
        form = Text("arched")
    elif helix and spec.herringbone:
        form = Text("herringbone")
    elif helix:
        form, hand = Text("helical"), _HANDS["right" if helix > 0 else "left"]
    return Stage(
        CYLINDRICAL, pair.ratio, pair.center_distance,
        Text("{form}, internal", form=form) if spec.internal else form,
        face_width=pair.face_width, normal_module=pair.module,
        teeth=(spec.pinion_teeth, spec.wheel_teeth), helix_angle=abs(helix), pinion_hand=hand,
        accuracy_class=pair.inputs.get("accuracy_class"),
    )  # fmt: skip


@stage_of.register
def _modeled_bevel(pair: BevelPair) -> Stage:
    teeth = pair.spec.pinion_teeth, pair.spec.wheel_teeth
    return Stage(
        BEVEL, pair.ratio, pair.module * teeth[1], Text("straight"), pair.cone_distance,
        pair.face_width, pair.module, teeth, 0.0,
    )  # fmt: skip


@stage_of.register
def _measured_bevel(stage: BevelStage) -> Stage:
    spec, circular = stage.spec, stage.is_circular
    return Stage(
        BEVEL, stage.ratio, stage.outer_diameter,
        Text("circular") if circular else Text("straight"), stage.cone_distance, spec.face_width,
        stage.outer_normal_module, (spec.pinion_teeth, spec.wheel_teeth),
        spec.spiral_angle * circular, _HANDS[spec.pinion_hand] if circular else None,
    )  # fmt: skip
