"""Broaches for the tests, and a hole cut by brute force."""

import numpy as np
from hypothesis import strategies as st

from GearToolsWB.core.parts.bores.holes import standard_splines
from GearToolsWB.core.tools.broach.design import design_broach
from GearToolsWB.core.tools.broach.spec import BroachSpec
from tests.support.strategies import any_value, rounded

HOLE_OF_THE_EXAMPLE = {"spline": "6x21x25", "hole_length": 60, "pilot_hole": 18}
# Every value that the thesis's worked example accepts.
EXAMPLE = {
    **HOLE_OF_THE_EXAMPLE, "spline_width": 5.03, "oversize": 0, "hardness": 190, "passes": 1,
    "gullet_depth": 5, "pitch": 12, "finishing_pitch": 9,
    "chamfer_rise": 0.1, "round_rise": 0.22, "spline_rise": 0.11,
    "chamfer_group_size": 1, "round_group_size": 2, "spline_group_size": 1,
    "section_order": "round chamfer round spline", "shank_diameter": 18,
    "shank_groove_diameter": 13, "front_length": 210, "rear_pilot_length": 25, "tail_length": 125,
}  # fmt: skip


def design(**inputs):
    return design_broach(BroachSpec(**{**BroachSpec.implied(inputs), **inputs}))


def warnings_of(broach):
    return [finding for finding in broach.findings if finding.level == "warning"]


def reach(chords, angles):
    """How far from the axis each ray leaves the last of the chords, given as rows of two ends."""
    start, end = (chords[:, side, None] * np.exp(-1j * angles) for side in (0, 1))
    crosses = (start.imag > 0) != (end.imag > 0)
    share = start.imag / np.where(crosses, start.imag - end.imag, 1)
    return np.where(crosses, (start + share * (end - start)).real, 0).max(axis=0)


def chords_of(points):
    return np.column_stack([points[:-1], points[1:]])


def _holes(diameters, splines, teeth):
    return st.one_of(
        st.fixed_dictionaries({"spline": st.sampled_from([size.size for size in splines])}),
        st.fixed_dictionaries(
            {"bore": st.sampled_from(["round", "keyway"]), "bore_diameter": diameters}
        ),
        st.fixed_dictionaries(
            {
                "spline_standard": any_value(BroachSpec, "spline_standard").filter(
                    lambda name: "iso" in name
                ),
                "spline_module": st.sampled_from([1, 1.25, 2, 3]),
                "spline_teeth": teeth,
            }
        ),
    )


ORDINARY_HOLES = _holes(st.integers(12, 120), standard_splines(), st.integers(14, 40))
_ANY_HOLE = _holes(rounded(6, 300, 1) | st.integers(6, 30), standard_splines(), st.integers(6, 40))
_SPECIAL = st.fixed_dictionaries(
    {"spline": st.sampled_from(["2x20x26x6", "3x12x16x5", "4x30x40x12", "24x40x44x2", "6x8x10x2"])},
    optional={"spline_chamfer": rounded(0, 0.8, 2)},
)
_PINS = st.lists(
    st.sampled_from([name for name in BroachSpec().values() if "fit" not in name][10:]).flatmap(
        lambda name: st.tuples(st.just(name), any_value(BroachSpec, name))
    ),
    max_size=3,
).map(dict)
_USUAL_PINS = st.fixed_dictionaries(
    {},
    optional={
        "hole_length": st.integers(8, 90),
        "rise": rounded(0.02, 0.25, 2),
        "group_size": st.integers(1, 4),
        "passes": st.integers(1, 3),
        **{
            name: any_value(BroachSpec, name)
            for name in ("action", "section_order", "rake_angle", "relief_angle", "centering")
        },
    },
)
# Over the whole stated range, many of them impossible.
WILD = st.tuples(_ANY_HOLE | _SPECIAL, _USUAL_PINS, _PINS).map(
    lambda parts: {**parts[0], **parts[1], **parts[2]}
)
