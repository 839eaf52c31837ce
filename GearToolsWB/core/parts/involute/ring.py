"""The pinion-type cutter that generates an internal wheel, and what it cannot do."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from GearToolsWB.core.geometry.degrees import tan
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.parts.involute.roots import GeneratingPinion, meshing_angle
from GearToolsWB.core.parts.involute.system import spaces_close

if TYPE_CHECKING:
    from GearToolsWB.core.parts.involute.teeth import Teeth

# A cutter within this share of the ring's teeth clears the ring's tips as it rolls.
_USUAL_SHARE = 0.6
_USUAL_MOST_TEETH = 50
# The narrowest tip, as the radius in modules that rounds it, that an automatic cutter may have.
_LEAST_TIP_RADIUS = 0.1


def generating_pinion(ring: Teeth, teeth: int) -> GeneratingPinion:
    """An unshifted cutter; for a ring of negative shift, one of the same shift."""
    widest = ring.flank.half_angle(max(ring.root_diameter / 2, ring.flank.base_radius))
    if ring.thinning and widest >= math.pi / ring.spec.teeth:
        text = Text("The thickness allowance leaves nothing of the teeth. Reduce it.")
        raise DesignError("severed", "thickness_allowance", text)
    gain = 2 * max(ring.profile_shift, 0.0) * tan(ring.pressure_angle)
    angle = meshing_angle(ring.transverse_pressure_angle, gain / (ring.spec.teeth - teeth))
    return GeneratingPinion.inside(
        ring.flank, ring.spec.teeth, ring.root_diameter / 2, teeth, angle or 0.0
    )


def choose_cutter_teeth(ring: Teeth, at_least: int = 3) -> int:
    """The usual count, or that for which the tips are shortened; more if its tip has no room."""
    most = ring.spec.teeth - 1
    usual = min(round(_USUAL_SHARE * ring.spec.teeth), _USUAL_MOST_TEETH)
    if ring.shaped_tips:
        usual = ring.shaped_tips.cutter_teeth
    first = min(max(usual, at_least), most)
    stated = ring.stated_root_radius_factor
    wanted = ring.module * (_LEAST_TIP_RADIUS if stated is None else max(stated, 1e-6))
    step = max(1, (most - first) // 40)
    rooms = {}
    for teeth in range(first, most + 1, step):
        rooms[teeth] = generating_pinion(ring, teeth).largest_tip_radius
        if rooms[teeth] >= wanted:
            return teeth
    return max(rooms, key=rooms.__getitem__)


def verify(ring: Teeth) -> None:
    root_radius = ring.root_diameter / 2
    if root_radius <= ring.flank.base_radius:
        raise DesignError(
            "no-involute",
            "profile_shift",
            Text("The ring's root lies inside its base circle. Raise the profile shift."),
        )
    if ring.flank.half_angle(root_radius) <= 0:
        closing = ring.flank.radius_at_half_angle(0.0)
        raise spaces_close(ring.dedendum_factor - (root_radius - closing) / ring.module)
    if (ring.spec.cutter_teeth or 0) >= ring.spec.teeth:
        text = Text("The cutter must have fewer teeth than the ring: at most {most}.")
        raise DesignError("cutter", "cutter_teeth", text.using(most=ring.spec.teeth - 1))
    if ring.cutter.largest_tip_radius <= 0:
        raise DesignError(
            "cutter",
            "cutter_teeth" if ring.spec.cutter_teeth else "dedendum_factor",
            Text(
                "A cutter of {teeth} teeth comes to a point before it reaches the root. Give the "
                "cutter more teeth, or lower the dedendum factor or the pressure angle.",
                teeth=ring.cutter_teeth,
            ),
        )
    if ring.blank_tip_diameter < ring.base_diameter:
        raise DesignError(
            "no-involute",
            "tip_diameter",
            Text(
                "A ring's involute ends at its base circle. Make the tip diameter at least "
                "{limit:.2f} mm.",
                limit=math.ceil(ring.base_diameter * 100) / 100,
            ),
        )
