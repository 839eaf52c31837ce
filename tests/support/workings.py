"""Seeded designs of every kind, without FreeCAD, and the check of their shown formulas."""

import math
import random
from contextlib import suppress
from functools import cache

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.objects.kinds import all_kinds
from GearToolsWB.sheets.chapters import Chapter
from GearToolsWB.sheets.working.evaluation import working_of
from tests.support.strategies import random_value

# The kinds whose every figure has a formula or a source.
COVERED = (
    "Wheel", "Pair", "RackCut", "Hob", "CatalogHob", "Shaper", "CatalogShaper", "Broach",
    "ArchedWheel", "InspectionRecord", "Reducer", "BevelStage",
)  # fmt: skip


def _readings(size, count, dice):
    return " ".join(f"{size + dice.uniform(-0.03, 0.01):.3f}" for _ in range(count))


def _usual(kind, links, dice):
    module = dice.choice([0.5, 1, 2, 3, 4, 6.35, 10])
    usual = {
        "module": module,
        "teeth": dice.randint(12, 70),
        "pinion_teeth": dice.randint(14, 25),
        "wheel_teeth": dice.randint(45, 80),
        "profile_shift": dice.choice([0, round(dice.uniform(-0.3, 0.6), 3)]),
        "pinion_shift": dice.choice([0, 0.3]),
        "helix_angle": dice.choice([0, round(dice.uniform(-30, 30), 2)]),
        "pressure_angle": dice.choice([14.5, 20, 20, 25]),
        "internal": dice.random() < 0.25,
        "thickness_allowance": dice.choice([0, 0.03 * module]),
        "bore": dice.choice(["round", "keyway", "straight spline", "involute spline"]),
        "action": dice.choice(["pull", "pull", "push"]),
    }
    if kind.name == "InspectionRecord":
        sizes = links["wheel"].outputs
        name, size = dice.choice([("span", sizes["span"]), ("chord", sizes["chordal_thickness"])])
        return {
            "pitch_readings": _readings(0, links["wheel"].spec.teeth, dice),
            f"{name}_readings": _readings(size or 0, 4, dice),
        }
    if kind.name == "Reducer":
        return {"first_type": "worm", "first_ratio": dice.uniform(8, 60), "first_size": 80}
    if kind.name == "BevelStage":
        return {
            "pinion_tip_diameter": dice.uniform(60, 70),
            "tooth_form": dice.choice(kind.parameters["tooth_form"].choices),
        }
    if kind.name == "Wheel":
        usual["bore"] = dice.choice([usual["bore"], "none", "none"])
        usual["mate_teeth"] = dice.choice([0, 0, 14])
    return {} if links else {name: usual[name] for name in usual if name in kind.parameters}


def _design(name, dice, changes):
    kind = all_kinds()[name]
    links = {link.name: _design(link.kinds[0], dice, 1) for link in kind.links if link.required}
    values = _usual(kind, links, dice)
    for _ in range(dice.randint(0, changes)):
        in_force = kind.design_from(kind.design.spec_type(**values), links).inputs
        parameter = dice.choice([one for one in kind.parameters.values() if one.applies(in_force)])
        values[parameter.name] = random_value(parameter, in_force[parameter.name], dice)
    return kind.design_from(kind.design.spec_type(**values), links)


@cache
def designs(name, seeds):
    """Those that are not refused."""
    made = []
    for seed in seeds:
        with suppress(DesignError):
            made.append(_design(name, random.Random(f"{name} {seed}"), 4))
    return made


def _worked_out(design):
    chapter = Chapter("", "", design)
    own = [one for one in chapter.inputs if one.origin in ("automatic", "calculated")]
    values = {**design.inputs, **design.outputs}
    return {
        one.name: values[one.name]
        for one in (*own, *chapter.figures)
        if not isinstance(values[one.name], (str, bool))
    }


def unexplained(design):
    return [name for name in _worked_out(design) if working_of(design, name) is None]


def wrong_formulas(design):
    faults = []
    for name, value in _worked_out(design).items():
        working = working_of(design, name)
        if working is None or working.source:
            continue
        given = {path: one.value for path, one in working.quantities.items()}
        shown = working.results(given)[1]
        if not math.isclose(shown, value, rel_tol=1e-6, abs_tol=1e-6):
            faults.append(f"{name} is {value}, but its formula gives {shown}: {design.spec}")
        meanings = {(one.symbol, str(one.value)) for one in working.quantities.values()}
        if len(meanings) > len(dict(meanings)):
            faults.append(f"{name} has one symbol for two values")
    return faults
