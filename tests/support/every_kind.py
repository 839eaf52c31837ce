"""Objects of any registered kind, made with their defaults on small wheels."""

from pathlib import Path

import GearToolsWB as gt
from GearToolsWB.objects.kind import kind_of
from GearToolsWB.objects.kinds import all_kinds

DATA = Path(__file__).parents[1] / "data"
MADE_BY_USERS = [name for name, kind in all_kinds().items() if kind.has_command]
# Few faces keep the tests quick and the saved samples small.
_KEYWORDS = {
    "Wheel": {"teeth": 20, "bore": "round"},
    "Pair": {"pinion_teeth": 18, "wheel_teeth": 21},
    "CrossedPair": {"pinion_teeth": 9, "wheel_teeth": 12},
    "ArchedWheel": {"teeth": 18},
    "ArchedPair": {"pinion_teeth": 18, "wheel_teeth": 21, "method": "generated"},
    "CutterHead": {"blades": 2},
    "Rack": {"teeth": 3},
    "RackCut": {"steps": 8},
    "Broach": {"bore_diameter": 12, "hole_length": 12, "rise": 0.1},
    "Hob": {"cutting_length": 40},
    "CatalogHob": {"cutting_length": 20, "gashes": 6},
}


def obtain(doc, name):
    """The document's first object of that kind, made along with what it needs if there is none."""
    found = [one for one in doc.Objects if kind_of(one) and kind_of(one).name == name]
    if found:
        return found[0]
    kind = all_kinds()[name]
    links = {link.name: obtain(doc, link.kinds[0]) for link in kind.links if link.required}
    made = getattr(gt, f"make_{kind.keyword}")(doc, **links, **_KEYWORDS.get(name, {}))
    return made[0] if kind.companions else made


def make_all(doc):
    for name in MADE_BY_USERS:
        obtain(doc, name)
    doc.Wheel.setExpression("FaceWidth", "Module * 10")
    doc.recompute()


def summary(doc):
    """Name -> what its properties and its shape hold, in JSON's types."""
    return {one.Name: _summary(one) for one in doc.Objects if "FormatVersion" in one.PropertiesList}


def _summary(feature):
    values = {}
    for name in feature.PropertiesList:
        if feature.getGroupOfProperty(name) in ("", "Base") or name == "Proxy":
            continue
        value = getattr(feature, name)
        value = getattr(value, "Value", getattr(value, "Name", value))
        if isinstance(value, (bool, int, float, str)):
            values[name] = value
    if hasattr(feature, "Shape") and not feature.Shape.isNull():
        values["faces"] = len(feature.Shape.Faces)
    return {**values, "pinned": " ".join(feature.Pinned), "driven": repr(feature.ExpressionEngine)}
