"""Write STEP in a time that grows only as the number of teeth."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from GearToolsWB.shapes.building.brep import compound

if TYPE_CHECKING:
    import Part

_MANY_EDGES = 200


def write_step(shapes: Mapping[str, Part.Shape], path: Path, label: str = "") -> None:
    """A product for each shape, under its label. Several make an assembly named `label`."""
    import FreeCAD
    import Import

    active = FreeCAD.ActiveDocument
    scratch: Any = FreeCAD.newDocument("StepExport", hidden=True)
    try:
        products = [scratch.addObject("Part::Feature", "Product") for _ in shapes]
        for product, (name, shape) in zip(products, shapes.items()):
            product.Label, product.Shape = name, _end_faces_last(shape)
        # FreeCAD leaves out the placement of a lone shape, but not that within an assembly.
        if len(products) > 1 or not products[0].Placement.isIdentity():
            whole = scratch.addObject("App::Part", "Whole")
            whole.Label, whole.Group = label or products[0].Label, products
            products = [whole]
        Import.export(products, str(path))
    finally:
        FreeCAD.closeDocument(scratch.Name)
        if active:
            FreeCAD.setActiveDocument(active.Name)


def _end_faces_last(shape: Part.Shape) -> Part.Shape:
    """For each new edge, Open CASCADE's writer measures the whole face on which it meets that edge.

    An end face has all the teeth's edges, and in the document it comes first to keep its number.
    """
    import Part

    if not any(len(solid.Faces[0].Edges) > _MANY_EDGES for solid in shape.Solids):
        return shape
    solids = [Part.Solid(Part.Shell(solid.Faces[::-1])) for solid in shape.Solids]
    return solids[0] if len(solids) == 1 else compound(solids)
