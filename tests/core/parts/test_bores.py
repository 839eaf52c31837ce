import contextlib
import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.parts.bores.holes import standard_splines
from GearToolsWB.core.parts.cylindrical.wheel import WheelSpec, design_wheel
from tests.support import drawings


def hole(**inputs):
    return design_wheel(
        WheelSpec(module=5, teeth=60, **WheelSpec.implied(inputs), **inputs)
    ).blank.hole


@pytest.mark.parametrize("size", ["6x21x25", "6×21×25", " 6 X 21 x 25 ", "6х21х25", "6*21,0*25x5"])
def test_a_spline_size_as_people_type_it(size):
    spline = hole(spline=size)
    assert (spline.size, spline.width, spline.chamfer) == ("6x21x25", 5, 0.3)


def test_an_unknown_size_names_the_nearest():
    with pytest.raises(DesignError, match="nearest are 6x21x25"):
        hole(spline="6x21x26")


@settings(max_examples=6 * settings().max_examples)
@given(
    st.text() | st.from_regex(r"\d{1,3}[x×]\d{1,3}[x×]\d{1,3}([.,]\d)?(x\d{1,2})?", fullmatch=True)
)
def test_any_text_is_a_sound_spline_or_is_refused(size):
    with contextlib.suppress(DesignError):
        spline = hole(spline=size)
        radii = abs(spline.outline.points(0.01))
        assert 2 * radii.max() == pytest.approx(spline.major_diameter)
        assert 2 * radii.min() == pytest.approx(spline.minor_diameter)


def test_every_standard_spline_is_sound():
    assert [hole(spline=spline.size) for spline in standard_splines()] == standard_splines()


@pytest.mark.parametrize(("diameter", "key"), [(22, (6, 2.8)), (22.1, (8, 3.3)), (50, (14, 3.8))])
def test_a_keyway_follows_the_diameter(diameter, key):
    spec = WheelSpec(module=5, bore="keyway", bore_diameter=diameter)
    points = design_wheel(spec).blank.hole.outline.points()
    bottom = points[points.real > points.real.max() - 1e-9]
    assert (np.ptp(bottom.imag), bottom.real[0] - diameter / 2) == pytest.approx(key)


def space_width(spline, radius):
    points = spline.outline.points(1e-6, [0])
    side = points[points.imag > 0][::-1]
    side = side[np.flatnonzero(abs(side) < abs(side).min() + 1e-9)[-1] :]
    return 2 * radius * np.interp(radius, abs(side), np.angle(side))


def test_an_iso_4156_spline():
    """The standard's own example, INT 25z x 1m x 30P, has a minor diameter of 24.09."""
    spline = hole(spline_module=1, spline_teeth=25)
    assert (spline.major_diameter, spline.minor_diameter) == pytest.approx((26.5, 24.09), abs=5e-3)
    assert space_width(spline, 12.5) == pytest.approx(math.pi / 2, abs=1e-4)


def test_a_din_5480_spline():
    spline = hole(spline_standard="din 5480", bore_diameter=40, spline_module=2)
    assert (spline.splines, spline.shift) == (18, pytest.approx(0.45))
    radii = abs(spline.outline.points())
    assert (2 * radii.min(), 2 * radii.max()) == pytest.approx((36, 40))
    assert space_width(spline, 18.0001) == pytest.approx(math.pi + 1.8 / math.sqrt(3), abs=5e-3)


@pytest.mark.parametrize("size", [{"module": 2}, {"diametral_pitch": 12}])
def test_an_inch_bore_gets_an_inch_key(size):
    design = drawings.wheel(**size, bore="keyway", bore_diameter=15.875)
    assert design.keyway_width == pytest.approx(25.4 * 3 / 16)
    # ANSI B17.1 tabulates 0.709 in from the far side of the bore.
    assert (design.keyway_depth + 15.875) / 25.4 == pytest.approx(0.709, abs=5e-4)
    assert drawings.wheel(**size, bore="keyway", bore_diameter=16).keyway_width == 5


def test_a_motor_shaft_of_5_mm_has_its_usual_flat():
    assert drawings.wheel(bore="flat", bore_diameter=5).across_flats == 4.5


@pytest.mark.parametrize(
    ("inputs", "name"),
    [
        ({"bore": "flat", "bore_diameter": 5, "across_flats": 5.2}, "across_flats"),
        ({"bore": "round", "bore_chamfer": 15}, "bore_chamfer"),
        ({"bore": "round", "set_screw": "m5"}, "top_hub_length"),
        ({"bore": "round", "sector_teeth": 5, "boss_diameter": 3}, "boss_diameter"),
        ({"diametral_pitch": 6, "depth_pitch": 1}, "depth_pitch"),
        ({"spline": "N 20x1.25x14", "spline_pin_diameter": 9}, "spline_pin_diameter"),
    ],
    ids=str,
)
def test_a_size_that_cannot_exist_is_refused_with_a_limit_that_works(inputs, name):
    with pytest.raises(DesignError) as caught:
        drawings.wheel(**inputs)
    assert caught.value.parameter == name
    limits = caught.value.finding.text.arguments
    assert drawings.wheel(**{**inputs, name: limits["least"]}).inputs[name] == limits["least"]
