"""Bores, in the axial section and along the axis. A keyway, a flat or a slot is at the top."""

from __future__ import annotations

import cmath
import math
import re
from typing import NamedTuple

import numpy as np

from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.model.units import DEGREE, MILLIMETER
from GearToolsWB.core.parts.bores.bore import Bore, Hole
from GearToolsWB.core.parts.bores.holes import (
    FlattedHole,
    KeyedHole,
    PolygonHole,
    RoundHole,
    StraightSpline,
)
from GearToolsWB.core.parts.bores.involute_spline import InvoluteSpline
from GearToolsWB.core.parts.bores.set_screw import SetScrew
from GearToolsWB.core.standards.iso286 import keyway_tolerance, standard_tolerance
from GearToolsWB.sheets.drawing.callouts import (
    DIAMETER,
    across,
    fitted,
    quantity,
    roughness,
    size,
    with_limits,
)
from GearToolsWB.sheets.drawing.marking import (
    Spot,
    on_cylinder,
    past_dimension,
    require,
    show_datum,
)
from GearToolsWB.sheets.drawing.paper import CHAIN, THIN
from GearToolsWB.sheets.drawing.scales import scale_for
from GearToolsWB.sheets.drawing.symbols import SYMMETRY, Frame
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
    if isinstance(hole, FlattedHole):
        return Fits(None, "H7", "H9")
    if isinstance(hole, PolygonHole):
        return Fits(None, None, "H9")
    return Fits("H7", None, "JS9") if isinstance(hole, KeyedHole) else Fits("H7" if hole else None)


def cut_radii(hole: Hole | None) -> tuple[float, float]:
    """Where the hatching begins, above and below the axis. Splines are not hatched."""
    if hole is None:
        return 0.0, 0.0
    if isinstance(hole, KeyedHole):
        return hole.corner.real, hole.minor_diameter / 2
    if isinstance(hole, (FlattedHole, PolygonHole)):
        across_from_flat = hole.major_diameter if hole.flats == 1 else hole.minor_diameter
        return hole.minor_diameter / 2, across_from_flat / 2
    return hole.major_diameter / 2, hole.major_diameter / 2


def draw_in_section(view: View, hole: Hole, start: float, end: float, mouth: float = 0.0) -> None:
    """`mouth` is the radius at which a chamfer meets the end faces."""
    upper, lower = cut_radii(hole)
    radius = hole.minor_diameter / 2
    edge = math.sqrt(radius**2 - hole.width**2 / 4) if isinstance(hole, KeyedHole) else radius
    heights = (
        {upper, -lower}
        if isinstance(hole, (FlattedHole, PolygonHole))
        else {upper, edge, -radius, -lower}
    )
    for height in heights:
        view.line(wall_in_section(height, start, end, mouth))
    if mouth and isinstance(hole, (RoundHole, KeyedHole)):
        for position in (start + mouth - radius, end - mouth + radius):
            view.line([complex(position, edge), complex(position, -radius)])
    if isinstance(hole, InvoluteSpline):
        view.both_sides(
            [end + 0.5j * hole.pitch_diameter, start + 0.5j * hole.pitch_diameter], CHAIN
        )


def wall_in_section(height: float, start: float, end: float, mouth: float) -> list[complex]:
    """From left to right, with the chamfers that reach it."""
    depth = mouth - abs(height)
    if depth <= 0 or not height:
        return [complex(start, height), complex(end, height)]
    outer = math.copysign(mouth, height)
    positions = start, start + depth, end - depth, end
    return list(map(complex, positions, (outer, height, height, outer)))


def draw_set_screw(view: View, screw: SetScrew, hub_diameter: float) -> list[complex]:
    """Turned into the section, above the axis where it is on +X. It gives the hole's corners."""
    side = -1j if screw.seat.angle else 1j
    inner = float(abs(screw.hole.outline.pieces[screw.seat.piece].at(np.asarray(0.5))))
    along = side * np.array([min(inner, cut_radii(screw.hole)[side == -1j]), hub_diameter / 2])
    for way in (-0.5, 0.5):
        view.line(screw.height + way * screw.drill + along)
        view.line(screw.height + way * screw.diameter + along, THIN)
    view.center_line(*(screw.height + along).tolist())
    return [
        *(screw.height - screw.drill / 2 + along),
        *(screw.height + screw.drill / 2 + along[::-1]),
    ]


def dimension_diameters(
    view: View, hole: Hole, fits: Fits, position: float, side: complex
) -> list[Spot]:
    """It gives the spots for the datum: at the diameter with the finest fit, if one centers."""
    drawn = {
        fit: view.diameter(position, diameter, DIAMETER + fitted(diameter, fit), side)
        for diameter, fit in zip((hole.minor_diameter, hole.major_diameter), fits)
        if fit
    }
    if isinstance(hole, (InvoluteSpline, PolygonHole)):
        return []
    return past_dimension(drawn[min(drawn, key=lambda fit: int(re.sub(r"\D", "", fit)))])


