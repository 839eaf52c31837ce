"""A straight bevel wheel in section, with its cones; and a pair in mesh."""

from __future__ import annotations

import cmath
import math
from functools import partial

import numpy as np

from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.parts.bevel.pair import MATES, BevelPair
from GearToolsWB.core.parts.bevel.wheel import BevelWheel
from GearToolsWB.core.parts.inspection.advice import thickness_tolerance
from GearToolsWB.core.standards.blanks import USUAL_CLASS, blank_tolerances
from GearToolsWB.core.standards.iso1328 import Size
from GearToolsWB.sheets.drawing import bores
from GearToolsWB.sheets.drawing.callouts import (
    DIAMETER,
    across,
    degrees,
    fitted,
    roughness,
    size,
    tooth_size,
)
from GearToolsWB.sheets.drawing.design import Drawing, assembly_drafting, gear_drafting
from GearToolsWB.sheets.drawing.gears import limit_rows, pitch_rows
from GearToolsWB.sheets.drawing.marking import on_face, past_dimension, require, show_datum, toward
from GearToolsWB.sheets.drawing.paper import CHAIN, Paper
from GearToolsWB.sheets.drawing.subject import Subject
from GearToolsWB.sheets.drawing.symbols import RUNOUT, SQUARENESS, Frame
from GearToolsWB.sheets.drawing.tables import Row, rows_of, section, tolerance_row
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


def _size(wheel: BevelWheel) -> Size:
    """A bevel wheel has no class: its tolerances are of a usual cylindrical wheel of its size."""
    return Size(wheel.reference_diameter, wheel.pair.module, wheel.pair.face_width)


def _tolerance_rows(wheel: BevelWheel) -> list[Row]:
    allowed, pair = _size(wheel).tolerances(USUAL_CLASS), wheel.pair
    thinner = thickness_tolerance(allowed.runout, pair.module, pair.spec.pressure_angle)
    limits = wheel.chordal_thickness, wheel.chordal_thickness - thinner
    return [
        *limit_rows(translate("Chordal thickness"), "sc", *limits, standard=False),
        *rows_of(wheel, "chordal_height"),
        tolerance_row(translate("Single pitch tolerance"), allowed.single_pitch, "±"),
        tolerance_row(translate("Cumulative pitch tolerance"), allowed.cumulative_pitch),
        tolerance_row(translate("Runout tolerance"), allowed.runout),
    ]


def _wheel_view(wheel: BevelWheel, drawing: Drawing, scale: float) -> list[Paper]:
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
        Text("Tip cone {angle}", angle=degrees(wheel.tip_cone_angle, 8)).translated(),
        min(away, 130),
    )
    view.length(
        crown,
        back,
        fitted(abs(wheel.blank.crown_to_back), "h9") if wheel.blank.crown_to_back else "0",
        ABOVE,
    )
    if wheel.spec.hub_length:
        view.length(body[5].conjugate(), back.conjugate(), size(wheel.spec.hub_length), BELOW)
    view.length(rim.conjugate(), back.conjugate(), size((back - rim).real, 2), BELOW)
    view.length(0j, back.conjugate(), fitted(abs(back.real), "js8"), BELOW, spill=-1)
    view.diameter(rim.real, 2 * rim.imag, across(round(2 * rim.imag, 2)), LEFT)
    hole = wheel.blank.hole
    datum = bores.dimension_diameters(view, hole, drawing.fits, back.real, RIGHT) if hole else None
    circles = [
        edge,
        complex(teeth.place(teeth.pitch_angle)),
        crown,
        *[back] * bool(wheel.blank.hub_diameter),
    ]
    for corner in sorted(circles, key=lambda at: at.imag):
        diameter = round(2 * corner.imag, 2 if corner == edge else 3)
        fit = "h9" * bool(corner == crown and crown.imag > edge.imag)
        outermost = view.diameter(corner.real, diameter, DIAMETER + fitted(diameter, fit), RIGHT)
    show_datum(view, past_dimension(outermost) if datum is None else datum)
    allowed = blank_tolerances(_size(wheel), USUAL_CLASS, 2 * back.imag)
    spots = on_face(view, back.real, bores.cut_radii(hole)[0], back.imag, RIGHT)
    finish = roughness(allowed.face_roughness)
    require(view, spots, Frame(SQUARENESS, allowed.face_runout), roughness=finish)
    along = [toe + share * (crown - toe) for share in (0.2, 0.5, 0.8)]
    spots = [one for at in along for one in toward(at.conjugate(), -90 - wheel.tip_cone_angle)]
    require(view, spots, Frame(RUNOUT, allowed.tip_runout))
    flank = complex(teeth.place(teeth.pitch_angle, teeth.face_width / 2))
    spots = [*toward(flank, 90, 120, 150), *toward(flank.conjugate(), -90, -120, -150)]
    require(view, spots, roughness=drawing.flank_finish)
    if hole:
        bores.finish_in_section(view, hole, rim.real, back.real, allowed.bore_roughness)
    return [view]


def _system_rows(pair: BevelPair) -> list[Row]:
    rack = ("pressure_angle", "addendum_factor", "dedendum_factor", "root_radius_factor")
    sizes = rows_of(pair, "system", *rack, "face_width", "cone_distance", "shaft_angle")
    return [*pitch_rows(pair), *sizes]


def _describe_wheel(wheel: BevelWheel, drawing: Drawing) -> Subject:
    pair, points = wheel.pair, np.append(wheel.blank.section(), [0, wheel.toothing.tip_corner()])
    cones = rows_of(wheel, "cone_angle", "tip_cone_angle", "root_cone_angle", "apex_to_crown")
    tooth = [*rows_of(wheel, "addendum", "dedendum", "tooth_thickness"), *_tolerance_rows(wheel)]
    mate = Row(translate("Teeth"), "z", str(pair.teeth[MATES[wheel.spec.role]].count))
    title = Text(
        "Bevel wheel {size}, z{teeth}", size=tooth_size(pair.spec, pair.module), teeth=wheel.teeth
    )
    return Subject(
        title.translated(),
        max(2 * points.imag.max(), float(np.ptp(points.real))),
        1.5 / pair.module,
        partial(_wheel_view, wheel, drawing),
        bores.bore_detail(wheel.blank.hole, drawing.fits),
        [
            *rows_of(wheel, "teeth"),
            *_system_rows(pair),
            *section(translate("Cones"), cones),
            *section(translate("Tooth at the outer end"), tooth),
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
    view.angle(0j, 90, 90 + shaft_angle, degrees(shaft_angle, 3), reach)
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
    title = Text("Bevel pair {size}, z{pinion}/{wheel}", size=tooth_size(pair.spec, pair.module))
    return Subject(
        title.using(pinion=wheels[0].teeth, wheel=wheels[1].teeth).translated(),
        max(pair.cone_distance, *(wheel.tip_diameter for wheel in wheels)),
        1.5 / pair.module,
        partial(_pair_view, pair),
        [],
        rows,
        [translate("The blanks are shown plain. Each wheel has its own drawing.")],
    )


WHEEL_DRAFTING = gear_drafting(_describe_wheel)
PAIR_DRAFTING = assembly_drafting(_describe_pair)
