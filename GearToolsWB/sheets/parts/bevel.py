"""Pictures and tables of a bevel pair and its wheels."""

from __future__ import annotations

import cmath
import math

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.model.design import figures_of
from GearToolsWB.core.model.text import translate
from GearToolsWB.core.parts.bevel.pair import BevelPair
from GearToolsWB.core.parts.bevel.spec import BevelWheelSpec
from GearToolsWB.core.parts.bevel.teeth import BevelTeeth
from GearToolsWB.core.parts.bevel.wheel import BevelWheel, design_bevel_wheel
from GearToolsWB.core.parts.cylindrical.pair_spec import PINION, WHEEL
from GearToolsWB.sheets import picture as paint
from GearToolsWB.sheets.notation import value_text
from GearToolsWB.sheets.parts.wheel import REFERENCE
from GearToolsWB.sheets.picture import Picture, Style
from GearToolsWB.sheets.views import Table, View

_AXIS = Style(paint.GRAY, width=0.7, dashes=paint.CHAIN)
_TOOTH = Style(paint.INK, "#ffffff", 1.0)


def plain_wheels(pair: BevelPair) -> list[BevelWheel]:
    return [design_bevel_wheel(BevelWheelSpec(role=role), pair) for role in (PINION, WHEEL)]


def _draw_section(picture: Picture, wheel: BevelWheel, style: Style, turn: complex) -> None:
    """With the apex at the origin, and the axis from it along `turn`."""
    teeth, bore = wheel.toothing, (wheel.blank.bore.bore_minor_diameter or 0) / 2
    body = wheel.blank.section(bore)
    tooth = np.array([body[0], teeth.tip_corner(teeth.face_width), teeth.tip_corner(), body[-1]])
    pitch = np.array([0, teeth.place(teeth.pitch_angle)])
    rim = np.concatenate([body[3:], body[:3]])
    for part in (rim, rim.conjugate()) if bore else (np.append(rim, rim[::-1].conjugate()),):
        picture.draw(part * turn, style)
    for side in (np.positive, np.conjugate):
        picture.draw(side(tooth) * turn, _TOOTH)
        picture.draw(side(pitch) * turn, REFERENCE, translate("Pitch cone"))
    reach = np.array([min(body.real.min(), 0), max(body.real.max(), 0)])
    picture.draw((reach + teeth.module * np.array([-2, 2])) * turn, _AXIS)


def wheel_section(wheel: BevelWheel) -> Picture:
    picture = Picture()
    _draw_section(picture, wheel, paint.WHEEL, -1j)
    return picture


def pair_section(pair: BevelPair) -> Picture:
    """The plane of both axes. The blanks are plain: each wheel keeps its own bore and hub."""
    picture, (pinion, wheel) = Picture(), plain_wheels(pair)
    _draw_section(picture, wheel, paint.MATE, -1j)
    _draw_section(
        picture, pinion, paint.WHEEL, -1j * cmath.rect(1, math.radians(pair.spec.shaft_angle))
    )
    return picture


def _seen_from_outside(teeth: BevelTeeth, turn: float) -> Array:
    """The teeth nearest the mesh, looking along the pitch line toward the apex."""
    polar, azimuth = teeth.side()
    reach, pitch = min(4, teeth.count // 4), 2 * math.pi / teeth.count
    middles = (turn + pitch / 2) % pitch - pitch / 2 + pitch * np.arange(-reach, reach + 1)
    azimuth = (middles[:, None] + np.append(-azimuth, azimuth[::-1])).ravel()
    polar = np.tile(np.append(polar, polar[::-1]), len(middles))
    under = np.linspace(azimuth[-1], azimuth[0], 40)
    low = max(teeth.root_angle - 3 * teeth.module / teeth.cone_distance, 0.0)
    polar, azimuth = np.append(polar, np.full(40, low)), np.append(azimuth, under)
    flat = np.sin(polar) * np.exp(1j * azimuth)
    up = flat.real * math.cos(teeth.pitch_angle) - np.cos(polar) * math.sin(teeth.pitch_angle)
    return teeth.cone_distance * (flat.imag + 1j * up)


def mesh_picture(pair: BevelPair) -> Picture:
    picture, turn = Picture(), math.radians(pair.spec.rotation)
    wheel_turn = math.pi / pair.spec.wheel_teeth + turn / pair.ratio
    picture.draw(_seen_from_outside(pair.teeth[WHEEL], wheel_turn), paint.MATE, translate("Wheel"))
    pinion = _seen_from_outside(pair.teeth[PINION], turn).conjugate()
    picture.draw(pinion, paint.WHEEL, translate("Pinion"))
    picture.frame(pair.module * np.array([-4.5 - 2.2j, 4.5 + 2.2j]))
    return picture


def sizes_table(pair: BevelPair) -> Table:
    wheels = plain_wheels(pair)
    rows = [
        [
            translate(figure.label),
            *(
                "" if value is None else value_text(value, figure.unit, figure.decimals, name)
                for value in (wheel.outputs[name] for wheel in wheels)
            ),
        ]
        for name, figure in figures_of(BevelWheel).items()
        # What depends on a wheel's own blank is in that wheel's results.
        if name != "crown_to_back" and any(wheel.outputs[name] is not None for wheel in wheels)
    ]
    return Table(["", translate("Pinion"), translate("Wheel")], rows)


PAIR_VIEWS = (
    View("Axial section", pair_section),
    View("Mesh at the outer end", mesh_picture),
    View("Sizes of both wheels", sizes_table),
)
WHEEL_VIEWS = (View("Axial section", wheel_section),)
