"""A form cutter, disc or end mill: two views, and its profile enlarged with a table of points."""

from __future__ import annotations

import cmath
from functools import partial

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.plane import sample
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.standards.tool_tolerances import HobTolerances, hob_tolerances
from GearToolsWB.core.tools.form_cutter.design import FormCutter
from GearToolsWB.core.tools.form_cutter.disc import Disc
from GearToolsWB.core.tools.form_cutter.end_mill import EndMill
from GearToolsWB.core.tools.form_cutter.mill import Mill
from GearToolsWB.sheets.drawing import bores, steels
from GearToolsWB.sheets.drawing.callouts import (
    DIAMETER,
    across,
    degrees,
    fitted,
    roughness,
    size,
    tooth_size,
)
from GearToolsWB.sheets.drawing.design import Drafting, Drawing
from GearToolsWB.sheets.drawing.gears import pitch_rows
from GearToolsWB.sheets.drawing.marking import (
    on_cylinder,
    on_face,
    past_dimension,
    require,
    show_datum,
    toward,
)
from GearToolsWB.sheets.drawing.paper import THIN, Paper, in_line
from GearToolsWB.sheets.drawing.subject import Subject
from GearToolsWB.sheets.drawing.symbols import RUNOUT, SQUARENESS, Frame
from GearToolsWB.sheets.drawing.tables import Row, rows_of, section
from GearToolsWB.sheets.drawing.tools import cutters
from GearToolsWB.sheets.drawing.view import BELOW, LEFT, RIGHT, View


def _tolerances(mill: Mill) -> HobTolerances:
    """Those of a hob of class B serve as a rule of thumb."""
    return hob_tolerances("B", mill.module)


def _disc_views(mill: Disc, scale: float) -> list[Paper]:
    side, end, teeth, width = View(scale), View(scale), mill.teeth, mill.width
    profile = 1j * sample(mill.profile, side.tolerance).conjugate()
    side.outline(np.append(profile, profile[::-1].conjugate()))
    # Both halves are cut through a gash.
    core = mill.body_diameter / 2
    side.both_sides([1j * core, width + 1j * core])
    for way, inner in zip((1j, -1j), bores.cut_radii(mill.arbor.hole)):
        side.hatch([way * inner, way * core, width + way * core, width + way * inner])
    bores.draw_in_section(side, mill.arbor.hole, 0, width)
    side.center_line(0j, complex(width))
    side.length(profile[0].conjugate(), profile[-1].conjugate(), size(width), BELOW)
    bore = side.diameter(0, mill.bore_diameter, DIAMETER + fitted(mill.bore_diameter, "H7"), LEFT)
    side.diameter(width / 2, mill.tip_diameter, DIAMETER + fitted(mill.tip_diameter, "h11"), LEFT)
    show_datum(side, past_dimension(bore))
    allowed, ground = _tolerances(mill), roughness(0.8)
    require(
        side,
        on_cylinder(mill.tip_diameter / 2, width / 2, width / 2),
        Frame(RUNOUT, allowed.tip_runout),
    )
    for position, way in ((0.0, LEFT), (width, RIGHT)):
        spots = on_face(side, position, bores.cut_radii(mill.arbor.hole)[0], core, way)
        require(side, spots, Frame(SQUARENESS, 2 * allowed.face_runout), roughness=ground)
    require(side, toward(width / 2 - 0.5j * mill.bore_diameter, 40, 20, 60), roughness=ground)

    cutters.draw_end_view(end, teeth, mill.arbor.hole)
    cutters.show_marking(end, cmath.rect((core + mill.bore_diameter / 2) / 2, -2.1), -120)
    return [in_line(side, end)]


