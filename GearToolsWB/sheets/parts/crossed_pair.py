"""A crossed pair, seen along the common normal of its axes."""

from __future__ import annotations

import cmath
import math
from typing import NamedTuple

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.model.text import translate
from GearToolsWB.core.parts.cylindrical.crossed import CrossedPair
from GearToolsWB.core.parts.cylindrical.pair_spec import PINION, WHEEL
from GearToolsWB.sheets import picture as paint
from GearToolsWB.sheets.parts.wheel import REFERENCE
from GearToolsWB.sheets.picture import Picture, Style
from GearToolsWB.sheets.views import View


class Blank(NamedTuple):
    """Seen from the wheel's side, with the pinion's axis upright and the pitch point at 0."""

    corners: Array
    axis: Array


def blank_of(pair: CrossedPair, role: str) -> Blank:
    teeth, turn = pair.member(role), cmath.exp(1j * math.radians(pair.seat_of(role).tilt))
    corner = complex(teeth.tip_diameter, teeth.face_width) / 2
    corners = np.array([corner, -corner.conjugate(), -corner, corner.conjugate()])
    return Blank(corners * turn, np.array([-1j, 1j]) * (corner.imag + 3 * pair.module) * turn)


def tooth_direction(pair: CrossedPair) -> complex:
    """Of both wheels at the pitch point."""
    helix = pair.crossing.working_helix_angles(pair.working_pressure_angle)[0]
    return cmath.rect(1, math.radians(90 - pair.hand * helix))


def axes_picture(pair: CrossedPair) -> Picture:
    picture = Picture()
    for role, style, name in (
        (WHEEL, paint.MATE, translate("Wheel")),
        (PINION, paint.WHEEL, translate("Pinion")),
    ):
        picture.draw(blank_of(pair, role).corners, style, name)
    corners = blank_of(pair, WHEEL).corners
    picture.draw(np.append(corners, corners[0]), Style())
    for role in (PINION, WHEEL):
        picture.draw(blank_of(pair, role).axis, REFERENCE, translate("Axes"))
    along = tooth_direction(pair) * np.array([-1, 1]) * pair.face_width / 2
    picture.draw(along, Style(paint.BLUE), translate("Teeth in mesh"))
    path = pair.action_points(np.array(pair.contact_range)) - pair.action_points(np.zeros(1))
    picture.draw(
        path[:, 1] + 1j * path[:, 2], Style(paint.ORANGE, width=3), translate("Line of action")
    )
    return picture


VIEWS = (View("Axes", axes_picture),)
