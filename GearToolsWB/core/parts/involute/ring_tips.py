"""How far a ring's tips must be shortened for a real shaper cutter to leave them whole."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.degrees import tan
from GearToolsWB.core.geometry.rounding import round_up
from GearToolsWB.core.parts.involute.shaping import (
    Job,
    Mesh,
    special_counts,
    usual_reserve,
    usual_tip_land,
)
from GearToolsWB.core.standards.shaper_cutters import HUB, standard_cutters

if TYPE_CHECKING:
    from GearToolsWB.core.parts.involute.teeth import Teeth

# Smaller rings are splines and the like, which are broached.
_FEWEST_RING_TEETH = 20
_FEWEST_CUTTER_TEETH = 9
_WORN_SHIFTS = np.linspace(-1.2, 1.2, 121)
_RELIEF = tan(6)
# Changes of shift: a life that will just do, and a fair one.
_BARE_LIFE, _FAIR_LIFE = 0.07, 0.15
# In modules, on the diameter: what a standard cutter is worth over a special one.
_FOR_A_STANDARD = 0.5
# In modules: no ring is left with shallower teeth.
_LEAST_DEPTH = 1.0
# In millimeters; shaping machines take few cutters that are larger.
_LARGEST_CUTTER = 250


class ShapedTips(NamedTuple):
    diameter: float
    cutter_teeth: int


def shaped_tips(ring: Teeth) -> ShapedTips | None:
    """None where some cutter leaves the full tips whole, and where shortening would not help."""
    teeth, module = ring.spec.teeth, ring.module
    if teeth < _FEWEST_RING_TEETH:
        return None
    most = min(teeth - 5, max(int(_LARGEST_CUTTER / ring.transverse_module), 24))
    special = special_counts(max(min(teeth // 2, most - 8, 50), _FEWEST_CUTTER_TEETH), most)
    usual = min(special, key=lambda count: abs(count - 0.7 * teeth))
    for counts in ([usual], special):
        if _least_tips(ring, counts, _BARE_LIFE, False).min() <= ring.nominal_tip_diameter:
            return None
    made = standard_cutters(module, ring.spec.helix_angle)
    standard = {one.teeth for one in made if one.body != HUB}
    counts = [one for one in sorted({*special, *standard}) if _FEWEST_CUTTER_TEETH <= one < teeth]
    for life, reserve in ((_FAIR_LIFE, True), (_BARE_LIFE, True), (_BARE_LIFE, False)):
        tips = _least_tips(ring, counts, life, reserve)
        tips[tips > ring.root_diameter - 2 * _LEAST_DEPTH * module] = math.inf
        best = int(np.argmin(tips - _FOR_A_STANDARD * module * np.isin(counts, list(standard))))
        if tips[best] < math.inf:
            diameter = round_up(float(tips[best]), 0.01 if module >= 0.5 else 0.001)
            return ShapedTips(diameter, counts[best])
    return None


def _least_tips(ring: Teeth, counts: list[int], life: float, with_reserve: bool) -> Array:
    """For each cutter, the least tip diameter at which it is sound for that life; or infinity."""
    module, teeth = ring.module, np.array(counts)[:, None]
    diameters = (teeth.ravel() * ring.transverse_module).round(9).tolist()
    land = np.array([[usual_tip_land(module, one, ring.pressure_angle)] for one in diameters])
    reserve = np.array([[usual_reserve(module, one) * with_reserve] for one in diameters])
    job = Job(ring, 0, ring.dedendum_factor, ring.thinning, _RELIEF, 0.0, 0.0, module)
    between = Mesh(job, _WORN_SHIFTS, teeth, ring.nominal_tip_diameter).between
    untrimmed = np.hypot(ring.base_diameter, 2 * (between + reserve))
    tips = np.maximum(untrimmed, ring.nominal_tip_diameter)
    mesh = Mesh(job, _WORN_SHIFTS + np.array([0, life])[:, None, None], teeth, tips)
    kept = [margin >= -1e-9 for margin in mesh.margins.values()]
    sound = np.all([mesh.exists, mesh.tip_land >= land, *kept], axis=(0, 1))
    return np.asarray(np.where(sound, tips, math.inf).min(axis=1))
