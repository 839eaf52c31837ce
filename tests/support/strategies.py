"""Inputs for property-based tests."""

import math

from hypothesis import strategies as st

from GearToolsWB.core.model.parameters import parameters_of
from GearToolsWB.core.parts.cylindrical.wheel import WheelSpec


def rounded(low, high, digits=3):
    return st.integers(round(low * 10**digits), round(high * 10**digits)).map(
        lambda number: number / 10**digits
    )


def any_value(spec_type, name):
    """Over the whole declared range, its ends included."""
    parameter = parameters_of(spec_type)[name]
    if parameter.choices:
        return st.sampled_from(parameter.choices)
    if parameter.type is bool:
        return st.booleans()
    return (st.integers if parameter.type is int else st.floats)(*parameter.limits)


# Wheels that any shop would call ordinary: none may be refused.
ORDINARY = st.fixed_dictionaries(
    {
        "module": st.sampled_from([0.1, 0.5, 1, 1.75, 2.5, 4, 6.35, 10, 16, 40, 100]),
        "teeth": st.integers(10, 150),
        "profile_shift": rounded(-0.3, 0.6),
        "helix_angle": st.just(0) | rounded(-45, 45),
        "pressure_angle": st.sampled_from([14.5, 17.5, 20, 25]),
    }
)

_SIZES = ("face_width", "thickness_allowance", "tip_chamfer", "tip_relief", "crowning",
          "groove_width", "top_hub_length", "bottom_hub_length")  # fmt: skip


def _in_millimeters(inputs):
    return {
        name: value * inputs["module"] if name in _SIZES else value
        for name, value in inputs.items()
    }


# Wheels over the whole stated range, many of them impossible.
WILD = st.fixed_dictionaries(
    {
        "module": st.sampled_from([0.1, 100]) | rounded(0.1, 20),
        "teeth": st.integers(4, 20) | st.integers(4, 130),
        "internal": st.booleans(),
    },
    optional={
        "profile_shift": rounded(-1.5, 2) | any_value(WheelSpec, "profile_shift"),
        "helix_angle": any_value(WheelSpec, "helix_angle"),
        "pressure_angle": rounded(10, 30) | any_value(WheelSpec, "pressure_angle"),
        "addendum_factor": any_value(WheelSpec, "addendum_factor"),
        "dedendum_factor": rounded(0.1, 1.6) | any_value(WheelSpec, "dedendum_factor"),
        "root_radius_factor": rounded(0, 0.4),
        "herringbone": st.booleans(),
        "bore": any_value(WheelSpec, "bore"),
        "spline_standard": any_value(WheelSpec, "spline_standard"),
        "face_width": rounded(0.2, 30),
        "thickness_allowance": rounded(0, 0.5),
        "tip_chamfer": rounded(0, 0.3),
        "tip_relief": rounded(0, 0.05),
        "crowning": rounded(0, 0.05),
        "groove_width": rounded(0, 3),
        "top_hub_length": rounded(0, 5),
        "bottom_hub_length": rounded(0, 5),
    },
).map(_in_millimeters)


def random_value(parameter, in_force, dice):
    """At an end of its range, anywhere in it, or near the value in force."""
    if parameter.type is bool:
        return dice.random() < 0.5
    if parameter.type is str:
        return dice.choice(parameter.choices or parameter.suggestions or [in_force or ""])
    (low, high), draw = parameter.limits, dice.random()
    if draw < 0.14:
        value = dice.choice([low, high])
    elif draw < 0.3 or not in_force:
        value = low + (high - low) * dice.random() ** dice.choice([1, 4, 10])
    else:
        value = min(max(in_force * math.exp(dice.gauss(0, 0.45)), low), high)
    return round(value) if parameter.type is int else min(max(round(value, 5), low), high)
