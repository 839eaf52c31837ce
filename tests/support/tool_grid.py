"""Ordinary wheels, and whether each automatic tool for them is sound and passes its trial cut."""

import itertools
import random
import re
from functools import partial
from typing import NamedTuple

from GearToolsWB.core.model.findings import DesignError
from tests.support import trials

SIZES = [
    *({"module": module} for module in (0.5, 1, 2, 4, 8, 12)),
    *({"diametral_pitch": pitch} for pitch in (24, 10)),
]
TEETH = {False: (17, 25, 40, 80, 150), True: (20, 24, 32, 50, 80, 150)}
TOOLS = {
    "hob": trials.hob,
    "shaper cutter": trials.shaper,
    "disc cutter": trials.form_cutter,
    "end mill": lambda wheel: trials.form_cutter(wheel, cutter_type="end mill"),
}
RING_TOOL = "shaper cutter, ring"


class Verdict(NamedTuple):
    tool: str
    wheel: dict
    # The findings that count against it; none for a good tool.
    faults: tuple


def wheels(sample=None, seed=1):
    every = [
        {
            **size, "pressure_angle": angle, "teeth": teeth, "internal": internal,
            "helix_angle": helix, "profile_shift": shift,
        }
        for size, angle, internal, helix, shift in itertools.product(
            SIZES, (14.5, 20, 25), TEETH, (0, 15, 30), (-0.2, 0, 0.5)
        )
        for teeth in TEETH[internal]
    ]  # fmt: skip
    return random.Random(seed).sample(every, sample) if sample else every


def faults_of(make, wheel):
    try:
        tool = make(wheel)
        tried = [trials.trial(tool, regrind=regrind) for regrind in (0, 1)]
    except DesignError as error:
        return (error.finding,)
    found = [one for design in (tool, *tried) for one in design.findings if one.level == "warning"]
    assert found or all(one.passed for one in tried)
    return tuple(found)


def judge(inputs):
    """Nothing for a wheel that cannot exist, or that has a warning itself."""
    try:
        wheel = trials.wheel(**inputs)
    except DesignError:
        return []
    if trials.warnings(wheel):
        return []
    tools = {RING_TOOL: trials.shaper} if inputs["internal"] else TOOLS
    return [Verdict(name, inputs, faults_of(make, wheel)) for name, make in tools.items()]


def _remedies(verdict):
    """The changes of the wheel that its findings name."""
    said, own = " ".join(map(str, verdict.faults)), verdict.wheel
    if tip := re.search(r"tips to a diameter of ([\d.]+) mm, or", said):
        yield {"tip_diameter": float(tip[1])}
    if "less shift" in said:
        yield from ({"profile_shift": own["profile_shift"] - step} for step in (0.25, 0.5))
    if re.search("(ring|it|wheel|shift or) more teeth", said):
        yield from ({"teeth": round(own["teeth"] * share)} for share in (1.25, 1.5))


def working_remedy(verdict):
    """One that a finding names, and after which no fault is left; else None."""
    make, own = TOOLS.get(verdict.tool, trials.shaper), verdict.wheel
    said = " ".join(map(str, verdict.faults))
    if "cutter with fewer teeth" in said:
        wheel = trials.wheel(**own)
        for teeth in range(make(wheel).teeth - 1, 8, -1):
            if not faults_of(partial(make, teeth=teeth), wheel):
                return {"cutter's teeth": teeth}
    return next(
        (one for one in _remedies(verdict) if not faults_of(make, trials.wheel(**own | one))), None
    )
