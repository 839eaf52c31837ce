import re

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.parts.bevel.pair import design_bevel_pair
from GearToolsWB.core.parts.bevel.spec import BevelPairSpec, BevelWheelSpec
from GearToolsWB.core.parts.bevel.wheel import design_bevel_wheel
from GearToolsWB.core.parts.cylindrical.pair import design_pair
from GearToolsWB.core.parts.cylindrical.pair_spec import PairSpec
from GearToolsWB.sheets.parts import bevel as sheets
from GearToolsWB.sheets.views import as_file
from tests.support.bevels import deepest_overlap, unwound_azimuth
from tests.support.published import CASES
from tests.support.sweeps import distance_to_cut_wheel

ROLES = ("pinion", "wheel")
SYMBOLS = {
    "delta": "cone_angle", "delta_a": "tip_cone_angle", "delta_f": "root_cone_angle",
    "theta_a": "addendum_angle", "theta_f": "dedendum_angle", "ha": "addendum", "hf": "dedendum",
    "da": "tip_diameter", "da_inner": "inner_tip_diameter", "apex_to_crown": "apex_to_crown",
    "axial_face": "axial_face_width", "zv": "virtual_teeth",
}  # fmt: skip


def design(**inputs):
    return design_bevel_pair(BevelPairSpec(**inputs))


def codes(pair):
    return {finding.code for finding in pair.findings}


@pytest.mark.parametrize("system", ["standard", "gleason"])
def test_published_sizes(system):
    given, expected = CASES[f"khk-bevel-{system}"]
    pair = design(
        module=given["m"], pinion_teeth=given["z1"], wheel_teeth=given["z2"], system=system,
        shaft_angle=given["shaft_angle"], face_width=given["b"], pressure_angle=given["alpha"],
    )  # fmt: skip
    found = {"Re": pair.cone_distance}
    for number, wheel in enumerate(sheets.plain_wheels(pair), 1):
        found.update({f"{symbol}{number}": wheel.outputs[name] for symbol, name in SYMBOLS.items()})
    assert {symbol: found[symbol] for symbol in expected} == expected
    assert not pair.findings


@pytest.mark.parametrize("shaft_angle", [10, 60, 90, 120, 150])
def test_flanks_are_what_a_plane_rolling_on_the_base_cone_traces(shaft_angle):
    pair = design(shaft_angle=shaft_angle)
    assert pair.pinion_cone_angle + pair.wheel_cone_angle == pytest.approx(shaft_angle)
    sines = np.sin(np.radians([pair.pinion_cone_angle, pair.wheel_cone_angle]))
    assert pair.cone_distance * sines == pytest.approx([30, 60])
    for teeth in pair.teeth.values():
        polar, azimuth = teeth.involute(np.linspace(0, 1, 20))
        traced = unwound_azimuth(polar, teeth.pitch_angle, np.radians(20), np.pi / 2 / teeth.count)
        assert abs(azimuth - traced).max() * 60 < 1e-4


@pytest.mark.parametrize("teeth", [9, 30])
def test_nearly_parallel_shafts_give_the_spur_teeth_that_a_rack_cuts(teeth):
    pair = design(pinion_teeth=teeth, wheel_teeth=200, shaft_angle=1)
    spur = design_pair(
        PairSpec(module=3, pinion_teeth=teeth, wheel_teeth=200, root_radius_factor=0.3)
    )
    polar, azimuth = pair.teeth["pinion"].side()
    points = pair.cone_distance * np.sin(polar) * np.exp(1j * azimuth)
    assert abs(distance_to_cut_wheel(points, 0.0, spur.pinion.inputs)).max() < 1e-3
    assert ("undercut" in codes(pair)) == (teeth == 9)
    if teeth == 30:
        assert pair.contact_ratio == pytest.approx(spur.contact_ratio, abs=1e-3)


def test_the_crown_gear_of_the_same_tool_just_fills_the_root():
    """With no clearance and no tip radius, the crown gear is the tool."""
    pair = design(
        pinion_teeth=10, wheel_teeth=20, shaft_angle=120, dedendum_factor=1, root_radius_factor=0
    )
    assert pair.wheel_cone_angle == 90
    assert "undercut" in codes(pair)
    assert deepest_overlap(pair, "pinion", steps=1201) == pytest.approx(0, abs=1e-3)
    assert deepest_overlap(pair, "wheel", steps=1201) == pytest.approx(0, abs=2e-3)


