"""The drawing of a gear or a tool.

The object holds the laid-out sheet. A plain TechDraw page takes it from there by expressions, so
no object writes to another, and the page also opens where the add-on is not installed.
"""

from __future__ import annotations

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from GearToolsWB.core.model.design import Design
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text
from GearToolsWB.objects import containers, making, pinning
from GearToolsWB.objects.kind import PAPERS, Kind, Link, design_of, kind_for, kind_of
from GearToolsWB.objects.presentation import present
from GearToolsWB.objects.properties import Feature
from GearToolsWB.sheets.drawing import files, frame
from GearToolsWB.sheets.drawing.design import Drawing, DrawingSpec, design_drawing

# Qt reads millimeters at 90 pixels an inch, and up to 1.0 TechDraw takes them for 96. From 1.1 on
# it goes by the view box. With this factor the same file is at true scale in all of them.
_STATED_SIZE = 96 / 90
# Read-only and hidden, but not an output: the page must learn of each change.
_FOR_THE_PAGE = 5
_TEMPLATE, _SYMBOL = "TechDraw::DrawSVGTemplate", "TechDraw::DrawViewSymbol"


class DrawingKind(Kind):
    name = "Drawing"
    title = "Drawing"
    help = "Draw the selected gear or tool on a TechDraw page that follows its edits"
    order = PAPERS
    design = Drawing
    page = "drawings"
    links = (Link("source", "Part", "The gear or tool that is drawn.", lambda kind: kind.drafting),)
    type_id = "App::FeaturePython"
    quick = False

    def design_from(self, spec: Any, links: Mapping[str, Any]) -> Design:
        return drawing_of(spec, links["source"])

    def read(self, feature: Feature) -> Design:
        spec = DrawingSpec(**pinning.stated_values(feature, self.parameters))
        source = self.linked_designs({"source": feature.Source})["source"]
        drawn = [feature.Source, *containers.members_of(feature.Source)]
        others = (other.Label for one in drawn for other in containers.other_features(one))
        return drawing_of(spec, source, tuple(others))

    def add_properties(self, feature: Feature) -> None:
        for name, tooltip in (
            ("Contents", "The views, tables and texts, as SVG."),
            ("TemplateFile", "The file of the sheet's frame."),
        ):
            if name not in feature.PropertiesList:
                feature.addProperty("App::PropertyString", name, "Base", tooltip, _FOR_THE_PAGE)
            feature.setPropertyStatus(name, "LockDynamic")
        # The add-on may be in another folder than when the document was saved.
        if not Path(feature.TemplateFile).is_file():
            feature.TemplateFile = str(frame.template_file(feature.Sheet))

    def before_deletion(self, feature: Feature) -> None:
        page = page_of(feature)
        own = [one for one in dict.fromkeys(feature.InList) if one.TypeId in (_TEMPLATE, _SYMBOL)]
        # A page to which the user has added something stays, with the sheet as it last was.
        if page and not set(page.Views) <= set(own):
            for one in own:
                for path, _ in one.ExpressionEngine:
                    one.setExpression(path, None)
            return
        document = feature.Document
        for name in [one.Name for one in (page, *own) if one]:
            # Some versions delete a page's template and views along with it.
            if document.getObject(name):
                document.removeObject(name)

    def finish(self, feature: Feature, design: Drawing) -> None:
        contents = files.as_svg(design.paper, frame.SHEETS[design.sheet], _STATED_SIZE)
        template = str(frame.template_file(design.sheet))
        for name, text in (("Contents", contents), ("TemplateFile", template)):
            if getattr(feature, name) != text:
                setattr(feature, name, text)


KIND = DrawingKind()


def drawing_of(spec: DrawingSpec, source: Design | None, left_out: tuple[str, ...] = ()) -> Drawing:
    drafting = kind_for(source).drafting
    if source is None or drafting is None:
        raise DesignError("bad-input", "drawing", Text("This object has no drawing."))
    return design_drawing(spec, drafting, source, left_out)


def make_drawing(doc: Any, source: Feature = None, **keywords: Any) -> Feature:
    """Add to `doc` the drawing of `source` and its TechDraw page, which follow its edits."""
    source = containers.own_feature(source)
    with making.all_or_nothing(doc):
        drawing = making.make(KIND, doc, {"source": source, **keywords})
        if "label" not in keywords:
            drawing.Label = Text("Drawing of {part}", part=source.Label).translated()
        add_page(drawing)
    return drawing


def add_page(drawing: Feature) -> None:
    import FreeCAD

    doc = drawing.Document
    template = doc.addObject(_TEMPLATE, "Template")
    template.Template = drawing.TemplateFile
    template.setExpression("Template", f"{drawing.Name}.TemplateFile")
    views = doc.addObject(_SYMBOL, "Views")
    views.Symbol = drawing.Contents
    page = doc.addObject("TechDraw::DrawPage", "Page")
    page.Label = Text("Page of {part}", part=drawing.Source.Label).translated()
    page.Template = template
    page.KeepUpdated = True
    page.addView(views)
    views.ScaleType, views.Scale = "Custom", 1.0
    # In other versions a locked view stays behind when the sheet's size changes.
    views.LockPosition = FreeCAD.Version()[0] == "1"
    views.setExpression("Symbol", f"{drawing.Name}.Contents")
    views.setExpression("X", f"{drawing.Name}.SheetWidth / 2")
    views.setExpression("Y", f"{drawing.Name}.SheetHeight / 2")
    doc.recompute([drawing, template, views, page])
    if hasattr(page.ViewObject, "ShowFrames"):
        page.ViewObject.ShowFrames = False
    if page.ViewObject:
        page.ViewObject.show()
        present(page)
        doc.recompute([template, page])


def page_of(drawing: Feature) -> Feature:
    """The TechDraw page that shows a drawing; None if it was deleted."""
    users = drawing.InListRecursive
    return next((one for one in users if one.isDerivedFrom("TechDraw::DrawPage")), None)


def export_drawing(drawing: Feature, path: str | os.PathLike[str]) -> None:
    """Write a drawing as PDF, SVG or DXF, at true scale. It needs no window."""
    file_format = Path(path).suffix.lower().lstrip(".")
    if kind_of(drawing) is not KIND:
        raise DesignError("bad-input", "drawing", Text("This is not a GearTools drawing."))
    if file_format not in ("pdf", "svg", "dxf"):
        text = Text("The file's name must end in one of: {endings}.", endings=".pdf, .svg, .dxf")
        raise DesignError("bad-input", "path", text)
    Path(path).write_bytes(design_of(drawing).as_file(file_format))
