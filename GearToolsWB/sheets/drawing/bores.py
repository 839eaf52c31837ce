"""Bores, in the axial section and seen along the axis. A keyway or a slot is drawn at the top."""

from __future__ import annotations

import cmath
import math
from typing import NamedTuple

from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.model.units import DEGREE, MILLIMETER
from GearToolsWB.core.parts.bores.bore import Hole
from GearToolsWB.core.parts.bores.holes import KeyedHole, StraightSpline
from GearToolsWB.core.parts.bores.involute_spline import InvoluteSpline
from GearToolsWB.core.standards.iso286 import keyway_tolerance
from GearToolsWB.sheets.drawing.callouts import (
    DIAMETER,
    across,
    hole_size,
    quantity,
    size,
    with_fit,
    with_limits,
)
from GearToolsWB.sheets.drawing.paper import CHAIN
from GearToolsWB.sheets.drawing.scales import scale_for
from GearToolsWB.sheets.drawing.tables import Row, section
from GearToolsWB.sheets.drawing.view import ABOVE, BELOW, RIGHT, View
from GearToolsWB.sheets.notation import choice_text


class Fits(NamedTuple):
    """Of a wheel's hole; None where the hole has no such size."""

    minor_fit: str | None = None
    major_fit: str | None = None
    width_fit: str | None = None


def usual_fits(hole: Hole | None) -> Fits:
    """Those for which a broach is designed unless it is told otherwise."""
    if isinstance(hole, StraightSpline):
        return Fits("H11", "H7", "F8")
    if isinstance(hole, InvoluteSpline):
        return Fits("H11", "H11")
    return Fits("H7", None, "JS9") if isinstance(hole, KeyedHole) else Fits("H7" if hole else None)


def cut_radii(hole: Hole | None) -> tuple[float, float]:
    """Where the hatching begins, above and below the axis. Splines are not hatched."""
    if hole is None:
        return 0.0, 0.0
    if isinstance(hole, KeyedHole):
        return hole.corner.real, hole.minor_diameter / 2
    return hole.major_diameter / 2, hole.major_diameter / 2


def draw_in_section(view: View, hole: Hole, start: float, end: float) -> None:
    upper, lower = cut_radii(hole)
    radius = hole.minor_diameter / 2
    edge = math.sqrt(radius**2 - hole.width**2 / 4) if isinstance(hole, KeyedHole) else radius
    for height in {upper, edge, -radius, -lower}:
        view.line([complex(start, height), complex(end, height)])
    if isinstance(hole, InvoluteSpline):
        view.both_sides(
            [end + 0.5j * hole.pitch_diameter, start + 0.5j * hole.pitch_diameter], CHAIN
        )


def dimension_diameters(view: View, hole: Hole, fits: Fits, position: float, side: complex) -> None:
    for diameter, fit in zip((hole.minor_diameter, hole.major_diameter), fits):
        if fit:
            view.diameter(position, diameter, DIAMETER + hole_size(diameter, fit), side)


def draw_from_end(view: View, hole: Hole) -> None:
    view.line(1j * hole.outline.points(view.tolerance))


def dimension_keyway(view: View, hole: KeyedHole, width_fit: str, depth_fit: str = "") -> None:
    corner, bottom = 1j * hole.corner, -0.5j * hole.minor_diameter
    view.length(corner, -corner.conjugate(), hole_size(hole.width, width_fit), ABOVE)
    over = (corner - bottom).imag
    text = (
        with_fit(over, depth_fit) if depth_fit else with_limits(over, keyway_tolerance(hole.width))
    )
    view.length(bottom, -corner.conjugate(), text, RIGHT)


def bore_detail(hole: Hole | None, fits: Fits) -> list[View]:
    """The hole of a wheel with the fits of a hub; none for a round one."""
    if not isinstance(hole, (KeyedHole, StraightSpline, InvoluteSpline)):
        return []
    view = View(scale_for(hole.major_diameter, 64))
    draw_from_end(view, hole)
    view.center_cross(hole.major_diameter)
    if isinstance(hole, KeyedHole):
        dimension_keyway(view, hole, fits.width_fit or "")
    elif isinstance(hole, StraightSpline):
        corner = complex(hole.width, math.sqrt(hole.major_diameter**2 - hole.width**2)) / 2
        view.length(corner, -corner.conjugate(), hole_size(hole.width, fits.width_fit or ""), ABOVE)
        text = Text("{count} slots", count=hole.splines).translated()
        view.leader(corner * cmath.exp(-2j * math.pi / hole.splines), text, 20)
    else:
        view.circle(hole.pitch_diameter, CHAIN)
        radius = hole.pitch_diameter / 2
        view.length(-radius, radius, across(hole.pitch_diameter), BELOW)
    return [view.titled(translate("Bore"))]


def spline_rows(hole: Hole | None) -> list[Row]:
    def millimeters(label: str, symbol: str, value: float) -> Row:
        return Row(label, symbol, quantity(float(value), MILLIMETER))

    rows = []
    if isinstance(hole, StraightSpline):
        written = f"{hole.size.replace('x', '×')}×{size(hole.width)}"
        rows = [Row(translate("Spline size"), "", written)]
        if hole.chamfer:
            rows.append(Row(translate("Slot chamfer"), "c", f"{size(hole.chamfer)} × 45°"))
    if isinstance(hole, InvoluteSpline):
        rows = [
            Row(translate("Spline standard"), "", choice_text(hole.standard)),
            millimeters(translate("Spline module"), "ms", hole.module),
            Row(translate("Spline teeth"), "zs", str(hole.splines)),
            Row(translate("Pressure angle"), "α", quantity(float(hole.pressure_angle), DEGREE)),
            millimeters(translate("Space width"), "e", hole.width),
        ]
    return section(translate("Spline"), rows)
