import numpy as np
import pytest

from GearToolsWB.core.geometry.plane import sample
from GearToolsWB.core.geometry.splines import in_space
from GearToolsWB.core.model.design import settle
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.parts.arched.spec import ArchedWheelSpec
from GearToolsWB.core.parts.arched.wheel import design_arched_wheel
from GearToolsWB.core.tools.cutter_head.design import CutterHead
from GearToolsWB.core.tools.cutter_head.spec import CutterHeadSpec
from GearToolsWB.sheets.tools.head_program import motion_table, program
from tests.support.arched import METHODS, PAPER, distance_to_polyline, replay, swept_edge


def head(wheel=(), **keywords):
    spec = ArchedWheelSpec(**{**PAPER, "method": "form corrected", **dict(wheel)})
    return settle(CutterHead, CutterHeadSpec(**keywords), wheel=design_arched_wheel(spec))


def edge_of(design):
    return sample(design.setting.profile, 1e-4) + 1j * design.axis_distance


def edge_in_wheel(design, edge, head_angle, roll):
    """The machine's whole motion, at full depth in the space after the tooth on +X."""
    wheel, turned = design.wheel, np.exp(1j * np.radians(head_angle))
    on_head = edge.real * turned
    if design.setting.planetary:
        on_head = edge.real + design.head_radius * (turned - 1)
    travel, turn = design.setting.blank_motion(head_angle, roll)
    sideways = wheel.arch.sense * (design.head_radius - on_head.real) - travel
    flat = (design.axis_distance + edge.imag + 1j * sideways) * np.exp(-1j * np.radians(turn))
    height = wheel.face_width / 2 + wheel.arch.sense * on_head.imag
    return in_space(flat * np.exp(1j * np.pi / wheel.spec.teeth), height)


def space_points(wheel, offset):
    return wheel.arch.in_wheel_frame(
        wheel.arch.cut.side_points(offset, np.array([1, -1]), 15)
    ).ravel()


def test_the_motion_table_is_the_corrective_angle_with_its_travel():
    angle, turn, travel, section = np.array(motion_table(head()).rows).T
    assert section == pytest.approx(200 * np.sin(np.radians(angle)))
    assert travel == pytest.approx(200 - np.sqrt(200**2 - section**2))
    assert np.sin(np.radians(turn)) == pytest.approx(-travel / 36)
    assert section[0] == -section[-1] < -10.5


@pytest.mark.parametrize(
    ("wheel", "keywords", "letters", "signs"),
    [
        ({}, {}, "CYAZ", (1, 1, 1, 1)),
        (
            {"arch_direction": "clockwise", "head_radius": 40, "profile_shift": 0.3},
            {"head_axis": "A", "blank_axis": "b", "travel_axis": "x", "infeed_axis": "w",
             "reversed_axes": "B, w", "blades": 1},
            "AXBW", (1, 1, -1, -1),
        ),
    ],
)  # fmt: skip
def test_replaying_the_program_recovers_the_flank(wheel, keywords, letters, signs):
    design = head(wheel, infeed=1.5, **keywords)
    blocks = [block for block in replay(program(design)) if set(letters) <= set(block)]
    axes = np.array([[block[letter] for letter in letters] for block in blocks]) * signs
    feeding = np.array([block["motion"] == 1 for block in blocks])
    assert all(block["feed"] == 93 and block["F"] > 0 for block in blocks if block["motion"])
    assert axes[~feeding, 3].min() > design.wheel.tip_diameter / 2 - design.axis_distance
    assert np.diff(axes[:, 3])[feeding[1:]].min() >= -1.5 - design.setting.module / 10

    last_passes = np.flatnonzero(feeding & (axes[:, 3] == 0))
    passes = np.split(last_passes, np.flatnonzero(np.diff(last_passes) > 1) + 1)
    assert len(passes) == 24
    for space in (0, 1, 23):
        moves = axes[passes[space]]
        moves[:, 0] -= design.blade_pitch * np.round(moves[:, 0].mean() / design.blade_pitch)
        steps = np.linspace(0, len(moves) - 1, 4001)
        poses = [np.interp(steps, np.arange(len(moves)), column) for column in moves.T[:3]]
        for height in (0, 3.3, 10, 15.1, 20):
            left = swept_edge(edge_of(design), poses, height, design.wheel.inputs)
            wanted = space_points(design.wheel, height - 10) * np.exp(-2j * np.pi * space / 24)
            assert distance_to_polyline(wanted, left).max() < 6e-4


