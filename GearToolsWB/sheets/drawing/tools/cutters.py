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
from GearToolsWB.core.standards.iso286 import standard_tolerance
from GearToolsWB.core.standards.tool_classes import ToolClass
from GearToolsWB.core.standards.tool_tolerances import HobTolerances
from GearToolsWB.core.tools.gashes.relieved import RelievedTeeth
from GearToolsWB.sheets.drawing import bores
from GearToolsWB.sheets.drawing.callouts import DIAMETER, degrees, fitted, size, with_limits
from GearToolsWB.sheets.drawing.gears import helix_rows
from GearToolsWB.sheets.drawing.marking import Spot, label, require, toward
from GearToolsWB.sheets.drawing.paper import THIN, Paper
from GearToolsWB.sheets.drawing.scales import scale_for
from GearToolsWB.sheets.drawing.tables import Row, point_table, rows_of, section, tolerance_row
from GearToolsWB.sheets.drawing.view import ABOVE, LEFT, View
from GearToolsWB.sheets.tools import gashed

# Of the width of an arbor's keyway, and of the size over it.
_KEYWAY_FITS = "C11", "H12"


def bore_callout(diameter: float, accuracy: ToolClass) -> str:
    if accuracy.bore_share == 1:
        return DIAMETER + fitted(diameter, accuracy.bore_fit)
    whole = standard_tolerance(diameter, int(accuracy.bore_fit[1:]))
    return DIAMETER + with_limits(diameter, round_down(accuracy.bore_share * whole, 0.0005))


def dimension_hole(view: View, hole: KeyedHole) -> None:
    """The bore itself has its size in the section."""
    bores.center_keyway(view, hole, bores.dimension_keyway(view, hole, *_KEYWAY_FITS))


def draw_end_view(view: View, teeth: RelievedTeeth, hole: KeyedHole) -> None:
    view.outline(1j * gashed.outline(teeth, view.tolerance))
    for line in gashed.root_lines(teeth):
        view.line(1j * line, THIN)
    bores.draw_from_end(view, hole)
    view.center_cross(2 * teeth.gash.outer_radius)
    dimension_hole(view, hole)


def tooth_section(teeth: RelievedTeeth, finish: str) -> View:
    """One tooth across its gashes, with the cutting angles and both cams. It cuts to the right."""
    gash, pitch, radius = teeth.gash, teeth.gash_pitch, teeth.gash.outer_radius
    view = View(scale_for(max(pitch * radius, 1.5 * gash.depth), 70))
    around = gashed.outline(teeth, view.tolerance).reshape(teeth.gashes, -1)
    ahead = around[-1][-3:]
    line = 1j * np.concatenate([ahead, around[0], around[1][: -gashed.RELIEF_POINTS + 3]])
    core = (
        1j
        * max(radius - gash.depth - 4 / view.scale, 0)
        * np.exp(1j * np.linspace(1.15, -0.45, 13) * pitch)
    )
    view.line(line)
    view.line([line[-1], *core, line[0]], THIN)
    view.hatch(np.append(line, core))
    tip = 1j * radius
    view.line(tip * np.exp(1j * np.linspace(-0.15, 1.05, 25) * pitch), THIN)
    relief = math.degrees(math.atan(teeth.cam_drop / (pitch * radius)))
    reach = 0.8 * pitch * radius * view.scale
    view.angle(tip, 180, 180 + relief, degrees(round(relief, 1)), 1.5 * reach + 6)
    view.angle(tip, 90, 90 - gash.rake_angle, degrees(gash.rake_angle, 30), 14)
    back = cmath.phase(gash.back.end - gash.back.start) + math.pi / 2
    face = 90 - gash.rake_angle
    vertex = _meeting(tip, math.radians(face), 1j * gash.back.start, back)
    far = abs(tip - vertex) * view.scale + 5
    view.angle(
        vertex,
        math.degrees(back),
        face,
        degrees(gash.angle),
        far,
        max(far - gash.depth * view.scale / 2, 0),
    )
    bottom = 1j * gash.bottom.center * (1 - gash.root_radius / abs(gash.bottom.center))
    view.leader(bottom, f"R{size(gash.root_radius)}", -60)
    has_second = teeth.second_cam_drop != teeth.cam_drop

    def on_relief(share: float, second: bool) -> list[Spot]:
        height, lag = teeth.relieved(radius, share, second)
        return toward(1j * cmath.rect(float(height), float(lag)), 100, 120, 140, 80)

    if has_second:
        start = degrees(round(math.degrees(teeth.ground_lag), 1))
        text = Text("{cam} from {angle}", cam=f"K2 = {size(teeth.second_cam_drop)}", angle=start)
        label(view, on_relief(0.0, True), text.translated())
    label(view, on_relief(0.45, False), f"{'K1' if has_second else 'K'} = {size(teeth.cam_drop)}")
    point = 1j * complex(gash.face.at(np.asarray(0.5)))
    require(view, toward(point, 0, -15, 15, -30), roughness=finish)
    return view.titled(translate("Cutting angles"))


def _meeting(first: complex, first_angle: float, second: complex, second_angle: float) -> complex:
    """Of two lines, each through a point at an angle in radians."""
    way, other = cmath.exp(1j * first_angle), cmath.exp(1j * second_angle)
    return first + way * ((second - first) / other).imag / (way / other).imag


def gash_rows(allowed: HobTolerances, standard: bool) -> list[Row]:
    return [
        tolerance_row(translate("Profile of the edge"), allowed.profile, "", standard),
        tolerance_row(translate("Gash spacing"), allowed.gash_pitch, "±", standard),
        tolerance_row(
            translate("From one gash spacing to the next"), allowed.gash_pitch_jump, "", standard
        ),
        tolerance_row(translate("Rake face, over the tooth's depth"), allowed.rake_face),
    ]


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


def profile_detail(
    side: Sequence[Piece], more: Callable[[Array], Mapping[str, Array]], finish: str
) -> Paper:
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
    flank = -complex(half[len(half) * 2 // 3]).conjugate()
    require(view, toward(flank, -120, -150, -100), roughness=finish)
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


def marking_note(marking: str) -> str:
    return Text("Mark at M: {marking}, and the material.", marking=marking).translated()


def show_marking(view: View, point: complex, direction: float) -> None:
    label(view, toward(point, *(direction + turn for turn in (0, 25, -25, 50, -50))), "M")
