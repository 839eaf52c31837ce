"""The form cutter that mills a wheel's spaces one by one."""

from __future__ import annotations

from types import MappingProxyType

from GearToolsWB.core.cutting.machines.milling import Milling
from GearToolsWB.core.tools.form_cutter.design import FormCutter
from GearToolsWB.core.tools.form_cutter.spec import VIRTUAL
from GearToolsWB.objects.kind import TOOL_COLOR, TOOLS, Kind, cut_wheel
from GearToolsWB.objects.making import maker
from GearToolsWB.shapes.tools.form_cutter import form_cutter_shape
from GearToolsWB.sheets.drawing.tools.form_cutter import DRAFTING
from GearToolsWB.sheets.tools.form_cutter import VIEWS, profiles


class FormCutterKind(Kind):
    name = "FormCutter"
    title = "Form Cutter"
    help = "Design the disc cutter or end mill that copies the selected wheel's tooth space"
    order = TOOLS + 30
    design = FormCutter
    links = (cut_wheel("Wheel"),)
    shape = staticmethod(form_cutter_shape)
    views = VIEWS
    profiles = staticmethod(profiles)
    drafting = DRAFTING
    machine = Milling
    former_values = MappingProxyType({"helical_profile": VIRTUAL})
    color = TOOL_COLOR


KIND = FormCutterKind()
make_form_cutter = maker(KIND)
