"""A straight bevel wheel in section, with its cones; and a pair in mesh."""

from __future__ import annotations

import cmath
import math
from functools import partial

import numpy as np

from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.parts.bevel.pair import MATES, BevelPair
from GearToolsWB.core.parts.bevel.wheel import BevelWheel
from GearToolsWB.sheets.drawing import bores
from GearToolsWB.sheets.drawing.callouts import across, degrees, size
from GearToolsWB.sheets.drawing.design import Drafting, Drawing
from GearToolsWB.sheets.drawing.paper import CHAIN, Paper
from GearToolsWB.sheets.drawing.subject import Subject
from GearToolsWB.sheets.drawing.tables import Row, rows_of, section
from GearToolsWB.sheets.drawing.view import ABOVE, BELOW, LEFT, RIGHT, View
from GearToolsWB.sheets.parts.bevel import plain_wheels


def _draw_section(view: View, wheel: BevelWheel, turn: complex = 1, lean: int = 1) -> None:
    """With the apex at the origin, and the axis from it along `turn`."""
    teeth = wheel.toothing
    tips = teeth.tip_corner(teeth.face_width), teeth.tip_corner()
    for side, radius in zip((np.positive, np.conjugate), bores.cut_radii(wheel.blank.hole)):
        body = wheel.blank.section(radius)
        view.line(turn * side(np.concatenate([body[3:], body[:3]])))
        view.line(turn * side(np.array([body[0], *tips, body[-1]])))
        view.line(turn * side(np.array([0, teeth.place(teeth.pitch_angle)])), CHAIN)
        view.hatch(turn * side(body), lean=lean)
    ends = np.append(body.real, 0)
    view.center_line(turn * ends.min(), turn * ends.max())


def _wheel_view(wheel: BevelWheel, fits: bores.Fits, scale: float) -> list[Paper]:
    view, teeth, body = View(scale), wheel.toothing, wheel.blank.section()
    crown, toe, rim = teeth.tip_corner(), teeth.tip_corner(teeth.face_width), body[1]
    back, edge = complex(body[4]), complex(body[-2])
    _draw_section(view, wheel)
    for corner in (rim, back, min(toe, crown, rim, key=lambda at: at.real)):
        view.line([corner, corner.conjugate()])
    if wheel.blank.hole:
        bores.draw_in_section(view, wheel.blank.hole, rim.real, back.real)
    middle = (toe + crown) / 2
    away = (wheel.cone_angle + 90) % 360
    view.leader(
        middle,
        Text("Tip cone {angle}", angle=degrees(wheel.tip_cone_angle)).translated(),
        min(away, 130),
    )
    view.length(crown, back, size(abs(wheel.blank.crown_to_back)), ABOVE)
    if wheel.spec.hub_length:
        view.length(body[5].conjugate(), back.conjugate(), size(wheel.spec.hub_length), BELOW)
    view.length(rim.conjugate(), back.conjugate(), size((back - rim).real, 2), BELOW)
    view.length(0j, back.conjugate(), size(abs(back.real)), BELOW)
    view.diameter(rim.real, 2 * rim.imag, across(round(2 * rim.imag, 2)), LEFT)
    if wheel.blank.hole:
        bores.dimension_diameters(view, wheel.blank.hole, fits, back.real, RIGHT)
    circles = [
        edge,
        complex(teeth.place(teeth.pitch_angle)),
        crown,
        *[back] * bool(wheel.blank.hub_diameter),
    ]
    for corner in sorted(circles, key=lambda at: at.imag):
        diameter = round(2 * corner.imag, 2 if corner == edge else 3)
        view.diameter(
            corner.real,
            diameter,
            across(diameter, "h9" * bool(corner == crown and crown.imag > edge.imag)),
            RIGHT,
        )
    return [view]


def _system_rows(pair: BevelPair) -> list[Row]:
    rack = ("pressure_angle", "addendum_factor", "dedendum_factor", "root_radius_factor")
    return rows_of(pair, "module", "system", *rack, "face_width", "cone_distance", "shaft_angle")


def _describe_wheel(wheel: BevelWheel, drawing: Drawing) -> Subject:
    pair, points = wheel.pair, np.append(wheel.blank.section(), [0, wheel.toothing.tip_corner()])
    cones = rows_of(wheel, "cone_angle", "tip_cone_angle", "root_cone_angle", "apex_to_crown")
    tooth = ("addendum", "dedendum", "tooth_thickness", "chordal_thickness", "chordal_height")
    mate = Row(translate("Teeth"), "z", str(pair.teeth[MATES[wheel.spec.role]].count))
    title = Text("Bevel wheel m{module}, z{teeth}", module=size(pair.module, 4), teeth=wheel.teeth)
    return Subject(
        title.translated(),
        max(2 * points.imag.max(), float(np.ptp(points.real))),
        1.5 / pair.module,
        partial(_wheel_view, wheel, drawing.fits),
        bores.bore_detail(wheel.blank.hole, drawing.fits),
        [
            *rows_of(wheel, "teeth"),
            *_system_rows(pair),
            *section(translate("Cones"), cones),
            *section(translate("Tooth at the outer end"), rows_of(wheel, *tooth)),
            *section(translate("Mating wheel"), [mate]),
            *bores.spline_rows(wheel.blank.bore),
        ],
        [translate("Cone angles are from the axis. The teeth end square to the pitch cone.")],
    )


def _pair_view(pair: BevelPair, scale: float) -> list[Paper]:
    view, shaft_angle = View(scale), pair.spec.shaft_angle
    turns = cmath.rect(1, math.radians(shaft_angle - 90)), -1j
    wheels = plain_wheels(pair)
    for wheel, turn, lean in zip(wheels, turns, (1, -1)):
        _draw_section(view, wheel, turn, lean)
        for corner in (wheel.blank.section()[1], wheel.blank.section()[4]):
            view.line(turn * np.array([corner, corner.conjugate()]))
    reach = 0.3 * pair.cone_distance * scale
    view.angle(0j, 90, 90 + shaft_angle, degrees(shaft_angle), reach)
    for wheel, turn, side in zip(wheels, turns, (np.positive, np.conjugate)):
        crown = turn * complex(side(wheel.toothing.tip_corner()))
        text = f"z{wheel.teeth}, {across(wheel.tip_diameter)}"
        view.leader(crown, text, math.degrees(cmath.phase(crown)))
    return [view]


def _describe_pair(pair: BevelPair, drawing: Drawing) -> Subject:
    rows = [*_system_rows(pair), *rows_of(pair, "ratio", "contact_ratio", "backlash")]
    wheels = plain_wheels(pair)
    for heading, wheel in zip((translate("Pinion"), translate("Wheel")), wheels):
        names = ("teeth", "cone_angle", "reference_diameter", "apex_to_crown")
        rows += section(heading, rows_of(wheel, *names))
    title = Text("Bevel pair m{module}, z{pinion}/{wheel}", module=size(pair.module, 4))
    return Subject(
        title.using(pinion=wheels[0].teeth, wheel=wheels[1].teeth).translated(),
        max(pair.cone_distance, *(wheel.tip_diameter for wheel in wheels)),
        1.5 / pair.module,
        partial(_pair_view, pair),
        [],
        rows,
        [translate("The blanks are shown plain. Each wheel has its own drawing.")],
    )


WHEEL_DRAFTING = Drafting(_describe_wheel)
PAIR_DRAFTING = Drafting(_describe_pair)
