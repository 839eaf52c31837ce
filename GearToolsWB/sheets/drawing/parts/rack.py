"""A rack: side and end views, a plan if it is helical, and its normal profile."""

from __future__ import annotations

import math
from functools import partial

import numpy as np

from GearToolsWB.core.geometry.plane import sample
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.parts.cylindrical.rack import Rack
from GearToolsWB.core.parts.inspection.advice import thickness_tolerance
from GearToolsWB.core.standards.blanks import USUAL_CLASS
from GearToolsWB.core.standards.iso1328 import Size, Tolerances
from GearToolsWB.core.tools.hob.worm import Worm
from GearToolsWB.sheets.drawing import gears
from GearToolsWB.sheets.drawing.callouts import degrees, fitted, size, tooth_size
from GearToolsWB.sheets.drawing.design import Drawing, gear_drafting
from GearToolsWB.sheets.drawing.marking import Spot, require, show_datum
from GearToolsWB.sheets.drawing.paper import THIN, Paper, in_line
from GearToolsWB.sheets.drawing.racks import rack_detail
from GearToolsWB.sheets.drawing.subject import Subject
from GearToolsWB.sheets.drawing.symbols import PARALLELISM, SQUARENESS, Frame
from GearToolsWB.sheets.drawing.tables import Row, rows_of, section, tolerance_row
from GearToolsWB.sheets.drawing.view import ABOVE, BELOW, LEFT, RIGHT, View

# A longer rack is drawn broken, with this many teeth.
_MOST_TEETH = 12


def _drawn_length(rack: Rack) -> float:
    return min(rack.spec.teeth, _MOST_TEETH) * rack.transverse_pitch


def _tolerances(rack: Rack) -> Tolerances:
    """A rack has no class: these are of a usual wheel that is as long around."""
    return Size(rack.length / math.pi, rack.module, rack.face_width).tolerances(USUAL_CLASS)


def _tolerance_rows(rack: Rack) -> list[Row]:
    allowed, fit = _tolerances(rack), rack.fitted_thinning
    thinner = fit and fit.tolerance
    usual = thickness_tolerance(allowed.runout, rack.module, rack.pressure_angle)
    limits = rack.tooth_thickness, rack.tooth_thickness - (thinner or usual)
    rows = [
        *gears.limit_rows(
            translate("Normal tooth thickness"), "sn", *limits, standard=bool(thinner)
        ),
        tolerance_row(translate("Single pitch tolerance"), allowed.single_pitch, "±"),
        tolerance_row(translate("Cumulative pitch tolerance"), allowed.cumulative_pitch),
        tolerance_row(translate("Total profile tolerance"), allowed.total_profile),
        tolerance_row(translate("Total helix tolerance"), allowed.total_helix),
    ]
    return section(translate("Inspection"), rows)


def _side_view(rack: Rack, scale: float) -> View:
    """The face nearest to the viewer, who looks from +Z."""
    view, length, pitch = View(scale), _drawn_length(rack), rack.transverse_pitch
    root, back, tip = -1j * rack.dedendum, -1j * rack.height, 1j * rack.addendum
    middles = np.arange(pitch / 2, length, pitch)
    teeth = (middles[:, None] + sample(rack.tooth, view.tolerance)).ravel()
    outline = [back, root, *teeth, length + root, length + back]
    view.outline(outline)
    if rack.slant:
        view.hatch(outline)
    if rack.spec.teeth > _MOST_TEETH:
        view.break_line(length / 2 + back, length / 2 + tip)
    view.center_line(0j, complex(length))
    view.length(back, length + back, size(rack.length), BELOW)
    view.length(back, 0j, size(rack.height), LEFT)
    return view


def _end_view(rack: Rack, finish: str, scale: float) -> View:
    view, width = View(scale), rack.face_width
    root, back, tip = -1j * rack.dedendum, -1j * rack.height, 1j * rack.addendum
    cut = rack.spec.end_chamfer
    across = np.array([-1j * cut, cut, width - cut, width - 1j * cut])
    view.outline([back, *(across + tip), width + back])
    view.line(across + root)
    view.center_line(0j, complex(width))
    view.length(back, width + back, size(width), BELOW)
    view.length(width + back, width + tip, fitted(rack.overall_height, "h11"), RIGHT)
    allowed = _tolerances(rack)
    spots = [Spot(width * share + back, BELOW) for share in (0.15, 0.85)]
    show_datum(view, [*spots, Spot(back - 6 / scale, BELOW, back)])
    spots = [Spot(width * share + 0j, ABOVE) for share in (0.25, 0.5, 0.75)]
    require(view, spots, Frame(PARALLELISM, allowed.runout), roughness=finish)
    spots = [Spot(back * share, LEFT) for share in (0.4, 0.7)]
    require(view, spots, Frame(SQUARENESS, allowed.total_helix))
    return view


def _plan(rack: Rack, scale: float) -> View:
    """Seen from the teeth, with +Z downward. Three thin lines give their direction."""
    view, length = View(scale), _drawn_length(rack)
    heights = np.linspace(0, rack.face_width, 2 + rack.spec.herringbone)
    line = np.array([complex(-rack.offset_at(height), height) for height in heights])
    along = complex(line[-1])
    view.outline([*line, *(line[::-1] + length)])
    for step in (1, 2, 3):
        view.line(line + step * min(rack.transverse_pitch, length / 4), THIN)
    if rack.spec.teeth > _MOST_TEETH:
        view.break_line(complex(length / 2), length / 2 + along)
    angle, reach = rack.spec.helix_angle, abs(line[1]) * scale + 8
    view.angle(0j, 90, 90 - angle, degrees(abs(angle)), reach)
    return view


def _views(rack: Rack, finish: str, scale: float) -> list[Paper]:
    views = [in_line(_side_view(rack, scale), _end_view(rack, finish, scale))]
    return (
        [*views, _plan(rack, scale).titled(translate("Seen from the teeth"))]
        if rack.slant
        else views
    )


def _describe(rack: Rack, drawing: Drawing) -> Subject:
    profile = Worm(
        rack.module, rack.pressure_angle, 0, 4 * rack.dedendum, rack.tooth_thickness,
        rack.addendum, rack.dedendum, involute=False,
    )  # fmt: skip
    rows = [
        *gears.size_rows(rack),
        *gears.helix_rows(rack),
        *gears.rack_rows(rack),
        *rows_of(rack, "transverse_pitch", "addendum", "thickness_fit"),
        *gears.chamfer_rows(rack),
        *_tolerance_rows(rack),
    ]
    title = Text(
        "Rack {size}, z{teeth}", size=tooth_size(rack.spec, rack.module), teeth=rack.spec.teeth
    )
    return Subject(
        title.translated(),
        max(_drawn_length(rack), rack.face_width, rack.overall_height),
        2 / rack.module,
        partial(_views, rack, drawing.flank_finish),
        [
            rack_detail(
                profile, 0.0, rack.root_radius_factor * rack.module, translate("Normal section")
            )
        ],
        rows,
        [translate("Both ends lie in the middle of a space, so that racks butt together.")],
    )


DRAFTING = gear_drafting(_describe)
