"""Brute-force cuts of arched teeth, and inputs for their property-based tests.

Points are in the wheel's frame, for the space that follows the tooth on +X.
"""

import re

import numpy as np
from hypothesis import strategies as st

from tests.support.strategies import rounded
from tests.support.sweeps import least, rack_distance

METHODS = ("form", "form corrected", "generated", "true involute")
PAPER = {"module": 3, "teeth": 24, "face_width": 20, "head_radius": 200}


def sense_of(values):
    return 1 if values["arch_direction"] == "counterclockwise" else -1


def distance_to_polyline(points, corners):
    start, leg = corners[:-1], np.diff(corners)
    start, leg = start[abs(leg) > 0], leg[abs(leg) > 0]
    along = np.clip(((points[:, None] - start) / leg).real, 0, 1)
    return abs(points[:, None] - start - along * leg).min(axis=1)


def swept_edge(edge, poses, height, values):
    """Where each point of an edge crosses z = `height`, as the machine goes through `poses`.

    `edge` is radius on the head + i distance from the blank's axis. A pose is the head's angle,
    the blank's travel and the blank's angle.
    """
    head_angle, travel, turn = np.radians(poses[0]), poses[1], np.radians(poses[2])
    sense, on_head = sense_of(values), edge.real[:, None] * np.exp(1j * head_angle)
    sideways = sense * (values["head_radius"] - on_head.real) - travel
    paths = (edge.imag[:, None] + 1j * sideways) * np.exp(1j * (np.pi / values["teeth"] - turn))
    wanted = sense * (height - values["face_width"] / 2)
    return np.array([np.interp(wanted, one.imag, path) for one, path in zip(on_head, paths)])


def form_poses(values):
    """The two form methods, by their published formulas."""
    angles = np.linspace(-1, 1, 4001) * min(60 * values["face_width"] / values["head_radius"], 70)
    arch = values["head_radius"] * (1 - np.cos(np.radians(angles)))
    radius = values["module"] * values["teeth"] / 2
    travel = sense_of(values) * np.minimum(arch, radius) * (values["method"] == "form corrected")
    return angles, travel, -np.degrees(np.arcsin(travel / radius))


def distance_to_rolled_head(points, height, values):
    """From points of a section to the nearest of all positions of a straight blade."""
    module, head_radius = values["module"], values["head_radius"]
    radius, offset = module * values["teeth"] / 2, height - values["face_width"] / 2
    points = points[:, None] * np.exp(-1j * np.pi / values["teeth"])

    def distance(turn):
        turned = points * np.exp(1j * turn)
        from_axis = head_radius - sense_of(values) * (turned.imag - radius * turn)
        if values["method"] == "generated":
            along = np.hypot(from_axis, offset) - head_radius
        else:  # a planetary blade does not turn as it goes round
            along = from_axis - np.sqrt(head_radius**2 - offset**2)
        half_pitch = np.pi * module / 2
        return np.maximum(abs(along) - half_pitch, 0) + rack_distance(
            np.clip(along, -half_pitch, half_pitch),
            turned.real - radius - values["profile_shift"] * module,
            module,
            values["pressure_angle"],
            values["dedendum_factor"] * module,
            half_pitch + values["thickness_allowance"],
            values["root_radius_factor"] * module,
        )

    return least(distance, -np.angle(points[:, 0]), min(1.6, 40 * module / radius))


def distance_to_rolled_edge(points, edge, height, values):
    """The same for any edge, given as for `swept_edge`; along the edge's normal, and signed."""
    radius, head_radius = values["module"] * values["teeth"] / 2, values["head_radius"]
    offset, slopes = height - values["face_width"] / 2, np.diff(edge)
    points = points[:, None] * np.exp(-1j * np.pi / values["teeth"])
    keep = slopes.real > 1e-9
    middles, cosines = (edge[:-1] + slopes / 2).real[keep], np.cos(np.angle(slopes[keep]))

    def distance(turn):
        turned = points * np.exp(1j * turn)
        from_axis = head_radius - sense_of(values) * (turned.imag - radius * turn)
        if values["method"] == "generated":
            on_head = np.hypot(from_axis, offset)
        else:
            on_head = from_axis - np.sqrt(head_radius**2 - offset**2) + head_radius
        above = np.interp(on_head, edge.real, edge.imag, left=1e3, right=1e3) - turned.real
        return above * np.interp(on_head, middles, cosines)

    return least(distance, -np.angle(points[:, 0]), 0.8)


def replay(program):
    """The blocks of a program as a control runs them: the modal codes and all axis positions."""
    state, blocks = {}, []
    for line in program.splitlines():
        code = re.sub(r"\([^()]*\)", "", line).strip()
        assert re.fullmatch(r"%|( ?[A-Z]-?\d+(\.\d+)?)*", code), line
        words = [(letter, float(value)) for letter, value in re.findall(r"([A-Z])(\S+)", code)]
        for letter, value in words:
            if letter == "G":
                assert value in (0, 1, 21, 40, 90, 93, 94)
                state["motion" if value < 2 else "feed" if value > 92 else value] = value
        moved = {letter: value for letter, value in words if letter in "ABCUVWXYZ"}
        if moved:
            assert state[21]
            assert state[90]
            state.update(moved, F=dict(words).get("F"))
            blocks.append(dict(state))
    return blocks


_SHARED = {
    "method": st.sampled_from(METHODS),
    "arch_direction": st.sampled_from(["counterclockwise", "clockwise"]),
}
_SIZES = ("face_width", "head_radius", "thickness_allowance", "top_hub_length")


def _in_millimeters(inputs):
    scaled = {name: inputs[name] * inputs["module"] for name in _SIZES if name in inputs}
    return {**inputs, **scaled}


# None of these may be refused.
ORDINARY = st.fixed_dictionaries(
    {
        **_SHARED,
        "module": st.sampled_from([0.1, 0.5, 1, 2.5, 4, 10, 40, 100]),
        "teeth": st.integers(12, 60) | st.integers(12, 150),
        "profile_shift": rounded(-0.3, 0.5),
        "pressure_angle": st.sampled_from([14.5, 17.5, 20, 25]),
    },
    optional={"head_radius": rounded(25, 150)},
).map(_in_millimeters)

# Over the whole stated range; many are impossible.
WILD = st.fixed_dictionaries(
    {
        **_SHARED,
        "module": st.sampled_from([0.1, 100]) | rounded(0.1, 20),
        "teeth": st.integers(4, 20) | st.integers(4, 130),
    },
    optional={
        "head_radius": rounded(1, 30) | rounded(1, 1000),
        "face_width": rounded(0.2, 40),
        "profile_shift": rounded(-1.5, 2),
        "pressure_angle": rounded(10, 30) | rounded(10, 45),
        "addendum_factor": rounded(0.1, 2),
        "dedendum_factor": rounded(0.1, 1.6) | rounded(0.1, 2.5),
        "root_radius_factor": rounded(0, 0.4),
        "thickness_allowance": rounded(0, 0.5),
        "bore": st.sampled_from(["round", "keyway"]),
        "top_hub_length": rounded(0, 5),
    },
).map(_in_millimeters)
