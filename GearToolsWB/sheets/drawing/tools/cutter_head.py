"""A face cutter head: its section, the view on its blades, and one blade enlarged."""

from __future__ import annotations

from functools import partial

import numpy as np

from GearToolsWB.core.geometry.plane import sample, shifted
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.standards.tool_tolerances import HobTolerances, hob_tolerances
from GearToolsWB.core.tools.cutter_head.design import CutterHead
from GearToolsWB.sheets.drawing import bores, steels
from GearToolsWB.sheets.drawing.callouts import (
    DIAMETER,
    across,
    degrees,
    fitted,
    roughness,
    size,
    tooth_size,
)
from GearToolsWB.sheets.drawing.design import Drafting, Drawing
from GearToolsWB.sheets.drawing.gears import pitch_rows
from GearToolsWB.sheets.drawing.marking import on_face, past_dimension, require, show_datum, toward
from GearToolsWB.sheets.drawing.paper import CHAIN, THIN, Paper, in_line
from GearToolsWB.sheets.drawing.scales import scale_for
from GearToolsWB.sheets.drawing.subject import Subject
from GearToolsWB.sheets.drawing.symbols import RUNOUT, SQUARENESS, Frame
from GearToolsWB.sheets.drawing.tables import rows_of, section, tolerance_row
from GearToolsWB.sheets.drawing.tools import cutters
from GearToolsWB.sheets.drawing.view import ABOVE, BELOW, LEFT, RIGHT, View


def _tolerances(head: CutterHead) -> HobTolerances:
    """Those of a hob of class A serve as a rule of thumb."""
    return hob_tolerances("A", head.setting.module)


def _section(head: CutterHead, scale: float) -> View:
    """The blades point to the left. They are not hatched."""
    view, face, back = View(scale), head.blading.blade_height, head.body.overall_height
    rim, edge = (
        0.5j * head.body.body_diameter,
        1j * sample(head.setting.profile, view.tolerance).conjugate(),
    )
    view.outline([face + rim, back + rim, back - rim, face - rim])
    view.both_sides([face + 1j * edge[0].imag, *edge, face + 1j * edge[-1].imag])
    view.line([-1j * head.setting.head_radius, 1j * head.setting.head_radius], THIN)
    for sense, inner in zip((1, -1), bores.cut_radii(head.body.hole)):
        view.hatch(np.array([face, back, back, face]) + sense * np.repeat([1j * inner, rim], 2))
    bores.draw_in_section(view, head.body.hole, face, back)
    view.center_line(0j, complex(back))
    view.length(face + rim, back + rim, size(head.body.body_thickness), ABOVE)
    view.length(-1j * head.setting.head_radius, back - rim, size(back), BELOW)
    middle = 2 * head.setting.head_radius
    view.diameter(0, middle, DIAMETER + fitted(middle, "js7"), LEFT)
    view.diameter(face, head.body.body_diameter, across(head.body.body_diameter), LEFT)
    bore = head.body.bore_diameter
    show_datum(
        view, past_dimension(view.diameter(back, bore, DIAMETER + fitted(bore, "H7"), RIGHT))
    )
    allowed, ground = _tolerances(head), roughness(0.8)
    spots = on_face(view, back, bore / 2, rim.imag, RIGHT)
    require(view, spots, Frame(SQUARENESS, allowed.face_runout), roughness=ground)
    require(
        view, on_face(view, 0.0, middle / 2, middle / 2, LEFT), Frame(RUNOUT, allowed.tip_runout)
    )
    require(
        view, toward((face + back) / 2 - 0.5j * bore, 40, 20, 140, 8, 172, 90), roughness=ground
    )
    return view


def _view_on_the_blades(head: CutterHead, scale: float) -> View:
    view, behind, half = View(scale), np.linspace(0, 1, 7), head.setting.blade_width / 2
    inner, outer = (
        head.blading.relieved(head.setting.head_radius + side + 0 * behind, behind)
        for side in (-half, half)
    )
    blade = np.concatenate([inner, outer[::-1]])
    for motion in head.blading.blade_motions():
        points = blade @ motion[:3, :3].T + motion[:3, 3]
        view.outline(points[:, 1] + 1j * points[:, 0])
    view.circle(head.body.body_diameter)
    view.circle(2 * head.setting.head_radius, CHAIN)
    view.center_cross(head.body.body_diameter)
    bores.draw_from_end(view, head.body.hole)
    view.leader(1j * (head.setting.head_radius + half), translate("Rake face"), 120)
    cutters.show_marking(
        view, -0.7j * head.setting.head_radius - 0.2 * head.setting.head_radius, -110
    )
    return view


def _bore(head: CutterHead) -> View:
    view = View(scale_for(head.body.bore_diameter, 45))
    bores.draw_from_end(view, head.body.hole)
    view.center_cross(head.body.hole.major_diameter)
    cutters.dimension_hole(view, head.body.hole)
    return view.titled(translate("Bore"))


def _blade_from_the_side(head: CutterHead) -> View:
    """Unrolled along the circle through its middle."""
    length, height = head.blading.blade_length, 1j * head.blading.blade_height
    view, heel = (
        View(scale_for(max(length, head.blading.blade_height), 55)),
        length + 1j * head.blading.relief_drop,
    )
    view.outline([0j, heel, length + height, height])
    view.angle(
        0j,
        0,
        head.blading.relief_angle,
        degrees(head.blading.relief_angle, 30),
        abs(heel) * view.scale + 8,
    )
    view.length(height, length + height, size(length), ABOVE)
    view.length(0j, height, size(head.blading.blade_height), LEFT)
    return view.titled(translate("Blade, unrolled"))


def _views(head: CutterHead, scale: float) -> list[Paper]:
    return [in_line(_section(head, scale), _view_on_the_blades(head, scale))]


def _describe(head: CutterHead, drawing: Drawing) -> Subject:
    marking = (
        f"{tooth_size(head.wheel.spec, head.setting.module)}, R{size(head.setting.head_radius)}"
    )
    blades = rows_of(
        head, "blades", "blade_pitch", "flank_angle", "tip_radius", "reference_width",
        "reference_height", "relief_angle", "relief_drop", "side_relief_angle",
    )  # fmt: skip
    allowed = _tolerances(head)
    limits = [
        tolerance_row(translate("Profile of the edge"), allowed.profile),
        tolerance_row(translate("Blade width"), allowed.thickness, "−"),
        tolerance_row(translate("Radial run-out of the edges"), allowed.hub_runout),
    ]
    rows = [
        *pitch_rows(head.wheel),
        *rows_of(head.wheel, "pressure_angle", "method", "head_radius"),
        *section(translate("Blades"), blades),
        *section(translate("Tolerances"), limits),
        *cutters.wheel_rows(head.wheel),
        *rows_of(head, "axis_distance", "cutting_depth"),
    ]
    planetary = translate("The blades must go round without turning; their drive is not shown.")
    notes = [
        translate("The rake faces are axial planes. The seats of the blades are not shown."),
        *[planetary] * head.setting.planetary,
        cutters.marking_note(marking),
    ]
    side = [shifted(piece, -head.setting.axis_distance) for piece in head.setting.blade.pieces]
    return Subject(
        Text("Cutter head {size}", size=marking).translated(),
        head.body.body_diameter,
        0.8 / head.setting.blade_width,
        partial(_views, head),
        [
            cutters.profile_detail(side, lambda points: {}, drawing.flank_finish),
            _blade_from_the_side(head),
            _bore(head),
        ],
        rows,
        notes,
        steels.HIGH_SPEED_STEEL,
    )


DRAFTING = Drafting(_describe)
