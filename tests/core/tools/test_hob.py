import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from GearToolsWB.core.model.design import figures_of
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.parts.cylindrical.wheel import WheelSpec, design_wheel
from GearToolsWB.core.standards.tables import table
from GearToolsWB.core.tools.hob.design import Hob
from GearToolsWB.core.tools.hob.spec import HobSpec
from tests.support import trials
from tests.support.designs import design_hob
from tests.support.strategies import ORDINARY

PINION = {"module": 4, "teeth": 32, "profile_shift": 0.456}
ALLOWANCE = 2 * 0.3 * math.tan(math.radians(20))


def hob_for(wheel=PINION, **inputs):
    return design_hob(HobSpec(**inputs), design_wheel(WheelSpec(**wheel)))


def warnings(hob):
    return [finding.code for finding in hob.findings if finding.level == "warning"]


def test_the_worked_example():
    hob = hob_for({**PINION, "thickness_allowance": ALLOWANCE}, tip_diameter=145, relief_angle=12)
    printed = {
        "addendum": 5, "tooth_depth": 10, "reference_diameter": 135, "lead_angle": 1.698,
        "normal_pitch": 12.566, "axial_pitch": 12.572, "lead": 12.572, "tooth_thickness": 6.502,
        "axial_thickness": 6.504, "gashes": 15, "cam_drop": 6, "second_cam_drop": 9,
        "design_diameter": 133.5, "gash_helix_angle": 1.717, "gash_lead": 13991,
        "axial_pressure_angle": 20.008, "upper_flank_angle": 19.965, "lower_flank_angle": 20.051,
        "tip_radius": 1.52, "root_radius": 1.2, "gash_root_radius": 5, "gash_depth": 22.5,
        "bore_diameter": 70, "hub_diameter": 95, "cutting_length": 147, "wall_thickness": 15,
        "rake_angle": 0, "gash_angle": 18, "shifts": 6,
    }  # fmt: skip
    assert {name: getattr(hob, name) for name in printed} == pytest.approx(printed, abs=5e-4)
    assert hob.findings == []


def test_every_step_of_the_method_is_reported():
    steps = {figure.step for figure in figures_of(Hob).values()} | set(Hob.input_steps.values())
    assert steps >= set(range(1, 30))


@pytest.mark.parametrize(
    ("inputs", "micrometers"),
    [({"tip_diameter": 145}, 0.3), ({"tip_diameter": 100, "starts": 3}, 9)],
)
def test_the_archimedean_worm_is_off_by_its_known_error(inputs, micrometers):
    hob = hob_for(worm="archimedean", **inputs)
    assert 1000 * hob.worm_error == pytest.approx(micrometers, rel=0.15)


@pytest.mark.parametrize("module", sorted({row["module"] for row in table("standard_hobs")}))
def test_automatic_sizes_are_the_standard_ones(module):
    hob = hob_for({"module": module, "teeth": 40})
    sizes = [(row["tip_diameter"], row["gashes"], row["bore"]) for row in hob.size.standard_rows]
    assert {row["module"] for row in hob.size.standard_rows} == {module}
    assert (hob.tip_diameter, hob.gashes, hob.bore_diameter) in sizes
    assert warnings(hob) == []
    assert hob.overall_length <= 1.1 * hob.size.standard_rows[-1]["length"]


def test_a_large_hob_has_the_catalogs_size_and_says_where_it_needs_a_roughed_wheel():
    hob = hob_for({"module": 22, "teeth": 40})
    assert (hob.tip_diameter, hob.overall_length) == (250, 300)
    assert [(one.level, one.code) for one in hob.findings] == [("note", "too-short")]
    assert trials.trial(hob).passed


@pytest.mark.parametrize("starts", [2, 3, 5])
@pytest.mark.parametrize("module", [1, 2, 3.5, 5, 8, 12])
def test_more_starts_never_get_a_thinner_arbor(module, starts):
    one, more = (hob_for({"module": module, "teeth": 53}, starts=count) for count in (1, starts))
    assert more.bore_diameter >= one.bore_diameter
    assert warnings(more) == []


@pytest.mark.parametrize("make", [trials.hob, trials.shaper])
@pytest.mark.parametrize(("module", "angle"), [(0.5, 20), (2, 20), (4, 20), (4, 25), (10, 14.5)])
def test_a_roughing_tool_leaves_its_stock_and_passes_on_that(make, module, angle):
    starts = {"starts": 2} if make is trials.hob else {}
    wanted = trials.wheel(module=module, teeth=53, pressure_angle=angle)
    tool = make(wanted, purpose="roughing", **starts)
    assert tool.stock > 0.01 * module
    for regrind in (0, 1):
        cut = trials.trial(tool, regrind=regrind)
        assert (cut.passed, trials.warnings(cut)) == (True, set())
        assert 0.5 * tool.stock < cut.stock_left < 1.1 * tool.stock
        assert cut.tip_diameter == pytest.approx(wanted.tip_diameter)


