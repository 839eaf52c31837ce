import cmath
import math
import random

import pytest

from GearToolsWB.core.measuring.bevel_stage.spec import BevelStageSpec
from GearToolsWB.core.measuring.reducer.spec import PLACES, ReducerSpec
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.parts.bevel.pair import design_bevel_pair
from GearToolsWB.core.parts.bevel.spec import BevelPairSpec
from GearToolsWB.core.parts.cylindrical.pair import design_pair
from GearToolsWB.core.parts.cylindrical.pair_spec import PairSpec
from GearToolsWB.sheets.measuring.reducer import routes_table, summary_table
from GearToolsWB.sheets.parts.bevel import plain_wheels
from tests.support.designs import design_bevel_stage, design_reducer

CIRCULAR = {"tooth_form": "circular", "pinion_teeth": 16, "wheel_teeth": 50, "face_width": 30}


def stage(**inputs):
    return design_bevel_stage(BevelStageSpec(**inputs))


def codes(design):
    return {finding.code for finding in design.findings}


def stated(*stages, **inputs):
    for place, values in zip(PLACES, stages):
        inputs.update(zip((f"{place}_type", f"{place}_ratio", f"{place}_size"), values))
    return design_reducer(ReducerSpec(**inputs))


def test_circular_teeth_from_the_face_width_as_the_method_has_it():
    found = stage(**CIRCULAR)
    assert found.wheel_cone_angle == pytest.approx(math.degrees(math.atan(50 / 16)))
    assert found.measured_module == pytest.approx(2 * 30 / 0.285 / math.hypot(16, 50))
    assert (found.standard_outer_diameter, found.module) == (200, 4)
    assert found.cone_distance == pytest.approx(2 * math.hypot(16, 50))
    assert found.module == pytest.approx(found.mean_module + 30 / math.hypot(16, 50))
    assert {"rough", "ambiguous"} <= codes(found)


def test_the_outer_spiral_angle_by_the_rule_of_thumb():
    found = stage(**CIRCULAR, series="none")
    assert found.outer_spiral_angle == pytest.approx(41 + 59 / 60, abs=1 / 60)
    assert found.outer_normal_module / found.module == pytest.approx(0.7433, abs=1e-4)


def test_the_outer_spiral_angle_from_the_arc_of_the_cutter():
    found = stage(**CIRCULAR, cutter_radius=80, outer_module=4)
    center = found.mean_cone_distance + cmath.rect(80, math.radians(90 + 35))
    arc = [center + cmath.rect(80, step / 1e4) for step in range(-11_000, 0)]
    at = next(index for index, point in enumerate(arc) if abs(point) > found.cone_distance)
    heading = (arc[at] - arc[at - 1]) / arc[at]
    expected = math.degrees(math.atan2(heading.imag, heading.real))
    assert found.outer_spiral_angle == pytest.approx(expected, abs=0.02)


def test_the_published_gleason_pair_is_recovered_from_its_tips():
    found = stage(
        face_width=22, pinion_tip_diameter=67.2, wheel_tip_diameter=121.8, tooth_depth=6.6
    )
    assert found.module == 3
    assert found.cone_distance == pytest.approx(67.08204, abs=1e-5)
    assert found.pinion_shift == pytest.approx(0.345, abs=0.01)
    assert not found.findings
    pinion = design_bevel_pair(BevelPairSpec(**found.pair_inputs)).teeth["pinion"]
    assert pinion.addendum + pinion.dedendum == pytest.approx(6.6)
    assert routes_table(found).rows[-1][:2] == ["Fits: module 3", 3]


def test_modeled_pairs_are_recovered_or_called_ambiguous():
    chance, first = random.Random(8), 0
    for _ in range(100):
        counts = {
            "pinion_teeth": chance.randint(14, 30),
            "wheel_teeth": chance.randint(30, 80),
            "shaft_angle": chance.choice([90, 90, 60, 100]),
        }
        module = chance.choice([1, 1.5, 2, 2.5, 3, 4, 5, 8, 25.4 / 8, 25.4 / 12, 25.4 / 5])
        pair = design_bevel_pair(BevelPairSpec(module=module, system="gleason", **counts))
        tips = [wheel.tip_diameter + chance.gauss(0, 0.03) for wheel in plain_wheels(pair)]
        found = stage(
            face_width=pair.face_width, pinion_tip_diameter=tips[0], wheel_tip_diameter=tips[1],
            **counts,
        )  # fmt: skip
        if found.module == pytest.approx(module):
            first += 1
            assert found.pinion_shift == pytest.approx(pair.pinion_shift, abs=0.05)
        else:
            assert "ambiguous" in codes(found)
    assert first >= 95


