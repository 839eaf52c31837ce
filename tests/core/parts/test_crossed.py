import pytest
from hypothesis import given
from hypothesis import strategies as st

from GearToolsWB.core.model.design import settle
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.parts.cylindrical.crossed import CrossedPair, CrossedPairSpec
from GearToolsWB.core.parts.cylindrical.pair import design_pair
from GearToolsWB.core.parts.cylindrical.pair_spec import PairSpec
from tests.support.designs import or_refusal


def crossed(**inputs):
    return settle(CrossedPair, CrossedPairSpec(**inputs))


def test_the_shifted_pair_of_the_khk_handbook():
    """Its table takes the helices as given, and finds a shaft angle of 51.1025 for them."""
    pair = crossed(
        module=3, pinion_teeth=15, wheel_teeth=24, pinion_helix_angle=20, shaft_angle=51.1025,
        pinion_shift=0.4, wheel_shift=0.2,
    )  # fmt: skip
    assert pair.wheel_helix_angle == pytest.approx(30, abs=0.02)
    assert pair.center_distance == pytest.approx(67.1925, abs=0.01)
    assert pair.working_pressure_angle == pytest.approx(22.9338, abs=0.05)


def test_nearly_parallel_axes_give_the_plain_pair():
    inputs = {"pinion_teeth": 15, "wheel_teeth": 30, "pinion_shift": 0.4, "wheel_shift": 0.3}
    pair = crossed(**inputs, shaft_angle=0.1, pinion_helix_angle=0.05)
    plain = design_pair(PairSpec(**inputs))
    for name in (
        "center_distance",
        "working_pressure_angle",
        "contact_ratio",
        "wheel_tip_diameter",
    ):
        assert getattr(pair, name) == pytest.approx(getattr(plain, name), rel=1e-5)


def test_a_center_distance_is_reached_by_the_shift_or_else_by_the_helix():
    by_shift = crossed(center_distance=65)
    assert crossed(wheel_shift=by_shift.wheel_shift).center_distance == pytest.approx(65)
    by_helix = crossed(center_distance=65, wheel_shift=0)
    assert by_helix.backlash == by_shift.backlash == 0
    assert by_helix.pinion_helix_angle + by_helix.wheel_helix_angle == pytest.approx(90)
    assert by_helix.pinion.reference_diameter + by_helix.wheel.reference_diameter == pytest.approx(
        130
    )


@pytest.mark.parametrize("more", [{}, {"wheel_shift": 0}])
def test_a_distance_out_of_reach_names_the_range(more):
    with pytest.raises(DesignError, match="center_distance") as caught:
        crossed(center_distance=40, **more)
    for end in ("least", "most"):
        distance = caught.value.finding.text.arguments[end]
        assert crossed(center_distance=distance, **more).backlash == 0


def test_a_face_that_ends_the_contact_is_told():
    wide, narrow = crossed(thickness_fit="cd25"), crossed(pinion_face_width=4)
    assert not wide.findings
    assert narrow.contact_ratio < wide.contact_ratio
    assert ("narrow-face", "pinion_face_width") in [
        (one.code, one.parameter) for one in narrow.findings
    ]


@given(st.floats(0.1, 160), st.floats(-80, 80), st.floats(-1, 1), st.integers(4, 90))
def test_any_angles_mesh_or_are_refused_by_name(shaft_angle, helix_angle, shift, teeth):
    inputs = {"shaft_angle": shaft_angle, "pinion_helix_angle": helix_angle, "pinion_shift": shift}
    pair, error = or_refusal(lambda: crossed(**inputs, pinion_teeth=teeth))
    if error:
        assert error.parameter in CrossedPairSpec().values()
        return
    assert pair.backlash == pytest.approx(0, abs=1e-7)
    assert abs(pair.wheel_helix_angle) <= 80
