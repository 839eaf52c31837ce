"""What an earlier release chose for a saved part or tool stays, since it may have been ordered.

Where today's rules would choose otherwise, the saved values are pinned, and listed in Kept.
"""

from __future__ import annotations

import math

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.parameters import Keywords
from GearToolsWB.objects import pinning, properties
from GearToolsWB.objects.kind import PROOF, Kind
from GearToolsWB.objects.properties import Feature, property_name


def saved_choices(feature: Feature, kind: Kind) -> Keywords:
    """The automatic values that shaped a format 1 object. Read them before it gains properties."""
    if kind.order >= PROOF:
        return {}
    held = pinning.pinned(feature, kind.parameters) | kind.governed(feature)
    saved = {
        name: old for name, old in kind.former_values.items() if kind.parameters[name].automatic
    }
    for name, parameter in kind.parameters.items():
        stored = property_name(name)
        if not (parameter.automatic and parameter.geometric and stored in feature.PropertiesList):
            continue
        value = properties.read(feature, parameter)
        if name in held:
            saved.pop(name, None)
        elif saved.get(name, value) != value:
            # It was a plain input then, so this is the user's own.
            feature.Pinned = [*feature.Pinned, stored]
            del saved[name]
        elif "Hidden" not in feature.getEditorMode(stored):
            saved[name] = value
    return {name: saved[name] for name in (*kind.leading, *kind.parameters) if name in saved}


def _in_force(feature: Feature, kind: Kind) -> Keywords | None:
    try:
        return kind.read(feature).inputs
    except DesignError:
        return None


def _differing(feature: Feature, kind: Kind, saved: Keywords) -> list[str]:
    if (today := _in_force(feature, kind)) is None:
        return list(saved)

    def same(old: object, new: object) -> bool:
        if isinstance(old, float) and isinstance(new, (int, float)):
            return math.isclose(old, new, rel_tol=1e-9, abs_tol=1e-6)
        return new is None or old == new

    return [name for name, value in saved.items() if not same(value, today[name])]


def keep_choices(feature: Feature, kind: Kind, saved: Keywords) -> None:
    """Pin as few as give the same sizes."""
    declared, kept = kind.parameters, list[str]()
    while left := [name for name in _differing(feature, kind, saved) if name not in kept]:
        kept.append(left[0])
        pinning.assign(feature, declared, {left[0]: saved[left[0]]})
    if _in_force(feature, kind) is None:
        # It was saved with an error, so these values belong to earlier inputs.
        pinning.assign(feature, declared, dict.fromkeys(kept))
        return
    for name in kept[:-1]:
        pinning.assign(feature, declared, {name: None})
        if _differing(feature, kind, saved):
            pinning.assign(feature, declared, {name: saved[name]})
        else:
            kept.remove(name)
    feature.Kept = list(map(property_name, kept))


def kept_inputs(feature: Feature, kind: Kind) -> list[str]:
    """Keywords of those that the user has neither edited nor released since."""
    held = set(feature.Kept).intersection(feature.Pinned)
    return [name for name in kind.parameters if property_name(name) in held]