def finish_in_section(view: View, hole: Hole, start: float, end: float, micrometers: float) -> None:
    radius = cut_radii(hole)[1]
    spots = on_cylinder(radius, start, end, inside=True)[3:]
    require(view, spots, roughness=roughness(micrometers))


def draw_from_end(view: View, hole: Hole) -> None:
    view.line(1j * hole.outline.points(view.tolerance))


def dimension_keyway(
    view: View, hole: KeyedHole, width_fit: str, depth_fit: str = ""
) -> list[Spot]:
    """It gives the spots for `center_keyway`."""
    corner, bottom = 1j * hole.corner, -0.5j * hole.minor_diameter
    width = view.length(corner, -corner.conjugate(), fitted(hole.width, width_fit), ABOVE)
    over = (corner - bottom).imag
    text = fitted(over, depth_fit) if depth_fit else with_limits(over, keyway_tolerance(hole.width))
    view.length(bottom, -corner.conjugate(), text, RIGHT)
    return past_dimension(width)


def center_keyway(view: View, hole: KeyedHole, spots: list[Spot]) -> None:
    """Twice the usual tolerance of its width is a rule of thumb."""
    require(view, spots, Frame(SYMMETRY, 2 * standard_tolerance(hole.width, 9)))


def bore_detail(hole: Hole | None, fits: Fits) -> list[View]:
    """The hole of a wheel with the fits of a hub; none for a round one."""
    if hole is None or isinstance(hole, RoundHole):
        return []
    view = View(scale_for(hole.major_diameter, 64))
    draw_from_end(view, hole)
    view.center_cross(hole.major_diameter)
    if isinstance(hole, KeyedHole):
        center_keyway(view, hole, dimension_keyway(view, hole, fits.width_fit or ""))
    elif isinstance(hole, (FlattedHole, PolygonHole)):
        upper, lower = cut_radii(hole)
        corner = complex(hole.width / 2, upper)
        bottom = -1j * lower if hole.flats == 1 else corner.conjugate()
        flats = view.length(bottom, corner, fitted(upper + lower, fits.width_fit or ""), RIGHT)
        show_datum(view, past_dimension(flats) * isinstance(hole, PolygonHole))
    elif isinstance(hole, StraightSpline):
        corner = complex(hole.width, math.sqrt(hole.major_diameter**2 - hole.width**2)) / 2
        view.length(corner, -corner.conjugate(), fitted(hole.width, fits.width_fit or ""), ABOVE)
        text = Text("{count} slots", count=hole.splines).translated()
        view.leader(corner * cmath.exp(-2j * math.pi / hole.splines), text, 20)
    else:
        view.circle(hole.pitch_diameter, CHAIN)
        radius = hole.pitch_diameter / 2
        pitch = view.length(-radius, radius, across(hole.pitch_diameter), BELOW)
        show_datum(view, past_dimension(pitch))
    return [view.titled(translate("Bore"))]


def spline_rows(bore: Bore) -> list[Row]:
    def millimeters(label: str, symbol: str, value: float) -> Row:
        return Row(label, symbol, quantity(float(value), MILLIMETER))

    rows, hole = [], bore.hole
    if isinstance(hole, StraightSpline):
        written = f"{hole.size.replace('x', '×')}×{hole.width:g}"
        rows = [Row(translate("Spline size"), "", written)]
        if hole.chamfer:
            rows.append(Row(translate("Slot chamfer"), "c", f"{size(hole.chamfer)} × 45°"))
    if isinstance(hole, InvoluteSpline) and (sizes := bore.involute):
        limits = sizes.space_limits
        widths = (size(hole.width + one) for one in (limits.least_actual, limits.most_actual))
        between = map(size, (sizes.between_pins_lower, sizes.between_pins_upper))
        rows = [
            Row(
                translate("Spline size"),
                "",
                re.sub(r"(?<=[\d ])x(?=[\d ])", "×", sizes.designation),
            ),
            Row(translate("Spline standard"), "", choice_text(hole.standard)),
            Row(translate("Spline module"), "ms", quantity(hole.module, MILLIMETER, name="module")),
            Row(translate("Spline teeth"), "zs", str(hole.splines)),
            Row(translate("Pressure angle"), "α", quantity(float(hole.pressure_angle), DEGREE)),
            millimeters(translate("Space width"), "e", hole.width),
            Row(translate("Actual space width"), "e", "…".join(widths)),
            millimeters(translate("Pin diameter"), "DMs", sizes.spline_pin_diameter),
            Row(translate("Size between pins"), "Mi", "…".join(between)),
        ]
    return section(translate("Spline"), rows)