@pytest.mark.parametrize(("speed", "kept"), [(6, True), (11, True), (20, False)])
def test_the_feed_keeps_the_cutting_speed_as_far_as_a_control_takes_it(speed, kept):
    design = head(cutting_speed=speed, program_spaces=1)
    assert [one.code for one in design.findings] == ([] if kept else ["slow-program"])
    assert (design.program_speed == speed) == kept
    blocks = replay(program(design))[1:]
    for before, block in zip(blocks, blocks[1:]):
        if block["motion"]:
            meters = np.radians(block["C"] - before["C"]) * 0.2
            assert meters * block["F"] == pytest.approx(design.program_speed, rel=2e-3)
            assert block["F"] <= 9999.999


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("direction", ["counterclockwise", "clockwise"])
def test_the_stated_motion_finishes_the_wheel(method, direction):
    """The widest that the edge ever reaches, on each circle of the end section."""
    design = head({"method": method, "arch_direction": direction, "head_radius": 50})
    edge = np.concatenate([piece.at(np.linspace(0, 1, 400)) for piece in design.setting.profile])
    arm = 50 if design.setting.planetary else edge.real
    angle = np.degrees(np.arcsin(design.wheel.arch.sense * 10 / arm))
    rolls = np.linspace(*design.setting.roll_range, 1 if design.wheel.form_cut else 400)[:, None]
    points = edge_in_wheel(design, edge, angle, rolls)
    assert points[..., 2] == pytest.approx(20)
    flat = np.atleast_2d(points[..., 0] + 1j * points[..., 1])
    for radius in (33, 34.5, 36, 38.9):
        above = abs(flat) - radius
        row, column = np.nonzero(above[:, 1:] * above[:, :-1] < 0)
        share = above[row, column] / (above[row, column] - above[row, column + 1])
        reached = np.angle(flat[row, column] * (1 - share) + flat[row, column + 1] * share)
        space = sample(design.wheel.arch.section_outline(10).pieces[:-1], 1e-5)
        sides = np.array_split(space, 2)
        wanted = [np.interp(radius, abs(one), np.angle(one)) for one in (sides[0][::-1], sides[1])]
        assert [reached.min(), reached.max()] == pytest.approx(wanted, abs=1e-3 / radius)


def test_only_one_blade_of_a_corrected_head_is_in_the_cut():
    design = head({"head_radius": 40})
    assert design.blade_pitch > design.cutting_arc + design.blading.blade_arc
    with pytest.raises(DesignError, match=r"^blades: The blank can follow only one"):
        head({"head_radius": 40}, blades=9, blade_length=10)
    assert head({"head_radius": 40, "method": "form"}, blades=9, blade_length=10).blades == 9


def test_side_relief_of_straight_blades():
    design = head({"method": "generated", "head_radius": 5000}, relief_angle=10)
    expected = np.degrees(np.arctan(np.tan(np.radians(10)) * np.sin(np.radians(20))))
    assert design.side_relief_angle == pytest.approx(expected, abs=0.01)
    assert [finding.code for finding in head(relief_angle=5).findings] == ["side-relief"]
    assert [one.code for one in head({"method": "true involute"}).findings] == ["planetary"]


@pytest.mark.parametrize(
    ("wheel", "keywords", "parameter"),
    [
        ({}, {"blade_height": 5}, "blade_height"),
        ({}, {"blade_length": 150}, "blade_length"),
        ({}, {"body_diameter": 400}, "body_diameter"),
        ({}, {"bore_diameter": 395}, "bore_diameter"),
        ({}, {"blank_axis": "c"}, "blank_axis"),
        ({}, {"reversed_axes": "y)M3("}, "reversed_axes"),
        ({"method": "true involute", "head_radius": 12}, {}, "head_radius"),
    ],
)
def test_bad_input_is_refused_by_name(wheel, keywords, parameter):
    with pytest.raises(DesignError, match=f"^{parameter}: "):
        head(wheel, **keywords)


def test_no_program_for_another_method_or_past_the_limit():
    with pytest.raises(DesignError, match=r"^method: "):
        program(head({"method": "form"}))
    with pytest.raises(DesignError, match=r"^program_spaces: "):
        program(head(infeed=0.001))
