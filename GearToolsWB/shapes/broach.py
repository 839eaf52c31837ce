"""The solids of a broach: one for each pass. Its shank ends at z = 0, with its teeth toward +Z."""

from __future__ import annotations

from typing import TYPE_CHECKING

from GearToolsWB.core.tools.broach import Broach
from GearToolsWB.shapes import brep
from GearToolsWB.shapes.bar import bar_solid
from GearToolsWB.shapes.grooved import grooved_solid

if TYPE_CHECKING:
    import Part


def broach_shape(broach: Broach) -> Part.Shape:
    """The first pass stands on the Z axis, and the others beside it along Y."""
    solids = [
        bar_solid(profile) if broach.is_flat else grooved_solid(profile.stretches)
        for profile in broach.profiles
    ]
    for number, solid in enumerate(solids[1:], 1):
        solid.translate((0, 2 * number * broach.form.major_diameter, 0))
    return solids[0] if len(solids) == 1 else brep.compound(solids)
