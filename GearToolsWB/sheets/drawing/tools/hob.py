"""A hob: side view in half section, end view, and the tooth in its normal and axial sections."""

from __future__ import annotations

import cmath
import math
from dataclasses import replace
from functools import partial

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.degrees import tan
from GearToolsWB.core.geometry.plane import sample
from GearToolsWB.core.geometry.rounding import round_down, round_to
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.core.standards.tool_classes import HOB_CLASSES, ToolClass
from GearToolsWB.core.standards.tool_tolerances import HobTolerances, hob_tolerances
from GearToolsWB.core.tools.hob.design import Hob
from GearToolsWB.sheets.drawing import steels
from GearToolsWB.sheets.drawing.callouts import (
    DIAMETER,
    across,
    auxiliary,
    degrees,
    fitted,
    quantity,
    roughness,
    size,
    tooth_size,
)
from GearToolsWB.sheets.drawing.design import Drafting, Drawing
from GearToolsWB.sheets.drawing.gears import pitch_rows
from GearToolsWB.sheets.drawing.marking import (
    Spot,
    label,
    on_cylinder,
    on_face,
    past_dimension,
    require,
    show_datum,
    toward,
)
from GearToolsWB.sheets.drawing.paper import CHAIN, THIN, Paper, in_line
from GearToolsWB.sheets.drawing.racks import rack_detail
from GearToolsWB.sheets.drawing.subject import Subject
from GearToolsWB.sheets.drawing.symbols import RUNOUT, Frame
from GearToolsWB.sheets.drawing.tables import Row, rows_of, section, tolerance_row
from GearToolsWB.sheets.drawing.tools import cutters
from GearToolsWB.sheets.drawing.view import ABOVE, BELOW, LEFT, RIGHT, View

# A longer thread is drawn at its ends only, as ISO 2203 allows.
_MOST_TEETH = 40
# On paper: what an A2 sheet has beside its table.
_WIDEST_ROW = 420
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


def _chamfer(hob: Hob) -> float:
    """Of the hubs and the bore; a rule of thumb."""
    wall = (hob.body.hub_diameter - hob.body.arbor.hole.major_diameter) / 2
    return round_down(min(hob.body.bore_diameter / 25, hob.body.hub_length / 3, wall / 3, 2), 0.1)


def _side_view(hob: Hob, drawing: Drawing, scale: float) -> View:
    """+Z is to the left, so that the view from +Z stands to the right of it."""
    view, length, hub = View(scale), hob.length.cutting_length, hob.body.hub_length
    ends = np.array([0, length])
    hub_radius, core = hob.body.hub_diameter / 2, hob.gashing.body_diameter / 2
    root = hob.thread.surface.inner_radius
    for line in _thread_lines(hob, view.tolerance):
        view.both_sides(line)
    view.both_sides(ends + np.array([-2, 2]) / scale + 0.5j * hob.thread.reference_diameter, CHAIN)
    cut, bore = _chamfer(hob), 0.5j * hob.body.bore_diameter
    # The upper half is cut through a gash, beside the keyway. The bore bears at its ends only.
    bearing, relief = round_to(hob.body.overall_length / 4, 1.0), 1j * min(1.0, 0.05 * bore.imag)
    collar = [-hub + 1j * (hub_radius - cut), cut - hub + 1j * hub_radius, 1j * hub_radius]
    wall = [bearing - hub + bore + relief, bearing - hub + bore, cut - hub + bore]
    half = np.array([*wall, -hub + bore + 1j * cut, *collar, 1j * core])
    section_outline = np.append(half, (length - half.conjugate())[::-1])
    view.outline(section_outline)
    view.hatch(section_outline)
    edges = [
        [-hub, half[3]],
        [wall[1], wall[1].real],
        [wall[2], wall[2].real],
        [1j * core, 1j * root],
    ]
    edges += [[-hub, *np.conjugate(collar)], [0, -1j * root], [cut - hub, collar[1].conjugate()]]
    for line in map(np.array, edges):
        view.line(line)
        view.line(length - line.conjugate())
    outer = np.array([-hub, length + hub])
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
    view.length(outer[0] + bore, wall[1], size(bearing), ABOVE, spill=-1)
    text = cutters.bore_callout(hob.body.bore_diameter, drawing.tool_class)
    datum = view.diameter(-hub, hob.body.bore_diameter, text, LEFT)
    view.diameter(-hub, hob.body.hub_diameter, across(hob.body.hub_diameter), LEFT)
    reference = hob.thread.reference_diameter
    view.diameter(0, reference, auxiliary(across(reference)), LEFT)
    tip = DIAMETER + fitted(hob.tip_diameter, "h11")
    view.diameter(hob.thread.axial_pitch / 2, hob.tip_diameter, tip, LEFT)
    label(
        view, toward(length / 2 + bore + relief, -60, -120, -75), across(2 * (bore + relief).imag)
    )
    if cut:
        text = Text("{size} × 45°, 4 places", size=size(cut)).translated()
        view.leader(length - (collar[0] + collar[1]) / 2, text, -60)
    show_datum(view, past_dimension(datum))
    allowed, ground = _tolerances(hob, drawing.tool_class), roughness(0.4)
    for position, way, hubs in (
        (-hub, LEFT, (cut - hub, 0)),
        (length + hub, RIGHT, (length, length + hub - cut)),
    ):
        require(view, on_cylinder(hub_radius, *hubs), Frame(RUNOUT, allowed.hub_runout))
        spots = on_face(view, position, bore.imag + cut, hub_radius - cut, way)
        require(view, spots, Frame(RUNOUT, allowed.face_runout), roughness=ground)
    tips = [
        complex(one[np.argmax(one.imag)])
        for one in np.array_split(_thread_lines(hob, view.tolerance)[0], 5)
    ]
    spots = [Spot(at, ABOVE) for at in tips] + [Spot(at.conjugate(), BELOW) for at in tips]
    spots = [one for one in spots if abs(one.point.imag) > hob.tip_diameter / 2 - view.tolerance]
    require(view, spots, Frame(RUNOUT, allowed.tip_runout))
    require(view, toward(length + hub - bearing / 2 + bore, -50, -30, -120), roughness=ground)
    return view


