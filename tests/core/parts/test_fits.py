import math

import pytest

from GearToolsWB.core.model.design import settle
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.parts.cylindrical.pair import design_pair
from GearToolsWB.core.parts.cylindrical.pair_spec import PairSpec
from GearToolsWB.core.parts.cylindrical.rack import Rack, RackSpec
from GearToolsWB.core.parts.cylindrical.wheel import paired_wheel
from tests.support.drawings import wheel

COSINE = math.cos(math.radians(20))


def pair(**inputs):
    return design_pair(PairSpec(**inputs))


@pytest.mark.parametrize("written", ["27cd", "cd27", "CD 27", "DIN 3967 cd27"])
def test_the_example_of_din_3967(written):
    plain, fitted = wheel(teeth=50), wheel(teeth=50, thickness_fit=written)
    limits = fitted.tooth_thickness - math.pi, fitted.tooth_thickness_lower - math.pi
    assert limits == pytest.approx((-0.070, -0.170))
    spans = fitted.span_upper - plain.span, fitted.span_lower - plain.span
    assert spans == pytest.approx((-0.070 * COSINE, -0.170 * COSINE))
    assert fitted.geometry_key == wheel(teeth=50, thickness_allowance=0.07).geometry_key


def test_each_wheel_of_a_pair_goes_by_its_own_diameter():
    fitted = pair(wheel_teeth=70, thickness_fit="cd25", center_distance_fit="js7")
    wheels = [paired_wheel(fitted, role) for role in ("pinion", "wheel")]
    assert [(one.thinning, one.thickness_tolerance) for one in wheels] == [
        (0.054, 0.03),
        (0.095, 0.05),
    ]
    play = 2 * 0.0175 * math.sin(math.radians(20))
    assert fitted.center_distance_tolerance == 0.0175
    assert fitted.least_backlash == pytest.approx(0.149 * COSINE - play)
    assert fitted.greatest_backlash == pytest.approx(0.229 * COSINE + play)


@pytest.mark.parametrize("written", ["gost b", "B", "ГОСТ 1643 В"])
def test_a_kind_of_gost_1643_keeps_its_least_backlash_in_any_housing(written):
    for field in (None, "js9"):
        fitted = pair(thickness_fit=written, center_distance_fit=field)
        assert 0.120 <= fitted.least_backlash < 0.122


def test_a_pair_without_backlash_names_the_remedy():
    assert [(one.level, one.code, one.parameter) for one in pair().findings] == [
        ("note", "no-backlash", "thickness_fit")
    ]
    assert not pair(thickness_fit="cd25").findings


@pytest.mark.parametrize("fit", ["printed", "Laser-cut"])
@pytest.mark.parametrize("module", [0.3, 1, 4])
def test_the_ready_choices_leave_more_play_and_sound_teeth(fit, module):
    made = pair(module=module, thickness_fit=fit)
    assert made.backlash >= min(0.1, 0.3 * module)
    assert not made.findings
    assert settle(Rack, RackSpec(module=module, thickness_fit=fit)).thinning == made.pinion.thinning


@pytest.mark.parametrize("written", ["cd", "k25", "cd31", "din b", "gost cd25", "x" * 1000])
def test_another_fit_is_refused(written):
    with pytest.raises(DesignError, match=r"^thickness_fit: "):
        wheel(thickness_fit=written)