@given(ORDINARY, st.integers(1, 4), st.sampled_from(["finishing", "roughing"]))
def test_an_ordinary_wheel_gets_a_hob_without_a_warning(wheel, starts, purpose):
    hob = hob_for(wheel, starts=starts, purpose=purpose)
    shared = math.gcd(starts, wheel["teeth"]) > 1
    assert warnings(hob) == ["common-factor"] * shared
    assert hob.hand == ("left" if wheel["helix_angle"] < 0 else "right")
    assert all(len(hob.gashing.teeth.offsets(gash)) for gash in range(hob.gashes))


@pytest.mark.parametrize(
    ("inputs", "code"),
    [
        ({"tip_diameter": 145, "relief_angle": 12, "bore_diameter": 80}, "thin-wall"),
        ({"relief_angle": 5}, "side-relief"),
        ({"starts": 2}, "common-factor"),
        ({"cutting_length": 50}, "too-short"),
        ({"purpose": "roughing", "pre_finishing": "none"}, "no-stock"),
        ({"tip_radius": 0.5}, "other-fillet"),
        ({"root_radius": 1.8}, "tip-trimming"),
    ],
)
def test_a_poor_choice_gives_its_warning(inputs, code):
    assert warnings(hob_for(**inputs)) == [code]


@pytest.mark.parametrize(
    ("inputs", "parameter"),
    [
        ({"tip_diameter": 20}, "tip_diameter"),
        ({"tip_diameter": 90, "bore_diameter": 50}, "bore_diameter"),
        ({"tip_diameter": 90, "gashes": 48, "gash_root_radius": 4}, "gash_root_radius"),
        ({"gash_depth": 10}, "gash_depth"),
        ({"tip_radius": 3}, "tip_radius"),
        ({"cutting_length": 10}, "cutting_length"),
        ({"cutting_length": 19_000}, "cutting_length"),
        ({"hub_diameter": 80}, "hub_diameter"),
        ({"cam_drop": 5, "second_cam_drop": 4}, "second_cam_drop"),
        ({"starts": 0}, "starts"),
    ],
)
def test_an_impossible_hob_names_its_parameter(inputs, parameter):
    with pytest.raises(DesignError) as caught:
        hob_for(**inputs)
    assert caught.value.parameter == parameter


def test_a_ring_cannot_be_hobbed():
    with pytest.raises(DesignError, match="shaper"):
        hob_for({"teeth": 60, "internal": True})


@pytest.mark.parametrize("inputs", [{}, {"hand": "left"}, {"starts": 3, "rake_angle": 10}])
def test_the_reported_flank_angles_are_those_of_the_relieved_surface(inputs):
    hob = hob_for(**inputs)
    radius, step = hob.reference_diameter / 2, 1e-4
    for side, reported in ((1, hob.upper_flank_angle), (-1, hob.lower_flank_angle)):
        point, up, back = (
            hob.gashing.teeth.surface(
                np.array(at + 1j * side * hob.thread.surface.half_thickness(at)), lag, False
            )
            for at, lag in ((radius, 0), (radius + step, 0), (radius, step))
        )
        normal = np.cross(up - point, back - point)
        radial = normal[:2] @ point[:2] / radius
        assert math.degrees(math.atan(abs(radial / normal[2]))) == pytest.approx(reported, abs=1e-3)


def test_too_many_gashes_leave_weak_teeth():
    assert (warnings(hob_for(gashes=20)), warnings(hob_for(gashes=40))) == ([], ["weak-tooth"])


def test_a_cam_far_deeper_than_a_pinned_gash_is_refused_by_name():
    with pytest.raises(DesignError, match=r"^cam_drop"):
        hob_for({"module": 1.5, "teeth": 12}, gash_depth=5.968, cam_drop=300)


def test_a_steep_relief_ends_on_the_back_of_the_tooth():
    sizes = {"tip_diameter": 150, "gashes": 4, "relief_angle": 10, "rake_angle": 20}
    teeth = trials.hob(trials.wheel(module=4, teeth=32), **sizes).gashing.teeth
    back = teeth.gash.back
    radii, lags = teeth.relieved(np.linspace(65, 75, 11), 1.0, second=True)
    along_back = (radii * np.exp(1j * (lags - np.pi / 2)) - back.start) / (back.end - back.start)
    assert abs(along_back.imag).max() < 1e-9
    assert along_back.real.min() > 0
    # The tip's spiral, followed in small steps until it crosses the back.
    behind = np.linspace(0, 2, 200_001)
    spiral = (75 - 32 * behind / (np.pi / 2)) * np.exp(1j * (behind - np.pi / 2))
    crossed = ((spiral - back.start) / (back.end - back.start)).imag > 0
    assert teeth.shortest_tooth == pytest.approx(behind[crossed.argmax()], abs=2e-5)
