import re
from functools import partial

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from GearToolsWB.core.geometry.plane import Opening
from GearToolsWB.core.model.design import settle
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.parts.cylindrical.rack import Rack, RackSpec
from GearToolsWB.objects.kind import kind_for
from GearToolsWB.sheets.kerf import with_kerf
from GearToolsWB.sheets.profiles import points_of, profile_file
from tests.support.arched import distance_to_polyline
from tests.support.designs import or_refusal
from tests.support.drawings import wheel


def whole_section(design):
    return kind_for(design).profiles(design)[0][1]


def area(points):
    return abs((points[:-1].conjugate() * points[1:]).imag.sum()) / 2


def assert_offset(contours, kerf):
    for name, path in with_kerf(contours, kerf, 0.001).items():
        points, corners = points_of(path, 2e-4), points_of(contours[name], 2e-4)
        assert abs(points[0] - points[-1]) < 1e-5
        some = points[:: len(points) // 400 + 1]
        assert abs(distance_to_polyline(some, corners) - kerf / 2).max() < 0.0013
        assert (area(points) < area(corners)) == isinstance(contours[name], Opening)
        ends = np.array([piece.at(np.array([0.0, 1.0])) for piece in path.pieces])
        assert abs(ends[1:, 0] - ends[:-1, 1]).max() < 1e-5


def test_the_teeth_move_out_and_the_bore_moves_in():
    text = profile_file(whole_section(wheel(bore_diameter=10)), "csv", kerf=0.2).decode()
    teeth, bore = (
        abs(np.array(re.findall(rf"{name},(.*),(.*)", text), float) @ [1, 1j])
        for name in ("teeth", "bore")
    )
    assert (teeth.min(), teeth.max()) == pytest.approx((21.6, 26.1), abs=1e-4)
    assert bore == pytest.approx(4.9)


@pytest.mark.parametrize(
    "inputs",
    [
        {"bore": "keyway"}, {"bore": "square"}, {"teeth": 8, "bore": "flat"}, {"spline": "6x21x25"},
        {"spline": "N 20x1.25x14"}, {"internal": True}, {"root_radius_factor": 0, "teeth": 150},
        {"sector_teeth": 5, "bore": "round"}, {"sector_teeth": 5, "internal": True},
        {"teeth": 10, "profile_shift": 1}, {"tip_chamfer": 0.2, "tip_relief": 0.02},
    ],
    ids=str,
)  # fmt: skip
@pytest.mark.parametrize("kerf", [0.02, 0.2, 0.9])
def test_the_path_keeps_half_the_kerf_from_the_outline_in_corners_too(inputs, kerf):
    assert_offset(whole_section(wheel(**inputs)), kerf)


def test_a_rack_runs_clockwise_and_still_grows():
    assert_offset(whole_section(settle(Rack, RackSpec(teeth=4, root_radius_factor=0))), 0.3)


@settings(max_examples=settings().max_examples // 5)
@given(st.integers(6, 60), st.floats(-0.2, 0.6), st.sampled_from(["round", "keyway", "hexagon"]))
def test_a_kerf_that_does_not_fit_names_one_that_does(teeth, shift, bore):
    contours = whole_section(
        wheel(module=4, teeth=teeth + 3, profile_shift=round(shift, 2), bore=bore)
    )
    for name, contour in contours.items():
        _, error = or_refusal(partial(assert_offset, {name: contour}, 9))
        assert error or name == "bore"
        if error:
            assert error.parameter == "kerf"
            assert_offset({name: contour}, error.finding.text.arguments["most"])


def test_a_cut_that_would_bridge_fine_teeth_is_refused():
    with pytest.raises(DesignError, match="does not fit"):
        with_kerf(whole_section(wheel(module=0.2, teeth=40)), 2, 0.001)


def test_an_open_profile_has_no_inside():
    with pytest.raises(DesignError, match=r"kerf.*open"):
        with_kerf({"pitch": wheel().outline.pieces}, 0.2, 0.001)
