"""Seeded gears of every family, worn and read with noise, against the odds that Identify gives."""

import math
import random
from typing import NamedTuple

import GearToolsWB as gt
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.parts.cylindrical.pair import design_pair
from GearToolsWB.core.parts.cylindrical.pair_spec import PairSpec
from GearToolsWB.core.parts.cylindrical.wheel import WheelSpec, design_wheel
from GearToolsWB.core.parts.inspection.contacts import span_counts
from tests.support.unknown_gears import MODULES, PITCHES

UNLISTED = "on no list"
FAMILIES = {
    "module": 36, "diametral pitch": 20, "rare pitch": 7, "circular pitch": 5, "two-pitch stub": 4,
    "transverse": 4, "spline": 4, UNLISTED: 20,
}  # fmt: skip
BANDS = (0.99, 0.95, 0.8, 0.5, 0.0)


class Answer(NamedTuple):
    family: str
    odds: float
    right: bool


def _system(family, dice):
    angle = {"pressure_angle": dice.choice([14.5, 20, 20, 20, 25])}
    helical = {"helix_angle": dice.uniform(8, 30) * (dice.random() < 0.25)}
    if family == "module":
        return {"module": dice.choice([0.5, 0.6, 0.7, 0.8, *MODULES]), **angle, **helical}
    if family == "diametral pitch":
        return {"diametral_pitch": dice.choice([*PITCHES, 32, 48]), **angle, **helical}
    if family == "rare pitch":
        pitch = dice.choice([dice.randint(9, 50), dice.randint(3, 12) + 0.5])
        return {"diametral_pitch": pitch, **angle, **helical}
    if family == "circular pitch":
        pitch = dice.choice(
            [5, 10, 15, 20, *(25.4 * eighths / 8 for eighths in (1, 2, 3, 4, 6, 8))]
        )
        return {"circular_pitch": pitch, "pressure_angle": dice.choice([14.5, 20])}
    if family == "two-pitch stub":
        pitches = dice.choice([(4, 5), (5, 7), (6, 8), (7, 9), (8, 10), (10, 12), (12, 14)])
        return dict(zip(("diametral_pitch", "depth_pitch"), pitches))
    if family == "transverse":
        helix = dice.choice([15, 22.5, 30, dice.uniform(8, 30)])
        stretch = 1 / math.cos(math.radians(helix))
        return {
            "transverse_module": dice.choice([1.5, 2, 3, 4, 5, 25.4 / 8, 2.54]),
            "helix_angle": helix, "transverse_pressure_angle": 20,
            "addendum_factor": stretch, "dedendum_factor": 1.25 * stretch,
        }  # fmt: skip
    if family == "spline":
        module = dice.choice([1, 1.25, 2, 3, 25.4 / 16, 25.4 / 12, 25.4 / 8])
        return {
            "module": module,
            "pressure_angle": 30,
            "addendum_factor": 0.5,
            "dedendum_factor": 0.75,
        }
    odd_angle = {"pressure_angle": round(dice.uniform(15, 27), 1)} if dice.random() < 0.3 else {}
    return {"module": math.exp(dice.uniform(-0.7, 2.3)), **angle, **odd_angle, **helical}


def _readings(family, dice):
    system, teeth = _system(family, dice), dice.randint(14, 100)
    shift = 0 if family == "spline" else dice.choice([0, dice.uniform(-0.3, 0.6)])
    module = design_wheel(WheelSpec(**system)).module
    wear = dice.choice([0, 0, dice.uniform(0, 0.03), dice.uniform(0, 0.12)]) * module
    backlash = dice.uniform(0.01, 0.04) * module + dice.uniform(0, 0.04)
    wheel = design_wheel(
        WheelSpec(**system, teeth=teeth, profile_shift=shift, thickness_allowance=backlash + wear)
    )
    precision, repeats = dice.choice([0.02, 0.02, 0.003]), dice.choice([1, 3])

    def read(length, more=0.0):
        return length + dice.gauss(0, math.hypot(precision, more))

    counts = span_counts(wheel.inspection.gauge)
    counts = sorted(counts, key=lambda count: abs(count - wheel.span_teeth - 0.4))[:2]
    flanks = {
        count: dice.gauss(wheel.inspection.gauge.flanks.span(count), 0.003 + 0.03 * wear)
        for count in counts
    }
    across = math.cos(math.pi / 2 / teeth) if teeth % 2 else 1
    readings = {
        "teeth": teeth, "precision": precision, "helix": "right-hand" if wheel.twist else "spur",
        "spans": {count: [read(span) for _ in range(repeats)] for count, span in flanks.items()},
        "tip_diameter": read(wheel.tip_diameter * across - dice.uniform(0, 0.03)),
    }  # fmt: skip
    if wheel.twist:
        readings["tip_helix_angle"] = dice.gauss(wheel.helix_angle_at(wheel.tip_diameter), 0.5)
    if dice.random() < 0.3:
        readings["root_diameter"] = read(wheel.root_diameter * across, 0.03)
    if family != "spline" and dice.random() < 0.3:
        mate = {
            "wheel_teeth": dice.randint(20, 100),
            "wheel_shift": dice.choice([-shift, dice.uniform(0, 0.4)]),
        }
        pair = design_pair(PairSpec(**system, pinion_teeth=teeth, pinion_shift=shift, **mate))
        readings.update(
            mate_teeth=mate["wheel_teeth"], center_distance=read(pair.center_distance, 0.015)
        )
    return wheel, readings


def answer(seed):
    """For a gear that is on no list, any listed answer is wrong, however near it comes."""
    dice = random.Random(seed)
    family = UNLISTED if seed % 5 == 0 else dice.choices(*zip(*list(FAMILIES.items())[:-1]))[0]
    while True:
        try:
            wheel, readings = _readings(family, dice)
            break
        except DesignError:
            continue
    best = gt.identify(**readings)[0]
    stated = {
        name: value for name, value in best.wheel_keywords.items() if name.startswith("transverse")
    }
    if family == "transverse":
        right = stated == {
            name: getattr(wheel.spec, name)
            for name in ("transverse_module", "transverse_pressure_angle")
        }
    else:
        right = not stated and (round(best.module, 6), best.pressure_angle) == (
            round(wheel.module, 6),
            wheel.pressure_angle,
        )
    return Answer(family, best.probability, right and family != UNLISTED)


def by_odds(answers):
    """Each band's lower end -> its answers."""
    bands = {low: [] for low in BANDS}
    for one in answers:
        bands[next(low for low in BANDS if one.odds >= low)].append(one)
    return bands
