"""Given as a bare outline, an involute wheel is the same work as by its closed forms."""

from dataclasses import fields, replace

import numpy as np
import pytest

from GearToolsWB.core.cutting.trial.results import CutTeeth
from GearToolsWB.core.parts.work import Work
from tests.support.trials import form_cutter, hob, shaper, trial, wheel


def outlined(work):
    return Work(**{field.name: getattr(work, field.name) for field in fields(Work)})


@pytest.mark.parametrize(
    ("make", "inputs"),
    [
        (hob, {"helix_angle": 25, "profile_shift": 0.3}),
        (shaper, {"internal": True}),
        (form_cutter, {"helix_angle": -15}),
    ],
)
def test_a_trial_cut_measures_the_same(make, inputs):
    closed = trial(make(wheel(module=3, teeth=60, **inputs))).result
    machine = replace(closed.machine, work=outlined(closed.work))
    bare = CutTeeth(closed.spec, machine, closed.blank, closed.accuracy_class)
    for name in ("profile_deviation", "thickness_deviation", "root_diameter", "form_diameter"):
        assert getattr(bare, name) == pytest.approx(getattr(closed, name), abs=3e-4), name
    assert bare.total_helix_deviation == pytest.approx(closed.total_helix_deviation, abs=1e-4)
    assert vars(machine.setup()) == pytest.approx(vars(closed.machine.setup()), abs=1e-4)


def test_the_normals_of_an_outline_touch_the_base_circle():
    wanted = wheel(module=5, teeth=30, helix_angle=20)
    radii = np.linspace(wanted.form_diameter + 0.1, wanted.tip_diameter - 0.1, 50) / 2
    assert outlined(wanted.work).lever(radii) == pytest.approx(wanted.base_diameter / 2, abs=1e-3)


def test_a_hob_gets_the_same_length():
    tool = hob(wheel(module=3, teeth=150, helix_angle=30))
    bare = outlined(tool.wheel.work)
    length = replace(tool.length, thread=replace(tool.thread, work=bare), work=bare)
    assert (length.cutting_length, length.shifts) == (tool.cutting_length, tool.shifts)
