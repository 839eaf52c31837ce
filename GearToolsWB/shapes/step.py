"""Write STEP in a time that grows only as the number of teeth."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from GearToolsWB.shapes.brep import compound

if TYPE_CHECKING:
    import Part

_MANY_EDGES = 200


def write_step(shape: Part.Shape, path: Path) -> None:
    """The shape's own faces, with a wheel's end faces last.

    For each new edge, Open CASCADE's writer measures the whole face on which it meets that edge.
    An end face has all the teeth's edges, and in the document it comes first to keep its number.
    """
    import Part

    if any(len(solid.Faces[0].Edges) > _MANY_EDGES for solid in shape.Solids):
        solids = [Part.Solid(Part.Shell(solid.Faces[::-1])) for solid in shape.Solids]
        shape = solids[0] if len(solids) == 1 else compound(solids)
    shape.exportStep(str(path))
