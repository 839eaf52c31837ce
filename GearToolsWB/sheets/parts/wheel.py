"""Pictures of a cylindrical wheel."""

from __future__ import annotations

import math

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.plane import Opening
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.parts.cylindrical.wheel import Wheel
from GearToolsWB.core.parts.involute.teeth import Teeth
from GearToolsWB.sheets import picture as paint
from GearToolsWB.sheets.picture import Picture, Style
from GearToolsWB.sheets.profiles import Profiles
from GearToolsWB.sheets.views import View

REFERENCE = Style(paint.RED, dashes=paint.CHAIN)
BASE = Style(paint.GREEN, dashes=paint.DASHED)
FORM = Style(paint.PURPLE, dashes=paint.DOTTED)


def toothed_sector(teeth: Teeth, reach: int, middle: int = 0) -> Array:
    """A polygon of the wheel's material with the lobes up to `reach` from lobe `middle`."""
    count = teeth.spec.teeth
    turns = range(middle - reach, middle + reach + 1) if 2 * reach + 1 < count else range(count)
    points = teeth.outline.points(teeth.module / 300, turns)
    if not teeth.spec.internal:
        return points if len(turns) == count else np.append(points, 0j)
    start = float(np.angle(points[0]))
    angles = np.linspace(start + 2 * np.pi * len(turns) / count, start, 90)
    return np.append(points, (teeth.root_diameter / 2 + 30 * teeth.module) * np.exp(1j * angles))


def tooth_picture(teeth: Teeth) -> Picture:
    """Two or three teeth in the transverse section, upright, with their circles."""
    picture = Picture()
    picture.draw(1j * toothed_sector(teeth, 5), paint.WHEEL)
    spread = min(10 * math.pi / teeth.spec.teeth, math.pi)
    for diameter, style, name in (
        (teeth.reference_diameter, REFERENCE, translate("Reference")),
        (teeth.base_diameter, BASE, translate("Base")),
        (teeth.form_diameter, FORM, translate("Form")),
    ):
        picture.arc(0j, diameter / 2, style, name, (math.pi / 2 - spread, math.pi / 2 + spread))
    lobe = 1j * teeth.outline.points(teeth.module / 20, [0])
    sides = [side * teeth.transverse_pitch * 1.1 + 1j * lobe.imag.mean() for side in (-1, 1)]
    picture.frame(np.append(lobe, sides), margin=0.35 * teeth.module)
    return picture


def section_picture(wheel: Wheel) -> Picture:
    """The whole section at z = 0."""
    picture, tolerance = Picture(), wheel.tip_diameter / 2000
    for outline in wheel.contours().values():
        style = paint.HOLE if isinstance(outline, Opening) else paint.WHEEL
        picture.draw(outline.points(tolerance), style)
    if any(wheel.blank.hub_lengths):
        picture.arc(0j, (wheel.blank.hub_diameter or 0) / 2, Style())
    picture.arc(0j, wheel.reference_diameter / 2, REFERENCE, translate("Reference"))
    return picture


VIEWS = (View("Tooth", tooth_picture), View("Whole wheel", section_picture))


def profiles(wheel: Wheel) -> Profiles:
    contours = wheel.contours()
    whole = {"teeth": contours["teeth"], **contours}
    return [(Text("Whole section"), whole), (Text("One pitch"), {"teeth": wheel.outline.pieces})]
