"""A value that was set, and then hidden by another choice, must count for nothing, and say so."""

import pytest

from GearToolsWB.cli.chains import design_part
from GearToolsWB.core.model.findings import NOTE
from GearToolsWB.objects.kinds import all_kinds


def part(name, links=(), **values):
    return name, dict(links), values


def on(wheel):
    return {"wheel": wheel}


WHEEL, ARCHED = part("Wheel", teeth=30), part("ArchedWheel", teeth=30)
KEYED = part("Wheel", teeth=40, bore="keyway", top_hub_length=10)
PARTS = {
    "wheel": WHEEL,
    "keyed wheel": KEYED,
    "splined wheel": part("Wheel", teeth=60, bore="straight spline"),
    "ring": part("Wheel", teeth=60, internal=True),
    "pair": part("Pair"),
    "arched wheel": ARCHED,
    "bevel wheel": part("BevelWheel", {"pair": part("BevelPair")}),
    "bevel stage": part("BevelStage"),
    "hob": part("Hob", on(WHEEL)),
    "catalog hob": part("CatalogHob"),
    "disc shaper": part("Shaper", on(WHEEL)),
    "shank shaper": part("Shaper", on(WHEEL), body="shank"),
    "disc": part("FormCutter", on(WHEEL)),
    "end mill": part("FormCutter", on(WHEEL), cutter_type="end mill", rake_angle=3),
    "head": part("CutterHead", on(ARCHED)),
    "keyway broach": part("Broach", bore="keyway"),
    "push broach": part("Broach", bore="round", hole_length=15, action="push"),
    "involute broach": part("Broach", bore="involute spline", hole_length=20),
    "hobbing": part("TrialCut", {"tool": part("Hob", on(WHEEL))}),
    "shaping": part("TrialCut", {"tool": part("Shaper", on(WHEEL))}),
    "broaching": part("TrialCut", {"tool": part("Broach", bore="round", hole_length=15)}),
}


def designed(name, links, values):
    linked = {link: designed(*other) for link, other in links.items()}
    return design_part(all_kinds()[name], values, linked)


def another_value(parameter):
    if parameter.type is bool:
        return not parameter.default
    if parameter.type is str:
        return [*parameter.choices, *parameter.suggestions, "y"][-2:][0]
    low, high = parameter.limits
    return parameter.type(min(max(13, low), high))


def all_that_shows(made):
    design, declared = made.design, made.kind.parameters
    shown = [name for name, one in declared.items() if one.applies(design.inputs)]
    drawn = made.drawing().paper.writings if made.kind.drafting else []
    return {
        **{name: design.inputs[name] for name in shown},
        **design.outputs,
        "warnings": [str(one) for one in design.findings if one.level != NOTE],
        "contours": [list(profile) for _, profile in made.kind.profiles(design)],
        "drawing": sorted(writing.text for writing in drawn),
    }


@pytest.mark.parametrize("case", PARTS)
def test_a_hidden_input_changes_nothing(case):
    name, links, values = PARTS[case]
    plain = designed(name, links, values)
    hidden = [one for one in plain.kind.parameters.values() if not one.applies(plain.design.inputs)]
    expected, values = all_that_shows(plain), {**values}
    if "bore" in plain.design.inputs:
        values["bore"] = plain.design.inputs["bore"]
    stale = {one.name: another_value(one) for one in hidden}
    stale.pop("ramp_depth", None)  # it makes a ramp, and so shows itself
    stale.pop("spline_diametral_pitch", None)  # it makes an inch spline, and so shows itself
    if values.get("bore") == "involute spline":
        del stale["bore_diameter"]  # the automatic module and teeth aim at it
    assert stale
    made = designed(name, links, {**stale, **values})
    assert all_that_shows(made) == expected
    given = {one.name for one in hidden if stale.get(one.name, one.default) != one.default}
    assert {one.parameter for one in made.design.findings if one.code == "unused"} == given - {
        *values
    }
