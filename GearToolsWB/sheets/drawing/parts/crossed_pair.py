"""A crossed pair: along the common normal of its axes, and along the pinion."""

from __future__ import annotations

import cmath
import math

import numpy as np

from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.parts.cylindrical.crossed import CrossedPair
from GearToolsWB.core.parts.cylindrical.pair_spec import PINION, WHEEL
from GearToolsWB.sheets.drawing.callouts import across, degrees, tooth_size
from GearToolsWB.sheets.drawing.design import Drawing, assembly_drafting
from GearToolsWB.sheets.drawing.gears import pitch_rows
from GearToolsWB.sheets.drawing.paper import CHAIN, THIN, in_line
from GearToolsWB.sheets.drawing.parts.pair import center_distance_text, member_rows
from GearToolsWB.sheets.drawing.subject import Subject
from GearToolsWB.sheets.drawing.tables import rows_of
from GearToolsWB.sheets.drawing.view import ABOVE, View
from GearToolsWB.sheets.parts.crossed_pair import blank_of, tooth_direction


def _along_pinion(pair: CrossedPair, scale: float) -> View:
    """From +Z. Each face of the tilted wheel is an ellipse."""
    view, center, wheel = View(scale), complex(pair.center_distance), pair.wheel
    view.circle(pair.pinion.tip_diameter)
    view.circle(pair.pinion_working_diameter, CHAIN)
    view.center_cross(pair.pinion.tip_diameter)
    tilt, angles = math.radians(pair.spec.shaft_angle), np.linspace(0, 2 * math.pi, 181)
    ellipse = (np.cos(angles) + 1j * np.sin(angles) * math.cos(tilt)) / 2
    half = 0.5j * wheel.face_width * math.sin(tilt)
    for face in (-half, half):
        view.line(center + face + ellipse * wheel.tip_diameter)
    for side in (-0.5, 0.5):
        view.line(center + side * wheel.tip_diameter + np.array([-half, half]))
        view.line(center + side * pair.wheel_working_diameter + np.array([-half, half]), CHAIN)
    reach = half + 0.5j * wheel.tip_diameter * abs(math.cos(tilt))
    view.center_line(center - reach, center + reach)
    view.length(0j, center, center_distance_text(pair), ABOVE)
    for teeth, point, direction in (
        (pair.pinion, cmath.rect(pair.pinion.tip_diameter / 2, -2 * math.pi / 3), -120),
        (wheel, center + wheel.tip_diameter / 2 - half, -110),
    ):
        view.leader(point, f"z{teeth.spec.teeth}, {across(teeth.tip_diameter)}", direction)
    return view


def _along_normal(pair: CrossedPair, scale: float) -> View:
    """From +X. Three thin lines give the direction of the teeth in mesh."""
    view, way = View(scale), tooth_direction(pair)
    for role in (PINION, WHEEL):
        view.outline(blank_of(pair, role).corners)
        view.center_line(*blank_of(pair, role).axis.tolist())
    for step in (-1, 0, 1):
        view.line(way * (np.array([-1, 1]) * pair.face_width / 3 + 2j * step / scale), THIN)
    reach = max(pair.pinion.tip_diameter, pair.wheel.tip_diameter) / 2 * scale + 8
    view.angle(0j, 90, 90 + pair.seat_of(WHEEL).tilt, degrees(pair.spec.shaft_angle, 10), reach)
    return view


def _describe(pair: CrossedPair, drawing: Drawing) -> Subject:
    pinion, wheel = pair.pinion, pair.wheel
    rows = pitch_rows(pair) + rows_of(
        pair, "pressure_angle", "shaft_angle", "ratio", "center_distance",
        "working_pressure_angle", "contact_ratio", "backlash", "thickness_fit",
        "least_backlash", "greatest_backlash",
    )  # fmt: skip
    title = Text("Crossed pair {size}, z{pinion}/{wheel}", size=tooth_size(pair.spec, pair.module))
    return Subject(
        title.using(pinion=pinion.spec.teeth, wheel=wheel.spec.teeth).translated(),
        pinion.tip_diameter + wheel.tip_diameter,
        2 / wheel.tooth_depth,
        lambda scale: [in_line(_along_pinion(pair, scale), _along_normal(pair, scale))],
        [],
        [*rows, *member_rows(pair, "face_width")],
        [translate("The common normal of the axes runs through the middle of both faces.")],
    )


DRAFTING = assembly_drafting(_describe)
