"""The part of `--step` and `--fcstd` that runs within FreeCAD."""

from __future__ import annotations

import json
import os
from pathlib import Path
from typing import Any

import GearToolsWB
from GearToolsWB.shapes.step import write_step

_GAP = 25


def build(folder: str) -> None:
    """Do jobs.json, and leave answer.txt empty or with the fault. It does not return."""
    fault = ""
    try:
        _build(Path(folder))
    except Exception as error:
        fault = str(error) or type(error).__name__
    Path(folder, "answer.txt").write_text(fault, encoding="utf-8")
    # With --console, FreeCAD would go on to its prompt.
    os._exit(0)


def _build(folder: Path) -> None:
    import FreeCAD
    import Part

    doc = FreeCAD.newDocument("GearTools")
    # For each job, its object, then a pair's wheels.
    made: list[tuple[Any, ...]] = []
    edge = None
    for number, job in enumerate(json.loads((folder / "jobs.json").read_text(encoding="utf-8"))):
        if job["member"]:
            pair, place = job["member"]
            made.append((wheel := made[pair][1 + place],))
            if job["step"]:
                own = wheel.Shape.copy()
                own.Placement = FreeCAD.Placement()
                write_step({wheel.Label: own}, folder / f"{number}.step", wheel.Label)
            continue
        before = len(doc.Objects)
        links = {name: made[index][0] for name, index in job["links"].items()}
        result = getattr(GearToolsWB, job["maker"])(doc, **links, **job["values"])
        made.append(result if isinstance(result, tuple) else (result,))
        feature = made[-1][0]
        shaped = [one for one in doc.Objects[before:] if hasattr(one, "Shape")]
        shapes = {one.Label: one.Shape for one in shaped if not one.Shape.isNull()}
        shapes = {label: shape for label, shape in shapes.items() if shape.Solids} or shapes
        if not shapes:
            if job["step"]:
                raise ValueError(f"{feature.Label} has no shape.")
            continue
        if job["step"]:
            write_step(shapes, folder / f"{number}.step", feature.Label)
        # In the document the parts stand side by side.
        box = Part.makeCompound(list(shapes.values())).BoundBox
        shift = 0.0 if edge is None else edge + _GAP - box.XMin
        if shift:
            feature.Placement.Base.x += shift
        edge = box.XMax + shift
    doc.recompute()
    doc.saveAs(str(folder / "model.FCStd"))