ORDINARY = st.fixed_dictionaries(
    {
        "module": st.sampled_from([0.1, 1, 3, 12, 100]),
        "pinion_teeth": st.integers(13, 40),
        "wheel_teeth": st.integers(13, 120),
        "shaft_angle": st.just(90) | st.integers(5, 150),
        "system": st.sampled_from(["standard", "gleason", "gost 19624"]),
        "pressure_angle": st.sampled_from([14.5, 20, 22.5]),
    }
)


@given(ORDINARY)
def test_an_ordinary_pair_rolls_in_touch_without_overlap(inputs):
    pair = design(**inputs)
    assert "interference" not in codes(pair)
    for role in ROLES:
        assert abs(deepest_overlap(pair, role)) < 3e-4 * pair.module


def test_the_backlash_is_the_play_of_the_pinion():
    pair = design(thickness_allowance=0.1, system="gleason", thickness_shift=0.05)
    half_play = pair.backlash / 2 / 30
    assert deepest_overlap(pair, "pinion", 0.9 * half_play) < -0.005
    assert deepest_overlap(pair, "pinion", half_play) == pytest.approx(0, abs=1e-3)
    assert deepest_overlap(pair, "pinion", 1.1 * half_play) > 0.005


@pytest.mark.parametrize(
    ("inputs", "clear"),
    [
        ({"pinion_teeth": 40, "wheel_teeth": 42, "shaft_angle": 177}, {"wheel_teeth": 60}),
        ({"pinion_teeth": 60, "wheel_teeth": 99, "dedendum_factor": 1.1, "root_radius_factor": 0.4},
         {"root_radius_factor": 0.15}),
    ],
)  # fmt: skip
def test_interference_is_reported_where_there_is_some(inputs, clear):
    for values, collides in ((inputs, True), ({**inputs, **clear}, False)):
        pair = design(**values)
        deepest = max(deepest_overlap(pair, role, steps=601) for role in ROLES)
        assert ("interference" in codes(pair), deepest > 2e-3) == (collides, collides)


def test_uniform_clearance_holds_at_the_small_end():
    pinion, wheel = design(system="gleason", face_width=22).teeth.values()
    for inset in (0, 22):
        gap = wheel.dedendum_angle - (pinion.tip_polar(inset) - pinion.pitch_angle)
        assert gap * (pinion.cone_distance - inset) == pytest.approx(0.188 * 3, abs=0.005)


@pytest.mark.parametrize(
    ("inputs", "parameter"),
    [
        ({"face_width": 60}, "face_width"),
        ({"shaft_angle": 180}, "shaft_angle"),
        ({"pinion_teeth": 8, "pinion_shift": 0.9}, "pinion_shift"),
        ({"root_radius_factor": 0.8}, "root_radius_factor"),
        ({"dedendum_factor": 0.8}, "dedendum_factor"),
        ({"pressure_angle": 35}, "pressure_angle"),
        ({"thickness_allowance": 3}, "thickness_allowance"),
    ],
)
def test_an_impossible_pair_is_refused_by_name(inputs, parameter):
    with pytest.raises(DesignError) as refusal:
        design(**inputs)
    assert refusal.value.parameter == parameter


@pytest.mark.parametrize(
    ("inputs", "parameter"),
    [
        ({"bore": "round", "bore_diameter": 40}, "bore_diameter"),
        ({"hub_length": 10, "hub_diameter": 60}, "hub_diameter"),
        ({"mounting_distance": 60}, "mounting_distance"),
    ],
)
def test_an_impossible_blank_is_refused_by_name(inputs, parameter):
    with pytest.raises(DesignError) as refusal:
        design_bevel_wheel(BevelWheelSpec(**inputs), design())
    assert refusal.value.parameter == parameter


@pytest.mark.parametrize("shaft_angle", [90, 120, 150])
def test_every_view_draws(shaft_angle):
    pair = design(shaft_angle=shaft_angle)
    pictures = [view.make(pair) for view in sheets.PAIR_VIEWS[:2]]
    for picture in (*pictures, sheets.wheel_section(sheets.plain_wheels(pair)[1])):
        assert re.search(b"<path|<poly", as_file(picture, "svg"))
    assert ["Outer pitch diameter", "60.000 mm", "120.000 mm"] in sheets.sizes_table(pair).rows