def test_a_measurement_that_contradicts_the_others_is_named():
    found = stage(pinion_tip_diameter=65.4, wheel_tip_diameter=122.7, tooth_depth=8.5)
    assert [(one.code, one.parameter) for one in found.findings] == [
        ("contradiction", "tooth_depth")
    ]


@pytest.mark.parametrize(
    ("inputs", "parameter"),
    [
        ({"measured_cone_distance": 15}, "face_width"),
        ({"tooth_depth": 0.001}, "tooth_depth"),
        ({**CIRCULAR, "cutter_radius": 5}, "cutter_radius"),
    ],
)
def test_impossible_measurements_are_refused_by_name(inputs, parameter):
    with pytest.raises(DesignError) as refusal:
        stage(**inputs)
    assert refusal.value.parameter == parameter


def test_the_example_designation_and_its_table():
    fast = PairSpec(module=2, pinion_teeth=20, wheel_teeth=101, helix_angle=-14.5, face_width=40)
    slow = PairSpec(module=4, pinion_teeth=20, wheel_teeth=80, face_width=80)
    reducer = design_reducer(
        ReducerSpec(layout="vertical plane", first_accuracy_class=7),
        first_stage=stage(**CIRCULAR),
        second_stage=design_pair(fast), third_stage=design_pair(slow),
    )  # fmt: skip
    assert reducer.designation == "КЦ2в-200-63"
    assert reducer.total_ratio == pytest.approx(63.125)
    assert reducer.meaning == (
        "Reducer. Three stages, from the input: bevel, cylindrical, cylindrical. All shafts lie in "
        "one vertical plane. The last stage's center distance is 200 mm, and the total ratio is 63."
    )
    table = {title: cells for title, *cells in summary_table(reducer).rows}
    assert table["Tooth form"] == ["circular", "helical", "spur"]
    assert table["Center distance, mm"] == ["", "124.98", "200"]
    assert table["Cone distance, mm"] == ["105", "", ""]
    assert table["Standard size, mm"] == ["200", "125", "200"]
    assert table["Standard ratio"] == ["3.15", "5", "4"]
    assert table["Face width ratio"] == ["0.286", "0.32", "0.4"]
    assert table["Teeth"] == ["16 / 50", "20 / 101", "20 / 80"]
    assert table["Pinion's hand"] == ["left", "left", ""]
    assert table["Accuracy class"][0] == "7"


@pytest.mark.parametrize(
    ("stages", "inputs", "designation"),
    [
        ([("worm", 31, 100)], {}, "Ч-100-31,5"),
        ([("planetary", 5, 50), ("planetary", 8, 63)], {"geared_motor": True}, "МП2-63-40"),
        ([("worm", 40, 80), ("cylindrical", 4, 160)], {"layout": "vertical output"}, "ЧЦт-160-160"),
        ([("cylindrical", 2, 80), ("bevel", 2, 125), ("cylindrical", 2, 140)], {}, "ЦКЦ-140-8"),
        ([("cylindrical", 4.24, 133)], {"layout": "vertical input"}, "Цш-133-4,24"),
    ],
)
def test_other_designations(stages, inputs, designation):
    reducer = stated(*stages, **inputs)
    assert reducer.designation == designation
    assert ("special-ratio" in codes(reducer)) == designation.endswith("4,24")


def test_an_incomplete_or_double_stage_is_named():
    assert codes(stated()) == {"no-stages"}
    assert "no-type" in codes(stated(first_ratio=5))
    assert "speeds-up" in codes(stated(("cylindrical", 0.5, 100)))
    with pytest.raises(DesignError, match="first_size"):
        stated(("worm", 40))
    with pytest.raises(DesignError, match="first_type"):
        design_reducer(ReducerSpec(first_type="worm"), first_stage=stage())
