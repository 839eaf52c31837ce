import math

import numpy as np
import Part
import pytest
from FreeCAD import Vector
from hypothesis import given
from hypothesis import strategies as st

from GearToolsWB.shapes.parts.wheel import wheel_shape
from tests.support.designs import or_refusal
from tests.support.drawings import wheel
from tests.support.solids import assert_sound, section_points, through_step

BORES = [
    {"bore": "round"}, {"bore": "keyway"}, {"bore": "flat"}, {"bore": "double flat"},
    {"bore": "square"}, {"bore": "hexagon"}, {"spline": "6x21x25"}, {"spline": "20x1.25x14"},
]  # fmt: skip


def build(**inputs):
    return wheel_shape(wheel(**inputs)).shape


def bore_volume(shape, **inputs):
    return build(**inputs).Volume - shape.Volume


@pytest.mark.parametrize(
    ("bore", "area"),
    [
        ({"bore": "flat", "bore_diameter": 5}, 6.25 * (math.pi - math.acos(0.8)) + 3),
        ({"bore": "double flat", "bore_diameter": 5, "across_flats": 3},
         6.25 * (math.pi - 2 * math.acos(0.6)) + 6),
        ({"bore": "square", "bore_diameter": 8}, 64),
        ({"bore": "hexagon", "bore_diameter": 13}, 13**2 * math.sqrt(3) / 2),
    ],
    ids=str,
)  # fmt: skip
def test_a_flatted_bore_takes_its_area_and_has_a_flat_on_x(bore, area):
    shape = build(**bore)
    assert_sound(shape)
    assert bore_volume(shape) == pytest.approx(20 * area, rel=1e-4)
    points = section_points(shape, 7)
    on_x = points[(abs(points.imag) < 1) & (points.real > 0) & (abs(points) < 10)]
    assert np.ptp(on_x.real) < 1e-6


@pytest.mark.parametrize("size", [0.4, 3.5])
@pytest.mark.parametrize("bore", BORES, ids=str)
def test_a_mouth_is_what_a_countersink_cuts(bore, size, tmp_path):
    inputs = {"teeth": 9, "module": 7, "face_width": 20, "profile_shift": 0.3, **bore}
    design, shape = wheel(**inputs, bore_chamfer=size), build(**inputs, bore_chamfer=size)
    assert_sound(shape, thorough=size < 1)
    round_part = (
        design.bore_major_diameter if "flat" in bore.get("bore", "") else design.bore_minor_diameter
    )
    radius, plain = round_part / 2 + size, build(**inputs)
    core = Part.makeCylinder(design.bore_major_diameter / 2 + size + 0.5, 9)
    sink = Part.makeCone(radius + 1, radius - 6, 7, Vector(0, 0, -1))
    sink.rotate(Vector(), Vector(0, 0, 1), 11)
    taken = plain.common(core).common(sink).Volume
    assert plain.Volume - shape.Volume == pytest.approx(2 * taken, rel=5e-3)
    assert through_step(shape, tmp_path).isValid()


@pytest.mark.parametrize("hub", ["top_hub_length", "bottom_hub_length"])
@pytest.mark.parametrize("bore", BORES[:-1], ids=str)
def test_a_set_screw_is_what_a_drill_takes_from_the_hub(bore, hub, tmp_path):
    inputs = {"teeth": 9, "module": 8, "face_width": 10, hub: 12, "hub_diameter": 40, **bore}
    design = wheel(**inputs, set_screw="m4", bore_chamfer=0.3)
    shape, plain = wheel_shape(design).shape, build(**inputs, bore_chamfer=0.3)
    assert_sound(shape, thorough=True)
    height, angle = design.set_screw_position, design.blank.screw.seat.angle
    assert abs(height - (16 if hub[0] == "t" else -6)) < 1.5
    drill = Part.makeCylinder(
        3.3 / 2, 21, Vector(0, 0, height), Vector(math.cos(angle), math.sin(angle), 0)
    )
    assert plain.Volume - shape.Volume == pytest.approx(plain.common(drill).Volume, rel=5e-3)
    assert shape.common(drill).Volume < 0.01
    assert through_step(shape, tmp_path).isValid()


@pytest.mark.parametrize(
    "inputs",
    [
        {}, {"helix_angle": 25}, {"helix_angle": -30, "herringbone": True, "end_chamfer": 0.3},
        {"pressure_angle": 25, "end_chamfer": 0.2}, {"internal": True},
        {"internal": True, "helix_angle": 20, "end_chamfer": 0.3},
    ],
    ids=str,
)  # fmt: skip
@pytest.mark.parametrize("count", [2, 15, 29])
def test_a_sector_is_its_share_of_the_wheel(inputs, count):
    whole, shape = build(teeth=30, **inputs), build(teeth=30, sector_teeth=count, **inputs)
    assert_sound(shape, thorough=count == 2)
    assert shape.Volume == pytest.approx(whole.Volume * count / 30, rel=2e-3)
    points = section_points(shape, 3.0)
    design = wheel(teeth=30, **inputs)
    tips = points[abs(abs(points) - design.tip_diameter / 2) < 1e-4]
    places = (
        np.angle(tips * np.exp(-3j * design.twist)) * 30 / (2 * np.pi) - design.spec.internal / 2
    )
    assert len(set(np.round(places) % 30)) == count
    assert abs(places - np.round(places)).max() < 0.25


@pytest.mark.parametrize("helix_angle", [0, 35])
def test_a_sector_keeps_a_boss_round_its_bore(helix_angle):
    inputs = {"teeth": 30, "helix_angle": helix_angle, "bore_diameter": 10}
    shape = build(**inputs, sector_teeth=8, boss_diameter=22)
    assert_sound(shape, thorough=True)
    boss = math.pi * (11**2 - 5**2) * 20
    assert shape.Volume == pytest.approx(boss + (build(**inputs).Volume - boss) * 8 / 30, rel=1e-3)
    outline = wheel_shape(wheel(**inputs, sector_teeth=8, boss_diameter=22, output="outline")).shape
    area = Part.makeFace(outline.Wires, "Part::FaceMakerBullseye").Area
    assert 20 * area == pytest.approx(shape.Volume, rel=1e-3)


@given(
    st.sampled_from(BORES), st.integers(0, 23), st.sampled_from([0, 0.2, 0.6]),
    st.sampled_from([None, 0.05, 1, 2.5]), st.sampled_from(["none", "m3", "m6"]),
    st.sampled_from([0, 10]), st.sampled_from([0, 20]),
)  # fmt: skip
def test_any_mix_is_sound_or_refused(bore, sector, ends, mouth, screw, hub, helix_angle):
    shape, error = or_refusal(
        lambda: build(
            **bore,
            sector_teeth=sector,
            end_chamfer=ends,
            bore_chamfer=mouth,
            set_screw=screw,
            top_hub_length=hub,
            helix_angle=helix_angle,
        )
    )
    if error:
        assert error.finding.code in ("chamfer", "set-screw")
        return
    assert_sound(shape)
