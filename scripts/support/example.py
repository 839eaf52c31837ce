"""The worked example, run in FreeCAD. The argument is the folder for its files."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import FreeCAD

import GearToolsWB as gt
from GearToolsWB.objects.examples import line_up
from GearToolsWB.objects.kind import design_of, kind_of
from GearToolsWB.shapes.step import write_step
from GearToolsWB.sheets.notation import value_text


def build(doc: Any) -> None:
    wheel = gt.make_wheel(
        doc, module=4, teeth=32, profile_shift=0.456, thickness_allowance=0.218, spline="8x42x48"
    )
    pitches = "0 2 3 5 4 6 3 2 1 -1 0 -3 -4 -6 -5 -7 -8 -6 -7 -4 -5 -2 -3 0 1 -1 2 3 1 4 2 1"
    gt.make_inspection_record(doc, wheel, pitch_readings=pitches, span_readings=[55.95, 55.96])
    gt.make_hob(doc, wheel=wheel, tip_diameter=145, relief_angle=12)
    gt.make_shaper(doc, wheel=wheel)
    gt.add_tooth_table(gt.make_broach(doc, wheel=wheel))
    gt.make_form_cutter(doc, wheel=wheel)
    arched = gt.make_arched_wheel(
        doc, module=3, teeth=24, face_width=20, head_radius=200, method="form corrected"
    )
    gt.make_cutter_head(doc, wheel=arched)
    bevels = gt.make_bevel_pair(doc, module=4, pinion_teeth=16, wheel_teeth=50, system="gleason")
    gt.make_reducer(
        doc, first_stage=bevels[0], layout="vertical plane",
        second_type="cylindrical", second_ratio=5, second_size=125,
        third_type="cylindrical", third_ratio=4, third_size=200,
    )  # fmt: skip


def try_tools(doc: Any) -> list[Any]:
    """A trial cut of each tool, in a row of their own with room for the tools at work."""
    tools = [one for one in doc.Objects if kind_of(one) and kind_of(one).machine]
    trials = [gt.make_trial_cut(doc, tool=one, label=f"Trial cut of {one.Label}") for one in tools]
    for number, trial in enumerate(trials):
        trial.Placement.Base = FreeCAD.Vector(100 + 360 * number, -700, 0)
    return trials


def describe(feature: Any) -> Iterator[str]:
    design = design_of(feature)
    yield feature.Label
    for name, figure in kind_of(feature).figures.items():
        if figure.headline and design.outputs[name] is not None:
            value = value_text(design.outputs[name], figure.unit, figure.decimals)
            yield f"  {figure.label:40}{value}"
    yield from (f"  {finding}" for finding in feature.Findings)


def draw(features: list[Any], folder: Path) -> None:
    for feature in features:
        if kind_of(feature).drafting:
            drawing = gt.make_drawing(feature.Document, feature)
            gt.export_drawing(drawing, folder / f"{feature.Name}.pdf")


def main(folder: Path) -> None:
    doc = FreeCAD.newDocument("Example")
    build(doc)
    features = [feature for feature in doc.Objects if kind_of(feature)]
    solids = [one for one in features if hasattr(one, "Shape") and one.Shape.Solids]
    for feature in solids:
        write_step({feature.Label: feature.Shape}, folder / f"{feature.Name}.step")
    line_up(solids)
    features += try_tools(doc)
    doc.recompute()
    if failed := [one.Label for one in features if not getattr(one, "Passed", True)]:
        raise SystemExit(f"The example shows only tools that pass: {', '.join(failed)}")
    draw(features, folder)
    doc.saveAs(str(folder / "example.FCStd"))
    gt.export_report(features, folder / "report.html")
    gt.export_tables(features, folder / "tables.csv")
    gt.export_profile(solids[0], folder / f"{solids[0].Name}.dxf", arcs=True)
    summary = "\n\n".join("\n".join(describe(feature)) for feature in features)
    (folder / "summary.txt").write_text(summary, encoding="utf-8")


main(Path(sys.argv[1]))
