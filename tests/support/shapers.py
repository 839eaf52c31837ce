"""Shaper cutters for tests, and a brute-force roll of any outline on a blank."""

import numpy as np
from hypothesis import strategies as st

from GearToolsWB.core.model.design import settle
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.parts.cylindrical.pair import Pair
from GearToolsWB.core.parts.cylindrical.pair_spec import PairSpec
from GearToolsWB.core.parts.cylindrical.wheel import WheelSpec, design_wheel
from GearToolsWB.core.tools.shaper.catalog import CatalogShaperSpec
from GearToolsWB.core.tools.shaper.spec import ShaperSpec
from tests.support.designs import design_shaper
from tests.support.strategies import any_value, rounded

EXAMPLE_PAIR = {
    "module": 8, "pinion_teeth": 34, "wheel_teeth": 50, "pressure_angle": 15,
    "dedendum_factor": 1.397,
}  # fmt: skip
EXAMPLE = {
    "nominal_diameter": 200, "new_shift": 0.2025, "worn_shift": -0.2025, "relief_angle": 5.781,
}  # fmt: skip

_SHARED = {
    "body": any_value(ShaperSpec, "body"),
    "regrind": rounded(0, 1),
    "rake_angle": rounded(0, 20, 1),
    "relief_angle": rounded(1, 15, 1),
    "sharpening": any_value(ShaperSpec, "sharpening"),
}
# Choices that no ordinary wheel may turn into a refusal.
ORDINARY_CUTTERS = st.fixed_dictionaries(
    {},
    optional={
        "body": _SHARED["body"],
        "regrind": _SHARED["regrind"],
        "purpose": any_value(ShaperSpec, "purpose"),
        "relief_angle": rounded(5, 9, 1),
    },
)


def wild_inputs(spec_type):
    """The usual choices, and up to three inputs from anywhere in their range."""

    def value_of(name):
        whole = any_value(spec_type, name)
        if name in ("body", "sharpening", "taper", "purpose", "teeth"):
            return st.tuples(st.just(name), whole)
        return st.tuples(st.just(name), whole | rounded(-1, 1) | rounded(0.5, 60, 1))

    pins = st.lists(st.sampled_from(list(spec_type().values())).flatmap(value_of), max_size=3)
    usual = st.fixed_dictionaries({}, optional=_SHARED)
    return st.tuples(usual, pins).map(lambda parts: {**parts[0], **dict(parts[1])})


WILD_CUTTERS = wild_inputs(ShaperSpec)
WILD_CATALOG = wild_inputs(CatalogShaperSpec)


def wheel_of(**inputs):
    return design_wheel(WheelSpec(**inputs))


def member_of(role, **inputs):
    pair = settle(Pair, PairSpec(**inputs))
    return design_wheel(WheelSpec(**pair.member(role).spec.values()), pair.mate_of(role))


def cutter_for(wheel, **inputs):
    return design_shaper(ShaperSpec(**inputs), wheel)


def attempt(make):
    """The design, or the DesignError that refuses it."""
    try:
        return make()
    except DesignError as error:
        return error


def warnings_of(design):
    return [finding.code for finding in design.findings if finding.level == "warning"]


def involute_half_angle(radius, teeth, shift, module, pressure_angle, helix_angle, added=0.0):
    """The textbook's half angle of a tooth, or of a ring's space, made thicker by `added`."""
    normal, helix = np.radians(pressure_angle), np.radians(helix_angle)
    transverse = np.arctan(np.tan(normal) / np.cos(helix))
    base = module * teeth / np.cos(helix) / 2 * np.cos(transverse)
    here = np.arccos(np.minimum(base / radius, 1))
    thickness = np.pi / 2 + 2 * shift * np.tan(normal) + added / module
    return thickness / teeth + np.tan(transverse) - transverse - np.tan(here) + here


def swept_half_angle(tooth, teeth, wheel_teeth, distance, radii, ring):
    """Half the angle of the space that a rolling `tooth` sweeps, on each circle of the wheel.

    Each point of the tooth, which is centered on +X, is followed to where it crosses the circle.
    """
    reach, radii = abs(tooth)[:, None], np.atleast_1d(radii)
    cosine = (radii**2 - reach**2 - distance**2) / (2 * distance * reach) * (1 if ring else -1)
    turn = np.arccos(np.clip(cosine, -1, 1))
    widest = np.full(radii.shape, -np.inf)
    for sense in (-1, 1):
        place = distance + (1 if ring else -1) * reach * np.exp(1j * sense * turn)
        rolled = (sense * turn - np.angle(tooth)[:, None]) * teeth / wheel_teeth
        angle = np.angle(place) + (-rolled if ring else rolled)
        widest = np.maximum(widest, np.where(abs(cosine) <= 1, abs(angle), -np.inf).max(axis=0))
    return widest


def stock_left(cutter, regrind, radii, distance=None, count=1500):
    """Along each circle, what the cutter's real edge leaves on the wheel's true involute."""
    wheel, teeth = cutter.wheel, cutter.grinding.teeth_at(regrind)
    spec, radii = wheel.spec, np.atleast_1d(radii)
    distance = distance or float(cutter.mesh_at(regrind).center_distance)
    edge = teeth.projected(teeth.edge_points(count))
    swept = swept_half_angle(edge, teeth.count, spec.teeth, distance, radii, spec.internal)
    lobe = involute_half_angle(
        radii, spec.teeth, spec.profile_shift, spec.module, spec.pressure_angle, spec.helix_angle,
        spec.thickness_allowance * (1 if spec.internal else -1),
    )  # fmt: skip
    return ((lobe if spec.internal else np.pi / spec.teeth - lobe) - swept) * radii
