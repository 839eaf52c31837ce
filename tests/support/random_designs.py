"""Seeded cases for every kind, drawn from its declarations: the short and the long sweep."""

import math
import random

import GearToolsWB as gt
from GearToolsWB.core.model.parameters import parameters_of
from GearToolsWB.objects.kind import design_of, kind_of
from GearToolsWB.objects.kinds import all_kinds
from GearToolsWB.objects.kinds.drawing import drawing_of
from GearToolsWB.sheets.drawing.design import DrawingSpec
from scripts.support.public_names import released
from tests.support.solids import assert_sound, through_step
from tests.support.strategies import random_value

SOUND, REFUSED = "sound", "refused"
# What is tried beyond FreeCAD's geometry check.
STEP, PAPERS, SELF_INTERSECTION = "step", "papers", "self-intersection"
_MODULES = (0.1, 0.5, 1, 1.5, 2, 2.5, 3, 4, 6.35, 8, 10, 16, 40, 100)
_SET_THE_SIZE = ("teeth", "pinion_teeth", "wheel_teeth", "cutting_length")
_BORES = ("round", "keyway", "straight spline", "involute spline")


def _usual(kind, dice, user):
    """What sets the size. All teeth are alike, so most cases have few and are checked quickly."""
    most = 2000 if dice.random() < 0.004 and user is None else 36
    usual = {
        "module": dice.choice(_MODULES),
        "teeth": round(math.exp(dice.uniform(math.log(12 if user else 4), math.log(most)))),
        "pinion_teeth": dice.randint(6, 20),
        "wheel_teeth": dice.randint(12, 36),
        "profile_shift": dice.choice([0, round(dice.uniform(-0.5, 0.9), 3)]),
        "helix_angle": dice.choice([0, round(dice.uniform(-45, 45), 2)]),
        "pressure_angle": dice.choice([14.5, 20, 20, 25]),
        "internal": user in (None, "Shaper", "Drawing") and dice.random() < 0.25,
    }
    if user == "Broach":
        return {"module": dice.choice(_MODULES[2:10]), "teeth": 24, "bore": dice.choice(_BORES)}
    if any(link.required or link.name == "wheel" for link in kind.links):
        return {}
    return {name: value for name, value in usual.items() if name in kind.parameters}


def _make(doc, name, dice, calls, user=None):
    kind, links = all_kinds()[name], {}
    for link in kind.links:
        if link.required or (link.name == "wheel" and user is None and name == "Broach"):
            made_alone = [one for one in link.kinds if all_kinds()[one].has_command]
            links[link.name] = _make(doc, dice.choice(made_alone), dice, calls, name)
    values = _usual(kind, dice, user)
    calls.append((name, values))
    designs = kind.linked_designs(links)
    in_force = kind.design_from(kind.design.spec_type(**values), designs).inputs
    if name in ("Hob", "CatalogHob") and dice.random() < 0.9:
        module = designs["wheel"].module if designs else values["module"]
        values["cutting_length"] = round(3.3 * math.pi * module, 2)
    if name == "Broach" and dice.random() < 0.85:
        values["scallops"] = False
    for _ in range(dice.randint(0, 1 if user else 5)):
        inputs = {**in_force, **values}
        free = [one for one in kind.parameters.values() if one.applies(inputs)]
        free = [one for one in free if one.name not in _SET_THE_SIZE or one.name not in values]
        parameter = dice.choice(free)
        values[parameter.name] = random_value(parameter, in_force[parameter.name], dice)
        for replaced in parameter.replaces:
            values.pop(replaced, None)
    made = getattr(gt, f"make_{kind.keyword}")(doc, **links, **values)
    return made[0] if kind.companions else made


def _check_papers(feature, folder):
    """The report draws every view, and tries a tool on its wheel."""
    kind, design = kind_of(feature), design_of(feature)
    gt.export_report(feature, folder / "report.html")
    for title, _ in kind.profiles(design):
        gt.export_profile(feature, folder / "profile.dxf", 0.01, arcs=True, profile=str(title))
    if kind.drafting:
        drawing_of(DrawingSpec(), design).as_file("svg")


def _check(feature, folder, checks):
    for name, value in design_of(feature).outputs.items():
        numbers = value if isinstance(value, tuple) else [value]
        assert all(math.isfinite(one) for one in numbers if isinstance(one, float)), name
    assert feature.isValid()
    assert {("finding codes", one.code) for one in design_of(feature).findings} <= released()
    if PAPERS in checks:
        _check_papers(feature, folder)
    if not hasattr(feature, "Shape") or feature.Shape.isNull():
        return
    shape = feature.Shape
    if not shape.Solids:
        assert shape.isValid()
        return
    for solid in shape.Solids:
        assert_sound(solid, thorough=SELF_INTERSECTION in checks)
    if STEP in checks:
        again = through_step(shape, folder)
        assert (len(again.Solids), len(again.Faces)) == (len(shape.Solids), len(shape.Faces))
        assert again.isValid()


def run_case(doc, name, seed, folder, calls, checks=(STEP,)):
    """SOUND or REFUSED; anything else raises. `calls` collects the inputs, for the message."""
    try:
        feature = _make(doc, name, random.Random(f"{name} {seed}"), calls)
    except gt.DesignError as error:
        known = set()
        for kind in all_kinds().values():
            known |= {*parameters_of(kind.design.spec_type), *(link.name for link in kind.links)}
        blamed, code = error.parameter, error.finding.code
    else:
        companions = [one for one in feature.InList if kind_of(one)]
        for checked in (feature, *companions):
            _check(checked, folder, checks)
        return SOUND
    finally:
        for one in reversed([one.Name for one in doc.Objects]):
            if doc.getObject(one):
                doc.removeObject(one)
    assert code not in ("not-computed", "no-convergence")
    assert ("finding codes", code) in released()
    assert blamed in known or blamed.partition("_")[2] in known, blamed
    return REFUSED
