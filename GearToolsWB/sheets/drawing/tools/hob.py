"""A hob: side view in half section, end view, and the tooth in its normal and axial sections."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.degrees import tan
from GearToolsWB.core.geometry.plane import sample
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.core.standards.tool_classes import HOB_CLASSES, ToolClass
from GearToolsWB.core.tools.hob.design import Hob
from GearToolsWB.sheets.drawing.callouts import across, degrees, quantity, size
from GearToolsWB.sheets.drawing.design import Drafting, Drawing
from GearToolsWB.sheets.drawing.paper import CHAIN, THIN, Paper, in_line
from GearToolsWB.sheets.drawing.racks import rack_detail
from GearToolsWB.sheets.drawing.subject import Subject
from GearToolsWB.sheets.drawing.tables import Row, rows_of, section
from GearToolsWB.sheets.drawing.tools import cutters
from GearToolsWB.sheets.drawing.view import ABOVE, BELOW, LEFT, View

# A longer thread is drawn at its ends only, as ISO 2203 allows.
_MOST_TEETH = 40
_SPECIAL = ("stock", "protuberance", "protuberance_angle", "ramp_angle", "ramp_depth")


def _thread_lines(hob: Hob, tolerance: float) -> list[Array]:
    """The silhouette of the whole teeth between the hubs, from x = 0 to the cutting length."""
    tooth = 1j * sample(hob.gashing.teeth.profile, tolerance).conjugate()
    count = max(math.floor(hob.length.cutting_length / hob.thread.axial_pitch), 1)
    middles = hob.length.cutting_length / 2 + hob.thread.axial_pitch * (
        np.arange(count) - (count - 1) / 2
    )
    root = 1j * hob.thread.surface.inner_radius
    teeth = [tooth + middle for middle in middles]
    if count <= _MOST_TEETH:
        return [np.concatenate([[root], *teeth, [root + hob.length.cutting_length]])]
    tips = middles[[3, -4]] + 0.5j * hob.tip_diameter
    return [
        np.concatenate([[root], *teeth[:4], *teeth[-4:], [root + hob.length.cutting_length]]),
        tips,
    ]


def _side_view(hob: Hob, scale: float) -> View:
    """+Z is to the left, so that the view from +Z stands to the right of it."""
    view, length, hub = View(scale), hob.length.cutting_length, hob.body.hub_length
    ends = np.array([0, length])
    hub_radius, core = hob.body.hub_diameter / 2, hob.gashing.body_diameter / 2
    root = hob.thread.surface.inner_radius
    for line in _thread_lines(hob, view.tolerance):
        view.both_sides(line)
    view.both_sides(ends + np.array([-2, 2]) / scale + 0.5j * hob.thread.reference_diameter, CHAIN)
    for face, out in ((0, -hub), (length, length + hub)):
        view.line([face + 1j * root, face + 1j * hub_radius, out + 1j * hub_radius, out])
        view.line([face, face - 1j * root])
        view.line([out, out - 1j * hub_radius, face - 1j * hub_radius])
    # The upper half is cut through a gash and through the keyway.
    keyway = 1j * hob.body.arbor.hole.corner.real
    edge = 1j * math.sqrt(hob.body.bore_diameter**2 - hob.body.arbor.keyway_width**2) / 2
    outer = np.array([-hub, length + hub])
    for line in (ends + 1j * core, outer + keyway, outer + edge):
        view.line(line)
    half = np.array([-hub + keyway, -hub + 1j * hub_radius, 1j * hub_radius, 1j * core])
    view.hatch(np.append(half, (length - half.conjugate())[::-1]))
    view.center_line(*outer.astype(complex))
    # Three thin lines give the hand of the thread.
    slope = hob.thread.hand_sign * tan(hob.thread.lead_angle)
    for step in (-1, 0, 1):
        start = length / 2 + step * min(hob.thread.axial_pitch, length / 6)
        view.line([start, start + complex(slope, -1) * root], THIN)
    view.length(length + hub + 1j * hub_radius, length + 1j * root, size(hub), ABOVE)
    view.length(-1j * root, length - 1j * root, size(length), BELOW)
    view.length(
        -hub - 1j * hub_radius, length + hub - 1j * hub_radius, size(hob.body.overall_length), BELOW
    )
    view.diameter(-hub, hob.body.hub_diameter, across(hob.body.hub_diameter), LEFT)
    view.diameter(0, hob.thread.reference_diameter, across(hob.thread.reference_diameter), LEFT)
    view.diameter(hob.thread.axial_pitch / 2, hob.tip_diameter, across(hob.tip_diameter), LEFT)
    return view


def _end_view(hob: Hob, accuracy: ToolClass, scale: float) -> View:
    view, bore = View(scale), cutters.bore_callout(hob.body.bore_diameter, accuracy)
    view.circle(hob.body.hub_diameter)
    cutters.draw_end_view(view, hob.gashing.teeth, hob.body.arbor.hole, bore)
    return view


def _views(hob: Hob, accuracy: ToolClass, scale: float) -> list[Paper]:
    return [in_line(_side_view(hob, scale), _end_view(hob, accuracy, scale))]


def _profiles(hob: Hob) -> list[Paper]:
    radii = hob.thread.tip_radius, hob.thread.root_radius
    rack = replace(hob.thread.surface, starts=0, involute=False)
    return [
        rack_detail(rack, *radii, translate("Normal section")),
        rack_detail(hob.thread.surface, *radii, translate("Axial section of the worm")),
    ]


def _rows(hob: Hob, accuracy: ToolClass) -> list[Row]:
    gashes = [
        *rows_of(hob, "gashes", "gash_lead", *["gash_helix_angle"] * bool(hob.gashing.gash_lead)),
        *rows_of(hob, "gash_depth", "gash_angle", "rake_angle"),
        *rows_of(hob, *["rake_offset", "relieved_depth"] * bool(hob.gashing.rake_angle)),
        *rows_of(hob, "cam_drop", "second_cam_drop", "actual_relief_angle"),
        Row(translate("Relieved flank angle, left"), "αxL", degrees(hob.gashing.upper_flank_angle)),
        Row(
            translate("Relieved flank angle, right"), "αxR", degrees(hob.gashing.lower_flank_angle)
        ),
    ]
    special = [name for name in _SPECIAL if hob.inputs[name]]
    base = Row(
        translate("Base diameter"), "db0", quantity(2 * hob.thread.surface.base_radius, MILLIMETER)
    )
    return [
        *rows_of(hob.wheel, "module"),
        *rows_of(hob, "pressure_angle"),
        Row(translate("Accuracy class"), "", accuracy.name),
        *rows_of(hob, "purpose", "worm", "starts", "hand", "lead_angle", "lead", "swivel_angle"),
        *[base] * hob.thread.surface.involute,
        *section(translate("Gashes and relief"), gashes),
        *section(translate("Stock, protuberance and semi-topping"), rows_of(hob, *special)),
        *(cutters.wheel_rows(hob.wheel) if "wheel" in hob.links else ()),
    ]


def _describe(hob: Hob, drawing: Drawing) -> Subject:
    accuracy = drawing.tool_class
    marking = f"m{size(hob.module, 4)}, {degrees(hob.rack.pressure_angle)}, {accuracy.name}"
    marking += f", γ {degrees(hob.thread.lead_angle)}"
    if hob.gashing.gash_lead:
        marking += f", T {size(hob.gashing.gash_lead)}"
    notes = [
        cutters.class_note(accuracy, "GOST 9324"),
        translate("The normal section is the rack that the hob generates; grind to the worm."),
        translate("Mill away the incomplete teeth at both ends."),
        translate("Left and right flanks are as in the side view, in the axial section."),
        *[translate("The gashes have the opposite hand to the thread.")]
        * bool(hob.gashing.gash_lead),
        cutters.marking_note(marking),
    ]
    return Subject(
        Text("Hob m{module}", module=size(hob.module, 4)).translated(),
        max(hob.body.overall_length, hob.tip_diameter),
        3 / hob.rack.tooth_depth,
        partial(_views, hob, accuracy),
        _profiles(hob),
        _rows(hob, accuracy),
        notes,
        cutters.HIGH_SPEED_STEEL,
    )


DRAFTING = Drafting(_describe, HOB_CLASSES)
