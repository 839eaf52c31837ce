"""FreeCAD's own PartDesign involute gear: m 4, z 93, 40 wide."""

from __future__ import annotations

import math
from typing import Any

import InvoluteGearFeature

from benchmarks.timing import HELICAL_BASELINE, SPUR_BASELINE, Case, Edit, nudging


def _profile(doc: Any) -> tuple[Any, Any]:
    body = doc.addObject("PartDesign::Body", "Body")
    gear = InvoluteGearFeature.makeInvoluteGear("Gear")
    gear.NumberOfTeeth, gear.Modules = 93, 4
    body.addObject(gear)
    doc.recompute()
    return body, gear


def spur(doc: Any) -> Edit:
    body, gear = _profile(doc)
    pad = body.newObject("PartDesign::Pad", "Pad")
    pad.Profile, pad.Length = gear, 40
    return nudging(gear, "Modules", 0.001)


def helical(doc: Any) -> Edit:
    body, gear = _profile(doc)
    helix = body.newObject("PartDesign::AdditiveHelix", "Helix")
    helix.Profile, helix.ReferenceAxis = gear, (gear, ["N_Axis"])
    helix.Pitch, helix.Height = math.pi * 4 * 93 / math.tan(math.radians(15)), 40
    return nudging(gear, "Modules", 0.001)


CASES = [Case(SPUR_BASELINE, spur), Case(HELICAL_BASELINE, helical)]
