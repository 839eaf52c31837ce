"""What the drawings of cutters have in common."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable, Mapping, Sequence

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.plane import Line, Piece, sample
from GearToolsWB.core.geometry.rounding import round_down
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.parts.bores.holes import KeyedHole
from GearToolsWB.core.parts.involute.teeth import Teeth
from GearToolsWB.core.standards.iso286 import hole_limits
from GearToolsWB.core.standards.tool_classes import ToolClass
from GearToolsWB.core.tools.gashes.relieved import RelievedTeeth
from GearToolsWB.sheets.drawing import bores
from GearToolsWB.sheets.drawing.callouts import DIAMETER, hole_size, size, with_limits
from GearToolsWB.sheets.drawing.gears import helix_rows
from GearToolsWB.sheets.drawing.paper import THIN, Paper
from GearToolsWB.sheets.drawing.scales import scale_for
from GearToolsWB.sheets.drawing.tables import Row, point_table, rows_of, section
from GearToolsWB.sheets.drawing.view import ABOVE, LEFT, View
from GearToolsWB.sheets.tools import gashed

HIGH_SPEED_STEEL, ALLOY_TOOL_STEEL = "HS6-5-2 (R6M5)", "107WCr5 (KhVG)"
# As the steels are usually hardened for cutting tools.
HARDNESS = {
    HIGH_SPEED_STEEL: "63–66 HRC",
    "HS6-5-2-5 (R6M5K5)": "64–67 HRC",
    "HS18-0-1 (R18)": "63–66 HRC",
    ALLOY_TOOL_STEEL: "61–64 HRC",
}
# Of the width of an arbor's keyway, and of the size over it.
_KEYWAY_FITS = "C11", "H12"


def bore_callout(diameter: float, accuracy: ToolClass) -> str:
    if accuracy.bore_share == 1 or diameter > 500:
        return DIAMETER + hole_size(diameter, accuracy.bore_fit)
    whole = hole_limits(diameter, accuracy.bore_fit).tolerance
    return DIAMETER + with_limits(diameter, round_down(accuracy.bore_share * whole, 0.0005))


def dimension_hole(view: View, hole: KeyedHole, bore: str) -> None:
    bores.dimension_keyway(view, hole, *_KEYWAY_FITS)
    view.leader(cmath.rect(hole.minor_diameter / 2, math.radians(-70)), bore, -70)


def draw_end_view(view: View, teeth: RelievedTeeth, hole: KeyedHole, bore: str) -> None:
    """With the dimensions of the hole, of one gash and of the relief of one tooth."""
    gash, gashes, pitch = teeth.gash, teeth.gashes, teeth.gash_pitch
    view.outline(1j * gashed.outline(teeth, view.tolerance))
    for line in gashed.root_lines(teeth):
        view.line(1j * line, THIN)
    bores.draw_from_end(view, hole)
    view.center_cross(2 * gash.outer_radius)
    dimension_hole(view, hole, bore)
    turn = 1j * cmath.exp(1j * pitch * round(0.36 * gashes))
    bottom = turn * gash.bottom.center * (1 - gash.root_radius / abs(gash.bottom.center))
    view.leader(bottom, f"R{size(gash.root_radius)}", math.degrees(cmath.phase(bottom)))
    back = 1j * cmath.rect(
        gash.outer_radius - 0.2 * teeth.cam_drop, pitch * (round(0.11 * gashes) + 0.2)
    )
    view.leader(back, f"K = {size(teeth.cam_drop)}", math.degrees(cmath.phase(back)))


def _points_along(pieces: Sequence[Piece], count: int) -> Array:
    """About so many, with the ends of every piece; a straight one needs no more."""
    curves = [piece.at(np.linspace(0, 1, 65)) for piece in pieces]
    lengths = [np.append(0, np.cumsum(abs(np.diff(curve)))) for curve in curves]
    step, points = sum(length[-1] for length in lengths) / count, [curves[0][:1]]
    for piece, length in zip(pieces, lengths):
        chords = 1 if isinstance(piece, Line) else max(round(length[-1] / step), 2)
        wanted = np.linspace(0, length[-1], chords + 1)[1:]
        points.append(piece.at(np.interp(wanted, length, np.linspace(0, 1, 65))))
    return np.concatenate(points)


def profile_detail(side: Sequence[Piece], more: Callable[[Array], Mapping[str, Array]]) -> Paper:
    """A symmetric edge with its tip downward, and a table of its points with `more` columns.

    A point of `side` is its height over the tip + i * its distance from the middle.
    """
    points = _points_along(side, 20)
    top = complex(points[-1])
    view = View(scale_for(max(2 * top.imag, top.real), 100))
    half = 1j * sample(side, view.tolerance).conjugate()
    outline = np.append(-half[::-1].conjugate(), half)
    view.line(outline)
    view.line(outline[[0, -1]], THIN)
    view.hatch(outline)
    view.center_line(0j, 1j * top.real)
    view.mark_points(1j * points.conjugate(), -25)
    view.length(outline[0], outline[-1], size(2 * top.imag), ABOVE)
    view.length(0j, outline[0], size(top.real), LEFT)
    columns = {
        translate("Half width"): points.imag,
        translate("Height"): points.real,
        **more(points),
    }
    table = point_table(translate("Points"), columns)
    view.titled(translate("Profile")).paste(table, view.bounds[1] + 8 - 1j * table.bounds[1].imag)
    return view


def wheel_rows(wheel: Teeth) -> list[Row]:
    rows = [*rows_of(wheel, "teeth", "profile_shift"), *helix_rows(wheel)]
    return section(translate("Wheel to be cut"), rows)


def class_note(accuracy: ToolClass, standard: str) -> str:
    text = Text("Tolerances of profile, pitch and run-out: class {name} of {standard}.")
    return text.using(name=accuracy.name, standard=standard).translated()


def marking_note(marking: str) -> str:
    return Text("Mark: {marking}, and the material.", marking=marking).translated()
