"""The form cutter that mills a wheel's spaces one by one."""

from __future__ import annotations

from typing import Any

from GearToolsWB.core.tools.form_cutter.design import FormCutter
from GearToolsWB.objects.kind import TOOL_COLOR, TOOLS, Kind, cut_wheel
from GearToolsWB.objects.making import make
from GearToolsWB.objects.properties import Feature
from GearToolsWB.shapes.naming import NamedShape
from GearToolsWB.shapes.tools.form_cutter import form_cutter_shape
from GearToolsWB.sheets.tools.form_cutter import VIEWS


class FormCutterKind(Kind):
    name = "FormCutter"
    title = "Form Cutter"
    help = "Design the disc cutter or end mill that copies the selected wheel's tooth space"
    order = TOOLS + 30
    design = FormCutter
    links = (cut_wheel("Wheel"),)
    views = VIEWS
    color = TOOL_COLOR

    def shape(self, design: FormCutter) -> NamedShape:
        return form_cutter_shape(design)


KIND = FormCutterKind()


def make_form_cutter(doc: Any, wheel: Feature = None, **keywords: Any) -> Feature:
    """Add to `doc` the computed form cutter for `wheel`, which it then follows."""
    return make(KIND, doc, {"wheel": wheel, **keywords})
