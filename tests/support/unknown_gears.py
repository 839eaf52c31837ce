"""Seeded unknown gears, measured with noise on the wheel's own model."""

import math
import random

from GearToolsWB.core.parts.cylindrical.pair import Pair
from GearToolsWB.core.parts.cylindrical.pair_spec import PairSpec
from GearToolsWB.core.parts.cylindrical.wheel import Wheel, WheelSpec
from GearToolsWB.core.parts.inspection.contacts import span_counts

MODULES = (
    1,
    1.125,
    1.25,
    1.375,
    1.5,
    1.75,
    2,
    2.25,
    2.5,
    2.75,
    3,
    3.5,
    4,
    4.5,
    5,
    5.5,
    6,
    7,
    8,
    9,
    10,
)
PITCHES = (3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20, 24)
NOISE = 0.02


def unknown_gear(seed, repeats=3, helical_share=0.3, mate=False):
    """The wheel, and keywords for `identify`: two spans, the tips, and any helix angle there."""
    chance = random.Random(seed)
    size = chance.choice([*({"module": one} for one in MODULES),
                          *({"diametral_pitch": one} for one in PITCHES)])  # fmt: skip
    module = size.get("module") or 25.4 / size["diametral_pitch"]
    shared = {
        **size,
        "pressure_angle": chance.choice([14.5, 20, 20, 25]),
        "helix_angle": chance.uniform(8, 30) * (chance.random() < helical_share),
        "thickness_allowance": chance.uniform(0.02, 0.05) * module + chance.uniform(0, 0.03),
    }
    teeth, shift = chance.randint(14, 100), chance.choice([0, chance.uniform(-0.3, 0.6)])
    wheel = Wheel(WheelSpec(**shared, teeth=teeth, profile_shift=shift))

    def read(length):
        return length + chance.gauss(0, NOISE)

    first = wheel.span_teeth - (wheel.span_teeth == max(2, span_counts(wheel.inspection.gauge)[-1]))
    across = math.cos(math.pi / 2 / teeth) if teeth % 2 else 1
    readings = {
        "teeth": teeth,
        "spans": {
            count: [read(wheel.inspection.gauge.flanks.span(count)) for _ in range(repeats)]
            for count in (first, first + 1)
        },
        "tip_diameter": read(wheel.tip_diameter * across),
        "helix": "right-hand" if shared["helix_angle"] else "spur",
    }
    if shared["helix_angle"]:
        angle = wheel.helix_angle_at(wheel.tip_diameter)
        readings["tip_helix_angle"] = angle + chance.gauss(0, 0.5)
    if mate:
        other = chance.randint(20, 100)
        other_shift = chance.choice([-shift, chance.uniform(0, 0.4)])
        pair = Pair(PairSpec(**shared, pinion_teeth=teeth, wheel_teeth=other, pinion_shift=shift,
                             wheel_shift=other_shift))  # fmt: skip
        readings.update(mate_teeth=other, center_distance=read(pair.center_distance))
    return wheel, readings


def is_right(candidate, wheel):
    return (
        math.isclose(candidate.module, wheel.module)
        and candidate.pressure_angle == wheel.pressure_angle
        and bool(candidate.helix_angle) == bool(wheel.spec.helix_angle)
    )
