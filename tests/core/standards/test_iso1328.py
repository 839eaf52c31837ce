from dataclasses import astuple

import pytest

from GearToolsWB.core.standards.iso1328 import Size
from tests.support.published import CASES

SIZE = Size(reference_diameter=100, module=4, face_width=25)


def test_published_tolerances():
    given, expected = CASES["iso1328-class5-pinion"]
    found = Size(given["d"], given["mn"], given["b"]).tolerances(int(given["class"]))
    values = {"fpT": found.single_pitch, "ffaT": found.profile_form, "fHbT": found.helix_slope}
    assert {name: round(1000 * value, 6) for name, value in values.items()} == expected


def test_two_classes_double_the_tolerances_before_rounding():
    # Class 5 by hand: 6.7, 20.5, 18.45, 5.7, 7.2, 9.18, 6.25, 6.95, 9.35.
    micrometers = [1000 * value for value in astuple(SIZE.tolerances(7))]
    assert micrometers == pytest.approx([13, 41, 37, 11, 14, 18, 13, 14, 19])
    assert SIZE.tolerances(3).profile_form == 0.0036


def test_the_worst_deviation_sets_the_class():
    assert SIZE.class_met(single_pitch=-0.013) == 7
    assert SIZE.class_met(single_pitch=0.0131) == 8
    assert SIZE.class_met(single_pitch=0.001, cumulative_pitch=0.041) == 7
    assert SIZE.class_met(total_profile=1) is None
