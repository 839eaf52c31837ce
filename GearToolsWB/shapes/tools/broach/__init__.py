"""The solids of a broach: one for each pass. Its shank ends at z = 0, with its teeth toward +Z."""

from __future__ import annotations

from GearToolsWB.core.tools.broach.design import Broach
from GearToolsWB.shapes.building import brep
from GearToolsWB.shapes.naming import NamedShape
from GearToolsWB.shapes.tools.broach.bar import bar_solid
from GearToolsWB.shapes.tools.broach.grooved import grooved_solid


def broach_shape(broach: Broach) -> NamedShape:
    """The first pass stands on the Z axis, and the others beside it along Y."""
    solids = [
        bar_solid(profile) if broach.job.is_flat else grooved_solid(profile.stretches)
        for profile in broach.profiles
    ]
    if len(solids) == 1:
        return solids[0]
    names = list(solids[0].face_names)
    for number, solid in enumerate(solids[1:], 1):
        solid.shape.translate((0, 2 * number * broach.job.form.major_diameter, 0))
        names += [f"pass{number + 1}-{name}" for name in solid.face_names]
    return NamedShape(brep.compound(solid.shape for solid in solids), names)