def _end_mill_views(mill: EndMill, scale: float) -> list[Paper]:
    """The tip is to the left, and the end view looks at it."""
    side, end, teeth = View(scale), View(scale), mill.teeth
    profile = 1j * sample(mill.profile, side.tolerance).conjugate()
    radius, shank = mill.width / 2, 0.5j * mill.shank_diameter
    length, overall = teeth.length, mill.overall_length
    half = np.append(profile, [length + 1j * radius, length + shank, overall + shank])
    side.outline(np.append(half, half[::-1].conjugate()))
    side.line([length - shank, length + shank])
    core = [complex(z, teeth.core_radius(z)) for z in (teeth.core_start.imag, length)]
    side.both_sides([profile[0], *core], THIN)
    side.center_line(0j, complex(overall))
    side.length(profile[0].conjugate(), length - shank, size(length, 2), BELOW)
    side.length(profile[0].conjugate(), overall - shank, size(overall, 2), BELOW)
    side.diameter(profile[-1].real, mill.width, across(mill.width), LEFT)
    held = side.diameter(
        overall, mill.shank_diameter, DIAMETER + fitted(mill.shank_diameter, "h6"), RIGHT
    )
    cutters.show_marking(side, (3 * length + overall) / 4 + shank, 70)
    show_datum(side, past_dimension(held))
    require(
        side,
        on_cylinder(radius, profile[-1].real, length),
        Frame(RUNOUT, _tolerances(mill).tip_runout),
    )
    require(
        side, on_cylinder(shank.imag, (length + overall) / 2, overall), roughness=roughness(0.4)
    )

    inner, back = teeth.core_radius(length), teeth.back_lag
    heel = radius * np.exp(1j * np.linspace(float(teeth.face_lag(np.asarray(teeth.top))), back, 13))
    floor = inner * np.exp(1j * np.linspace(back, teeth.gash_pitch, 9))
    turns = np.exp(1j * teeth.gash_pitch * np.arange(teeth.gashes))
    end.outline(1j * np.outer(turns, np.append(heel, floor)).ravel().conjugate())
    end.circle(mill.shank_diameter, THIN)
    end.center_cross(mill.shank_diameter)
    point = 1j * complex(floor[4]).conjugate()
    end.leader(point, across(round(2 * inner, 2)), np.degrees(cmath.phase(point)))
    return [in_line(side, end)]


def _corrected_heights(cutter: FormCutter, points: Array) -> dict[str, Array]:
    if not cutter.spec.rake_angle:
        return {}
    on_face = (
        {translate("On the rake face"): cutter.mill.rake_face_heights(points)}
        if isinstance(cutter.mill, Disc)
        else {}
    )
    return {**on_face, translate("Relieving tool"): cutter.mill.relieving_heights(points)}


def _rows(cutter: FormCutter) -> list[Row]:
    gashes = ["gashes", *["gash_depth", "gash_angle"] * isinstance(cutter.mill, Disc), "rake_angle"]
    gashes += ["rake_offset"] * bool(cutter.spec.rake_angle)
    return [
        *pitch_rows(cutter.wheel),
        *rows_of(cutter.wheel, "pressure_angle"),
        *rows_of(
            cutter, *["set_size"] * bool(cutter.choice.member), "cutter_number", "teeth_range"
        ),
        *section(
            translate("Gashes and relief"),
            rows_of(cutter, *gashes, "cam_drop", "side_relief_angle"),
        ),
        *section(translate("Tolerances"), cutters.gash_rows(_tolerances(cutter.mill), False)),
        *cutters.wheel_rows(cutter.wheel),
        *rows_of(cutter, "depth_of_cut", "swivel_angle", "profile_deviation"),
    ]


def _describe(cutter: FormCutter, drawing: Drawing) -> Subject:
    mill, is_disc = cutter.mill, isinstance(cutter.mill, Disc)
    wheel, number = cutter.wheel, cutter.choice.cutter_number
    which = (
        f"z{wheel.spec.teeth}"
        if number is None
        else Text("No. {number:g}", number=number).translated()
    )
    marking = f"{tooth_size(wheel.spec, wheel.module)}, {degrees(wheel.pressure_angle)}, {which}"
    title = Text("Disc cutter {size}") if is_disc else Text("Gear end mill {size}")
    radial = translate("The teeth are relieved along the radius.")
    finish = drawing.flank_finish
    details = [cutters.profile_detail(mill.side, partial(_corrected_heights, cutter), finish)]
    details += [cutters.tooth_section(mill.teeth, finish)] if isinstance(mill, Disc) else []
    return Subject(
        title.using(size=marking).translated(),
        mill.tip_diameter if isinstance(mill, Disc) else mill.overall_length,
        2 / mill.profile_height,
        partial(_disc_views, mill) if isinstance(mill, Disc) else partial(_end_mill_views, mill),
        details,
        _rows(cutter),
        [
            radial if is_disc else translate("The teeth are relieved along the axis."),
            cutters.marking_note(marking),
        ],
        steels.HIGH_SPEED_STEEL,
    )


DRAFTING = Drafting(_describe)