def _tolerances(hob: Hob, accuracy: ToolClass) -> HobTolerances:
    return hob_tolerances(accuracy.name, hob.module, hob.spec.starts)


def _tolerance_rows(hob: Hob, accuracy: ToolClass) -> list[Row]:
    allowed = _tolerances(hob, accuracy)
    standard, over = allowed.standard, Text("Gash lead, over {length:g} mm", length=100)
    rows = [
        tolerance_row(translate("Run-out of the hubs"), allowed.hub_runout, "", standard),
        tolerance_row(translate("Run-out of the faces"), allowed.face_runout, "", standard),
        tolerance_row(translate("Run-out of the tips"), allowed.tip_runout, "", standard),
        *cutters.gash_rows(allowed, standard),
        tolerance_row(over.translated(), allowed.gash_lead, "±"),
        tolerance_row(translate("Tooth thickness"), allowed.thickness, "−", standard),
        tolerance_row(translate("Thread lead, edge to edge"), allowed.thread_lead, "±", standard),
    ]
    heading = Text("Class {name} of DIN 3968") if standard else Text("Tolerances of class {name}")
    return section(heading.using(name=accuracy.name).translated(), rows)


def _end_view(hob: Hob, scale: float) -> View:
    view = View(scale)
    view.circle(hob.body.hub_diameter)
    cutters.draw_end_view(view, hob.gashing.teeth, hob.body.arbor.hole)
    face = (hob.body.hub_diameter + hob.body.bore_diameter) / 4
    cutters.show_marking(view, cmath.rect(face, math.radians(-120)), -120)
    return view


def _views(hob: Hob, drawing: Drawing, scale: float) -> list[Paper]:
    side, end = _side_view(hob, drawing, scale), _end_view(hob, scale)
    both = in_line(side, end)
    if (both.bounds[1] - both.bounds[0]).real <= _WIDEST_ROW:
        return [both]
    return [side, end.titled(translate("Seen from the left"))]


def _profiles(hob: Hob, finish: str) -> list[Paper]:
    radii = hob.thread.tip_radius, hob.thread.root_radius
    rack = replace(hob.thread.surface, starts=0, involute=False)
    return [
        rack_detail(rack, *radii, translate("Normal section")),
        rack_detail(hob.thread.surface, *radii, translate("Axial section of the worm"), finish),
        cutters.tooth_section(hob.gashing.teeth, finish),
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
        *pitch_rows(hob.wheel),
        *rows_of(hob, "pressure_angle"),
        *rows_of(hob, "purpose", "worm", "starts", "hand", "lead_angle", "lead", "swivel_angle"),
        *[base] * hob.thread.surface.involute,
        *section(translate("Gashes and relief"), gashes),
        *_tolerance_rows(hob, accuracy),
        *section(translate("Stock, protuberance and semi-topping"), rows_of(hob, *special)),
        *(cutters.wheel_rows(hob.wheel) if "wheel" in hob.links else ()),
    ]


def _describe(hob: Hob, drawing: Drawing) -> Subject:
    accuracy = drawing.tool_class
    teeth = tooth_size(hob.wheel.spec, hob.module)
    marking = f"{teeth}, {degrees(hob.rack.pressure_angle)}, {accuracy.name}"
    marking += f", γ {degrees(hob.thread.lead_angle)}"
    if hob.gashing.gash_lead:
        marking += f", T {size(hob.gashing.gash_lead)}"
    notes = [
        translate("The normal section is the rack that the hob generates; grind to the worm."),
        translate("Mill away the incomplete teeth at both ends."),
        translate("The model leaves out the chamfers and the relief of the bore."),
        translate("Left and right flanks are as in the side view, in the axial section."),
        *[translate("The gashes have the opposite hand to the thread.")]
        * bool(hob.gashing.gash_lead),
        cutters.marking_note(marking),
    ]
    return Subject(
        Text("Hob {size}", size=teeth).translated(),
        max(hob.body.overall_length, hob.tip_diameter),
        3 / hob.rack.tooth_depth,
        partial(_views, hob, drawing),
        _profiles(hob, drawing.flank_finish),
        _rows(hob, accuracy),
        notes,
        steels.HIGH_SPEED_STEEL,
    )


DRAFTING = Drafting(_describe, HOB_CLASSES)
