"""A seeded sample of the grid that scripts/tool_grid runs whole."""

import pytest

from tests.support import tool_grid


def test_ordinary_wheels_get_tools_that_pass_new_and_worn():
    verdicts = [one for inputs in tool_grid.wheels(50) for one in tool_grid.judge(inputs)]
    assert {one.tool for one in verdicts} == {*tool_grid.TOOLS, tool_grid.RING_TOOL}
    faulty = [one for one in verdicts if one.faults]
    assert len(faulty) <= 0.02 * len(verdicts), faulty
    assert all(map(tool_grid.working_remedy, faulty))


@pytest.mark.parametrize(("angle", "teeth"), [(14.5, 20), (20, 24), (25, 32)])
def test_a_ring_that_no_cutter_serves_is_told_a_remedy_that_works(angle, teeth):
    ring = {"module": 0.5, "internal": True, "profile_shift": 0.5}
    (verdict,) = tool_grid.judge({**ring, "pressure_angle": angle, "teeth": teeth})
    assert verdict.faults
    assert tool_grid.working_remedy(verdict)
